"""Trips between the web's zones, from a table or a gravity model."""
