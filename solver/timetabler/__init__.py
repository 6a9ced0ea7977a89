"""The one timetabler: a search for when each trip runs, which way, and who drives it."""
