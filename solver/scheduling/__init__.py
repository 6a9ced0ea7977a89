"""From routes to trips, vehicle duties and GTFS."""
