"""Synthetic plans of the service model, for the tests of the fleet and of timetables."""

from dataclasses import replace
from datetime import date

import numpy as np
from towns import web_of

from busweb.solver.demand.model import Demand
from busweb.solver.options.settings import Settings
from busweb.solver.problem.kept import kept_route
from busweb.solver.problem.poles import ZoneStops
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import PART_WEEKS, Route
from busweb.solver.problem.today import settled
from busweb.solver.timetable.days import WORKING_DAYS, calendar_of, days_from
from busweb.solver.timetable.gtfs.blank import blank_timetable
from busweb.solver.timetable.gtfs.writing import feed_of
from busweb.solver.timetable.model import FeedRoute, Trip
from busweb.solver.web.locating import FlatWeb

LINKS = [(0, 1), (1, 2), (2, 0), (0, 3), (3, 4), (4, 5), (5, 0), (2, 6), (6, 7)]
WALKS = [(0, 1, 2, 0), (0, 3, 4), (0, 5, 4, 3, 0), (0, 2, 6, 7, 6, 2, 1, 0), (7, 6, 2, 0), (4, 5, 0, 1)]


def wheel(km=(5,) * 9, **settings):
    """Two loops and a spur round zone 0. A link of 5 km takes 10 minutes."""
    settings = Settings(**{"model": "service", "dwell_s": 0, "centre": "00", **settings})
    return settled(Problem(web_of(LINKS, km), Demand(1.0 - np.eye(8)), settings))


def kept(problem, zones, starts, days=WORKING_DAYS, name="Today", ways=None):
    """A route that keeps the times of a feed of its own. From each start, its `ways` are driven in a row."""
    stops, trips = ZoneStops(problem.web, None), []
    for start in starts:
        for way in ways or Route(zones).directions:
            clock, trip_id = problem.clock_min(way).round().tolist(), f"{name} {len(trips)}"
            trips.append(Trip(trip_id, name, "s", stops.pattern(way, clock, clock), start, source_id=trip_id))
            start += clock[-1]
    dates = frozenset(day for day in days_from(date(2025, 4, 7), date(2025, 6, 29)) if day.weekday() in days)
    timetable = blank_timetable("Asia/Tokyo", False).edited(
        trips, routes=(FeedRoute(name, (name,), ("", name)),), calendar=calendar_of({"s": dates}, {"s": 1})
    )
    timetable = replace(timetable, feed=feed_of(timetable), original=None)
    return kept_route(name, timetable, trips, stops.zone_of, FlatWeb(problem.web))


def random_routes(seed):
    """A problem and routes of every kind, which its fleet may or may not be able to drive."""
    rng = np.random.default_rng(seed)
    problem = wheel(
        rng.uniform(1, 9, 9).round(2),
        vehicles=int(rng.integers(1, 4)),
        layover_min=int(rng.choice([0, 5, 10])),
        break_min=int(rng.choice([0, 30, 30])),
        work_min=int(rng.choice([70, 240, 240])),
    )
    weeks = (WORKING_DAYS, WORKING_DAYS, *PART_WEEKS)
    routes = []
    for place in rng.permutation(len(WALKS))[: rng.integers(2, 6)]:
        runs, days = int(rng.integers(2, 8)), weeks[rng.integers(4)]
        if rng.random() < 0.25:
            starts = sorted(rng.choice(np.arange(400, 1100, 100), runs, replace=False).tolist())
            routes.append(kept(problem, WALKS[place], starts, days, f"Today {place}"))
        else:
            routes.append(Route(WALKS[place], runs=runs, days=days))
    return problem, routes
