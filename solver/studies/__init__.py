"""Many plans, compared: periods, fleet sizes, lost links and uncertain demand."""
