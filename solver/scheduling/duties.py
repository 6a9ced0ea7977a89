"""A vehicle's day as a chain of round trips, and the minutes at which one more fits into it.

After a round trip the vehicle runs empty to the start of the next, and then stands. Standing for a
break's length ends a spell of work.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import combinations
from typing import NamedTuple


@dataclass(frozen=True, eq=False)
class Limits:
    day_start: int
    day_end: int
    layover: int
    rest: int
    """The shortest stand that counts as a break; never less than the layover."""
    work: int
    empty: Sequence[Sequence[int]]
    """Minutes of empty running from each zone to each other."""


class Turn(NamedTuple):
    """A round trip of a line from one of its ends, before it has a time."""

    line: int
    direction: int
    """That of its first half."""
    home: int
    first: int
    stand: int
    second: int

    @property
    def minutes(self) -> int:
        return self.first + self.stand + self.second


class Job(NamedTuple):
    start: int
    end: int
    turn: Turn

    def departure(self, direction: int) -> int:
        return self.start if direction == self.turn.direction else self.end - self.turn.second


def span(first: int, last: int) -> int:
    """The minutes from `first` to `last` as the bits of a number, on which set operations are quick."""
    first = max(first, 0)
    return ((1 << (last - first + 1)) - 1) << first if last >= first else 0


class Duty:
    """An unchanging chain of jobs in order of time."""

    def __init__(self, limits: Limits, jobs: Sequence[Job] = ()) -> None:
        self.limits, self.jobs = limits, tuple(jobs)
        self.moves = [limits.empty[a.turn.home][b.turn.home] for a, b in zip(self.jobs, self.jobs[1:])]
        self._stands = [b.start - a.end - move for a, b, move in zip(self.jobs, self.jobs[1:], self.moves)]
        self._spells: list[list[int]] = []
        self._first_spell, self._last_spell = [], []
        for place, job in enumerate(self.jobs):
            if not place or self._stands[place - 1] >= limits.rest:
                self._spells.append([job.start, 0])
            self._first_spell.append(self._spells[-1])
            if job.turn.stand >= limits.rest:
                self._spells[-1][1] = job.start + job.turn.first
                self._spells.append([job.end - job.turn.second, 0])
            self._spells[-1][1] = job.end + (self.moves[place] if place < len(self.moves) else 0)
            self._last_spell.append(self._spells[-1])
        self._openings: dict[Turn, int] = {}

    @property
    def drivable(self) -> bool:
        return all(stand >= self.limits.layover for stand in self._stands) and all(
            end - start <= self.limits.work for start, end in self._spells
        )

    def plus(self, job: Job) -> Duty:
        return Duty(self.limits, sorted((*self.jobs, job)))

    def openings(self, turn: Turn) -> int:
        """The `span` of every minute at which the turn could start, with the duty still drivable."""
        if turn not in self._openings:
            found, free_from, minutes = 0, self.limits.day_start, turn.minutes
            for place, job in enumerate(self.jobs):
                if job.start - free_from >= minutes:
                    found |= self._openings_before(place, turn)
                free_from = job.end
            self._openings[turn] = found | self._openings_before(len(self.jobs), turn)
        return self._openings[turn]

    def waste(self, job: Job) -> int:
        """How ill a job suits this vehicle: the empty running that it adds, and the idle time beside it."""
        if not self.jobs:
            return 90
        before = [other for other in self.jobs if other.start < job.start][-1:]
        after = [other for other in self.jobs if other.start > job.start][:1]
        added = sum(self.limits.empty[other.turn.home][job.turn.home] for other in before + after)
        if before and after:
            added -= self.limits.empty[before[0].turn.home][after[0].turn.home]
        idle = [job.start - other.end for other in before] + [other.start - job.end for other in after]
        return 4 * added + min(60, *idle)

    def _openings_before(self, place: int, turn: Turn) -> int:
        """On each side the turn either has a break, or joins its neighbour's spell, which may not overrun."""
        limits, minutes = self.limits, turn.minutes
        lefts: list[tuple[int, int | None]] = [(limits.day_start, None)]
        rights: list[tuple[int, int | None]] = [(limits.day_end - minutes, None)]
        onward = 0
        if place:
            previous, began = self.jobs[place - 1], self._last_spell[place - 1][0]
            there = previous.end + limits.empty[previous.turn.home][turn.home]
            if there - began > limits.work:
                return 0
            lefts = [(there + limits.rest, None), (there + limits.layover, began)]
        if place < len(self.jobs):
            onward = limits.empty[turn.home][self.jobs[place].turn.home]
            last = self.jobs[place].start - onward - minutes
            rights = [(last - limits.rest, None), (last - limits.layover, self._first_spell[place][1])]
        rests = turn.stand >= limits.rest
        head, tail = (turn.first, turn.second) if rests else (minutes + onward, minutes)
        if max(head, tail + onward) > limits.work:
            return 0
        found = 0
        for earliest, since in lefts:
            for latest, until in rights:
                if since is not None and until is not None and not rests and until - since > limits.work:
                    continue
                found |= span(
                    earliest if until is None else max(earliest, until - limits.work - minutes + tail),
                    latest if since is None else min(latest, since + limits.work - head),
                )
        return found


def untangle(duties: Sequence[Duty]) -> list[Duty]:
    """Let pairs of vehicles swap the rest of their days for as long as that saves empty running."""
    duties, improved = list(duties), True
    while improved:
        improved = False
        for one, other in combinations(range(len(duties)), 2):
            if better := _better_swap(duties[one], duties[other]):
                duties[one], duties[other] = better
                improved = True
    return [duty for duty in duties if duty.jobs]


def _better_swap(one: Duty, other: Duty) -> tuple[Duty, Duty] | None:
    limits = one.limits

    def move(head: Sequence[Job], tail: Sequence[Job]) -> int:
        return limits.empty[head[-1].turn.home][tail[0].turn.home] if head and tail else 0

    if not any(one.moves) and not any(other.moves):
        return None
    for minute in sorted({job.start for job in (*one.jobs, *other.jobs)}):
        head, other_head = ([job for job in duty.jobs if job.start < minute] for duty in (one, other))
        tail, other_tail = one.jobs[len(head) :], other.jobs[len(other_head) :]
        if move(head, other_tail) + move(other_head, tail) < move(head, tail) + move(other_head, other_tail):
            swapped = Duty(limits, (*head, *other_tail)), Duty(limits, (*other_head, *tail))
            if swapped[0].drivable and swapped[1].drivable:
                return swapped
    return None
