"""A spider web as the panel draws it and clicks on it."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer

from ...solver.base.i18n import tr
from ..styles import tables_of
from .routes import Route

Point = tuple[float, float]


@dataclass(frozen=True)
class Town:
    """Holds no open file, so the web's file may be replaced or deleted."""

    crs: QgsCoordinateReferenceSystem
    names: Mapping[str, str]
    nodes: Mapping[str, Point]
    links: Mapping[tuple[str, str], Sequence[Point]]
    zones: Mapping[str, QgsGeometry]
    """Empty for a web of stops."""

    @property
    def stamp(self) -> str:
        """The same for two webs whose zone ids mean the same places."""
        places = sorted((zone, round(x), round(y)) for zone, (x, y) in self.nodes.items())
        return hashlib.sha256(repr(places).encode()).hexdigest()[:16]

    @property
    def extent(self) -> QgsRectangle:
        if self.zones:
            return QgsGeometry.collectGeometry(list(self.zones.values())).boundingBox()
        box = line_through(list(self.nodes.values())).boundingBox()
        # Room for the names of the outermost stops.
        return box.buffered(0.06 * max(box.width(), box.height()))

    def title(self, route: Route) -> str:
        """A route's name, or its two ends, or a circuit's start and the stop that is furthest from that."""
        zones = route.zones
        if route.name or not route.is_circuit:
            return route.name or " – ".join(self.names[zone] for zone in zones[:1] + zones[1:][-1:])
        furthest = max(zones, key=lambda zone: math.dist(self.nodes[zones[0]], self.nodes[zone]))
        return tr("{start} – {furthest} circuit", start=self.names[zones[0]], furthest=self.names[furthest])

    def points(self, route: Sequence[str]) -> list[Point]:
        """A route's way along the roads; a step that is no link is drawn straight."""
        points = [self.nodes[zone] for zone in route[:1]]
        for first, second in zip(route, route[1:]):
            way = self.links.get((first, second)) or self.links.get((second, first), ())[::-1]
            for point in way or [self.nodes[second]]:
                if point != points[-1]:
                    points.append(point)
        return points

    def zone_at(self, point: QgsPointXY, reach: float) -> str | None:
        """The zone whose node is within `reach`, or else the one that holds the point.

        A stop has no area to click on, so its reach is longer.
        """
        nearest = min(self.nodes, key=lambda zone: point.sqrDist(*self.nodes[zone]))
        if point.distance(*self.nodes[nearest]) <= (reach if self.zones else 3 * reach):
            return nearest
        holding = (zone for zone, shape in self.zones.items() if shape.boundingBox().contains(point))
        return next((zone for zone in holding if self.zones[zone].contains(point)), None)


def line_through(points: Sequence[Point]) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in points])


def read_town(web: Path) -> Town:
    nodes, links = (QgsVectorLayer(f"{web}|layername={name}", name, "ogr") for name in ("nodes", "links"))
    zones = QgsVectorLayer(f"{web}|layername=zones", "zones", "ogr") if "zones" in tables_of(web) else None
    places = list(nodes.getFeatures())
    return Town(
        nodes.crs(),
        {one["zone_id"]: one["name"] or one["zone_id"] for one in places},
        {one["zone_id"]: _point(one.geometry().asPoint()) for one in places},
        {
            (one["from_id"], one["to_id"]): [_point(point) for point in one.geometry().asPolyline()]
            for one in links.getFeatures()
        },
        {} if zones is None else {one["zone_id"]: one.geometry() for one in zones.getFeatures()},
    )


def _point(point: QgsPointXY) -> Point:
    return point.x(), point.y()
