"""The fields of the road layers that people have, put into OpenStreetMap's words."""

from __future__ import annotations

import ast
import json
import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr
from ..io.fields import find_field, plain

NO = {"", "no", "n", "f", "false", "0", "none", "null", "なし", "無"}
ACCESS_TAGS = ("bus", "psv", "motor_vehicle", "vehicle", "access")
"""The tags that say whether a bus may use a road. The first that a line has decides."""
OTHER_TAGS = (
    *("railway", "waterway", "aerialway", "aeroway", "barrier", "man_made", "power", "natural"),
    *("boundary", "building", "landuse", "leisure", "amenity", "public_transport"),
)
"""A line with one of these and no road class is not a road."""
JAPANESE_CLASS, NARROW = "busweb:class", "3m未満"

_USED_TAGS = (
    *ACCESS_TAGS,
    *OTHER_TAGS,
    *("highway", "route", "service", "bridge", "tunnel", "layer"),
    *("oneway", "oneway:bus", "oneway:psv", "junction", "busway"),
)
_PACKED_TAG = re.compile(r"""["']([^"']+)["'] ?(?:=>|:) ?["']([^"']*)["']""")
_N13_CODES: dict[str, dict[str, str]] = {
    "n13_002|種別": {"2": "庭園路", "3": "徒歩道", "4": "石段"},
    "n13_003|道路分類": {"1": "国道", "2": "都道府県道", "3": "市区町村道等", "4": "高速自動車国道等"},
    "n13_004|道路状態": {"2": "橋・高架", "3": "トンネル", "5": "建設中"},
    "n13_005|階層順": {},
    "n13_006|幅員区分": {"1": NARROW},
}
_GSI_CODES: dict[str, dict[str, str]] = {
    "type": {},
    "(vt_)?rdctg": {"0": "国道", "1": "都道府県道", "2": "市区町村道等", "3": "高速自動車国道等"},
    "(rd)?state": {},
    "(vt_)?lvorder": {},
    "(vt_)?rnkwidth": {"0": NARROW},
}
_GSI_FEATURES = {"271": "庭園路", "272": "徒歩道", "273": "石段", "22": "道路縁", "24": "道路構成線"}
_BUS_MODES = {"vehicle", "motor_vehicle", "bus"}


def each(column: pd.Series, read: Callable[[str], Any], dtype: type, raw: bool = False) -> Any:
    """Read each distinct value of a column once: `plain`, unless `raw`. A gap is read as empty text."""
    codes, values = pd.factorize(column.map(str, na_action="ignore") if column.dtype == object else column)
    table: Any = np.empty(len(values) + 1, dtype)
    for at, value in enumerate((*values, "")):
        table[at] = read(str(value) if raw else plain(value))
    return table[codes]


def tag(frame: pd.DataFrame, *patterns: str) -> pd.Series:
    """The field that the first of the patterns matches, or an empty one.

    A shapefile cuts a name to ten characters, and exports write `oneway:bus` as `oneway_bus`.
    """
    known = [
        f"{one}|{one[:10]}".replace(":", "[:_]") if re.fullmatch(r"[\w:]+", one) else one for one in patterns
    ]
    field = find_field(frame, None, known, tr("Roads"))
    return frame[field] if field else pd.Series(np.nan, frame.index)


def members(text: str) -> list[str]:
    """The values in a cell that may hold several: OSM's `a;b`, OSMnx's `['a', 'b']` or GDAL's `(2:a,b)`."""
    if text.startswith("[") and text.endswith("]"):
        values = re.findall(r"""["']([^"']*)["']""", text) or re.split(r"[, ]+", text[1:-1])
    elif counted := re.fullmatch(r"\(\d+:(.*)\)", text):
        values = counted[1].split(",")
    else:
        values = re.split("[;|]", text)
    return [value.strip() for value in values if value.strip() not in ("", "nan")]


def with_osm_tags(frame: pd.DataFrame, named: Iterable[str | None]) -> pd.DataFrame:
    """The layer with a field for each tag that it holds in some other way. `named` are the user's fields."""
    frame = frame.assign(**_unpacked(frame, {*_USED_TAGS, *filter(None, named)}))
    added = _overture(frame) if is_overture(frame) else _japanese(frame)
    replaced = [name for name in frame if plain(name) in added]
    return frame.drop(columns=replaced).assign(**added)


def is_overture(frame: pd.DataFrame) -> bool:
    return bool(tag(frame, "subtype").isin(["road", "rail", "water"]).any())


