"""Tell a town's own people from the rest, in files that are published for a prefecture or a large square."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Geometries
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..options.declare import Source
from .areas import Areas
from .coordinates import elsewhere

_BORDER_M = 500.0
"""How far outside the small areas a point may lie, since the middle of a cell on the border can."""
_AT_STOP_M = 1000.0
_SHARE_OF_STOPS = 0.25
"""A town's buses run a little way into its neighbours, which have fewer stops than this share of its own."""
_FROM_STOPS_M, _FROM_MIDDLE_M, _FAR_SHARE = 10_000.0, 40_000.0, 0.1
"""A file is not of one town if that share of its people live so far away."""
_MOST_NEIGHBOURS = 2


def in_zones(shapes: Geometries, people: Floats, towns: Any, areas: Areas, monitor: Monitor) -> Bools:
    """`towns` has each row's municipality, or nothing.

    A cell on the border is kept whole unless it is a neighbour's: a table that was cut to the town has only
    the town's share.
    """
    tree, rows = shapely.STRtree(areas.shapes), np.arange(len(shapes))
    reach_m = np.where(shapely.area(shapes) > 0, _BORDER_M / 10, _BORDER_M)
    inside = np.isin(rows, tree.query(shapes, "dwithin", reach_m)[0])
    if not inside.any():
        raise elsewhere(tr("Residents"))
    central = np.isin(rows, tree.query(shapely.centroid(shapes), "intersects")[0])
    touching, within = _tally(towns[inside]), _tally(towns[central])
    if own := {town for town in touching if 2 * within[town] > touching[town]}:
        inside &= central | _of(own, towns)
    if not inside.all():
        monitor.info(
            tr(
                "Residents outside the zones are left out: {people:,.0f} people.",
                people=people[~inside].sum(),
            )
        )
    return inside


def around_stops(
    shapes: Geometries, people: Floats, towns: Any, stops: Geometries | None, source: Source, monitor: Monitor
) -> Bools:
    """The rows of the municipalities that today's stops serve; else all, if they are one town's."""
    if len(_tally(towns)) > 1 and stops is not None and (own := _served(shapes, towns, stops)):
        if not (inside := _of(own, towns)).all():
            monitor.warn(
                tr(
                    "{path} covers several municipalities. Today's stops are in {towns}, so the "
                    "{people:,.0f} people of the others are left out. Give zones to choose another area.",
                    path=source,
                    towns=listed(sorted(own)),
                    people=people[~inside].sum(),
                )
            )
        return inside
    if stops is None:
        middle = shapely.Point(np.median(shapely.get_coordinates(shapely.centroid(shapes)), axis=0))
        near = shapely.dwithin(shapes, middle, _FROM_MIDDLE_M) & (len(_tally(towns)) <= _MOST_NEIGHBOURS + 1)
        is_wider = people[~near].sum() > _FAR_SHARE * people.sum()
    else:
        near = np.unique(shapely.STRtree(stops).query_nearest(shapes, _FROM_STOPS_M)[0])
        # Where nobody at all lives near a stop, the file is the wrong one, which is told later.
        is_wider = 0 < people[near].sum() < (1 - _FAR_SHARE) * people.sum()
    if is_wider:
        raise InputError(
            tr(
                "{path} covers more than one town, and does not show which people are yours. Give the town's "
                "small areas as zones.",
                path=source,
            )
        )
    return np.ones(len(shapes), bool)


def check_one_town(areas: Areas, stops: Geometries) -> None:
    """Refuse a prefecture's small areas. The code of each begins with that of its municipality."""
    towns = np.array([key[:5] if re.fullmatch(r"\d{9}(\d\d)?", key) else "" for key in areas.ids], object)
    if (own := _served(areas.shapes, towns, stops)) and len(_tally(towns)) > len(own) + _MOST_NEIGHBOURS:
        raise InputError(
            tr(
                "The zones cover {count} municipalities, but today's stops are in {towns}. Download the "
                "small areas of your town alone, or filter the layer.",
                count=len(_tally(towns)),
                towns=listed(sorted(own)),
            )
        )


def _served(shapes: Geometries, towns: Any, stops: Geometries) -> set[str]:
    counts = _tally(towns[shapely.STRtree(shapes).query_nearest(stops, _AT_STOP_M, all_matches=False)[1]])
    return {town for town, count in counts.items() if count >= _SHARE_OF_STOPS * max(counts.values())}


def _tally(towns: Iterable[str]) -> Counter[str]:
    """A cell on a border may name several municipalities, as in 16342_16343."""
    return Counter(town for cell in towns for town in re.findall(r"[^_,]+", cell))


def _of(own: set[str], towns: Iterable[str]) -> Bools:
    return np.array([not cell or not own.isdisjoint(_tally([cell])) for cell in towns], bool)
