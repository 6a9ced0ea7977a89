"""Choose how many round trips to run, and when: the roster with which riders wait least."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial

from ..base.monitor import Monitor, stop_if_cancelled
from ..models.service.fleet import NEVER
from .duties import Limits, Turn
from .filling import fill_by_line, fill_by_time, natural_period
from .model import BACK, OUT, Line
from .roster import ROUND_MIN, Roster, turn_of

_OFF_CLOCK_FACE = 1.25
_UNEVEN = 1.08
"""What a line's wait is multiplied by when it is off the clock face, or on it with uneven intervals."""
_SHRINK = 0.95
_SIZES_AFTER_FIRST = 6

Fill = Callable[[Sequence[int]], "Roster | None"]


def least_roster(fixed: Roster, lines: Sequence[Line]) -> Roster | None:
    """Some roster in which every line runs once, whatever its times; None if none is found."""
    for step in (ROUND_MIN, 1):
        turns = _turns(fixed, lines, step)
        for order in (turns, turns[::-1], sorted(turns, key=lambda turn: -turn.minutes)):
            if made := fill_by_time(fixed, order, [1] * len(lines), step):
                return made
    return None


def best_roster(
    fixed: Roster,
    fallback: Roster,
    lines: Sequence[Line],
    shares: Sequence[int],
    least: int,
    monitor: Monitor,
) -> Roster:
    """The best of the rosters that add a first part of `shares` to the `fixed` trips.

    One that gives every line `least` round trips comes before any that does not.
    """
    turns = _turns(fixed, lines, ROUND_MIN)
    fills: list[Fill] = [partial(fill_by_line, fixed, turns)]
    fills += [partial(fill_by_time, fixed, turns, longest=period) for period in (60, 30, ROUND_MIN)]
    sizes = _sizes(fixed, turns, shares, least)

    def merit(roster: Roster) -> tuple[int, float]:
        return sum(max(0, least - len(jobs)) for jobs in roster.jobs), _burden(roster, lines)

    best = fallback
    for number, fill in enumerate(fills):
        monitor.progress(number / len(fills))
        for roster in _filled(fill, sizes, monitor):
            best = min(best, roster, key=merit)
    for turn in turns * 2:
        stop_if_cancelled(monitor)
        best = min(best, _retimed(best, fixed, turn), key=merit)
    return best


def _retimed(roster: Roster, fixed: Roster, turn: Turn) -> Roster:
    """The roster with one line placed anew among the others, where that can be done."""
    rest = roster.without(turn.line, fixed.jobs[turn.line])
    return (rest and fill_by_line(rest, [turn], [len(jobs) for jobs in roster.jobs])) or roster


def _sizes(fixed: Roster, turns: Sequence[Turn], shares: Sequence[int], least: int) -> list[list[int]]:
    """Round trips of each line, from the most that the fleet's hours could hold down to one each."""
    limits = fixed.limits
    busy = {turn.line: turn.minutes + limits.layover for turn in turns}
    left, total = fixed.fleet * (limits.day_end - limits.day_start + limits.layover), 0
    while total < len(shares) and (left := left - busy[shares[total]]) >= 0:
        total += 1
    totals = {len(turns), least * len(turns)}
    while total > len(turns):
        totals.add(total)
        total = min(total - 1, round(total * _SHRINK))
    # Those whom a wish brings somewhere need a later bus home, however few they are.
    most = max(Counter(shares).values())
    floors = [min(len(jobs) + 1, most) for jobs in fixed.jobs]
    tallies = (Counter(shares[:total]) for total in sorted(totals, reverse=True))
    sizes = [[max(floor, tally[line]) for line, floor in enumerate(floors)] for tally in tallies]
    return [*sizes, [max(least, len(jobs)) for jobs in fixed.jobs]]


def _filled(fill: Fill, sizes: Sequence[Sequence[int]], monitor: Monitor) -> Iterator[Roster]:
    """The largest roster that fits, and a few smaller ones, which may be more regular."""
    found = 0
    for counts in sizes:
        stop_if_cancelled(monitor)
        if roster := fill(counts):
            yield roster
            found += 1
            if found > _SIZES_AFTER_FIRST:
                return


def _turns(fixed: Roster, lines: Sequence[Line], step: int) -> list[Turn]:
    """A round trip for each line from its end nearer to the others, in an order with little empty running."""
    limits, empty = fixed.limits, fixed.limits.empty
    ends = [(line.ways[OUT].zones[0], line.ways[BACK].zones[0]) for line in lines]
    base = min(
        (zone for pair in ends for zone in pair),
        key=lambda zone: sum(min(empty[zone][first], empty[zone][last]) for first, last in ends),
    )
    turns = []
    for line, (first, last) in enumerate(ends):
        jobs = fixed.jobs[line]
        direction = jobs[0].turn.direction if jobs else int(empty[base][last] < empty[base][first])
        turns.append(turn_of(lines, line, direction, limits, step))
    tour = [max(turns, key=lambda turn: empty[base][turn.home] % NEVER)]
    while rest := [turn for turn in turns if turn not in tour]:
        tour.append(min(rest, key=lambda turn: empty[tour[-1].home][turn.home]))
    return tour


def on_clock_face(departures: Sequence[int], minutes: int, limits: Limits) -> bool:
    """Whether a line leaves at as few different minutes past the hour as its number of trips allows."""
    period = math.gcd(60, *(time - departures[0] for time in departures))
    return period >= max(ROUND_MIN, natural_period(len(departures), minutes, limits))


def _burden(roster: Roster, lines: Sequence[Line]) -> float:
    """The riders' total wait, made dearer by a lopsided day, irregular times and empty running."""
    limits, total = roster.limits, 0.0
    day, some = limits.day_end - limits.day_start, 0.01 * max(line.riders for line in lines) or 1.0
    for line, jobs in zip(lines, roster.jobs):
        for direction in (OUT, BACK):
            times = sorted(job.departure(direction) for job in jobs)
            gaps = [later - time for time, later in zip(times, times[1:])]
            wait = (sum(gap**2 for gap in gaps) + (day - sum(gaps)) ** 2) / (2 * day)
            lopsided = (times[0] - limits.day_start) - (limits.day_end - times[-1])
            wait += lopsided**2 / (8 * day)
            if not on_clock_face(times, jobs[0].turn.minutes, limits):
                wait *= _OFF_CLOCK_FACE
            elif len(set(gaps)) > 1:
                wait *= _UNEVEN
            total += (line.riders + some) * wait
    in_service = sum(job.turn.minutes for jobs in roster.jobs for job in jobs)
    return total * (1 + sum(sum(duty.moves) for duty in roster.duties) / in_service)
