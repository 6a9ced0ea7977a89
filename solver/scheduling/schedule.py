"""From a plan to its timetable: an edit of today's, in which its routes replace those that it drops."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date
from itertools import chain
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage
from ..files.route_layers import ends_of
from ..models.today import todays_plan
from ..operation.duties import Operation
from ..operation.rules import DrivingRules, read_rules, rules_name
from ..options.declare import Source
from ..options.timetable import FeedOptions, Service
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Kept, Route, share_of_week
from ..problem.shapes import with_shapes
from ..styles.colours import route_colours
from ..timetable.days import WORKING_DAYS, calendar_of
from ..timetable.gtfs.blank import JAPANESE
from ..timetable.model import FeedRoute, Stop, Timetable, Trip, unused_id
from ..web.locating import OUTSIDE
from .appointments import Appointment, Area, read_appointments
from .japan import guessed_readings
from .placing import Placed, place
from .publication import WEEKDAYS, Publication, publication_of
from .runs import first_of_each, runs_of, with_room, with_service
from .stops_file import read_stops
from .timed import operation_of, timed, todays_timetable

DIRECTIONS = ("out", "back")
DAY_CODES = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
_SATURDAY, _SHORT_NAME_LETTERS = 5, 12


class Scheduled(NamedTuple):
    plan: Plan
    """With its timetable."""
    publication: Publication
    appointments: tuple[Appointment, ...]
    rules: str
    """The name of the drivers'."""


def schedule(
    plan: Plan,
    service: Service = Service(),
    options: FeedOptions = FeedOptions(),
    stops: Source | None = None,
    railway: Timetable | None = None,
    monitor: Monitor = SILENT,
    placed: Sequence[Placed] | None = None,
) -> Scheduled:
    """The runs are given their times, unless they are `placed` already."""
    monitor.progress(0, tr("Scheduling the trips"))
    plan = replace(plan, problem=with_service(plan.problem, service))
    corrected, publication = read_stops(stops, plan, monitor), publication_of(options, plan.problem, monitor)
    appointments = read_appointments(service, Area.of(plan), railway)
    name = rules_name(service.rules, publication.base.time_zone)
    rules, days = read_rules(name, monitor), WEEKDAYS[options.days]
    if plan.problem.model.timetabled and not share_of_week(days):
        raise InputError(
            tr(
                "A service plan is made for working days. Choose {option} that include them.",
                option=options.title("days"),
            )
        )
    problem, routes = runs_of(plan, service, monitor)
    daily = tuple(day for day in days if day != _SATURDAY or not service.saturday_runs)
    placed = placed or [
        one._replace(days=daily) if one.days == WORKING_DAYS else one
        for one in place(problem, routes, appointments, Stage(monitor, 0, 0.8))
    ]
    if service.saturday_runs:
        placed = [*placed, *_saturday(problem, routes, service, Stage(monitor, 0.8, 0.9))]
    plan = replace(plan, problem=problem)
    timetable = _assembled(plan, placed, publication, corrected)
    timetable = _with_stops(timetable, guessed_readings(timetable.stops, monitor) if options.gtfs_jp else {})
    monitor.progress(0.9, tr("Planning the duties"))
    # The duties are not cancelled, so that a search that was stopped can still save its plan.
    timetable = _with_blocks(operation_of(plan, timetable, rules, SILENT))
    return Scheduled(with_timetable(plan, timetable, rules, SILENT), publication, appointments, name)


def with_timetable(plan: Plan, timetable: Timetable, rules: DrivingRules, monitor: Monitor) -> Plan:
    """Today's routes get theirs too: the one that they keep, or else one that is made as a plan's is."""
    problem, plan = plan.problem, timed(plan, timetable, rules, monitor)
    if not problem.model.timetabled or not (today := todays_plan(problem)):
        return plan
    if own := todays_timetable(today):
        return replace(plan, today=timed(today, own, rules, monitor))
    if today.routes == plan.routes:
        return replace(plan, today=plan)
    settings = replace(problem.settings, current=None, keep=None, max_changes=None)
    routes = tuple(route.but(runs=route.runs or settings.min_runs) for route in today.routes)
    # Today's runs may not fit into the plan's day at all. They then have only their score.
    with suppress(InputError):
        today = schedule(replace(today, problem=replace(problem, settings=settings), routes=routes)).plan
    return replace(plan, today=today)


