"""The panel's settings, runs, sketch and scenarios, as one entry of the QGIS project."""

from __future__ import annotations

import json
from collections.abc import Callable
from typing import Any

from qgis.core import QgsProject

from ...solver.base.errors import InputError
from ...solver.base.i18n import tr

FORMAT = 2
_ENTRY = ("busweb", "panel")
_PATHS = ("file", "folder")


class NewerFormat(InputError):
    """Settings that must not be overwritten by this release."""


def store(project: QgsProject, state: dict[str, Any]) -> None:
    """Paths are kept as the project keeps its layers', so that a project can move with its results."""
    text = json.dumps({"format": FORMAT, **state}, ensure_ascii=False)
    project.writeEntry(*_ENTRY, json.dumps(_with_paths(text, project.writePath), ensure_ascii=False))


def stored(project: QgsProject) -> dict[str, Any]:
    """Empty if the panel was never used in this project."""
    try:
        state = _with_paths(project.readEntry(*_ENTRY)[0] or "{}", project.readPath)
        newer = state.get("format", FORMAT) > FORMAT
    except (ValueError, TypeError, AttributeError) as error:
        raise damaged() from error
    if newer:
        raise NewerFormat(
            tr(
                "The panel's settings in this project are in format {format}, which needs a newer busweb. "
                "They are left as they are, and changes made here are not saved.",
                format=state["format"],
            )
        )
    return _migrated(state) if state else state


def _migrated(state: dict[str, Any]) -> dict[str, Any]:
    """Format 1 had no scenarios. Its sketch of a service stays, until the planner opens it as one."""
    return {**state, "scenarios": [], "scenario": 0, "limits": {}} if state.get("format", 1) < 2 else state


def damaged() -> InputError:
    return InputError(tr("The panel's settings in this project cannot be read. Choose the layers again."))


def _with_paths(text: str, convert: Callable[[str], str]) -> Any:
    def converted(entries: dict[str, Any]) -> dict[str, Any]:
        return {key: convert(value) if key in _PATHS else value for key, value in entries.items()}

    return json.loads(text, object_hook=converted)
