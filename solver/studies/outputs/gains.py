"""The results of weighing changes: gains.csv, its chart, gains.gpkg and the plans."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import partial

from ...base.i18n import listed, tr
from ...models.summary import finite
from ...models.today import todays_plan
from ...problem.plan import Plan
from ...problem.problem import Problem
from ...styles.legends import marked
from ..changes import Allowance
from ..compare import gain
from .charts import gain_chart
from .folder import Layer, Results, Table, plan_folder
from .layers import on_the_town, route_changes, route_labels, route_text
from .rows import GainRow


def gain_results(problem: Problem, allowances: list[Allowance]) -> Results:
    estimated, rows = problem.demand.estimated, _rows(problem, allowances)
    plans = {one.changes: one.plan for one in allowances if isinstance(one.plan, Plan)}
    first = next((row for row in rows if row.changes), None)
    layers = []
    for limit, plan in plans.items():
        title = tr("Routes changed: at most {count}", count=limit)
        changed = route_changes(problem.web, problem.today, plan, marked(title, estimated))
        layers.append(Layer(f"routes_{limit}", title, changed, limit == (first or rows[0]).max_changes))
    return Results(
        settings=problem.settings,
        geopackage="gains.gpkg",
        layers=on_the_town(problem.web, layers),
        tables=[Table("gains.csv", tr("Gain by routes changed"), GainRow.columns(), rows)],
        charts={"gains.png": partial(gain_chart, rows=rows, settings=problem.settings)},
        plans={plan_folder("changes", limit): plan for limit, plan in plans.items()},
        plan_kinds=("changes",),
        sentences=_sentences(first, rows[-1]),
        estimated=estimated,
        warnings=_warnings(problem, allowances),
    )


def _rows(problem: Problem, allowances: list[Allowance]) -> list[GainRow]:
    today, labels = todays_plan(problem), route_labels(problem.today)
    rows, before = [], 0.0
    for one in allowances:
        row = GainRow(max_changes=one.changes, estimated=problem.demand.estimated)
        if not isinstance(one.plan, Plan):
            rows.append(replace(row, note=one.plan.reason))
            continue
        old = own.outcome.objective if (own := one.plan.today or today) else math.nan
        gained = gain(problem.settings, old, one.plan.outcome.objective)
        rows.append(
            replace(
                row.of(one.plan, plan_folder("changes", one.changes)),
                changes=max(len(one.added), len(one.dropped)),
                gain=finite(gained),
                further_gain=finite(gained - before),
                routes_dropped=listed((labels[place] for place in one.dropped), most=len(one.dropped)),
                routes_added=route_text(problem.web, one.added),
                note=" ".join(one.plan.warnings),
            )
        )
        before = gained
    return rows


def _sentences(first: GainRow | None, last: GainRow) -> list[str]:
    if first is None:
        return [tr("No change that was found improves on today's routes.")]
    if not first.routes_added or not first.routes_dropped:
        found = []
    elif first.changes == 1:
        found = [
            tr("The best single change replaces route {routes_dropped} with {routes_added}.", **vars(first))
        ]
    else:
        found = [
            tr(
                "The smallest change that helps replaces routes {routes_dropped} with {routes_added}.",
                **vars(first),
            )
        ]
    for row in dict.fromkeys((first, last)):
        if row.gain is not None:
            found.append(tr("Routes changed: {changes}. Gain over today: {gain:.1%}.", **vars(row)))
    return found


def _warnings(problem: Problem, allowances: list[Allowance]) -> list[str]:
    found = [
        tr("No plan with at most {count} changes. {reason}", count=one.changes, reason=one.plan.reason)
        for one in allowances
        if not isinstance(one.plan, Plan)
    ]
    today = allowances[0].plan
    if not isinstance(today, Plan) or not today.warnings or problem.settings.excuse:
        return found
    advice = tr(
        "Today's routes break limits that every changed plan must keep, so a change may score worse than "
        "today. To compare like with like, turn on {option}.",
        option=problem.settings.title("excuse"),
    )
    return [*today.warnings, *[advice] * problem.model.applies("excuse"), *found]
