"""The rows, layers and sentences of a stress test's link losses and hazards."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import TypeVar

import shapely

from ...base.arrays import Geometries
from ...base.i18n import listed, tr
from ...demand.model import Demand
from ...models.score import score
from ...models.summary import finite
from ...problem.plan import Plan
from ...styles.legends import marked
from ..batch.runner import NoPlan
from ..compare import reaches
from ..damage import altered_links
from ..losses import Loss
from ..stress import Stressed
from . import styles
from .folder import Layer, plan_folder
from .layers import link_name, route_changes, styled_rows, zone_text
from .rows import HazardRow, LinkLossRow, LossRow

SLOWER_SHARE = 0.01
"""Where everyone rides, a mean trip that grows by less than this is about as quick."""
_Row = TypeVar("_Row", bound=LossRow)


def link_rows(stressed: Stressed) -> list[LinkLossRow]:
    """In the order of the web's links."""
    plan, web = stressed.plan, stressed.plan.problem.web
    loads, rows = plan.outcome.loads.sum(axis=(0, 2)), []
    for (zones, link), loss in stressed.links:
        first, second = web.ids_of(web.links[link])
        row = LinkLossRow(from_id=first, to_id=second, name=link_name(web, zones), load=loads[link])
        rows.append(_with_loss(row, plan, loss, plan_folder("link", link + 1)))
    return rows


def hazard_rows(stressed: Stressed) -> list[HazardRow]:
    rows = []
    for number, (hazard, loss) in enumerate(stressed.hazards, 1):
        gone, longer = altered_links(stressed.plan.problem.web, loss.web)
        row = HazardRow(name=hazard.name, links_lost=int(gone.sum()), links_altered=int(longer.sum()))
        rows.append(_with_loss(row, stressed.plan, loss, plan_folder("hazard", number)))
    return rows


def worst_first(rows: Iterable[_Row]) -> list[_Row]:
    return sorted(
        rows,
        key=lambda row: (round(row.riders_lost_stay, 6), row.extra_min_stay or 0, getattr(row, "load", 0)),
        reverse=True,
    )


def failures(links: Iterable[LossRow], hazards: Iterable[LossRow]) -> list[LossRow]:
    """Those that touch a route, worst first."""
    return worst_first(row for row in (*links, *hazards) if row.result != "unused")


def loss_layers(
    stressed: Stressed, links: list[LinkLossRow], hazards: list[HazardRow], standby: Mapping[str, Plan]
) -> list[Layer]:
    """The links by how much they matter, the hazards, and the stand-by routes for the worst of each."""
    plan, problem = stressed.plan, stressed.plan.problem
    web, estimated = problem.web, problem.demand.estimated
    layers = []
    if links:
        lines = [web.line_of(chain.zones) for chain, _ in stressed.links]
        styled = styled_rows(web, _columns(links), lines, styles.link_loss_style(links, problem.model))
        layers.append(Layer("link_loss", tr("Links that matter"), styled, visible=True))
    kinds: dict[str, Sequence[LossRow]] = {"standby_link": links, "standby_hazard": hazards}
    for name, rows in kinds.items():
        if worst := next((row for row in worst_first(rows) if row.plan), None):
            title = tr("Stand-by routes: {name}", name=worst.name)
            changed = route_changes(web, plan.routes, standby[worst.plan], marked(title, estimated))
            layers.append(Layer(name, title, changed))
    if hazards:
        areas = [_area(hazard.shapes) for hazard, _ in stressed.hazards]
        styled = styled_rows(web, _columns(hazards), areas, styles.hazard_style(estimated), "MultiPolygon")
        layers.append(Layer("hazard_loss", tr("Hazard areas"), styled, visible=True))
    return layers


