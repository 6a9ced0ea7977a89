"""Search for the best revision with the changes that are allowed, and with a few other numbers of them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..base.errors import NoPlanFound
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..kernels.annealing import usable_threads
from ..kernels.compiling import announcing_compilation
from ..operation.duties import Shift
from ..timetable.days import DayKind
from ..timetable.model import Edit
from ..timetabler.anneal import Chain, effort_of
from ..timetabler.cooling import Clock, Cooling, cool
from ..timetabler.crews import MINUTES
from ..timetabler.goal import EASE
from ..timetabler.space import State
from .aims import Aims
from .brief import Brief
from .ground import Ground
from .items import items_of

STEPS = (1, 3, 5, 10, 20)
"""The numbers of changes among which a town can choose."""
_CHAINS, _SECONDS_BETWEEN_WORDS = 8, 3
_TEMPERATURES, _LEAST_HARM_TEMPERATURES = (0.002, 0.0003), (0.01, 0.0003)
_WORK_US_A_SECOND, _SEARCH_SHARE, _STEPS_SHARE = 0.5e6, 0.8, 0.25
"""Of the time limit: the work that is counted out, the part that it may take, and that for the steps."""
_MOVES_A_CHOICE = 40.0
"""For each unit that might change, each change that is allowed, and each second of the limit."""


class Draft(NamedTuple):
    """Edits beside the brief's own."""

    items: list[list[Edit]]
    shifts: dict[DayKind, list[Shift]]


class Found(NamedTuple):
    drafts: Sequence[Draft]
    """The best first, and then some with fewer changes."""
    steps: dict[int, list[Edit]]
    """By the number of changes that were allowed."""
    harmless: bool


class _Best(NamedTuple):
    rank: tuple[float, ...]
    most: int
    state: State


def search(brief: Brief, clock: Clock, steps: Sequence[int] = STEPS) -> Found:
    """A search that is cancelled gives its best so far."""
    if brief.options.most_changes == 0 or not brief.start.trips:
        return Found([Draft([], {})], {}, not brief.edits)
    with announcing_compilation(clock.monitor):
        ground = Ground(brief)
        aims = Aims(ground)
    options, run = brief.options, _Run(aims, clock)
    most = min(options.most_changes or np.inf, every := len(ground.space.units))
    sides = [step for step in steps if step < every and step != most and (aims.harmless or step > 1)]
    for step in sorted((*sides, most)):
        run.cool(
            int(step), 1 - _STEPS_SHARE * bool(sides) if step == most else _STEPS_SHARE * step / sum(sides)
        )
    if run.best(most).rank[0] and options.max_changes is None and not brief.edits:
        run.cool(most := every, 0.5)
    if (best := run.best(most)).rank[0] and not brief.edits:
        raise NoPlanFound(run.failure(best))
    if clock.hurried:
        clock.monitor.info(tr("The time limit cut the search short, so another run may find other changes."))
    drafts: list[Draft] = []
    for own in [
        best,
        *[one for one in sorted(run.found, key=_order) if one.most < best.most and not one.rank[0]],
    ]:
        state = ground.tidied(own.state)
        items = [ground.changed_units(state)] if drafts else items_of(aims, state)
        shifts = ground.shifts_of(state, [unit for item in items for unit in item])
        drafts.append(Draft([ground.edits_of(state, item) for item in items if item], shifts))
    reached = {one.most for one in run.found}
    chosen = {
        step: ground.tidied(run.best(step).state)
        for step in steps
        if step in reached and not run.best(step).rank[0]
    }
    edits = {step: ground.edits_of(state, ground.changed_units(state)) for step, state in chosen.items()}
    return Found(drafts, edits, aims.harmless)


def _order(best: _Best) -> tuple[object, ...]:
    return best.rank, best.most


class _Run:
    """One cooling after another, each from the best that has no more changes than it allows."""

    def __init__(self, aims: Aims, clock: Clock) -> None:
        self._aims, self._clock, self._done, today = aims, clock, 0.0, aims.ground.space.today
        self._scorer, self._next_word_s = aims.chain(today), 0.0
        self.found = [_Best(tuple(aims.scored(self._scorer, today).rank), 0, today)]
        self._began, self._start, self._told = clock.seconds(), self._figures(today), self.found[0].rank

    def best(self, most: float) -> _Best:
        return min((one for one in self.found if one.most <= most), key=_order)

    def cool(self, most: int, share: float) -> None:
        aims, ground, clock = self._aims, self._aims.ground, self._clock
        if clock.monitor.cancelled() or not len(ground.space.units):
            return
        options, space, start = ground.brief.options, ground.space, self.best(most).state
        move_us, routing_us = effort_of(space, ground.router)
        choices = (len(space.units) - space.spares) * most * (3 if options.allow == "routes" else 1)
        work_us = (
            options.time_limit_s
            * share
            * min(_WORK_US_A_SECOND, _MOVES_A_CHOICE * choices * (move_us + routing_us))
        )
        cooling = Cooling(*(_TEMPERATURES if aims.harmless else _LEAST_HARM_TEMPERATURES), work_us / _CHAINS)
        chains = [aims.chain(start, most, number) for number in range(_CHAINS)]

        def tell(done: float, chain: Chain) -> None:
            clock.monitor.progress(min(1.0, self._done + done * share))
            if (
                tuple(chain.rank) < self._told
                and not chain.rank[0]
                and most <= (options.most_changes or most)
            ):
                self._told = tuple(chain.rank)
                self._tell(chain.best, clock.monitor)

        by_s = self._began + (self._done + share) * max(
            _SEARCH_SHARE * options.time_limit_s - self._began, 0.1
        )
        goal, threads = aims.goal._replace(most_changes=most), usable_threads(options.threads)
        chain = cool(space, goal, ground.router, chains, cooling, clock, tell, by_s, threads)
        self.found.append(_Best(tuple(chain.rank), most, chain.best))
        self._done += share

    def failure(self, best: _Best) -> str:
        if self._clock.monitor.cancelled():
            return tr("The search was stopped before it found a timetable within the budget.")
        return tr(
            "No timetable was found within the budget that still serves every stop and keeps the locked "
            "trips. The nearest takes {hours:.1f} vehicle-hours a day. Allow more hours, vehicles, drivers "
            "or changes, or lock fewer trips.",
            hours=self._figures(best.state)[1],
        )

    def _figures(self, state: State) -> tuple[float, float]:
        """The ease that is sought, and the hours."""
        aims, today = self._aims, self._aims.ground.brief.today
        score = aims.scored(self._scorer, state).score
        days = [today.timetable.calendar.usual.get(kind, 0) * whole for kind, whole in aims.ground.crews]
        return float(aims.goal.share @ score.days[:, EASE]), float(days @ score.crews[:, MINUTES]) / 60

    def _tell(self, state: State, monitor: Monitor) -> None:
        (ease, hours), seconds = self._figures(state), self._clock.seconds()
        if seconds >= self._next_word_s:
            self._next_word_s = seconds + _SECONDS_BETWEEN_WORDS
            names = {
                "seconds": seconds - self._began,
                "gain": ease / (self._start[0] or 1) - 1,
                "hours": hours,
            }
            monitor.info(
                tr(
                    "Best after {seconds:.1f} s: ease {gain:+.1%}, with {hours:.1f} vehicle-hours a day.",
                    **names,
                )
            )
