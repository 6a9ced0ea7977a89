"""A widget for each kind of option. Each has `get`, `put` and the signal `changed`."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsDoubleSpinBox
from qgis.PyQt.QtCore import Qt, QTimer, pyqtSignal
from qgis.PyQt.QtWidgets import QCheckBox, QLineEdit, QMenu

from ...solver.base.i18n import tr
from ...solver.options.declare import Option
from .widgets import Combo, pop_up

_LARGEST = 1e9


class Number(QgsDoubleSpinBox):
    """Where a number may be unset, the step below its minimum stands for that."""

    changed = pyqtSignal()

    def __init__(self, option: Option) -> None:
        super().__init__()
        self._whole = option.kind == "int"
        self._scale = 100 if option.maximum == 1 and not self._whole else 1
        """A share is shown as a percentage."""
        self._optional = option.default is None or bool(option.depends_on)
        lowest, highest = (self._scale * end for end in (option.minimum or 0, option.maximum or _LARGEST))
        self.setDecimals(0 if self._whole else 6)
        self.setRange(math.ceil(lowest) - 1 if self._optional else lowest, highest)
        self.setShowClearButton(self._optional)
        self.call_unset(tr("Automatic"))
        if not self._optional and 0 < self._scale * option.default < 1:
            self.setSingleStep(self._scale * option.default / 10)
        self.setSuffix(" %" if self._scale > 1 else f" {tr(option.unit)}" if option.unit else "")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.valueChanged.connect(self.changed)

    def call_unset(self, text: str) -> None:
        if self._optional:
            self.setClearValue(self.minimum(), text)

    def focusInEvent(self, event: Any) -> None:
        """So that a number can be typed over the words that stand for none."""
        super().focusInEvent(event)
        QTimer.singleShot(0, self.selectAll)

    def textFromValue(self, number: float) -> str:
        return f"{number:f}".rstrip("0").rstrip(".").replace(".", self.locale().decimalPoint())

    def wheelEvent(self, event: Any) -> None:
        """Scrolling the panel must not alter the numbers that pass under the mouse."""
        if self.hasFocus():
            super().wheelEvent(event)
        else:
            event.ignore()

    def get(self) -> float | None:
        if self._optional and self.value() == self.minimum():
            return None
        return round(self.value()) if self._whole else round(self.value() / self._scale, 8)

    def put(self, number: float | None) -> None:
        self.setValue(self.minimum() if number is None else self._scale * number)


class Choice(Combo):
    changed = pyqtSignal()

    def __init__(self, option: Option) -> None:
        super().__init__()
        self._option = option
        self.offer(option.choices)
        self.currentIndexChanged.connect(self.changed)

    def offer(self, keys: Iterable[str]) -> None:
        self.clear()
        if self._option.default is None:
            self.addItem(tr("Automatic"), None)
        for key in keys:
            self.addItem(tr(self._option.choices[key]), key)

    def call_unset(self, text: str) -> None:
        self.setItemText(0, text)

    def get(self) -> str | None:
        return self.currentData() or None

    def put(self, key: str | None) -> None:
        self.setCurrentIndex(max(0, self.findData(key)))


class Field(Combo):
    """Its first entry leaves the choice to the solver, and shows what the solver would take."""

    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.addItem(tr("Automatic"), None)
        self.currentIndexChanged.connect(self.changed)

    def offer(self, names: Sequence[str], automatic: str) -> None:
        chosen = self.get()
        self.blockSignals(True)
        self.clear()
        self.addItem(automatic, None)
        for name in names:
            self.addItem(name, name)
        self.put(chosen)
        self.blockSignals(False)

    def get(self) -> str | None:
        return self.currentData() or None

    def put(self, name: str | None) -> None:
        if name and self.findData(name) < 0:
            self.addItem(name, name)
        self.setCurrentIndex(self.findData(name) if name else 0)


class Text(QLineEdit):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.textChanged.connect(self.changed)

    def get(self) -> str | None:
        return self.text().strip() or None

    def put(self, text: str | Sequence[str] | None) -> None:
        self.setText(text if isinstance(text, str) else ",".join(text or ()))


class ZoneList(Text):
    """Zone ids, which may be ticked by name once the zones are known. An option of one zone takes one."""

    def __init__(self, option: Option) -> None:
        super().__init__()
        self._option = option
        self._names: Mapping[str, str] = {}
        self.menu = QMenu(self)
        self.menu.setStyleSheet("QMenu {menu-scrollable: 1}")
        self.menu.triggered.connect(self._toggle)
        icon = QgsApplication.getThemeIcon("/mActionOpenTable.svg")
        self.picker = self.addAction(icon, QLineEdit.ActionPosition.TrailingPosition)
        self.picker.setToolTip(tr("Choose among the stops or zones of the last plan or sketch"))
        self.picker.triggered.connect(self._pop_up)
        self.offer({})

    def offer(self, names: Mapping[str, str]) -> None:
        self._names = names
        self.picker.setVisible(bool(names))

    def _ids(self) -> list[str]:
        given = self._option.read(self.text()) or ()
        return [given] if isinstance(given, str) else list(given)

    def _pop_up(self) -> None:
        self.menu.clear()
        for zone, name in self._names.items():
            entry = self.menu.addAction((zone if name == zone else f"{zone}  {name}").replace("&", "&&"))
            entry.setData(zone)
            entry.setCheckable(True)
            entry.setChecked(zone in self._ids())
        pop_up(self.menu, self)

    def _toggle(self, entry: Any) -> None:
        others = [zone for zone in self._ids() if zone != entry.data() and self._option.kind == "list"]
        self.put([*others, entry.data()] if entry.isChecked() else others)


class Switch(QCheckBox):
    changed = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.toggled.connect(self.changed)

    def get(self) -> bool:
        return self.isChecked()

    def put(self, on: bool | None) -> None:
        self.setChecked(bool(on))


def editor(option: Option) -> Any:
    """The widget of a plain option, at its default."""
    if option.kind in ("int", "float"):
        made: Any = Number(option)
    elif option.kind == "choice":
        made = Choice(option)
    else:
        made = {"field": Field, "bool": Switch}.get(option.kind, Text)()
    made.put(None if option.depends_on else option.default)
    return made
