"""The shapes and the names of a layer's routes or stops."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Geometries
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..io.fields import id_text
from ..io.tables import fold
from ..options.declare import Source
from ..web.coordinates import placed
from ..web.locating import WGS84, FlatWeb


def field_texts(frame: gpd.GeoDataFrame, *names: str) -> list[str]:
    """The values of the first of these fields that has any, as text; empty texts where there is none."""
    columns = {fold(str(column)): column for column in frame.columns}
    for name in map(fold, names):
        if name in columns and any(texts := [id_text(value) for value in frame[columns[name]]]):
            return texts
    return [""] * len(frame)


def flat_shapes(frame: gpd.GeoDataFrame, source: Source, flat: FlatWeb, monitor: Monitor) -> Geometries:
    """The layer's shapes on the flat map. Where it has no coordinate system, the guess is told."""
    shapes = frame.geometry.to_numpy()
    if frame.crs or flat.crs is None:
        return flat.flatten(shapes, frame.crs)
    if (np.abs(shapely.get_coordinates(shapes)) <= (180, 90)).all():
        monitor.warn(
            tr("{path} has no coordinate system, and is read as longitude and latitude.", path=source)
        )
        return flat.flatten(shapes, WGS84)
    monitor.warn(tr("{path} has no coordinate system, and is taken to have the web's.", path=source))
    frame = frame.set_crs(flat.web.shapes.crs)
    if frame.crs.is_geographic:
        return flat.flatten(shapes, None)
    return placed(frame, str(source), flat.crs.to_wkt(), flat.links, None, monitor)
