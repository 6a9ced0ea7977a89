"""Who travels where, and by which rides and changes: all that stays the same when runs are moved.

A *scan* follows journeys outwards from one destination. For the way there, time and the buses run backwards,
so that one kernel serves both ways.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ...base.arrays import Floats, Ints
from ...models.service.fleet import NEVER
from ...problem.problem import Problem
from ...web.walking import in_metres, nearest_zones
from ..model import Way

HOME, THERE = 0, 1
CHANGE_MIN = 3
CHANGE_M = 200
"""Stops this near to an interchange are part of it."""
WISHED = {THERE: (7 * 60 + 15, 17 * 60 + 15), HOME: (9 * 60 + 45, 18 * 60 + 45)}
"""People want to arrive, and to set off home, at any time between these."""
MOST_DESTINATIONS = 8
MOST_GROUPS = 128


class Journeys(NamedTuple):
    """One argument for a kernel. Scan `2 * destination + side` has the boardings from `first_boarding[scan]`.

    A boarding is a call of a way. Point 0 is the destination, and the others are where people change. The
    walks from a point to boardings are those from `first_walk[scan * points + point]`.
    """

    first_boarding: Ints
    way: Ints
    to_group: Floats
    """Shape (boardings, groups): minutes from the trip's start until each group of homes is reached."""
    reach: Ints
    """Shape (boardings, 2): the range of groups outside which it reaches none."""
    to_point: Ints
    """Shape (boardings, points), as `to_group`."""
    first_walk: Ints
    walk_boarding: Ints
    walk_slack: Ints
    """How long after the trip's start one may leave the point and still catch it."""
    share: Floats
    """Shape (destinations, groups): the share of all travel."""
    wished: Ints
    """Shape (2, 2): the first and the last wished time of each side, on its own clock."""


class Travellers(NamedTuple):
    """Walks are in minutes to each zone, and infinite beyond the walking distance."""

    home_walks: Floats
    destination_walks: Floats
    change_walks: Floats
    share: Floats
    """Shape (destinations, homes). The first destination is the centre."""


def travellers_of(problem: Problem) -> Travellers:
    """Residents going to the places by their weight; without places, the demand to the busiest zones."""
    web, settings = problem.web, problem.settings
    nodes_m, places = in_metres(web, web.shapes.nodes)[0], web.places
    walk_m = settings.walk_m if web.residents else -1

    def walks(points_m: Floats, limit_m: float) -> Floats:
        metres = cdist(points_m, nodes_m).astype(np.float32)
        return np.where(metres <= limit_m, metres / settings.walk_m_per_min, np.inf)

    def from_zones(zones: Sequence[int] | Ints, limit_m: float) -> Floats:
        minutes = walks(nodes_m[list(zones)], limit_m)
        minutes[np.arange(len(zones)), list(zones)] = 0
        return minutes

    if web.residents and places and places.weight.any():
        homes_m, places_m = in_metres(web, web.residents.points, places.points)
        chosen = np.argsort(-places.weight, kind="stable")[:MOST_DESTINATIONS]
        zones, weight = nearest_zones(web, places.points[chosen]).tolist(), places.weight[chosen].tolist()
        places_m = places_m[chosen]
        if zones[0] != problem.centre:
            weight, places_m = [weight[0], *weight], np.vstack((nodes_m[problem.centre], places_m))
        share = web.residents.weight * (cdist(places_m, homes_m) > walk_m)
        share = share * (np.array(weight) / np.maximum(share.sum(axis=1), 1e-9))[:, None]
        home_walks, destination_walks = walks(homes_m, walk_m), walks(places_m, walk_m)
    else:
        trips = problem.demand.trips + problem.demand.trips.T
        busiest = np.argsort(-trips.sum(axis=0), kind="stable").tolist()
        zones = list(dict.fromkeys((problem.centre, *busiest)))[:MOST_DESTINATIONS]
        home_walks, destination_walks = from_zones(range(web.zone_count), walk_m), from_zones(zones, walk_m)
        share = trips[zones].astype(float)
        share[:, zones] *= np.tri(len(zones), k=-1).T
        # Whatever the demand says, everyone has to be able to get to the centre.
        share[0] += 0.1 * (share.sum() or 1.0) / web.zone_count
        share *= np.isinf(destination_walks)
    change_walks = from_zones(problem.interchanges, min(walk_m, CHANGE_M))
    return Travellers(home_walks, destination_walks, change_walks, share / (share.sum() or 1.0))


