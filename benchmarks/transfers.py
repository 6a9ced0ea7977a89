"""The transfers model on the field's instances: against published results and a plain annealer."""

from __future__ import annotations

import argparse
import dataclasses
import json
import os
import tempfile
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import median
from typing import Any, NamedTuple

from busweb.solver.files.plan_file import plan_content
from busweb.solver.models.transfers.score import assign
from busweb.solver.problem.plan import Plan
from busweb.solver.problem.problem import Problem
from busweb.solver.search.solve import solve

from .harness import SHARED, busweb, check_plan, town_problem
from .plain_annealer import plain_anneal
from .tables import record

DATA = SHARED / "data" / "benchmarks"
ELSEWHERE = "Published figures come from other machines, and the journal and preprint figures at second hand."


class Instance(NamedTuple):
    limits: tuple[int, int, int]
    """Routes, fewest stops and most stops."""
    journal_trip_min: float
    preprint_trip_min: float | None
    best_route_min: float
    """Ahmed et al., 2019."""


INSTANCES = {
    "mandl": Instance((6, 2, 8), 10.19, None, 63),
    "mumford0": Instance((12, 2, 15), 14.09, 13.80, 94),
    "mumford1": Instance((15, 10, 30), 21.69, 21.21, 408),
    "mumford2": Instance((56, 10, 22), 24.92, 24.00, 1330),
    "mumford3": Instance((60, 12, 25), 27.60, 26.74, 1746),
}


def settings_of(name: str) -> dict[str, Any]:
    limits = dict(zip(("vehicles", "min_stops", "max_stops"), INSTANCES[name].limits))
    return {"model": "transfers", "dwell_s": 0, **limits}


def checked(town: Path, plan: Plan) -> float:
    """A plan's objective, once the independent checker has accepted it."""
    with tempfile.TemporaryDirectory() as scratch:
        path = Path(scratch, "plan.json")
        path.write_text(json.dumps(plan_content(plan)), encoding="utf-8")
        check_plan(town, town / "demand.csv", path)
    return plan.outcome.objective


def scored(problem: Problem, routes: Any) -> Plan:
    return Plan(problem, routes, assign(problem, routes))


def planned(town: Path, seeds: Sequence[int], **settings: Any) -> dict[str, object]:
    """Run the command for each seed, check the plans, and sum them up."""
    flags = [word for key, value in settings.items() for word in (_flag(key), value)]
    summaries, peaks = [], []
    for seed in seeds:
        with tempfile.TemporaryDirectory() as out:
            inputs = ("--web", town, "--demand", town / "demand.csv")
            peaks.append(busweb("plan", *inputs, *flags, "--seed", seed, "--out", out).peak_mb)
            content = json.loads((Path(out) / "plan.json").read_text(encoding="utf-8"))
            check_plan(town, town / "demand.csv", Path(out) / "plan.json")
        summaries.append(content["summary"])
    objectives = [summary["objective"] for summary in summaries]
    return {
        "median": f"{median(objectives):.3f}",
        "range": f"{min(objectives):.3f} to {max(objectives):.3f}",
        "bound": f"{summaries[0]['bound']:.3f}",
        "limit, s": settings["time_limit_s"],
        "used, s": round(median(summary["seconds"] for summary in summaries), 1),
        "peak MB": round(max(peaks)),
    }


def _flag(key: str) -> str:
    return "--" + key.removesuffix("_s").replace("_", "-")


def _trip_table(part: str, title: str, names: Sequence[str], seeds: Sequence[int], limit_s: float) -> None:
    rows = [
        {
            "instance": name,
            **planned(DATA / name, seeds, **settings_of(name), time_limit_s=limit_s),
            "best in a journal": INSTANCES[name].journal_trip_min,
            "best in a preprint": INSTANCES[name].preprint_trip_min,
        }
        for name in names
    ]
    method = f"Mean trip in minutes by `--model transfers`, over {len(seeds)} seeds. {ELSEWHERE}"
    record(f"transfers-{part}", title, method, rows)


def minute(names: Sequence[str], seeds: Sequence[int], limit_s: float | None) -> None:
    _trip_table("minute", "Transfers: mean trip", names or list(INSTANCES), seeds, limit_s or 60)


def route_time(names: Sequence[str], seeds: Sequence[int], limit_s: float | None) -> None:
    settings = {"objective": "route-time", "time_limit_s": limit_s or 60}
    rows = [
        {
            "instance": name,
            **planned(DATA / name, seeds, **settings_of(name), **settings),
            "best published": INSTANCES[name].best_route_min,
        }
        for name in names or INSTANCES
    ]
    method = (
        f"Total route time in minutes, over {len(seeds)} seeds. The published figures are those of Ahmed et "
        "al. (2019), at second hand."
    )
    record("transfers-route-time", "Transfers: route time", method, rows)


def plain(names: Sequence[str], seeds: Sequence[int], limit_s: float | None) -> None:
    limit_s, rows = limit_s or 30, []
    cases = {
        (name, seed): town_problem(
            DATA / name, **settings_of(name), seed=seed, threads=1, time_limit_s=limit_s
        )
        for name in names or INSTANCES
        for seed in seeds
    }
    with ThreadPoolExecutor(os.cpu_count()) as threads:
        found = dict(zip(cases, threads.map(plain_anneal, cases.values())))
    for name in names or INSTANCES:
        finals, seconds = [], []
        for seed in seeds:
            problem = cases[name, seed]
            finals.append(checked(DATA / name, scored(problem, found[name, seed])))
            plan, taken_s = matching(problem, finals[-1])
            checked(DATA / name, plan)
            seconds.append(taken_s)
        figures = {"plain, s": limit_s, "its mean trip": median(finals), "search, s": median(seconds)}
        rows.append({"instance": name, **figures, "times sooner": round(limit_s / median(seconds))})
    method = (
        "A compiled annealer that runs Floyd and Warshall's method on every plan, then the search, each on "
        "one thread. The search's time limit is doubled from 1/16 s until it gets a plan as good, and its "
        f"time is when that run first had one. Medians over {len(seeds)} seeds. On a small instance, the "
        "plain annealer too would do nearly as well in a shorter run."
    )
    record("transfers-plain", "Transfers: against a plain annealer", method, rows)


def matching(problem: Problem, objective: float) -> tuple[Plan, float]:
    solve(_with(problem, time_limit_s=2))  # Loads the kernels.
    for doublings in range(10):
        plan = solve(_with(problem, time_limit_s=2**doublings / 16))
        for step in plan.search.history if plan.search else ():
            if step.objective is not None and step.objective <= objective + 1e-9:
                return plan, step.seconds
    return plan, float("inf")


def _with(problem: Problem, **settings: Any) -> Problem:
    return dataclasses.replace(problem, settings=dataclasses.replace(problem.settings, **settings))


PARTS = {
    "minute": minute,
    "route-time": route_time,
    "plain": plain,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"of {', '.join(PARTS)}; all if none")
    parser.add_argument("--instances", nargs="+", default=(), help="in place of each part's own")
    parser.add_argument("--seeds", nargs="+", type=int, default=(0, 1, 2))
    parser.add_argument("--time-limit", type=float, help="seconds for each run, in place of each part's own")
    arguments = parser.parse_args()
    for part in arguments.parts or PARTS:
        PARTS[part](arguments.instances, arguments.seeds, arguments.time_limit)


if __name__ == "__main__":
    main()
