"""A route as the panel knows it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

WORKING_DAYS = (0, 1, 2, 3, 4)


class Route(NamedTuple):
    """The fields are the keys by which the solver takes a route. Its own class needs numpy."""

    zones: tuple[str, ...] = ()
    name: str = ""
    runs: float | None = None
    """On each of its days. None where the model does not plan runs."""
    days: tuple[int, ...] = WORKING_DAYS
    """Monday is 0."""

    @classmethod
    def of(cls, sent: Mapping[str, Any] | Sequence[str]) -> Route:
        """From the solver's object, or from its zones alone."""
        if not isinstance(sent, Mapping):
            return cls(tuple(sent))
        return cls(tuple(sent["zones"]), sent["name"], sent["runs"], tuple(sent["days"]))

    @property
    def is_circuit(self) -> bool:
        return len(self.zones) > 2 and self.zones[0] == self.zones[-1]

    @property
    def is_drawn(self) -> bool:
        """Whether it is more than begun."""
        return len(self.zones) > 1

    def turned(self) -> Route:
        return self._replace(zones=self.zones[::-1])

    def goes_as(self, other: Route) -> bool:
        return other.zones == self.zones or (not self.is_circuit and other.zones == self.zones[::-1])
