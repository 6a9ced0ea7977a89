"""One service's figures for the whole town: whom it serves, and what it costs."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..base.arrays import Floats
from ..options.compare import Terms
from ..problem.today import peak_vehicles
from .reach import Reach
from .schedule import Schedule
from .town import Town

_SHARES = ("day_trip", "there_early", "home_by_lunch", "home_by_evening", "access")


@dataclass(frozen=True)
class PlaceFigures:
    """Shares of those who cannot walk there, as means over the working days. None if everyone can."""

    name: str
    people: float
    day_trip: float | None
    there_early: float | None
    home_by_lunch: float | None
    home_by_evening: float | None
    access: float | None


@dataclass(frozen=True)
class ServiceFigures:
    """For a mean working day, unless a name says otherwise. None is unknown."""

    name: str
    sketch: bool
    near_stop: float
    day_trip: float | None
    """Like the next four, a mean over the places, by their weight."""
    there_early: float | None
    home_by_lunch: float | None
    home_by_evening: float | None
    access: float | None
    places: tuple[PlaceFigures, ...]
    vehicles: int
    """The most trips under way at once."""
    vehicle_hours: float
    vehicle_km: float
    cost: float | None
    cost_a_year: float | None
    riders: float | None
    riders_a_year: float | None
    counted: bool
    fares_a_year: float | None
    cost_recovery: float | None
    subsidy_a_year: float | None
    subsidy_a_rider: float | None


def service_figures(schedule: Schedule, reach: Reach, town: Town, terms: Terms) -> ServiceFigures:
    people = town.residents.weight
    places = tuple(_place_figures(place, reach, town) for place in range(len(town.places.names)))
    ridden = np.array([place.access is not None for place in places])
    means = {
        key: _mean(np.array([getattr(place, key) or 0.0 for place in places]), town.places.weight * ridden)
        for key in _SHARES
    }
    cost = terms.settings.cost(schedule.vehicle_hours, schedule.vehicle_km)
    cost_a_year, fare = cost and cost * terms.yardsticks.days_a_year, terms.fare
    riders = None if schedule.riders is None else schedule.riders * terms.yardsticks.days_a_year
    fares = None if riders is None or fare is None else riders * fare
    subsidy = None if fares is None or cost_a_year is None else cost_a_year - fares
    return ServiceFigures(
        name=schedule.name,
        sketch=schedule.sketch,
        near_stop=float(np.average(reach.near_stop.mean(axis=0), weights=people)),
        **means,
        places=places,
        vehicles=peak_vehicles(schedule.trips),
        vehicle_hours=schedule.vehicle_hours,
        vehicle_km=schedule.vehicle_km,
        cost=cost,
        cost_a_year=cost_a_year,
        riders=schedule.riders,
        riders_a_year=riders,
        counted=schedule.counted,
        fares_a_year=fares,
        cost_recovery=fares / cost_a_year if fares is not None and cost_a_year else None,
        subsidy_a_year=subsidy,
        subsidy_a_rider=subsidy / riders if subsidy is not None and riders else None,
    )


def _place_figures(place: int, reach: Reach, town: Town) -> PlaceFigures:
    people = town.residents.weight * ~town.walkable[:, place]
    shares = {key: _mean(getattr(reach, key)[:, :, place].mean(axis=0), people) for key in _SHARES}
    return PlaceFigures(town.places.names[place], float(people.sum()), **shares)


def _mean(values: Floats, weights: Floats) -> float | None:
    return float(np.average(values, weights=weights)) if weights.any() else None
