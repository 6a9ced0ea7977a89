"""Which lines of a road layer a bus may use, and in which direction."""

from __future__ import annotations

import re

import numpy as np
import pandas as pd

from ..base.arrays import Bools, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..io.fields import find_field, plain
from ..options.web import RoadOptions
from .road_tags import ACCESS_TAGS, JAPANESE_CLASS, NARROW, NO, OTHER_TAGS, each, is_overture, members, tag

_CLASS_FIELDS = (
    *(JAPANESE_CLASS, "highway", "fclass", "road_?class|道路種別", "class"),
    *("road_?type|道路区分", "type", "種別"),
)
_ROADS = re.compile(
    r"(motorway|trunk|primary|secondary|tertiary)(_link)?|unclassified|residential|living_street|service"
    rf"|busway|minor|.*(road|street|highway|[国都道府県市区町村私]道等?|道路)|通常部|{NARROW}"
)
_PATHS = re.compile(
    r"foot(way|path)|path|pedestrian|sidewalk|walkway|trail|cycleway|bridleway|track(_grade\d)?"
    r"|(徒|遊)?歩道|登山道|庭園路|(自転車|歩行者)+(専用)?道路?"
)
"""Closed to buses, unless a tag lets them in."""
_NOT_ROADS = re.compile(
    r"steps|stairs?|stairway|corridor|platform|bus_stop|elevator|ladder|via_ferrata|raceway|escape"
    r"|(\w+_)?construction|proposed|planned|abandoned|disused|razed|no"
    r"|rail(way|road)?|light_rail|subway|tram|transit|monorail|(narrow|standard)_gauge|funicular|aerialway"
    r"|(car_)?ferry( route)?|river|stream|canal"
    r"|石段|階段|(普通)?鉄道|航路|フェリー|建設中|未供用|道路縁|道路構成線"
)
_BARRED = {"no", "private", "agricultural", "forestry", "emergency", "military", "delivery"}
_INVITED = {"yes", "designated", "official", "permissive"}
_DIRECTIONS = {"yes": 1, "y": 1, "true": 1, "1": 1, "ft": 1, "-1": -1, "reverse": -1, "tf": -1}
_TWO_WAY = {*NO, "b", "both", "reversible", "alternating"} - {"f"}


def classes_of(frame: pd.DataFrame, options: RoadOptions, monitor: Monitor) -> pd.Series:
    """Each line's class as plain text, with semicolons between several. Empty where it has none."""
    title, chosen = options.title("road_class"), options.skip_classes or options.keep_classes
    if options.road_class is not None:
        field = find_field(frame, options.road_class, (), title)
    else:
        # A field called `class` or `type` may be about something else, so one with known values comes first.
        fields = [name for known in _CLASS_FIELDS if (name := find_field(frame, None, [known], title))]
        field = next((name for name in fields if _has_classes(frame[name])), next(iter(fields), None))
    if field is None and (options.skip_classes or options.keep_classes not in (None, ("*",))):
        raise InputError(tr("Roads cannot be chosen by class without {option}.", option=title))
    if field == JAPANESE_CLASS:
        monitor.info(tr("The roads are read as MLIT's or GSI's road centre lines."))
    elif field is not None and options.road_class is None:
        monitor.info(tr("{option} is taken to be {field}.", option=title, field=field))
    if not chosen and (field is None or not _has_classes(frame[field])):
        monitor.warn(
            tr(
                "No field of the roads holds classes that busweb knows, so any footpaths, steps or railways "
                "among them are taken as roads. Set {option} and {skip}, or * in {keep} if all are roads.",
                option=title,
                skip=options.title("skip_classes"),
                keep=options.title("keep_classes"),
            )
        )
    joined = each(frame[field], lambda text: ";".join(members(text)), object) if field else ""
    return pd.Series(joined, frame.index, object)


def usable(frame: pd.DataFrame, classes: pd.Series, options: RoadOptions, monitor: Monitor) -> Bools:
    """The lines that a bus may use. The log counts the others by the reason."""
    keep, skip = (set(map(plain, names or ())) for names in (options.keep_classes, options.skip_classes))
    if absent := sorted((keep | skip) - {"*", *members(";".join(classes.unique()))}):
        monitor.warn(tr("No road has the class {classes}.", classes=listed(absent)))
    barred, invited = _access(frame)
    if keep:
        by_class = each(
            classes, lambda text: "*" not in keep and not set(members(text) or [""]) <= keep, bool
        )
        reasons = np.full(len(frame), "", object) if "*" in keep else barred
    else:
        by_class = (
            _any(classes, _NOT_ROADS) | (_any(classes, _PATHS) & ~invited) | (classes == NARROW).to_numpy()
        )
        other = _other_things(frame, (classes == "").to_numpy())
        reasons = np.where(other != "", other, barred)
    by_class |= each(classes, lambda text: bool(skip & set(members(text))), bool)
    reasons = np.where(by_class, classes.replace("", tr("no class")), reasons)
    kept = reasons == ""
    left_out = listed((f"{name} ({n:,})" for name, n in pd.Series(reasons[~kept]).value_counts().items()), 20)
    if not kept.any():
        raise InputError(
            tr(
                "Roads: every line is of a class that is left out: {classes}. Set {option}.",
                classes=left_out,
                option=options.title("keep_classes"),
            )
        )
    if left_out:
        monitor.info(tr("Lines left out by their class or their access: {classes}.", classes=left_out))
    if not keep and (classes != "").any() and (unclassed := np.sum(classes[kept] == "")):
        monitor.warn(tr("Lines with no class are taken as roads: {count:,}.", count=unclassed))
    return kept


