"""Read a web that is given as tables: links.csv and perhaps nodes.csv."""

from __future__ import annotations

import csv
import math
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..arrays import Floats, Ints
from ..errors import InputError
from ..i18n import listed, tr
from ..monitor import Monitor
from ..web.diagram import diagram, is_geographic, straight_lines
from ..web.limits import check_zone_count
from ..web.model import Shapes, Web
from .fields import id_order


def read_web_folder(folder: Path, monitor: Monitor) -> Web:
    import shapely

    path = folder / "links.csv"
    rows = list(csv.DictReader(path.open(encoding="utf-8-sig")))
    pairs = [(r["from"], r["to"]) for r in rows]
    km, minutes = (np.array([float(r.get(k) or "nan") for r in rows]) for k in ("length_km", "travel_time"))
    ids = tuple(sorted({z for p in pairs for z in p}, key=id_order))
    xy = None
    if (folder / "nodes.csv").exists():
        nodes = list(csv.DictReader((folder / "nodes.csv").open(encoding="utf-8-sig")))
        ids = tuple(n["id"] for n in nodes)
        xy = np.array([(float(n["lon"]), float(n["lat"])) for n in nodes])
    kept, ends = link_rows(ids, pairs, km, minutes, path)
    km, minutes = km[kept], minutes[kept]
    crs = "EPSG:4326" if xy is not None and is_geographic(xy, ends, km, minutes) else None
    points = shapely.points(diagram(len(ids), ends, km, minutes) if xy is None else xy)
    return Web(
        ids,
        ("",) * len(ids),
        np.full(len(ids), np.nan),
        ends,
        km,
        minutes,
        np.zeros(len(ends), bool),
        Shapes(crs, points, straight_lines(points, ends)),
    )


def link_rows(
    zone_ids: Sequence[str], pairs: Sequence[tuple[str, str]], length_km: Floats, time_min: Floats, path: Path
) -> tuple[Ints, Ints]:
    """Check a table of links. Gives the row at which each link first stands, and its two zones."""
    check_zone_count(len(zone_ids))
    if repeated := [
        zone_id or '""' for zone_id, count in Counter(zone_ids).items() if count > 1 or not zone_id
    ]:
        raise InputError(
            tr("{path}: each node needs an id of its own, but see {ids}.", path=path, ids=listed(repeated))
        )
    index = {zone_id: zone for zone, zone_id in enumerate(zone_ids)}
    if unknown := dict.fromkeys(zone_id for pair in pairs for zone_id in pair if zone_id not in index):
        raise InputError(
            tr("{path} links zones that are not among the nodes: {ids}.", path=path, ids=listed(unknown))
        )
    sizes = np.column_stack([length_km, time_min])
    first_rows: dict[frozenset[str], int] = {}
    for row, pair in enumerate(pairs):
        first = first_rows.setdefault(frozenset(pair), row)
        _check_link(pair, sizes[row], sizes[first], path)
    if not first_rows:
        raise InputError(tr("{path} has no links.", path=path))
    rows = np.array(list(first_rows.values()))
    return rows, np.array([[index[zone_id] for zone_id in pairs[row]] for row in rows], np.int32)


def _check_link(pair: tuple[str, str], sizes: Floats, first_sizes: Floats, path: Path) -> None:
    names = {"path": path, "link": ":".join(pair)}
    known = [size for size in sizes if not math.isnan(size)]
    if pair[0] == pair[1]:
        raise InputError(tr("{path}: link {link} leads from a zone to itself. Remove it.", **names))
    if not known or not all(0 <= size < math.inf for size in known):
        raise InputError(tr("{path}: link {link} needs a length or a travel time of 0 or more.", **names))
    if sizes.tobytes() != first_sizes.tobytes() and not np.allclose(sizes, first_sizes, equal_nan=True):
        raise InputError(
            tr(
                "{path} gives link {link} twice, with different lengths or times. Links are the same in "
                "both directions: keep one row, with the mean if the directions differ.",
                **names,
            )
        )
