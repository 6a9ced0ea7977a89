"""What a published timetable says besides its times: the operator, the dates and the time zone."""

from __future__ import annotations

import datetime
import re
import unicodedata
import zoneinfo
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from urllib.parse import quote, urlsplit

import numpy as np
import shapely

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..options.timetable import FeedOptions
from ..problem.route import WORKING_DAYS
from ..web.locating import WGS84, reproject
from ..web.model import Web
from .model import StopPlace

JAPAN = "Asia/Tokyo"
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
    start: datetime.date
    end: datetime.date
    closed: tuple[datetime.date, ...]
    """The days on which no bus runs, whatever the day of the week."""
    public_holidays: frozenset[datetime.date]
    added: tuple[datetime.date, ...]
    url: str | None
    time_zone: str | None
    """None where the web has no geographic coordinates, and so there can be no feed."""


def publication_of(
    options: FeedOptions, web: Web, places: Mapping[int, StopPlace], monitor: Monitor
) -> Publication:
    """Check the options, and settle what they leave open."""
    start = (
        _date(options.start_date, options.title("start_date"))
        if options.start_date
        else datetime.date.today()
    )
    end = _date(options.end_date, options.title("end_date")) if options.end_date else _a_year_from(start)
    closed = {_date(text, options.title("holidays")) for text in options.holidays or ()}
    every_day = (start + datetime.timedelta(count) for count in range((end - start).days + 1))
    days = {day for day in every_day if day.weekday() in WEEKDAYS[options.days]}
    added = {_date(text, options.title("extra_days")) for text in options.extra_days or ()}
    if both := sorted(added & closed):
        raise InputError(
            tr(
                "{dates} are both {closed} and {added}. Keep each in one of them.",
                dates=listed(both),
                closed=options.title("holidays"),
                added=options.title("extra_days"),
            )
        )
    public = _public_holidays(options, start, end)
    if not days - closed - public and not added:
        raise InputError(
            tr("There is no day of service from {start} to {end}. Check the dates.", start=start, end=end)
        )
    if outside := sorted(day for day in closed | added if not start <= day <= end):
        monitor.warn(
            tr(
                "These dates are not between the first and the last day, and have no effect: {dates}.",
                dates=listed(outside),
            )
        )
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
    time_zone = _time_zone(options, web, places, monitor) if web.shapes.crs else None
    if options.gtfs_jp and time_zone != JAPAN:
        monitor.warn(tr("GTFS-JP is for Japan, but this feed's time zone is {zone}.", zone=time_zone))
    closed, added = (
        {day for day in each if start <= day <= end} for each in (closed | public - added, added)
    )
    dates = tuple(sorted(closed)), public, tuple(sorted(added))
    return Publication(options, start, end, *dates, _url(options), time_zone)


def _public_holidays(
    options: FeedOptions, start: datetime.date, end: datetime.date
) -> frozenset[datetime.date]:
    if not options.public_holidays:
        return frozenset()
    import holidays

    country, _, region = unicodedata.normalize("NFKC", options.public_holidays).strip().upper().partition("-")
    try:
        return frozenset(holidays.country_holidays(country, region or None, range(start.year, end.year + 1)))
    except (NotImplementedError, TypeError):
        raise InputError(
            tr(
                "{option} takes a country's code such as JP, or with its region US-VT, not {value}.",
                option=options.title("public_holidays"),
                value=options.public_holidays,
            )
        ) from None


def no_feed_reason() -> str:
    return tr(
        "No GTFS feed can be written, because the web has no geographic coordinates. Build the web from "
        "map layers, or give latitudes and longitudes in nodes.csv."
    )


def _a_year_from(start: datetime.date) -> datetime.date:
    return datetime.date(start.year + 1, start.month, 1) + datetime.timedelta(start.day - 2)


def _date(text: str, where: str) -> datetime.date:
    """The year comes first, since 01/04/2027 is two different days."""
    plain = unicodedata.normalize("NFKC", text).strip()
    match = re.fullmatch(r"(20\d\d)(?:[-/.年](\d\d?)[-/.月](\d\d?)日?|(\d\d)(\d\d))", plain)
    try:
        if match:
            return datetime.date(*(int(part) for part in match.groups() if part))
    except ValueError:
        pass
    raise InputError(tr("{option} takes a date such as 2027-04-01, not {value}.", option=where, value=text))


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


def _time_zone(options: FeedOptions, web: Web, places: Mapping[int, StopPlace], monitor: Monitor) -> str:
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
    from tzfpy import get_tz

    points = reproject(np.array([place.point for place in places.values()]), web.shapes.crs, WGS84)
    found = Counter(get_tz(lon, lat) or "Etc/UTC" for lon, lat in shapely.get_coordinates(points).tolist())
    on_land = [name for name, _ in found.most_common() if not name.startswith("Etc/")]
    name = (on_land or list(found))[0]
    # The map of time zones is coarse on coasts and small islands.
    if not on_land and _JAPAN_BOX.contains(points[0]):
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
