"""Duties for an edited timetable at once: drivers keep their shifts, and share out what no longer fits."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ..base.monitor import Monitor
from ..operation.driving import NONE, SLACK_MIN, measure
from ..operation.duties import DayOfDuties, Operation, Shift, plan_duties, work_without_depot
from ..timetable.days import DayKind, Services
from ..timetable.model import Timetable
from .today import Today

_FAULT = 1e6
"""More than any lawful duty costs."""


def mended(today: Today, timetable: Timetable, given: Mapping[Services, Sequence[Shift]]) -> Operation:
    """From a day's `given` shifts, or else from today's."""
    days, kinds = dict(today.operation.days), _changed(today, timetable)
    if not kinds:
        return replace(today.operation, timetable=timetable)
    shifts = {}
    for kind in kinds:
        old = days.pop(kind).shifts if kind in days else []
        shifts[kind] = _mended(today, timetable, kind, given.get(kind.services, old))
    return _with_days(today, timetable, days | _planned(today, timetable, shifts, Monitor()))


def bettered(today: Today, rough: Operation, monitor: Monitor) -> Operation:
    """Each day that has changed gets duties that are planned afresh, if those take less.

    Less empty running than today's does not count: that would be the search's luck, and no edit's saving.
    """
    fresh = _planned(today, rough.timetable, dict.fromkeys(_changed(today, rough.timetable), ()), monitor)

    def best(kind: DayKind, *days: DayOfDuties) -> DayOfDuties:
        usual_min = todays.totals.empty_min if (todays := today.operation.days.get(kind)) else 0
        return min(
            days, key=lambda day: (day.vehicles, len(day.duties), max(day.totals.empty_min, usual_min))
        )

    days = {kind: best(kind, day, fresh.get(kind, day)) for kind, day in rough.days.items()}
    return _with_days(today, rough.timetable, days)


def _changed(today: Today, timetable: Timetable) -> list[DayKind]:
    return [kind for kind in timetable.calendar.kinds if timetable.on(kind) != today.timetable.on(kind)]


def _planned(
    today: Today, timetable: Timetable, shifts: Mapping[DayKind, Sequence[Shift]], monitor: Monitor
) -> dict[DayKind, DayOfDuties]:
    """Of these days alone."""
    only = replace(timetable, calendar=replace(timetable.calendar, kinds=tuple(shifts)))
    return dict(plan_duties(only, today.rules, today.ways, monitor=monitor, given=shifts).days)


def _with_days(today: Today, timetable: Timetable, days: Mapping[DayKind, DayOfDuties]) -> Operation:
    kinds = timetable.calendar.kinds
    return Operation(timetable, today.rules, {kind: days[kind] for kind in kinds if kind in days})


def _mended(today: Today, timetable: Timetable, kind: DayKind, shifts: Sequence[Shift]) -> list[Shift]:
    if not (trips := timetable.on(kind)):
        return []
    terminals, terminal, work = work_without_depot(timetable, trips, today.ways)
    place, todays = {trip.trip_id: n for n, trip in enumerate(trips)}, set(today.timetable.on(kind))
    homes = {trip.pattern.stops[-1].stop_id: terminal[trip.pattern.stops[-1]] for trip in trips}

    def cost(row: Sequence[int], fetch: str) -> float:
        """In minutes on duty, of which those of empty running count most."""
        own = np.array(sorted(row), np.int64)
        over, late, on_duty, empty, _ = measure(today.rules, terminals, work, own, homes.get(fetch, NONE))
        return _FAULT * (1 + over + late) if max(over, late) > SLACK_MIN else on_duty + 10 * empty

    duties = []
    for trip_ids, fetch in shifts:
        row = sorted(place[one] for one in trip_ids if one in place)
        while cost(row, fetch) >= _FAULT:
            edited = [n for n in row if trips[n] not in todays] or row[::-1]
            row.remove(min(edited, key=lambda n: cost([one for one in row if one != n], fetch)))
        duties += [(row, fetch)] * bool(row)
    for loose in sorted(set(place.values()).difference(*(row for row, _ in duties))):
        costs = ((cost([*row, loose], fetch), row, fetch) for row, fetch in duties)
        if fitting := [(own - cost(row, fetch), row) for own, row, fetch in costs if own < _FAULT]:
            min(fitting)[1].append(loose)
        else:
            duties.append(([loose], ""))
    return [Shift([trips[n].trip_id for n in row], fetch) for row, fetch in duties]
