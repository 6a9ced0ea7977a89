"""Read points from a table with a column for each coordinate."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import shapely

from ..base.monitor import Monitor
from ..options.declare import Source
from .layers import split_source
from .tables import is_total, read_table

LON, LAT = ("lon", "longitude", "lng", "long", "経度", "x"), ("lat", "latitude", "緯度", "y")


def read_point_table(source: Source, monitor: Monitor) -> gpd.GeoDataFrame | None:
    """The points, with no coordinate system and the other columns as text; None if it is no such table."""
    if split_source(source)[0].suffix.lower() not in (".csv", ".tsv", ".txt", ".xlsx"):
        return None
    table = read_table(source, (*LON, *LAT), monitor)
    if table.find("wkt") is not None:
        return None
    axes = table.column(*LON), table.column(*LAT)
    table = table.keep([not is_total(text) for text in table.texts(0)])
    xy = np.column_stack([table.numbers(axis, signed=True) for axis in axes])
    fields = {name: table.texts(column) for column, name in enumerate(table.header) if column not in axes}
    return gpd.GeoDataFrame(fields, geometry=shapely.points(xy))[~np.isnan(xy).any(axis=1)]
