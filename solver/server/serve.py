"""Run commands for the plugin, one after another, speaking one JSON object to a line.

In:  {"command": NAME, "values": {KEY: VALUE}, "language": "ja"}, or {"stop": true} for the last of those.
     The value "confirmed" lists files that the user has agreed to replace, and "copied" the inputs that
     the command gets only a copy of.
Out: {"event": "progress" | "info" | "warn" | "best", ...}, then {"event": "result" | "error", ...}.
The end of the input ends the process and its children at once, so none outlives a QGIS that crashed.
"""

from __future__ import annotations

import importlib
import json
import os
import queue
import threading
import time
import traceback
from collections.abc import Sequence
from contextlib import suppress
from typing import IO, Any

import psutil

from ..base.errors import BuswebError
from ..base.i18n import set_language, tr
from ..base.monitor import Monitor
from ..commands.registry import all_commands
from ..io.atomic import minding

_SECONDS_BETWEEN_TICKS = 0.05
# What only the plugin asks for: the module, and its function of (values, monitor).
_SERVICES = {
    "warm-up": (".warm_up", "warm_up"),
    "sketch": (".sketch", "sketch"),
    "sketch-in-full": (".sketch", "in_full"),
    "alternative": (".alternative", "alternative"),
    "page": (".page", "page"),
    "review": (".review", "review"),
    "study-periods": (".study_periods", "study_periods"),
    "guess-fields": (".field_guesses", "guess_fields"),
    "feed-map": (".editor_map", "feed_map"),
    **{
        f"editor-{name}": (".editor", name)
        for name in (
            "begin",
            "edit",
            "settle",
            "lines",
            "point",
            "suggest",
            "from_plan",
            "compare",
            "publish",
        )
    },
}


class _Relay(Monitor):
    def __init__(self, output: IO[str]) -> None:
        self.stop = threading.Event()
        self._output = output
        self._lock = threading.Lock()
        self._last_tick = 0.0

    def send(self, event: str, **fields: Any) -> None:
        with self._lock:
            print(json.dumps({"event": event, **fields}), file=self._output, flush=True)

    def progress(self, fraction: float, text: str = "") -> None:
        if text or time.monotonic() - self._last_tick > _SECONDS_BETWEEN_TICKS:
            self._last_tick = time.monotonic()
            self.send("progress", fraction=float(fraction), text=text)

    def info(self, text: str) -> None:
        self.send("info", text=text)

    def warn(self, text: str) -> None:
        self.send("warn", text=text)

    def best(
        self, routes: Sequence[Sequence[str]], objective: float, bound: float | None, seconds: float
    ) -> None:
        self.send("best", routes=routes, objective=objective, bound=bound, seconds=seconds)

    def cancelled(self) -> bool:
        return self.stop.is_set()


def serve() -> None:
    requests, output = _private_pipes()
    waiting: queue.Queue[tuple[dict[str, Any], _Relay]] = queue.Queue()
    threading.Thread(target=_listen, args=(requests, output, waiting), daemon=True).start()
    while True:
        _answer(*waiting.get())


def _private_pipes() -> tuple[IO[str], IO[str]]:
    """Move the protocol off descriptors 0 and 1.

    A library that prints would corrupt it, and on Windows loading a DLL blocks while a thread reads stdin.
    """
    requests, output = os.fdopen(os.dup(0), encoding="utf-8"), os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    return requests, output


def _listen(requests: IO[str], output: IO[str], waiting: queue.Queue[tuple[dict[str, Any], _Relay]]) -> None:
    relay = _Relay(output)
    try:
        for line in requests:
            request = json.loads(line)
            if request.get("stop"):
                relay.stop.set()
            else:
                relay = _Relay(output)
                waiting.put((request, relay))
    finally:
        for child in psutil.Process().children(recursive=True):
            with suppress(psutil.Error):
                child.kill()
        os._exit(0)


def _answer(request: dict[str, Any], relay: _Relay) -> None:
    set_language(request.get("language", "en"))
    try:
        relay.send("result", result=_call(request["command"], request.get("values", {}), relay))
    except BuswebError as error:
        relay.send("error", kind=type(error).__name__, text=str(error), option=error.option, details="")
    except MemoryError:
        text = tr("The computer ran out of memory. Merge to fewer zones, or tighten the limits.")
        relay.send("error", kind="MemoryError", text=text, details="")
    except Exception as error:
        text = tr("The solver failed: {error}. Please report this, with the log.", error=repr(error))
        relay.send("error", kind="Internal", text=text, details=traceback.format_exc())


def _call(name: str, values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    if name not in _SERVICES:
        with minding(values.pop("copied", ()), confirmed=values.pop("confirmed", ())):
            return all_commands()[name].run(values, monitor)
    module, function = _SERVICES[name]
    return getattr(importlib.import_module(module, __package__), function)(values, monitor)
