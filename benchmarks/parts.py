"""What the larger parts add to each model's search, by leaving them out. Name models to choose."""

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
from busweb.solver.files.problem_files import load_problem
from busweb.solver.models.direct.proof import Prover
from busweb.solver.options.columns import Columns
from busweb.solver.options.settings import Settings
from busweb.solver.search.solve import solve

from .harness import make_town, town_problem
from .service import TOWNS, prepared
from .tables import record
from .transfers import DATA, settings_of

SEEDS = range(10)
Figures = dict[str, float]


def direct(town: Path, seed: int, used: bool) -> Figures:
    """This search does not pace itself by the limit, so one run shows what a shorter one would have had."""
    problem = town_problem(town, vehicles=62, seed=seed, threads=1)
    with nullcontext() if used else patch.object(Prover, "advance", lambda _self, best, *_: best):
        search = solve(problem).search
    steps = [step for step in search.history if step.objective] if search else []
    return {
        f"{s} s": min(step.objective or 0 for step in steps if step.seconds <= max(s, steps[0].seconds))
        for s in (1, 10, 60)
    }


def transfers(name: str, seed: int, used: bool) -> Figures:
    found, drafts = {}, "busweb.solver.models.transfers.search.suits_drafts"
    for seconds in (1, 10, 60):
        problem = town_problem(DATA / name, **settings_of(name), seed=seed, threads=1, time_limit_s=seconds)
        with nullcontext() if used else patch(drafts, return_value=False):
            found[f"{seconds} s"] = solve(problem).outcome.objective
    return found


def service(town: Path, folder: Path, seed: int, used: bool) -> Figures:
    settings = Settings(model="service", current=town / "today.zip", seed=seed, threads=1)
    problem = load_problem(folder / "web.gpkg", folder / "demand.csv", settings, Columns(), SILENT)
    with nullcontext() if used else patch("busweb.solver.models.service.search.draws_for", return_value=None):
        return {"its whole work": solve(problem).outcome.objective}


def rows(run: Callable[[int, bool], Figures], maximises: bool) -> list[dict[str, object]]:
    with ProcessPoolExecutor() as processes:
        having, lacking = (list(processes.map(run, SEEDS, [used] * len(SEEDS))) for used in (True, False))
    found: list[dict[str, object]] = []
    for key in having[0]:
        gains = [100 * (a[key] / b[key] - 1) * (1 if maximises else -1) for a, b in zip(having, lacking)]
        found.append(
            {
                "after": key,
                "with": f"{mean(one[key] for one in having):.5g}",
                "without": f"{mean(one[key] for one in lacking):.5g}",
                "gain, %": f"{mean(gains):+.2f} ± {stdev(gains) / len(gains) ** 0.5:.2f}",
            }
        )
        print(found[-1], file=sys.stderr)
    return found


def main(model: str, folder: Path) -> None:
    town = TOWNS[1]
    if model == "service":
        part, run = (
            f"cross-entropy on the ZDD, in {town.name}",
            partial(service, town, prepared(town, folder)),
        )
    elif model == "transfers":
        part, run = "drafts, on mumford2", partial(transfers, "mumford2")
    else:
        part, run = (
            "the relaxation and the tree, on 250 synthetic zones",
            partial(direct, make_town(250, 1, folder)),
        )
    method = (
        f"With and without {part}. The mean objective of {len(SEEDS)} seeds on one thread, and the gain with "
        "its standard error. A run with no plan by then counts its first."
    )
    record(f"parts-{model}", f"What a part is worth: {model}", method, rows(run, model == "service"))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or ("direct", "service", "transfers"):
            main(name, Path(scratch))
