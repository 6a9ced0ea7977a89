"""The map layers that several studies share, and how their tables name links, routes and zones."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import pandas as pd

from ...base.arrays import Bools
from ...base.i18n import tr
from ...files.route_layers import label_room_m, route_ends, route_layers, zone_name
from ...files.styled import Styled, features
from ...problem.plan import Plan
from ...problem.route import Route, share_of_week
from ...web.model import Stops, Web
from ...web.walking import in_metres
from ..changes import route_difference
from ..damage import links_used, zone_labels
from . import styles
from .folder import Layer


@dataclass(frozen=True)
class LinkChange:
    from_id: str
    to_id: str
    name: str
    change: str
    load_before: float
    load_after: float
    load_change: float


def styled_rows(
    web: Web, rows: Any, geometry: Any, qml: str, geometry_type: str = "LineString", **more: Any
) -> Styled:
    """A layer from rows or from columns, with `more` columns. One that is all blank is of numbers."""
    table = pd.DataFrame(rows).assign(**more)
    table = table.astype({name: float for name in table if table[name].isna().all()})
    return Styled(features(web, table, geometry), qml, geometry_type)


def on_the_town(web: Web, layers: Sequence[Layer]) -> list[Layer]:
    """The layers between the zones' names, above, and their outlines, below."""
    fields = {"zone_id": web.zone_ids, "name": web.names}
    room = {}
    if stops := web.residents is not None:
        # Junctions, ends and places are what people find their way by.
        marks = np.bincount(web.links.ravel(), minlength=web.zone_count) != 2
        importance = 1 + marks / 2 + (0 if web.attraction is None else 2 * (web.attraction > 0))
        room = {"label_room_m": label_room_m(in_metres(web, web.shapes.nodes)[0], importance)}
    names = styled_rows(web, fields, web.shapes.nodes, styles.place_style(stops), "Point", **room)
    found = [Layer("places", tr("Stops") if stops else tr("Zone names"), names, visible=True), *layers]
    if web.shapes.zones is not None:
        outlines = styled_rows(web, fields, web.shapes.zones, styles.outline_style(), "MultiPolygon")
        found.append(Layer("zones", tr("Zones"), outlines, visible=True))
    return found


def link_layer(web: Web, qml: str, **columns: Any) -> Styled:
    """Every link of the web, with its ends and name."""
    first, second = map(web.ids_of, web.links.T)
    named = {"from_id": first, "to_id": second, "name": [link_name(web, one) for one in web.links]}
    return styled_rows(web, named, web.shapes.links, qml, **columns)


def link_name(web: Web, zones: Stops) -> str:
    """Of a link, or of a chain of them."""
    return route_ends(web, tuple(zones))


def link_changes(before: Plan, after: Plan) -> tuple[list[LinkChange], list[Any]]:
    """A row and a line for each link of either plan's web. A link that is gone is drawn where it was."""
    webs = old, new = before.problem.web, after.problem.web
    # A link that a web lacks has the index -1, and so takes what is appended.
    used = [np.append(links_used(web, plan.routes), False) for web, plan in zip(webs, (before, after))]
    loads = [np.append(plan.outcome.loads.sum(axis=(0, 2)), 0.0) for plan in (before, after)]
    rows, lines = [], []
    for ends in sorted({tuple(sorted(ends)) for web in webs for ends in web.links.tolist()}):
        was, now = (web.link_between[ends] for web in webs)
        web, link = (new, now) if now >= 0 else (old, was)
        if used[0][was]:
            change = "kept" if used[1][now] else "lost" if now >= 0 else "closed"
        else:
            change = "gained" if used[1][now] else "unused"
        first, second = web.ids_of(web.links[link])
        name, had, has = link_name(web, web.links[link]), loads[0][was], loads[1][now]
        rows.append(LinkChange(first, second, name, change, had, has, has - had))
        lines.append(web.shapes.links[link])
    return rows, lines


def route_changes(old_web: Web, old: Sequence[Route], plan: Plan, heading: str) -> Styled:
    """Old routes, as they ran on `old_web`, and a plan's: which stay, which go and which are new."""
    web = plan.problem.web
    dropped, added = route_difference(old, plan.routes)
    labels = [tr("Route {number}", number=name) for name in route_labels(old)]
    fates = ["dropped" if place in dropped else "kept" for place in range(len(old))]
    tables = [route_layers(old_web, old, labels)["routes"].table.assign(change=fates)]
    if added:
        labels = [tr("New: {route}", route=route_ends(web, route)) for route in added]
        tables.append(route_layers(web, added, labels)["routes"].table.assign(change="new"))
    table = pd.concat(tables, ignore_index=True)
    fields, qml = (
        table[["name", "change", "from_name", "to_name", "zone_ids"]],
        styles.route_change_style(heading),
    )
    return styled_rows(web, fields, table.geometry, qml, estimated=plan.problem.demand.estimated)


def route_labels(routes: Sequence[Route]) -> list[str]:
    """Each route's number, with its name where it has one."""
    return [
        str(number) if route.name in ("", str(number)) else f"{number} ({route.name})"
        for number, route in enumerate(routes, 1)
    ]


def route_text(web: Web, routes: Sequence[Route]) -> str:
    """Routes in one cell of a table. Those with runs have dozens of stops, so only their ends are named."""
    return "; ".join(
        tr(
            "{route} ({runs:.3g} runs a day)",
            route=route_ends(web, route),
            runs=route.runs * share_of_week(route.days),
        )
        if route.runs
        else " - ".join(zone_name(web, zone) for zone in route)
        for route in routes
    )


def zone_text(web: Web, zones: Bools) -> str:
    """The marked zones in one cell of a table."""
    return ", ".join(zone_labels(web, zones))
