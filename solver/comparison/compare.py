"""Compare two services, or describe one."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor
from ..options.compare import Terms
from ..web.model import Web
from ..web.walking import in_metres
from .figures import ServiceFigures, service_figures
from .people import Settlement, changes_of, settlements_of
from .reach import Layout, Reach, reach_of
from .schedule import Schedule
from .stops import StopService, stop_services
from .town import Town, can_be_compared, town_of


@dataclass(frozen=True, eq=False)
class Comparison:
    """Of one service or two, the earlier first."""

    web: Web
    terms: Terms
    town: Town
    reaches: tuple[Reach, ...]
    services: tuple[ServiceFigures, ...]
    stops: tuple[StopService, ...]
    settlements: tuple[Settlement, ...]

    @property
    def of_two(self) -> bool:
        return len(self.services) == 2

    @cached_property
    def changes(self) -> np.ndarray:
        return changes_of(self.reaches[0], self.reaches[-1], self.town)

    def people(self, *changes: str) -> float:
        """How many residents have any of these changes."""
        return float(self.town.residents.weight[np.isin(self.changes, changes)].sum())

    @property
    def better_off(self) -> float:
        return self.people("gains_stop", "better")

    @property
    def worse_off(self) -> float:
        return self.people("loses_stop", "worse")

    @property
    def losing_stops(self) -> list[StopService]:
        """Those that are dropped first, then by the share of their buses that they keep."""
        losing = (stop for stop in self.stops if stop.loses)
        return sorted(losing, key=lambda stop: (stop.buses[-1] / stop.buses[0], -(stop.nearest_m or 0)))

    @property
    def losing_settlements(self) -> list[Settlement]:
        losing = (one for one in self.settlements if one.losing or any(one.outings_lost))
        return sorted(losing, key=lambda one: (-one.losing_stop, -one.losing, -one.people))


def compare_services(
    schedules: Sequence[Schedule],
    web: Web,
    terms: Terms,
    centre: int | None = None,
    monitor: Monitor = SILENT,
) -> Comparison:
    """`centre` is the zone that stands in for places where the web has none."""
    check_web(web)
    stops_m = in_metres(web, *(schedule.stops for schedule in schedules))
    stops = stop_services(schedules, stops_m)
    town = town_of(web, stops, terms.settings.walk_m, centre)
    reaches = tuple(
        reach_of(schedule.trips, Layout(town.residents_m, town.places_m, own_m), terms, monitor)
        for schedule, own_m in zip(schedules, stops_m)
    )
    services = tuple(service_figures(*pair, town, terms) for pair in zip(schedules, reaches))
    return Comparison(web, terms, town, reaches, services, stops, settlements_of(reaches, town))


def check_web(web: Web) -> None:
    if not can_be_compared(web):
        raise InputError(
            tr(
                "The web does not say where people live. Build it with residents, or from zones that have "
                "a population and a coordinate system."
            )
        )
