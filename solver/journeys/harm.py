"""Who is worse off, cut off or better off with one timetable than with another, on any kind of day."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..timetable.days import DayKind, paired
from ..timetable.model import Timetable
from .router import Lived, Router
from .town import Town

NOTICED_SHARE, NOTICED_EASE = 0.1, 0.02
"""A change counts if it is more than both."""
CUT_SHARE, CUT_EASE = 0.5, 0.05


class Judged:
    """A timetable as a town meets it. Each kind of day is routed when it is first asked for."""

    def __init__(self, town: Town, timetable: Timetable, monitor: Monitor = SILENT) -> None:
        self.router, self.timetable, self._monitor = Router(town, timetable), timetable, monitor
        self._days: dict[DayKind, Lived] = {}

    def on(self, kind: DayKind) -> Lived:
        if kind not in self._days:
            stop_if_cancelled(self._monitor)
            self._days[kind] = self.router.lived(self.router.day(self.router.runs(kind)))
        return self._days[kind]

    @cached_property
    def usual(self) -> Lived:
        """A mean working day, on some of which `near_stop` holds."""
        days = [(share, self.on(kind)) for kind, share in self.timetable.calendar.usual.items()]
        near, by_outing, by_place = (sum(share * day[part] for share, day in days) for part in range(3))
        return Lived(np.asarray(near) > 0, np.asarray(by_outing), np.asarray(by_place))

    def ease(self, kind: DayKind | None = None) -> float:
        """The town's, on a mean working day or on a kind of day."""
        return float(
            (self.router.town.shares * (self.usual if kind is None else self.on(kind)).by_place).sum()
        )


class Change(NamedTuple):
    """Of one day, for each home."""

    loses_stop: Bools
    falls: Bools
    """Shape (homes, outings and then places)."""
    cut: Bools
    """Shape (homes, outings)."""
    rises: Bools

    @property
    def worse_off(self) -> Bools:
        return self.loses_stop | self.falls.any(axis=1)

    @property
    def cut_off(self) -> Bools:
        return self.loses_stop | self.cut.any(axis=1)


def margins(lived: Lived) -> Floats:
    """Each home's ease for each outing, and then for each place."""
    return np.hstack((lived.by_outing, lived.by_place))


def noticed(ease: Floats) -> Floats:
    """The most by which an ease can change without anyone being better or worse off."""
    return np.maximum(NOTICED_SHARE * ease, NOTICED_EASE)


def change_of(before: Lived, after: Lived) -> Change:
    was, gain = margins(before), margins(after) - margins(before)
    cut = before.by_outing - after.by_outing > np.maximum(CUT_SHARE * before.by_outing, CUT_EASE)
    return Change(before.near_stop & ~after.near_stop, -gain > noticed(was), cut, gain > noticed(was))


@dataclass(frozen=True, eq=False)
class Harm:
    before: Judged
    after: Judged

    @cached_property
    def dates(self) -> Mapping[tuple[DayKind, DayKind], list[date]]:
        return paired(self.before.timetable.calendar, self.after.timetable.calendar)

    @cached_property
    def days(self) -> dict[tuple[DayKind, DayKind], Change]:
        """For each kind of day, with one that takes its place."""
        return {(old, new): change_of(self.before.on(old), self.after.on(new)) for old, new in self.dates}

    @cached_property
    def overall(self) -> Change:
        """Losses on any kind of day, gains on the mean working day, and its losses if the weeks are alike."""
        mean = change_of(self.before.usual, self.after.usual)
        weeks = zip(self.before.timetable.calendar.week[:5], self.after.timetable.calendar.week)
        alike = all(pair in self.dates or not (pair[0].services or pair[1].services) for pair in weeks)
        changes = [*self.days.values(), mean] if alike or not self.days else self.days.values()
        loses_stop, falls, cut, _ = (np.any(part, axis=0) for part in zip(*changes))
        return Change(loses_stop, falls, cut, mean.rises)

    @property
    def better_off(self) -> Bools:
        return self.overall.rises.any(axis=1) & ~self.overall.worse_off
