"""What the search seeks, and how a timetable is scored for residents."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..journeys.router import Router
from ..journeys.scan import Day, Ease, Network, Rides, Undo, judge, rejudge
from ..kernels.compiling import inlined, kernel
from ..operation.driving import NONE
from ..timetable.through import STRAIGHT_ON_MIN
from .crews import FIGURES
from .moves import ROUND_MIN
from .space import PATTERN, SERVICE, Space, State, arrival_min, differs, last_of, runs

CHANGES, MISSED, OUTSIDE, HARM = range(FIGURES, FIGURES + 4)
"""The limits after a crew's: on changes, on appointments to be kept, on the day's hours, and on harm."""
LIMITS = FIGURES + 4
EASE, SHORTFALL, RISK, WORSE, CUT = range(5)
"""A kind of day's figures. RISK is the share of people who lose on outings that are only guarded."""
_BUNCHED_MIN, _RISK_EASE, _HARM_STEP = 12, 0.03, 0.003
_TOGETHER = 1.0
"""The cost of two planned runs of a route that leave at once."""


class Weights(NamedTuple):
    """What each thing costs, against the ease that `Goal.wanted` gives."""

    change: float = 0.0
    pattern: float = 0.0
    """Each different one beyond `todays_patterns`. To do away with an odd trip is no gain in itself."""
    todays_patterns: int = 0
    uneven: float = 0.0
    odd_minute: float = 0.0
    """A changed departure that is not on a multiple of five minutes."""
    new_minute: float = 0.0
    """Each different minute past the hour at which a pattern leaves."""
    risk: float = 0.0
    stranded: float = 0.0
    """How many times as much again it costs to be cut off from an outing that is only guarded."""
    worse: float = 0.0
    cut: float = 0.0
    trades: bool = False
    """Whether the best state may have more harm than another, for enough ease."""
    hope: float = np.inf
    """The most that a move is thought to gain for residents. A dearer one is not routed."""


class Floors(NamedTuple):
    """By kind of day, home, and outing or else place: the ease that it should not fall below."""

    worse: Floats
    cut: Floats
    risk: Floats
    people: Floats
    """By home: its share of the residents, and never 0."""
    served: Bools
    """By kind of day and node: whether some bus must call."""


class Appointments(NamedTuple):
    """A pattern has `windows[first[it]:first[it + 1]]`: an aim, and the first and last start for it."""

    first: Ints
    windows: Ints
    worth: Floats
    """By aim."""
    needed: Bools
    """By kind of day and aim."""


class Goal(NamedTuple):
    weights: Weights
    wanted: Floats
    """By home and place: what its ease counts for. Empty if nobody is routed."""
    share: Floats
    """Of each kind of day."""
    floors: Floors
    appointments: Appointments
    limits: Floats
    """Shape (crews, FIGURES), like what each figure costs."""
    costs: Floats
    most_changes: int
    useful: tuple[float, float]
    """The hours over which each route would be spread if it ran alone."""
    mix: Floats
    pushing: float
    """The share of the moves for which other trips make room."""


class Desk(NamedTuple):
    """What the residents' side is worked out in."""

    rides: Rides
    eases: Ease
    """Each of its arrays has a first axis for the kinds of day."""
    pattern: Ints
    order: Ints
    tally: Ints
    """Shape (4, the most of patterns, nodes and aims)."""


def no_floors(kinds: int) -> Floors:
    none = np.zeros((kinds, 0, 0), np.float32)
    return Floors(none, none, none, np.zeros(0), np.zeros((kinds, 0), bool))


def wanted_of(router: Router, shares: Floats) -> Floats:
    """`shares` are by home and place."""
    return np.pad(shares, ((0, 0), (0, len(router.network.place_share) - shares.shape[1]))).ravel()


def desk_for(space: Space, goal: Goal, router: Router) -> Desk:
    side, slots = router.network.sides[0], len(space.first)
    longest = np.where(
        space.free & (len(space.patterns.altered) + space.spares > 0),
        np.diff(side.first).argmax(),
        space.today.table[PATTERN],
    )
    rides, ease = router.room(Day(longest, space.today.start_min, space.run[0]))
    stacked = [np.repeat(array[None], len(goal.share), axis=0) for array in (*ease[:-1], *ease.undo)]
    width = max(len(side.first), len(side.first_change), len(goal.appointments.worth))
    eases = Ease._make((*stacked[:4], Undo._make(stacked[4:])))
    return Desk(rides, eases, np.zeros(slots, np.int64), space.units.copy(), np.zeros((4, width), np.int64))


@inlined
def ease_on(desk: Desk, kind: int) -> Ease:
    every, undo = desk.eases, desk.eases.undo
    own = Undo(
        undo.homes[kind],
        undo.nodes[kind],
        undo.cells[kind],
        undo.met[kind],
        undo.by_outing[kind],
        undo.by_place[kind],
    )
    return Ease(every.by_outing[kind], every.by_place[kind], every.met[kind], every.row[kind], own)


