"""What a set of routes achieves, read from a plan.json or from the answer to a sketch."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from ...solver.base.i18n import tr
from ...solver.options.models import COST, MODELS, RIDERS, Figure, Model
from ...solver.styles.legends import marked
from .routes import WORKING_DAYS, Route


class RouteScore(NamedTuple):
    length_km: float | None = None
    time_min: float | None = None
    riders: float | None = None
    violations: Sequence[str] = ()
    """The limits that it breaks, as clauses."""
    wrong: bool = False


@dataclass(frozen=True)
class Scores:
    model: Model
    routes: tuple[Route, ...]
    by_route: tuple[RouteScore, ...]
    figures: Mapping[str, float | None]
    """By the keys of the model's `figures`."""
    today: Mapping[str, float | None] | None
    routes_changed: int | None
    problems: tuple[str, ...]
    estimated: bool
    currency: str
    zones: int
    zones_served: int
    population: float | None
    population_served: float | None
    population_cut_off: float | None
    outdated: bool
    """Of a service plan whose riders and cost an earlier release estimated without its timetable."""

    def heading(self, figure: Figure) -> str:
        if figure == COST:
            return tr("{label}, {currency}", label=tr(figure.label), currency=self.currency)
        return marked(tr(figure.label), self.estimated and figure == RIDERS)


def read_scores(
    answer: Mapping[str, Any],
    settings: Mapping[str, Any],
    problems: Sequence[str] | None = None,
    wrong_routes: Collection[int] = (),
) -> Scores:
    """Without `problems`, they are the limits that the routes break."""
    model, summary = MODELS[settings["model"]], answer["summary"]
    today = summary["today"]
    return Scores(
        model=model,
        routes=_routes(answer),
        by_route=tuple(
            RouteScore(
                **{key: row.get(key) for key in ("length_km", "time_min", "riders")},
                violations=row.get("violations", ()),
                wrong=index in wrong_routes or bool(row.get("violations")),
            )
            for index, row in enumerate(answer["route_figures"])
        ),
        figures=_figures(model, summary),
        today=today and _figures(model, today),
        routes_changed=today and today.get("changes"),
        problems=tuple(answer["warnings"] if problems is None else problems),
        estimated=summary["estimated"],
        currency=settings.get("currency") or "JPY",
        zones=summary["zones"],
        zones_served=summary["zones_served"],
        population=summary["population"],
        population_served=summary["population_served"],
        population_cut_off=summary.get("population_cut_off"),
        outdated=model.timetabled and "daily_cost" in summary,
    )


def number(value: float | None, decimals: int = 0) -> str:
    return "–" if value is None else f"{value:,.{decimals}f}"


def shown(figure: Figure, value: float | None) -> str:
    """A share is never rounded up to 100%, which means everyone."""
    if value is None or not figure.share:
        return number(value, figure.decimals)
    return f"{100 if value > 1 - 1e-9 else min(100 * value, 99.9):.{figure.decimals}f}%"


def _figures(model: Model, summary: Mapping[str, Any]) -> dict[str, float | None]:
    # The first release knew the cost only by its longer name.
    known = {COST.key: summary.get("daily_cost"), **summary}
    return {figure.key: known.get(figure.key) for figure in model.figures}


def _routes(answer: Mapping[str, Any]) -> tuple[Route, ...]:
    """A sketch's routes come whole. In plan.json they are in columns, and a route's number is no name."""
    if "busweb" not in answer:
        return tuple(map(Route.of, answer["routes"]))
    count = len(answer["routes"])
    names = [str(row.get("name") or "") for row in answer["route_figures"]]
    runs, days = answer.get("runs") or [None] * count, answer.get("days") or [WORKING_DAYS] * count
    return tuple(
        Route(tuple(zones), "" if name == str(place) else name, each, tuple(on))
        for place, (zones, name, each, on) in enumerate(zip(answer["routes"], names, runs, days), 1)
    )
