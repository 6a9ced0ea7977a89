"""Put residents and places on a stop web, and tell whom it leaves out."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
from scipy.spatial import KDTree

from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..kernels.graphs import parts_of
from .areas import Areas
from .model import Settlements, Sites, Web
from .walking import in_metres

WALK_M = 500.0
"""How far from a stop the people live who count as its population."""
_OTHER_TOWN_M = 10_000


def with_people(web: Web, residents: Sites, places: Sites | None) -> Web:
    """The web with each resident counted at the nearest stop within a walk, and each place at the nearest."""
    metres, zone = _nearest(web, residents)
    return replace(
        web,
        residents=residents,
        places=places,
        population=np.bincount(zone, residents.weight * (metres <= WALK_M), web.zone_count),
        attraction=np.bincount(_nearest(web, places)[1], places.weight, web.zone_count) if places else None,
    )


def settlements(areas: Areas) -> Settlements:
    return Settlements(areas.ids, areas.names, areas.shapes)


def check_stop_web(web: Web, monitor: Monitor) -> None:
    """Refuse the residents or places of another town, and name the places and stops that are cut off."""
    assert web.residents is not None  # nosec B101
    near, everyone = web.population.sum(), web.residents.weight.sum()
    if not near:
        raise InputError(
            tr(
                "No resident lives within {metres:g} m of a stop. Check that both are of the same town, and "
                "that longitude and latitude are not swapped.",
                metres=WALK_M,
            )
        )
    monitor.info(
        tr(
            "{near:,.0f} of {everyone:,.0f} residents live within {metres:g} m of a stop.",
            near=near,
            everyone=everyone,
            metres=WALK_M,
        )
    )
    part = parts_of(web.zone_count, web.links)
    main = np.bincount(part, web.population).argmax()
    if web.places is not None:
        metres, zone = _nearest(web, web.places)
        _check_places(web.places, metres, monitor)
        main = part[zone[web.places.weight.argmax()]]
    for other in np.unique(part[part != main]):
        zones = np.flatnonzero(part == other)
        monitor.warn(
            tr(
                "No link joins these stops to the centre, so a plan keeps today's service there: {stops}. "
                "{people:,.0f} people live near them.",
                stops=listed(map(web.label, zones.tolist()), 4),
                people=web.population[zones].sum(),
            )
        )


def _check_places(places: Sites, metres: Floats, monitor: Monitor) -> None:
    def beyond(limit_m: float) -> str:
        far = np.flatnonzero((metres > limit_m) & (places.weight > 0))
        return listed(f"{places.names[at]} ({metres[at] / 1000:,.1f} km)" for at in far)

    if far := beyond(_OTHER_TOWN_M):
        raise InputError(
            tr(
                "These places lie far from every stop: {places}. Check their positions. Delete those outside "
                "the town, or move them to the stop where people change for them.",
                places=far,
            )
        )
    if far := beyond(WALK_M):
        monitor.warn(tr("These places are beyond walking distance of every stop: {places}.", places=far))


def _nearest(web: Web, sites: Sites) -> tuple[Floats, Ints]:
    """How far each site is from its nearest stop, and which that is."""
    sites_m, nodes_m = in_metres(web, sites.points, web.shapes.nodes)
    return KDTree(nodes_m).query(np.nan_to_num(sites_m, nan=1e9, posinf=1e9, neginf=1e9))
