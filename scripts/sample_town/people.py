"""Where the town's people travel, and how many of them there will be."""

from __future__ import annotations

import numpy as np
import pandas as pd
import shapely

from busweb.solver.base.arrays import Bools, Floats

from .areas import CENTRE

TRIPS_PER_PERSON = 0.07


def od_table(areas: pd.DataFrame, points: Floats, west_bank: Bools, rng: np.random.Generator) -> pd.DataFrame:
    """Whole trips a day between small areas, out and home again, as a survey would count them."""
    apart_km = np.hypot(*(points[:, None] - points).T) / 1000 + 1.5 * (west_bank[:, None] != west_bank)
    # The shortest trips are walked.
    pull = areas.attraction.to_numpy() * np.exp(-apart_km / 7) * (1.05 - np.exp(-apart_km / 1.5))
    expected = TRIPS_PER_PERSON / 2 * areas.population.to_numpy()[:, None] * pull / pull.sum(1, keepdims=True)
    outward = rng.poisson(expected)
    trips = outward + rng.binomial(outward, 0.93).T
    origins, destinations = np.nonzero(trips)
    ids = areas.area_id.to_numpy()
    return pd.DataFrame(
        {"from": ids[origins], "to": ids[destinations], "trips": trips[origins, destinations]}
    )


def projection(
    areas: pd.DataFrame, points: Floats, flood: shapely.Geometry, rng: np.random.Generator
) -> pd.DataFrame:
    """Decline that is steepest far from the centre, and a year in which the flooded have moved uphill."""
    people = areas.population.to_numpy()
    from_centre_km = np.hypot(*(points - CENTRE).T) / 1000
    decade = 0.94 - 0.022 * from_centre_km + rng.normal(0, 0.025, len(people))
    flooded = shapely.contains_xy(flood, *points.T)
    moved = 0.75 * people * flooded
    refuge = ~flooded * np.exp(-from_centre_km / 3) * rng.lognormal(0, 0.9, len(people))
    years = {
        "2025": people,
        "2035": people * decade,
        "2045": people * decade**2,
        "after_flood": people - moved + 0.85 * moved.sum() * refuge / refuge.sum(),
    }
    return areas[["area_id", "name"]].assign(
        **{key: np.rint(value).astype(int) for key, value in years.items()}
    )
