"""Choose few sites that bring most residents within a walk of one."""

from __future__ import annotations

import heapq

import numpy as np
from scipy.sparse import csr_matrix
from scipy.spatial import KDTree

from ..base.arrays import Floats, Ints
from ..base.monitor import Monitor, stop_if_cancelled

_ENOUGH = 0.99
"""The share of the residents at which no more stops are added."""
_LEAST_PEOPLE, _LEAST_SHARE = 3.0, 0.0002
"""A stop must bring this many more people within reach, and this share of all."""
_LOST_AT_REACH = 0.4
"""How much less a stop is worth at the end of the walk than at the door."""
_MOVING_ROUNDS = 3
_GRID_M = 100.0
_MOST_HOMES = 30_000


def grid_near(homes_m: Floats, reach_m: float) -> Floats:
    """The points of a grid that lie within reach of a home."""
    step_m = min(_GRID_M, reach_m / 3)
    cells = np.unique(np.round(homes_m / step_m).astype(np.int64), axis=0)
    shifts = np.arange(-int(reach_m / step_m), int(reach_m / step_m) + 1)
    for axis in np.eye(2, dtype=np.int64):
        wider = (cells[:, None] + shifts[:, None] * axis).reshape(-1, 2).astype(float)
        cells = np.unique(wider.view(complex)).view(float).reshape(-1, 2).astype(np.int64)
    return cells * step_m


def choose_sites(
    sites_m: Floats,
    merit: Floats,
    homes_m: Floats,
    people: Floats,
    fixed_m: Floats,
    reach_m: float,
    most: int,
    monitor: Monitor,
) -> Ints:
    """The sites to add to the `fixed` stops, the most useful first. `merit` scales what a site is worth.

    Each in turn reaches the most people who had no stop. Then each moves to where it serves best.
    """
    homes_m, people = _pooled(homes_m, people)
    # Another projection must not put a home that was just within reach just beyond it.
    worth, given = (_worth(one, homes_m, 0.99 * reach_m) for one in (sites_m, fixed_m))
    served = given.max(axis=0).toarray().ravel() if len(fixed_m) else np.zeros(len(people))
    chosen = _greedy(worth, merit, people * (served == 0), people.sum(), most)
    for _ in range(_MOVING_ROUNDS):
        stop_if_cancelled(monitor)
        chosen = _moved(worth, merit, people, served, chosen)
    return np.array(chosen, int)


def _pooled(homes_m: Floats, people: Floats) -> tuple[Floats, Floats]:
    """A layer of buildings has more points than the choice needs."""
    if len(people) <= _MOST_HOMES:
        return homes_m, people
    cell = np.unique(homes_m // _GRID_M, axis=0, return_inverse=True)[1].ravel()
    total = np.bincount(cell, people)
    return np.column_stack([np.bincount(cell, people * axis) / total for axis in homes_m.T]), total


def _worth(sites_m: Floats, homes_m: Floats, reach_m: float) -> csr_matrix:
    near = KDTree(sites_m).sparse_distance_matrix(KDTree(homes_m), reach_m, output_type="ndarray")
    worth = 1 - _LOST_AT_REACH * near["v"] / reach_m
    return csr_matrix((worth, (near["i"], near["j"])), (len(sites_m), len(homes_m)))


def _row(matrix: csr_matrix, row: int) -> tuple[Ints, Floats]:
    span = slice(matrix.indptr[row], matrix.indptr[row + 1])
    return matrix.indices[span], matrix.data[span]


def _greedy(worth: csr_matrix, merit: Floats, waiting: Floats, everyone: float, most: int) -> list[int]:
    """A site's gain only falls as others are chosen, so it is worked out again only when it comes first."""
    least = min(max(_LEAST_PEOPLE, _LEAST_SHARE * everyone), everyone / 100)
    queue = [(-gain, site) for site, gain in enumerate((merit * (worth @ waiting)).tolist()) if gain > 0]
    heapq.heapify(queue)
    chosen: list[int] = []
    left = waiting.sum()
    while queue and len(chosen) < most and left > (1 - _ENOUGH) * everyone:
        site = heapq.heappop(queue)[1]
        homes, value = _row(worth, site)
        if (reached := waiting[homes].sum()) < least:
            continue
        gain = merit[site] * (value @ waiting[homes])
        if queue and gain < -queue[0][0]:
            heapq.heappush(queue, (-gain, site))
            continue
        chosen.append(site)
        left -= reached
        waiting[homes] = 0
    return chosen


def _moved(worth: csr_matrix, merit: Floats, people: Floats, served: Floats, chosen: list[int]) -> list[int]:
    """Each site moves without leaving anyone out of reach, and goes if nobody depends on it."""
    by_home, is_open = worth.T.tocsr(), np.zeros(worth.shape[0], bool)
    is_open[chosen] = True
    count = np.bincount(worth[chosen].indices, minlength=len(people)) + (served > 0)
    kept = []
    for site in reversed(chosen):
        homes = _row(worth, site)[0]
        count[homes] -= 1
        is_open[site] = False
        if not len(own := homes[count[homes] == 0]):
            continue
        others = np.flatnonzero(np.bincount(by_home[own].indices) == len(own))
        near = np.unique(worth[others].indices)
        best = by_home[near].multiply(is_open).max(axis=1).toarray().ravel()
        gain = np.maximum(0, worth[others][:, near].toarray() - np.maximum(best, served[near])) @ people[near]
        kept.append(int(others[np.argmax(merit[others] * gain)]))
        count[_row(worth, kept[-1])[0]] += 1
        is_open[kept[-1]] = True
    return kept[::-1]
