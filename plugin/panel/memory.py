"""Save the panel with the QGIS project, and bring it back when the project opens."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QObject

from ...solver.base.errors import BuswebError
from .editor.scenarios import Scenarios
from .panel import Panel
from .routes import Route
from .runs import Record, read_run
from .sketch import Sketch
from .storage import NewerFormat, damaged, store, stored


class Memory(QObject):
    def __init__(self, panel: Panel) -> None:
        super().__init__(panel)
        self._panel, self._project = panel, QgsProject.instance()
        self._blank = panel.form.state()
        self._absent: list[Record] = []
        self._restoring = self._unreadable = False
        self._links = (
            (self._project.writeProject, self.save),
            (self._project.readProject, self.restore),
            (self._project.cleared, self.restore),
            (panel.form.changed, self._touch),
            (panel.sketch.changed, self._touch),
            (panel.editor.session.changed, self._touch),
        )
        for signal, slot in self._links:
            signal.connect(slot)
        self.restore()

    def close(self) -> None:
        """The project keeps the state, so that reloading or upgrading the plugin loses nothing."""
        dirty = self._project.isDirty()
        self.save()
        self._project.setDirty(dirty)
        for signal, slot in self._links:
            signal.disconnect(slot)

    def save(self, *_signal: object) -> None:
        panel = self._panel
        form, sketch = panel.form.state(), panel.sketch.history.now
        session = panel.editor.session
        scenarios = session.history.now
        begun = panel.last_number or sketch.routes or any(one.changes for one in scenarios.each)
        if self._unreadable or (form == self._blank and not begun):
            return
        state = {
            "form": form,
            "runs": [record.as_json() for record in (*self._absent, *(run.record for run in panel.runs))],
            "last": panel.last_number,
            "shown": panel.shown and panel.shown.number,
            "sketch": {
                "routes": [route.zones for route in sketch.routes],
                "details": [route._asdict() for route in sketch.routes],
                "pins": sorted(sketch.pins),
                "drawn_on": sketch.drawn_on,
            },
            "scenarios": [one._asdict() for one in scenarios.each],
            "scenario": scenarios.place,
            "limits": session.limits,
        }
        store(self._project, state)

    def restore(self, *_signal: object) -> None:
        self._restoring, self._unreadable, dirty = True, False, self._project.isDirty()
        try:
            self._take_up(stored(self._project))
        except (BuswebError, KeyError, TypeError, ValueError, IndexError, AttributeError) as error:
            self._take_up({})
            self._unreadable = isinstance(error, NewerFormat)
            self._panel.footer.complain(error if isinstance(error, BuswebError) else damaged())
        finally:
            self._restoring = False
            self._project.setDirty(dirty)

    def _take_up(self, state: dict[str, Any]) -> None:
        """A run whose folder is out of reach, as on a network drive, stays on the project's list."""
        runs, errors, self._absent = [], [], []
        for record in map(Record.of, state.get("runs", ())):
            try:
                runs.append(read_run(record))
            except BuswebError as error:
                self._absent.append(record)
                errors.append(error)
        shown = next((run for run in runs if run.number == state.get("shown")), runs[-1] if runs else None)
        drawn = state.get("sketch", {"routes": (), "pins": (), "drawn_on": ""})
        routes = tuple(map(Route.of, drawn.get("details", drawn["routes"])))
        sketch = Sketch(routes, frozenset(drawn["pins"]), drawn["drawn_on"])
        self._panel.last_number = state.get("last", 0)
        self._panel.editor.reset(
            Scenarios.of(state.get("scenarios", ()), state.get("scenario", 0)), state.get("limits", {})
        )
        self._panel.reset(state.get("form", {}), runs, shown, sketch)
        if errors:
            self._panel.footer.complain(errors[0])

    def _touch(self, *_signal: object) -> None:
        if not self._restoring:
            self._project.setDirty(True)
