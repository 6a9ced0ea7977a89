"""The planning models, each as one record. Code that depends on the model reads its record, not its name."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from ..base.i18n import phrase


class Figure(NamedTuple):
    """One number of a plan's summary, as tables and charts show it."""

    key: str
    label: str
    decimals: int
    maximises: bool
    """Whether more of it is better."""
    share: bool = False
    """Whether it runs from 0 to 1, and is shown as a percentage."""


RIDERS = Figure("riders", phrase("Riders a day"), 1, True)
ROUTE_TIME = Figure("route_min", phrase("Total route time, min"), 1, False)
MEAN_TRIP = Figure("mean_trip_min", phrase("Mean trip, min"), 2, False)
COVERAGE = Figure("coverage", phrase("Residents near a stop"), 1, True, share=True)
HOURS = Figure("vehicle_hours", phrase("Vehicle-hours a day"), 1, False)
KM = Figure("vehicle_km", phrase("Vehicle-km a day"), 0, False)
COST = Figure("cost", phrase("Cost a day"), 0, False)

OBJECTIVE_NAMES = {
    "efficiency": phrase("Vehicle-minutes per rider"),
    "riders": RIDERS.label,
    "trip-time": MEAN_TRIP.label,
    "route-time": ROUTE_TIME.label,
}


@dataclass(frozen=True)
class Model:
    """What a model plans for, and where its code is. Modules are named from `solver/models/`."""

    label: str
    objectives: tuple[str, ...]
    """From the one that spends least to the one that serves best."""
    defaults: Mapping[str, Any]
    """For the settings that are declared as depending on the model."""
    own_settings: tuple[str, ...]
    """The limits and assumptions that apply, beyond those that apply to every model."""
    score: str
    """The module that scores a plan, as `models.registry.Scoring` describes it."""
    searches: Mapping[str, str]
    """The module of each `method`."""
    figures: tuple[Figure, ...]
    """What it reports. The first is the one by which studies compare the service that two plans give."""
    connects_all: bool = False
    """Whether every pair of zones with demand must have a way through the plan."""
    timetabled: bool = False
    """Whether routes are walks with their runs, which a fleet shares. Otherwise each is a simple path,
    and has one vehicle."""
    rehearsal: str = ""
    """A module whose `rehearse(problem)` uses the kernels that the search needs only late."""

    def applies(self, key: str) -> bool:
        """Whether a setting bears on this model's plans."""
        return key in self.own_settings or not any(key in other.own_settings for other in MODELS.values())


_OF_PATHS = (
    *("min_km", "max_km", "min_stops", "max_stops", "budget_min"),
    *("starts", "ends", "optional", "excuse", "round_trips"),
)

MODELS = {
    "direct": Model(
        label=phrase("Direct: nobody changes buses"),
        objectives=("efficiency", "riders"),
        defaults={"objective": "efficiency", "min_km": 5.0, "max_km": 30.0},
        own_settings=(*_OF_PATHS, "capacity", "mode_choice", "t_max_min", "logit_slope"),
        score="direct.score",
        searches={"auto": "direct.search", "paper": "direct.paper"},
        figures=(RIDERS, ROUTE_TIME, COST),
        rehearsal="direct.tree",
    ),
    "transfers": Model(
        label=phrase("Transfers: people change buses"),
        objectives=("route-time", "trip-time"),
        defaults={"objective": "trip-time"},
        own_settings=(*_OF_PATHS, "transfer_min", "route_choice", "route_choice_scale"),
        score="transfers.score",
        searches={"auto": "transfers.search"},
        figures=(MEAN_TRIP, RIDERS, ROUTE_TIME, COST),
        connects_all=True,
    ),
    "service": Model(
        label=phrase("Service: routes, runs and timetable"),
        objectives=("riders",),
        defaults={"objective": "riders", "vehicles": None, "dwell_s": 15.0, "transfer_min": 15.0},
        own_settings=(
            *("hours", "km", "centre", "interchanges", "coverage", "walk_m", "min_runs", "max_routes"),
            *("min_days", "day_start", "day_end", "layover_min", "break_min", "work_min", "seats"),
            *("transfer_min", "walk_m_per_min", "tolerance_min", "half_runs", "route_charge"),
        ),
        score="service.score",
        searches={"auto": "service.search"},
        figures=(RIDERS, COVERAGE, HOURS, KM, COST),
        timetabled=True,
    ),
}
