"""A plan in the making, with totals that are kept up to date as single routes change.

Routes lie in rows, and a row is in the plan while it has runs. The first rows hold given routes, whose shapes
never change. A new walk is written into a free row, so that taking a move back is only to restore some runs.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...base.arrays import Bools, Floats, Ints
from ...candidates.plain import is_circuit, make_plain, measure
from ...kernels.annealing import append, copy_stops, inlined, kernel, reverse
from ...problem.problem import SLACK
from ...problem.route import PART_WEEKS
from .coverage import EVERY_DAY, day_bits
from .ends import Catchments, Ends
from .limits import are_near_copies
from .riders import Calls, Rides, best_rides
from .walks import Streets

ODD_DAYS, EVEN_DAYS = map(day_bits, PART_WEEKS)
SOME_DAY = 5
"""Counts of service have a column for each working day, and then this one for the week."""
HOURS, KM, CHORD_KM, ODD_DAY_MIN, EVEN_DAY_MIN = range(5)
"""The places, among a chain's totals, of what a plan spends and `Goal.budget` limits."""
NEAR_SOME_DAY, NEAR_MEAN_DAY, ROUTES, PART_WEEK, NEW, KEPT, DOORS = range(5, 12)
"""The other totals: the coverage, counts of routes, and the worth of the doors that are served."""


class Goal(NamedTuple):
    """What a chain aims for. Merit is counted in shares of all demand."""

    budget: Floats
    some_day: float
    mean_day: float
    doors: Catchments
    """Today's places and stops that the rows which are not held should go on serving."""
    all_doors: float
    required: Ints
    """Shape (zones that must be served, 2): each zone, and how many routes must pass it."""
    rider_worth: float
    hour_price: float
    route_charge: float
    layover_min: float
    min_runs: int
    most_routes: int
    """Of those that `Rows.planned` counts."""
    most_new: int
    fewest_kept: int
    near_copies: bool
    """Whether they are allowed, as the branches of one long valley may need."""
    part_weeks: bool
    """Whether new routes may run on some weekdays only."""
    by_weekday: bool
    """Whether any route may, so that service has to be counted day by day."""
    held: int
    """The first rows, which never leave the plan."""
    given: int
    """The rows whose shapes stay: those held, then today's."""


class Rows(NamedTuple):
    stops: Ints
    size: Ints
    runs: Ints
    days: Ints
    both_ways: Bools
    planned: Bools
    """False for a route that keeps today's trips."""
    fixed_runs: Ints
    """The only number of runs that the row may have in the plan, or 0."""
    spends: Floats
    """Shape (rows, 4): the hours, km, straight km and minutes of a vehicle's day that one run takes."""
    serves: Ints
    """Shape (rows, zones): the bits of the days on which a zone would be served if the row ran daily."""
    zones: Ints
    zone_count: Ints
    cell: Ints
    worth: Floats
    cell_count: Ints
    """The cells of supply that one run serves; -1 until `find_rides` has been called."""


class Chain(NamedTuple):
    rows: Rows
    supply: Floats
    visits: Ints
    """Shape (zones, 6): the routes that serve each zone."""
    near: Ints
    """Shape (residents, 6): the served zones within walking distance."""
    at_door: Ints
    """The calls at each of the goal's doors."""
    totals: Floats
    stream: Ints
    rides: Rides
    calls: Calls
    room: Floats
    scratch: Ints
    """Room for four walks, and two rows for `make_plain`."""


@inlined
def share_of_days(bits: int) -> float:
    return 1.0 if bits == EVERY_DAY else 0.6 if bits == ODD_DAYS else 0.4


@kernel
def write_walk(
    streets: Streets, goal: Goal, chain: Chain, row: int, walk: Ints, size: int, eager: bool
) -> bool:
    """Put the plain route that a walk comes to in a row that has no runs, if it is a candidate."""
    rows, stops, chord_km = chain.rows, chain.scratch[4], 0.0
    size = make_plain(streets.form, walk, size, eager, chain.scratch[5], stops)
    minutes, km, rows.both_ways[row] = measure(streets.form, stops, size)
    if minutes < 0:
        return False
    for at in range(1, size):
        chord_km += streets.chord_km[streets.form.rules.link_between[stops[at - 1], stops[at]]]
    for zone in rows.zones[row, : rows.zone_count[row]]:
        rows.serves[row, zone] = 0
    count = 0
    for at in range(size):
        rows.stops[row, at] = zone = stops[at]
        if not rows.serves[row, zone]:
            rows.serves[row, zone], rows.zones[row, count] = EVERY_DAY, zone
            count += 1
    rows.size[row], rows.zone_count[row], rows.cell_count[row] = size, count, -1
    # Whole minutes, as `Problem.trip_min` counts them.
    trips, minutes = 1 if is_circuit(stops, size) else 2, max(1, math.floor(minutes + 0.5 + SLACK))
    rows.spends[row, HOURS], rows.spends[row, KM] = trips * minutes / 60, trips * km
    rows.spends[row, CHORD_KM] = trips * chord_km
    rows.spends[row, ODD_DAY_MIN] = trips * minutes + goal.layover_min
    return True


