"""How long the studies take on 25-zone towns. Parts: closure, links, draws."""

from __future__ import annotations

import csv
import statistics
import sys
import tempfile
import time
from pathlib import Path

from busweb.solver.base.monitor import SILENT
from busweb.solver.files.plan_file import read_plan
from busweb.solver.problem.plan import Plan
from busweb.solver.problem.problem import Problem
from busweb.solver.studies.batch.runner import open_batch
from busweb.solver.studies.compare import gain, varied
from busweb.solver.studies.damage import links_used, without_links
from busweb.solver.studies.replan import replan

from .harness import ROOT, busweb, make_town
from .tables import record

CLOSURES = 3
THOROUGH_S = 5


def plans(work: Path) -> dict[str, Path]:
    """A plan's folder for a generated town and for the sample town, whose roads make it the harder one."""
    generated = make_town(25, 1, work)
    inputs = ("--web", generated, "--demand", generated / "demand.csv")
    busweb("plan", "--model", "direct", *inputs, "--time-limit", 5, "--out", work / "plan")
    busweb(
        "restructure",
        "--model",
        "direct",
        "--study",
        ROOT / "resources/sample/study.toml",
        "--out",
        work / "sample",
    )
    return {"Generated": work / "plan", "Sample": work / "sample/plans/period-1"}


def _closed(plan: Plan, link: int, brisk: bool, seconds: float) -> tuple[float, float]:
    """The seconds that it takes to plan again without a link, and the objective."""
    problem = varied(plan.problem, current=plan.route_ids, time_limit_s=seconds)
    started = time.perf_counter()
    with tempfile.TemporaryDirectory() as out, open_batch(out, 1, None, SILENT, brisk) as batch:
        town = Problem(without_links(problem.web, [link]), problem.demand, problem.settings)
        (found,) = batch.follow([replan(town, problem.web)], SILENT)
    assert isinstance(found.plan, Plan)
    return time.perf_counter() - started, found.plan.outcome.objective


def closure(towns: dict[str, Path]) -> None:
    rows = []
    for name, folder in towns.items():
        plan = read_plan(folder)
        loads = plan.outcome.loads.sum(axis=(0, 2)) * links_used(plan.problem.web, plan.routes)
        busiest = (-loads).argsort()[:CLOSURES].tolist()
        _closed(plan, busiest[0], True, 60)  # Loads the kernels.
        brisk = [_closed(plan, link, True, 60) for link in busiest]
        thorough = [_closed(plan, link, False, THOROUGH_S) for link in busiest]
        behind = [gain(plan.problem.settings, one[1], other[1]) for one, other in zip(brisk, thorough)]
        rows.append(
            {
                "town": name,
                "median, s": statistics.median(seconds for seconds, _ in brisk),
                "slowest, s": max(seconds for seconds, _ in brisk),
                "most that a thorough search gains, %": 100 * max(behind),
            }
        )
    method = (
        f"Each of the plan's {CLOSURES} busiest links is closed in turn, and the town is planned again by "
        "a brisk search on one core, in a process that is already running. "
        f"The thorough search has {THOROUGH_S} s."
    )
    record("studies-closure", "Planning a 25-zone town again after one closure", method, rows)


def _stress(towns: dict[str, Path], table: str, *options: object) -> list[dict[str, object]]:
    rows: list[dict[str, object]] = []
    for name, folder in towns.items():
        with tempfile.TemporaryDirectory() as out:
            measured = busweb("stress", "--plan", folder, "--out", out, "--alternatives", 0, *options)
            with (Path(out) / table).open(encoding="utf-8-sig") as file:
                count = len(list(csv.DictReader(file)))
            searches = len(list(Path(out).glob("runs/*.json")))
        rows.append(
            {
                "town": name,
                "rows": count,
                "searches": searches,
                "seconds": measured.seconds,
                "peak MB": measured.peak_mb,
            }
        )
    return rows


def links(towns: dict[str, Path]) -> None:
    method = "`busweb stress --draws 0 --alternatives 0` on all cores, with start-up and all writing."
    record(
        "studies-links",
        "All link losses of a 25-zone town",
        method,
        _stress(towns, "link_loss.csv", "--draws", 0),
    )


def draws(towns: dict[str, Path]) -> None:
    method = "`busweb stress --no-link-losses --alternatives 0` on all cores, with start-up."
    rows = _stress(towns, "demand_draws.csv", "--no-link-losses")
    record("studies-draws", "100 demand draws for a 25-zone town", method, rows)


PARTS = {"closure": closure, "links": links, "draws": draws}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        made = plans(Path(scratch))
        for part in sys.argv[1:] or PARTS:
            PARTS[part](made)
