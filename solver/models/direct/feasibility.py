"""Whether any plan keeps the limits, and if none does, what would help.

Without demand the bound's linear program is a set cover, by the fewest routes or the fewest minutes. A bound
beyond the fleet or the budget proves that there is no plan.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools
from ...base.errors import NoPlanExists
from ...base.i18n import listed, tr
from ...problem.workers import Workers
from ...web.model import Stops
from .bound import Bounder, DualBound
from .data import ProblemData
from .improve import HOT, Effort, improved, pool_of, random_routes
from .pricer import Pricer
from .pricing import Prices
from .proof import STEPS

MARGIN = 1e-5
"""By how much a bound has to be under the worth of any plan, to prove that there is none."""
MOST_VEHICLES = 1000


class Verdict(NamedTuple):
    """With no routes and nothing short, the question is still open."""

    routes: tuple[Stops, ...] | None = None
    short: int = 0
    """Above 0 where it is proved that no plan exists: so many more vehicles are needed at least."""


def decide(data: ProblemData, epoch: int, halt: Bools) -> Verdict:
    """Look for any valid plan, and for a proof that there is none, with the effort of an epoch."""
    rng, bare = np.random.default_rng([data.problem.settings.seed, epoch]), data.without_demand()
    timed = math.isfinite(data.goal.budget_min)
    bounder = Bounder(bare.without_demand(budget_min=None), halt, least_fleet=not timed)
    bounder.pricer.steps = STEPS << epoch
    to_beat = -(data.goal.budget_min if timed else 0.0) - MARGIN
    routes = random_routes(bare, 500, rng)
    bounder.relaxation.add(routes)
    bound = bounder.lowest(float(timed))
    if bound and bound.worth < to_beat:
        return Verdict(short=1 if timed else _vehicles_short(bare, bound))
    pool = pool_of(bare, routes + bounder.relaxation.candidates)
    if found := improved(bare, [], pool, Effort(1000 << epoch, HOT), rng, halt):
        return Verdict(found.routes)
    shortlist = bound and bounder.shortlist(bound, to_beat, min(2000 * 4**epoch, 200_000))
    if not (bound and shortlist) or (epoch == 0 and shortlist.outside > to_beat):
        return Verdict()
    solved = bounder.branch(bound, shortlist, to_beat, 200 << epoch, bounder.relaxation.candidates)
    if solved.routes and (found := bare.evaluated(solved.routes)):
        return Verdict(found.routes)
    return Verdict(short=int(solved.bound <= to_beat))


def any_plan(data: ProblemData, workers: Workers, epoch: int) -> Sequence[Stops] | None:
    """A valid plan, or None if an epoch's effort does not settle it. Raises NoPlanExists with a proof."""
    if epoch == 0:
        workers.call(check_served, data)
    verdict = workers.call(decide, data, epoch)
    if verdict.short:
        raise NoPlanExists(workers.call(what_would_help, data, verdict))
    return verdict.routes


def check_served(data: ProblemData, halt: Bools) -> None:
    """Raise NoPlanExists if some zone that must be served lies on no route, or there is no route at all."""
    problem, pricer = data.problem, Pricer(data.without_demand(), halt)
    wanted = problem.cover > problem.visits([*problem.pinned, *data.spare])
    pricer.steps = STEPS
    anything = pricer.best(Prices(np.zeros(0), np.zeros(len(wanted)), 0.0), -1.0, 1)
    if anything and not anything.routes and data.free > len(data.spare):
        raise NoPlanExists(
            tr(
                "No route keeps all the limits on length, time, stops, terminals and required places. "
                "Loosen one of them."
            )
        )
    while wanted.any() and (priced := pricer.best_by_start(Prices(np.zeros(0), 1.0 * wanted, 0.0), 0.5, 1)):
        if not priced.routes:
            raise NoPlanExists(
                tr(
                    "No route within the limits passes these zones: {zones}. Loosen the limits on routes, "
                    "or name the zones in {option}.",
                    zones=listed(map(problem.web.label, np.flatnonzero(wanted).tolist())),
                    option=problem.settings.title("optional"),
                )
            )
        wanted &= problem.visits(priced.routes) == 0


def what_would_help(data: ProblemData, verdict: Verdict, halt: Bools) -> str:
    """Where no plan exists: the first limit that is too tight, and by how much at least."""
    settings = data.problem.settings
    alone = settings.budget_min is None and settings.max_changes is None
    needed = _least_fleet(data, data.route_count + verdict.short * alone, halt)
    if needed > data.route_count:
        return tr(
            "Serving every zone needs at least {needed} vehicles, and the fleet is {vehicles}. Add vehicles, "
            "allow longer routes, or name remote zones in {option}.",
            needed=needed,
            vehicles=data.route_count,
            option=settings.title("optional"),
        )
    if settings.max_changes is not None:
        needed = settings.max_changes + (settings.budget_min is None)
        while (
            needed < data.route_count
            and _settled(data.without_demand(budget_min=None, max_changes=needed), halt).short
        ):
            needed += 1
        if needed > settings.max_changes:
            return tr(
                "Serving every zone needs at least {needed} routes changed, and {option} is {limit}. "
                "Allow more changes.",
                needed=needed,
                option=settings.title("max_changes"),
                limit=settings.max_changes,
            )
    return tr(
        "The routes need at least {needed:g} min in all, and {option} is {limit:g}. Raise it.",
        needed=math.ceil(100 * max(_least_route_min(data, halt), data.goal.budget_min) - 1e-6) / 100,
        option=settings.title("budget_min"),
        limit=settings.budget_min,
    )


def _settled(data: ProblemData, halt: Bools) -> Verdict:
    """`decide` with rising effort. A hint is not worth the whole time limit, so it gives up early."""
    for epoch in range(3 if len(data.goal.cover) <= 40 else 1):
        verdict = decide(data, epoch, halt)
        if verdict.routes or verdict.short or halt[0]:
            break
    return verdict


def _least_fleet(data: ProblemData, vehicles: int, halt: Bools) -> int:
    """The first fleet, from this size on, that is not ruled out whatever the budget and the changes."""
    while vehicles <= MOST_VEHICLES and not halt[0]:
        short = _settled(
            data.without_demand(vehicles=vehicles, budget_min=None, max_changes=None), halt
        ).short
        if not short:
            break
        vehicles += short
    return vehicles


def _vehicles_short(data: ProblemData, bound: DualBound) -> int:
    """Each further vehicle lifts the bound by the top price at most, while the candidates stay the same."""
    settings = data.problem.settings
    if (
        settings.hub_routes == data.route_count
        or settings.excuse
        or settings.max_changes is not None
        or bound.top <= 0
    ):
        return 1
    return max(1, math.ceil((-bound.worth - MARGIN) / bound.top))


def _least_route_min(data: ProblemData, halt: Bools) -> float:
    """A route time that no plan is under; on a small web, the least that a plan has."""
    bare = data.without_demand(budget_min=None)
    bounder = Bounder(bare, halt)
    bounder.pricer.steps = STEPS
    bound = bounder.lowest(1.0)
    if bound is None:
        return 0.0
    to_beat = 1.5 * bound.worth - MARGIN
    shortlist = bounder.shortlist(bound, to_beat, 2000)
    return -(bounder.branch(bound, shortlist, to_beat, 200).bound if shortlist else bound.worth)
