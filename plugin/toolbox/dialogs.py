"""Open an algorithm's dialog, and leave the rest of QGIS usable."""

from __future__ import annotations

from typing import Any

from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QDialog

# Qt keeps a dialog's window alive, but only Python's reference keeps its Run button working.
_dialogs: list[QDialog] = []


def show_dialog(algorithm: str, parameters: dict[str, Any]) -> None:
    import processing

    _dialogs[:] = [dialog for dialog in _dialogs if not sip.isdeleted(dialog)]
    _dialogs.append(processing.createAlgorithmDialog(algorithm, parameters))
    _dialogs[-1].show()
