"""A plan in figures and in plain sentences."""

from __future__ import annotations

import math
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ..base.i18n import listed, phrase, tr
from ..options.models import OBJECTIVE_NAMES
from ..problem.plan import Plan, Search
from .registry import scoring
from .today import todays_plan

_OF_THE_SEARCH = ("bound", "gap", "candidates", "tried", "seconds", "stopped")


@dataclass(frozen=True)
class Figures:
    """What one set of routes achieves and takes, by the keys of `options.models.Figure`. None is no value."""

    objective: float | None
    route_min: float
    riders: float
    vehicle_hours: float
    vehicle_km: float
    cost: float | None
    mean_trip_min: float | None
    change_shares: tuple[float, ...] | None
    coverage: float | None


@dataclass(frozen=True)
class Summary(Figures):
    """A plan's figures, with those of its town, and today's to compare them with."""

    route_km: float
    trips: float
    estimated: bool
    zones: int
    zones_served: int
    population: float | None
    population_served: float | None
    population_cut_off: float | None
    """Of those served, the people whose only routes do not meet the main network."""
    today: Figures | None
    gain: float | None
    """How much better the objective is than today's, as a share of that."""
    routes_changed: int


def figures_of(plan: Plan) -> Figures:
    outcome = plan.outcome
    return Figures(
        objective=finite(outcome.objective),
        route_min=outcome.route_min,
        riders=outcome.riders,
        vehicle_hours=plan.vehicle_hours,
        vehicle_km=plan.vehicle_km,
        cost=plan.cost,
        mean_trip_min=finite(outcome.mean_trip_min),
        change_shares=outcome.change_shares,
        coverage=outcome.coverage,
    )


def summarise(plan: Plan) -> Summary:
    problem, web = plan.problem, plan.problem.web
    served = problem.visits(plan.routes) > 0
    apart = routes_apart(plan)
    joined = problem.visits(route for number, route in enumerate(plan.routes) if number not in apart) > 0
    known = not np.isnan(web.population).all()
    everyone, near = float(np.nansum(web.population)), float(np.nansum(web.population[served]))
    if web.residents is not None:
        everyone = float(web.residents.weight.sum())
        near = near if plan.outcome.coverage is None else plan.outcome.coverage * everyone
    today, gain = plan.today or todays_plan(problem), None
    if today and today.outcome.objective:
        change = plan.outcome.objective / today.outcome.objective - 1
        # Rounded, or the same routes in another order would gain -0.0%.
        gain = round(change if problem.settings.maximises else -change, 12) + 0.0
    return Summary(
        **vars(figures_of(plan)),
        route_km=plan.route_km,
        trips=float(problem.demand.trips.sum()),
        estimated=problem.demand.estimated,
        zones=web.zone_count,
        zones_served=int(served.sum()),
        population=everyone if known else None,
        population_served=near if known else None,
        population_cut_off=float(np.nansum(web.population[served & ~joined])) if known else None,
        today=figures_of(today) if today else None,
        gain=finite(gain) if today and math.isfinite(today.outcome.objective) else None,
        routes_changed=problem.changes(plan.routes),
    )


def summary_json(plan: Plan, summary: Summary) -> dict[str, Any]:
    """The `summary` of plan.json. It leaves out the figures that the plan's model does not have."""
    reported = {figure.key for figure in plan.problem.model.figures}
    absent = {"mean_trip_min", "coverage"} - reported | (
        set() if "mean_trip_min" in reported else {"change_shares"}
    )

    def shown(figures: Figures) -> dict[str, Any]:
        return {key: value for key, value in asdict(figures).items() if key not in absent}

    found = shown(summary)
    against = {"gain": found.pop("gain"), "changes": found.pop("routes_changed")}
    return {
        **found,
        **{key: getattr(plan.search, key, None) for key in _OF_THE_SEARCH},
        "today": {**shown(summary.today), **against} if summary.today else None,
    }


