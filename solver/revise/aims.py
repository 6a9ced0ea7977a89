"""What the search for a revision seeks, and within what means."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..journeys.harm import margins
from ..operation.driving import NONE
from ..options.revise import USUAL_CHANGES
from ..scheduling.appointments import aims_of
from ..timetabler import moves
from ..timetabler.anneal import Chain, chain_of, scored
from ..timetabler.crews import DUTY, FIGURES, FLEET, KM, LATE, MINUTES, OVER
from ..timetabler.goal import CHANGES, HARM, LIMITS, MISSED, OUTSIDE, Goal, Weights, mark_kept, wanted_of
from ..timetabler.guards import floors_of, lived_today
from ..timetabler.space import PATTERN, State
from .ground import Crew, Ground

_TIMES = {moves.SHIFT: 30, moves.JUMP: 10, moves.MEET: 12, moves.SWAP: 6, moves.UNDO: 6, moves.RESHUFFLE: 3}
_RUNS = {**_TIMES, moves.DROP: 5, moves.ADD: 10, moves.REPLACE: 22}
_MOVES = {"times": _TIMES, "runs": _RUNS, "routes": {**_RUNS, moves.ALTER: 30, moves.ALTER_ALL: 6}}
_PRICES = {OVER: 5e-4, LATE: 1e-3, DUTY: 1e-4, MINUTES: 3e-4, KM: 3e-4, FLEET: 0.01}
_PRICES |= {CHANGES: 0.01, MISSED: 0.02, OUTSIDE: 2e-3, HARM: 2.5}
"""Each as a share of today's ease, like the weights."""
_WEIGHTS = Weights(change=1e-3, pattern=2e-3, odd_minute=6e-4, risk=0.25, stranded=1.2, hope=0.04)
_WORSE, _CUT = 1.0, 3.0
"""Where harm cannot be avoided: of each share of the residents."""
_OTHERS = 30.0
"""How many times as much it counts to harm those whom the planner's own edits have not."""
_UNDOINGS = 20
_WISH, _TRAIN, _EASE_BESIDE_HOURS = 0.3, 0.002, 0.02


