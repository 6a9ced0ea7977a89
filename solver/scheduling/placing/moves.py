"""The changes that the annealer tries. A move only says what it wants; `push` then makes room."""

from __future__ import annotations

from ...base.arrays import Ints
from ...kernels.annealing import below, inlined, kernel
from .vehicles import STAND, START, VEHICLE, Jobs, end_of

ROUND_MIN = 5
LONGEST_STAND_MIN = 45


@kernel
def propose(jobs: Jobs, state: Ints, stream: Ints) -> None:
    run, move = below(stream, jobs.runs), below(stream, 100)
    low, high = jobs.siblings[run, 0], jobs.siblings[run, 1]
    start, shift = state[START, run], _shift(stream)
    if move < 20:
        state[START, run] = _rounded(start + shift) if below(stream, 4) else start + below(stream, 7) - 3
    elif move < 30:
        _put(jobs, state, run, _rounded(start + 3 * shift), stream)
    elif move < 38:
        _put(jobs, state, run, _rounded(jobs.opens + below(stream, jobs.closes - jobs.opens)), stream)
    elif move < 50:
        # To the minute past the hour at which another run of the route leaves.
        like = low + below(stream, high - low)
        state[STAND, run] = state[STAND, like]
        hours = (start - state[START, like] + below(stream, 120)) // 60 - below(stream, 2)
        _put(jobs, state, run, state[START, like] + 60 * hours, stream)
    elif move < 75:
        _swap(jobs, state, run, stream)
    elif move < 80:
        for other in range(low, high):
            state[START, other] += shift
    elif move < 85:
        # All that leaves at about one time moves together, which keeps its connections.
        width = below(stream, 120)
        for other in range(jobs.runs):
            if abs(state[START, other] - start) <= width:
                state[START, other] += shift
    elif move < 90 and jobs.turns[run]:
        half = jobs.minutes[run] // 2
        stand = -half % ROUND_MIN + ROUND_MIN * below(
            stream, 1 + below(stream, LONGEST_STAND_MIN // ROUND_MIN)
        )
        stand, every = stand if below(stream, 5) else 0, below(stream, 2)
        for other in range(low if every else run, high if every else run + 1):
            state[STAND, other] = stand
    else:
        # Two vehicles swap the rest of their runs.
        one, two = state[VEHICLE, run], below(stream, jobs.vehicles)
        for other in range(jobs.runs):
            if state[START, other] >= start and (
                state[VEHICLE, other] == one or state[VEHICLE, other] == two
            ):
                state[VEHICLE, other] = one + two - state[VEHICLE, other]


@inlined
def _shift(stream: Ints) -> int:
    return ROUND_MIN * (1 + below(stream, 1 + below(stream, 8))) * (2 * below(stream, 2) - 1)


@inlined
def _rounded(minute: int) -> int:
    return (minute + ROUND_MIN // 2) // ROUND_MIN * ROUND_MIN


@inlined
def _put(jobs: Jobs, state: Ints, run: int, start: int, stream: Ints) -> None:
    """Start the run then, on the vehicle that is least busy at the time, of its own and a few others."""
    state[START, run] = start
    end, least, best = end_of(jobs, state, run), -1, state[VEHICLE, run]
    for attempt in range(4):
        vehicle, overlap = below(stream, jobs.vehicles) if attempt else best, 0
        for other in range(state.shape[1]):
            if state[VEHICLE, other] == vehicle and other != run and jobs.kinds[other] & jobs.kinds[run]:
                shared = min(end, end_of(jobs, state, other)) - max(start, state[START, other])
                overlap += max(0, shared + jobs.layover)
        if least < 0 or overlap < least:
            least, best = overlap, vehicle
    state[VEHICLE, run] = best


@inlined
def _swap(jobs: Jobs, state: Ints, run: int, stream: Ints) -> None:
    """Exchange times and vehicles with a run of another route, more likely with one that is near in time."""
    other, nearest = run, -1
    for _ in range(1 + below(stream, 8)):
        drawn = below(stream, jobs.runs)
        apart = abs(state[START, drawn] - state[START, run])
        if jobs.siblings[drawn, 0] != jobs.siblings[run, 0] and (nearest < 0 or apart < nearest):
            other, nearest = drawn, apart
    longer = _rounded(
        end_of(jobs, state, other) - state[START, other] - end_of(jobs, state, run) + state[START, run]
    )
    for row in (START, VEHICLE):
        state[row, run], state[row, other] = state[row, other], state[row, run]
    # Either the two keep each other's starts, or their ends, or the later one makes up the difference.
    way = below(stream, 3)
    if way == 1 or (way == 2 and state[START, run] > state[START, other]):
        state[START, run] += longer
    if way == 1 or (way == 2 and state[START, run] < state[START, other]):
        state[START, other] -= longer
