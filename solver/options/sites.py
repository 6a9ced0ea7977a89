"""The options of reading residents and of choosing new stops."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .declare import Options, option
from .web import METRES


@dataclass(frozen=True)
class SiteOptions(Options):
    """Who counts as a resident, and how new stops are chosen."""

    choose_stops: bool = option(
        False,
        "bool",
        phrase("Choose new stops"),
        phrase("Add a stop at each place, and as few as bring most residents within a walk of one."),
    )
    stop_reach_m: float = option(
        500.0,
        "float",
        phrase("Walk to a new stop"),
        phrase("New stops are chosen so that people live within this distance of one, in a straight line."),
        flag="--stop-reach",
        unit=METRES,
        minimum=100,
        maximum=1500,
        advanced=True,
    )
    max_new_stops: int | None = option(
        None,
        "int",
        phrase("Most new stops for residents"),
        phrase("Those at places and where buses turn are extra. Unset, as many as are of use, up to 2,000."),
        minimum=1,
        advanced=True,
    )
    residents_field: str | None = option(
        None,
        "text",
        phrase("Column that counts the residents"),
        phrase("Such as that of people over 65. Unset, a well-known one such as population is used."),
        advanced=True,
    )
