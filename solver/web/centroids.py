"""Give the areas the points that the user has chosen for them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import pandas as pd
import shapely

from ..base.arrays import Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..io.fields import field_names, plain
from ..io.layers import POINTS
from ..io.point_table import read_points
from ..options.declare import Source
from .areas import Areas
from .coordinates import check_dimension, elsewhere, placed
from .limits import MAX_AREAS

_ASTRAY_M = 500.0


def with_centroids(areas: Areas, source: Source, assumed_crs: str | None, monitor: Monitor) -> Areas:
    """Match points to areas by a field of area ids if there is one, and else by where they lie."""
    role = tr("Centroids")
    frame = read_points(source, role, monitor, max_features=MAX_AREAS, with_key=True)
    check_dimension(frame, POINTS, role)
    frame = frame[shapely.get_num_coordinates(frame.geometry.to_numpy()) > 0]
    points = shapely.centroid(placed(frame, role, areas.crs, areas.shapes, assumed_crs, monitor))
    owners = _by_id(areas, frame, points, monitor)
    if owners is None:
        owners = _by_place(areas, points, monitor)
    if (owners < 0).all():
        raise elsewhere(role)
    given = areas.points.copy()
    given[owners[owners >= 0]] = points[owners >= 0]
    _check(areas, owners, given, monitor)
    return replace(areas, points=given)


def _by_id(areas: Areas, frame: pd.DataFrame, points: Geometries, monitor: Monitor) -> Ints | None:
    """A field holds area ids if it puts most points by their areas, as a mere row number would not."""
    index = {plain(area_id).lstrip("0"): area for area, area_id in enumerate(areas.ids)}
    index.update({plain(area_id): area for area, area_id in enumerate(areas.ids)})
    shapes = np.append(areas.shapes, np.array([None]))
    best, best_owners, best_field = (0, 0), None, ""
    for field in field_names(frame.drop(columns="fid", errors="ignore")):
        owners = np.array([index.get(text, -1) if (text := plain(value)) else -1 for value in frame[field]])
        apart_m = shapely.distance(shapes[owners], points)
        fit = (np.sum(apart_m == 0), np.sum(apart_m <= _ASTRAY_M))
        if fit > best and 2 * fit[0] >= min(len(points), len(areas.ids)):
            best, best_owners, best_field = fit, owners, field
    if best_owners is not None:
        monitor.info(tr("Centroids are matched to areas by their field {field}.", field=best_field))
    return best_owners


def _by_place(areas: Areas, points: Geometries, monitor: Monitor) -> Ints:
    monitor.info(tr("Centroids have no field of area ids, and are matched to the areas that they lie in."))
    owners = np.full(len(points), -1)
    point, area = shapely.STRtree(areas.shapes).query_nearest(points, _ASTRAY_M, all_matches=False)
    owners[point] = area
    return owners


def _check(areas: Areas, owners: Ints, given: Geometries, monitor: Monitor) -> None:
    counts = np.bincount(owners[owners >= 0], minlength=len(areas.ids))
    if len(crowded := np.flatnonzero(counts > 1)):
        raise InputError(
            tr(
                "Centroids: these areas have several points: {areas}. Keep one for each.",
                areas=areas.labels(crowded),
            )
        )
    if spare := np.sum(owners < 0):
        monitor.warn(tr("Centroids that belong to no area, and are not used: {count}.", count=spare))
    if len(missing := np.flatnonzero(counts == 0)):
        monitor.warn(
            tr(
                "These areas have no centroid, and get a point of their own: {areas}.",
                areas=areas.labels(missing),
            )
        )
    if len(astray := np.flatnonzero(shapely.distance(areas.shapes, given) > _ASTRAY_M)):
        monitor.warn(
            tr("The centroids of these areas lie far outside them: {areas}.", areas=areas.labels(astray))
        )
