"""Read residents, places or stops from a layer or from a table, as rows with a shape each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Bools
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..io.fields import field_names
from ..io.layers import read_layer, split_source
from ..io.point_table import LAT, LON
from ..io.tables import Table, is_total, read_table
from ..options.declare import Source
from .coordinates import located

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xls", ".ods")
NAMES = ("name", "名称", "名前")
_LON, _LAT = (*LON[:-1], "stop_lon", "東経", LON[-1]), (*LAT[:-1], "stop_lat", "北緯", LAT[-1])
AXES = (*_LON, *_LAT)


class PointRows(NamedTuple):
    table: Table
    shapes: gpd.GeoSeries
    """One for each row, with a coordinate system; None where the row has no position."""

    def keep(self, rows: Bools) -> PointRows:
        return PointRows(self.table.keep(rows), self.shapes[rows].reset_index(drop=True))

    def texts(self, *headings: str) -> list[str]:
        """The column under the first of these headings that there is; else empty texts."""
        column = self.table.find(*headings)
        return [""] * len(self.shapes) if column is None else self.table.texts(column)

    def check_placed(self) -> None:
        if (lost := ~np.isfinite(shapely.bounds(self.shapes.to_numpy())).all(axis=1)).any():
            raise InputError(
                tr(
                    "{place} has no position. Give it one, or delete it.",
                    place=self.table.place(int(lost.argmax())),
                )
            )


def read_point_rows(
    source: Source, role: str, headings: Sequence[str], assumed_crs: str | None, monitor: Monitor
) -> PointRows:
    """`headings` are the columns that the caller knows, which show where a table's header is."""
    if split_source(source)[0].suffix.lower() in TABLE_SUFFIXES:
        return table_rows(read_table(source, (*AXES, *headings), monitor), role, assumed_crs, monitor)
    return layer_rows(read_layer(source, role, monitor=monitor), str(source), role, assumed_crs, monitor)


def layer_rows(
    frame: gpd.GeoDataFrame, name: str, role: str, assumed_crs: str | None, monitor: Monitor
) -> PointRows:
    shapes = located(frame, role, assumed_crs, monitor).reset_index(drop=True)
    fields = frame[field_names(frame)].astype(object)
    rows = [list(fields.columns), *fields.where(fields.notna(), "").to_numpy().tolist()]
    values: dict[Any, int] = {"": 0}
    cells = np.array([[values.setdefault(_cell(one), len(values)) for one in row] for row in rows], np.int32)
    numbers = np.arange(1, len(frame) + 1)
    return PointRows(Table(name, list(values), cells[0], 0, cells[1:], numbers, "", None, monitor), shapes)


def table_rows(table: Table, role: str, assumed_crs: str | None, monitor: Monitor) -> PointRows:
    """A table with a column for each coordinate, or one of WKT."""
    degrees = False
    if (wkt := table.find("wkt")) is not None:
        shapes = shapely.force_2d(shapely.from_wkt(table.texts(wkt), on_invalid="ignore"))
    else:
        axes = table.column(*_LON), table.column(*_LAT)
        degrees = table.find(*_LON[:-1]) is not None
        # A place may well be called All Saints or 時計, so only a row without a position can be a total.
        unplaced = ~table.cells[:, axes].all(axis=1) | np.vectorize(is_total, [bool])(table.texts(min(axes)))
        table = table.keep(~(unplaced & _totals(table)))
        xy = np.column_stack([table.numbers(axis, signed=True) for axis in axes])
        # Geocoders write 0,0 for an address that they did not find.
        shapes = np.where(np.isnan(xy).any(axis=1) | ~xy.any(axis=1), None, shapely.points(xy))
        if degrees and assumed_crs is None:
            _check_degrees(table, xy)
        degrees = degrees and not (np.abs(xy) > (180, 90)).any()
    if not len(table.rows):
        raise InputError(tr("{table} is empty.", table=table.name))
    frame = gpd.GeoDataFrame(geometry=gpd.GeoSeries(shapes), crs=4326 if degrees else None)
    return PointRows(table, located(frame, role, assumed_crs, monitor))


def _totals(table: Table) -> Bools:
    labels = np.array([isinstance(value, str) and is_total(value) for value in table.values])
    return labels[table.cells].any(axis=1)


def _check_degrees(table: Table, xy: Any) -> None:
    if (wrong := (np.abs(xy) > (180, 90)).any(axis=1)).any():
        row = int(wrong.argmax())
        raise InputError(
            tr(
                "{place}: longitude {lon:g} and latitude {lat:g} are not on the earth. Check that they "
                "are in degrees, and not swapped.",
                place=table.place(row),
                lon=xy[row, 0],
                lat=xy[row, 1],
            )
        )


def _cell(value: object) -> str | int | float:
    return value if isinstance(value, (int, float)) else str(value).strip()
