"""A fare for every ride that edits have made possible, from the fares that the feed has."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, product

import numpy as np

from ..feed import Feed
from ..model import Pattern, Stop, Timetable, metres_between

_KEYS = ("route_id", "origin_id", "destination_id")


def with_fares(feed: Feed, timetable: Timetable, read: Timetable) -> Feed:
    """Where all buses have one fare, so has a new route. Otherwise a new ride costs what it does on another
    route, either way, or else what the ride most like it in length does. A booked taxi's fares are no guide.
    """
    rules = [
        (tuple(row.get(key, "") for key in _KEYS), row.get("fare_id", "")) for row in feed.rows("fare_rules")
    ]
    old = {(trip.route_id, trip.pattern) for trip in read.trips}
    driven = dict.fromkeys((trip.route_id, trip.pattern) for trip in timetable.trips)
    new = [one for one in driven if one not in old]
    trips = Counter(trip.route_id for trip in read.trips if not trip.pattern.booked)
    ordinary = [(key, fare) for key, fare in rules if not key[0] or key[0] in trips] or rules
    if not new or not ordinary:
        return feed
    ordinary.sort(key=lambda rule: trips[rule[0][0]])
    zone = {row["stop_id"]: row.get("zone_id", "") for row in feed.rows("stops")}
    stop_in = {zone[stop.stop_id]: stop for stop in read.stops if zone.get(stop.stop_id)}
    between = {key[1:]: fare for key, fare in ordinary if key[1] in stop_in and key[2] in stop_in}
    lengths_m = np.array([metres_between(stop_in[a], stop_in[b]) for a, b in between])
    fares, priced = list(between.values()), {key for key, _ in rules}
    flat = len({fare for _, fare in ordinary}) == 1 or not between
    # A ride that has no fare today is the operator's to price.
    ridden = {(route_id, *ride) for route_id, pattern in old for ride in _rides(pattern)}
    added = {}
    for route_id, pattern in new:
        for first, second in _rides(pattern):
            ends = zone.get(first.stop_id, ""), zone.get(second.stop_id, "")
            keys = product((route_id, ""), (ends[0], ""), (ends[1], ""))
            if (route_id, first, second) in ridden or not priced.isdisjoint(keys):
                continue
            if flat or not all(ends):
                key, fare = (route_id, "", ""), ordinary[-1][1]
            else:
                nearest = np.abs(lengths_m - metres_between(first, second)).argmin()
                key, fare = (route_id, *ends), between.get(ends) or between.get(ends[::-1]) or fares[nearest]
            added[key] = fare
            priced.add(key)
    return feed.with_more(
        "fare_rules", ({"fare_id": fare, **dict(zip(_KEYS, key))} for key, fare in added.items())
    )


def _rides(pattern: Pattern) -> Iterator[tuple[Stop, Stop]]:
    calls = zip(pattern.stops, pattern.boards, pattern.alights)
    return ((a, b) for (a, boards, _), (b, _, alights) in combinations(calls, 2) if boards and alights)
