"""Bring layers into one coordinate system whose metres are true."""

from __future__ import annotations

import geopandas as gpd
import numpy as np
import shapely
from pyproj import CRS, Geod, Transformer
from pyproj.exceptions import CRSError, ProjError

from ..base.arrays import Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor
from ..io.layers import LINES, POINTS, POLYGONS
from ..io.point_table import LON_LAT
from ..options.web import ZoneOptions

_SCALE_ERROR = 0.002
_WIDEST_DEGREES = 10.0
_MARGIN_DEGREES = 5.0
_IN_TOWN_M = 500.0


def located(frame: gpd.GeoDataFrame, role: str, assumed: str | None, monitor: Monitor) -> gpd.GeoSeries:
    """A layer's shapes in a coordinate system that suits their coordinates; `assumed` is the user's."""
    shapes = frame.geometry
    west, south, east, north = _bounds(shapes, role)
    in_range = max(-west, east) <= 360 and max(-south, north) <= 90
    span = max(east - west, north - south)
    like_degrees = in_range and span <= _WIDEST_DEGREES
    names = {"role": role, "x": f"{west:.6g}", "y": f"{south:.6g}", "option": ZoneOptions().title("crs")}

    def suits(crs: CRS) -> bool:
        # A lone point, or shapes around the origin, may well be in metres although their numbers are small.
        surely_degrees = like_degrees and 0 < 5 * span < max(abs(west), abs(south))
        return in_range if crs.is_geographic else not surely_degrees

    stated = shapes.crs if _is_on_earth(shapes.crs) else None
    if stated == LON_LAT and assumed is not None and _named(assumed).is_geographic:
        stated = None  # Old tables of longitudes and latitudes are on the Tokyo datum.
    if stated is not None and suits(stated):
        return shapes
    if assumed is not None:
        given = _named(assumed)
        if suits(given):
            monitor.info(tr("{role}: the coordinate system is taken as {crs}.", role=role, crs=given.name))
            return shapes.set_crs(given, allow_override=True)
        # The user's system may be meant for another layer, so it does not stop this one being in degrees.
        stated = stated if like_degrees else given
    if stated is not None:
        raise InputError(
            tr(
                "{role}: coordinates such as x = {x}, y = {y} cannot be in {crs}. Either the coordinate "
                "system is wrong, or x and y are swapped. Set the right one in QGIS, or with {option}.",
                crs=stated.name,
                **names,
            )
        )
    if not like_degrees:
        raise InputError(
            tr(
                "{role}: the layer has no coordinate system, and x = {x}, y = {y} could be anywhere. Set "
                "it in QGIS or with {option}, or put the .prj file beside the shapefile.",
                **names,
            )
        )
    monitor.warn(
        tr("{role}: the layer has no coordinate system, and is taken as longitude and latitude.", **names)
    )
    return shapes.set_crs(4326, allow_override=True)


