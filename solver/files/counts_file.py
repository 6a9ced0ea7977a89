"""Read counted boardings, by route, stop or trip, as those of a mean working day."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..demand.counted_days import CountedDays, buses_of
from ..demand.counts import Counts
from ..options.declare import Source
from ..options.demand import Counting
from ..problem.kept import running_routes
from ..problem.route import Route
from ..timetable.model import Timetable, Trip
from ..web.locating import FlatWeb
from ..web.model import Web
from .counts_daily import daily_riders
from .counts_names import UNKNOWN, Names
from .counts_table import Figures, read_figures


def read_counts(
    source: Source, feed: Timetable, routes: Sequence[Route], web: Web, options: Counting, monitor: Monitor
) -> Counts:
    """`routes` are the feed's, as it runs."""
    return _counts(source, Names(feed, routes, web), web, options, monitor)


def yearly_counts(feed: Timetable, options: Counting, monitor: Monitor) -> Counts:
    calendar = CountedDays(feed)
    days = options.counted_days or calendar.length(buses_of(feed.trips), calendar.year)
    monitor.info(tr("The counts are taken as those of {days:.4g} working days.", days=days))
    return Counts((options.yearly_riders or 0) / days)


def trip_boardings(
    source: Source, timetable: Timetable, web: Web, options: Counting, monitor: Monitor
) -> tuple[dict[str, float], float]:
    """Each ordinary trip's boardings on a day on which it runs, and the total of a mean working day.

    What is counted only by route or by stop is shared evenly among the trips of that route, or that can be
    boarded there. A trip of which the counts say nothing is absent.
    """
    names = Names(timetable, running_routes(timetable, FlatWeb(web)), web)
    counts, share = _counts(source, names, web, options, monitor), timetable.calendar.share
    groups: list[tuple[float, Sequence[Trip]]] = []
    if counts.by_route is not None:
        groups = list(zip(counts.by_route.tolist(), names.trips))
    elif counts.by_zone is not None:
        groups = [(riders, names.calling[zone]) for zone, riders in enumerate(counts.by_zone.tolist())]
    found = dict(counts.by_trip)
    for riders, trips in groups:
        usual = [trip for trip in trips if share(trip.service_id) and not np.isnan(riders)]
        rest = riders - sum(counts.by_trip.get(trip.trip_id, 0) * share(trip.service_id) for trip in usual)
        others = [trip for trip in usual if trip.trip_id not in counts.by_trip] or usual
        buses = sum(share(trip.service_id) for trip in others)
        for trip in others:
            found[trip.trip_id] = found.get(trip.trip_id, 0.0) + max(0.0, round(rest, 9)) / buses
    return found, counts.total


def _counts(source: Source, names: Names, web: Web, options: Counting, monitor: Monitor) -> Counts:
    figures = read_figures(source, names, monitor)
    rows = _matched(figures, names, monitor)
    rows = daily_riders(figures, rows, names, options, monitor) if len(rows) else rows.assign(daily=0.0)
    if not rows["daily"].sum() > 0:
        raise InputError(
            tr(
                "{table} counts no riders on today's routes and stops on a working day.",
                table=figures.table.name,
            )
        )
    by_route, by_zone = _summed(rows, "number", len(names.routes)), _summed(rows, "zone", web.zone_count)
    if by_route is None:
        return Counts(float(rows["daily"].sum()), None, by_zone)
    share = {one.trip_id: names.feed.calendar.share(one.service_id) for own in names.trips for one in own}
    daily = rows.groupby("trip_id")["daily"].sum()
    by_trip = {trip: float(riders) / share[trip] for trip, riders in daily.items() if share.get(trip)}
    # On a route that was counted, a stop without a row had no riders.
    by_zone = None if by_zone is None else np.nan_to_num(by_zone)
    _add_uncounted_trips(figures, rows, names, by_route, by_zone, monitor)
    missed = [
        route.name
        for route, riders in zip(names.routes, by_route)
        if np.isnan(riders) and route.kept and route.kept.working
    ]
    if missed:
        monitor.warn(
            tr("These routes have no counts, and are left out of the fit: {routes}.", routes=listed(missed))
        )
    return Counts(float(np.nansum(by_route)), by_route, by_zone, by_trip)


