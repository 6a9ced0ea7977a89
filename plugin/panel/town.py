"""A spider web as the panel draws it and clicks on it."""

from __future__ import annotations

import hashlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer

Point = tuple[float, float]
Route = tuple[str, ...]


@dataclass(frozen=True)
class Town:
    """Holds no open file, so the web's file may be replaced or deleted."""

    crs: QgsCoordinateReferenceSystem
    names: Mapping[str, str]
    nodes: Mapping[str, Point]
    links: Mapping[tuple[str, str], Sequence[Point]]
    zones: Mapping[str, QgsGeometry]

    @property
    def stamp(self) -> str:
        """The same for two webs whose zone ids mean the same places."""
        places = sorted((zone, round(x), round(y)) for zone, (x, y) in self.nodes.items())
        return hashlib.sha256(repr(places).encode()).hexdigest()[:16]

    @property
    def extent(self) -> QgsRectangle:
        return QgsGeometry.collectGeometry(list(self.zones.values())).boundingBox()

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
        """The zone whose node is within `reach`, or else the one that holds the point."""
        nearest = min(self.nodes, key=lambda zone: point.sqrDist(*self.nodes[zone]))
        if point.distance(*self.nodes[nearest]) <= reach:
            return nearest
        holding = (zone for zone, shape in self.zones.items() if shape.boundingBox().contains(point))
        return next((zone for zone in holding if self.zones[zone].contains(point)), None)


def line_through(points: Sequence[Point]) -> QgsGeometry:
    return QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in points])


def read_town(web: Path) -> Town:
    nodes, links, zones = (
        QgsVectorLayer(f"{web}|layername={name}", name, "ogr") for name in ("nodes", "links", "zones")
    )
    places = list(nodes.getFeatures())
    return Town(
        nodes.crs(),
        {one["zone_id"]: one["name"] or one["zone_id"] for one in places},
        {one["zone_id"]: _point(one.geometry().asPoint()) for one in places},
        {
            (one["from_id"], one["to_id"]): [_point(point) for point in one.geometry().asPolyline()]
            for one in links.getFeatures()
        },
        {one["zone_id"]: one.geometry() for one in zones.getFeatures()},
    )


def _point(point: QgsPointXY) -> Point:
    return point.x(), point.y()
