"""A layer with its style, and a GeoPackage of such layers."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd

from ..io.geopackage import write_geopackage
from ..web.model import Web


class Styled(NamedTuple):
    """A layer, its QML, and the type of its geometry, which an empty layer cannot tell."""

    table: gpd.GeoDataFrame
    qml: str
    geometry_type: str


def write_styled(path: Path, layers: dict[str, Styled], facts: Mapping[str, object]) -> None:
    write_geopackage(
        path,
        {name: layer.table for name, layer in layers.items()},
        {name: layer.qml for name, layer in layers.items()},
        dict(facts),
        {name: layer.geometry_type for name, layer in layers.items()},
    )


def features(web: Web, fields: Mapping[str, Any], geometry: Iterable[Any]) -> gpd.GeoDataFrame:
    """A table of fields and shapes in the web's coordinate system."""
    return gpd.GeoDataFrame(fields, geometry=gpd.GeoSeries(list(geometry), crs=web.shapes.crs))
