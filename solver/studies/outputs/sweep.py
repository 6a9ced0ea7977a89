"""The results of a sweep: sweep.csv, front.csv, their charts, sweep.gpkg and the plans."""

from __future__ import annotations

from functools import partial

import numpy as np

from ...base.i18n import tr
from ...problem.plan import Plan
from ..damage import links_used
from ..sweep import Sweep
from .charts import fleet_chart, front_chart
from .folder import Layer, Results, Table, plan_folder
from .layers import link_layer, on_the_town
from .rows import FleetRow, FrontRow, PlanRow
from .styles import fleet_link_style


def sweep_results(sweep: Sweep) -> Results:
    problem, fewest = sweep.problem, sweep.fewest
    estimated, settings = problem.demand.estimated, problem.settings
    found = {size: plan for size, plan in sweep.fleets.items() if isinstance(plan, Plan)}
    rows = [
        FleetRow(vehicles=size).of(plan, plan_folder("vehicles", size))
        if isinstance(plan, Plan)
        else FleetRow(vehicles=size, note=plan.reason, estimated=estimated)
        for size, plan in sweep.fleets.items()
    ]
    front = [
        FrontRow(point=point, vehicles=settings.vehicles).of(plan, plan_folder("front", point))
        for point, plan in enumerate(sweep.front, 1)
    ]
    by_size = {fewest.vehicles: fewest.plan, **found} if fewest else found
    today = PlanRow().of(sweep.today) if sweep.today else None
    front_title = (
        tr("Service against hours") if problem.model.timetabled else tr("Service against route time")
    )
    return Results(
        settings=settings,
        geopackage="sweep.gpkg",
        layers=on_the_town(problem.web, [_fleet_links(sweep, found)]),
        tables=[
            Table("sweep.csv", tr("Fleets"), FleetRow.columns(), rows),
            Table("front.csv", front_title, FrontRow.columns(), front),
        ],
        charts={
            "sweep.png": partial(fleet_chart, rows=rows, settings=settings, today=today),
            "front.png": partial(front_chart, rows=front, settings=settings, today=today) if front else None,
        },
        plans={plan_folder("vehicles", size): plan for size, plan in by_size.items()}
        | {row.plan: plan for row, plan in zip(front, sweep.front)},
        plan_kinds=("vehicles", "front"),
        sentences=_of_hours(sweep, front) if problem.model.timetabled else _of_routes(sweep),
        estimated=estimated,
        warnings=[tr("No plan for {vehicles} vehicles. {note}", **vars(row)) for row in rows if row.note],
    )


def _fleet_links(sweep: Sweep, plans: dict[int, Plan]) -> Layer:
    web, estimated = sweep.problem.web, sweep.problem.demand.estimated
    used = np.transpose([links_used(web, plan.routes) for plan in plans.values()])
    fleets = [_spans(np.compress(by_size, list(plans)).tolist()) for by_size in used]
    qml = fleet_link_style(estimated)
    layer = link_layer(web, qml, fleets=fleets, share=used.mean(axis=1), estimated=estimated)
    return Layer("fleet_links", tr("Links by fleet"), layer, visible=True)


def _spans(sizes: list[int]) -> str:
    """3, 4, 5 and 8 read as 3–5,8."""
    firsts, lasts = ([size for size in sizes if size + step not in sizes] for step in (-1, 1))
    return ",".join(str(first) if first == last else f"{first}–{last}" for first, last in zip(firsts, lasts))


def _of_routes(sweep: Sweep) -> list[str]:
    assert sweep.fewest  # nosec B101
    settings, count = sweep.problem.settings, sweep.fewest.vehicles
    found = [
        tr("The fewest vehicles that serve every zone that must be served: {count}.", count=count)
        if sweep.fewest.proved
        else tr(
            "The fewest vehicles found to serve every zone that must be served: {count}. Fewer are not "
            "ruled out.",
            count=count,
        ),
    ]
    if settings.cost_km is not None:
        prices = {"km": settings.cost_km, "hour": settings.cost_hour, "trips": settings.round_trips}
        found.append(
            tr(
                "Costs are {km:g} per km and {hour:g} per vehicle-hour, for {trips:g} round trips a day.",
                **prices,
            )
        )
    note = tr("Each plan is the most efficient for its fleet, so more vehicles need not carry more riders.")
    return [*found, note] if settings.objective == "efficiency" else found


def _of_hours(sweep: Sweep, front: list[FrontRow]) -> list[str]:
    settings, share, today = sweep.problem.settings, sweep.coverage, sweep.today
    found = [
        tr(
            "The fewest vehicles found to bring a stop near {share:.0%} of the residents: {count}.",
            share=share,
            count=sweep.fewest.vehicles,
        )
        if sweep.fewest
        else tr(
            "No fleet in this range was found to bring a stop near {share:.0%} of the residents.", share=share
        )
    ]
    if today and today.outcome.riders:
        found += [
            tr(
                "With {vehicle_hours:.1f} hours a day (today: {hours:.1f}), riders change by "
                "{change:+.0%}, and {coverage:.0%} of the residents have a stop near them.",
                **vars(row),
                hours=today.vehicle_hours,
                change=plan.outcome.riders / (plan.today or today).outcome.riders - 1,
            )
            for row, plan in zip(front, sweep.front)
        ]
    if settings.cost_km is None:
        return found
    prices = {"km": settings.cost_km, "hour": settings.cost_hour, "currency": settings.currency}
    return [*found, tr("Costs are {km:g} {currency} per km and {hour:g} per vehicle-hour.", **prices)]
