"""Score a plan: the direct model and the transfers model."""
