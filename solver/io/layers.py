"""Read a vector layer from any file that GDAL opens, a folder or a zip."""

from __future__ import annotations

import re
import warnings
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj.exceptions import CRSError
from shapely.errors import GEOSException

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..options.declare import Source
from .archives import unpacked
from .layer_text import layer_encoding, readable

POINTS, LINES, POLYGONS = 0, 1, 2
_TYPE_WORDS = {POINTS: ("Point",), LINES: ("Line", "Curve"), POLYGONS: ("Polygon", "Surface")}
_SUFFIXES = (".shp", ".gpkg", ".geojson", ".json", ".gml", ".kml", ".fgb", ".tab", ".osm", ".pbf")
_COUNTED = (".shp", ".gpkg", ".fgb")
"""Formats that state their number of features, so that too many are refused before any is read."""
_NATIONAL = re.compile(r"[A-Z]\d\d(\b|[a-z]?[-_])|\d+k?m_mesh")
_FAULTS = (DataSourceError, DataLayerError, CRSError, GEOSException, OSError, ValueError)


class _Layer(NamedTuple):
    file: Path
    name: str
    geometry_type: str


def split_source(source: Source) -> tuple[Path, dict[str, str]]:
    """The file of a source such as `town.gpkg|layername=roads`, and the settings that follow it.

    Those that are read are `layername`, `layerid`, `subset`, `encoding` and `decimal`.
    """
    text, has_subset, subset = str(source).partition("|subset=")
    file, *pairs = text.split("|")
    settings = {key.strip().lower(): value for key, _, value in (pair.partition("=") for pair in pairs)}
    if has_subset:
        settings["subset"] = subset
    if file.startswith("/vsizip/") and (end := file.lower().find(".zip") + 4) > 3:
        if inner := Path(file[end:]).stem:
            settings.setdefault("layername", inner)
        file = file[len("/vsizip/") : end]
    return Path(file), settings


def read_layer(
    source: Source,
    role: str,
    dimension: int | None = None,
    *,
    max_features: int | None = None,
    with_key: bool = False,
    monitor: Monitor = SILENT,
) -> gpd.GeoDataFrame:
    """One layer, flat and with curves as lines, in its own coordinate system (`crs` may be None).

    `role` names the input in messages. Of several layers, the only one of that `dimension` (POINTS, LINES
    or POLYGONS) is taken. `with_key` adds a GeoPackage's primary key, which QGIS shows as a field.
    """
    path, settings = split_source(source)
    if not path.exists():
        raise InputError(tr("{role}: there is no file {path}.", role=role, path=path))
    with ExitStack() as stack, warnings.catch_warnings():
        # GDAL's remarks on rings, measures and field types concern what is repaired afterwards.
        warnings.simplefilter("ignore")
        try:
            root = stack.enter_context(unpacked(path)) if path.suffix.lower() == ".zip" else path
            text = (str(path), settings.get("encoding"), monitor)
            layers = [
                _Layer(file, name, kind or "")
                for file in (stack.enter_context(readable(one, *text)) for one in _files(root))
                for name, kind in pyogrio.list_layers(file)
            ]
            layer = _choose(layers, settings, dimension, role, path)
            options: dict[str, Any] = {"layer": layer.name, "encoding": layer_encoding(layer.file, *text)}
            info = pyogrio.read_info(layer.file, **options) if layer.file.suffix.lower() in _COUNTED else {}
            if info and "subset" not in settings:
                check_count(info["features"], max_features, role, path)
            key = info.get("fid_column") if with_key else None
            options.update(where=settings.get("subset") or None, fid_as_index=bool(key))
            frame = pyogrio.read_dataframe(layer.file, force_2d=True, on_invalid="fix", **options)
        except _FAULTS as error:
            raise InputError(
                tr(
                    "{role}: {path} could not be read as a map layer. Check that it is complete and that "
                    "QGIS opens it. ({reason})",
                    role=role,
                    path=path,
                    reason=str(error).split(";")[0],
                )
            ) from error
    if not isinstance(frame, gpd.GeoDataFrame):
        raise InputError(tr("{role}: {path} is a table without shapes.", role=role, path=path))
    check_count(len(frame), max_features, role, path)
    return frame.rename_axis(key).reset_index(drop=key in frame) if key else frame


def _files(root: Path) -> list[Path]:
    if root.is_file() or root.suffix.lower() == ".gdb":
        return [root]
    files = sorted(file for file in root.rglob("*") if file.suffix.lower() in _SUFFIXES)
    # 国土数値情報 packs one layer in several formats and encodings.
    return list({file.stem if _NATIONAL.match(file.stem) else file: file for file in files}.values())


def _choose(
    layers: list[_Layer], settings: dict[str, str], dimension: int | None, role: str, path: Path
) -> _Layer:
    mapped = [layer for layer in layers if layer.geometry_type] or layers
    names = {"role": role, "path": path, "layers": listed(layer.name for layer in mapped)}
    if not layers:
        raise InputError(tr("{role}: {path} holds no map layer.", **names))
    if wanted := settings.get("layername", settings.get("layerid")):
        for number, layer in enumerate(layers):
            if wanted.lower() == (layer.name.lower() if "layername" in settings else str(number)):
                return layer
        raise InputError(tr("{role}: {path} has no layer {name}. It has {layers}.", name=wanted, **names))
    if len(mapped) > 1 and dimension is not None:
        words = _TYPE_WORDS[dimension]
        mapped = [layer for layer in mapped if any(word in layer.geometry_type for word in words)] or mapped
    if [layer.name for layer in mapped] == ["lines", "multilinestrings"]:
        return mapped[0]  # An OpenStreetMap file, whose other lines are relations such as bus routes.
    if len(mapped) > 1:
        raise InputError(
            tr(
                '{role}: {path} has several layers: {layers}. Name one, as in "{path}|layername={name}".',
                name=mapped[0].name,
                **names,
            )
        )
    return mapped[0]


def check_count(count: int, most: int | None, role: str, path: Path) -> None:
    if most is not None and count > most:
        raise InputError(
            tr(
                "{role}: {path} has {count:,} features, and the limit is {most:,}. Clip it to the town.",
                role=role,
                path=path,
                count=count,
                most=most,
            )
        )