def _unpacked(frame: pd.DataFrame, wanted: set[str]) -> dict[str, Any]:
    """GDAL packs most tags into `other_tags`, and other programs into `tags`."""
    packed, wanted = tag(frame, "other_tags", "(all_)?tags"), wanted - set(map(plain, frame))
    if packed.isna().all():
        return {}
    tags = each(packed, lambda text: dict(_PACKED_TAG.findall(text)), object, raw=True)
    return {key: [one.get(key) for one in tags] for key in wanted & set().union(*tags)}


def _japanese(frame: pd.DataFrame) -> dict[str, Any]:
    """MLIT's N13 and GSI's centre lines have the same five fields, as words or under different codes."""
    has_n13 = tag(frame, "n13_002", "n13_003", "道路分類").notna().any()
    feature = each(tag(frame, "ftcode|vt_code"), str, object)
    if not has_n13 and tag(frame, "(vt_)?rdctg").isna().all() and not {*feature} & {"2701", "2703"}:
        return {}
    fields = (_N13_CODES if has_n13 else _GSI_CODES).items()
    kind, category, state, level, width = (_decoded(tag(frame, field), codes) for field, codes in fields)
    # GSI's vector tiles have only a feature code, whose first digits give the kind and whose last the state.
    for start, name in _GSI_FEATURES.items():
        kind[[code.startswith(start) for code in feature]] = name
    state[feature == "2703"], state[feature == "2704"] = "橋・高架", "トンネル"
    classes = np.where(category == "", "通常部", category)
    classes[(width == NARROW) & ~np.isin(category, ["国道", "都道府県道"])] = NARROW
    classes = np.where(np.isin(kind, list(_GSI_FEATURES.values())), kind, classes)
    classes[state == "建設中"] = "建設中"
    return {JAPANESE_CLASS: classes, "rdstate": state, "lvorder": level}


def _decoded(column: pd.Series, codes: Mapping[str, str]) -> Any:
    return each(column, lambda text: codes.get(text, text), object)


def _overture(frame: pd.DataFrame) -> dict[str, Any]:
    """Overture has lists of rules, each for some vehicles and perhaps for a part of the line only."""
    found = []
    for field, read in (("access_restrictions", _access), ("road_flags", _flags), ("level_rules", _level)):
        tags = each(tag(frame, field), _by_rules(field, read), object, raw=True)
        found.append(tags)
    lines = [access | flags | level for access, flags, level in zip(*found)]
    return {key: [one.get(key) for one in lines] for key in set().union(*lines)}


def _by_rules(field: str, read: Callable[[list[Any]], dict[str, str]]) -> Callable[[str], dict[str, str]]:
    def tags(text: str) -> dict[str, str]:
        try:
            return read((json.loads if '":' in text else ast.literal_eval)(text or "[]") or [])
        except (ValueError, SyntaxError, TypeError, AttributeError) as error:
            raise InputError(
                tr(
                    "Roads: {field} holds {value}, which is not a list of Overture's rules. Export the layer "
                    "again as GeoJSON or GeoPackage, or delete the field.",
                    field=field,
                    value=text[:40],
                )
            ) from error

    return tags


def _access(rules: list[Mapping[str, Any]]) -> dict[str, str]:
    """The last rule that applies to a bus decides. A ban on part of a line bars the way through it."""
    tags, open_to = {}, {"forward": True, "backward": True}
    for rule in rules:
        when, allowed = rule.get("when") or {}, rule.get("access_type") != "denied"
        modes = set(when.get("mode") or ["vehicle"])
        if not modes & _BUS_MODES or when.get("during") or when.get("vehicle"):
            continue
        if when.get("using") or when.get("recognized"):
            if allowed and "as_private" in (when.get("recognized") or ()):
                tags["access"] = "private"
        elif heading := when.get("heading"):
            open_to[heading] = allowed
        else:
            tags["bus" if "bus" in modes else "access"] = "yes" if allowed else "no"
    if not any(open_to.values()):
        tags["bus"] = "no"
    return {**tags, "oneway": str(open_to["forward"] - open_to["backward"])}


def _flags(rules: list[Mapping[str, Any]]) -> dict[str, str]:
    """A line that is a bridge in part crosses over others, but a bus can stop on the rest of it."""
    tags = {}
    for rule in rules:
        flags = set(rule.get("values") or ())
        for name in {"bridge", "tunnel"} & {flag.removeprefix("is_") for flag in flags}:
            tags["layer" if rule.get("between") else name] = "1"
        if flags & {"is_under_construction", "is_abandoned"}:
            tags["bus"] = "no"
    return tags


def _level(rules: list[Mapping[str, Any]]) -> dict[str, str]:
    return next(({"layer": str(rule["value"])} for rule in rules if rule.get("value")), {})
