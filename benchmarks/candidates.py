"""Building the ZDD, and drawing from it beside Graphillion's own sampler."""

from __future__ import annotations

import itertools
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np

from busweb.solver.base.monitor import SILENT
from busweb.solver.candidates.build import request_for
from busweb.solver.candidates.frontier import routes_on
from busweb.solver.candidates.model import Candidates
from busweb.solver.candidates.order import narrow_order
from busweb.solver.candidates.source import CandidateSource
from busweb.solver.candidates.zdd import draw_links, route_counts
from busweb.solver.models.direct.data import ProblemData
from busweb.solver.models.direct.pricer import Pricer
from busweb.solver.models.direct.pricing import Prices
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.run import Run

from .harness import make_town, town_problem
from .tables import record


def seconds(work: Callable[[], object]) -> float:
    """The median of three runs."""
    times = []
    for _ in range(3):
        started = time.perf_counter()
        work()
        times.append(time.perf_counter() - started)
    return statistics.median(times)


def walk_s(candidates: Candidates) -> float:
    """The time of one walk down the ZDD, without putting its links in order."""
    routes, counts = (
        candidates.draw(200_000, 0),
        route_counts(candidates.zdd, np.ones(len(candidates.rules.link_km) + 1)),
    )
    return seconds(lambda: draw_links(candidates.zdd, counts, 0, *routes)) / 200_000


def pricing_s(problem: Problem) -> float:
    """The time to find the top price of all candidates without the ZDD, as the direct model's bound does."""
    data = ProblemData(problem)
    pricer = Pricer(data, np.zeros(1, bool))
    pricer.steps = 2**62
    prices = Prices(np.zeros(len(data.tiers.trips)), np.zeros(problem.web.zone_count), 1.0)
    return seconds(lambda: pricer.best(prices, -np.inf, 1))


def row(problem: Problem) -> dict[str, object]:
    run = Run(problem, SILENT)
    candidates = CandidateSource(problem).get(run)
    figures: dict[str, object] = {
        "zones": problem.web.zone_count,
        "longest route, km": problem.settings.max_km,
        "ZDD of": "whole web" if candidates.whole else "corridors",
        "routes": candidates.count,
        "nodes": len(candidates.zdd.link),
        "build, s": run.seconds(),
        "pricing on the web, s": pricing_s(problem) if candidates.whole else None,
    }
    ours = 200_000 / seconds(lambda: candidates.draw(200_000, 0))
    figures |= {
        "draws/s": ours,
        "of that time, walking the ZDD, %": round(100 * ours * walk_s(candidates)),
    }
    if not candidates.whole:
        return figures
    links = narrow_order(problem.rules, range(problem.web.zone_count), beam=60).links
    routes = routes_on(links, request_for(problem.rules))
    theirs = 300 / seconds(lambda: list(itertools.islice(routes.rand_iter(), 300)))
    return {**figures, "rand_iter draws/s": theirs, "ratio": ours / theirs}


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        towns = ((25, 30), (50, 30), (50, 80), (100, 30), (250, 30))
        rows = [row(town_problem(make_town(zones, 0, Path(scratch)), max_km=km)) for zones, km in towns]
    record(
        "candidates",
        "Candidates: building the ZDD and drawing from it",
        "Synthetic towns of seed 0, one thread. A draw includes the pass that counts the routes, and "
        "putting the route's stops in order; `rand_iter` draws sets of links from the same "
        "routes. Corridors count a route once for each corridor that holds it. Pricing meets every route "
        "once; a bound takes about three such searches.",
        rows,
    )


if __name__ == "__main__":
    main()
