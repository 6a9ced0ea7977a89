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

from busweb.solver.models.direct.proof import Prover
from busweb.solver.problem.problem import Problem
from busweb.solver.search.solve import solve

from .harness import make_town, town_problem
from .tables import record
from .transfers import DATA, settings_of

SEEDS, LIMITS_S = range(10), (1, 10, 60)
Figures = dict[str, float]


def limited(problem_for: Callable[..., Problem]) -> Figures:
    return {f"{s} s": solve(problem_for(threads=1, time_limit_s=s)).outcome.objective for s in LIMITS_S}


def direct(town: Path, seed: int, used: bool) -> Figures:
    with nullcontext() if used else patch.object(Prover, "can_advance", return_value=False):
        return limited(partial(town_problem, town, vehicles=62, seed=seed))


def transfers(name: str, seed: int, used: bool) -> Figures:
    drafts = "busweb.solver.models.transfers.search.suits_drafts"
    with nullcontext() if used else patch(drafts, return_value=False):
        return limited(partial(town_problem, DATA / name, **settings_of(name), seed=seed))


def rows(run: Callable[[int, bool], Figures]) -> list[dict[str, object]]:
    with ProcessPoolExecutor() as processes:
        having, lacking = (list(processes.map(run, SEEDS, [used] * len(SEEDS))) for used in (True, False))
    found: list[dict[str, object]] = []
    for key in having[0]:
        gains = [100 * (1 - a[key] / b[key]) for a, b in zip(having, lacking)]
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
    if model == "transfers":
        part, run = "drafts, on mumford2", partial(transfers, "mumford2")
    else:
        part, run = (
            "the relaxation and the tree, on 250 synthetic zones",
            partial(direct, make_town(250, 1, folder)),
        )
    method = (
        f"With and without {part}. The mean objective of {len(SEEDS)} seeds on one thread, and the gain with "
        "its standard error."
    )
    record(f"parts-{model}", f"What a part is worth: {model}", method, rows(run))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        for name in sys.argv[1:] or ("direct", "transfers"):
            main(name, Path(scratch))
