"""What is wrong with a plan, apart from what is merely so, for the panel to lead with."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..comparison.compare import compare_services
from ..comparison.services import beside_today
from ..files.plan_file import TIMETABLE_FOLDER, folder_of, read_plan
from ..models.summary import Summary, cut_off_sentences, routes_apart, summarise
from ..options.compare import Terms, Yardsticks
from ..problem.limits import route_violations
from ..problem.plan import Plan
from ..problem.town import has_residents
from ..report.comparison import losers
from ..scheduling.stored import with_stored_timetable
from ..web.walking import in_metres, walks_between


def review(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """For the folder `plan`: its `problems` as sentences, and the `routes` that have one, by index."""
    plan = read_plan(values["plan"])
    broken = [index for index, route in enumerate(plan.routes) if route_violations(plan.problem, route)]
    return {
        "problems": [
            *_losers(plan, values["plan"], monitor),
            *problems(plan, summarise(plan), plan.warnings),
        ],
        "routes": sorted({*broken, *routes_apart(plan)}),
    }


def problems(plan: Plan, summary: Summary, broken_limits: Sequence[str]) -> list[str]:
    found = [*cut_off_sentences(plan, summary), *_places_missed(plan), *broken_limits]
    return list(dict.fromkeys(found))


def _losers(plan: Plan, source: str, monitor: Monitor) -> list[str]:
    """As the report begins."""
    problem = plan.problem
    if not (
        problem.timetable and has_residents(problem.web) and (folder_of(source) / TIMETABLE_FOLDER).exists()
    ):
        return []
    services = beside_today(with_stored_timetable(plan, source, monitor), Yardsticks(), monitor)
    comparison = compare_services(
        services, problem.web, Terms(Yardsticks(), problem.settings), problem.centre
    )
    return losers(comparison) if comparison.worse_off else []


def _places_missed(plan: Plan) -> list[str]:
    problem, web = plan.problem, plan.problem.web
    served = problem.visits(plan.routes) > 0
    if web.places is None or not len(web.places.names) or not served.any():
        return []
    walk_m = problem.settings.walk_m
    places_m, stops_m = in_metres(web, web.places.points, web.shapes.nodes[served])
    near = set(walks_between(places_m, stops_m, walk_m).point)
    missed = [web.places.names[place] for place in (-web.places.weight).argsort() if place not in near]
    sentence = tr("No bus stops within {walk:g} m of {places}.", walk=walk_m, places=listed(missed))
    return [sentence] if missed else []
