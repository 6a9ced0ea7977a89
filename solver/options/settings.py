"""The settings of a plan, each with its unit, default, range and help."""

from __future__ import annotations

import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..base.errors import InputError
from ..base.i18n import listed, phrase, tr
from .clock import read_time
from .declare import Options, option, options_of
from .models import MODELS, Model

KM, MINUTES, SECONDS = phrase("km"), phrase("min"), phrase("s")
YEN_A_KM = 520.9
"""The default of MLIT's LINKS Mobilys."""
_LIFTED_BY_ZERO = ("min_km", "max_km")
_NOT_FOR_SERVICE = (
    "capacity",
    "mode_choice",
    "t_max_min",
    "logit_slope",
    "optional",
    "budget_min",
    "round_trips",
)


@dataclass(frozen=True)
class Settings(Options):
    """What to plan for, within which limits, and how hard to search.

    None is unset. A `Problem` holds its settings `filled`, and there a limit that is None or 0 is no limit.
    An unset model is service, or direct if a setting is given that direct has and service has not.
    """

    model: str = option(
        "service",
        "choice",
        phrase("Model"),
        phrase(
            "Service plans routes with their runs and timetable, as a town would run them. The others plan "
            "one route for each vehicle: with direct rides only, or with changes."
        ),
        choices={name: model.label for name, model in MODELS.items()},
    )
    objective: str = option(
        None,
        "choice",
        phrase("What to plan for"),
        phrase(
            "The direct model plans for the least time per rider (if unset) or the most riders; the "
            "transfers model for the shortest trips (if unset) or the least route time; the service model "
            "for the most riders."
        ),
        choices={
            "efficiency": phrase("Least time per rider"),
            "riders": phrase("Most riders"),
            "trip-time": phrase("Shortest trips"),
            "route-time": phrase("Least route time"),
        },
        depends_on="model",
    )
    vehicles: int = option(
        6,
        "int",
        phrase("Vehicles"),
        phrase(
            "For the service model, the fleet that all routes share; unset, it is today's, if today's "
            "service is given. For the others, the number of routes; two may be the same."
        ),
        depends_on="model",
        minimum=1,
        maximum=1000,
    )
    hours: float | None = option(
        None,
        "float",
        phrase("Vehicle-hours a day"),
        phrase(
            "The most time that the buses spend in service on a working day, all together. Unset, it is "
            "today's, or else what the fleet can run."
        ),
        minimum=0.01,
    )
    km: float | None = option(
        None,
        "float",
        phrase("Vehicle-km a day"),
        phrase(
            "The furthest that the buses drive in service on a working day, all together. Unset, it is "
            "today's, or else has no limit."
        ),
        minimum=0.01,
        advanced=True,
    )
    centre: str | None = option(
        None,
        "text",
        phrase("Centre"),
        phrase(
            "The name or id of the stop or zone where the routes meet. Unset, it is at the place that draws"
            " most trips."
        ),
    )
    interchanges: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Other interchanges"),
        phrase("Ids or names of zones, comma-separated, that routes may start from in place of the centre."),
        advanced=True,
    )
    coverage: float | None = option(
        None,
        "float",
        phrase("Share of residents near a stop"),
        phrase(
            "At least this share lives within the walking distance of a stop that is served: 0.9 is 90%. "
            "Unset, it is today's, or else as much as the budget allows, up to 95%."
        ),
        minimum=0,
        maximum=1,
    )
    walk_m: float = option(
        500.0,
        "float",
        phrase("Walking distance"),
        phrase("The furthest that people walk to a stop, in a straight line."),
        unit=phrase("m"),
        minimum=0,
        maximum=5000,
    )
    min_runs: int = option(
        2,
        "int",
        phrase("Fewest runs a day"),
        phrase(
            "Every route runs at least this often on the days when it runs. A run is one circuit, or out "
            "and back."
        ),
        minimum=1,
        maximum=100,
        advanced=True,
    )
    max_routes: int = option(
        10,
        "int",
        phrase("Most routes"),
        phrase("The plan has no more routes than this, beside those that it keeps from today's feed."),
        minimum=1,
        maximum=200,
        advanced=True,
    )
    min_days: int = option(
        2,
        "int",
        phrase("Fewest days a week"),
        phrase(
            "Where daily routes cannot reach enough residents, some run on two or three working days only. "
            "With 5, every route runs daily."
        ),
        minimum=2,
        maximum=5,
        advanced=True,
    )
    day_start: str | None = option(
        None,
        "text",
        phrase("Start of the service day"),
        phrase("No bus leaves before this time. Unset, it is today's, or else 07:00."),
        advanced=True,
    )
    day_end: str | None = option(
        None,
        "text",
        phrase("End of the service day"),
        phrase("Every bus has arrived by this time. Unset, it is today's, or else 19:00."),
        advanced=True,
    )
    layover_min: int = option(
        5,
        "int",
        phrase("Layover"),
        phrase("The least time that a vehicle stands between two runs."),
        unit=MINUTES,
        minimum=0,
        maximum=1440,
        advanced=True,
    )
    break_min: int = option(
        30,
        "int",
        phrase("Driver's break"),
        phrase("A vehicle that stands for this long gives its driver a break. With 0, none is planned."),
        unit=MINUTES,
        minimum=0,
        maximum=1440,
        advanced=True,
    )
    work_min: int = option(
        240,
        "int",
        phrase("Longest work without a break"),
        phrase("Trips and empty running count. The rules for drivers hold in any case."),
        unit=MINUTES,
        minimum=1,
        advanced=True,
    )
    seats: int = option(
        25,
        "int",
        phrase("Seats"),
        phrase("The timetable warns of a trip that would have more riders aboard than this."),
        minimum=1,
        advanced=True,
    )
    walk_m_per_min: float = option(
        60.0,
        "float",
        phrase("Walking speed"),
        phrase("It is slow because many riders are old."),
        unit=phrase("m a minute"),
        minimum=1,
        advanced=True,
    )
    tolerance_min: float = option(
        30.0,
        "float",
        phrase("Patience with a slow bus"),
        phrase("A bus that takes this much longer than the quickest possible is worth 37% of a direct one."),
        unit=MINUTES,
        minimum=1,
        advanced=True,
    )
    half_runs: float = option(
        6.0,
        "float",
        phrase("Runs that win half the demand"),
        phrase(
            "With this many direct buses a day each way, half of those who would take a very frequent bus do."
        ),
        minimum=0.1,
        advanced=True,
    )
    route_charge: float = option(
        0.003,
        "float",
        phrase("Gain that a route must bring"),
        phrase("A further route must win this share of all demand, which keeps the network easy to learn."),
        minimum=0,
        maximum=1,
        advanced=True,
    )
    capacity: float = option(
        5.0,
        "float",
        phrase("Riders a day per vehicle and pair of zones"),
        phrase(
            "Not seats: the most people that one vehicle is taken to carry in a day from one zone to one "
            "other (direct model)."
        ),
        minimum=0.001,
    )
    min_km: float | None = option(
        None,
        "float",
        phrase("Shortest route"),
        phrase("No route is shorter. Unset, it is 5 km for the direct model, with no limit otherwise."),
        depends_on="model",
        no_limit=0.0,
        unit=KM,
        minimum=0,
    )
    max_km: float | None = option(
        None,
        "float",
        phrase("Longest route"),
        phrase(
            "No route is longer; 0 is no limit. Unset, it is 30 km for the direct model, and else no limit."
        ),
        depends_on="model",
        no_limit=0.0,
        unit=KM,
        minimum=0,
    )
    max_min: float | None = option(
        None,
        "float",
        phrase("Longest route time"),
        phrase(
            "No route takes longer from end to end. Unset, the service model allows 90 minutes, or what "
            "the furthest zone needs."
        ),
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
        phrase("Time at each stop"),
        phrase(
            "The time spent at each stop between a route's ends. Unset, it is 15 s for the service model. "
            "Times that come from a feed hold it already."
        ),
        depends_on="model",
        flag="--dwell",
        unit=SECONDS,
        minimum=0,
        maximum=86400,
        advanced=True,
    )
    mode_choice: str = option(
        "linear",
        "choice",
        phrase("How longer rides lose riders"),
        phrase("How the share of travellers who take the bus falls as the ride gets longer (direct model)."),
        choices={"linear": phrase("Steadily"), "logit": phrase("In an S-curve (logit)")},
        advanced=True,
    )
    t_max_min: float = option(
        60.0,
        "float",
        phrase("Longest ride that people accept"),
        phrase(
            "The longer a ride, the fewer take the bus: half of them at half this time and, if they fall "
            "off steadily, nobody at this time."
        ),
        flag="--t-max",
        unit=MINUTES,
        minimum=0.001,
        advanced=True,
    )
    logit_slope: float = option(
        0.1,
        "float",
        phrase("Steepness of the S-curve"),
        phrase("The larger it is, the more sharply riders fall off around half the longest ride."),
        unit=phrase("per min"),
        minimum=0.0001,
        maximum=100,
        advanced=True,
    )
    transfer_min: float = option(
        5.0,
        "float",
        phrase("Time added for a change of bus"),
        phrase("The time added to a trip for each change of bus. Unset, it is 15 min for the service model."),
        depends_on="model",
        unit=MINUTES,
        minimum=0,
        maximum=1440,
        advanced=True,
    )
    route_choice: str = option(
        "quickest",
        "choice",
        phrase("Which way people travel"),
        phrase(
            "How trips are loaded onto the routes (transfers model): all on the quickest way, or spread "
            "over the reasonable ways. The objective is always that of the quickest way."
        ),
        choices={"quickest": phrase("All by the quickest"), "logit": phrase("Spread over several (logit)")},
        advanced=True,
    )
    route_choice_scale: float = option(
        0.3,
        "float",
        phrase("Preference for the quickest way"),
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
        phrase(
            "At least this many routes pass each required place. Unset, every route does, or one for the "
            "service model."
        ),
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
        phrase("Let given routes break the limits"),
        phrase(
            "Pinned routes and today's may stay although they break a limit, and zones that today's "
            "routes miss need not be served. New routes still keep every limit."
        ),
        advanced=True,
    )
    cost_km: float = option(
        YEN_A_KM,
        "float",
        phrase("Price per km"),
        phrase(
            "The cost of running one vehicle for a kilometre. The default, in yen and with the driver, is "
            "that of MLIT's LINKS Mobilys. Give your operator's own."
        ),
        depends_on="currency",
        minimum=0,
        advanced=True,
    )
    cost_hour: float = option(
        0.0,
        "float",
        phrase("Price per vehicle-hour"),
        phrase("The cost of one vehicle and driver for an hour, if the price per km leaves that out."),
        depends_on="currency",
        minimum=0,
        advanced=True,
    )
    currency: str = option(
        "JPY",
        "text",
        phrase("Currency"),
        phrase("The currency of the prices. In any but JPY there is no cost until you give a price."),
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
        phrase(
            "The method of Yoshino, Hato and Yaginuma's paper plans one vehicle at a time, and is there for"
            " comparison."
        ),
        choices={"auto": phrase("Automatic"), "paper": phrase("As in the paper")},
        advanced=True,
    )
    samples: int = option(
        1000,
        "int",
        phrase("Plans tried in each round"),
        phrase(
            "A search that learns tries this many plans, learns from the best of them, and tries again. The "
            "service model, the transfers model and the paper's method do so."
        ),
        minimum=2,
        maximum=1_000_000,
        advanced=True,
    )
    elite: float = option(
        0.2,
        "float",
        phrase("Share of plans to learn from"),
        phrase("The best share of each round's plans, from which the next round learns."),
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
        phrase("Processor cores"),
        phrase("How many processor cores to use. Unset, all of them."),
        minimum=1,
        maximum=1024,
        advanced=True,
    )
    memory_mb: int = option(
        2048,
        "int",
        phrase("Memory budget"),
        phrase("Where all possible routes would not fit in this, parts of the town are searched in turn."),
        flag="--memory",
        unit=phrase("MB"),
        minimum=16,
        advanced=True,
    )

    def __post_init__(self) -> None:
        super().__post_init__()
        if self._implying_direct():
            object.__setattr__(self, "model", "direct")
        model = self.model_record
        if self.objective not in (None, *model.objectives):
            raise InputError(
                tr(
                    "The {model} model has no objective {objective}. Choose one of {choices}.",
                    model=self.model,
                    objective=self.objective,
                    choices=listed(model.objectives),
                )
            )
        if self.method not in model.searches:
            raise InputError(tr("The paper's method plans for the direct model only. Choose method auto."))
        for key in ("day_start", "day_end"):
            if getattr(self, key):
                read_time(getattr(self, key), self.title(key))
        routes = "max_routes" if model.timetabled else "vehicles"
        for low, high in (("min_km", "max_km"), ("min_stops", "max_stops"), ("hub_routes", routes)):
            least, most = self._in_effect(low), self._in_effect(high)
            if least and most and least > most:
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

    def _implying_direct(self) -> list[str]:
        given = self.given
        own = {"method": "paper", "objective": "efficiency"}
        keys = [key for key in given if key in _NOT_FOR_SERVICE or (key, given[key]) in own.items()]
        return [] if "model" in given else [key for key in keys if given[key] is not None]

    def model_warnings(self) -> list[str]:
        """Of settings that decided the model, or that the service model passes over."""
        if keys := self._implying_direct():
            text = phrase(
                "The direct model is used because of {options}. To be sure of a model, set {model}."
            )
        else:
            text = phrase("The service model does not use {options}. For that, set {model} to direct.")
            changed = (key for key in _NOT_FOR_SERVICE if getattr(self, key) != self.usual(key))
            keys = list(changed) if self.model_record.timetabled else []
        return [tr(text, options=listed(map(self.title, keys)), model=self.title("model"))] if keys else []

    def usual(self, key: str) -> Any:
        if options_of(self)[key].depends_on == "currency" and not self.in_yen:
            return 0.0 if self.cost_km is not None or self.cost_hour else None
        return self.model_record.defaults.get(key, super().usual(key))

    def _in_effect(self, key: str) -> Any:
        return self.usual(key) if (value := getattr(self, key)) is None else value

    def stored(self) -> dict[str, Any]:
        """Filled settings as plan.json has them, where null is no limit."""
        values = {key: getattr(self, key) for key in options_of(self)}
        return values | {key: values[key] or None for key in _LIFTED_BY_ZERO}

    @property
    def maximises(self) -> bool:
        """Whether a larger objective is a better one."""
        return self._in_effect("objective") == "riders"

    @property
    def model_record(self) -> Model:
        return MODELS[self.model]

    @property
    def in_yen(self) -> bool:
        return currency_code(self.currency) == "JPY"

    def cost(self, hours: float, km: float) -> float | None:
        """What it costs to run buses in service for this long and this far. None without a price."""
        price_km = self._in_effect("cost_km")
        return None if price_km is None else self._in_effect("cost_hour") * hours + price_km * km


SETTINGS = options_of(Settings)


def currency_code(name: str) -> str:
    code = unicodedata.normalize("NFKC", name).strip().upper()
    return "JPY" if code in ("YEN", "円") else code


def from_stored(values: Mapping[str, Any]) -> dict[str, Any]:
    """Stored settings as `Settings` takes them: a limit that is there as null was lifted, not unset.

    Earlier releases stored the usual price in yen under any currency, where it is no price.
    """
    values = {key: value for key, value in values.items() if (key, value) != ("cost_km", YEN_A_KM)}
    model = MODELS.get(values.get("model", ""))
    lifted = (
        key for key in _LIFTED_BY_ZERO if model and key in model.defaults and values.get(key, 0) is None
    )
    return {**values, **dict.fromkeys(lifted, 0.0)}
