"""The service model's riders, as kernels that the score and the search share.

For each way between an end and an anchor, the *supply* q is the buses a day, each weighed by how much slower
it is than the best that there could be. A change at an interchange adds part of what both legs offer. With u
the geometric mean of the supply there and back, the share u / (u + half_runs) of the demand rides.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.annealing import inlined, kernel
from .ends import FROM, TO, Ends


class Calls(NamedTuple):
    """The calls of one bus. A kernel reads as many of them as it is told."""

    zone: Ints
    arrive_min: Floats
    depart_min: Floats
    boards: Bools
    alights: Bools


class Rides(NamedTuple):
    """Room for the best ride on one bus in each cell of the table of supply, flattened."""

    cell: Ints
    """The cells that the bus serves. The other arrays are by cell."""
    minutes: Floats
    """Infinite between uses."""
    worth: Floats
    board: Ints
    alight: Ints


def room_for_rides(ends: Ends) -> Rides:
    size = ends.best_min.size
    cell, board, alight = np.zeros((3, size), np.int32)
    return Rides(cell, np.full(size, np.inf, np.float32), np.zeros(size, np.float32), board, alight)


@kernel
def best_rides(ends: Ends, calls: Calls, size: int, rides: Rides) -> int:
    """Find the quickest walk + ride + walk in every cell that a bus serves, and return how many there are.

    One sweep of the calls for each anchor and way suffices: against the direction of travel, it carries along
    the best call at which to get off for the anchor; with it, the best at which to get on.
    """
    anchors, _, width = ends.best_min.shape
    hubs, count = len(ends.change_worth), 0
    for anchor in range(anchors):
        for way in (TO, FROM):
            row, at_anchor, anchor_call = (2 * anchor + way) * width, np.inf, -1
            for step in range(size):
                call = size - 1 - step if way == TO else step
                zone = calls.zone[call]
                if anchor_call >= 0 and (calls.boards[call] if way == TO else calls.alights[call]):
                    ride = at_anchor + (-calls.depart_min[call] if way == TO else calls.arrive_min[call])
                    for near in range(ends.first[zone], ends.first[zone + 1]):
                        end = ends.end[near]
                        cell, minutes = row + end, ride + ends.walk_min[near]
                        if minutes < rides.minutes[cell] and (anchor < hubs or ends.trips[anchor, end] > 0):
                            if rides.minutes[cell] == np.inf:
                                rides.cell[count] = cell
                                count += 1
                            rides.minutes[cell] = minutes
                            rides.board[cell] = call if way == TO else anchor_call
                            rides.alight[cell] = anchor_call if way == TO else call
                if calls.alights[call] if way == TO else calls.boards[call]:
                    clock = calls.arrive_min[call] if way == TO else -calls.depart_min[call]
                    if clock + ends.anchor_walk_min[anchor, zone] < at_anchor:
                        at_anchor, anchor_call = clock + ends.anchor_walk_min[anchor, zone], call
    best_min = ends.best_min.reshape(-1)
    for cell in rides.cell[:count]:
        # A bus of today's timetable may beat the mean times of the links.
        slower = max(np.float32(0), rides.minutes[cell] - best_min[cell])
        rides.worth[cell] = math.exp(-slower / np.float32(ends.tolerance_min))
        rides.minutes[cell] = np.inf
    return count


@inlined
def with_changes(ends: Ends, supply: Floats, anchor: int, way: int, out: Floats) -> None:
    """The supply of one anchor and way, with what a change at the best interchange adds."""
    direct = supply[anchor, way]
    for end in range(len(out)):
        out[end] = max(direct[end], np.float32(0))
    for hub in range(len(ends.change_worth)):
        first_leg, other_leg = supply[hub, way], supply[hub, 1 - way, anchor]
        worth = ends.change_worth[hub, anchor, way]
        for end in range(len(out)):
            out[end] = max(
                out[end], direct[end] + worth[end] * (min(first_leg[end], other_leg) - direct[end])
            )


@kernel
def riders_of(ends: Ends, supply: Floats, room: Floats) -> float:
    """The riders a day. `room` has shape (3, ends). Each loop is one that the compiler can vectorise."""
    there, back, riders, half = room[0], room[1], room[2], np.float32(ends.half_runs)
    for end in range(len(riders)):
        riders[end] = 0
    for anchor in range(len(ends.change_worth), len(supply)):
        with_changes(ends, supply, anchor, TO, there)
        with_changes(ends, supply, anchor, FROM, back)
        trips = ends.trips[anchor]
        for end in range(len(trips)):
            runs = np.sqrt(there[end] * back[end])
            riders[end] += trips[end] * runs / (runs + half)
    total = 0.0
    for end in range(len(riders)):
        total += riders[end]
    return total
