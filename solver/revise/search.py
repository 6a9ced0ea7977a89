"""Search for the best revision with the changes that are allowed, and with a few other numbers of them."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..base.errors import NoPlanFound
from ..base.i18n import tr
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
_ROUNDS, _SECONDS_BETWEEN_WORDS = 5, 3
_PAIRS, _USUAL_LIMIT_S = 4, 60
"""Of chains. Where time is short for the moves that are wanted, two long chains beat eight short ones."""
_TEMPERATURES, _LEAST_HARM_TEMPERATURES = (0.002, 0.0003), (0.01, 0.0003)
_WORK_US_A_SECOND, _SEARCH_SHARE, _STEPS_SHARE = 0.9e6, 0.8, 0.25
"""Of the time limit: the work that is counted out, the part that it may take, and that for the steps."""
_MOVES_A_CHOICE, _LEAST_CHOICES = 25.0, 30
"""For each unit that might change, each change that is allowed, and each second of the limit."""


class Draft(NamedTuple):
    """Edits beside the brief's own."""

    items: list[list[Edit]]
    shifts: dict[DayKind, list[Shift]]


class Found(NamedTuple):
    drafts: Sequence[Draft]
    """The best first, and then those that came before it."""
    steps: dict[int, list[Edit]]
    """By the number of changes that were allowed."""
    harmless: bool


class _Best(NamedTuple):
    rank: tuple[float, ...]
    most: int
    aims: Aims
    state: State

    def draft(self, parted: bool = False) -> Draft:
        ground = self.aims.ground
        state = ground.tidied(self.state)
        items = items_of(self.aims, state) if parted else [ground.changed_units(state)]
        shifts = ground.shifts_of(state, [unit for item in items for unit in item])
        return Draft([ground.edits_of(state, item) for item in items if item], shifts)


def search(brief: Brief, clock: Clock, steps: Sequence[int] = STEPS) -> Found:
    """A search that is cancelled gives its best so far."""
    if brief.options.most_changes == 0 or not brief.start.trips:
        return Found([Draft([], {})], {}, not brief.edits)
    with announcing_compilation(clock.monitor):
        aims = Aims(Ground(brief))
    options, run, every = brief.options, _Run(aims, clock), len(aims.ground.space.units)
    most = min(options.most_changes or every, every)
    sides = [step for step in steps if step < every and step != most]
    for_sides = min(_STEPS_SHARE, sum(sides) / (sum(sides) + 6 * most))
    for step in sorted((*sides, most)):
        run.cool(step, 1 - for_sides if step == most else for_sides * step / sum(sides))
    if run.best(most).rank[0] and options.max_changes is None and not brief.edits:
        run.cool(most := every, 0.5)
    if (best := run.best(most)).rank[0] and not brief.edits:
        raise NoPlanFound(run.failure(best))
    if clock.hurried:
        clock.monitor.info(tr("The time limit cut the search short, so another run may find other changes."))
    fewer = [
        one
        for one in sorted(run.found, key=_order)
        if one.most <= most and one is not best and not one.rank[0]
    ]
    reached = {min(step, every) for step in steps} & {one.most for one in run.found}
    chosen = {
        step: run.best(step) for step in steps if min(step, every) in reached and not run.best(step).rank[0]
    }
    edits = {step: [edit for item in one.draft().items for edit in item] for step, one in chosen.items()}
    return Found([best.draft(parted=True), *(one.draft() for one in fewer)], edits, aims.harmless)


def _order(best: _Best) -> tuple[object, ...]:
    return best.rank, best.most


