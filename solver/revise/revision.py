"""A revision: today's service, the items that change it, and the timetable and duties that they give."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..journeys.harm import Harm, Judged
from ..operation.duties import DayOfDuties, Operation, Shift, plan_duties
from ..timetable.days import DayKind
from ..timetable.model import Edit, Timetable
from ..timetabler.cooling import Clock
from .brief import Brief
from .changes_file import items_of, rows_of
from .clashes import clashes_of
from .edits import applied
from .search import STEPS, Draft, search
from .today import Today

Item = Sequence[Edit]
"""Edits that only work together."""


class Step(NamedTuple):
    """The best that was found with at most so many changes."""

    most: int
    edits: Sequence[Edit]


@dataclass(frozen=True, eq=False)
class Revision:
    today: Today
    own: Sequence[Item]
    """The planner's."""
    found: Sequence[Item]
    operation: Operation
    steps: Sequence[Step] = ()

    @property
    def items(self) -> list[Item]:
        return [*self.own, *self.found]

    @property
    def timetable(self) -> Timetable:
        return self.operation.timetable

    @cached_property
    def edits(self) -> tuple[Edit, ...]:
        """Not the trips of earlier editions, which only go because the feed has new dates."""
        return self.timetable.edits_since(self.today.timetable)

    @cached_property
    def harm(self) -> Harm:
        return Harm(self.today.judged, Judged(self.today.town, self.timetable))


def edits_in(*items: Item) -> list[Edit]:
    return [edit for item in items for edit in item]


def revised(brief: Brief, own: Sequence[Item], clock: Clock, steps: Sequence[int] = STEPS) -> Revision:
    """The search's figures are checked by the judge of every other page, which has the last word."""
    today, found = brief.today, search(brief, clock, steps)
    for draft in found.drafts:
        items = items_of(today, rows_of(today, draft.items))
        timetable = applied(today, edits_in(*own, *items))
        operation = _operation(brief, timetable, draft)
        revision = Revision(today, own, items, operation, [Step(*step) for step in found.steps.items()])
        if not found.harmless or not (
            revision.harm.overall.worse_off.any() or clashes_of(today, operation, brief.options)
        ):
            break
    return revision


def operation_of(
    today: Today, timetable: Timetable, given: Mapping[DayKind, Sequence[Shift]] = {}
) -> Operation:
    """A day that has not changed keeps its duties."""
    days = today.operation.days
    same = {kind: day.shifts for kind, day in days.items() if timetable.on(kind) == today.timetable.on(kind)}
    return plan_duties(timetable, today.rules, today.ways, given={**same, **given})


def _operation(brief: Brief, timetable: Timetable, draft: Draft) -> Operation:
    """The search's own duties keep its limits, but are less tidy than those that are planned afresh."""
    afresh = operation_of(brief.today, timetable)
    if not draft.items and not brief.options.drivers and not brief.options.vehicles:
        return afresh
    searched = plan_duties(timetable, brief.today.rules, brief.today.ways, given=draft.shifts)

    def better(kind: DayKind) -> DayOfDuties:
        days = (
            afresh.days[kind],
            searched.days[kind],
            brief.today.operation.days.get(kind, searched.days[kind]),
        )
        new, own, todays = (
            (day.vehicles, len(day.duties), day.totals.hours, day.totals.km, day.totals.duty_min)
            for day in days
        )
        options = brief.options
        tight = (
            options.vehicles,
            options.drivers,
            options.hours or options.aim == "hours",
            options.km,
            False,
        )
        limits = (limit if exact else max(limit, old) for limit, old, exact in zip(own, todays, tight))
        return days[any(figure > limit + 1e-6 for figure, limit in zip(new, limits))]

    return Operation(timetable, afresh.rules, {kind: better(kind) for kind in afresh.days})
