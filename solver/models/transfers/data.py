"""A problem as the annealing kernel takes it, and the choices that shape the search."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...base.arrays import Floats, Ints
from ...candidates.model import packed
from ...problem.limits import keepable
from ...web.model import Stops
from .anneal import ProblemData
from .bounds import Bounds
from .moves import MOVES, Proposals
from .paths import Roads
from .plan_limits import PlanLimits
from .simd import FAR, WIDTH, new_table
from .trip_times import Ticks

UNCONNECTED_DIAMETERS = 0.75
DIAMETERS = 12
"""Ticks are fine enough for a trip to take this many times the longest quickest path before it is FAR."""


@dataclass(frozen=True)
class Parameters:
    """One set of values serves every problem."""

    shift: int = 8
    detour: int = 18
    turn: int = 2
    aim: int = 3
    splice: int = 2
    draw: int = 1
    """How often each move is tried, relative to the others."""
    exchanges: int = 4
    trials_per_zone: float = 1.5
    """Changes tried on one route before the next is opened."""
    screen: float = 1.5


def data_of(bounds: Bounds, parameters: Parameters) -> ProblemData:
    problem = bounds.problem
    today_stops, today_sizes = packed(keepable(problem), problem.web.zone_count)
    max_changes = problem.settings.max_changes
    limits = PlanLimits(
        cover=bounds.cover,
        anchor=bounds.anchor,
        budget_min=float(problem.budget_min),
        max_changes=problem.settings.vehicles if max_changes is None else max_changes,
        pinned=len(problem.pinned),
        today_stops=today_stops,
        today_sizes=today_sizes,
    )
    roads = Roads(
        rules=problem.rules,
        step_min=bounds.by_pair(problem.rules.link_min) + problem.rules.dwell_min,
        toward=np.ascontiguousarray(bounds.toward, np.int32),
        hubs=np.flatnonzero(problem.rules.on_every_route).astype(np.int32),
    )
    return ProblemData(
        roads=roads,
        limits=limits,
        ticks=_ticks(bounds),
        trip_time=problem.settings.objective == "trip-time",
        trials=math.ceil(parameters.trials_per_zone * problem.web.zone_count),
        exchanges=parameters.exchanges,
        screen=float(parameters.screen),
    )


def proposals_of(bounds: Bounds, parameters: Parameters, pool: Sequence[Stops]) -> Proposals:
    moves = np.repeat(np.arange(len(MOVES), dtype=np.int32), [getattr(parameters, move) for move in MOVES])
    return Proposals(
        moves,
        *packed(pool, bounds.problem.web.zone_count),
        shortest=_table(_in_ticks(bounds, bounds.with_change_min()), np.uint16),
        weights=_table(bounds.pair_trips, np.float32),
    )


def unpacked(stops: Ints, sizes: Ints) -> tuple[Stops, ...]:
    return tuple(tuple(row[:size].tolist()) for row, size in zip(stops, sizes.tolist()) if size)


def _ticks(bounds: Bounds) -> Ticks:
    problem, dwell_min = bounds.problem, bounds.rider_dwell_min
    shares = bounds.pair_trips / problem.demand.trips.sum()
    return Ticks(
        step=_in_ticks(bounds, bounds.by_pair(problem.link_min) + dwell_min),
        boarding=int(_in_ticks(bounds, np.array(problem.settings.transfer_min - dwell_min))),
        unconnected=int(_in_ticks(bounds, np.array(UNCONNECTED_DIAMETERS * _diameter_min(bounds)))),
        weights=_table(shares / _ticks_per_min(bounds), np.float32),
        transfer_min=float(problem.settings.transfer_min),
    )


def _diameter_min(bounds: Bounds) -> float:
    return float(bounds.rider_min[np.isfinite(bounds.rider_min)].max() + bounds.problem.settings.transfer_min)


def _ticks_per_min(bounds: Bounds) -> float:
    problem = bounds.problem
    legs = np.sort(problem.link_min[problem.usable])[::-1] + problem.settings.transfer_min
    longest = min(legs[: problem.web.zone_count].sum(), DIAMETERS * _diameter_min(bounds) + 2 * legs[0])
    return whole_if_many((FAR - WIDTH) / max(longest, 1e-6))


def whole_if_many(ticks_per_min: float) -> float:
    """A whole number keeps whole minutes exact."""
    return float(math.floor(ticks_per_min) if ticks_per_min > 10 else ticks_per_min)


def _in_ticks(bounds: Bounds, minutes: Floats) -> Ints:
    return np.minimum(np.rint(minutes * _ticks_per_min(bounds)), FAR).astype(np.uint16)


def _table(by_pair: Floats, dtype: type) -> Floats:
    zones = len(by_pair)
    table = new_table(-(-zones // WIDTH), zones, dtype)
    for block, rows in enumerate(table):
        columns = by_pair[:, block * WIDTH : (block + 1) * WIDTH]
        rows[:, : columns.shape[1]] = columns
    return table
