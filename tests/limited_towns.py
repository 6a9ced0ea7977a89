"""Tiny problems under random mixtures of every limit, and all their valid plans by brute force."""

import itertools
import math
from collections import Counter

import numpy as np
from towns import all_routes, plain_riders, random_problem, rides_of

from busweb.solver.problem.limits import keepable, may_stay


def limited_problem(seed):
    rng = np.random.default_rng(seed)
    zones, extra_links, vehicles = (int(rng.integers(*span)) for span in ((4, 7), (0, 4), (2, 4)))
    loose = random_problem(seed, zones, extra_links, max_km=16)
    web, routes = loose.web, all_routes(loose)

    def some_zones(count):
        return tuple(rng.choice(web.zone_ids, count, replace=False).tolist())

    def some_routes(count):
        return tuple(web.ids_of(routes[at]) for at in rng.integers(len(routes), size=count))

    settings = {"vehicles": vehicles, "max_km": 12, "threads": 1}
    for chance, limits in [
        (0.5, {"objective": "riders"}),
        (0.4, {"mode_choice": "logit"}),
        (0.3, {"capacity": 3.5, "t_max_min": 20}),
        (0.25, {"starts": some_zones(2)}),
        (0.25, {"ends": some_zones(3)}),
        (0.4, {"optional": some_zones(2)}),
        (0.25, {"hubs": some_zones(1), "hub_routes": [None, 1, 2][seed % 3]}),
        (0.15, {"forbidden": (web.ids_of(web.links[-1]),)}),
        (0.25, {"budget_min": vehicles * rng.uniform(10, 22)}),
        (0.15, {"max_km": 0, "max_min": 22}),
        (0.15, {"min_stops": 3, "max_stops": 4}),
        (0.2, {"pinned": some_routes(1)}),
        (0.35, {"current": some_routes(vehicles), "max_changes": int(rng.integers(1, vehicles))}),
        (0.3, {"excuse": True}),
    ]:
        if rng.random() < chance:
            settings |= limits
    return random_problem(seed, zones, extra_links, **settings)


def valid_plans(problem):
    """Each valid plan with its riders and route time, the best first."""
    settings, pinned, candidates = problem.settings, problem.pinned, set(all_routes(problem))
    if not all(may_stay(problem, route) for route in pinned):
        return []
    given = Counter(keepable(problem)) | Counter(pinned)
    rides = {route: rides_of(problem, route) for route in sorted(candidates | set(given))}
    needed, plans = Counter(dict(enumerate(problem.cover.tolist()))), []
    for free in itertools.combinations_with_replacement(rides, settings.vehicles - len(pinned)):
        plan = pinned + free
        minutes = sum(rides[route][route[0], route[-1]] for route in plan)
        changes = sum((Counter(plan) - Counter(problem.current)).values())
        if (
            not needed - Counter(itertools.chain(*plan))
            and set(Counter(plan) - given) <= candidates
            and minutes <= (settings.budget_min or math.inf)
            and (settings.max_changes is None or changes <= settings.max_changes)
        ):
            plans.append((plan, plain_riders(problem, [rides[route] for route in plan]), minutes))
    return sorted(plans, key=lambda plan: -merit(problem, *plan[1:]))


def merit(problem, riders, minutes):
    return riders if problem.settings.maximises else riders / minutes
