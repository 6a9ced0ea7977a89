"""The page of one run, or of the search that is under way."""

from __future__ import annotations

import html
import time
from collections.abc import Sequence

from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QMenu, QWidget

from ...solver.base.i18n import tr
from ...solver.options.models import OBJECTIVE_NAMES, Model
from ..wording import plainly
from .chart import Chart
from .map_view import MapView
from .route_table import RouteTable
from .routes import Route
from .runs import Run, Step
from .tiles import Tiles
from .town import Town
from .widgets import (
    ALERT,
    Combo,
    Notice,
    button,
    column,
    folded,
    holder,
    label,
    open_outside,
    pop_up,
    row,
    scrolling,
    tip,
    tool_button,
)

_FRAME_MS = 300


def _searched_for(objective: str, model: Model) -> str:
    """A service plan's riders come from its timetable, which the search does not have."""
    return tr("Search score, before the timetable") if model.timetabled else tr(OBJECTIVE_NAMES[objective])


class ResultPage(QWidget):
    """The signals that ask for something to be done carry the run that is shown."""

    chosen = pyqtSignal(object)
    settings_wanted = pyqtSignal(object)
    removal_wanted = pyqtSignal(object)
    sketch_wanted = pyqtSignal(object)
    alternatives_wanted = pyqtSignal(object)
    report_wanted = pyqtSignal(object)
    timetable_wanted = pyqtSignal(object)

    def __init__(self, view: MapView) -> None:
        super().__init__()
        self._view = view
        self.run: Run | None = None
        self._town: Town | None = None
        self._routes: Sequence[Route] = ()
        self._steps: list[Step] = []
        self._drawn: Sequence[Route] | None = None
        self._objective, self._began = "", 0.0
        self._frames = QTimer(self)
        self._frames.timeout.connect(self._show_frame)
        self.runs = Combo()
        self.runs.activated.connect(lambda: self.chosen.emit(self.runs.currentData()))
        self.tiles, self.chart, self.table, self.problems = Tiles(), Chart(), RouteTable(), Notice(5)
        self.table.picked.connect(self._highlight)
        self.verdict, self._log, self.place = label(), label(muted=True), label(muted=True, scale=0.88)
        self.verdict.setTextFormat(Qt.TextFormat.RichText)
        self.cautions = label()
        for text in (self._log, self.cautions):
            text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self._lay_out()

    def show_run(self, run: Run, runs: Sequence[Run]) -> None:
        self._frames.stop()
        self.run, scores = run, run.scores
        self._town, self._routes = run.town, scores.routes
        self.runs.clear()
        for one in runs:
            self.runs.addItem(tr("{run}: {count} routes", run=one.title, count=len(one.scores.routes)), one)
        self.runs.setCurrentIndex(runs.index(run))
        self.problems.say("\n".join(map(plainly, scores.problems)), ALERT)
        self.sketch_button.setToolTip(
            tr("Open its timetable as a scenario")
            if scores.model.timetabled
            else tr("Start a sketch from these routes")
        )
        self.alternatives_button.setVisible(scores.model.timetabled)
        self.tiles.show_scores(scores)
        self.table.show_routes(scores.routes, run.town, scores)
        # The tiles say what the first sentence does.
        old = tr(
            "An earlier release estimated these riders and costs. A report takes them from the timetable."
        )
        self._say(*[old] * scores.outdated, *(one for one in run.sentences[1:] if one not in scores.problems))
        self.chart.plot(_searched_for(run.objective, scores.model), run.steps, run.seconds)
        said = set(map(plainly, scores.problems))
        cautions = [one for one in dict.fromkeys(run.record.warnings) if one not in said]
        self.cautions.setText("\n\n".join(cautions))
        self._log.setText("\n".join(run.record.log))
        self.place.setText(
            tr("Saved in {path}", path=run.folder).replace("/", "/\u200b").replace("\\", "\\\u200b")
        )
        self.place.setToolTip(tip(str(run.folder)))
        self._show_parts(live=False)

    def follow(self, town: Town, objective: str, model: Model) -> None:
        """Begin to show a search on this town."""
        self.clear()
        self._town, self._objective = town, _searched_for(objective, model)
        self._say(tr("The map and the chart follow the best plan so far."))
        self.problems.say("")
        self._show_parts(live=True)
        self._show_frame()
        self._frames.start(_FRAME_MS)

    def improve(
        self, routes: Sequence[Sequence[str]], objective: float, bound: float | None, seconds: float
    ) -> None:
        """A search may improve faster than a map can be drawn, so only its first plan is drawn at once."""
        self._routes, self._began = tuple(map(Route.of, routes)), time.monotonic() - seconds
        self._steps.append((seconds, objective, bound))
        if len(self._steps) == 1 and self.live:
            self._show_frame()

    def set_idle(self, idle: bool) -> None:
        for part in (self._header, self._actions):
            part.setEnabled(idle)

    @property
    def live(self) -> bool:
        return self._frames.isActive()

    @property
    def best(self) -> tuple[Town, Sequence[Route]] | None:
        """Of the search that is being followed."""
        return (self._town, self._routes) if self._town and self._routes and self.live else None

    def clear(self) -> None:
        self._frames.stop()
        self.run, self._town, self._routes, self._steps, self._drawn = None, None, (), [], None

    def _show_frame(self) -> None:
        assert self._town is not None  # nosec B101
        self.chart.plot(
            self._objective, tuple(self._steps), time.monotonic() - self._began if self._steps else 0
        )
        if self._steps:
            self._say(
                tr(
                    "Best so far: {value:.4g} ({objective}).",
                    value=self._steps[-1][1],
                    objective=self._objective,
                )
            )
        if self._routes != self._drawn:
            self._drawn = self._routes
            self._view.show_draft(tr("Best plan so far"), self._town, self._routes)
            self.table.show_routes(self._routes, self._town, chosen=self.table.chosen)
            self._highlight(self.table.chosen)

    def _highlight(self, route: int | None) -> None:
        self._view.highlight(self._town, self._routes, route)

    def _open_folder(self) -> None:
        assert self.run is not None  # nosec B101
        open_outside(self.run.folder)

    def _offer_timetable(self) -> None:
        """A plan that has its timetable needs no dialog."""
        assert self.run is not None  # nosec B101
        if (page := self.run.timetable) is None:
            self.timetable_wanted.emit(self.run)
            return
        menu = self.timetable_menu
        menu.clear()
        menu.addAction(tr("Open the timetable"), lambda: open_outside(page))
        menu.addAction(tr("Open the folder of GTFS and duties"), lambda: open_outside(page.parent))
        menu.addAction(
            tr("Write it with the operator's details…"), lambda: self.timetable_wanted.emit(self.run)
        )
        pop_up(menu, self.timetable_button)

    def _say(self, *sentences: str) -> None:
        self.verdict.setText(
            "".join(f'<p style="margin: 5px 0">{html.escape(plainly(one))}</p>' for one in sentences)
        )

    def _show_parts(self, live: bool) -> None:
        for part in (self._header, self.tiles, self._notes, self.place, self._actions):
            part.setVisible(not live)
        self._cautions.setVisible(not live and bool(self.cautions.text()))
        self.verdict.setVisible(bool(self.verdict.text()))
        self.chart.setVisible(live or bool(self.chart.steps))

    def _lay_out(self) -> None:
        self.settings_button = tool_button(
            tr("Go back to this run's settings"),
            lambda: self.settings_wanted.emit(self.run),
            "/mActionOptions.svg",
        )
        self.remove_button = tool_button(
            tr("Remove this run from the project; its folder stays"),
            lambda: self.removal_wanted.emit(self.run),
            "/mActionDeleteSelected.svg",
        )
        self.folder_button = tool_button(
            tr("Open this run's folder"),
            self._open_folder,
            "/mIconFolderOpen.svg",
        )
        self._header = holder(row(self.runs, self.settings_button, self.folder_button, self.remove_button))
        self.sketch_button = button(tr("Alter"), lambda: self.sketch_wanted.emit(self.run))
        self.alternatives_button = button(
            tr("Alternatives…"), lambda: self.alternatives_wanted.emit(self.run)
        )
        self.report_button = button(tr("Report…"), lambda: self.report_wanted.emit(self.run))
        self.timetable_button = button(tr("Timetable…"), self._offer_timetable)
        self.timetable_menu = QMenu(self)
        self._actions = holder(
            row(self.sketch_button, self.alternatives_button, self.timetable_button, self.report_button)
        )
        self._actions.layout().setContentsMargins(8, 0, 8, 6)
        self._cautions, self._notes = (
            folded(tr("Check in your data"), self.cautions),
            folded(tr("How it was made"), self._log),
        )
        parts = (
            self._header,
            self.problems,
            self.tiles,
            self.table,
            self.table.total,
            self._cautions,
            self.verdict,
            self.chart,
            self.place,
            self._notes,
        )
        body = column(*parts, None, margin=8)
        body.setStretchFactor(self.chart, 20)
        self.setLayout(column(scrolling(body), self._actions))
