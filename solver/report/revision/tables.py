"""The tables of a revision: its items, the journeys that go, and the old times beside the new."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from ...base.i18n import listed, tr
from ...revise.changes_file import action_of
from ...revise.revision import Revision
from ...styles.legends import shortened
from ...timetable.model import Edit, Trip
from ...timetable.wording import dates_text, service_text
from ..document import Cell, Column, Table
from ..sheets.grid import Grid, grids_of, minute_at
from ..sheets.pages import PHONE, clock
from ..timetables import main_rows
from .account import Account
from .sentences import item_text, journey_text, way_text

_CHANGED, _DROPPED = "#ffe680", "#e2e2e2"


class OldAndNew(NamedTuple):
    """One direction of a route that changes, on some days."""

    title: str
    grid: Grid
    """Of the old trips and the new."""
    trips: list[Edit]
    """All of them, also those that stay."""

    def time(self, trip: Trip | None, row: int) -> str:
        call = self.grid.calls[self.grid.trips.index(trip)][row] if trip in self.grid.trips else None
        return clock(minute_at(trip, call)) if trip and call is not None else ""


def revision_sheets(account: Account) -> list[Table]:
    """Every table in full."""
    parts = map(_full_table, old_and_new(account.revision))
    return [trips_table(account.revision), *summary_tables(account, 1000), *parts]


def summary_tables(account: Account, most_settlements: int) -> list[Table]:
    tables = lost_table(account, most_settlements), items_table(account), choices_table(account)
    return [table for table in tables if table.rows]


def items_table(account: Account) -> Table:
    today = account.revision.today
    columns = [
        Column(tr("Item"), 0),
        Column(tr("Change, and what it does")),
        Column(tr("Ease, alone"), 1, True, True),
    ]
    rows = [(number, item_text(today, item), item.worth.gain) for number, item in enumerate(account.items, 1)]
    return Table(tr("The changes"), columns, rows)


def lost_table(account: Account, most_settlements: int) -> Table:
    calendar = account.revision.today.timetable.calendar
    columns = [
        *map(Column, (tr("Journey"), tr("Days"), tr("For people in"))),
        Column(tr("People"), 0),
        Column(tr("Nearest now")),
    ]
    rows = [
        (
            journey_text(one),
            dates_text(calendar, sorted(day for kind in one.kinds for day in kind.dates)),
            listed(one.group.settlements, most_settlements),
            round(one.group.people),
            listed(map(clock, one.instead)) or None,
        )
        for one in account.lost
    ]
    return Table(tr("Journeys that go"), columns, rows)


def choices_table(account: Account) -> Table:
    columns = [
        Column(tr("Changes allowed"), 0),
        Column(tr("Worse off"), 0),
        Column(tr("Better off"), 0),
        Column(tr("Ease"), 1, True, True),
        Column(tr("Vehicle-hours a day"), 1, signed=True),
    ]
    rows = [(one.most, one.worse_off, one.better_off, one.gain, one.hours) for one in account.choices]
    return Table(tr("With fewer or more changes"), columns, rows)


def trips_table(revision: Revision) -> Table:
    """A row for each trip that changes."""
    timetable, rows = revision.timetable, []
    for edit in sorted(revision.edits, key=lambda edit: _order(revision, edit)):
        trip = _either(edit)
        first, last = (trip.pattern.stops[trip.pattern.open_calls[end]].name for end in (0, -1))
        times = (clock(minute_at(one, one.pattern.open_calls[0])) if one else None for one in edit)
        days = service_text(timetable.calendar, trip.service_id)
        rows.append((timetable.route_of[trip.route_id].name, days, first, last, *times, _remark(edit)))
    heads = tr("Route"), tr("Days"), tr("From stop"), tr("To stop"), tr("Old"), tr("New"), tr("Note")
    return Table(tr("Old and new"), [Column(head, centred=n in (4, 5)) for n, head in enumerate(heads)], rows)


def old_and_new(revision: Revision) -> Iterator[OldAndNew]:
    timetable, groups = revision.timetable, defaultdict(list)
    changed = {trip for edit in revision.edits for trip in edit}
    every = (*revision.edits, *(Edit(trip, trip) for trip in timetable.trips if trip not in changed))
    for edit in sorted(every, key=lambda edit: _order(revision, edit)):
        groups[timetable.route_of[_either(edit).route_id], _either(edit).service_id].append(edit)
    for (route, service_id), edits in groups.items():
        for grid in grids_of(dict.fromkeys(trip for edit in edits for trip in edit if trip)):
            own = [edit for edit in edits if set(edit) & set(grid.trips)]
            if not changed.isdisjoint(grid.trips):
                names = {"route": route.name, "first": grid.stops[0].name, "last": grid.stops[-1].name}
                title = tr("{route}: {first} to {last}", **names)
                yield OldAndNew(
                    tr("{what} ({days})", what=title, days=service_text(timetable.calendar, service_id)),
                    grid,
                    own,
                )


def brief_table(revision: Revision, part: OldAndNew) -> Table:
    """At the main stops, with a row for each trip and two for one that changes."""
    shown, rows, tints = main_rows(revision.today.web, revision.today.ways, part.grid), [], []
    for edit in part.trips:
        for head, trip, tint in _versions(edit):
            rows.append([head, *(part.time(trip, row) or None for row in shown)])
            tints.append([tint] * len(rows[-1]))
    stops = (Column(shortened(part.grid.stops[row].name, 28), centred=True) for row in shown)
    return Table(part.title, [Column(""), *stops], rows, tints=tints)


def _full_table(part: OldAndNew) -> Table:
    versions = [version for edit in part.trips for version in _versions(edit)]
    rows: list[list[Cell]] = [
        [stop.name, *(part.time(trip, row) or None for _, trip, _ in versions)]
        for row, stop in enumerate(part.grid.stops)
    ]
    columns = [Column(part.title), *(Column(head, centred=True) for head, _, _ in versions)]
    return Table(part.title, columns, rows, tints=[["", *(tint for *_, tint in versions)]] * len(rows))


def _versions(edit: Edit) -> list[tuple[str, Trip | None, str]]:
    """Each with its heading and its tint."""
    before, after = edit
    if before == after:
        return [(PHONE * _either(edit).pattern.booked, after, "")]
    old, new = (
        (tr("Old") if after else tr("Dropped"), before, _DROPPED),
        (tr("New") if before else tr("Added"), after, _CHANGED),
    )
    return [version for version in (old, new) if version[1]]


def _remark(edit: Edit) -> str:
    before, after = edit
    if not (before and after):
        return tr("Added") if after else tr("Dropped")
    if action_of(edit) == "reroute" and before.pattern.stops != after.pattern.stops:
        return tr("Will {way}", way=way_text(before.pattern, after.pattern))
    minutes = round(after.start_min - before.start_min)
    return (
        tr("{minutes} min later", minutes=minutes)
        if minutes >= 0
        else tr("{minutes} min earlier", minutes=-minutes)
    )


def _either(edit: Edit) -> Trip:
    return next(trip for trip in edit if trip)


def _order(revision: Revision, edit: Edit) -> tuple[int, str, float]:
    trip, timetable = _either(edit), revision.timetable
    return timetable.routes.index(timetable.route_of[trip.route_id]), trip.service_id, trip.start_min
