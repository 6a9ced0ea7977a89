"""Whether the fleet can drive a plan's runs, with duties that prove it.

After a job a vehicle stands, and then runs empty to the start of the next. A stand of a break's length ends a
spell of work. Today's trips keep their times, and among themselves need neither layovers nor breaks.
"""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ...problem.problem import SLACK, Problem
from ...problem.route import WORKING_DAYS, Route, Trip
from ...web.walking import in_metres

NEVER = 10**6
"""Minutes that no day holds: of empty running where no way leads, or of work where there is no limit."""
DAYTIME = (6 * 60 + 15, 19 * 60 + 45)
DETOUR = 1.4
"""Road length over straight distance, for empty running between parts of the web that no link joins."""


class Job(NamedTuple):
    """A run, or one of today's trips, in whole minutes after midnight."""

    start: int
    end: int
    origin: int
    destination: int
    days: tuple[int, ...]
    route: int
    """Its place among the plan's routes."""
    stand: int = 0
    """Minutes at the far end of a run out and back."""
    kept: Trip | None = None


Duty = list[Job]
"""One vehicle's jobs on all working days, in order of time."""


class Fleet:
    """The rules by which a settled problem's vehicles work."""

    def __init__(self, problem: Problem) -> None:
        settings = problem.settings
        self.problem, self.size, self.layover = problem, settings.vehicles, settings.layover_min
        self.rest = max(settings.break_min, settings.layover_min)
        self.work = settings.work_min if settings.break_min else NEVER
        self._empty: dict[int, list[int]] = {}

    def empty_min(self, origin: int, destination: int) -> int:
        if origin == destination:
            return 0
        if origin not in self._empty:
            web, minutes = self.problem.web, dijkstra(self.problem.arcs, indices=origin)
            if np.isinf(minutes).any() and web.shapes.crs:
                (nodes_m,) = in_metres(web, web.shapes.nodes)
                km = DETOUR * np.hypot(*(nodes_m - nodes_m[origin]).T) / 1000
                minutes = np.where(np.isinf(minutes), 60 * km / self.problem.settings.speed_kmh, minutes)
            self._empty[origin] = np.ceil(np.minimum(minutes, NEVER) - SLACK).astype(int).tolist()
        return self._empty[origin][destination]

    def spell_start(self, day: Sequence[Job]) -> int | None:
        """When the last spell of one day's jobs began. None if they break a rule."""
        began, planned, last = 0, False, None
        for job in day:
            sets_out = job.start - (self.empty_min(last.destination, job.origin) if last else 0)
            if last is None or sets_out - last.end >= self.rest:
                began, planned = sets_out, False
            elif sets_out - last.end < self.layover and not (job.kept and last.kept):
                return None
            planned, last = planned or not job.kept, job
            if job.stand and job.stand >= self.rest:
                turns = (job.start + job.end - job.stand) // 2
                if turns - began > self.work:
                    return None
                began = turns + job.stand
            if planned and job.end - began > self.work:
                return None
        return began


@lru_cache(maxsize=2)
def fleet_of(problem: Problem) -> Fleet:
    return Fleet(problem)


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
    fleet, total, (opens, closes) = fleet_of(problem), 0, useful_hours(problem)
    for duty in _kept_duties(fleet, kept_routes) or ():
        for day in WORKING_DAYS:
            for first, last in _gaps((opens, closes), [job for job in duty if day in job.days]):
                room = last - first + fleet.layover * (1 - (first > opens) - (last < closes))
                spells, rest = divmod(max(room, 0), fleet.work + fleet.rest)
                total += spells * (fleet.work + fleet.layover) + min(rest, fleet.work + fleet.layover)
    planned = [route for route in kept_routes if not route.trips]
    taken = sum(len(job.days) * (job.end + fleet.layover) for job in _runs(fleet, planned))
    return max(0, total - taken) / len(WORKING_DAYS)


def pack(problem: Problem, routes: Sequence[Route]) -> list[Duty] | None:
    """A duty for each vehicle, which together hold every run; None if no way is found.

    The runs are packed tightly, whatever that means for passengers.
    """
    fleet = fleet_of(problem)
    duties = _kept_duties(fleet, routes)
    if duties is None:
        return None
    groups: dict[tuple[int, ...], dict[int, list[Job]]] = defaultdict(lambda: defaultdict(list))
    for run in sorted(_runs(fleet, routes), key=lambda run: (-len(run.days), -run.end)):
        groups[run.days][run.origin].append(run)
    for days, by_origin in groups.items():
        # The narrow gaps between today's trips are filled while there are still short runs to choose from.
        for duty in duties:
            while any(by_origin.values()) and _add_spell(fleet, duty, days, list(by_origin.values())):
                pass
        if any(by_origin.values()):
            return None
    return duties


def _runs(fleet: Fleet, routes: Sequence[Route]) -> Iterator[Job]:
    """Every planned run, as if it left at midnight."""
    for number, route in enumerate(routes):
        if not route.trips:
            minutes = fleet.problem.trip_min(route) * (1 if route.is_circuit else 2)
            stand = fleet.rest if minutes > fleet.work and not route.is_circuit else 0
            yield from [Job(0, minutes + stand, route[0], route[0], route.days, number, stand)] * round(
                route.runs or 0
            )


