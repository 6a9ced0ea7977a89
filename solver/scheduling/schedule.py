"""From a plan to its timetable: an edit of today's, in which its routes take the place of those it replaces."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from datetime import date
from typing import NamedTuple

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage
from ..files.route_layers import ends_of
from ..operation.duties import DayOfDuties
from ..operation.rules import read_rules, rules_name
from ..options.declare import Source
from ..options.timetable import FeedOptions, Service
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route, share_of_week
from ..problem.shapes import with_shapes
from ..styles.colours import route_colours
from ..timetable.days import WORKING_DAYS, DayKind, calendar_of
from ..timetable.gtfs.blank import JAPANESE
from ..timetable.model import FeedRoute, Stop, Timetable, Trip, unused_id
from .appointments import Appointment, read_appointments
from .japan import guessed_readings
from .placing import Placed, place
from .publication import WEEKDAYS, Publication, publication_of
from .runs import first_of_each, runs_of, with_room, with_service
from .stops_file import read_stops
from .timed import operation_of, with_timetable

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
    appointments, name = (
        read_appointments(service, plan, railway),
        rules_name(service.rules, publication.base.time_zone),
    )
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
    timetable = _with_blocks(timetable, operation_of(plan, timetable, rules, monitor).days, publication.base)
    return Scheduled(with_timetable(plan, timetable, rules, monitor), publication, appointments, name)


def _saturday(problem: Problem, routes: Sequence[Route], service: Service, monitor: Monitor) -> list[Placed]:
    """The daily routes that the plan has made, with fewer runs."""
    most = service.saturday_runs or 0
    fewer = [
        Route(route, runs=min(route.runs or 0, most) * (route.days == WORKING_DAYS and not route.kept))
        for route in routes
    ]
    alone = replace(problem, source=problem.source and replace(problem.source, spared=()))
    return [
        one._replace(days=(_SATURDAY,))
        for one in place(with_room(alone, fewer, service, monitor), fewer, (), monitor)
    ]


def _assembled(
    plan: Plan, placed: Sequence[Placed], publication: Publication, corrected: Mapping[Stop, Stop]
) -> Timetable:
    """Today's routes that the plan does not keep still run on the days that it has no buses for."""
    problem, base, dates = plan.problem, publication.base, dict(publication.dates)
    own = [
        route.kept if route.kept and _is_from(route.kept.timetable, problem) else None
        for route in plan.routes
    ]
    placed = [
        *placed,
        *_copied(plan, [n for n, route in enumerate(plan.routes) if route.kept and not own[n]]),
    ]

    def service_of(days: frozenset[date], name: str) -> str:
        service_id = next((one for one, known in dates.items() if known == days), None) or unused_id(
            name, dates
        )
        dates[service_id] = days
        return service_id

    def dates_of(days: Sequence[int]) -> frozenset[date]:
        added = {day for day in publication.added if share_of_week(days) == 1 or day.weekday() in days}
        return frozenset(day for day in publication.open_days if day.weekday() in days).union(added)

    services = {
        days: service_of(dates_of(days), _service_name(days)) for days in sorted({one.days for one in placed})
    }
    taken = dates_of({*WORKING_DAYS, *(day for days in services for day in days)})  # type: ignore[arg-type]
    kept = [trip for one in own if one for trip in one.trips]
    kept_ids = {trip.trip_id for trip in kept}
    spared = {trip.trip_id for trip in (problem.source.spared if problem.source else ())}
    trips = list(kept)
    for trip in (one for one in base.trips if one.trip_id not in kept_ids):
        days = dates.get(trip.service_id, frozenset())
        if trip.trip_id in spared or days.isdisjoint(taken):
            trips.append(trip)
        elif days - taken:
            trips.append(trip._replace(service_id=service_of(days - taken, f"{trip.service_id}_other")))
    place_of = {trip.trip_id: number for number, trip in enumerate(base.trips)}
    trips.sort(key=lambda trip: place_of.get(trip.trip_id, len(place_of)))

    numbers = {base.route_of[one.trips[0].route_id]: (n,) for n, one in enumerate(own, 1) if one}
    routes = [route._replace(plan_routes=numbers.get(route, ())) for route in base.routes]
    new_routes, new = _new_trips(plan, placed, services, publication, corrected)
    counts = Counter(trip.service_id for trip in (*trips, *new))
    calendar = calendar_of(dates, counts, (publication.first, publication.last))
    timetable = base.edited((*trips, *new), routes=(*routes, *new_routes), calendar=calendar)
    timetable = _with_stops(timetable, corrected)
    zone_of = {corrected.get(stop, stop): zone for stop, zone in problem.stops.zone_of.items()}
    return with_shapes(timetable, timetable.trips[len(trips) :], zone_of, problem.web)


def _is_from(timetable: Timetable, problem: Problem) -> bool:
    return problem.timetable is not None and timetable.feed.files == problem.timetable.feed.files


