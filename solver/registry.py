"""Find the commands."""

from __future__ import annotations

import importlib
import pkgutil

from . import commands
from .options import Command


def all_commands() -> dict[str, Command]:
    """The `COMMAND` of each module in `commands`, by name."""
    modules = (
        importlib.import_module(f"{commands.__name__}.{found.name}")
        for found in pkgutil.iter_modules(commands.__path__)
    )
    return {module.COMMAND.name: module.COMMAND for module in modules if hasattr(module, "COMMAND")}
