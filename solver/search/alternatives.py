"""The best few candidates in the place of one route of a service plan."""

from __future__ import annotations

from dataclasses import replace
from itertools import islice
from typing import NamedTuple

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..candidates.shapes import count_of, shapes_of
from ..kernels.compiling import announcing_compilation
from ..models.score import score
from ..options.candidates import Query
from ..problem.fleet import can_drive
from ..problem.plan import Plan
from ..problem.route import Route
from ..problem.run import Run
from ..timetable.days import WORKING_DAYS
from .query import avoiding, through_of

_USUAL_COUNT, _MOST_TRIED = 5, 60_000


class Alternative(NamedTuple):
    route: Route
    """With the most runs that the budget and the fleet allow."""
    gain: float
    """Riders a day beyond the plan's, by the search's score, which has no clock."""
    coverage: float


def alternatives(plan: Plan, query: Query, monitor: Monitor = SILENT) -> tuple[int, list[Alternative]]:
    """How many were tried in the place of route `query.instead_of`, and the best `query.draw` of them.

    The other routes stay as they are. Those that keep the coverage and today's stops come first, and then
    those with most riders.
    """
    from ..models.service.space import Space
    from ..models.service.trials import replacements

    number, wanted = (query.instead_of or 0) - 1, query.draw or _USUAL_COUNT
    if not plan.problem.model.timetabled or number not in range(len(plan.routes)):
        raise InputError(
            tr(
                "{option} needs a service plan, and the number of one of its routes: 1 to {count}.",
                option=query.title("instead_of"),
                count=len(plan.routes),
            )
        )
    old, others = plan.routes[number], [*plan.routes[:number], *plan.routes[number + 1 :]]
    settings = replace(plan.problem.settings, hours=max(plan.problem.settings.hours or 0, plan.vehicle_hours))
    problem = avoiding(replace(plan.problem, settings=settings), query)
    run = Run(problem, monitor)
    run.tick(tr("Trying other routes in the place of each"))
    with announcing_compilation(monitor):
        shapes = shapes_of(run, [old], through_of(problem.web, query))
        every = shapes.listed(_MOST_TRIED)
        batches, space = every or shapes.nearest(old, _MOST_TRIED // 2), Space(problem, shapes.form, others)
        stop_if_cancelled(monitor)
        goal, days = (
            space.goal._replace(near_copies=True, by_weekday=True),
            WORKING_DAYS if old.kept else old.days,
        )
        ranked = replacements(space, goal, space.start_of(), batches, days, 1e9)
    before, found = score(problem, plan.routes).riders, []
    links = sorted(problem.web.links_of(old))
    for one in islice(
        (one for one in ranked if sorted(problem.web.links_of(one.route)) != links), 3 * wanted
    ):
        fewer = (
            one.route.but(runs=runs) for runs in range(int(one.route.runs or 0), settings.min_runs - 1, -1)
        )
        if route := next((route for route in fewer if can_drive(problem, [*others, route])), None):
            outcome = score(problem, [*others, route])
            found.append(
                (one.shortfall, Alternative(route, outcome.riders - before, outcome.coverage or 0.0))
            )
    if every is not None and shapes.share == 1:
        monitor.info(tr("All {count:,} routes were tried in its place.", count=count_of(batches)))
    else:
        monitor.info(
            tr("The {count:,} routes that are most like it were tried in its place.", count=count_of(batches))
        )
    if not found:
        monitor.warn(tr("No other route fits the budget and the fleet in its place."))
    return count_of(batches), [
        one for _, one in sorted(found, key=lambda pair: (pair[0], -pair[1].gain))[:wanted]
    ]
