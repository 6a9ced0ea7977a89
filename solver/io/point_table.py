"""Read points from a layer, or from a table with a column for each coordinate."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import replace

import geopandas as gpd
import numpy as np
import shapely
from pyproj import CRS

from ..base.arrays import Floats
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..options.declare import Source
from .layers import POINTS, check_count, read_layer, split_source
from .table_numbers import is_nil, is_withheld
from .tables import Table, fold, is_total, read_table

_DEGREES = (
    ("lon", "longitude", "lng", "long", "stop_lon", "経度", "東経"),
    ("lat", "latitude", "stop_lat", "緯度", "北緯"),
)
LON = (*_DEGREES[0], "x", "x座標", "easting", "point_x", "xcoord", "x_code", "fx")
LAT = (*_DEGREES[1], "y", "y座標", "northing", "point_y", "ycoord", "y_code", "fy")
LON_LAT = CRS("OGC:CRS84")
"""The coordinate system of a table whose headings say that it is in degrees, but name no datum."""
_TOTALS = ("total", "totals", "grandtotal", "sum", "計", "合計", "総計", "小計")
_PAIR = re.compile(r"[(@ ]*(-?\d{1,3}\.\d+)[,、;/ ]+(-?\d{1,3}\.\d+)[) ]*")
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")


def read_points(
    source: Source,
    role: str,
    monitor: Monitor,
    *,
    dimension: int | None = POINTS,
    max_features: int | None = None,
    with_key: bool = False,
) -> gpd.GeoDataFrame:
    """`read_layer` for an input that may also be a table of points."""
    frame = read_point_table(source, monitor)
    if frame is None:
        return read_layer(
            source, role, dimension, max_features=max_features, with_key=with_key, monitor=monitor
        )
    check_count(len(frame), max_features, role, split_source(source)[0])
    return frame


def read_point_table(source: Source, monitor: Monitor) -> gpd.GeoDataFrame | None:
    """The points, with the other columns as text; None if it is no such table.

    Only a table of longitudes and latitudes has a coordinate system.
    """
    if split_source(source)[0].suffix.lower() not in _TABLES:
        return None
    table = with_axes(read_table(source, (*LON, *LAT), monitor))
    if table.find("wkt") is not None and table.find(*LON) is None:
        return None
    axes = table.column(*LON), table.column(*LAT)
    # A stop may well be called 時計, so a row that has a place is a total only by a word that means no more.
    placed = np.count_nonzero(table.cells[:, axes], axis=1) > 0
    rows = zip(table.texts(0), placed)
    table = table.keep(
        [fold(text) not in _TOTALS if has_place else not is_total(text) for text, has_place in rows]
    )
    xy = coordinates(table)
    if (lacking := np.isnan(xy.sum(axis=1))).any():
        monitor.warn(
            tr(
                "These rows of {table} lack a coordinate, and are left out: {rows}.",
                table=table.name,
                rows=listed(_row_labels(table.keep(lacking), axes)),
            )
        )
    fields = {name: table.texts(column) for column, name in enumerate(table.header) if column not in axes}
    fields.pop("geometry", None)
    in_degrees = says_degrees(table) and (np.abs(xy[~lacking]) <= (360, 90)).all()
    return gpd.GeoDataFrame(fields, geometry=shapely.points(xy), crs=LON_LAT if in_degrees else None)[
        ~lacking
    ]


def with_axes(table: Table) -> Table:
    """With lon and lat added, from headings such as 所在地座標（緯度） or from cells that hold both."""
    if table.find(*LON, *LAT, "wkt") is not None:
        return table
    named = [[at for at, heading in enumerate(table.header) if word in heading] for word in ("経度", "緯度")]
    if list(map(len, named)) == [1, 1] and named[0] != named[1]:
        texts: list[tuple[str, ...]] = list(zip(table.texts(named[0][0]), table.texts(named[1][0])))
    elif not (texts := _pairs(table)):
        return table
    index = {"": 0}
    cells = [
        [index.setdefault(text, len(table.values) + len(index) - 1) for text in row]
        for row in [("lon", "lat"), *texts]
    ]
    return replace(
        table,
        values=[*table.values, *list(index)[1:]],
        heading_cells=np.append(table.heading_cells, cells[0]),
        cells=np.column_stack([table.cells, np.array(cells[1:], int).reshape(-1, 2)]),
    )


def _pairs(table: Table) -> list[tuple[str, ...]]:
    """Web maps copy a position as "36.60, 136.91", with the latitude first."""
    for column, heading in enumerate(table.header):
        texts = table.texts(column)
        pairs = [_PAIR.fullmatch(unicodedata.normalize("NFKC", text)) for text in texts]
        if 2 * sum(map(bool, pairs)) > sum(map(bool, texts)):
            order = (1, 2) if re.match("lon|lng|経度|xy", fold(heading)) else (2, 1)
            return [pair.group(*order) if pair else (text, text) for pair, text in zip(pairs, texts)]
    return []


def coordinates(table: Table) -> Floats:
    """Each row's x and y, eastward and northward. NaN where a cell is empty or holds a dash."""
    axes = [table.column(*LON), table.column(*LAT)]
    cells = table.cells.copy()
    blank = np.array([is_nil(value) or is_withheld(value) for value in table.values])
    cells[:, axes] *= ~blank[cells[:, axes]]
    table = replace(table, cells=cells)
    if not says_degrees(table):
        return np.column_stack([table.numbers(axis, signed=True) for axis in axes])
    # Degrees have no thousands, so whichever mark they have is the decimal one.
    has_comma = any("," in text for text in table.words[np.unique(cells[:, axes])])
    xy = replace(table, decimal="comma" if has_comma else "point").numbers(axes, signed=True)
    # Geocoders and empty database fields give 0, 0 for a place that is not known.
    unknown = ~xy.any(axis=1)
    known = xy[~unknown & ~np.isnan(xy).any(axis=1)]
    if len(known) and np.abs(known).min(axis=0).max() > 2 * np.ptp(known, axis=0).max():
        xy[unknown] = np.nan
    lon, lat = np.abs(xy[~np.isnan(xy).any(axis=1)]).T
    if len(lat) and lon.max() <= 90 < lat.min() and lat.max() <= 180:
        table.monitor.warn(
            tr(
                "No latitude is over 90, so the longitudes and latitudes of {table} are read as swapped.",
                table=table.name,
            )
        )
        return xy[:, ::-1]
    return xy


def _row_labels(table: Table, skipped: tuple[int, ...]) -> list[str]:
    """Each row's number, with its first cell outside the `skipped` columns."""
    first = next((column for column in range(len(table.header)) if column not in skipped), None)
    texts = [""] * len(table.rows) if first is None else table.texts(first)
    return [f"{row} ({text[:20]})" if text else str(row) for row, text in zip(table.rows, texts)]


def says_degrees(table: Table) -> bool:
    return all(table.find(*names) is not None for names in _DEGREES)
