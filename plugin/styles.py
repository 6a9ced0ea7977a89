"""Put the styles that the solver stored in a GeoPackage onto layers, and stack the layers."""

from __future__ import annotations

import sqlite3
from collections.abc import Collection, Iterable
from contextlib import closing
from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsMapLayer, QgsProject, QgsVectorLayer
from qgis.PyQt.QtXml import QDomDocument

from ..solver.base.errors import InputError
from ..solver.base.i18n import phrase, tr
from ..solver.options.declare import Source

PLAN_LAYERS = {
    "places": phrase("Places"),
    "stops": phrase("Stops"),
    "routes": phrase("Routes"),
    "variants": phrase("Variants of routes"),
    "changes": phrase("Where people change"),
    "link_loads": phrase("Link loads"),
    "residents": phrase("Residents"),
    "zone_service": phrase("Zone service"),
}
"""The layers of plan.gpkg from the top down, with their titles."""
_RESULT = "busweb/result"


def stored_styles(path: Source) -> dict[str, str]:
    """The QML of each styled layer of a GeoPackage."""
    if not Path(path).is_file():
        raise InputError(tr("There is no file {path}.", path=path))
    try:
        with closing(sqlite3.connect(path)) as database:
            return dict(
                database.execute("select f_table_name, styleQML from layer_styles where useAsDefault")
            )
    except sqlite3.Error as error:
        raise InputError(tr("{path} is not a GeoPackage, or it is damaged.", path=path)) from error


def tables_of(path: Source) -> list[str]:
    """The names of a GeoPackage's layers."""
    with closing(sqlite3.connect(path)) as database:
        return [name for (name,) in database.execute("select table_name from gpkg_contents")]


def apply_style(layer: QgsVectorLayer, qml: str) -> None:
    """Style any layer that has the style's fields: the stored one, a sink's copy or a memory layer."""
    document = QDomDocument()
    document.setContent(qml)
    loaded, reason = layer.importNamedStyle(document)
    if not loaded:
        raise InputError(
            tr("The style of {layer} could not be loaded: {reason}", layer=layer.name(), reason=reason)
        )
    layer.triggerRepaint()


def styled_layer(path: Source, name: str, title: str = "") -> QgsVectorLayer:
    """Open one layer of a GeoPackage with its stored style."""
    layer = QgsVectorLayer(f"{Path(path).resolve()}|layername={name}", title or name, "ogr")
    if not layer.isValid():
        raise InputError(tr("{path} has no layer {layer}.", path=path, layer=name))
    return layer


def plan_layers(folder: Source) -> dict[str, QgsVectorLayer]:
    """The styled layers of a plan's folder by name, from the top down."""
    path = Path(folder) / "plan.gpkg"
    stored = stored_styles(path)
    return {
        name: styled_layer(path, name, tr(title)) for name, title in PLAN_LAYERS.items() if name in stored
    }


def add_group(project: QgsProject, title: str, layers: Iterable[QgsMapLayer]) -> QgsLayerTreeGroup:
    """Add layers, given from the top down, as a group above all others. Main thread only."""
    group = project.layerTreeRoot().insertGroup(0, title)
    for layer in layers:
        project.addMapLayer(layer, False)
        group.addLayer(layer)
    return group


def add_results(project: QgsProject, title: str, layers: Collection[QgsMapLayer]) -> QgsLayerTreeGroup:
    """`add_group`, with the title in each layer's name: QGIS's lists of layers show no groups, and a
    result's "Roads" would pass for the user's own."""
    for layer in layers:
        layer.setName(tr("{layer} ({run})", layer=layer.name(), run=title))
    return add_group(project, title, layers)


def mark_as_result(group: QgsLayerTreeGroup) -> None:
    group.setCustomProperty(_RESULT, 1)


def show_alone(group: QgsLayerTreeGroup) -> None:
    """Untick the other groups of results: their labels would float over this one, which hides their lines."""
    root = group
    while root.parent() is not None:
        root = root.parent()
    mark_as_result(group)
    for other in groups_marked(root, _RESULT):
        other.setItemVisibilityChecked(other is group)
        other.setExpanded(False)
    # The Layers panel unfolds a group only on a change.
    group.setExpanded(True)


def groups_marked(root: QgsLayerTreeGroup, mark: str) -> list[QgsLayerTreeGroup]:
    """Those that have a custom property, at any depth."""
    groups = [root]
    for group in groups:
        groups += group.findGroups()
    return [group for group in groups if group.customProperty(mark)]
