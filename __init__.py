"""busweb: plan a small town's buses. QGIS loads this folder as a plugin; the library is `busweb.solver`."""

from __future__ import annotations

import importlib
from typing import Any

__version__ = "0.1.0"
__all__ = ["classFactory"]


def classFactory(iface: Any) -> Any:
    """The entry point that QGIS calls."""
    # Loaded by name: the solver imports this package for its version, and must not depend on the plugin.
    return importlib.import_module(".plugin.plugin", __name__).BuswebPlugin(iface)
