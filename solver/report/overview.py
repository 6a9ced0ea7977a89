"""The report's first page: what the plan does, how sure that is, and what it assumes."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..base.i18n import language, listed, phrase, tr
from ..files.route_layers import route_ends, zone_name
from ..models.summary import certainty, summarise, summary_json
from ..options.declare import Option, options_of
from ..options.models import OBJECTIVE_NAMES
from ..options.settings import Settings
from ..problem.limits import plan_violations
from ..problem.plan import Plan
from .document import Block, Column, Figures, Heading, Paragraph, Section, Table
from .tables import table_of

_AIMS = {
    "efficiency": phrase("The routes were chosen to need the fewest vehicle-minutes for each rider."),
    "riders": phrase("The routes were chosen to carry the most riders."),
    "trip-time": phrase("The routes were chosen to make the mean trip as short as possible."),
    "route-time": phrase("The routes were chosen to connect everyone with the least total route time."),
}
_OF_THE_SEARCH = ("method", "samples", "elite", "seed", "time_limit_s", "threads", "memory_mb", "current")
_OF_LOGIT = {"logit_slope": "mode_choice", "route_choice_scale": "route_choice"}
_ZONE_LISTS = ("starts", "ends", "optional", "hubs")


def overview(plan: Plan, title: str, routes: Table) -> Section:
    summary = summary_json(plan, summarise(plan))
    blocks: list[Block] = [
        Figures(_tiles(plan, summary)),
        Heading(tr("What the plan does")),
        prose(*_service(plan, summary)),
        prose(*_running(plan, summary)),
        Heading(tr("How sure it is")),
        prose(*_sureness(plan, summary)),
    ]
    if plan.warnings:
        # Stored warnings are in the language of the run that made the plan.
        faults = plan_violations(plan.problem, plan.routes) or plan.warnings
        blocks += [Heading(tr("Limits that these routes break")), *map(Paragraph, faults)]
    blocks += [Heading(tr("Assumptions")), prose(*_basis(plan)), _in_two_halves(assumptions_table(plan))]
    blocks += [Heading(tr("Routes")), routes]
    return Section(title, blocks, summary["estimated"])


def prose(*sentences: str) -> Paragraph:
    return Paragraph(("" if language() == "ja" else " ").join(sentences))


def trips_text(trips: float) -> str:
    return f"{trips:,.{int(trips < 100)}f}"


def summary_table(plan: Plan) -> Table:
    """The plan's figures, for the workbook."""
    summary = summary_json(plan, summarise(plan))
    rows = {
        tr("Routes"): len(plan.routes),
        tr(OBJECTIVE_NAMES[plan.problem.settings.objective]): summary["objective"],
        tr("Total route time, min"): summary["route_min"],
        tr("Total length, km"): summary["route_km"] or None,
        tr("Riders a day"): summary["riders"],
        tr("Trips a day, by any mode"): summary["trips"],
        tr("Cost a day"): summary["daily_cost"],
        tr("Zones served"): summary["zones_served"],
        tr("People served"): summary["population_served"],
        tr("Bound on the objective"): summary["bound"],
        tr("Gap, %"): summary["gap"] and 100 * summary["gap"],
        tr("Demand"): tr("Estimated") if summary["estimated"] else tr("From an OD table"),
    }
    return table_of(tr("Summary"), {Column(tr("Figure")): rows, Column(tr("Value"), 2): rows.values()})


def assumptions_table(plan: Plan) -> Table:
    """The settings that bear on this plan's figures."""
    settings = plan.problem.settings
    idle = {
        *_OF_THE_SEARCH,
        *(key for key in options_of(settings) if not plan.problem.model.applies(key)),
    }
    idle.update(key for key, choice in _OF_LOGIT.items() if getattr(settings, choice) != "logit")
    rows = [
        (tr(option.label), _setting(plan, option, value))
        for key, option in options_of(settings).items()
        if key not in idle and (value := getattr(settings, key)) is not None and value is not False
    ]
    return Table(tr("Assumptions"), [Column(tr("Setting")), Column(tr("Value"))], rows)


def _setting(plan: Plan, option: Option, value: Any) -> str:
    web = plan.problem.web
    if option.key in _ZONE_LISTS:
        return listed(zone_name(web, web.index[zone]) for zone in value)
    if option.kind in ("links", "routes"):
        return listed(route_ends(web, web.zones_named(ids, option.title)) for ids in value)
    if option.kind == "list":
        return listed(value)
    if option.kind == "choice":
        return tr(option.choices[value])
    if option.kind == "text":
        return value
    if option.kind == "bool":
        return tr("Yes")
    return f"{value:,.10g} {tr(option.unit)}".strip()


def _in_two_halves(table: Table) -> Table:
    half = (len(table.rows) + 1) // 2
    rows = [(*left, *right) for left, right in zip(table.rows[:half], [*table.rows[half:], ("", "")])]
    return Table(table.name, [*table.columns] * 2, rows)