def sentences(plan: Plan, summary: Summary) -> list[str]:
    """What the plan achieves, how it compares with today's routes, and how sure it is."""
    found = scoring(plan.problem).sentences(plan)
    if plan.search:
        found += certainty(plan.search)
    if summary.today:
        found += _against_today(plan, summary, summary.today)
    found += cut_off_sentences(plan, summary)
    if summary.estimated:
        found.append(tr("Demand is estimated."))
    return found


def cut_off_sentences(plan: Plan, summary: Summary) -> list[str]:
    """Name the routes that do not meet the main network, and count the people who depend on them."""
    if not (apart := [plan.route_name(number) for number in routes_apart(plan)]):
        return []
    found = [tr("These routes share no stop with the main network: {routes}.", routes=listed(apart))]
    if summary.population_cut_off and summary.population:
        found.append(
            tr(
                "{people:,.0f} people ({share:.0%}) have only those routes, and cannot reach the rest of the "
                "town by bus.",
                people=summary.population_cut_off,
                share=summary.population_cut_off / summary.population,
            )
        )
    if plan.search and not plan.problem.model.timetabled:
        hubs = plan.problem.settings.title("hubs")
        found.append(tr("To bring every route to the centre, name its zone in {option}.", option=hubs))
    return found


def routes_apart(plan: Plan) -> list[int]:
    """The routes, by index, that cannot be reached from the centre or, where there is none, the busiest."""
    calls = [route.calls for route in plan.routes]
    reached = set(calls[int(plan.outcome.route_riders.argmax())] if calls else ())
    if plan.problem.model.timetabled and any(plan.problem.centre in zones for zones in calls):
        reached = {plan.problem.centre}
    for _ in calls:
        reached.update(*(zones for zones in calls if not reached.isdisjoint(zones)))
    return [number for number, zones in enumerate(calls) if reached.isdisjoint(zones)]


def finite(value: float | None) -> float | None:
    """JSON has no infinity: a figure without a value is null."""
    return float(value) if value is not None and math.isfinite(value) else None


def _against_today(plan: Plan, summary: Summary, today: Figures) -> list[str]:
    if today.coverage is None:
        sentence = tr(
            "Today's routes take {route_min:.1f} min and carry {riders:.1f} trips; routes changed: "
            "{changes}.",
            **vars(today),
            changes=summary.routes_changed,
        )
    else:
        sentence = tr(
            "Today's service runs {vehicle_hours:.1f} hours and {vehicle_km:.0f} km a day, and has a stop "
            "near {coverage:.0%} of the residents.",
            **vars(today),
        )
    if not summary.gain:
        return [sentence]
    change = (
        phrase("{name}: {objective:.4g} today and {new:.4g} with this plan, a gain of {gain:.1%}.")
        if summary.gain > 0
        else phrase("{name}: {objective:.4g} today and {new:.4g} with this plan, a loss of {gain:.1%}.")
    )
    name = tr(OBJECTIVE_NAMES[plan.problem.settings.objective])
    figures = {"objective": today.objective, "new": summary.objective, "gain": abs(summary.gain)}
    return [sentence, tr(change, name=name, **figures)]


def certainty(search: Search) -> list[str]:
    """How the search ended, and what is proved."""
    if search.stopped == "proved":
        return [tr("No plan within these limits is better: this one is proved best.")]
    found = []
    if search.stopped == "time-limit":
        found.append(tr("The time limit ended the search; this is the best plan that it found."))
    if search.stopped == "cancelled":
        found.append(tr("The search was stopped; this is the best plan that it found."))
    if search.gap is None:
        return [*found, tr("There is no proof of how much better another plan could be.")]
    # Rounded up, or the sentence would claim more than is proved.
    percent = math.ceil(search.gap * 1000 - 1e-9) / 10
    return [*found, tr("No plan within these limits is more than {percent:g}% better.", percent=percent)]
