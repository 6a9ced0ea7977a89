"""The studies' charts. Each is drawn from the rows of its table, so that a report can draw it again."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...base.i18n import phrase, tr
from ...io.charts import BLUE, GREY, ORANGE, chart
from ...options.models import COST, COVERAGE, HOURS, OBJECTIVE_NAMES, RIDERS, ROUTE_TIME, Figure, Model
from ...options.settings import Settings
from .rows import DrawRow, FleetRow, FrontRow, GainRow, LossRow, PeriodRow, PlanRow, Row

COST_PER_RIDER = Figure("cost_per_rider", phrase("Cost per rider"), 1, False)
_MOST_BARS = 12
_OLD = "#b4bac2"


def fleet_figures(model: Model) -> list[Figure]:
    """Where everyone rides, the number of riders says nothing."""
    return [one for one in (*model.figures, COST_PER_RIDER) if one != RIDERS or not model.connects_all]


def figure_title(figure: Figure, currency: str) -> str:
    unit = "%" if figure.share else currency if figure in (COST, COST_PER_RIDER) else ""
    return tr("{name}, {unit}", name=tr(figure.label), unit=unit) if unit else tr(figure.label)


def fleet_chart(
    path: Path, rows: Sequence[FleetRow], settings: Settings, today: PlanRow | None = None
) -> None:
    idle = (COST, COST_PER_RIDER) if all(row.cost is None for row in rows) else ()
    figures = [figure for figure in fleet_figures(settings.model_record) if figure not in idle]
    sizes = [row.vehicles for row in rows]
    title = tr("What each number of vehicles gives, and what it costs")
    if settings.objective == "efficiency":
        note = tr(
            "Each plan is the most efficient for its fleet, so more vehicles need not carry more riders."
        )
        title += "\n" + note
    label = tr("Vehicles") if all(row.plan for row in rows) else tr("Vehicles (a dash: no plan)")
    columns = math.ceil(len(figures) / 2)
    size = (5.8 + 1.4 * columns, 6)
    with chart(path, title, estimated=rows[0].estimated, rows=2, columns=columns, size_in=size) as grid:
        for axes, figure in zip(grid.flat, figures):
            _bars(axes, sizes, _column(rows, figure), BLUE if figure in (figures[0], COVERAGE) else GREY)
            if today:
                axes.axhline(*_column([today], figure), color=ORANGE, linestyle="--", label=tr("Today"))
            axes.set_title(figure_title(figure, settings.currency), loc="left", fontsize=10)
            axes.set_xlabel(label)
            _whole_ticks(axes, sizes)
        for axes in grid.flat[len(figures) :]:
            axes.set_visible(False)
        if today:
            _legend_above(grid.flat[0])


def front_chart(path: Path, rows: Sequence[FrontRow], settings: Settings, today: PlanRow | None) -> None:
    model, count = settings.model_record, rows[0].vehicles
    spent, gained = _spent_and_gained(model)
    if model.timetabled:
        title = tr("What more hours buy, with {count} vehicles", count=count)
    else:
        title = tr("What more route time buys, with {count} vehicles", count=count)
    size = (5 + 2 * len(gained), 4)
    with chart(path, title, estimated=rows[0].estimated, columns=len(gained), size_in=size) as made:
        for axes, figure in zip(np.atleast_1d(made), gained):
            points = list(zip(_column(rows, spent), _column(rows, figure)))
            axes.plot(*zip(*points), "o-")
            for row, point in zip(rows, points):
                offset = (6, -11 if figure.maximises else 5)
                name = tr("Plan {number}", number=row.point)
                axes.annotate(name, point, offset, textcoords="offset points", fontsize=8)
            if today:
                axes.plot(
                    *(_column([today], one) for one in (spent, figure)), "D", color=ORANGE, label=tr("Today")
                )
            axes.margins(0.12)
            axes.set(xlabel=tr(spent.label), ylabel=figure_title(figure, ""))
        if today:
            _legend_above(axes)


def gain_chart(path: Path, rows: Sequence[GainRow], settings: Settings) -> None:
    limits, title = (
        [row.max_changes for row in rows],
        tr("What each further change to today's routes is worth"),
    )
    with chart(path, title, estimated=rows[0].estimated, columns=2, size_in=(9, 4)) as (left, right):
        _bars(left, limits, _column(rows, "objective"), [_OLD] + [GREY] * (len(rows) - 1))
        left.set_title(_objective_title(settings), loc="left")
        _bars(right, limits, 100 * _column(rows, "gain"), BLUE, unit="%")
        right.set_title(tr("Gain over today, %"), loc="left")
        for axes in (left, right):
            axes.set_xlabel(tr("Routes that may change (0 is today)"))
            _whole_ticks(axes, limits)


def loss_chart(path: Path, rows: Sequence[LossRow], model: Model) -> None:
    """The first few of the failures, which come worst first."""
    rows, places = rows[:_MOST_BARS], np.arange(min(len(rows), _MOST_BARS))
    names = [tr("{name} (cuts zones off)", name=row.name) if row.zones_cut_off else row.name for row in rows]
    panels = {"riders_lost": tr("Riders lost a day")}
    if model.connects_all:
        panels["extra_min"] = tr("Minutes added to the mean trip")
    title, size = tr("The failures that matter most"), (6 + 2 * len(panels), 1.8 + 0.42 * len(rows))
    with chart(path, title, estimated=rows[0].estimated, columns=len(panels), size_in=size) as made:
        first, *_ = made = np.atleast_1d(made)
        for axes, (key, name) in zip(made, panels.items()):
            for shift, when, colour, label in (
                (-0.19, "stay", ORANGE, tr("If the routes stay")),
                (0.19, "replan", BLUE, tr("With the stand-by plan")),
            ):
                values = _column(rows, f"{key}_{when}")
                bars = axes.barh(places + shift, np.nan_to_num(values), 0.38, color=colour, label=label)
                axes.bar_label(bars, list(map(_shown, values)), padding=2, fontsize=8)
            axes.set_yticks(places, [_wrapped(name, 36) if axes is first else "" for name in names])
            axes.set(xlabel=name, ylim=(len(rows) - 0.5, -0.5))
            axes.margins(x=0.12)
            axes.grid(axis="y", visible=False)
        _legend_above(first)
        if (_column(rows, "riders_lost_replan") < 0).any():
            note = tr("Below zero, the stand-by plan carries more riders than the plan.")
            first.set_title(note, loc="left", fontsize=8.5, color=GREY)


def draws_chart(path: Path, rows: Sequence[DrawRow], model: Model) -> None:
    title = tr("The plan under {count} draws of demand and travel time", count=len(rows))
    with chart(path, title, estimated=rows[0].estimated, columns=2, size_in=(9, 3.8)) as (left, right):
        _histogram(left, _column(rows, model.figures[0]), BLUE)
        left.set_title(tr("What the plan achieves"), loc="left")
        left.set_xlabel(tr(model.figures[0].label))
        _histogram(right, 100 * _column(rows, "regret"), ORANGE)
        right.set_title(tr("What knowing the future would add"), loc="left")
        right.set_xlabel(tr("How much better the draw's best plan is, %"))


def period_chart(path: Path, rows: Sequence[PeriodRow], settings: Settings) -> None:
    spent, gained = _spent_and_gained(settings.model_record)
    panels = {figure: figure_title(figure, "") for figure in (RIDERS, spent, *gained)}
    if settings.objective == "efficiency":
        panels[Figure("objective", "", 2, False)] = _objective_title(settings)
    names = [_wrapped(row.name, 13) + "*" * bool(row.assumption) for row in rows]
    places, had = np.arange(len(rows)), np.isfinite(_column(rows, "kept_riders"))
    title, estimated = tr("Keeping the old routes, or planning again"), any(row.estimated for row in rows)
    size = (max(7.0, (0.9 + 0.9 * len(rows)) * len(panels)), 4.4)
    with chart(path, title, estimated=estimated, columns=len(panels), size_in=size) as made:
        for axes, (figure, name) in zip(made, panels.items()):
            kept = _column(rows, figure._replace(key=f"kept_{figure.key}"))
            _bars(axes, places[had] - 0.2, kept[had], _OLD, width=0.4, label=tr("Old routes kept"))
            _bars(axes, places + 0.2 * had, _column(rows, figure), BLUE, width=0.4, label=tr("Planned again"))
            axes.set_xticks(places, names, fontsize=8.5)
            axes.set_title(name, loc="left", fontsize=10)
        _legend_above(made[0])
        if any(row.assumption for row in rows):
            made[0].set_xlabel(tr("* Rests on assumptions"), loc="left", fontsize=8, color=GREY)


def _spent_and_gained(model: Model) -> tuple[Figure, tuple[Figure, ...]]:
    return (HOURS, (model.figures[0], COVERAGE)) if model.timetabled else (ROUTE_TIME, model.figures[:1])


def _objective_title(settings: Settings) -> str:
    name = tr(OBJECTIVE_NAMES[settings.objective])
    return name if settings.maximises else tr("{name} (less is better)", name=name)


def _column(rows: Sequence[Row], figure: Figure | str) -> Any:
    """An array with NaN for blanks. A figure that is a share is in percent."""
    key, scale = (figure, 1) if isinstance(figure, str) else (figure.key, 100 if figure.share else 1)
    return scale * np.array([getattr(row, key) for row in rows], float)


def _shown(value: float, unit: str = "") -> str:
    if math.isnan(value):
        return "–"
    decimals = 0 if abs(value) >= 100 or value == 0 else 1 if abs(value) >= 1 or unit else 2
    return f"{value:,.{decimals}f}{unit}"


def _wrapped(text: str, width: int) -> str:
    """Japanese characters are twice as wide."""
    wide = sum(character > "\u2e80" for character in text) > len(text) / 3
    return textwrap.fill(text, width // 2 + 1 if wide else width)


def _bars(axes: Any, places: Any, values: Any, colour: Any, unit: str = "", **more: Any) -> None:
    bars = axes.bar(places, np.nan_to_num(values), color=colour, **{"width": 0.7, **more})
    if len(values) <= _MOST_BARS:
        axes.bar_label(bars, [_shown(value, unit) for value in values], padding=2, fontsize=8)
    axes.margins(y=0.12)
    axes.grid(axis="x", visible=False)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))


def _whole_ticks(axes: Any, places: Sequence[int]) -> None:
    if len(places) <= _MOST_BARS:
        axes.set_xticks(places)
    else:
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))


def _histogram(axes: Any, values: Any, colour: str) -> None:
    known = values[np.isfinite(values)].tolist()
    flat = not known or math.isclose(min(known), max(known), rel_tol=1e-9)
    span = (min(known, default=0), min(known, default=0) + 1) if flat else None
    axes.hist(known, bins=12, range=span, color=colour, edgecolor="white")
    axes.set_ylabel(tr("Number of draws"))
    axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    axes.grid(axis="x", visible=False)


def _legend_above(axes: Any) -> None:
    axes.figure.legend(
        *axes.get_legend_handles_labels(), loc="upper right", ncols=2, fontsize=9, borderaxespad=0.2
    )
