"""A plan's headline figures, each with its change from today."""

from __future__ import annotations

import html

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QGridLayout, QSizePolicy, QWidget

from ...solver.base.i18n import tr
from ...solver.options.models import COST, COVERAGE, MODELS, Figure
from .scores import Scores, number, shown
from .widgets import ALERT, GOOD, column, label, tip


class Tile(QFrame):
    def __init__(self, narrow: bool = False) -> None:
        """A `narrow` one has its change under its value."""
        super().__init__()
        self._between, self._scale = ("<br>", 1.1) if narrow else (" ", 1.3)
        self.setObjectName("tile")
        self.setStyleSheet("#tile {background: #140072b2; border-radius: 3px}")
        self.value = self.change = ""
        self._figure, self.caption = label(), label(muted=True, scale=0.88)
        self._figure.setTextFormat(Qt.TextFormat.RichText)
        layout = column(*(self._figure, self.caption)[:: -1 if narrow else 1], None)
        for part in (self._figure, self.caption):
            part.setWordWrap(not narrow)
            part.setAlignment(Qt.AlignmentFlag.AlignTop)
        layout.setContentsMargins(5 if narrow else 7, 2, 0 if narrow else 4, 2)
        layout.setSpacing(0)
        self.setLayout(layout)

    def fill(self, value: str, caption: str, change: str = "", colour: str = "", about: str = "") -> None:
        self.value, self.change, size = value, change, self.font().pointSizeF()
        small = f"font-size: {0.88 * size:.1f}pt; white-space: nowrap;" + (colour and f"color: {colour}")
        figure = f'<b style="font-size: {self._scale * size:.1f}pt">{value}</b>'
        beside = f'<span style="{small}">{html.escape(change)}</span>'
        self._figure.setText(figure + self._between + beside)
        self.caption.setText(caption)
        self.setToolTip(about and tip(about))


class Tiles(QWidget):
    """The people who have a bus come first, and then the model's other figures."""

    def __init__(self) -> None:
        super().__init__()
        self._all = [Tile() for _ in range(1 + max(len(model.figures) for model in MODELS.values()))]
        self.shown: list[Tile] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(4)
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Maximum)

    def show_scores(self, scores: Scores) -> None:
        others = [figure for figure in scores.model.figures if figure != COVERAGE]
        if len(self.shown) != 1 + len(others):
            self._arrange(1 + len(others))
        _show_people(self.shown[0], scores)
        for tile, figure in zip(self.shown[1:], others):
            _show_figure(tile, figure, scores)

    def _arrange(self, count: int) -> None:
        """In two columns; of an odd number, the first has a row to itself."""
        for tile in self.shown:
            self._grid.removeWidget(tile)
            tile.hide()
        self.shown, odd = self._all[:count], count % 2
        for place, tile in enumerate(self.shown):
            wide = odd and not place
            self._grid.addWidget(tile, *divmod(place + (odd and not wide), 2), 1, 1 + wide)
            tile.show()


def _show_people(tile: Tile, scores: Scores) -> None:
    if COVERAGE in scores.model.figures:
        now, today = scores.figures[COVERAGE.key] or 0, (scores.today or {}).get(COVERAGE.key)
        people = {"some": number(scores.population_served), "all": number(scores.population)}
        caption = tr("Residents near a stop: {some} of {all}", **people)
        change = "" if today is None else tr("today {value}", value=shown(COVERAGE, today))
        colour = "" if today is None else _colour(COVERAGE, now - today, 0.001)
        tile.fill(shown(COVERAGE, now), caption if scores.population else tr(COVERAGE.label), change, colour)
    elif scores.population and scores.population_served is not None:
        percent = int(100 * scores.population_served / scores.population + 1e-9)
        cut_off = scores.population_cut_off
        change = tr("{people} cut off", people=number(cut_off)) if cut_off else ""
        tile.fill(
            number(scores.population_served), tr("People served, {percent}%", percent=percent), change, ALERT
        )
    else:
        tile.fill(number(scores.zones_served), tr("Zones served, of {count}", count=scores.zones))


def _show_figure(tile: Tile, figure: Figure, scores: Scores) -> None:
    now, today = scores.figures[figure.key], (scores.today or {}).get(figure.key)
    notes, change, colour = [], "", ""
    if now is not None and today:
        gain = now / today - 1
        change = tr("{change:+.0%} on today", change=gain) if abs(gain) >= 0.005 else tr("as today")
        colour = _colour(figure, gain, 0.005)
        notes.append(tr("Today: {value}.", value=shown(figure, today)))
    if figure == COST:
        notes.append(
            tr('Set your own prices under "{section}".', section=tr("More limits, costs and search"))
        )
    tile.fill(shown(figure, now), scores.heading(figure), change, colour, " ".join(notes))


def _colour(figure: Figure, change: float, least: float) -> str:
    return "" if abs(change) < least else GOOD if (change > 0) == figure.maximises else ALERT
