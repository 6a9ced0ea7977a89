"""What a planner's keys and clicks do to the trips of a scenario. Trips are named by their keys."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise
from typing import Any

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..timetable.model import Edit, Pattern, Stop, Trip, degrees_of, metres_between
from .changes_file import NO_PATTERN
from .naming import label, route_labels
from .patterns import Call
from .scenario import Scenario
from .stop_lists import new_stop
from .today import Today

Keys = Sequence[str]
Site = Mapping[str, Any]
"""A stop on the map: the `stop_id` of one of its poles, or the `name`, `lon` and `lat` of a new one."""
_FIRST_RUN_MIN, _TURN_MIN = 9 * 60, 5


def shift(
    scenario: Scenario, trips: Keys, minutes: float, call: int | None = None, alone: bool = False
) -> Scenario:
    """By some minutes, or until the first trip makes its `call` at that minute of the day.

    The rest of a through run moves too, as far as a trip that is locked, unless these are to move `alone`.
    """
    if not (minutes := _by(scenario, trips, minutes, call)):
        return scenario
    edits: dict[str, Edit | None] = {}
    for key in trips if alone else with_runs(scenario, trips):
        before, after = scenario.trips[key]
        if after:
            edits[key] = _edit(before, _leaving(after, after.start_min + minutes))
    # In changes.csv, only a lock keeps the rest of a run from following.
    for pair in (pair for run in scenario.today.runs if alone for pair in pairwise(run)):
        keys = [trip.trip_id for trip in pair]
        for key in keys if set(keys) & set(trips) else ():
            if key not in (*trips, *scenario.edits):
                edits[key] = scenario.trips[key]
    return scenario.with_edits(edits)


def copy(scenario: Scenario, trips: Keys, minutes: float, call: int | None = None) -> Scenario:
    minutes = _by(scenario, trips, minutes, call)
    for trip in [scenario.trips[key].after or scenario.trips[key].before for key in trips]:
        if trip:
            scenario = scenario.adding([Edit(None, _leaving(trip, trip.start_min + minutes))])
    return scenario


def drop(scenario: Scenario, trips: Keys) -> Scenario:
    for key in (key for key in trips if scenario.trips[key].after):
        scenario = scenario.with_edits({key: _edit(scenario.trips[key].before, None)})
    return scenario


def restore(scenario: Scenario, trips: Keys) -> Scenario:
    """A trip that only moved takes the rest of its through run back with it."""
    moved = {key for key, (a, b) in scenario.edits.items() if a and b and a.pattern == b.pattern}
    along = moved.intersection(with_runs(scenario, [key for key in trips if key in moved]))
    return scenario.with_edits(dict.fromkeys((*trips, *along)))


def lock(scenario: Scenario, trips: Keys) -> Scenario:
    """Or unlock them, if all are locked. No search touches a trip that is edited, so that needs no lock."""
    free = {key: scenario.trips[key] for key in trips if key not in scenario.edits}
    if not (locked := [key for key in trips if _is_locked(scenario, key)]) and not free:
        raise InputError(tr("A trip that is changed needs no lock: no suggestion touches it."))
    return scenario.with_edits(free or dict.fromkeys(locked))


def skip(scenario: Scenario, trips: Keys, site: Site) -> Scenario:
    key, stop = scenario.today.drawing.key, _stop(scenario, site)

    def calls(stops: Sequence[Stop]) -> list[Stop]:
        left = [one for one in stops if key(one) != key(stop)]
        # What is left of a spur would call twice running at its foot.
        gone = len(left) < len(stops)
        return [
            one for last, one in zip((None, *left), left) if not (gone and last and key(last) == key(one))
        ]

    return _rerouted(scenario, trips, calls, tr("None of these trips calls at {stop}.", stop=stop.name))


def call(scenario: Scenario, trips: Keys, site: Site) -> Scenario:
    """Between the two stops where that adds least time."""
    drawing, stop = scenario.today.drawing, _stop(scenario, site)
    minutes = drawing.minutes_between

    def calls(stops: Sequence[Stop]) -> Sequence[Call]:
        if drawing.key(stop) in map(drawing.key, stops):
            return stops
        more = [
            minutes(a, stop) + minutes(stop, b) - min(minutes(a, b), 1e6) for a, b in zip(stops, stops[1:])
        ]
        at = 1 + int(np.argmin(more))
        return (*stops[:at], _call(scenario.today, stop), *stops[at:])

    return _rerouted(scenario, trips, calls, tr("These trips call at {stop} already.", stop=stop.name))


def extend(scenario: Scenario, trips: Keys, site: Site) -> Scenario:
    """From the nearest of their ends. Trips that end there go on; those that start there set out sooner."""
    today, stop = scenario.today, _stop(scenario, site)
    ends = (one.pattern.stops[end] for key in trips if (one := scenario.trips[key].after) for end in (0, -1))
    end, key = min(ends, key=lambda one: metres_between(one, stop), default=stop), today.drawing.key

    def calls(stops: Sequence[Stop]) -> Sequence[Call]:
        head = _way(today, stop, end)[:-1] if key(stops[0]) == key(end) else []
        return (*head, *stops, *(_way(today, end, stop)[1:] if key(stops[-1]) == key(end) else []))

    return _rerouted(scenario, trips, calls, tr("These trips end at {stop} already.", stop=stop.name))


def move(scenario: Scenario, site: Site, lon: float, lat: float) -> Scenario:
    """All its poles, for every trip. The times stay."""
    today, stop, key = scenario.today, _stop(scenario, site), scenario.today.drawing.key
    poles = [one for one in scenario.timetable.stops if key(one) == key(stop)]
    if not poles:
        raise InputError(tr("None of these trips calls at {stop}.", stop=stop.name))
    places = (degrees_of(poles) - degrees_of(poles).mean(axis=0) + (lon, lat)).round(6).tolist()
    moved = {
        pole: pole._replace(lon=x, lat=y) if pole.stop_id in today.stops else new_stop(pole.name, x, y)
        for pole, (x, y) in zip(poles, places)
    }
    edits = {}
    for own, (before, after) in scenario.trips.items():
        if after and not moved.keys().isdisjoint(stops := after.pattern.stops):
            pattern = after.pattern._replace(stops=tuple(moved.get(one, one) for one in stops))
            edits[own] = Edit(before, after._replace(pattern=pattern))
    return scenario.with_edits(edits, together=True)


def draw(scenario: Scenario, sites: Sequence[Site], name: str, day: int) -> Scenario:
    """One run, on the kind of day with this number: out and back, unless it is a circuit."""
    today, stops = scenario.today, [_stop(scenario, site) for site in sites]
    usage = Counter(trip.service_id for trip in today.timetable.on(today.timetable.calendar.kinds[day]))
    edits, start_min = [], float(_FIRST_RUN_MIN)
    for way in (stops, stops[::-1])[: 1 + (today.drawing.key(stops[0]) != today.drawing.key(stops[-1]))]:
        calls = [_call(today, way[0]), *(one for hop in zip(way, way[1:]) for one in _way(today, *hop)[1:])]
        pattern = _drivable(today, NO_PATTERN, calls)
        edits.append(Edit(None, added(today, name, usage.most_common(1)[0][0], pattern, start_min)))
        start_min += _TURN_MIN * (2 + pattern.minutes // _TURN_MIN)
    return scenario.adding(edits)


def added(today: Today, route: str, service_id: str, pattern: Pattern, start_min: float) -> Trip:
    """A copy of the most similar trip of the route with this name, or else a trip of a new route."""
    timetable, hops = today.timetable, set(zip(pattern.stops, pattern.stops[1:]))
    own = [trip for trip in timetable.trips if timetable.route_of[trip.route_id].name == route]
    # A row would take a new route's name for the id, or another name, of one of today's.
    if not own and any(label(route) in route_labels(timetable, trip) for trip in timetable.trips):
        route = tr("{route} (new)", route=route)
    like = max(
        own,
        key=lambda one: len(hops.intersection(zip(one.pattern.stops, one.pattern.stops[1:]))),
        default=Trip("", route, service_id, pattern, start_min),
    )
    return like._replace(service_id=service_id, pattern=pattern, start_min=start_min)


def _by(scenario: Scenario, trips: Keys, minutes: float, call: int | None) -> float:
    if (
        call is None
        or not trips
        or not (trip := scenario.trips[trips[0]].after or scenario.trips[trips[0]].before)
    ):
        return minutes
    if call not in (calls := trip.pattern.open_calls):
        raise InputError(tr("That stop is no longer there."))
    times = trip.pattern.arrive_min if call == calls[-1] else trip.pattern.depart_min
    return minutes - int(trip.start_min + times[call] + 1e-6)


def _edit(before: Trip | None, after: Trip | None) -> Edit | None:
    """None for a trip that is as it is today."""
    if before and after and before.pattern[:5] == after.pattern[:5]:
        on_time = abs(after.start_min - before.start_min) < 1e-3
        after = after._replace(pattern=before.pattern, start_min=(before if on_time else after).start_min)
    return None if before == after else Edit(before, after)


def _is_locked(scenario: Scenario, key: str) -> bool:
    return key in scenario.edits and scenario.edits[key].before == scenario.edits[key].after


def with_runs(scenario: Scenario, trips: Keys) -> list[str]:
    found = list(dict.fromkeys(trips))
    links = [(a.trip_id, b.trip_id) for run in scenario.today.runs for a, b in pairwise(run)]
    for key in found:
        mates = dict.fromkeys(one for link in links if key in link for one in link)
        found += [one for one in mates if one not in found and not _is_locked(scenario, one)]
    return found


def _leaving(trip: Trip, start_min: float) -> Trip:
    if not 0 <= start_min < 36 * 60:
        raise InputError(tr("The trip would leave before midnight. Write 25:00 for one o'clock at night."))
    return trip._replace(start_min=start_min)


def _stop(scenario: Scenario, site: Site) -> Stop:
    if "stop_id" not in site:
        return new_stop(" ".join(re.sub("[>＞→]", " ", site["name"]).split()), site["lon"], site["lat"])
    if site["stop_id"] not in scenario.stops:
        raise InputError(tr("That stop is no longer there."))
    return scenario.stops[site["stop_id"]]


def _call(today: Today, stop: Stop) -> Call:
    """A zone leaves the choice of the pole to the way that the bus goes."""
    return today.drawing.stops.zone_of.get(stop, stop)


def _way(today: Today, *ends: Stop) -> list[Call]:
    """With the stops that a bus passes between them."""
    drawing, (start, end) = today.drawing, map(today.drawing.key, ends)
    if start == end:
        return [_call(today, ends[0])]
    between: Sequence[int] = ()
    if isinstance(start, int) and isinstance(end, int) and np.isfinite(drawing.minutes[start, end]):
        between = drawing.way(start, end)[1:-1]
    return [_call(today, ends[0]), *between, _call(today, ends[1])]


def _drivable(today: Today, old: Pattern, calls: Sequence[Call]) -> Pattern:
    if len(calls) < 2:
        raise InputError(tr("A trip needs two stops. Drop it instead."))
    if not (pattern := today.drawing.redrawn(old, calls)):
        raise InputError(
            tr("No known road leads there. Give the roads, or click beside the stop for a new one.")
        )
    return pattern


def _rerouted(
    scenario: Scenario, trips: Keys, calls_of: Callable[[Sequence[Stop]], Sequence[Call]], unchanged: str
) -> Scenario:
    """A trip keeps its time at the first of its old stops."""
    today, key = scenario.today, scenario.today.drawing.key
    edits: dict[str, Edit | None] = {}
    for own in trips:
        before, after = scenario.trips[own]
        if not after or list(calls := calls_of((old := after.pattern).stops)) == list(old.stops):
            continue
        new, was, now = _drivable(today, old, calls), list(map(key, old.stops)), list(map(key, calls))
        if (ahead := next((n for n in range(len(now)) if now[n : n + len(was)] == was), 0)) or now[
            0
        ] not in was:
            lead_min = -new.depart_min[ahead]
        else:
            lead_min = old.depart_min[was.index(now[0])]
        edits[own] = _edit(before, _leaving(after._replace(pattern=new), after.start_min + lead_min))
    if not edits:
        raise InputError(unchanged)
    return scenario.with_edits(edits, together=True)
