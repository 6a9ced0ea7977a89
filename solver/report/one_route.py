"""The layers from which a route's own page draws it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, pairwise

import numpy as np
import pandas as pd
import shapely

from ..base.i18n import tr
from ..files.route_layers import route_ends, route_line, runs_one_way
from ..files.styled import Styled, features
from ..problem.plan import Plan
from ..problem.route import Route
from ..styles.plan import NAME
from ..styles.qml import Entry, Label, Legend, kept_clear, style
from ..styles.symbols import INK, WHITE, arrows, line, marker
from ..timetable.model import Pattern, Trip, degrees_of
from ..web.locating import WGS84, reproject
from ..web.model import Web
from .document import ROUTE_VARIABLE
from .timetables import main_stops

_THIS_ROUTE = f'"route" = @{ROUTE_VARIABLE}'


def own_patterns(web: Web, route: Route) -> list[Pattern]:
    """Of a route that keeps today's trips on a web of other stops, the longest first. Otherwise none."""
    if not route.kept or web.poles or not web.shapes.crs:
        return []
    trips = [trip for trip, _ in route.kept.working] or route.kept.trips
    return sorted(dict.fromkeys(trip.pattern for trip in trips), key=lambda pattern: -len(pattern.stops))


def ends_text(web: Web, route: Route) -> str:
    if not (patterns := own_patterns(web, route)):
        return route_ends(web, route)
    return " – ".join(dict.fromkeys(patterns[0].stops[end].name for end in (0, -1)))


def route_layer(plan: Plan, layers: dict[str, Styled]) -> Styled:
    """Each route's line, its variants, and the parts of a circuit that carry arrows."""
    web, routes = plan.problem.web, layers["routes"].table
    parts = [layers[name].table.assign(part=name) for name in ("variants", "routes") if name in layers]
    for number, route in enumerate(plan.routes):
        if route.kept and (patterns := own_patterns(web, route)):
            shapes = route.kept.timetable.shapes
            lines = [
                shapes.get(one.shape_id) or shapely.linestrings(degrees_of(one.stops)) for one in patterns
            ]
            parts = [part[part["route"] != number + 1] for part in parts]
            own = features(web, {}, reproject(np.array(lines), WGS84, web.shapes.crs))
            parts.append(own.assign(route=number + 1, colour=routes["colour"][number], part="routes"))
            continue
        driven = set(pairwise(route)) if runs_one_way(route) else set()
        arrowed = driven - {step[::-1] for step in driven}
        for one_way, steps in groupby(pairwise(route), arrowed.__contains__):
            if one_way:
                first, onward = zip(*steps)
                fields = {"route": [number + 1], "colour": [routes["colour"][number]], "part": ["arrows"]}
                parts.append(features(web, fields, [route_line(web, (first[0], *onward))]))
    symbols = {
        "variants": (tr("Some trips only"), line(INK, 0.7, dash_mm=(1.4, 1.3), colour_by='"colour"')),
        "routes": (tr("This route"), line(WHITE, 2.0) + line(INK, 1.3, colour_by='"colour"')),
        "arrows": (tr("Direction"), arrows(INK, 4.4, colour_by='"colour"')),
    }
    entries = [Entry(*kind, f"{_THIS_ROUTE} AND \"part\" = '{part}'") for part, kind in symbols.items()]
    table = pd.concat([part[["route", "colour", "part", "geometry"]] for part in parts], ignore_index=True)
    return Styled(table, style(Legend(entries), kept_clear(_THIS_ROUTE)), "LineString")


def stop_layer(plan: Plan, timed: Sequence[Sequence[Trip]]) -> Styled:
    """The main stops are those of the timetable. Without one they are the ends, and all are numbered."""
    web, rows, timetabled = plan.problem.web, [], bool(timed)
    for number, route in enumerate(plan.routes, 1):
        shown = main_stops(plan, timed[number - 1]) if timed else []
        if timed and (patterns := own_patterns(web, route)):
            names = {stop.name for stop in shown}
            stops = {one.stops[call].name: one.stops[call] for one in patterns for call in one.open_calls}
            points = reproject(shapely.points(degrees_of(stops.values())), WGS84, web.shapes.crs)
            rows += [(number, 0, name, name, name in names, point) for name, point in zip(stops, points)]
            continue
        main = set(plan.problem.ways.zones_of(shown).tolist()) if timed else {route[0], route[-1]}
        rows += [
            (
                number,
                route.index(zone) + 1 if zone in route else 0,
                web.zone_ids[zone],
                web.names[zone],
                zone in main,
                web.shapes.nodes[zone],
            )
            for zone in sorted(route.calls)
        ]
    *columns, nodes = zip(*rows)
    fields = dict(zip(("route", "stop", "zone_id", "name", "main"), columns))
    size_mm = 1.4 if timetabled else 2.4
    entries = [
        Entry(
            tr("Stop in the timetable") if timetabled else tr("Terminal"),
            marker(WHITE, 2.8, outline=INK, outline_mm=0.6),
            f'{_THIS_ROUTE} AND "main"',
        ),
        Entry(tr("Stop"), marker(WHITE, size_mm, outline=INK), f'{_THIS_ROUTE} AND NOT "main"'),
    ]
    text = NAME if timetabled else f""""stop" || '. ' || {NAME}"""
    labels = [
        Label(text, bold=True, where=entries[0].where, priority=10, distance_mm=2.2),
        Label(text, size_pt=6 if timetabled else 8, where=entries[1].where, priority=2, distance_mm=size_mm),
    ]
    qml = style(Legend(entries), *labels, kept_clear(_THIS_ROUTE))
    return Styled(features(web, fields, list(nodes)), qml, "Point")
