"""The search for the transfers model: annealing one route at a time, in rounds."""
