"""Write a timetable as GTFS and GTFS-JP."""
