"""The trips of one route and direction, as a grid or as a diagram, with the buttons that alter them."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtGui import QColor, QIcon, QPixmap
from qgis.PyQt.QtWidgets import QStackedWidget, QWidget

from ....solver.base.i18n import tr
from ..widgets import Combo, column, row, scrolling, tool_button
from .diagram import Diagram
from .grid import TimeGrid
from .session import Answer, Session

_NO_GRID: Answer = {"route": -1, "stops": [], "trips": {}, "route_trips": [], "colour": "#000000"}
_COPY_MIN = 60


class Trips(QWidget):
    route_chosen = pyqtSignal()

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self.shown = session, _NO_GRID
        self._known: tuple[object, set[str]] = (None, set())
        """The scenario and the day of the last view, and the keys of its trips."""
        self.routes, self.grid, self.diagram, self.stack = Combo(), TimeGrid(), Diagram(), QStackedWidget()
        self.routes.setAccessibleName(tr("Route"))
        self.routes.setMaxVisibleItems(24)
        self.routes.activated.connect(self._show_grid)
        self.stack.addWidget(self.grid)
        self.stack.addWidget(scrolling(column(self.diagram)))
        for part in (self.grid, self.diagram):
            part.gestured.connect(self._send)
        self.grid.itemSelectionChanged.connect(self._show_buttons)
        self.diagram.picked.connect(self._show_buttons)
        self.buttons = {
            name: tool_button(title, lambda name=name: self.do(name), f"/{icon}.svg")  # type: ignore[misc]
            for name, title, icon in (
                ("copy", tr("Copy the chosen trips to an hour later"), "mActionEditCopy"),
                ("drop", tr("Drop the chosen trips (Delete)"), "mActionDeleteSelected"),
                ("lock", tr("Lock the chosen trips against suggestions, or unlock them"), "locked"),
                ("restore", tr("Put the chosen trips back as they are today"), "mActionRollbackEdits"),
            )
        }
        self.link_button = tool_button(
            tr("Move the trips of a through run together"), lambda: None, "/mActionLink.svg"
        )
        self.link_button.setCheckable(True)
        self.link_button.setChecked(True)
        self.sort_button = tool_button(tr("Sort the trips by time"), self._show_grid, "/sort.svg")
        self.setLayout(
            column(row(self.routes, *self.buttons.values(), self.link_button, self.sort_button), self.stack)
        )
        self.layout().setSpacing(3)

    def chosen(self, only: bool = True) -> list[str]:
        """Or else all of the route's, on every kind of day."""
        part = self.diagram if self.stack.currentIndex() else self.grid
        return list(part.chosen if only else self.shown["route_trips"])

    def do(self, name: str) -> None:
        if trips := self.chosen():
            more: dict[str, Any] = {"minutes": _COPY_MIN} if name == "copy" else {}
            self._session.do(name, trips=trips, **more)

    def turn_to(self, diagram: bool) -> None:
        """Or to the grid. The choice of trips goes along."""
        if diagram != self.stack.currentIndex():
            keys = self.chosen()
            self.stack.setCurrentIndex(diagram)
            self._choose(keys)

    def reveal(self, keys: Collection[str]) -> bool:
        """Show and choose these trips, if the day has any of them."""
        if (place := self._holding(keys)) is not None:
            if self._session.view["grids"][place] is not self.shown:
                self.routes.setCurrentIndex(place)
                self._show_grid()
            self._choose(keys)
        return place is not None

    def show_view(self) -> None:
        """The same direction stays in sight, unless the planner has just drawn another."""
        grids, session = self._session.view["grids"], self._session
        of, keys = (
            (session.history.now.shown.name, session.day),
            {key for one in grids for key in one["trips"]},
        )
        drawn = [one for one in grids if of == self._known[0] and self._known[1].isdisjoint(one["trips"])]
        place = self._holding(drawn[0]["trips"] if len(drawn) in (1, 2) else self.shown["trips"])
        anew = place is None or of != self._known[0] or bool(drawn)
        if place is None:
            alike = [
                (one["title"] != self.shown.get("title"), one["route"] != self.shown["route"])
                for one in grids
            ]
            place = alike.index(min(alike)) if alike else -1
        titles = [
            one["title"] + " *" * any(trip["action"] for trip in one["trips"].values()) for one in grids
        ]
        if titles != [self.routes.itemText(number) for number in range(self.routes.count())]:
            self.routes.clear()
            for title, one in zip(titles, grids):
                (swatch := QPixmap(12, 12)).fill(QColor(one["colour"]))
                self.routes.addItem(QIcon(swatch), title)
        self.routes.setCurrentIndex(place)
        self._known = of, keys
        self._show_grid(anew=anew)

    def forget(self) -> None:
        self._known = None, set()

    def _send(self, name: str, arguments: Answer) -> None:
        alone = {"alone": not self.link_button.isChecked()} if name == "shift" else {}
        self._session.do(name, **arguments, **alone)

    def _holding(self, keys: Collection[str]) -> int | None:
        counts = [sum(key in grid["trips"] for key in keys) for grid in self._session.view["grids"]]
        return counts.index(max(counts)) if any(counts) else None

    def _choose(self, keys: Collection[str]) -> None:
        self.grid.choose(keys)
        self.diagram.chosen = list(keys)
        self.diagram.update()
        self._show_buttons()

    def _show_grid(self, _place: int = 0, anew: bool = True) -> None:
        view, place = self._session.view, self.routes.currentIndex()
        self.shown = view["grids"][place] if place >= 0 else _NO_GRID
        clashing = {key for clash in view["clashes"] for key in clash["trips"]}
        self.grid.show_grid(self.shown, clashing, anew)
        self.diagram.chosen = [] if anew else self.diagram.chosen
        self.diagram.show_grid(view, self.shown, clashing)
        self._show_buttons()
        self.route_chosen.emit()

    def _show_buttons(self) -> None:
        for one in self.buttons.values():
            one.setEnabled(bool(self.chosen()))
        self.sort_button.setEnabled(self.grid.keys != list(self.shown["trips"]))
