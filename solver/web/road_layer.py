"""Read a road layer: which lines a bus can use, how fast, and at which level each runs."""

from __future__ import annotations

import re
from dataclasses import dataclass

import numpy as np
import pandas as pd
import shapely

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..io.fields import find_field, plain
from ..io.layers import LINES, read_layer
from ..io.units import KM_PER_MILE
from ..options.declare import Source
from ..options.web import RoadOptions
from .coordinates import check_dimension, elsewhere, placed, simple_parts
from .limits import MAX_ROAD_LINES, check_road_vertices
from .road_rules import classes_of, directions, usable
from .road_tags import NO, each, is_overture, members, tag, with_osm_tags

SURROUNDINGS_M = 30_000.0
"""Roads further than this outside the zones' extent are not used."""

_NO_STOPPING = re.compile(r"motorway(_link)?|高速道路|高速自動車国道等?")
_LEVEL_FIELDS = (
    ("bridge", "is_bridge", "橋梁?"),
    ("tunnel", "is_tunnel", "トンネル"),
    ("rdstate", "state", "道路状態", "brunnel", "structure"),
    ("lvorder", "layer", "level", "z_?level", "階層順"),
)
_BRIDGE, _TUNNEL = re.compile("bridge|viaduct|橋|高架"), re.compile("tunnel|トンネル")
_SPEED = re.compile(r"(?:時速)?(\d+(?:[.,]\d+)?) *(km/?h|kph|km|キロ|mph)?")
_OVERTURE_SPEED = re.compile(
    r"max_speed\W+(?:value\W+(\d+)\W+unit\W+([\w/]+)|unit\W+([\w/]+)\W+value\W+(\d+))"
)
_UNSTATED_SPEED = re.compile(r"-|none|signals|variable|walk|national|unknown|不明|[a-z]{2}(-\w+)?:.+")


@dataclass(frozen=True, eq=False)
class Kinds:
    """The kinds of road in a layer. Arrays are by kind."""

    speed_kmh: Floats
    level: Ints
    """0 on the ground. Roads of different levels do not meet where they cross."""
    is_structure: Bools
    """Bridges and tunnels."""
    can_stop: Bools


@dataclass(frozen=True, eq=False)
class RoadLines:
    lines: Geometries
    kind: Ints
    kinds: Kinds
    one_way: Ints
    """For each line: 1 if a bus may drive it only as it is drawn, -1 if only the other way, else 0."""
    meet_at_vertices: bool
    """Whether a shared vertex is a junction whatever the levels, as it is in OpenStreetMap."""


def read_road_lines(
    source: Source, crs: str, extent: Floats, options: RoadOptions, assumed_crs: str | None, monitor: Monitor
) -> RoadLines:
    """The usable lines of a road layer in and around `extent`, in the coordinate system `crs`."""
    role = tr("Roads")
    frame = read_layer(source, role, LINES, max_features=MAX_ROAD_LINES, monitor=monitor)
    stop_if_cancelled(monitor)
    monitor.progress(0.5)
    check_road_vertices(int(shapely.get_num_coordinates(frame.geometry.to_numpy()).sum()))
    check_dimension(frame, LINES, role)
    is_osm = is_overture(frame) or tag(frame, "highway", "fclass", "other_tags").notna().any()
    frame = with_osm_tags(frame, (options.road_speed, options.road_class, options.road_level))
    classes = classes_of(frame, options, monitor)
    kept = usable(frame, classes, options, monitor)
    frame, classes = frame[kept], classes[kept]
    town = np.array([shapely.box(*extent)])
    lines, rows = simple_parts(placed(frame, role, crs, town, assumed_crs, monitor), LINES)
    stop_if_cancelled(monitor)
    bounds = shapely.bounds(lines)
    outside_m = np.maximum(extent[:2] - bounds[:, 2:], bounds[:, :2] - extent[2:]).max(axis=1)
    near = (outside_m <= SURROUNDINGS_M) & (shapely.length(lines) > 0)
    if not near.any():
        raise elsewhere(role)
    kind, kinds = _kinds(frame, classes, options, monitor)
    one_way = directions(frame, classes, monitor)[rows[near]]
    return RoadLines(lines[near], kind[rows[near]], kinds, one_way, is_osm and options.road_level is None)


