"""busweb: plan a small town's buses. QGIS loads this folder as a plugin; the library is `busweb.solver`."""

from __future__ import annotations

from typing import Any

__version__ = "0.1.0"
__all__ = ["classFactory"]


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    from .plugin.plugin import BuswebPlugin

    return BuswebPlugin(iface)
