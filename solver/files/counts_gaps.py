"""Whether a day without a row had no riders, or no count.

A survey rides each route, or each trip, on days of its own. A log covers every day, but many logs, such as
LINKS Mobilys's, have no row where nobody got on.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable, Mapping
from typing import TypeVar

from ..demand.counted_days import Period

QUIET = 10
"""Buses with more riders than this, on the days that have a row, are not empty for a whole day."""
LONG = 5
"""A table with fewer days than this is no log."""

Part = TypeVar("Part", bound=Hashable)


class Unclear(Exception):
    """The part that is its argument could be read either way."""


def counted_in(
    riders: Mapping[Part, Mapping[Period, float]],
    periods: set[Period],
    runs: Callable[[Part, Period], float],
    is_log: bool,
) -> dict[Part, set[Period]]:
    """Of the `periods` of a whole, those in which each of its parts was counted.

    The parts are a table's routes, or a route's trips or stops. `is_log` is what the table's layout says.
    """
    possible = {part: {period for period in periods if runs(part, period)} for part in riders}
    totals = {part: sum(own.values()) for part, own in riders.items()}
    present = {part: len(own) / len(possible[part]) for part, own in riders.items()}
    quiet = {part for part, own in riders.items() if totals[part] < QUIET * len(own)}
    together = 2 * sum(totals[part] * present[part] for part in riders) > sum(totals.values())
    if len(periods) >= LONG:
        rare = [part for part in riders if part not in quiet and present[part] < 0.5]
        in_turn = len({len(own) for own in riders.values()}) == 1
        if is_log and together and rare:
            raise Unclear(rare[0])
        if not (together or is_log or in_turn) and len(quiet) == len(riders):
            raise Unclear(min(riders, key=present.__getitem__))
        together |= is_log and len(quiet) == len(riders)
    return {part: possible[part] if together and part in quiet else set(own) for part, own in riders.items()}
