"""The stops at which a plan's buses call: today's poles, on the right side of the road, or else the nodes."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

import numpy as np
import shapely

from ..base.arrays import Floats, Geometries
from ..base.i18n import tr
from ..timetable.feed import one_line
from ..timetable.model import NOBODY, Pattern, Stop, Timetable, metres_between, unused_id
from ..web.locating import WGS84, reproject
from ..web.model import Stops, Web

_MOVED_M = 50
_APART_DEGREES = 0.1
"""The zones of a web that is only a diagram lie this far apart, so that nobody walks between them."""


def node_degrees(web: Web) -> Floats:
    if web.shapes.crs:
        return degrees_in(web, web.shapes.nodes)
    return _APART_DEGREES * np.column_stack(np.divmod(np.arange(web.zone_count), 100))


def degrees_in(web: Web, points: Geometries) -> Floats:
    """Of points in the web's coordinate system."""
    return shapely.get_coordinates(reproject(points, web.shapes.crs, WGS84))


def time_zone_of(web: Web) -> str:
    """Empty where the web is only a diagram."""
    from tzfpy import get_tz

    return (get_tz(*degrees_in(web, web.shapes.nodes[:1])[0].tolist()) or "") if web.shapes.crs else ""


class ZoneStops:
    """A pole that today's timetable has is that very stop. Any other gets an id that its feed lacks."""

    def __init__(self, web: Web, today: Timetable | None) -> None:
        known = {stop.stop_id: stop for stop in (today.stops if today else ())}
        taken = {"", *known, *(today.feed.ids("stops", "stop_id") if today else ())}
        self._poles: dict[int, list[tuple[Stop, Stops]]] = defaultdict(list)
        for zone, stop, towards in _poles_of(web):
            same = known.get(stop.stop_id)
            if not same or metres_between(same, stop) > _MOVED_M:
                own_id = one_line(stop.stop_id) if web.shapes.crs else stop.stop_id
                same = stop._replace(stop_id=unused_id(own_id, taken))
            taken.add(same.stop_id)
            self._poles[zone].append((same, towards))
        self.zone_of = {stop: zone for zone, own in self._poles.items() for stop, _ in own}

    def along(self, zones: Sequence[int]) -> tuple[Stop, ...]:
        """The pole that buses leave for the next zone today; else one that does not face back to the last."""
        return tuple(
            max(self._poles[zone], key=lambda pole: (after in pole[1], before not in pole[1]))[0]
            for before, zone, after in zip((None, *zones), zones, (*zones[1:], None))
        )

    def pattern(
        self, zones: Sequence[int], arrive_min: Iterable[float], depart_min: Iterable[float]
    ) -> Pattern:
        pickup = (0,) * (len(zones) - 1) + (NOBODY,)
        arrivals, departures = tuple(map(float, arrive_min)), tuple(map(float, depart_min))
        return Pattern(self.along(zones), arrivals, departures, pickup, pickup[::-1])


def _poles_of(web: Web) -> Iterator[tuple[int, Stop, Stops]]:
    """Each with its zone and the zones that buses leave it for. A zone that has none gets one at its node."""
    bare, degrees = set(range(web.zone_count)), node_degrees(web).round(7).tolist()
    if poles := web.poles:
        bare -= set(poles.zone.tolist())
        for row, (lon, lat) in enumerate(degrees_in(web, poles.points).round(7).tolist()):
            stop = Stop(poles.stop_ids[row], poles.names[row], lon, lat, reading=poles.readings[row])
            yield int(poles.zone[row]), stop, poles.towards[row]
    # Ids that need no mending have the first claim.
    for zone in sorted(bare, key=lambda zone: (one_line(web.zone_ids[zone]) != web.zone_ids[zone], zone)):
        name, (lon, lat) = web.names[zone] or tr("Zone {zone}", zone=web.zone_ids[zone]), degrees[zone]
        yield zone, Stop(web.zone_ids[zone], name, lon, lat, description=provisional()), ()


def provisional() -> str:
    return tr("Provisional position: the zone's node")
