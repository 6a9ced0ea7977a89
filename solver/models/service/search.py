"""Search for routes and runs by rounds of simulated annealing.

Each round cools several chains. The better half go on, reheated, and may take each other's routes.
The work is fixed by the size of the problem, so that a seed gives one plan on any computer, unless the time
limit makes the chains cool faster.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...base.errors import NoPlanFound
from ...base.i18n import listed, tr
from ...candidates.model import packed
from ...candidates.source import CandidateSource
from ...kernels.annealing import random_stream, temperature_at
from ...options.settings import Settings
from ...problem.fleet import can_drive
from ...problem.plan import Stopped
from ...problem.route import PART_WEEKS, Route
from ...problem.run import Run
from ...problem.workers import Workers
from ...web.model import Stops
from .anneal import anneal
from .chain import EVEN_DAY_MIN, HOURS, KM, NEAR_SOME_DAY, ODD_DAY_MIN, PART_WEEK, ROUTES, Goal
from .moves import Pool
from .space import Found, Space


class Round(NamedTuple):
    chains: int
    work: float
    """Each chain's iterations, as a share of those of the whole search."""
    first_temperature: float
    """In shares of all demand, as merit is."""


_FIRST = Round(1, 0.004, 1e-3)
_ROUNDS = (Round(8, 0.04, 2e-3), Round(8, 0.03, 1e-3), Round(4, 0.05, 7e-4), Round(2, 0.1, 4e-4))
_BRISK = (Round(2, 0.015, 1.5e-3), Round(1, 0.02, 5e-4))
_LAST_TEMPERATURE = 3e-5
_ITERATIONS_PER_ZONE, _MOST_ITERATIONS = 14_000, 6_000_000
_CELLS_PER_STEP = 4e6
"""A chain looks at the clock and the fleet once it has scored about this many cells of supply."""
_SHARE_OF_TIME = 0.9
_WORTH_A_CONCESSION = 0.005
"""A share of the residents."""


def search(run: Run, _candidates: CandidateSource, starts: Sequence[Sequence[Route]]) -> Stopped:
    """Its routes are walks, so the candidates, which are simple paths, are not used."""
    given, given_riders = run.routes, run.objective
    with Workers(run) as workers:
        searcher = _Searcher(run, workers)
        best = searcher.best_plan(starts)
    if best and searcher.is_valid(best):
        searcher.report(best)
    elif run.routes is None and not run.over():
        raise NoPlanFound(searcher.advice or _nothing_fits(run))
    no_better = run.objective <= given_riders * (1 + 1e-5)
    if given and no_better and (not best or best.shortfall or searcher.keeps_today):
        run.keep(given, given_riders)
    return "time-limit" if searcher.hurried or run.over() else "converged"


