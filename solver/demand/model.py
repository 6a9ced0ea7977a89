"""Demand between the zones of a web."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

from ..base.arrays import Floats


class FitRow(NamedTuple):
    """A route's or a stop's boardings on a mean working day."""

    id: str
    name: str
    counted: float
    modelled: float


class Fit(NamedTuple):
    """How today's service, with the demand scaled, compares with the counts."""

    routes: tuple[FitRow, ...]
    stops: tuple[FitRow, ...]


@dataclass(frozen=True, eq=False)
class Demand:
    trips: Floats
    """Shape (zones, zones): trips a day from the row's zone to the column's, with a zero diagonal."""
    estimated: bool = False
    """Whether a model made the trips up, which every output then has to say."""
    counted: bool = False
    """Whether the trips were scaled so that today's service carries the riders that the town counted."""
    fit: Fit | None = None
