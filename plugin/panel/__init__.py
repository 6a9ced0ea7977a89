"""The planning panel: a dock that goes from layers to a plan, and lets a planner sketch routes."""
