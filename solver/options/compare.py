"""The options of a comparison of services. A report shares those that its plan does not settle."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import NamedTuple

from ..base.i18n import phrase
from .clock import read_time
from .declare import Option, Options, like, option
from .duties import RULES
from .settings import SETTINGS, Settings, currency_code

_USUAL_FARE_YEN = 200.0
"""The default of MLIT's LINKS Mobilys."""
DATE = Option(
    "date",
    "text",
    phrase("Date"),
    phrase(
        "A date such as 2027-04-01. It chooses the feed's edition, and the day that the figures are for. "
        "Unset, they are for the commonest working week of the latest edition."
    ),
    advanced=True,
)
_OF_A_PLAN = ("walk_m", "walk_m_per_min", "cost_km", "cost_hour", "currency")


@dataclass(frozen=True)
class Yardsticks(Options):
    """What counts as a usable journey, and what a year and a rider bring in."""

    fare: float | None = option(
        None,
        "float",
        phrase("Fare"),
        phrase(
            "What a rider pays on average, passes and concessions included. Unset, it is 200 where prices "
            "are in yen; in another currency, fares and subsidy are then left out."
        ),
        minimum=0,
    )
    outings: str | None = option(
        None,
        "file",
        phrase("Outings"),
        phrase(
            "A table of when people want to be at a place and to leave it: name, arrive_from, arrive_to, "
            "leave_from, leave_to and weight. Unset, eight from the early train to the evening."
        ),
        advanced=True,
    )
    others: tuple[str, ...] | None = option(
        None,
        "files",
        phrase("Other operators' feeds"),
        phrase("Further GTFS feeds, of buses or trains, which residents ride too. They are never changed."),
        advanced=True,
    )
    days_a_year: int | None = option(
        None,
        "int",
        phrase("Working days a year"),
        phrase(
            "A year is this many mean working days. Unset, it is all the dates of the timetable's calendar."
        ),
        minimum=1,
        maximum=366,
        advanced=True,
    )
    there_by: str = option(
        "09:00",
        "text",
        phrase("Be there by"),
        phrase("The hour at which people want to be at a place in the morning. No stay begins before it."),
        advanced=True,
    )
    lunch_by: str = option(
        "13:00", "text", phrase("Home for lunch by"), phrase("The end of a morning's outing."), advanced=True
    )
    evening_by: str = option(
        "18:00", "text", phrase("Home in the evening by"), phrase("The end of a day's outing."), advanced=True
    )
    stay_min: float = option(
        90.0,
        "float",
        phrase("Stay at a place"),
        phrase("The least time between arriving and leaving again."),
        unit=phrase("min"),
        minimum=0,
        advanced=True,
    )
    longest_min: float = option(
        90.0,
        "float",
        phrase("Longest journey"),
        phrase("The most walking, waiting and riding that people accept, one way."),
        unit=phrase("min"),
        minimum=1,
        advanced=True,
    )
    change_min: float = option(
        2.0,
        "float",
        phrase("Time to change buses"),
        phrase("The least time from one bus to the next, if the walk between them takes no longer."),
        unit=phrase("min"),
        minimum=0.1,
        advanced=True,
    )
    change_m: float = option(
        150.0,
        "float",
        phrase("Walk to change buses"),
        phrase("The furthest that people walk from one stop to another."),
        unit=phrase("m"),
        minimum=0,
        maximum=2000,
        advanced=True,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        _ = self.times_min

    @property
    def times_min(self) -> tuple[int, ...]:
        """`there_by`, `lunch_by` and `evening_by`."""
        keys = ("there_by", "lunch_by", "evening_by")
        return tuple(read_time(getattr(self, key), self.title(key)) for key in keys)


@dataclass(frozen=True)
class CompareOptions(Yardsticks):
    """How services are compared. Walks and prices that are unset are the plan's, if one is compared."""

    walk_m: float | None = like(
        SETTINGS["walk_m"],
        default=None,
        help=phrase(
            "The furthest that people walk to a stop, in a straight line. Unset, the plan's, or 500."
        ),
    )
    walk_m_per_min: float | None = like(
        SETTINGS["walk_m_per_min"], default=None, help=phrase("Unset, the plan's, or 60.")
    )
    cost_km: float | None = option(
        None,
        "float",
        phrase("Price per km"),
        phrase("Unset, the plan's, or 520.9 yen with the driver, as in MLIT's LINKS Mobilys."),
        minimum=0,
    )
    cost_hour: float | None = option(
        None, "float", phrase("Price per vehicle-hour"), phrase("Unset, the plan's, or 0."), minimum=0
    )
    currency: str | None = option(
        None,
        "text",
        phrase("Currency"),
        phrase("Unset, the plan's, or JPY. In another currency there is no cost until you give a price."),
    )
    date: str | None = like(DATE, advanced=True)
    rules: str | None = like(RULES, advanced=True)
    names: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Names of the services"),
        phrase("What the pages call them, comma-separated. Unset, the names of their files."),
        advanced=True,
    )
    riders_before: float | None = option(
        None,
        "float",
        phrase("Riders a year, before"),
        phrase("For fares and subsidy. Unset, a plan has its modelled riders, and a feed has none."),
        minimum=0,
    )
    riders_after: float | None = option(
        None,
        "float",
        phrase("Riders a year, after"),
        phrase("The same for the second service."),
        minimum=0,
    )

    def terms(self, of_plan: Settings | None) -> Terms:
        plans = of_plan or Settings()
        given = {key: value for key, value in self.given.items() if key in _OF_A_PLAN}
        if self.currency and currency_code(self.currency) != currency_code(plans.currency):
            given = {"cost_km": None, "cost_hour": None, **given}
        return Terms(self, replace(plans, **given).filled())


class Terms(NamedTuple):
    """All that a comparison assumes. Of the `settings`, it reads the walks and the prices."""

    yardsticks: Yardsticks
    settings: Settings

    @property
    def fare(self) -> float | None:
        """None where no fare was given, and there is no usual one in the currency."""
        fare = self.yardsticks.fare
        return _USUAL_FARE_YEN if fare is None and self.settings.in_yen else fare
