"""Printable pages: timetables by route and by stop for passengers, and duties for drivers."""
