"""Method `auto` for the direct model: cross-entropy, annealing, and a bound on the best plan."""
