"""Read the stops that a planner has placed."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..options.declare import Source
from .limits import check_zone_count
from .point_rows import NAMES, Town, read_point_rows

_IDS = ("stop_id", "zone_id", "id", "停留所id", "停留所番号", "バス停番号", "番号")
_NAMES = ("stop_name", "停留所名", "停留所名称", "バス停名", "バス停", "停留所", *NAMES, "p11_001")


class NewStops(NamedTuple):
    points_m: Floats
    ids: tuple[str, ...]
    names: tuple[str, ...]
    """Like `ids`, empty where busweb is to choose."""


NO_STOPS = NewStops(np.empty((0, 2)), (), ())


def read_stops(source: Source, town: Town, assumed_crs: str | None, monitor: Monitor) -> NewStops:
    role = tr("Stops")
    rows = read_point_rows(source, role, (*_IDS, *_NAMES), monitor)
    if rows.table.find("p11_001") is not None:
        rows = rows.within(town, role, assumed_crs, monitor)
    check_zone_count(len(rows.shapes))
    ids = tuple(rows.texts(*_IDS))
    if wrong := [one for one, count in Counter(ids).items() if one and (count > 1 or {*",:"} & {*one})]:
        raise InputError(
            tr(
                "{table}: each stop needs an id of its own, without a comma or colon. Correct these: {ids}.",
                table=rows.table.name,
                ids=listed(wrong),
            )
        )
    points = rows.points_in(town, role, assumed_crs, monitor)
    return NewStops(shapely.get_coordinates(points), ids, tuple(rows.texts(*_NAMES)))
