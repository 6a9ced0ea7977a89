"""What a published timetable says besides its times: the operator, the fares, the dates and the time zone.

A plan that was made from today's feed keeps all of these, but for the options that are set.
"""

from __future__ import annotations

import re
import zoneinfo
from collections import Counter
from collections.abc import Collection, Container
from dataclasses import dataclass, replace
from datetime import date
from urllib.parse import quote, urlsplit

import shapely

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..options.clock import read_day
from ..options.timetable import FeedOptions
from ..problem.poles import node_degrees
from ..problem.problem import Problem
from ..timetable.days import (
    DAY,
    WORKING_DAYS,
    Calendar,
    Dates,
    calendar_of,
    days_from,
    redated,
    working_dates,
)
from ..timetable.feed import Feed
from ..timetable.gtfs.blank import JAPANESE, PLACEHOLDER_URL, blank_timetable
from ..timetable.model import Timetable
from ..timetable.public_holidays import holidays_in, holidays_of
from .japan import PLACEHOLDER_NUMBER

JAPAN, _SUNDAY = "Asia/Tokyo", 6
WEEKDAYS = {
    "weekdays": WORKING_DAYS,
    "monday-saturday": tuple(range(6)),
    "weekends": (5, 6),
    "daily": tuple(range(7)),
}
_JAPAN_BOX = shapely.box(122.9, 24, 146, 45.6)


@dataclass(frozen=True)
class Publication:
    options: FeedOptions
    base: Timetable
    """Today's timetable or a blank one, with the operator and the fares that are to be published."""
    first: date
    last: date
    dates: Dates
    """Of the base's services, as they are to be published."""
    open_days: frozenset[date]
    """Those on which a planned route runs, if it does on that day of the week."""
    added: frozenset[date]
    """Those on which the daily routes run in any case."""

    def dates_of(self, weekdays: Collection[int]) -> frozenset[date]:
        """Of a planned route that runs on these days of the week."""
        own = frozenset(day for day in self.open_days | self.added if day.weekday() in weekdays)
        return own | self.added if set(WORKING_DAYS) <= set(weekdays) else own


def publication_of(options: FeedOptions, problem: Problem, monitor: Monitor) -> Publication:
    """Check the options, and settle what they leave open."""
    today = problem.timetable
    if options.start_date or not today:
        first = (
            read_day(options.start_date, options.title("start_date")) if options.start_date else date.today()
        )
        last = a_year_from(first)
    else:
        first, last = today.calendar.first, today.calendar.last
    last = read_day(options.end_date, options.title("end_date")) if options.end_date else last
    closed = {read_day(text, options.title("holidays")) for text in options.holidays or ()}
    added = {read_day(text, options.title("extra_days")) for text in options.extra_days or ()}
    if both := sorted(added & closed):
        raise InputError(
            tr(
                "{dates} are both {closed} and {added}. Keep each in one of them.",
                dates=listed(both),
                closed=options.title("holidays"),
                added=options.title("extra_days"),
            )
        )
    span = set(days_from(first, last))
    public = holidays_of(options.public_holidays, options.title("public_holidays"))
    shut = {day for day in span if day in closed or (day in public and day not in added)}
    if not any(day.weekday() in WEEKDAYS[options.days] for day in span - shut) and not added & span:
        raise InputError(
            tr("There is no day of service from {start} to {end}. Check the dates.", start=first, end=last)
        )
    if outside := sorted(day for day in closed | added if day not in span):
        monitor.warn(
            tr(
                "These dates are not between the first and the last day, and have no effect: {dates}.",
                dates=listed(outside),
            )
        )
    base, added = _base(options, problem, monitor), added & span
    if not today:
        if not options.public_holidays and _SUNDAY not in WEEKDAYS[options.days]:
            usual = holidays_in(base.time_zone)
            shut |= {day for day in span - added if day in usual}
        return Publication(options, base, first, last, {}, frozenset(span - shut), frozenset(added))
    todays, open_days = _todays_dates(today, first, last, public or holidays_in(base.time_zone))
    # An added day is a working day for today's routes too.
    daily = {one for one in todays if set(WORKING_DAYS) <= set(today.calendar.weekdays(one))}
    dates = {one: (days | added if one in daily else days - added) - shut for one, days in todays.items()}
    return Publication(options, base, first, last, dates, frozenset(open_days - shut), frozenset(added))


