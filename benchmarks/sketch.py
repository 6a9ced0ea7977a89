"""How long the worker takes to answer a click in a sketch. Run `python -m benchmarks.sketch`."""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np

from .harness import ROOT, make_town, town_problem
from .tables import record

_CLICKS, _CLICKS_A_ROUTE = 100, 3
_TOWNS = ((25, 6), (100, 20), (200, 30))


def _ask(worker: subprocess.Popen[str], values: dict[str, Any]) -> tuple[dict[str, Any], float]:
    """The last event of a call, and its milliseconds."""
    assert worker.stdin is not None and worker.stdout is not None
    started = time.perf_counter()
    print(json.dumps({"command": "sketch", "values": values}), file=worker.stdin, flush=True)
    event = next(one for one in map(json.loads, worker.stdout) if one["event"] in ("result", "error"))
    if event["event"] == "error" and (event["kind"] != "InputError" or "click" not in values):
        raise RuntimeError(event["text"] + event["details"])
    return event, 1000 * (time.perf_counter() - started)


def _row(worker: subprocess.Popen[str], folder: Path, vehicles: int, model: str) -> dict[str, object]:
    zone_ids, rng = town_problem(folder).web.zone_ids, np.random.default_rng(0)
    town = {
        "web": str(folder),
        "demand": str(folder / "demand.csv"),
        "settings": {"model": model, "vehicles": vehicles},
    }
    routes: list[list[str]] = [[] for _ in range(vehicles)]
    _ask(worker, town)
    times_ms = []
    for click in range(_CLICKS_A_ROUTE * vehicles + _CLICKS):
        edit = {"route": click % vehicles, "zone": str(rng.choice(zone_ids)), "detour": click % 7 == 0}
        event, spent_ms = _ask(worker, {**town, "routes": routes, "click": edit})
        if event["event"] == "result":
            routes = event["result"]["routes"]
            if click >= _CLICKS_A_ROUTE * vehicles:
                times_ms.append(spent_ms)
    return {
        "zones": len(zone_ids),
        "model": model,
        "routes": vehicles,
        "stops a route": round(float(np.mean([len(route) for route in routes]))),
        "median, ms": round(float(np.median(times_ms)), 1),
        "slowest, ms": round(max(times_ms), 1),
    }


def main() -> None:
    command = [sys.executable, "-I", str(ROOT / "solver" / "worker.py")]
    with (
        tempfile.TemporaryDirectory() as scratch,
        subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as worker,
    ):
        towns = [(make_town(zones, 0, Path(scratch)), vehicles) for zones, vehicles in _TOWNS]
        rows = [_row(worker, *town, model) for town in towns for model in ("direct", "transfers")]
    method = (
        f"{_CLICKS} clicks on random zones of a synthetic town, one in seven a detour, once all its routes "
        "are drawn. Each time runs from the request to the answer of a warm worker, which alters the route "
        "and scores the whole sketch. Clicks that are refused, and QGIS's drawing, are not counted."
    )
    record("sketch", "Answering a click in a sketch", method, rows)


if __name__ == "__main__":
    main()
