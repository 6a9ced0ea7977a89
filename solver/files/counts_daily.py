"""What each figure of a table of counts adds to a mean working day."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Mapping
from typing import NamedTuple

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..demand.counted_days import Buses, CountedDays, Period, buses_of
from ..io.tables import fold
from ..io.units import stated_days
from ..options.demand import Counting
from ..timetable.days import days_from
from .counts_columns import MEAN
from .counts_gaps import LONG, QUIET, Unclear, counted_in
from .counts_names import UNKNOWN, Names
from .counts_periods import no_period, periods_of
from .counts_table import WHEN, Figures

_LIKELY_A_TRIP = 0.05, 100
"""Boardings outside this range show that a period was misread."""


class _Unit(NamedTuple):
    """What is counted as a whole: a route, one of its trips, or a stop in a table without routes."""

    route: int
    """For a stop, the only route that calls there."""
    stop: str
    part: tuple[str, ...]
    """Whatever else the table tells it apart by."""
    buses: Buses


def daily_riders(
    figures: Figures, rows: pd.DataFrame, names: Names, options: Counting, monitor: Monitor
) -> pd.DataFrame:
    """The matched `rows` that say something of a working day, with their `daily` boardings."""
    calendar = CountedDays(names.feed)
    rows = rows.assign(period=periods_of(figures, calendar, options, monitor), unit=_units(rows, names))
    rows = rows[rows["period"].notna()]
    used = np.array(
        [calendar.length(one.buses, when) > 0 for one, when in zip(rows["unit"], rows["period"])], bool
    )
    if len(idle := rows[~used & (rows["riders"] > 0)]):
        whens = idle[WHEN[:-1]].drop_duplicates().to_numpy()
        monitor.info(
            tr(
                "These rows are of weekends, holidays or days without those buses, and are left out: {rows} "
                "({days}).",
                rows=listed(idle["row"].unique()),
                days=listed(" ".join(filter(None, when)) or "-" for when in whens),
            )
        )
    rows = rows[used]
    if options.counted_days or not len(rows):
        # Means are averaged, and totals are added.
        periods = Counter(
            unit for unit, _ in set(zip(rows["unit"], rows["period"])) if MEAN.search(figures.unit)
        )
        days = {unit: (options.counted_days or 1.0) * periods.get(unit, 1) for unit in set(rows["unit"])}
    else:
        counted = _counted(figures, rows, names, calendar, options)
        days = {unit: sum(calendar.length(unit.buses, one) for one in own) for unit, own in counted.items()}
    rows = rows.assign(daily=rows["riders"] / [days[unit] for unit in rows["unit"]])
    for number, own in rows.groupby("number"):
        _tell(figures, own, number, names, options, monitor)
    return rows


def _units(rows: pd.DataFrame, names: Names) -> pd.Series:
    running = {service for kind in names.feed.calendar.kinds for service in kind.services}
    columns = ("number", "zone", "stop", "trip_id", "service", "route", "trip", "way")
    keys = list(zip(*(rows[key].tolist() for key in columns)))
    found, buses = {}, {}
    for key in set(keys):
        route, zone, stop, trip_id, service, *part = key
        which = route, zone if route == UNKNOWN else trip_id, service
        if which not in buses:
            trips = names.calling[zone] or names.feed.trips if route == UNKNOWN else names.trips[route]
            # A trip of an earlier edition is known only by its route.
            own = [one for one in trips if one.trip_id == which[1] and one.service_id in running]
            buses[which] = buses_of(own or [one for one in trips if one.service_id == service] or trips)
        if route == UNKNOWN:
            routes = names.routes_at(zone)
            route = min(routes) if len(routes) == 1 else UNKNOWN
        else:
            stop = ""
        found[key] = _Unit(route, stop, tuple(map(fold, (service, *part))), buses[which])
    return pd.Series([found[key] for key in keys], rows.index, object)


def _counted(
    figures: Figures, rows: pd.DataFrame, names: Names, calendar: CountedDays, options: Counting
) -> dict[_Unit, set[Period]]:
    """The periods in which each unit was counted, with those in which nobody rode."""
    riders: dict[tuple, dict[_Unit, dict[Period, float]]] = defaultdict(lambda: defaultdict(dict))
    for unit, period, count in zip(rows["unit"], rows["period"], rows["riders"]):
        own = riders[period[2:]][unit]
        own[period] = own.get(period, 0.0) + count
    found: dict[_Unit, set[Period]] = defaultdict(set)
    by_stop = (rows["number"] == UNKNOWN).all()
    for alike in riders.values():
        try:
            counted = _with_empty_days(alike, figures, calendar, by_stop)
        except Unclear as unclear:
            part = unclear.args[0]
            route = part.route if isinstance(part, _Unit) else part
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
    riders: Mapping[_Unit, Mapping[Period, float]], figures: Figures, calendar: CountedDays, by_stop: bool
) -> dict[_Unit, set[Period]]:
    routes: dict[int, dict[Period, float]] = defaultdict(lambda: defaultdict(float))
    units: dict[int, list[_Unit]] = defaultdict(list)
    for unit, own in riders.items():
        units[unit.route].append(unit)
        for period, count in own.items():
            routes[unit.route][period] += count

    def unit_runs(unit: _Unit, period: Period) -> float:
        return calendar.length(unit.buses, period)

    def route_runs(route: int, period: Period) -> float:
        return any(unit_runs(unit, period) for unit in units[route])

    periods = {period for own in routes.values() for period in own}
    if figures.is_log:
        periods = _every_day(routes, periods, route_runs)
    counted = {route: set(own) for route, own in routes.items()}
    if not figures.writes_zeros and (figures.is_log or by_stop or len(periods) >= LONG):
        counted = counted_in(routes, periods, route_runs, figures.is_log)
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
    found: dict[_Unit, set[Period]] = {}
    for route, own_periods in counted.items():
        if figures.is_log and len(own_periods) >= LONG:
            found |= dict.fromkeys(units[route], own_periods)
        else:
            found |= counted_in({unit: riders[unit] for unit in units[route]}, own_periods, unit_runs, False)
    return found


def _every_day(
    routes: Mapping[int, Mapping[Period, float]], periods: set[Period], runs: Callable[[int, Period], float]
) -> set[Period]:
    """In the log of a very quiet service, there are whole days without a row."""
    if sum(sum(own.values()) for own in routes.values()) >= QUIET * len(periods):
        return periods
    first, last = min(periods), max(periods)
    days = (first._replace(first=day, last=day) for day in days_from(first.first, last.last))
    every = periods | {day for day in days if any(runs(route, day) for route in routes)}
    if len(every) > 2 * len(periods):
        raise Unclear(min(routes))
    return every


def _tell(
    figures: Figures, rows: pd.DataFrame, number: int, names: Names, options: Counting, monitor: Monitor
) -> None:
    """Show how a route's figures were read, unless the result cannot be right."""
    riders, daily = rows["riders"].sum(), rows["daily"].sum()
    trips = names.feed.trips if number == UNKNOWN else names.trips[number]
    buses = sum(names.feed.calendar.share(trip.service_id) for trip in trips)
    by_title = (rows[WHEN] == "").all(axis=None)
    too_few = by_title and 0 < figures.rows["riders"].sum() * daily < _LIKELY_A_TRIP[0] * buses * riders
    is_stated = options.counted_days or stated_days(figures.unit)
    if not is_stated and (too_few or daily > _LIKELY_A_TRIP[1] * buses):
        raise no_period(figures, options)
    if daily:
        monitor.info(
            tr(
                "{name}: {riders:,.0f} boardings ÷ {days:.4g} working days = {daily:,.1f} a day.",
                name=figures.table.name if number == UNKNOWN else names.routes[number].name,
                riders=riders,
                days=riders / daily,
                daily=daily,
            )
        )
