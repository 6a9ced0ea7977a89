"""How what a planner types is matched with the names and ids of a feed."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

from ..timetable.model import Timetable, Trip


@lru_cache(1 << 14)
def label(text: str) -> str:
    """Without width, case, spaces, or the leading zeros that a spreadsheet drops."""
    text = re.sub(r"\s", "", unicodedata.normalize("NFKC", text).casefold())
    return whole[1] if (whole := re.fullmatch(r"0*(\d+)(?:\.0)?", text)) else text


def route_labels(timetable: Timetable, trip: Trip) -> set[str]:
    """Its route's name, and the id and the names of its own row of routes.txt."""
    route = timetable.route_of[trip.route_id]
    at = 2 * route.route_ids.index(trip.route_id)
    return set(map(label, (route.name, trip.route_id, *route.other_names[at : at + 2]))) - {""}


def route_name(timetable: Timetable, trip: Trip) -> str:
    """The trip of a route that is new has its name in place of an id, until the edit is made."""
    return route.name if (route := timetable.route_of.get(trip.route_id)) else trip.route_id
