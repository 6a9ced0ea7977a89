"""The results of a stress test: its four tables, their charts, stress.gpkg and the plans."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ...base.arrays import Floats
from ...base.i18n import tr
from ...models.summary import finite
from ...options.studies import Stress
from ...problem.plan import Plan
from ...problem.problem import Problem
from ...styles.legends import marked
from ..damage import links_used
from ..draws import Draw
from ..stress import Stressed
from . import styles
from .charts import draws_chart, loss_chart
from .folder import Layer, Results, Table, plan_folder
from .layers import link_changes, link_layer, on_the_town, route_text, styled_rows
from .losses import failures, hazard_rows, link_rows, loss_layers, loss_sentences, worst_first
from .rows import AlternativeRow, DrawRow, HazardRow, LinkLossRow


def stress_results(stressed: Stressed, options: Stress) -> Results:
    problem, model = stressed.plan.problem, stressed.plan.problem.model
    links, hazards = link_rows(stressed), hazard_rows(stressed)
    losses = [loss for _, loss in (*stressed.links, *stressed.hazards)]
    standby = {row.plan: loss.standby for row, loss in zip((*links, *hazards), losses) if loss.standby}
    worst = failures(links, hazards)
    draws = [_draw_row(problem, number, draw) for number, draw in enumerate(stressed.draws, 1)]
    best = [links_used(problem.web, draw.best_routes) for draw in stressed.draws if draw.best]
    shares = np.mean(best, axis=0) if best else None
    rivals = [
        AlternativeRow(alternative=number, worse_by=one.worse_by, difference=one.difference).of(
            one.plan, plan_folder("alternative", number)
        )
        for number, one in enumerate(stressed.alternatives, 1)
    ]
    sentences = [*loss_sentences(links, hazards), *_draw_sentences(stressed, draws, shares)]
    if options.alternatives:
        sentences.append(
            tr(
                "Plans found that differ clearly and are at most {margin:.0%} worse: {count}.",
                margin=options.margin,
                count=len(rivals),
            )
        )
    sentences += scale_notes(stressed.plan)
    layers = [*_doubt_layers(stressed, shares), *loss_layers(stressed, links, hazards, standby)]
    return Results(
        settings=problem.settings,
        geopackage="stress.gpkg",
        layers=on_the_town(problem.web, layers),
        tables=[
            Table("link_loss.csv", tr("Link losses"), LinkLossRow.columns(), worst_first(links)),
            Table("hazard_loss.csv", tr("Hazard areas"), HazardRow.columns(), worst_first(hazards)),
            Table("demand_draws.csv", tr("Draws"), DrawRow.columns(), draws),
            Table("alternatives.csv", tr("Near-best plans"), AlternativeRow.columns(), rivals),
        ],
        charts={
            "link_loss.png": partial(loss_chart, rows=worst, model=model) if worst else None,
            "demand_draws.png": partial(draws_chart, rows=draws, model=model) if draws else None,
        },
        plans=standby | {row.plan: one.plan for row, one in zip(rivals, stressed.alternatives)},
        plan_kinds=("link", "hazard", "alternative"),
        sentences=sentences,
        estimated=problem.demand.estimated,
    )


def scale_notes(plan: Plan) -> list[str]:
    note = tr(
        "The other plans of a stress test get no timetables. Their riders are estimated from their runs, on "
        "the scale on which the plan carries its {riders:,.0f} a day, and their costs leave out empty "
        "running.",
        riders=plan.outcome.riders,
    )
    return [note] if plan.operation else []


def riders_sentence(draws: Sequence[DrawRow]) -> str:
    low, high = np.percentile([row.riders or 0 for row in draws], (5, 95))
    return tr(
        "In nine draws out of ten, the plan carries between {low:.1f} and {high:.1f} riders a day.",
        low=low,
        high=high,
    )


def _draw_row(problem: Problem, number: int, draw: Draw) -> DrawRow:
    figures, best, search = draw.figures, draw.best, draw.search
    return DrawRow(
        draw=number,
        trips=draw.trips,
        riders=figures.riders,
        route_min=figures.route_min,
        mean_trip_min=figures.mean_trip_min,
        vehicle_hours=figures.vehicle_hours,
        objective=figures.objective,
        best_riders=best.riders if best else None,
        best_objective=best.objective if best else None,
        regret=finite(draw.regret),
        gap=search.gap if search else None,
        stopped=search.stopped if search else "",
        best_routes=route_text(problem.web, draw.best_routes),
        estimated=problem.demand.estimated,
    )


def _doubt_layers(stressed: Stressed, shares: Floats | None) -> list[Layer]:
    """`shares` says, for each link, in how many of the draws the best plan uses it."""
    web, estimated = stressed.plan.problem.web, stressed.plan.problem.demand.estimated
    layers = []
    if shares is not None:
        used, qml = links_used(web, stressed.plan.routes), styles.certainty_style(estimated)
        styled = link_layer(web, qml, share=shares, in_plan=used, estimated=estimated)
        layers.append(Layer("link_certainty", tr("Sure links and toss-ups"), styled, not stressed.links))
    for number, one in enumerate(stressed.alternatives, 1):
        title = tr("Near-best plan {number}, against the plan", number=number)
        qml = styles.link_change_style(marked(title, estimated), closures=False)
        styled = styled_rows(web, *link_changes(stressed.plan, one.plan), qml, estimated=estimated)
        layers.append(Layer(f"alternative_{number}", title, styled))
    return layers


def _draw_sentences(stressed: Stressed, draws: list[DrawRow], shares: Floats | None) -> list[str]:
    found = [riders_sentence(draws)] if draws else []
    if minutes := [row.mean_trip_min for row in draws if row.mean_trip_min]:
        low, high = np.percentile(minutes, (5, 95))
        found.append(
            tr(
                "In nine draws out of ten, the mean trip takes between {low:.1f} and {high:.1f} min.",
                low=low,
                high=high,
            )
        )
    if regrets := [row.regret for row in draws if row.regret is not None]:
        found.append(
            tr(
                "The best plan found for a draw is {mean:.1%} better than the plan on average, and "
                "{most:.1%} at most.",
                mean=np.mean(regrets),
                most=max(regrets),
            )
        )
    if shares is not None:
        own = shares[links_used(stressed.plan.problem.web, stressed.plan.routes)]
        found.append(
            tr(
                "Of the plan's {links} links, {sure} are in the best plan of at least {share:.0%} of the "
                "draws.",
                links=len(own),
                sure=(own >= styles.SURE_SHARE).sum(),
                share=styles.SURE_SHARE,
            )
        )
    return found
