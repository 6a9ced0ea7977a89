"""Run one of the solver's functions in a process of its own."""

from __future__ import annotations

import json
import subprocess
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

# multiprocessing would run the caller's script again in each child, and leave its tracker process behind.
_START = (
    "import importlib, json, runpy, sys; loader, module, name, *words = sys.argv[1:]; "
    "sys.path[:] = json.loads(sys.stdin.buffer.readline()); runpy.run_path(loader, run_name='__mp_main__'); "
    "getattr(importlib.import_module(module), name)(*words)"
)


def start_child(function: Callable[..., object], *words: str) -> subprocess.Popen[bytes]:
    """The child has this process's packages, and pipes for its standard input and output."""
    loader = Path(__file__).resolve().parents[1] / "worker.py"
    child = subprocess.Popen(  # nosec B603
        [
            *(sys.executable, *["-I"] * sys.flags.isolated, "-c", _START, str(loader)),
            *(function.__module__, function.__name__, *words),
        ],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )
    assert child.stdin is not None  # nosec B101
    with suppress(OSError):
        child.stdin.write(json.dumps(list(map(str, sys.path))).encode() + b"\n")
        child.stdin.flush()
    return child
