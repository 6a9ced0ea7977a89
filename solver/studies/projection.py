"""Scale demand to another population."""

from __future__ import annotations

import numpy as np

from ..base.arrays import Floats

_ROUNDS = 30


def grown(trips: Floats, growth: Floats) -> Floats:
    """Furness's method: the trips that start or end in each zone grow by that zone's factor.

    Where the table's pattern cannot meet every factor, as when all trips go to one centre, the result is
    halfway between meeting those of the origins and those of the destinations.
    """
    leaving, arriving = growth * trips.sum(axis=1), growth * trips.sum(axis=0)
    by_origin = by_destination = trips
    for _ in range(_ROUNDS):
        by_origin = _fitted(_fitted(by_origin.T, arriving).T, leaving)
        by_destination = _fitted(_fitted(by_destination, leaving).T, arriving).T
    return (by_origin + by_destination) / 2


def _fitted(trips: Floats, row_totals: Floats) -> Floats:
    totals = trips.sum(axis=1)
    return trips * np.divide(row_totals, totals, out=np.zeros(len(totals)), where=totals > 0)[:, None]
