"""Read a layer of zones or small areas as it is published, and make one clean area of each id."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..base.arrays import Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.fields import ambiguous, field_counts, field_names, find_field, id_order, id_text, plain
from ..io.layers import POLYGONS, read_layer
from ..options.declare import Source
from ..options.web import ZoneOptions
from .coordinates import check_dimension, located, projected, simple_parts, working_crs
from .limits import MAX_AREAS

_KNOWN_FIELDS = {
    "zone_id": (
        r"zone[_ ]?(id|code|no)|ゾーン(id|番号|コード)",
        r"oa\d\dcd",
        r"key_?code|geo_?code|geoid\d*|area[_ ]?(id|code)|[ml]soa\d*cd|taz(_?id)?"
        r"|(小地域|地域|地区|町丁字)コード",
        r"id|code|zone|コード|番号",
    ),
    "zone_name": (
        r"zone[_ ]?name|ゾーン名",
        r"s_name|geo_?name|area[_ ]?name|[ml]soa\d*nm|(小地域|地域|地区|町丁字?|町)名称?",
        r"moji",
        r"name|名称|名前",
    ),
    "population": (r"(population|pop|jinko|tot(al)?_?pop|residents|inhabitants|総?人口(総数)?)[_ ]?\d{0,4}",),
    "attraction": (),
}
_SHARED_BY_DESIGN = _KNOWN_FIELDS["zone_id"][0] + "|key_?code"
"""The planner's own zone ids, and e-Stat's, which stand on each polygon of an area."""
_ROW_NUMBERS = r"(ogc_)?fid|gid|objectid(_\d)?"
_ESTAT_WATER = "8154"


@dataclass(frozen=True, eq=False)
class Areas:
    """Small areas, or the zones made of them, in a coordinate system of true metres."""

    crs: str
    ids: tuple[str, ...]
    names: tuple[str, ...]
    population: Floats
    """NaN throughout where the layer gives none."""
    attraction: Floats | None
    shapes: Geometries
    points: Geometries
    """Where each area's people are taken to live."""

    def only(self, kept: Ints) -> Areas:
        return Areas(
            self.crs,
            tuple(self.ids[area] for area in kept),
            tuple(self.names[area] for area in kept),
            self.population[kept],
            None if self.attraction is None else self.attraction[kept],
            self.shapes[kept],
            self.points[kept],
        )

    def labels(self, areas: Ints) -> str:
        """How a message names some of the areas."""
        pairs = ((self.ids[area], self.names[area]) for area in areas)
        return listed((f"{key} ({name})" if name and name != key else key for key, name in pairs), 12)


def read_areas(source: Source, options: ZoneOptions, monitor: Monitor = SILENT) -> Areas:
    """The areas of a polygon layer, in the order of their ids."""
    role = tr("Zones")
    frame = read_layer(source, role, POLYGONS, max_features=MAX_AREAS, with_key=True, monitor=monitor)
    check_dimension(frame, POLYGONS, role)
    frame = _without_water(frame, monitor)
    shapes = located(frame, role, options.crs, monitor)
    crs = working_crs(shapes, role, monitor)
    fields = zone_fields(frame, options, monitor)
    ids = [id_text(value) for value in (frame[fields["zone_id"]] if "zone_id" in fields else frame.index + 1)]
    rows = pd.DataFrame({"id": ids, "feature": frame.index + 1})
    rows["name"] = [id_text(name) for name in frame[fields["zone_name"]]] if "zone_name" in fields else ""
    rows["shape"] = _repaired(projected(shapes, crs, role), monitor)
    for key in ("population", "attraction"):
        if key in fields:
            rows[key] = field_counts(frame[fields[key]], ids, source, monitor)
    return _with_points_apart(_by_id(_usable(rows, options, monitor), crs, monitor))


def weighted_point(shape: shapely.Geometry, points: Geometries, weights: Floats) -> shapely.Point:
    """The weighted mean of points in a shape or, if that falls outside it, the point that is most central."""
    weights = weights if weights.sum() > 0 else np.ones(len(points))
    mean = shapely.Point(np.average(shapely.get_coordinates(points), axis=0, weights=weights))
    if len(points) > 1 and shape.intersects(mean):
        return mean
    return points[np.argmin(np.where(weights > 0, shapely.distance(points, mean), np.inf))]


def _without_water(frame: gpd.GeoDataFrame, monitor: Monitor) -> gpd.GeoDataFrame:
    field = find_field(frame, None, ("hcode",), "HCODE")
    if field is None or not (water := frame[field].map(id_text) == _ESTAT_WATER).any():
        return frame
    monitor.info(tr("Water areas (HCODE 8154) left out: {count}.", count=water.sum()))
    return frame[~water]


def zone_fields(frame: pd.DataFrame, options: ZoneOptions, monitor: Monitor) -> dict[str, str]:
    """The field for each of the options zone_id, zone_name, population and attraction that has one."""
    fields = {
        key: field
        for key, known in _KNOWN_FIELDS.items()
        if (field := find_field(frame, getattr(options, key), known, options.title(key)))
    }
    if "zone_id" not in fields and (field := _only_id_field(frame, fields, options.title("zone_id"))):
        fields["zone_id"] = field
    if options.zone_id is None and "zone_id" in fields:
        _check_own_id(frame, fields, options.title("zone_id"))
    for key, field in fields.items():
        if getattr(options, key) is None:
            monitor.info(tr("{option} is taken to be {field}.", option=options.title(key), field=field))
    if "zone_id" not in fields:
        monitor.warn(tr("The zones have no id field, so they are numbered from 1 in the layer's order."))
    if "population" not in fields:
        monitor.info(
            tr(
                "No population field was found. Merging by population and estimating demand need {option}.",
                option=options.title("population"),
            )
        )
    return fields


