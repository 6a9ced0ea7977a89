"""Have Graphillion build ZDDs in a child process, within a time and a memory budget."""

from __future__ import annotations

import json
import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import psutil

from ..problem.problem import Rules
from .zdd import EMPTY, Zdd

_POLL_S = 0.01
_OUT_OF_MEMORY = ("bad_alloc", "MemoryError", "overflow")
_WINDOWS_OUT_OF_MEMORY = (0xC0000017, 0xC000012D, 0xC00000FD, 0xC0000409, 0xE06D7363, 3)
"""No memory, no room to commit, no stack, and the three ways in which an uncaught bad_alloc ends, silently.

On Unix a signal ends all of these, and the status is negative.
"""


class Through(NamedTuple):
    """Zones and links that every route must pass, beyond those that the rules ask for."""

    zones: tuple[int, ...] = ()
    links: tuple[int, ...] = ()


ANYWHERE = Through()


@dataclass(frozen=True)
class Built:
    zdd: Zdd
    count: int


def build(
    request: dict[str, Any],
    link_lists: Sequence[Sequence[int]],
    *,
    seconds: float,
    memory_mb: float,
    stop: Callable[[], bool],
) -> list[Built]:
    """The ZDD of the routes on each ordered list of links, for as many lists as the budgets reach."""
    # On Windows, a virus scanner may still hold a file that was just written.
    with tempfile.TemporaryDirectory(prefix="busweb-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        request = {
            **request,
            "link_lists": link_lists,
            "seconds": min(seconds, 1e6) + 5,
        }
        (folder / "request.json").write_text(json.dumps(request))
        _run_child(folder, time.monotonic() + seconds, memory_mb, stop)
        done = [path for number in range(len(link_lists)) if (path := folder / f"{number}.zdd").exists()]
        return [_parse(path.read_text(), links) for path, links in zip(done, link_lists)]


def request_for(rules: Rules, through: Through = ANYWHERE, most_nodes: float = math.inf) -> dict[str, Any]:
    """Each limit is a cost for each link, and a range `low < sum <= high`."""
    return {
        "link_ends": rules.link_ends.tolist(),
        "starts": np.flatnonzero(rules.starts).tolist(),
        "ends": np.flatnonzero(rules.ends).tolist(),
        "through_zones": [*np.flatnonzero(rules.on_every_route).tolist(), *through.zones],
        "through_links": through.links,
        "most_nodes": most_nodes,
        "limits": [
            (rules.link_km.tolist(), rules.min_km, rules.max_km),
            ((rules.link_min + rules.dwell_min).tolist(), -1, rules.max_min + rules.dwell_min),
            ([1] * len(rules.link_km), rules.min_stops - 2, rules.max_stops - 1),
        ],
    }


def _run_child(folder: Path, deadline: float, memory_mb: float, stop: Callable[[], bool]) -> None:
    command = [sys.executable, str(Path(__file__).with_name("frontier.py")), str(folder)]
    with (folder / "log").open("w+", errors="replace") as log:
        child = psutil.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=log,
            stderr=log,
            # Graphillion's threads gain little at this size, and spin while they wait.
            env={**os.environ, "OMP_NUM_THREADS": "1"},
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
        try:
            while child.poll() is None:
                if stop() or time.monotonic() > deadline or _memory_mb(child) > memory_mb:
                    return
                time.sleep(_POLL_S)
        finally:
            _end(child)
        log.seek(0)
        said = log.read()
    if not stop() and _failed(child.returncode, said):
        raise RuntimeError(f"Graphillion failed: {said[-2000:]}")


def _failed(status: int, said: str) -> bool:
    """Running out of memory is no failure: the caller then makes do with less."""
    if sys.platform == "win32" and status in _WINDOWS_OUT_OF_MEMORY:
        return False
    return status > 0 and not any(sign in said for sign in _OUT_OF_MEMORY)


def _end(child: psutil.Popen) -> None:
    """Windows kills in the background, and a process keeps its files until it has gone."""
    family = _family(child)
    for process in family:
        with suppress(psutil.Error):
            process.kill()
    child.wait()
    psutil.wait_procs(family[1:], timeout=5)


def _family(child: psutil.Popen) -> list[psutil.Process]:
    """On Windows, an environment's python.exe only launches the real one."""
    with suppress(psutil.Error):
        if sys.platform == "win32":
            return [child, *child.children(recursive=True)]
    return [child]


def _memory_mb(child: psutil.Popen) -> float:
    try:
        return sum(process.memory_info().rss for process in _family(child)) / 2**20
    except psutil.Error:
        return 0.0


def _parse(text: str, links: Sequence[int]) -> Built:
    """Graphillion dumps `id element low high` for each node, children first, with B and T for the ends."""
    count, dump = text.split("\n", 1)
    if not int(count):
        return Built(EMPTY, 0)
    rows = np.fromstring(
        dump.replace("B", "-2").replace("T", "-1").replace(".", ""), np.int64, sep=" "
    ).reshape(-1, 4)
    ids = np.concatenate(([-2, -1], rows[:, 0]))
    order = np.argsort(ids)
    low, high = (
        np.concatenate(([0, 0], order[np.searchsorted(ids, rows[:, side], sorter=order)])) for side in (2, 3)
    )
    link = np.concatenate(([-1, -1], np.array(links)[rows[:, 1] - 1]))
    return Built(
        Zdd(link.astype(np.int32), low.astype(np.int32), high.astype(np.int32), len(ids) - 1), int(count)
    )
