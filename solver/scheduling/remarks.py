"""What the user is told about a finished timetable."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from ..base.i18n import listed, tr
from ..options.timetable import Service
from ..problem.route import share_of_week
from .gtfs.feed import placeholders
from .model import BACK, OUT, StopPlace, Timetable
from .notes import plan_notes
from .publication import Publication, no_feed_reason
from .tables import daily_totals


def summary(timetable: Timetable, service: Service) -> list[str]:
    plan, totals = timetable.plan, daily_totals(timetable)
    figures = {**totals._asdict(), "vehicles": timetable.vehicles, "fleet": timetable.fleet}
    found = [
        tr("Trips a day: {trips}. Vehicles used: {vehicles} of {fleet}.", **figures),
        tr("The vehicles run {service_min:,} min a day in service, and {empty_min:,} min empty.", **figures),
        _against_the_plan(timetable, totals.service_min / 60, totals.service_km),
    ]
    once = [line.name for line in timetable.lines if len(timetable.trips_of(line, OUT)) == 1]
    if once and not plan.problem.model.timetabled:
        # Where more was asked for, the fleet is what falls short; where less, the user knows.
        key = (
            "max_round_trips"
            if service.max_round_trips == 1
            else "fleet"
            if service.filled().min_round_trips > 1
            else "min_round_trips"
        )
        found.append(
            tr(
                "These routes run only once, which leaves no later bus home: {routes}. {option} gives "
                "them more.",
                routes=listed(once),
                option=service.title(key),
            )
        )
    return found + plan_notes(plan)


def _against_the_plan(timetable: Timetable, hours: float, km: float) -> str:
    plan, settings = timetable.plan, timetable.plan.problem.settings
    ours = {"hours": hours, "km": km, "cost": settings.cost(hours, km)}
    if ours["cost"] is None:
        return tr("That is {hours:,.1f} vehicle-hours and {km:,.0f} km a day.", **ours)
    if abs(hours - plan.vehicle_hours) < 0.01 and abs(km - plan.vehicle_km) < 0.1:
        return tr(
            "That is {hours:,.1f} vehicle-hours and {km:,.0f} km a day, at a cost of {cost:,.0f}, as in "
            "the plan.",
            hours=plan.vehicle_hours,
            km=plan.vehicle_km,
            cost=plan.daily_cost,
        )
    figures = tr(
        "That is {hours:,.1f} vehicle-hours and {km:,.0f} km a day, at a cost of {cost:,.0f}. The plan has "
        "{plan_hours:,.1f} hours, {plan_km:,.0f} km and {plan_cost:,.0f}.",
        plan_hours=plan.vehicle_hours,
        plan_km=plan.vehicle_km,
        plan_cost=plan.daily_cost,
        **ours,
    )
    if plan.problem.model.timetabled:
        return tr("{figures} The timetable prints today's trips in whole minutes.", figures=figures)
    counts = [len(timetable.trips_of(line, OUT)) / len(line.numbers) for line in timetable.lines]
    return tr(
        "{figures} They differ because the plan counts {planned:g} round trips a day for each route, while "
        "the timetable shares out what the fleet can run, {least:g} to {most:g} for each, and rounds its "
        "times up to whole minutes. The timetable's cost is the one to budget for.",
        figures=figures,
        planned=settings.round_trips,
        least=round(min(counts), 1),
        most=round(max(counts), 1),
    )


def crowding(timetable: Timetable) -> list[str]:
    """Demand has no time of day, so a link's riders are shared evenly among the trips that pass it."""
    plan, crowded = timetable.plan, []
    web, settings = plan.problem.web, plan.problem.settings
    for line, loads in zip(timetable.lines, plan.outcome.loads) if plan.problem.model.timetabled else ():
        passes = np.zeros(loads.shape)
        for trip in timetable.trips_of(line, OUT) + timetable.trips_of(line, BACK):
            links, zones = web.links_of(trip.way.zones), np.array(trip.way.zones[:-1])
            against = (web.links[links, 0] != zones).astype(int)
            np.add.at(passes, (links[links >= 0], against[links >= 0]), share_of_week(trip.days))
        aboard = (loads[passes > 0] / passes[passes > 0]).max(initial=0)
        if round(aboard) > settings.seats:
            crowded.append(f"{line.name} ({aboard:.0f})")
    sentence = tr(
        "An average trip of these routes would have more riders aboard than its {seats} seats: {routes}. "
        "Riders are modelled; if counts bear them out, use a larger bus or add runs.",
        seats=settings.seats,
        routes=listed(crowded),
    )
    return [sentence] if crowded else []


def feed_cautions(places: Mapping[int, StopPlace], publication: Publication) -> list[str]:
    if publication.time_zone is None:
        return [no_feed_reason()]
    found = []
    if unset := placeholders(publication):
        found.append(
            tr("The feed holds placeholders. Before you publish it, set {options}.", options=listed(unset))
        )
    if not any(place.given for place in places.values()):
        found.append(
            tr("Each stop stands at its zone's node. Before you publish the feed, give a stop layer.")
        )
    return found
