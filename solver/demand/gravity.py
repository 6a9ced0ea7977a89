"""Estimate demand from population and places where there is no OD table."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..kernels.graphs import parts_of
from ..options.demand import Gravity
from ..options.web import ZoneOptions
from ..web.model import Sites, Web
from ..web.walking import in_metres, nearest_zones
from .model import Demand
from .tally import figure

SPEED_KMH = 30.0
"""On links with no time of their own. It is not the bus's speed, so that demand stays as plans change."""
_FAR_M = 500.0


def gravity(web: Web, options: Gravity = Gravity(), monitor: Monitor = SILENT) -> Demand:
    """Share each zone's trips among the zones that it can reach, by attraction and nearness.

    On a web with places, they are shared among the places by weight alone.
    Half of the trips go out and half come home, so the result is symmetric.
    """
    population = np.nan_to_num(web.population)
    if not population.any():
        raise InputError(
            tr(
                "The web has no population, so demand cannot be estimated. Build the web again with "
                "{option}, or give an OD table.",
                option=ZoneOptions().title("population"),
            )
        )
    if web.places is not None and web.places.weight.any():
        return _to_places(web, web.places, population * options.trips_per_person, monitor)
    attraction = population if web.attraction is None else np.nan_to_num(web.attraction)
    shares = _shares(_minutes_between(web), attraction, options.decay_min)
    outward = options.trips_per_person * population[:, None] * shares / 2
    if not outward.any():
        raise InputError(
            tr(
                "No trips can be estimated: no zone with people is linked to another zone with people or "
                "attraction. Check the web's links and those fields."
            )
        )
    demand = Demand(outward + outward.T, estimated=True)
    _report(web, demand, stranded=(population > 0) & ~shares.any(axis=1), monitor=monitor)
    return demand


def _to_places(web: Web, places: Sites, trips: Floats, monitor: Monitor) -> Demand:
    """Need does not fade with distance, or where the links end: a nearer shop is no hospital.

    Trips to a place in one's own zone are walked, and do not go to the other places instead.
    """
    place_zone = nearest_zones(web, places.points)
    draw = np.bincount(place_zone, places.weight, web.zone_count) / places.weight.sum()
    outward = np.outer(trips / 2, draw)
    np.fill_diagonal(outward, 0)
    if not outward.any():
        raise InputError(tr("No trips can be estimated: all the people and places are in one zone."))
    _warn_of_far_places(web, places, place_zone, monitor)
    part = parts_of(web.zone_count, web.links)
    if len(apart := np.flatnonzero((trips > 0) & ~np.isin(part, part[draw > 0]))):
        monitor.warn(
            tr(
                "No link joins these zones to any place, so their trips stay unmet unless their people can "
                "walk to another stop: {zones}. If they go to a station, add it to the places.",
                zones=listed(map(web.label, apart.tolist())),
            )
        )
    demand = Demand(outward + outward.T, estimated=True)
    _report(web, demand, stranded=np.zeros(web.zone_count, bool), monitor=monitor)
    return demand


def _warn_of_far_places(web: Web, places: Sites, place_zone: Ints, monitor: Monitor) -> None:
    if web.residents is None:
        return
    places_m, nodes_m = in_metres(web, places.points, web.shapes.nodes[place_zone])
    if len(far := np.flatnonzero((np.hypot(*(places_m - nodes_m).T) > _FAR_M) & (places.weight > 0))):
        monitor.warn(
            tr(
                "These places are over {metres:g} m from any stop, and their trips go to the nearest: "
                "{places}. Check their positions, or give them stops.",
                metres=_FAR_M,
                places=listed(places.names[place] for place in far),
            )
        )


def _minutes_between(web: Web) -> Floats:
    minutes = np.where(np.isnan(web.time_min), 60 * web.length_km / SPEED_KMH, web.time_min)
    graph = csr_matrix((minutes, tuple(web.links.T)), shape=(web.zone_count, web.zone_count))
    return dijkstra(graph, directed=False)


def _shares(minutes: Floats, attraction: Floats, decay_min: float) -> Floats:
    """Each row adds up to 1, or to 0 where the zone has nowhere to go."""
    open_to = np.isfinite(minutes) & (attraction > 0) & ~np.eye(len(minutes), dtype=bool)
    minutes = np.where(open_to, minutes, np.inf)
    # Counting from the nearest destination keeps a remote zone's weights from underflowing to nothing.
    nearest = np.where(open_to.any(axis=1), minutes.min(axis=1), 0)
    pull = attraction * np.exp((nearest[:, None] - minutes) / decay_min)
    total = pull.sum(axis=1, keepdims=True)
    return pull / np.where(total > 0, total, 1)


def _report(web: Web, demand: Demand, stranded: Bools, monitor: Monitor) -> None:
    if unknown := [web.label(int(zone)) for zone in np.flatnonzero(np.isnan(web.population))]:
        monitor.warn(tr("Zones with no population figure count as empty: {zones}.", zones=listed(unknown)))
    if alone := [web.label(int(zone)) for zone in np.flatnonzero(stranded)]:
        monitor.warn(
            tr(
                "The people of these zones can reach no destination on the web, so the estimate gives them "
                "no trips: {zones}.",
                zones=listed(alone),
            )
        )
    monitor.info(
        tr(
            "The demand is estimated: {trips} trips a day among {people} people, by a gravity model.",
            trips=figure(demand.trips.sum()),
            people=figure(np.nansum(web.population)),
        )
    )
