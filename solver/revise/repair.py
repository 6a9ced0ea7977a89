"""Seek the fewest further changes that make up to those whom a planner's edits harm, and harm no others."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.monitor import Monitor, Stage
from ..journeys.harm import Harm, Judged
from ..operation.duties import Operation
from ..options.revise import Revising
from ..timetable.model import Timetable
from ..timetabler.cooling import Clock
from .brief import Brief
from .edits import applied
from .mending import mended
from .revision import Item, Revision, edits_in, revised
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

    drivers = options.drivers or today.operation.drivers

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
        # The search also takes what merely raises the town's ease, or saves hours that nothing needs.
        items, shifts = (
            list(found.found),
            {kind.services: day.shifts for kind, day in found.operation.days.items()},
        )
        means = np.maximum(_means(found.operation), (options.hours or 0, options.vehicles or 0, drivers))
        for item in found.found[::-1]:
            rest = [one for one in items if one is not item]
            if harm(rest) <= harm(items) and (_means(mended(today, timetable(rest), shifts)) <= means).all():
                items = rest
        if harm(items) <= _WORTH_MORE_CHANGES * harm(best.found):
            best = Revision(today, own, items, mended(today, timetable(items), shifts))
    return best


def _means(operation: Operation) -> Floats:
    return np.array([operation.a_day.hours, operation.vehicles, operation.drivers])
