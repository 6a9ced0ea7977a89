"""Seek the fewest further changes that make up to those whom a planner's edits harm."""

from __future__ import annotations

from dataclasses import replace

from ..base.monitor import Monitor, Stage
from ..options.revise import Revising
from ..timetabler.cooling import Clock
from .brief import Brief
from .revision import Revision, edits_in, revised
from .scenario import Scenario

_STEPS = (1, 2, 3, 5, 10)
_WORTH_MORE_CHANGES = 0.9
"""More changes are taken only if they leave no more than this share of the harm."""


def repaired(scenario: Scenario, options: Revising, monitor: Monitor) -> Revision:
    """It has the means that the scenario takes, or the cheapest repair of a cut would be to undo it."""
    today, own = scenario.today, [list(edits.values()) for _, edits in scenario.items]
    best = Revision(today, own, [], needs := scenario.operation(monitor))
    steps = sorted({min(step, options.most_changes or step) for step in _STEPS})
    options = replace(
        options,
        aim="ease",
        hours=options.hours or needs.a_day.hours or None,
        vehicles=options.vehicles or max(needs.vehicles, today.operation.vehicles),
        drivers=options.drivers or (needs.drivers if needs.drivers > today.operation.drivers else None),
        time_limit_s=max(0.1, options.time_limit_s / len(steps)),
    )
    for number, most in enumerate(steps):
        if not _harm(best) or monitor.cancelled():
            break
        brief = Brief(today, replace(options, max_changes=str(most)), tuple(edits_in(*own)))
        clock = Clock(Stage(monitor, number / len(steps), (number + 1) / len(steps)))
        if _harm(found := revised(brief, own, clock, steps=())) <= _WORTH_MORE_CHANGES * _harm(best):
            best = found
    return best


def _harm(revision: Revision) -> float:
    """In people, of whom one who is cut off counts four times. A stop out of town counts as one."""
    overall, people = revision.harm.overall, revision.today.town.homes.weight.clip(1)
    return float(people @ (overall.worse_off + 3 * overall.cut_off))
