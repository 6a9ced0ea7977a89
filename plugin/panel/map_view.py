"""What the panel puts on the map: each run's layers, routes that are still changing, and a highlight."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeature,
    QgsGeometry,
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor

from ...solver.base.i18n import tr
from ...solver.styles.colours import route_colours
from ...solver.styles.legends import single
from ...solver.styles.plan import NAME
from ...solver.styles.qml import Entry, Label, Legend, style
from ...solver.styles.routes import drawing, route_style
from ...solver.styles.symbols import ALERT, GREY, INK, WHITE, fill, line, marker
from ..styles import add_group, add_results, apply_style, groups_marked, plan_layers, show_alone, styled_layer
from .routes import Route
from .runs import Run
from .town import Town, line_through

_Shape = QgsWkbTypes.GeometryType
_RUN, _DRAFT = "busweb/run", "busweb/draft"
_ROUTE_FIELDS = (
    "field=route:integer&field=colour:string&field=text_colour:string&field=lanes:string(0)&field=name:string"
)
_NODE_FIELDS = "field=zone_id:string&field=name:string&field=served:integer"


class MapView:
    """Finds its groups and layers afresh each time, since the user may remove any of them."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas, self._project = canvas, QgsProject.instance()
        self._draft_town: Town | None = None
        self._draft_look: object = None
        self._sent: dict[str, Any] = {}
        """What the solver sent for each of the draft's layers, and the homes' last style and shades."""
        self.glow = QgsRubberBand(canvas, _Shape.LineGeometry)
        self.glow.setWidth(7)
        self.glow.setSecondaryStrokeColor(QColor(INK))
        self._stops = QgsRubberBand(canvas, _Shape.PointGeometry)
        self._stops.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
        self._stops.setIconSize(11)
        self._stops.setWidth(2)
        self._stops.setStrokeColor(QColor(INK))
        self._stops.setFillColor(QColor(WHITE))

    def show_run(self, run: Run | None) -> None:
        """Tick this run's group, which is added if need be, and untick the other runs'."""
        groups = self._groups(_RUN)
        for group in groups:
            own = run is not None and int(group.customProperty(_RUN)) == run.number
            group.setItemVisibilityChecked(own)
            group.setExpanded(own)
            if own:
                show_alone(group)
        if run is not None and not any(group.isVisible() and group.findLayers() for group in groups):
            self.remove_run(run)
            self._add_run(run)

    def remove_run(self, run: Run) -> None:
        self._remove(group for group in self._groups(_RUN) if int(group.customProperty(_RUN)) == run.number)

    def show_draft(self, title: str, town: Town, routes: Sequence[Route]) -> None:
        """Draw routes that have no plan folder, over the town's web."""
        layers = self._draft_layers()
        if town is not self._draft_town or len(layers) < 4:
            self.remove_draft()
            self.show_run(None)
            layers = self._add_draft(title, town)
        served = {zone for route in routes for zone in route.zones}
        nodes = (
            (
                QgsGeometry.fromPointXY(QgsPointXY(*point)),
                [zone, town.names[zone], int(zone in served or not served)],
            )
            for zone, point in town.nodes.items()
        )
        _fill(layers["nodes"], nodes)
        self._draw_routes(layers["routes"], town, routes)

    def show_sent(self, title: str, crs: str, sent: Mapping[str, Any]) -> None:
        """As the draft, layers that the solver describes, from the top down. Only new ones are redrawn."""
        layers, own = self._draft_layers(), QgsCoordinateReferenceSystem(crs)
        if fresh := self._draft_town is not None or layers.keys() != sent.keys():
            dirty = self._project.isDirty()
            self.remove_draft()
            self.show_run(None)
            if not self._project.mapLayers():
                self._project.setCrs(own)
            layers = {name: _memory(one["definition"], one["title"], own) for name, one in sent.items()}
        transform = QgsCoordinateTransform(degrees(), own, self._project)
        for name in (name for name in sent if self._sent.get(name) is not sent[name]):
            _fill(layers[name], ((_shape(at, transform), values) for at, values in sent[name]["features"]))
            if sent[name]["style"]:
                apply_style(layers[name], sent[name]["style"])
            _mark(layers[name], name)
            self._sent = {**self._sent, name: sent[name], **({"shades": ("", ())} if name == "homes" else {})}
        if fresh:
            group = add_results(self._project, title, layers.values())
            group.setCustomProperty(_DRAFT, 1)
            show_alone(group)
            for name, layer in layers.items():
                group.findLayer(layer).setExpanded(name in ("routes", "homes"))
            # These layers are no work of the user's. QGIS marks the project again once it has drawn them.
            if not dirty:
                self._project.setDirty(False)
                QTimer.singleShot(0, lambda: self._project.setDirty(False))
            extent = layers["stops"].extent()
            self.look_at(extent.buffered(0.06 * max(extent.width(), extent.height())), own)

    @property
    def has_sent(self) -> bool:
        return bool(self._sent)

    def shade_homes(self, qml: str, shades: Sequence[int]) -> None:
        """Of the layers that were sent."""
        layer, (old_qml, old_shades) = self._draft_layers()["homes"], self._sent["shades"]
        if qml != old_qml:
            apply_style(layer, qml)
            _mark(layer, "homes")
        if shades != old_shades:
            field, ids = layer.fields().indexOf("shade"), sorted(layer.allFeatureIds())
            layer.dataProvider().changeAttributeValues({one: {field: n} for one, n in zip(ids, shades)})
            layer.triggerRepaint()
        self._sent["shades"] = qml, shades

    def remove_draft(self) -> bool:
        """Whether there was one."""
        self._sent = {}
        self._draft_town = self._draft_look = None
        self._remove_layers(layers := [one for one in self._layers() if one.customProperty(_DRAFT)])
        for group in self._groups(_DRAFT):
            if not group.children():
                group.parent().removeChildNode(group)
        return bool(layers)

    def highlight(
        self, town: Town | None = None, routes: Sequence[Route] = (), index: int | None = None
    ) -> None:
        """Draw one of the routes boldly over the map, or none."""
        self.glow.reset(_Shape.LineGeometry)
        self._stops.reset(_Shape.PointGeometry)
        if town is not None and index is not None and len(route := routes[index].zones) > 1:
            self.glow.setColor(QColor(route_colours(index + 1)[index]))
            self.glow.setToGeometry(line_through(town.points(route)), town.crs)
            stops = QgsGeometry.fromMultiPointXY([QgsPointXY(*town.nodes[zone]) for zone in route])
            self._stops.setToGeometry(stops, town.crs)

    def look_at(self, extent: QgsRectangle, crs: QgsCoordinateReferenceSystem, always: bool = False) -> None:
        """Zoom to an extent, unless the user is looking at it already."""
        with suppress(QgsCsException):
            shown = self._canvas.mapSettings().destinationCrs()
            wanted = QgsCoordinateTransform(crs, shown, self._project).transformBoundingBox(extent)
            view = self._canvas.extent()
            if always or not view.intersects(wanted) or view.area() > 50 * wanted.area():
                wanted.scale(1.04)
                self._canvas.setExtent(wanted)
                self._canvas.refresh()

    def close(self) -> None:
        for band in (self.glow, self._stops):
            self._canvas.scene().removeItem(band)

    def _add_run(self, run: Run) -> None:
        layers = {}
        for name, layer in plan_layers(run.folder).items():
            layers[name] = layer
            if name == "routes" and any(score.wrong for score in run.scores.by_route):
                layers["wrong"] = _wrong_routes(run)
        # The user's roads and base map show through.
        layers["zone_service"].setOpacity(0.6)
        group = add_results(self._project, run.title, layers.values())
        group.setCustomProperty(_RUN, run.number)
        show_alone(group)
        for name, layer in layers.items():
            group.findLayer(layer).setExpanded(name == "routes")
        group.findLayer(layers["link_loads"]).setItemVisibilityChecked(False)

    def _add_draft(self, title: str, town: Town) -> dict[str, QgsVectorLayer]:
        dots = [
            Entry(
                tr("Stop"), marker(WHITE, 2.4 if town.zones else 1.7, outline=INK, outline_mm=0.3), '"served"'
            ),
            Entry(tr("Not served"), marker(ALERT, 2.4) if town.zones else marker(GREY, 1.4), 'NOT "served"'),
        ]
        layers = {
            "nodes": _memory(f"Point?{_NODE_FIELDS}", tr("Stops"), town.crs),
            "routes": _memory(f"LineString?{_ROUTE_FIELDS}", tr("Routes"), town.crs),
            "links": _memory("LineString", tr("Links"), town.crs),
            "zones": _memory("MultiPolygon", tr("Zones"), town.crs),
        }
        apply_style(layers["nodes"], style(Legend(dots), Label(NAME, size_pt=7.5, distance_mm=2)))
        apply_style(layers["links"], style(single(tr("Link"), line(GREY, 0.3, dash_mm=(1.2, 0.9)))))
        apply_style(layers["zones"], style(single(tr("Zone"), fill("#ffffff70", "#9aa7b3", 0.2))))
        _fill(layers["links"], ((line_through(points), []) for points in town.links.values()))
        _fill(layers["zones"], ((shape, []) for shape in town.zones.values()))
        for name, layer in layers.items():
            _mark(layer, name)
        group = add_group(self._project, title, layers.values())
        group.setCustomProperty(_DRAFT, 1)
        show_alone(group)
        for name in ("links", "zones"):
            group.findLayer(layers[name]).setExpanded(False)
        self._draft_town = town
        return layers

    def _draw_routes(self, layer: QgsVectorLayer, town: Town, routes: Sequence[Route]) -> None:
        lines = [town.points(route.zones) if route.is_drawn else [] for route in routes]
        circuits = [index for index, route in enumerate(routes) if route.is_circuit]
        drawn, runs = drawing(lines, circuits), [route.runs or 0 for route in routes]
        if self._draft_look != (look := (runs, circuits, drawn.spacing_mm)):
            self._draft_look = look
            titles = [tr("Route {number}", number=number) for number in drawn.fields["route"]]
            apply_style(
                layer,
                route_style(titles, drawn.spacing_mm, runs=runs if any(runs) else (), circuits=circuits),
            )
            _mark(layer, "routes")
        rows = zip(lines, *(drawn.fields[name] for name in ("route", "colour", "text_colour", "lanes")))
        _fill(
            layer, ((line_through(points), [*values, str(values[0])]) for points, *values in rows if points)
        )

    def _draft_layers(self) -> dict[str, QgsVectorLayer]:
        return {name: one for one in self._layers() if (name := one.customProperty(_DRAFT))}

    def _layers(self) -> Iterable[QgsMapLayer]:
        return self._project.mapLayers().values()

    def _groups(self, mark: str) -> list[QgsLayerTreeGroup]:
        return groups_marked(self._project.layerTreeRoot(), mark)

    def _remove(self, groups: Iterable[QgsLayerTreeGroup]) -> None:
        """Layers that the user has dragged into a run's group stay."""
        for group in list(groups):
            layers = [node.layer() for node in group.findLayers()]
            self._remove_layers([one for one in layers if one is not None and "plan.gpkg|" in one.source()])
            group.removeCustomProperty(_RUN)
            if not group.children():
                group.parent().removeChildNode(group)

    def _remove_layers(self, layers: list[QgsMapLayer]) -> None:
        """QGIS leaves a layer among the snapping settings if it goes while the project is being read, and
        then crashes at the next save."""
        snapping = self._project.snappingConfig()
        if snapping.removeLayers(layers):
            self._project.setSnappingConfig(snapping)
        self._project.removeMapLayers([layer.id() for layer in layers])


