"""Demand between the zones of a web."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.arrays import Floats


@dataclass(frozen=True, eq=False)
class Demand:
    trips: Floats
    """Shape (zones, zones): trips a day from the row's zone to the column's, with a zero diagonal."""
    estimated: bool = False
    """Whether a model made the trips up, which every output then has to say."""
    counted: bool = False
    """Whether the trips were scaled so that today's service carries the riders that the town counted."""
