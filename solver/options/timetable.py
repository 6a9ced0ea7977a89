"""The options of a timetable and its feed."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .declare import Options, like, option
from .duties import RULES
from .settings import MINUTES, SETTINGS


@dataclass(frozen=True)
class Wishes(Options):
    """Times that the buses should keep."""

    arrive_by: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Be at a zone by"),
        phrase(
            "Zone ids or names with times, such as 03@08:15,12@09:00, the most important first. Each "
            "route through the zone should arrive in time. With the railway's feed, Station@07:00-08:30 "
            "catches the trains that leave then."
        ),
    )
    early_min: int = option(
        30,
        "int",
        phrase("Longest wait at a wished time"),
        phrase(
            "A bus that arrives this long before a wished time, or leaves this long after it, still meets it."
        ),
        unit=MINUTES,
        minimum=0,
        maximum=1440,
        advanced=True,
    )
    leave_after: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Leave a zone after"),
        phrase(
            "Zone ids or names with times, such as 03@15:40 for the end of school. Each route through the "
            "zone should leave soon afterwards. With the railway's feed, Station@17:00-19:00 meets the "
            "trains that arrive then."
        ),
    )


@dataclass(frozen=True)
class Service(Wishes):
    """When the buses run, and what the drivers need. What is unset is as in the plan, if that says."""

    day_start: str = option(
        "07:00",
        "text",
        phrase("Start of the service day"),
        phrase("No bus leaves before this time."),
        depends_on="plan",
    )
    day_end: str = option(
        "19:00",
        "text",
        phrase("End of the service day"),
        phrase("Every bus has arrived by this time. Write 25:00 for one o'clock at night."),
        depends_on="plan",
    )
    fleet: int | None = option(
        None,
        "int",
        phrase("Fleet"),
        phrase("How many vehicles exist; they may be fewer than the routes. Unset, as many as in the plan."),
        minimum=1,
        maximum=1000,
    )
    layover_min: int = like(SETTINGS["layover_min"], depends_on="plan")
    break_min: int = like(SETTINGS["break_min"], depends_on="plan")
    work_min: int = like(SETTINGS["work_min"], depends_on="plan")
    min_round_trips: int = option(
        1,
        "int",
        phrase("Fewest round trips a day"),
        phrase("Every route gets this many before the rest are shared out by riders."),
        depends_on="plan",
        minimum=1,
        maximum=288,
        advanced=True,
    )
    max_round_trips: int | None = option(
        None,
        "int",
        phrase("Most round trips a day"),
        phrase("For the busiest route. Unset, as many as the fleet can run, up to one every 10 minutes."),
        minimum=1,
        maximum=288,
    )
    saturday_runs: int | None = option(
        None,
        "int",
        phrase("Runs on Saturdays"),
        phrase("Saturday gets a timetable of its own, with at most this many runs on each daily route."),
        minimum=1,
        maximum=288,
        advanced=True,
    )
    rules: str | None = like(RULES, advanced=True)


@dataclass(frozen=True)
class FeedOptions(Options):
    """What a GTFS feed says beyond the timetable."""

    agency_name: str | None = option(
        None,
        "text",
        phrase("Operator's name"),
        phrase("The name that passengers know. Unset, today's, or else a marked placeholder."),
    )
    agency_url: str | None = option(
        None,
        "text",
        phrase("Operator's web address"),
        phrase("It begins with https:// or http://. Unset, today's, or else a marked placeholder."),
    )
    agency_id: str | None = option(
        None,
        "text",
        phrase("Operator's id"),
        phrase("For GTFS-JP, the operator's 13-digit corporate number."),
        advanced=True,
    )
    days: str = option(
        "weekdays",
        "choice",
        phrase("Days of service"),
        phrase("The days of the week on which the new routes run. Today's buses stay on the others."),
        choices={
            "weekdays": phrase("Monday to Friday"),
            "monday-saturday": phrase("Monday to Saturday"),
            "weekends": phrase("Saturday and Sunday"),
            "daily": phrase("Every day"),
        },
    )
    start_date: str | None = option(
        None,
        "text",
        phrase("First day of service"),
        phrase("A date such as 2027-04-01. Unset, that of today's feed, or else the present day."),
    )
    end_date: str | None = option(
        None,
        "text",
        phrase("Last day of service"),
        phrase("A date such as 2028-03-31. Unset, that of today's feed, or else after a year."),
        advanced=True,
    )
    holidays: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Days without service"),
        phrase("Dates, comma-separated, on which no bus runs."),
        advanced=True,
    )
    public_holidays: str | None = option(
        None,
        "text",
        phrase("No service on the public holidays of"),
        phrase(
            "A country's code such as JP, or with its region, US-VT; or none. Unset, holidays are as in "
            "today's feed; with no feed, a service in Japan or England that rests on Sundays rests on "
            "them too."
        ),
    )
    extra_days: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Added days of service"),
        phrase("Dates, comma-separated, on which the daily buses run although it is a weekend or a holiday."),
        advanced=True,
    )
    time_zone: str | None = option(
        None,
        "text",
        phrase("Time zone"),
        phrase("A name such as Asia/Tokyo. Unset, it is looked up from where the stops are."),
        advanced=True,
    )
    gtfs_jp: bool = option(
        False,
        "bool",
        phrase("Write GTFS-JP"),
        phrase(
            "Add what Japan's standard (4th edition) asks for: kana readings, a fare, the corporate number."
        ),
    )
    fare_yen: int | None = option(
        None,
        "int",
        phrase("Flat fare in yen"),
        phrase("The fare of one ride, in place of today's fares. With neither, GTFS-JP has a placeholder."),
        minimum=0,
        advanced=True,
    )
