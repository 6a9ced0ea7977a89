"""A trip's way as one cell of text: `Station > School +4 > Clinic +9/11 > New stop (36.61 136.87) +15`.

The minutes after the departure, of arriving and of leaving, count only if every stop but the first has them.
A stop may be given exactly, as `School [12_01]`, and a new one by its latitude and longitude.
With both, it is that stop in another place.
"""

from __future__ import annotations

import re
import zlib
from contextlib import suppress
from functools import lru_cache
from itertools import pairwise

from ..base.errors import InputError
from ..base.i18n import tr
from ..timetable.model import Pattern, Stop
from .naming import label
from .patterns import Call
from .today import Today

_NUMBER = r"\d+(?:\.\d+)?"
_CALL = re.compile(
    r"(?P<name>.*?)\s*(?:\[(?P<id>[^\[\]]*)\])?"
    r"\s*(?:\((?P<lat>-?\d+\.\d+)[ ,]+(?P<lon>-?\d+\.\d+)\))?"
    rf"\s*(?:[+＋](?P<arrive>{_NUMBER})(?:/(?P<depart>{_NUMBER}))?)?",
    re.DOTALL,
)


def new_stop(name: str, lon: float, lat: float) -> Stop:
    """Its id follows from its name and place, so that all the trips that are sent there share it."""
    lon, lat = round(lon, 6), round(lat, 6)
    return Stop(f"new_{zlib.crc32(f'{name} {lon} {lat}'.encode()):08x}", name, lon, lat)


@lru_cache(512)
def stop_list(today: Today, old: Pattern, new: Pattern) -> str:
    """With the stops' ids only where their names would not give the same pattern again."""

    def call_text(call: int, exact: bool) -> str:
        stop, times = new.stops[call], dict.fromkeys(f"{own[call]:.8g}" for own in new[1:3])
        name = re.sub(r"[>＞→]", " ", stop.name)
        place = f" ({stop.lat:.6f} {stop.lon:.6f})"
        if stop == new_stop(stop.name, stop.lon, stop.lat):
            name += place
        elif today.stops.get(stop.stop_id, stop) != stop:
            name += f" [{stop.stop_id}]{place}"
        elif exact:
            name += f" [{stop.stop_id}]"
        return f"{name} +{'/'.join(times)}" if call else name

    plain, exact = (" > ".join(call_text(n, own) for n in range(len(new.stops))) for own in (False, True))
    with suppress(InputError):
        if read_stop_list(today, old, plain)[:3] == new[:3]:
            return plain
    return exact


@lru_cache(512)
def read_stop_list(today: Today, old: Pattern, text: str) -> Pattern:
    """What it has in common with the old pattern stays as it is."""
    parts = [
        found
        for part in re.split("[>＞→]", text)
        if part.strip() and (found := _CALL.fullmatch(part.strip()))
    ]
    calls: list[Call] = []
    for part in parts:
        calls.append(_call(today, part, calls[-1] if calls else None, old))
    if len(calls) < 2 or not (pattern := today.drawing.redrawn(old, calls)):
        raise InputError(
            tr(
                "A bus cannot drive {stops}. Give two stops or more, in order, with > between them.",
                stops=text,
            )
        )
    if not all(part["arrive"] for part in parts[1:]):
        return pattern
    arrive = (0.0, *(float(part["arrive"]) for part in parts[1:]))
    depart = (0.0, *(float(part["depart"] or part["arrive"]) for part in parts[1:]))
    if not arrive[-1] or any(
        a > b for a, b in pairwise(time for pair in zip(arrive, depart) for time in pair)
    ):
        raise InputError(
            tr(
                "The minutes in {stops} must rise from stop to stop. Correct them, or leave them out.",
                stops=text,
            )
        )
    return pattern._replace(arrive_min=arrive, depart_min=depart)


def _call(today: Today, part: re.Match[str], before: Call | None, old: Pattern) -> Call:
    """Of stops with one name, that of the old pattern, or else the nearest to the stop before."""
    exact, stops = today.stops.get(part["id"]), today.stops.values()
    if part["lat"] and abs(lat := float(part["lat"])) <= 90 and abs(lon := float(part["lon"])) <= 180:
        name = part["name"] + (f" [{part['id']}]" if part["id"] else "")
        return exact._replace(lon=lon, lat=lat) if exact else new_stop(name, lon, lat)
    if exact:
        return exact
    zone_of, minutes = today.drawing.stops.zone_of, today.drawing.minutes
    wanted = label(part["name"] + (f"[{part['id']}]" if part["id"] else ""))
    named = [one for one in stops if wanted in (label(one.name), label(one.station_name))]
    if not (found := named or [one for one in stops if wanted == label(one.stop_id)]):
        raise InputError(
            tr(
                "There is no stop {stop}. For a new one, add its latitude and longitude in brackets.",
                stop=part["name"],
            )
        )

    def remoteness(stop: Stop) -> tuple[bool, float]:
        apart = minutes[before, zone_of[stop]] if isinstance(before, int) and stop in zone_of else 0
        return stop not in old.stops, float(apart)

    stop = min(found, key=remoteness)
    return zone_of.get(stop, stop) if named else stop
