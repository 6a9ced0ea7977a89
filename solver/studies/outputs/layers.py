"""The map layers that several studies share."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import geopandas as gpd
import numpy as np
import pandas as pd

from ...base.i18n import tr
from ...files.plan_layers import Styled, route_layers, zone_name
from ...problem.plan import Plan
from ...web.model import Stops, Web
from ..changes import route_difference
from ..damage import links_used, zone_labels
from . import styles
from .folder import Layer, Row


def styled_rows(web: Web, rows: Any, geometry: Any, qml: str, geometry_type: str = "LineString") -> Styled:
    """A layer from rows or from columns. A column of numbers stays one where some or all are missing."""
    table = pd.DataFrame(rows)
    table = table.astype({name: float for name in table if table[name].isna().all()})
    return Styled(gpd.GeoDataFrame(table, geometry=list(geometry), crs=web.shapes.crs), qml, geometry_type)


def on_the_town(web: Web, layers: Sequence[Layer]) -> list[Layer]:
    """The layers between the zones' names, above, and their outlines, below."""
    fields = {"zone_id": web.zone_ids, "name": web.names}
    names = styled_rows(web, fields, web.shapes.nodes, styles.place_style(), "Point")
    found = [Layer("places", tr("Zone names"), names, visible=True), *layers]
    if web.shapes.zones is not None:
        outlines = styled_rows(web, fields, web.shapes.zones, styles.outline_style(), "MultiPolygon")
        found.append(Layer("zones", tr("Zones"), outlines, visible=True))
    return found


def link_row(web: Web, link: int) -> Row:
    first, second = web.links[link]
    return {
        "from_id": web.zone_ids[first],
        "to_id": web.zone_ids[second],
        "name": f"{zone_name(web, first)} – {zone_name(web, second)}",
    }


def link_changes(before: Plan, after: Plan) -> tuple[list[Row], list[Any]]:
    """A row and a line for each link of either plan's web. A link that is gone is drawn where it was."""
    webs = old, new = before.problem.web, after.problem.web
    used = [np.append(links_used(web, plan.routes), False) for web, plan in zip(webs, (before, after))]
    loads = [np.append(plan.outcome.loads.sum(axis=(0, 2)), 0.0) for plan in (before, after)]
    rows, lines = [], []
    for ends in sorted({tuple(sorted(ends)) for web in webs for ends in web.links.tolist()}):
        was, now = (web.link_between[ends] for web in webs)
        web, link = (new, now) if now >= 0 else (old, was)
        lost = "lost" if now >= 0 else "closed"
        change = (
            ("kept" if used[1][now] else lost) if used[0][was] else ("gained" if used[1][now] else "unused")
        )
        load = {"load_before": loads[0][was], "load_after": loads[1][now]}
        rows.append(
            {**link_row(web, link), "change": change, **load, "load_change": loads[1][now] - loads[0][was]}
        )
        lines.append(web.shapes.links[link])
    return rows, lines


def route_changes(
    old_web: Web, old: Sequence[Stops], names: Sequence[str], plan: Plan, heading: str
) -> Styled:
    """Old routes, as they ran on `old_web`, and a plan's: which stay, which go and which are new."""
    web = plan.problem.web
    dropped, added = route_difference(old, plan.routes)
    labels = [tr("Route {number}", number=name) for name in names]
    before = route_layers(old_web, old, labels)["routes"].table
    before["change"] = ["dropped" if place in dropped else "kept" for place in range(len(old))]
    tables = [before]
    if added:
        labels = [
            tr("New: {first} – {last}", first=zone_name(web, one[0]), last=zone_name(web, one[-1]))
            for one in added
        ]
        tables.append(route_layers(web, added, labels)["routes"].table.assign(change="new"))
    table = pd.concat(tables, ignore_index=True)
    fields = table[["name", "change", "from_name", "to_name", "zone_ids"]].assign(
        estimated=plan.problem.demand.estimated
    )
    return styled_rows(web, fields, table.geometry, styles.route_change_style(heading))


def route_labels(count: int, names: Sequence[str]) -> list[str]:
    """Each route's number, with its name where it has one."""
    numbers = [str(place + 1) for place in range(count)]
    return [
        number if name in ("", number) else f"{number} ({name})"
        for number, name in zip(numbers, names or numbers)
    ]


def route_text(web: Web, routes: Sequence[Stops]) -> str:
    """Routes in one cell of a table."""
    return "; ".join(" - ".join(zone_name(web, zone) for zone in route) for route in routes)


def zone_text(web: Web, zones: Any) -> str:
    """The marked zones in one cell of a table."""
    return ", ".join(zone_labels(web, zones))
