"""The page on which a planner draws routes from zone to zone, and sees their figures at once."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QWidget

from ...solver.base.i18n import tr
from ..wording import plainly
from .backend import Backend, Click, Prepared, Sketched, check_drawn_on
from .history import History
from .job_queue import JobQueue
from .map_view import MapView
from .route_table import RouteTable
from .routes import Route
from .scores import Scores
from .sketch import Sketch
from .sketch_tool import SketchTool
from .tiles import Tiles
from .widgets import ALERT, GOOD, Notice, button, column, label, row, scrolling, tool_button

_PAUSE_MS = 120
"""The figures and the active route show at once. Laying all routes side by side waits for this pause."""


class SketchPage(QWidget):
    """Every action waits its turn in `jobs`, so quick clicks and undos take effect in their order."""

    changed = pyqtSignal()
    keep_wanted = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, view: MapView, backend: Backend) -> None:
        super().__init__()
        self._canvas, self._view, self._backend = canvas, view, backend
        self.history, self.jobs = History(Sketch(), lambda now: (now.routes, now.pins)), JobQueue(self)
        self.ready: Prepared | None = None
        self._today: Sequence[Route] = ()
        self._routes: Sequence[Route] = ()
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._draw_all)
        self._tool_before: Any = None
        self.tool = SketchTool(canvas)
        self.tool.clicked.connect(self._click)
        self.tool.finished.connect(lambda: self._activate(None))
        self.tool.undone.connect(self._undo)
        self.tool.redone.connect(self._redo)
        self.tool.activated.connect(self._show_hint)
        self.tool.deactivated.connect(lambda: self._show_hint(drawing=False))
        self.hint, self.tiles, self.table, self.problems = (
            label(muted=True, scale=0.88),
            Tiles(),
            RouteTable(pins=True),
            Notice(),
        )
        self.table.picked.connect(self._activate)
        self.table.pin_clicked.connect(lambda route: self._change(lambda now: now.toggling_pin(route)))
        self._lay_out()
        self.leave()

    def enter(self, ready: Prepared, answer: Sketched) -> None:
        """Begin to draw on a town, given the scores of an empty sketch."""
        self.ready, self._today, self.tool.town = ready, answer.today, ready.town
        self.setEnabled(True)
        self._show(Sketch(), answer.scores)
        self._take_up_tool()
        self._act(lambda: None)

    def leave(self) -> None:
        """Give the map back. The sketch and its pins stay."""
        self.jobs.drop()
        self._pause.stop()
        if self._canvas.mapTool() is self.tool:
            self._canvas.unsetMapTool(self.tool)
            if self._tool_before is not None and not sip.isdeleted(self._tool_before):
                self._canvas.setMapTool(self._tool_before)
        self.ready = self.tool.town = None
        self.tool.mark_end(None)
        self.setEnabled(False)
        for part in (self.tiles, self.table, self.table.total, self.problems):
            part.hide()
        self.hint.setText(tr("The town and its demand are being made ready."))

    def start_from(self, routes: Iterable[Route], drawn_on: str) -> None:
        """Put other routes in the sketch's place. Pins stay on routes that are among them."""
        now, given = self.history.now, tuple(routes)
        pinned = now.pinned.values() if now.drawn_on == drawn_on else ()
        places = ([index for index, route in enumerate(given) if route.goes_as(pin)] for pin in pinned)
        pins = {same[0] for same in places if same}
        self.history.change(Sketch(given, frozenset(pins), drawn_on))
        self.changed.emit()

    def _click(self, zone: str, detour: bool) -> None:
        def job() -> Any:
            sketch = self._on_this_town().begun()
            click = Click(sketch.active, zone, detour)
            return self._scoring(sketch, click), lambda scores: self._clicked(sketch, scores)

        self.jobs.add(job)

    def _clicked(self, sketch: Sketch, scores: Scores) -> None:
        self.history.change(sketch.with_routes(scores.routes))
        self.changed.emit()
        if all(route.zones for route in scores.routes):
            self._show(self.history.now, scores)
        else:
            self._act(lambda: None)

    def _act(self, action: Callable[[], None]) -> None:
        """In its turn, do something to the history and score what results."""

        def job() -> Any:
            before = self.history.now
            action()
            if self.history.now != before:
                self.changed.emit()
            self._show_buttons()
            sketch = self._on_this_town()
            return self._scoring(sketch, None), lambda scores: self._show(sketch, scores)

        self.jobs.add(job)

    def _change(self, alter: Callable[[Sketch], Sketch]) -> None:
        self._act(lambda: self.history.change(alter(self.history.now)))

    def _undo(self) -> None:
        self._act(lambda: self.history.undo())

    def _redo(self) -> None:
        self._act(lambda: self.history.redo())

    def _activate(self, route: int | None) -> None:
        self._take_up_tool()
        self._change(
            lambda now: now.activating(route if route is not None and route < len(now.routes) else None)
        )

    def _restart(self, routes: Sequence[Route]) -> None:
        assert self.ready is not None  # nosec B101
        drawn_on = self.ready.town.stamp
        self._take_up_tool()
        self._act(lambda: self.start_from(routes, drawn_on))

    def _on_this_town(self) -> Sketch:
        assert self.ready is not None  # nosec B101
        now, town = self.history.now, self.ready.town
        if now.routes:
            check_drawn_on(town, now.drawn_on)
        return replace(now, drawn_on=town.stamp)

    def _scoring(self, sketch: Sketch, click: Click | None) -> Any:
        ready = self.ready
        assert ready is not None  # nosec B101
        return lambda monitor: self._backend.sketch(ready, sketch.routes, click, monitor).scores

    def _take_up_tool(self) -> None:
        if self._canvas.mapTool() is not self.tool:
            self._tool_before = self._canvas.mapTool()
            self._canvas.setMapTool(self.tool)

    def _show(self, sketch: Sketch, scores: Scores) -> None:
        assert self.ready is not None  # nosec B101
        town, active = self.ready.town, Route() if sketch.active is None else scores.routes[sketch.active]
        self.tiles.show_scores(scores)
        self.tiles.show()
        self.table.show_routes(scores.routes, town, scores, sketch.active, sketch.pins)
        if sketch.routes and not scores.problems:
            self.problems.say(tr("These routes keep every limit."), GOOD)
        else:
            self.problems.say("\n".join(map(plainly, scores.problems)) if sketch.routes else "", ALERT)
        self._view.highlight(town, scores.routes, sketch.active)
        self.tool.mark_end(active.zones[-1] if active.zones else None)
        self._routes = scores.routes
        self._pause.start(_PAUSE_MS)
        self._show_hint(self._canvas.mapTool() is self.tool)
        self._show_buttons()

    def _draw_all(self) -> None:
        assert self.ready is not None  # nosec B101
        self._view.show_draft(tr("Sketch"), self.ready.town, self._routes)

    def _show_buttons(self) -> None:
        now = self.history.now
        self.undo_button.setEnabled(bool(self.history.past))
        self.redo_button.setEnabled(bool(self.history.future))
        for tool in (self.delete_button, self.turn_button):
            tool.setEnabled(now.active is not None)
        self.clear_button.setEnabled(bool(now.routes))
        self.keep_button.setEnabled(any(route.is_drawn for route in now.routes))
        self.today_button.setVisible(bool(self._today))

    def _show_hint(self, drawing: bool = True) -> None:
        if not drawing:
            hint = tr('Press "Draw a route", or choose a route, to go on drawing.')
        elif self.history.now.active is None:
            hint = tr("Click on the map to begin a route. To alter a route, choose it in the table.")
        else:
            hint = tr(
                "Click a zone to go on to it, or a stop to take it out. Shift+click makes a detour; "
                "right-click ends the route."
            )
        self.hint.setText(hint)

    def _lay_out(self) -> None:
        self.new_button = button(tr("Draw a route"), lambda: self._activate(None), "/symbologyAdd.svg")
        self.undo_button = tool_button(tr("Undo"), self._undo, "/mActionUndo.svg")
        self.redo_button = tool_button(tr("Redo"), self._redo, "/mActionRedo.svg")
        self.delete_button = tool_button(
            tr("Delete the chosen route"),
            lambda: self._change(Sketch.without_active),
            "/mActionDeleteSelected.svg",
        )
        self.today_button = button(tr("Today's routes"), lambda: self._restart(self._today))
        self.today_button.setToolTip(tr("Start from the routes that run today"))
        self.clear_button = button(tr("Clear"), lambda: self._restart(()))
        self.keep_button = button(tr("Keep"), self.keep_wanted.emit)
        self.keep_button.setToolTip(tr("Keep the sketch as a run, to compare it or to report on it"))
        self.turn_button = tool_button(
            tr("Reverse the chosen route"),
            lambda: self._change(Sketch.turning_active),
            "/mActionReverseLine.svg",
        )
        tools = row(
            self.new_button, None, self.undo_button, self.redo_button, self.turn_button, self.delete_button
        )
        parts = (self.problems, self.tiles, self.table, self.table.total)
        body = column(tools, *parts, self.hint, None, margin=8)
        actions = row(self.today_button, self.clear_button, self.keep_button)
        actions.setContentsMargins(8, 0, 8, 6)
        self.setLayout(column(scrolling(body), actions))
