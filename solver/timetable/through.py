"""Through runs: where a bus goes on as another trip, and its riders stay aboard."""

from __future__ import annotations

from collections.abc import Sequence

from .model import IMPOSSIBLE, IN_SEAT, LEAST_TIME, NOT_IN_SEAT, Transfer, Trip, metres_between

STRAIGHT_ON_MIN, _SAME_STOP_M, _SAME_PLACE_M = 2, 60, 150
BOUND_MIN, ABOARD_MIN = 4, 30
"""The longest stand within one block at which two trips are still one run, and at which riders stay."""


def through_runs(
    trips: Sequence[Trip], transfers: Sequence[Transfer], stand_min: float = BOUND_MIN
) -> list[list[Trip]]:
    """One day's trips, which come by their departures, in the runs that riders can stay aboard for.

    Where the feed is silent, a trip that leaves the stop at which another has just ended goes on from it.
    """
    said = {(one.from_trip_id, one.to_trip_id): one.transfer_type for one in transfers}
    seated = {first for (first, _), rule in said.items() if rule == IN_SEAT}
    claims = []
    for place, last in enumerate(trips):
        block_went_on = False
        for later in range(place + 1, len(trips)):
            trip = trips[later]
            stand = round(trip.start_min - last.end_min, 4)
            if stand > stand_min and last.source_id not in seated:
                break
            same_block = bool(last.block_id) and last.block_id == trip.block_id
            if stand < 0 or (same_block and block_went_on):
                continue
            block_went_on |= same_block
            rule = said.get((last.source_id, trip.source_id))
            if (stand <= stand_min or rule == IN_SEAT) and (sure := _sureness(last, trip, stand, rule)):
                claims.append((-sure, stand, place, later))
    before: dict[int, int] = {}
    gone_on = set()
    for *_, place, later in sorted(claims):
        if later not in before and place not in gone_on:
            before[later] = place
            gone_on.add(place)
    runs: dict[int, list[Trip]] = {}
    for place, trip in enumerate(trips):
        runs[place] = [*runs.pop(before[place]), trip] if place in before else [trip]
    return sorted(runs.values(), key=lambda run: run[0].start_min)


def _sureness(last: Trip, trip: Trip, stand_min: float, rule: int | None) -> int:
    """How surely one goes on as the other, given the transfer type between the two; 0 if it does not."""
    if rule in (IN_SEAT, NOT_IN_SEAT):
        return 4 if rule == IN_SEAT else 0
    metres = metres_between(last.pattern.stops[-1], trip.pattern.stops[0])
    if last.block_id and trip.block_id:
        return 3 if last.block_id == trip.block_id and metres <= _SAME_PLACE_M else 0
    if stand_min >= STRAIGHT_ON_MIN or metres > _SAME_STOP_M or rule in (LEAST_TIME, IMPOSSIBLE):
        return 0
    return 1 + (last.route_id == trip.route_id) if last.pattern.booked == trip.pattern.booked else 0
