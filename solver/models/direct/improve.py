"""Turn any list of routes into a good valid plan: repair it, fit it to the fleet, then anneal it.

Annealing one region while the other routes stay is a step of large neighbourhood search.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats
from ...candidates.model import packed
from ...kernels.annealing import random_stream
from ...problem.limits import route_violations
from ...problem.route import canonical
from ...web.model import Stops
from .anneal import TOTALS, Chain, Pool, anneal
from .data import Found, ProblemData, unpacked
from .moves import walk_randomly
from .riders import no_calls

HOT, WARM, COLD = 0.1, 0.055, 0.009
"""Temperatures: a hot start forgets the plan, a warm one keeps its outline, and annealing ends cold."""

Slots = list[tuple[Stops, int]]
"""A plan's routes, pinned ones first, each with which of `ProblemData.spare` it is, or -1."""


class Effort(NamedTuple):
    sweeps: int
    """How often each route is varied."""
    temperature: float
    """The loss that is accepted at first, as a share of one route's riders."""


def random_routes(data: ProblemData, count: int, rng: np.random.Generator) -> list[Stops]:
    """Up to `count` candidates met on random walks, which need no ZDD."""
    rules = data.problem.rules
    stops, sizes = np.zeros((count, min(rules.max_stops, 60)), np.int32), np.zeros(count, np.int32)
    stream = random_stream(int(rng.integers(2**63)))
    found = walk_randomly(rules, data.goal.hubs, stops, sizes, stops[0].copy(), stream)
    return unpacked(stops[:found], sizes[:found])


def pool_of(data: ProblemData, candidates: Sequence[Stops]) -> Pool:
    return Pool(*packed([*data.spare, *candidates]), len(data.spare))


def repaired(data: ProblemData, routes: Sequence[Sequence[int]]) -> list[Stops]:
    """Of a plan made for another web or other limits: each route's longest valid stretch."""
    given = [*data.problem.pinned, *data.spare]
    usable = []
    for route in map(canonical, routes):
        if route in given:
            given.remove(route)
            usable.append(route)
            continue
        sizes = range(len(route), 1, -1)
        stretches = (route[first : first + size] for size in sizes for first in range(len(route) - size + 1))
        if longest := next((one for one in stretches if not route_violations(data.problem, one)), None):
            usable.append(canonical(longest))
    return usable


def completed(
    data: ProblemData, routes: Sequence[Stops], pool: Pool, rng: np.random.Generator
) -> Slots | None:
    """Fit any number of allowed routes to the fleet. The pool makes up for too few; None if it cannot."""
    rest = list(routes)
    for route in data.problem.pinned:
        if route in rest:
            rest.remove(route)
    kept: Slots = []
    idle: Slots = []
    for number in rng.permutation(len(data.spare)).tolist():
        route = data.spare[number]
        (kept if route in rest else idle).append((route, number))
        if route in rest:
            rest.remove(route)
    forced = max(0, data.goal.must_keep - len(kept))
    new = [rest[at] for at in rng.permutation(len(rest))]
    if len(pool.sizes) > pool.spare:
        rows = rng.integers(pool.spare, len(pool.sizes), max(0, data.free - len(kept) - len(new)))
        new += unpacked(pool.stops[rows], pool.sizes[rows])
    free = [*kept, *idle[:forced], *((route, -1) for route in new), *idle[forced:]][: data.free]
    return [(route, -1) for route in data.problem.pinned] + free if len(free) == data.free else None


def improved(
    data: ProblemData,
    routes: Sequence[Stops],
    pool: Pool,
    effort: Effort,
    rng: np.random.Generator,
    halt: Bools,
) -> Found | None:
    """The best valid plan met while annealing from these routes."""
    plan = completed(data, routes, pool, rng)
    return None if plan is None else _annealed(data, plan, data.goal.pinned, pool, effort, rng, halt)


def improved_region(
    data: ProblemData,
    routes: Sequence[Stops],
    count: int,
    far_min: Floats,
    pool: Pool,
    effort: Effort,
    rng: np.random.Generator,
    halt: Bools,
) -> Found | None:
    """Anneal only `count` routes of a plan, those whose stops are least far from somewhere."""
    plan = completed(data, routes, pool, rng)
    assert plan is not None  # nosec B101
    pinned, free = plan[: data.goal.pinned], plan[data.goal.pinned :]
    free.sort(key=lambda slot: -remoteness(slot[0], far_min) * rng.uniform(1, 1.2))
    nearby = _overlapping(pool, data.problem.visits(route for route, _ in free[-count:]) > 0)
    return _annealed(data, pinned + free, max(len(pinned), len(plan) - count), nearby, effort, rng, halt)


def remoteness(route: Stops, far_min: Floats) -> float:
    return float(sum(map(far_min.item, route)) / len(route))


def _overlapping(pool: Pool, zones: Bools) -> Pool:
    """Today's routes, and the others that lie mostly in these zones; all if there are none such."""
    inside = (zones[pool.stops] & (np.arange(pool.stops.shape[1]) < pool.sizes[:, None])).sum(axis=1)
    rows = (2 * inside > pool.sizes) | (np.arange(len(inside)) < pool.spare)
    return Pool(pool.stops[rows], pool.sizes[rows], pool.spare) if rows.any() else pool


def _annealed(
    data: ProblemData,
    plan: Slots,
    held: int,
    pool: Pool,
    effort: Effort,
    rng: np.random.Generator,
    halt: Bools,
) -> Found | None:
    """The first `held` routes stay as they are."""
    if not len(pool.sizes):
        return data.evaluated([route for route, _ in plan])
    chain, scale = chain_of(data, plan, rng)
    goal, calls = data.goal._replace(pinned=held), no_calls(len(data.goal.cover), data.route_count)
    hot, cold = effort.temperature * scale, COLD * scale
    anneal(data.problem.rules, data.tiers, goal, pool, calls, chain, effort.sweeps, hot, cold, halt)
    return data.evaluated(unpacked(chain.best_stops, chain.best_sizes))


def chain_of(data: ProblemData, plan: Slots, rng: np.random.Generator) -> tuple[Chain, float]:
    """A new chain, and about how many riders a route has: the scale of temperatures and penalties."""
    routes, zones = [route for route, _ in plan], data.problem.web.zone_count
    riders, route_min, _ = data.figures(routes)
    riders = max(riders, data.tiers.trips.sum() / zones, 1e-6)
    scale, rate = riders / data.route_count, riders / max(route_min, 1e-9)
    # A route on trial may be two routes joined, before it is checked.
    stops, sizes = packed([*routes, (), ()], 2 * zones)
    chain = Chain(
        stops=stops,
        sizes=sizes,
        kept=np.array([number for _, number in plan] + [-1, -1], np.int32),
        clock_min=np.zeros(zones),
        penalties=np.full(zones, scale / 2),
        totals=np.array([(0, 0, rate * data.goal.per_minute, rate, -1)], TOTALS),
        stream=random_stream(int(rng.integers(2**63))),
        best_stops=stops[:-2].copy(),
        best_sizes=sizes[:-2].copy(),
    )
    return chain, float(scale)
