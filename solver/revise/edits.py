"""Make edits to today's timetable, and give each new or altered trip what a published one needs.

In an edit, an added trip has the id of the trip that it copies, and one that changes nothing locks its trip.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from ..options.clock import shown
from ..styles.colours import route_colours
from ..timetable.model import Edit, FeedRoute, Pattern, Timetable, Trip, in_order, unused_id
from ..timetable.through import through_runs
from .today import Today


def applied(today: Today, edits: Sequence[Edit]) -> Timetable:
    timetable, made = today.timetable, made_trips(today, edits)
    if all(before == after for before, after in edits):
        return timetable
    routes, shapes, shaped = _new_routes(timetable, made), dict(timetable.shapes), dict[Pattern, Pattern]()
    todays = {trip.trip_id: trip for trip in timetable.trips}
    taken = timetable.feed.ids("shapes", "shape_id")

    def published(edit: Edit, trip: Trip) -> Trip:
        like = todays.get((edit.after or trip).trip_id)
        if like and like.pattern == trip.pattern:
            return trip
        if like and like.pattern.stops == trip.pattern.stops:
            shaped[trip.pattern] = trip.pattern._replace(
                shape_id=like.pattern.shape_id, shape_m=like.pattern.shape_m
            )
        elif trip.pattern not in shaped and shapes:
            shape_id = unused_id(f"{routes.get(trip.route_id, trip.route_id)}_new", taken | shapes.keys())
            shapes[shape_id] = today.drawing.line(trip.pattern)
            shaped[trip.pattern] = trip.pattern._replace(shape_id=shape_id, shape_m=())
        end = trip.pattern.stops[trip.pattern.open_calls[-1]].name
        lost, turned = set(_names(like)) - set(_names(trip)), _is_reversed(trip, like)
        same_end = like and like.pattern.stops[like.pattern.open_calls[-1]].name == end
        still_true = same_end and not turned and not any(name in trip.headsign for name in lost)
        return trip._replace(
            route_id=routes.get(trip.route_id, trip.route_id),
            pattern=shaped.get(trip.pattern, trip.pattern),
            headsign=trip.headsign if still_true else end,
            direction=str(1 - int(trip.direction))
            if turned and trip.direction in ("0", "1")
            else trip.direction,
        )

    trips: dict[str, Trip | None] = {**todays}
    for edit, trip in zip(edits, made):
        if own := trip or edit.before:
            trips[own.trip_id] = trip and published(edit, trip)
    colours = route_colours(len(timetable.routes) + len(routes))[len(timetable.routes) :]
    new = (
        FeedRoute(name, (one,), ("", name), (), colour)
        for (name, one), colour in zip(routes.items(), colours)
    )
    found = timetable.edited(filter(None, trips.values()), shapes=shapes, routes=(*timetable.routes, *new))
    return _with_blocks(found, todays)


def made_trips(today: Today, edits: Iterable[Edit]) -> list[Trip | None]:
    """Each edit's trip, under the id that it gets."""
    timetable, found = today.timetable, list[Trip | None]()
    taken = {*timetable.feed.ids("trips", "trip_id"), *(trip.trip_id for trip in timetable.trips)}
    for before, after in edits:
        if after and not before:
            time = shown(int(after.start_min)).replace(":", "")
            after = after._replace(trip_id=unused_id(f"{after.route_id}_{after.service_id}_{time}", taken))
            taken.add(after.trip_id)
        found.append(after)
    return found


def _names(trip: Trip | None) -> list[str]:
    return [stop.name for stop in (trip.pattern.stops if trip else ())]


def _is_reversed(trip: Trip, like: Trip | None) -> bool:
    hops, old = set(pairwise(_names(trip))), _names(like)
    return len(hops.intersection(pairwise(old[::-1]))) > len(hops.intersection(pairwise(old)))


def _new_routes(timetable: Timetable, trips: Iterable[Trip | None]) -> dict[str, str]:
    """The id of each, by its name."""
    taken, found = timetable.feed.ids("routes", "route_id"), dict[str, str]()
    for name in dict.fromkeys(
        one.route_id for one in trips if one and one.route_id not in timetable.route_of
    ):
        found[name] = unused_id("new_route", {*taken, *found.values()})
    return found


def _with_blocks(timetable: Timetable, todays: dict[str, Trip]) -> Timetable:
    """A through run that is a copy, or whose vehicle is now elsewhere, gets a block of its own."""
    blocks, taken = defaultdict(list), {trip.block_id for trip in timetable.trips}
    for trip in in_order(one for one in timetable.trips if one.block_id):
        blocks[trip.block_id, trip.service_id].append(trip)
    own: dict[str, str] = {}
    for (block_id, _), trips in blocks.items():
        for run in _loose_runs(trips, todays):
            taken.add(new := unused_id(block_id, taken) if run[1:] else "")
            own.update((trip.trip_id, new) for trip in run)
    return timetable.edited(
        one._replace(block_id=own.get(one.trip_id, one.block_id)) for one in timetable.trips
    )


def _loose_runs(block: Sequence[Trip], todays: dict[str, Trip]) -> Iterator[list[Trip]]:
    yield from through_runs([trip for trip in block if trip.trip_id not in todays], ())
    staying = [trip for trip in block if trip.trip_id in todays]
    clashing = {trip for pair in pairwise(staying) if pair[0].end_min > pair[1].start_min for trip in pair}
    changed = [trip for trip in staying if trip != todays[trip.trip_id]]
    yield from (run for run in through_runs(changed, ()) if not clashing.isdisjoint(run))
