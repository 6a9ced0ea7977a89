"""Turn any list of routes into a good valid plan: make it fit the fleet and the rules, then anneal it."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Ints
from ...candidates.model import packed
from ...problem.limits import route_violations
from ...problem.route import canonical
from ...web.model import Stops
from .anneal import TOTALS, Pool, Walk, anneal
from .moves import wander
from .riders import empty_fleet
from .task import Found, Task, unpacked

HOT, WARM, COLD = 0.12, 0.05, 0.015
"""Heats: one that forgets the plan, one that keeps its outline, and the one at which annealing ends."""

Crewed = list[tuple[Stops, int]]
"""A route for each vehicle, pinned ones first, with which of `Task.spare` it is, or -1."""


class Effort(NamedTuple):
    sweeps: int
    """How often each vehicle's route is varied."""
    heat: float
    """The loss that is accepted at first, as a share of one vehicle's riders."""


def dice_of(rng: np.random.Generator) -> Ints:
    return rng.integers(2**63, size=1, dtype=np.uint64)


def wandered(task: Task, count: int, rng: np.random.Generator) -> list[Stops]:
    """Up to `count` candidates met on random walks, which need no ZDD."""
    rules = task.problem.rules
    stops, sizes = np.zeros((count, min(rules.max_stops, 60)), np.int32), np.zeros(count, np.int32)
    found = wander(rules, task.goal.hubs, stops, sizes, stops[0].copy(), dice_of(rng))
    return unpacked(stops[:found], sizes[:found])


def pool_of(task: Task, candidates: Sequence[Stops]) -> Pool:
    return Pool(*packed([*task.spare, *candidates]), len(task.spare))


def longest_candidate(task: Task, route: Stops) -> Stops | None:
    """The stretch of a route with most stops that keeps every limit."""
    for size in range(len(route), 1, -1):
        for first in range(len(route) - size + 1):
            if not route_violations(task.problem, route[first : first + size]):
                return canonical(route[first : first + size])
    return None


def mended(task: Task, routes: Sequence[Sequence[int]]) -> list[Stops]:
    """What may be used of a plan that was made for another web, or within other limits."""
    given = [*task.problem.pinned, *task.spare]
    usable = []
    for route in map(canonical, routes):
        if route in given:
            given.remove(route)
            usable.append(route)
        elif stretch := longest_candidate(task, route):
            usable.append(stretch)
    return usable


def crewed(task: Task, routes: Sequence[Stops], pool: Pool, rng: np.random.Generator) -> Crewed | None:
    """Fit any number of allowed routes to the fleet. The pool makes up for too few; None if it cannot."""
    rest = list(routes)
    for route in task.problem.pinned:
        if route in rest:
            rest.remove(route)
    kept: Crewed = []
    idle: Crewed = []
    for number in rng.permutation(len(task.spare)).tolist():
        route = task.spare[number]
        (kept if route in rest else idle).append((route, number))
        if route in rest:
            rest.remove(route)
    forced = max(0, task.goal.must_keep - len(kept))
    new = [rest[at] for at in rng.permutation(len(rest))]
    if len(pool.sizes) > pool.spare:
        rows = rng.integers(pool.spare, len(pool.sizes), max(0, task.free - len(kept) - len(new)))
        new += unpacked(pool.stops[rows], pool.sizes[rows])
    free = [*kept, *idle[:forced], *((route, -1) for route in new), *idle[forced:]][: task.free]
    return [(route, -1) for route in task.problem.pinned] + free if len(free) == task.free else None


def improved(
    task: Task, routes: Sequence[Stops], pool: Pool, effort: Effort, rng: np.random.Generator, halt: Bools
) -> Found | None:
    """The best valid plan met while annealing from these routes."""
    plan = crewed(task, routes, pool, rng)
    return None if plan is None else _annealed(task, plan, task.goal.pinned, pool, effort, rng, halt)


def reworked(
    task: Task,
    routes: Sequence[Stops],
    vehicles: int,
    pool: Pool,
    effort: Effort,
    rng: np.random.Generator,
    halt: Bools,
) -> Found | None:
    """Anneal only so many vehicles of a plan, those nearest to one or two random zones."""
    plan = crewed(task, routes, pool, rng)
    assert plan is not None
    pinned, free = plan[: task.goal.pinned], plan[task.goal.pinned :]
    centres = rng.integers(task.problem.web.zone_count, size=1 + (rng.random() < 0.3))
    far_min = task.quickest_min[centres].min(axis=0)
    free.sort(key=lambda entry: -far_min[list(entry[0])].min() * rng.uniform(1, 1.5) - rng.uniform(0, 5))
    nearby = _overlapping(pool, task.problem.visits(route for route, _ in free[-vehicles:]) > 0)
    return _annealed(task, pinned + free, max(len(pinned), len(plan) - vehicles), nearby, effort, rng, halt)


def _overlapping(pool: Pool, zones: Bools) -> Pool:
    """Today's routes, and the others that lie mostly in these zones; all if there are none such."""
    inside = (zones[pool.stops] & (np.arange(pool.stops.shape[1]) < pool.sizes[:, None])).sum(axis=1)
    rows = (2 * inside > pool.sizes) | (np.arange(len(inside)) < pool.spare)
    return Pool(pool.stops[rows], pool.sizes[rows], pool.spare) if rows.any() else pool


def _annealed(
    task: Task, plan: Crewed, held: int, pool: Pool, effort: Effort, rng: np.random.Generator, halt: Bools
) -> Found | None:
    """The first `held` vehicles stay as they are."""
    if not len(pool.sizes):
        return task.judged([route for route, _ in plan])
    walk, scale = walk_of(task, plan, rng)
    goal, fleet = task.goal._replace(pinned=held), empty_fleet(len(task.goal.cover), task.vehicles)
    anneal(
        task.problem.rules,
        task.layers,
        goal,
        pool,
        fleet,
        walk,
        effort.sweeps,
        effort.heat * scale,
        COLD * scale,
        halt,
    )
    return task.judged(unpacked(walk.best_stops, walk.best_sizes))


def walk_of(task: Task, plan: Crewed, rng: np.random.Generator) -> tuple[Walk, float]:
    """The start of a walk, and about how many riders a vehicle has: the scale of heats and fines."""
    routes, zones = [route for route, _ in plan], task.problem.web.zone_count
    riders, route_min, _ = task.figures(routes)
    riders = max(riders, task.layers.trips.sum() / zones, 1e-6)
    scale, rate = riders / task.vehicles, riders / max(route_min, 1e-9)
    # A route on trial may be two routes joined, before it is checked.
    stops, sizes = packed([*routes, (), ()], 2 * zones)
    walk = Walk(
        stops=stops,
        sizes=sizes,
        kept=np.array([number for _, number in plan] + [-1, -1], np.int32),
        clock_min=np.zeros(zones),
        fines=np.full(zones, scale / 2),
        totals=np.array([(0, 0, rate * task.goal.per_minute, rate, -1)], TOTALS),
        dice=dice_of(rng),
        best_stops=stops[:-2].copy(),
        best_sizes=sizes[:-2].copy(),
    )
    return walk, float(scale)
