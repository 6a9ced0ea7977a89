"""Write a sample of the candidates as a line layer."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..base.i18n import tr
from ..io.atomic import replacing
from ..options.declare import Source
from ..problem.problem import Problem
from ..styles.legends import single
from ..styles.qml import style
from ..styles.symbols import line
from ..web.model import Stops
from .styled import Styled, features, write_styled

FORMAT = 1


def write_drawn_routes(problem: Problem, routes: Sequence[Stops], out: Source) -> None:
    web = problem.web
    fields = {
        "route": np.arange(1, len(routes) + 1),
        "zone_ids": np.array([",".join(web.ids_of(route)) for route in routes], object),
        "stops": np.array([len(route) for route in routes], int),
        "length_km": np.array([problem.route_km(route) for route in routes]),
        "time_min": np.array([problem.route_min(route) for route in routes]),
    }
    table = features(web, fields, map(web.line_of, routes))
    qml = style(single(tr("Drawn routes"), line("#0072b2", 0.6)))
    with replacing(out) as path:
        write_styled(path, {"candidates": Styled(table, qml, "LineString")}, {"format": FORMAT})
