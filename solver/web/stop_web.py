"""The stop web of today's feed: a zone is a stop, and a link is a hop that a bus drives."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import NamedTuple

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..timetable.model import Pattern, Timetable, degrees_of, hop_metres
from .coordinates import working_crs
from .hops import running_clock, shape_pieces
from .limits import check_zone_count
from .links import Links
from .locating import WGS84, reproject
from .model import Poles, Shapes, Web
from .poles import joined_poles, zone_ids_from

Pair = tuple[int, int]


class _Step(NamedTuple):
    """From one call of a trip to its next in another zone."""

    first_call: int
    second_call: int
    zones: Pair

    @property
    def link(self) -> Pair:
        return min(self.zones), max(self.zones)


def web_from_feed(feed: Timetable, crs: str | None, detour: float, monitor: Monitor) -> Web:
    """The stops and hops of all the feed's trips, of any season, with no people yet.

    `crs`, if any, is in true metres.
    """
    driven = (trip.pattern for trip in (*feed.trips, *feed.untimed))
    patterns = Counter(tuple(one.stops[call].stop_id for call in one.open_calls) for one in driven)
    rows = {row.get("stop_id"): number for number, row in enumerate(feed.feed.rows("stops"))}
    stops = {stop.stop_id: stop for stop in sorted(feed.stops, key=lambda stop: rows.get(stop.stop_id, 0))}
    if not stops:
        raise InputError(tr("No trip of {path} takes riders from one stop to another.", path=feed.name))
    calls = Counter(one for stop_ids, count in patterns.items() for one in stop_ids * count)
    pole_ids = [stop_id for stop_id in stops if stop_id in calls]
    if closed := [stop.name for stop_id, stop in stops.items() if stop_id not in calls]:
        monitor.info(
            tr(
                "Nobody may board or alight at these stops, which are left out: {stops}.",
                stops=listed(closed),
            )
        )
    places = gpd.GeoSeries(shapely.points(degrees_of(stops.values())), crs=WGS84)
    crs = crs or working_crs(places, feed.name, monitor)
    xy = dict(zip(stops, shapely.get_coordinates(places.to_crs(crs))))
    number = {stop_id: pole for pole, stop_id in enumerate(pole_ids)}
    hops = {(number[a], number[b]) for stop_ids in patterns for a, b in pairwise(stop_ids)}
    poles, poles_m = [stops[one] for one in pole_ids], np.array([xy[one] for one in pole_ids])
    zone = joined_poles(poles, poles_m.reshape(-1, 2), hops)
    if not any(zone[a] != zone[b] for a, b in hops):
        raise InputError(tr("No trip of {path} takes riders from one stop to another.", path=feed.name))
    check_zone_count(zone.max() + 1)
    busiest = np.lexsort((np.array([-calls[one] for one in pole_ids]), zone))
    main = busiest[np.unique(zone[busiest], return_index=True)[1]]
    zone_of = dict(zip(pole_ids, zone.tolist()))
    links = _links(feed, zone_of, xy, poles_m[main], crs, detour, monitor)
    towards: dict[int, set[int]] = defaultdict(set)
    for a, b in hops:
        towards[a] |= {int(zone[b])} - {zone[a]}
    return Web(
        zone_ids=zone_ids_from([pole_ids[pole] for pole in main]),
        names=tuple(poles[pole].name for pole in main),
        population=np.zeros(len(main)),
        links=links.ends,
        length_km=links.length_km,
        time_min=links.time_min,
        straight=links.straight,
        shapes=Shapes(crs, shapely.points(poles_m[main]), links.lines),
        poles=Poles(
            zone,
            tuple(pole_ids),
            tuple(pole.name for pole in poles),
            tuple(pole.reading for pole in poles),
            shapely.points(poles_m),
            tuple(tuple(sorted(towards[pole])) for pole in range(len(poles))),
        ),
        turning=_turning(links.ends, [[zone_of[one] for one in ids] for ids in patterns], len(main)),
    )


def _steps(pattern: Pattern, zone_of: Mapping[str, int]) -> list[_Step]:
    calls = [(call, zone_of[pattern.stops[call].stop_id]) for call in pattern.open_calls]
    return [_Step(a, b, (here, there)) for (a, here), (b, there) in pairwise(calls) if here != there]


def _links(
    feed: Timetable,
    zone_of: Mapping[str, int],
    xy: Mapping[str, Floats],
    nodes_m: Floats,
    crs: str,
    detour: float,
    monitor: Monitor,
) -> Links:
    """Each link takes the mean time of all the trips that drive it, either way."""
    trips = Counter(trip.pattern for trip in (*feed.trips, *feed.untimed))
    shapes = dict(zip(feed.shapes, reproject(np.array(list(feed.shapes.values()), object), WGS84, crs)))
    took: dict[Pair, list[float]] = {}
    ways: dict[Pair, Floats] = {}
    for pattern, count in trips.most_common():
        stop_if_cancelled(monitor)
        steps = _steps(pattern, zone_of)
        clock = running_clock(pattern, np.array(hop_metres(pattern.stops))).tolist()
        for step in steps:
            minutes = clock[step.second_call] - clock[step.first_call]
            took.setdefault(step.link, []).extend([minutes] * count * (minutes > 0))
        shape = shapes.get(pattern.shape_id)
        # Some programs write a shape that only joins the stops.
        drawn = shape and 0 < shape.length < np.inf and len(shape.coords) > len(pattern.stops)
        if drawn and any(step.link not in ways for step in steps):
            pieces = shape_pieces(shape, np.array([xy[stop.stop_id] for stop in pattern.stops]))
            for step in steps:
                own = [piece for piece in pieces[step.first_call : step.second_call] if piece is not None]
                if len(own) == step.second_call - step.first_call:
                    ways.setdefault(step.link, np.vstack(own)[:: 1 if step.zones == step.link else -1])
    pairs = sorted(took)
    ends, straight = np.array(pairs, np.int32), np.array([pair not in ways for pair in pairs])
    chords_m = np.maximum(1, np.hypot(*(nodes_m[ends[:, 0]] - nodes_m[ends[:, 1]]).T))
    drawn_m = [shapely.LineString(ways[pair]).length if pair in ways else 0 for pair in pairs]
    return Links.two_way(
        ends,
        _lines([np.vstack((nodes_m[a], *ways.get((a, b), ()), nodes_m[b])) for a, b in pairs]),
        np.where(straight, detour * chords_m, np.maximum(drawn_m, chords_m)) / 1000,
        np.array([np.mean(took[pair]) if took[pair] else np.nan for pair in pairs]),
        straight,
    )


def _lines(points: Sequence[Floats]) -> Geometries:
    return shapely.simplify(np.array([shapely.LineString(own) for own in points], object), 0.5)


def _turning(links: Ints, patterns: Sequence[Sequence[int]], count: int) -> Bools:
    """Junctions, dead ends, and where today's buses end or turn back."""
    turning = np.bincount(links.ravel(), minlength=count) != 2
    for pattern in patterns:
        zones = [zone for zone, _ in groupby(pattern)]
        turning[zones[:1] + zones[-1:]] = True
        turning[[zone for before, zone, after in zip(zones, zones[1:], zones[2:]) if before == after]] = True
    return turning
