"""A route's trips as grids: stops down the side, and trips across."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from ...timetable.model import Stop, Trip

Names = tuple[str, ...]


class Grid(NamedTuple):
    """One direction, with all its variants. Poles of one name share a row."""

    stops: tuple[Stop, ...]
    trips: tuple[Trip, ...]
    calls: tuple[tuple[int | None, ...], ...]
    """For each trip and each row, the number of its call there. None where nobody can board or alight."""


def grids_of(trips: Iterable[Trip]) -> list[Grid]:
    """Of one route's trips. Where the feed gives no direction, the order of the stops does."""
    ways: dict[tuple[str, Names], list[Trip]] = {}
    for trip in trips:
        if names := tuple(trip.pattern.stops[call].name for call in trip.pattern.open_calls):
            ways.setdefault((trip.direction, names), []).append(trip)
    groups: list[tuple[str, list[str], list[Trip]]] = []
    for (direction, names), own in sorted(ways.items(), key=lambda way: -len(way[0][1])):
        alike = (group for group in groups if group[0] == direction and _belongs(names, group[1], direction))
        if not (group := max(alike, key=lambda group: _shared(names, group[1]), default=None)):
            groups.append(group := (direction, [], []))
        group[1][:] = _merged(group[1], names)
        group[2].extend(own)
    grids = (_grid(names, own) for _, names, own in groups)
    return sorted(grids, key=lambda grid: (grid.trips[0].direction, grid.trips[0].start_min))


def minute_at(trip: Trip, call: int) -> int:
    """As it is printed: the departure, or the arrival at the last stop."""
    pattern = trip.pattern
    times = pattern.arrive_min if call == pattern.open_calls[-1] else pattern.depart_min
    return int(trip.start_min + times[call] + 1e-6)


def _shared(names: Sequence[str], others: Sequence[str]) -> int:
    matcher = SequenceMatcher(None, names, others, autojunk=False)
    return sum(block.size for block in matcher.get_matching_blocks())


def _belongs(names: Names, rows: Sequence[str], direction: str) -> bool:
    shared = _shared(names, rows)
    return shared >= max(_shared(names[::-1], rows), 0 if direction else max(2, len(names) / 3))


def _merged(rows: Sequence[str], names: Names) -> list[str]:
    """An order of stops of which both are a part."""
    steps = SequenceMatcher(None, rows, names, autojunk=False).get_opcodes()
    return [
        name
        for step, low, high, own_low, own_high in steps
        for name in (*rows[low:high], *(() if step == "equal" else names[own_low:own_high]))
    ]


def _grid(names: Sequence[str], trips: Sequence[Trip]) -> Grid:
    rows = {trip: _rows(trip, names) for trip in trips}
    stops = {row: trip.pattern.stops[call] for trip in reversed(trips) for row, call in rows[trip].items()}
    # Trips are in the order in which they pass the busiest row; one that misses it, by its nearest call.
    busiest = max(sorted(stops), key=lambda row: sum(row in own for own in rows.values()))

    def passing(trip: Trip) -> int:
        return minute_at(trip, rows[trip][min(rows[trip], key=lambda row: abs(row - busiest))])

    ordered, used = sorted(trips, key=passing), sorted(stops)
    calls = tuple(tuple(map(rows[trip].get, used)) for trip in ordered)
    return Grid(tuple(stops[row] for row in used), tuple(ordered), calls)


def _rows(trip: Trip, names: Sequence[str]) -> dict[int, int]:
    """Each call takes the first row that it can, and then moves down to the next call: a trip that begins
    on a circuit's second half is not drawn from the top.
    """
    calls, rows = trip.pattern.open_calls, [-1]
    for call in calls:
        rows.append(names.index(trip.pattern.stops[call].name, rows[-1] + 1))
    for at in range(len(calls) - 1, 0, -1):
        rows[at] = max(row for row in range(rows[at], rows[at + 1]) if names[row] == names[rows[at]])
    return dict(zip(rows[1:], calls))