def placed(
    frame: gpd.GeoDataFrame, role: str, crs: str, town: Geometries, assumed: str | None, monitor: Monitor
) -> Geometries:
    """A layer's shapes in `crs`, with x and y swapped if only that puts them in the `town`'s shapes.

    Japanese surveyors write X northward and Y eastward.
    """
    sample = frame[shapely.get_num_coordinates(frame.geometry.to_numpy()) > 0]
    sample, tree = sample.iloc[:: len(sample) // 200 + 1], shapely.STRtree(town)

    def swapped(layer: gpd.GeoDataFrame) -> gpd.GeoDataFrame:
        return layer.set_geometry(layer.geometry.transform(lambda xy: xy[:, ::-1]))

    def share_in_town(layer: gpd.GeoDataFrame) -> float:
        try:
            shapes = projected(located(layer, role, assumed, SILENT), crs, role)
        except InputError:
            return 0.0
        shapes = shapes[np.isfinite(shapely.bounds(shapes)).all(axis=1)]
        return len(np.unique(tree.query(shapes, "dwithin", _IN_TOWN_M)[0])) / len(layer)

    if (share := share_in_town(sample)) < 0.5 and share_in_town(swapped(sample)) >= max(0.5, 2 * share):
        monitor.info(
            tr("{role}: x is read as northward and y as eastward, which puts them in the town.", role=role)
        )
        frame = swapped(frame)
    return projected(located(frame, role, assumed, monitor), crs, role)


def working_crs(shapes: gpd.GeoSeries, role: str, monitor: Monitor) -> str:
    """The layer's own coordinate system if it is in true metres there, or else the local UTM zone."""
    crs = shapes.crs
    x, y = np.nanmedian(shapely.bounds(shapes.to_numpy())[:, :2], axis=0)
    lon, lat = Transformer.from_crs(crs, 4326, always_xy=True).transform([x, x + 1, x], [y, y, y + 1])
    if not np.isfinite(lon[0]):
        raise _misplaced(role, crs)
    if not _is_meant_for(crs, lon[0], lat[0]):
        monitor.warn(str(_misplaced(role, crs)))
    if crs.is_projected and (code := crs.to_epsg(90)):
        metres = Geod(ellps="WGS84").inv(lon[:1] * 2, lat[:1] * 2, lon[1:], lat[1:])[2]
        if np.allclose(metres, 1, rtol=0, atol=_SCALE_ERROR):
            return f"EPSG:{code}"
    return f"EPSG:{(32601 if lat[0] >= 0 else 32701) + int((lon[0] + 180) % 360 // 6)}"


def projected(shapes: gpd.GeoSeries, crs: str, role: str) -> Geometries:
    try:
        return np.array(shapes.to_crs(crs).to_numpy(), object)
    except (ProjError, shapely.errors.GEOSException) as error:
        raise _misplaced(role, shapes.crs) from error


def simple_parts(shapes: Geometries, dimension: int | None = None) -> tuple[Geometries, Ints]:
    """The single points, lines or polygons within shapes, and the shape that each came from."""
    parts, rows = np.asarray(shapes, object), np.arange(len(shapes))
    while (shapely.get_type_id(parts) > 3).any():
        parts, whole = shapely.get_parts(parts, return_index=True)
        rows = rows[whole]
    kept = np.isfinite(shapely.bounds(parts)).all(axis=1)
    if dimension is not None:
        kept &= shapely.get_dimensions(parts) == dimension
    return parts[kept], rows[kept]


def points_along(lines: Geometries, step_m: float) -> tuple[Geometries, Ints]:
    """The middles of equal pieces of each line, none longer than the step, and the line of each."""
    counts = np.ceil(shapely.length(lines) / step_m).astype(int)
    line = np.repeat(np.arange(len(lines)), counts)
    along = (np.arange(len(line)) - (counts.cumsum() - counts)[line] + 0.5) / counts[line]
    return shapely.line_interpolate_point(lines[line], along, normalized=True), line


def check_dimension(frame: gpd.GeoDataFrame, dimension: int, role: str) -> None:
    if not len(simple_parts(frame.geometry.to_numpy(), dimension)[0]):
        shapes = {POINTS: tr("points"), LINES: tr("lines"), POLYGONS: tr("polygons")}[dimension]
        raise InputError(
            tr("{role}: the layer has no {shapes}. Is it the right layer?", role=role, shapes=shapes)
        )


def elsewhere(role: str) -> InputError:
    return InputError(
        tr(
            "{role}: the layer lies nowhere near the zones. Check that it covers this town, and that both "
            "layers have the right coordinate system.",
            role=role,
        )
    )


def _bounds(shapes: gpd.GeoSeries, role: str) -> tuple[float, float, float, float]:
    bounds = shapely.bounds(shapes.to_numpy())
    bounds = bounds[np.isfinite(bounds).all(axis=1)]
    if not len(bounds):
        raise InputError(tr("{role}: the layer has no shapes.", role=role))
    return (*bounds[:, :2].min(axis=0), *bounds[:, 2:].max(axis=0))


def _is_on_earth(crs: CRS | None) -> bool:
    return (
        crs is not None and (crs.is_geographic or crs.is_projected) and not crs.name.startswith("Undefined")
    )


def _is_meant_for(crs: CRS, lon: float, lat: float) -> bool:
    use = CRS.from_epsg(code).area_of_use if (code := crs.to_epsg(90)) else None
    if use is None or use.west > use.east:
        return True
    return shapely.box(*use.bounds).distance(shapely.Point((lon + 180) % 360 - 180, lat)) <= _MARGIN_DEGREES


def _named(code: str) -> CRS:
    try:
        if _is_on_earth(crs := CRS.from_user_input(code)):
            return crs
    except CRSError:
        pass
    raise InputError(tr("{code} is not a known coordinate system. Give a code such as EPSG:6678.", code=code))


def _misplaced(role: str, crs: CRS) -> InputError:
    return InputError(
        tr(
            "{role}: the layer lies far outside the region that {crs} is meant for. Its coordinate system "
            "is probably wrong: check it against a base map in QGIS.",
            role=role,
            crs=crs.name,
        )
    )
