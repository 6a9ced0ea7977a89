"""Read from a GTFS feed which stops each bus route calls at."""

from __future__ import annotations

import os
from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
import shapely

from ...base.errors import InputError
from ...base.i18n import listed, tr
from ...base.monitor import Monitor, Stage
from ...io.tables import Table, read_table

PLAN_ROUTES_FIELD = "busweb_routes"
"""In routes.txt of a feed that busweb wrote: the numbers of the plan's routes that run as this one."""
_NEEDED = ("routes.txt", "trips.txt", "stop_times.txt", "stops.txt")
_BUS_TYPES = {3, 11, 800, 1501, *range(200, 300), *range(700, 800)}
"""Buses, trolleybuses, shared taxis and coaches, in the basic and the extended route types."""


@dataclass(frozen=True)
class Pattern:
    """The trips of a route that call at the same stops."""

    stop_ids: tuple[str, ...]
    trips: int
    shape_id: str


@dataclass(frozen=True)
class FeedRoute:
    name: str
    patterns: tuple[Pattern, ...]
    plan_routes: tuple[int, ...]


@dataclass(frozen=True)
class Feed:
    """Places are in longitude and latitude."""

    routes: tuple[FeedRoute, ...]
    stops: dict[str, tuple[str, shapely.Point]]
    """The name and the place of each stop id."""
    shapes: dict[str, shapely.LineString]


class _Renaming(Stage):
    """Messages name the user's zip, and not the temporary folder that it was unpacked to."""

    def __init__(self, whole: Monitor, folder: Path, name: str) -> None:
        super().__init__(whole, 0, 1)
        self._folder, self._name = f"{folder}{os.sep}", f"{name}: "

    def renamed(self, text: str) -> str:
        return text.replace(self._folder, self._name)

    def info(self, text: str) -> None:
        super().info(self.renamed(text))

    def warn(self, text: str) -> None:
        super().warn(self.renamed(text))


def feed_folder(root: Path) -> Path | None:
    """Where under `root` a feed's files are. Zipping a folder by hand puts them one level down."""
    for pattern in ("*.txt", "*/*.txt"):
        for file in sorted(root.glob(pattern)):
            if file.name in _NEEDED:
                return file.parent
    return None


def read_feed(folder: Path, name: str, monitor: Monitor) -> Feed:
    """The bus routes of the feed in a folder; messages call the feed `name`."""
    if missing := [file for file in _NEEDED if not (folder / file).is_file()]:
        raise InputError(
            tr("{path} is not a whole GTFS feed: it lacks {files}.", path=name, files=listed(missing))
        )

    reader = _Renaming(monitor, folder, name)

    def table(file: str, *headings: str) -> Table:
        try:
            return replace(read_table(folder / file, headings, reader), name=f"{name}: {file}")
        except InputError as error:
            raise InputError(reader.renamed(str(error))) from error

    calls = _calls(table("stop_times.txt", "trip_id", "stop_id", "stop_sequence"))
    patterns = _patterns(table("trips.txt", "route_id", "trip_id"), calls)
    routes = _routes(table("routes.txt", "route_id", "route_type"), patterns, monitor)
    stops = _stops(table("stops.txt", "stop_id", "stop_lat", "stop_lon"))
    called = {stop_id for route in routes for pattern in route.patterns for stop_id in pattern.stop_ids}
    if unplaced := sorted(called - set(stops)):
        monitor.warn(
            tr(
                "{path}: stops.txt does not place these stops, which are skipped: {stops}.",
                path=name,
                stops=listed(unplaced),
            )
        )
    has_shapes = (folder / "shapes.txt").is_file() and (folder / "shapes.txt").stat().st_size > 3
    return Feed(routes, stops, _shapes(table("shapes.txt", "shape_id", "shape_pt_lat")) if has_shapes else {})


def _texts(table: Table, field: str) -> list[str]:
    return table.texts(table.column(field))


def _optional(table: Table, field: str) -> list[str]:
    return _texts(table, field) if table.find(field) is not None else [""] * len(table.rows)