def _tiles(plan: Plan, summary: dict[str, Any]) -> list[tuple[str, str]]:
    tiles = [(str(len(plan.routes)), tr("Routes")), (trips_text(summary["riders"]), tr("Riders a day"))]
    if summary.get("mean_trip_min") is not None:
        tiles.append((f"{summary['mean_trip_min']:.1f}", tr("Mean trip, min")))
    if summary["population"]:
        tiles.append((f"{summary['population_served']:,.0f}", tr("People served")))
    else:
        tiles.append((f"{summary['zones_served']} / {summary['zones']}", tr("Zones served")))
    tiles.append((f"{summary['route_min']:,.0f}", tr("Total route time, min")))
    return [*tiles, (f"{summary['daily_cost']:,.0f}", tr("Cost a day"))][:5]


def coverage(plan: Plan, summary: dict[str, Any]) -> list[str]:
    """Who has a route, and who has none."""
    web = plan.problem.web
    missed = np.flatnonzero(plan.problem.visits(plan.routes) == 0).tolist()
    if not missed:
        found = [tr("All {zones} zones lie on a route.", **summary)]
    else:
        names = listed(zone_name(web, zone) for zone in missed)
        found = [
            tr(
                "{zones_served} of the {zones} zones lie on a route; these do not: {names}.",
                names=names,
                **summary,
            )
        ]
    if summary["population"]:
        without = summary["population"] - summary["population_served"]
        found.append(
            tr(
                "{population_served:,.0f} people live in a zone with a stop, and {without:,.0f} in a "
                "zone without.",
                without=without,
                **summary,
            )
            if missed
            else tr("They are home to {population:,.0f} people.", **summary)
        )
    return found


def _service(plan: Plan, summary: dict[str, Any]) -> list[str]:
    found = coverage(plan, summary)
    if summary["trips"]:
        found.append(
            tr(
                "Of {trips} trips a day between zones, the buses carry {riders}, or {share:.0%}.",
                trips=trips_text(summary["trips"]),
                riders=trips_text(summary["riders"]),
                share=summary["riders"] / summary["trips"],
            )
        )
    if summary.get("mean_trip_min") is not None:
        none, one, *more = summary["change_shares"]
        found.append(
            tr(
                "The mean trip takes {minutes:.1f} minutes; {none:.0%} of trips need no change of bus, "
                "{one:.0%} need one and {more:.0%} need more.",
                minutes=summary["mean_trip_min"],
                none=none,
                one=one,
                more=sum(more),
            )
        )
    if summary["riders"] and len(plan.routes) > 1:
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


def _running(plan: Plan, summary: dict[str, Any]) -> list[str]:
    settings = plan.problem.settings
    found = [
        tr(
            "End to end, the routes take {route_min:,.0f} minutes in all. At {round_trips:g} round trips "
            "on each, they cost {daily_cost:,.0f} a day to run.",
            round_trips=settings.round_trips,
            **summary,
        )
    ]
    if (settings.cost_km, settings.cost_hour) == (Settings.cost_km, Settings.cost_hour):
        found.append(tr("That cost rests on placeholder prices in yen, not on local ones."))
    if settings.cost_km and np.isnan(plan.problem.web.length_km).any():
        found.append(tr("Links of unknown length are costed by their time alone."))
    return found + against_today(plan, summary)


def against_today(plan: Plan, summary: dict[str, Any]) -> list[str]:
    today = summary["today"]
    if not today:
        return []
    found = [
        tr(
            "Today's routes take {route_min:,.0f} minutes and carry {riders} trips a day. Routes that are "
            "new or changed: {changes} of {count}.",
            route_min=today["route_min"],
            riders=trips_text(today["riders"]),
            changes=today["changes"],
            count=len(plan.routes),
        )
    ]
    if today["gain"]:
        sentence = (
            phrase("By its objective, the plan is {gain:.1%} better than today's routes.")
            if today["gain"] > 0
            else phrase("By its objective, the plan is {gain:.1%} worse than today's routes.")
        )
        found.append(tr(sentence, gain=abs(today["gain"])))
    return found


def _sureness(plan: Plan, summary: dict[str, Any]) -> list[str]:
    if plan.search is None:
        found = [
            tr(
                "These routes were given and scored. No search was made for better ones, so there is no "
                "gap to report."
            )
        ]
    else:
        found = [tr(_AIMS[plan.problem.settings.objective])]
        if summary["candidates"]:
            found.append(tr("The limits allow {candidates:,} different routes.", **summary))
        found += certainty(plan.search)
    return [
        *found,
        tr(
            "Numbers of riders are a model's results, not counts; they serve best to compare one "
            "plan with another."
        ),
    ]


def _basis(plan: Plan) -> list[str]:
    problem = plan.problem
    found = [
        tr("Demand is estimated by a model, not surveyed, and so is every figure of riders in this report.")
        if problem.demand.estimated
        else tr("Demand comes from an OD table."),
        tr("Each zone has one stop, and routes run both ways."),
        tr("Nobody changes buses, and the longer a ride, the smaller the share of travellers who take it.")
        if problem.settings.model == "direct"
        else tr("Everyone goes by bus, and changes buses where that is quicker. Waiting is not counted."),
    ]
    if any(problem.web.straight[problem.web.links_of(route)].any() for route in plan.routes):
        found.append(tr("Where no roads were given, routes are drawn as straight lines."))
    return found
