"""A plan in figures and in plain sentences."""

from __future__ import annotations

import math
from typing import Any

from .i18n import listed, tr
from .models.today import todays_outcome
from .plan import Outcome, Plan, Search
from .settings import OBJECTIVE_NAMES


def figures(plan: Plan) -> dict[str, Any]:
    """The `summary` of plan.json."""
    problem, search = plan.problem, plan.search
    served = problem.visits(plan.routes) > 0
    population = problem.web.population
    known = [people for people in population if not math.isnan(people)]
    return {
        **_outcome_figures(plan.outcome),
        **{key: getattr(search, key, None) for key in ("bound", "gap", "candidates", "seconds", "stopped")},
        "route_km": plan.route_km,
        "daily_cost": plan.daily_cost,
        "trips": float(problem.demand.trips.sum()),
        "estimated": problem.demand.estimated,
        "zones": problem.web.zone_count,
        "zones_served": int(served.sum()),
        "population": float(sum(known)) if known else None,
        "population_served": float(sum(p for p in population[served] if not math.isnan(p)))
        if known
        else None,
        "today": _today(plan),
    }


def sentences(plan: Plan, summary: dict[str, Any]) -> list[str]:
    """What the plan achieves, how it compares with today's routes, and how sure it is."""
    values = {**summary, "routes": len(plan.routes)}
    if plan.problem.settings.model == "direct":
        found = [
            tr(
                "{routes} routes of {route_min:.1f} min in all carry {riders:.1f} of the {trips:.1f} trips "
                "a day.",
                **values,
            )
        ]
    elif summary["mean_trip_min"] is not None:
        none, one, two, more = summary["change_shares"]
        found = [
            tr(
                "{routes} routes of {route_min:.1f} min in all give a mean trip of {mean_trip_min:.2f} min.",
                **values,
            ),
            tr(
                "{none:.1%} of trips need no change, {one:.1%} one, {two:.1%} two and {more:.1%} more.",
                none=none,
                one=one,
                two=two,
                more=more,
            ),
        ]
    else:
        found = []
    if plan.search:
        found += certainty(plan.search)
    if summary["today"]:
        found += _against_today(plan, summary["today"])
    if plan.search and (apart := _apart(plan)):
        found.append(
            tr(
                "These routes share no stop with the main network: {routes}. To bring every route to the "
                "centre, name its zone in {option}.",
                routes=listed(apart),
                option=plan.problem.settings.title("hubs"),
            )
        )
    if summary["estimated"]:
        found.append(tr("Demand is estimated."))
    return found


def finite(value: float | None) -> float | None:
    """JSON has no infinity: a figure without a value is null."""
    return float(value) if value is not None and math.isfinite(value) else None


def _outcome_figures(outcome: Outcome) -> dict[str, Any]:
    found: dict[str, Any] = {
        key: finite(getattr(outcome, key)) for key in ("objective", "route_min", "riders")
    }
    if outcome.changes is not None:
        found["mean_trip_min"] = finite(outcome.mean_trip_min)
        found["change_shares"] = outcome.change_shares and [finite(share) for share in outcome.change_shares]
    return found


def _apart(plan: Plan) -> list[str]:
    """The routes that cannot be reached from the busiest: the direct model has no reason to join them."""
    reached = set(plan.routes[int(plan.outcome.route_riders.argmax())])
    for _ in plan.routes:
        reached.update(*(route for route in plan.routes if not reached.isdisjoint(route)))
    return [plan.route_name(number) for number, route in enumerate(plan.routes) if reached.isdisjoint(route)]


def _today(plan: Plan) -> dict[str, Any] | None:
    today = todays_outcome(plan.problem)
    if today is None:
        return None
    gain = (plan.outcome.objective - today.objective) * (1 if plan.problem.settings.maximises else -1)
    return {
        **_outcome_figures(today),
        "gain": finite(gain / today.objective) if today.objective else None,
        "changes": plan.problem.changes(plan.routes),
    }


def _against_today(plan: Plan, today: dict[str, Any]) -> list[str]:
    found = [
        tr(
            "Today's routes take {route_min:.1f} min and carry {riders:.1f} trips; routes changed: "
            "{changes}.",
            **today,
        )
    ]
    if today["gain"] is not None:
        name = tr(OBJECTIVE_NAMES[plan.problem.settings.objective])
        found.append(
            tr(
                "{name}: {objective:.4g} today and {new:.4g} with this plan, a gain of {gain:.1%}.",
                name=name,
                new=plan.outcome.objective,
                **today,
            )
        )
    return found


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
