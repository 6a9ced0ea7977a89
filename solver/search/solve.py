"""The one front door of the search: a problem in, a checked plan out."""

from __future__ import annotations

import dataclasses
import math
from collections.abc import Callable, Iterable, Sequence

from ..candidates.source import CandidateSource
from ..errors import Cancelled, NoPlanFound
from ..faults import plan_faults
from ..i18n import tr
from ..models.score import score, unconnected
from ..monitor import SILENT, Monitor
from ..plan import Plan, Search, Stopped
from ..problem import Problem, canonical
from ..web.model import Route
from .compiling import announcing_compilation
from .obstacles import check_inputs, check_obstacles, only_plan
from .run import Run

Routes = tuple[Route, ...]
Method = Callable[[Run, CandidateSource, Sequence[Routes]], Stopped]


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
    run = Run(problem, monitor, brisk)
    check_inputs(problem, monitor)
    with announcing_compilation(monitor):
        if (routes := only_plan(problem)) is not None:
            return _unchanged(run, routes)
        check_obstacles(problem)
        starts = [plan for given in (problem.current, *start) if (plan := tuple(map(canonical, given)))]
        for routes in starts:
            _offer_if_valid(run, routes)
        stopped = _method(problem)(run, candidates or CandidateSource(problem), starts)
        return _finished(run, stopped)


def _method(problem: Problem) -> Method:
    # Each method's kernels load on import, so a run loads only its own.
    if problem.settings.model == "transfers":
        from .transfers.search import search as with_transfers

        return with_transfers
    if problem.settings.method == "paper":
        from .paper import search as in_turn

        return in_turn
    from .direct.search import search

    return search


def _offer_if_valid(run: Run, routes: Routes) -> None:
    if not plan_faults(run.problem, routes):
        outcome = score(run.problem, routes)
        if not unconnected(run.problem, outcome):
            run.offer(routes, outcome.objective)


def _unchanged(run: Run, routes: Routes) -> Plan:
    """With no change allowed, the plan is today's, and the limits that it breaks are warnings."""
    outcome = score(run.problem, routes)
    warnings = plan_faults(run.problem, routes, excusing=False) + unconnected(run.problem, outcome)
    search = _with_gap(Search("proved", run.seconds()), run, outcome.objective)
    return Plan(run.problem, routes, outcome, search, warnings=tuple(warnings))


def _finished(run: Run, stopped: Stopped) -> Plan:
    problem = run.problem
    if run.monitor.cancelled() and stopped == "time-limit":
        stopped = "cancelled"
    if run.routes is None:
        raise _nothing_found(run, stopped)
    routes = _in_order(problem, run.routes)
    outcome = score(problem, routes)
    if faults := plan_faults(problem, routes) + unconnected(problem, outcome):
        raise AssertionError(f"the search offered a plan that breaks a limit: {faults}")
    if not math.isfinite(outcome.objective):
        raise NoPlanFound(
            tr(
                "No plan was found that anyone would ride. Check the demand, and {option}.",
                option=problem.settings.title("t_max_min"),
            )
        )
    search = Search(stopped, run.seconds(), candidates=run.candidate_count, history=tuple(run.history))
    warnings = plan_faults(problem, routes, excusing=False)
    return Plan(problem, routes, outcome, _with_gap(search, run, outcome.objective), warnings=tuple(warnings))


def _with_gap(search: Search, run: Run, objective: float) -> Search:
    bound = objective if search.stopped == "proved" else run.bound
    if bound is None or not math.isfinite(bound):
        return search
    # Rounding may leave a bound a hair on the wrong side of the plan that meets it.
    bound = (max if run.problem.settings.maximises else min)(bound, objective)
    gap = abs(bound - objective) / objective if objective else (0.0 if bound == 0 else None)
    return dataclasses.replace(search, bound=bound, gap=gap)


def _in_order(problem: Problem, routes: Routes) -> Routes:
    """Routes that stay keep today's numbers; the others follow, pinned first, then longest first."""
    rest = sorted(routes, key=lambda route: (route not in problem.pinned, -len(route), route))
    places: list[Route | None] = []
    for route in problem.current[: len(routes)]:
        places.append(rest.pop(rest.index(route)) if route in rest else None)
    return (*(route or rest.pop(0) for route in places), *rest)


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
