"""The editor's page: a scenario's figures over its trips, its changes and its town."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QEvent, Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeySequence
from qgis.PyQt.QtWidgets import QMenu, QStackedWidget, QTabBar, QWidget

from ....solver.base.errors import BuswebError
from ....solver.base.i18n import tr
from ....solver.base.monitor import Monitor, Stage
from ..backend import Backend
from ..footer import Footer
from ..form import Order
from ..map_view import MapView
from ..widgets import (
    ACCENT,
    ALERT,
    CAUTION,
    GOOD,
    Combo,
    Notice,
    ask_name,
    button,
    column,
    holder,
    label,
    main_button,
    pop_up,
    row,
    tool_button,
)
from . import errands
from .changes import ChangeList
from .clicks import OF_TRIPS, MapClicks
from .facts import Facts, Headline
from .scenarios import Scenario, Scenarios
from .session import Answer, Session
from .trips import Trips

TIMES, DIAGRAM, CHANGES, TOWN, POINT, SCENARIOS = range(6)
_LAYERS = ("places", "stops", "routes", "variants", "homes")


class EditPage(QWidget):
    entered = pyqtSignal()

    def __init__(self, canvas: QgsMapCanvas, view: MapView, backend: Backend, footer: Footer) -> None:
        super().__init__()
        self._map, self._footer, self.session = view, footer, Session(backend, self)
        self._town: Answer = {}
        self._buses: Answer = {}
        self._traced: object = None
        self._said: set[str] = set()
        self.headline, self.trips, self.changes = Headline(), Trips(self.session), ChangeList(self.session)
        self.clicks = MapClicks(canvas, self.session, self.trips.chosen)
        self.settlements, self.point, self.side_by_side = Facts(), Facts(), Facts()
        self.verdict, self.clashes, self.point_title = Notice(2), Notice(2), label(bold=True)
        self.scenarios, self.days, self.shading, self.tabs = Combo(), Combo(), Combo(), QTabBar()
        self._lay_out()
        self._connect()
        self.leave()

    def reset(self, scenarios: Scenarios, limits: Answer) -> None:
        """Take up another project's."""
        self.leave()
        self.session.history.restart(scenarios)
        self.session.limits, self.session.day, self.session.shading = dict(limits), 0, None
        self._said.clear()
        self.tabs.setCurrentIndex(TIMES)

    def open(
        self, order: Order, plan: tuple[str, Path] | None, failed: Callable[[BuswebError], None]
    ) -> None:
        """With a `plan`, as its name and its feed, that becomes a scenario."""
        backend, blank = self.session.backend, Scenario("")._asdict()

        def prepare(monitor: Monitor) -> tuple[Answer, Answer, Answer, Answer]:
            town = backend.town_to_edit(order, Stage(monitor, 0, 0.7))
            begun = backend.run("editor-begin", {"town": town}, Stage(monitor, 0.7, 0.9))
            buses = backend.run("editor-lines", {"town": town, "scenario": blank}, monitor)
            if plan is None:
                return town, begun, buses, {}
            sent = backend.run("editor-from_plan", {"town": town, "plan": str(plan[1])}, monitor)
            return town, begun, buses, {**sent, "name": plan[0]}

        self._footer.start(tr("Reading the feed"), prepare, lambda found: self._enter(*found), failed)

    def leave(self) -> None:
        """Give the map's clicks back. The scenarios and their history stay."""
        self.session.close()
        self.clicks.leave()
        self.trips.forget()
        self._traced = None
        self._body.hide()

    def set_idle(self, idle: bool) -> None:
        self._body.setEnabled(idle)

    def event(self, event: QEvent) -> bool:
        """QGIS has its own uses for these keys."""
        if event.type() == QEvent.Type.ShortcutOverride and self._act_of(event):
            event.accept()
            return True
        return super().event(event)

    def keyPressEvent(self, event: Any) -> None:
        if act := self._act_of(event):
            act()
        else:
            event.ignore()

    def _act_of(self, event: Any) -> Callable[[], None] | None:
        if not self.session.view or not self._body.isEnabled():
            return None
        keys, tab = QKeySequence.StandardKey, self.tabs.currentIndex()
        acts = [(keys.Undo, self.session.undo), (keys.Redo, self.session.redo)]
        if tab <= CHANGES and self.isAncestorOf(self.window().focusWidget()):
            acts.append(
                (keys.Delete, self.changes.remove if tab == CHANGES else lambda: self.trips.do("drop"))
            )
        return next((act for key, act in acts if event.matches(key)), None)

    def _enter(self, town: Answer, begun: Answer, buses: Answer, plan: Answer) -> None:
        if not self.isVisibleTo(self.parentWidget()):
            return
        session, self._town, self._buses = self.session, begun, buses
        session.town, session.day = town, min(session.day, len(begun["days"]) - 1)
        self.days.clear()
        self.days.addItems(begun["days"])
        self.days.setCurrentIndex(session.day)
        self.shading.clear()
        self.shading.addItem("", None)
        for number, outing in enumerate([tr("all outings"), *begun["outings"]], -1):
            self.shading.addItem(tr("Ease: {outing}", outing=outing), number)
        self.shading.setCurrentIndex(0 if session.shading is None else session.shading + 2)
        self.entered.emit()
        self.clicks.tool.take_up()
        self._map.remove_draft()
        if plan:
            session.alter(lambda now: now.adding(Scenario.of(plan["name"], plan["scenario"])))
        else:
            session.refresh()
        news = [
            *plan.get("warnings", ()),
            *(one for one in dict.fromkeys(self._footer.warnings) if one not in self._said),
        ]
        self._said.update(news)
        session.in_turn(lambda: self._footer.say("\n".join(news), CAUTION) if news else None)

    def _show_view(self) -> None:
        view, history = self.session.view, self.session.history
        self._body.show()
        if (names := [one.name for one in history.now.each]) != [
            self.scenarios.itemText(n) for n in range(self.scenarios.count())
        ]:
            self.scenarios.clear()
            self.scenarios.addItems(names)
        self.scenarios.setCurrentIndex(history.now.place)
        self.undo_button.setEnabled(bool(history.past))
        self.redo_button.setEnabled(bool(history.future))
        self.repair_button.setVisible(bool(view["losers"]))
        self.headline.show_figures(
            view["figures"], self._town["today"], self._town["currency"], view["settled"]
        )
        self.verdict.say(*_verdict(view))
        wrong = [
            said["text"]
            for said, one in zip(view["changes"], history.now.shown.changes)
            if one["ticked"] and said.get("wrong")
        ]
        self.clashes.say("\n".join([*wrong, *(clash["text"] for clash in view["clashes"])]), ALERT)
        self.shading.setItemText(
            0, tr("Who gains and who loses") if view["figures"]["trips"] else tr("The worst served first")
        )
        count = len(view["changes"])
        self.tabs.setTabText(CHANGES, f"{tr('Changes')} ({count})" if count else tr("Changes"))
        self.trips.show_view()
        self._show_tab()
        self._show_map()
        if view["moved_along"]:
            text = tr(
                "Trips of the same through run that moved too: {count}. The chain button turns that off.",
                count=view["moved_along"],
            )
            self._footer.say(text)
        if view["lines"] != self._buses["stamp"]:
            self.session.ask("lines", self._take_buses)

    def _take_buses(self, buses: Answer) -> None:
        self._buses = buses
        self._show_map()
        self._trace()

    def _show_map(self, shades: Any = None) -> None:
        layers = {**self._town["layers"], **self._buses["layers"]}
        self.clicks.layers = {name: layers[name] for name in _LAYERS}
        self._map.show_sent(tr("Timetable"), self._town["crs"], self.clicks.layers)
        if shades or "minute" not in (self.clicks.point or ()):
            name, values = shades or self.session.view["shades"]
            self._map.shade_homes(self._town["shadings"][name], values)

    def _trace(self) -> None:
        """The route whose trips are in sight, or are to be altered. One that is being drawn has the band."""
        grid, lines, mode = self.trips.shown, self._buses["lines"], self.clicks.mode.currentData()
        wanted = mode in OF_TRIPS or (mode == "look" and self.tabs.currentIndex() <= DIAGRAM)
        line = lines[grid["route"]] if wanted and 0 <= grid["route"] < len(lines) else []
        if self._traced != (line, mode):
            self._traced = line, mode
            self.clicks.tool.trace(line, grid["colour"])

    def _show_tab(self) -> None:
        """Only what is in sight is filled in."""
        session, tab = self.session, self.tabs.currentIndex()
        self._stack.setCurrentIndex(max(tab - 1, 0))
        if not session.view:
            return
        self._trace()
        if tab <= DIAGRAM:
            self.trips.turn_to(tab == DIAGRAM)
        elif tab == CHANGES:
            self.changes.show_changes(session.view["changes"], session.history.now.shown.changes)
        elif tab == TOWN:
            self.settlements.show_table(session.view["settlements"])
        elif tab == SCENARIOS:
            each = [one._asdict() for one in session.history.now.each]
            session.ask("compare", self.side_by_side.show_table, scenarios=each)
        if self.clicks.point is None:
            self._show_point({"title": tr("Click a stop or a home on the map."), "head": [], "rows": []})
        elif tab == POINT or "minute" in self.clicks.point:
            session.ask("point", self._show_point, point=self.clicks.point)

    def _show_point(self, answer: Answer) -> None:
        self.point_title.setText(answer["title"])
        self.point.show_table(answer)
        if "shades" in answer and "minute" in (self.clicks.point or ()):
            self._show_map(answer["shades"])

    def _pointed(self, clicked: bool) -> None:
        if clicked and self.tabs.currentIndex() != POINT:
            self.tabs.setCurrentIndex(POINT)
        else:
            self._show_tab()
        self._show_map()

    def _ring_settlement(self) -> None:
        homes, view = self._town["layers"]["homes"]["features"], self.session.view
        rows = (index.row() for index in self.settlements.selectionModel().selectedRows())
        self.clicks.tool.ring(
            [homes[home][0] for at in rows if view for own in view["homes"][at : at + 1] for home in own]
        )

    def _ring_stop(self, at: int) -> None:
        if 0 <= at < len(stops := self.trips.shown["stops"]) and self.clicks.point is None:
            self.clicks.tool.ring([stops[at]["at"]])

    def _reveal(self, keys: list[str]) -> None:
        self.tabs.setCurrentIndex(TIMES)
        if not self.trips.reveal(keys):
            self._footer.say(tr("Its trips run on another kind of day."))

    def _look(self) -> None:
        self.session.day, self.session.shading = self.days.currentIndex(), self.shading.currentData()
        self.session.refresh()

    def _suggest(self, repair: bool) -> None:
        self.tabs.setCurrentIndex(CHANGES)
        self.session.in_turn(lambda: errands.suggest(self.session, self._footer, repair))

    def _rename(self) -> None:
        name = self.session.history.now.shown.name
        ask_name(
            self,
            tr("Name of the scenario"),
            name,
            lambda new: self.session.alter(lambda now: now.renaming(new)),
        )

    def _connect(self) -> None:
        session, footer = self.session, self._footer
        session.viewed.connect(self._show_view)
        session.changed.connect(lambda: footer.say(""))
        session.jobs.failed.connect(footer.complain)
        self.scenarios.activated.connect(
            lambda place: session.alter(lambda now: now._replace(place=min(place, len(now.each) - 1)))
        )
        for combo in (self.days, self.shading):
            combo.activated.connect(lambda _place: self._look())
        self.tabs.currentChanged.connect(lambda _tab: self._show_tab())
        self.trips.route_chosen.connect(self._trace)
        self.trips.grid.refused.connect(lambda text: footer.say(text, ALERT))
        self.trips.grid.currentCellChanged.connect(lambda at, *_: self._ring_stop(at))
        self.changes.trips_wanted.connect(self._reveal)
        self.changes.limits_wanted.connect(lambda: errands.ask_for_limits(session, footer))
        self.settlements.itemSelectionChanged.connect(self._ring_settlement)
        self.clicks.pointed.connect(self._pointed)
        self.clicks.hinted.connect(footer.say)
        self.clicks.hinted.connect(lambda _text: self._trace())
        self.clicks.tool.keyed.connect(lambda event: (act := self._act_of(event)) and act())

    def _lay_out(self) -> None:
        session, self.menu = self.session, QMenu(self)
        self.menu.addAction(tr("New scenario"), lambda: session.alter(lambda now: now.adding(Scenario(""))))
        self.menu.addAction(
            tr("Copy this scenario"), lambda: session.alter(lambda now: now.adding(now.shown))
        )
        self.menu.addAction(tr("Rename…"), self._rename)
        self.menu.addAction(tr("Delete this scenario"), lambda: session.alter(Scenarios.without_shown))
        self.menu_button = tool_button(
            tr("Scenario"), lambda: pop_up(self.menu, self.menu_button), "/mActionNewPage.svg"
        )
        self.undo_button = tool_button(tr("Undo"), session.undo, "/mActionUndo.svg")
        self.redo_button = tool_button(tr("Redo"), session.redo, "/mActionRedo.svg")
        self.repair_button = button(tr("Repair"), lambda: self._suggest(True))
        self.repair_button.setToolTip(tr("Seek the fewest further changes that make up to those who lose"))
        self.suggest_button = main_button(tr("Suggest"), lambda: self._suggest(False))
        self.suggest_button.setToolTip(tr("Seek small changes that help, around your own edits and locks"))
        self.publish_button = button(
            tr("Publish…"), lambda: session.in_turn(lambda: errands.ask_to_publish(session, self._footer))
        )
        for title in (tr("Times"), tr("Diagram"), tr("Changes"), tr("Areas"), tr("Point"), tr("Scenarios")):
            self.tabs.addTab(title)
        self.tabs.setDrawBase(False)
        self._stack = QStackedWidget()
        town, point = (
            holder(column(self.shading, self.settlements)),
            holder(column(self.point_title, self.point)),
        )
        for page in (self.trips, self.changes, town, point, self.side_by_side):
            self._stack.addWidget(page)
        # The grid must not jump when a line comes or goes.
        self.verdict.setFixedHeight(2 * self.fontMetrics().lineSpacing() + 14)
        self.verdict.setAlignment(Qt.AlignmentFlag.AlignVCenter)
        rows = (
            row(self.scenarios, self.menu_button, self.days, self.undo_button, self.redo_button),
            row(self.verdict, self.repair_button),
            row(self.clicks, self.suggest_button, self.publish_button),
        )
        for one, place in ((rows[0], 2), *((one, 0) for one in rows)):
            one.setStretch(place, 1)
        body = column(
            rows[0], self.headline, rows[1], self.tabs, self._stack, self.clashes, rows[2], margin=4
        )
        body.setSpacing(3)
        body.setStretchFactor(self._stack, 1)
        self._body = holder(body)
        self.setLayout(column(self._body))


def _verdict(view: Answer) -> tuple[str, str]:
    if view["losers"]:
        return tr("Worse off: {settlements}", settlements=view["losers"]), CAUTION
    if view["figures"]["trips"]:
        return tr("Nobody is worse off, on any kind of day, for the outings that were judged."), GOOD
    return tr("Type over a time to move its trip, or under + to add one. Or press Suggest."), ACCENT
