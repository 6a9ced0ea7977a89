"""A plan, what it achieves, and how it was found, as plain values."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..base.arrays import Floats
from ..operation.duties import Operation
from ..timetable.model import Timetable
from .problem import Problem
from .route import Route

Stopped = Literal["proved", "converged", "time-limit", "cancelled"]


@dataclass(frozen=True, eq=False)
class Outcome:
    """Who rides what. All counts are trips a day."""

    objective: float
    """Infinite where a minimised objective has no value: nobody rides, or a pair is not connected."""
    route_min: float
    riders: float
    route_riders: Floats
    """Boardings of each route."""
    loads: Floats
    """Shape (routes, links, 2): riders from a link's first zone to its second, and back."""
    carried: Floats
    """Shape (zones, zones): the part of the demand that goes by bus."""
    mean_trip_min: float | None = None
    """Transfers model: the mean over the trips that the plan connects."""
    change_shares: tuple[float, float, float, float] | None = None
    """Transfers model: the shares of connected trips with 0, 1, 2 and more changes."""
    changes: Floats | None = None
    """Transfers model: people who change buses at each zone."""
    coverage: float | None = None
    """Service model: the share of residents within walking distance of a stop that is served."""
    boardings: Floats | None = None
    """Service model, shape (routes, zones): where people get on, those who change buses included."""


class Step(NamedTuple):
    """The best objective and bound at one moment of a search."""

    seconds: float
    objective: float | None
    bound: float | None


@dataclass(frozen=True)
class Search:
    """How a search went, and how sure its answer is."""

    stopped: Stopped
    seconds: float
    bound: float | None = None
    """No plan within the limits has a better objective. None where that is not proved."""
    gap: float | None = None
    """How much better than this plan the bound is, as a share of the plan's objective."""
    candidates: int | None = None
    """None where only corridors were enumerated."""
    history: tuple[Step, ...] = ()
    tried: int | None = None
    """Service model: at least this many other routes did no better in the place of each new one."""


@dataclass(frozen=True, eq=False)
class Plan:
    problem: Problem
    routes: tuple[Route, ...]
    outcome: Outcome
    search: Search | None = None
    """None for routes that were given and only scored."""
    warnings: tuple[str, ...] = ()
    """The limits that given or excused routes break."""
    operation: Operation | None = None
    """Its timetable and duties, once it has them. A service plan's `outcome` is then that of its journeys."""
    today: Plan | None = None
    """Today's routes with their own timetable, beside a plan that has one."""

    def __post_init__(self) -> None:
        object.__setattr__(self, "routes", tuple(map(Route.of, self.routes)))

    @property
    def given_routes(self) -> tuple[Route, ...]:
        """The routes by zone id, as `current` and `pinned` take them."""
        return tuple(route.converted(self.problem.web.ids_of) for route in self.routes)

    @property
    def route_ids(self) -> list[list[str]]:
        return [list(route) for route in self.given_routes]

    @property
    def route_km(self) -> float:
        return sum(self.problem.route_km(route) for route in self.routes)

    @property
    def vehicle_hours(self) -> float:
        return sum(self.problem.daily(route)[0] for route in self.routes)

    @property
    def vehicle_km(self) -> float:
        return sum(self.problem.daily(route)[1] for route in self.routes)

    @property
    def timed(self) -> Operation:
        """`operation`, where the plan is known to have one."""
        if self.operation is None:
            raise ValueError("the plan has no timetable yet")
        return self.operation

    @property
    def timetable(self) -> Timetable | None:
        return self.operation.timetable if self.operation else None

    @property
    def cost(self) -> float | None:
        """Of a mean working day: with its empty running, once the plan has a timetable."""
        if self.operation:
            return self.problem.settings.cost(self.operation.a_day.hours, self.operation.a_day.km)
        return self.problem.settings.cost(self.vehicle_hours, self.vehicle_km)

    def route_name(self, number: int) -> str:
        """The name of a route, or else its number from 1."""
        return self.routes[number].name or str(number + 1)
