"""Add stops to a stop web: the planner's own, one at each place, and those that reach the residents."""

from __future__ import annotations

from dataclasses import replace
from itertools import count

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..base.arrays import Bools, Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, Stage
from ..options.sites import SiteOptions
from ..options.web import RoadOptions
from .limits import MAX_ZONES, check_zone_count
from .model import Sites, Web
from .own_stops import NewStops
from .siting import choose_sites, grid_near
from .stop_links import with_road_links, with_straight_links
from .stop_names import name_stops
from .streets import TURN_M, Streets

_SAME_STOP_M, _SAME_NAME_M = 20.0, 100.0
_AT_PLACE_M = 150.0
"""A stop this near to a place is its stop."""
_MOST_CHOSEN = 2000


def with_new_stops(
    web: Web,
    own: NewStops,
    streets: Streets | None,
    sites: SiteOptions,
    options: RoadOptions,
    monitor: Monitor,
) -> Web:
    """`web` has today's stops or none at all, and its residents and places."""
    todays = web.zone_count
    web = _with_own(web, own, streets, options, monitor)
    given = web.zone_count
    if sites.choose_stops:
        monitor.progress(0.0, tr("Choosing the stops"))
        web = _at_places(web, streets, sites.stop_reach_m, options)
        web = _near_homes(web, streets, sites, options, monitor)
        if streets:
            turns = streets.turning_places(*_on_roads(_xy(web)[given:], _xy(web)[:given], streets))
            web = _added(web, _apart(_xy(web), turns, TURN_M))
        monitor.info(tr("New stops chosen: {count:,}.", count=web.zone_count - given))
    check_zone_count(web.zone_count)
    if web.zone_count < 2:
        raise InputError(tr("A web needs at least two stops, and there are {count}.", count=web.zone_count))
    monitor.progress(0.4, tr("Linking the stops"))
    web = _linked(_named(web, todays), todays, streets, options, Stage(monitor, 0.4, 1))
    if not len(web.links):
        raise InputError(tr("No road joins any two of the stops. Check the road layer."))
    return web


def _xy(web: Web) -> Floats:
    return shapely.get_coordinates(web.shapes.nodes)


def _on_roads(new_m: Floats, old_m: Floats, streets: Streets) -> tuple[Floats, Floats]:
    return new_m[streets.snapped(new_m)[1] <= TURN_M], old_m[streets.snapped(old_m)[1] <= TURN_M]


def _added(web: Web, points_m: Floats, names: tuple[str, ...] = (), ids: tuple[str, ...] = ()) -> Web:
    blank = ("",) * len(points_m)
    return replace(
        web,
        zone_ids=web.zone_ids + (ids or blank),
        names=web.names + (names or blank),
        population=np.zeros(web.zone_count + len(blank)),
        shapes=replace(web.shapes, nodes=np.concatenate([web.shapes.nodes, shapely.points(points_m)])),
    )


def _apart(stops_m: Floats, points_m: Floats, apart_m: float) -> Floats:
    return points_m[KDTree(stops_m).query(points_m)[0] > apart_m]


def _with_own(
    web: Web, own: NewStops, streets: Streets | None, options: RoadOptions, monitor: Monitor
) -> Web:
    """The poles on the two sides of a road are one stop, and one of today's stops stays as it is."""
    if not own.ids:
        return web
    points_m = own.points_m
    labels = np.array([name or key or str(at + 1) for at, (key, name) in enumerate(zip(own.ids, own.names))])
    kept = np.ones(len(labels), bool)
    if streets:
        on_road_m, off_m = streets.snapped(points_m)
        kept = _off_road(labels, off_m > options.reach_m, options, monitor)
        points_m = np.where((off_m <= options.reach_m)[:, None], on_road_m, points_m)
    every, names = np.vstack([_xy(web), points_m]), web.names + own.names
    present, joined = np.append(np.ones(web.zone_count, bool), kept), []
    for first, second in sorted(KDTree(every).query_pairs(_SAME_NAME_M)):
        same = (
            np.hypot(*(every[first] - every[second])) <= _SAME_STOP_M or names[first] == names[second] != ""
        )
        if same and second >= web.zone_count and present[first] and present[second]:
            present[second] = False
            joined.append(labels[second - web.zone_count])
    if joined:
        monitor.info(tr("These stops are joined to another at the same spot: {stops}.", stops=listed(joined)))
    rows = np.flatnonzero(present[web.zone_count :])
    ids = tuple(own.ids[row] for row in rows)
    if taken := sorted(set(ids).intersection((*web.zone_ids, *(web.poles.stop_ids if web.poles else ())))):
        raise InputError(
            tr("Stops: today's feed has these ids for other stops: {ids}. Give new ones.", ids=listed(taken))
        )
    return _added(web, points_m[rows], tuple(own.names[row] for row in rows), ids)


