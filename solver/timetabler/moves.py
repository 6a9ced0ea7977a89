"""The changes that the search tries. A move only says what it wants: drivers are found for it afterwards."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..base.arrays import Floats, Ints
from ..kernels.annealing import below, inlined, kernel, uniform
from ..operation.driving import NONE
from .space import DRIVER, PATTERN, SERVICE, SOURCE, Space, State, arrival_min, differs, last_of, runs

ROUND_MIN = 5
SHIFT, JUMP, MEET, RHYME, SWAP, SHIFT_MANY, STAND, UNDO, DROP, ADD, REPLACE, ALTER, ALTER_ALL, RESHUFFLE = (
    range(14)
)
_LONGEST_STAND_MIN, _TRIES = 45, 12


def mix_of(weights: Mapping[int, float]) -> Floats:
    """How often each move is tried, as `propose` takes it."""
    return np.cumsum([weights.get(move, 0) for move in range(RESHUFFLE + 1)]) / sum(weights.values())


@kernel
def propose(space: Space, state: State, mix: Floats, crowded: bool, stream: Ints) -> bool:
    """Whether the trips that it changed should look for other drivers.

    If it is `crowded`, no further change is allowed, so an old one often makes way.
    """
    drawn, move = uniform(stream), 0
    while mix[move] <= drawn:
        move += 1
    unit, more, shift = (
        _any_unit(space, state, stream),
        below(stream, 1 + below(stream, 3)),
        _any_shift(stream),
    )
    if crowded and below(stream, 2):
        unit = _any_changed(space, state, stream, unit)
    if move == RESHUFFLE:
        return False
    if move == UNDO or (crowded and not differs(space, state, space.today, unit) and below(stream, 2)):
        _undo(space, state, _any_changed(space, state, stream, unit), stream)
    if move == UNDO or not runs(state, unit):
        return True
    start = state.start_min[unit]
    if move == SHIFT:
        _shift_chain(
            space,
            state,
            unit,
            more,
            (_rounded(start + shift) if below(stream, 5) else start + below(stream, 7) - 3) - start,
        )
        return below(stream, 2) > 0
    if move == JUMP:
        wanted = start + 3 * shift if below(stream, 2) else _any_time(space, state, unit, stream)
        _shift_chain(space, state, unit, more, _rounded(wanted) - start)
    elif move == MEET:
        _shift_chain(space, state, unit, more, _meeting_time(space, state, unit, stream) - start)
    elif move == RHYME:
        _rhyme(space, state, unit, stream)
    elif move == SWAP:
        _swap(space, state, unit, stream)
    elif move == SHIFT_MANY:
        # A whole route moves; or all that leaves at about one time, which keeps its connections.
        width = below(stream, 240) - 120
        for other in space.units:
            if runs(state, other) and (
                _alike(state, unit, other) if width < 0 else abs(state.start_min[other] - start) <= width
            ):
                shift_unit(space, state, other, shift)
    elif move == STAND:
        _stand(space, state, unit, stream)
    elif move == ADD:
        _add(space, state, NONE, start, stream)
    elif move in (DROP, REPLACE):
        origin = space.patterns.origin[state.table[PATTERN, unit]]
        _drop_chain(space, state, unit, more)
        if move == REPLACE:
            _add(
                space,
                state,
                origin if below(stream, 3) else NONE,
                _rounded(start + shift * below(stream, 2)),
                stream,
            )
    else:
        _alter(space, state, unit, move == ALTER_ALL, stream)
    return move not in (SWAP, SHIFT_MANY, STAND)


@inlined
def _any_unit(space: Space, state: State, stream: Ints) -> int:
    """One that runs, if a few draws find any."""
    unit = space.units[below(stream, len(space.units))]
    for _ in range(_TRIES):
        if not runs(state, unit):
            unit = space.units[below(stream, len(space.units))]
    return unit


@inlined
def _any_changed(space: Space, state: State, stream: Ints, otherwise: int) -> int:
    count = 0
    for unit in space.units:
        if differs(space, state, space.today, unit):
            count += 1
            otherwise = otherwise if below(stream, count) else unit
    return otherwise


@inlined
def _any_shift(stream: Ints) -> int:
    return ROUND_MIN * (1 + below(stream, 1 + below(stream, 8))) * (2 * below(stream, 2) - 1)


@inlined
def _any_time(space: Space, state: State, unit: int, stream: Ints) -> float:
    opens, closes = space.hours[state.table[SERVICE, unit], 0], space.hours[state.table[SERVICE, unit], 1]
    return opens + uniform(stream) * (
        closes - opens - arrival_min(space, state, unit) + state.start_min[unit]
    )


@inlined
def _rounded(minute: float) -> float:
    return (minute + ROUND_MIN / 2) // ROUND_MIN * ROUND_MIN


@inlined
def _alike(state: State, unit: int, other: int) -> bool:
    return (
        state.table[PATTERN, unit] == state.table[PATTERN, other]
        and state.table[SERVICE, unit] == state.table[SERVICE, other]
    )


@inlined
def shift_unit(space: Space, state: State, unit: int, minutes: float) -> None:
    for slot in range(unit, space.end[unit]):
        state.start_min[slot] += minutes


@kernel
def _following(space: Space, state: State, unit: int) -> int:
    """The free unit that the same driver soon takes on from where this one ends, or NONE."""
    last, crew, found = last_of(space, state, unit), 0, NONE
    while crew + 1 < len(space.drivers) and not space.driven_by[state.table[SERVICE, unit], crew]:
        crew += 1
    free_min, end, wait_min = (
        arrival_min(space, state, last),
        space.patterns.destination[state.table[PATTERN, last]],
        90.0,
    )
    for other in space.units:
        if runs(state, other) and space.driven_by[state.table[SERVICE, other], crew] and other != unit:
            same = state.table[DRIVER + crew, other] == state.table[DRIVER + crew, last]
            if same and 0 <= state.start_min[other] - free_min < wait_min:
                wait_min = state.start_min[other] - free_min
                found = other if space.patterns.origin[state.table[PATTERN, other]] == end else NONE
    return found


@kernel
def _shift_chain(space: Space, state: State, unit: int, more: int, minutes: float) -> None:
    """The unit and up to `more` that follow it."""
    for left in range(more, -1, -1):
        after = _following(space, state, unit) if left else NONE
        shift_unit(space, state, unit, minutes)
        if after == NONE:
            return
        unit = after


@kernel
def _drop_chain(space: Space, state: State, unit: int, more: int) -> None:
    for left in range(more, -1, -1):
        after = _following(space, state, unit) if left else NONE
        state.table[PATTERN, unit : space.end[unit]] = NONE
        if after == NONE:
            return
        unit = after


@kernel
def _undo(space: Space, state: State, unit: int, stream: Ints) -> None:
    """Put a unit back as it is today. One that comes or goes that way often takes the place of another."""
    gains = int(runs(space.today, unit)) - int(runs(state, unit))
    for attempt in range(_TRIES):
        if attempt == 0 or (gains and int(runs(space.today, unit)) - int(runs(state, unit)) == -gains):
            for slot in range(unit, space.end[unit]):
                state.start_min[slot] = space.today.start_min[slot]
                state.table[PATTERN, slot] = space.today.table[PATTERN, slot]
            if attempt or not gains or below(stream, 3) == 0:
                return
        unit = _any_changed(space, state, stream, unit)


@kernel
def _meeting_time(space: Space, state: State, unit: int, stream: Ints) -> float:
    """A start for the unit just after another trip has arrived, or such that it is in time for another."""
    patterns, last, after = space.patterns, last_of(space, state, unit), below(stream, 2)
    origin, destination = (
        patterns.origin[state.table[PATTERN, unit]],
        patterns.destination[state.table[PATTERN, last]],
    )
    best, nearest = state.start_min[unit], np.inf
    for _ in range(1 + below(stream, _TRIES)):
        other = below(stream, len(space.first))
        pattern = state.table[PATTERN, other]
        if pattern != NONE and space.first[other] != unit:
            wait = space.layover_min[unit, 1] + below(stream, 3)
            if after:
                wanted = (
                    arrival_min(space, state, other)
                    + space.terminals.empty_min[patterns.destination[pattern], origin]
                    + wait
                )
                wanted += -wanted % ROUND_MIN
            else:
                wanted = (
                    state.start_min[other]
                    - space.terminals.empty_min[destination, patterns.origin[pattern]]
                    - wait
                )
                wanted -= arrival_min(space, state, last) - state.start_min[unit]
                wanted -= wanted % ROUND_MIN
            if 0 < abs(wanted - state.start_min[unit]) < nearest:
                best, nearest = wanted, abs(wanted - state.start_min[unit])
    return best


@kernel
def _rhyme(space: Space, state: State, unit: int, stream: Ints) -> None:
    """To the minute past the hour at which another run of the route leaves, with its stand at the far end."""
    like, count = unit, 0
    for other in space.units:
        if (
            _alike(state, unit, other)
            and last_of(space, state, other) - other == last_of(space, state, unit) - unit
        ):
            count += 1
            like = like if below(stream, count) else other
    hours = (state.start_min[unit] - state.start_min[like] + below(stream, 120)) // 60 - below(stream, 2)
    if space.bound[unit]:
        shift_unit(space, state, unit, state.start_min[like] + 60 * hours - state.start_min[unit])
    else:
        for place in range(last_of(space, state, unit) + 1 - unit):
            state.start_min[unit + place] = state.start_min[like + place] + 60 * hours


@kernel
def _swap(space: Space, state: State, unit: int, stream: Ints) -> None:
    """Exchange times and drivers with a unit of another route, more likely with one that is near in time."""
    other, nearest = unit, np.inf
    for _ in range(1 + below(stream, 8)):
        drawn = _any_unit(space, state, stream)
        apart = abs(state.start_min[drawn] - state.start_min[unit])
        if runs(state, drawn) and not _alike(state, unit, drawn) and apart < nearest:
            other, nearest = drawn, apart
    start, others_start = state.start_min[unit], state.start_min[other]
    end, others_end = (
        arrival_min(space, state, last_of(space, state, unit)),
        arrival_min(space, state, last_of(space, state, other)),
    )
    longer, way = _rounded(others_end - others_start - end + start), below(stream, 3)
    # Either the two keep each other's starts, or their ends, or the later one makes up the difference.
    shift_unit(
        space, state, unit, others_start - start + longer * (way == 1 or (way == 2 and others_start > start))
    )
    shift_unit(
        space, state, other, start - others_start - longer * (way == 1 or (way == 2 and start > others_start))
    )
    for row in range(DRIVER, len(state.table)):
        driver, others_driver = state.table[row, unit], state.table[row, other]
        state.table[row, unit : space.end[unit]] = others_driver
        state.table[row, other : space.end[other]] = driver


@kernel
def _stand(space: Space, state: State, unit: int, stream: Ints) -> None:
    """Another wait at the far end of a run out and back, or of all its route's."""
    if space.bound[unit] or last_of(space, state, unit) == unit:
        return
    minutes, every = space.patterns.minutes[state.table[PATTERN, unit]], below(stream, 2)
    longer = below(stream, 1 + below(stream, _LONGEST_STAND_MIN // ROUND_MIN))
    stand = (-minutes % ROUND_MIN + ROUND_MIN * longer) * (below(stream, 5) > 0)
    for other in space.units:
        if other == unit or (every and _alike(state, unit, other) and not space.bound[other]):
            state.start_min[other + 1] = state.start_min[other] + minutes + stand


@kernel
def _add(space: Space, state: State, origin: int, start_min: float, stream: Ints) -> None:
    """Copy a unit, as it is or was, or a part of one; and often the unit that follows it, which brings the
    bus back. The copy leaves from `origin` at that time, unless that is NONE.
    """
    source = space.today if below(stream, 2) else state
    like = _any_unit(space, source, stream)
    for _ in range(_TRIES):
        if origin != NONE and space.patterns.origin[source.table[PATTERN, like]] != origin:
            like = _any_unit(space, source, stream)
    if not runs(source, like):
        return
    first, last = like, last_of(space, source, like)
    if last - first > 2 or below(stream, 4) == 0:
        first += below(stream, last + 1 - first)
        last = min(last, first + below(stream, 3))
    after = (
        _following(space, source, like) if below(stream, 3) and last == last_of(space, source, like) else NONE
    )
    copy = _copy_to_spare(space, source, first, last, state)
    if copy == NONE:
        return
    if origin == NONE:
        shift_unit(
            space, state, copy, _rounded(_any_time(space, state, copy, stream)) - state.start_min[copy]
        )
        start_min = _meeting_time(space, state, copy, stream) if below(stream, 2) else state.start_min[copy]
    shift_unit(space, state, copy, start_min - state.start_min[copy])
    if after != NONE and last_of(space, source, after) - after < 3:
        back = _copy_to_spare(space, source, after, last_of(space, source, after), state)
        ready_min = arrival_min(space, state, last_of(space, state, copy)) + space.layover_min[copy, 1]
        if back != NONE:
            shift_unit(
                space,
                state,
                back,
                ready_min + -ready_min % ROUND_MIN + ROUND_MIN * below(stream, 2) - state.start_min[back],
            )


@inlined
def _copy_to_spare(space: Space, source: State, first: int, last: int, state: State) -> int:
    for spare in space.units[len(space.units) - space.spares :]:
        if not runs(state, spare):
            for place in range(last + 1 - first):
                state.start_min[spare + place] = source.start_min[first + place]
                state.table[PATTERN, spare + place] = source.table[PATTERN, first + place]
                state.table[SOURCE, spare + place] = source.table[SOURCE, first + place]
            state.table[SERVICE, spare : space.end[spare]] = space.copied_as[source.table[SERVICE, first]]
            return spare
    return NONE


@kernel
def _alter(space: Space, state: State, unit: int, everywhere: bool, stream: Ints) -> None:
    """Change the way that a unit goes: with the unit that follows it, or in all that drive that stretch."""
    patterns = space.patterns
    pattern = state.table[PATTERN, unit + below(stream, last_of(space, state, unit) + 1 - unit)]
    first, end = patterns.first_alteration[pattern], patterns.first_alteration[pattern + 1]
    if first == end:
        return
    becomes, anchor = (
        patterns.altered[patterns.alteration[first + below(stream, end - first)]],
        below(stream, 4),
    )
    after = _following(space, state, unit) if below(stream, 3) else NONE
    for other in space.units:
        if runs(state, other) and (everywhere or other in (unit, after)):
            # Anchors 2 and 3 keep the far end of a trip out, and the near end of the next one back.
            _alter_unit(
                space,
                state,
                other,
                becomes,
                anchor == 1 or (anchor > 1 and (other == after) == (anchor == 3)),
            )


@inlined
def _alter_unit(space: Space, state: State, unit: int, becomes: Ints, keeps_end: bool) -> None:
    """The stands between its trips stay as they are. If they would no longer meet, nothing changes."""
    patterns, last, longer, end, old_end = space.patterns, last_of(space, state, unit), 0.0, NONE, NONE
    for slot in range(unit, last + 1):
        old = state.table[PATTERN, slot]
        new = old if becomes[old] == NONE else becomes[old]
        if (
            slot > unit
            and (end, patterns.origin[new]) != (old_end, patterns.origin[old])
            and end != patterns.origin[new]
        ):
            return
        end, old_end = patterns.destination[new], patterns.destination[old]
    for slot in range(unit, last + 1):
        old = state.table[PATTERN, slot]
        state.start_min[slot] += longer
        if becomes[old] != NONE:
            state.table[PATTERN, slot], longer = (
                becomes[old],
                longer + patterns.minutes[becomes[old]] - patterns.minutes[old],
            )
    if keeps_end:
        shift_unit(space, state, unit, -longer)
