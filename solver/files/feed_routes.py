"""Read each route of a GTFS feed, with all its directions and patterns, as one path on the web."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from ..base.i18n import listed, tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..problem.route import canonical
from ..timetable.model import FeedRoute, Timetable
from ..timetable.model import Stop as Pole
from ..web.locating import WGS84, FlatWeb
from ..web.matching import Stop, match_stops
from ..web.model import Stops, Web
from ..web.walks import Reading


def match_feed(feed: Timetable, flat: FlatWeb, monitor: Monitor) -> list[tuple[str, Reading]]:
    """The name and the reading of each route. A feed that busweb wrote gives one for each vehicle."""
    own = [route for route in feed.routes if route.plan_routes]
    stops = {
        one: Stop(one.name, zone) for one, zone in zip(feed.stops, flat.zones_of_stops(feed.stops).tolist())
    }
    shapes = dict(zip(feed.shapes, flat.flatten(np.array(list(feed.shapes.values()), object), WGS84)))
    readings = []
    for route in own or feed.routes:
        stop_if_cancelled(monitor)
        readings.append(_read_route(feed, route, flat, stops, shapes))
    if not own:
        return _without_twins([route.name for route in feed.routes], readings, monitor)
    numbered = [(number, place) for place, route in enumerate(own) for number in route.plan_routes]
    return [(own[place].name, readings[place]) for _, place in sorted(numbered)]


def _read_route(
    feed: Timetable,
    route: FeedRoute,
    flat: FlatWeb,
    stops: Mapping[Pole, Stop],
    shapes: Mapping[str, shapely.LineString],
) -> Reading:
    """The pattern that covers most of what all the route's trips drive."""
    own = (trip.pattern for trip in (*feed.trips, *feed.untimed) if trip.route_id in route.route_ids)
    patterns = Counter(
        (tuple(one.stops[call] for call in one.open_calls), one.shape_id) for one in own if one.open_calls
    )
    if not patterns:
        return Reading((), (tr("It has no trips with stops."),))
    readings = [
        match_stops(flat, [stops[pole] for pole in poles], shapes.get(shape_id))
        for poles, shape_id in patterns
    ]
    link_trips: Counter[int] = Counter()
    for trips, reading in zip(patterns.values(), readings):
        link_trips.update(dict.fromkeys(flat.web.links_of(reading.route).tolist(), trips))
    main = max(readings, key=lambda one: sum(link_trips[link] for link in flat.web.links_of(one.route)))
    return replace(
        main, notes=(*main.notes, *_variant_notes(flat.web, list(patterns.values()), readings, main.route))
    )


def _variant_notes(web: Web, counts: list[int], readings: list[Reading], main: Stops) -> list[str]:
    others = [
        (trips, reading.route)
        for trips, reading in zip(counts, readings)
        if canonical(reading.route) != canonical(main)
    ]
    if not others:
        return []
    notes = [
        tr(
            "{count} of its {total} trips follow another pattern.",
            count=sum(trips for trips, _ in others),
            total=sum(counts),
        )
    ]
    if missed := dict.fromkeys(zone for _, path in others for zone in path if zone not in main):
        notes.append(tr("Only those reach {zones}.", zones=listed(map(web.label, missed))))
    return notes


def _without_twins(names: list[str], readings: list[Reading], monitor: Monitor) -> list[tuple[str, Reading]]:
    """Many feeds give each way of a route a name of its own."""
    first_on: dict[Stops, str] = {}
    kept = []
    for name, reading in zip(names, readings):
        path = canonical(reading.route)
        if path and path in first_on:
            names_of_both = {"name": name, "other": first_on[path]}
            monitor.info(
                tr("Route {name} passes the same zones as {other}, and is read with it.", **names_of_both)
            )
        else:
            first_on[path] = name
            kept.append((name, reading))
    return kept
