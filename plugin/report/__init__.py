"""Print layouts: the report, and the one-page map of a plan."""
