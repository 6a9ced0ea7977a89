"""Find the depot that the user names."""

from __future__ import annotations

import math
from contextlib import suppress
from difflib import get_close_matches

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..options.duties import DEPOT
from ..timetable.model import Stop, Timetable, metres_between

_ONE_DEPOT_M = 500


def depot_of(timetable: Timetable, name: str) -> Stop:
    """The stop with that id, or else that name. No trip need call at it."""
    stops = list(timetable.stops)
    for row in timetable.feed.rows("stops"):
        with suppress(KeyError, ValueError):
            lon, lat = float(row["stop_lon"]), float(row["stop_lat"])
            if math.isfinite(lon) and abs(lat) <= 90 and (lon, lat) != (0, 0):
                stops.append(Stop(row["stop_id"], row.get("stop_name") or row["stop_id"], lon, lat))
    name = name.strip()
    found = [stop for stop in stops if stop.stop_id == name]
    found = found or [stop for stop in stops if stop.name.casefold() == name.casefold()]
    names = {"option": DEPOT.title, "path": timetable.name, "name": name}
    if not found:
        near = get_close_matches(name, {stop.name for stop in stops}, cutoff=0)
        text = tr(
            "{option}: {path} has no stop with a position and the id or name {name}. The most alike are "
            "{stops}.",
            stops=listed(near),
            **names,
        )
        raise InputError(text)
    if any(metres_between(found[0], stop) > _ONE_DEPOT_M for stop in found):
        ids = listed(dict.fromkeys(stop.stop_id for stop in found))
        raise InputError(
            tr(
                "{option}: several places in {path} are called {name}. Give one of these ids: {ids}.",
                ids=ids,
                **names,
            )
        )
    return found[0]