def rings(canvas: QgsMapCanvas, colour: str, size: int, width: int) -> QgsRubberBand:
    """Hollow circles over the map, in pixels."""
    band = QgsRubberBand(canvas, _Shape.PointGeometry)
    band.setIcon(QgsRubberBand.IconType.ICON_CIRCLE)
    band.setIconSize(size)
    band.setWidth(width)
    band.setStrokeColor(QColor(colour))
    band.setFillColor(QColor(0, 0, 0, 0))
    return band


def degrees() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def _wrong_routes(run: Run) -> QgsVectorLayer:
    """A red band under the routes that a run's problems are about."""
    layer = styled_layer(run.folder / "plan.gpkg", "routes", tr("Routes with a problem"))
    numbers = (str(number) for number, score in enumerate(run.scores.by_route, 1) if score.wrong)
    band = Entry(layer.name(), line(f"{ALERT}50", 4), f'"route" IN ({", ".join(numbers)})')
    apply_style(layer, style(Legend([band])))
    layer.setLabelsEnabled(False)
    return layer


def _memory(definition: str, title: str, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    layer = QgsVectorLayer(definition, title, "memory")
    layer.setCrs(crs)
    return layer


def _shape(at: Sequence[Any], transform: QgsCoordinateTransform) -> QgsGeometry:
    """A point, or a line."""
    is_line = isinstance(at[0], Sequence)
    shape = line_through(at) if is_line else QgsGeometry.fromPointXY(QgsPointXY(*at))
    shape.transform(transform)
    return shape


def _mark(layer: QgsVectorLayer, name: str) -> None:
    """A style replaces a layer's custom properties, so this comes after it."""
    layer.setCustomProperty(_DRAFT, name)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    layer.setReadOnly(True)


def _fill(layer: QgsVectorLayer, rows: Iterable[tuple[QgsGeometry, list[Any]]]) -> None:
    features = []
    for geometry, values in rows:
        features.append(feature := QgsFeature(layer.fields()))
        feature.setGeometry(geometry)
        feature.setAttributes(values)
    layer.dataProvider().truncate()
    layer.dataProvider().addFeatures(features)
    layer.updateExtents()
    layer.triggerRepaint()
