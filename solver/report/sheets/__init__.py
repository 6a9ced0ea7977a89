"""The printed sheets of any timetable: for residents, and for drivers."""
