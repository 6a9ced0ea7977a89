"""The runs that a timetable is to have, and a fleet that can drive them."""

from __future__ import annotations

import heapq
from bisect import bisect_left
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ..base.errors import InputError
from ..base.i18n import listed, phrase, tr
from ..base.monitor import Monitor
from ..options.clock import shown
from ..options.timetable import Service
from ..problem.fleet import can_drive
from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route, canonical

_SETTINGS = {
    "fleet": "vehicles",
    **{key: key for key in ("day_start", "day_end", "layover_min", "break_min", "work_min")},
}
"""The plan's setting that each option of a timetable overrides."""
_LEAST_HEADWAY_MIN, _MOST_VEHICLES = 10, 1000
_FULL = 0.9
"""A fleet with every minute filled could keep no regular times."""


def with_service(problem: Problem, service: Service) -> Problem:
    """The plan's problem, but for the options that are set."""
    changes = {_SETTINGS[key]: value for key, value in service.given.items() if key in _SETTINGS}
    problem = _varied(problem, **changes) if changes else problem
    start, end = problem.day
    # Only night coaches that run today can make the day longer than 24 hours.
    if not 0 < end - start <= (48 if problem.timetable else 24) * 60:
        raise InputError(
            tr(
                "The service day cannot run from {start} to {end}. It ends after it starts, within 24 hours; "
                "write 25:00 for one o'clock at night.",
                start=shown(start),
                end=shown(end),
            )
        )
    return problem


def runs_of(plan: Plan, service: Service, monitor: Monitor) -> tuple[Problem, list[Route]]:
    """The plan's routes with their runs, and its problem with a fleet that can drive them."""
    problem, given = plan.problem, service.given
    if problem.model.timetabled:
        if idle := [service.title(key) for key in ("min_round_trips", "max_round_trips") if key in given]:
            monitor.warn(
                tr(
                    "A service plan runs exactly its own runs, so {options} had no effect.",
                    options=listed(idle),
                )
            )
        return with_room(problem, plan.routes, service, monitor), list(plan.routes)
    service, riders = service.filled(), Counter[int]()
    for place, own in zip(first_of_each(plan), plan.outcome.route_riders.tolist()):
        riders[place] += own
    least, (start, end) = service.min_round_trips, problem.day
    most = service.max_round_trips or max(least, (end - start) // _LEAST_HEADWAY_MIN)
    if "min_round_trips" not in given and (service.arrive_by or service.leave_after):
        least = min(2, most)  # Whoever takes the bus to school needs one home.
    if least > most:
        titles = {"low": service.title("min_round_trips"), "high": service.title("max_round_trips")}
        sentence = phrase("{low} is {least:g}, which is more than {high}, {most:g}. Change one of them.")
        raise InputError(tr(sentence, least=least, most=most, **titles))
    order = _shared_out(riders, least, most)

    def with_runs(count: int) -> list[Route]:
        runs = Counter(order[:count])
        return [route.but(runs=runs[place]) for place, route in enumerate(plan.routes)]

    problem = with_room(problem, with_runs(len(riders)), service, monitor)
    # Of the counts from one run on each route upwards, the last that the fleet can drive.
    counts = range(len(riders), len(order) + 1)
    fitting = counts[bisect_left(counts, True, 1, key=lambda n: not can_drive(problem, with_runs(n))) - 1]
    fewer = max(int(_FULL * fitting), min(fitting, len(riders) * least))
    routes = with_runs(fewer if fitting < len(order) and can_drive(problem, with_runs(fewer)) else fitting)
    if short := [plan.route_name(n) for n in riders if (routes[n].runs or 0) < least]:
        names = {"count": least, "routes": listed(short)}
        monitor.warn(tr("The fleet could not give {count} round trips to these routes: {routes}.", **names))
    return problem, routes


def first_of_each(plan: Plan) -> list[int]:
    """For each route, the place of the one that it runs as. A plan without runs may have a route twice."""
    keys = [n if plan.problem.model.timetabled else canonical(route) for n, route in enumerate(plan.routes)]
    return [keys.index(key) for key in keys]


def _shared_out(riders: Counter[int], least: int, most: int) -> list[int]:
    """The route that gets each further round trip, until the busiest would get more than `most`.

    Every route gets `least` first. From there on this is Webster's method of apportionment, so the list
    gives a share in proportion to riders wherever it is cut.
    """
    weights = riders if any(riders.values()) else Counter(riders.keys())
    order = [route for route, _ in weights.most_common()] * least
    claims = sorted((-weight / (least + 0.5), least, route) for route, weight in weights.items())
    while claims[0][1] < most:
        _, count, route = claims[0]
        heapq.heapreplace(claims, (-weights[route] / (count + 1.5), count + 1, route))
        order.append(route)
    return order


def with_room(problem: Problem, routes: Sequence[Route], service: Service, monitor: Monitor) -> Problem:
    """The problem with a fleet that can drive the routes: it grows, unless the user has set it."""
    if can_drive(problem, routes):
        return problem
    fleet, (start, end) = problem.settings.vehicles, problem.day
    names = {"start": shown(start), "end": shown(end), "fleet": fleet}
    if not can_drive(_varied(problem, vehicles=_MOST_VEHICLES), routes):
        raise InputError(
            tr(
                "A run of this plan does not fit between {start} and {end}, or a trip is longer than "
                "{option}. Lengthen them, or shorten the route.",
                option=service.title("work_min"),
                **names,
            )
        )
    larger = (_varied(problem, vehicles=size) for size in range(fleet + 1, _MOST_VEHICLES + 1))
    problem = next(one for one in larger if can_drive(one, routes))
    if service.fleet:
        raise InputError(
            tr(
                "No way was found to drive the plan's runs between {start} and {end} with a fleet of "
                "{fleet}. Raise {option} to {enough}, or plan again for the smaller fleet.",
                option=service.title("fleet"),
                enough=problem.settings.vehicles,
                **names,
            )
        )
    monitor.warn(
        tr(
            "A fleet of {fleet} cannot drive these runs between {start} and {end}, so the timetable takes "
            "{enough} vehicles.",
            enough=problem.settings.vehicles,
            **names,
        )
    )
    return problem


def _varied(problem: Problem, **settings: Any) -> Problem:
    """A timetable has no limit on the routes through a place, which a smaller fleet would contradict."""
    return replace(problem, settings=replace(problem.settings, hub_routes=None, **settings))
