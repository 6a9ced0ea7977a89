"""What the ZDD and cross-entropy add to each model's search, by leaving them out."""

from __future__ import annotations

import sys
import tempfile
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from statistics import mean, stdev
from unittest.mock import patch

from busweb.solver.base.monitor import SILENT
from busweb.solver.candidates.model import Candidates
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.candidates.zdd import EMPTY
from busweb.solver.files.problem_files import load_problem
from busweb.solver.options.columns import Columns
from busweb.solver.options.settings import Settings
from busweb.solver.search.solve import solve

from .harness import make_town, record, town_problem
from .service import TOWNS, prepared

SEEDS = range(10)
Figures = dict[str, float]


def direct(town: Path, seed: int, zdd: bool) -> Figures:
    """This search does not pace itself by the limit, so one run shows what a shorter one would have had."""
    problem = town_problem(town, vehicles=62, seed=seed, threads=1)
    none = Candidates(EMPTY, problem.rules, 0, whole=False)
    with nullcontext() if zdd else patch.object(CandidateSource, "get", return_value=none):
        search = solve(problem).search
    steps = [step for step in search.history if step.objective] if search else []
    return {
        f"{s} s": min(step.objective or 0 for step in steps if step.seconds <= max(s, steps[0].seconds))
        for s in (1, 10, 60)
    }


def transfers(town: Path, seed: int, zdd: bool) -> Figures:
    found, limits = {}, {"vehicles": 6, "max_km": 30, "starts": ("1", "2", "3", "4")}
    for seconds in (1, 10):
        problem = town_problem(town, model="transfers", **limits, seed=seed, threads=1, time_limit_s=seconds)
        with patch("busweb.solver.models.transfers.search._time_for_a_zdd", lambda _: zdd):
            found[f"{seconds} s"] = solve(problem).outcome.objective
    return found


def service(town: Path, folder: Path, seed: int, zdd: bool) -> Figures:
    settings = Settings(model="service", current=town / "today.zip", seed=seed, threads=1)
    problem = load_problem(folder / "web.gpkg", folder / "demand.csv", settings, Columns(), SILENT)
    with nullcontext() if zdd else patch("busweb.solver.models.service.search.draws_for", return_value=None):
        return {"its whole work": solve(problem).outcome.objective}


def rows(case: str, run: Callable[[int, bool], Figures], maximises: bool) -> list[dict[str, object]]:
    with ProcessPoolExecutor() as processes:
        used, unused = (list(processes.map(run, SEEDS, [zdd] * len(SEEDS))) for zdd in (True, False))
    found: list[dict[str, object]] = []
    for key in used[0]:
        gains = [100 * (a[key] / b[key] - 1) * (1 if maximises else -1) for a, b in zip(used, unused)]
        found.append(
            {
                "case": case,
                "after": key,
                "with": f"{mean(one[key] for one in used):.5g}",
                "without": f"{mean(one[key] for one in unused):.5g}",
                "gain, %": f"{mean(gains):+.2f} ± {stdev(gains) / len(gains) ** 0.5:.2f}",
            }
        )
        print(found[-1], file=sys.stderr)
    return found


def main(folder: Path) -> None:
    town = TOWNS[1]
    record(
        "zdd-worth",
        "What the ZDD and cross-entropy are worth",
        f"Each search with and without them, on one thread: the mean objective of {len(SEEDS)} seeds, and "
        "the gain with its standard error. Building the ZDD counts against the time. The transfers search "
        "has no cross-entropy, and is given routes of up to 30 km from four terminals. A run with no "
        "plan by then counts its first.",
        [
            *rows(f"service, {town.name}", partial(service, town, prepared(town, folder)), True),
            *rows("transfers, 25 synthetic zones", partial(transfers, make_town(25, 1, folder)), False),
            *rows("direct, 250 synthetic zones", partial(direct, make_town(250, 1, folder)), False),
        ],
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
