"""The options of a revision of today's timetable."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from .declare import Option, Options, option
from .settings import KM, MINUTES, SECONDS

USUAL_CHANGES = 10
_COUNT = Option("max_changes", "int", phrase("Most trips changed"), "", minimum=0)


@dataclass(frozen=True)
class Revising(Options):
    """What may change, to what end, and within what means."""

    allow: str = option(
        "runs",
        "choice",
        phrase("What may change"),
        phrase("Each allows all that the one before it does."),
        choices={
            "times": phrase("Move trips"),
            "runs": phrase("Move, add and drop trips"),
            "routes": phrase("Also divert, extend and shorten routes"),
        },
    )
    max_changes: str | None = option(
        None,
        "text",
        phrase("Most trips changed"),
        phrase(
            "A number, or all. A through run counts once, and so does a trip that takes the place of "
            "another. Unset, 10, or as many as a smaller budget needs."
        ),
    )
    aim: str = option(
        "ease",
        "choice",
        phrase("What to seek"),
        phrase("Either way nobody may be worse off, unless a smaller budget leaves no choice."),
        choices={"ease": phrase("Easier journeys"), "hours": phrase("Fewer hours")},
    )
    hours: float | None = option(
        None,
        "float",
        phrase("Vehicle-hours a day"),
        phrase("The most on a mean working day, with empty running. Unset, today's."),
        minimum=0.1,
    )
    km: float | None = option(
        None,
        "float",
        phrase("Vehicle-km a day"),
        phrase(
            "The most on a mean working day, with empty running. Unset, today's, or more with more hours."
        ),
        unit=KM,
        minimum=0.1,
        advanced=True,
    )
    vehicles: int | None = option(
        None,
        "int",
        phrase("Vehicles"),
        phrase("The most on any day. Unset, what today's timetable needs."),
        minimum=1,
        maximum=1000,
    )
    drivers: int | None = option(
        None,
        "int",
        phrase("Drivers"),
        phrase("The most on any day. Unset, what today's timetable needs."),
        minimum=1,
        maximum=1000,
    )
    lock: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Routes and trips that stay"),
        phrase(
            "Their ids or names, comma-separated. Trips that run on school days only, or whose route is "
            "named for a school, stay too, unless the list has the word none."
        ),
    )
    start_date: str | None = option(
        None,
        "text",
        phrase("First day of service"),
        phrase("A date such as 2027-04-01, from which the feed is valid. Unset, it keeps today's dates."),
    )
    end_date: str | None = option(
        None,
        "text",
        phrase("Last day of service"),
        phrase("A date such as 2028-03-31. Unset, that of today's feed, or else after a year."),
        advanced=True,
    )
    layover_min: int = option(
        3,
        "int",
        phrase("Layover"),
        phrase("The least time that a vehicle stands after a trip that is changed."),
        unit=MINUTES,
        minimum=0,
        maximum=120,
        advanced=True,
    )
    seed: int = option(
        0,
        "int",
        phrase("Seed"),
        phrase("The same seed gives the same result."),
        minimum=0,
        maximum=2**31 - 1,
        advanced=True,
    )
    time_limit_s: float = option(
        60.0,
        "float",
        phrase("Time limit"),
        phrase("A longer limit makes the search more thorough."),
        flag="--time-limit",
        unit=SECONDS,
        minimum=0.1,
    )
    threads: int | None = option(
        None, "int", phrase("Threads"), phrase("Unset, one for each core."), minimum=1, advanced=True
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        _ = self.most_changes

    @property
    def most_changes(self) -> int | None:
        """None for all."""
        if self.max_changes is None:
            return USUAL_CHANGES
        if self.max_changes.strip().lower() in ("all", tr("all")):
            return None
        try:
            return int(_COUNT.read(self.max_changes))
        except (InputError, TypeError):
            names = {"option": self.title("max_changes"), "value": self.max_changes}
            raise InputError(
                tr("{option} takes a whole number or the word all, not {value}.", **names)
            ) from None