def _base(options: FeedOptions, problem: Problem, monitor: Monitor) -> Timetable:
    web = problem.web
    if options.gtfs_jp and options.agency_id and not re.fullmatch(r"[0-9]{13}(_\w+)?", options.agency_id):
        raise InputError(
            tr(
                "For GTFS-JP, {option} is a corporate number of 13 digits, not {value}.",
                option=options.title("agency_id"),
                value=options.agency_id,
            )
        )
    if options.gtfs_jp and web.shapes.crs is None:
        raise InputError(no_feed_reason())
    time_zone = _time_zone(options, problem, monitor) if web.shapes.crs else ""
    if options.gtfs_jp and time_zone != JAPAN:
        monitor.warn(tr("GTFS-JP is for Japan, but this feed's time zone is {zone}.", zone=time_zone))
    japanese = options.gtfs_jp or bool(JAPANESE.search("".join(web.names)))
    base = problem.timetable or blank_timetable(time_zone, japanese)
    return replace(base, feed=_with_fare(_with_operator(base.feed, options, time_zone), options))


def calendar_from(today: Timetable, first: date, last: date, holidays: Container[date]) -> Calendar:
    calendar, trips = today.calendar, Counter(trip.service_id for trip in today.trips)
    if (first, last) == (calendar.first, calendar.last):
        return calendar
    return calendar_of(redated(calendar, first, last, holidays), trips, (first, last))


def _todays_dates(
    today: Timetable, first: date, last: date, holidays: Container[date]
) -> tuple[Dates, set[date]]:
    """Its services' dates from the first to the last; and the dates then that are open to a planned route."""
    calendar, trips = (
        calendar_from(today, first, last, holidays),
        Counter(trip.service_id for trip in today.trips),
    )
    ordinary = [day for day in days_from(first, last) if calendar.is_ordinary(day)]
    weekends = {day for day in ordinary if day.weekday() not in WORKING_DAYS}
    # A village's bus may run on two days of the week only.
    idle = {day for day in ordinary if not calendar.week[day.weekday()].services and day not in holidays}
    return calendar.dates, working_dates(calendar, trips) | weekends | idle


def _with_operator(feed: Feed, options: FeedOptions, time_zone: str) -> Feed:
    """The options are for the feed's first operator, whose id other files name too."""
    if not (agencies := feed.rows("agency")):
        return feed
    old, given = agencies[0], {"name": options.agency_name, "url": _url(options)}
    cells = {f"agency_{key}": value for key, value in given.items() if value}
    rows = [{**row, **(cells if row is old else {}), "agency_timezone": time_zone} for row in agencies]
    publisher = {f"feed_publisher_{key}": value for key, value in given.items() if value}
    if old.get("agency_url") == PLACEHOLDER_URL:
        publisher |= {"feed_contact_url": given["url"]} if given["url"] else {}
        feed = feed.with_rows("feed_info", ({**row, **publisher} for row in feed.rows("feed_info")))
    feed, old_id = feed.with_rows("agency", rows), old.get("agency_id", "")
    unnumbered = options.gtfs_jp and old.get("agency_url") == PLACEHOLDER_URL
    new_id = options.agency_id or (PLACEHOLDER_NUMBER if unnumbered else old_id)
    for table in feed.tables if new_id != old_id else ():
        renamed = (
            {**row, "agency_id": new_id} if row.get("agency_id") == old_id else row
            for row in feed.rows(table)
        )
        feed = feed.with_rows(table, renamed)
    return feed


