"""Whether any plan keeps the limits; if none does, what would help; and the fewest vehicles that will do."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools
from ...base.errors import NoPlanExists
from ...base.i18n import listed, tr
from ...base.monitor import SILENT, Monitor
from ...kernels.run import Run
from ...kernels.workers import Workers
from ...problem.problem import Problem
from ...web.model import Stops
from .bound import Bounder, Ceiling
from .improve import HOT, Effort, improved, pool_of, wandered
from .pricer import Pricer
from .pricing import Prices
from .proof import STEPS
from .task import Task

MARGIN = 1e-5
"""By how much a ceiling has to be under the worth of any plan, to prove that there is none."""
MOST_VEHICLES = 1000


class Verdict(NamedTuple):
    """With no routes and nothing short, the question is still open."""

    routes: tuple[Stops, ...] | None = None
    short: int = 0
    """Above 0 where it is proved that no plan exists: so many more vehicles are needed at least."""


class Fewest(NamedTuple):
    at_least: int
    """It is proved that fewer vehicles cannot serve every zone."""
    routes: tuple[Stops, ...] | None
    """The smallest plan found that does."""

    @property
    def proved(self) -> bool:
        """Whether `at_least` vehicles are known to be enough."""
        return self.routes is not None and len(self.routes) == self.at_least


def fewest_vehicles(problem: Problem, monitor: Monitor = SILENT) -> Fewest:
    """The smallest fleet that serves every zone, whatever the budget and the limit on changes.

    It works until the time limit at most, and raises NoPlanExists if no fleet is large enough.
    """
    settings, task = problem.settings, Task(problem)
    with Workers(Run(problem, monitor)) as workers:
        workers.call(check_served, task)
        first = max(1, len(problem.pinned), settings.hub_routes or 1)
        return workers.call(_fewest, task, first, True)


def decide(task: Task, lap: int, halt: Bools) -> Verdict:
    """Look for any valid plan, and for a proof that there is none, with the effort of a lap."""
    rng, bare = np.random.default_rng([task.problem.settings.seed, lap]), task.without_demand()
    timed = math.isfinite(task.goal.budget_min)
    bounder = Bounder(bare.without_demand(budget_min=None), halt, least_fleet=not timed)
    bounder.pricer.steps = STEPS << lap
    to_beat = -(task.goal.budget_min if timed else 0.0) - MARGIN
    routes = wandered(bare, 500, rng)
    bounder.relaxation.add(routes)
    ceiling = bounder.lowest(float(timed))
    if ceiling and ceiling.worth < to_beat:
        return Verdict(short=1 if timed else _vehicles_short(bare, ceiling))
    pool = pool_of(bare, routes + bounder.relaxation.candidates)
    if found := improved(bare, [], pool, Effort(1000 << lap, HOT), rng, halt):
        return Verdict(found.routes)
    shortlist = ceiling and bounder.shortlist(ceiling, to_beat, min(2000 * 4**lap, 200_000))
    if not (ceiling and shortlist) or (lap == 0 and shortlist.outside > to_beat):
        return Verdict()
    solved = bounder.branch(ceiling, shortlist, to_beat, 200 << lap, bounder.relaxation.candidates)
    if solved.routes and (found := bare.judged(solved.routes)):
        return Verdict(found.routes)
    return Verdict(short=int(solved.ceiling <= to_beat))


def any_plan(task: Task, workers: Workers, lap: int) -> Sequence[Stops] | None:
    """A valid plan, or None if a lap's effort does not settle it. Raises NoPlanExists with a proof."""
    if lap == 0:
        workers.call(check_served, task)
    verdict = workers.call(decide, task, lap)
    if verdict.short:
        raise NoPlanExists(workers.call(what_would_help, task, verdict))
    return verdict.routes


def check_served(task: Task, halt: Bools) -> None:
    """Raise NoPlanExists if some zone that must be served lies on no route, or there is no route at all."""
    problem, pricer = task.problem, Pricer(task.without_demand(), halt)
    wanted = problem.cover > problem.visits([*problem.pinned, *task.spare])
    pricer.steps = STEPS
    anything = pricer.best(Prices(np.zeros(0), np.zeros(len(wanted)), 0.0), -1.0, 1)
    if anything and not anything.routes and task.free > len(task.spare):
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


def what_would_help(task: Task, verdict: Verdict, halt: Bools) -> str:
    """Where no plan exists: the first limit that is too tight, and by how much at least."""
    settings = task.problem.settings
    alone = settings.budget_min is None and settings.max_changes is None
    needed = _fewest(task, task.vehicles + verdict.short * alone, False, halt).at_least
    if needed > task.vehicles:
        return tr(
            "Serving every zone needs at least {needed} vehicles, and the fleet is {vehicles}. Add vehicles, "
            "allow longer routes, or name remote zones in {option}.",
            needed=needed,
            vehicles=task.vehicles,
            option=settings.title("optional"),
        )
    if settings.max_changes is not None:
        needed = settings.max_changes + (settings.budget_min is None)
        while (
            needed < task.vehicles
            and _settled(task.without_demand(budget_min=None, max_changes=needed), halt).short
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
        needed=math.ceil(100 * max(_least_route_min(task, halt), task.goal.budget_min) - 1e-6) / 100,
        option=settings.title("budget_min"),
        limit=settings.budget_min,
    )


def _settled(task: Task, halt: Bools) -> Verdict:
    """`decide` with rising effort. A hint is not worth the whole time limit, so it gives up early."""
    for lap in range(3 if len(task.goal.cover) <= 40 else 1):
        verdict = decide(task, lap, halt)
        if verdict.routes or verdict.short or halt[0]:
            break
    return verdict


def _fewest(task: Task, first: int, upwards: bool, halt: Bools) -> Fewest:
    """Try fleets from `first` on: until one is not ruled out or, going `upwards`, until one will do."""
    at_least = vehicles = first
    while vehicles <= MOST_VEHICLES and not halt[0]:
        verdict = _settled(task.without_demand(vehicles=vehicles, budget_min=None, max_changes=None), halt)
        if verdict.routes or not (verdict.short or upwards):
            return Fewest(at_least, verdict.routes)
        vehicles += max(1, verdict.short)
        at_least = vehicles if verdict.short else at_least
    return Fewest(at_least, None)


def _vehicles_short(task: Task, ceiling: Ceiling) -> int:
    """Each further vehicle lifts the ceiling by the top price at most, while the candidates stay the same."""
    settings = task.problem.settings
    if (
        settings.hub_routes == task.vehicles
        or settings.excuse
        or settings.max_changes is not None
        or ceiling.top <= 0
    ):
        return 1
    return max(1, math.ceil((-ceiling.worth - MARGIN) / ceiling.top))


def _least_route_min(task: Task, halt: Bools) -> float:
    """A route time that no plan is under; on a small web, the least that a plan has."""
    bare = task.without_demand(budget_min=None)
    bounder = Bounder(bare, halt)
    bounder.pricer.steps = STEPS
    ceiling = bounder.lowest(1.0)
    if ceiling is None:
        return 0.0
    to_beat = 1.5 * ceiling.worth - MARGIN
    shortlist = bounder.shortlist(ceiling, to_beat, 2000)
    return -(bounder.branch(ceiling, shortlist, to_beat, 200).ceiling if shortlist else ceiling.worth)
