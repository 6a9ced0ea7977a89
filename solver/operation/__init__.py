"""Who drives a timetable, in which vehicle, and how far: blocks, duties and the rules on driving."""