@inlined
def runs_on(space: Space, state: State, kind: int, slot: int) -> bool:
    return runs(state, slot) and space.runs_on[state.table[SERVICE, slot], kind]


@kernel
def serve(
    space: Space,
    goal: Goal,
    network: Network,
    state: State,
    desk: Desk,
    kind: int,
    figures: Floats,
    first_min: float,
    last_min: float,
) -> None:
    """Update a kind of day's figures for the changes between two times, or anew if those are endless."""
    for slot in range(len(desk.pattern)):
        desk.pattern[slot] = state.table[PATTERN, slot] if runs_on(space, state, kind, slot) else NONE
    day, ease, anew = (
        Day(desk.pattern, state.start_min, space.run[kind]),
        ease_on(desk, kind),
        np.isinf(first_min),
    )
    width = len(network.place_share)
    if anew:
        judge(network, day, desk.rides, ease)
        figures[:] = 0
    else:
        rejudge(network, day, desk.rides, ease, first_min, last_min)
    for home in range(len(ease.by_outing)):
        if anew or ease.undo.homes[home]:
            _count(
                goal,
                kind,
                home,
                ease.by_outing[home],
                ease.by_place[width * home : width * (home + 1)],
                figures,
                1,
            )
        if not anew and ease.undo.homes[home]:
            _count(
                goal,
                kind,
                home,
                ease.undo.by_outing[home],
                ease.undo.by_place[width * home : width * (home + 1)],
                figures,
                -1,
            )


@inlined
def _count(
    goal: Goal, kind: int, home: int, by_outing: Floats, by_place: Floats, figures: Floats, sign: int
) -> None:
    for place in range(len(by_place)):
        figures[EASE] += sign * goal.wanted[home * len(by_place) + place] * by_place[place]
    floors, shortfall, risk, cut, stranded = goal.floors, 0.0, 0.0, False, False
    for margin in range(floors.worse.shape[2]):
        value = by_outing[margin] if margin < len(by_outing) else by_place[margin - len(by_outing)]
        if value < floors.risk[kind, home, margin]:
            risk += (floors.risk[kind, home, margin] - value) / _RISK_EASE
            if value < floors.cut[kind, home, margin]:
                counts = floors.worse[kind, home, margin] > 0
                cut, stranded = cut or counts, stranded or not counts
        if value < floors.worse[kind, home, margin]:
            shortfall += floors.worse[kind, home, margin] - value + _HARM_STEP
    if risk:
        people = sign * floors.people[home]
        figures[SHORTFALL] += shortfall * (people + sign / len(floors.people))
        figures[RISK] += people * (min(risk, 1.0) + goal.weights.stranded * stranded)
        figures[WORSE] += people * (shortfall > 0)
        figures[CUT] += people * cut


@inlined
def serving_cost(goal: Goal, kind: int, figures: Floats, prices: Floats) -> float:
    """Harm counts on every kind of day, also on one that has no share."""
    weights = goal.weights
    harm = prices[HARM] * figures[SHORTFALL] + weights.worse * figures[WORSE] + weights.cut * figures[CUT]
    return harm + (goal.share[kind] + 0.05) * weights.risk * figures[RISK] - goal.share[kind] * figures[EASE]


@kernel
def is_sensible(space: Space, state: State, unit: int) -> bool:
    """Whether a unit is within its leeway, and keeps clear of the other trips of its days."""
    if not space.bound[unit] or not differs(space, state, space.today, unit):
        return True
    if space.leeway_min[unit] < np.inf:
        same = abs(state.start_min[unit] - space.today.start_min[unit]) <= space.leeway_min[unit]
        for slot in range(unit, space.end[unit]):
            same &= state.table[PATTERN, slot] == space.today.table[PATTERN, slot]
        if not same:
            return False
    for slot in range(unit, last_of(space, state, unit) + runs(state, unit)):
        for other in range(len(space.first)):
            if runs(state, other) and space.first[other] != unit and _crowds(space, state, slot, other):
                own, others = state.table[SERVICE, slot], state.table[SERVICE, other]
                for crew in range(len(space.drivers)):
                    if space.driven_by[own, crew] and space.driven_by[others, crew]:
                        return False
    return True


@inlined
def _crowds(space: Space, state: State, slot: int, other: int) -> bool:
    """Whether one leaves on the heels of its like, or so soon after the other's end as to seem one bus."""
    patterns, one, two = space.patterns, state.table[PATTERN, slot], state.table[PATTERN, other]
    later = state.start_min[other] - state.start_min[slot]
    if patterns.line[one] == patterns.line[two] and abs(later) < _BUNCHED_MIN:
        return True
    if 0 <= later - patterns.minutes[one] < STRAIGHT_ON_MIN:
        return patterns.destination[one] == patterns.origin[two]
    return (
        0 <= -later - patterns.minutes[two] < STRAIGHT_ON_MIN
        and patterns.destination[two] == patterns.origin[one]
    )


