"""Villages where the land is low, and the small areas that spread from them up to the ridges."""

from __future__ import annotations

from itertools import product

import numpy as np
import pandas as pd
import shapely
from scipy.sparse.csgraph import dijkstra

from busweb.solver.base.arrays import Floats, Ints

from .grid import CELL_M, POINTS, SHAPE, X, Y, cells_in, km, noise, sample, smooth, steps
from .land import Land

AREA_COUNT = 100
CENTRE = km("8.7,6.1")[0]
_FIRST = (
    "Matsu松 Take竹 Ume梅 Sugi杉 Kuri栗 Fuji藤 Tsuru鶴 Kame亀 Taka高 Naka中 "
    "Iwa岩 Shira白 Ao青 Hagi萩 Kiri桐 Yana柳"
)
_LAST = {
    "shore": "hama浜 ura浦 saki崎 iso磯",
    "town": "machi町 koji小路 juku宿",
    "valley": "sawa沢 no野 hara原 mori森 oka岡",
}


def place_villages(land: Land, rng: np.random.Generator) -> Ints:
    """The cell of each area's settlement: close together in the town, far apart up the valleys."""
    coves = (land.to_sea < 350) & (land.height < 30)
    fit = ((land.to_lowland < 260) | coves) & (land.to_sea > 140) & (land.to_river > 160)
    cells = np.flatnonzero(fit & cells_in(land.town.buffer(-130)))
    cells = rng.choice(cells, len(cells) // 3, replace=False)
    spacing = np.clip(np.hypot(*(POINTS[cells] - CENTRE).T) / 3000, 0.72, 1) * rng.uniform(
        0.8, 1.2, len(cells)
    )
    gap, chosen = np.hypot(*(POINTS[cells] - CENTRE).T) + 1e5, []
    for _ in range(AREA_COUNT):
        chosen.append(cells[np.argmax(gap / spacing)])
        gap = np.minimum(gap, np.hypot(*(POINTS[cells] - POINTS[chosen[-1]]).T))
    return np.array(sorted(chosen, key=lambda cell: (POINTS[cell, 0] // 3000, POINTS[cell, 1])))


def outline_areas(land: Land, villages: Ints, rng: np.random.Generator) -> list[shapely.Geometry]:
    """Each place goes to the village that reaches it most easily, so borders follow ridges and the river."""
    rough = np.exp(0.75 * np.clip(0.3 + land.to_lowland / 500, 0, 1) * noise(rng, 200, 3))
    cost = rough + 60 * (land.to_river == 0) + 8 * (land.to_sea == 0)
    graph = steps(np.ones(SHAPE, bool), cost, land.height, 25)
    owner = dijkstra(graph, indices=villages, min_only=True, return_predecessors=True)[2].reshape(SHAPE)
    borders = [smooth(line) for line in shapely.get_parts(shapely.line_merge(_cell_borders(owner)))]
    lines = shapely.union_all([*borders, land.town.boundary], grid_size=1)
    faces = [
        one
        for one in shapely.get_parts(shapely.polygonize([lines]))
        if land.town.contains(one.point_on_surface())
    ]
    areas = [
        next(face for face in faces if face.intersects(shapely.Point(POINTS[cell]))) for cell in villages
    ]
    for scrap in sorted((face for face in faces if face not in areas), key=shapely.area, reverse=True):
        host = int(np.argmax(shapely.length(shapely.intersection(areas, scrap.boundary))))
        areas[host] = areas[host].union(scrap)
    return areas


def _cell_borders(owner: Ints) -> shapely.MultiLineString:
    pieces = []
    for differs, start in (
        (np.diff(owner, axis=1, append=owner[:, -1:]) != 0, (0.5, -0.5)),
        (np.diff(owner, axis=0, append=owner[-1:]) != 0, (-0.5, 0.5)),
    ):
        centres = np.column_stack([X[differs], Y[differs]])
        pieces.append(np.stack([centres + CELL_M * np.array(start), centres + CELL_M / 2], axis=1))
    return shapely.multilinestrings(shapely.linestrings(np.concatenate(pieces)))


def describe_areas(land: Land, villages: Ints, rng: np.random.Generator) -> pd.DataFrame:
    """Ids, invented names and populations."""
    points = POINTS[villages]
    from_centre, to_sea = np.hypot(*(points - CENTRE).T), sample(land.to_sea, points)
    kinds = np.where(from_centre < 1700, "town", np.where(to_sea < 600, "shore", "valley"))
    unused = {kind: list(rng.permutation(_names(last))) for kind, last in _LAST.items()}
    names = np.array([unused[kind].pop() for kind in kinds])
    size: Floats = 150 + 120 * np.exp(-((from_centre / 2000) ** 2)) + 30 * np.exp(-to_sea / 1200)
    return pd.DataFrame(
        {
            "area_id": [f"{10 * number:04d}" for number in range(1, len(points) + 1)],
            "name": names[:, 0],
            "name_ja": names[:, 1],
            "population": np.rint(size * rng.lognormal(0, 0.3, len(points))).astype(int),
        }
    )


def _names(last: str) -> list[tuple[str, str]]:
    """Each first part with each last part, in romaji and in kanji."""
    joined = [first + second for first, second in product(_FIRST.split(), last.split())]
    return [
        ("".join(filter(str.isascii, name)), "".join(c for c in name if not c.isascii())) for name in joined
    ]