def _kinds(
    frame: pd.DataFrame, classes: pd.Series, options: RoadOptions, monitor: Monitor
) -> tuple[Ints, Kinds]:
    level, is_structure = _levels(frame, options, monitor)
    traits = pd.DataFrame(
        {
            "speed_kmh": _speeds(frame, options, monitor),
            "level": level,
            "is_structure": is_structure,
            "can_stop": ~(is_structure | each(classes, _NO_STOPPING.fullmatch, bool)),
        }
    )
    kind = traits.groupby(list(traits), dropna=False).ngroup().to_numpy()
    table = traits.iloc[np.unique(kind, return_index=True)[1]]
    return kind, Kinds(**{name: table[name].to_numpy() for name in table})


def _levels(frame: pd.DataFrame, options: RoadOptions, monitor: Monitor) -> tuple[Ints, Bools]:
    """A number for each line's level, which is 0 on the ground, and whether it is a bridge or a tunnel."""
    title = options.title("road_level")
    if field := find_field(frame, options.road_level, (), title):
        values = each(frame[field], lambda text: "" if text in NO else text, object)
        return pd.factorize(np.append("", values), sort=True)[0][1:], np.zeros(len(frame), bool)
    bridges, tunnels, states, layers = (tag(frame, *known) for known in _LEVEL_FIELDS)
    bridge, tunnel = (
        each(column, lambda text: bool({*members(text)} - NO), bool) for column in (bridges, tunnels)
    )
    in_bridge, in_tunnel = (each(states, pattern.search, bool) for pattern in (_BRIDGE, _TUNNEL))
    layer = each(layers, _layer_number, int)
    marks = ((bridges, bridge), (tunnels, tunnel), (states, in_bridge | in_tunnel), (layers, layer))
    if used := [column.name for column, marked in marks if marked.any()]:
        monitor.info(tr("{option} is taken to be {field}.", option=title, field=listed(used)))
    bridge, tunnel = bridge | in_bridge, tunnel | in_tunnel
    # Two bits tell a bridge and a tunnel from the ground, even where all have layer 0.
    return 4 * layer + bridge + 2 * tunnel, bridge | tunnel


def _layer_number(text: str) -> int:
    """A field called `layer` may hold names instead, as QGIS writes them when it merges layers."""
    found = re.fullmatch(r"([-+]?\d)(\.\d+)?", next(iter(members(text)), ""))
    return int(found[1]) if found else 0


def _speeds(frame: pd.DataFrame, options: RoadOptions, monitor: Monitor) -> Floats:
    field = find_field(frame, options.road_speed, (), options.title("road_speed"))
    if field is None:
        return np.full(len(frame), np.nan)
    unit_kmh = KM_PER_MILE if "mph" in plain(field) else 3.6 if re.search("m/s|mps", plain(field)) else 1
    if unit_kmh != 1:
        monitor.info(
            tr(
                "By its name, {field} is not in km/h, and is multiplied by {factor:.3g}.",
                field=field,
                factor=unit_kmh,
            )
        )
    speeds = each(frame[field], lambda text: _speed_kmh(text, field, unit_kmh), float)
    if unstated := np.sum(speeds == 0):
        monitor.info(
            tr(
                "Road lines with no speed in {field}, which run at {speed:g} km/h: {count:,}.",
                field=field,
                speed=options.default_speed_kmh,
                count=unstated,
            )
        )
    return np.where(speeds > 0, speeds, options.default_speed_kmh)


def _speed_kmh(text: str, field: str, unit_kmh: float) -> float:
    """The lowest of the speeds in a cell, or 0 if it states none."""
    rules = ["".join((one[0], one[3], one[1], one[2])) for one in _OVERTURE_SPEED.findall(text)]
    stated = [one for one in rules or members(text) if not _UNSTATED_SPEED.fullmatch(one)]
    found = [match for one in stated if (match := _SPEED.fullmatch(one))]
    if len(found) == len(stated):
        units = {None: unit_kmh, "mph": KM_PER_MILE}
        return min((float(one[1].replace(",", ".")) * units.get(one[2], 1) for one in found), default=0.0)
    raise InputError(
        tr(
            "Roads: {field} holds {value}, which is not a speed. Correct it, or choose another field.",
            field=field,
            value=text,
        )
    )
