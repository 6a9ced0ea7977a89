"""Zones and roads become a spider web."""
