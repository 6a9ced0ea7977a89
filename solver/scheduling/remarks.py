"""What the user is told about a finished timetable."""

from __future__ import annotations

from datetime import date

import numpy as np

from ..base.i18n import listed, tr
from ..options.timetable import Service
from ..problem.kept import visits_of, zones_of
from ..problem.plan import Plan
from ..problem.poles import provisional
from ..web.locating import FlatWeb
from .publication import Publication, no_feed_reason, placeholders
from .timed import trips_by_route


def summary(plan: Plan, service: Service) -> list[str]:
    """Of a plan with its timetable."""
    day = plan.timed.a_day
    figures = {"trips": day.trips, "hours": day.hours, "km": day.km, "cost": plan.cost}
    found = [
        tr(
            "{trips:g} trips a day come to {hours:,.1f} vehicle-hours and {km:,.0f} km, with empty running.",
            **figures,
        )
    ]
    if plan.cost is not None:
        found.append(tr("They cost {cost:,.0f} a day.", **figures))
    if plan.cost is not None and not plan.problem.model.timetabled:
        found.append(
            tr(
                "The plan counted {planned:g} round trips a day for each route, while the timetable shares "
                "out what the fleet can run. The timetable's cost is the one to budget for.",
                planned=plan.problem.settings.round_trips,
            )
        )
    if not plan.problem.model.timetabled:
        share = plan.timed.timetable.calendar.share
        trips = [sum(share(trip.service_id) > 0 for trip in own) for own in trips_by_route(plan)]
        if once := [plan.route_name(number) for number, count in enumerate(trips) if count == 2]:
            # Where more was asked for, the fleet is what falls short; where less, the user knows.
            asked = "fleet" if (service.min_round_trips or 1) > 1 else "min_round_trips"
            found.append(
                tr(
                    "These routes run only once, which leaves no later bus home: {routes}. {option} gives "
                    "them more.",
                    routes=listed(once),
                    option=service.title("max_round_trips" if service.max_round_trips == 1 else asked),
                )
            )
    return found


def crowding(plan: Plan) -> list[str]:
    """A link's riders are shared evenly among the trips that pass it."""
    web, settings, crowded = plan.problem.web, plan.problem.settings, []
    zone_of, calendar = zones_of(plan.timed.timetable.stops, FlatWeb(web)), plan.timed.timetable.calendar
    for number, trips in enumerate(trips_by_route(plan) if plan.problem.model.timetabled else ()):
        loads = plan.outcome.loads[number]
        passes = np.zeros(loads.shape)
        for trip in trips:
            zones = [zone for zone, _ in visits_of(trip.pattern, zone_of)]
            links = web.links_of(zones)
            against = (web.links[links, 0] != zones[:-1]).astype(int)
            np.add.at(passes, (links[links >= 0], against[links >= 0]), calendar.share(trip.service_id))
        aboard = (loads[passes > 0] / passes[passes > 0]).max(initial=0)
        if round(aboard) > settings.seats:
            crowded.append(f"{plan.route_name(number)} ({aboard:.0f})")
    sentence = tr(
        "An average trip of these routes would have more riders aboard than its {seats} seats: {routes}. "
        "Riders are modelled; if counts bear them out, use a larger bus or add runs.",
        seats=settings.seats,
        routes=listed(crowded),
    )
    return [sentence] if crowded else []


def excess_vehicles(plan: Plan) -> list[str]:
    """The fleet is planned for the usual working days, while today's other buses run on as they are."""
    fleet, calendar = plan.problem.settings.vehicles, plan.timed.timetable.calendar
    days = sum(len(kind.dates) for kind, day in plan.timed.days.items() if day.vehicles > fleet)
    sentence = tr(
        "On {days} days from {first} to {last}, the buses take up to {vehicles} vehicles, and the fleet is "
        "{fleet}. duties.html shows which.",
        days=days,
        first=calendar.first,
        last=calendar.last,
        vehicles=plan.timed.vehicles,
        fleet=fleet,
    )
    return [sentence] if days else []


def feed_cautions(plan: Plan, publication: Publication) -> list[str]:
    if not plan.problem.web.shapes.crs:
        return [no_feed_reason()]
    found = []
    if unset := placeholders(publication):
        found.append(
            tr("The feed holds placeholders. Before you publish it, set {options}.", options=listed(unset))
        )
    if publication.last < date.today():
        found.append(
            tr(
                "The feed's dates ended on {date}. Before you publish it, set {option}.",
                date=publication.last,
                option=publication.options.title("start_date"),
            )
        )
    if all(stop.description == provisional() for stop in plan.timed.timetable.stops):
        found.append(
            tr("Each stop stands at its zone's node. Before you publish the feed, give a stop layer.")
        )
    return found
