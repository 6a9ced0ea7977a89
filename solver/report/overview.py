"""The report's first page: what the plan does, what is wrong with it, and how sure that is."""

from __future__ import annotations

import numpy as np

from ..base.i18n import listed, phrase, tr
from ..comparison.compare import Comparison
from ..files.route_layers import route_ends, zone_name
from ..models.score import violations
from ..models.summary import Summary, certainty, cut_off_sentences
from ..options.models import COST, OBJECTIVE_NAMES, Figure
from ..problem.plan import Plan
from ..problem.route import share_of_week
from .assumptions import assumption_blocks
from .comparison import definitions, findings, headline
from .comparison_tables import service_table
from .document import Block, Column, Figures, Heading, Paragraph, Points, Section, Table
from .notes import sketch_notes
from .tables import table_of
from .wording import money, price_source, priced, prose, trips_text

_AIMS = {
    "efficiency": phrase("The routes were chosen to need the fewest vehicle-minutes for each rider."),
    "riders": phrase("The routes were chosen to carry the most riders."),
    "trip-time": phrase("The routes were chosen to make the mean trip as short as possible."),
    "route-time": phrase("The routes were chosen to connect everyone with the least total route time."),
}
_MOST_TILES = 5


def overview(plan: Plan, summary: Summary, title: str, routes: Table) -> Section:
    """Of a plan that has no comparison of timetables to lead with."""
    blocks: list[Block] = [
        Figures(_tiles(plan, summary)),
        *_cautions(plan, summary),
        Heading(tr("What the plan does")),
        prose(*coverage(plan, summary), *_riding(plan, summary)),
        prose(*_running(plan, summary), *against_today(plan, summary)),
        *_sureness(plan),
        *assumption_blocks(plan),
        Heading(tr("Routes")),
        routes,
    ]
    return Section(title, blocks, summary.estimated)


def service_overview(plan: Plan, summary: Summary, title: str, comparison: Comparison) -> Section:
    """It leads with what residents can do, and names riders only where they were counted."""
    said = [*findings(comparison), _service_run(plan, summary)]
    if plan.problem.demand.counted:
        said.append(
            tr(
                "Scaled to the riders that were counted, it carries {riders} a day.",
                riders=trips_text(summary.riders),
            )
        )
    blocks: list[Block] = [
        headline(comparison),
        *_cautions(plan, summary),
        Heading(tr("What the plan does")),
        Points(said),
        service_table(comparison),
        prose(*definitions(comparison), note=True),
    ]
    return Section(title, blocks)


def basis_section(plan: Plan) -> Section:
    """What `overview` has on its page, and `service_overview` has no room for."""
    return Section(
        tr("What the plan rests on"),
        [*_sureness(plan), *assumption_blocks(plan)],
        plan.problem.demand.estimated,
    )


def figure_label(plan: Plan, figure: Figure) -> str:
    label = tr(figure.label)
    return (
        priced(label, plan.problem.settings.currency)
        if figure == COST
        else f"{label}, %"
        if figure.share
        else label
    )


def summary_table(plan: Plan, summary: Summary) -> Table:
    """The plan's figures, for the workbook."""
    bound, gap = (plan.search.bound, plan.search.gap) if plan.search else (None, None)
    rows = {
        tr("Routes"): len(plan.routes),
        tr(OBJECTIVE_NAMES[plan.problem.settings.objective]): summary.objective,
        **figure_rows(plan, summary),
        tr("Trips a day, by any mode"): summary.trips,
        tr("Bound on the objective"): bound,
        tr("Gap, %"): gap and 100 * gap,
        tr("Demand"): tr("Estimated") if summary.estimated else tr("From an OD table"),
    }
    return table_of(tr("Summary"), {Column(tr("Figure")): rows, Column(tr("Value"), 2): rows.values()})


