"""The studies' charts. Each is drawn from the rows of its table alone, in which None is a blank."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from matplotlib.ticker import FuncFormatter, MaxNLocator

from ...base.i18n import tr
from ...io.charts import BLUE, GREY, ORANGE, chart
from ...options.models import OBJECTIVE_NAMES

Rows = Sequence[Mapping[str, Any]]
_MOST_BARS = 12
_OLD = "#b4bac2"


def fleet_chart(path: Path, rows: Rows, estimated: bool) -> None:
    """Service, route time and cost against the vehicles, from the rows of sweep.csv."""
    service, service_title = _service(rows)
    panels = {
        service: service_title,
        "route_min": tr("Total route time, min"),
        "daily_cost": tr("Cost a day"),
        "cost_per_rider": tr("Cost per rider"),
    }
    sizes = _column(rows, "vehicles")
    title = tr("What each number of vehicles gives, and what it costs")
    if service == "riders" and any(row.get("objective") != row.get("riders") for row in rows):
        note = tr(
            "Each plan is the most efficient for its fleet, so more vehicles need not carry more riders."
        )
        title += "\n" + note
    with chart(path, title, estimated=estimated, rows=2, columns=2, size_in=(8.6, 6)) as grid:
        for axes, (key, name) in zip(grid.flat, panels.items()):
            colour = BLUE if key == service else GREY
            _bars(axes, sizes, _column(rows, key), colour, labelled=len(rows) <= _MOST_BARS)
            axes.set_title(name, loc="left")
            gaps = any(row.get("riders") is None for row in rows)
            axes.set_xlabel(tr("Vehicles (a dash: no plan)") if gaps else tr("Vehicles"))
            _whole_ticks(axes, sizes)


def front_chart(path: Path, rows: Rows, estimated: bool) -> None:
    service, name = _service(rows)
    title = tr("What more route time buys, with {count} vehicles", count=rows[0]["vehicles"])
    with chart(path, title, estimated=estimated) as axes:
        minutes, values = _column(rows, "route_min"), _column(rows, service)
        axes.plot(minutes, values, "o-")
        for row, x, y in zip(rows, minutes, values):
            rising = service == "riders"
            axes.annotate(
                tr("Plan {number}", number=row["point"]),
                (x, y),
                (6, -11 if rising else 5),
                textcoords="offset points",
                fontsize=8,
            )
        axes.margins(0.12)
        axes.set(xlabel=tr("Total route time, min"), ylabel=name)


def gain_chart(path: Path, rows: Rows, objective: str, estimated: bool) -> None:
    limits, gains = _column(rows, "max_changes"), [100 * gain for gain in _column(rows, "gain")]
    title = tr("What each further change to today's routes is worth")
    with chart(path, title, estimated=estimated, columns=2, size_in=(9, 4)) as (left, right):
        _bars(
            left,
            limits,
            _column(rows, "objective"),
            [_OLD] + [GREY] * (len(rows) - 1),
            len(rows) <= _MOST_BARS,
        )
        left.set_title(objective_title(objective), loc="left")
        _bars(right, limits, gains, BLUE, len(rows) <= _MOST_BARS, unit="%")
        right.set_title(tr("Gain over today, %"), loc="left")
        for axes in (left, right):
            axes.set_xlabel(tr("Routes that may change (0 is today)"))
            _whole_ticks(axes, limits)


def loss_chart(path: Path, rows: Rows, transfers: bool, estimated: bool) -> None:
    """The worst failures, from rows of link_loss.csv and hazard_loss.csv, worst first."""
    rows = rows[:_MOST_BARS]
    names = [
        _wrapped(tr("{name} (cuts zones off)", name=row["name"]) if row["zones_cut_off"] else row["name"], 36)
        for row in rows
    ]
    panels = {"riders_lost": tr("Riders lost a day")}
    if transfers:
        panels["extra_min"] = tr("Minutes added to the mean trip")
    size = (8 + 2 * transfers, 1.8 + 0.42 * len(rows))
    with chart(
        path, tr("The failures that matter most"), estimated=estimated, columns=len(panels), size_in=size
    ) as made:
        for number, (axes, (key, title)) in enumerate(zip(made if transfers else [made], panels.items())):
            for shift, when, colour, label in (
                (-0.19, "stay", ORANGE, tr("If the routes stay")),
                (0.19, "replan", BLUE, tr("With the stand-by plan")),
            ):
                values = _column(rows, f"{key}_{when}")
                places = [place + shift for place in range(len(rows))]
                bars = axes.barh(places, _drawn(values), 0.38, color=colour, label=None if number else label)
                axes.bar_label(bars, [_figure(value) for value in values], padding=2, fontsize=8)
            axes.set_yticks(range(len(rows)), [""] * len(rows) if number else names)
            axes.set(xlabel=title, ylim=(len(rows) - 0.5, -0.5))
            axes.margins(x=0.12)
            axes.grid(axis="y", visible=False)
        first = made[0] if transfers else made
        _legend_above(first)
        if any(lost < 0 for lost in _column(rows, "riders_lost_replan")):
            first.set_title(
                tr("Below zero, the stand-by plan carries more riders than the plan."),
                loc="left",
                fontsize=8.5,
                color=GREY,
            )


def draws_chart(path: Path, rows: Rows, transfers: bool, estimated: bool) -> None:
    service, name = ("mean_trip_min", tr("Mean trip, min")) if transfers else ("riders", tr("Riders a day"))
    title = tr("The plan under {count} draws of demand and travel time", count=len(rows))
    with chart(path, title, estimated=estimated, columns=2, size_in=(9, 3.8)) as (left, right):
        _histogram(left, _column(rows, service), BLUE)
        left.set_title(tr("What the plan achieves"), loc="left")
        left.set_xlabel(name)
        _histogram(right, [100 * regret for regret in _column(rows, "regret")], ORANGE)
        right.set_title(tr("What knowing the future would add"), loc="left")
        right.set_xlabel(tr("How much better the draw's best plan is, %"))


def period_chart(path: Path, rows: Rows, objective: str, estimated: bool) -> None:
    service, name = _service(rows)
    panels = {"riders": tr("Riders a day"), "route_min": tr("Total route time, min")}
    if service != "riders":
        panels[service] = name
    elif objective == "efficiency":
        panels["objective"] = objective_title(objective)
    names = [_wrapped(row["name"], 13) + ("*" if row["assumption"] else "") for row in rows]
    size = (max(7.0, (0.9 + 0.9 * len(rows)) * len(panels)), 4.4)
    with chart(
        path,
        tr("Keeping the old routes, or planning again"),
        estimated=estimated,
        columns=len(panels),
        size_in=size,
    ) as made:
        for axes, (key, title) in zip(made, panels.items()):
            kept = _column(rows, f"kept_{key}")
            had = [place for place, row in enumerate(rows) if row.get("kept_route_min") is not None]
            _bars(
                axes,
                [place - 0.2 for place in had],
                [kept[place] for place in had],
                _OLD,
                True,
                width=0.4,
                label=tr("Old routes kept"),
            )
            places = [place + 0.2 * (place in had) for place in range(len(rows))]
            _bars(axes, places, _column(rows, key), BLUE, True, width=0.4, label=tr("Planned again"))
            axes.set_xticks(range(len(rows)), names, fontsize=8.5)
            axes.set_title(title, loc="left", fontsize=10)
        _legend_above(made[0])
        if any(row["assumption"] for row in rows):
            made[0].set_xlabel(tr("* Rests on assumptions"), loc="left", fontsize=8, color=GREY)


def objective_title(objective: str) -> str:
    name = tr(OBJECTIVE_NAMES[objective])
    return name if objective == "riders" else tr("{name} (less is better)", name=name)


def _service(rows: Rows) -> tuple[str, str]:
    """Where everyone rides, riders say nothing, and the mean trip does."""
    if any(row.get("mean_trip_min") is not None for row in rows):
        return "mean_trip_min", tr("Mean trip, min")
    return "riders", tr("Riders a day")


def _column(rows: Rows, key: str) -> list[float]:
    values = (math.nan if row.get(key) is None else float(row[key]) for row in rows)
    return [value if math.isfinite(value) else math.nan for value in values]


def _drawn(values: Sequence[float]) -> list[float]:
    return [0.0 if math.isnan(value) else value for value in values]


def _figure(value: float, unit: str = "") -> str:
    if math.isnan(value):
        return "–"
    decimals = 0 if abs(value) >= 100 or value == 0 else 1 if abs(value) >= 1 or unit else 2
    return f"{value:,.{decimals}f}{unit}"


def _wrapped(text: str, width: int) -> str:
    """Japanese characters are twice as wide."""
    wide = sum(character > "\u2e80" for character in text) > len(text) / 3
    return textwrap.fill(text, width // 2 + 1 if wide else width)


def _bars(
    axes: Any,
    places: Sequence[float],
    values: Sequence[float],
    colour: Any,
    labelled: bool,
    unit: str = "",
    **more: Any,
) -> None:
    bars = axes.bar(places, _drawn(values), color=colour, **{"width": 0.7, **more})
    if labelled:
        axes.bar_label(bars, [_figure(value, unit) for value in values], padding=2, fontsize=8)
    axes.margins(y=0.12)
    axes.grid(axis="x", visible=False)
    axes.yaxis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))


def _whole_ticks(axes: Any, places: Sequence[float]) -> None:
    if len(places) <= _MOST_BARS:
        axes.set_xticks(places, [f"{place:g}" for place in places])
    else:
        axes.xaxis.set_major_locator(MaxNLocator(integer=True))


def _histogram(axes: Any, values: Sequence[float], colour: str) -> None:
    known = [value for value in values if not math.isnan(value)]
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
