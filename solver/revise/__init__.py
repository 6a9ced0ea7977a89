"""The search over a timetable's edits: when each trip runs, and who drives it."""