def figure_rows(plan: Plan, summary: Summary) -> dict[str, float | None]:
    """The model's figures and those that every plan has, by label."""
    rows = {}
    for figure in plan.problem.model.figures:
        value = getattr(summary, figure.key)
        rows[figure_label(plan, figure)] = value and value * (100 if figure.share else 1)
    return rows | {
        tr("Vehicle-hours a day"): summary.vehicle_hours,
        tr("Vehicle-km a day"): summary.vehicle_km or None,
        tr("Total length, km"): summary.route_km or None,
        tr("Zones served"): summary.zones_served,
        tr("People served"): _connected(summary),
        tr("People cut off from the main network"): summary.population_cut_off
        and round(summary.population_cut_off),
    }


def coverage(plan: Plan, summary: Summary) -> list[str]:
    """Who has a route, and who has none."""
    if summary.coverage is not None:
        metres = plan.problem.settings.walk_m
        return [
            tr(
                "{share:.0%} of the residents live within {metres:,.0f} m of a stop.",
                share=summary.coverage,
                metres=metres,
            )
        ]
    web, counts = plan.problem.web, vars(summary)
    missed = [zone_name(web, zone) for zone in np.flatnonzero(plan.problem.visits(plan.routes) == 0).tolist()]
    found = [
        tr(
            "{zones_served} of the {zones} zones lie on a route; these do not: {names}.",
            names=listed(missed),
            **counts,
        )
        if missed
        else tr("All {zones} zones lie on a route.", **counts)
    ]
    if summary.population:
        found.append(
            tr(
                "{population_served:,.0f} people live in a zone with a stop, and {without:,.0f} in a "
                "zone without.",
                without=summary.population - (summary.population_served or 0),
                **counts,
            )
            if missed
            else tr("They are home to {population:,.0f} people.", **counts)
        )
    if summary.population_cut_off:
        found.append(
            tr("Of those with a stop, {population_cut_off:,.0f} are cut off from the main network.", **counts)
        )
    return found


def against_today(plan: Plan, summary: Summary) -> list[str]:
    if not summary.today:
        return []
    found = [
        tr(
            "Today's routes take {route_min:,.0f} minutes and carry {riders} trips a day. Routes that are "
            "new or changed: {changes} of {count}.",
            route_min=summary.today.route_min,
            riders=trips_text(summary.today.riders),
            changes=summary.routes_changed,
            count=len(plan.routes),
        )
    ]
    if summary.gain:
        sentence = (
            phrase("By its objective, the plan is {gain:.1%} better than today's routes.")
            if summary.gain > 0
            else phrase("By its objective, the plan is {gain:.1%} worse than today's routes.")
        )
        found.append(tr(sentence, gain=abs(summary.gain)))
    return found


def _connected(summary: Summary) -> int | None:
    """The people who are served, less those whose only routes lead nowhere."""
    served = summary.population_served
    return None if served is None else round(served - (summary.population_cut_off or 0))


def _cautions(plan: Plan, summary: Summary) -> list[Block]:
    """What is wrong comes first."""
    # The third sentence advises whoever plans, and not whoever reads.
    said = cut_off_sentences(plan, summary)[: 1 + bool(summary.population_cut_off)]
    said += sketch_notes(plan)
    if plan.operation and plan.operation.unlawful:
        said.append(
            tr(
                "Trips that are too long for one driver under the rules on driving: {count}.",
                count=len(plan.operation.unlawful),
            )
        )
    blocks: list[Block] = [Heading(tr("Bear in mind")), prose(*said)] if said else []
    if plan.warnings:
        # Stored warnings are in the language of the run that made the plan.
        broken = violations(plan.problem, plan.routes, plan.outcome, excusing=False) or plan.warnings
        blocks += [Heading(tr("Limits that these routes break")), *map(Paragraph, broken)]
    return blocks


def _tiles(plan: Plan, summary: Summary) -> list[tuple[str, str]]:
    tiles = [(str(len(plan.routes)), tr("Routes"))]
    if summary.population:
        tiles.append((f"{_connected(summary):,}", tr("People served")))
    else:
        tiles.append((f"{summary.zones_served} / {summary.zones}", tr("Zones served")))
    known = [figure for figure in plan.problem.model.figures if getattr(summary, figure.key) is not None]
    for figure in [*known[:-1][: _MOST_TILES - 3], known[-1]]:
        value = getattr(summary, figure.key) * (100 if figure.share else 1)
        tiles.append((trips_text(value), figure_label(plan, figure)))
    return tiles


