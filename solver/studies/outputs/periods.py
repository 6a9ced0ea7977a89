"""The results of restructuring: periods.csv, its chart, changes.gpkg, the plans and the study itself."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ...base.i18n import listed, tr
from ...base.monitor import Monitor
from ...demand.model import Demand
from ...options.declare import Source
from ...problem.plan import Plan
from ...styles.legends import marked
from ..periods import PlannedPeriod, zone_service
from ..study_file import Study, study_text
from . import styles
from .charts import period_chart
from .folder import Layer, Results, Row, Table, plan_folder, plan_row, save_results
from .layers import link_changes, on_the_town, styled_rows, zone_text

SAVED_STUDY = "saved-study.toml"
NOTICEABLE = 0.05
"""A zone wins or loses where its service changes by more than this share."""
_COLUMNS = (
    *(
        "period",
        "name",
        "vehicles",
        "population",
        "trips",
        "objective",
        "riders",
        "route_min",
        "mean_trip_min",
    ),
    *("daily_cost", "kept_objective", "kept_riders", "kept_route_min", "kept_mean_trip_min", "routes_cut"),
    *("routes_changed", "links_gained", "links_lost", "links_kept", "zones_cut_off", "zones_unserved"),
    *("gap", "stopped", "plan", "assumption", "note"),
)


def save_periods(study: Study, planned: list[PlannedPeriod], out: Source, monitor: Monitor) -> dict[str, Any]:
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
    objective = planned[0].plan.problem.settings.objective
    results = Results(
        geopackage="changes.gpkg",
        layers=on_the_town(planned[0].town.web, layers),
        tables=[Table("periods.csv", tr("Periods"), _COLUMNS, rows)],
        charts={"periods.png": partial(period_chart, rows=rows, objective=objective, estimated=estimated)},
        plans={row["plan"]: _labelled(one) for row, one in zip(rows, planned)},
        plan_kinds=("period",),
        sentences=[sentence for row in rows for sentence in _sentences(row)],
        estimated=estimated,
        warnings=[
            tr("{place}: {fault}", place=one.town.period.name, fault=note)
            for one in planned
            for note in one.plan.warnings
        ],
        texts={SAVED_STUDY: study_text(study, Path(out).resolve())},
    )
    return save_results(results, out, monitor)


def _name(one: PlannedPeriod) -> str:
    period = one.town.period
    return tr("{name} (assumed)", name=period.name) if period.assumption else period.name


def _labelled(one: PlannedPeriod) -> Plan:
    """A plan's folder may be passed on alone, so it carries its period's assumption."""
    assumed = [tr("Assumption: {text}", text=text) for text in (one.town.period.assumption,) if text]
    return replace(one.plan, warnings=(*one.plan.warnings, *assumed))


def _row(number: int, one: PlannedPeriod) -> Row:
    town, again = one.town, one.replanned
    row: Row = {
        "period": number,
        "name": town.period.name,
        "vehicles": len(one.plan.routes),
        "population": None if np.isnan(town.web.population).all() else float(np.nansum(town.web.population)),
        "trips": float(town.demand.trips.sum()),
        **plan_row(one.plan),
        "zones_cut_off": zone_text(town.web, again.cut_off),
        "zones_unserved": zone_text(town.web, again.unserved),
        "plan": plan_folder("period", number),
        "assumption": town.period.assumption,
        "note": " ".join(again.notes),
        "estimated": town.demand.estimated,
    }
    if one.before:
        links = Counter(link["change"] for link in link_changes(one.before, one.plan)[0])
        row.update(
            {
                f"kept_{key}": getattr(again.kept, key)
                for key in ("objective", "riders", "route_min", "mean_trip_min")
            }
        )
        row.update(
            links_gained=links["gained"], links_lost=links["lost"] + links["closed"], links_kept=links["kept"]
        )
        row["routes_cut"] = listed(again.cut_routes, most=len(again.town.current))
        row["routes_changed"] = again.town.changes(one.plan.routes)
    return row


def _layers(number: int, one: PlannedPeriod, before: Plan, old_demand: Demand, step: str) -> list[Layer]:
    web, estimated = one.town.web, one.town.demand.estimated or old_demand.estimated
    marks = {
        "period": one.town.period.name,
        "assumption": one.town.period.assumption or "",
        "estimated": estimated,
    }
    rows, lines = link_changes(before, one.plan)
    rows = [{**row, **marks} for row in rows]
    top = max(abs(row["load_change"]) for row in rows)
    title = tr("Links gained and lost")
    points, transfers = web.shapes.zones is None, before.problem.settings.model == "transfers"
    zones = styled_rows(
        web,
        {**_zone_changes(one, before, old_demand), **marks},
        web.shapes.nodes if points else web.shapes.zones,
        styles.zone_change_style(transfers, estimated, points),
        "Point" if points else "MultiPolygon",
    )
    made = {
        "links": (title, styled_rows(web, rows, lines, styles.link_change_style(marked(title, estimated)))),
        "loads": (
            tr("Change in load"),
            styled_rows(web, rows, lines, styles.load_change_style(top, estimated)),
        ),
        "zones": (tr("Zones that win and lose"), zones),
    }
    return [Layer(f"{kind}_{number}", f"{step}: {name}", styled) for kind, (name, styled) in made.items()]


def _zone_changes(one: PlannedPeriod, before: Plan, old_demand: Demand) -> dict[str, Any]:
    web, after, transfers = one.town.web, one.plan, before.problem.settings.model == "transfers"
    old, new = zone_service(before, old_demand), zone_service(after, one.town.demand)
    better = old - new if transfers else new - old
    had, has = (plan.problem.visits(plan.routes) > 0 for plan in (before, after))
    change = np.select(
        [had & ~has, (has & ~had) | (better > NOTICEABLE * old), better < -NOTICEABLE * old],
        ["unserved", "wins", "loses"],
        "same",
    )
    measure = "mean_trip_min" if transfers else "share"
    riders = [plan.outcome.carried.sum(axis=0) + plan.outcome.carried.sum(axis=1) for plan in (before, after)]
    return {
        "zone_id": web.zone_ids,
        "name": web.names,
        "change": change,
        f"{measure}_before": old,
        f"{measure}_after": new,
        "riders_before": riders[0],
        "riders_after": riders[1],
        "cut_off": one.replanned.cut_off,
    }


def _sentences(row: Row) -> list[str]:
    if row["mean_trip_min"] is None:
        found = [
            tr(
                "{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day.",
                **row,
            )
        ]
    else:
        found = [
            tr(
                "{name}: {vehicles} routes of {route_min:.1f} min in all carry {riders:.1f} riders a day, "
                "with a mean trip of {mean_trip_min:.1f} min.",
                **row,
            )
        ]
    if "kept_riders" in row:
        found.append(
            tr(
                "{name}: the old routes would carry {kept_riders:.1f} riders in {kept_route_min:.1f} min. "
                "Routes changed: {routes_changed}.",
                **row,
            )
        )
    if row.get("kept_mean_trip_min"):
        found.append(
            tr("{name}: on the old routes, the mean trip would take {kept_mean_trip_min:.1f} min.", **row)
        )
    if row.get("routes_cut"):
        found.append(
            tr(
                "{name}: these old routes are cut, and are scored as the pieces that can still run: "
                "{routes_cut}.",
                **row,
            )
        )
    if row["assumption"]:
        found.append(tr("{name} rests on an assumption: {assumption}", **row))
    return found
