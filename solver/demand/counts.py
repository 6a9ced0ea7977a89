"""Scale demand so that today's service carries the riders that were counted."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..web.model import Web
from .model import Demand, Fit, FitRow

_POOR = 0.25
"""A fit that puts more than this share of the riders in the wrong place is warned of."""


class Counts(NamedTuple):
    """Boardings on a mean working day. NaN marks a route or a stop that was not counted."""

    total: float
    by_route: Floats | None = None
    by_zone: Floats | None = None
    by_trip: Mapping[str, float] = MappingProxyType({})
    """By trip id, on a day on which it runs. Empty where the table has no trips."""


def scaled(
    demand: Demand, boardings: Floats, counts: Counts, route_names: Sequence[str], web: Web
) -> tuple[Demand, float]:
    """The demand times one factor, and that factor. `boardings` is the model's, by route and zone.

    Riders are in proportion to demand, so the total then agrees exactly. Nothing else is fitted, so the fit
    by route and by stop is a fair test of the model.
    """
    for axis, counted in enumerate((counts.by_route, counts.by_zone)):
        if counted is not None:
            boardings = boardings * np.expand_dims(~np.isnan(counted), 1 - axis)
    if not boardings.sum() > 0:
        raise InputError(
            tr(
                "The model puts no riders on the routes or stops that were counted, so it cannot be scaled. "
                "Check that today's buses call near the places."
            )
        )
    factor = counts.total / float(boardings.sum())
    numbers = [str(number + 1) for number in range(len(route_names))]
    fit = Fit(
        _rows(numbers, route_names, counts.by_route, factor * boardings.sum(axis=1)),
        _rows(web.zone_ids, web.names, counts.by_zone, factor * boardings.sum(axis=0)),
    )
    return replace(demand, trips=demand.trips * factor, counted=True, fit=fit if any(fit) else None), factor


def tell_fit(fit: Fit, monitor: Monitor) -> None:
    sentences = (
        tr(
            "By route, the model puts {share:.0%} of the riders in the wrong place. Furthest off: {rows}.",
            **_gaps(fit.routes),
        ),
        tr(
            "By stop, the model puts {share:.0%} of the riders in the wrong place. Furthest off: {rows}.",
            **_gaps(fit.stops),
        ),
    )
    for rows, sentence in zip(fit, sentences):
        if len(rows) > 1:
            (monitor.warn if misplaced(rows) > _POOR else monitor.info)(sentence)


def misplaced(rows: Sequence[FitRow]) -> float:
    """The share of the modelled riders who would have to move for every row to agree with its count."""
    total = sum(row.counted + row.modelled for row in rows)
    return sum(abs(row.counted - row.modelled) for row in rows) / total if total else 0.0


def _gaps(rows: Sequence[FitRow]) -> dict[str, object]:
    worst = sorted(rows, key=lambda row: -abs(row.counted - row.modelled))[:3]
    named = (
        tr("{name} (counted {counted:.1f} a day, modelled {modelled:.1f})", **row._asdict()) for row in worst
    )
    return {"share": misplaced(rows), "rows": listed(named)}


def _rows(
    ids: Sequence[str], names: Sequence[str], counted: Floats | None, modelled: Floats
) -> tuple[FitRow, ...]:
    if counted is None:
        return ()
    rows = map(FitRow, ids, names, counted.tolist(), modelled.tolist())
    return tuple(row._replace(name=row.name or row.id) for row in rows if row.counted + row.modelled > 0)
