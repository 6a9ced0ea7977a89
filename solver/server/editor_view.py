"""What the editor shows of a scenario on one kind of day, as plain values."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import lru_cache
from itertools import accumulate
from typing import Any

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..comparison.people import harder_for, over_places
from ..journeys.harm import Judged
from ..operation.duties import Operation
from ..options.revise import Revising
from ..report.document import Cell, Column, Table
from ..report.revision.scenarios import figures_of
from ..report.revision.sentences import change_text
from ..report.sheets.duties import unlawful_text
from ..report.sheets.grid import Grid, grids_of, minute_at
from ..revise.changes_file import action_of
from ..revise.clashes import clashes_of
from ..revise.scenario import Scenario
from ..timetable.days import Calendar, DayKind
from ..timetable.model import Edit, FeedRoute, Trip, hop_metres
from ..timetable.wording import service_text
from . import editor_map

_SETTLEMENTS_NAMED = 3
_service_text = lru_cache(256)(service_text)


def view(
    scenario: Scenario, planned: Operation | None, kind: DayKind, shading: int | None, limits: Revising
) -> dict[str, Any]:
    """Until the duties are `planned`, they are rough.

    The `shading` is the number of an outing, -1 for them all, or None for who gains and who loses.
    """
    operation, keys, harm = planned or scenario.rough, scenario.keys, scenario.harm
    figures, by_change = figures_of(scenario, operation), shading is None and scenario.differs
    eases = [_ease(judged, kind, -1 if shading is None else shading) for judged in (harm.before, harm.after)]
    duties = operation.days[kind].duties if kind in operation.days else ()
    return {
        "settled": planned is not None,
        "figures": figures._asdict(),
        "losers": _losers_text(scenario),
        "clashes": [
            {"text": text, "trips": [keys[trip.trip_id] for trip in trips]}
            for text, trips in _clashes(scenario, operation, limits, rough=planned is None)
        ],
        "changes": [
            {"text": str(read), "trips": [], "wrong": True}
            if isinstance(read, InputError)
            else {"text": change.note or change_text(scenario.today, list(read.values())), "trips": [*read]}
            for change, read in zip(scenario.changes, scenario.read)
        ],
        "grids": list(_grids(scenario, kind)),
        "legs": [
            [leg.start_min, leg.end_min, leg.trip and keys[leg.trip.trip_id], leg.vehicle, leg.driver]
            for duty in duties
            for leg in duty
        ],
        **_settlements(scenario, eases, by_change),
        "shades": editor_map.change_shades(harm)
        if by_change
        else editor_map.ease_shades(eases[1], harm.after.on(kind).near_stop),
        "lines": editor_map.stamp(scenario.timetable),
    }


def _ease(judged: Judged, kind: DayKind, outing: int) -> Floats:
    lived, town = judged.on(kind), judged.router.town
    if outing < 0:
        return over_places(lived.by_place, town)
    return np.where(town.walkable.all(axis=1), 1.0, lived.by_outing[:, outing])


def _clashes(scenario: Scenario, operation: Operation, limits: Revising, rough: bool) -> list[Any]:
    unlawful = [trip for trip in operation.unlawful if trip not in scenario.today.operation.unlawful]
    found = clashes_of(scenario.today, operation, limits, rough) if scenario.differs else []
    return [*((unlawful_text(operation, trip), [trip]) for trip in unlawful), *found]


def _losers_text(scenario: Scenario) -> str:
    """Those with most people cut off first, each with what gets harder there."""
    homes, overall, parts = scenario.today.town.homes, scenario.harm.overall, []
    names, losing = np.array(homes.names), np.flatnonzero(overall.worse_off)
    harm = Counter[str]()
    for home in losing:
        harm[homes.names[home]] += homes.weight[home] * (1000 if overall.cut_off[home] else 1)
    for number, (name, _) in enumerate(harm.most_common()):
        harder = (
            harder_for(scenario.harm, losing[names[losing] == name]) if number < _SETTLEMENTS_NAMED else ()
        )
        parts.append(tr("{what} ({days})", what=name, days=listed(harder[:2])) if harder else name)
    return listed(parts, _SETTLEMENTS_NAMED)


def _settlements(scenario: Scenario, eases: list[Floats], by_change: bool) -> dict[str, Any]:
    """The losers first and then the gainers, or else the worst served. With the homes of each."""
    homes, harm = scenario.today.town.homes, scenario.harm
    names, own = np.unique(homes.names, return_inverse=True)
    people, worse, better = (
        np.bincount(own, homes.weight * part) for part in (1, harm.overall.worse_off, harm.better_off)
    )
    weight = homes.weight + 1e-9
    before, after = (np.bincount(own, weight * ease) / np.bincount(own, weight) for ease in eases)
    losing, cut = (
        np.bincount(own, harm.overall.worse_off) > 0,
        np.bincount(own, weight * harm.overall.cut_off),
    )
    order = np.lexsort((-people, after.round(2), *((-better, -worse, -cut, ~losing) if by_change else ())))
    order = order[(people > 0)[order] | losing[order]]
    columns = {Column(tr("People"), 0): people, Column(tr("Ease today"), 0, percent=True): before}
    if scenario.differs:
        columns[Column(tr("Ease after"), 0, percent=True)] = after
        columns |= {Column(tr("Worse off"), 0): worse, Column(tr("Better off"), 0): better}
    rows: list[list[Cell]] = [
        [str(names[n]), *(float(values[n]) for values in columns.values())] for n in order
    ]
    tints = [editor_map.LOSS if losing[n] else editor_map.GAIN if better[n] else "" for n in order]
    return {
        "settlements": {**Table("", [Column(tr("Settlement")), *columns], rows).as_text(), "tints": tints},
        "homes": [np.flatnonzero(own == n).tolist() for n in order],
    }


def _grids(scenario: Scenario, kind: DayKind) -> Iterator[dict[str, Any]]:
    timetable, everyday = scenario.timetable, defaultdict[FeedRoute, list[str]](list)
    running = defaultdict[FeedRoute, list[tuple[str, str, Edit]]](list)
    for key, edit in scenario.published.items():
        if trip := edit.after or edit.before:
            everyday[route := timetable.route_of[trip.route_id]].append(key)
            if trip.service_id in kind.services:
                running[route].append(
                    (key, action_of(scenario.edits[key]) if key in scenario.edits else "", edit)
                )
    for number, (route, colour) in enumerate(zip(timetable.routes, editor_map.colours_of(timetable))):
        for grid in _grids_of_route(timetable.calendar, tuple(running[route])):
            ends = {"first": grid["stops"][0]["name"], "last": grid["stops"][-1]["name"]}
            title = tr("{route}: {first} → {last}", route=route.name, **ends)
            yield {**grid, "route": number, "title": title, "colour": colour, "route_trips": everyday[route]}


@lru_cache(256)
def _grids_of_route(calendar: Calendar, trips: tuple[tuple[str, str, Edit], ...]) -> list[dict[str, Any]]:
    """From each trip's key, action and edit. A dropped trip keeps its column, and a skipped stop its row."""
    olds = (old for *_, (old, new) in trips if old and (not new or old.pattern != new.pattern))
    places, found = {new or old: place for place, (*_, (old, new)) in enumerate(trips)}, {}
    for grid in grids_of([*olds, *(new for *_, (_, new) in trips if new)]):
        if own := [places[trip] for trip in grid.trips if trip in places]:
            # Whatever their times, the directions keep their order.
            found[min(own)] = {
                "stops": [
                    {"stop_id": one.stop_id, "name": one.name, "at": (one.lon, one.lat)} for one in grid.stops
                ],
                "metres": list(accumulate(hop_metres(grid.stops), initial=0.0)),
                "trips": {trips[place][0]: _column(calendar, grid, *trips[place][1:]) for place in own},
            }
    return [found[first] for first in sorted(found)]


def _column(calendar: Calendar, grid: Grid, action: str, edit: Edit) -> dict[str, Any]:
    trip = edit.after or edit.before
    assert trip  # nosec B101

    def minutes(own: Trip | None) -> list[int | None]:
        like = trip if own and own.pattern == trip.pattern else own
        if not own or not like or like not in grid.trips:
            return [None] * len(grid.stops)
        return [None if call is None else minute_at(own, call) for call in grid.calls[grid.trips.index(like)]]

    times = minutes(edit.after)
    return {
        "action": action,
        "days": _service_text(calendar, trip.service_id),
        "booked": trip.pattern.booked,
        "calls": grid.calls[grid.trips.index(trip)],
        "times": times,
        "was": times if edit.before == edit.after else minutes(edit.before),
    }
