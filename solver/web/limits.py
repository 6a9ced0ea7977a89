"""The largest inputs that the web builder takes."""

from __future__ import annotations

from ..base.errors import InputError
from ..base.i18n import tr

MAX_AREAS = 30_000
MAX_ZONES = 5_000
MAX_ROAD_LINES = 3_000_000
MAX_ROAD_VERTICES = 20_000_000


def check_zone_count(count: int) -> None:
    if count > MAX_ZONES:
        raise InputError(
            tr(
                "The web would have {count:,} zones, and the limit is {most:,}. Merge them to fewer.",
                count=count,
                most=MAX_ZONES,
            )
        )


def check_road_vertices(count: int) -> None:
    if count > MAX_ROAD_VERTICES:
        raise InputError(
            tr(
                "The roads have {count:,} vertices, and the limit is {most:,}. Clip the layer to the town.",
                count=count,
                most=MAX_ROAD_VERTICES,
            )
        )
