"""The rows, layers and stand-by plans of a stress test's link losses and hazards."""

from __future__ import annotations

import math
from dataclasses import replace

import shapely

from ...base.arrays import Geometries
from ...base.i18n import listed, tr
from ...demand.model import Demand
from ...models.score import score
from ...problem.plan import Outcome, Plan
from ...styles.legends import marked
from ..batch.runner import NoPlan
from ..losses import Loss, altered_links
from ..stress import Stressed
from . import styles
from .folder import Layer, Row, plan_folder
from .layers import link_row, route_changes, route_labels, styled_rows, zone_text

LOSS_COLUMNS = (
    *(
        "riders_lost_stay",
        "riders_lost_replan",
        "zones_cut_off",
        "plan",
        "result",
        "routes_cut",
        "zones_unserved",
    ),
    *(
        "extra_min_stay",
        "extra_min_replan",
        "objective_stay",
        "objective_replan",
        "route_min_replan",
        "gap",
        "note",
    ),
)
SLOWER_SHARE = 0.01
"""With transfers, a mean trip that grows by less than this is about as quick."""


def link_rows(stressed: Stressed) -> list[Row]:
    """In the order of the web's links."""
    plan = stressed.plan
    loads = plan.outcome.loads.sum(axis=(0, 2))
    return [
        {
            **link_row(plan.problem.web, link),
            "load": loads[link],
            **_loss_row(plan, loss, plan_folder("link", link + 1)),
        }
        for link, loss in enumerate(stressed.links)
    ]


def hazard_rows(stressed: Stressed) -> list[Row]:
    rows = []
    for number, (hazard, loss) in enumerate(stressed.hazards, 1):
        gone, longer = altered_links(stressed.plan.problem.web, loss.web)
        counts = {"links_lost": int(gone.sum()), "links_altered": int(longer.sum())}
        rows.append(
            {"name": hazard.name, **counts, **_loss_row(stressed.plan, loss, plan_folder("hazard", number))}
        )
    return rows


def worst_first(rows: list[Row]) -> list[Row]:
    def harm(row: Row) -> tuple[float, ...]:
        return round(row["riders_lost_stay"], 6), row["extra_min_stay"] or 0.0, row.get("load", 0.0)

    return sorted(rows, key=harm, reverse=True)


def standby_plans(stressed: Stressed) -> dict[str, Plan]:
    kinds = {"link": stressed.links, "hazard": [loss for _, loss in stressed.hazards]}
    return {
        plan_folder(kind, number): loss.standby
        for kind, losses in kinds.items()
        for number, loss in enumerate(losses, 1)
        if loss.standby
    }


def loss_layers(stressed: Stressed, links: list[Row], hazards: list[Row]) -> list[Layer]:
    """The links by how much they matter, the hazards, and the stand-by routes for the worst of each."""
    problem = stressed.plan.problem
    web, estimated, transfers = problem.web, problem.demand.estimated, problem.settings.model == "transfers"
    layers = []
    if links:
        top = max(row["load" if transfers else "riders_lost_stay"] for row in links)
        qml = styles.link_loss_style(top, transfers, estimated)
        styled = styled_rows(web, [{**row, "estimated": estimated} for row in links], web.shapes.links, qml)
        layers.append(Layer("link_loss", tr("Links that matter"), styled, visible=True))
    plans = standby_plans(stressed)
    labels = route_labels(len(stressed.plan.routes), [route.name for route in stressed.plan.routes])
    for name, rows in (("standby_link", links), ("standby_hazard", hazards)):
        if worst := next((row for row in worst_first(rows) if row["plan"]), None):
            title = tr("Stand-by routes: {name}", name=worst["name"])
            changed = route_changes(
                web, stressed.plan.routes, labels, plans[worst["plan"]], marked(title, estimated)
            )
            layers.append(Layer(name, title, changed))
    if hazards:
        areas = [_area(hazard.shapes) for hazard, _ in stressed.hazards]
        rows = [{**row, "estimated": estimated} for row in hazards]
        styled = styled_rows(web, rows, areas, styles.hazard_style(estimated), "MultiPolygon")
        layers.append(Layer("hazard_loss", tr("Hazard areas"), styled, visible=True))
    return layers


def _area(shapes: Geometries) -> shapely.Geometry:
    """A hazard that is a point or a line is drawn as a small area about it."""
    thin = shapely.area(shapes) == 0
    # A coordinate this small is taken for a degree.
    reach = 0.0005 if abs(shapely.total_bounds(shapes)).max() <= 360 else 50
    return shapely.union_all(shapely.buffer(shapes, reach * thin))


def _loss_row(plan: Plan, loss: Loss, folder: str) -> Row:
    base, again = plan.outcome, loss.replanned
    row: Row = {}
    for when, outcome in zip(("stay", "replan"), loss.outcomes(plan)):
        row[f"riders_lost_{when}"] = outcome and round(base.riders - outcome.riders, 9)
        row[f"extra_min_{when}"] = outcome and _extra_min(plan, outcome)
        row[f"objective_{when}"] = outcome.objective if outcome and math.isfinite(outcome.objective) else None
    standby = loss.standby
    failure = [again.plan.reason] if again and isinstance(again.plan, NoPlan) else []
    row.update(
        zones_cut_off=zone_text(loss.web, loss.cut_off),
        plan=folder if standby else "",
        routes_cut=listed(again.cut_routes, most=len(plan.routes)) if again else "",
        zones_unserved=zone_text(loss.web, again.unserved) if again and standby else "",
        route_min_replan=standby.outcome.route_min if standby else None if again else base.route_min,
        gap=standby.search.gap if standby and standby.search else None,
        note=" ".join((*again.notes, *failure)) if again else "",
    )
    return {**row, "result": _result(plan, loss, row)}


def _extra_min(plan: Plan, outcome: Outcome) -> float | None:
    """Like is compared with like, or losing the longest trips would look like saving time."""
    if outcome.mean_trip_min is None:
        return None
    before = score(replace(plan.problem, demand=Demand(outcome.carried)), plan.routes).mean_trip_min
    return round(outcome.mean_trip_min - before, 9) if before else None


def _result(plan: Plan, loss: Loss, row: Row) -> str:
    if loss.cut_off.any():
        return "cut-off"
    if loss.replanned is None:
        return "unused"
    if loss.standby is None or row["zones_unserved"]:
        return "unserved"
    if plan.outcome.mean_trip_min:
        lasting = (row["extra_min_replan"] or 0.0) > SLOWER_SHARE * plan.outcome.mean_trip_min
    else:
        lasting = row["riders_lost_replan"] > row["riders_lost_stay"] / 2
    return "lasting" if lasting else "repairable"
