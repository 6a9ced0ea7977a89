"""The dates of a feed's services, read and written."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Mapping
from contextlib import suppress
from datetime import date

from ...base.errors import InputError
from ...base.i18n import listed, tr
from ..days import DAY, Calendar, Dates, calendar_of, days_from
from ..feed import Feed
from .source import FeedFiles, Rows

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_ADDED, _REMOVED = 1, 2
_MOST_DAYS = 3660
"""Of a service's dates, which some feeds let run to the year 9999."""
_DATE = re.compile(r"(\d{4})(?:(\d\d)(\d\d)|[-/.](\d\d?)[-/.](\d\d?))")


def read_calendar(files: FeedFiles, trips: Mapping[str, int], named: date | None) -> Calendar:
    """`trips` counts those of each service."""
    valid = _validity(files)
    dates = _service_dates(files, named or valid[0])
    if not any(dates.get(service) for service in trips):
        files.monitor.warn(
            tr(
                "{path}: neither calendar.txt nor calendar_dates.txt gives any trip a date, so every trip "
                "is taken to run daily.",
                path=files.name,
            )
        )
        return daily_calendar(trips, named)
    if undated := [service for service in trips if not dates.get(service)]:
        files.monitor.warn(
            tr(
                "{path}: the calendar gives these services no date, so their {count} trips never run: "
                "{services}.",
                path=files.name,
                count=sum(trips[service] for service in undated),
                services=listed(service or '""' for service in undated),
            )
        )
    calendar = calendar_of(dates, trips, valid, named)
    if named and not calendar.on(named).services:
        days = sorted(day for service in trips for day in dates.get(service, ()))
        raise InputError(
            tr(
                "No trip of {path} runs on {date}. Choose a day with buses from {first} to {last}.",
                path=files.name,
                date=named,
                first=days[0],
                last=days[-1],
            )
        )
    return calendar


def daily_calendar(trips: Mapping[str, int], named: date | None = None) -> Calendar:
    first = named or date.today()
    year = frozenset(days_from(first, first + 364 * DAY))
    return calendar_of(dict.fromkeys(trips, year), trips, None, named)


def with_dates(feed: Feed, dates: Dates) -> Feed:
    """With the rows of these services written anew: the weekdays on which each mostly runs, and the rest."""
    weekly, exceptions = [], []
    some_day = min((min(days) for days in dates.values() if days), default=date(2000, 1, 1))
    for service, days in dates.items():
        every = list(days_from(min(days), max(days))) if days else []
        balance = Counter(day.weekday() for day in days)
        balance.subtract(day.weekday() for day in every if day not in days)
        marks = {name: str(int(balance[day] > 0)) for day, name in enumerate(_DAYS)}
        first, last = min(days, default=some_day), max(days, default=some_day)
        weekly.append({"service_id": service, **marks, "start_date": ymd(first), "end_date": ymd(last)})
        exceptions += [
            {"service_id": service, "date": ymd(day), "exception_type": str(_ADDED if runs else _REMOVED)}
            for day in every
            if (runs := day in days) != (balance[day.weekday()] > 0)
        ]
    for table, rows in (("calendar", weekly), ("calendar_dates", exceptions)):
        feed = feed.without(table, ["service_id"], set(dates)).with_more(table, rows)
    return feed


def ymd(day: date) -> str:
    return f"{day:%Y%m%d}"


def _service_dates(files: FeedFiles, wanted: date) -> Dates:
    """A service that lasts for ages is read around the `wanted` date."""
    dates: dict[str, set[date]] = defaultdict(set)
    weekly = files.rows("calendar", "service_id", "start_date", "end_date", *_DAYS)
    marks = zip(*(weekly.codes(day, (0, 1)) for day in _DAYS))
    spans = zip(_dates(weekly, "start_date"), _dates(weekly, "end_date"))
    for service, (first, last), marked in zip(weekly.texts("service_id"), spans, marks):
        if last - first > _MOST_DAYS * DAY:
            first += max(0, (min(wanted, last) - first).days - _MOST_DAYS // 2) * DAY
        every = days_from(first, first + min(last - first, _MOST_DAYS * DAY))
        dates[service].update(day for day in every if marked[day.weekday()])
    changes = files.rows("calendar_dates", "service_id", "date", "exception_type")
    kinds = changes.codes("exception_type", (_ADDED, _REMOVED))
    for service, day, kind in zip(changes.texts("service_id"), _dates(changes, "date"), kinds):
        (dates[service].discard if kind == _REMOVED else dates[service].add)(day)
    return {service: frozenset(day for day in days if day.year < 9999) for service, days in dates.items()}


def _validity(files: FeedFiles) -> tuple[date, date]:
    """What feed_info.txt does not say, or says unreadably, is open."""
    rows, ends = files.rows("feed_info", optional=True), [date.min, date.max]
    for end, field in enumerate(("feed_start_date", "feed_end_date")):
        with suppress(ValueError, IndexError):
            ends[end] = read_date(rows.texts(field)[0])
    return ends[0], ends[1]


def _dates(rows: Rows, field: str) -> list[date]:
    return rows.values(field, read_date, tr("a date such as 20250401"))


def read_date(text: str) -> date:
    if not (found := _DATE.fullmatch(text.removesuffix(".0"))):
        raise ValueError(text)
    return date(*map(int, filter(None, found.groups())))
