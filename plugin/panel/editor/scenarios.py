"""Scenarios: named lists of changes to today's timetable. Only the solver looks into a change's rows."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from itertools import chain, count
from typing import Any, NamedTuple

from ....solver.base.i18n import tr


class Scenario(NamedTuple):
    name: str
    changes: Sequence[Mapping[str, Any]] = ()
    """Each has the `rows` of a changes.csv, whether it is `ticked`, and a suggestion's sentence as `note`."""
    duties: Sequence[Any] = ()

    @classmethod
    def of(cls, name: str, sent: Mapping[str, Any]) -> Scenario:
        return cls(name, tuple(sent["changes"]), tuple(sent["duties"]))


class Scenarios(NamedTuple):
    """There is always one."""

    each: tuple[Scenario, ...]
    place: int = 0

    @classmethod
    def of(cls, stored: Sequence[Mapping[str, Any]] = (), place: int = 0) -> Scenarios:
        each = tuple(Scenario.of(one["name"], one) for one in stored)
        return cls(each, min(place, len(each) - 1)) if each else cls(()).adding(Scenario(""))

    @property
    def shown(self) -> Scenario:
        return self.each[self.place]

    def with_shown(self, scenario: Scenario) -> Scenarios:
        return self._replace(each=(*self.each[: self.place], scenario, *self.each[self.place + 1 :]))

    def renaming(self, name: str) -> Scenarios:
        same = name == self.shown.name
        return self if same else self.with_shown(self.shown._replace(name=self._free(name)))

    def adding(self, scenario: Scenario) -> Scenarios:
        return Scenarios((*self.each, scenario._replace(name=self._free(scenario.name))), len(self.each))

    def without_shown(self) -> Scenarios:
        left = (*self.each[: self.place], *self.each[self.place + 1 :])
        return Scenarios(left, min(self.place, len(left) - 1)) if left else Scenarios.of()

    def _free(self, name: str) -> str:
        numbered = (tr("Scenario {number}", number=number) for number in count(1))
        names = chain([name], (f"{name} ({copy})" for copy in count(2))) if name else numbered
        return next(one for one in names if all(one != other.name for other in self.each))
