"""All that is said of a revision, worked out once."""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

from ...base.i18n import tr
from ...comparison.compare import Comparison, compare_services
from ...comparison.figures import Service
from ...demand.gravity import gravity
from ...journeys.harm import Harm, Judged
from ...models.score import given_plan
from ...operation.duties import Operation
from ...problem.kept import running_routes
from ...problem.plan import Plan
from ...problem.problem import Problem
from ...revise.edits import applied
from ...revise.effects import LostJourney, Worth, least_hours, lost_journeys, sought_ease, worths_of
from ...revise.revision import Item, Revision, edits_in
from ...scheduling.timed import ridden
from ...web.locating import FlatWeb


class Explained(NamedTuple):
    edits: Item
    worth: Worth
    own: bool
    """Whether it is the planner's."""


class Choice(NamedTuple):
    """What a town gets with at most so many changes."""

    most: int
    trips: int
    gain: float
    hours: float
    """More than today's."""
    better_off: float
    worse_off: float


@dataclass(frozen=True, eq=False)
class Account:
    revision: Revision
    counted: float | None = None
    """Today's boardings on a mean working day."""
    name: str = ""
    """Of its scenario."""

    @cached_property
    def items(self) -> list[Explained]:
        """The planner's, and then the search's by their worth."""
        today, own, found = self.revision.today, self.revision.own, self.revision.found
        theirs = map(Explained, own, worths_of(today, (), own), [True] * len(own))
        ours = map(Explained, found, worths_of(today, edits_in(*own), found), [False] * len(found))
        return [*theirs, *sorted(ours, key=lambda item: (-item.worth.gain, item.worth.hours))]

    @cached_property
    def gain(self) -> float:
        return self._gain(self.revision.harm)

    @cached_property
    def lost(self) -> list[LostJourney]:
        return lost_journeys(self.revision.today, self.revision.harm)

    @cached_property
    def choices(self) -> list[Choice]:
        today, people, found = self.revision.today, self.revision.today.town.homes.weight, []
        for most, edits in self.revision.steps:
            timetable = applied(today, edits_in(*self.revision.own, edits))
            harm, hours = (
                Harm(today.judged, Judged(today.town, timetable)),
                least_hours(today, timetable) - least_hours(today, today.timetable),
            )
            counts = (float(people[homes].sum()) for homes in (harm.better_off, harm.overall.worse_off))
            found.append(Choice(most, len(edits), self._gain(harm), hours, *counts))
        return found

    @cached_property
    def plan(self) -> Plan:
        """Its routes, with the riders of a gravity model, for the maps. They are scaled to any counts."""
        today = self.revision.today
        problem = Problem(today.web, gravity(today.web), today.terms.settings)
        before = _as_plan(problem, today.operation)
        if self.counted and (modelled := before.outcome.route_riders.sum()):
            scaled = replace(
                problem.demand, trips=problem.demand.trips * self.counted / modelled, counted=True
            )
            before = _as_plan(problem := replace(problem, demand=scaled), today.operation)
        return replace(_as_plan(problem, self.revision.operation), today=before)

    @cached_property
    def comparison(self) -> Comparison:
        today, plans = (
            self.revision.today,
            {tr("Today"): self.plan.today, self.name or tr("Revised"): self.plan},
        )
        services = [
            Service(name, plan.timed, plan.outcome.riders, bool(self.counted))
            for name, plan in plans.items()
            if plan
        ]
        return compare_services(services, today.web, today.terms, travel=today.travel)

    def _gain(self, harm: Harm) -> float:
        before, after = (sought_ease(self.revision.today, one) for one in (harm.before, harm.after))
        return after / before - 1 if before else 0.0


def _as_plan(problem: Problem, operation: Operation) -> Plan:
    plan = given_plan(problem, running_routes(operation.timetable, FlatWeb(problem.web)))
    return replace(plan, outcome=ridden(plan, operation.timetable), operation=operation)
