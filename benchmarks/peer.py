"""The transfers search beside a published solver, HA-SBS-TNDP, on one machine.

Build github.com/ibraheem-moosa/HA-SBS-TNDP outside this project, once for each instance. The variable PEER
names the folder that holds the programs `mandl` and `mumford0`, with `mandl.param` and `mumford0.param`.

To build it, set the instance's files and sizes in inputData.h, call `popInit` for `popInitDiverse` in
main.cpp, and correct the typing error `got` for `goto` in routeSetMutation.h.
"""

from __future__ import annotations

import os
import re
import subprocess
import time
from pathlib import Path
from statistics import median

from .harness import town_problem
from .tables import record
from .transfers import DATA, checked, matching, scored, settings_of

RUNS = 5


def finished_run(folder: Path, name: str) -> tuple[str, float]:
    """Now and then the peer fails an assertion of its own. Such a run is not counted."""
    for _ in range(30):
        # It seeds itself from the clock's whole seconds.
        time.sleep(1)
        began = time.perf_counter()
        done = subprocess.run([folder / name, f"{name}.param"], cwd=folder, capture_output=True, text=True)
        if not done.returncode:
            return done.stdout, time.perf_counter() - began
    raise RuntimeError(done.stderr)


def row(folder: Path, name: str) -> dict[str, object]:
    figures = []
    for seed in range(RUNS):
        problem = town_problem(DATA / name, **settings_of(name), seed=seed, threads=1)
        printed, peer_s = finished_run(folder, name)
        routes = [
            tuple(problem.web.zone_ids.index(str(int(stop) + 1)) for stop in route.split("-"))
            for route in re.findall(r"\d+:([\d-]+)-", printed.partition("All Run Best")[2])
        ]
        theirs = checked(DATA / name, scored(problem, routes))
        plan, own_s = matching(problem, theirs)
        checked(DATA / name, plan)
        figures.append((theirs, peer_s, own_s, peer_s / own_s))
    headings = ("its mean trip", "peer, s", "busweb, s", "times sooner")
    return {"instance": name, **dict(zip(headings, map(median, zip(*figures))))}


if __name__ == "__main__":
    record(
        "transfers-peer",
        "Transfers: against a published solver",
        "The time of HA-SBS-TNDP's genetic search, and the time until busweb has a plan as good as it ends "
        "with. The peer is built with `-O3`, keeps its own parameters but for each instance's limits, and "
        "starts from its single heuristic route set. Each has one thread, and the checker scores both. "
        f"Medians of {RUNS} runs; busweb's start-up is not counted.",
        [row(Path(os.environ["PEER"]), name) for name in ("mandl", "mumford0")],
    )
