"""Read each route of a GTFS feed, with all its directions and patterns, as one path on the web."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import shapely

from ...base.i18n import listed, tr
from ...base.monitor import Monitor, stop_if_cancelled
from ...problem.route import canonical
from ...web.locating import WGS84, FlatWeb
from ...web.matching import Stop, match_stops
from ...web.model import Stops, Web
from ...web.walks import Reading
from .patterns import Feed, FeedRoute


def match_feed(feed: Feed, flat: FlatWeb, monitor: Monitor) -> list[tuple[str, Reading]]:
    """The name and the reading of each route. A feed that busweb wrote gives one for each vehicle."""
    own = all(route.plan_routes for route in feed.routes)
    stops = _located(feed, flat, own)
    shapes = dict(zip(feed.shapes, flat.flatten(np.array(list(feed.shapes.values()), object), WGS84)))
    readings = []
    for route in feed.routes:
        stop_if_cancelled(monitor)
        readings.append(_read_route(route, flat, stops, shapes))
    if not own:
        return _without_twins([route.name for route in feed.routes], readings, monitor)
    numbered = [(number, place) for place, route in enumerate(feed.routes) for number in route.plan_routes]
    return [(feed.routes[place].name, readings[place]) for _, place in sorted(numbered)]


def _located(feed: Feed, flat: FlatWeb, own: bool) -> dict[str, Stop]:
    """The stop ids of busweb's own feeds are zone ids; those of others only look like them."""
    places = flat.flatten(np.array([place for _, place in feed.stops.values()], object), WGS84)
    zones = flat.zones_claimed(places, list(feed.stops)) if own else flat.zones_at(places)
    return {stop_id: Stop(name, int(zone)) for (stop_id, (name, _)), zone in zip(feed.stops.items(), zones)}


def _read_route(
    route: FeedRoute, flat: FlatWeb, stops: Mapping[str, Stop], shapes: Mapping[str, shapely.LineString]
) -> Reading:
    """The pattern that covers most of what all the route's trips drive."""
    if not route.patterns:
        return Reading((), (tr("It has no trips with stops."),))
    readings = [
        match_stops(flat, [stops[s] for s in pattern.stop_ids if s in stops], shapes.get(pattern.shape_id))
        for pattern in route.patterns
    ]
    link_trips: Counter[int] = Counter()
    for pattern, reading in zip(route.patterns, readings):
        link_trips.update(dict.fromkeys(flat.web.links_of(reading.route).tolist(), pattern.trips))
    main = max(readings, key=lambda one: sum(link_trips[link] for link in flat.web.links_of(one.route)))
    return replace(main, notes=(*main.notes, *_variant_notes(flat.web, route, readings, main.route)))


def _variant_notes(web: Web, route: FeedRoute, readings: list[Reading], main: Stops) -> list[str]:
    others = [
        (pattern.trips, reading.route)
        for pattern, reading in zip(route.patterns, readings)
        if canonical(reading.route) != canonical(main)
    ]
    if not others:
        return []
    notes = [
        tr(
            "{count} of its {total} trips follow another pattern.",
            count=sum(trips for trips, _ in others),
            total=sum(pattern.trips for pattern in route.patterns),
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
