"""The results of restructuring: periods.csv, its chart, changes.gpkg, the plans and the study itself."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import partial

import numpy as np

from ...base.i18n import listed, tr
from ...demand.model import Demand
from ...files.styled import Styled
from ...models.summary import figures_of
from ...options.models import Model
from ...problem.plan import Plan
from ...styles.legends import marked
from ..compare import scored
from ..periods import PlannedPeriod, zone_service
from . import styles
from .charts import period_chart
from .folder import Layer, Results, Table, plan_folder
from .layers import link_changes, on_the_town, styled_rows, zone_text
from .rows import PeriodRow

NOTICEABLE = 0.05
"""A zone wins or loses where its service changes by more than this share."""


def period_results(planned: list[PlannedPeriod]) -> Results:
    estimated = any(one.town.demand.estimated for one in planned)
    rows = [_row(number, one) for number, one in enumerate(planned, 1)]
    demands = [planned[0].town.demand, *(one.town.demand for one in planned)]
    names = [tr("Today's routes"), *(_name(one) for one in planned)]
    layers: list[Layer] = []
    for number, one in enumerate(planned, 1):
        if one.before:
            step = f"{names[number - 1]} → {names[number]}"
            layers += _layers(number, one, one.before, demands[number - 1], step)
    # Only one step can be read at a time: the one in which the town changes first.
    shown = f"_{min(2, len(planned))}"
    layers = [one._replace(visible=one.name in (f"links{shown}", f"zones{shown}")) for one in layers]
    settings = planned[0].plan.problem.settings
    return Results(
        settings=settings,
        geopackage="changes.gpkg",
        layers=on_the_town(planned[0].town.web, layers),
        tables=[Table("periods.csv", tr("Periods"), PeriodRow.columns(), rows)],
        charts={"periods.png": partial(period_chart, rows=rows, settings=settings)},
        plans={row.plan: _labelled(one) for row, one in zip(rows, planned)},
        plan_kinds=("period",),
        sentences=[sentence for row in rows for sentence in _sentences(row, settings.model_record)],
        estimated=estimated,
        warnings=[
            tr("{place}: {reason}", place=one.town.period.name, reason=note)
            for one in planned
            for note in one.plan.warnings
        ],
    )


def _name(one: PlannedPeriod) -> str:
    period = one.town.period
    return tr("{name} (assumed)", name=period.name) if period.assumption else period.name


def _labelled(one: PlannedPeriod) -> Plan:
    """A plan's folder may be passed on alone, so it carries its period's assumption."""
    assumed = [tr("Assumption: {text}", text=text) for text in (one.town.period.assumption,) if text]
    return replace(one.plan, warnings=(*one.plan.warnings, *assumed))


def _row(number: int, one: PlannedPeriod) -> PeriodRow:
    web, again = one.town.web, one.replanned
    people = web.population if web.residents is None else web.residents.weight
    row = PeriodRow(
        period=number,
        name=one.town.period.name,
        vehicles=one.plan.problem.settings.vehicles,
        routes=len(one.plan.routes),
        population=None if np.isnan(people).all() else float(np.nansum(people)),
        trips=float(one.town.demand.trips.sum()),
        zones_cut_off=zone_text(web, again.cut_off),
        zones_unserved=zone_text(web, again.unserved),
        assumption=one.town.period.assumption or "",
        note=" ".join(again.notes),
    ).of(one.plan, plan_folder("period", number))
    if not one.before:
        return row
    kept, links = (
        figures_of(again.kept),
        Counter(link.change for link in link_changes(one.before, one.plan)[0]),
    )
    return replace(
        row,
        kept_objective=kept.objective,
        kept_riders=kept.riders,
        kept_route_min=kept.route_min,
        kept_mean_trip_min=kept.mean_trip_min,
        kept_vehicle_hours=kept.vehicle_hours,
        kept_coverage=kept.coverage,
        links_gained=links["gained"],
        links_lost=links["lost"] + links["closed"],
        links_kept=links["kept"],
        routes_cut=listed(again.cut_routes, most=len(again.cut_routes)),
        routes_changed=again.town.changes(one.plan.routes),
    )


def _layers(number: int, one: PlannedPeriod, before: Plan, old_demand: Demand, step: str) -> list[Layer]:
    web, period = one.town.web, one.town.period
    estimated = one.town.demand.estimated or old_demand.estimated
    links, lines = link_changes(before, one.plan)
    title, top = tr("Links gained and lost"), max(abs(link.load_change) for link in links)
    made = {
        "links": (title, styled_rows(web, links, lines, styles.link_change_style(marked(title, estimated)))),
        "loads": (
            tr("Change in load"),
            styled_rows(web, links, lines, styles.load_change_style(top, estimated)),
        ),
        "zones": (tr("Zones that win and lose"), _zone_changes(one, before, old_demand, estimated)),
    }
    marks = {"period": period.name, "assumption": period.assumption or "", "estimated": estimated}
    return [
        Layer(f"{kind}_{number}", f"{step}: {name}", styled._replace(table=styled.table.assign(**marks)))
        for kind, (name, styled) in made.items()
    ]


def _zone_changes(one: PlannedPeriod, before: Plan, old_demand: Demand, estimated: bool) -> Styled:
    web, after, model = one.town.web, one.plan, one.plan.problem.model
    if bool(before.operation) != bool(after.operation):
        # Today's routes have no timetable if the fleet cannot drive them, and like is compared with like.
        before, after = (scored(plan.problem, plan.routes) for plan in (before, after))
    old, new = zone_service(before, old_demand), zone_service(after, one.town.demand)
    better = old - new if model.connects_all else new - old
    had, has = (plan.problem.visits(plan.routes) > 0 for plan in (before, after))
    if model.timetabled:
        # People whose own stop has no bus may walk to the next.
        had, has = had | (old > 0), has | (new > 0)
    change = np.select(
        [had & ~has, (has & ~had) | (better > NOTICEABLE * old), better < -NOTICEABLE * old],
        ["unserved", "wins", "loses"],
        "same",
    )
    measure = "mean_trip_min" if model.connects_all else "share"
    riders = [plan.outcome.carried.sum(axis=0) + plan.outcome.carried.sum(axis=1) for plan in (before, after)]
    fields = {
        "zone_id": web.zone_ids,
        "name": web.names,
        "change": change,
        f"{measure}_before": old,
        f"{measure}_after": new,
        "riders_before": riders[0],
        "riders_after": riders[1],
        "cut_off": one.replanned.cut_off,
    }
    if web.shapes.zones is not None:
        return styled_rows(
            web, fields, web.shapes.zones, styles.zone_change_style(model, estimated, 0), "MultiPolygon"
        )
    qml = styles.zone_change_style(model, estimated, 6 if web.residents is None else 3.6)
    return styled_rows(web, fields, web.shapes.nodes, qml, "Point")


def _sentences(row: PeriodRow, model: Model) -> list[str]:
    cells = vars(row)
    if model.timetabled:
        planned = tr(
            "{name}: {routes} routes run {vehicle_hours:.1f} hours a day, carry {riders:.1f} riders, and "
            "have a stop near {coverage:.0%} of the residents.",
            **cells,
        )
    elif model.connects_all:
        planned = tr(
            "{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day, "
            "with a mean trip of {mean_trip_min:.1f} min.",
            **cells,
        )
    else:
        planned = tr(
            "{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day.",
            **cells,
        )
    found = [planned]
    if row.kept_riders is not None:
        found.append(
            tr(
                "{name}: the old routes would carry {kept_riders:.1f} riders in {kept_vehicle_hours:.1f} "
                "hours. Routes changed: {routes_changed}.",
                **cells,
            )
            if model.timetabled
            else tr(
                "{name}: the old routes would carry {kept_riders:.1f} riders in {kept_route_min:.1f} min. "
                "Routes changed: {routes_changed}.",
                **cells,
            )
        )
    if row.kept_mean_trip_min:
        found.append(
            tr("{name}: on the old routes, the mean trip would take {kept_mean_trip_min:.1f} min.", **cells)
        )
    if row.routes_cut:
        found.append(
            tr(
                "{name}: these old routes are cut, and are scored as the pieces that can still run: "
                "{routes_cut}.",
                **cells,
            )
        )
    if row.assumption:
        found.append(tr("{name} rests on an assumption: {assumption}", **cells))
    return found