class _Searcher:
    def __init__(self, run: Run, workers: Workers) -> None:
        self.run, self.workers, self.space = run, workers, Space(run.problem)
        self.iterations = min(_MOST_ITERATIONS, _ITERATIONS_PER_ZONE * len(self.space.streets.served))
        self.keeps_today = run.problem.settings.max_changes is not None
        self.hurried, self.advice = False, ""
        self._rounds_done = 0
        self._shown = (math.inf, math.inf)

    def best_plan(self, starts: Sequence[Sequence[Route]]) -> Found | None:
        run, goal, settings = self.run, self.space.goal, self.run.problem.settings
        first, *later = _BRISK if run.brisk else _ROUNDS
        run.tick(tr("Planning routes and runs"))
        early = self._round(goal, _FIRST, [starts[-1] if starts else ()], (), 0.05)
        plans = self._round(goal, first, [*early, *starts, *[()] * first.chains], (), 0.3)
        plans = sorted([*plans, *early], key=lambda plan: plan.rank)

        # Two of the things that make a plan easy to learn give way, in turn, where that reaches more people.
        worth = 0.0 if settings.coverage else _WORTH_A_CONCESSION
        for loosen in (_with_near_copies, partial(_with_part_weeks, settings)):
            if plans and plans[0].shortfall > worth and (looser := loosen(goal, plans[0])):
                others = self._round(looser, first._replace(chains=2), plans, self._pool(plans), 0.2)
                if others and others[0].shortfall < plans[0].shortfall - worth:
                    goal, plans = looser, others
        for number, each in enumerate(later):
            elite = plans[: max(1, each.chains // 2)]
            found = self._round(goal, each, elite or [()], self._pool(plans), 1 / (len(later) - number + 0.3))
            plans = sorted([*found, *plans[:1]], key=lambda plan: plan.rank)
        if plans and plans[0].shortfall > worth / 5 and not run.over():
            self._advise(goal, plans[0])
        return plans[0] if plans else None

    def is_valid(self, plan: Found) -> bool:
        """A coverage that the user did not set is only aimed for."""
        problem = self.run.problem
        covered = plan.totals[NEAR_SOME_DAY] >= (problem.settings.coverage or 0) - 1e-8
        visits = problem.visits(plan.routes)
        joined = all(
            any({hub, problem.centre} <= route.calls for route in plan.routes)
            for hub in problem.interchanges[1:]
            if visits[hub]
        )
        return bool(covered and joined and (visits >= problem.cover).all())

    def report(self, plan: Found) -> None:
        goal = self.space.goal
        charges = goal.route_charge * (plan.totals[ROUTES] + plan.totals[PART_WEEK])
        self.run.keep(plan.routes, (plan.merit + charges) / goal.rider_worth)

    def _pool(self, plans: Sequence[Found]) -> list[Stops]:
        """These plans' routes, but for the given ones."""
        given = len(self.space.given)
        return [route for plan in plans for row, route in zip(plan.rows, plan.routes) if row >= given]

    def _round(
        self,
        goal: Goal,
        each: Round,
        starts: Sequence[Sequence[Route] | Found],
        walks: Sequence[Stops],
        share_of_time: float,
    ) -> list[Found]:
        """Cool a round's chains within a share of the time that is left. The best plan comes first."""
        run, self._rounds_done = self.run, self._rounds_done + 1
        in_turn = math.ceil(each.chains / run.problem.threads)
        cool = partial(
            self._cool,
            goal,
            each,
            Pool(*packed(walks)),
            _SHARE_OF_TIME * share_of_time * run.seconds_left() / in_turn,
        )
        jobs = [self.workers.start(partial(cool, n, starts[n % len(starts)])) for n in range(each.chains)]
        plans = []
        for job in jobs:
            if plan := self.workers.result(job):
                plans.append(plan)
                if goal.rider_worth and plan.rank < self._shown and self.is_valid(plan):
                    self._shown = plan.rank
                    self.report(plan)
        return sorted(plans, key=lambda plan: plan.rank)

    def _cool(
        self, goal: Goal, each: Round, pool: Pool, seconds: float, number: int, start: Sequence[Route] | Found
    ) -> Found | None:
        """One chain's best plan that the fleet can drive."""
        run, space = self.run, self.space
        stream = random_stream(run.problem.settings.seed, self._rounds_done, number)
        goal = goal._replace(budget=goal.budget.copy())
        chain, state = space.chain(goal, stream, start), space.annealing()
        # One iteration loads the kernels, which the clock must not hold against the chain.
        anneal(space.streets, space.ends, space.near, goal, pool, chain, state, _LAST_TEMPERATURE, 1)
        began = run.seconds()
        iterations = max(2000, each.work * self.iterations)
        step = int(min(iterations / 40, max(100, _CELLS_PER_STEP / space.ends.trips.size)))
        kept, done, capacity = None, 0, goal.budget[ODD_DAY_MIN]
        while done < iterations and not self.workers.halt[0]:
            by_clock = (run.seconds() - began) / max(seconds, 1e-3)
            self.hurried |= by_clock > done / iterations + 0.1
            done = max(done, int((by_clock - 0.1) * iterations))
            temperature = temperature_at(
                each.first_temperature, _LAST_TEMPERATURE, min(1.0, done / iterations)
            )
            anneal(space.streets, space.ends, space.near, goal, pool, chain, state, temperature, step)
            done += step
            score = (kept.shortfall, kept.merit) if kept else (math.inf, -math.inf)
            if tuple(state.best.score) == score:
                continue
            plan = space.found(state.best)
            if math.isinf(capacity) or can_drive(run.problem, plan.routes):
                kept = plan
                goal.budget[ODD_DAY_MIN:] = min(capacity, 1.003 * goal.budget[ODD_DAY_MIN])
            else:
                # The runs do not pack into the vehicles' days, so the chain is held to a little less.
                state.best.score[:] = score
                goal.budget[ODD_DAY_MIN:] = 0.997 * plan.totals[ODD_DAY_MIN : EVEN_DAY_MIN + 1].max()
        return kept

    def _advise(self, goal: Goal, best: Found) -> None:
        """Find the least budget that would meet the limits, and say what this one reaches."""
        run, problem = self.run, self.run.problem
        unlimited = goal._replace(
            budget=np.full(len(goal.budget), math.inf),
            rider_worth=0.0,
            hour_price=0.15 / best.totals[HOURS],
            route_charge=0.0,
        )
        least = self._round(
            unlimited, _BRISK[0] if run.brisk else _ROUNDS[-1]._replace(work=0.04), [best], (), 1.0
        )
        names = {"reached": math.floor(1000 * best.totals[NEAR_SOME_DAY]) / 1000, "target": goal.some_day}
        if missed := np.flatnonzero(problem.visits(best.routes) < problem.cover).tolist():
            self.advice = tr(
                "No plan was found within the budget that serves these required places: {zones}.",
                zones=listed(map(problem.web.label, missed)),
            )
        elif best.totals[NEAR_SOME_DAY] < goal.some_day - 1e-8:
            self.advice = tr(
                "{hours:.1f} hours and a fleet of {vehicles} bring a stop near {reached:.1%} of the "
                "residents, short of {target:.1%}.",
                hours=problem.settings.hours or best.totals[HOURS],
                vehicles=problem.settings.vehicles,
                **names,
            )
        else:
            return
        if least and not least[0].shortfall:
            totals, each_min = least[0].totals, goal.budget[ODD_DAY_MIN] / problem.settings.vehicles
            needs = tr(
                "That needs about {hours:g} hours, {km:.0f} km and a fleet of {vehicles}.",
                hours=math.ceil(10.2 * totals[HOURS]) / 10,
                km=math.ceil(1.02 * totals[KM]),
                vehicles=math.ceil(1.05 * totals[ODD_DAY_MIN : EVEN_DAY_MIN + 1].max() / max(each_min, 1)),
            )
        else:
            needs = tr(
                "No larger budget was found that would do: allow more routes, longer trips or more changes, "
                "or ask for less."
            )
        self.advice = f"{self.advice} {needs}"
        if self.is_valid(best):
            run.monitor.warn(self.advice)


def _with_near_copies(goal: Goal, _best: Found) -> Goal:
    return goal._replace(near_copies=True)


def _with_part_weeks(settings: Settings, goal: Goal, best: Found) -> Goal | None:
    """Unless the user asks for the coverage, nobody loses a daily bus but for another who gets one at all."""
    if settings.min_days > min(map(len, PART_WEEKS)):
        return None
    daily = best.totals[NEAR_SOME_DAY]
    floor = 0.0 if settings.coverage else min(goal.mean_day or 1.0, 2 * daily - goal.some_day)
    return goal._replace(part_weeks=True, by_weekday=True, mean_day=float(floor))


def _nothing_fits(run: Run) -> str:
    return tr(
        "No route from the centre, {centre}, fits the budget with {runs} runs a day. Allow more hours or "
        "km, or check that the centre is right.",
        centre=run.problem.web.label(run.problem.centre),
        runs=run.problem.settings.min_runs,
    )