def directions(frame: pd.DataFrame, classes: pd.Series, monitor: Monitor) -> Ints:
    """For each line: 1 if a bus may drive it only as it is drawn, -1 if only the other way, else 0."""
    field = tag(frame, "one_?way|一方通行")
    values = each(field, lambda text: next(iter(members(text)), ""), object)
    # In Geofabrik's shapefiles B is both ways, F as drawn and T against that. Elsewhere T may be "true".
    is_geofabrik = "b" in values or tag(frame, "fclass").notna().any()
    known = _DIRECTIONS | ({"f": 1, "t": -1} if is_geofabrik else {})
    if unknown := sorted({*values} - {*known, *_TWO_WAY}):
        monitor.warn(
            tr(
                "Roads: these values of {field} give no direction, so their lines are two-way: {values}. "
                "Write yes, -1 or no.",
                field=field.name,
                values=listed(unknown),
            )
        )
    direction = each(pd.Series(values), lambda text: known.get(text, 0), np.int8)
    # OpenStreetMap leaves the tag off roundabouts and motorways.
    implied = _any(tag(frame, "junction"), re.compile("roundabout|circular"))
    implied |= (classes == "motorway").to_numpy() & (field.name is not None and not is_overture(frame))
    direction[implied & (values == "")] = 1
    direction[_any(tag(frame, "busway"), re.compile("opposite.*"))] = 0
    for key in ("oneway:psv", "oneway:bus"):
        own = each(tag(frame, key), str, object)
        direction[own != ""] = [_DIRECTIONS.get(text, 0) for text in own[own != ""]]
    return direction


def _any(column: pd.Series, pattern: re.Pattern[str]) -> Bools:
    """A line that was joined from several is as closed as the most closed of them."""
    return each(column, lambda text: any(map(pattern.fullmatch, members(text))), bool)


def _has_classes(column: pd.Series) -> bool:
    return any(_any(column, pattern).any() for pattern in (_ROADS, _PATHS, _NOT_ROADS))


def _access(frame: pd.DataFrame) -> tuple[np.ndarray, Bools]:
    """The tag that bars a bus from each line, if any, and whether a tag lets buses in by name."""
    barred, invited = np.full(len(frame), "", object), np.zeros(len(frame), bool)
    barred[_any(tag(frame, "service"), re.compile("emergency_access"))] = "service=emergency_access"
    for key in reversed(ACCESS_TAGS):
        column = tag(frame, key)
        given, ban = each(column, bool, bool), each(column, _ban, object)
        barred[given] = np.where(ban == "", "", f"{key}=" + ban)[given]
        if key in ("psv", "bus"):
            invited[given] = each(column, lambda text: bool(_INVITED & set(members(text))), bool)[given]
    return barred, invited


def _ban(text: str) -> str:
    """`a;b` lets in both kinds of traffic, whereas a list in brackets is of a line's consecutive parts."""
    bans = [value in _BARRED for value in members(text)]
    is_banned = any(bans) if text.startswith(("[", "(")) else all(bans)
    return min(_BARRED & set(members(text)), default="") if is_banned else ""


def _other_things(frame: pd.DataFrame, unclassed: Bools) -> np.ndarray:
    """The tag that shows a line to be no road: an extract also holds railways, rivers and fences."""
    things = np.full(len(frame), "", object)
    for key in OTHER_TAGS:
        things[unclassed & each(tag(frame, key), lambda text: text not in NO, bool)] = key
    route, subtype = (each(tag(frame, key), str, object) for key in ("route", "subtype"))
    other = (route == "ferry") | (
        unclassed & np.isin(route, ["train", "railway", "hiking", "foot", "bicycle"])
    )
    things[other] = "route=" + route[other]
    other = np.isin(subtype, ["rail", "water"])
    things[other] = "subtype=" + subtype[other]
    if JAPANESE_CLASS in frame:
        japanese = frame[JAPANESE_CLASS]
        other = _any(japanese, _PATHS) | _any(japanese, _NOT_ROADS)
        things[other] = japanese[other]
    return things
