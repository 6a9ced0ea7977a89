"""Which of a zone's poles each call uses, so that people wait on the right side of the road."""

from __future__ import annotations

import re
from collections.abc import Mapping

from ..web.model import Stops, Web
from .model import Pole, StopPlace, Timetable


def poles_of(timetable: Timetable, places: Mapping[int, StopPlace]) -> dict[Stops, tuple[Pole, ...]]:
    """The poles of each pattern of zones that a trip has."""
    own = _with_ids(timetable.plan.problem.web, places)
    return {
        zones: tuple(
            _facing(own[zone], before, after)
            for before, zone, after in zip((None, *zones), zones, (*zones[1:], None))
        )
        for zones in dict.fromkeys(trip.way.zones for trip in timetable.trips)
    }


def feed_text(text: str) -> str:
    """A GTFS value may hold no tab or line break, nor begin or end with a space."""
    return re.sub(r"[\x00-\x1f]+", " ", text).strip()


def _with_ids(web: Web, places: Mapping[int, StopPlace]) -> dict[int, list[Pole]]:
    """A zone without poles gets one under its own id. Ids that a feed would not tell apart get a number."""
    poles = {
        zone: list(place.poles) or [Pole(web.zone_ids[zone], place.name, place.reading, place.point)]
        for zone, place in places.items()
    }
    listing = [(zone, place, pole) for zone, own in poles.items() for place, pole in enumerate(own)]
    # Today's ids have the first claim, and then those that need no mending.
    listing.sort(key=lambda each: (not places[each[0]].poles, feed_text(each[2].stop_id) != each[2].stop_id))
    wanted, taken = {feed_text(pole.stop_id) for *_, pole in listing}, {""}
    for zone, place, pole in listing:
        stop_id = base = feed_text(pole.stop_id)
        number = 1
        while stop_id in taken or (number > 1 and stop_id in wanted):
            number += 1
            stop_id = f"{base}_{number}"
        taken.add(stop_id)
        poles[zone][place] = pole._replace(stop_id=stop_id)
    return poles


def _facing(poles: list[Pole], before: int | None, after: int | None) -> Pole:
    """The pole that buses leave for the next zone today; else one that does not face back to the last."""
    return max(poles, key=lambda pole: (after in pole.towards, before not in pole.towards))
