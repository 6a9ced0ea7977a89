"""Plan bus routes without QGIS."""
