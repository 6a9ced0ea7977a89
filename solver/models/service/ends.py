"""Where trips begin and end, and the stops that people can walk to from there.

Demand is between zones. Of each pair, the busier zone is an *anchor*: its place, or else its node. The other
zone's trips are shared among its residents. So the pairs form a table of a few anchors by many ends.
"""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.csgraph import dijkstra
from scipy.spatial.distance import cdist

from ...base.arrays import Bools, Floats, Ints
from ...journeys.town import DOOR_M
from ...problem.problem import Problem
from ...web.walking import Walks, in_metres, walks_between

TO, FROM = 0, 1
"""The two ways between an end and an anchor: to the anchor, and from it."""
_LARGEST_LOG = 700.0


class Ends(NamedTuple):
    """The pairs with demand, as one argument for a kernel.

    The first ends are the anchors themselves, and the first anchors the interchanges, which have no trips of
    their own. The ends within reach of a zone are `end[first[zone]:first[zone + 1]]`.
    """

    first: Ints
    end: Ints
    walk_worth: Floats
    """A time's worth is exp(-minutes / tolerance)."""
    anchor_walk_worth: Floats
    """Shape (anchors, zones); 0 beyond the walking distance."""
    trips: Floats
    """Shape (anchors, ends): trips a day, both ways together, of those who cannot walk the whole way."""
    lift: Floats
    """Shape (anchors, 2, ends): 1 over the worth of the best walk + ride + walk that there could be."""
    change_worth: Floats
    """Shape (interchanges, anchors, 2, ends): what a bus with a change is worth against a direct one."""
    tolerance_min: float
    half_runs: float


class Pairs(NamedTuple):
    """`Ends`, and the zones that they stand for."""

    ends: Ends
    zone: Ints
    """The zone of each end."""
    resident: Ints
    """Of each end: its row among the web's residents, or -1."""
    place: Ints
    """Of each end: its row among the web's places, or -1. An end that is neither lies at its zone's node."""


class Catchments(NamedTuple):
    """The residents within reach of a zone are `resident[first[zone]:first[zone + 1]]`."""

    first: Ints
    resident: Ints
    share: Floats
    """Each resident point's share of all residents, those near no stop included."""


@lru_cache(maxsize=2)
def catchments_of(problem: Problem) -> Catchments:
    """On a web of zones, each zone's people use its own stop. Without a population, trips stand in."""
    web, trips = problem.web, problem.demand.trips
    if web.residents is None:
        people = np.nan_to_num(web.population)
        people = people if people.any() else trips.sum(axis=0) + trips.sum(axis=1)
        walks = _own_zones(np.arange(web.zone_count))
    else:
        people = web.residents.weight
        residents_m, nodes_m = in_metres(web, web.residents.points, web.shapes.nodes)
        walks = walks_between(residents_m, nodes_m, problem.settings.walk_m)
    order, first = _by_zone(walks, web.zone_count)
    return Catchments(first, walks.point[order].astype(np.int32), people / (people.sum() or 1.0))


@lru_cache(maxsize=2)
def pairs_of(problem: Problem, most_anchors: int | None = None) -> Pairs:
    """With `most_anchors`, a sample of the anchors stands for them all, which is enough for a search."""
    web, settings = problem.web, problem.settings
    trips = problem.demand.trips + problem.demand.trips.T
    drawing = np.zeros(web.zone_count) if web.attraction is None else np.nan_to_num(web.attraction)
    rank = np.argsort(np.lexsort((trips.sum(axis=1), drawing * (web.places is not None))))
    trips = trips * (rank[:, None] > rank)
    anchors, scale = _sample(trips.sum(axis=1), most_anchors)

    hubs = np.array(problem.interchanges)
    homes, home_share, walks, apart, resident, place_of = _walks(problem, hubs, anchors)
    table = np.zeros((len(hubs) + len(anchors), len(hubs) + len(anchors) + len(homes)), np.float32)
    table[len(hubs) :, -len(homes) :] = trips[np.ix_(anchors, homes)] * home_share * apart * scale[:, None]

    walk_min = walks.metres / settings.walk_m_per_min
    walk_worth, own = np.exp(-walk_min / settings.tolerance_min), walks.point < len(table)
    anchor_walk_worth = np.zeros((len(table), web.zone_count))
    anchor_walk_worth[walks.point[own], walks.zone[own]] = walk_worth[own]
    best_min = _best_min(problem, walks, walk_min, table.shape)
    order, first = _by_zone(walks, web.zone_count)
    ends = Ends(
        first,
        walks.point[order].astype(np.uint32),
        walk_worth[order],
        anchor_walk_worth,
        table,
        np.exp(np.minimum(best_min / settings.tolerance_min, _LARGEST_LOG), dtype=float),
        _change_worth(best_min, len(hubs), settings.transfer_min, settings.tolerance_min),
        settings.tolerance_min,
        settings.half_runs,
    )
    resident = np.concatenate((np.full(len(table), -1), resident))
    place = np.concatenate((np.full(len(hubs), -1), place_of[anchors], place_of[homes]))
    return Pairs(ends, np.concatenate((hubs, anchors, homes)), resident, np.where(resident < 0, place, -1))


