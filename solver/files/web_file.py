"""Read and write web.gpkg."""

from __future__ import annotations

from functools import lru_cache
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from ..base.arrays import Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.fields import id_text
from ..io.geopackage import digests, read_facts, write_geopackage
from ..io.layers import split_source
from ..options.declare import Source
from ..styles.web import web_styles
from ..web.model import Poles, Roads, Settlements, Shapes, Sites, Web
from .web_tables import check_zone_ids, link_rows, read_web_folder

FORMAT = 1
_STOP_TABLES = ("residents", "places", "poles", "areas", "links_back")
_NEEDED = {"nodes": ("zone_id",), "links": ("from_id", "to_id")}


def read_web(source: Source, monitor: Monitor = SILENT) -> Web:
    """The web in a web.gpkg, or in a folder with links.csv and perhaps nodes.csv."""
    path, _ = split_source(source)
    if not path.exists():
        raise InputError(
            tr("There is no web at {path}. Give a web.gpkg or a folder with links.csv.", path=path)
        )
    if path.is_dir() or path.name.lower() in ("links.csv", "nodes.csv"):
        return read_web_folder(source, monitor)
    read_facts(path, FORMAT)
    return _last_web(path, digests(path))


@lru_cache(2)
def _last_web(path: Path, _digests: tuple[bytes, ...]) -> Web:
    """The panel plans on one web again and again, and reviews each plan on its own copy in between."""
    return _web(_tables(path), path)


def write_web(web: Web, path: Path) -> None:
    """Write a new GeoPackage at a path that `atomic` gave."""
    ids, crs = np.array(web.zone_ids, object), web.shapes.crs
    facts = {"zone_id": ids, "name": np.array(web.names, object), "population": web.population}
    if web.attraction is not None:
        facts["attraction"] = web.attraction
    links = {
        "from_id": ids[web.links[:, 0]],
        "to_id": ids[web.links[:, 1]],
        "length_km": web.length_km,
        "time_min": web.time_min,
        "straight": web.straight,
    }
    layers = {
        "nodes": gpd.GeoDataFrame(facts, geometry=web.shapes.nodes, crs=crs),
        "links": gpd.GeoDataFrame(links, geometry=web.shapes.links, crs=crs),
        "members": pd.DataFrame(
            [(area, zone, web.area_names.get(area, "")) for area, zone in web.members.items()],
            columns=["area_id", "zone_id", "name"],
        ),
    }
    if web.one_way is not None:
        layers["links"]["one_way"] = web.one_way
    if web.turning is not None:
        layers["nodes"]["turning"] = web.turning
    layers |= _stop_layers(web)
    if web.shapes.zones is not None:
        layers["zones"] = gpd.GeoDataFrame(facts, geometry=web.shapes.zones, crs=crs)
    if (roads := web.roads) is not None:
        layers["nodes"]["junction"] = roads.zone_junction
        stretches = {"start": roads.ends[:, 0], "finish": roads.ends[:, 1], "speed_kmh": roads.speed_kmh}
        if roads.one_way is not None:
            stretches["one_way"] = roads.one_way.astype(np.int32)
        layers["roads"] = gpd.GeoDataFrame(stretches, geometry=roads.lines, crs=crs)
    types = {"nodes": "Point", "links": "LineString", "roads": "LineString"}
    styles = {name: qml for name, qml in web_styles().items() if name in layers}
    write_geopackage(path, layers, styles, {"format": FORMAT}, types)


def _stop_layers(web: Web) -> dict[str, gpd.GeoDataFrame]:
    """Lists of zone ids have commas between, which no id of a stop web holds."""
    found: dict[str, tuple[dict[str, Any], Geometries]] = {}
    for name, sites, field in (("residents", web.residents, "population"), ("places", web.places, "weight")):
        if sites is not None:
            found[name] = {"name": sites.names, field: sites.weight}, sites.points
    if (poles := web.poles) is not None:
        fields = {"stop_id": poles.stop_ids, "zone_id": web.ids_of(poles.zone), "name": poles.names}
        towards = [",".join(web.ids_of(zones)) for zones in poles.towards]
        found["poles"] = {**fields, "reading": poles.readings, "towards": towards}, poles.points
    if (back := web.shapes.links_back) is not None:
        second, first = web.links[own := ~shapely.is_missing(back)].T
        found["links_back"] = {"from_id": web.ids_of(first), "to_id": web.ids_of(second)}, back[own]
    if web.areas is not None:
        found["areas"] = {"area_id": web.areas.ids, "name": web.areas.names}, web.areas.shapes
    return {
        name: gpd.GeoDataFrame(fields, geometry=shapes, crs=web.shapes.crs)
        for name, (fields, shapes) in found.items()
    }


