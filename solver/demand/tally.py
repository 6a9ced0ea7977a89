"""Sum an OD table's trips to the web's zones, and account for every one of them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats, Ints


@dataclass(frozen=True)
class Tally:
    """Where a table's trips went. The three add up to its total."""

    matched: float
    inside: float = 0.0
    unknown: float = 0.0


def sum_to_zones(origins: Ints, destinations: Ints, trips: Floats, zone_count: int) -> tuple[Floats, Tally]:
    """The zone-by-zone matrix of trips between zone indices, of which -1 stands for an unknown zone."""
    known = (origins >= 0) & (destinations >= 0)
    matrix = np.zeros((zone_count, zone_count))
    np.add.at(matrix, (origins[known], destinations[known]), trips[known])
    inside = float(matrix.trace())
    np.fill_diagonal(matrix, 0)
    return matrix, Tally(float(matrix.sum()), inside, float(trips[~known].sum()))


def figure(trips: float) -> str:
    """A number of trips as a message gives it."""
    return f"{trips:,.2f}".rstrip("0").rstrip(".")
