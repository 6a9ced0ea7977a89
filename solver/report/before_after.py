"""Two sets of routes compared: today's with the plan's, or one period's with the next."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ..base.i18n import tr
from ..files.route_layers import route_layers
from ..models.summary import summarise, summary_json
from ..models.today import running_pieces, todays_outcome
from ..problem.plan import Plan
from ..problem.route import canonical
from ..studies.outputs.layers import link_changes, styled_rows
from ..studies.outputs.styles import link_change_style
from .chapter import Chapter
from .document import Block, Column, Map, Section, Table
from .layers import web_bounds
from .overview import against_today, prose
from .tables import cell, table_of


def today_chapters(plan: Plan) -> list[Chapter]:
    """None where the plan was made without today's routes."""
    problem, outcome = plan.problem, todays_outcome(plan.problem)
    if outcome is None:
        return []
    name = tr("Today's routes")
    today = Plan(problem, tuple(running_pieces(problem.web, problem.current)), outcome)
    sentences = against_today(plan, summary_json(plan, summarise(plan)))
    kept = {canonical(route): plan.route_name(number) for number, route in enumerate(plan.routes)}
    fates = [
        tr("Stays, as route {name}", name=kept[route]) if route in kept else tr("Changes or goes")
        for route in problem.current
    ]
    return [
        comparison("today", tr("Before and after"), [(name, today), (tr("This plan"), plan)], sentences),
        routes_chapter(
            "today", name, Plan(problem, problem.today, outcome), {Column(tr("In this plan")): fates}
        ),
    ]


def comparison(key: str, title: str, plans: Sequence[tuple[str, Plan]], sentences: Sequence[str]) -> Chapter:
    """The figures and the links of two named plans. `key` begins the name of the layer."""
    (_, before), (_, after) = plans
    web, name = after.problem.web, f"{key}_links"
    links = styled_rows(web, *link_changes(before, after), link_change_style(tr("What changes")))
    table = _figures_table(title, plans)
    blocks: list[Block] = [prose(*sentences), Map(["places", name, "zones"], [name], web_bounds(web)), table]
    estimated = before.problem.demand.estimated or after.problem.demand.estimated
    return Chapter(Section(title, blocks, estimated), {name: (title, links)}, [table])


def routes_chapter(key: str, title: str, plan: Plan, more: Mapping[Column, Sequence[object]]) -> Chapter:
    """A map and a list of routes other than the report's own, with `more` columns."""
    web, numbers = plan.problem.web, range(len(plan.routes))
    drawn = route_layers(web, plan.routes, [plan.route_name(number) for number in numbers], brief=True)
    routes, names = drawn["routes"].table, [f"{key}_stops", f"{key}_routes"]
    columns = {
        Column(tr("Route")): routes["name"],
        Column(tr("From")): routes["from_name"],
        Column(tr("To")): routes["to_name"],
        Column(tr("Stops"), 0): routes["stops"],
    }
    table = table_of(title, {**columns, **more}, routes["colour"])
    blocks: list[Block] = [
        Map([*names, "roads", "zones"], names[::-1], web_bounds(web, routes.geometry)),
        table,
    ]
    layers = {names[0]: (tr("Stops"), drawn["stops"]), names[1]: (title, drawn["routes"])}
    return Chapter(Section(title, blocks, plan.problem.demand.estimated), layers, [table])


def _figures_table(name: str, plans: Sequence[tuple[str, Plan]]) -> Table:
    old, new = (_figures(plan) for _, plan in plans)
    rows = [
        (figure, cell(old[figure]), cell(new[figure]), cell(new[figure] - old[figure]))
        for figure in new
        if figure in old and math.isfinite(old[figure] + new[figure]) and (old[figure] or new[figure])
    ]
    columns = [
        Column(tr("Figure")),
        *(Column(title, 1) for title, _ in plans),
        Column(tr("Difference"), 1, signed=True),
    ]
    return Table(name, columns, rows)


def _figures(plan: Plan) -> dict[str, float]:
    served = plan.problem.visits(plan.routes) > 0
    found = {
        tr("Riders a day"): plan.outcome.riders,
        tr("Total route time, min"): plan.outcome.route_min,
        tr("Total length, km"): plan.route_km,
        tr("Cost a day"): round(plan.daily_cost),
        tr("Zones served"): int(served.sum()),
        tr("People served"): round(np.nansum(plan.problem.web.population[served])),
    }
    if plan.outcome.mean_trip_min is not None:
        found[tr("Mean trip, min")] = plan.outcome.mean_trip_min
    return found
