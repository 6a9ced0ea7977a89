"""Compare two services, or describe one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.arrays import Bools
from ..base.monitor import SILENT, Monitor
from ..journeys.harm import Harm, Judged
from ..journeys.outings import read_outings
from ..journeys.town import Town, Travel
from ..options.compare import Terms
from ..problem.town import town_of
from ..web.model import Web
from .figures import DayFigures, Service, ServiceFigures, day_figures, service_figures
from .people import Settlement, changes_of, settlements_of
from .reach import Reach, reach_of
from .stops import StopService, stop_services


@dataclass(frozen=True, eq=False)
class Comparison:
    """Of one service or two, the earlier first."""

    web: Web
    terms: Terms
    town: Town
    harm: Harm
    """Of one service, it is set against itself."""
    reaches: tuple[Reach, ...]
    services: tuple[ServiceFigures, ...]
    stops: tuple[StopService, ...]
    settlements: tuple[Settlement, ...]
    days: tuple[DayFigures, ...]

    @property
    def of_two(self) -> bool:
        return len(self.services) == 2

    @cached_property
    def changes(self) -> np.ndarray:
        return changes_of(self.harm)

    def people(self, *changes: str) -> float:
        """How many residents have any of these changes."""
        return self._count(np.isin(self.changes, changes))

    @property
    def better_off(self) -> float:
        return self.people("gains_stop", "better")

    @property
    def worse_off(self) -> float:
        return self._count(self.harm.overall.worse_off)

    @property
    def cut_off(self) -> float:
        return self._count(self.harm.overall.cut_off)

    @property
    def outlying_losers(self) -> list[str]:
        """The stops that nobody counted lives near, and from which journeys get worse."""
        homes = self.town.homes
        return [homes.names[row] for row in np.flatnonzero(self.harm.overall.worse_off & (homes.weight == 0))]

    @property
    def losing_stops(self) -> list[StopService]:
        """Those that are dropped first, then by the share of their buses that they keep."""
        losing = (stop for stop in self.stops if stop.loses)
        return sorted(losing, key=lambda stop: (stop.buses[-1] / stop.buses[0], -(stop.nearest_m or 0)))

    @property
    def losing_settlements(self) -> list[Settlement]:
        losing = (one for one in self.settlements if one.losing or any(one.outings_lost))
        return sorted(losing, key=lambda one: (-one.losing_stop, -one.cut_off, -one.losing, -one.people))

    def _count(self, homes: Bools) -> float:
        return float(self.town.homes.weight[homes].sum())


def travel_of(terms: Terms, monitor: Monitor = SILENT) -> Travel:
    yardsticks, settings = terms
    walks = settings.walk_m, settings.walk_m_per_min, yardsticks.change_min, yardsticks.change_m
    return Travel(read_outings(yardsticks.outings, monitor), *walks, yardsticks.longest_min)


def compare_services(
    services: Sequence[Service],
    web: Web,
    terms: Terms,
    centre: int | None = None,
    monitor: Monitor = SILENT,
    travel: Travel | None = None,
) -> Comparison:
    """`centre` is that of a plan, where one is compared."""
    timetables = [service.operation.timetable for service in services]
    town = town_of(web, travel or travel_of(terms, monitor), timetables[0], centre)
    judged = [Judged(town, timetable, monitor) for timetable in timetables]
    harm, reaches = Harm(judged[0], judged[-1]), tuple(reach_of(one, terms.yardsticks) for one in judged)
    figures = tuple(service_figures(*each, terms) for each in zip(services, judged, reaches))
    stops, days = stop_services(timetables, town), day_figures(harm, len(services))
    return Comparison(web, terms, town, harm, reaches, figures, stops, settlements_of(reaches, harm), days)