def _check_own_id(frame: pd.DataFrame, fields: dict[str, str], title: str) -> None:
    """A code that areas share, beside one that they do not, may be that of the district that they lie in."""
    field, ids = fields["zone_id"], frame[fields["zone_id"]].map(id_text)
    if ids[ids != ""].is_unique or re.fullmatch(_SHARED_BY_DESIGN, plain(field)):
        return
    counts = {fields.get("population"), fields.get("attraction")}
    finer = [
        name
        for name in field_names(frame)
        if name not in counts
        and frame[name].dtype.kind != "f"
        and not re.fullmatch(_ROW_NUMBERS, plain(name))
        and frame[name].map(id_text).is_unique
    ]
    if finer:
        raise InputError(
            tr(
                "{field} has only {ids:,} values for {count:,} areas, which differ in {others}. Set "
                "{option}: to {field} if areas that share it are one zone.",
                field=field,
                ids=ids.nunique(),
                count=len(frame),
                others=listed(finer),
                option=title,
            )
        )


def _only_id_field(frame: pd.DataFrame, fields: dict[str, str], title: str) -> str | None:
    """The one field that could identify the areas, where none has a well-known name."""
    taken = {fields.get("population"), fields.get("attraction"), "fid"}
    others = [name for name in field_names(frame) if name not in taken and frame[name].notna().any()]
    distinct = [name for name in others if frame[name].dtype.kind != "f" and frame[name].map(str).is_unique]
    if len(distinct) != 1 and others:
        raise ambiguous(distinct or others, title)
    return distinct[0] if distinct else None


def _repaired(shapes: Geometries, monitor: Monitor) -> Geometries:
    """Valid multipolygons; None where nothing with an area is left."""
    parts, rows = simple_parts(shapes, POLYGONS)
    repaired = np.full(len(shapes), None, object)
    shapely.multipolygons(parts, indices=rows, out=repaired)
    invalid = np.flatnonzero(~shapely.is_valid(repaired) & ~shapely.is_missing(repaired))
    for row in invalid:
        repaired[row] = shapely.make_valid(repaired[row], method="structure", keep_collapsed=False)
    if len(invalid):
        monitor.info(tr("Invalid polygons repaired: {count}.", count=len(invalid)))
    repaired[~(shapely.area(repaired) > 0)] = None
    return repaired


def _usable(rows: pd.DataFrame, options: ZoneOptions, monitor: Monitor) -> pd.DataFrame:
    """Without the features that have no id and no people, and the ids that have no polygon."""
    nameless, drawn = rows["id"] == "", rows["shape"].notna()
    if (needed := nameless & drawn & (rows.get("population", math.nan) != 0)).any():
        raise InputError(
            tr(
                "Zones: these features, counted from 1, have no id: {rows}. Fill it in, or set {option}.",
                rows=listed(rows["feature"][needed]),
                option=options.title("zone_id"),
            )
        )
    if nameless.any():
        monitor.warn(tr("Empty features without an id left out: {count}.", count=nameless.sum()))
    if (shapeless := ~nameless & ~rows["id"].isin(rows["id"][drawn])).any():
        monitor.warn(
            tr("These areas have no polygon, and are left out: {areas}.", areas=listed(rows["id"][shapeless]))
        )
    return rows[~nameless & ~shapeless]


def _by_id(rows: pd.DataFrame, crs: str, monitor: Monitor) -> Areas:
    groups = rows.groupby("id").indices
    ids = tuple(sorted(groups, key=id_order))
    members = [groups[area_id] for area_id in ids]
    columns = {name: rows[name].to_numpy() for name in rows}
    totals = {
        key: np.array([_total(columns[key][one]) for one in members])
        for key in ("population", "attraction")
        if key in rows
    }
    if several := [area_id for area_id in ids if len(groups[area_id]) > 1]:
        monitor.info(
            tr(
                "Polygons that share an id make one area: {areas}. Their counts are added, unless each "
                "repeats the same count.",
                areas=listed(several),
            )
        )
    people = columns.get("population", np.zeros(len(rows)))
    return Areas(
        crs,
        ids,
        tuple(next(filter(None, columns["name"][one]), "") for one in members),
        totals.get("population", np.full(len(ids), np.nan)),
        totals.get("attraction"),
        np.array([shapely.union_all(columns["shape"][one]) for one in members], object),
        np.array([_middle(columns["shape"][one], people[one]) for one in members], object),
    )


def _with_points_apart(areas: Areas) -> Areas:
    """Where one area is drawn on the middle of another, the larger takes a point in what is left of it."""
    points, size = areas.points.copy(), shapely.area(areas.shapes)
    for large, small in shapely.STRtree(areas.points).query(areas.points, "dwithin", 0.01).T:
        if (size[large], large) > (size[small], small):
            rest = areas.shapes[large].difference(areas.shapes[small])
            if rest.area < size[large] / 100:
                raise InputError(
                    tr(
                        "Zones: these areas have the same polygon: {areas}. Remove one, or give them one id.",
                        areas=areas.labels(np.array([small, large])),
                    )
                )
            points[large] = rest.point_on_surface()
    return replace(areas, points=points)


def _total(counts: Floats) -> float:
    """e-Stat puts an area's count on one of its polygons; splitting a multipolygon copies it to each."""
    return float(counts[0] if (counts == counts[0]).all() else counts.sum())


def _middle(shapes: Geometries, people: Floats) -> shapely.Point:
    """A central point inside the main polygon of an area: the most populous, then the largest."""
    parts, rows = shapely.get_parts(shapes, return_index=True)
    main = parts[np.lexsort((shapely.area(parts), people[rows]))[-1]]
    return main.centroid if main.contains(main.centroid) else main.point_on_surface()
