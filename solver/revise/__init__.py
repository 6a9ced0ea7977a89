"""Revise today's timetable: a few changed trips, more for the same money, and nobody worse off."""
