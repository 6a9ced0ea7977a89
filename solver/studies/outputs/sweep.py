"""The results of a sweep: sweep.csv, front.csv, their charts, sweep.gpkg and the plans."""

from __future__ import annotations

from functools import partial
from typing import Any

from ...base.i18n import tr
from ...base.monitor import Monitor
from ...options.declare import Source
from ...problem.plan import Plan
from ..damage import links_used
from ..sweep import Sweep
from .charts import fleet_chart, front_chart
from .folder import Layer, Results, Row, Table, plan_folder, plan_row, save_results
from .layers import link_row, on_the_town, styled_rows
from .styles import fleet_link_style

_FIGURES = (
    "objective",
    "riders",
    "route_min",
    "gap",
    "plan",
    "route_km",
    "daily_cost",
    "cost_per_rider",
    "mean_trip_min",
    "stopped",
)


def save_sweep(sweep: Sweep, out: Source, monitor: Monitor) -> dict[str, Any]:
    estimated, fewest = sweep.problem.demand.estimated, sweep.fewest
    found = {size: plan for size, plan in sweep.fleets.items() if isinstance(plan, Plan)}
    plans = {
        plan_folder("vehicles", size): plan for size, plan in {fewest.vehicles: fewest.plan, **found}.items()
    }
    plans.update({plan_folder("front", point): plan for point, plan in enumerate(sweep.front, 1)})
    rows: list[Row] = [
        {"vehicles": size, **plan_row(plan), "plan": plan_folder("vehicles", size)}
        if isinstance(plan, Plan)
        else {"vehicles": size, "note": plan.reason}
        for size, plan in sweep.fleets.items()
    ]
    front = [
        {"point": point, "vehicles": len(plan.routes), **plan_row(plan), "plan": plan_folder("front", point)}
        for point, plan in enumerate(sweep.front, 1)
    ]
    results = Results(
        geopackage="sweep.gpkg",
        layers=on_the_town(sweep.problem.web, [_fleet_links(sweep, found)]),
        tables=[
            Table("sweep.csv", tr("Fleets"), ("vehicles", *_FIGURES, "note"), rows),
            Table("front.csv", tr("Service against route time"), ("point", "vehicles", *_FIGURES), front),
        ],
        charts={
            "sweep.png": partial(fleet_chart, rows=rows, estimated=estimated),
            "front.png": partial(front_chart, rows=front, estimated=estimated) if front else None,
        },
        plans=plans,
        plan_kinds=("vehicles", "front"),
        sentences=_sentences(sweep),
        estimated=estimated,
        warnings=[tr("No plan for {vehicles} vehicles. {note}", **row) for row in rows if "note" in row],
    )
    saved = save_results(results, out, monitor)
    return {**saved, "fewest_vehicles": fewest.vehicles, "fewest_proved": fewest.proved}


def _fleet_links(sweep: Sweep, plans: dict[int, Plan]) -> Layer:
    web, estimated = sweep.problem.web, sweep.problem.demand.estimated
    used = {size: links_used(web, plan.routes) for size, plan in plans.items()}
    rows = []
    for link in range(len(web.links)):
        sizes = [size for size in used if used[size][link]]
        share = len(sizes) / len(used)
        rows.append({**link_row(web, link), "fleets": _spans(sizes), "share": share, "estimated": estimated})
    layer = styled_rows(web, rows, web.shapes.links, fleet_link_style(estimated))
    return Layer("fleet_links", tr("Links by fleet"), layer, visible=True)


def _spans(sizes: list[int]) -> str:
    """3, 4, 5 and 8 read as 3–5,8."""
    firsts, lasts = ([size for size in sizes if size + step not in sizes] for step in (-1, 1))
    return ",".join(str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts))


def _sentences(sweep: Sweep) -> list[str]:
    settings, count = sweep.problem.settings, sweep.fewest.vehicles
    fewest = (
        tr("The fewest vehicles that serve every zone that must be served: {count}.", count=count)
        if sweep.fewest.proved
        else tr(
            "The fewest vehicles found to serve every zone that must be served: {count}. Fewer are not "
            "ruled out.",
            count=count,
        )
    )
    costs = tr(
        "Costs are {km:g} per km and {hour:g} per vehicle-hour, for {trips:g} round trips a day.",
        km=settings.cost_km,
        hour=settings.cost_hour,
        trips=settings.round_trips,
    )
    if settings.objective != "efficiency":
        return [fewest, costs]
    return [
        fewest,
        costs,
        tr("Each plan is the most efficient for its fleet, so more vehicles need not carry more riders."),
    ]
