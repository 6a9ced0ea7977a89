"""GTFS in and out."""
