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


def homes(areas: pd.DataFrame, points: Floats, roads: pd.DataFrame, rng: np.random.Generator) -> Floats:
    """A point for each person: beside the lanes of their area, and mostly near its village."""
    lanes = roads.geometry[roads.highway.notna() & ~roads.highway.isin(("track", "footway"))].to_numpy()
    beside = shapely.get_coordinates(shapely.segmentize(lanes, 20))
    found = []
    for area, village, people in zip(areas.geometry, points, areas.population):
        own = beside[shapely.contains_xy(area, *beside.T)]
        pull = np.exp(-np.hypot(*(own - village).T) / 220)
        found.append(rng.choice(own, people, p=pull / pull.sum()) + rng.normal(0, 20, (people, 2)))
    return np.vstack(found)


def mesh_table(lon_lat: Floats) -> pd.DataFrame:
    """The people in each cell of 250 m, by its code, as the census gives them."""
    x, y = np.floor((lon_lat - (100, 0)) * (320, 480)).astype(int).T
    code = y // 320 * 100 + x // 320
    for digit in (y // 40 % 8, x // 40 % 8, y // 4 % 10, x // 4 % 10):
        code = 10 * code + digit
    for half in (2, 1):
        code = 10 * code + 1 + 2 * (y // half % 2) + x // half % 2
    return pd.DataFrame(zip(*np.unique(code, return_counts=True)), columns=["KEY_CODE", "population"])
