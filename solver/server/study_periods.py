"""Give the plugin's editor the periods of a study file, since QGIS's Python may not read TOML."""

from __future__ import annotations

from dataclasses import astuple
from typing import Any

from ..base.monitor import Monitor
from ..studies.study_file import read_study


def study_periods(values: dict[str, Any], _monitor: Monitor) -> dict[str, Any]:
    """For the file under `study`: each of its `periods` as the cells that a user would type."""
    return {"periods": [list(map(_typed, astuple(one))) for one in read_study(values["study"]).periods]}


def _typed(value: Any) -> str:
    if isinstance(value, tuple):
        return ",".join(map(":".join, value))
    return "" if value is None else str(value)
