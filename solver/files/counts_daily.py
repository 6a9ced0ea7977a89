"""What each figure of a table of counts adds to a mean working day."""

from __future__ import annotations

from collections import Counter

import numpy as np
import pandas as pd

from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..demand.counted_days import CountedDays, buses_of
from ..io.tables import fold
from ..io.units import stated_days
from ..options.demand import Counting
from .counts_columns import MEAN
from .counts_gaps import Unit, counted_periods
from .counts_names import UNKNOWN, Names
from .counts_periods import no_period, periods_of
from .counts_table import WHEN, Figures

_LIKELY_A_TRIP = 0.3, 80
"""Boardings outside this range show that a period was misread."""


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
        counted = counted_periods(figures, rows, names, calendar, options)
        days = {unit: sum(calendar.length(unit.buses, one) for one in own) for unit, own in counted.items()}
    rows = rows.assign(daily=rows["riders"] / [days[unit] for unit in rows["unit"]])
    if not (options.counted_days or stated_days(figures.unit)) and _is_unlikely(rows, names):
        raise no_period(figures, options)
    for number, (riders, daily) in rows.groupby("number")[["riders", "daily"]].sum().iterrows():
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
        found[key] = Unit(route, stop, tuple(map(fold, (service, *part))), buses[which])
    return pd.Series([found[key] for key in keys], rows.index, object)


def _is_unlikely(rows: pd.DataFrame, names: Names) -> bool:
    """Whether a month's total seems to have been taken for a day's, or a day's for a month's."""
    trips = {
        trip.trip_id: names.feed.calendar.share(trip.service_id)
        for number, zone in set(zip(rows["number"], rows["zone"]))
        for trip in (names.calling[zone] if number == UNKNOWN else names.trips[number])
    }
    fewest, most = (limit * sum(trips.values()) for limit in _LIKELY_A_TRIP)
    are_totals = all(one.first < one.last and not one.days for one in set(rows["period"]))
    return bool(trips) and (rows["daily"].sum() > most or (are_totals and 0 < rows["daily"].sum() < fewest))
