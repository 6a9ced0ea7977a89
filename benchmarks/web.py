"""Time and memory of building a web, against the number of road lines and of small areas."""

from __future__ import annotations

import math
import sys
import tempfile
from pathlib import Path

import geopandas as gpd
import numpy as np
import shapely

from .harness import SHARED, busweb
from .tables import record

CRS, BLOCK_M, VERTICES = "EPSG:6678", 150.0, 8
SIZES = ((10_000, 100), (50_000, 200), (125_000, 500), (250_000, 1_000), (500_000, 2_000))


def write_roads(count: int, path: Path) -> float:
    """A winding street grid, a tenth of whose lines miss their junction. Gives its width."""
    rng = np.random.default_rng(0)
    side = math.ceil(math.sqrt(count / 2)) + 1
    corners = BLOCK_M * (
        np.stack(np.meshgrid(range(side), range(side)), -1) + rng.uniform(-0.2, 0.2, (side, side, 2))
    )
    starts = np.vstack([corners[:-1].reshape(-1, 2), corners[:, :-1].reshape(-1, 2)])
    ends = np.vstack([corners[1:].reshape(-1, 2), corners[:, 1:].reshape(-1, 2)])
    chosen = rng.permutation(len(starts))[:count]
    xy = np.linspace(starts[chosen], ends[chosen], VERTICES, axis=1)
    xy[:, 1:-1] += rng.normal(0, 2, (count, VERTICES - 2, 2))
    xy[::10, 0] += rng.uniform(-3, 3, xy[::10, 0].shape)
    fields = {
        "highway": rng.choice(["residential", "tertiary", "footway"], count, p=[0.8, 0.15, 0.05]),
        "bridge": rng.choice(["", "yes"], count, p=[0.99, 0.01]),
    }
    gpd.GeoDataFrame(fields, geometry=shapely.linestrings(xy), crs=CRS).to_crs(4326).to_file(path)
    return BLOCK_M * (side - 1)


def write_areas(count: int, width_m: float, path: Path) -> None:
    """Voronoi cells with a vertex every 25 m, and very uneven populations."""
    rng, town = np.random.default_rng(0), shapely.box(0, 0, width_m, width_m)
    cells = shapely.voronoi_polygons(shapely.multipoints(rng.uniform(0, width_m, (count, 2))), extend_to=town)
    shapes = shapely.segmentize(shapely.intersection(shapely.get_parts(cells), town), 25)
    fields = {
        "KEY_CODE": [f"{area:06}" for area in range(count)],
        "JINKO": rng.lognormal(5, 1, count).round(),
    }
    gpd.GeoDataFrame(fields, geometry=shapes, crs=CRS).to_file(path)


def scale(folder: Path) -> None:
    rows = []
    for lines, areas in SIZES:
        roads, zones = folder / f"roads-{lines}.gpkg", folder / f"areas-{areas}.gpkg"
        write_areas(areas, write_roads(lines, roads), zones)
        for zone_count in (areas // 8, areas):
            merging = ("--merge-to", zone_count) if zone_count < areas else ()
            run = busweb("web", "--zones", zones, "--roads", roads, *merging, "--out", folder / "web.gpkg")
            rows.append(
                {
                    "road lines": lines,
                    "small areas": areas,
                    "zones": zone_count,
                    "seconds": run.seconds,
                    "peak MB": run.peak_mb,
                    "seconds per 10,000 lines": 1e4 * run.seconds / lines,
                }
            )
    method = (
        "`busweb web` from start-up to the written file, on a synthetic street grid in degrees "
        f"with {VERTICES} vertices a line. A tenth of the lines miss or overshoot their junction."
    )
    record("web-scale", "Building a web: time and memory against size", method, rows)


def towns(folder: Path) -> None:
    wight, town = SHARED / "data/wight", SHARED / "data/rikuzentakata"
    areas = ("--zones", town / "small_areas_2015.geojson")
    cases: dict[str, list[object]] = {
        "Isle of Wight, roads and centroids": [
            word
            for name in ("zones", "roads", "centroids")
            for word in (f"--{name}", wight / f"{name}.geojson")
        ],
        "Rikuzentakata, merged to 25": [*areas, "--merge-to", 25],
        "Rikuzentakata's centre, 2026 roads": [
            *areas,
            "--roads",
            town / "roads_2026.geojson",
            "--off-road",
            "drop",
        ],
    }
    rows = []
    for name, arguments in cases.items():
        run = busweb("web", *arguments, "--out", folder / "web.gpkg")
        sizes = {layer: len(gpd.read_file(folder / "web.gpkg", layer=layer)) for layer in ("zones", "links")}
        rows.append({"town": name, **sizes, "seconds": run.seconds, "peak MB": run.peak_mb})
    record("web-towns", "Building a web: real towns", "`busweb web` from start-up to the written file.", rows)


PARTS = {"scale": scale, "towns": towns}

if __name__ == "__main__":
    for part in sys.argv[1:] or PARTS:
        with tempfile.TemporaryDirectory() as scratch:
            PARTS[part](Path(scratch))