def _kept_duties(fleet: Fleet, routes: Sequence[Route]) -> list[Duty] | None:
    """Today's trips on few vehicles. A trip has one vehicle all week where it can."""
    duties: list[Duty] = [[] for _ in range(fleet.size)]
    latest: list[dict[int, Trip]] = [{} for _ in duties]
    trips = [(trip, number) for number, route in enumerate(routes) for trip in route.trips]

    def unsuited(vehicle: int, trip: Trip, days: Sequence[int]) -> tuple[float, ...]:
        before = {id(other): other for day in days if (other := latest[vehicle].get(day))}.values()
        idle = [trip.depart_min[0] - other.arrive_min[-1] for other in before]
        moves = [fleet.empty_min(other.zones[-1], trip.zones[0]) for other in before]
        late = max((move - minutes for move, minutes in zip(moves, idle)), default=0)
        return min(idle, default=0) < 0, max(late, 0), not duties[vehicle], max(moves, default=0), *idle[:1]

    for trip, number in sorted(trips, key=lambda each: (each[0].depart_min[0], each[0].arrive_min[-1])):
        waiting = [days] if (days := tuple(day for day in WORKING_DAYS if day in trip.days)) else []
        while waiting:
            days = waiting.pop()
            (busy, *_), vehicle = min((unsuited(each, trip, days), each) for each in range(fleet.size))
            if busy and len(days) == 1:
                return None
            if busy:
                waiting += [(day,) for day in days]
                continue
            start, end = math.floor(trip.depart_min[0]), math.ceil(trip.arrive_min[-1])
            duties[vehicle].append(Job(start, end, trip.zones[0], trip.zones[-1], days, number, kept=trip))
            latest[vehicle].update(dict.fromkeys(days, trip))
    return duties


def _gaps(day: tuple[int, int], jobs: Sequence[Job]) -> Iterator[tuple[int, int]]:
    """The parts of the service day in which none of the jobs is under way."""
    free, closes = day
    for job in jobs:
        if free < min(job.start, closes):
            yield free, min(job.start, closes)
        free = max(free, job.end)
    if free < closes:
        yield free, closes


def _add_spell(fleet: Fleet, duty: Duty, days: tuple[int, ...], groups: list[list[Job]]) -> bool:
    """Move runs of one of the groups into the duty's first gap that takes any, back to back."""
    jobs = [job for job in duty if not set(job.days).isdisjoint(days)]
    week = {tuple(n for n, job in enumerate(jobs) if day in job.days) for day in days}
    chains = [[jobs[n] for n in chain] for chain in week]
    shortest = min(runs[-1].end for runs in groups if runs)
    for first, last in _gaps(fleet.problem.day, jobs):
        if last - first < shortest:
            continue
        sides = [
            ([job for job in chain if job.start < first], [job for job in chain if job.start >= first])
            for chain in chains
        ]
        blocks = (block for runs in groups if runs for block in _blocks(fleet, sides, runs, first, last))
        for runs, block in sorted(blocks, key=lambda each: each[1][0].start):
            if all(fleet.spell_start([*before, *block, *after]) is not None for before, after in sides):
                for job in block:
                    runs.remove(job._replace(start=0, end=job.end - job.start))
                duty[:] = sorted((*duty, *block), key=lambda job: job.start)
                return True
    return False


def _blocks(
    fleet: Fleet, sides: Sequence[tuple[Duty, Duty]], runs: list[Job], first: int, last: int
) -> Iterator[tuple[list[Job], list[Job]]]:
    """The fullest rows of runs for a gap, with a layover or a break at either side of it."""
    home = runs[0].origin
    moves = [(before, fleet.empty_min(before[-1].destination, home)) for before, _ in sides if before]
    onward = [after[0].start - fleet.empty_min(home, after[0].origin) for _, after in sides if after]
    for stand in (fleet.layover, fleet.rest):
        start = began = max([first, *(before[-1].end + move + stand for before, move in moves)])
        for before, move in moves:
            rested = start - move - before[-1].end >= fleet.rest
            began = min(began, start - move if rested else fleet.spell_start(before) or 0)
        for end in dict.fromkeys(
            min([last, *(time - pause for time in onward)]) for pause in (fleet.layover, fleet.rest)
        ):
            room = min(end, began + fleet.work) - start
            long = [run for run in runs if run.stand and run.end <= end - start][:1]
            for row in (long, _fullest([run for run in runs if not run.stand], room, fleet.layover)):
                block, time = [], start
                for run in row:
                    block.append(run._replace(start=time, end=time + run.end))
                    time += run.end + fleet.layover
                if block:
                    yield runs, block


def _fullest(runs: Sequence[Job], room: int, layover: int) -> list[Job]:
    """The subset of the runs that best fills the room, and of those the one with the longest runs.

    The runs come longest first. Each number's bits are the totals that the runs from one place on can make.
    """
    if room <= 0:
        return []
    totals, within = [1], (2 << room + layover) - 1
    for run in reversed(runs):
        totals.append((totals[-1] | totals[-1] << run.end + layover) & within)
    left, row = totals.pop().bit_length() - 1, []
    for run in runs:
        later, size = totals.pop(), run.end + layover
        if size <= left and later >> left - size & 1:
            row.append(run)
            left -= size
    return row