def _numbers(table: Table, field: str) -> list[float]:
    """GTFS always has a decimal point, so 35.123 needs none of a spreadsheet's guessing."""
    numbers = []
    for row, text in enumerate(_texts(table, field)):
        try:
            numbers.append(float(text or "nan"))
        except ValueError:
            names = {"place": table.place(row), "value": text[:40], "column": field}
            raise InputError(
                tr("{place}: {value} under {column} is not a number. Correct it.", **names)
            ) from None
    return numbers


def _in_order(keys: Sequence[str], sequence: Sequence[float]) -> dict[str, list[int]]:
    """The rows of each key, by their sequence numbers."""
    rows = defaultdict(list)
    for row in np.argsort(sequence, kind="stable").tolist():
        rows[keys[row]].append(row)
    return rows


def _calls(times: Table) -> dict[str, tuple[str, ...]]:
    """The stop ids of each trip. The rows of an on-demand area have none."""
    stop_ids = _texts(times, "stop_id")
    trips = _in_order(_texts(times, "trip_id"), _numbers(times, "stop_sequence"))
    return {trip: tuple(stop_ids[row] for row in rows if stop_ids[row]) for trip, rows in trips.items()}


def _patterns(trips: Table, calls: dict[str, tuple[str, ...]]) -> dict[str, list[Pattern]]:
    rows = zip(_texts(trips, "route_id"), _texts(trips, "trip_id"), _optional(trips, "shape_id"))
    counts = Counter((route, calls[trip], shape) for route, trip, shape in rows if calls.get(trip))
    patterns = defaultdict(list)
    for (route, stop_ids, shape), count in counts.items():
        patterns[route].append(Pattern(stop_ids, count, shape))
    return patterns


def _routes(routes: Table, patterns: dict[str, list[Pattern]], monitor: Monitor) -> tuple[FeedRoute, ...]:
    """GTFS-JP often has a route id for each way and variant; their parent id or their names join them."""
    fields = ("agency_id", "jp_parent_route_id", "route_short_name", "route_long_name", PLAN_ROUTES_FIELD)
    rows = zip(
        _texts(routes, "route_id"), _numbers(routes, "route_type"), *(_optional(routes, f) for f in fields)
    )
    joined: dict[tuple[str, ...], FeedRoute] = {}
    others = []
    for route_id, kind, agency, parent, short_name, long_name, own in rows:
        name = short_name or long_name or route_id
        if kind not in _BUS_TYPES and not np.isnan(kind):
            others.append(name)
            continue
        numbers = tuple(int(number) for number in own.split() if number.isdecimal())
        key = (route_id,) if numbers else (agency, parent) if parent else (agency, name, long_name)
        known = joined.get(key, FeedRoute(name, (), numbers))
        joined[key] = replace(known, patterns=(*known.patterns, *patterns.get(route_id, ())))
    if others:
        monitor.info(tr("These routes are not buses, and are left out: {routes}.", routes=listed(others)))
    return tuple(joined.values())


def _stops(stops: Table) -> dict[str, tuple[str, shapely.Point]]:
    places = (_numbers(stops, "stop_lon"), _numbers(stops, "stop_lat"))
    return {
        stop_id: (name or stop_id, shapely.Point(lon, lat))
        for stop_id, name, lon, lat in zip(_texts(stops, "stop_id"), _optional(stops, "stop_name"), *places)
        if abs(lon) <= 180 and abs(lat) <= 90
    }


def _shapes(shapes: Table) -> dict[str, shapely.LineString]:
    points = np.column_stack((_numbers(shapes, "shape_pt_lon"), _numbers(shapes, "shape_pt_lat")))
    lines = _in_order(_texts(shapes, "shape_id"), _numbers(shapes, "shape_pt_sequence"))
    return {
        shape_id: shapely.LineString(points[rows])
        for shape_id, rows in lines.items()
        if len(rows) > 1 and (np.abs(points[rows]) <= (180, 90)).all()
    }
