"""A scenario: the changes that a planner is trying, each as rows of changes.csv, and what they come to.

A trip is known by a key that outlives its edits: today's by their ids, an added one by its row's `key`.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from itertools import count
from typing import Any, NamedTuple

from ..base.errors import InputError
from ..base.monitor import Monitor
from ..journeys.harm import Harm, Judged
from ..operation.duties import Operation, Shift
from ..timetable.model import Edit, Stop, Timetable
from .changes_file import Row, edit_of, row_of, with_through_runs
from .edits import applied, made_trips
from .mending import bettered, mended
from .today import Today

Edits = dict[str, Edit]
"""By key."""


class Change(NamedTuple):
    """Rows that are ticked together."""

    rows: Sequence[Row]
    ticked: bool = True
    note: str = ""
    """The sentence of a suggestion, for as long as the planner leaves it as it is."""

    @property
    def keys(self) -> set[str]:
        return set(map(_key, self.rows))


@dataclass(frozen=True, eq=False)
class Scenario:
    today: Today
    changes: Sequence[Change] = ()
    duties: Sequence[Any] = ()
    """Those that the last search found, as each day's services and shifts. Others may need more drivers."""

    @cached_property
    def read(self) -> list[Edits | InputError]:
        """Of each change. One that no longer fits the feed is kept, and has no effect."""
        found: list[Edits | InputError] = []
        for change in self.changes:
            try:
                found.append({_key(row): _edit(self.today, tuple(row.items())) for row in change.rows})
            except InputError as error:
                found.append(error)
        return found

    @cached_property
    def items(self) -> list[tuple[Change, Edits]]:
        """The changes that are in effect."""
        own = [(one, edits) for one, edits in zip(self.changes, self.read) if isinstance(edits, dict)]
        own = [(one, edits) for one, edits in own if one.ticked]
        whole = with_through_runs(self.today, [list(edits.values()) for _, edits in own])
        return [
            (change, edits | {one.before.trip_id: one for one in item if one.before})
            for (change, edits), item in zip(own, whole)
        ]

    @cached_property
    def edits(self) -> Edits:
        return {key: edit for _, edits in self.items for key, edit in edits.items()}

    @cached_property
    def trips(self) -> Edits:
        """Every trip, as an edit takes it. One that stays is both before and after."""
        return {trip.trip_id: Edit(trip, trip) for trip in self.today.timetable.trips} | self.edits

    @cached_property
    def timetable(self) -> Timetable:
        return applied(self.today, list(self.edits.values()))

    @cached_property
    def stops(self) -> dict[str, Stop]:
        """Today's, with those that it adds or moves, by id."""
        return self.today.stops | {stop.stop_id: stop for stop in self.timetable.stops}

    @cached_property
    def keys(self) -> dict[str, str]:
        """By the ids of the timetable's trips."""
        made = zip(self.trips, made_trips(self.today, self.trips.values()))
        return {trip.trip_id: key for key, trip in made if trip}

    @cached_property
    def published(self) -> Edits:
        """Every trip, as today's timetable has it and as this one does."""
        now = {self.keys[trip.trip_id]: trip for trip in self.timetable.trips}
        return {key: Edit(edit.before, now.get(key)) for key, edit in self.trips.items()}

    @property
    def differs(self) -> bool:
        return self.timetable is not self.today.timetable

    @cached_property
    def harm(self) -> Harm:
        today = self.today
        return Harm(today.judged, Judged(today.town, self.timetable) if self.differs else today.judged)

    @cached_property
    def rough(self) -> Operation:
        """Lawful duties at once, which may be more than it needs."""
        stored = {frozenset(services): list(map(Shift._make, shifts)) for services, shifts in self.duties}
        return mended(self.today, self.timetable, stored)

    def operation(self, monitor: Monitor) -> Operation:
        return bettered(self.today, self.rough, monitor)

    def new_keys(self, number: int) -> list[str]:
        taken = {*self.trips, *(key for change in self.changes for key in change.keys)}
        free = (key for n in count(1) if (key := f"+{n}") not in taken)
        return [next(free) for _ in range(number)]

    def with_edits(self, edits: Mapping[str, Edit | None], together: bool = False) -> Scenario:
        """None takes a trip's edit back. A trip that has one keeps its change, unless these go `together`."""
        left, changes = {key: self._row(key, edit) for key, edit in edits.items() if edit}, []
        for change in self.changes:
            if change.ticked and not change.keys.isdisjoint(edits):
                rows = [
                    row if (key := _key(row)) not in edits else left.pop(key)
                    for row in change.rows
                    if _key(row) not in edits or (_key(row) in left and not together)
                ]
                changes += [Change(rows)] * bool(rows)
            else:
                changes.append(change)
        return replace(self, changes=[*changes, *[Change(list(left.values()))] * bool(left)])

    def adding(self, item: Iterable[Edit], note: str = "") -> Scenario:
        """With one more change, of trips that have none."""
        edits = list(item)
        keys = (
            one.before.trip_id if one.before else new for one, new in zip(edits, self.new_keys(len(edits)))
        )
        return replace(self, changes=[*self.changes, Change(list(map(self._row, keys, edits)), True, note)])

    def ticking(self, number: int, ticked: bool) -> Scenario:
        """Two changes of one trip cannot both hold."""
        keys = self.changes[number].keys if ticked else set()
        changes = [one._replace(ticked=one.ticked and keys.isdisjoint(one.keys)) for one in self.changes]
        changes[number] = changes[number]._replace(ticked=ticked)
        return replace(self, changes=changes)

    def without(self, numbers: Collection[int]) -> Scenario:
        return replace(self, changes=[one for n, one in enumerate(self.changes) if n not in numbers])

    def _row(self, key: str, edit: Edit) -> Row:
        return row_of(self.today, edit) | ({} if edit.before else {"key": key})


def _key(row: Row) -> str:
    return row.get("key") or row["trip_id"]


@lru_cache(4096)
def _edit(today: Today, cells: tuple[tuple[str, str], ...]) -> Edit:
    return edit_of(today, dict(cells))
