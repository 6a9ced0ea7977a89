"""Small synthetic layers, drawn in metres, and webs built from them."""

import itertools

import geopandas as gpd
import shapely

from busweb.solver.base.monitor import Monitor
from busweb.solver.options.declare import group_from
from busweb.solver.options.web import RoadOptions, ZoneOptions
from busweb.solver.web.build import web_from_layers

CRS = "EPSG:6678"


class Log(Monitor):
    def __init__(self):
        self.infos, self.warnings, self.fractions = "", "", []

    def info(self, text):
        self.infos += text + "\n"

    def warn(self, text):
        self.warnings += text + "\n"

    def progress(self, fraction, text=""):
        self.fractions.append(fraction)


def layer(shapes, crs=CRS, **fields):
    """Lists of coordinates become lines."""
    shapes = [shapely.LineString(shape) if isinstance(shape, list) else shape for shape in shapes]
    return gpd.GeoDataFrame(fields, geometry=shapes, crs=crs)


def squares(*centres, half=500, **fields):
    """Square zones named A, B, C and so on."""
    boxes = [shapely.box(x - half, y - half, x + half, y + half) for x, y in centres]
    return layer(boxes, **{"zone_id": [chr(65 + zone) for zone in range(len(boxes))], **fields})


class Desk:
    """Saves layers in a folder, and builds webs from them."""

    def __init__(self, folder):
        self.folder, self.log, self._numbers = folder, Log(), itertools.count()

    def save(self, frame, suffix=".gpkg", **options):
        if not isinstance(frame, gpd.GeoDataFrame):
            return frame
        path = self.folder / f"layer{next(self._numbers)}{suffix}"
        frame.to_file(path, **options)
        return path

    def web(self, zones, roads=None, centroids=None, closed=None, **options):
        sources = map(self.save, (zones, roads, centroids, closed))
        return web_from_layers(
            *sources, group_from(ZoneOptions, options), group_from(RoadOptions, options), self.log
        )


def link_km(web, digits=3):
    """The length of each link, by its zone ids run together."""
    return {
        "".join(sorted(web.ids_of(ends))): round(float(km), digits)
        for ends, km in zip(web.links, web.length_km)
    }
