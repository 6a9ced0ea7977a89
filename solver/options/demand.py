"""The options of estimating demand."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .declare import Options, option
from .settings import MINUTES


@dataclass(frozen=True)
class Gravity(Options):
    """The gravity model: how many trips people make, and how far they go."""

    trips_per_person: float = option(
        0.05,
        "float",
        phrase("Trips per person"),
        phrase(
            "One-way trips a day to or from another zone for which a resident would consider the bus. "
            "The default is a placeholder for a rural town: 2 trips a day, of which 2.5% by bus."
        ),
        minimum=0.000001,
        maximum=100,
        advanced=True,
    )
    decay_min: float = option(
        20.0,
        "float",
        phrase("Decay time"),
        phrase(
            "In an estimate, a zone that is this much further away draws 37% as many trips. Places draw by "
            "their weight alone."
        ),
        unit=MINUTES,
        minimum=0.1,
        advanced=True,
    )


@dataclass(frozen=True)
class Counting(Options):
    """What the town has counted on today's buses."""

    yearly_riders: float | None = option(
        None,
        "float",
        phrase("Riders counted in a year"),
        phrase("All boardings of today's buses in a year. The demand is scaled so that they carry as many."),
        minimum=1,
    )
    counted_days: float | None = option(
        None,
        "float",
        phrase("Days that the counts cover"),
        phrase(
            "In working days. Unset, the table's dates, heading or title tell, and the timetable's calendar "
            "gives the working days of a month or a year."
        ),
        minimum=0.1,
        advanced=True,
    )
