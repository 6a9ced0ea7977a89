"""Pick the places that people go to out of OpenStreetMap data."""

from __future__ import annotations

from collections.abc import Mapping

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from ..base.arrays import Floats, Geometries
from ..base.errors import InputError
from ..base.i18n import listed, phrase, tr
from ..base.monitor import Monitor
from ..io.layers import read_layer, split_source
from ..options.declare import Source
from .coordinates import located, projected
from .model import Sites
from .point_rows import Town

_KINDS = (
    (phrase("Station"), 3.0, {"railway": ("station", "halt"), "fclass": ("railway_station", "railway_halt")}),
    (phrase("Hospital"), 2.0, {"amenity": ("hospital",), "fclass": ("hospital",)}),
    (phrase("Shops"), 2.0, {"shop": ("supermarket", "mall"), "fclass": ("supermarket", "mall")}),
    (phrase("Town hall"), 1.0, {"amenity": ("townhall",), "fclass": ("town_hall",)}),
    (phrase("School"), 1.0, {"amenity": ("school", "college"), "fclass": ("school", "college")}),
)
"""Each kind's name, its weight, and its tags; `fclass` is what Geofabrik's shapefiles have."""
_TAG_FIELDS = {"other_tags", "fclass", "amenity", "shop", "railway"}
_LEAD = 0.7
"""The share of a kind's weight that is set aside for the place with most people around it."""
_SAME_PLACE_M, _NEIGHBOURS_M = 300.0, 1500.0


def is_osm_file(source: Source) -> bool:
    path, settings = split_source(source)
    return path.suffix.lower() in (".osm", ".pbf") and "layername" not in settings


def has_osm_tags(frame: gpd.GeoDataFrame) -> bool:
    return bool(_TAG_FIELDS.intersection(frame))


def osm_layers(source: Source, role: str, monitor: Monitor) -> list[gpd.GeoDataFrame]:
    """A hospital may be mapped as a point or as its grounds."""
    path = split_source(source)[0]
    return [
        read_layer(f"{path}|layername={name}", role, monitor=monitor) for name in ("points", "multipolygons")
    ]


def osm_places(frames: list[gpd.GeoDataFrame], town: Town, monitor: Monitor) -> Sites:
    role, found = tr("Places"), []
    for title, weight, tags in _KINDS:
        points, names = _of_kind(frames, tags, town.crs, role, monitor)
        kept = _distinct(points, names, np.flatnonzero(town.holds(points)))
        shares = sorted(zip(shared_weight(weight, points[kept], town), kept), reverse=True)
        found += [(points[at], share, names[at] or tr(title)) for share, at in shares]
    if not found:
        raise InputError(
            tr(
                "{role}: the OpenStreetMap data has no station, hospital, supermarket, town hall or school "
                "in the town.",
                role=role,
            )
        )
    points, weights, names = zip(*found)
    monitor.warn(
        tr(
            "These places are taken from OpenStreetMap, with assumed weights: {places}. Check them in the "
            "web's layer of places.",
            places=listed((f"{name} ({weight:g})" for name, weight in zip(names, weights)), 20),
        )
    )
    return Sites(np.array(points, object), np.array(weights), names)


def shared_weight(weight: float, points: Geometries, town: Town) -> Floats:
    """The places of a kind share its weight, so that ten schools do not outdraw the hospital."""
    place, home = shapely.STRtree(town.residents.points).query(points, "dwithin", _NEIGHBOURS_M)
    around = 1 + np.bincount(place, town.residents.weight[home], len(points))
    leads = np.arange(len(points)) == around.argmax() if len(points) else around
    return np.maximum(np.round(weight * (_LEAD * leads + (1 - _LEAD) * around / around.sum()), 3), 0.001)


def _tag(frame: gpd.GeoDataFrame, key: str) -> pd.Series:
    """GDAL gives a few tags fields of their own, and packs the rest into one."""
    if key in frame:
        return frame[key].astype("string").fillna("")
    packed = frame["other_tags"] if "other_tags" in frame else pd.Series("", frame.index)
    return packed.astype("string").str.extract(f'"{key}"=>"([^"]*)"', expand=False).fillna("")


def _of_kind(
    frames: list[gpd.GeoDataFrame], tags: Mapping[str, tuple[str, ...]], crs: str, role: str, monitor: Monitor
) -> tuple[Geometries, list[str]]:
    points, names = [shapely.empty(0)], []
    for frame in frames:
        wanted = np.any([_tag(frame, key).isin(values) for key, values in tags.items()], axis=0)
        if len(own := frame[wanted & (shapely.get_num_coordinates(frame.geometry.to_numpy()) > 0)]):
            points.append(shapely.centroid(projected(located(own, role, None, monitor), crs, role)))
            names += _tag(own, "name").tolist()
    return np.concatenate(points), names


def _distinct(points: Geometries, names: list[str], among: np.ndarray) -> list[int]:
    """Of a point and the grounds around it, the named one."""
    kept: list[int] = []
    for at in sorted(set(among.tolist()), key=lambda at: (not names[at], at)):
        near = (other for other in kept if points[at].distance(points[other]) <= _SAME_PLACE_M)
        if not any(names[at] in ("", names[other]) for other in near):
            kept.append(at)
    return kept
