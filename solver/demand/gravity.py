"""Estimate demand from population where there is no OD table."""

from __future__ import annotations

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Bools, Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..options.demand import Gravity
from ..web.model import Web
from .model import Demand
from .tally import figure

SPEED_KMH = 30.0
"""On links with no time of their own. It is not the bus's speed, so that demand stays as plans change."""


def gravity(web: Web, options: Gravity = Gravity(), monitor: Monitor = SILENT) -> Demand:
    """Share each zone's trips among the zones that it can reach, by attraction and nearness.

    Half of the trips go out and half come home, so the result is symmetric.
    """
    population = np.nan_to_num(web.population)
    if not population.any():
        raise InputError(
            tr(
                "The web has no population, so demand cannot be estimated. Build the web again with a "
                "population field (--population), or give an OD table."
            )
        )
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
