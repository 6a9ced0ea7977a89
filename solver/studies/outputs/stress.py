"""The results of a stress test: its four tables, their charts, stress.gpkg and the plans."""

from __future__ import annotations

from functools import partial
from typing import Any

import numpy as np

from ...base.i18n import tr
from ...base.monitor import Monitor
from ...options.declare import Source
from ...options.studies import Stress
from ...problem.plan import Plan
from ...styles.legends import marked
from ..damage import links_used
from ..draws import link_shares
from ..stress import Stressed
from . import styles
from .charts import draws_chart, loss_chart
from .folder import Layer, Results, Row, Table, plan_folder, plan_row, save_results
from .layers import link_changes, link_row, on_the_town, route_text, styled_rows
from .losses import LOSS_COLUMNS, hazard_rows, link_rows, loss_layers, standby_plans, worst_first

_DRAW_COLUMNS = (
    *("draw", "trips", "riders", "route_min", "mean_trip_min", "objective"),
    *("best_riders", "best_objective", "regret", "gap", "stopped", "best_routes"),
)
_ALTERNATIVE_COLUMNS = (
    *("alternative", "objective", "riders", "route_min", "mean_trip_min", "daily_cost"),
    *("worse_by", "difference", "plan"),
)


def save_stress(stressed: Stressed, options: Stress, out: Source, monitor: Monitor) -> dict[str, Any]:
    problem = stressed.plan.problem
    estimated, transfers = problem.demand.estimated, problem.settings.model == "transfers"
    links, hazards, draws = link_rows(stressed), hazard_rows(stressed), _draw_rows(stressed)
    failures = [row for row in worst_first(links + hazards) if row["result"] != "unused"]
    rivals = {plan_folder("alternative", number): one for number, one in enumerate(stressed.alternatives, 1)}
    rival_rows = [
        {
            "alternative": number,
            **plan_row(one.plan),
            "worse_by": one.worse_by,
            "difference": one.difference,
            "plan": folder,
        }
        for number, (folder, one) in enumerate(rivals.items(), 1)
    ]
    certainty = _certainty_rows(stressed)
    results = Results(
        geopackage="stress.gpkg",
        layers=on_the_town(
            problem.web, [*_doubt_layers(stressed, certainty), *loss_layers(stressed, links, hazards)]
        ),
        tables=[
            Table(
                "link_loss.csv",
                tr("Link losses"),
                ("from_id", "to_id", "name", "load", *LOSS_COLUMNS),
                worst_first(links),
            ),
            Table(
                "hazard_loss.csv",
                tr("Hazard areas"),
                ("name", "links_lost", "links_altered", *LOSS_COLUMNS),
                worst_first(hazards),
            ),
            Table("demand_draws.csv", tr("Draws"), _DRAW_COLUMNS, draws),
            Table("alternatives.csv", tr("Near-best plans"), _ALTERNATIVE_COLUMNS, rival_rows),
        ],
        charts={
            "link_loss.png": partial(loss_chart, rows=failures, transfers=transfers, estimated=estimated)
            if failures
            else None,
            "demand_draws.png": partial(draws_chart, rows=draws, transfers=transfers, estimated=estimated)
            if draws
            else None,
        },
        plans={**standby_plans(stressed), **{folder: one.plan for folder, one in rivals.items()}},
        plan_kinds=("link", "hazard", "alternative"),
        sentences=[
            *_loss_sentences(links, hazards),
            *_draw_sentences(draws, certainty),
            *_rival_sentences(stressed, options),
        ],
        estimated=estimated,
    )
    return save_results(results, out, monitor)


def _draw_rows(stressed: Stressed) -> list[Row]:
    rows = []
    for number, draw in enumerate(stressed.draws, 1):
        row: Row = {"draw": number, "trips": float(draw.problem.demand.trips.sum()), "regret": draw.regret}
        row.update(
            {key: getattr(draw.outcome, key) for key in ("riders", "route_min", "mean_trip_min", "objective")}
        )
        if isinstance(draw.best, Plan):
            best = plan_row(draw.best)
            row.update(
                best_riders=best["riders"],
                best_objective=best["objective"],
                gap=best["gap"],
                stopped=best["stopped"],
            )
            row["best_routes"] = route_text(draw.problem.web, draw.best.routes)
        rows.append(row)
    return rows


