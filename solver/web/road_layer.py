"""Read a road layer: which lines a bus can use, how fast, and at which level each runs."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd
import shapely

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..io.fields import find_field, plain
from ..io.layers import LINES, read_layer
from ..options.declare import Source
from ..options.web import RoadOptions
from .coordinates import check_dimension, elsewhere, located, projected, simple_parts
from .limits import MAX_ROAD_LINES, check_road_vertices

SURROUNDINGS_M = 30_000.0
"""Roads further than this outside the zones' extent are not used."""

_CLASS_FIELDS = ("highway", "fclass", "road_?class|道路種別", "class", "road_?type|道路区分", "type", "種別")
_NOT_FOR_BUSES = re.compile(
    r"footway|footpath|path|pedestrian|sidewalk|steps|cycleway|bridleway|track(_grade\d)?|corridor|platform"
    r"|elevator|via_ferrata|raceway|escape|construction|proposed|planned|abandoned|disused|razed"
    r"|rail(way|road)?|light_rail|subway|tram|monorail|narrow_gauge|funicular|ferry|river|stream|canal"
    r"|徒歩道|歩道|石段|階段|庭園路|自転車道|(普通)?鉄道"
)
_NO_STOPPING = re.compile(r"motorway(_link)?|高速道路|高速自動車国道等?")
_OTHER_THINGS = ("railway", "waterway", "aerialway", "barrier", "man_made", "power", "natural", "other_tags")
_LEVEL_FIELDS = (
    ("bridge", "is_bridge", "橋梁?"),
    ("tunnel", "is_tunnel", "トンネル"),
    ("rdstate", "state", "道路状態", "brunnel", "structure"),
    ("layer", "level", "z_?level", "lvorder", "階層順"),
)
_BRIDGE, _TUNNEL = re.compile("bridge|viaduct|橋|高架"), re.compile("tunnel|トンネル")
_NO = {"", "no", "n", "f", "false", "0", "none", "null", "なし", "無"}
_SPEED = re.compile(r"(\d+(?:[.,]\d+)?) *(km/?h|kph|mph)?(?:;.*)?")
_UNSTATED_SPEED = re.compile(r"|-|none|signals|variable|walk|national|unknown|[a-z]{2}(-\w+)?:.+")
_KM_PER_MILE = 1.609344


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


def read_road_lines(
    source: Source, crs: str, extent: Floats, options: RoadOptions, assumed_crs: str | None, monitor: Monitor
) -> RoadLines:
    """The usable lines of a road layer in and around `extent`, in the coordinate system `crs`."""
    role = tr("Roads")
    frame = read_layer(source, role, LINES, max_features=MAX_ROAD_LINES)
    stop_if_cancelled(monitor)
    monitor.progress(0.5)
    check_road_vertices(int(shapely.get_num_coordinates(frame.geometry.to_numpy()).sum()))
    check_dimension(frame, LINES, role)
    frame = frame.assign(**_osm_tags(frame, options))
    classes = _classes(frame, options, monitor)
    usable = _usable(frame, classes, options, monitor)
    frame, classes = frame[usable], classes[usable]
    lines, rows = simple_parts(projected(located(frame, role, assumed_crs, monitor), crs, role), LINES)
    stop_if_cancelled(monitor)
    bounds = shapely.bounds(lines)
    outside_m = np.maximum(extent[:2] - bounds[:, 2:], bounds[:, :2] - extent[2:]).max(axis=1)
    near = (outside_m <= SURROUNDINGS_M) & (shapely.length(lines) > 0)
    if not near.any():
        raise elsewhere(role)
    kind, kinds = _kinds(frame, classes, options, monitor)
    return RoadLines(lines[near], kind[rows[near]], kinds)


def _each(column: pd.Series, read: Callable[[str], Any], dtype: type) -> Any:
    """Read each distinct value of a column once."""
    codes, values = pd.factorize(column.map(str, na_action="ignore") if column.dtype == object else column)
    return np.array([*(read(plain(value)) for value in values), read("")], dtype)[codes]


def _column(frame: pd.DataFrame, known: Sequence[str]) -> pd.Series:
    field = find_field(frame, None, known, tr("Roads"))
    return frame[field] if field else pd.Series(np.nan, frame.index)


def _osm_tags(frame: pd.DataFrame, options: RoadOptions) -> dict[str, pd.Series]:
    """GDAL packs most OpenStreetMap tags into one field; these are the ones that matter here."""
    if "other_tags" not in frame:
        return {}
    packed = frame["other_tags"].astype("string")
    keys = {
        "bridge",
        "tunnel",
        "layer",
        "oneway",
        options.road_speed,
        options.road_class,
        options.road_level,
    } - {None, *frame}
    tags = {str(key): packed.str.extract(f'"{re.escape(str(key))}"=>"([^"]*)"', expand=False) for key in keys}
    return {key: values for key, values in tags.items() if values.notna().any()}


