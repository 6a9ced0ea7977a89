"""A timetable in the making: the fleet's duties, to which round trips are added one at a time."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from .duties import Duty, Job, Limits, Turn, span
from .model import BACK, OUT, Line

ROUND_MIN = 5
"""Departures are on multiples of this, where the day has room."""


def turn_of(lines: Sequence[Line], line: int, direction: int, limits: Limits, step: int) -> Turn:
    """A round trip whose second half leaves a multiple of `step` minutes after its first."""
    first, second = lines[line].ways[direction], lines[line].ways[1 - direction]
    stand = limits.layover + -(first.minutes + limits.layover) % step
    if first.minutes + stand + second.minutes > limits.work:
        stand = limits.rest + -(first.minutes + limits.rest) % step
    return Turn(line, direction, first.zones[0], first.minutes, stand, second.minutes)


@cache
def grid(period: int, offset: int) -> int:
    """The `span` of every minute that is `offset` past a multiple of `period`."""
    return sum(1 << minute for minute in range(offset % period, 48 * 60, period))


def first_from(minutes: int, earliest: int) -> int | None:
    later = minutes >> max(earliest, 0)
    return max(earliest, 0) + (later & -later).bit_length() - 1 if later else None


def nearest(minutes: int, wanted: int) -> int | None:
    before, after = (minutes & span(0, wanted)).bit_length() - 1, first_from(minutes, wanted)
    return after if before < 0 or (after is not None and after - wanted < wanted - before) else before


@dataclass(frozen=True)
class Roster:
    duties: tuple[Duty, ...]
    """The vehicles at work, and then one idle vehicle for as long as the fleet has any."""
    fleet: int
    jobs: tuple[tuple[Job, ...], ...]
    """Those of each line."""

    @classmethod
    def idle(cls, limits: Limits, fleet: int, lines: int) -> Roster:
        return cls((Duty(limits),), fleet, ((),) * lines)

    @property
    def limits(self) -> Limits:
        return self.duties[0].limits

    def openings(self, turn: Turn) -> int:
        """The minutes at which some vehicle could start the turn."""
        found = 0
        for duty in self.duties:
            found |= duty.openings(turn)
        return found

    def clear(self, turn: Turn, apart: int) -> int:
        """The minutes at which both its halves would leave `apart` or more from the line's other trips."""
        taken, unplaced = 0, Job(0, turn.minutes, turn)
        for job in self.jobs[turn.line]:
            for clash in {job.departure(way) - unplaced.departure(way) for way in (OUT, BACK)}:
                taken |= span(clash - apart + 1, clash + apart - 1)
        return ~taken

    def plus(self, turn: Turn, start: int) -> tuple[Roster, int]:
        """The roster with the turn on the vehicle that it suits best, and the `waste` there."""
        job = Job(start, start + turn.minutes, turn)
        able = [place for place, duty in enumerate(self.duties) if duty.openings(turn) >> start & 1]
        waste, vehicle = min((self.duties[place].waste(job), place) for place in able)
        duties, jobs = list(self.duties), list(self.jobs)
        if not duties[vehicle].jobs and len(duties) < self.fleet:
            duties.append(duties[vehicle])
        duties[vehicle] = duties[vehicle].plus(job)
        jobs[turn.line] += (job,)
        return Roster(tuple(duties), self.fleet, tuple(jobs)), waste

    def without(self, line: int, kept: tuple[Job, ...]) -> Roster | None:
        """The roster with only the `kept` jobs of a line; None if a longer empty run overruns a spell."""
        gone, limits = set(self.jobs[line]) - set(kept), self.limits
        duties = [
            duty
            if gone.isdisjoint(duty.jobs)
            else Duty(limits, [job for job in duty.jobs if job not in gone])
            for duty in self.duties
        ]
        jobs = (*self.jobs[:line], kept, *self.jobs[line + 1 :])
        return Roster(tuple(duties), self.fleet, jobs) if all(duty.drivable for duty in duties) else None