def _tables(path: Path) -> dict[str, pd.DataFrame]:
    try:
        names = {name.lower(): name for name, _ in pyogrio.list_layers(path)}
        tables = {
            key: pyogrio.read_dataframe(path, layer=names[key], force_2d=True).rename(columns=str.lower)
            for key in ("nodes", "links", "zones", "members", "roads", *_STOP_TABLES)
            if key in names
        }
    except (DataSourceError, DataLayerError) as error:
        raise InputError(tr("{path} is not a GeoPackage, or it is damaged.", path=path)) from error
    for layer, fields in _NEEDED.items():
        if layer not in tables or not {*fields, "geometry"} <= set(tables[layer]):
            raise InputError(
                tr(
                    "{path} is not a spider web: it needs a layer {layer} with {fields}.",
                    path=path,
                    layer=layer,
                    fields=listed(fields),
                )
            )
    return tables


def _web(tables: dict[str, pd.DataFrame], path: Path) -> Web:
    nodes, links = tables["nodes"], tables["links"]
    zone_ids = _texts(nodes, "zone_id")
    check_zone_ids(zone_ids, path)
    points = shapely.centroid(nodes.geometry.to_numpy())
    if (lost := ~(shapely.get_num_coordinates(points) > 0)).any():
        zones = listed(np.array(zone_ids)[lost])
        raise InputError(
            tr("{path}: the nodes of these zones have no point: {zones}.", path=path, zones=zones)
        )
    length_km, time_min = _numbers(links, "length_km"), _numbers(links, "time_min")
    pairs = list(zip(_texts(links, "from_id"), _texts(links, "to_id")))
    rows, ends = link_rows(zone_ids, pairs, length_km, time_min, path)
    known = set(zone_ids)
    members = tables.get("members", pd.DataFrame())
    areas = [
        row
        for row in zip(*(_texts(members, key) for key in ("area_id", "zone_id", "name")))
        if row[1] in known
    ]
    return Web(
        zone_ids=zone_ids,
        names=_texts(nodes, "name"),
        population=_numbers(nodes, "population"),
        links=ends,
        length_km=length_km[rows],
        time_min=time_min[rows],
        straight=_numbers(links, "straight")[rows] > 0,
        shapes=Shapes(
            _crs(nodes),
            points,
            _oriented(_shapes(links, nodes)[rows], points, ends),
            _polygons(tables.get("zones"), nodes, zone_ids),
            _lines_back(tables.get("links_back"), nodes, np.array(zone_ids, object)[ends]),
        ),
        members={area: zone for area, zone, _ in areas},
        area_names={area: name for area, _, name in areas if name},
        attraction=_numbers(nodes, "attraction") if "attraction" in nodes else None,
        roads=_roads(tables.get("roads"), nodes),
        residents=_sites(tables.get("residents"), "population", nodes, path),
        places=_sites(tables.get("places"), "weight", nodes, path),
        poles=_poles(tables.get("poles"), nodes, zone_ids),
        areas=_areas(tables.get("areas"), nodes),
        one_way=np.sign(np.nan_to_num(_numbers(links, "one_way")[rows])).astype(int)
        if "one_way" in links
        else None,
        turning=_numbers(nodes, "turning") != 0 if "turning" in nodes else None,
    )


def _texts(table: pd.DataFrame, field: str) -> tuple[str, ...]:
    return tuple(map(id_text, table[field])) if field in table else ("",) * len(table)


def _numbers(table: pd.DataFrame, field: str) -> Floats:
    if field not in table:
        return np.full(len(table), np.nan)
    return np.array(pd.to_numeric(table[field], errors="coerce"), float)


def _crs(nodes: gpd.GeoDataFrame) -> str | None:
    return None if nodes.crs is None or nodes.crs.name.startswith("Undefined") else nodes.crs.to_string()


def _shapes(layer: gpd.GeoDataFrame, nodes: gpd.GeoDataFrame) -> Geometries:
    shapes = layer.geometry.to_crs(nodes.crs) if _crs(layer) and _crs(nodes) else layer.geometry
    return np.array(shapes.to_numpy(), object)


