"""The small parts that the panel's pages are made of. Users' text is always shown as plain text."""

from __future__ import annotations

import html
from collections.abc import Callable
from pathlib import Path
from typing import Any

from qgis.core import QgsApplication
from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import QRect, Qt, QUrl
from qgis.PyQt.QtGui import QDesktopServices, QPalette
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFrame,
    QGridLayout,
    QHBoxLayout,
    QInputDialog,
    QLabel,
    QLayout,
    QMenu,
    QMessageBox,
    QPushButton,
    QScrollArea,
    QSizePolicy,
    QStyle,
    QStyleOptionComboBox,
    QStylePainter,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...solver.base.i18n import tr

ACCENT, ALERT, CAUTION, GOOD = "#0072b2", "#c5362c", "#e69f00", "#00805d"


class Combo(QComboBox):
    """Shrinks with the dock, and lets the wheel scroll the page."""

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def wheelEvent(self, event: Any) -> None:
        event.ignore()

    def showPopup(self) -> None:
        self.view().setMinimumWidth(self.view().sizeHintForColumn(0) + 30)
        super().showPopup()

    def paintEvent(self, _event: Any) -> None:
        paint_shortened(self)


def paint_shortened(combo: QComboBox) -> None:
    """Qt would cut a long entry off in mid-letter."""
    painter, look = QStylePainter(combo), QStyleOptionComboBox()
    combo.initStyleOption(look)
    control, part = QStyle.ComplexControl.CC_ComboBox, QStyle.SubControl.SC_ComboBoxEditField
    room = combo.style().subControlRect(control, look, part, combo).width() - 2
    room -= 0 if look.currentIcon.isNull() else look.iconSize.width() + 4
    look.currentText = combo.fontMetrics().elidedText(look.currentText, Qt.TextElideMode.ElideRight, room)
    painter.drawComplexControl(control, look)
    painter.drawControl(QStyle.ControlElement.CE_ComboBoxLabel, look)


class Notice(QLabel):
    """A tinted box of text, which is hidden while it has none. A click shows what its `lines` cannot."""

    def __init__(self, lines: int = 4) -> None:
        super().__init__()
        _plain(self)
        self._lines, self._whole = lines, ""
        self.hide()

    def say(self, text: str, colour: str = ACCENT) -> None:
        tint = f"#24{colour[1:]}"
        look = f"Notice {{background: {tint}; border-left: 3px solid {colour}; padding: 3px 5px}}"
        if look != self.styleSheet():
            self.setStyleSheet(look)
        self._whole = text
        self._fit()
        self.setVisible(bool(text))

    def text(self) -> str:
        return self._whole

    def resizeEvent(self, _event: Any) -> None:
        self._fit()

    def mouseReleaseEvent(self, event: Any) -> None:
        if super().text() == self._whole:
            super().mouseReleaseEvent(event)
            return
        box = QMessageBox(QMessageBox.Icon.NoIcon, "busweb", self._whole.replace("\n", "\n\n"), parent=self)
        box.setTextFormat(Qt.TextFormat.PlainText)
        box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        box.open()

    def _fit(self) -> None:
        most = wrapped_height(self, "\n".join([tr("… (more)")] * self._lines), 1000) + 4
        text, length = self._whole, min(len(self._whole), 200 * self._lines)
        while length and wrapped_height(self, text, max(self.width() - 24, 150)) > most:
            length = min(length - 1, int(0.96 * length))
            text = self._whole[:length].rstrip() + tr("… (more)")
        cut, flags = text != self._whole, Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.NoTextInteraction if cut else flags.TextSelectableByMouse)
        self.setCursor(Qt.CursorShape.PointingHandCursor if cut else Qt.CursorShape.ArrowCursor)
        self.setText(text)


class Rows(QGridLayout):
    """Labels beside their editors, in columns that line up from one section to the next."""

    def __init__(self, label_share: int = 5) -> None:
        super().__init__()
        self.setContentsMargins(0, 0, 0, 0)
        self.setVerticalSpacing(4)
        self.setColumnStretch(0, label_share)
        self.setColumnStretch(1, 6)

    def add(self, caption: QLabel, editor: QWidget) -> None:
        line = self.rowCount()
        for place, widget in enumerate((caption, editor)):
            self.addWidget(widget, line, place)


def captioned(title: str, help_text: str, editor: QWidget, indented: bool = False) -> QLabel:
    """The label of an editor in `Rows`."""
    caption = label(title, muted=indented)
    caption.setIndent(10 if indented else 0)
    caption.setBuddy(editor)
    editor.setAccessibleName(title)
    editor.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    for widget in (caption, editor):
        widget.setToolTip(tip(help_text))
    return caption


