"""The best objective and the bound against time, as a table and a plot."""

from __future__ import annotations

import math
from pathlib import Path

from ..base.i18n import tr
from ..io.csv_file import write_csv
from ..models.score import score
from ..options.models import OBJECTIVE_NAMES
from ..problem.plan import Plan, Search, Step


def write_convergence(plan: Plan, search: Search, folder: Path) -> None:
    """A timetable's riders are not the score that the search went by."""
    outcome = score(plan.problem, plan.routes) if plan.operation else plan.outcome
    steps = [*search.history, Step(search.seconds, outcome.objective, search.bound)]
    write_csv(folder / "convergence.csv", Step._fields, steps)
    # Loading matplotlib and drawing take most of the time that someone who cancels will wait for the plan.
    if search.stopped != "cancelled":
        _plot(plan, steps, folder)


def _plot(plan: Plan, steps: list[Step], folder: Path) -> None:
    from ..io.charts import BLUE, ORANGE, chart

    with chart(
        folder / "convergence.png", tr("How the search converged"), estimated=plan.problem.demand.estimated
    ) as axes:
        for column, label, colour, dashes in (
            (1, tr("Best plan so far"), BLUE, "-"),
            (2, tr("Bound: no plan is better"), ORANGE, "--"),
        ):
            points = [
                (step.seconds, value)
                for step in steps
                if (value := step[column]) is not None and math.isfinite(value)
            ]
            if points:
                axes.step(
                    *zip(*points), dashes, where="post", color=colour, label=label, marker="o", markevery=[-1]
                )
        axes.set_xlim(left=0)
        axes.set_xlabel(tr("Seconds"))
        objective = tr(OBJECTIVE_NAMES[plan.problem.settings.objective])
        axes.set_ylabel(
            tr("Search score, before the timetable") if plan.problem.model.timetabled else objective
        )
        if axes.lines:
            axes.legend()