def _certainty_rows(stressed: Stressed) -> list[Row]:
    problem = stressed.plan.problem
    best = [draw.best for draw in stressed.draws if isinstance(draw.best, Plan)]
    if not best:
        return []
    used = links_used(problem.web, stressed.plan.routes)
    return [
        {
            **link_row(problem.web, link),
            "share": share,
            "in_plan": bool(used[link]),
            "estimated": problem.demand.estimated,
        }
        for link, share in enumerate(link_shares(best))
    ]


def _doubt_layers(stressed: Stressed, certainty: list[Row]) -> list[Layer]:
    web, estimated = stressed.plan.problem.web, stressed.plan.problem.demand.estimated
    layers = []
    if certainty:
        styled = styled_rows(web, certainty, web.shapes.links, styles.certainty_style(estimated))
        layers.append(
            Layer("link_certainty", tr("Sure links and toss-ups"), styled, visible=not stressed.links)
        )
    for number, one in enumerate(stressed.alternatives, 1):
        title = tr("Near-best plan {number}, against the plan", number=number)
        rows, lines = link_changes(stressed.plan, one.plan)
        rows = [{**row, "estimated": estimated} for row in rows]
        styled = styled_rows(
            web, rows, lines, styles.link_change_style(marked(title, estimated), closures=False)
        )
        layers.append(Layer(f"alternative_{number}", title, styled))
    return layers


def _loss_sentences(links: list[Row], hazards: list[Row]) -> list[str]:
    found = []
    if links:
        found.append(tr("The link that matters most is {name}.", name=worst_first(links)[0]["name"]))
    for row in (*worst_first(links)[:1], *worst_first(hazards)[:5]):
        found += _failure_sentences(row)
    if links:
        count = sum(row["result"] == "cut-off" for row in links)
        found.append(
            tr("Links whose loss cuts zones off: {count} of {links}.", count=count, links=len(links))
        )
    return found


def _failure_sentences(row: Row) -> list[str]:
    if row["riders_lost_replan"] is None:
        return [
            tr(
                "{name}: {riders_lost_stay:.1f} riders a day are lost if the routes stay, and no stand-by "
                "plan was found.",
                **row,
            )
        ]
    lost = tr(
        "{name}: {riders_lost_stay:.1f} riders a day are lost if the routes stay, and "
        "{riders_lost_replan:.1f} with the stand-by plan.",
        **{**row, "riders_lost_replan": max(0.0, row["riders_lost_replan"])},
    )
    if None in (row["extra_min_stay"], row["extra_min_replan"]):
        return [lost]
    return [
        lost,
        tr(
            "{name}: the other trips take {extra_min_stay:+.1f} min if the routes stay, and "
            "{extra_min_replan:+.1f} min with the stand-by plan.",
            **row,
        ),
    ]


def _draw_sentences(draws: list[Row], certainty: list[Row]) -> list[str]:
    if not draws:
        return []
    low, high = np.percentile([row["riders"] for row in draws], (5, 95))
    found = [
        tr(
            "In nine draws out of ten, the plan carries between {low:.1f} and {high:.1f} riders a day.",
            low=low,
            high=high,
        )
    ]
    if minutes := [row["mean_trip_min"] for row in draws if row["mean_trip_min"]]:
        low, high = np.percentile(minutes, (5, 95))
        found.append(
            tr(
                "In nine draws out of ten, the mean trip takes between {low:.1f} and {high:.1f} min.",
                low=low,
                high=high,
            )
        )
    if regrets := [row["regret"] for row in draws if np.isfinite(row["regret"])]:
        found.append(
            tr(
                "The best plan found for a draw is {mean:.1%} better than the plan on average, and "
                "{most:.1%} at most.",
                mean=np.mean(regrets),
                most=max(regrets),
            )
        )
    if shares := [row["share"] for row in certainty if row["in_plan"]]:
        sure = sum(share >= styles.SURE_SHARE for share in shares)
        found.append(
            tr(
                "Of the plan's {links} links, {sure} are in the best plan of at least {share:.0%} of the "
                "draws.",
                links=len(shares),
                sure=sure,
                share=styles.SURE_SHARE,
            )
        )
    return found


def _rival_sentences(stressed: Stressed, options: Stress) -> list[str]:
    if not options.alternatives:
        return []
    count = len(stressed.alternatives)
    return [
        tr(
            "Plans found that differ clearly and are at most {margin:.0%} worse: {count}.",
            margin=options.margin,
            count=count,
        )
    ]
