"""The results of weighing changes: gains.csv, its chart, gains.gpkg and the plans."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

from ...base.i18n import listed, tr
from ...base.monitor import Monitor
from ...models.today import todays_outcome
from ...options.declare import Source
from ...problem.plan import Plan
from ...problem.problem import Problem
from ...styles.legends import marked
from ..changes import Allowance
from ..compare import gain
from .charts import gain_chart
from .folder import Layer, Results, Row, Table, plan_folder, plan_row, save_results
from .layers import on_the_town, route_changes, route_labels, route_text

_COLUMNS = (
    *("max_changes", "changes", "objective", "riders", "route_min", "gain", "further_gain"),
    *("routes_dropped", "routes_added", "gap", "plan", "daily_cost", "mean_trip_min", "stopped", "note"),
)


def save_gains(
    problem: Problem, names: Sequence[str], allowances: list[Allowance], out: Source, monitor: Monitor
) -> dict[str, Any]:
    estimated = problem.demand.estimated
    labels = route_labels(len(problem.current), names)
    rows = _rows(problem, labels, allowances)
    plans = {one.changes: one.plan for one in allowances if isinstance(one.plan, Plan)}
    first = next((row for row in rows if row.get("changes")), None)
    layers = []
    for limit, plan in plans.items():
        title = tr("Routes changed: at most {count}", count=limit)
        changed = route_changes(problem.web, problem.current, labels, plan, marked(title, estimated))
        layers.append(
            Layer(f"routes_{limit}", title, changed, visible=limit == (first or rows[0])["max_changes"])
        )
    chart = partial(gain_chart, rows=rows, objective=problem.settings.objective, estimated=estimated)
    results = Results(
        geopackage="gains.gpkg",
        layers=on_the_town(problem.web, layers),
        tables=[Table("gains.csv", tr("Gain by routes changed"), _COLUMNS, rows)],
        charts={"gains.png": chart},
        plans={plan_folder("changes", limit): plan for limit, plan in plans.items()},
        plan_kinds=("changes",),
        sentences=_sentences(first, rows[-1]),
        estimated=estimated,
        warnings=_warnings(problem, allowances),
    )
    return save_results(results, out, monitor)


def _rows(problem: Problem, labels: Sequence[str], allowances: list[Allowance]) -> list[Row]:
    today = todays_outcome(problem)
    rows: list[Row] = []
    before = 0.0
    for one in allowances:
        if not isinstance(one.plan, Plan):
            rows.append({"max_changes": one.changes, "note": one.plan.reason})
            continue
        gained = gain(problem.settings, today.objective if today else math.nan, one.plan.outcome.objective)
        rows.append(
            {
                "max_changes": one.changes,
                "changes": len(one.added),
                **plan_row(one.plan),
                "gain": gained,
                "further_gain": gained - before,
                "routes_dropped": listed((labels[place] for place in one.dropped), most=len(one.dropped)),
                "routes_added": route_text(problem.web, one.added),
                "plan": plan_folder("changes", one.changes),
                "note": " ".join(one.plan.warnings),
            }
        )
        before = gained
    return rows


def _sentences(first: Row | None, last: Row) -> list[str]:
    if first is None:
        return [tr("No change that was found improves on today's routes.")]
    found = [
        tr("The best single change replaces route {routes_dropped} with {routes_added}.", **first)
        if first["changes"] == 1
        else tr(
            "The smallest change that helps replaces routes {routes_dropped} with {routes_added}.", **first
        )
    ]
    for row in (first, last) if last is not first else (first,):
        if math.isfinite(row.get("gain", math.nan)):
            found.append(tr("Routes changed: {changes}. Gain over today: {gain:.1%}.", **row))
    return found


def _warnings(problem: Problem, allowances: list[Allowance]) -> list[str]:
    found = [
        tr("No plan with at most {count} changes. {reason}", count=one.changes, reason=one.plan.reason)
        for one in allowances
        if not isinstance(one.plan, Plan)
    ]
    today = allowances[0].plan
    if isinstance(today, Plan) and today.warnings and not problem.settings.excuse:
        advice = tr(
            "Today's routes break limits that every changed plan must keep, so a change may score worse than "
            "today. To compare like with like, turn on {option}.",
            option=problem.settings.title("excuse"),
        )
        return [*today.warnings, advice, *found]
    return found
