"""Read the places that people go to: the station, the hospital, shops, the town hall, schools."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.layers import read_layer
from ..options.declare import Source
from .model import Sites
from .osm_places import has_osm_tags, is_osm_file, osm_layers, osm_places
from .point_rows import NAMES, PointRows, Town, is_table, layer_rows, read_point_rows

_NAMES = (*NAMES, "place", "place_name", "施設名", "施設名称", "施設", "目的地", "stop_name")
_WEIGHTS = ("weight", "重み", "ウェイト", "ウエイト", "重要度")


def read_places(
    source: Source, town: Town, assumed_crs: str | None = None, monitor: Monitor = SILENT
) -> Sites:
    """The places of a layer or table, in its order; or those that OpenStreetMap data shows in the town."""
    role = tr("Places")
    if is_osm_file(source):
        return osm_places(osm_layers(source, role, monitor), town, monitor)
    if is_table(source):
        rows = read_point_rows(source, role, (*_NAMES, *_WEIGHTS), monitor)
    else:
        frame = read_layer(source, role, monitor=monitor)
        rows = layer_rows(frame, str(source), monitor)
        if has_osm_tags(frame) and rows.table.find(*_WEIGHTS) is None:
            return osm_places([frame], town, monitor)
    points = rows.points_in(town, role, assumed_crs, monitor)
    names = [name or tr("Place {number}", number=at + 1) for at, name in enumerate(rows.texts(*_NAMES))]
    if rows.table.find(*_NAMES) is None:
        monitor.warn(tr("{table} has no column name, so the places are numbered.", table=rows.table.name))
    weight = _weights(rows, names, monitor)
    if not weight.any():
        raise InputError(tr("{table}: every place has the weight 0. Give one more.", table=rows.table.name))
    return Sites(points, weight, tuple(names))


def _weights(rows: PointRows, names: list[str], monitor: Monitor) -> Floats:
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
