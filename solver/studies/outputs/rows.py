"""The rows of the studies' tables. A field is a column, and None is a blank."""

from __future__ import annotations

import inspect
from dataclasses import dataclass, replace
from typing import TypeVar

from ...models.summary import figures_of
from ...problem.plan import Plan

_OF_SERVICE = ("vehicle_hours", "vehicle_km", "coverage")
_Row = TypeVar("_Row", bound="PlanRow")


@dataclass(frozen=True, kw_only=True)
class Row:
    @classmethod
    def columns(cls) -> list[str]:
        """A row's own fields say what it is about, so they come before those that it inherits."""
        return list({name: None for kind in cls.__mro__ for name in inspect.get_annotations(kind)})


@dataclass(frozen=True, kw_only=True)
class PlanRow(Row):
    """It has a value for the key of each `options.models.Figure`."""

    objective: float | None = None
    riders: float | None = None
    route_min: float | None = None
    gap: float | None = None
    plan: str = ""
    """A folder within the study's."""
    route_km: float | None = None
    daily_cost: float | None = None
    cost_per_rider: float | None = None
    mean_trip_min: float | None = None
    stopped: str = ""
    note: str = ""
    estimated: bool = False
    vehicle_hours: float | None = None
    vehicle_km: float | None = None
    coverage: float | None = None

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
    vehicles: int


@dataclass(frozen=True, kw_only=True)
class FrontRow(FleetRow):
    point: int


@dataclass(frozen=True, kw_only=True)
class GainRow(PlanRow):
    max_changes: int
    changes: int | None = None
    gain: float | None = None
    further_gain: float | None = None
    routes_dropped: str = ""
    routes_added: str = ""


@dataclass(frozen=True, kw_only=True)
class PeriodRow(PlanRow):
    """The `kept_` figures are those of the routes before it, run in this period."""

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
    alternative: int
    worse_by: float
    difference: float


@dataclass(frozen=True, kw_only=True)
class DrawRow(Row):
    """The plan's figures under one draw, and those of the best plan that a search finds for it."""

    draw: int
    trips: float
    objective: float | None = None
    riders: float | None = None
    route_min: float | None = None
    mean_trip_min: float | None = None
    vehicle_hours: float | None = None
    best_riders: float | None = None
    best_objective: float | None = None
    regret: float | None = None
    best_routes: str = ""
    gap: float | None = None
    stopped: str = ""
    estimated: bool = False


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
    plan: str = ""
    gap: float | None = None
    note: str = ""
    estimated: bool = False


@dataclass(frozen=True, kw_only=True)
class LinkLossRow(LossRow):
    from_id: str
    to_id: str
    name: str
    load: float


@dataclass(frozen=True, kw_only=True)
class HazardRow(LossRow):
    name: str
    links_lost: int
    links_altered: int
