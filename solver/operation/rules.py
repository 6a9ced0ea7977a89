"""The limits on a driver's day. They are data: those that come with busweb are in resources/."""

from __future__ import annotations

import math
from pathlib import Path
from typing import NamedTuple

from ..base.errors import InputError
from ..base.i18n import RESOURCES, listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.tables import read_table
from ..options.duties import RULES

_BUILT_IN = RESOURCES / "driving_rules.csv"


class DrivingRules(NamedTuple):
    """In minutes. The defaults are no limit at all."""

    spell_min: float = math.inf
    """The most driving before a rest."""
    rest_min: float = 0.0
    pause_min: float = 0.0
    """The shortest stand that counts towards a rest or a break."""
    last_pause_min: float = 0.0
    """The shortest that can complete a rest."""
    driving_min: float = math.inf
    duty_min: float = math.inf
    """From the first departure to the last arrival."""
    work_min: float = math.inf
    break_min: float = 0.0
    """A day with more than `work_min` of work needs this much in breaks."""
    long_work_min: float = math.inf
    long_break_min: float = 0.0


def rules_name(given: str | None, time_zone: str) -> str:
    """Unless it is given, by the time zone. Japan's are the strictest, and hold where no others do."""
    if time_zone in ("Europe/London", "GB"):
        return given or "gb"
    return given or ("eu" if time_zone.startswith("Europe/") else "jp")


def read_rules(name: str, monitor: Monitor = SILENT) -> DrivingRules:
    """Those that busweb has by that name, or else those in that file: a table of one row."""
    table = read_table(_BUILT_IN, DrivingRules._fields)
    table = table.keep([one == name.lower() for one in table.texts(0)])
    if not len(table.rows):
        if not Path(name).suffix:
            text = tr("{option} takes jp, gb, eu or a file, not {value}.", option=RULES.title, value=name)
            raise InputError(text)
        table = read_table(name, DrivingRules._fields, monitor)
    unknown = [one for one in table.header if one not in ("name", *DrivingRules._fields)]
    if unknown or list(table.header) == ["name"] or len(table.rows) != 1:
        raise InputError(
            tr(
                "{path} must have one row of limits in minutes, under any of these headings: {known}.",
                path=name,
                known=listed(DrivingRules._fields, 20),
            )
        )
    given = (key for key in table.header if key != "name")
    unset = DrivingRules._field_defaults
    return DrivingRules(**{key: float(table.numbers(table.column(key), unset[key])[0]) for key in given})
