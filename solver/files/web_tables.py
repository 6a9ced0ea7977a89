"""Read a web that is given as tables: links.csv and perhaps nodes.csv."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np
import shapely

from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..demand.keys import match_keys
from ..io.fields import id_order
from ..io.point_table import LAT, LON, coordinates
from ..io.tables import Table, fold, is_total, read_table
from ..io.units import KM, MINUTES
from ..options.declare import Source
from ..web.diagram import diagram, is_geographic, straight_lines
from ..web.limits import check_zone_count
from ..web.model import Shapes, Web

_FROM = ("from", "from_id", "origin", "source", "起点", "始点")
_TO = ("to", "to_id", "destination", "target", "終点")
_LENGTH = {"km": 1.0} | {
    stem + unit: km for stem in ("length", "distance", "距離", "延長") for unit, km in KM.items()
}
_TIME = dict.fromkeys(("traveltime", "minutes", "所要時間"), 1.0) | {
    stem + unit: minutes for stem in ("traveltime", "time", "所要時間") for unit, minutes in MINUTES.items()
}
"""Folded headings, and what a number under each is in km or in minutes."""
_ID = ("id", "zone_id", "node_id")


def read_web_folder(source: Source, monitor: Monitor) -> Web:
    """`source` is the folder or one of its tables. What follows it, as `|encoding=cp1251`, holds for both."""
    path, bar, settings = str(source).partition("|")
    folder, settings = Path(path) if Path(path).is_dir() else Path(path).parent, bar + settings
    files = {file.name.lower(): file for file in folder.iterdir()}
    if "links.csv" not in files:
        raise InputError(
            tr("There is no web at {path}. Give a web.gpkg or a folder with links.csv.", path=folder)
        )
    pairs, length_km, time_min = _links(f"{files['links.csv']}{settings}", monitor)
    nodes = None
    if "nodes.csv" in files:
        nodes = _rows(f"{files['nodes.csv']}{settings}", (*_ID, *LON, *LAT), _ID, monitor)
    if nodes is None:
        zone_ids = tuple(sorted({zone_id for pair in pairs for zone_id in pair}, key=id_order))
    else:
        zone_ids = _ids(nodes, _ID)
        check_zone_ids(zone_ids, files["nodes.csv"])
        pairs = _as_in_nodes(pairs, zone_ids)
    rows, ends = link_rows(zone_ids, pairs, length_km, time_min, files["links.csv"])
    length_km, time_min = length_km[rows], time_min[rows]
    name = None if nodes is None else nodes.find("name", "名称")
    attraction = _optional(nodes, len(zone_ids), "attraction")
    return Web(
        zone_ids=zone_ids,
        names=("",) * len(zone_ids) if nodes is None or name is None else tuple(nodes.texts(name)),
        population=_optional(nodes, len(zone_ids), "population", "人口"),
        links=ends,
        length_km=length_km,
        time_min=time_min,
        straight=np.zeros(len(ends), bool),
        shapes=_shapes(nodes, len(zone_ids), ends, length_km, time_min, monitor),
        attraction=None if np.isnan(attraction).all() else np.nan_to_num(attraction),
    )


def check_zone_ids(zone_ids: Sequence[str], path: Path) -> None:
    if repeated := [
        zone_id or '""' for zone_id, count in Counter(zone_ids).items() if count > 1 or not zone_id
    ]:
        raise InputError(
            tr("{path}: each node needs an id of its own, but see {ids}.", path=path, ids=listed(repeated))
        )


def link_rows(
    zone_ids: Sequence[str], pairs: Sequence[tuple[str, str]], length_km: Floats, time_min: Floats, path: Path
) -> tuple[Ints, Ints]:
    """Check a table of links. Gives the row at which each link first stands, and its two zones."""
    check_zone_count(len(zone_ids))
    index = {zone_id: zone for zone, zone_id in enumerate(zone_ids)}
    if unknown := dict.fromkeys(zone_id for pair in pairs for zone_id in pair if zone_id not in index):
        raise InputError(
            tr("{path} links zones that are not among the nodes: {ids}.", path=path, ids=listed(unknown))
        )
    sizes = np.column_stack([length_km, time_min])
    first_rows: dict[frozenset[str], int] = {}
    for row, pair in enumerate(pairs):
        first = first_rows.setdefault(frozenset(pair), row)
        _check_link(pair, sizes[row], sizes[first], path)
    rows = np.array(list(first_rows.values()), int)
    return rows, np.array([[index[zone_id] for zone_id in pairs[row]] for row in rows], np.int32).reshape(
        -1, 2
    )


def _rows(path: Source, headings: Sequence[str], key: Sequence[str], monitor: Monitor) -> Table:
    table = read_table(path, headings, monitor)
    return table.keep([not is_total(text) for text in table.texts(table.column(*key))])


def _ids(table: Table, names: Sequence[str]) -> tuple[str, ...]:
    return tuple(re.sub(r"^(\d+)\.0$", r"\1", text) for text in table.texts(table.column(*names)))


def _links(path: Source, monitor: Monitor) -> tuple[list[tuple[str, str]], Floats, Floats]:
    table = _rows(path, (*_FROM, *_TO, *_LENGTH, *_TIME), _FROM, monitor)
    pairs = list(zip(_ids(table, _FROM), _ids(table, _TO)))
    if not pairs:
        raise InputError(tr("{path} has no links.", path=path))
    for row, pair in enumerate(pairs):
        if not all(pair):
            raise InputError(tr("{place} needs a zone under both from and to.", place=table.place(row)))
    length_km, time_min = _measures(table, _LENGTH), _measures(table, _TIME)
    if table.find(*_LENGTH, *_TIME) is None:
        raise InputError(tr("{path} needs a column length_km, or travel_time in minutes.", path=path))
    both = (length_km > 0) & (time_min > 0)
    if both.any() and not 3 < (kmh := np.median(60 * length_km[both] / time_min[both])) < 300:
        monitor.warn(
            tr(
                "By {path}, a bus runs at {speed:.3g} km/h. Check that its lengths are in km and its times "
                "in minutes, or put their units in the headings, as in length_m or time_s.",
                path=path,
                speed=kmh,
            )
        )
    return pairs, length_km, time_min


def _measures(table: Table, units: dict[str, float]) -> Floats:
    """A column in km or minutes, from the unit that its heading states."""
    if (column := table.find(*units)) is None:
        return np.full(len(table.rows), np.nan)
    heading = table.header[column]
    factor = next(
        units[name] for name in (fold(heading), *units) if name in units and table.find(name) == column
    )
    if factor != 1:
        table.monitor.info(
            tr("{table}: {heading} is converted to km or minutes.", table=table.name, heading=heading)
        )
    return factor * table.numbers(column)


def _as_in_nodes(pairs: list[tuple[str, str]], zone_ids: Sequence[str]) -> list[tuple[str, str]]:
    """Put back the leading zeros that a spreadsheet took from one file and not from the other."""
    matches = match_keys({key for pair in pairs for key in pair}, zone_ids, {})
    meant = {key: min(ids) for key, ids in matches.items() if len(ids) == 1}
    return [(meant.get(first, first), meant.get(second, second)) for first, second in pairs]


def _optional(table: Table | None, count: int, *names: str) -> Floats:
    if table is None or (column := table.find(*names)) is None:
        return np.full(count, np.nan)
    return table.counts(column)


def _coordinates(nodes: Table | None, count: int) -> Floats:
    """Those of all the nodes, or of none."""
    if nodes is None or nodes.find(*LON) is None or nodes.find(*LAT) is None:
        return np.full((count, 2), np.nan)
    xy = coordinates(nodes)
    if 0 < np.sum(lacking := np.isnan(xy.sum(axis=1))) < count:
        raise InputError(
            tr(
                "{place}: these nodes lack a coordinate: {ids}. Fill it in, or delete both columns of "
                "coordinates to draw the web as a diagram.",
                place=nodes.place(int(lacking.argmax())),
                ids=listed(_ids(nodes.keep(lacking), _ID)),
            )
        )
    return xy


def _shapes(
    nodes: Table | None, count: int, ends: Ints, length_km: Floats, time_min: Floats, monitor: Monitor
) -> Shapes:
    xy = _coordinates(nodes, count)
    crs = None
    if np.isnan(xy).any() or not np.ptp(xy, axis=0).any():
        xy = diagram(count, ends, length_km, time_min)
    elif is_geographic(xy, ends, length_km, time_min):
        crs = "EPSG:4326"
    if nodes is not None and crs is None:
        monitor.info(
            tr(
                "{table} does not give every node a longitude and latitude that fit the links' lengths, so "
                "the web is drawn as a diagram.",
                table=nodes.name,
            )
        )
    points = shapely.points(xy)
    return Shapes(crs, points, straight_lines(points, ends))


def _check_link(pair: tuple[str, str], sizes: Floats, first_sizes: Floats, path: Path) -> None:
    names = {"path": path, "link": ":".join(pair)}
    known = [size for size in sizes if not math.isnan(size)]
    if pair[0] == pair[1]:
        raise InputError(tr("{path}: link {link} leads from a zone to itself. Remove it.", **names))
    if not known or not all(0 <= size < math.inf for size in known):
        raise InputError(tr("{path}: link {link} needs a length or a travel time of 0 or more.", **names))
    if sizes.tobytes() != first_sizes.tobytes() and not np.allclose(sizes, first_sizes, equal_nan=True):
        raise InputError(
            tr(
                "{path} gives link {link} twice, with different lengths or times. Links are the same in "
                "both directions: keep one row, with the mean if the directions differ.",
                **names,
            )
        )
