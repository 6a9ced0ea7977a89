"""Put the synthetic sample town on the map."""

from __future__ import annotations

import shutil
from pathlib import Path
from typing import Any

from qgis.core import QgsProject, QgsVectorLayer, QgsWkbTypes

from ...solver.base.errors import OutputError
from ...solver.base.i18n import RESOURCES, language, phrase, tr
from ...solver.styles.legends import single
from ...solver.styles.qml import style
from ...solver.styles.scenery import scenery_style
from ...solver.styles.symbols import GREY, fill, line
from ..styles import add_group, apply_style
from ..wording import in_language
from .runs import results_home, unused

_LAYERS = {
    "routes_today": phrase("Today's routes"),
    "roads": phrase("Roads"),
    "river": phrase("River"),
    "sea": phrase("Sea"),
    "hills": phrase("Hills"),
    "areas": phrase("Small areas"),
}
_FILES = {"feed": "today.zip", "residents": "mesh.csv", "places": "places.csv"}


def open_sample(project: QgsProject) -> dict[str, Any]:
    """Add the town's layers to a project, and return the state of the form that plans it."""
    folder = _copy(unused(results_home(project) / "sample"))
    layers = {
        name: QgsVectorLayer(f"{folder / 'town.gpkg'}|layername={name}", tr(title), "ogr")
        for name, title in _LAYERS.items()
    }
    own = {"areas": fill("#f6f4ec", "#d9d5c7", 0.15), "routes_today": line(GREY, 0.6, dash_mm=(2, 1))}
    for name, layer in layers.items():
        polygons = layer.geometryType() == QgsWkbTypes.GeometryType.PolygonGeometry
        apply_style(layer, scenery_style(name, polygons) or style(single(layer.name(), own[name])))
    if not project.mapLayers():
        project.setCrs(layers["areas"].crs())
    group = add_group(project, tr("Sample town (synthetic)"), layers.values())
    group.findLayer(layers["routes_today"]).setItemVisibilityChecked(False)
    for node in group.children():
        node.setExpanded(False)
    # The merging and the drawn routes come into use only if a model of zones is chosen.
    chosen = {"zones": "areas", "roads": "roads", "current": "routes_today"}
    return {
        **{key: {"layer": layers[name].id()} for key, name in chosen.items()},
        **{key: {"file": str(folder / name)} for key, name in _FILES.items()},
        "zone_name": "name_ja" if language() == "ja" else None,
        "merge_to": 25,
    }


def _copy(folder: Path) -> Path:
    """A saved project must still find the town, and Windows cannot upgrade a plugin whose files are open."""
    try:
        folder.mkdir(parents=True)
        for name in ("town.gpkg", "od.csv", "README.md", *_FILES.values()):
            shutil.copyfile(in_language(RESOURCES / "sample" / name), folder / name)
    except OSError as error:
        raise OutputError(
            tr(
                "The sample town could not be copied to {path}: {reason}. Save the project in a folder that "
                "you may write to.",
                path=folder,
                reason=error.strerror or error,
            )
        ) from error
    return folder