class _Run:
    """One cooling after another, each from the best that has no more changes than it allows."""

    def __init__(self, aims: Aims, clock: Clock) -> None:
        self._clock, self._options, today = clock, aims.ground.brief.options, aims.ground.state
        self.found = [_Best(tuple(aims.scored(aims.chain(today), today).rank), 0, aims, today)]
        self._began, self._done, self._next_word_s = clock.seconds(), 0.0, 0.0
        self._start, self._told = _figures(aims, today), self.found[0].rank

    def best(self, most: float) -> _Best:
        return min((one for one in self.found if one.most <= most), key=_order)

    def cool(self, most: int, share: float) -> None:
        """Where routes may change, it pauses now and then to make further alterations of the best."""
        _, _, aims, state = self.best(most)
        rounds = _ROUNDS if self._options.allow == "routes" and share > _STEPS_SHARE else 1
        levels = np.geomspace(*(_TEMPERATURES if aims.harmless else _LEAST_HARM_TEMPERATURES), rounds + 1)
        for number, (hot, cold) in enumerate(pairwise(levels)):
            if self._clock.monitor.cancelled() or not most:
                return
            if number:
                aims = Aims(Ground(aims.ground.brief, (aims.ground, state)))
                state = aims.ground.state
            chain = self._round(aims, state, most, share / rounds, hot, cold)
            state = aims.pruned(chain.best) if number + 1 == rounds else chain.best.copy()
            self.found.append(_Best(tuple(aims.scored(chain, state).rank), most, aims, state))
            self._done += share / rounds

    def _round(self, aims: Aims, start: State, most: int, share: float, hot: float, cold: float) -> Chain:
        options, clock, space, router = self._options, self._clock, aims.ground.space, aims.ground.router
        choices = (len(space.units) - space.spares) * most * (3 if options.allow == "routes" else 1)
        wanted_us = _MOVES_A_CHOICE * max(choices, _LEAST_CHOICES) * sum(effort_of(space, router))
        work_us = options.time_limit_s * share * min(_WORK_US_A_SECOND, wanted_us)
        ample = max(1, options.time_limit_s / _USUAL_LIMIT_S) * _WORK_US_A_SECOND / wanted_us
        pairs = np.clip(round(_PAIRS * ample), 1, _PAIRS)
        chains = [aims.chain(start, len(self.found), number) for number in range(2 * pairs)]

        def tell(done: float, chain: Chain) -> None:
            clock.monitor.progress(min(1.0, self._done + done * share))
            if (
                tuple(chain.rank) < self._told
                and not chain.rank[0]
                and most <= (options.most_changes or most)
            ):
                self._told = tuple(chain.rank)
                self._tell(aims, chain.best)

        # Writing the results takes a few times as long as it took to prepare the search.
        end_s = np.clip(
            options.time_limit_s - 3 * self._began, *np.multiply(options.time_limit_s, (0.6, _SEARCH_SHARE))
        )
        by_s = self._began + (self._done + share) * max(end_s - self._began, options.time_limit_s / 2)
        goal, cooling = (
            aims.goal._replace(most_changes=most),
            Cooling(hot, cold, work_us / len(chains)),
        )
        return cool(space, goal, router, chains, cooling, clock, tell, by_s, usable_threads(options.threads))

    def failure(self, best: _Best) -> str:
        if self._clock.monitor.cancelled():
            return tr("The search was stopped before it found a timetable within the budget.")
        return tr(
            "No timetable was found within the budget that still serves every stop and keeps the locked "
            "trips. The nearest takes {hours:.1f} vehicle-hours a day. Allow more hours, vehicles, drivers "
            "or changes, or lock fewer trips.",
            hours=_figures(best.aims, best.state)[1],
        )

    def _tell(self, aims: Aims, state: State) -> None:
        if (seconds := self._clock.seconds() - self._began) >= self._next_word_s:
            (ease, hours), self._next_word_s = _figures(aims, state), seconds + _SECONDS_BETWEEN_WORDS
            text = tr(
                "Best after {seconds:.1f} s: ease {gain:+.1%}, with {hours:.1f} vehicle-hours a day.",
                seconds=seconds,
                gain=(ease - self._start[0]) / (self._start[0] or 1),
                hours=hours,
            )
            self._clock.monitor.info(text)


def _figures(aims: Aims, state: State) -> tuple[float, float]:
    """The ease that is sought, and the hours."""
    score, usual = (
        aims.scored(aims.chain(state), state).score,
        aims.ground.brief.today.timetable.calendar.usual,
    )
    days = [usual.get(kind, 0) * whole for kind, whole in aims.ground.crews]
    return float(aims.goal.share @ score.days[:, EASE]), float(days @ score.crews[:, MINUTES]) / 60
