"""Seek the fewest further changes that make up to those whom a planner's edits harm, and harm no others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ..base.monitor import Monitor, Stage
from ..journeys.harm import Harm, Judged
from ..options.revise import Revising
from ..timetable.model import Timetable
from ..timetabler.cooling import Clock
from .brief import Brief
from .edits import applied
from .revision import Item, Revision, edits_in, operation_of, revised
from .scenario import Scenario

_STEPS = (1, 2, 3, 5)
_WORTH_MORE_CHANGES = 0.9
"""More changes are taken only if they leave no more than this share of the harm."""
_LEEWAY = 1.02
"""Of the hours. Without any, the search would spend its changes on winning back a few minutes."""


def repaired(scenario: Scenario, options: Revising, monitor: Monitor) -> Revision:
    """It has the means that the scenario takes, or the cheapest repair of a cut would be to undo it."""
    today, own = scenario.today, [list(edits.values()) for _, edits in scenario.items]
    needs, losers = scenario.operation(monitor), scenario.harm.overall.worse_off
    best, steps = Revision(today, own, [], needs), sorted({min(n, options.most_changes or n) for n in _STEPS})
    cut = scenario.timetable.hours() < today.timetable.hours() - 0.05
    hours = needs.a_day.hours if cut else _LEEWAY * max(needs.a_day.hours, today.operation.a_day.hours)
    options = replace(
        options,
        aim="ease",
        hours=options.hours or hours or None,
        vehicles=options.vehicles or max(needs.vehicles, today.operation.vehicles),
        drivers=options.drivers or (needs.drivers if needs.drivers > today.operation.drivers else None),
        time_limit_s=max(0.1, options.time_limit_s / len(steps)),
    )

    def timetable(items: Sequence[Item]) -> Timetable:
        return applied(today, edits_in(*own, *items))

    def harm(items: Sequence[Item]) -> float:
        """In people, of whom one who is cut off counts four times. A stop out of town counts as one."""
        overall = Harm(today.judged, Judged(today.town, timetable(items))).overall
        people = today.town.homes.weight.clip(1) @ (overall.worse_off + 3 * overall.cut_off)
        return float("inf") if overall.worse_off[~losers].any() else float(people)

    for number, most in enumerate(steps):
        if not harm(best.found) or monitor.cancelled():
            break
        brief = Brief(today, replace(options, max_changes=str(most)), tuple(edits_in(*own)))
        clock = Clock(Stage(monitor, number / len(steps), (number + 1) / len(steps)))
        found = revised(brief, own, clock, steps=())
        # The search also takes what merely raises the town's ease. What saves hours may pay for the rest.
        items = list(found.found)
        for item in found.found[::-1]:
            rest = [one for one in items if one is not item]
            if harm(rest) <= harm(items) and timetable(rest).hours() <= timetable(items).hours() + 1e-6:
                items = rest
        if harm(items) <= _WORTH_MORE_CHANGES * harm(best.found):
            shifts = {kind: day.shifts for kind, day in found.operation.days.items()}
            best = Revision(today, own, items, operation_of(today, timetable(items), shifts))
    return best
