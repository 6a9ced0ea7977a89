"""Find the best plan, and bound how much better any other could be."""