def _saturday(problem: Problem, routes: Sequence[Route], service: Service, monitor: Monitor) -> list[Placed]:
    """The daily routes that the plan has made, with fewer runs."""
    most = service.saturday_runs or 0
    fewer = [
        Route(route, runs=min(route.runs or 0, most) * (route.days == WORKING_DAYS and not route.kept))
        for route in routes
    ]
    alone = replace(problem, source=problem.source and replace(problem.source, spared=()))
    placed = place(with_room(alone, fewer, service, monitor), fewer, (), monitor)
    return [one._replace(days=(_SATURDAY,)) for one in placed]


def _assembled(
    plan: Plan, placed: Sequence[Placed], publication: Publication, corrected: Mapping[Stop, Stop]
) -> Timetable:
    problem, base, dates = plan.problem, publication.base, dict(publication.dates)
    kept = {number: route.kept for number, route in enumerate(plan.routes) if route.kept}
    todays = {number: one for number, one in kept.items() if _is_from(one.timetable, problem)}
    copies = (_copied(problem, number, one) for number, one in kept.items() if number not in todays)
    placed = [*placed, *chain.from_iterable(copies)]
    weeks = sorted({one.days for one in placed})
    services = {days: _service(dates, publication.dates_of(days), _service_name(days)) for days in weeks}
    replaced = publication.dates_of({*WORKING_DAYS, *chain.from_iterable(weeks)})
    staying = _staying(problem, todays.values(), dates, replaced, publication)
    numbers = {base.route_of[one.trips[0].route_id]: (number + 1,) for number, one in todays.items()}
    routes = [route._replace(plan_routes=numbers.get(route, ())) for route in base.routes]
    new_routes, new = _new_trips(plan, placed, services, publication, corrected)
    counts = Counter(trip.service_id for trip in (*staying, *new))
    calendar = calendar_of(dates, counts, (publication.first, publication.last))
    timetable = base.edited((*staying, *new), routes=(*routes, *new_routes), calendar=calendar)
    timetable = _with_stops(timetable, corrected)
    zone_of = {corrected.get(stop, stop): zone for stop, zone in problem.stops.zone_of.items()}
    return with_shapes(timetable, timetable.trips[len(staying) :], zone_of, problem.web)


def _service(dates: dict[str, frozenset[date]], days: frozenset[date], name: str) -> str:
    """The id of the service with these dates. If there is none, it is added under a name like this one."""
    service_id = next((one for one in dates if dates[one] == days), unused_id(name, dates))
    dates[service_id] = days
    return service_id


def _staying(
    problem: Problem,
    kept: Iterable[Kept],
    dates: dict[str, frozenset[date]],
    replaced: frozenset[date],
    publication: Publication,
) -> list[Trip]:
    """Today's trips that are kept or spared, and the others on those of their dates that are not replaced."""
    if not (source := problem.source):
        return []
    whole = {trip.trip_id: trip for trip in chain(source.spared, *(one.trips for one in kept))}
    staying = []
    for trip in source.timetable.trips:
        days = dates.get(trip.service_id, frozenset())
        if trip.trip_id in whole or days.isdisjoint(replaced):
            staying.append(whole.pop(trip.trip_id, trip))
        elif rest := frozenset(
            day for day in days - replaced if publication.first <= day <= publication.last
        ):
            staying.append(trip._replace(service_id=_service(dates, rest, f"{trip.service_id}_other")))
    return [*staying, *whole.values()]


def _is_from(timetable: Timetable, problem: Problem) -> bool:
    return problem.timetable is not None and timetable.feed.files == problem.timetable.feed.files


def _copied(problem: Problem, number: int, kept: Kept) -> Iterator[Placed]:
    """The trips of a route that is kept from another feed than today's, at the web's own stops."""
    for trip in kept.trips:
        old, zones = trip.pattern, problem.ways.zones_of(trip.pattern.stops)
        calls = np.flatnonzero(zones != OUTSIDE)
        if (days := kept.timetable.calendar.weekdays(trip.service_id)) and len(calls) > 1:
            lead = old.depart_min[calls[0]]
            arrive, depart = np.array([old.arrive_min, old.depart_min])[:, calls] - lead
            pickup, drop_off = map(tuple, np.array([old.pickup, old.drop_off])[:, calls].tolist())
            pattern = problem.stops.pattern(zones[calls].tolist(), arrive, depart)
            pattern = pattern._replace(pickup=pickup, drop_off=drop_off)
            yield Placed(number, int(trip.direction == "1"), pattern, trip.start_min + lead, days)


