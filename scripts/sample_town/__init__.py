"""The parts of the synthetic sample town: its land, small areas, roads and people."""