def _copied(plan: Plan, numbers: Iterable[int]) -> Iterable[Placed]:
    """The trips of routes that are kept from another feed than today's, at the web's own stops."""
    for number in numbers:
        kept = plan.routes[number].kept
        assert kept  # nosec B101
        for trip in kept.trips:
            zones = plan.problem.ways.zones_of(trip.pattern.stops)
            calls = [call for call, zone in enumerate(zones) if zone >= 0]
            if (days := kept.timetable.calendar.weekdays(trip.service_id)) and calls[1:]:
                lead = trip.pattern.depart_min[calls[0]]
                arrive, depart, pickup, drop_off = (
                    [each[call] for call in calls] for each in trip.pattern[1:5]
                )
                pattern = plan.problem.stops.pattern(
                    zones[calls].tolist(), *([t - lead for t in each] for each in (arrive, depart))
                )
                pattern = pattern._replace(pickup=tuple(pickup), drop_off=tuple(drop_off))
                yield Placed(number, int(trip.direction == "1"), pattern, trip.start_min + lead, days)


def _service_name(days: Sequence[int]) -> str:
    return next(
        (key for key, named in WEEKDAYS.items() if named == days), "_".join(DAY_CODES[day] for day in days)
    )


def _new_trips(
    plan: Plan,
    placed: Sequence[Placed],
    services: Mapping[tuple[int, ...], str],
    publication: Publication,
    corrected: Mapping[Stop, Stop],
) -> tuple[list[FeedRoute], list[Trip]]:
    """A circuit is called, and signed, by its far end too."""
    base, first, colours = publication.base, first_of_each(plan), route_colours(len(plan.routes))
    routes, names, trips = {}, {}, []
    for number in sorted({one.route for one in placed}):
        route, name = plan.routes[number], plan.route_name(number)
        ends = (plan.problem.stops.along([zone])[0] for zone in ends_of(plan.problem.web, route))
        start, far = names[number] = tuple(corrected.get(stop, stop).name for stop in ends)
        between = ("～" if JAPANESE.search(start + far) else " – ").join(
            (start, far, start)[: 2 + route.is_circuit]
        )
        routes[number] = FeedRoute(
            name,
            (unused_id(f"r{number + 1}", base.feed.ids("routes", "route_id")),),
            (name, between) if len(name) <= _SHORT_NAME_LETTERS else ("", name),
            tuple(n for n, runs_as in enumerate(first, 1) if runs_as == number),
            colours[number],
        )
    # GTFS-JP numbers the way out 1, and GTFS by custom 0.
    flipped, taken = (
        publication.options.gtfs_jp or "agency_jp" in base.feed.tables,
        base.feed.ids("trips", "trip_id"),
    )
    counts: Counter[tuple[int, int]] = Counter()
    for one in sorted(placed, key=lambda one: (one.route, one.direction, min(one.days) > 4, one.start_min)):
        counts[one.route, one.direction] += 1
        route_id, (_, far) = routes[one.route].route_ids[0], names[one.route]
        sign = corrected.get(one.pattern.stops[-1], one.pattern.stops[-1]).name
        if plan.routes[one.route].is_circuit:
            sign = f"{far}経由 {sign}" if JAPANESE.search(far + sign) else f"{sign} via {far}"
        trip_id = unused_id(
            f"{route_id}_{DIRECTIONS[one.direction]}_{counts[one.route, one.direction]:02}", taken
        )
        direction = str(one.direction ^ flipped)
        trips.append(
            Trip(trip_id, route_id, services[one.days], one.pattern, one.start_min, "", sign, direction)
        )
    return list(routes.values()), trips


def _with_stops(timetable: Timetable, corrected: Mapping[Stop, Stop]) -> Timetable:
    patterns = {
        one: one._replace(stops=tuple(corrected.get(stop, stop) for stop in one.stops))
        for one in timetable.patterns
    }
    return timetable.edited(trip._replace(pattern=patterns[trip.pattern]) for trip in timetable.trips)


def _with_blocks(timetable: Timetable, days: Mapping[DayKind, DayOfDuties], base: Timetable) -> Timetable:
    """A new trip's block is its vehicle. That may differ from day to day, so each service has its own."""
    vehicles = {
        leg.trip: leg.vehicle for day in reversed(days.values()) for duty in day.duties for leg in duty
    }  # type: ignore[call-overload]
    new = [trip for trip in timetable.trips if not trip.source_id and trip in vehicles]
    several, taken = len({trip.service_id for trip in new}) > 1, base.feed.ids("trips", "block_id")
    blocks = {
        trip: unused_id(f"{trip.service_id}_" * several + f"vehicle_{vehicles[trip]}", taken) for trip in new
    }
    return timetable.edited(
        trip._replace(block_id=blocks.get(trip, trip.block_id)) for trip in timetable.trips
    )
