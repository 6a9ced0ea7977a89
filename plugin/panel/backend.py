"""The panel's work, done by the same commands as the algorithms'. All of it blocks: call it from a task."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path
from types import MappingProxyType
from typing import Any, NamedTuple

from qgis.core import QgsProcessingUtils

from ...solver.base.errors import Cancelled, InputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import SILENT, Monitor, Recorder, Stage, stop_if_cancelled
from ...solver.commands import demand, web
from ...solver.options.declare import Command
from ..algorithms.plan_from_layers import taken_by
from ..toolbox.exporting import readable
from ..worker import Worker
from .form import Order
from .form_rows import SETTINGS
from .layer_choice import Given, stamp
from .routes import Route
from .runs import Review
from .scores import Scores, read_scores
from .town import Town, read_town

_JUDGED_BY = ("walk_m", "walk_m_per_min", "cost_km", "cost_hour", "currency", "rules")
_GRACE_S = 20
"""How long "Stop and keep" waits for the plan to be written."""


@dataclass(frozen=True)
class Prepared:
    """An order made ready: the files of its web and demand, and its settings as `plan` takes them."""

    town: Town
    web: str
    demand: str
    settings: Mapping[str, Any]


class Click(NamedTuple):
    route: int | None
    zone: str
    detour: bool


class Sketched(NamedTuple):
    """The solver's answer to a sketch."""

    scores: Scores
    today: tuple[Route, ...]


class Fields(NamedTuple):
    """A layer's fields, and those that the solver would take, by option key."""

    names: Sequence[str] = ()
    guesses: Mapping[str, str] = MappingProxyType({})
    doubt: str = ""
    rows: int = 0


class Backend:
    """One warm worker, and the last web and demand, which are made again only when their inputs change."""

    def __init__(self) -> None:
        self._worker = Worker(grace_s=_GRACE_S)
        self._closed = False
        self._made: dict[str, tuple[str, Path, Recorder]] = {}
        self._town_of = lru_cache(1)(read_town)  # A web that is made again has a new path.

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

    def guess_fields(self, key: str, given: Given, values: Mapping[str, Any], monitor: Monitor) -> Fields:
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as scratch:
            file = readable(given, Path(scratch), monitor)
            return Fields(**self.run("guess-fields", {**values, key: file}, monitor))

    def prepare(self, order: Order, monitor: Monitor) -> Prepared:
        monitor.progress(0, tr("Reading the layers"))
        web_file = self._step(web.COMMAND, order, {}, "web.gpkg", Stage(monitor, 0, 0.8))
        own = {"web": str(web_file), "gravity": "demand" not in order.layers}
        demand_file = self._step(demand.COMMAND, order, own, "demand.csv", Stage(monitor, 0.8, 1))
        settings = {key: value for key, value in order.values.items() if key in SETTINGS}
        if "current" in order.layers:
            settings["current"] = readable(order.layers["current"], _scratch(), monitor)
        return Prepared(self._town_of(web_file), str(web_file), str(demand_file), settings)

    def town_to_edit(self, order: Order, monitor: Monitor) -> dict[str, Any]:
        """As the solver's editor takes it."""
        monitor.progress(0, tr("Reading the layers"))
        web_file = self._step(web.COMMAND, order, {}, "web.gpkg", monitor)
        options = {key: value for key in _JUDGED_BY if (value := order.values.get(key)) is not None}
        return {"feed": order.layers["feed"], "web": str(web_file), "options": options}

    def plan(
        self,
        order: Order,
        pinned: Mapping[int, Route],
        drawn_on: str,
        out: Path,
        on_ready: Callable[[Town], None],
        monitor: Monitor,
    ) -> Review:
        """Write a plan that holds the `pinned` routes, which were drawn on the town of that stamp."""
        ready = self.prepare(order, Stage(monitor, 0, 0.15))
        values = _values(ready, out)
        if pinned:
            check_drawn_on(ready.town, drawn_on)
            values.update(self._pins(ready, pinned, monitor))
        on_ready(ready.town)
        self.run("plan", values, Stage(monitor, 0.15, 1))
        return self._review(out)

    def evaluate(
        self, order: Order, routes: Sequence[Route], drawn_on: str, out: Path, monitor: Monitor
    ) -> Review:
        ready = self.prepare(order, Stage(monitor, 0, 0.15))
        check_drawn_on(ready.town, drawn_on)
        given = self.run("sketch-in-full", _request(ready, routes), Recorder(monitor))["routes"]
        self.run("evaluate", {**_values(ready, out), "routes": given}, Stage(monitor, 0.15, 1))
        return self._review(out)

    def sketch(
        self, ready: Prepared, routes: Sequence[Route], click: Click | None, monitor: Monitor
    ) -> Sketched:
        answer = self.run("sketch", {**_request(ready, routes), "click": click and click._asdict()}, monitor)
        return Sketched(read_scores(answer, ready.settings), tuple(map(Route.of, answer["today"])))

    def _pins(self, ready: Prepared, pinned: Mapping[int, Route], monitor: Monitor) -> dict[str, Any]:
        """A pin that is named by its number keeps that number, and so its colour."""
        full = self.run("sketch-in-full", _request(ready, pinned.values()), Recorder(monitor))
        keep, routes = list(SETTINGS["keep"].read(ready.settings.get("keep")) or ()), []
        for index, route, today in zip(pinned, full["routes"], full["today"]):
            if today:
                keep.append(str(today))
            else:
                routes.append({**route, "name": route["name"] or str(index + 1)})
        return {"keep": keep or None, "pinned": routes or None}

    def _review(self, folder: Path) -> Review:
        """Deaf to Cancel, which has ended the search but is to keep its plan."""
        return Review(**self.run("review", {"plan": str(folder)}, SILENT))

    def _step(self, command: Command, order: Order, own: dict[str, Any], name: str, monitor: Monitor) -> Path:
        taken = taken_by(command, {**order.values, **order.layers})
        layers = {key: taken.pop(key) for key in order.layers if key in taken}
        values = {**taken, **own}
        inputs = json.dumps([values, {key: stamp(given, monitor) for key, given in layers.items()}])
        made = self._made.get(command.name)
        if made is None or made[0] != inputs or not made[1].exists():
            made = (inputs, _scratch() / name, Recorder(monitor))
            with tempfile.TemporaryDirectory(dir=made[1].parent) as copies:
                files = {key: readable(given, Path(copies), monitor) for key, given in layers.items()}
                self.run(command.name, {**values, **files, "out": str(made[1])}, made[2])
            self._made[command.name] = made
        made[2].repeat_to(monitor)
        return made[1]


def check_drawn_on(town: Town, drawn_on: str) -> None:
    """After another merging, the same zone ids would mean other places."""
    if drawn_on != town.stamp:
        raise InputError(
            tr("The sketch was drawn on other stops or zones. Change them back, or clear the sketch.")
        )


def _values(ready: Prepared, out: Path) -> dict[str, Any]:
    return {**ready.settings, "web": ready.web, "demand": ready.demand, "out": str(out)}


def _request(ready: Prepared, routes: Iterable[Route]) -> dict[str, Any]:
    given = [route._asdict() for route in routes]
    return {"web": ready.web, "demand": ready.demand, "settings": ready.settings, "routes": given}


def _scratch() -> Path:
    """QGIS deletes it on leaving. Each plan's folder has its own copy of the web and the demand."""
    return Path(tempfile.mkdtemp(prefix="busweb-", dir=QgsProcessingUtils.tempFolder()))
