"""Read where people live: from a layer, a table of points, or a table of Japanese mesh codes."""

from __future__ import annotations

from dataclasses import replace

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Floats, Geometries
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..options.declare import Source
from .areas import Areas
from .census import population_column, read_census
from .coordinates import located, placed, projected, working_crs
from .locating import reproject
from .mesh import CODE_HEADINGS
from .model import Sites
from .outsiders import around_stops, in_zones
from .point_rows import MUNICIPALITY, PointRows
from .spreading import spread

_SECRET = ("*", "＊", "x", "X", "×", "秘匿")
_LARGEST_CELL_M2 = 1.3e6
_CELL_M = 100.0
"""The side of the cells that homes are gathered in. Results are sent on, and must not say who lives where."""
_HOUSEHOLD = 10
"""A point with fewer people than this may be one home."""


def read_residents(
    source: Source,
    crs: str | None = None,
    areas: Areas | None = None,
    field: str | None = None,
    assumed_crs: str | None = None,
    monitor: Monitor = SILENT,
    stops: gpd.GeoSeries | None = None,
) -> Sites:
    """The inhabited points in `crs` (else in longitude and latitude), with the people of `field`.

    With small areas, those outside the town are left out, and the rest are named after their area. Without,
    `stops` show which town is meant.
    """
    residents, local = residents_and_crs(source, areas, stops, field, assumed_crs, monitor)
    return replace(residents, points=reproject(residents.points, local, crs or "EPSG:4326"))


def residents_and_crs(
    source: Source,
    areas: Areas | None,
    stops: gpd.GeoSeries | None,
    field: str | None,
    assumed_crs: str | None,
    monitor: Monitor,
) -> tuple[Sites, str]:
    """The residents in true metres, in the areas' coordinate system or else in one that suits them."""
    role = tr("Residents")
    files = read_census(source, role, monitor)
    parts = [_counted(rows, field, monitor) for rows in files]
    people = np.concatenate([people for _, people in parts])
    towns = np.array([code for rows, _ in parts for code in rows.texts(*MUNICIPALITY)], object)
    if not len(people):
        raise InputError(tr("{role}: nobody lives in {path}. Is it the right file?", role=role, path=source))
    frames = [gpd.GeoDataFrame(geometry=rows.shapes) for rows, counts in parts if len(counts)]
    if areas is None:
        found = [located(frame, role, assumed_crs, monitor) for frame in frames]
        local = working_crs(found[0], role, monitor)
        shapes = np.concatenate([projected(one, local, role) for one in found])
        stops_m = None if stops is None else projected(stops, local, role)
        inside = np.ones(len(people), bool)
        if any(rows.table.find(*CODE_HEADINGS, *MUNICIPALITY) is not None for rows in files):
            inside = around_stops(shapes, people, towns, stops_m, source, monitor)
    else:
        local = areas.crs
        shapes = np.concatenate(
            [placed(one, role, local, areas.shapes, assumed_crs, monitor) for one in frames]
        )
        inside = in_zones(shapes, people, towns, areas, monitor)
    shapes, people = shapes[inside], people[inside]
    if not all(map(_is_lattice, frames)):
        shapes, people = _gathered(shapes, people, monitor)
    points, people = _as_points(shapes, people, monitor)
    monitor.info(
        tr("Residents: {people:,.0f} people at {count:,} points.", people=people.sum(), count=len(points))
    )
    names = area_names_at(points, areas) if areas else ("",) * len(points)
    return Sites(points, people, names), local


def area_names_at(points: Geometries, areas: Areas) -> tuple[str, ...]:
    """The name of the small area that each point lies in, or nearest to, in the areas' coordinates."""
    nearest = shapely.STRtree(areas.shapes).query_nearest(points, all_matches=False)[1]
    return tuple(areas.names[area] or areas.ids[area] for area in nearest)


def _counted(rows: PointRows, field: str | None, monitor: Monitor) -> tuple[PointRows, Floats]:
    """The rows where someone lives, and how many do."""
    column = population_column(rows.table, field)
    names = {"table": rows.table.name, "column": rows.table.header[column]}
    monitor.info(tr("{table}: the residents are those under {column}.", **names))
    unknown = np.isin(rows.table.texts(column), ("", *_SECRET))
    # The census withholds a small cell's details, and adds them to the cell that HTKSAKI names.
    merged = unknown & (np.array(rows.texts("htksaki"), object) != "")
    if merged.any():
        monitor.info(
            tr(
                "{table}: the people of {count:,} secret cells are counted in the cells that the census "
                "merged them with.",
                count=merged.sum(),
                **names,
            )
        )
    if (lost := unknown & ~merged).any():
        monitor.warn(
            tr(
                "{table}: {column} is empty or withheld, and counts as 0, in rows {rows}.",
                rows=listed(rows.table.rows[lost]),
                **names,
            )
        )
    rows = rows.keep(~unknown)
    people = rows.table.counts(column)
    rows = rows.keep(people > 0)
    rows.check_placed()
    return rows, people[people > 0]


def _is_lattice(frame: gpd.GeoDataFrame) -> bool:
    """Whether points are the middles of a mesh's cells already: in rows and columns, a cell or more apart."""
    middles = shapely.get_coordinates(shapely.centroid(frame.geometry.to_numpy()))
    in_degrees = np.abs(middles).max() <= 180
    lines = [np.unique(axis.round(5 if in_degrees else 0)) for axis in middles.T]
    least = 0.8 * _CELL_M / (111_000 if in_degrees else 1)
    return sum(map(len, lines)) < len(middles) and all((np.diff(axis) >= least).all() for axis in lines)


def _gathered(shapes: Geometries, people: Floats, monitor: Monitor) -> tuple[Geometries, Floats]:
    """With homes, whether points or buildings, summed at the middle of their cell.

    The middle, because the mean position of a home that is alone in its cell would still be its address.
    """
    small, few = shapely.area(shapes) < (0.8 * _CELL_M) ** 2, people < _HOUSEHOLD
    by_address = few[small].sum() > small.sum() / 2
    if not (homes := small & (few | by_address)).any():
        return shapes, people
    corners = shapely.get_coordinates(shapely.centroid(shapes[homes])) // _CELL_M
    cells, cell = np.unique(corners, axis=0, return_inverse=True)
    monitor.info(
        tr(
            "{count:,} addresses are gathered into cells of {metres:g} m, so that no result shows a home.",
            count=homes.sum(),
            metres=_CELL_M,
        )
    )
    return (
        np.concatenate([shapes[~homes], shapely.points((cells + 0.5) * _CELL_M)]),
        np.concatenate([people[~homes], np.bincount(cell.ravel(), people[homes])]),
    )


def _as_points(shapes: Geometries, people: Floats, monitor: Monitor) -> tuple[Geometries, Floats]:
    large = shapely.area(shapes) > _LARGEST_CELL_M2
    points = shapely.centroid(shapes[~large])
    if not large.any():
        return points, people
    monitor.warn(
        tr(
            "The people of {count:,} polygons of over 1 km² are spread evenly over them. A mesh would show "
            "where they live.",
            count=large.sum(),
        )
    )
    more, polygon, share = spread(shapely.make_valid(shapes[large]))
    return np.concatenate([points, more]), np.concatenate([people[~large], people[large][polygon] * share])
