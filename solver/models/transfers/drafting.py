"""A problem as the drafting kernel takes it, and whether a draft suits it."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...base.arrays import Floats, Ints
from ...web.model import Stops
from .bounds import Bounds
from .data import whole_if_many
from .draft import DraftData
from .draft_moves import WAYS, Guides
from .paths import Roads
from .rides import LATEST, Rides
from .simd import WIDTH, padded

UNSEEN = 0.06
"""The share of a plan's distance from the bound that slow changes may make up. At 0.2, drafts do harm."""
ZONES = range(26, 1001)
"""A smaller town is settled in a second or so without drafts. A larger one's tables would take over 60 MB."""
LINK_BONUS = 0.02
"""Those who change need the links of their quickest paths too, so this share of them counts for each."""
STRAY = 0.25
"""In mean links. A step that is so much further out of the way is e times less likely in a detour."""


def suits_drafts(bounds: Bounds, routes: Sequence[Stops], objective: float) -> bool:
    """Whether a draft would see nearly all that this good plan loses, and would ignore no limit on it."""
    problem, dwell_min = bounds.problem, bounds.rider_dwell_min
    unbound = math.isinf(problem.budget_min) and problem.settings.max_changes is None
    if problem.settings.objective != "trip-time" or not unbound or problem.web.zone_count not in ZONES:
        return False
    minutes = bounds.with_change_min()
    for route in routes:
        clock_min = np.append(0, np.cumsum(problem.link_min[problem.web.links_of(route)] + dwell_min))
        pairs = np.ix_(route, route)
        minutes[pairs] = np.minimum(minutes[pairs], abs(clock_min[:, None] - clock_min))
    trips = problem.demand.trips
    seen_min = trips[trips > 0] @ minutes[trips > 0] / trips.sum() - dwell_min
    return bool(objective - seen_min < UNSEEN * (objective - bounds.least_trip_min))


def draft_data_of(bounds: Bounds, roads: Roads, lent: Sequence[Stops]) -> DraftData:
    rules = roads.rules
    unmeasured = rules.min_km <= 0 and math.isinf(min(rules.max_km, rules.max_min))
    by_stops_alone = bool(unmeasured and rules.starts.all() and rules.ends.all() and not len(roads.hubs))
    guides = guides_of(_ways(bounds), lent)
    return DraftData(roads, _rides(bounds), guides, len(bounds.problem.pinned), by_stops_alone)


def guides_of(ways: Ints, routes: Sequence[Stops]) -> Guides:
    there = np.array([-1, *(zone for route in routes for zone in (*route, -1))], np.int32)
    lent = np.append(there, there[::-1])
    places = np.argsort(lent, kind="stable")
    return Guides(ways, lent, np.searchsorted(lent[places], np.arange(len(ways) + 1)), places)


def _rides(bounds: Bounds) -> Rides:
    problem, dwell_min = bounds.problem, bounds.rider_dwell_min
    step_min = bounds.by_pair(problem.link_min) + dwell_min
    change_min = problem.settings.transfer_min - dwell_min
    longest_min = np.sort(problem.link_min[problem.usable] + dwell_min)[-problem.rules.max_stops :].sum()
    per_min = whole_if_many(LATEST / (longest_min + change_min + 1e-6))
    trips = bounds.pair_trips + LINK_BONUS * _link_trips(bounds)
    for table in (step_min, trips):
        np.fill_diagonal(table, 0)
    # No ride saves more than a change costs, and a tick of rounding for each stop.
    most_ticks = change_min * per_min + problem.rules.max_stops
    in_one_sum = padded(trips, np.float64).reshape(-1, WIDTH // 2, 2).sum(axis=(0, 2)).max()
    per_trip = min((2**15 - 1) / trips.max(), 2**31 / most_ticks / in_one_sum)
    step, with_change = (
        padded(np.minimum(np.rint(minutes * per_min), LATEST))
        for minutes in (step_min, bounds.with_change_min())
    )
    unit_min = float(1 / (per_min * per_trip * problem.demand.trips.sum()))
    return Rides(step, with_change, padded(np.rint(trips * per_trip)), unit_min)


def _ways(bounds: Bounds) -> Ints:
    problem, zones = bounds.problem, len(bounds.toward)
    rules, ways = problem.rules, np.zeros((zones, zones, WAYS), np.uint16)
    step_min, left_min = rules.link_min + bounds.rider_dwell_min, np.nan_to_num(bounds.rider_min, posinf=0)
    stray_min, rng = STRAY * step_min[problem.usable].mean() + 1e-9, np.random.default_rng(0)
    for zone in np.flatnonzero(np.diff(rules.first)):
        arcs = slice(*rules.first[zone : zone + 2])
        minutes = left_min[:, rules.neighbour[arcs]] + step_min[rules.neighbour_link[arcs]]
        chances = np.exp((minutes.min(axis=1, keepdims=True) - minutes) / stray_min).cumsum(axis=1)
        # Systematic sampling, so that a neighbour with a small chance is among the ways to some goals.
        marks = (np.arange(WAYS) + rng.random((zones, 1))) / WAYS * chances[:, -1:]
        ways[:, zone] = rules.neighbour[arcs][(chances[:, None] < marks[..., None]).sum(axis=2)]
    return ways


def _link_trips(bounds: Bounds) -> Floats:
    """By pair of zones, the trips whose quickest path takes the link between them."""
    trips, zones = bounds.problem.demand.trips.copy(), np.arange(len(bounds.toward))
    loads = np.zeros_like(trips)
    for farthest in np.argsort(-bounds.rider_min, axis=1).T:
        nearer = bounds.toward[zones, farthest]
        origins = zones[nearer >= 0]
        passing = trips[origins, farthest[origins]]
        trips[origins, nearer[origins]] += passing
        np.add.at(loads, (nearer[origins], farthest[origins]), passing)
    return loads + loads.T
