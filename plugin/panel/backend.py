"""The panel's work, done by the same commands as the algorithms'. All of it blocks: call it from a task."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingUtils

from ...solver.base.errors import Cancelled, InputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor, Stage, stop_if_cancelled
from ...solver.commands import demand, web
from ...solver.options.declare import Command
from ..toolbox.exporting import readable
from ..worker import Worker
from .form import SETTINGS, Order
from .layer_choice import Given, stamp
from .town import Town, read_town

_GRACE_S = 20
"""How long "Stop and keep" waits for the plan to be written."""


@dataclass(frozen=True)
class Prepared:
    """An order made ready: the files of its web and demand, and its settings as `plan` takes them."""

    town: Town
    web: str
    demand: str
    settings: Mapping[str, Any]


class _Recorder(Stage):
    """Keeps what a step says, so that it can be said again when the step's result is reused."""

    def __init__(self, whole: Monitor) -> None:
        super().__init__(whole, 0, 1)
        self.infos: list[str] = []
        self.warnings: list[str] = []

    def info(self, text: str) -> None:
        self.infos.append(text)

    def warn(self, text: str) -> None:
        self.warnings.append(text)


class Backend:
    """One warm worker, and the last web and demand, which are made again only when their inputs change."""

    def __init__(self) -> None:
        self._worker = Worker(grace_s=_GRACE_S)
        self._closed = False
        self._made: dict[str, tuple[str, Path, _Recorder]] = {}

    def run(self, command: str, values: Mapping[str, Any], monitor: Monitor) -> dict[str, Any]:
        stop_if_cancelled(monitor)
        try:
            if self._closed:
                raise Cancelled(tr("Cancelled."))
            return self._worker.run(command, values, monitor)
        finally:
            # A call that was waiting for its turn may have started a new process.
            if self._closed:
                self._worker.close()

    def interrupt(self) -> None:
        """End the command that is running, at once. The next one starts a new process."""
        self._worker.close()

    def close(self) -> None:
        """End the solver's process for good."""
        self._closed = True
        self._worker.close()

    def guess_fields(
        self, key: str, given: Given, values: Mapping[str, Any], monitor: Monitor
    ) -> dict[str, Any]:
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as scratch:
            return self.run("guess-fields", {**values, key: readable(given, Path(scratch), monitor)}, monitor)

    def prepare(self, order: Order, monitor: Monitor) -> Prepared:
        monitor.progress(0, tr("Reading the layers"))
        web_file = self._step(web.COMMAND, order, {}, "web.gpkg", Stage(monitor, 0, 0.8))
        own = {"web": str(web_file), "gravity": "demand" not in order.layers}
        demand_file = self._step(demand.COMMAND, order, own, "demand.csv", Stage(monitor, 0.8, 1))
        settings = {key: value for key, value in order.values.items() if key in SETTINGS}
        if "current" in order.layers:
            settings["current"] = readable(order.layers["current"], _scratch(), monitor)
        return Prepared(read_town(web_file), str(web_file), str(demand_file), settings)

    def plan(
        self,
        order: Order,
        pinned: Sequence[Sequence[str]],
        drawn_on: str,
        out: Path,
        on_ready: Callable[[Town], None],
        monitor: Monitor,
    ) -> None:
        """Write a plan that holds the `pinned` routes, which were drawn on the town of that stamp."""
        ready = self.prepare(order, Stage(monitor, 0, 0.15))
        if pinned:
            check_drawn_on(ready.town, drawn_on)
        on_ready(ready.town)
        self.run("plan", {**_values(ready, out), "pinned": pinned or None}, Stage(monitor, 0.15, 1))

    def evaluate(
        self, order: Order, routes: Sequence[Sequence[str]], drawn_on: str, out: Path, monitor: Monitor
    ) -> None:
        ready = self.prepare(order, Stage(monitor, 0, 0.15))
        check_drawn_on(ready.town, drawn_on)
        self.run("evaluate", {**_values(ready, out), "routes": routes}, Stage(monitor, 0.15, 1))

    def sketch(
        self,
        ready: Prepared,
        routes: Sequence[Sequence[str]],
        click: Mapping[str, Any] | None,
        monitor: Monitor,
    ) -> dict[str, Any]:
        files = {"web": ready.web, "demand": ready.demand, "settings": ready.settings}
        return self.run("sketch", {**files, "routes": routes, "click": click}, monitor)

    def _step(self, command: Command, order: Order, own: dict[str, Any], name: str, monitor: Monitor) -> Path:
        layers = {key: given for key, given in order.layers.items() if key in command.options}
        values = {**{key: value for key, value in order.values.items() if key in command.options}, **own}
        inputs = json.dumps([values, {key: stamp(given, monitor) for key, given in layers.items()}])
        made = self._made.get(command.name)
        if made is None or made[0] != inputs or not made[1].exists():
            made = (inputs, _scratch() / name, _Recorder(monitor))
            with tempfile.TemporaryDirectory(dir=made[1].parent) as copies:
                files = {key: readable(given, Path(copies), monitor) for key, given in layers.items()}
                self.run(command.name, {**values, **files, "out": str(made[1])}, made[2])
            self._made[command.name] = made
        for text in made[2].infos:
            monitor.info(text)
        for text in made[2].warnings:
            monitor.warn(text)
        return made[1]


def check_drawn_on(town: Town, drawn_on: str) -> None:
    """After another merging, the same zone ids would mean other places."""
    if drawn_on != town.stamp:
        raise InputError(
            tr("The sketch was drawn on other zones. Change the zones back, or clear the sketch.")
        )


def _values(ready: Prepared, out: Path) -> dict[str, Any]:
    return {**ready.settings, "web": ready.web, "demand": ready.demand, "out": str(out)}


def _scratch() -> Path:
    """QGIS deletes it on leaving. Each plan's folder has its own copy of the web and the demand."""
    return Path(tempfile.mkdtemp(prefix="busweb-", dir=QgsProcessingUtils.tempFolder()))
