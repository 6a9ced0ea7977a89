"""The rows of the studies' tables. A field is a column, and None is a blank.

The order of each `COLUMNS` is released: new ones go at the end.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import ClassVar, TypeVar

from ...models.summary import figures_of
from ...problem.plan import Plan

_OF_SERVICE = ("vehicle_hours", "vehicle_km", "coverage")
_OF_FLEET = ("objective", "riders", "route_min", "gap", "plan", "route_km", "daily_cost", "cost_per_rider")
_OF_LOSS = (
    *("riders_lost_stay", "riders_lost_replan", "zones_cut_off", "plan", "result", "routes_cut"),
    *("zones_unserved", "extra_min_stay", "extra_min_replan", "objective_stay", "objective_replan"),
    *("route_min_replan", "gap", "note", "estimated", "coverage_replan"),
)
_Row = TypeVar("_Row", bound="PlanRow")


@dataclass(frozen=True, kw_only=True)
class Row:
    COLUMNS: ClassVar[tuple[str, ...]]
    estimated: bool = False
    plan: str = ""
    """A folder within the study's."""
    gap: float | None = None
    note: str = ""


@dataclass(frozen=True, kw_only=True)
class PlanRow(Row):
    """It has a value for the key of each `options.models.Figure`."""

    objective: float | None = None
    riders: float | None = None
    route_min: float | None = None
    route_km: float | None = None
    mean_trip_min: float | None = None
    vehicle_hours: float | None = None
    vehicle_km: float | None = None
    coverage: float | None = None
    daily_cost: float | None = None
    cost_per_rider: float | None = None
    stopped: str = ""

    @property
    def cost(self) -> float | None:
        return self.daily_cost

    def of(self: _Row, plan: Plan, folder: str = "") -> _Row:
        """The row with the figures of a plan, which is written to `folder`."""
        figures, search = figures_of(plan), plan.search
        return replace(
            self,
            **{key: getattr(figures, key) for key in ("objective", "riders", "route_min", *_OF_SERVICE)},
            mean_trip_min=figures.mean_trip_min,
            route_km=plan.route_km,
            daily_cost=figures.cost,
            cost_per_rider=figures.cost / figures.riders
            if figures.riders and figures.cost is not None
            else None,
            gap=search.gap if search else None,
            stopped=search.stopped if search else "",
            plan=folder,
            estimated=plan.problem.demand.estimated,
        )


@dataclass(frozen=True, kw_only=True)
class FleetRow(PlanRow):
    COLUMNS: ClassVar[tuple[str, ...]] = (
        "vehicles",
        *_OF_FLEET,
        "mean_trip_min",
        "stopped",
        "note",
        "estimated",
        *_OF_SERVICE,
    )
    vehicles: int


@dataclass(frozen=True, kw_only=True)
class FrontRow(FleetRow):
    COLUMNS = ("point", *(column for column in FleetRow.COLUMNS if column != "note"))
    point: int


@dataclass(frozen=True, kw_only=True)
class GainRow(PlanRow):
    COLUMNS = (
        *("max_changes", "changes", "objective", "riders", "route_min", "gain", "further_gain"),
        *("routes_dropped", "routes_added", "gap", "plan", "daily_cost", "mean_trip_min", "stopped", "note"),
        *("estimated", *_OF_SERVICE),
    )
    max_changes: int
    changes: int | None = None
    gain: float | None = None
    further_gain: float | None = None
    routes_dropped: str = ""
    routes_added: str = ""


@dataclass(frozen=True, kw_only=True)
class PeriodRow(PlanRow):
    """The `kept_` figures are those of the routes before it, run in this period."""

    COLUMNS = (
        *("period", "name", "vehicles", "population", "trips", "objective", "riders", "route_min"),
        *("mean_trip_min", "daily_cost", "kept_objective", "kept_riders", "kept_route_min"),
        *("kept_mean_trip_min", "routes_cut", "routes_changed", "links_gained", "links_lost", "links_kept"),
        *("zones_cut_off", "zones_unserved", "gap", "stopped", "plan", "assumption", "note", "estimated"),
        *(*_OF_SERVICE, "kept_vehicle_hours", "kept_coverage", "routes"),
    )
    period: int
    name: str
    vehicles: int
    routes: int | None = None
    population: float | None = None
    trips: float
    kept_objective: float | None = None
    kept_riders: float | None = None
    kept_route_min: float | None = None
    kept_mean_trip_min: float | None = None
    kept_vehicle_hours: float | None = None
    kept_coverage: float | None = None
    routes_cut: str = ""
    routes_changed: int | None = None
    links_gained: int | None = None
    links_lost: int | None = None
    links_kept: int | None = None
    zones_cut_off: str = ""
    zones_unserved: str = ""
    assumption: str = ""


@dataclass(frozen=True, kw_only=True)
class AlternativeRow(PlanRow):
    COLUMNS = (
        *("alternative", "objective", "riders", "route_min", "mean_trip_min", "daily_cost", "worse_by"),
        *("difference", "plan", "estimated", *_OF_SERVICE),
    )
    alternative: int
    worse_by: float
    difference: float


@dataclass(frozen=True, kw_only=True)
class DrawRow(PlanRow):
    COLUMNS = (
        *("draw", "trips", "riders", "route_min", "mean_trip_min", "objective", "best_riders"),
        *("best_objective", "regret", "gap", "stopped", "best_routes", "estimated", "vehicle_hours"),
    )
    draw: int
    trips: float
    best_riders: float | None = None
    best_objective: float | None = None
    regret: float | None = None
    best_routes: str = ""


@dataclass(frozen=True, kw_only=True)
class LossRow(Row):
    """`_stay` is if the routes stay as they are, and `_replan` with the stand-by plan, if one was found."""

    name: str
    result: str = ""
    riders_lost_stay: float = 0.0
    riders_lost_replan: float | None = None
    extra_min_stay: float | None = None
    extra_min_replan: float | None = None
    objective_stay: float | None = None
    objective_replan: float | None = None
    route_min_replan: float | None = None
    coverage_replan: float | None = None
    zones_cut_off: str = ""
    zones_unserved: str = ""
    routes_cut: str = ""
    load: float = 0.0


@dataclass(frozen=True, kw_only=True)
class LinkLossRow(LossRow):
    COLUMNS = ("from_id", "to_id", "name", "load", *_OF_LOSS)
    from_id: str
    to_id: str


@dataclass(frozen=True, kw_only=True)
class HazardRow(LossRow):
    COLUMNS = ("name", "links_lost", "links_altered", *_OF_LOSS)
    links_lost: int
    links_altered: int
