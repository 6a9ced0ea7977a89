"""Find sets of zones that the relaxation covers more cheaply than any plan can.

Three half vehicles cover three zones if each passes two of them, but a plan needs two whole ones. In general,
let a route count half of its stops in a set, rounded up. If the set asks for an odd number of visits, every
plan then counts half of them, rounded up as well: a zero-half cut.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...web.model import Stops
from .data import ProblemData

LARGEST = 7
SETS_A_ZONE = 6
BROKEN = 0.95


def odd_sets(data: ProblemData, used: Sequence[tuple[Stops, float]]) -> list[Stops]:
    """The sets whose cuts this solution breaks most.

    A cut is broken if the vehicles with an odd number of stops in the set, and its spare visits, are under 1.
    A set grows from each two zones that share a route, by whichever zone keeps that sum lowest.
    """
    cover, copies = data.goal.cover, np.array([vehicles for _, vehicles in used])
    calls = np.array([data.problem.visits([route]) for route, _ in used], bool).reshape(-1, len(cover)).T
    spare, split = calls @ copies - cover, np.minimum(copies % 1, -copies % 1) > 1e-6
    zones = np.flatnonzero((cover % 2 == 1) & (spare < 0.5) & calls[:, split].any(axis=1))
    calls, spare = calls[zones], spare[zones]
    sets = np.argwhere(np.triu((calls * copies) @ calls.T > 0.1, 1))
    sets = sets[(calls[sets[:, 0]] != calls[sets[:, 1]]).any(axis=1)]
    found: dict[Stops, float] = {}
    for size in range(3, LARGEST + 1 if len(sets) else 0):
        odd, each = calls[sets].sum(axis=1) % 2 * copies, np.arange(len(sets))
        shared = odd @ calls.T
        vehicles = odd.sum(axis=1, keepdims=True) + calls @ copies - 2 * shared
        # Sums are rounded, so that the order in which they were taken cannot decide a tie.
        sums = (vehicles + spare + spare[sets].sum(axis=1, keepdims=True)).round(6)
        sums[(shared < 1e-6) | ((vehicles < 1e-6) & (size % 2 == 0))] = sums[each[:, None], sets] = np.inf
        sets, lowest = np.column_stack([sets, sums.argmin(axis=1)]), sums.min(axis=1)
        if size % 2:
            for one in np.flatnonzero(lowest < BROKEN):
                found[tuple(sorted(zones[sets[one]].tolist()))] = lowest[one] + size / 100
        sets = sets[np.isfinite(lowest)]
    kept, taken = [], np.zeros(len(cover), int)
    for members in sorted(found, key=found.__getitem__):
        if taken[list(members)].max() < SETS_A_ZONE:
            kept.append(members)
            taken[list(members)] += 1
    return kept
