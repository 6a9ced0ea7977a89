"""What a revision starts from, and what it must respect."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from ..base.arrays import Floats
from ..journeys.town import Town
from ..operation.duties import Operation, plan_duties
from ..operation.rules import DrivingRules
from ..operation.ways import Ways
from ..options.revise import Revising
from ..scheduling.appointments import Appointment
from ..timetable.days import DayKind, working_dates
from ..timetable.model import Timetable
from ..web.model import Web


@dataclass(frozen=True, eq=False)
class Brief:
    today: Timetable
    """What nobody should fall below, and whose means are the budget."""
    start: Timetable
    """The same with the planner's own edits."""
    web: Web
    town: Town
    rules: DrivingRules
    options: Revising
    locked: Collection[str] = ()
    """Trip ids."""
    leeway_min: Mapping[str, float] = field(default_factory=dict)
    """How far the trips with these ids may move, if they may neither go nor change their way."""
    appointments: tuple[Appointment, ...] = ()
    """Whichever route keeps one today must go on keeping it."""
    emphasis: Floats | None = None
    """What each of a home's people counts for in the town's ease, if not 1."""

    @cached_property
    def ways(self) -> Ways:
        return Ways(self.today.patterns, self.web)

    @cached_property
    def operation(self) -> Operation:
        """Today's."""
        return plan_duties(self.today, self.rules, self.ways)

    @cached_property
    def shares(self) -> dict[DayKind, float]:
        """Of each kind of day in what is sought, the largest first. Days off are only protected."""
        calendar = self.today.calendar
        working = working_dates(calendar, Counter(trip.service_id for trip in self.today.trips))
        days = {kind: float(len(working.intersection(kind.dates))) for kind in calendar.kinds}
        if calendar.named or not any(days.values()):
            days = {kind: calendar.usual.get(kind, 0.0) for kind in calendar.kinds}
        return {kind: days[kind] / sum(days.values()) for kind in sorted(days, key=lambda kind: -days[kind])}
