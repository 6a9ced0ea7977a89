"""The QGIS side of busweb: QGIS API and standard library only."""
