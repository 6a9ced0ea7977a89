"""A page for each route: its figures, its map, and its stops or its timetable."""

from __future__ import annotations

from collections.abc import Sequence

from ..base.i18n import listed, tr
from ..files.styled import Styled
from ..problem.plan import Plan
from ..problem.route import Route, canonical
from ..timetable.model import Trip
from . import tables
from .document import Block, Figures, Map, Paragraph, Section
from .layers import BASE, route_bounds
from .one_route import ends_text
from .timetables import days_text, span_text, timetable_blocks
from .wording import priced, trips_text


def route_sections(plan: Plan, layers: dict[str, Styled], timed: Sequence[Sequence[Trip]]) -> list[Section]:
    """`timed` are the trips of each route, if it has a timetable."""
    web, sections = plan.problem.web, []
    for number, route in enumerate(plan.routes):
        feature, own = layers["routes"].table.iloc[number], layers["one_route"].table
        shown = ["its_stops", "one_route", "network"]
        bounds = route_bounds(web, own.geometry[own["route"] == number + 1].to_numpy())
        its_map = Map([*shown, *BASE], shown[::2], bounds, number + 1)
        if timed:
            stops = int((layers["its_stops"].table["route"] == number + 1).sum())
            blocks = [
                _service_tiles(plan, route, timed[number], stops, feature["daily_cost"]),
                its_map,
                *timetable_blocks(plan, timed[number]),
            ]
        else:
            blocks = [
                _tiles(plan, number, feature["daily_cost"]),
                *_twins(plan, number),
                its_map,
                tables.stops_table(plan, number),
            ]
        title = tr("Route {name}: {ends}", name=plan.route_name(number), ends=ends_text(web, route))
        sections.append(
            Section(title, blocks, plan.problem.demand.estimated and not timed, feature["colour"])
        )
    return sections


def _tiles(plan: Plan, number: int, cost: float) -> Figures:
    problem, route = plan.problem, plan.routes[number]
    length_km = problem.web.length_km[problem.web.links_of(route)].sum()
    tiles = [
        (str(len(route.calls)), tr("Stops")),
        *([(f"{length_km:.1f}", tr("Length, km"))] if length_km > 0 else []),
        (f"{problem.route_min(route):.1f}", tr("Time, min")),
        (trips_text(plan.outcome.route_riders[number]), tr("Boardings a day")),
    ]
    return Figures([*tiles, *_cost_tiles(plan, cost)])


def _service_tiles(plan: Plan, route: Route, trips: Sequence[Trip], stops: int, cost: float) -> Figures:
    tiles = [
        (f"{route.runs or 0:.3g}", tr("Runs a day ({days})", days=days_text(route.days))),
        (span_text(plan, trips), tr("First and last departure")),
        (str(stops), tr("Stops")),
        (f"{plan.problem.daily(route)[0]:.1f}", tr("Vehicle-hours a day")),
    ]
    return Figures([*tiles, *_cost_tiles(plan, cost)])


def _cost_tiles(plan: Plan, cost: float) -> list[tuple[str, str]]:
    return (
        []
        if plan.cost is None
        else [(f"{cost:,.0f}", priced(tr("Cost a day"), plan.problem.settings.currency))]
    )


def _twins(plan: Plan, number: int) -> list[Block]:
    own = canonical(plan.routes[number])
    twins = [
        plan.route_name(n) for n, route in enumerate(plan.routes) if n != number and canonical(route) == own
    ]
    return [Paragraph(tr("Routes with the same stops: {names}.", names=listed(twins)))] if twins else []
