"""Search for routes and runs by cross-entropy on the ZDD of the candidates.

Each round draws plans, improves the best of them by local moves, and learns from those. At the end, the
candidates are tried in the place of each route. The work is fixed by the size of the problem, so that a seed
gives one plan, unless the time limit cuts it short.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from functools import partial
from itertools import takewhile
from typing import NamedTuple

import numpy as np

from ...base.errors import NoPlanFound
from ...base.i18n import listed, tr
from ...candidates.model import Routes, packed
from ...candidates.shapes import Shapes, count_of, shapes_of
from ...candidates.source import CandidateSource
from ...kernels.annealing import random_stream, temperature_at
from ...options.settings import Settings
from ...problem.fleet import can_drive
from ...problem.plan import Stopped
from ...problem.route import PART_WEEKS, Route
from ...problem.run import Run
from ...problem.workers import Workers
from .anneal import anneal
from .chain import EVEN_DAY_MIN, HOURS, KM, NEAR_SOME_DAY, ODD_DAY_MIN, Goal
from .coverage import ever_served
from .entropy import Slots
from .space import Found, Space, Start
from .trials import replacements


class Effort(NamedTuple):
    rounds: int
    chains: int
    """The plans that a round improves: its best draws, and a quarter as many of the best plans so far."""
    moves: int
    """Of each chain, for each zone."""
    share_of_samples: float
    tries: int
    """The most candidates that are all tried in the place of each route."""


_THOROUGH, _BRISK = Effort(10, 8, 220, 1.0, 200_000), Effort(3, 2, 120, 0.2, 0)
_FIRST_TEMPERATURES, _LAST_TEMPERATURE = (2e-3, 4e-4), 3e-5
"""In shares of all demand, as merit is. The first falls from round to round."""
_STANDING_ROUNDS, _LOOKS_A_CHAIN, _MOST_SAMPLES = 4, 16, 20_000
_USUAL_ZONES, _LARGE_ZONES, _CELLS_A_MOVE = 130, 500, 5000
"""Work grows up to the usual size, and again beyond a large one. So many pairs double the time of a move."""
_CELLS_PER_STEP = 2e7
"""A chain looks at the clock and the fleet once it has scored about this many cells of supply."""
_SHARE_OF_TIME, _UNHURRIED = 0.85, 0.7
_WORTH_A_CONCESSION = 0.005
"""A share of the residents."""
_MOST_SWEEPS, _NEARLY_FULL, _LEAST_GAIN = 6, 0.9, 1e-6


def search(run: Run, _candidates: CandidateSource, starts: Sequence[Sequence[Route]]) -> Stopped:
    """`_candidates` are the simple paths of the other models."""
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
        run.tried = None
    return "time-limit" if searcher.hurried or run.over() else "converged"


class _Searcher:
    def __init__(self, run: Run, workers: Workers) -> None:
        run.tick(tr("Enumerating the candidate routes"))
        self.run, self.workers, self.shapes = run, workers, shapes_of(run)
        self.space, self.effort = Space(run.problem, self.shapes.form), _BRISK if run.brisk else _THOROUGH
        zones, slowness = len(self.space.streets.served), 1 + self.space.ends.trips.size / _CELLS_A_MOVE
        self.moves = max(
            2000, self.effort.moves * min(zones, _USUAL_ZONES / slowness * max(1, zones / _LARGE_ZONES))
        )
        self.tries = int(self.effort.tries / slowness)
        self.keeps_today = run.problem.settings.max_changes is not None
        self.hurried, self.advice = False, ""
        self._rounds_done = 0
        self._shown = (math.inf, math.inf)
        if self.shapes.share < 1 and not run.over():
            text = tr(
                "There are too many possible routes to hold, so they are drawn on the main {share:.0%} of "
                "the web. Local changes use all of it.",
                share=self.shapes.share,
            )
            run.monitor.info(text)

    def best_plan(self, given: Sequence[Sequence[Route]]) -> Found | None:
        run, space, effort = self.run, self.space, self.effort
        goal, settings = space.goal, run.problem.settings
        run.tick(tr("Planning routes and runs"))
        samples = max(2, round(effort.share_of_samples * min(settings.samples, _MOST_SAMPLES)))
        slots = Slots(space, self.shapes, samples) if self.shapes.zdd.root else None
        worth, plans = 0.0 if settings.coverage else _WORTH_A_CONCESSION, list[Found]()
        ranks: list[tuple[float, float] | None] = []
        for number, temperature in enumerate(np.geomspace(*_FIRST_TEMPERATURES, effort.rounds).tolist()):
            # As in the paper, the search ends once its best has stood for some rounds.
            ranks.append(plans[0].rank if plans else None)
            if run.over() or (
                plans and ranks[-1 - _STANDING_ROUNDS :] == ranks[-1:] * (_STANDING_ROUNDS + 1)
            ):
                break
            starts = [plan.start for plan in plans[: max(1, effort.chains // 4)]]
            starts = starts or [space.start_of(routes) for routes in given[::-1] or [()]]
            fresh = max(1, effort.chains - len(starts))
            drawn, pool = slots.draw(goal, starts[0].given_runs, fresh) if slots else ([], packed([]))
            improved = partial(
                self._improved, pool=pool, temperature=temperature, parts=effort.rounds - number
            )
            plans = sorted([*improved(goal, [*drawn, *starts]), *plans[:1]], key=lambda plan: plan.rank)
            # Two things that make a plan easy to learn give way, in turn, where that reaches more people.
            for loosen in (_with_near_copies, partial(_with_part_weeks, settings)) * (
                number == effort.rounds // 3
            ):
                if plans and plans[0].shortfall > worth and (looser := loosen(goal, plans[0])):
                    others = improved(looser, [plans[0].start] * 2)
                    if others and others[0].shortfall < plans[0].shortfall - worth:
                        goal, plans = looser, others
            goal = self._packable(goal, plans, 1.01) if plans else goal
            if slots and plans and number + 1 < effort.rounds:
                slots.learn(plans[: max(2, effort.chains // 2)])
        if not plans:
            return None
        best = self._swept(goal, plans[0]) if effort.tries and not run.over() else plans[0]
        if best.shortfall > worth / 5 and not run.over():
            self._advise(goal, best)
        return best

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
        self.run.keep(plan.routes, self.space.riders(plan.merit, plan.routes))

    def _improved(
        self, goal: Goal, starts: Sequence[Start], pool: Routes, temperature: float, parts: int
    ) -> list[Found]:
        """Cool a chain from each start, in one of so many parts of the time left. The best is first."""
        run, self._rounds_done = self.run, self._rounds_done + 1
        seconds = _SHARE_OF_TIME * run.seconds_left() / parts / math.ceil(len(starts) / run.problem.threads)
        cool = partial(self._cool, goal, pool, temperature, seconds)
        jobs = [self.workers.start(partial(cool, *each)) for each in enumerate(starts)]
        plans = []
        for job in jobs:
            if plan := self.workers.result(job):
                plans.append(plan)
                if goal.rider_worth and plan.rank < self._shown and self.is_valid(plan):
                    self._shown = plan.rank
                    self.report(plan)
        return sorted(plans, key=lambda plan: plan.rank)

    def _cool(
        self, goal: Goal, pool: Routes, first_temperature: float, seconds: float, number: int, start: Start
    ) -> Found | None:
        """One chain's best plan that the fleet can drive."""
        run, space = self.run, self.space
        stream = random_stream(run.problem.settings.seed, self._rounds_done, number)
        goal = goal._replace(budget=goal.budget.copy())
        chain, state = space.chain(goal, stream, start), space.annealing()
        # One iteration loads the kernels, which the clock must not hold against the chain.
        anneal(space.streets, space.ends, space.near, goal, pool, chain, state, _LAST_TEMPERATURE, 1)
        began = run.seconds()
        iterations = self.moves
        step = int(min(iterations / _LOOKS_A_CHAIN, max(100, _CELLS_PER_STEP / space.ends.trips.size)))
        kept, done, capacity = None, 0, goal.budget[ODD_DAY_MIN]
        while done < iterations and not self.workers.halt[0]:
            # A chain hurries only near the end of its time, so that a short stall does not change the plan.
            by_clock = ((run.seconds() - began) / max(seconds, 1e-3) - _UNHURRIED) / (1 - _UNHURRIED)
            self.hurried |= by_clock * iterations > done
            done = max(done, int(by_clock * iterations))
            temperature = temperature_at(first_temperature, _LAST_TEMPERATURE, min(1.0, done / iterations))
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
                goal.budget[ODD_DAY_MIN:] = 0.995 * plan.totals[ODD_DAY_MIN : EVEN_DAY_MIN + 1].max()
        return kept

    def _packable(self, goal: Goal, plans: Sequence[Found], hope: float) -> Goal:
        """A fleet that is nearly full is taken to drive little more than it does in these plans."""
        budget, estimate = goal.budget.copy(), self.space.goal.budget[ODD_DAY_MIN]
        busy = max(plan.totals[ODD_DAY_MIN : EVEN_DAY_MIN + 1].max() for plan in plans)
        budget[ODD_DAY_MIN:] = min(estimate, hope * busy) if busy > _NEARLY_FULL * estimate else estimate
        return goal._replace(budget=budget)

    def _swept(self, goal: Goal, plan: Found) -> Found:
        """Try the candidates in the place of each new route, until none does better.

        Where they are too many, those that are most like the route are tried.
        """
        run, shapes, most = self.run, self.shapes, self.tries
        run.tick(tr("Trying other routes in the place of each"))
        every = shapes.listed(most) if shapes.share == 1 else None
        run.candidate_count = count_of(every) if every else None
        goal = self._packable(goal, [plan], 1.0)
        near: dict[tuple[int, ...], list[Routes]] = {}
        for _ in range(_MOST_SWEEPS):
            if shapes.share < 1:
                shapes = shapes_of(run, plan.start.new)

            def batches(route: Route, shapes: Shapes = shapes) -> list[Routes]:
                if not every and route[:] not in near:
                    near[route[:]] = shapes.nearest(route, most // 10)
                return every or near[route[:]]

            new = plan.start.new
            found = self.workers.results(partial(self._better, goal, plan, route, batches) for route in new)
            if run.over():
                break
            if not (better := sorted(filter(None, found), key=lambda one: one.rank)):
                run.tried = max(0, min((count_of(batches(route)) - 1 for route in new), default=0)) or None
                break
            polished = self._improved(
                goal, [one.start for one in better[:2]], packed([]), _LAST_TEMPERATURE, 4
            )
            plan = min([better[0], *polished], key=lambda one: one.rank)
        return plan

    def _better(
        self, goal: Goal, plan: Found, route: Route, batches: Callable[[Route], list[Routes]]
    ) -> Found | None:
        """The plan with the best candidate for one route, if that does better and the fleet can drive it."""
        space, (short, loss) = self.space, plan.rank
        rest = plan.start._replace(new=tuple(one for one in plan.start.new if one is not route))
        in_time = takewhile(lambda _: not self.workers.halt[0], batches(route))
        ranked = replacements(space, goal, rest, in_time, route.days, short + 1e-7)
        too_much = set()
        for one in takewhile(lambda one: one.shortfall < short or one.merit > _LEAST_GAIN - loss, ranked):
            if self.workers.halt[0]:
                break
            work = one.route[0], one.route.is_circuit, one.route.runs, space.problem.trip_min(one.route)
            if work not in too_much and can_drive(
                space.problem, [one.route if own is route else own for own in plan.routes]
            ):
                return space.found(space.settled(goal, rest._replace(new=(*rest.new, one.route)))[1].best)
            too_much.add(work)
        return None

    def _advise(self, goal: Goal, best: Found) -> None:
        """Find the least budget that would meet the limits, and say what this one reaches."""
        run, problem = self.run, self.run.problem
        unlimited = goal._replace(
            budget=np.full(len(goal.budget), math.inf),
            rider_worth=0.0,
            hour_price=0.15 / best.totals[HOURS],
            route_charge=0.0,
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
        elif dropped := self._dropped(goal, best):
            self.advice = tr(
                "No plan was found within the budget that still serves these stops: {zones}.", zones=dropped
            )
        else:
            return
        least = self._improved(unlimited, [best.start] * 2, packed([]), _FIRST_TEMPERATURES[0], 1)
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

    def _dropped(self, goal: Goal, best: Found) -> str:
        problem, doors = self.run.problem, goal.doors
        zones = np.repeat(np.arange(problem.web.zone_count), np.diff(doors.first))
        unserved = self.space.chain(goal, random_stream(0), best.start).at_door[doors.resident] == 0
        return listed(
            map(problem.web.label, np.unique(zones[unserved & ever_served(problem, problem.today)[zones]]))
        )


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