@kernel
def serves_all(space: Space, goal: Goal, network: Network, state: State, desk: Desk, kind: int) -> bool:
    side, called, seen = network.sides[0], desk.tally[0], desk.tally[1]
    called[: goal.floors.served.shape[1]], seen[: len(side.first)] = 0, 0
    for slot in range(len(space.first)):
        pattern = state.table[PATTERN, slot]
        if runs_on(space, state, kind, slot) and not seen[pattern]:
            seen[pattern] = 1
            for call in range(side.first[pattern], side.first[pattern + 1]):
                called[side.node[call]] |= side.boards[call] + 2 * side.alights[call]
    whole = True
    for node in range(goal.floors.served.shape[1]):
        whole &= not goal.floors.served[kind, node] or called[node] > 0
    return whole


@kernel
def plain_cost(space: Space, goal: Goal, state: State, desk: Desk, broken: Floats) -> tuple[float, int]:
    """What needs no routing, and the changes: the units that go or that come, whichever are more."""
    weights, cost, lost, gained, seen = goal.weights, 0.0, 0, 0, desk.tally[0]
    broken[OUTSIDE] = broken[MISSED] = 0
    for unit in space.units:
        if differs(space, state, space.today, unit):
            lost, gained = lost + runs(space.today, unit), gained + runs(state, unit)
            if runs(state, unit):
                hours, last = space.hours[state.table[SERVICE, unit]], last_of(space, state, unit)
                broken[OUTSIDE] += max(
                    0.0, hours[0] - state.start_min[unit], arrival_min(space, state, last) - hours[1]
                )
                for slot in range(unit, unit + 1 if space.bound[unit] else last + 1):
                    cost += weights.odd_minute * (state.start_min[slot] % ROUND_MIN > 0)
    broken[CHANGES] = max(0, lost - goal.most_changes) + max(0, gained - goal.most_changes)
    cost += weights.change * (lost + gained) / 2
    more = -weights.todays_patterns
    for counting in range(2 * (weights.pattern > 0)):
        for slot in range(len(space.first)):
            if runs(state, slot):
                more += counting * (not seen[state.table[PATTERN, slot]])
                seen[state.table[PATTERN, slot]] = counting
    cost += weights.pattern * max(more, 0)
    for kind in range(len(goal.share)):
        if weights.uneven or weights.new_minute:
            cost += goal.share[kind] * _irregularity(space, goal, state, desk, kind)
        if len(goal.appointments.worth):
            kept = desk.tally[2, : len(goal.appointments.worth)]
            mark_kept(space, goal, state, kind, kept)
            for aim in range(len(kept)):
                cost -= goal.share[kind] * goal.appointments.worth[aim] * kept[aim]
                broken[MISSED] += goal.appointments.needed[kind, aim] and not kept[aim]
    return cost, max(lost, gained)


@kernel
def mark_kept(space: Space, goal: Goal, state: State, kind: int, kept: Ints) -> None:
    """By aim, 1 if some trip keeps it."""
    appointments = goal.appointments
    kept[:] = 0
    for slot in range(len(space.first)):
        pattern = state.table[PATTERN, slot]
        if runs_on(space, state, kind, slot):
            for row in range(appointments.first[pattern], appointments.first[pattern + 1]):
                window = appointments.windows[row]
                kept[window[0]] |= window[1] <= state.start_min[slot] <= window[2]


@kernel
def _irregularity(space: Space, goal: Goal, state: State, desk: Desk, kind: int) -> float:
    """How far the free units are from even intervals, and from leaving at the same minutes past each hour."""
    order, count, seen, minutes, cost = desk.order, desk.tally[0], desk.tally[1], desk.tally[2], 0.0
    for place in range(1, len(order)):
        at, unit = place, order[place]
        while at and state.start_min[order[at - 1]] > state.start_min[unit]:
            order[at], at = order[at - 1], at - 1
        order[at] = unit
    day, latest = goal.useful[1] - goal.useful[0], desk.tally[3]
    for step in range(3):
        for unit in order:
            for slot in range(unit, last_of(space, state, unit) + runs_on(space, state, kind, unit)):
                own, start = state.table[PATTERN, slot], int(state.start_min[slot])
                if not runs_on(space, state, kind, slot):
                    break
                if step == 0:
                    count[own] = seen[own] = minutes[own] = 0
                elif step == 1:
                    count[own] += 1
                else:
                    even = (
                        goal.useful[0]
                        + (seen[own] + 0.5) * day / count[own]
                        - space.patterns.minutes[own] / 2
                    )
                    cost += goal.weights.uneven * ((start - even) * count[own] / day) ** 2
                    cost += goal.weights.new_minute * (~minutes[own] >> start % 60 & 1)
                    cost += _TOGETHER * (seen[own] > 0 and abs(start - latest[own]) < ROUND_MIN)
                    latest[own] = start
                    seen[own], minutes[own] = seen[own] + 1, minutes[own] | 1 << start % 60
    return cost
