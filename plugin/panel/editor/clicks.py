"""What a click on the map does: ask about a place, or alter the way that trips take."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from qgis.gui import QgsMapCanvas
from qgis.PyQt.QtCore import QTime, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QTimeEdit, QWidget

from ....solver.base.i18n import phrase, tr
from ..widgets import ACCENT, Combo, ask_name, row, tip
from .map_tool import Click, ClickTool
from .session import Answer, Session

_MODES = {
    "look": (phrase("Map: look at a stop or a home"), ""),
    "reach": (phrase("Map: how far one gets"), phrase("Click where you set out.")),
    "skip": (phrase("Map: skip a stop"), phrase("Click the stop that the route is to skip.")),
    "call": (
        phrase("Map: add a stop, or divert"),
        phrase("Click a stop for the route to call at, or anywhere else for a new stop."),
    ),
    "extend": (
        phrase("Map: extend the route"),
        phrase("Click the stop, or the new place, at which it is to end."),
    ),
    "move": (phrase("Map: move a stop"), phrase("Click the stop, and then its new place.")),
    "draw": (
        phrase("Map: draw a new route"),
        phrase("Click its stops in order, and the first again for a circuit. Right-click to finish."),
    ),
}
OF_TRIPS = ("skip", "call", "extend")


class MapClicks(QWidget):
    pointed = pyqtSignal(bool)
    """`point` has changed; by a click, or else because its question has."""
    hinted = pyqtSignal(str)

    def __init__(self, canvas: QgsMapCanvas, session: Session, trips: Callable[[bool], list[str]]) -> None:
        """`trips` gives those of the route, or only those that are chosen."""
        super().__init__()
        self._session, self._trips = session, trips
        self.layers: Answer = {}
        self.point: Answer | None = None
        self._sites: list[tuple[Answer, Any]] = []
        """Those of the gesture that is under way, with their places."""
        self.tool, self.mode = ClickTool(canvas), Combo()
        self.tool.clicked.connect(self._click)
        self.tool.finished.connect(self._finish)
        for key, (title, _) in _MODES.items():
            self.mode.addItem(tr(title), key)
        self.mode.activated.connect(self._begin)
        self.only_chosen, self.time = QCheckBox(tr("Chosen trips")), QTimeEdit(QTime(9, 0))
        self.only_chosen.setToolTip(tip(tr("Alter only the trips that are chosen, and not the whole route.")))
        self.time.setDisplayFormat("H:mm")
        self.time.setAccessibleName(tr("Time of setting out"))
        self.time.timeChanged.connect(self._retime)
        self.setLayout(row(self.mode, self.only_chosen, self.time))
        self.layout().setStretch(0, 1)
        self._show_parts()

    def leave(self) -> None:
        self.point, self._sites = None, []
        self.mode.setCurrentIndex(0)
        self.tool.put_down()
        self._show_parts()

    def _begin(self) -> None:
        self._sites = []
        self.tool.take_up()
        self._show_parts()
        if self.point and "minute" in self.point:
            self.point = None
            self.pointed.emit(False)
        self.hinted.emit(tr(_MODES[self.mode.currentData()][1]))

    def _show_parts(self) -> None:
        self.only_chosen.setVisible(self.mode.currentData() in OF_TRIPS)
        self.time.setVisible(self.mode.currentData() == "reach")
        self.tool.ring([at for _, at in self._sites])

    def _click(self, click: Click) -> None:
        if not self.isEnabled() or not self.layers:
            return
        mode, stops, homes = (
            self.mode.currentData(),
            *(self.layers[one]["features"] for one in ("stops", "homes")),
        )
        stop, here = click.nearest(stops), {"lon": click.lon, "lat": click.lat}
        if mode == "reach":
            self._point_at({**here, "minute": self._minute()}, click[:2])
        elif mode == "move" and self._sites:
            self._session.do("move", site=self._sites.pop()[0], **here)
            self._show_parts()
        elif mode == "look":
            home = click.nearest(homes, 3)
            if stop is not None and (
                home is None or click.apart(*stops[stop][0]) <= 2 * click.apart(*homes[home][0])
            ):
                self._point_at({"stop_id": stops[stop][1][0]}, stops[stop][0])
            elif home is not None:
                self._point_at({"home": home}, homes[home][0])
        elif stop is not None:
            self._take({"stop_id": stops[stop][1][0]}, stops[stop][0])
        elif mode in ("skip", "move"):
            self.hinted.emit(tr(_MODES[mode][1]))
        elif (drawn := click.nearest([one[::-1] for one in self._sites])) is not None:
            self._take(*self._sites[drawn])
        else:
            question = tr("Name of the new stop")
            ask_name(self, question, "", lambda name: self._take({"name": name, **here}, click[:2]))

    def _take(self, site: Answer, at: Any) -> None:
        if (mode := self.mode.currentData()) not in OF_TRIPS:
            self._sites += [(site, at)] * (not self._sites or self._sites[-1][0] != site)
            self.tool.trace([place for _, place in self._sites], ACCENT)
            self._show_parts()
        elif trips := self._trips(self.only_chosen.isChecked()):
            self._session.do(mode, trips=trips, site=site)
        else:
            self.hinted.emit(tr("Choose some trips in the timetable first."))

    def _finish(self) -> None:
        """A route whose name is not given stays as it is drawn."""
        sites = [site for site, _ in self._sites]

        def end(name: str = "") -> None:
            self.mode.setCurrentIndex(0)
            self._begin()
            if name:
                self._session.do("draw", sites=sites, name=name, day=self._session.day)
            else:
                self._session.refresh()

        if self.mode.currentData() == "draw" and sites[1:]:
            ask_name(self, tr("Name of the new route"), tr("New route"), end)
        else:
            end()

    def _point_at(self, point: Answer, at: Any) -> None:
        self.point = point
        self.tool.ring([at])
        self.pointed.emit(True)

    def _minute(self) -> int:
        return self.time.time().msecsSinceStartOfDay() // 60_000

    def _retime(self) -> None:
        if self.point and "minute" in self.point:
            self.point = {**self.point, "minute": self._minute()}
            self.pointed.emit(False)
