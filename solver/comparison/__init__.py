"""Two services as residents meet them, from real departure times and walks."""
