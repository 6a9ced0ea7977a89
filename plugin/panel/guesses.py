"""Show what the solver makes of the form's files before anything is run: their fields, and today's routes."""

from __future__ import annotations

from functools import partial
from typing import Any

from qgis.PyQt.QtCore import QObject, QTimer, pyqtSignal

from ...solver.base.errors import BuswebError
from ..wording import plainly
from .backend import Backend, Fields
from .form import Form
from .form_rows import FIELDS
from .job_queue import JobQueue
from .widgets import CAUTION

_GUESSED = {"zones": FIELDS["zones"], "demand": ("demand_encoding",), "feed": ("model",)}
"""The layers whose fields are guessed, and the options that alter the guess."""
_MANY_AREAS, _USUAL_ZONES = 60, 25


class Guesses(QObject):
    """Asks only while the form is in sight, so that opening a project never starts the solver."""

    feed_read = pyqtSignal(object)
    """The layers of its buses, or None if there is no feed."""

    def __init__(self, form: Form, backend: Backend) -> None:
        super().__init__(form)
        self._form, self._backend = form, backend
        self._stale: set[str] = set()
        self._doubts: dict[str, str] = {}
        self._fresh_zones = False
        self.jobs = JobQueue(self)
        self._soon = QTimer(self)
        self._soon.setSingleShot(True)
        self._soon.timeout.connect(self.refresh)
        form.changed.connect(self._changed)

    def keep_merging(self) -> None:
        """The zones came with their settings, so no number of zones is to be suggested."""
        self._fresh_zones = False

    def leave_map(self) -> None:
        """It has something else to show than today's routes."""
        self._stale.discard("feed")

    def refresh(self) -> None:
        if self._form.isVisible():
            for layer in sorted(self._stale, reverse=True):
                self.jobs.add(partial(self._job, layer))
            self._stale.clear()

    def _changed(self, key: str) -> None:
        if key == "zones":
            self._fresh_zones = True
            # Only for a file must the count wait for the solver.
            if (
                chosen := self._form.editors[key].layers.currentLayer()
            ) is not None and chosen.featureCount() > 0:
                self._suggest_merging(chosen.featureCount())
        if key == "merge_to":
            self.keep_merging()
        for layer, keys in _GUESSED.items():
            if key == layer or key in keys:
                self._stale.add(layer)
                self._doubt(layer, "")
                self._soon.start(0)

    def _job(self, layer: str) -> Any:
        choice = self._form.editors[layer]
        asked, values = choice.get(), self._form.values()
        try:
            given = choice.given()
        except BuswebError as error:
            return self._doubt(layer, str(error))

        if layer == "feed" and "feed" not in self._form.used():
            return self.feed_read.emit(None)

        def work(monitor: Any) -> Any:
            try:
                if layer == "feed":
                    return self._backend.run("feed-map", {"feed": given}, monitor)
                return self._backend.guess_fields(layer, given, values, monitor)
            except BuswebError as error:
                return Fields(doubt=str(error))

        def take(found: Any) -> None:
            if choice.get() == asked and isinstance(found, Fields):
                self._show(layer, found)
            if choice.get() == asked and layer == "feed":
                self.feed_read.emit(None if isinstance(found, Fields) else found)

        return None if given is None else (work, take)

    def _show(self, layer: str, found: Fields) -> None:
        self._doubt(layer, found.doubt)
        if found.names:
            self._form.show_fields(layer, found.names, found.guesses)
            if layer == "zones" and self._fresh_zones:
                self._suggest_merging(found.rows)

    def _suggest_merging(self, areas: int) -> None:
        """A number that the user has set stays, if there are that many areas."""
        merge_to = self._form.editors["merge_to"]
        if merge_to.get() is None or merge_to.get() > areas:
            merge_to.put(_USUAL_ZONES if areas > _MANY_AREAS else None)
        self.keep_merging()

    def _doubt(self, layer: str, text: str) -> None:
        self._doubts[layer] = plainly(text)
        self._form.doubt.say("\n".join(filter(None, self._doubts.values())), CAUTION)
