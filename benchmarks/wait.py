"""How long one waits: for the command's help, for each model's first and later plans, and in the panel."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from statistics import median
from unittest.mock import patch

from .harness import ROOT, busweb, make_town
from .tables import record

MODELS = ("direct", "transfers", "service")


def commands(town: Path, folder: Path) -> dict[str, dict[str, float]]:
    found = {"`--help`": {"later, s": round(median(busweb("--help").seconds for _ in range(9)), 2)}}
    plan = (
        "plan",
        "--web",
        town,
        "--demand",
        town / "demand.csv",
        "--time-limit",
        2,
        "--out",
        folder / "plan",
    )
    for model in MODELS:
        with patch.dict(os.environ, NUMBA_CACHE_DIR=str(folder / model)):
            first, *later = (round(busweb(*plan, "--model", model).seconds, 1) for _ in range(4))
        found[f"`plan --model {model}`"] = {"later, s": median(later), "first, s": first}
    return found


def first_routes_s(town: Path, folder: Path, model: str) -> float:
    """From the panel's request to the first routes that its worker sends, in that worker's later plans."""
    values = {
        "web": town,
        "demand": town / "demand.csv",
        "out": folder / "panel",
        "model": model,
        "time_limit_s": 1,
    }
    command, times_s = [sys.executable, "-I", str(ROOT / "solver" / "worker.py")], []
    cached = {**os.environ, "NUMBA_CACHE_DIR": str(folder / model)}
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=cached
    ) as worker:
        assert worker.stdout is not None
        events = (json.loads(line)["event"] for line in worker.stdout)
        for _ in range(4):
            started = time.perf_counter()
            print(
                json.dumps({"command": "plan", "values": values}, default=str), file=worker.stdin, flush=True
            )
            assert next(event for event in events if event in ("best", "error")) == "best"
            times_s.append(time.perf_counter() - started)
            assert next(event for event in events if event in ("result", "error")) == "result"
    return round(median(times_s[1:]), 2)


def main(folder: Path) -> None:
    town = make_town(25, 1, folder)
    rows = commands(town, folder)
    for model in MODELS:
        rows[f"`plan --model {model}`"]["first routes in the panel, s"] = first_routes_s(town, folder, model)
    method = (
        "Whole commands, on 25 synthetic zones with a limit of 2 s. A first run compiles its model; later "
        "ones are the median of three. The panel's time runs from the request until a worker that has "
        "planned before sends routes, without QGIS's drawing."
    )
    record(
        "wait", "The wait, first and later", method, [{"command": name, **row} for name, row in rows.items()]
    )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
