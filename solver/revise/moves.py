"""The changes that the search tries. A move says what it wants, and the same driver's other trips make room."""

from __future__ import annotations

from ..base.arrays import Floats, Ints
from ..kernels.annealing import below, inlined, kernel, uniform
from ..operation.driving import Roster, Work, end_min, insert, needed_min
from .space import Space, State

ROUND_MIN = 5
_LONGEST_STAND_MIN = 45


@inlined
def work_at(space: Space, state: State) -> Work:
    work = space.work
    return Work(
        state.start_min,
        work.minutes,
        work.origin,
        work.destination,
        work.layover_min,
        work.onward,
        work.carried,
        work.booked,
    )


@kernel
def propose(space: Space, state: State, stream: Ints, busy: Floats) -> None:
    unit, move, shift = _any_unit(space, stream), below(stream, 100), _any_shift(stream)
    start = state.start_min[unit]
    if move < 20:
        _start_at(
            space, state, unit, _rounded(start + shift) if below(stream, 4) else start + below(stream, 7) - 3
        )
    elif move < 38:
        anywhere = space.opens + uniform(stream) * (space.closes - space.opens)
        _start_at(space, state, unit, _rounded(start + 3 * shift if move < 30 else anywhere))
        seat(space, state, unit, stream, busy)
    elif move < 50:
        # To the minute past the hour at which another run of the route leaves.
        like = _any_unit(space, stream)
        while not _alike(space, unit, like):
            like = _any_unit(space, stream)
        hours = (start - state.start_min[like] + below(stream, 120)) // 60 - below(stream, 2)
        for place in range(space.end[unit] - unit):
            state.start_min[unit + place] = state.start_min[like + place] + 60 * hours
        seat(space, state, unit, stream, busy)
    elif move < 75:
        _swap(space, state, unit, stream)
    elif move < 85:
        # A whole route moves; or all that leaves at about one time, which keeps its connections.
        width = below(stream, 120)
        for other in space.units:
            if _alike(space, unit, other) if move < 80 else abs(state.start_min[other] - start) <= width:
                _start_at(space, state, other, state.start_min[other] + shift)
    elif move < 90 and space.end[unit] > unit + 1:
        minutes, longer = (
            space.work.minutes[unit],
            below(stream, 1 + below(stream, _LONGEST_STAND_MIN // ROUND_MIN)),
        )
        stand, every = (-minutes % ROUND_MIN + ROUND_MIN * longer) * (below(stream, 5) > 0), below(stream, 2)
        for other in space.units:
            if other == unit or (every and _alike(space, unit, other)):
                state.start_min[other + 1] = state.start_min[other] + minutes + stand
    else:
        _swap_rest_of_day(space, state, unit, stream)


@inlined
def _any_unit(space: Space, stream: Ints) -> int:
    return space.units[below(stream, len(space.units))]


@inlined
def _any_shift(stream: Ints) -> int:
    return ROUND_MIN * (1 + below(stream, 1 + below(stream, 8))) * (2 * below(stream, 2) - 1)


@inlined
def _rounded(minute: float) -> float:
    return (minute + ROUND_MIN / 2) // ROUND_MIN * ROUND_MIN


@inlined
def _alike(space: Space, unit: int, other: int) -> bool:
    same = space.end[unit] - unit == space.end[other] - other
    for kind in range(len(space.share)):
        same &= space.pattern[kind, unit] == space.pattern[kind, other]
    return same


@inlined
def _start_at(space: Space, state: State, unit: int, minute: float) -> None:
    shift = minute - state.start_min[unit]
    for trip in range(unit, space.end[unit]):
        state.start_min[trip] += shift


@kernel
def seat(space: Space, state: State, unit: int, stream: Ints, busy: Floats) -> None:
    """On each kind of day, give the unit to the driver who is least in its way."""
    work, last = work_at(space, state), space.end[unit] - 1
    for kind in range(len(space.share)):
        for driver in range(space.drivers):
            busy[driver] = ROUND_MIN * uniform(stream) * (driver != state.driver[kind, unit])
        for other in range(len(work.minutes)):
            if (
                space.pattern[kind, other] >= 0
                and space.first[other] != unit
                and state.driver[kind, other] >= 0
            ):
                after = (
                    end_min(work, other)
                    + needed_min(space.terminals, work, other, unit)
                    - work.start_min[unit]
                )
                before = (
                    end_min(work, last)
                    + needed_min(space.terminals, work, last, other)
                    - work.start_min[other]
                )
                busy[state.driver[kind, other]] += max(0.0, min(after, before))
        best = 0
        for driver in range(space.drivers):
            best = driver if busy[driver] < busy[best] else best
        state.driver[kind, unit : last + 1] = best


@kernel
def _swap(space: Space, state: State, unit: int, stream: Ints) -> None:
    """Exchange times and drivers with a unit of another route, more likely with one that is near in time."""
    other, nearest, work = unit, -1.0, work_at(space, state)
    for _ in range(1 + below(stream, 8)):
        drawn = _any_unit(space, stream)
        apart = abs(state.start_min[drawn] - state.start_min[unit])
        if not _alike(space, unit, drawn) and (nearest < 0 or apart < nearest):
            other, nearest = drawn, apart
    start, others_start = state.start_min[unit], state.start_min[other]
    longer = _rounded(
        end_min(work, space.end[other] - 1) - others_start - end_min(work, space.end[unit] - 1) + start
    )
    # Either the two keep each other's starts, or their ends, or the later one makes up the difference.
    way = below(stream, 3)
    _start_at(space, state, unit, others_start + longer * (way == 1 or (way == 2 and others_start > start)))
    _start_at(space, state, other, start - longer * (way == 1 or (way == 2 and start > others_start)))
    for kind in range(len(space.share)):
        driver, others_driver = state.driver[kind, unit], state.driver[kind, other]
        state.driver[kind, unit : space.end[unit]] = others_driver
        state.driver[kind, other : space.end[other]] = driver


@inlined
def _swap_rest_of_day(space: Space, state: State, unit: int, stream: Ints) -> None:
    other, from_min = below(stream, space.drivers), state.start_min[unit]
    for kind in range(len(space.share)):
        one = state.driver[kind, unit]
        for trip in range(len(space.work.minutes)):
            if state.start_min[space.first[trip]] >= from_min and state.driver[kind, trip] in (one, other):
                state.driver[kind, trip] = one + other - state.driver[kind, trip]


@kernel
def list_duties(space: Space, state: State, kind: int, roster: Roster) -> None:
    """A unit's trips stay together, whatever else is in the way."""
    work = work_at(space, state)
    roster.size[:] = 0
    for trip in range(len(work.minutes)):
        if space.pattern[kind, trip] >= 0 and space.first[trip] == trip:
            insert(work, roster, state.driver[kind, trip], trip)
    for driver in range(space.drivers):
        units, size = roster.size[driver], 0
        for unit in roster.trips[driver, :units]:
            size += space.end[unit] - unit
        roster.size[driver] = size
        for place in range(units - 1, -1, -1):
            unit = roster.trips[driver, place]
            for trip in range(space.end[unit] - 1, unit - 1, -1):
                size -= 1
                roster.trips[driver, size] = trip


@kernel
def make_room(space: Space, state: State, duty: Ints, stream: Ints) -> None:
    """Push a duty's free units apart, to round minutes where the day has room for that."""
    step = ROUND_MIN if below(stream, 4) else 1
    for attempt in range(3):
        if attempt or below(stream, 2):
            _push(space, state, duty, -1, step if attempt < 2 else 1)
        if _push(space, state, duty, 1, step if attempt < 2 else 1):
            return


@kernel
def _push(space: Space, state: State, duty: Ints, sign: int, step: int) -> bool:
    """Delay each unit until it can be driven, after a rest if one seems due; with `sign` -1, advance it.

    Says whether that left room for all. It only proposes: the rules themselves judge the result.
    """
    work, rules, last, spell, fits = work_at(space, state), space.rules, -1, 0.0, True
    for trip in duty[::sign]:
        unit, start, end = space.first[trip], work.start_min[trip], end_min(work, trip)
        spare, driving = start - space.opens if sign > 0 else space.closes - end, work.minutes[trip]
        if last >= 0:
            earlier, later = (last, trip) if sign > 0 else (trip, last)
            gap = work.start_min[later] - end_min(work, earlier)
            move = space.terminals.empty_min[work.destination[earlier], work.origin[later]]
            within = work.start_min[space.end[unit] - 1] - end_min(work, unit) < rules.rest_min
            ahead = end_min(work, space.end[unit] - 1) - work.start_min[unit] if within else driving
            due = space.first[last] != unit and space.free[trip] and spell + move + ahead > rules.spell_min
            spare = gap - max(
                needed_min(space.terminals, work, earlier, later), (move + rules.rest_min) * due
            )
            spell = 0.0 if due or gap - move >= rules.rest_min else spell + move
        if spare < 0 and space.free[trip] and (last < 0 or space.first[last] != unit):
            wanted = work.start_min[unit] - sign * spare
            _start_at(space, state, unit, wanted + sign * (-sign * wanted % step))
        elif spare < 0 and last >= 0 and space.free[last]:
            fits = False
        fits &= not space.free[trip] or end_min(work, trip) <= space.closes
        last, spell = trip, spell + driving
    return fits
