"""Find, set up and check the Python environment in which the solver runs."""