def _service_name(days: tuple[int, ...]) -> str:
    names = {named: name for name, named in WEEKDAYS.items()}
    return names.get(days) or "_".join(DAY_CODES[day] for day in days)


def _new_trips(
    plan: Plan,
    placed: Sequence[Placed],
    services: Mapping[tuple[int, ...], str],
    publication: Publication,
    corrected: Mapping[Stop, Stop],
) -> tuple[list[FeedRoute], list[Trip]]:
    """A circuit is called, and signed, by its far end too.

    Each run has a block to itself for now, or a trip would be taken to go on as any that leaves just then.
    """
    base, first, colours = publication.base, first_of_each(plan), route_colours(len(plan.routes))
    routes, names, trips = {}, {}, []
    for number in sorted({one.route for one in placed}):
        route, name = plan.routes[number], plan.route_name(number)
        ends = (plan.problem.stops.along([zone])[0] for zone in ends_of(plan.problem.web, route))
        start, far = names[number] = tuple(corrected.get(stop, stop).name for stop in ends)
        dash = "～" if JAPANESE.search(start + far) else " – "
        between = dash.join((start, far, start) if route.is_circuit else (start, far))
        routes[number] = FeedRoute(
            name,
            (unused_id(f"r{number + 1}", base.feed.ids("routes", "route_id")),),
            (name, between) if len(name) <= _SHORT_NAME_LETTERS else ("", name),
            tuple(n for n, runs_as in enumerate(first, 1) if runs_as == number),
            next(
                (one.colour for one in base.routes if one.name == route.name and one.colour), colours[number]
            ),
        )
    # GTFS-JP numbers the way out 1, and GTFS by custom 0.
    flipped = publication.options.gtfs_jp or "agency_jp" in base.feed.tables
    taken = base.feed.ids("trips", "trip_id")
    counts: Counter[tuple[int, int]] = Counter()
    for one in sorted(placed, key=lambda one: (one.route, one.direction, min(one.days) > 4, one.start_min)):
        counts[one.route, one.direction] += 1
        route_id, (_, far) = routes[one.route].route_ids[0], names[one.route]
        sign = corrected.get(one.pattern.stops[-1], one.pattern.stops[-1]).name
        if plan.routes[one.route].is_circuit:
            sign = f"{far}経由 {sign}" if JAPANESE.search(far + sign) else f"{sign} via {far}"
        run = counts[one.route, one.direction]
        trip_id = unused_id(f"{route_id}_{DIRECTIONS[one.direction]}_{run:02}", taken)
        block, direction = f"{route_id} run {run}", str(one.direction ^ flipped)
        trips.append(
            Trip(trip_id, route_id, services[one.days], one.pattern, one.start_min, block, sign, direction)
        )
    return list(routes.values()), trips


def _with_stops(timetable: Timetable, corrected: Mapping[Stop, Stop]) -> Timetable:
    patterns = {
        one: one._replace(stops=tuple(corrected.get(stop, stop) for stop in one.stops))
        for one in timetable.patterns
    }
    return timetable.edited(trip._replace(pattern=patterns[trip.pattern]) for trip in timetable.trips)


def _with_blocks(operation: Operation) -> Timetable:
    """A new trip's block is its vehicle. That may differ from day to day, so each service has its own."""
    timetable, vehicles = operation.timetable, dict[Trip | None, int]()
    for leg in (leg for day in operation.days.values() for duty in day.duties for leg in duty):
        vehicles.setdefault(leg.trip, leg.vehicle)
    new = [trip for trip in timetable.trips if not trip.source_id and trip in vehicles]
    several, taken = len({trip.service_id for trip in new}) > 1, timetable.feed.ids("trips", "block_id")
    blocks = {
        trip: unused_id(f"{trip.service_id}_" * several + f"vehicle_{vehicles[trip]}", taken) for trip in new
    }
    return timetable.edited(
        trip._replace(block_id=blocks.get(trip, trip.block_id)) for trip in timetable.trips
    )
