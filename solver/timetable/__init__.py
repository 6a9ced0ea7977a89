"""The timetable: stops, patterns, trips and their days, read from a GTFS feed and written back to it."""
