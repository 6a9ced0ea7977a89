"""Today's service in its town: what every revision of it is set against."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..comparison.compare import travel_of
from ..files.web_file import read_web
from ..journeys.harm import Judged
from ..journeys.town import Town, Travel
from ..operation.duties import Operation, plan_duties
from ..operation.rules import DrivingRules, read_rules, rules_name
from ..operation.ways import Ways
from ..options.clock import read_day
from ..options.compare import CompareOptions, Terms
from ..options.declare import Source
from ..options.revise import Revising
from ..options.sites import SiteOptions
from ..options.web import RoadOptions, ZoneOptions
from ..problem.town import check_residents, town_of
from ..scheduling.appointments import Area
from ..scheduling.publication import a_year_from, calendar_from, holidays_in
from ..timetable.days import WEEK, DayKind
from ..timetable.gtfs.reading import read_timetable
from ..timetable.model import Stop, Timetable, Trip
from ..timetable.through import through_runs
from ..web.locating import OUTSIDE
from ..web.model import Web
from ..web.stop_build import StopLayers, web_of_stops
from .patterns import Drawing


@dataclass(frozen=True, eq=False)
class Today:
    timetable: Timetable
    web: Web
    travel: Travel
    terms: Terms
    rules: DrivingRules

    @cached_property
    def town(self) -> Town:
        return town_of(self.web, self.travel, self.timetable)

    @cached_property
    def judged(self) -> Judged:
        return Judged(self.town, self.timetable)

    @cached_property
    def ways(self) -> Ways:
        return Ways(self.timetable.patterns, self.web)

    @cached_property
    def drawing(self) -> Drawing:
        return Drawing(self.web, self.timetable)

    @cached_property
    def stops(self) -> dict[str, Stop]:
        """The feed's and the web's, by id."""
        return {stop.stop_id: stop for stop in (*self.timetable.stops, *self.drawing.stops.zone_of)}

    @cached_property
    def runs(self) -> list[list[Trip]]:
        """The through runs of every kind of day."""
        own = self.timetable
        return [run for kind in own.calendar.kinds for run in through_runs(own.on(kind), own.transfers)]

    @cached_property
    def operation(self) -> Operation:
        return plan_duties(self.timetable, self.rules, self.ways)

    @cached_property
    def area(self) -> Area:
        served = np.setdiff1d(self.ways.zones_of(self.timetable.open_stops), OUTSIDE).tolist()
        return Area(self.web, self.ways, served, self.travel.walk_m, self.travel.walk_m_per_min)

    @cached_property
    def shares(self) -> dict[DayKind, float]:
        """Of each kind of day in what is sought, the largest first. Days off are only protected."""
        calendar = self.timetable.calendar
        days = {
            kind: float(len(self.timetable.working_dates.intersection(kind.dates))) for kind in calendar.kinds
        }
        if calendar.named or not any(days.values()):
            days = {kind: calendar.usual.get(kind, 0.0) for kind in calendar.kinds}
        return {kind: days[kind] / sum(days.values()) for kind in sorted(days, key=lambda kind: -days[kind])}


def read_today(
    feed: Source,
    town: Source | tuple[StopLayers, ZoneOptions, RoadOptions, SiteOptions],
    yardsticks: CompareOptions,
    options: Revising,
    monitor: Monitor,
) -> Today:
    """`town` is a web, or what to build one from."""
    named = read_day(yardsticks.date, yardsticks.title("date")) if yardsticks.date else None
    timetable = read_timetable(feed, monitor, named=named)
    if not any(map(timetable.on, timetable.calendar.kinds)):
        raise InputError(
            tr("{path} has no bus that runs at given times from stop to stop.", path=timetable.name)
        )
    web = web_of_stops(timetable, *town, monitor) if isinstance(town, tuple) else read_web(town, monitor)
    check_residents(web)
    if web.residents is None:
        raise InputError(tr("A revision needs a web of stops. Build it from today's feed and the residents."))
    others = (read_timetable(source, monitor, every_mode=True) for source in yardsticks.others or ())
    timetable = _redated(replace(timetable, others=(*timetable.others, *others)), options)
    rules, terms = (
        read_rules(rules_name(yardsticks.rules, timetable.time_zone), monitor),
        yardsticks.terms(None),
    )
    return Today(timetable, web, travel_of(terms, monitor), terms, rules)


def _redated(timetable: Timetable, options: Revising) -> Timetable:
    """Today's buses on the dates of the revision, with those dates' own holidays."""
    days = {
        key: read_day(text, options.title(key))
        for key in ("start_date", "end_date")
        if (text := getattr(options, key))
    }
    if not days:
        return timetable
    first = days.get("start_date", timetable.calendar.first)
    if (last := days.get("end_date", a_year_from(first))) < first + WEEK:
        raise InputError(
            tr("There is not a week from {start} to {end}. Check the dates.", start=first, end=last)
        )
    calendar = calendar_from(timetable, first, last, holidays_in(timetable.time_zone))
    return timetable.edited(
        (trip for trip in timetable.trips if calendar.dates.get(trip.service_id)), calendar=calendar
    )
