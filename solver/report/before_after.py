"""Two sets of routes compared: today's with the plan's, or one period's with the next."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from ..base.i18n import tr
from ..files.route_layers import route_layers
from ..models.summary import Summary, summarise
from ..models.today import todays_plan
from ..problem.plan import Plan
from ..problem.route import canonical
from ..studies.outputs.layers import link_changes, styled_rows
from ..studies.outputs.styles import link_change_style
from ..styles.routes import badge_text
from .chapter import Chapter
from .document import Block, Column, Map, Section, Table
from .layers import BASE, TITLES, web_bounds
from .one_route import ends_text
from .overview import against_today, figure_rows
from .tables import cell, table_of
from .wording import prose


def today_chapters(plan: Plan, summary: Summary, by_link: bool) -> list[Chapter]:
    """Today's routes and, `by_link`, what changes. None where the plan was made without them."""
    if not (today := plan.today or todays_plan(plan.problem)):
        return []
    name, given = tr("Today's routes"), Plan(plan.problem, plan.problem.today, today.outcome)
    kept = {canonical(route): plan.route_name(number) for number, route in enumerate(plan.routes)}
    fates = [
        tr("Changes or goes")
        if (now := kept.get(canonical(route))) is None
        else tr("Stays")
        if now == route.name
        else tr("Stays, as route {name}", name=now)
        for route in plan.problem.today
    ]
    routes = routes_chapter("today", name, given, {Column(tr("In this plan")): fates})
    if not by_link:
        return [routes]
    plans = [(name, today), (tr("This plan"), plan)]
    return [comparison("today", tr("Before and after"), plans, against_today(plan, summary)), routes]


def comparison(key: str, title: str, plans: Sequence[tuple[str, Plan]], sentences: Sequence[str]) -> Chapter:
    """The figures and the links of two named plans. `key` begins the name of the layer."""
    (_, before), (_, after) = plans
    web, name = after.problem.web, f"{key}_links"
    links = styled_rows(web, *link_changes(before, after), link_change_style(tr("What changes")))
    table = _figures_table(title, plans)
    blocks: list[Block] = [
        prose(*sentences),
        Map(["zone_names", name, "zones"], [name], web_bounds(web)),
        table,
    ]
    estimated = before.problem.demand.estimated or after.problem.demand.estimated
    return Chapter(Section(title, blocks, estimated), {name: (title, links)}, [table])


def routes_chapter(key: str, title: str, plan: Plan, more: Mapping[Column, Sequence[object]]) -> Chapter:
    """A map and a list of routes other than the report's own, with `more` columns."""
    web, numbers = plan.problem.web, range(len(plan.routes))
    drawn = route_layers(web, plan.routes, [plan.route_name(number) for number in numbers], brief=True)
    routes, names = drawn["routes"].table, {name: f"{key}_{name}" for name in ("stops", "routes", "variants")}
    badges = list(map(badge_text, routes["name"], routes["route"]))
    columns = {
        Column(tr("Route")): badges,
        Column(tr("Name")): routes["name"] if badges != list(routes["name"]) else [None],
        Column(tr("From and to")): [ends_text(web, route) for route in plan.routes],
        Column(tr("Stops"), 0): routes["stops"],
        Column(tr("Runs"), 1): [route.runs for route in plan.routes],
    }
    table = table_of(title, {**columns, **more}, routes["colour"])
    keyed = [names["routes"], names["variants"], names["stops"]]
    blocks: list[Block] = [
        Map(["places", *names.values(), "area_names", *BASE], keyed, web_bounds(web, routes.geometry)),
        table,
    ]
    layers = {
        names[name]: (title if name == "routes" else tr(TITLES[name]), layer) for name, layer in drawn.items()
    }
    return Chapter(Section(title, blocks, plan.problem.demand.estimated), layers, [table])


def _figures_table(name: str, plans: Sequence[tuple[str, Plan]]) -> Table:
    old, new = (figure_rows(plan, summarise(plan)) for _, plan in plans)
    rows = [
        (label, cell(before), cell(after), cell(after - before))
        for label, after in new.items()
        if (before := old.get(label)) is not None and after is not None and (before or after)
    ]
    columns = [
        Column(tr("Figure")),
        *(Column(title, 1) for title, _ in plans),
        Column(tr("Difference"), 1, signed=True),
    ]
    return Table(name, columns, rows)
