"""Read the places that people go to: the station, the hospital, shops, the town hall, schools."""

from __future__ import annotations

import numpy as np
import shapely

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..options.declare import Source
from .coordinates import projected
from .model import Sites
from .point_rows import NAMES, PointRows, read_point_rows

_NAMES = (*NAMES, "place", "place_name", "施設名", "施設名称", "施設", "目的地", "stop_name")
_WEIGHTS = ("weight", "重み", "ウェイト", "ウエイト", "重要度")


def read_places(
    source: Source, crs: str | None = None, assumed_crs: str | None = None, monitor: Monitor = SILENT
) -> Sites:
    """The places in `crs` (else in longitude and latitude), in the file's order."""
    role = tr("Places")
    rows = read_point_rows(source, role, (*_NAMES, *_WEIGHTS), assumed_crs, monitor)
    rows.check_placed()
    names = [name or tr("Place {number}", number=at + 1) for at, name in enumerate(rows.texts(*_NAMES))]
    if rows.table.find(*_NAMES) is None:
        monitor.warn(tr("{table} has no column name, so the places are numbered.", table=rows.table.name))
    weight = _weights(rows, names, monitor)
    if not weight.any():
        raise InputError(tr("{table}: every place has the weight 0. Give one more.", table=rows.table.name))
    points = shapely.centroid(projected(rows.shapes, crs or "EPSG:4326", role))
    return Sites(points, weight, tuple(names))


def _weights(rows: PointRows, names: list[str], monitor: Monitor) -> np.ndarray:
    table = rows.table
    if (column := table.find(*_WEIGHTS)) is None:
        monitor.warn(
            tr(
                "{table} has no column weight, so all places draw alike, and the first is the centre.",
                table=table.name,
            )
        )
        return np.ones(len(names))
    weight = table.numbers(column)
    if blank := [name for name, one in zip(names, weight) if np.isnan(one)]:
        monitor.warn(
            tr(
                "{table}: these places have no weight, and get 1: {places}.",
                table=table.name,
                places=listed(blank),
            )
        )
    return np.nan_to_num(weight, nan=1.0)
