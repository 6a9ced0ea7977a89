"""Read counted boardings, by route, by stop or by both, as those of a mean working day."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from datetime import date

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..demand.counts import Counts
from ..io.tables import Table, fold, is_total, read_table
from ..io.units import stated_days
from ..options.declare import Source
from ..options.demand import Counting
from ..problem.kept import running_routes, zones_of
from ..problem.route import WORKING_DAYS, Route, share_of_week
from ..timetable.model import Timetable
from ..web.locating import FlatWeb
from ..web.model import Web

WORKING_DAYS_A_YEAR = 245
_ROUTE = (
    "route_id",
    "route",
    "route_name",
    "line",
    "路線id",
    "路線",
    "路線名",
    "系統",
    "系統名",
    "コース",
    "コース名",
)
_STOP = (
    "stop_id",
    "stopid_geton",
    "stop",
    "stop_name",
    "停留所id",
    "停留所",
    "停留所名",
    "バス停",
    "バス停名",
    "乗車停留所",
)
_DATE = ("date", "service_date", "日付", "年月日", "運行日", "調査日", "乗車日")
_COUNT = (
    "count_geton",
    "boardings",
    "riders",
    "passengers",
    "ridership",
    "count",
    "乗車人数",
    "乗車人員",
    "乗車数",
    "乗車",
)
_PARTS = (("trip_id", "trip", "便", "便名"), ("stop_sequence",), ("stopid_getoff",))
_COUNT_WORDS = re.compile(r"boarding|rider|passenger|乗車(人|者|客|数)|(利用|乗)[者客]|輸送人員|^人数")
_BOTH_WAYS = re.compile("乗降|降車|alight")
_DAY = re.compile(r"(\d{4})(?:(\d\d)(\d\d)|[-/.年](\d\d?)[-/.月](\d\d?)日?)(?:[ T(].*)?")
_UNKNOWN = -1


def working_days(calendar_days: float, routes: Iterable[Route]) -> float:
    """How many mean working days carry as many riders as a year, a month or a week does.

    Buses at the weekend are taken to be as full as on other days.
    """
    minutes = [(one.trips * one.arrive_min[-1], one.days) for route in routes for one in route.variants]
    weekdays = sum(own * len(set(days).intersection(WORKING_DAYS)) for own, days in minutes)
    whole_week = sum(own * len(days) for own, days in minutes)
    days = len(WORKING_DAYS) if calendar_days == 7 else WORKING_DAYS_A_YEAR * calendar_days / 365
    return days * whole_week / (weekdays or whole_week)


def read_counts(
    source: Source, feed: Timetable, routes: Sequence[Route], web: Web, options: Counting, monitor: Monitor
) -> Counts:
    """`routes` are the feed's, as it runs. Routes and stops may be given by their ids or their names."""
    table = read_table(source, (*_ROUTE, *_STOP, *_DATE, *_COUNT), monitor)
    column = _count_column(table)
    keyed = [
        (table.find(*_ROUTE), _route_keys(feed, routes)),
        (table.find(*_STOP), _stop_keys(feed, web)),
    ]
    if all(at is None for at, _ in keyed):
        raise InputError(
            tr(
                "{table} has no column route_id, route, stop_id or stop. Its columns are {header}.",
                table=table.name,
                header=listed(filter(None, table.header), 20),
            )
        )
    table = _with_counts(table, column, keyed, monitor)
    riders = table.counts(column)
    route, zone = (None if at is None else _matched(table, at, keys, riders, monitor) for at, keys in keyed)
    _warn_of_repeats(table, monitor)
    daily = riders * _day_weights(table, column, route, routes, options, monitor)
    known = (route if route is not None else zone) != _UNKNOWN
    if not daily[known].sum() > 0:
        raise InputError(tr("{table} counts no riders on today's routes and stops.", table=table.name))
    by_route = None if route is None else _summed(route[known], daily[known], len(routes))
    by_zone = None if zone is None else _summed(zone[known], daily[known], web.zone_count)
    if by_route is not None and by_zone is not None:
        # On a route that was counted, a stop without a row had no riders.
        by_zone = np.nan_to_num(by_zone)
    if by_route is not None and (missed := [one.name for one, n in zip(routes, by_route) if np.isnan(n)]):
        monitor.warn(
            tr("These routes have no counts, and are left out of the fit: {routes}.", routes=listed(missed))
        )
    return Counts(float(daily[known].sum()), by_route, by_zone)


