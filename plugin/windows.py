"""What the plugin shows in QGIS's own window: it lives as long as Qt has it, and leaves with the plugin."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any, TypeVar

from qgis.core import Qgis
from qgis.gui import QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QApplication, QPushButton, QWidget

from .toolbox.algorithm import Algorithm

_Widget = TypeVar("_Widget", bound=QWidget)
_ALGORITHM_DIALOGS = ("QgsProcessingAlgorithmDialogBase", "QgsProcessingAlgorithmWidgetBase")
"""The second since QGIS 4.2."""

# A parent of QGIS's own keeps only a widget's Qt half. Python would collect the other, with its class and
# its slots, and the next click would do nothing or crash QGIS.
_held: list[QWidget] = []


def hold(widget: _Widget) -> _Widget:
    """For every widget whose parent is QGIS's and not the plugin's."""
    _held[:] = [*(one for one in _held if not sip.isdeleted(one)), widget]
    return widget


def close_all() -> None:
    """Before the plugin is unloaded: then nothing holds them. The toolbox's dialogs of its algorithms too."""
    for widget in QApplication.allWidgets():
        if any(map(widget.inherits, _ALGORITHM_DIALOGS)) and (
            widget in _held or isinstance(widget.algorithm(), Algorithm)
        ):
            _dismiss_algorithm(widget)
    for widget in _held:
        withdraw(widget)


def _dismiss_algorithm(dialog: Any) -> None:
    """When a cancelled run ends, QGIS shows its dialog again, and would crash on the deleted provider."""
    dialog.algorithm().setProvider(None)
    dialog.algorithmFinished.connect(dialog.deleteLater)
    dialog.cancelButton().click()
    dialog.close()


def withdraw(widget: QWidget) -> None:
    if sip.isdeleted(widget):
        return
    if isinstance(widget, QgsMessageBarItem):
        widget.dismiss()
    else:
        widget.close()


def show_dialog(algorithm: Any, parameters: dict[str, Any]) -> None:
    """Open the dialog of an algorithm, or of its id, and leave the rest of QGIS usable."""
    import processing

    hold(processing.createAlgorithmDialog(algorithm, parameters)).show()


def offer(
    bar: QgsMessageBar, text: str, caption: str, act: Callable[[], object], level: Qgis.MessageLevel
) -> QWidget:
    """A message that stays, with a button."""
    message, button = hold(bar.createMessage("busweb", text)), QPushButton(caption)
    button.clicked.connect(lambda: act())
    message.layout().addWidget(button)
    bar.pushWidget(message, level, 0)
    return message
