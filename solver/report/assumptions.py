"""What a plan assumes, in sentences and as a table of its settings."""

from __future__ import annotations

from typing import Any

from ..base.i18n import listed, tr
from ..files.route_layers import route_ends, zone_name
from ..options.declare import Option, options_of
from ..problem.plan import Plan
from .document import Block, Column, Heading, Table
from .tables import abreast
from .wording import prose

_OF_THE_SEARCH = ("method", "samples", "elite", "seed", "time_limit_s", "threads", "memory_mb", "current")
_OF_LOGIT = {"logit_slope": "mode_choice", "route_choice_scale": "route_choice"}
_ZONE_LISTS = ("starts", "ends", "optional", "hubs", "interchanges")


def assumption_blocks(plan: Plan) -> list[Block]:
    return [Heading(tr("Assumptions")), prose(*_basis(plan)), abreast(assumptions_table(plan), 2)]


def assumptions_table(plan: Plan) -> Table:
    """The settings that bear on this plan's figures."""
    settings = plan.problem.settings
    idle = {
        *_OF_THE_SEARCH,
        *(key for key, choice in _OF_LOGIT.items() if getattr(settings, choice) != "logit"),
    }
    rows = [
        (tr(option.label), _setting(plan, option, value))
        for key, option in options_of(settings).items()
        if key not in idle
        and plan.problem.model.applies(key)
        and (value := getattr(settings, key)) is not None
        and value is not False
        and value != option.no_limit
    ]
    return Table(tr("Assumptions"), [Column(tr("Setting")), Column(tr("Value"))], rows)


def _setting(plan: Plan, option: Option, value: Any) -> str:
    web = plan.problem.web
    if option.key in (*_ZONE_LISTS, "centre"):
        called = [value] if isinstance(value, str) else value
        return listed(zone_name(web, web.zone_called(text, option.title)) for text in called)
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
    return f"{round(value, 1 if value >= 10 else 4):,.10g} {tr(option.unit)}".strip()


def _basis(plan: Plan) -> list[str]:
    demand, model = plan.problem.demand, plan.problem.model
    found = [
        tr("Demand is estimated by a model, not surveyed, and so is every figure of riders in this report.")
        if demand.estimated
        else tr("Demand comes from an OD table.")
    ]
    if demand.counted:
        found.append(tr("It is scaled so that today's service carries the riders that were counted."))
    if model.timetabled:
        riding = tr(
            "Riders follow the timetable's own journeys. They walk to a stop in a straight line, and change "
            "wherever buses meet. The better the times suit an outing, there and back, the more of them "
            "ride. Trains, school buses and people from out of town count only as far as they were given."
        )
        return [*found, riding]
    web = plan.problem.web
    if any(web.straight[web.links_of(route)].any() for route in plan.routes):
        found.append(tr("Where no roads were given, routes are drawn as straight lines."))
    return [
        *found,
        tr("Each zone has one stop, and routes run both ways."),
        tr("Everyone goes by bus, and changes buses where that is quicker. Waiting is not counted.")
        if model.connects_all
        else tr(
            "Nobody changes buses, and the longer a ride, the smaller the share of travellers who take it."
        ),
    ]
