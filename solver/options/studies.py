"""The options of the studies."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from .declare import Option, Options, like, option
from .settings import SECONDS, SETTINGS

SCHEDULER = Option(
    "scheduler",
    "text",
    phrase("Dask scheduler"),
    phrase(
        "The address of a Dask cluster's scheduler, such as tcp://HOST:8786. Unset, this computer's cores "
        "are used."
    ),
    advanced=True,
)


EFFORT = Option(
    "effort",
    "choice",
    phrase("Effort of each search"),
    phrase(
        "A brisk search does a fixed amount of work, about a second for 25 zones, and so gives the same "
        "plan on any computer. A thorough one goes on towards a proof until the time limit."
    ),
    default="thorough",
    choices={"brisk": phrase("Brisk"), "thorough": phrase("Thorough")},
)


@dataclass(frozen=True)
class Period(Options):
    """One state of the town. What is unset is as in the study, not as in the period before."""

    name: str = option(None, "text", phrase("Name"), phrase("Such as a year."), required=True)
    vehicles: int | None = option(
        None, "int", phrase("Vehicles"), phrase("The fleet in this period."), minimum=1, maximum=1000
    )
    max_changes: int | None = option(
        None,
        "int",
        phrase("Most routes changed"),
        phrase("At most this many routes differ from those of the period before."),
        minimum=0,
    )
    closed: str | None = option(
        None, "file", phrase("Closures"), phrase("Points, lines or polygons that close roads in this period.")
    )
    population: str | None = option(
        None,
        "file",
        phrase("Population table"),
        phrase("People by zone or small area, such as a published projection. It scales the demand."),
    )
    population_field: str | None = option(
        None,
        "field",
        phrase("Population column"),
        phrase("That table's column for this period. Unset, it is the one with the period's name."),
    )
    demand: str | None = option(
        None, "file", phrase("OD table"), phrase("This period's own trips, which population does not scale.")
    )
    demand_factor: float | None = option(
        None,
        "float",
        phrase("Demand factor"),
        phrase("Multiplies every trip: 0.8 is a fifth fewer."),
        minimum=0.001,
        maximum=1000,
    )
    roads: str | None = option(
        None, "file", phrase("Roads"), phrase("This period's whole road network, in place of the web's.")
    )
    closed_links: tuple[tuple[str, str], ...] | None = option(
        None,
        "links",
        phrase("Closed links"),
        phrase("Links that are lost, each as two zone ids: 03:07,07:12."),
    )
    assumption: str | None = option(
        None, "text", phrase("Assumption"), phrase("What is assumed, not known. The results repeat it.")
    )


@dataclass(frozen=True)
class Stress(Options):
    """Which tests to make, and how hard to search in each."""

    hazard_name: str | None = option(
        None,
        "field",
        phrase("Hazard name field"),
        phrase("Polygons with the same value in this field fail together, under that name."),
    )
    hazards_together: bool = option(
        False,
        "bool",
        phrase("All hazard areas fail together"),
        phrase("Take the whole layer as one event, as with the many polygons of a flood map."),
    )
    link_losses: bool = option(
        True,
        "bool",
        phrase("Test the loss of each link"),
        phrase("Score the plan without each link in turn, and make a stand-by plan for it."),
    )
    max_changes: int | None = option(
        None,
        "int",
        phrase("Most routes changed in a stand-by plan"),
        phrase("Routes that are cut always change. Unset, any route may."),
        minimum=0,
    )
    draws: int = option(
        100,
        "int",
        phrase("Draws"),
        phrase("How many times demand and link times are drawn. 0 leaves this test out."),
        minimum=0,
        maximum=100_000,
    )
    demand_spread: float = option(
        0.3,
        "float",
        phrase("Spread of demand"),
        phrase("The standard deviation of the trips between two zones, as a share of them: 0.3 is 30%."),
        minimum=0,
        maximum=3,
    )
    time_spread: float = option(
        0.15,
        "float",
        phrase("Spread of link times"),
        phrase("The standard deviation of a link's time, as a share of it: 0.15 is 15%."),
        minimum=0,
        maximum=3,
    )
    alternatives: int = option(
        3,
        "int",
        phrase("Near-best plans"),
        phrase("At most this many plans are offered that are nearly as good and use other links."),
        minimum=0,
        maximum=20,
    )
    margin: float = option(
        0.1,
        "float",
        phrase("Margin of a near-best plan"),
        phrase("How much worse its objective may be, as a share of the plan's: 0.1 is 10%."),
        minimum=0,
        maximum=1,
        advanced=True,
    )
    effort: str = like(EFFORT, default="brisk")
    seed: int = like(SETTINGS["seed"], help=phrase("The same seed gives the same draws."))
    time_limit_s: float = option(
        60.0,
        "float",
        phrase("Time limit of each search"),
        phrase("There is one search for each draw, and for each link that the plan uses."),
        flag="--time-limit",
        unit=SECONDS,
        minimum=0.01,
    )
    threads: int | None = like(SETTINGS["threads"])


@dataclass(frozen=True)
class Fleets(Options):
    """The fleets to plan for."""

    from_vehicles: int = option(
        3,
        "int",
        phrase("Smallest fleet"),
        phrase("The number of vehicles that the sweep starts from."),
        flag="--from",
        minimum=1,
        maximum=1000,
    )
    to_vehicles: int = option(
        8,
        "int",
        phrase("Largest fleet"),
        phrase("The number of vehicles that the sweep ends at."),
        flag="--to",
        minimum=1,
        maximum=1000,
    )
    front_points: int = option(
        6,
        "int",
        phrase("Points on the front"),
        phrase(
            "How many budgets of route time to try for the fleet set under Vehicles. 0 leaves the front out."
        ),
        minimum=0,
        maximum=100,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.from_vehicles > self.to_vehicles:
            raise InputError(
                tr(
                    "{low} is {least:g}, which is more than {high}, {most:g}. Change one of them.",
                    low=self.title("from_vehicles"),
                    least=self.from_vehicles,
                    high=self.title("to_vehicles"),
                    most=self.to_vehicles,
                )
            )


STUDY = Option(
    "study",
    "file",
    phrase("Study file"),
    phrase("A study.toml, or the saved-study.toml of an earlier run. Options that you set replace its own."),
)
WEB = Option("web", "file", phrase("Spider web"), phrase("The town's web, where no study file gives it."))
DEMAND = Option(
    "demand",
    "file",
    phrase("Demand"),
    phrase(
        "Trips a day for the periods that have no table of their own. Unset, they are estimated from "
        "population."
    ),
)
PERIODS = Option(
    "periods",
    "file",
    phrase("Periods"),
    phrase(
        "A table with one row for each period, in order. What a row leaves empty is as in the town today."
    ),
)
