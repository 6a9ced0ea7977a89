"""Plans and feeds as the services that are compared."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..files.plan_file import folder_of
from ..io.layers import split_source
from ..models.service.score import is_sketch
from ..operation.duties import plan_duties
from ..operation.rules import read_rules, rules_name
from ..operation.ways import Ways
from ..options.clock import read_day
from ..options.compare import CompareOptions, Terms, Yardsticks
from ..options.declare import Source
from ..problem.plan import Plan
from ..problem.town import check_residents
from ..scheduling.timed import operation_of
from ..timetable.days import DAY, Calendar, calendar_of
from ..timetable.gtfs.reading import read_timetable
from ..timetable.model import Timetable
from ..web.model import Web
from .figures import Service, working_days_a_year


def beside_today(plan: Plan, yardsticks: Yardsticks, monitor: Monitor) -> list[Service]:
    """A plan that has its timetable, after today's service if that has one too."""
    named = ((tr("Today"), plan.today), (tr("This plan"), plan))
    return _riding([_of_plan(name, one) for name, one in named if one and one.operation], yardsticks, monitor)


def read_services(
    sources: Sequence[Source],
    plans: Sequence[Plan | None],
    web: Web,
    options: CompareOptions,
    terms: Terms,
    monitor: Monitor,
) -> list[Service]:
    """A source without a plan is a feed. If a plan was made from it, it has that plan's figures of today."""
    for one in (web, *(plan.problem.web for plan in plans if plan)):
        check_residents(one)
    names = [
        (folder_of(one) if plan else split_source(one)[0]).resolve().name for one, plan in zip(sources, plans)
    ]
    names[: len(options.names or ())] = (options.names or ())[: len(names)]
    names = names if len(set(names)) == len(names) else [tr("Before"), tr("After")]
    feeds = [
        one.timetable if one and one.timetable else read_timetable(source, Stage(monitor, 0.1, 0.4))
        for source, one in zip(sources, plans)
    ]
    todays = [plan.today for plan in plans if plan and plan.today and plan.today.operation]
    counts, services = (options.riders_before, options.riders_after), []
    for name, feed, own, plan, riders in zip(names, feeds, _on_date(feeds, options), plans, counts):
        plan = plan or next(
            (one for one in todays if set(one.timed.timetable.trips) == set(feed.trips)), None
        )
        rules = read_rules(rules_name(options.rules, feed.time_zone), monitor)
        if not plan:
            service = Service(name, plan_duties(own, rules, Ways(own.patterns, web), monitor=monitor))
        else:
            service = _of_plan(name, plan)
            if options.date or options.rules:
                service = service._replace(operation=operation_of(plan, own, rules, monitor))
            if options.date:
                service = service._replace(riders=None)
        if riders is not None:
            days = working_days_a_year(service.operation, terms) or 1
            service = service._replace(riders=riders / days, counted=True)
        services.append(service)
    return _riding(services, options, monitor)


def _of_plan(name: str, plan: Plan) -> Service:
    return Service(name, plan.timed, plan.outcome.riders, plan.problem.demand.counted, is_sketch(plan))


def _riding(services: list[Service], yardsticks: Yardsticks, monitor: Monitor) -> list[Service]:
    """With the other operators' feeds."""
    others = [read_timetable(source, monitor, every_mode=True) for source in yardsticks.others or ()]
    feeds = (
        replace(one.operation.timetable, others=(*one.operation.timetable.others, *others))
        for one in services
    )
    return [
        one._replace(operation=replace(one.operation, timetable=own)) for one, own in zip(services, feeds)
    ]


def _on_date(timetables: Sequence[Timetable], options: CompareOptions) -> Sequence[Timetable]:
    """The date picks the first one's edition. A later one that lacks it stands in with its usual week."""
    if not options.date:
        return timetables
    day, (first, *later) = read_day(options.date, options.title("date")), timetables
    if not any(day in first.calendar.dates.get(trip.service_id, ()) for trip in first.trips):
        raise InputError(
            tr(
                "No trip of {path} runs on {date}. Choose a day with buses from {first} to {last}.",
                path=first.name,
                date=day,
                first=first.calendar.first,
                last=first.calendar.last,
            )
        )
    return [_named(first, day), *(_named(one, _like(one.calendar, day)) for one in later)]


def _like(calendar: Calendar, day: date) -> date:
    alike = (one for one in calendar.week[day.weekday()].dates if one.weekday() == day.weekday())
    if calendar.first <= day <= calendar.last:
        return day
    return next(alike, calendar.first + (day.weekday() - calendar.first.weekday()) % 7 * DAY)


def _named(timetable: Timetable, day: date) -> Timetable:
    calendar, trips = timetable.calendar, Counter(trip.service_id for trip in timetable.trips)
    return replace(
        timetable, calendar=calendar_of(calendar.dates, trips, (calendar.first, calendar.last), day)
    )
