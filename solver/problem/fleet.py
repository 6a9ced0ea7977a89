"""Whether the fleet can drive a plan's runs, with a day for each vehicle that proves it.

Runs are packed so that one driver could keep to the rule on rests, which keeps the drivers few. Today's trips
keep their times, and where they leave no such rest a second driver takes over.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..operation.driving import NONE, Terminals, Work, measure, terminals_of
from ..operation.duties import work_of
from ..operation.rostering import blocks_of
from ..operation.rules import DrivingRules
from ..operation.ways import NEVER
from ..timetable.days import WORKING_DAYS
from ..timetable.model import Stop, Trip, in_order
from ..timetable.through import through_runs
from .problem import Problem
from .route import Kept, Route

DAYTIME = (6 * 60 + 15, 19 * 60 + 45)


class Job(NamedTuple):
    """A run, or one of today's trips."""

    start: float
    end: float
    origin: Stop
    destination: Stop
    days: tuple[int, ...]
    route: int = NONE
    """Of a run: its route's place in the plan."""
    stand: int = 0
    """Minutes at the far end of a run out and back."""
    kept: Trip | None = None


Block = list[Job]
"""One vehicle's jobs on all working days, in order of time."""


def vehicle_rules(problem: Problem) -> DrivingRules:
    """The rule on rests alone, or the user's own if that is stricter."""
    law, settings = problem.rules_of_driving, problem.settings
    if not settings.break_min:
        return DrivingRules()
    rest = float(max(law.rest_min, settings.break_min, settings.layover_min))
    return DrivingRules(float(min(law.spell_min, settings.work_min)), rest, rest)


def can_drive(problem: Problem, routes: Sequence[Route]) -> bool:
    return pack(problem, routes) is not None


def useful_hours(problem: Problem) -> tuple[int, int]:
    """The part of the service day within DAYTIME; or all of it, for a service that runs mostly at night."""
    opens, closes = problem.day
    first, last = max(opens, DAYTIME[0]), min(closes, DAYTIME[1])
    return (first, last) if 2 * (last - first) >= closes - opens else (opens, closes)


def spare_min(problem: Problem, kept_routes: Sequence[Route]) -> float:
    """At most this much of a mean day is left for further runs, each counted with one layover.

    Only the hours in which people travel count: one late trip today must not invite runs at night.
    """
    rules, layover = vehicle_rules(problem), problem.settings.layover_min
    opens, closes = useful_hours(problem)
    blocks, spell, total = kept_blocks(problem, kept_routes), min(rules.spell_min, NEVER), 0.0
    for block in [*blocks, *[[]] * problem.settings.vehicles][: problem.settings.vehicles]:
        for day in WORKING_DAYS:
            for first, last in _gaps((opens, closes), [job for job in block if day in job.days]):
                room = last - first + layover * (1 - (first > opens) - (last < closes))
                spells, rest = divmod(max(room, 0), spell + rules.rest_min)
                total += spells * (spell + layover) + min(rest, spell + layover)
    taken = sum(len(job.days) * (job.end + layover) for job in _runs(problem, kept_routes))
    return max(0, total - taken) / len(WORKING_DAYS)


def pack(problem: Problem, routes: Sequence[Route]) -> list[Block] | None:
    """A block for each vehicle, which together hold every run; None if no way is found.

    The runs are packed tightly, whatever that means for passengers.
    """
    blocks, runs = [list(block) for block in kept_blocks(problem, routes)], list(_runs(problem, routes))
    if len(blocks) > problem.settings.vehicles:
        return None
    ends = {stop for job in (*runs, *(job for block in blocks for job in block)) for stop in job[2:4]}
    blocks += [[] for _ in range(problem.settings.vehicles - len(blocks))]
    groups: dict[tuple[int, ...], dict[str, list[Job]]] = defaultdict(lambda: defaultdict(list))
    for run in sorted(runs, key=lambda run: (-len(run.days), -run.end)):
        groups[run.days][run.origin.name].append(run)
    for days, by_origin in groups.items():
        packer = _Packer(problem, *terminals_for(problem, frozenset(ends)))
        # The narrow gaps between today's trips are filled while there are still short runs to choose from.
        for block in blocks:
            while any(by_origin.values()) and packer.add_spell(block, days, list(by_origin.values())):
                pass
        if any(by_origin.values()):
            return None
    return blocks