def _with_fare(feed: Feed, options: FeedOptions) -> Feed:
    """A flat fare takes the place of all others."""
    if options.fare_yen is None and (feed.rows("fare_attributes") or not options.gtfs_jp):
        return feed
    fare = {
        "fare_id": "PLACEHOLDER" if options.fare_yen is None else "flat",
        "price": str(options.fare_yen or 0),
        "currency_type": "JPY",
        "payment_method": "0",
        "transfers": "0",
        "agency_id": next((row.get("agency_id", "") for row in feed.rows("agency")), ""),
    }
    files = {name: content for name, content in feed.files.items() if not name.startswith("fare_")}
    return Feed(files).with_rows("fare_attributes", [fare])


def placeholders(publication: Publication) -> list[str]:
    """The options that were not given, and for which the feed holds a placeholder."""
    feed, options = publication.base.feed, publication.options
    operator = next(iter(feed.rows("agency")), {})
    held = {
        "agency_name": operator.get("agency_name") == tr("Placeholder Operator"),
        "agency_url": operator.get("agency_url") == PLACEHOLDER_URL,
        "agency_id": operator.get("agency_id") == PLACEHOLDER_NUMBER,
        "fare_yen": "PLACEHOLDER" in feed.ids("fare_attributes", "fare_id"),
    }
    return [options.title(key) for key, is_held in held.items() if is_held]


def no_feed_reason() -> str:
    return tr(
        "No GTFS feed can be written, because the web has no geographic coordinates. Build the web from "
        "map layers, or give latitudes and longitudes in nodes.csv."
    )


def a_year_from(first: date) -> date:
    return date(first.year + 1, first.month, 1) + (first.day - 2) * DAY


def _url(options: FeedOptions) -> str | None:
    if options.agency_url is None:
        return None
    try:
        parts = urlsplit(options.agency_url.strip())
        host = parts.netloc.encode("idna").decode()
        if parts.scheme in ("http", "https") and re.fullmatch(r"[\w-]+(\.[\w-]+)+(:\d+)?", host):
            return quote(parts._replace(netloc=host).geturl(), safe=":/?#@!$&'()*+,;=%")
    except ValueError:
        pass
    raise InputError(
        tr(
            "{option} must be a whole address, such as https://www.example.com/bus, not {value}.",
            option=options.title("agency_url"),
            value=options.agency_url,
        )
    )


def _time_zone(options: FeedOptions, problem: Problem, monitor: Monitor) -> str:
    names = {"option": options.title("time_zone")}
    if options.time_zone:
        known = {
            name.lower(): name for name in zoneinfo.available_timezones() if "/" in name or name == "UTC"
        }
        if (name := known.get(options.time_zone.strip().lower())) is None:
            raise InputError(
                tr(
                    "{option} takes a name such as Asia/Tokyo or Europe/London, not {value}.",
                    value=options.time_zone,
                    **names,
                )
            )
        return name
    if problem.timetable and problem.timetable.time_zone:
        return problem.timetable.time_zone
    from tzfpy import get_tz

    degrees = node_degrees(problem.web)
    found = Counter(get_tz(lon, lat) or "Etc/UTC" for lon, lat in degrees.tolist())
    on_land = [name for name, _ in found.most_common() if not name.startswith("Etc/")]
    name = (on_land or list(found))[0]
    # The map of time zones is coarse on coasts and small islands.
    if not on_land and _JAPAN_BOX.contains(shapely.Point(degrees[0])):
        name = JAPAN
    if len(on_land) == 1:
        monitor.info(tr("The feed's time zone is {zone}, from where the stops are.", zone=name))
    else:
        monitor.warn(
            tr(
                "The stops lie at sea or in several time zones, and the feed says {zone}. If that is "
                "wrong, set {option}.",
                zone=name,
                **names,
            )
        )
    return name
