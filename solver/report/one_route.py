"""The layers from which a route's own page draws it."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby, pairwise

import pandas as pd

from ..base.i18n import tr
from ..files.route_layers import route_line, runs_one_way
from ..files.styled import Styled, features
from ..problem.plan import Plan
from ..styles.plan import NAME
from ..styles.qml import Entry, Label, Legend, kept_clear, style
from ..styles.symbols import INK, WHITE, arrows, line, marker
from ..timetable.model import Trip
from .document import ROUTE_VARIABLE
from .timetables import main_zones

_THIS_ROUTE = f'"route" = @{ROUTE_VARIABLE}'


def route_layer(plan: Plan, layers: dict[str, Styled]) -> Styled:
    """Each route's line, its variants, and the parts of a circuit that carry arrows."""
    web, routes = plan.problem.web, layers["routes"].table
    parts = [layers[name].table.assign(part=name) for name in ("variants", "routes") if name in layers]
    for number, route in enumerate(plan.routes):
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
        main = main_zones(plan, timed[number - 1]) if timed else {route[0], route[-1]}
        rows += [
            (
                number,
                route.index(zone) + 1 if zone in route else 0,
                web.zone_ids[zone],
                web.names[zone],
                zone in main,
                zone,
            )
            for zone in sorted(route.calls)
        ]
    *columns, zones = zip(*rows)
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
    return Styled(features(web, fields, web.shapes.nodes[list(zones)]), qml, "Point")
