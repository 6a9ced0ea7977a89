"""Read residents, places or stops from a layer or from a table, as rows with a shape each."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Bools, Geometries
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.fields import field_names
from ..io.layers import read_layer, split_source
from ..io.point_table import LAT, LON, LON_LAT, coordinates, says_degrees, with_axes
from ..io.tables import Table, is_total, read_table
from ..options.declare import Source
from .coordinates import placed
from .model import Sites

TABLE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods")
NAMES = ("name", "名称", "名前")
MUNICIPALITY = ("shicode", "市区町村コード", "市町村コード", "行政区域コード", "city_code", "city_name")
AXES = (*LON, *LAT)
_OTHER_TOWN_M = 100_000.0
_BESIDE_ZONES_M, _BESIDE_HOMES_M = 500.0, 1500.0


class Town(NamedTuple):
    """What is known when places and stops are read. `crs` is in metres."""

    crs: str
    shapes: Geometries
    residents: Sites

    def holds(self, points: Geometries) -> Bools:
        """Whether each point is in the town or at a stop. Without zones, the homes show its extent."""
        reach_m = _BESIDE_ZONES_M if shapely.area(self.shapes).any() else _BESIDE_HOMES_M
        return np.isin(
            np.arange(len(points)), shapely.STRtree(self.shapes).query(points, "dwithin", reach_m)[0]
        )


class PointRows(NamedTuple):
    table: Table
    shapes: gpd.GeoSeries
    """One for each row; None where the row has no position."""

    def keep(self, rows: Bools) -> PointRows:
        return PointRows(self.table.keep(rows), self.shapes[rows].reset_index(drop=True))

    def texts(self, *headings: str) -> list[str]:
        """The column under the first of these headings that there is; else empty texts."""
        column = self.table.find(*headings)
        return [""] * len(self.shapes) if column is None else self.table.texts(column)

    def within(self, town: Town, role: str, assumed_crs: str | None, monitor: Monitor) -> PointRows:
        """The town's part of a list that is published for a prefecture or for the country."""
        known = self.keep(~self._unplaced())
        inside = town.holds(known._centres(town, role, assumed_crs, SILENT))
        if not inside.any():
            raise InputError(
                tr("{table}: all its rows lie outside the town. Is it the right file?", table=self.table.name)
            )
        if not inside.all():
            monitor.info(
                tr(
                    "{table}: {count:,} rows lie outside the town, and are left out.",
                    table=self.table.name,
                    count=(~inside).sum(),
                )
            )
        kept = known.keep(inside)
        if (lost := self._unplaced() & np.isin(self.texts(*MUNICIPALITY), kept.texts(*MUNICIPALITY))).any():
            monitor.warn(
                tr(
                    "These rows of {table} lack a coordinate, and are left out: {rows}.",
                    table=self.table.name,
                    rows=listed(self.table.rows[lost]),
                )
            )
        return kept

    def points_in(self, town: Town, role: str, assumed_crs: str | None, monitor: Monitor) -> Geometries:
        self.check_placed()
        points = self._centres(town, role, assumed_crs, monitor)
        if (
            far := ~shapely.dwithin(points, shapely.box(*shapely.total_bounds(town.shapes)), _OTHER_TOWN_M)
        ).any():
            raise InputError(
                tr(
                    "{place} lies far from the town, by over {km:g} km. Check its position, and that "
                    "longitude and latitude are not swapped.",
                    place=self.table.place(int(far.argmax())),
                    km=_OTHER_TOWN_M / 1000,
                )
            )
        return points

    def check_placed(self) -> None:
        if (lost := self._unplaced()).any():
            raise InputError(
                tr(
                    "{place} has no position. Give it one, or delete it.",
                    place=self.table.place(int(lost.argmax())),
                )
            )

    def _unplaced(self) -> Bools:
        return ~np.isfinite(shapely.bounds(self.shapes.to_numpy())).all(axis=1)

    def _centres(self, town: Town, role: str, assumed_crs: str | None, monitor: Monitor) -> Geometries:
        frame = gpd.GeoDataFrame(geometry=self.shapes)
        return shapely.centroid(placed(frame, role, town.crs, town.shapes, assumed_crs, monitor))


def is_table(source: Source) -> bool:
    return split_source(source)[0].suffix.lower() in TABLE_SUFFIXES


def read_point_rows(source: Source, role: str, headings: Sequence[str], monitor: Monitor) -> PointRows:
    """`headings` are the columns that the caller knows, which show where a table's header is."""
    if is_table(source):
        return table_rows(read_table(source, (*AXES, *headings), monitor))
    return layer_rows(read_layer(source, role, monitor=monitor), str(source), monitor)


def layer_rows(frame: gpd.GeoDataFrame, name: str, monitor: Monitor) -> PointRows:
    shapes = frame.geometry.reset_index(drop=True)
    fields = frame[field_names(frame)].astype(object)
    rows = [list(fields.columns), *fields.where(fields.notna(), "").to_numpy().tolist()]
    values: dict[Any, int] = {"": 0}
    cells = np.array([[values.setdefault(_cell(one), len(values)) for one in row] for row in rows], np.int32)
    numbers = np.arange(1, len(frame) + 1)
    return PointRows(Table(name, list(values), cells[0], 0, cells[1:], numbers, "", None, monitor), shapes)


def table_rows(table: Table) -> PointRows:
    """A table with a column for each coordinate, or one of WKT."""
    table = with_axes(table)
    if (wkt := table.find("wkt")) is not None and table.find(*LON) is None:
        shapes = shapely.force_2d(shapely.from_wkt(table.texts(wkt), on_invalid="ignore"))
        return PointRows(table, gpd.GeoSeries(shapes))
    axes = table.column(*LON), table.column(*LAT)
    # A place may well be called 時計, so only a row without a position can be a total.
    labelled = np.array([is_total(text) for text in table.texts(min(axes))], bool)
    table = table.keep(~((labelled | ~table.cells[:, axes].all(axis=1)) & _totals(table)))
    if not len(table.rows):
        raise InputError(tr("{table} is empty.", table=table.name))
    xy = coordinates(table)
    in_degrees = says_degrees(table) and not (np.abs(xy) > (360, 90)).any(axis=1).all()
    if in_degrees:
        _check_degrees(table, xy)
    shapes = np.where(np.isnan(xy).any(axis=1), None, shapely.points(xy))
    return PointRows(table, gpd.GeoSeries(shapes, crs=LON_LAT if in_degrees else None))


def _totals(table: Table) -> Bools:
    labels = np.array([isinstance(value, str) and is_total(value) for value in table.values])
    return np.count_nonzero(labels[table.cells], axis=1) > 0


def _check_degrees(table: Table, xy: Any) -> None:
    if (wrong := (np.abs(xy) > (360, 90)).any(axis=1)).any():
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
