"""The service model's riders, as kernels that the score and the search share.

For each way between an end and an anchor, the *supply* q is the buses a day, each weighed by how much slower
it is than the best that there could be. A change at an interchange adds part of what both legs offer. With u
the geometric mean of the supply there and back, the share u / (u + half_runs) of the demand rides.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...kernels.annealing import inlined, kernel
from .ends import FROM, TO, Ends


class Calls(NamedTuple):
    """The calls of one bus. A kernel reads as many of them as it is told."""

    zone: Ints
    hop_worth: Floats
    """exp(-minutes / tolerance) of the hop that leads to the call."""
    dwell_worth: Floats
    boards: Bools
    alights: Bools


class Rides(NamedTuple):
    """Room for the best ride on one bus in each cell of the table of supply, flattened, that it serves."""

    cell: Ints
    worth: Floats
    board: Ints
    alight: Ints
    best: Floats
    """By end; all 0 between uses."""
    calls_of: Ints
    """Shape (2, ends): the calls of each end's best ride, at the end and at the anchor."""
    near: Ints
    """The ends within reach of the bus."""


def room_for_rides(ends: Ends) -> Rides:
    # One to spare, since the kernel writes each entry before it knows whether to keep it.
    size, width = ends.lift.size + 1, ends.trips.shape[1] + 1
    cell, board, alight = np.zeros((3, size), np.int32)
    calls_of, near = np.zeros((2, width), np.int32), np.zeros(width, np.uint32)
    return Rides(cell, np.zeros(size, np.float32), board, alight, np.zeros(width), calls_of, near)


@kernel
def best_rides(ends: Ends, calls: Calls, size: int, rides: Rides, traced: bool) -> int:
    """Find the quickest walk + ride + walk in every cell that a bus serves, and return how many there are.

    One sweep of the calls for each anchor and way suffices: against the direction of travel, it carries along
    the best call at which to get off for the anchor; with it, the best at which to get on. Times are held as
    their worth, exp(-minutes / tolerance), so that they multiply. Only `traced` rides say where they board.
    """
    anchors, _, width = ends.lift.shape
    best, reached, count = rides.best, 0, 0
    for call in range(size):
        for near in range(ends.first[calls.zone[call]], ends.first[calls.zone[call] + 1]):
            end = ends.end[np.uint32(near)]
            rides.near[reached] = end
            reached += best[end] == 0
            best[end] = 1
    for end in rides.near[:reached]:
        best[end] = 0
    for anchor in range(anchors):
        for way in range(2):
            carried, anchor_call = 0.0, -1
            for step in range(size):
                call = size - 1 - step if way == TO else step
                zone = calls.zone[call]
                carried *= calls.hop_worth[min(call + 1, size - 1) if way == TO else call]
                if carried and (calls.boards[call] if way == TO else calls.alights[call]):
                    for near in range(np.uint32(ends.first[zone]), np.uint32(ends.first[zone + 1])):
                        end, worth = ends.end[near], carried * ends.walk_worth[near]
                        if traced and worth > best[end]:
                            rides.calls_of[0, end], rides.calls_of[1, end] = call, anchor_call
                        best[end] = worth if worth > best[end] else best[end]
                carried *= calls.dwell_worth[call]
                walk = ends.anchor_walk_worth[anchor, zone]
                if walk > carried and (calls.alights[call] if way == TO else calls.boards[call]):
                    carried, anchor_call = walk, call
            lift = ends.lift[anchor, way]
            for end in rides.near[: reached if anchor_call >= 0 else 0]:
                # A bus of today's timetable may beat the mean times of the links.
                worth, best[end] = min(1.0, best[end] * lift[end]), 0
                rides.cell[count], rides.worth[count] = (2 * anchor + way) * width + end, worth
                if traced:
                    rides.board[count] = rides.calls_of[way, end]
                    rides.alight[count] = rides.calls_of[1 - way, end]
                count += worth > 0
    return count


@inlined
def with_changes(ends: Ends, supply: Floats, anchor: int, way: int, out: Floats) -> None:
    """The supply of one anchor and way, with what a change at the best interchange adds."""
    direct, zero = supply[anchor, way], np.float32(0)
    for end in range(len(out)):
        out[end] = direct[end] if direct[end] > zero else zero
    for hub in range(len(ends.change_worth)):
        first_leg, other_leg = supply[hub, way], supply[hub, 1 - way, anchor]
        worth = ends.change_worth[hub, anchor, way]
        for end in range(len(out)):
            both_legs = first_leg[end] if first_leg[end] < other_leg else other_leg
            changing = direct[end] + worth[end] * (both_legs - direct[end])
            out[end] = changing if changing > out[end] else out[end]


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
