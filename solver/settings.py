"""The settings of a plan, each with its unit, default, range and help."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from .errors import InputError
from .i18n import listed, phrase, tr
from .options import BY_MODEL, Options, option

OBJECTIVES = {"direct": ("efficiency", "riders"), "transfers": ("trip-time", "route-time")}
MODEL_DEFAULTS: dict[str, dict[str, Any]] = {
    "direct": {"objective": "efficiency", "min_km": 5.0, "max_km": 30.0},
    "transfers": {"objective": "trip-time", "min_km": None, "max_km": None},
}
OBJECTIVE_NAMES = {
    "efficiency": phrase("Vehicle-minutes per rider"),
    "riders": phrase("Riders a day"),
    "trip-time": phrase("Mean trip, min"),
    "route-time": phrase("Total route time, min"),
}
KM, MINUTES, SECONDS = phrase("km"), phrase("min"), phrase("s")


@dataclass(frozen=True)
class Settings(Options):
    """What to plan for, within which limits, and how hard to search. None means no limit."""

    model: str = option(
        "direct",
        "choice",
        phrase("Model"),
        phrase("Whether passengers ride one bus only, as in villages, or change buses, as in towns."),
        choices={
            "direct": phrase("Direct: nobody changes buses"),
            "transfers": phrase("Transfers: people change buses"),
        },
    )
    objective: str = option(
        BY_MODEL,
        "choice",
        phrase("Objective"),
        phrase(
            "What the plan is best at. Unset, it is efficiency for the direct model and trip time for "
            "the transfers model."
        ),
        choices={
            "efficiency": phrase("Fewest vehicle-minutes per rider (direct)"),
            "riders": phrase("Most riders (direct)"),
            "trip-time": phrase("Shortest mean trip (transfers)"),
            "route-time": phrase("Least total route time (transfers)"),
        },
    )
    vehicles: int = option(
        6,
        "int",
        phrase("Vehicles"),
        phrase("Each vehicle runs one route; two may share one. With transfers, the number of routes."),
        minimum=1,
        maximum=1000,
    )
    capacity: float = option(
        5.0,
        "float",
        phrase("Capacity"),
        phrase("The most trips a day that one vehicle takes from one zone to another (direct model)."),
        minimum=0.001,
    )
    min_km: float | None = option(
        BY_MODEL,
        "float",
        phrase("Shortest route"),
        phrase("No route is shorter. Unset, it is 5 km for the direct model, with no limit for transfers."),
        unit=KM,
        minimum=0,
    )
    max_km: float | None = option(
        BY_MODEL,
        "float",
        phrase("Longest route"),
        phrase("No route is longer. Unset, it is 30 km for the direct model, with no limit for transfers."),
        unit=KM,
        minimum=0.001,
    )
    max_min: float | None = option(
        None,
        "float",
        phrase("Longest route time"),
        phrase("No route takes longer from end to end."),
        unit=MINUTES,
        minimum=0.001,
        advanced=True,
    )
    min_stops: int | None = option(
        None,
        "int",
        phrase("Fewest stops"),
        phrase("No route has fewer stops, its two ends included."),
        minimum=1,
        advanced=True,
    )
    max_stops: int | None = option(
        None,
        "int",
        phrase("Most stops"),
        phrase("No route has more stops, its two ends included."),
        minimum=2,
        advanced=True,
    )
    budget_min: float | None = option(
        None,
        "float",
        phrase("Budget of route time"),
        phrase("The routes' end-to-end times add up to no more than this."),
        unit=MINUTES,
        minimum=0.001,
        advanced=True,
    )
    speed_kmh: float = option(
        30.0,
        "float",
        phrase("Speed"),
        phrase("The bus's speed on links that have no travel time of their own."),
        flag="--speed",
        unit=phrase("km/h"),
        minimum=0.1,
        maximum=500,
    )
    dwell_s: float = option(
        60.0,
        "float",
        phrase("Dwell"),
        phrase("The time spent at each stop between a route's ends."),
        flag="--dwell",
        unit=SECONDS,
        minimum=0,
        maximum=86400,
        advanced=True,
    )
    mode_choice: str = option(
        "linear",
        "choice",
        phrase("Mode choice"),
        phrase("How the share of travellers who take the bus falls as the ride gets longer (direct model)."),
        choices={"linear": phrase("Straight line"), "logit": phrase("Logit curve")},
        advanced=True,
    )
    t_max_min: float = option(
        60.0,
        "float",
        phrase("Ride that nobody takes"),
        phrase(
            "The straight line reaches zero at this ride time. The line and the logit curve both give "
            "one half at half this time."
        ),
        flag="--t-max",
        unit=MINUTES,
        minimum=0.001,
        advanced=True,
    )
    logit_slope: float = option(
        0.1,
        "float",
        phrase("Slope of the logit curve"),
        phrase("How steeply the logit curve of mode choice falls."),
        unit=phrase("per min"),
        minimum=0.0001,
        maximum=100,
        advanced=True,
    )
    transfer_min: float = option(
        5.0,
        "float",
        phrase("Cost of a change"),
        phrase("The time added to a trip for each change of bus (transfers model)."),
        unit=MINUTES,
        minimum=0,
        maximum=1440,
        advanced=True,
    )
    route_choice: str = option(
        "quickest",
        "choice",
        phrase("Route choice"),
        phrase(
            "How trips are loaded onto the routes (transfers model): all on the quickest way, or spread "
            "over the reasonable ways. The objective is always that of the quickest way."
        ),
        choices={"quickest": phrase("Quickest way"), "logit": phrase("Logit over reasonable ways")},
        advanced=True,
    )
    route_choice_scale: float = option(
        0.3,
        "float",
        phrase("Scale of logit route choice"),
        phrase("The larger it is, the more trips take the quickest way."),
        unit=phrase("per min"),
        minimum=0,
        advanced=True,
    )
    starts: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Start zones"),
        phrase("One end of each route is among these zone ids, comma-separated. Unset, it may be any zone."),
        advanced=True,
    )
    ends: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("End zones"),
        phrase("The other end is among these zone ids, comma-separated. Unset, it may be any zone."),
        advanced=True,
    )
    optional: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Optional zones"),
        phrase("Zone ids, comma-separated, that a plan may leave unserved."),
        advanced=True,
    )
    hubs: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Required places"),
        phrase("Zone ids, comma-separated, such as the hospital's or the station's, that routes must pass."),
        advanced=True,
    )
    hub_routes: int | None = option(
        None,
        "int",
        phrase("Routes through each required place"),
        phrase("At least this many routes pass each required place. Unset, every route does."),
        minimum=1,
        advanced=True,
    )
    forbidden: tuple[tuple[str, ...], ...] | None = option(
        None,
        "links",
        phrase("Forbidden links"),
        phrase("Links that no route may use, each as two zone ids: 03:07,07:12."),
        advanced=True,
    )
    current: Any = option(
        None,
        "routes",
        phrase("Routes that run today"),
        phrase("A plan.json, a line layer or a GTFS feed. The new plan is compared with them."),
    )
    max_changes: int | None = option(
        None,
        "int",
        phrase("Most routes changed"),
        phrase("At most this many of the plan's routes are not among today's."),
        minimum=0,
    )
    keep: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Today's routes to pin"),
        phrase("Which of today's routes stay as they are, by their numbers from 1, comma-separated."),
        advanced=True,
    )
    pinned: Any = option(
        None,
        "routes",
        phrase("Pinned routes"),
        phrase("A plan.json, a line layer or a GTFS feed of routes that the plan must hold as they are."),
        advanced=True,
    )
    excuse: bool = option(
        False,
        "bool",
        phrase("Excuse given routes from the limits"),
        phrase(
            "Pinned routes and today's may stay although they break a limit, and zones that today's "
            "routes miss need not be served. New routes still keep every limit."
        ),
        advanced=True,
    )
    cost_km: float = option(
        60.0,
        "float",
        phrase("Price per km"),
        phrase("The cost of running one vehicle for a kilometre. The default is a placeholder, in yen."),
        minimum=0,
        advanced=True,
    )
    cost_hour: float = option(
        2500.0,
        "float",
        phrase("Price per vehicle-hour"),
        phrase("The cost of one vehicle and driver for an hour. The default is a placeholder, in yen."),
        minimum=0,
        advanced=True,
    )
    round_trips: float = option(
        4.0,
        "float",
        phrase("Round trips a day"),
        phrase("How often each vehicle runs out and back. It sets the daily cost, and nothing else."),
        minimum=0,
        advanced=True,
    )
    method: str = option(
        "auto",
        "choice",
        phrase("Search method"),
        phrase("The paper's method plans one vehicle at a time, and is there for comparison."),
        choices={"auto": phrase("Automatic"), "paper": phrase("As in the paper")},
        advanced=True,
    )
    samples: int = option(
        1000,
        "int",
        phrase("Samples"),
        phrase("The number of draws in each round of cross-entropy (the paper's N)."),
        minimum=2,
        maximum=1_000_000,
        advanced=True,
    )
    elite: float = option(
        0.2,
        "float",
        phrase("Elite share"),
        phrase("The best share of each round's draws, from which the next round learns (the paper's rho)."),
        minimum=0.001,
        maximum=1,
        advanced=True,
    )
    seed: int = option(
        0,
        "int",
        phrase("Random seed"),
        phrase("The same seed gives the same plan, unless the time limit cuts the search."),
        minimum=0,
        maximum=2**31 - 1,
        advanced=True,
    )
    time_limit_s: float = option(
        60.0,
        "float",
        phrase("Time limit"),
        phrase("The search then ends with its best plan so far. Compiling on first use is not counted."),
        flag="--time-limit",
        unit=SECONDS,
        minimum=0.01,
    )
    threads: int | None = option(
        None,
        "int",
        phrase("Threads"),
        phrase("How many processor cores to use. Unset, all of them."),
        minimum=1,
        maximum=1024,
        advanced=True,
    )
    memory_mb: int = option(
        2048,
        "int",
        phrase("Memory budget"),
        phrase("Where all the candidate routes would not fit in this, corridors of the web are searched."),
        flag="--memory",
        unit=phrase("MB"),
        minimum=16,
        advanced=True,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self.objective is None:
            object.__setattr__(self, "objective", BY_MODEL)
        for key, default in MODEL_DEFAULTS[self.model].items():
            if getattr(self, key) is BY_MODEL:
                object.__setattr__(self, key, default)
        self._check_together()

    def _check_together(self) -> None:
        if self.objective not in OBJECTIVES[self.model]:
            raise InputError(
                tr(
                    "The {model} model has no objective {objective}. Choose one of {choices}.",
                    model=self.model,
                    objective=self.objective,
                    choices=listed(OBJECTIVES[self.model]),
                )
            )
        if self.method == "paper" and self.model != "direct":
            raise InputError(tr("The paper's method plans for the direct model only. Choose method auto."))
        for low, high in (("min_km", "max_km"), ("min_stops", "max_stops"), ("hub_routes", "vehicles")):
            least, most = getattr(self, low), getattr(self, high)
            if least is not None and most is not None and least > most:
                raise InputError(
                    tr(
                        "{low} is {least:g}, which is more than {high}, {most:g}. Change one of them.",
                        low=self.title(low),
                        least=least,
                        high=self.title(high),
                        most=most,
                    )
                )
        for key, needed in (("max_changes", "current"), ("keep", "current"), ("hub_routes", "hubs")):
            if getattr(self, key) is not None and getattr(self, needed) is None:
                raise InputError(
                    tr("{option} needs {other} as well.", option=self.title(key), other=self.title(needed))
                )

    @property
    def maximises(self) -> bool:
        """Whether a larger objective is a better one."""
        return self.objective == "riders"

    def daily_cost(self, route_km: float, route_min: float) -> float:
        """What it costs to run routes of this total length and time for a day."""
        return 2 * self.round_trips * (self.cost_km * route_km + self.cost_hour * route_min / 60)
