"""What the benchmarks share: inputs, and measuring a command."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import threading
import time
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import psutil

from busweb.solver.base.monitor import SILENT
from busweb.solver.files.problem_files import load_problem
from busweb.solver.options.columns import Columns
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"


class Measured(NamedTuple):
    seconds: float
    peak_mb: float
    """The most resident memory of the process and its children together, sampled 20 times a second."""
    status: int
    output: str


def measure(*command: object) -> Measured:
    """Run a command in a process of its own. Its standard output and error come back together."""
    with tempfile.TemporaryFile("w+", encoding="utf-8") as output:
        started = time.perf_counter()
        process = psutil.Popen([str(word) for word in command], stdout=output, stderr=output)
        peak, waiter = 0, threading.Thread(target=process.communicate)
        waiter.start()
        while waiter.is_alive():
            with suppress(psutil.Error):
                peak = max(
                    peak, sum(one.memory_info().rss for one in (process, *process.children(recursive=True)))
                )
            waiter.join(0.05)
        seconds = time.perf_counter() - started
        output.seek(0)
        return Measured(seconds, peak / 2**20, process.returncode, output.read())


def busweb(*arguments: object) -> Measured:
    """Measure a `busweb` command, start-up included. It must succeed."""
    measured = measure(sys.executable, "-m", "busweb.solver", *arguments)
    if measured.status:
        raise RuntimeError(measured.output)
    return measured


def make_town(zones: int, seed: int, parent: Path) -> Path:
    """The folder of a synthetic town from the shared generator."""
    folder = parent / f"town-{zones}-{seed}"
    subprocess.run([sys.executable, SHARED / "tools/make_town.py", str(zones), str(seed), folder], check=True)
    return folder


def town_problem(folder: Path, model: str = "direct", **settings: Any) -> Problem:
    """The problem of a folder with links.csv and demand.csv."""
    return load_problem(folder, folder / "demand.csv", Settings(model=model, **settings), Columns(), SILENT)


def check_plan(web: Path, demand: Path, plan: Path) -> None:
    """Fail unless the independent checker accepts a plan.json and its figures."""
    done = subprocess.run(
        [sys.executable, SHARED / "tools/check_plan.py", web, demand, plan], capture_output=True, text=True
    )
    if done.returncode:
        raise RuntimeError(f"{plan}: {done.stdout}{done.stderr}")
