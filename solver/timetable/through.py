"""Through runs: where a bus goes on as another trip, and its riders stay aboard."""

from __future__ import annotations

from collections.abc import Sequence

from .model import Transfer, Trip, metres_between

IN_SEAT, NOT_IN_SEAT = 4, 5
"""Of GTFS's transfer types."""
_STRAIGHT_ON_MIN, _SAME_STOP_M, _SAME_PLACE_M = 2, 60, 150
BOUND_MIN, ABOARD_MIN = 4, 30
"""The longest stand within one block at which two trips are still one run, and at which riders stay."""


def through_runs(
    trips: Sequence[Trip], transfers: Sequence[Transfer], stand_min: float = BOUND_MIN
) -> list[list[Trip]]:
    """One day's trips, which come by their departures, in the runs that riders can stay aboard for.

    Where the feed is silent, a trip that leaves the stop at which another has just ended goes on from it.
    """
    said = {(one.from_trip_id, one.to_trip_id): one.transfer_type for one in transfers}

    def claim(last: Trip, trip: Trip) -> int:
        """How surely one goes on as the other; 0 if it does not."""
        stand, rule = trip.start_min - last.end_min + 1e-6, said.get((last.source_id, trip.source_id))
        if stand < 0 or rule == NOT_IN_SEAT or (stand > stand_min + 1e-5 and rule != IN_SEAT):
            return 0
        if rule == IN_SEAT:
            return 4
        metres = metres_between(last.pattern.stops[-1], trip.pattern.stops[0])
        if last.block_id and trip.block_id:
            return 3 * (last.block_id == trip.block_id and metres <= _SAME_PLACE_M)
        if stand >= _STRAIGHT_ON_MIN or metres > _SAME_STOP_M or last.pattern.booked != trip.pattern.booked:
            return 0
        return 1 + (last.route_id == trip.route_id)

    claims = []
    for place, last in enumerate(trips):
        for later in range(place + 1, len(trips)):
            if trips[later].start_min > last.end_min + ABOARD_MIN + 1:
                break
            if sure := claim(last, trips[later]):
                claims.append((-sure, trips[later].start_min - last.end_min, place, later))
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
