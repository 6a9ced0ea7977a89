"""Read given routes, such as those that run today, from a plan, a line layer or a GTFS feed."""

from __future__ import annotations

import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..i18n import tr
from ..monitor import SILENT, Monitor
from ..options import Source
from ..web.model import Web
from .atomic import reading_folder
from .geopackage import check_format


@dataclass(frozen=True)
class GivenRoutes:
    routes: tuple[tuple[str, ...], ...]
    """The zone ids of each route, one route for each vehicle."""
    names: tuple[str, ...]
    """The name of each route; empty where it has none."""


def read_routes(source: Source, web: Web, monitor: Monitor = SILENT) -> GivenRoutes:
    """The routes in `source` as zones of the web. A plan's are returned as given, even where a link is gone."""
    path = Path(source)
    if path.is_dir():
        with reading_folder(path) as folder:
            return _plan_routes(folder / "plan.json", web)
    return _plan_routes(path, web)


def _plan_routes(path: Path, web: Web) -> GivenRoutes:
    try:
        # Given bytes, json tells UTF-8 from the UTF-16 that PowerShell writes, and skips a byte-order mark.
        stored = json.loads(path.read_bytes())
    except OSError as error:
        raise InputError(
            tr("{path} could not be read: {reason}.", path=path, reason=error.strerror)
        ) from error
    except (ValueError, RecursionError) as error:
        raise InputError(tr("{path} is not valid JSON: {reason}.", path=path, reason=error)) from error
    stored = stored if isinstance(stored, dict) else {"routes": stored}
    check_format(path, stored.get("format", 1), 1)
    routes = stored.get("routes")
    if not (isinstance(routes, list) and routes and all(isinstance(route, list) for route in routes)):
        raise InputError(
            tr(
                "{path} holds no routes. Give a list of zone ids for each, as in {example}.",
                path=path,
                example='{"routes": [["03", "07", "12"], ["01", "03"]]}',
            )
        )
    zone_ids = tuple(tuple(_zone_id(stop, web) for stop in route) for route in routes)
    web.zones_named(dict.fromkeys(stop for route in zone_ids for stop in route), str(path))
    return GivenRoutes(zone_ids, ("",) * len(zone_ids))


def _zone_id(stop: Any, web: Web) -> str:
    """A JSON number cannot keep leading zeros, so 3 stands for zone 03 where no other zone could be meant."""
    if isinstance(stop, float) and stop.is_integer():
        stop = int(stop)
    text = str(stop)
    if text in web.index or not isinstance(stop, int):
        return text
    padded = [zone_id for zone_id in web.zone_ids if (zone_id.lstrip("0") or "0") == text]
    return padded[0] if len(padded) == 1 else text
