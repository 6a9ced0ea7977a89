"""The one judge of a timetable: the journeys that residents can make, their ease, and who is worse off."""
