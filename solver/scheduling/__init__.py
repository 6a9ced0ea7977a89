"""From a plan's routes and runs to its timetable, and to a feed that can be published."""
