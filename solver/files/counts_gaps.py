"""Whether a day without a row had no riders, or no count.

A survey rides each route, or each trip, on days of its own. A log covers every day, but many logs, such as
LINKS Mobilys's, have no row where nobody got on.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Mapping
from typing import Any, NamedTuple

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..demand.counted_days import Buses, CountedDays, Period
from ..options.demand import Counting
from ..timetable.days import days_from
from .counts_names import UNKNOWN, Names
from .counts_table import Figures

QUIET = 10
"""Buses with this many riders, on the days that have a row, are not empty for a whole day."""
LONG = 5
"""A table with fewer days than this is no log."""

Riders = Mapping[Any, Mapping[Period, float]]
"""Of each part of a whole: of a table's routes, or of a route's units."""
Runs = Callable[[Any, Period], float]


class Unit(NamedTuple):
    """What is counted as a whole: a route, one of its trips, or a stop in a table without routes."""

    route: int
    """For a stop, the only route that calls there."""
    stop: str
    part: tuple[str, ...]
    """Whatever else the table tells it apart by."""
    buses: Buses


class _Unclear(Exception):
    """The route or unit that is its argument could be read either way."""


def counted_periods(
    figures: Figures, rows: pd.DataFrame, names: Names, calendar: CountedDays, options: Counting
) -> dict[Unit, set[Period]]:
    """The periods in which each unit was counted, with those in which nobody rode."""
    riders: dict[tuple, dict[Unit, dict[Period, float]]] = defaultdict(lambda: defaultdict(dict))
    for unit, period, count in zip(rows["unit"], rows["period"], rows["riders"]):
        own = riders[period[2:]][unit]
        own[period] = own.get(period, 0.0) + count
    found: dict[Unit, set[Period]] = defaultdict(set)
    by_stop = (rows["number"] == UNKNOWN).all()
    for alike in riders.values():
        try:
            counted = _with_empty_days(alike, figures, calendar, by_stop)
        except _Unclear as unclear:
            part = unclear.args[0]
            route = part.route if isinstance(part, Unit) else part
            raise InputError(
                tr(
                    "{table} has no row for {name} on many days, and does not show whether nobody rode or "
                    "nobody counted. If every day was counted, set {option}. If not, give the mean boardings "
                    "a day of each route or stop.",
                    table=figures.table.name,
                    name=names.routes[route].name if route != UNKNOWN else figures.heading("stop"),
                    option=options.title("counted_days"),
                )
            ) from None
        for unit, periods in counted.items():
            found[unit] |= periods
    return found


def _with_empty_days(
    riders: Riders, figures: Figures, calendar: CountedDays, by_stop: bool
) -> dict[Unit, set[Period]]:
    routes: dict[int, dict[Period, float]] = defaultdict(lambda: defaultdict(float))
    units: dict[int, list[Unit]] = defaultdict(list)
    for unit, own in riders.items():
        units[unit.route].append(unit)
        for period, count in own.items():
            routes[unit.route][period] += count

    def unit_runs(unit: Unit, period: Period) -> float:
        return calendar.length(unit.buses, period)

    def route_runs(route: int, period: Period) -> float:
        return any(unit_runs(unit, period) for unit in units[route])

    periods = {period for own in routes.values() for period in own}
    counted = {route: set(own) for route, own in routes.items()}
    if not figures.writes_zeros and (figures.is_log or by_stop or len(periods) >= LONG):
        periods = _every_day(routes, periods, route_runs) if figures.is_log else periods
        counted = _counted_in(routes, periods, route_runs, figures.is_log)
    apart = any(route_runs(route, one) for route in routes for one in periods - counted[route])
    if by_stop and apart and (shared := sorted({one.stop for one in units[UNKNOWN] if len(riders[one]) > 1})):
        raise InputError(
            tr(
                "{table}: its stops were counted on different days, so the counts of {stops} may be of one "
                "route or of all. Add a column of routes.",
                table=figures.table.name,
                stops=listed(shared),
            )
        )
    if figures.writes_zeros:
        return {unit: set(own) for unit, own in riders.items()}
    is_log = figures.is_log or _mostly_there(riders, _presence(riders, periods, unit_runs))
    found: dict[Unit, set[Period]] = {}
    for route, own_periods in counted.items():
        if is_log and len(own_periods) >= LONG:
            found |= dict.fromkeys(units[route], own_periods)
        else:
            found |= _counted_in({unit: riders[unit] for unit in units[route]}, own_periods, unit_runs, False)
    return found


def _counted_in(riders: Riders, periods: set[Period], runs: Runs, is_log: bool) -> dict[Any, set[Period]]:
    """Of the `periods` of a whole, those in which each of its parts was counted."""
    present = _presence(riders, periods, runs)
    quiet = {part for part, own in riders.items() if sum(own.values()) < QUIET * len(own)}
    together = _mostly_there(riders, present)
    if len(periods) >= LONG:
        if (
            is_log
            and together
            and (rare := [one for one in riders if one not in quiet and present[one] < 0.5])
        ):
            raise _Unclear(rare[0])
        if not together and len(quiet) == len(riders):
            in_turn = len({len(own) for own in riders.values()}) == 1
            if not (is_log or in_turn):
                raise _Unclear(min(riders, key=present.__getitem__))
            together = is_log
    return {part: periods if together and part in quiet else set(own) for part, own in riders.items()}


def _presence(riders: Riders, periods: set[Period], runs: Runs) -> dict[Hashable, float]:
    """Of the periods in which each part runs, the share in which it has a row."""
    return {part: len(own) / sum(bool(runs(part, one)) for one in periods) for part, own in riders.items()}


def _mostly_there(riders: Riders, present: Mapping[Hashable, float]) -> bool:
    """Whether the usual rider's part has a row more often than not, as when all are counted together."""
    return sum(sum(own.values()) * (present[part] - 0.5) for part, own in riders.items()) > 1e-9


def _every_day(routes: Riders, periods: set[Period], runs: Runs) -> set[Period]:
    """In the log of a very quiet service, there are whole days without a row."""
    if sum(sum(own.values()) for own in routes.values()) >= QUIET * len(periods):
        return periods
    first, last = min(periods), max(periods)
    days = (first._replace(first=day, last=day) for day in days_from(first.first, last.last))
    every = periods | {day for day in days if any(runs(route, day) for route in routes)}
    if len(every) > 2 * len(periods):
        raise _Unclear(min(routes))
    return every