def _classes(frame: pd.DataFrame, options: RoadOptions, monitor: Monitor) -> pd.Series:
    title = options.title("road_class")
    field = find_field(frame, options.road_class, _CLASS_FIELDS, title)
    if field is None and (options.skip_classes or options.keep_classes not in (None, ("*",))):
        raise InputError(tr("Roads cannot be chosen by class without {option}.", option=title))
    if field is not None and options.road_class is None:
        monitor.info(tr("{option} is taken to be {field}.", option=title, field=field))
    return pd.Series(_each(frame[field], str, object) if field else "", frame.index, object)


def _usable(frame: pd.DataFrame, classes: pd.Series, options: RoadOptions, monitor: Monitor) -> Bools:
    keep, skip = (
        {plain(name) for name in names or ()} for names in (options.keep_classes, options.skip_classes)
    )
    if absent := sorted((keep | skip) - {"*", *classes.unique()}):
        monitor.warn(tr("No road has the class {classes}.", classes=listed(absent)))
    if keep:
        usable = classes.isin(keep).to_numpy() | ("*" in keep)
    else:
        # An extract's railways, rivers and fences have no road class, but tags of their own.
        other = [_each(_column(frame, [tag]), bool, bool) for tag in _OTHER_THINGS]
        usable = ~_each(classes, _NOT_FOR_BUSES.fullmatch, bool) & ~(
            np.any(other, axis=0) & (classes == "").to_numpy()
        )
    usable &= ~classes.isin(skip).to_numpy()
    left_out = listed(
        f"{name or tr('no class')} ({count:,})" for name, count in classes[~usable].value_counts().items()
    )
    if not usable.any():
        raise InputError(
            tr(
                "Roads: every line is of a class that is left out: {classes}. Set {option}.",
                classes=left_out,
                option=options.title("keep_classes"),
            )
        )
    if left_out:
        monitor.info(tr("Lines left out by their class: {classes}.", classes=left_out))
    if one_way := np.sum(_each(_column(frame, ["one_?way"]), _is_one_way, bool) & usable):
        monitor.warn(tr("One-way streets are taken as two-way: {count:,} lines.", count=one_way))
    return usable


def _is_one_way(text: str) -> bool:
    """In Geofabrik's shapefiles B is both ways, and F and T are the two single directions."""
    return text == "f" or text not in {*_NO, "b"}


def _kinds(
    frame: pd.DataFrame, classes: pd.Series, options: RoadOptions, monitor: Monitor
) -> tuple[Ints, Kinds]:
    level, is_structure = _levels(frame, options, monitor)
    traits = pd.DataFrame(
        {
            "speed_kmh": _speeds(frame, options, monitor),
            "level": level,
            "is_structure": is_structure,
            "can_stop": ~(is_structure | _each(classes, _NO_STOPPING.fullmatch, bool)),
        }
    )
    kind = traits.groupby(list(traits), dropna=False).ngroup().to_numpy()
    table = traits.iloc[np.unique(kind, return_index=True)[1]]
    return kind, Kinds(**{name: table[name].to_numpy() for name in table})


def _levels(frame: pd.DataFrame, options: RoadOptions, monitor: Monitor) -> tuple[Ints, Bools]:
    """A number for each line's level, which is 0 on the ground, and whether it is a bridge or a tunnel."""
    title = options.title("road_level")
    if field := find_field(frame, options.road_level, (), title):
        values = _each(frame[field], lambda text: "" if text in _NO else text, object)
        return pd.factorize(np.append("", values), sort=True)[0][1:], np.zeros(len(frame), bool)
    bridges, tunnels, states, layers = (_column(frame, known) for known in _LEVEL_FIELDS)
    bridge, tunnel = (_each(column, lambda text: text not in _NO, bool) for column in (bridges, tunnels))
    in_bridge, in_tunnel = (_each(states, pattern.search, bool) for pattern in (_BRIDGE, _TUNNEL))
    layer = _each(layers, _layer_number, int)
    marks = ((bridges, bridge), (tunnels, tunnel), (states, in_bridge | in_tunnel), (layers, layer))
    if used := [column.name for column, marked in marks if marked.any()]:
        monitor.info(tr("{option} is taken to be {field}.", option=title, field=listed(used)))
    bridge, tunnel = bridge | in_bridge, tunnel | in_tunnel
    return 4 * layer + bridge + 2 * tunnel, bridge | tunnel


def _layer_number(text: str) -> int:
    """A field called `layer` may hold names instead, as QGIS writes them when it merges layers."""
    found = re.match(r"[-+]?\d(?=$|[;.])", text)
    return int(found[0]) if found else 0


def _speeds(frame: pd.DataFrame, options: RoadOptions, monitor: Monitor) -> Floats:
    field = find_field(frame, options.road_speed, (), options.title("road_speed"))
    if field is None:
        return np.full(len(frame), np.nan)
    speeds = _each(frame[field], lambda text: _speed_kmh(text, field), float)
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


def _speed_kmh(text: str, field: str) -> float:
    if found := _SPEED.fullmatch(text):
        return float(found[1].replace(",", ".")) * (_KM_PER_MILE if found[2] == "mph" else 1)
    if _UNSTATED_SPEED.fullmatch(text):
        return 0.0
    raise InputError(
        tr(
            "Roads: {field} holds {value}, which is not a speed. Correct it, or choose another field.",
            field=field,
            value=text,
        )
    )
