"""Small synthetic problems, and answers to them by brute force that share no code with the solver."""

import itertools
import math
from collections import Counter

import networkx as nx
import numpy as np
import shapely

from busweb.solver.base.monitor import Monitor
from busweb.solver.demand.model import Demand
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.web.model import Shapes, Web


class Log(Monitor):
    """Keeps what a run says."""

    def __init__(self):
        self.infos, self.warnings, self.fractions = [], [], []

    def progress(self, fraction, text=""):
        self.fractions.append(fraction)

    def info(self, text):
        self.infos.append(text)

    def warn(self, text):
        self.warnings.append(text)


def web_of(links, length_km, points=None):
    """A web of zones "00", "01", ... from pairs of indices, near the origin of a Japanese plane system."""
    links = np.array(links, np.int32)
    zones = int(links.max()) + 1
    if points is None:
        angles = np.linspace(0, 2 * math.pi, zones, endpoint=False)
        points = 3000 * np.column_stack([np.cos(angles), np.sin(angles)])
    ids = tuple(f"{zone:02}" for zone in range(zones))
    return Web(
        zone_ids=ids,
        names=tuple(f"Zone {zone_id}" for zone_id in ids),
        population=np.full(zones, 100.0),
        links=links,
        length_km=np.array(length_km, float),
        time_min=np.full(len(links), np.nan),
        straight=np.zeros(len(links), bool),
        shapes=Shapes("EPSG:6678", shapely.points(points), shapely.linestrings(np.asarray(points)[links])),
    )


def random_problem(seed, zones=6, extra_links=3, **settings):
    """A connected random web with links of 1 to 5 km, and uneven demand on about two pairs in three."""
    rng = np.random.default_rng(seed)
    links = [(int(rng.integers(zone)), zone) for zone in range(1, zones)]
    others = [pair for pair in itertools.combinations(range(zones), 2) if pair not in links]
    links += [others[place] for place in rng.permutation(len(others))[:extra_links]]
    web = web_of(links, rng.uniform(1, 5, len(links)).round(2))
    trips = rng.integers(1, 15, (zones, zones)) * (rng.random((zones, zones)) < 0.65) * (1.0 - np.eye(zones))
    trips[0, 1] += 1
    return Problem(
        web,
        Demand(trips),
        Settings(**{"model": "direct", "vehicles": 2, "min_km": 2, "max_km": 14, **settings}),
    )


def _graph(problem):
    web, settings = problem.web, problem.settings
    graph = nx.Graph()
    graph.add_nodes_from(range(web.zone_count))
    for (a, b), km, minutes in zip(web.links.tolist(), web.length_km, web.time_min):
        graph.add_edge(a, b, km=km, minutes=60 * km / settings.speed_kmh if math.isnan(minutes) else minutes)
    graph.remove_edges_from((web.index[a], web.index[b]) for a, b in settings.forbidden or ())
    return graph


def _ride(graph, stops, settings):
    return nx.path_weight(graph, stops, "minutes") + (len(stops) - 2) * settings.dwell_s / 60


def all_routes(problem):
    """Every candidate, from its lower end."""
    web, settings, graph = problem.web, problem.settings, _graph(problem)
    starts, ends = (set(ids or web.zone_ids) for ids in (settings.starts, settings.ends))
    hubs = set(settings.hubs or ()) if settings.hub_routes in (None, settings.vehicles) else set()

    def fits(stops):
        ids = web.ids_of(stops)
        return (
            ((ids[0] in starts and ids[-1] in ends) or (ids[-1] in starts and ids[0] in ends))
            and hubs <= set(ids)
            and (settings.min_km or 0) - 1e-9
            <= nx.path_weight(graph, stops, "km")
            <= (settings.max_km or math.inf) + 1e-9
            and _ride(graph, stops, settings) <= (settings.max_min or math.inf) + 1e-9
            and (settings.min_stops or 0) <= len(stops) <= (settings.max_stops or math.inf)
        )

    pairs = itertools.combinations(range(web.zone_count), 2)
    return [tuple(stops) for a, b in pairs for stops in nx.all_simple_paths(graph, a, b) if fits(stops)]


def rides_of(problem, route, graph=None):
    """Minutes for each ordered pair of a route's stops."""
    graph, rides = graph or _graph(problem), {}
    for on, off in itertools.combinations(range(len(route)), 2):
        rides[route[on], route[off]] = rides[route[off], route[on]] = _ride(
            graph, route[on : off + 1], problem.settings
        )
    return rides


def plain_riders(problem, tables):
    """The direct model's riders, from `rides_of` each route."""
    settings, total = problem.settings, 0.0
    for pair in set().union(*tables):
        left = problem.demand.trips[pair]
        for minutes in sorted(table[pair] for table in tables if pair in table):
            if settings.mode_choice == "linear":
                share = max(0, 1 - minutes / settings.t_max_min)
            else:
                share = 1 / (1 + math.exp(settings.logit_slope * (minutes - settings.t_max_min / 2)))
            total += share * min(left, settings.capacity)
            left -= min(left, settings.capacity)
    return total


def valid_plans(problem):
    """Every plan of candidates that keeps the limits on a plan, with its route time."""
    settings, graph = problem.settings, _graph(problem)
    times = {route: _ride(graph, route, settings) for route in all_routes(problem)}
    needed = Counter(
        {zone: 1 for id_, zone in problem.web.index.items() if id_ not in (settings.optional or ())}
    )
    for hub in settings.hubs or ():
        needed[problem.web.index[hub]] = settings.hub_routes or settings.vehicles
    for plan in itertools.combinations_with_replacement(times, settings.vehicles):
        minutes = sum(times[route] for route in plan)
        changes = sum((Counter(plan) - Counter(problem.current)).values())
        if not (
            needed - Counter(itertools.chain(*plan))
            or Counter(problem.pinned) - Counter(plan)
            or minutes > (settings.budget_min or math.inf) + 1e-9
            or (settings.max_changes is not None and changes > settings.max_changes)
        ):
            yield plan, minutes


def best_direct(problem):
    """The direct model's optimum over every plan of candidates, or None if none is valid."""
    maximises, graph = problem.settings.maximises, _graph(problem)
    tables = {route: rides_of(problem, route, graph) for route in all_routes(problem)}
    values = []
    for plan, minutes in valid_plans(problem):
        riders = plain_riders(problem, [tables[route] for route in plan])
        values.append(riders if maximises else minutes / riders if riders else math.inf)
    return (max if maximises else min)(values, default=None)
