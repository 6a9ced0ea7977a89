"""The jobs of the fleet as arrays, and how a vehicle's jobs give way when one of them is moved.

The rules are those of `models.service.fleet`.
"""

from __future__ import annotations

from typing import NamedTuple

from ...base.arrays import Ints
from ...kernels.annealing import inlined, kernel
from ...models.service.fleet import NEVER

START, STAND, VEHICLE = 0, 1, 2
"""The rows of a state, which has a column for each job."""


class Jobs(NamedTuple):
    """What no move changes. The first `runs` jobs are planned runs, by route; today's trips follow."""

    runs: int
    minutes: Ints
    """Without the stand at the far end."""
    ends: Ints
    """Shape (jobs, 2): where it begins and ends, as indices into `empty_min`."""
    kinds: Ints
    """The kinds of day on which it runs, as bits."""
    siblings: Ints
    """Shape (runs, 2): the range of the runs of its route."""
    turns: Ints
    """1 for a run out and back."""
    empty_min: Ints
    kind_share: Ints
    """The number of days of each kind."""
    vehicles: int
    opens: int
    closes: int
    layover: int
    rest: int
    work: int


@inlined
def end_of(jobs: Jobs, state: Ints, job: int) -> int:
    return state[START, job] + jobs.minutes[job] + state[STAND, job]


@inlined
def jobs_of(jobs: Jobs, state: Ints, vehicle: int, order: Ints) -> int:
    """Put the vehicle's jobs into `order` by their middles, and give their number."""
    size = 0
    for job in range(state.shape[1]):
        if state[VEHICLE, job] == vehicle:
            at, middle = size, state[START, job] + end_of(jobs, state, job)
            while at and state[START, order[at - 1]] + end_of(jobs, state, order[at - 1]) > middle:
                order[at] = order[at - 1]
                at -= 1
            order[at] = job
            size += 1
    return size


@kernel
def push(jobs: Jobs, state: Ints, order: Ints, sign: int, step: int, days: Ints) -> int:
    """Delay each run of `order` to a multiple of `step` that the rules allow; with `sign` -1, advance it.

    Gives the minutes of empty running in a week, or NEVER if a rule is still broken. Only a push forwards
    proves that none is. `days` is scratch of shape (3, kinds).
    """
    last, began, planned = days[0], days[1], days[2]
    last[:], empty, sound = -1, 0, True
    for place in range(len(order)):
        job = order[place if sign > 0 else len(order) - 1 - place]
        minutes, is_run = jobs.minutes[job] + state[STAND, job], job < jobs.runs
        rests = state[STAND, job] >= max(jobs.rest, 1)
        first_spell = jobs.minutes[job] // 2 if rests else minutes
        start = wanted = state[START, job] if sign > 0 else -end_of(jobs, state, job)
        if is_run:
            start = max(start, jobs.opens if sign > 0 else -jobs.closes)
        # A delay for one kind of day can call for a break on another, so go round until none asks for more.
        kind = 0
        while is_run and kind < len(last):
            earliest = start
            if jobs.kinds[job] >> kind & 1 and last[kind] >= 0:
                free = _free(jobs, state, last[kind], sign) + _move(jobs, last[kind], job, sign)
                overruns = max(start, free + jobs.layover) + first_spell - began[kind] > jobs.work
                earliest = free + (jobs.rest if overruns else jobs.layover)
            if earliest > start:
                start, kind = earliest + (-earliest - (minutes if sign < 0 else 0)) % step, 0
            else:
                kind += 1
        if start != wanted:
            state[START, job] = start if sign > 0 else -start - minutes
        sound &= not is_run or start + minutes <= (jobs.closes if sign > 0 else -jobs.opens)
        for kind in range(len(last)):
            if not jobs.kinds[job] >> kind & 1:
                continue
            if last[kind] < 0:
                began[kind], planned[kind] = start, 0
            else:
                move = _move(jobs, last[kind], job, sign)
                stand = start - move - _free(jobs, state, last[kind], sign)
                if is_run or last[kind] < jobs.runs:
                    sound &= stand >= jobs.layover
                    empty += move * jobs.kind_share[kind]
                if stand >= jobs.rest:
                    began[kind], planned[kind] = start - move, 0
            last[kind] = job
            planned[kind] |= is_run
            sound &= not planned[kind] or start + first_spell - began[kind] <= jobs.work
            if rests:
                began[kind] = start + minutes - first_spell
    return empty if sound else NEVER


@inlined
def _free(jobs: Jobs, state: Ints, job: int, sign: int) -> int:
    return end_of(jobs, state, job) if sign > 0 else -state[START, job]


@inlined
def _move(jobs: Jobs, last: int, job: int, sign: int) -> int:
    earlier, later = (last, job) if sign > 0 else (job, last)
    return jobs.empty_min[jobs.ends[earlier, 1], jobs.ends[later, 0]]