def folded(title: str, content: QWidget) -> QgsCollapsibleGroupBoxBasic:
    box = QgsCollapsibleGroupBoxBasic(title)
    box.setLayout(column(content, margin=4))
    box.setCollapsed(True)
    return box


def label(text: str = "", *, muted: bool = False, bold: bool = False, scale: float = 1.0) -> QLabel:
    made = _plain(QLabel(text))
    if bold or scale != 1:
        font = made.font()
        font.setBold(bold)
        font.setPointSizeF(font.pointSizeF() * scale)
        made.setFont(font)
    if muted:
        palette = made.palette()
        colour = palette.color(QPalette.ColorRole.WindowText)
        colour.setAlpha(175)
        palette.setColor(QPalette.ColorRole.WindowText, colour)
        made.setPalette(palette)
    return made


def wrapped_height(table: QWidget, text: str, width: int) -> int:
    """Of a row whose text has this much room."""
    needed = table.fontMetrics().boundingRect(QRect(0, 0, width, 0), Qt.TextFlag.TextWordWrap, text)
    return needed.height() + 5


def tip(text: str) -> str:
    """A tooltip that wraps, and in which markup is only text."""
    return f"<p>{html.escape(text)}</p>"


def button(text: str, act: Callable[[], object], icon: str = "") -> QPushButton:
    made = QPushButton(text)
    if icon:
        made.setIcon(QgsApplication.getThemeIcon(icon))
    made.clicked.connect(lambda: act())
    return made


def main_button(text: str, act: Callable[[], object]) -> QPushButton:
    made = button(text, act)
    made.setStyleSheet(
        f"QPushButton {{background: {ACCENT}; color: white; font-weight: bold; border: 1px solid {ACCENT};"
        " border-radius: 3px; padding: 6px 14px}"
        "QPushButton:hover, QPushButton:focus {background: #005c91}"
        "QPushButton:disabled {background: #93a5b1; border-color: #93a5b1}"
    )
    return made


def tool_button(help_text: str, act: Callable[[], object], icon: str) -> QToolButton:
    made = QToolButton()
    made.setIcon(QgsApplication.getThemeIcon(icon))
    made.setToolTip(help_text)
    made.setAccessibleName(help_text)
    made.setAutoRaise(True)
    made.clicked.connect(lambda: act())
    return made


def pop_up(menu: QMenu, under: QWidget) -> None:
    menu.popup(under.mapToGlobal(under.rect().bottomLeft()))


def ask_name(parent: QWidget, question: str, name: str, take: Callable[[str], object]) -> None:
    """Without waiting for the answer. `take` is not called if there is none."""
    dialog = QInputDialog(parent)
    dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    dialog.setWindowTitle("busweb")
    dialog.setLabelText(question)
    dialog.setTextValue(name)
    dialog.textValueSelected.connect(lambda text: text.strip() and take(" ".join(text.split())))
    dialog.open()


def row(*parts: QWidget | QLayout | None) -> QHBoxLayout:
    """None is a stretch."""
    return _filled(QHBoxLayout(), parts, 0, 4)


def column(*parts: QWidget | QLayout | None, margin: int = 0) -> QVBoxLayout:
    return _filled(QVBoxLayout(), parts, margin, 6)


def holder(layout: QLayout) -> QWidget:
    made = QWidget()
    made.setLayout(layout)
    return made


def scrolling(layout: QLayout) -> QScrollArea:
    area = QScrollArea()
    area.setFrameShape(QFrame.Shape.NoFrame)
    area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    area.setWidgetResizable(True)
    area.setWidget(holder(layout))
    area.widget().setAutoFillBackground(False)
    area.viewport().setAutoFillBackground(False)
    return area


def open_outside(path: Path) -> None:
    """In the system's file manager or viewer."""
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


def _plain(made: QLabel) -> QLabel:
    made.setTextFormat(Qt.TextFormat.PlainText)
    made.setWordWrap(True)
    policy = made.sizePolicy()
    policy.setHorizontalPolicy(QSizePolicy.Policy.Ignored)
    made.setSizePolicy(policy)
    return made


def _filled(layout: Any, parts: tuple[QWidget | QLayout | None, ...], margin: int, spacing: int) -> Any:
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(spacing)
    for part in parts:
        if part is None:
            layout.addStretch(1)
        elif isinstance(part, QLayout):
            layout.addLayout(part)
        else:
            layout.addWidget(part)
    return layout
