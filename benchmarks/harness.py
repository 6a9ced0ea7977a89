"""What the benchmarks share: inputs, measuring a command, and keeping each table of figures."""

from __future__ import annotations

import json
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple
from unittest.mock import patch

import psutil

from busweb.solver.base.monitor import SILENT
from busweb.solver.files.problem_files import load_problem
from busweb.solver.options.columns import Columns
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"
BASELINE = "b64ddc3"
"""The first release."""
RESULTS = Path(os.environ.get("BUSWEB_RESULTS", ROOT / "benchmarks" / "results"))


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


@contextmanager
def as_of(commit: str) -> Iterator[None]:
    """While this is entered, `busweb` runs the code of an earlier commit, as a baseline."""
    with tempfile.TemporaryDirectory() as scratch, patch.dict(os.environ, PYTHONPATH=scratch):
        archive = Path(scratch, "busweb.zip")
        subprocess.run(["git", "archive", "--prefix=busweb/", "-o", archive, commit], cwd=ROOT, check=True)
        shutil.unpack_archive(archive, scratch)
        yield


def make_town(zones: int, seed: int, parent: Path) -> Path:
    """The folder of a synthetic town from the shared generator."""
    folder = parent / f"town-{zones}-{seed}"
    subprocess.run([sys.executable, SHARED / "tools/make_town.py", str(zones), str(seed), folder], check=True)
    return folder


def town_problem(folder: Path, **settings: Any) -> Problem:
    """The problem of a folder with links.csv and demand.csv."""
    return load_problem(folder, folder / "demand.csv", Settings(**settings), Columns(), SILENT)


def check_plan(web: Path, demand: Path, plan: Path) -> None:
    """Fail unless the independent checker accepts a plan.json and its figures."""
    done = subprocess.run(
        [sys.executable, SHARED / "tools/check_plan.py", web, demand, plan], capture_output=True, text=True
    )
    if done.returncode:
        raise RuntimeError(f"{plan}: {done.stdout}{done.stderr}")


def record(name: str, title: str, method: str, rows: Sequence[Mapping[str, object]]) -> None:
    """Keep one table in place of the last of that name, and print it. Row keys are the column headings."""
    module = getattr(sys.modules["__main__"].__spec__, "name", "")
    table = {
        "title": title,
        "method": method,
        "command": " ".join(["python -m", module, *sys.argv[1:]]),
        "machine": f"{_processor()}, {psutil.cpu_count()} cores, {platform.system()}",
        "rows": list(rows),
    }
    RESULTS.mkdir(parents=True, exist_ok=True)
    (RESULTS / f"{name}.json").write_text(
        json.dumps(table, indent=1, ensure_ascii=False) + "\n", encoding="utf-8"
    )
    print(f"{title}\n{markdown(rows)}\n", flush=True)


def markdown(rows: Sequence[Mapping[str, object]]) -> str:
    headings = list(dict.fromkeys(key for row in rows for key in row))
    lines = [headings, ["---"] * len(headings), *([_cell(row.get(key)) for key in headings] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float) and abs(value) < 1000:
        return f"{value:.4g}"
    return f"{value:,.0f}" if isinstance(value, (int, float)) else "" if value is None else str(value)


def _processor() -> str:
    with suppress(OSError, StopIteration):
        lines = Path("/proc/cpuinfo").read_text().splitlines()
        return next(line.split(":")[1].strip() for line in lines if line.startswith("model name"))
    return platform.processor()
