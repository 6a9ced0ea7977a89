"""The paper's experiments: the elite's threshold, and quality and time against N and rho."""

from __future__ import annotations

import dataclasses
import statistics
import tempfile
from pathlib import Path
from typing import Any, NamedTuple

from busweb.solver.base.monitor import SILENT
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.io.charts import BLUE, GREY, chart
from busweb.solver.models.direct.paper import passes
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.run import Run
from busweb.solver.search.solve import solve

from .harness import ROOT, SHARED, make_town, town_problem
from .tables import record

GRID = {
    "capacity": 10,
    "min_km": 8,
    "max_km": 20,
    "speed_kmh": 20,
    "dwell_s": 30,
    "t_max_min": 30,
    "samples": 300,
}
VARIED = {
    "samples": ("N", (10, 30, 100, 300, 1000, 3000, 10000)),
    "elite": ("rho", (0.05, 0.1, 0.2, 0.3, 0.5, 0.7, 0.8, 0.9)),
}
SEEDS = 10


class Trial(NamedTuple):
    objective: float
    seconds: float
    thresholds: list[list[float]]


def trials(problem: Problem, source: CandidateSource, **changes: Any) -> list[Trial]:
    """The runs, of one for each seed, that end with a valid plan."""
    found = []
    for seed in range(SEEDS):
        settings = dataclasses.replace(problem.settings, method="paper", seed=seed, time_limit_s=5, **changes)
        run = Run(dataclasses.replace(problem, settings=settings), SILENT)
        if last := passes(run, source):
            found.append(Trial(run.objective, run.seconds(), last.thresholds))
    return found


def experiments(name: str, title: str, problem: Problem) -> list[dict[str, object]]:
    source = CandidateSource(problem)
    best = solve(problem, candidates=source)
    assert best.search is not None and best.search.stopped == "proved", (
        "quality is measured against the optimum"
    )
    rows: list[dict[str, object]] = []
    with chart(ROOT / f"docs/images/paper-{name}.png", title, rows=2, columns=3, size_in=(11, 6)) as axes:
        _plot_thresholds(axes[:, 0], trials(problem, source)[0])
        for column, (key, (symbol, values)) in enumerate(VARIED.items(), 1):
            runs = {value: found for value in values if (found := trials(problem, source, **{key: value}))}
            excess = [
                [100 * (one.objective / best.outcome.objective - 1) for one in found]
                for found in runs.values()
            ]
            times = [[1000 * one.seconds for one in found] for found in runs.values()]
            for panel, label, series in zip(
                axes[:, column], ("Above the optimum, %", "Time, ms"), (excess, times)
            ):
                _plot_spread(panel, list(runs), series, symbol, label)
            rows += [
                {
                    "web": name,
                    "varied": f"{symbol} = {value}",
                    "valid plans": len(over),
                    "above the optimum, %": statistics.median(over),
                    "time, ms": statistics.median(ms),
                }
                for value, over, ms in zip(runs, excess, times)
            ]
    return rows


def _plot_thresholds(panels: Any, trial: Trial) -> None:
    for panel, vehicle in zip(panels, (0, len(trial.thresholds) - 1)):
        thresholds = trial.thresholds[vehicle]
        panel.plot(range(1, len(thresholds) + 1), thresholds, marker="o")
        panel.set(xlabel="Round", ylabel=f"Elite's threshold, vehicle {vehicle + 1}")
        panel.locator_params(axis="x", integer=True)


def _plot_spread(panel: Any, values: list[float], series: list[list[float]], symbol: str, label: str) -> None:
    for value, points in zip(values, series):
        panel.plot([value] * len(points), points, ".", color=GREY, alpha=0.4)
    panel.plot(values, [statistics.median(points) for points in series], color=BLUE, label="median of seeds")
    logarithmic = symbol == "N"
    panel.set(xlabel=symbol, ylabel=label, xscale="log" if logarithmic else "linear")
    if logarithmic:
        panel.set_xticks(values, [f"{value:,}" for value in values])
    panel.set_ylim(bottom=0)
    panel.legend()


def main() -> None:
    (ROOT / "docs/images").mkdir(exist_ok=True)
    rows = experiments(
        "grid",
        "The paper's method on its 3 × 3 grid (assumed link lengths)",
        town_problem(SHARED / "data/grid", "direct", **GRID),
    )
    with tempfile.TemporaryDirectory() as scratch:
        town = town_problem(make_town(25, 0, Path(scratch)))
    rows += experiments("town", "The paper's method on a synthetic town of 25 zones", town)
    record(
        "paper",
        "The paper's experiments",
        f"`--method paper` with {SEEDS} seeds for each row and 5 s for each, on the paper's grid with its "
        "settings and on the synthetic 25-zone town of seed 0 with the defaults. Medians over the runs that "
        "give a valid plan, against the optimum that `auto` proves. Times leave out building the ZDD.",
        rows,
    )


if __name__ == "__main__":
    main()
