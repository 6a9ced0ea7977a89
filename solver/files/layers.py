"""Read a vector layer from any file that GDAL opens, a folder or a zip."""

from __future__ import annotations

import warnings
from collections.abc import Collection
from contextlib import ExitStack
from pathlib import Path
from typing import Any, NamedTuple

import geopandas as gpd
import pyogrio
from pyogrio.errors import DataLayerError, DataSourceError
from pyproj.exceptions import CRSError
from shapely.errors import GEOSException

from ..errors import InputError
from ..i18n import listed, tr
from ..options import Source
from .archives import unpacked
from .layer_text import readable

POINTS, LINES, POLYGONS = 0, 1, 2
_TYPE_WORDS = {POINTS: ("Point",), LINES: ("Line", "Curve"), POLYGONS: ("Polygon", "Surface")}
_SUFFIXES = (".shp", ".gpkg", ".geojson", ".json", ".gml", ".kml", ".fgb", ".tab", ".osm", ".pbf")
_FAULTS = (DataSourceError, DataLayerError, CRSError, GEOSException, OSError, ValueError)


class _Layer(NamedTuple):
    file: Path
    name: str
    geometry_type: str


def split_source(source: Source) -> tuple[Path, dict[str, str]]:
    """The file of a source such as `town.gpkg|layername=roads`, and the settings that follow it."""
    text, has_subset, subset = str(source).partition("|subset=")
    file, *pairs = text.split("|")
    settings = {key.lower(): value for key, _, value in (pair.partition("=") for pair in pairs)}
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
    fields: Collection[str] | None = None,
    max_features: int | None = None,
) -> gpd.GeoDataFrame:
    """One layer, flat and with curves as lines, in its own coordinate system (`crs` may be None).

    `role` names the input in messages. Of several layers, the only one of that `dimension` (POINTS, LINES
    or POLYGONS) is taken. `fields`, in any case, spares reading the others.
    """
    path, settings = split_source(source)
    if not path.exists():
        raise InputError(tr("{role}: there is no file {path}.", role=role, path=path))
    with ExitStack() as stack, warnings.catch_warnings():
        # GDAL's remarks on rings, measures and field types concern what is repaired afterwards.
        warnings.simplefilter("ignore")
        try:
            root = stack.enter_context(unpacked(path)) if path.suffix.lower() == ".zip" else path
            if root.is_file():
                root, _ = stack.enter_context(readable(root))
            layer = _choose(_layers(root), settings, dimension, role, path)
            file, options = stack.enter_context(readable(layer.file))
            options.update(layer=layer.name)
            if fields is not None or max_features is not None:
                info = pyogrio.read_info(file, **options)
                _check_count(info["features"], max_features, role, path)
                options.update(columns=_columns(info, None if "subset" in settings else fields))
            frame = pyogrio.read_dataframe(
                file, force_2d=True, on_invalid="fix", where=settings.get("subset") or None, **options
            )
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
    return frame


def _layers(root: Path) -> list[_Layer]:
    is_folder = root.is_dir() and root.suffix.lower() != ".gdb"
    files = (
        sorted(file for file in root.rglob("*") if file.suffix.lower() in _SUFFIXES) if is_folder else [root]
    )
    return [_Layer(file, name, kind or "") for file in files for name, kind in pyogrio.list_layers(file)]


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


def _columns(info: dict[str, Any], fields: Collection[str] | None) -> list[str] | None:
    if fields is None:
        return None
    wanted = {field.lower() for field in fields}
    return [field for field in info["fields"] if field.lower() in wanted]


def _check_count(count: int, most: int | None, role: str, path: Path) -> None:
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