def trip_boardings(
    source: Source, timetable: Timetable, web: Web, options: Counting, monitor: Monitor
) -> tuple[dict[str, float], float]:
    """Each counted trip's boardings on a day on which it runs, and the total of a mean working day."""
    flat = FlatWeb(web)
    routes, zone_of = running_routes(timetable, flat), zones_of(timetable.stops, flat)
    counts = read_counts(source, timetable, routes, web, options, monitor)
    own = [[trip for trip, _ in route.kept.working] for route in routes if route.kept]
    if (counted := counts.by_route) is None:
        counted, trips = counts.by_zone, [trip for one in own for trip in one]
        own = [
            [trip for trip in trips if zone in map(zone_of.get, trip.pattern.stops[:-1])]
            for zone in range(web.zone_count)
        ]
    found: dict[str, float] = {}
    for riders, trips in zip(() if counted is None else counted.tolist(), own):
        buses = sum(timetable.calendar.share(trip.service_id) for trip in trips)
        for trip in trips if buses and not np.isnan(riders) else ():
            found[trip.trip_id] = found.get(trip.trip_id, 0.0) + riders / buses
    return found, counts.total


def _count_column(table: Table) -> int:
    found = [at for at, one in enumerate(table.header) if _COUNT_WORDS.search(fold(one))]
    found = [at for at in found if not _BOTH_WAYS.search(fold(table.header[at]))]
    if len(found) <= 1 and (column := table.find(*_COUNT)) is not None:
        return column
    if len(found) == 1:
        return found[0]
    raise InputError(
        tr(
            "{table} needs one column of those who got on, such as boardings or count_geton. Its columns are "
            "{header}.",
            table=table.name,
            header=listed(filter(None, table.header), 20),
        )
    )


Keys = Sequence[Mapping[str, set[int]]]
"""What each label may mean: by id first, and then by name."""


def _keys(*groups: Iterable[tuple[str, int]]) -> Keys:
    found: list[dict[str, set[int]]] = []
    for group in groups:
        found.append(defaultdict(set))
        for label, meaning in group:
            found[-1][_label(label)].add(meaning)
    return found


def _label(text: str) -> str:
    """Without width, case, spaces, or the leading zeros that a spreadsheet drops."""
    text = re.sub(r"\s", "", unicodedata.normalize("NFKC", text).casefold())
    return whole[1] if (whole := re.fullmatch(r"0*(\d+)(?:\.0)?", text)) else text


def _route_keys(feed: Timetable, routes: Sequence[Route]) -> Keys:
    own = [(feed.route_of[route.kept.trips[0].route_id], at) for at, route in enumerate(routes) if route.kept]
    return _keys(
        ((route_id, at) for given, at in own for route_id in given.route_ids),
        ((name, at) for given, at in own for name in (given.name, *given.other_names) if name),
    )


def _stop_keys(feed: Timetable, web: Web) -> Keys:
    zones = {stop: zone for stop, zone in zones_of(feed.stops, FlatWeb(web)).items() if zone >= 0}
    return _keys(
        ((stop.stop_id, zone) for stop, zone in zones.items()),
        ((stop.station, zone) for stop, zone in zones.items() if stop.station),
        ((stop.name, zone) for stop, zone in zones.items()),
        ((stop.station_name, zone) for stop, zone in zones.items() if stop.station_name),
        web.index.items(),
    )


def _with_counts(
    table: Table, column: int, keyed: Sequence[tuple[int | None, Keys]], monitor: Monitor
) -> Table:
    """Without rows of totals, which would count twice, and rows that have no figure."""
    totals = np.zeros(len(table.rows), bool)
    for at, keys in (*keyed, (table.find(*_DATE), ()), (0, [one for _, own in keyed for one in own])):
        if at is not None:
            sums = {text for text in set(table.texts(at)) if is_total(text)}
            totals |= np.isin(
                table.texts(at), [text for text in sums if not any(_label(text) in one for one in keys)]
            )
    blank = table.cells[:, column] == 0
    if (blank & ~totals).any():
        monitor.warn(
            tr(
                "{table}: these rows have no count, and are left out: {rows}.",
                table=table.name,
                rows=listed(table.rows[blank & ~totals]),
            )
        )
    return table.keep(~totals & ~blank)


