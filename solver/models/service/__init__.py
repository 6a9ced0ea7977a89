"""The service model: routes with their runs, which a fleet shares."""
