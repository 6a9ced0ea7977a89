"""Measurements of speed, memory and quality. Each module is run by itself: `python -m benchmarks.web`."""
