"""Find the commands."""

from __future__ import annotations

import importlib
import pkgutil
from pathlib import Path

from ..options.declare import Command


def all_commands() -> dict[str, Command]:
    """The `COMMAND` of each module in this folder, by name."""
    modules = (
        importlib.import_module(f".{found.name}", __package__)
        for found in pkgutil.iter_modules([str(Path(__file__).parent)])
    )
    return {module.COMMAND.name: module.COMMAND for module in modules if hasattr(module, "COMMAND")}
