"""Today's service in its town: what every revision of it is set against."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from datetime import date
from functools import cached_property

import numpy as np

from ..comparison.compare import Comparison, compare_services
from ..comparison.figures import Service
from ..journeys.harm import Judged
from ..journeys.town import Town, Travel
from ..operation.duties import Operation, plan_duties
from ..operation.rules import DrivingRules
from ..operation.ways import Ways
from ..options.compare import Terms
from ..problem.town import town_of
from ..scheduling.appointments import Area
from ..timetable.days import DayKind, working_dates
from ..timetable.model import Timetable
from ..web.locating import OUTSIDE
from ..web.model import Web
from .patterns import Drawing


@dataclass(frozen=True, eq=False)
class Today:
    timetable: Timetable
    web: Web
    travel: Travel
    terms: Terms
    rules: DrivingRules

    @cached_property
    def town(self) -> Town:
        return town_of(self.web, self.travel, self.timetable)

    @cached_property
    def judged(self) -> Judged:
        return Judged(self.town, self.timetable)

    @cached_property
    def ways(self) -> Ways:
        return Ways(self.timetable.patterns, self.web)

    @cached_property
    def drawing(self) -> Drawing:
        return Drawing(self.web, self.timetable)

    @cached_property
    def operation(self) -> Operation:
        return plan_duties(self.timetable, self.rules, self.ways)

    @cached_property
    def area(self) -> Area:
        served = np.setdiff1d(self.ways.zones_of(self.timetable.open_stops), OUTSIDE).tolist()
        return Area(self.web, self.ways, served, self.travel.walk_m, self.travel.walk_m_per_min)

    @cached_property
    def working_dates(self) -> set[date]:
        trips = self.timetable.trips
        return working_dates(self.timetable.calendar, Counter(trip.service_id for trip in trips))

    @cached_property
    def shares(self) -> dict[DayKind, float]:
        """Of each kind of day in what is sought, the largest first. Days off are only protected."""
        calendar = self.timetable.calendar
        days = {kind: float(len(self.working_dates.intersection(kind.dates))) for kind in calendar.kinds}
        if calendar.named or not any(days.values()):
            days = {kind: calendar.usual.get(kind, 0.0) for kind in calendar.kinds}
        return {kind: days[kind] / sum(days.values()) for kind in sorted(days, key=lambda kind: -days[kind])}

    def compared(self, services: list[Service]) -> Comparison:
        return compare_services(services, self.web, self.terms, travel=self.travel)
