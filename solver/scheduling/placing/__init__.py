"""Place the runs of a service plan in the day, so that people wait least."""
