"""Read the places that people go to: the station, the hospital, shops, the town hall, schools."""

from __future__ import annotations

import re

import numpy as np

from ..base.arrays import Floats, Geometries
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.layers import read_layer
from ..io.tables import Table
from ..options.declare import Source
from .model import Sites
from .osm_places import has_osm_tags, is_osm_file, osm_layers, osm_places, shared_weight
from .point_rows import MUNICIPALITY, NAMES, Town, is_table, layer_rows, read_point_rows

_NAMES = (
    *(*NAMES, "place", "place_name", "施設名", "施設名称", "施設", "目的地", "stop_name", "正式名称"),
    *("医療機関名", "医療機関名称", "病院名", "学校名", "事業所名", "店舗名", "駅名"),
)
_NATIONAL_NAMES = (
    *("N02_005", "S12_001", "P02_004", "P04_002", "P05_003", "P11_001", "P12_002", "P13_003", "P14_008"),
    *("P14_007", "P17_001", "P18_001", "P27_005", "P28_005", "P29_004", "P29_005", "P30_005", "P33_005"),
    *("P34_003", "P35_006"),
)
"""Where 国土数値情報 has the names. P14 and P29 have moved theirs, and have a code in the other field."""
_LEADING = re.compile("病院$|医療センター$|役場$|役所$|高等学校$|高校$")
"""The places that draw more than the rest of their list."""
_SCHOOL_CLOSED = "2"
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
    column, weighted = _name_column(rows.table), rows.table.find(*_WEIGHTS) is not None
    heading = "" if column is None else rows.table.header[column]
    published = heading in (*_NATIONAL_NAMES, "正式名称") or rows.table.find(*MUNICIPALITY) is not None
    if heading == "P29_004":
        rows = rows.keep(np.array(rows.texts("P29_007")) != _SCHOOL_CLOSED)
    if published and not weighted:
        rows = rows.within(town, role, assumed_crs, monitor)
    points = rows.points_in(town, role, assumed_crs, monitor)
    if column is None:
        monitor.warn(tr("{table} has no column name, so the places are numbered.", table=rows.table.name))
    given = [""] * len(points) if column is None else rows.table.texts(column)
    names = [name or tr("Place {number}", number=at + 1) for at, name in enumerate(given)]
    if weighted:
        return Sites(points, _weights(rows.table, names, monitor), tuple(names))
    if (outside := ~town.holds(points)).any():
        raise InputError(
            tr(
                "{table}: these places lie outside the town: {places}. Delete them, or add a column weight "
                "that says how much each place draws.",
                table=rows.table.name,
                places=listed(np.array(names)[outside]),
            )
        )
    weight = _assumed_weights(points, names, town) if published else np.ones(len(names))
    monitor.warn(
        tr(
            "{table} has no column weight, so these are assumed, and the first is the centre: {places}.",
            table=rows.table.name,
            places=listed(f"{names[at]} ({weight[at]:g})" for at in np.argsort(-weight, kind="stable")),
        )
    )
    return Sites(points, weight, tuple(names))


def _name_column(table: Table) -> int | None:
    columns = (column for name in _NATIONAL_NAMES if (column := table.find(name)) is not None)
    national = next((column for column in columns if not "".join(table.texts(column)).isdecimal()), None)
    return national if (own := table.find(*_NAMES)) is None else own


def _assumed_weights(points: Geometries, names: list[str], town: Town) -> Floats:
    """The order of a published list says nothing, so the names and the people around decide."""
    leading = np.array([bool(_LEADING.search(name)) for name in names])
    weight = np.empty(len(names))
    for kind, total in ((leading, 2.0), (~leading, 1.0)):
        weight[kind] = shared_weight(total, points[kind], town)
    return weight


def _weights(table: Table, names: list[str], monitor: Monitor) -> Floats:
    weight = table.numbers(table.column(*_WEIGHTS))
    if not weight.any():
        raise InputError(tr("{table}: every place has the weight 0. Give one more.", table=table.name))
    if blank := [name for name, one in zip(names, weight) if np.isnan(one)]:
        monitor.warn(
            tr(
                "{table}: these places have no weight, and get 1: {places}.",
                table=table.name,
                places=listed(blank),
            )
        )
    return np.nan_to_num(weight, nan=1.0)
