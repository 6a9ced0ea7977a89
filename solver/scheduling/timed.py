"""A plan with its timetable: the duties, the cost, and the riders that its journeys give."""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.monitor import Monitor
from ..journeys.outings import usual_outings
from ..journeys.riders import ABOARD, ON, Riders, riders_of
from ..journeys.router import Router
from ..journeys.town import Points, Town, Travel
from ..models.service.ends import pairs_of
from ..models.service.score import add_loads, by_zones
from ..operation.duties import Operation, plan_duties
from ..operation.rules import DrivingRules
from ..problem.kept import visits_of, zones_of
from ..problem.plan import Outcome, Plan
from ..problem.poles import degrees_in, node_degrees
from ..problem.problem import Problem
from ..problem.town import AtNodes
from ..timetable.model import Timetable, Trip
from ..web.locating import FlatWeb


class Travellers(NamedTuple):
    town: Town
    trips: Floats
    """Shape (homes, places): the demand, both ways together."""
    ends: tuple[Ints, Ints]
    """The service model's end that each place is, and each home."""


def travel_of(problem: Problem) -> Travel:
    return Travel(usual_outings(), problem.settings.walk_m, problem.settings.walk_m_per_min)


def travellers_of(problem: Problem, most_places: int | None = None) -> Travellers:
    """The demand, as homes and places. On a web of zones, each zone's people use its own stop."""
    web, pairs = problem.web, pairs_of(problem, most_places)
    degrees = node_degrees(web)[pairs.zone]
    for sites, rows in ((web.residents, pairs.resident), (web.places, pairs.place)):
        if sites and (rows >= 0).any():
            degrees[rows >= 0] = degrees_in(web, sites.points)[rows[rows >= 0]]
    places, homes = (np.flatnonzero(pairs.ends.trips.any(axis=axis)) for axis in (1, 0))
    points = (Points(degrees[ends], np.ones(len(ends)), ("",) * len(ends)) for ends in (homes, places))
    town = Town(next(points), next(points), travel_of(problem))
    if web.residents is None:
        travel = town.travel._replace(walk_m=0.01, change_m=0.01)
        town = replace(town, travel=travel, where=AtNodes(web), door_m=np.full(len(places), 0.01))
    elif problem.timetable and problem.timetable.open_stops and len(places):
        town = town.with_doors(problem.timetable.open_stops)
    return Travellers(town, pairs.ends.trips[np.ix_(places, homes)].T.astype(float), (places, homes))


def route_numbers(plan: Plan, timetable: Timetable) -> dict[str, int]:
    """By trip id: the place in the plan of the route that it is a trip of."""
    named = ((trip, timetable.route_of[trip.route_id].plan_routes) for trip in timetable.trips)
    found = {
        trip.trip_id: numbers[0] - 1 for trip, numbers in named if numbers and numbers[0] <= len(plan.routes)
    }
    own = set(timetable.trips)
    for number, route in enumerate(plan.routes):
        found.update(
            (trip.trip_id, number) for trip in (route.kept.trips if route.kept else ()) if trip in own
        )
    return found


def trips_by_route(plan: Plan) -> list[list[Trip]]:
    """Of a plan that has its timetable."""
    timetable, found = plan.timed.timetable, [list[Trip]() for _ in plan.routes]
    numbers = route_numbers(plan, timetable)
    for trip in timetable.trips:
        if trip.trip_id in numbers:
            found[numbers[trip.trip_id]].append(trip)
    return found


def todays_timetable(today: Plan) -> Timetable | None:
    """That of routes which all keep their trips, with those that are none of theirs."""
    kept = [route.kept for route in today.routes if route.kept]
    if len(kept) < len(today.routes) or len({id(one.timetable) for one in kept}) != 1:
        return None
    timetable, trips = kept[0].timetable, [*(trip for one in kept for trip in one.trips), *kept[0].spared]
    return timetable if set(trips) == set(timetable.trips) else timetable.edited(trips)


def timed(plan: Plan, timetable: Timetable, rules: DrivingRules, monitor: Monitor) -> Plan:
    """The plan with the duties of this timetable and, if it is a service plan, with its riders."""
    outcome = ridden(plan, timetable) if plan.problem.model.timetabled else plan.outcome
    return replace(plan, outcome=outcome, operation=operation_of(plan, timetable, rules, monitor))


def operation_of(plan: Plan, timetable: Timetable, rules: DrivingRules, monitor: Monitor) -> Operation:
    """Under the user's own rule on rests, where that is stricter."""
    problem, settings = plan.problem, plan.problem.settings
    if settings.break_min and (settings.work_min < rules.spell_min or settings.break_min > rules.rest_min):
        spell = float(min(settings.work_min, rules.spell_min))
        rest = float(max(settings.break_min, rules.rest_min))
        rules = rules._replace(spell_min=spell, rest_min=rest, last_pause_min=rest)
    return plan_duties(timetable, rules, problem.ways, None, _layovers(plan, timetable), monitor)


def _layovers(plan: Plan, timetable: Timetable) -> dict[str, float]:
    """After each planned run, which ends where its route begins. At the far end a bus needs none."""
    routes = {trip_id: plan.routes[number] for trip_id, number in route_numbers(plan, timetable).items()}
    last_zones = plan.problem.ways.zones_of(trip.pattern.stops[-1] for trip in timetable.trips)
    return {
        trip.trip_id: plan.problem.settings.layover_min
        for trip, zone in zip(timetable.trips, last_zones)
        if (route := routes.get(trip.trip_id)) and not route.kept and zone == route[0]
    }


def ridden(plan: Plan, timetable: Timetable) -> Outcome:
    """The plan's outcome with the riders of its timetable's own journeys, on a mean working day."""
    problem, numbers = plan.problem, route_numbers(plan, timetable)
    web, (town, demand, ends) = problem.web, travellers_of(problem)
    pairs, zone_of = pairs_of(problem), zones_of(timetable.stops, FlatWeb(web))
    boardings = np.zeros((len(plan.routes), web.zone_count))
    loads, carried = np.zeros((len(plan.routes), len(web.links), 2)), np.zeros(pairs.ends.trips.shape)
    for riders in _usual_riders(town, timetable, demand):
        carried[np.ix_(*ends)] += riders.carried.T
        for trip, counts in riders.trips.items():
            if trip.trip_id in numbers and (visits := visits_of(trip.pattern, zone_of)):
                number, zones = numbers[trip.trip_id], [zone for zone, _ in visits]
                np.add.at(boardings[number], zones, [counts[ON, calls].sum() for _, calls in visits])
                add_loads(problem, zones, counts[ABOARD, [calls[-1] for _, calls in visits]], loads[number])
    return replace(
        plan.outcome,
        objective=float(carried.sum()),
        riders=float(carried.sum()),
        route_riders=boardings.sum(axis=1),
        boardings=boardings,
        loads=loads,
        carried=by_zones(problem, pairs, carried),
    )


def _usual_riders(town: Town, timetable: Timetable, demand: Floats) -> list[Riders]:
    """Of each kind of working day, by its share. Trains take no part, as the demand is the buses'."""
    if not demand.size:
        return []
    router, usual = Router(town, replace(timetable, others=())), timetable.calendar.usual
    return [riders_of(router, router.runs(kind), share * demand) for kind, share in usual.items()]
