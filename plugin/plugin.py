"""What QGIS loads: the provider and, on the desktop, the menu and the panel."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsApplication

from ..solver.base.i18n import set_language
from .provider import BuswebProvider
from .tasks import cancel_all


class BuswebPlugin:
    """`iface` is None under qgis_process, which calls `initProcessing` alone."""

    def __init__(self, iface: Any) -> None:
        set_language(QgsApplication.locale())
        self._iface = iface
        self._provider: BuswebProvider | None = None
        self._parts: list[Any] = []

    def initProcessing(self) -> None:
        if self._provider is None:
            self._provider = BuswebProvider()
            QgsApplication.processingRegistry().addProvider(self._provider)

    def initGui(self) -> None:
        from .menu import Menu
        from .panel import dock
        from .toolbox import period_editor

        self.initProcessing()
        self._parts = [period_editor.install(), dock.install(self._iface), Menu(self._iface)]

    def unload(self) -> None:
        cancel_all()
        while self._parts:
            self._parts.pop().unload()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider(self._provider)
            self._provider = None
