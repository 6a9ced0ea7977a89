"""What a revision is handed over with."""
