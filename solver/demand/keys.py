"""Find the zones that a table's ids or names stand for, however a spreadsheet has spelled them."""

from __future__ import annotations

import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Mapping

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..options.columns import Columns
from ..web.model import Web

# Exactly three zeros after a mark may be a thousand.
_WHOLE_NUMBER = re.compile(r"0*(\d+?)(?:[.,](?!000$)0+)?")
_GROUPED_NUMBER = re.compile(r"\d{1,3}(?:,\d{3})+")
_EXPONENT = re.compile(r"(\d)[.,](\d+)e\+(\d+)")
_FORCED_TEXT = re.compile(r"""'(.*)|="(.*)\"""")

Matches = dict[str, set[str]]


def loose(key: str) -> str:
    """What is left of an id or a name without width, case, spaces, leading zeros and a trailing `.0`."""
    text = "".join(unicodedata.normalize("NFKC", key).casefold().split())
    if forced := _FORCED_TEXT.fullmatch(text):
        text = forced[1] or forced[2] or ""
    if _GROUPED_NUMBER.fullmatch(text):
        text = text.replace(",", "")
    if (short := _EXPONENT.fullmatch(text)) and len(short[2].rstrip("0")) <= int(short[3]) <= len(short[2]):
        text = short[1] + short[2][: int(short[3])]
    number = _WHOLE_NUMBER.fullmatch(text)
    return number[1] if number else text.replace("ヶ", "ケ")


def match_keys(keys: Iterable[str], ids: Iterable[str], names: Mapping[str, str]) -> Matches:
    """The ids that each key may mean: itself, else ids spelled another way, else those of that name.

    `names` holds the name of each id that has one. Keys that mean nothing are left out.
    """
    exact = set(ids)
    by_id, by_name = defaultdict(set), defaultdict(set)
    for one in exact:
        by_id[loose(one)].add(one)
        if name := names.get(one):
            by_name[loose(name)].add(one)
    found = {key: {key} if key in exact else by_id[loose(key)] or by_name[loose(key)] for key in keys if key}
    return {key: meant for key, meant in found.items() if meant}


def unambiguous(matches: Matches, where: str) -> dict[str, str]:
    """The one id that each key means. `where` names the table."""
    for key, zones in matches.items():
        if len(zones) > 1:
            raise InputError(
                tr(
                    "{table} names {key}, which could be in any of the zones {zones}. Write the id in full, "
                    "as the web has it.",
                    table=where,
                    key=key,
                    zones=listed(sorted(zones)),
                )
            )
    return {key: zone for key, (zone,) in matches.items()}


def readings(keys: Iterable[str], web: Web) -> tuple[Matches, Matches]:
    """The zone ids that each key may mean, read as a zone and read as a small area."""
    keys = list(keys)
    members = {area: zone for area, zone in web.members.items() if zone in web.index}
    as_areas = match_keys(keys, members, web.area_names)
    return (
        match_keys(keys, web.zone_ids, dict(zip(web.zone_ids, web.names))),
        {key: {members[area] for area in areas} for key, areas in as_areas.items()},
    )


def zones_of_keys(
    keys: Iterable[str], web: Web, where: str, columns: Columns = Columns(), monitor: Monitor = SILENT
) -> dict[str, int]:
    """The zone index of each key that names a zone or one of its small areas. `where` names the table."""
    as_zones, as_areas = readings(keys, web)
    level = columns.keyed_by
    if level == "auto" and any(as_areas.get(key, zones) != zones for key, zones in as_zones.items()):
        level = _level(as_zones, as_areas, web, where, monitor)
    matches = {"zone": as_zones, "area": as_areas if web.members else as_zones}.get(level)
    matches = as_areas | as_zones if matches is None else matches
    return {key: web.index[zone] for key, zone in unambiguous(matches, where).items()}


def _level(as_zones: Matches, as_areas: Matches, web: Web, where: str, monitor: Monitor) -> str:
    """Some keys mean one place as a zone and another as a small area: the rest of the table decides."""
    only_zones, only_areas = as_zones.keys() - as_areas.keys(), as_areas.keys() - as_zones.keys()
    clashes = listed(key for key, zones in as_zones.items() if as_areas.get(key, zones) != zones)
    names = {"table": where, "keys": clashes, "option": Columns().title("keyed_by")}
    # A table of zones with a code or two for "outside" must not pass for a table of small areas.
    strays = len(as_zones) >= web.zone_count and 2 * len(only_areas) < len(web.members) - web.zone_count
    if only_areas and not only_zones and not strays:
        monitor.info(tr("{table} is read as keyed by small area.", **names))
        return "area"
    if only_zones and not only_areas:
        monitor.info(tr("{table} is read as keyed by zone.", **names))
        return "zone"
    if not only_areas and all(key in web.index for key in as_zones):
        say = monitor.info if 2 * len(as_zones) > web.zone_count else monitor.warn
        say(tr("{table} is read as keyed by zone. If its ids are small areas', set {option}.", **names))
        return "zone"
    raise InputError(
        tr(
            "{table} has ids that could be zones or small areas: {keys}. Say which with {option}.",
            **names,
        )
    )