def _matched(table: Table, column: int, keys: Keys, riders: Floats, monitor: Monitor) -> Ints:
    texts, names = table.texts(column), {"table": table.name, "column": table.header[column]}
    if "" in texts:
        raise InputError(
            tr(
                "{place} has nothing under {column}. Fill it in.",
                place=table.place(texts.index("")),
                column=names["column"],
            )
        )
    meanings = {
        text: next((one[_label(text)] for one in keys if _label(text) in one), set()) for text in set(texts)
    }
    if several := sorted(text for text, found in meanings.items() if len(found) > 1):
        raise InputError(
            tr(
                "{table}: under {column}, these could each mean several: {labels}. Give their ids.",
                labels=listed(several),
                **names,
            )
        )
    found = np.array([min(meanings[text], default=_UNKNOWN) for text in texts], int)
    if unknown := sorted(text for text, meaning in meanings.items() if not meaning):
        monitor.warn(
            tr(
                "{table}: under {column}, today's service has no {labels}. Their {share:.1%} of the riders "
                "are left out of that fit.",
                labels=listed(unknown),
                share=riders[found == _UNKNOWN].sum() / (riders.sum() or 1),
                **names,
            )
        )
    return found


def _warn_of_repeats(table: Table, monitor: Monitor) -> None:
    """Rows for two years, or a file that was pasted twice, look like this."""
    keys = [at for names in (_ROUTE, _STOP, _DATE, *_PARTS) if (at := table.find(*names)) is not None]
    first = np.unique(table.cells[:, keys], axis=0, return_index=True)[1]
    if len(again := np.delete(table.rows, first)):
        monitor.warn(
            tr(
                "{table}: these rows repeat the route or stop of an earlier one, and are added to it: "
                "{rows}.",
                table=table.name,
                rows=listed(again),
            )
        )


def _summed(index: Ints, riders: Floats, count: int) -> Floats:
    index, riders = index[index != _UNKNOWN], riders[index != _UNKNOWN]
    return np.where(np.bincount(index, minlength=count) > 0, np.bincount(index, riders, count), np.nan)


def _day_weights(
    table: Table,
    column: int,
    route: Ints | None,
    routes: Sequence[Route],
    options: Counting,
    monitor: Monitor,
) -> Floats:
    """What each row adds to a mean working day. Each route is averaged over the days when it was counted."""
    stated, at = stated_days(table.unit_text(column)), table.find(*_DATE)
    if options.counted_days or at is None or stated not in (None, 1):
        if not (options.counted_days or stated):
            raise _no_period(table, options)
        days = options.counted_days or (1.0 if stated == 1 else working_days(stated or 1, routes))
        monitor.info(tr("The counts are taken as those of {days:.4g} working days.", days=days))
        return np.full(len(table.rows), 1 / days)
    by_text = {text: _date(text) for text in set(table.texts(at))}
    dates = [by_text[text] for text in table.texts(at)]
    if None in dates:
        raise InputError(
            tr(
                "{place}: {value} is not a date such as 20260401. Correct it, or set {option}.",
                place=table.place(dates.index(None)),
                value=table.texts(at)[dates.index(None)],
                option=options.title("counted_days"),
            )
        )
    distinct = set(filter(None, dates))
    if len(distinct) > 1 and all(day.day == 1 for day in distinct):
        raise _no_period(table, options)
    working = {day for day in distinct if day.weekday() in WORKING_DAYS}
    monitor.info(
        tr(
            "The counts are of {working} working days; {weekend} Saturdays and Sundays are left out.",
            working=len(working),
            weekend=len(distinct - working),
        )
    )
    numbers = [_UNKNOWN] * len(dates) if route is None else route.tolist()
    counted = Counter(number for number, day in set(zip(numbers, dates)) if day in working)
    weight = {
        n: (1.0 if n == _UNKNOWN else share_of_week(routes[n].days)) / days for n, days in counted.items()
    }
    return np.array([weight[number] if day in working else 0.0 for number, day in zip(numbers, dates)])


def _no_period(table: Table, options: Counting) -> InputError:
    return InputError(
        tr(
            "{table} does not show how many days its counts cover. Set {option}: 1 for a day, or 245 for the "
            "working days of a year.",
            table=table.name,
            option=options.title("counted_days"),
        )
    )


def _date(text: str) -> date | None:
    if found := _DAY.fullmatch(unicodedata.normalize("NFKC", text)):
        with suppress(ValueError):
            return date(*map(int, filter(None, found.groups())))
    return None