def _matched(figures: Figures, names: Names, monitor: Monitor) -> pd.DataFrame:
    """The rows that the feed knows, with the `number` of their route, their `zone` and their `trip_id`."""
    rows = figures.rows.assign(number=UNKNOWN, zone=UNKNOWN, trip_id="")
    has_routes, has_stops = ((rows[role] != "").any() for role in ("route", "stop"))
    if has_routes:
        routes = {(text,): names.routes_named(text) for text in set(rows["route"])}
        rows["number"] = _meanings(figures, rows, ["route"], routes, monitor)
        rows = rows[rows["number"] != UNKNOWN].copy()
    # Beside a stop, a time is that of the call.
    for role in ("trip",) if has_stops else ("trip", "time"):
        for number, texts in rows.groupby("number")[role]:
            ids = {text: trip.trip_id for text, trip in names.trips_named(set(texts), number).items()}
            known = texts[texts.isin(list(ids))]
            rows.loc[known.index, "trip_id"] = [ids[text] for text in known]
    if not has_routes and (not has_stops or (rows["trip_id"] != "").all()):
        routes = {
            (text,): {names.route_of[trip]} if trip in names.route_of else set()
            for text, trip in set(zip(rows["trip"], rows["trip_id"]))
        }
        rows["number"], has_routes = _meanings(figures, rows, ["trip"], routes, monitor), True
    if has_stops:
        zones = {own: names.zones_named(*own) for own in set(zip(rows["stop"], rows["number"]))}
        rows["zone"] = _meanings(figures, rows, ["stop", "number"], zones, monitor)
    return rows[rows["number" if has_routes else "zone"] != UNKNOWN]


def _meanings(
    figures: Figures, rows: pd.DataFrame, keys: list[str], meant: dict[tuple, set[int]], monitor: Monitor
) -> list[int]:
    """For each row, the one thing that its `keys` mean. The first of them is the label."""
    names = {"table": figures.table.name, "column": figures.heading(keys[0])}
    if several := sorted({key[0] for key, found in meant.items() if len(found) > 1}):
        raise InputError(
            tr(
                "{table}: under {column}, these could each mean several: {labels}. Give their ids.",
                labels=listed(several),
                **names,
            )
        )
    if unknown := sorted({key[0] for key, found in meant.items() if key[0] and not found}):
        monitor.warn(
            tr(
                "{table}: under {column}, today's service has no {labels}. Their {share:.1%} of the riders "
                "are left out of that fit.",
                labels=listed(unknown),
                share=rows["riders"][rows[keys[0]].isin(unknown)].sum() / (rows["riders"].sum() or 1),
                **names,
            )
        )
    return [min(meant[key], default=UNKNOWN) for key in zip(*(rows[key].tolist() for key in keys))]


def _summed(rows: pd.DataFrame, key: str, count: int) -> Floats | None:
    sums = rows[rows[key] != UNKNOWN].groupby(key)["daily"].sum()
    return sums.reindex(range(count)).to_numpy(copy=True) if len(sums) else None


def _add_uncounted_trips(
    figures: Figures,
    rows: pd.DataFrame,
    names: Names,
    by_route: Floats,
    by_zone: Floats | None,
    monitor: Monitor,
) -> None:
    """Where empty trips have a row, a trip without one was not counted, and is taken as its route's mean."""
    share = names.feed.calendar.share
    for number, own in rows.groupby("number"):
        ids = set(own["trip_id"])
        every = sum(share(trip.service_id) for trip in names.trips[number])
        counted = sum(share(trip.service_id) for trip in names.trips[number] if trip.trip_id in ids)
        if "" in ids or not 0 < counted < every or (figures.is_log and not figures.writes_zeros):
            continue
        words = {"table": figures.table.name, "share": counted / every, "route": names.routes[number].name}
        if figures.writes_zeros:
            by_route[number] *= every / counted
            if by_zone is not None:
                placed = own[own["zone"] != UNKNOWN]
                np.add.at(by_zone, placed["zone"], placed["daily"] * (every / counted - 1))
            monitor.warn(
                tr(
                    "{table} counts {share:.0%} of the trips of {route}. The rest are taken as equally full.",
                    **words,
                )
            )
        elif 2 * counted > every:
            monitor.warn(
                tr(
                    "{table} has rows for {share:.0%} of the trips of {route}. The rest are taken as empty.",
                    **words,
                )
            )
        else:
            raise InputError(
                tr(
                    "{table} has rows for only {share:.0%} of the trips of {route}. Add the others, with "
                    "0 where nobody rode, or give the route's total alone.",
                    **words,
                )
            )
