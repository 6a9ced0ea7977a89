"""The page on which a planner edits today's timetable, and sees at once who gains and who loses."""