def loss_sentences(links: Sequence[LossRow], hazards: Sequence[LossRow]) -> list[str]:
    worst = worst_first(links)[:1]
    found = [tr("The link that matters most is {name}.", name=row.name) for row in worst]
    for row in (*worst, *worst_first(hazards)[:5]):
        if row.riders_lost_replan is None:
            found.append(
                tr(
                    "{name}: {riders_lost_stay:.1f} riders a day are lost if the routes stay, and no "
                    "stand-by plan was found.",
                    **vars(row),
                )
            )
            continue
        found.append(
            tr(
                "{name}: {riders_lost_stay:.1f} riders a day are lost if the routes stay, and "
                "{riders_lost_replan:.1f} with the stand-by plan.",
                **vars(replace(row, riders_lost_replan=max(0.0, row.riders_lost_replan))),
            )
        )
        if None not in (row.extra_min_stay, row.extra_min_replan):
            found.append(
                tr(
                    "{name}: the other trips take {extra_min_stay:+.1f} min if the routes stay, and "
                    "{extra_min_replan:+.1f} min with the stand-by plan.",
                    **vars(row),
                )
            )
    if links:
        count = sum(row.result == "cut-off" for row in links)
        found.append(
            tr("Links whose loss cuts zones off: {count} of {links}.", count=count, links=len(links))
        )
    return found


def _columns(rows: Sequence[LossRow]) -> dict[str, list[object]]:
    return {column: [getattr(row, column) for row in rows] for column in rows[0].columns()}


def _area(shapes: Geometries) -> shapely.Geometry:
    """A hazard that is a point or a line is drawn as a small area about it."""
    thin = shapely.area(shapes) == 0
    # A coordinate this small is taken for a degree.
    reach = 0.0005 if abs(shapely.total_bounds(shapes)).max() <= 360 else 50
    return shapely.union_all(shapely.buffer(shapes, reach * thin))


def _with_loss(row: _Row, plan: Plan, loss: Loss, folder: str) -> _Row:
    again, (stay, standby) = loss.replanned, loss.plans(plan)
    row = replace(
        row,
        estimated=plan.problem.demand.estimated,
        riders_lost_stay=round(plan.outcome.riders - stay.outcome.riders, 9),
        extra_min_stay=_extra_min(plan, stay),
        objective_stay=finite(stay.outcome.objective),
        zones_cut_off=zone_text(loss.web, loss.cut_off),
    )
    if standby:
        row = replace(
            row,
            riders_lost_replan=round(plan.outcome.riders - standby.outcome.riders, 9),
            extra_min_replan=_extra_min(plan, standby),
            objective_replan=finite(standby.outcome.objective),
            route_min_replan=standby.outcome.route_min,
            coverage_replan=standby.outcome.coverage,
        )
    if again:
        failure = [again.plan.reason] if isinstance(again.plan, NoPlan) else []
        row = replace(
            row,
            plan=folder if standby else "",
            routes_cut=listed(again.cut_routes, most=len(plan.routes)),
            zones_unserved=zone_text(loss.web, again.unserved) if standby else "",
            gap=standby.search.gap if standby and standby.search else None,
            note=" ".join((*again.notes, *failure)),
        )
    return replace(row, result=_result(plan, loss, row))


def _extra_min(plan: Plan, other: Plan) -> float | None:
    """Like is compared with like, or losing the longest trips would look like saving time."""
    if not (after := other.outcome.mean_trip_min):
        return None
    before = score(replace(plan.problem, demand=Demand(other.outcome.carried)), plan.routes).mean_trip_min
    return round(after - before, 9) if before else None


def _result(plan: Plan, loss: Loss, row: LossRow) -> str:
    if loss.cut_off.any():
        return "cut-off"
    if loss.replanned is None:
        return "unused"
    if loss.standby is None or row.zones_unserved or not reaches(loss.standby, plan):
        return "unserved"
    if plan.problem.model.connects_all:
        lasting = (row.extra_min_replan or 0) > SLOWER_SHARE * (plan.outcome.mean_trip_min or 0)
    else:
        lasting = (row.riders_lost_replan or 0) > row.riders_lost_stay / 2
    return "lasting" if lasting else "repairable"