def _riding(plan: Plan, summary: Summary) -> list[str]:
    found = []
    if summary.trips:
        found.append(
            tr(
                "Of {trips} trips a day between zones, the buses carry {riders}, or {share:.0%}.",
                trips=trips_text(summary.trips),
                riders=trips_text(summary.riders),
                share=summary.riders / summary.trips,
            )
        )
    if summary.mean_trip_min is not None and summary.change_shares:
        none, one, *more = summary.change_shares
        found.append(
            tr(
                "The mean trip takes {minutes:.1f} minutes; {none:.0%} of trips need no change of bus, "
                "{one:.0%} need one and {more:.0%} need more.",
                minutes=summary.mean_trip_min,
                none=none,
                one=one,
                more=sum(more),
            )
        )
    if summary.riders and len(plan.routes) > 1:
        busiest = int(plan.outcome.route_riders.argmax())
        found.append(
            tr(
                "The busiest is route {name} ({ends}), with {riders} riders a day.",
                name=plan.route_name(busiest),
                ends=route_ends(plan.problem.web, plan.routes[busiest]),
                riders=trips_text(plan.outcome.route_riders[busiest]),
            )
        )
    return found


def _service_run(plan: Plan, summary: Summary) -> str:
    said = [
        tr(
            "{routes} routes run {vehicle_hours:,.1f} hours and {vehicle_km:,.0f} km a day.",
            routes=len(plan.routes),
            **vars(summary),
        )
    ]
    if plan.operation:
        needed = {"vehicles": plan.operation.vehicles, "drivers": plan.operation.drivers}
        said.append(tr("Vehicles needed on the busiest day: {vehicles}. Drivers: {drivers}.", **needed))
    if some := [plan.route_name(n) for n, route in enumerate(plan.routes) if share_of_week(route.days) < 1]:
        said.append(tr("These routes do not run on every working day: {routes}.", routes=listed(some)))
    return prose(*said).text


def _running(plan: Plan, summary: Summary) -> list[str]:
    settings = plan.problem.settings
    if summary.cost is None:
        return [
            *([_service_run(plan, summary)] if plan.problem.model.timetabled else []),
            *price_source(settings),
        ]
    cost = money(summary.cost, settings.currency)
    if plan.problem.model.timetabled:
        return [
            _service_run(plan, summary),
            tr("That costs {cost} a day.", cost=cost),
            *price_source(settings),
        ]
    found = [
        tr(
            "End to end, the routes take {route_min:,.0f} minutes in all. At {round_trips:g} round trips "
            "on each, they run {hours:,.1f} hours and cost {cost} a day. A timetable with other numbers of "
            "trips has another cost.",
            route_min=summary.route_min,
            round_trips=settings.round_trips,
            hours=summary.vehicle_hours,
            cost=cost,
        )
    ]
    found += price_source(settings)
    if settings.cost_km and np.isnan(plan.problem.web.length_km).any():
        found.append(tr("Links of unknown length are costed by the price per hour alone."))
    return found


def _sureness(plan: Plan) -> list[Block]:
    if plan.search is None:
        found = [
            tr(
                "These routes were given and scored. No search was made for better ones, so there is no "
                "gap to report."
            )
        ]
    else:
        found = [tr(_AIMS[plan.problem.settings.objective])]
        if plan.search.candidates:
            found.append(
                tr("The limits allow {candidates:,} different routes.", candidates=plan.search.candidates)
            )
        found += certainty(plan.search)
    found.append(
        tr(
            "Numbers of riders are a model's results, not counts; they serve best to compare one "
            "plan with another."
        )
    )
    return [Heading(tr("How sure it is")), prose(*found)]