def _sample(trips: Floats, most: int | None) -> tuple[Ints, Floats]:
    """Systematic sampling in proportion to trips: the zones drawn, and the factor on each one's trips."""
    if most is None or np.count_nonzero(trips) <= most:
        return np.flatnonzero(trips), np.ones(np.count_nonzero(trips))
    step = trips.sum() / most
    zones, draws = np.unique(
        np.searchsorted(np.cumsum(trips), (np.arange(most) + 0.5) * step), return_counts=True
    )
    return zones, draws * step / trips[zones]


def _walks(problem: Problem, hubs: Ints, anchors: Ints) -> tuple[Ints, Floats, Walks, Floats, Ints, Ints]:
    """Each home's zone and share of its trips, all walks, which homes are too far from each anchor, each
    home's resident, and each zone's place."""
    web, walk_m = problem.web, problem.settings.walk_m
    zones, place_of = np.arange(web.zone_count), np.full(web.zone_count, -1)
    if web.residents is None:
        own = _own_zones(np.concatenate((hubs, anchors, zones)))
        return zones, np.ones(len(zones)), own, np.ones((1, 1)), place_of, place_of
    places = web.places.points if web.places else web.residents.points[:0]
    nodes_m, residents_m, places_m = in_metres(web, web.shapes.nodes, web.residents.points, places)

    anchors_m = nodes_m.copy()
    if web.places and len(places):
        place, zone = _nearest(walks_between(places_m, nodes_m, walk_m))
        heaviest_last = np.argsort(web.places.weight[place], kind="stable")
        anchors_m[zone[heaviest_last]] = places_m[place[heaviest_last]]
        place_of[zone[heaviest_last]] = place[heaviest_last]

    resident, zone = _nearest(walks_between(residents_m, nodes_m, walk_m))
    resident, zone = (each[web.residents.weight[resident] > 0] for each in (resident, zone))
    people = web.residents.weight[resident]
    empty = np.setdiff1d(zones, zone)
    homes_m = np.concatenate((residents_m[resident], anchors_m[empty]))
    share = np.concatenate((people / np.bincount(zone, people, len(zones))[zone], np.ones(len(empty))))

    # People change buses at the interchange itself, not at a stop near it.
    others = walks_between(np.concatenate((anchors_m[anchors], homes_m)), nodes_m, walk_m)
    is_place = np.concatenate((place_of[anchors] >= 0, np.zeros(len(resident), bool), place_of[empty] >= 0))
    kept = ~is_place[others.point] | at_the_door(others)
    others = Walks(*(column[kept] for column in others))
    others = others._replace(point=others.point + len(hubs))
    walks = Walks(*map(np.concatenate, zip(_own_zones(hubs), others)))
    apart, resident = (
        cdist(anchors_m[anchors], homes_m) > walk_m,
        np.append(resident, np.full(len(empty), -1)),
    )
    return np.concatenate((zone, empty)), share, walks, apart, resident, place_of


def at_the_door(walks: Walks) -> Bools:
    """Which walks are short enough for a place. Its shortest always is."""
    _, first, point = np.unique(walks.point, return_index=True, return_inverse=True)
    return walks.metres <= np.maximum(DOOR_M, walks.metres[first][point])


def _own_zones(zones: Ints) -> Walks:
    return Walks(np.arange(len(zones)), zones, np.zeros(len(zones)))


def _nearest(walks: Walks) -> tuple[Ints, Ints]:
    points, first = np.unique(walks.point, return_index=True)
    return points, walks.zone[first]


def _by_zone(walks: Walks, zone_count: int) -> tuple[Ints, Ints]:
    order = np.argsort(walks.zone, kind="stable")
    return order, np.searchsorted(walks.zone[order], np.arange(zone_count + 1)).astype(np.int32)


def _best_min(problem: Problem, walks: Walks, walk_min: Floats, shape: tuple[int, ...]) -> Floats:
    """Forbidden links count as open, so that plans with and without a ban are scored alike."""
    web, (anchors, ends) = problem.web, shape
    minutes = np.tile(np.maximum(problem.link_min + problem.dwell_min, 1e-6), 2)
    open_way = web.open_ways
    arcs = np.concatenate((web.links, web.links[:, ::-1]))[open_way]
    ride_min = dijkstra(coo_array((minutes[open_way], tuple(arcs.T)), (web.zone_count,) * 2).tocsr())
    ride_min -= problem.dwell_min
    np.fill_diagonal(ride_min, np.inf)
    # Every end has a stop, and walks are in the order of their ends.
    first = np.searchsorted(walks.point, np.arange(ends + 1))
    best = np.empty((anchors, 2, ends), np.float32)
    for anchor in range(anchors):
        own = slice(first[anchor], first[anchor + 1])
        for way, rides in ((TO, ride_min.T), (FROM, ride_min)):
            by_zone = (rides[walks.zone[own]] + walk_min[own, None]).min(axis=0)
            best[anchor, way] = np.minimum.reduceat(by_zone[walks.zone] + walk_min, first[:-1])
    return best


def _change_worth(best_min: Floats, hubs: int, change_min: float, tolerance_min: float) -> Floats:
    anchors = len(best_min)
    worth = np.empty((hubs, *best_min.shape), np.float32)
    for hub in range(hubs):
        for way in (TO, FROM):
            by_hub = best_min[hub, way] + best_min[hub, 1 - way, :anchors, None]
            with np.errstate(invalid="ignore"):
                detour = np.nan_to_num(by_hub - best_min[:, way], nan=0.0, posinf=np.inf, neginf=0.0)
            worth[hub, :, way] = np.exp(-(np.maximum(detour, 0) + change_min) / tolerance_min)
    return worth