class Aims:
    """`harmless` unless the search begins beyond its means, or with somebody worse off."""

    def __init__(self, ground: Ground) -> None:
        brief, router, space = ground.brief, ground.router, ground.space
        self.ground, today, options = ground, brief.today, brief.options
        shares, town = np.array(list(today.shares.values())), router.town
        lived = lived_today(router, today.timetable, ground.kinds)
        if brief.emphasis is not None:
            town = replace(town, homes=town.homes._replace(weight=town.homes.weight * brief.emphasis))
        ease = sum(share * (town.shares * one.by_place).sum() for share, one in zip(shares, lived))
        worth = [_TRAIN if one.train else _WISH for one in brief.appointments]
        # The more trips may change, the less each change has to earn.
        most = min(options.most_changes or np.inf, len(space.units))
        ask = min(1.0, (USUAL_CHANGES / max(most, 1)) ** 0.7)
        weights = _WEIGHTS._replace(
            **{key: ask * getattr(_WEIGHTS, key) for key in ("change", "odd_minute", "pattern")}
        )
        weights = weights._replace(todays_patterns=len(set(space.today.table[PATTERN]) - {NONE}))
        care, hours = ask**1.5, options.aim == "hours"
        weights = weights._replace(risk=weights.risk * care / (1 + hours), stranded=weights.stranded / care)
        self.goal = Goal(
            weights,
            wanted_of(
                router, town.shares * (_EASE_BESIDE_HOURS if options.aim == "hours" else 1) / max(ease, 0.01)
            ),
            shares,
            floors_of(router, lived, True, ground.kinds),
            aims_of(brief.appointments, worth, 0.0, ground.trip_of.values(), router, today.ways, len(shares)),
            np.full((len(ground.crews), FIGURES), np.inf),
            self._costs(),
            len(space.first),
            (0.0, 0.0),
            moves.mix_of(_MOVES[options.allow]),
            0.3,
        )
        self._prices = np.outer([1, 0.03, 300], [_PRICES.get(limit, 0) for limit in range(LIMITS)])
        for kind, needed in enumerate(self.goal.appointments.needed if brief.appointments else ()):
            mark_kept(space, self.goal, space.today, kind, kept := np.zeros(len(needed), np.int64))
            needed[:] = kept
        chain = self.chain(space.today)
        measured = self.scored(chain, space.today).score.crews
        self.goal.limits[:] = [self._limits(crew, figures) for crew, figures in zip(ground.crews, measured)]
        self.harmless = not self.scored(chain, space.today).rank[:3].any()
        self.own_floors = floors = floors_of(router, lived, False, ground.kinds)
        if self.harmless:
            return
        weights, self._prices[:, HARM] = weights._replace(worse=_WORSE, cut=_CUT), 1.0
        if brief.edits and not any((options.hours, options.km, options.vehicles, options.drivers)):
            now = np.array([margins(one) for one in lived_today(router, brief.start, ground.kinds)])
            unharmed = (now >= floors.worse).all(axis=(0, 2))
            floors = floors._replace(people=floors.people * np.where(unharmed, _OTHERS, 1))
            weights = weights._replace(risk=weights.risk / _OTHERS, trades=True)
        self.goal = self.goal._replace(weights=weights, floors=floors)

    def chain(self, state: State, *seeds: int) -> Chain:
        ground = self.ground
        return chain_of(
            ground.space, self.goal, ground.router, state, self._prices, ground.brief.options.seed, *seeds
        )

    def scored(self, chain: Chain, state: State) -> Chain:
        return scored(self.ground.space, self.goal, self.ground.router, chain, state)

    def pruned(self, state: State) -> State:
        """Without the changes that only give back hours which nothing has used, unless hours are the aim."""
        ground, goal, chain = self.ground, self.goal, self.chain(state)
        costs = goal.costs * (ground.brief.options.aim == "hours")
        goal, chain.prices[:] = goal._replace(costs=costs, mix=moves.mix_of({moves.UNDO: 1})), chain.prices[2]
        tries = _UNDOINGS * len(ground.changed_units(state))
        return scored(ground.space, goal, ground.router, chain, state, tries).best

    def _costs(self) -> Floats:
        """Hours and time on duty that nobody needs are given back, for a later move to use."""
        ground, today = self.ground, self.ground.brief.today
        minutes = sum(
            60 * today.shares[kind] * day.totals.hours for kind, day in today.operation.days.items()
        )
        costs = np.zeros((len(ground.crews), FIGURES))
        for row, crew in zip(costs, ground.crews):
            share = today.shares[crew.kind] / sum(other.kind == crew.kind for other in ground.crews)
            row[[MINUTES, DUTY]] = (
                share / minutes * np.array([1 if ground.brief.options.aim == "hours" else 0.02, 0.01])
            )
        return costs

    def _limits(self, crew: Crew, measured: Floats) -> Floats:
        """Today's figures, and on working days their share of what the budget gives or takes."""
        ground, brief, limits = self.ground, self.ground.brief, np.full(FIGURES, np.inf)
        options, mean = brief.options, brief.today.operation.a_day
        day, whole = ground.todays.get(crew), ground.todays.get(Crew(crew.kind, True))
        if not day or not whole:
            return np.where(np.arange(FIGURES) <= LATE, 0, limits)
        own, every = day.totals, whole.totals
        limits[[OVER, LATE, DUTY, MINUTES, KM]] = (
            bool(day.unlawful) * measured[OVER],
            0,
            own.duty_min,
            60 * own.hours,
            own.km,
        )
        if brief.start is brief.today.timetable and len(day.duties) <= (options.drivers or np.inf):
            # Terminals are gathered a little differently once there are more of them.
            limits[: KM + 1] = np.maximum(limits[: KM + 1], measured[: KM + 1])
        limits[FLEET] = ground.allowed(crew, options.vehicles, "vehicles")
        if brief.today.shares[crew.kind]:
            more = (options.hours or mean.hours) / mean.hours - 1
            further = options.km / mean.km - 1 if options.km else max(more, 0)
            hired = max(0, (options.drivers or 0) - len(whole.duties)) / len(whole.duties)
            limits[[MINUTES, KM, DUTY]] += (
                more * 60 * every.hours,
                further * every.km,
                max(more, hired, 0) * every.duty_min,
            )
        return limits
