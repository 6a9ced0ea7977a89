"""The Processing provider: every algorithm in `algorithms/`."""

from __future__ import annotations

import importlib
import pkgutil

from qgis.core import QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .. import __version__
from . import algorithms
from .toolbox.algorithm import Algorithm, icon


class BuswebProvider(QgsProcessingProvider):
    def loadAlgorithms(self) -> None:
        for found in pkgutil.iter_modules(algorithms.__path__):
            module = importlib.import_module(f"{algorithms.__name__}.{found.name}")
            for member in vars(module).values():
                is_algorithm = isinstance(member, type) and issubclass(member, Algorithm)
                if is_algorithm and member.__module__ == module.__name__ and "ID" in vars(member):
                    self.addAlgorithm(member())

    def id(self) -> str:
        return "busweb"

    def name(self) -> str:
        return "busweb"

    def versionInfo(self) -> str:
        return __version__

    def icon(self) -> QIcon:
        return icon()
