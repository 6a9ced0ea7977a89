"""What the models' searches share: the clock, the worker threads and the primitives of annealing."""
