"""One service's figures for the whole town: whom it serves, and what it costs."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.spatial.distance import cdist

from ..base.arrays import Floats
from ..journeys.harm import Harm, Judged
from ..operation.duties import Operation
from ..options.compare import Terms
from ..timetable.model import in_space
from ..timetable.wording import dates_text
from .reach import Reach

_SHARES = ("day_trip", "there_early", "home_by_lunch", "home_by_evening", "access")


class Service(NamedTuple):
    name: str
    operation: Operation
    riders: float | None = None
    """On a mean working day, where they are counted or modelled."""
    counted: bool = False
    """Whether the riders are counts, or a model's that was scaled to counts."""
    sketch: bool = False
    """Whether some of its times and km are those of straight lines that follow no road."""


def working_days_a_year(operation: Operation, terms: Terms) -> float:
    """How many mean working days carry a year's riders, if buses are as full on other days."""
    return terms.yardsticks.days_a_year or operation.a_year.service_min / (operation.a_day.service_min or 1)


@dataclass(frozen=True)
class PlaceFigures:
    """Shares of those who cannot walk there, as means over the working days. None if everyone can."""

    name: str
    people: float
    buses: float
    """That call at its door."""
    ease: float | None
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
    ease: float
    day_trip: float | None
    """Like the next four, a mean over the places, by their weight."""
    there_early: float | None
    home_by_lunch: float | None
    home_by_evening: float | None
    access: float | None
    places: tuple[PlaceFigures, ...]
    vehicles: int
    """Like the drivers, on the kind of day that takes most."""
    drivers: int
    duty_hours: float
    vehicle_hours: float
    """In service, like the km. The costs count the empty running too."""
    vehicle_km: float
    empty_hours: float
    empty_km: float
    unjudged_trips: int
    """On demand, or without times."""
    cost: float | None
    cost_a_year: float | None
    riders: float | None
    riders_a_year: float | None
    counted: bool
    fares_a_year: float | None
    cost_recovery: float | None
    subsidy_a_year: float | None
    subsidy_a_rider: float | None


@dataclass(frozen=True)
class DayFigures:
    """One kind of day. Tuples have an item for each service."""

    name: str
    days_a_year: float
    trips: tuple[int, ...]
    ease: tuple[float, ...]
    worse_off: float
    cut_off: float


def day_figures(harm: Harm, services: int) -> tuple[DayFigures, ...]:
    calendar, people = harm.before.timetable.calendar, harm.before.router.town.homes.weight
    both = (harm.before, harm.after)
    return tuple(
        DayFigures(
            dates_text(calendar, days, len(days) == len(kinds[0].dates) and kinds[0] in calendar.week),
            round(365 * len(days) / ((calendar.last - calendar.first).days + 1), 1),
            tuple(len(one.timetable.on(kind)) for one, kind in zip(both[:services], kinds)),
            tuple(one.ease(kind) for one, kind in zip(both[:services], kinds)),
            float(people[harm.days[kinds].worse_off].sum()),
            float(people[harm.days[kinds].cut_off].sum()),
        )
        for kinds, days in harm.dates.items()
    )


def service_figures(service: Service, judged: Judged, reach: Reach, terms: Terms) -> ServiceFigures:
    town, operation = judged.router.town, service.operation
    people, day, year = town.homes.weight, operation.a_day, operation.a_year
    places = tuple(_place_figures(place, judged, reach) for place in range(len(town.places.names)))
    ridden = np.array([place.access is not None for place in places])
    means = {
        key: _mean(np.array([getattr(place, key) or 0.0 for place in places]), town.places.weight * ridden)
        for key in _SHARES
    }
    cost, fare, days = terms.settings.cost(day.hours, day.km), terms.fare, terms.yardsticks.days_a_year
    cost_a_year = cost and cost * days if days else terms.settings.cost(year.hours, year.km)
    riders = None if service.riders is None else service.riders * working_days_a_year(operation, terms)
    fares = None if riders is None or fare is None else riders * fare
    subsidy = None if fares is None or cost_a_year is None else cost_a_year - fares
    return ServiceFigures(
        name=service.name,
        sketch=service.sketch,
        near_stop=float(np.average(reach.near_stop.mean(axis=0), weights=people)),
        ease=judged.ease(),
        **means,
        places=places,
        vehicles=operation.vehicles,
        drivers=operation.drivers,
        duty_hours=day.duty_min / 60,
        vehicle_hours=day.service_min / 60,
        vehicle_km=day.service_km,
        empty_hours=day.empty_min / 60,
        empty_km=day.empty_km,
        unjudged_trips=len(operation.timetable.unjudged),
        cost=cost,
        cost_a_year=cost_a_year,
        riders=service.riders,
        riders_a_year=riders,
        counted=service.counted,
        fares_a_year=fares,
        cost_recovery=fares / cost_a_year if fares is not None and cost_a_year else None,
        subsidy_a_year=subsidy,
        subsidy_a_rider=subsidy / riders if subsidy is not None and riders else None,
    )


def _place_figures(place: int, judged: Judged, reach: Reach) -> PlaceFigures:
    town, timetable = judged.router.town, judged.timetable
    assert town.door_m is not None  # nosec B101
    people = town.homes.weight * ~town.walkable[:, place]
    shares = {key: _mean(getattr(reach, key)[:, :, place].mean(axis=0), people) for key in _SHARES}
    metres = cdist(in_space(town.places.degrees[[place]]), in_space(town.where(timetable.stops)))[0]
    at_door = {stop for stop, far_m in zip(timetable.stops, metres) if far_m <= town.door_m[place]}
    calling = (
        trip
        for trip in timetable.trips
        if any(trip.pattern.stops[n] in at_door for n in trip.pattern.open_calls)
    )
    buses = round(sum(timetable.calendar.share(trip.service_id) for trip in calling), 9)
    ease = _mean(judged.usual.by_place[:, place], people)
    return PlaceFigures(town.places.names[place], float(people.sum()), buses, ease, **shares)


def _mean(values: Floats, weights: Floats) -> float | None:
    return float(np.average(values, weights=weights)) if weights.any() else None
