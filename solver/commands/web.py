"""Zones, roads and centroids in; the spider web out."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ..options.declare import Command, Option, Source
from ..options.web import LAYERS, RoadOptions, ZoneOptions


def build_web(
    zones: Source,
    out: Source,
    roads: Source | None = None,
    centroids: Source | None = None,
    closed: Source | None = None,
    *,
    zone_options: ZoneOptions = ZoneOptions(),
    road_options: RoadOptions = RoadOptions(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Make the spider web of a town and write it to the GeoPackage `out`."""
    from ..files.web_file import check_web_path, write_web
    from ..io.atomic import check_writable, replacing
    from ..web.build import web_from_layers

    check_web_path(out, (zones, roads, centroids, closed))
    check_writable(Path(out).parent)
    web = web_from_layers(
        zones, roads, centroids, closed, zone_options, road_options, Stage(monitor, 0.0, 0.9)
    )
    monitor.progress(0.9, tr("Writing the web"))
    with replacing(out) as path:
        write_web(web, path)
        stop_if_cancelled(monitor)
    monitor.progress(1.0)
    return {
        "web": str(out),
        "zones": web.zone_count,
        "links": len(web.links),
        "straight_links": int(web.straight.sum()),
        "length_km": float(web.length_km.sum()),
    }


def _show(result: dict[str, Any]) -> str:
    return tr("{web}: {zones} zones and {links} links, {length_km:.1f} km in all.", **result)


COMMAND = Command(
    "web",
    phrase("Make the spider web from zones, roads and centroids."),
    build_web,
    inputs=(
        *LAYERS,
        Option("out", "file", phrase("Spider web"), phrase("The GeoPackage to write."), required=True),
    ),
    groups={"zone_options": ZoneOptions, "road_options": RoadOptions},
    show=_show,
)