@kernel
def find_rides(streets: Streets, ends: Ends, chain: Chain, row: int) -> None:
    rows, calls, rides, count = chain.rows, chain.calls, chain.rides, 0
    size = copy_stops(rows.stops[row], rows.size[row], calls.zone)
    if not is_circuit(calls.zone, size):
        size = append(calls.zone, size, calls.zone, size - 2, 0)
    for _ in range(1 + rows.both_ways[row]):
        for at in range(1, size):
            link = streets.form.rules.link_between[calls.zone[at - 1], calls.zone[at]]
            calls.hop_worth[at] = streets.link_worth[link]
        cell, worth = rows.cell[row, count:], rows.worth[row, count:]
        own = Rides(cell, worth, rides.board, rides.alight, rides.best, rides.calls_of, rides.near)
        count += best_rides(ends, calls, size, own, False)
        reverse(calls.zone, size)
    rows.cell_count[row] = count


@kernel
def add_supply(chain: Chain, row: int, buses: float) -> None:
    rows, supply = chain.rows, chain.supply.reshape(-1)
    weight = np.float32(buses / (1 + rows.both_ways[row]))
    for at in range(rows.cell_count[row]):
        supply[np.uint32(rows.cell[row, at])] += weight * rows.worth[row, at]


@kernel
def set_runs(near: Catchments, goal: Goal, chain: Chain, row: int, runs: int, days: int) -> None:
    """Change a row's runs and days, and every total but the supply, which costs most to keep."""
    rows, totals = chain.rows, chain.totals
    before, days_before = rows.runs[row], rows.days[row]
    for sign, count, bits in ((1, runs, days), (-1, int(before), int(days_before))):
        if count:
            for kind in range(ODD_DAY_MIN):
                totals[kind] += sign * count * share_of_days(bits) * rows.spends[row, kind]
            totals[ODD_DAY_MIN] += sign * count * rows.spends[row, ODD_DAY_MIN] * (bits != EVEN_DAYS)
            totals[EVEN_DAY_MIN] += sign * count * rows.spends[row, ODD_DAY_MIN] * (bits != ODD_DAYS)
            totals[ROUTES] += sign * rows.planned[row]
            totals[PART_WEEK] += sign * (bits != EVERY_DAY)
            totals[NEW if row >= goal.given else KEPT] += sign * (row >= goal.held)
            if not (runs and before and days == days_before):
                _count_service(near, goal, chain, row, bits, sign)
    rows.runs[row], rows.days[row] = runs, days


@kernel
def _count_service(near: Catchments, goal: Goal, chain: Chain, row: int, days: int, sign: int) -> None:
    rows, visits, reached = chain.rows, chain.visits, chain.near
    # A count that comes to this has just left or reached zero.
    edge, doors = max(sign, 0), goal.doors
    for zone in rows.zones[row, : rows.zone_count[row] * (row >= goal.held)]:
        for door in doors.resident[doors.first[zone] : doors.first[zone + 1]]:
            chain.at_door[door] += sign
            chain.totals[DOORS] += sign * doors.share[door] * (chain.at_door[door] == edge)
    for column in range(0 if goal.by_weekday else SOME_DAY, SOME_DAY + 1):
        bit, gained = days if column == SOME_DAY else days & 1 << column, 0.0
        for zone in rows.zones[row, : rows.zone_count[row] if bit else 0]:
            if rows.serves[row, zone] & bit:
                visits[zone, column] += sign
                if visits[zone, column] == edge:
                    for resident in near.resident[near.first[zone] : near.first[zone + 1]]:
                        reached[resident, column] += sign
                        gained += near.share[resident] * (reached[resident, column] == edge)
        if column == SOME_DAY:
            chain.totals[NEAR_SOME_DAY] += sign * gained
        if column < SOME_DAY or not goal.by_weekday:
            chain.totals[NEAR_MEAN_DAY] += sign * gained / (SOME_DAY if goal.by_weekday else 1)


@kernel
def unmet_places(streets: Streets, goal: Goal, chain: Chain) -> int:
    """The routes that required places lack, and the interchanges that no route joins to the centre."""
    rows, centre, count = chain.rows, streets.form.interchanges[0], 0
    for place in range(len(goal.required)):
        count += max(0, goal.required[place, 1] - chain.visits[goal.required[place, 0], SOME_DAY])
    for hub in streets.form.interchanges[1:]:
        used = joined = False
        for row in range(len(rows.runs)):
            if rows.runs[row] and rows.serves[row, hub]:
                used, joined = True, joined or rows.serves[row, centre] != 0
        count += used and not joined
    return count


@kernel
def is_near_copy(rows: Rows, row: int) -> bool:
    for other in range(len(rows.runs)):
        if other != row and rows.runs[other] and rows.planned[other]:
            shared = 0
            for zone in rows.zones[row, : rows.zone_count[row]]:
                shared += rows.serves[other, zone] != 0
            if are_near_copies(shared, rows.zone_count[row], rows.zone_count[other]):
                return True
    return False
