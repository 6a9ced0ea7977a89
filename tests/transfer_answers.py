"""Answers for the transfers model by plain methods that share no code with the solver."""

import math

import numpy as np
from towns import all_routes, random_problem, rides_of, valid_plans


def transfers_problem(seed, zones=6, extra_links=3, **settings):
    defaults = {"model": "transfers", "min_km": None, "max_km": None}
    return random_problem(seed, zones, extra_links, **{**defaults, **settings})


def leg_table(problem, route):
    """Minutes for one ride and one change between every two zones."""
    legs = np.full(problem.demand.trips.shape, math.inf)
    np.fill_diagonal(legs, 0)
    for pair, minutes in rides_of(problem, route).items():
        legs[pair] = minutes + problem.settings.transfer_min
    return legs


def plain_times(problem, tables):
    """Trip times by Floyd and Warshall, from the `leg_table` of each route."""
    times = np.minimum.reduce(tables)
    for via in range(len(times)):
        times = np.minimum(times, times[:, [via]] + times[[via]])
    return times - problem.settings.transfer_min


def plain_mean_trip(problem, tables):
    trips = problem.demand.trips
    return float(trips[trips > 0] @ plain_times(problem, tables)[trips > 0] / trips.sum())


def best_transfers(problem):
    """The optimum over every plan of candidates, or None if none is valid."""
    tables = {route: leg_table(problem, route) for route in all_routes(problem)}
    values = []
    for plan, minutes in valid_plans(problem):
        mean_trip = plain_mean_trip(problem, [tables[route] for route in plan])
        if mean_trip < math.inf:
            values.append(minutes if problem.settings.objective == "route-time" else mean_trip)
    return min(values, default=None)
