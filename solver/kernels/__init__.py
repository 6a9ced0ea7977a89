"""What the models' searches share: the clock, the threads, compiling, and the primitives of annealing."""