@lru_cache(maxsize=16)
def terminals_for(problem: Problem, ends: frozenset[Stop]) -> tuple[Terminals, dict[Stop, int]]:
    return terminals_of(sorted(ends), problem.ways)


def kept_blocks(problem: Problem, routes: Sequence[Route]) -> list[Block]:
    """The trips that keep their times, on the fewest vehicles. Those that no plan replaces are among them."""
    return _kept_blocks(problem, tuple(route.kept for route in routes if route.kept))


@lru_cache(maxsize=16)
def _kept_blocks(problem: Problem, kept: tuple[Kept, ...]) -> list[Block]:
    working = [pair for one in (*kept, *problem.spared) for pair in one.working]
    if not working:
        return []
    ends = frozenset(trip.pattern.stops[end] for trip, _ in working for end in (0, -1))
    terminals, terminal = terminals_for(problem, ends)
    days_of: dict[tuple[Trip, ...], list[int]] = defaultdict(list)
    for day in WORKING_DAYS:
        if running := tuple(in_order(trip for trip, days in working if day in days)):
            days_of[running].append(day)
    blocks: list[Block] = []
    for trips, days in days_of.items():
        runs = through_runs(trips, problem.timetable.transfers if problem.timetable else ())
        chains = [
            [trips[n] for n in rows] for rows in blocks_of(terminals, work_of(trips, runs, terminal, {}))
        ]
        blocks += [[] for _ in chains[len(blocks) :]]
        # A vehicle does much the same on each day, which leaves gaps that are free all week.
        shared = [[sum(job.kept in chain for job in block) for block in blocks] for chain in chains]
        for row, vehicle in zip(*linear_sum_assignment(shared, maximize=True)):
            blocks[vehicle] += [
                Job(
                    one.start_min,
                    one.end_min,
                    one.pattern.stops[0],
                    one.pattern.stops[-1],
                    tuple(days),
                    kept=one,
                )
                for one in chains[row]
            ]
    return [sorted(block, key=lambda job: job[:2]) for block in blocks]


def _runs(problem: Problem, routes: Sequence[Route]) -> Iterator[Job]:
    """Every planned run, as if it left at midnight."""
    rules = vehicle_rules(problem)
    for number, route in enumerate(routes):
        if not route.kept:
            minutes = sum(map(problem.trip_min, route.directions))
            stand = round(rules.rest_min) if minutes > rules.spell_min and not route.is_circuit else 0
            first = problem.stops.along(route[:2])[0]
            last = problem.stops.along(route.directions[-1][-2:])[-1]
            run = Job(0, minutes + stand, first, last, route.days, number, stand)
            yield from [run] * round(route.runs or 0)


def _gaps(day: tuple[int, int], jobs: Sequence[Job]) -> Iterator[tuple[int, int]]:
    """The parts of the service day in which none of the jobs is under way."""
    free, closes = day
    for job in jobs:
        if free < min(math.floor(job.start), closes):
            yield free, min(math.floor(job.start), closes)
        free = max(free, math.ceil(job.end))
    if free < closes:
        yield free, closes


