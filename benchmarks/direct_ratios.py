"""The parts of `benchmarks.direct` that compare two ways side by side, in one warm process."""

from __future__ import annotations

import argparse
import json
import math
import time
from pathlib import Path
from typing import Any

import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, hstack, identity

from busweb.solver.base.errors import NoPlanFound
from busweb.solver.base.monitor import SILENT
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.files.plan_file import plan_content
from busweb.solver.files.problem_files import load_problem
from busweb.solver.models.direct.columns import add_columns, add_rows, columns_of
from busweb.solver.models.direct.data import ProblemData
from busweb.solver.models.direct.integer import integer_program
from busweb.solver.options.columns import Columns
from busweb.solver.options.settings import Settings
from busweb.solver.problem.plan import Plan
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.run import Run
from busweb.solver.search.solve import solve
from busweb.solver.web.model import Stops

from .harness import check_plan, make_town
from .tables import record


def problem_of(town: Path, zones: int, **settings: Any) -> Problem:
    return load_problem(
        str(town),
        str(town / "demand.csv"),
        Settings(model="direct", vehicles=zones // 4, **settings),
        Columns(),
        SILENT,
    )


def checked(town: Path, plan: Plan) -> Plan:
    (town / "plan.json").write_text(json.dumps(plan_content(plan)), encoding="utf-8")
    check_plan(town, town / "demand.csv", town / "plan.json")
    return plan


def seconds_to(plan: Plan, objective: float) -> float:
    """When the search first had a plan this efficient."""
    steps = plan.search.history if plan.search else ()
    return min(
        (step.seconds for step in steps if (step.objective or math.inf) <= objective * (1 + 1e-9)),
        default=math.inf,
    )


def warm_up(folder: Path) -> None:
    for method in ("auto", "paper"):
        solve(problem_of(make_town(25, 1, folder), 25, method=method))


def against_paper(options: argparse.Namespace, folder: Path) -> None:
    warm_up(folder)
    rows = []
    for zones in options.zones or (25, 50):
        for seed in options.seeds:
            town = make_town(zones, seed, folder)
            problem, row = problem_of(town, zones, method="paper"), {"zones": zones, "seed": seed}
            source = CandidateSource(problem)
            try:
                paper = checked(town, solve(problem, candidates=source))
            except NoPlanFound:
                rows.append({**row, "paper": "no plan"})
                continue
            goal = paper.outcome.objective
            auto = checked(town, solve(problem_of(town, zones, time_limit_s=10)))
            auto_s, paper_s = seconds_to(auto, goal), seconds_to(paper, goal)
            built_s = seconds_to(solve(problem, candidates=source), goal)
            row |= {"paper": goal, "auto": auto.outcome.objective, "paper s": paper_s, "auto s": auto_s}
            rows.append({**row, "times sooner": paper_s / auto_s, "with paper's ZDD built": built_s / auto_s})
    method = (
        "Vehicle-minutes per rider of each method, and the time until each has a plan as good as the paper's "
        "method ends with."
    )
    record("direct-paper", "Method auto beside the paper's", method, rows)


def against_highs(options: argparse.Namespace, folder: Path) -> None:
    warm_up(folder)
    rows = []
    for zones in options.zones or (25,):
        for seed in options.seeds:
            town = make_town(zones, seed, folder)
            auto = checked(town, solve(problem_of(town, zones)))
            optimum = auto.outcome.objective
            auto_s = seconds_to(auto, 1.01 * optimum)
            highs_s = _plain_highs(town, zones, optimum, options.highs_s)
            over = "over " if highs_s >= options.highs_s else ""
            row = {"zones": zones, "seed": seed, "auto s": auto_s, "HiGHS s": f"{over}{highs_s:.1f}"}
            proved = bool(auto.search and auto.search.stopped == "proved")
            rows.append({**row, "times sooner": f"{over}{highs_s / auto_s:.0f}", "optimum proved": proved})
    method = (
        "The time until a plan is within 1% of the optimum. HiGHS has its default options and every "
        "candidate, is told the optimum's riders per minute, and is not charged for building the program."
    )
    record("direct-highs", "Method auto beside the plain integer program", method, rows)


def _with_riders(
    data: ProblemData, new: list[Stops], minute_price: float, halt: Any
) -> tuple[Any, list[Stops]]:
    """Rides of one tier that take equally long form a level, which fills no more than its vehicles can."""
    highs, routes = integer_program(data, new, minute_price, halt)
    columns, tiers = columns_of(data, routes), data.tiers
    rides = columns.shares.tocoo()
    keys, first, level = np.unique(
        (rides.row.astype(np.int64) << 41) + (rides.data * 2**40).astype(np.int64),
        return_index=True,
        return_inverse=True,
    )
    count, tier = len(keys), rides.row[first]
    add_columns(
        highs,
        tiers.trips[tier] * rides.data[first],
        np.zeros(count),
        1.0 * tiers.depth[tier],
        csc_matrix((1, count)),
    )
    offered = csr_matrix((-np.ones(rides.nnz), (level, rides.col)), (count, len(routes)))
    add_rows(highs, np.full(count, -math.inf), np.zeros(count), hstack([offered, identity(count)]))
    filled = csr_matrix(
        (np.ones(count), (tier, len(routes) + np.arange(count))), (len(tiers.depth), len(routes) + count)
    )
    add_rows(highs, np.full(len(tiers.depth), -math.inf), 1.0 * tiers.depth, filled)
    return highs, routes


def _plain_highs(town: Path, zones: int, optimum: float, limit_s: float) -> float:
    problem, halt = problem_of(town, zones), np.zeros(1, bool)
    data, candidates = ProblemData(problem), CandidateSource(problem).get(Run(problem, SILENT))
    highs, routes = _with_riders(data, list(candidates.all().each()), 1 / optimum, halt)
    times_s = [limit_s]

    def judge(event: Any) -> None:
        vehicles = np.rint(event.data_out.mip_solution[: len(routes)]).astype(int)
        found = data.evaluated([routes[at] for at in np.repeat(np.arange(len(routes)), vehicles)])
        if found and data.objective(found.merit) <= 1.01 * optimum:
            times_s.append(time.perf_counter() - started)
            halt[0] = True

    highs.cbMipImprovingSolution += judge
    highs.setOptionValue("time_limit", float(limit_s))
    started = time.perf_counter()
    highs.run()
    return min(times_s)
