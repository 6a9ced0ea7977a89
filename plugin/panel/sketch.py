"""The routes being drawn on a web of zones."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from .routes import Route


@dataclass(frozen=True)
class Sketch:
    routes: tuple[Route, ...] = ()
    pins: frozenset[int] = frozenset()
    """The indices of the routes that the solver must keep."""
    drawn_on: str = ""
    """The stamp of the town whose zones the routes name."""
    active: int | None = None
    """The route that a click alters; with none, a click begins a new one."""

    @property
    def pinned(self) -> dict[int, Route]:
        """By index."""
        return {index: self.routes[index] for index in sorted(self.pins) if self.routes[index].is_drawn}

    def begun(self) -> Sketch:
        """With a route for a click to alter."""
        if self.active is not None:
            return self
        return replace(self, routes=(*self.routes, Route()), active=len(self.routes))

    def with_routes(self, routes: Iterable[Route]) -> Sketch:
        """After a click, which may have taken out the active route's only stop."""
        altered = replace(self, routes=tuple(routes))
        return altered if all(route.zones for route in altered.routes) else altered.without_active()

    def turning_active(self) -> Sketch:
        routes = (
            route.turned() if index == self.active else route for index, route in enumerate(self.routes)
        )
        return replace(self, routes=tuple(routes))

    def without_active(self) -> Sketch:
        if (gone := self.active) is None:
            return self
        pins = frozenset(index - (index > gone) for index in self.pins - {gone})
        return replace(self, routes=self.routes[:gone] + self.routes[gone + 1 :], pins=pins, active=None)

    def activating(self, route: int | None) -> Sketch:
        """Leave the active route for another, or for none. If it has only one stop, it goes."""
        if self.active is None or route == self.active or self.routes[self.active].is_drawn:
            return replace(self, active=route)
        return replace(self.without_active(), active=route and route - (route > self.active))

    def toggling_pin(self, route: int) -> Sketch:
        return replace(self, pins=self.pins ^ {route}) if route < len(self.routes) else self
