"""The one front door of the search: a problem in, a checked plan out."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Iterable, Sequence

from ..base.errors import Cancelled, NoPlanFound
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor
from ..candidates.source import CandidateSource
from ..kernels.compiling import announcing_compilation
from ..models.obstacles import check_inputs, only_plan
from ..models.registry import scoring, search_method
from ..models.score import given_plan, score, violations
from ..problem.limits import why_undrivable
from ..problem.plan import Plan, Search, Stopped
from ..problem.problem import Problem
from ..problem.route import Route, canonical
from ..problem.run import Run, searched_form
from ..problem.today import settled
from ..web.model import Stops

Routes = tuple[Stops, ...]


def solve(
    problem: Problem,
    monitor: Monitor = SILENT,
    *,
    start: Iterable[Iterable[Sequence[int]]] = (),
    candidates: CandidateSource | None = None,
    brisk: bool = False,
) -> Plan:
    """The best plan that the search finds. It is never worse than a valid plan in `start`, or today's.

    `candidates` lets problems with one web and the same limits on a route share their ZDD. A `brisk` search
    does a small, fixed amount of work, for batches whose results must not depend on the machine.
    """
    problem = settled(problem)
    run = Run(problem, monitor, brisk)
    check_inputs(problem, monitor)
    with announcing_compilation(monitor):
        if (routes := only_plan(problem)) is not None:
            return _unchanged(run, routes)
        scoring(problem).check_obstacles(problem)
        starts = [plan for given in (problem.today, *start) if (plan := searched_form(problem, given))]
        for plan in starts:
            _offer_if_valid(run, plan)
        stopped = search_method(problem)(run, candidates or CandidateSource(problem), starts)
        return _finished(run, stopped)


def _offer_if_valid(run: Run, routes: Routes) -> None:
    problem = run.problem
    if not any(why_undrivable(problem.web, route, problem.model.timetabled) for route in routes):
        outcome = score(problem, routes)
        if not violations(problem, routes, outcome):
            run.offer(routes, outcome.objective)


def _unchanged(run: Run, routes: Routes) -> Plan:
    """With no change allowed, the plan is today's. It is the best only if it keeps the limits."""
    plan = given_plan(run.problem, routes)
    proved = not violations(plan.problem, plan.routes, plan.outcome) and not run.problem.model.timetabled
    search = Search("proved" if proved else "converged", run.seconds())
    return dataclasses.replace(plan, search=_with_gap(search, run, plan.outcome.objective))


def _finished(run: Run, stopped: Stopped) -> Plan:
    problem = run.problem
    if run.monitor.cancelled() and stopped == "time-limit":
        stopped = "cancelled"
    if run.routes is None:
        raise _nothing_found(run, stopped)
    routes = _in_order(problem, run.routes)
    outcome = score(problem, routes)
    if broken := violations(problem, routes, outcome):
        raise AssertionError(f"the search offered a plan that breaks a limit: {broken}")
    if not math.isfinite(outcome.objective):
        raise NoPlanFound(
            tr(
                "No plan was found that anyone would ride. Check the demand, and {option}.",
                option=problem.settings.title("t_max_min"),
            )
        )
    search = Search(
        stopped, run.seconds(), candidates=run.candidate_count, history=tuple(run.history), tried=run.tried
    )
    warnings = violations(problem, routes, outcome, excusing=False)
    return Plan(problem, routes, outcome, _with_gap(search, run, outcome.objective), warnings=tuple(warnings))


def _with_gap(search: Search, run: Run, objective: float) -> Search:
    bound = objective if search.stopped == "proved" else run.bound
    if bound is None or not math.isfinite(bound):
        return search
    # Rounding may leave a bound a hair on the wrong side of the plan that meets it.
    bound = (max if run.problem.settings.maximises else min)(bound, objective)
    gap = abs(bound - objective) / objective if objective else (0.0 if bound == 0 else None)
    return dataclasses.replace(search, bound=bound, gap=gap)


def _in_order(problem: Problem, routes: Routes) -> tuple[Route, ...]:
    """Routes that stay keep today's numbers, and pins those that they are named by. The others fill the gaps,
    pinned first, then longest first. A new route that is mostly one of today's takes its name and number.

    A search compares routes in one direction and without names, so given ones get theirs back here.
    """
    given, rest = [*problem.today, *problem.pins], []
    for route in sorted(
        routes, key=lambda route: (canonical(route) not in problem.pinned, -len(route), route)
    ):
        same = [] if isinstance(route, Route) else [one for one in given if canonical(one) == route]
        rest.append(given.pop(given.index(same[0])) if same else Route.of(route))
    heirs = _heirs(problem, rest) if problem.model.timetabled else {}
    for place, at in heirs.items():
        rest[at] = rest[at].but(name=problem.today[place].name)
    numbered = [
        *((int(rest[at].name) - 1, rest[at]) for at in heirs.values() if rest[at].name.isdecimal()),
        *enumerate(problem.today),
        *((int(pin.name) - 1, pin) for pin in problem.pins if pin.name.isdecimal()),
        *((place, rest[at]) for place, at in heirs.items()),
    ]
    places: list[Route | None] = [None] * len(rest)
    for place, route in numbered:
        same = [one for one in rest if one == route] or [one for one in rest if one[:] == route[:]]
        if place in range(len(places)) and not places[place] and same:
            places[place] = rest.pop(rest.index(same[0]))
    return tuple(route or rest.pop(0) for route in places)


def _heirs(problem: Problem, routes: Sequence[Route]) -> dict[int, int]:
    """For each of today's routes that goes, the place of a new one with which it shares most stops."""
    staying, pairs = {route[:] for route in routes if route.name or route.kept}, []
    for place, old in enumerate(problem.today):
        for at, new in enumerate(routes):
            shared = len(old.calls & new.calls) / max(len(old.calls), len(new.calls))
            if shared > 0.5 and old[:] not in staying and not (new.name or new.kept):
                pairs.append((-shared, place, at))
    found: dict[int, int] = {}
    for _, place, at in sorted(pairs):
        if place not in found and at not in found.values():
            found[place] = at
    return found


def _nothing_found(run: Run, stopped: Stopped) -> Exception:
    if stopped == "cancelled":
        return Cancelled(tr("Cancelled before any valid plan was found."))
    if stopped == "time-limit":
        return NoPlanFound(
            tr(
                "No valid plan was found within the time limit of {seconds:g} s, although one may exist. "
                "Allow more time, more vehicles or longer routes, or make remote zones optional.",
                seconds=run.problem.settings.time_limit_s,
            )
        )
    return NoPlanFound(
        tr(
            "The search ended without a valid plan, although one may exist. Allow more vehicles or longer "
            "routes, make remote zones optional, or try another seed or method."
        )
    )