def _off_road(labels: np.ndarray, off: Bools, options: RoadOptions, monitor: Monitor) -> Bools:
    """The stops that stay."""
    names = {"stops": listed(labels[off]), "metres": options.reach_m, "option": options.title("off_road")}
    if off.any() and options.off_road == "error":
        raise InputError(
            tr(
                "These stops are over {metres:g} m from the connected roads: {stops}. Move them, or set "
                "{option} to link them by straight lines (straight) or to leave them out (drop).",
                **names,
            )
        )
    if off.any() and options.off_road == "drop":
        monitor.warn(tr("These stops are off the roads, and are left out: {stops}.", **names))
        return ~off
    return np.ones(len(off), bool)


def _at_places(web: Web, streets: Streets | None, reach_m: float, options: RoadOptions) -> Web:
    if web.places is None:
        return web
    spots_m = places_m = shapely.get_coordinates(web.places.points)
    possible = np.ones(len(places_m), bool)
    if streets:
        on_road_m, off_m = streets.snapped(places_m)
        spots_m = np.where((off_m <= reach_m)[:, None], on_road_m, places_m)
        possible = (off_m <= reach_m) | (options.off_road == "straight")
    for place in np.argsort(-web.places.weight, kind="stable"):
        if (
            possible[place]
            and len(_apart(_xy(web), np.array([spots_m[place], places_m[place]]), _AT_PLACE_M)) == 2
        ):
            web = _added(web, spots_m[[place]], (web.places.names[place],))
    return web


def _near_homes(
    web: Web, streets: Streets | None, sites: SiteOptions, options: RoadOptions, monitor: Monitor
) -> Web:
    assert web.residents is not None  # nosec B101
    homes_m, people, reach_m = (
        shapely.get_coordinates(web.residents.points),
        web.residents.weight,
        sites.stop_reach_m,
    )
    spots_m, merit, remote = np.empty((0, 2)), np.empty(0), np.ones(len(people), bool)
    if streets:
        hubs = web.places or web.residents
        spots_m, merit = streets.sites(
            homes_m, people, shapely.get_coordinates(hubs.points[hubs.weight.argmax()])[0]
        )
        remote = streets.snapped(homes_m)[1] > reach_m
    if remote.any() and (not streets or options.off_road == "straight"):
        grid_m = grid_near(homes_m[remote], reach_m)
        if streets:
            grid_m = grid_m[streets.snapped(grid_m)[1] > options.reach_m]
        if web.areas is not None:
            on_land = shapely.STRtree(shapely.points(grid_m)).query(web.areas.shapes, "intersects")[1]
            grid_m = grid_m[np.unique(on_land)]
        spots_m, merit = np.vstack([spots_m, grid_m]), np.append(merit, np.full(len(grid_m), 0.5))
    elif people[remote].sum() > people.sum() / 20:
        monitor.warn(
            tr(
                "{share:.0%} of the residents live over {metres:g} m from the connected roads, and get no "
                "stop. If the road layer does not cover them, set {option} to straight.",
                share=people[remote].sum() / people.sum(),
                metres=reach_m,
                option=options.title("off_road"),
            )
        )
    most = min(sites.max_new_stops or _MOST_CHOSEN, MAX_ZONES - web.zone_count)
    return _added(
        web, spots_m[choose_sites(spots_m, merit, homes_m, people, _xy(web), reach_m, most, monitor)]
    )


def _named(web: Web, todays: int) -> Web:
    known = [zone for zone, name in enumerate(web.names) if name]
    landmarks = Sites(web.shapes.nodes[known], np.ones(len(known)), tuple(web.names[zone] for zone in known))
    taken = {*web.zone_ids, *(web.poles.stop_ids if web.poles else ())}
    free = (key for number in count(1) if (key := f"N{number:03d}") not in taken)
    names = name_stops(_xy(web), web.names, web.areas, landmarks)
    return replace(
        web,
        zone_ids=tuple(key or next(free) for key in web.zone_ids),
        names=web.names[:todays] + names[todays:],
    )


def _linked(web: Web, todays: int, streets: Streets | None, options: RoadOptions, monitor: Monitor) -> Web:
    is_new = np.arange(web.zone_count) >= todays
    turns_today = np.zeros(0, bool) if web.turning is None else web.turning
    off_road, turning = is_new, np.append(turns_today, np.zeros(is_new.sum(), bool))
    if streets:
        on_road = streets.snapped(_xy(web))[1] <= options.reach_m
        off_road, turning = is_new & ~on_road, turning | (on_road & streets.can_turn(_xy(web)))
        web = with_road_links(replace(web, turning=turning), streets.roads(_xy(web), on_road), monitor)
    if off_road.any():
        web = with_straight_links(web, off_road, options.detour, monitor)
        monitor.warn(
            tr(
                "{count:,} new stops are on no known road, and their links are straight lines. A plan that "
                "uses them is a sketch.",
                count=off_road.sum(),
            )
        )
    # Whoever puts a stop at the end of the line has seen that a bus can turn there.
    last = np.bincount(web.links.ravel(), minlength=web.zone_count) == 1
    return replace(web, turning=turning | off_road | last)
