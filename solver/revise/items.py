"""Part a revision into items. Each can be made alone, and so can all that come after it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import combinations, islice, product

import numpy as np

from ..operation.driving import NONE
from ..timetabler import moves
from ..timetabler.anneal import scored
from ..timetabler.crews import DUTY, KM, MINUTES
from ..timetabler.space import DRIVER, State
from .aims import Aims

_MOST_TOGETHER, _MOST_TRIALS, _RESHUFFLES = 5, 200, 300


def items_of(aims: Aims, state: State) -> list[list[int]]:
    """The changed units. Items that keep the budget alone come first; then the rest may share it."""
    ground, space = aims.ground, aims.ground.space
    chain, left, limits = aims.chain(state), ground.changed_units(state), aims.goal.limits.copy()
    goal = aims.goal._replace(limits=limits, floors=aims.own_floors, mix=moves.mix_of({moves.RESHUFFLE: 1}))
    harm = np.zeros(2)
    for end in (space.today, state):
        scored(space, goal, ground.router, chain, end)
        harm, limits[:] = np.maximum(harm, chain.rank[1:3]), np.maximum(limits, chain.score.crews)

    def works(units: Sequence[int]) -> bool:
        own, trial = np.isin(space.first, units), space.today.copy()
        trial.start_min[own], trial.table[:DRIVER, own] = state.start_min[own], state.table[:DRIVER, own]
        if 2 * len(units) > len(changed):
            trial.table[DRIVER:], trial.fetch[:] = state.table[DRIVER:], state.fetch
        trial.table[DRIVER:, np.isin(space.first, changed) & (own != (2 * len(units) > len(changed)))] = NONE
        scored(space, goal, ground.router, chain, trial)
        hopeless = (chain.score.crews[:, MINUTES] > limits[:, MINUTES] + 90).any() or (
            chain.rank[1:3] > harm
        ).any()
        if chain.rank[0] and not hopeless:
            scored(space, goal, ground.router, chain, chain.state, _RESHUFFLES)
        return not chain.rank[0] and not hopeless

    changed, found = [*left], []
    for shared, size in product((False, True), range(1, _MOST_TOGETHER + 1)):
        limits[:, [DUTY, MINUTES, KM] * shared] = np.inf
        for units in islice(_neighbours_first(aims, state, [*left], size), _MOST_TRIALS // size):
            rest = [unit for unit in left if unit not in units]
            if len(rest) + size == len(left) > size and works(units) and works(rest):
                found.append(list(units))
                left = rest
    return [*found, *[left] * bool(left)]


def _neighbours_first(aims: Aims, state: State, units: Sequence[int], size: int) -> Iterator[tuple[int, ...]]:
    """Units that are near each other in time, and of one route, are the likeliest to belong together."""
    edits = [aims.ground.edits_of(state, [unit]) for unit in units]
    trips = [[trip for edit in own for trip in edit if trip] for own in edits]
    routes = aims.ground.brief.start.route_of

    def apart(first: int, second: int) -> float:
        return min(
            abs(a.start_min - b.start_min)
            + 120 * (routes[a.route_id] != routes[b.route_id])
            + 600 * (a.service_id != b.service_id)
            for a in trips[first]
            for b in trips[second]
        )

    between = np.array([[apart(a, b) for a in range(len(units))] for b in range(len(units))])
    near = (np.argsort(row, kind="stable")[: size + 6].tolist() for row in between)
    sets = {tuple(sorted((own[0], *more))) for own in near for more in combinations(own[1:], size - 1)}
    sets |= {(one,) for one in range(len(units)) if size == 1}
    for chosen in sorted(sets, key=lambda own: (between[np.ix_(own, own)].sum(), own)):
        yield tuple(units[one] for one in chosen)
