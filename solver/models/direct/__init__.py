"""Method `auto` for the direct model: annealing, and a bound on the best plan."""
