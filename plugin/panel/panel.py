"""The panel's pages, and what leads from one to another."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QTabWidget, QWidget

from ...solver.base.errors import BuswebError, Cancelled, InputError
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from ...solver.options.models import MODELS
from ..toolbox.main_thread import on_main_thread
from .alternatives import ask_for_alternatives
from .backend import Backend, Prepared, Sketched
from .compare_page import ComparePage
from .deliver import ask_for_report, ask_for_timetable, compare_services
from .editor.page import EditPage
from .footer import Footer
from .form import Form, Order
from .form_rows import OPTIONS, defaults
from .guesses import Guesses
from .map_view import MapView
from .result_page import ResultPage
from .routes import Route
from .runs import Record, Review, Run, read_run, results_home, unused
from .sample import open_sample
from .sketch import Sketch
from .sketch_page import SketchPage
from .town import Town
from .widgets import CAUTION, button, column, holder, row, tool_button


class Panel(QWidget):
    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        self.runs: list[Run] = []
        self.last_number = 0
        self.shown: Run | None = None
        self._planning: Order | None = None
        self._plan_to_edit: tuple[str, Path] | None = None
        self.backend, self.view = Backend(), MapView(canvas)
        self.form, self.result, self.compare = Form(), ResultPage(self.view), ComparePage()
        self.sketch = SketchPage(canvas, self.view, self.backend)
        self.guesses, self.footer, self.tabs = Guesses(self.form, self.backend), Footer(), QTabWidget()
        self.editor = EditPage(canvas, self.view, self.backend, self.footer)
        self.old_sketch_button = button(tr("Open the sketch as a scenario"), self._open_old_sketch)
        clear = tool_button(tr("Delete the sketch"), self._clear_sketch, "/mActionDeleteSelected.svg")
        self._old_sketch = holder(row(self.old_sketch_button, clear))
        pages = {
            tr("Settings"): self.form,
            tr("Revise"): self.editor,
            tr("Result"): self.result,
            tr("Sketch"): self.sketch,
            tr("Compare"): self.compare,
        }
        for title, page in pages.items():
            self.tabs.addTab(page, title)
        self.setLayout(column(self.tabs, self._old_sketch, self.footer, margin=4))
        self._connect()
        self._show_state()

    def reset(self, form: dict[str, Any], runs: Sequence[Run], shown: Run | None, sketch: Sketch) -> None:
        """Drop whatever is under way, and take up another project's state."""
        self._planning = None
        self.footer.abandon()
        self.guesses.jobs.drop()
        self.result.clear()
        self.runs, self.shown = list(runs), shown
        self.sketch.history.restart(sketch)
        self.tabs.setCurrentWidget(self.form)
        self.view.highlight()
        self._fill_form(form)
        self.footer.say("")
        if shown is not None:
            self.guesses.leave_map()
        # A draft has unticked the runs, and is empty if it was saved with the project.
        if self.view.remove_draft():
            self._choose(shown)
        self._show_runs()

    def close_down(self) -> None:
        self.reset({}, self.runs, self.shown, Sketch())
        self.backend.close()
        self.sketch.tool.close()
        self.editor.clicks.tool.close()
        self.view.close()

    def showEvent(self, _event: Any) -> None:
        self.guesses.refresh()

    def put_away(self) -> None:
        """A closed panel must not keep the map's clicks."""
        if self.tabs.currentWidget() in (self.sketch, self.editor):
            self.tabs.setCurrentWidget(self.form)

    def open_sample(self) -> None:
        project = QgsProject.instance()
        try:
            self._fill_form(form := open_sample(project))
        except BuswebError as error:
            self.footer.complain(error)
            return
        areas = project.mapLayer(form["zones"]["layer"])
        extent, crs = areas.extent(), areas.crs()
        # QGIS is about to zoom to all of a project's first layers, and the sea is far wider than the town.
        QTimer.singleShot(0, lambda: self.view.look_at(extent, crs, always=True))
        self.footer.say(tr("The sample town is ready. Choose a job."))

    def plan(self) -> None:
        try:
            order = self.form.order()
        except BuswebError as error:
            self._complain(error)
            return
        form, folder, sketch = self.form.state(), self._next_folder(), self.sketch.history.now
        self._planning = order
        self.guesses.keep_merging()

        def follow(town: Town) -> None:
            on_main_thread(lambda: self._follow(town, order))

        self.sketch.leave()
        self.footer.start(
            tr("Plan routes"),
            lambda monitor: self.backend.plan(order, sketch.pinned, sketch.drawn_on, folder, follow, monitor),
            lambda review: self._add_run(folder, form, review),
            self._not_planned,
            self.result.improve,
        )

    def _connect(self) -> None:
        self.tabs.currentChanged.connect(self._turned)
        self.footer.plan_wanted.connect(self.plan)
        self.footer.improving_wanted.connect(lambda: self.tabs.setCurrentWidget(self.editor))
        self.guesses.feed_read.connect(self._show_feed)
        self.form.changed.connect(self._show_state)
        self.footer.busy_changed.connect(self._show_state)
        self.footer.given_up.connect(self.backend.interrupt)
        self.form.sample_wanted.connect(self.open_sample)
        self.form.changed.connect(lambda: self.footer.say(""))
        self.result.chosen.connect(self._choose)
        self.result.settings_wanted.connect(self._go_back_to)
        self.result.removal_wanted.connect(self._remove)
        self.result.sketch_wanted.connect(self._alter)
        self.result.alternatives_wanted.connect(self._offer_alternatives)
        self.result.report_wanted.connect(lambda run: ask_for_report(run, self.backend, self.footer))
        self.result.timetable_wanted.connect(ask_for_timetable)
        self.compare.chosen.connect(self._choose)
        self.compare.comparison_wanted.connect(
            lambda before, run, name: compare_services(before, run, name, self.backend, self.footer)
        )
        self.sketch.changed.connect(self._show_state)
        self.sketch.changed.connect(lambda: self.footer.say(""))
        self.sketch.jobs.failed.connect(self.footer.complain)
        self.sketch.keep_wanted.connect(self._keep_sketch)

    def _fill_form(self, form: Any) -> None:
        self.form.restore(form)
        self.guesses.keep_merging()

    def _show_feed(self, buses: dict[str, Any] | None) -> None:
        if self.tabs.currentWidget() is not self.form or self.footer.task is not None:
            return
        if buses is not None:
            self.view.show_sent(tr("Today"), buses["crs"], buses["layers"])
        # This may come while a project is being read, whose saved draft must not be touched until then.
        elif self.view.has_sent:
            self.view.remove_draft()
            self._choose(self.shown)

    def _follow(self, town: Town, order: Order) -> None:
        if order is not self._planning:
            return
        model = order.values["model"]
        self.result.follow(town, order.values.get("objective") or defaults(model)["objective"], MODELS[model])
        self._show_state()
        self.tabs.setCurrentWidget(self.result)
        self.view.look_at(town.extent, town.crs, always=not self.runs)

    def _not_planned(self, error: BuswebError) -> None:
        """The routes of a search that died, or was too slow to stop, are not thrown away."""
        best, self._planning = self.result.best, None
        self.result.clear()
        self.view.remove_draft()
        if best is not None:
            self.sketch.start_from(best[1], best[0].stamp)
        if best is not None and isinstance(error, Cancelled):
            self._keep_routes(best[1])
            return
        self.tabs.setCurrentWidget(self.form)
        self._choose(self.shown)
        self._complain(error)
        if best is not None:
            self.footer.say(f"{error} {tr('The best routes so far are in the sketch.')}", CAUTION)

    def _keep_sketch(self) -> None:
        self._keep_routes([route for route in self.sketch.history.now.routes if route.is_drawn])

    def _open_old_sketch(self) -> None:
        """A service's routes, from an earlier release or a search that died, become a run and a scenario."""

        def then() -> None:
            self._clear_sketch()
            self._alter(self.runs[-1])

        self._keep_routes([route for route in self.sketch.history.now.routes if route.is_drawn], then)

    def _clear_sketch(self) -> None:
        self.sketch.start_from((), "")

    def _keep_routes(self, routes: Sequence[Route], then: Callable[[], None] | None = None) -> None:
        try:
            order = self.form.order()
        except BuswebError as error:
            self._complain(error)
            return
        form, folder, drawn_on = self.form.state(), self._next_folder(), self.sketch.history.now.drawn_on
        self.sketch.leave()
        self.footer.start(
            tr("Scoring the routes"),
            lambda monitor: self.backend.evaluate(order, routes, drawn_on, folder, monitor),
            lambda review: self._add_run(folder, form, review, then),
            self._not_planned,
        )

    def _next_folder(self) -> Path:
        return unused(results_home(QgsProject.instance()) / f"run{self.last_number + 1}", "plan.json")

    def _add_run(
        self, folder: Path, form: dict[str, Any], review: Review, then: Callable[[], None] | None = None
    ) -> None:
        self._planning = None
        self.result.clear()
        try:
            run = read_run(
                Record(self.last_number + 1, folder, form, self.footer.warnings, self.footer.log, review)
            )
        except BuswebError as error:
            self._not_planned(error)
            return
        self.last_number = run.number
        self.runs.append(run)
        self._choose(run)
        self.tabs.setCurrentWidget(self.result)
        if then is not None:
            then()

    def _choose(self, run: Run | None) -> None:
        self.shown = run
        if run is not None:
            self.view.remove_draft()
        self.view.highlight()
        self._show_runs()
        try:
            self.view.show_run(run)
        except BuswebError as error:
            self.footer.complain(error)

    def _remove(self, run: Run) -> None:
        self.runs.remove(run)
        self.view.remove_run(run)
        if not self.runs:
            self.tabs.setCurrentWidget(self.form)
        self._choose(self.runs[-1] if self.runs else None)
        self.footer.say(
            tr("{run} is removed from the project. Its files stay in {path}.", run=run.title, path=run.folder)
        )

    def _go_back_to(self, run: Run) -> None:
        self._fill_form(run.record.form)
        self.form.offer_zones(run.town.names)
        self.tabs.setCurrentWidget(self.form)

    def _alter(self, run: Run) -> None:
        if self.form.model.timetabled != run.scores.model.timetabled:
            self.form.editors["model"].put(next(key for key in MODELS if MODELS[key] is run.scores.model))
        if not run.scores.model.timetabled:
            self.sketch.start_from(run.scores.routes, run.town.stamp)
            self.tabs.setCurrentWidget(self.sketch)
        elif run.timetable is None:
            ask_for_timetable(run)
        else:
            self._edit_feed(run.title, run.timetable.with_name("gtfs.zip"))

    def _edit_feed(self, name: str, feed: Path) -> None:
        """A town that has no feed takes this one for today's."""
        if "feed" in self.form.used():
            self._plan_to_edit = name, feed
        else:
            self.form.editors["feed"].put({"file": str(feed)})
        self.tabs.setCurrentWidget(self.editor)

    def _offer_alternatives(self, run: Run) -> None:
        route, anchor = self.result.table.chosen or 0, self.result.alternatives_button
        ask_for_alternatives(run, route, self.backend, self.footer, anchor, self._edit_feed)

    def _turned(self) -> None:
        """The map shows the sketch, or the scenario, for as long as its page is open."""
        self.guesses.refresh()
        current, drafting = self.tabs.currentWidget(), self.sketch.ready or self.editor.session.town
        self.editor.leave()
        if self.sketch.ready is not None:
            self.sketch.leave()
            self.view.remove_draft()
        if not self.result.live and (drafting or (current is not self.form and self.view.has_sent)):
            self._choose(self.shown)
        self._show_state()
        if current is self.sketch:
            self._open_sketch()
        elif current is self.editor:
            self._open_editor()

    def _open_editor(self) -> None:
        plan, self._plan_to_edit = self._plan_to_edit, None
        try:
            if "feed" not in self.form.used():
                raise InputError(tr("{option} needs a value.", option=OPTIONS["feed"].title))
            self.editor.open(self.form.order(), plan, self._not_planned)
        except BuswebError as error:
            self._not_planned(error)

    def _open_sketch(self) -> None:
        try:
            order = self.form.order()
        except BuswebError as error:
            self._not_planned(error)
            return

        def prepare(monitor: Monitor) -> tuple[Prepared, Sketched]:
            ready = self.backend.prepare(order, monitor)
            return ready, self.backend.sketch(ready, (), None, monitor)

        self.footer.start(tr("Preparing the sketch"), prepare, self._enter_sketch, self._not_planned)

    def _enter_sketch(self, opened: tuple[Prepared, Sketched]) -> None:
        if self.tabs.currentWidget() is self.sketch:
            if self.shown is None:
                self.footer.say("\n".join(self.footer.warnings), CAUTION)
            self.view.look_at(opened[0].town.extent, opened[0].town.crs)
            self.form.offer_zones(opened[0].town.names)
            self.sketch.enter(*opened)

    def _complain(self, error: BuswebError) -> None:
        """Say what is wrong, and go to the first setting that the message names."""
        self.footer.complain(error)
        if error.option in OPTIONS:
            self.tabs.setCurrentWidget(self.form)
            self.form.reveal(error.option)

    def _show_runs(self) -> None:
        if self.shown is not None:
            self.result.show_run(self.shown, self.runs)
            self.form.offer_zones(self.shown.town.names)
        self.compare.show_runs(self.runs, self.shown)
        self._show_state()

    def _show_state(self, *_signal: object) -> None:
        idle, current = self.footer.task is None, self.tabs.currentWidget()
        timetabled, sketch = self.form.model.timetabled, self.sketch.history.now
        offered = {
            self.editor: timetabled,
            self.result: self.result.live or bool(self.runs),
            self.sketch: not timetabled,
            self.compare: bool(self.runs),
        }
        for page, on in offered.items():
            usable = idle or (page is self.result and self.result.live)
            place = self.tabs.indexOf(page)
            self.tabs.setTabEnabled(place, (on and usable) or page is current)
            if self.tabs.isTabVisible(place) != (visible := on or page is current):
                self.tabs.setTabVisible(place, visible)
        self.sketch.setEnabled(self.sketch.ready is not None)
        self.editor.set_idle(idle)
        self.form.set_editable(idle)
        self.result.set_idle(idle)
        self.compare.setEnabled(idle)
        self._old_sketch.setVisible(
            idle and timetabled and current is self.form and any(route.is_drawn for route in sketch.routes)
        )
        self.footer.improve_button.setVisible(timetabled and current is self.form)
        self.footer.plan_button.setVisible(current is not self.editor)
        self.footer.plan_button.setText(
            tr("Plan around the pinned routes ({count})", count=len(sketch.pinned))
            if sketch.pinned
            else tr("Design anew")
            if timetabled
            else tr("Plan")
        )
