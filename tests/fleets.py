"""Synthetic plans of the service model, for the tests of the fleet and of timetables."""

from itertools import accumulate

import numpy as np
from towns import web_of

from busweb.solver.demand.model import Demand
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import PART_WEEKS, WORKING_DAYS, Route, Trip
from busweb.solver.problem.today import settled

LINKS = [(0, 1), (1, 2), (2, 0), (0, 3), (3, 4), (4, 5), (5, 0), (2, 6), (6, 7)]
WALKS = [(0, 1, 2, 0), (0, 3, 4), (0, 5, 4, 3, 0), (0, 2, 6, 7, 6, 2, 1, 0), (7, 6, 2, 0), (4, 5, 0, 1)]


def wheel(km=(5,) * 9, **settings):
    """Two loops and a spur round zone 0. A link of 5 km takes 10 minutes."""
    settings = Settings(**{"model": "service", "dwell_s": 0, "centre": "00", **settings})
    return settled(Problem(web_of(LINKS, km), Demand(1.0 - np.eye(8)), settings))


def kept(problem, zones, starts, days=WORKING_DAYS):
    """A route that keeps today's times."""
    steps = [0, *accumulate(problem.link_min[problem.web.links_of(zones)].tolist())]
    allowed = (True,) * len(zones)
    times = [tuple(start + step for step in steps) for start in starts]
    trips = [Trip(zones, each, each, allowed, allowed, problem.route_km(zones), days) for each in times]
    return Route(zones, "Today", len(trips), trips=trips)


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
            starts = sorted(rng.choice(np.arange(400, 1100, 70), runs, replace=False).tolist())
            routes.append(kept(problem, WALKS[place], starts, days))
        else:
            routes.append(Route(WALKS[place], runs=runs, days=days))
    return problem, routes
