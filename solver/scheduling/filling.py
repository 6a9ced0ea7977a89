"""Two ways to fill a roster with a given number of round trips for each line.

Line by line gives the most regular times. Hour by hour packs a small fleet more tightly.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

from .duties import Limits, Turn
from .roster import ROUND_MIN, Roster, first_from, grid, nearest

PERIODS = (60, 30, 20, 15, 10, ROUND_MIN, 1)
"""A line's departures repeat their minutes past the hour on one of these."""


def natural_period(count: int, minutes: int, limits: Limits) -> int:
    """The longest period on which the day has room for `count` round trips of so many minutes."""
    room = limits.day_end - limits.day_start - minutes
    return next((period for period in PERIODS if (count - 1) * period <= room), 1)


def fill_by_line(roster: Roster, turns: Sequence[Turn], counts: Sequence[int]) -> Roster | None:
    """Give each line in turn, the most demanding first, the best clock-face times that are still free."""
    for turn in sorted(turns, key=lambda turn: -turn.minutes * counts[turn.line]):
        count, fixed = counts[turn.line], roster.jobs[turn.line]
        longest = natural_period(count, turn.minutes, roster.limits)
        for period in [period for period in PERIODS if min(ROUND_MIN, longest) <= period <= longest]:
            offsets = [fixed[0].start] if fixed else range(0, period, ROUND_MIN)
            if tries := [
                made for offset in offsets if (made := _place_line(roster, turn, count, period, offset))
            ]:
                roster = min(tries, key=lambda made: made[1])[0]
                break
        else:
            return None
    return roster


def _place_line(
    roster: Roster, turn: Turn, count: int, period: int, offset: int
) -> tuple[Roster, int] | None:
    """The roster with the line on this grid, and what that costs in waste and in shifted departures."""
    limits, slots, cost = roster.limits, grid(period, offset), 0
    wanted = _even_times(count, turn, limits, period, offset)
    for job in roster.jobs[turn.line][:count]:
        wanted.remove(min(wanted, key=lambda time: abs(time - job.departure(turn.direction))))
    apart = _least_gap(count, turn, limits)
    for time in wanted:
        start = nearest(roster.openings(turn) & slots & roster.clear(turn, apart), time)
        if start is None:
            return None
        roster, waste = roster.plus(turn, start)
        cost += waste + 2 * abs(start - time)
    return roster, cost


def _even_times(count: int, turn: Turn, limits: Limits, period: int, offset: int) -> list[int]:
    """Departures on the grid, spread evenly over the day and centred in it."""
    first = limits.day_start + (offset - limits.day_start) % period
    last_slot = max(0, (limits.day_end - turn.minutes - first) // period)
    step = min((limits.day_end - limits.day_start) / count / period, last_slot / max(1, count - 1))
    if step - math.floor(step) < step / 5:
        step = math.floor(step)  # One constant interval is worth a slightly shorter day.
    margin = math.floor((last_slot - (count - 1) * step) / 2 + 1e-9)
    return [first + period * (margin + round(number * step)) for number in range(count)]


def _least_gap(count: int, turn: Turn, limits: Limits) -> int:
    """A bus right behind another of its line serves nobody."""
    return max(1, min(30, (limits.day_end - limits.day_start - turn.minutes) // count // 3))


def fill_by_time(roster: Roster, turns: Sequence[Turn], counts: Sequence[int], longest: int) -> Roster | None:
    """Go through the day, and start each round trip that falls due as soon as a vehicle can.

    `turns` are in an order that needs little empty running. No line's period is above `longest`.
    """
    limits = roster.limits
    for turn, due in _due(roster, turns, counts):
        count, placed = counts[turn.line], roster.jobs[turn.line]
        period = min(longest, natural_period(count, turn.minutes, limits))
        slots = grid(period, placed[0].start) if placed else grid(min(period, ROUND_MIN), 0)
        free = roster.openings(turn) & slots & roster.clear(turn, _least_gap(count, turn, limits))
        start = first_from(free, due - period // 2)
        start = nearest(free, due) if start is None else start
        if start is None:
            return None
        roster, _ = roster.plus(turn, start)
    return roster


def _due(roster: Roster, turns: Sequence[Turn], counts: Sequence[int]) -> list[tuple[Turn, int]]:
    """Each round trip still to place and the start of its share of the day, in the order to place them."""
    limits, queue = roster.limits, []
    for rank, turn in enumerate(turns):
        count, day = counts[turn.line], limits.day_end - limits.day_start
        step = min(day / count, (day - turn.minutes) / max(1, count - 1))
        times = [limits.day_start + number * step for number in range(count)]
        for job in roster.jobs[turn.line][:count]:
            times.remove(min(times, key=lambda time: abs(time + step / 2 - job.start)))
        # Staggered, so that the rare lines do not all fall due at once and starve the frequent ones.
        queue += [(time + step * (rank + 0.5) / len(turns), rank, round(time)) for time in times]
    return [(turns[rank], due) for _, rank, due in sorted(queue)]
