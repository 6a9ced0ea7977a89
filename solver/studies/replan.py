"""Plan again for a town that has changed, from the routes that it had. Shared by periods and link losses."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools
from ..base.i18n import listed, tr
from ..models.obstacles import only_plan
from ..models.today import todays_plan
from ..problem.limits import keepable, may_stay
from ..problem.plan import Outcome, Plan
from ..problem.problem import Problem
from ..web.model import Stops, Web
from .batch.runner import Inquiry, NoPlan
from .compare import by_id, most_routes, varied
from .damage import cut_off, is_cut, moved, zone_labels


@dataclass(frozen=True, eq=False)
class Replanned:
    town: Problem
    """The changed town with all of its demand. Its `today` is the old routes."""
    kept: Plan
    """The old routes, as far as they can still run."""
    cut_routes: tuple[int, ...]
    """The numbers, from 1, of the old routes that can no longer run from end to end."""
    cut_off: Bools
    plan: Plan | NoPlan
    notes: tuple[str, ...]
    """Each limit that had to give way, as a sentence."""

    @property
    def unserved(self) -> Bools:
        """The zones that should be served, and that the new plan misses."""
        routes = self.plan.routes if isinstance(self.plan, Plan) else ()
        return (self.town.visits(routes) == 0) & (self.town.cover > 0)


def replan(town: Problem, before: Web, driven_on: Web | None = None) -> Inquiry[Replanned]:
    """The best plan for a settled `town`, whose links were those of `before`. Damage never aborts it.

    Its `today` ran on `driven_on`, or else on `before`. Limits give way in this order, each only where there
    is no plan otherwise: the duty to zones that are cut off, the limit on changes, and the duty to the zones
    or residents that the fleet can no longer reach.
    """
    notes: list[str] = []
    earlier, lately = replace(town, web=before), replace(town, web=driven_on or before)
    cut = tuple(number for number, route in enumerate(town.today, 1) if is_cut(route, lately.web, town.web))
    town = _without_lost_limits(town, earlier, notes)
    today = by_id(town.web, moved(town.today, lately, town))
    town = varied(town, current=today, max_changes=town.settings.max_changes if today else None)
    lost = cut_off(town, before)
    if lost.any():
        notes.append(
            tr(
                "These zones are cut off, and need not be served: {zones}.",
                zones=listed(zone_labels(town.web, lost)),
            )
        )
    if town.model.timetabled:
        town = _with_meeting_places(town, earlier, lost, notes)
    problem = _without_duty_to(town, lost)
    plan = yield from _fewest_changes(problem)
    if isinstance(plan, NoPlan) and town.today:
        plan = yield from (_most_residents if town.model.timetabled else _most_zones)(problem, plan, notes)
    asked = town.settings.max_changes
    if isinstance(plan, Plan):
        if asked is not None and (changes := town.changes(plan.routes)) > asked:
            notes.append(
                tr(
                    "No plan was found within the limit on changes, {limit}. It was raised to {count}.",
                    limit=asked,
                    count=changes,
                )
            )
        plan = replace(plan, warnings=(*plan.warnings, *notes))
    return Replanned(town, todays_plan(town) or _no_service(town), cut, lost, plan, tuple(notes))


def _without_lost_limits(town: Problem, earlier: Problem, notes: list[str]) -> Problem:
    """Drop the bans on links that are gone, and the pins on routes that can no longer run."""
    web, bans = town.web, []
    for ends in town.settings.forbidden or ():
        link = web.zones_named(ends, town.settings.title("forbidden"))
        if web.link_between[link] >= 0 or earlier.web.link_between[link] < 0:
            bans.append(ends)
    town = varied(town, forbidden=tuple(bans) or None)
    pins = []
    for route in town.pins:
        if may_stay(earlier, route) and (is_cut(route, earlier.web, web) or not may_stay(town, route)):
            notes.append(
                tr(
                    "The pinned route {route} can no longer run within the limits, and is released.",
                    route=route.name or " - ".join(web.ids_of(route)),
                )
            )
        else:
            pins.append(route)
    return varied(town, keep=None, pinned=by_id(web, moved(pins, earlier, town)))


def _with_meeting_places(town: Problem, earlier: Problem, lost: Bools, notes: list[str]) -> Problem:
    """Interchanges that are cut off go. A plan needs a centre, so that moves to the nearest zone."""
    web, centre = town.web, town.centre
    if lost[centre] and not lost.all():
        centre = int(np.where(lost, np.inf, dijkstra(earlier.arcs, indices=centre)).argmin())
        notes.append(tr("The centre is cut off, so the routes meet at {zone}.", zone=web.label(centre)))
    others = web.ids_of(zone for zone in town.interchanges[1:] if not lost[zone])
    return varied(town, centre=web.zone_ids[centre], interchanges=others)


def _without_duty_to(problem: Problem, zones: Bools) -> Problem:
    """The problem in which these zones need not be served, nor be passed, started from or connected."""
    if not zones.any():
        return problem
    settings, lost = problem.settings, problem.web.ids_of(np.flatnonzero(zones))

    def rest(zone_ids: tuple[str, ...] | None) -> tuple[str, ...] | None:
        return tuple(zone_id for zone_id in zone_ids or () if zone_id not in lost) or None

    optional = tuple(dict.fromkeys((*(settings.optional or ()), *lost)))
    problem = varied(
        problem,
        optional=optional if problem.model.applies("optional") else None,
        hubs=rest(settings.hubs),
        hub_routes=settings.hub_routes if rest(settings.hubs) else None,
        starts=settings.starts if rest(settings.starts) else None,
        ends=settings.ends if rest(settings.ends) else None,
    )
    if not problem.model.connects_all:
        return problem
    return replace(
        problem, demand=replace(problem.demand, trips=problem.demand.trips * np.outer(~zones, ~zones))
    )


def _fewest_changes(problem: Problem) -> Inquiry[Plan | NoPlan]:
    """The best plan within the limit on changes, or within the first larger limit that has one."""
    if not problem.demand.trips.any():
        return NoPlan(tr("No trips are left between the zones that can be reached."), proved=True)
    if problem.settings.max_changes is None or only_plan(problem):
        return (yield problem, ())
    most = most_routes(problem)
    staying = sum(may_stay(problem, route) for route in problem.today)
    needed = (len(problem.today) if problem.model.timetabled else most) - staying
    limit, step = max(problem.settings.max_changes, needed), 1
    while True:
        plan = yield varied(problem, max_changes=limit), ()
        if isinstance(plan, Plan) or limit >= most:
            return plan
        limit, step = min(most, limit + step), 2 * step


def _most_residents(problem: Problem, failure: NoPlan, notes: list[str]) -> Inquiry[Plan | NoPlan]:
    """Without its set coverage, a plan comes as near as it can to that of the old routes."""
    if problem.settings.coverage is None:
        return failure
    plan = yield from _fewest_changes(varied(problem, coverage=None))
    if isinstance(plan, Plan):
        notes.append(
            tr(
                "No plan was found with a stop near {wanted:.0%} of the residents. This one reaches "
                "{share:.0%}.",
                wanted=problem.settings.coverage,
                share=plan.outcome.coverage,
            )
        )
    return plan


def _most_zones(problem: Problem, failure: NoPlan, notes: list[str]) -> Inquiry[Plan | NoPlan]:
    """Start from the zones that the surviving routes serve, then win back the others, busiest first."""
    routes, surviving = keepable(problem), list[Stops]()
    for _ in range(min(problem.settings.vehicles, len(routes))):
        surviving.append(max(routes, key=lambda route: len(set(route).difference(*surviving))))
    given_up = (problem.visits(surviving) == 0) & (problem.cover > 0)
    if not given_up.any():
        return failure
    plan = yield from _fewest_changes(_without_duty_to(problem, given_up))
    if isinstance(plan, NoPlan):
        return failure
    trips = problem.demand.trips
    for zone in sorted(np.flatnonzero(given_up), key=lambda zone: -trips[zone].sum() - trips[:, zone].sum()):
        fewer = given_up & (np.arange(len(given_up)) != zone)
        if not fewer.any():
            break
        wider = _without_duty_to(problem, fewer)
        attempt = yield varied(wider, max_changes=plan.problem.settings.max_changes), (plan.routes,)
        if isinstance(attempt, Plan):
            plan, given_up = attempt, fewer
    notes.append(
        tr(
            "No plan was found that serves every zone within the limits. These are left out: {zones}.",
            zones=listed(zone_labels(problem.web, given_up)),
        )
    )
    return plan


def _no_service(town: Problem) -> Plan:
    objective = 0.0 if town.settings.maximises else math.inf
    loads, carried = np.zeros((0, len(town.web.links), 2)), np.zeros_like(town.demand.trips)
    coverage = 0.0 if town.model.timetabled else None
    return Plan(town, (), Outcome(objective, 0.0, 0.0, np.zeros(0), loads, carried, coverage=coverage))
