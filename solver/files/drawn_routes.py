"""Write a sample of the candidates, or the alternatives to a route, as a line layer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ..base.i18n import tr
from ..io.atomic import replacing
from ..options.declare import Source
from ..problem.problem import Problem
from ..search.alternatives import Alternative
from ..styles.colours import route_colours
from ..styles.legends import single
from ..styles.qml import Entry, Legend, style
from ..styles.symbols import line
from ..web.model import Stops
from .styled import Styled, features, write_styled

FORMAT = 1


def write_drawn_routes(problem: Problem, routes: Sequence[Stops], out: Source) -> None:
    _write(problem, routes, {}, single(tr("Drawn routes"), line("#0072b2", 0.6)), out)


def write_alternatives(problem: Problem, found: Sequence[Alternative], out: Source) -> None:
    """They share most of their way, so each is drawn narrower than the one before, and on top of it."""
    entries = [
        Entry(
            tr(
                "{rank}: {runs:g} runs, {change:+.1f} riders a day",
                rank=n + 1,
                runs=one.route.runs,
                change=one.gain,
            ),
            line(colour, 0.5 + 2.5 * (1 - (n + 1) / len(found))),
            f'"route" = {n + 1}',
        )
        for n, (one, colour) in enumerate(zip(found, route_colours(len(found))))
    ]
    figures = {
        "runs": np.array([one.route.runs for one in found], int),
        **{key: np.array([getattr(one, key) for one in found], float) for key in ("gain", "coverage")},
    }
    _write(
        problem,
        [one.route for one in found],
        figures,
        Legend(entries, tr("Alternatives, the best first")),
        out,
    )


def _write(
    problem: Problem, routes: Sequence[Stops], figures: dict[str, Any], legend: Legend, out: Source
) -> None:
    web = problem.web
    fields = {
        "route": np.arange(1, len(routes) + 1),
        "zone_ids": np.array([",".join(web.ids_of(route)) for route in routes], object),
        "stops": np.array([len(route) for route in routes], int),
        "length_km": np.array([problem.route_km(route) for route in routes]),
        "time_min": np.array([problem.route_min(route) for route in routes]),
        **figures,
    }
    table = features(web, fields, map(web.line_of, routes))
    with replacing(out) as path:
        write_styled(path, {"candidates": Styled(table, style(legend), "LineString")}, {"format": FORMAT})