class _Packer:
    def __init__(self, problem: Problem, terminals: Terminals, terminal: dict[Stop, int]) -> None:
        self.terminals, self.terminal, self.rules = terminals, terminal, vehicle_rules(problem)
        self.day, self.layover = problem.day, problem.settings.layover_min
        self.rest = max(self.layover, round(self.rules.rest_min))

    def add_spell(self, block: Block, days: tuple[int, ...], groups: list[list[Job]]) -> bool:
        """Move runs of one of the groups into the block's first gap that takes any, back to back."""
        jobs = [job for job in block if not set(job.days).isdisjoint(days)]
        week = dict.fromkeys(tuple(n for n, job in enumerate(jobs) if day in job.days) for day in days)
        chains = [[jobs[n] for n in chain] for chain in week]
        shortest = min(runs[-1].end for runs in groups if runs)
        for first, last in _gaps(self.day, jobs):
            if last - first < shortest:
                continue
            sides = [
                ([job for job in chain if job.start < first], [job for job in chain if job.start >= first])
                for chain in chains
            ]
            rows = (row for runs in groups if runs for row in self._rows(sides, runs, first, last))
            for runs, row in sorted(rows, key=lambda each: each[1][0].start):
                if all(self._faults([*a, *row, *b]) <= self._faults([*a, *b]) + 1e-6 for a, b in sides):
                    for job in row:
                        runs.remove(job._replace(start=0, end=job.end - job.start))
                    block[:] = sorted((*block, *row), key=lambda job: job[:2])
                    return True
        return False

    def _empty_min(self, origin: Stop, destination: Stop) -> int:
        return int(self.terminals.empty_min[self.terminal[origin], self.terminal[destination]])

    def _faults(self, jobs: Sequence[Job]) -> float:
        """The minutes by which one day's jobs break the rules. A run with a rest in it is two trips."""
        rows = []
        for job in jobs:
            origin, destination = self.terminal[job.origin], self.terminal[job.destination]
            driven = job.end - job.start
            if job.stand:
                driven = (driven - job.stand) / 2
                rows.append((job.start, driven, origin, origin, 0))
            rows.append((job.end - driven, driven, origin, destination, 0 if job.kept else self.layover))
        start, minutes, *ends, layover = np.array(rows, float).reshape(-1, 5).T.copy()
        origins, destinations = np.array(ends, np.int64)
        unbound, never = np.full(len(rows), NONE), np.zeros(len(rows), bool)
        work = Work(start, minutes, origins, destinations, layover, unbound, never, never)
        over, late, *_ = measure(self.rules, self.terminals, work, np.arange(len(rows)), NONE)
        return over + NEVER * late

    def _rows(
        self, sides: Sequence[tuple[Block, Block]], runs: list[Job], first: int, last: int
    ) -> Iterator[tuple[list[Job], list[Job]]]:
        """The fullest rows of runs for a gap, with a layover or a rest at either side of it."""
        arrivals = [
            math.ceil(a[-1].end) + self._empty_min(a[-1].destination, runs[0].origin) for a, _ in sides if a
        ]
        moves = [
            (math.floor(b[0].start), self._empty_min(runs[0].destination, b[0].origin)) for _, b in sides if b
        ]
        spell = min(self.rules.spell_min, NEVER) - max((move for _, move in moves), default=0)
        for stand in dict.fromkeys((self.layover, self.rest)):
            start = max([first, *(arrival + stand for arrival in arrivals)])
            began = min(
                [start, *(self._spell_start(a) for a, _ in sides if a and start - a[-1].end < self.rest)]
            )
            for end in dict.fromkeys(
                min([last, *(at - move - pause for at, move in moves)]) for pause in (self.layover, self.rest)
            ):
                long = [run for run in runs if run.stand and run.end <= end - start][:1]
                room = int(min(end, began + spell) - start)
                for chosen in (long, _fullest([run for run in runs if not run.stand], room, self.layover)):
                    row, time = [], start
                    for run in chosen:
                        row.append(run._replace(start=time, end=time + run.end))
                        time += int(run.end) + self.layover
                    if row:
                        yield runs, row

    def _spell_start(self, jobs: Sequence[Job]) -> float:
        """About when the last spell began: a guess at the room that is left, which `_faults` then checks."""
        rested = (b.start for a, b in zip(jobs[-2::-1], jobs[::-1]) if b.start - a.end >= self.rest)
        return next(rested, jobs[0].start)


def _fullest(runs: Sequence[Job], room: int, layover: int) -> list[Job]:
    """The subset of the runs that best fills the room, and of those the one with the longest runs.

    The runs come longest first. Each number's bits are the totals that the runs from one place on can make.
    """
    if room <= 0:
        return []
    totals, within = [1], (2 << room + layover) - 1
    for run in reversed(runs):
        totals.append((totals[-1] | totals[-1] << int(run.end) + layover) & within)
    left, row = totals.pop().bit_length() - 1, []
    for run in runs:
        later, size = totals.pop(), int(run.end) + layover
        if size <= left and later >> left - size & 1:
            row.append(run)
            left -= size
    return row