def _oriented(lines: Geometries, points: Geometries, ends: Ints) -> Geometries:
    """Lines from each link's first zone to its second, however another program or a planner drew them."""
    for link in np.flatnonzero((shapely.get_type_id(lines) != 1) | shapely.is_empty(lines)):
        drawn = shapely.get_coordinates(shapely.line_merge(lines[link]))
        lines[link] = shapely.LineString(drawn if len(drawn) else shapely.get_coordinates(points[ends[link]]))
    start = shapely.get_point(lines, 0)
    backwards = shapely.distance(start, points[ends[:, 0]]) > shapely.distance(start, points[ends[:, 1]])
    return np.where(backwards, shapely.reverse(lines), lines)


def _lines_back(layer: pd.DataFrame | None, nodes: pd.DataFrame, end_ids: Any) -> Geometries | None:
    if layer is None or "geometry" not in layer:
        return None
    lines = dict(zip(zip(_texts(layer, "to_id"), _texts(layer, "from_id")), _shapes(layer, nodes)))
    return np.array([lines.get(tuple(pair)) for pair in end_ids], object)


def _polygons(
    zones: pd.DataFrame | None, nodes: pd.DataFrame, zone_ids: tuple[str, ...]
) -> Geometries | None:
    if zones is None or zones.empty or not {"zone_id", "geometry"} <= set(zones):
        return None
    parts: dict[str, list[shapely.Geometry]] = {zone_id: [] for zone_id in zone_ids}
    for zone_id, shape in zip(_texts(zones, "zone_id"), _shapes(zones, nodes)):
        parts.get(zone_id, []).append(shape)
    return np.array(
        [
            one[0] if len(one) == 1 else shapely.union_all(shapely.make_valid(one)) if one else None
            for one in parts.values()
        ],
        object,
    )


def _roads(roads: pd.DataFrame | None, nodes: pd.DataFrame) -> Roads | None:
    if roads is None or "junction" not in nodes or not {"start", "finish"} <= set(roads):
        return None
    roads = roads.dropna(subset=["start", "finish", "geometry"])
    return Roads(
        _shapes(roads, nodes),
        roads[["start", "finish"]].to_numpy(np.int64),
        _numbers(roads, "speed_kmh"),
        nodes["junction"].fillna(-1).to_numpy(np.int64),
        np.sign(np.nan_to_num(_numbers(roads, "one_way"))).astype(np.int8) if "one_way" in roads else None,
    )


def _sites(layer: pd.DataFrame | None, field: str, nodes: pd.DataFrame, path: Path) -> Sites | None:
    if layer is None or layer.empty or not {field, "geometry"} <= set(layer):
        return None
    points, weight = shapely.centroid(_shapes(layer, nodes)), _numbers(layer, field)
    if len(wrong := np.flatnonzero(~(weight >= 0) | (shapely.get_num_coordinates(points) == 0))):
        raise InputError(
            tr(
                "{path}: these features need a point, and a {field} of 0 or more: {features}.",
                path=path,
                field=field,
                features=listed(wrong + 1),
            )
        )
    return Sites(points, weight, _texts(layer, "name"))


def _poles(layer: pd.DataFrame | None, nodes: pd.DataFrame, zone_ids: tuple[str, ...]) -> Poles | None:
    """A planner who deletes a node deletes its poles with it."""
    if layer is None or not {"stop_id", "zone_id", "geometry"} <= set(layer):
        return None
    index = {zone_id: zone for zone, zone_id in enumerate(zone_ids)}
    layer = layer[np.isin(_texts(layer, "zone_id"), zone_ids) & layer.geometry.notna()]
    return Poles(
        np.array([index[zone_id] for zone_id in _texts(layer, "zone_id")], int),
        _texts(layer, "stop_id"),
        _texts(layer, "name"),
        _texts(layer, "reading"),
        shapely.centroid(_shapes(layer, nodes)),
        tuple(
            tuple(index[one] for one in ids.split(",") if one in index) for ids in _texts(layer, "towards")
        ),
    )


def _areas(layer: pd.DataFrame | None, nodes: pd.DataFrame) -> Settlements | None:
    if layer is None or not {"area_id", "geometry"} <= set(layer):
        return None
    return Settlements(_texts(layer, "area_id"), _texts(layer, "name"), _shapes(layer, nodes))