def journeys_of(problem: Problem, ways: Sequence[Way]) -> Journeys:
    people = travellers_of(problem)
    boarded: list[int] = []
    first_boarding, first_walk, walks, to_group, to_point, shares = [0], [0], [], [], [], []
    # Walks to homes and to points side by side, a row for each zone.
    onward = np.vstack((people.home_walks, people.change_walks + CHANGE_MIN)).T.copy()
    homes, rides = len(people.home_walks), {}
    for destination_walks, share in zip(people.destination_walks, people.share):
        to_home = []
        for side in (HOME, THERE):
            sides = [way if side == HOME else _backwards(way) for way in ways]
            points = [list(_boardings(sides, each)) for each in (destination_walks, *people.change_walks)]
            calls = sorted({(way, call) for point in points for way, call, _ in point})
            numbers = {call: len(boarded) + number for number, call in enumerate(calls)}
            for point in points:
                walks += [(numbers[way, call], slack) for way, call, slack in point]
                first_walk.append(len(walks))
            for way, call in calls:
                if (side, way, call) not in rides:
                    rides[side, way, call] = _ride(sides[way], call, onward)
                boarded.append(way)
                to_home.append(rides[side, way, call][:homes])
                to_point.append([NEVER, *np.ceil(rides[side, way, call][homes:])])
            first_boarding.append(len(boarded))
        minutes, group_share = _grouped(np.reshape(to_home, (-1, homes)), share)
        to_group += list(minutes)
        shares.append(group_share)
    table = _padded(to_group, NEVER, max(map(len, shares)))
    reached = [np.flatnonzero(row < NEVER) for row in table]
    return Journeys(
        np.array(first_boarding),
        np.array(boarded, np.int64),
        table,
        np.array([(row[0], row[-1] + 1) if len(row) else (0, 0) for row in reached], np.int64).reshape(-1, 2),
        np.array(to_point, np.int64).reshape(-1, 1 + len(people.change_walks)),
        np.array(first_walk),
        np.array([boarding for boarding, _ in walks], np.int64),
        np.array([slack for _, slack in walks], np.int64),
        _padded(shares, 0, table.shape[1]),
        _wished(*problem.day),
    )


def _backwards(way: Way) -> Way:
    """The way as a film run in reverse: a trip that ends at a minute starts at minus that minute."""
    arrivals, departures = (
        tuple(way.minutes - time for time in each[::-1]) for each in (way.departures, way.arrivals)
    )
    return Way(way.zones[::-1], arrivals, departures, way.km, way.alights[::-1], way.boards[::-1])


def _boardings(ways: Sequence[Way], walks: Floats) -> list[tuple[int, int, int]]:
    """Each time that a way passes a point: the way, the call that leaves most slack, and that slack."""
    found = []
    for number, way in enumerate(ways):
        slack = np.where(way.boards, np.array(way.departures) - walks[list(way.zones)], -np.inf)
        near = np.flatnonzero(np.isfinite(slack))
        for calls in np.split(near, np.flatnonzero(np.diff(near) > 1) + 1) if len(near) else ():
            # A way that ends at the point has nowhere left to go.
            if calls[0] == 0 or calls[-1] < len(way.zones) - 2 or np.isinf(walks[way.zones[-1]]):
                call = int(calls[slack[calls].argmax()])
                found.append((number, call, int(np.floor(slack[call]))))
    return found


def _ride(way: Way, call: int, onward: Floats) -> Floats:
    """The minutes from the trip's start to each end of a walk, for those who board at the call."""
    later = [stop for stop in range(call + 1, len(way.zones)) if way.alights[stop]]
    minutes = onward[[way.zones[stop] for stop in later]] + np.array(way.arrivals, np.float32)[later, None]
    return minutes.min(axis=0, initial=NEVER)


def _grouped(minutes: Floats, share: Floats) -> tuple[Floats, Floats]:
    """Join the homes that the same boardings reach at about the same times, until few groups are left."""
    kept = (share > 0) & (minutes < NEVER).any(axis=0)
    minutes, share = minutes[:, kept].astype(float), share[kept]
    if not len(share):
        return minutes, share
    for step_min in (1, 2, 4, 8, 16, 32):
        group = np.unique(minutes // step_min, axis=1, return_inverse=True)[1].ravel()
        if group.max() < MOST_GROUPS:
            break
    totals = np.bincount(group, share)
    return np.array([np.bincount(group, row * share) / totals for row in minutes]), totals


def _padded(rows: Sequence[Floats], filler: float, width: int) -> Floats:
    table = np.full((len(rows), width), filler, np.float32)
    for padded, row in zip(table, rows):
        padded[: len(row)] = row
    return table


def _wished(opens: int, closes: int) -> Ints:
    """A service that runs mostly outside the usual hours is wanted whenever it runs."""
    wished = {}
    for side, (first, last) in WISHED.items():
        usual = 2 * (min(last, closes) - max(first, opens)) >= min(closes - opens, last - first)
        wished[side] = (first, last) if usual else (opens, closes)
    return np.array([wished[HOME], (-wished[THERE][1], -wished[THERE][0])])
