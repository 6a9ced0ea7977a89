"""Plan again for a town that has changed, from the routes that it had. Shared by periods and link losses."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Bools
from ..base.i18n import listed, tr
from ..models.obstacles import only_plan
from ..models.today import todays_outcome
from ..problem.limits import keepable, may_stay
from ..problem.plan import Outcome, Plan
from ..problem.problem import Problem
from ..web.model import Stops, Web
from .batch.job import Routes
from .batch.runner import Inquiry, NoPlan
from .compare import varied
from .damage import cut_off, is_cut, without_duty_to, zone_labels


@dataclass(frozen=True, eq=False)
class Replanned:
    town: Problem
    """The changed town with all of its demand. Its `current` routes are the old ones."""
    kept: Outcome
    """What the old routes would achieve, as far as they can still run."""
    cut_off: Bools
    plan: Plan | NoPlan
    notes: tuple[str, ...]
    """Each limit that had to give way, as a sentence."""

    @property
    def cut_routes(self) -> list[int]:
        """The numbers, from 1, of the old routes that can no longer run from end to end."""
        return [number for number, route in enumerate(self.town.current, 1) if is_cut(self.town.web, route)]

    @property
    def unserved(self) -> Bools:
        """The zones that should be served, and that the new plan misses."""
        routes = self.plan.routes if isinstance(self.plan, Plan) else ()
        return (self.town.visits(routes) == 0) & (self.town.cover > 0)


def replan(town: Problem, before: Web) -> Inquiry[Replanned]:
    """The best plan for `town`, whose links were those of `before`. Damage never aborts it.

    Limits give way in this order, each only where there is no plan otherwise: the duty to zones that
    are cut off, the limit on changes, and the duty to zones that the fleet can no longer reach.
    """
    notes: list[str] = []
    town = _without_lost_limits(town, before, notes)
    lost = cut_off(town, before)
    if lost.any():
        notes.append(
            tr(
                "These zones are cut off, and need not be served: {zones}.",
                zones=listed(zone_labels(town.web, lost)),
            )
        )
    problem = without_duty_to(town, lost)
    plan = yield from _fewest_changes(problem)
    if isinstance(plan, NoPlan) and town.current:
        plan = yield from _most_zones(problem, plan, notes)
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
    return Replanned(town, todays_outcome(town) or _no_service(town), lost, plan, tuple(notes))


def _without_lost_limits(town: Problem, before: Web, notes: list[str]) -> Problem:
    """Drop the bans on links that are gone, and the pins on routes that can no longer run."""
    web, bans = town.web, []
    for ends in town.settings.forbidden or ():
        link = web.zones_named(ends, town.settings.title("forbidden"))
        if web.link_between[link] >= 0 or before.link_between[link] < 0:
            bans.append(ends)
    town = varied(town, forbidden=tuple(bans) or None)
    earlier = Problem(before, town.demand, town.settings)
    pins = []
    for route in town.pinned:
        if may_stay(town, route) or not may_stay(earlier, route):
            pins.append(web.ids_of(route))
        else:
            notes.append(
                tr(
                    "The pinned route {route} can no longer run within the limits, and is released.",
                    route=" - ".join(web.ids_of(route)),
                )
            )
    return varied(town, keep=None, pinned=tuple(pins) or None)


def _fewest_changes(problem: Problem) -> Inquiry[Plan | NoPlan]:
    """The best plan within the limit on changes, or within the first larger limit that has one."""
    if not problem.demand.trips.any():
        return NoPlan(tr("No trips are left between the zones that can be reached."), proved=True)
    settings, start = problem.settings, (problem.current,) if problem.current else ()
    if settings.max_changes is None or only_plan(problem):
        return (yield problem, start)
    limit, step = max(settings.max_changes, settings.vehicles - len(keepable(problem))), 1
    while True:
        plan = yield varied(problem, max_changes=limit), start
        if isinstance(plan, Plan) or limit >= settings.vehicles:
            return plan
        limit, step = min(settings.vehicles, limit + step), 2 * step


def _most_zones(problem: Problem, failure: NoPlan, notes: list[str]) -> Inquiry[Plan | NoPlan]:
    """Start from the zones that the surviving routes serve, then win back the others, busiest first."""
    surviving = _widest(keepable(problem), problem.settings.vehicles)
    given_up = (problem.visits(surviving) == 0) & (problem.cover > 0)
    if not given_up.any():
        return failure
    plan = yield from _fewest_changes(without_duty_to(problem, given_up))
    if isinstance(plan, NoPlan):
        return failure
    trips = problem.demand.trips
    for zone in sorted(np.flatnonzero(given_up), key=lambda zone: -trips[zone].sum() - trips[:, zone].sum()):
        fewer = given_up & (np.arange(len(given_up)) != zone)
        if not fewer.any():
            break
        wider = without_duty_to(problem, fewer)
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


def _widest(routes: Routes, count: int) -> list[Stops]:
    """Up to `count` of the routes, each chosen for the most zones that those before it miss."""
    chosen: list[Stops] = []
    for _ in range(min(count, len(routes))):
        served = {zone for route in chosen for zone in route}
        chosen.append(routes[int(np.argmax([len(set(route) - served) for route in routes]))])
    return chosen


def _no_service(town: Problem) -> Outcome:
    objective = 0.0 if town.settings.maximises else math.inf
    loads = np.zeros((0, len(town.web.links), 2))
    return Outcome(objective, 0.0, 0.0, np.zeros(0), loads, np.zeros_like(town.demand.trips))
