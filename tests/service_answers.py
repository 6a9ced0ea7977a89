"""Small synthetic stop webs, and the service model in plain Python that shares no code with the solver."""

import dataclasses
import itertools
import math

import networkx as nx
import numpy as np
import shapely
from towns import random_problem

from busweb.solver.demand.model import Demand
from busweb.solver.problem.limits import route_violations
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import Route
from busweb.solver.web.model import Shapes, Sites


def service_problem(seed, zones=6, extra_links=3, **settings):
    """On a web of zones, with trips between most pairs, and zone 00 as the centre."""
    usual = {"model": "service", "centre": "00", "min_km": None, "max_km": None}
    return random_problem(seed, zones, extra_links, **{**usual, **settings})


def stop_problem(seed, zones=8, **settings):
    """Stops some 600 m apart, with residents around them, and trips to and from a place at the first two."""
    rng = np.random.default_rng(seed)
    problem = service_problem(seed, zones, 4, **settings)
    nodes = np.array([divmod(zone, 3) for zone in range(zones)]) * 600.0 + rng.uniform(-90, 90, (zones, 2))
    homes = rng.uniform(-500, 1800, (30, 2))
    web = dataclasses.replace(
        problem.web,
        shapes=Shapes("EPSG:6678", shapely.points(nodes), shapely.linestrings(nodes[problem.web.links])),
        residents=Sites(shapely.points(homes), rng.integers(1, 90, 30).astype(float), ("",) * 30),
        places=Sites(shapely.points(nodes[:2] + 40), np.array([2.0, 1.0]), ("Station", "Clinic")),
        attraction=np.array([2.0, 1.0] + [0.0] * (zones - 2)),
    )
    trips = np.zeros((zones, zones))
    trips[2:, :2] = rng.uniform(1, 9, (zones - 2, 2))
    return Problem(web, Demand(trips + trips.T), problem.settings)


def graph_of(problem):
    graph = nx.DiGraph()
    for (a, b), km in zip(problem.web.links.tolist(), problem.web.length_km):
        minutes = 60 * km / problem.settings.speed_kmh + problem.settings.dwell_s / 60
        graph.add_edges_from([(a, b), (b, a)], minutes=minutes, km=km)
    return graph


def random_walk(problem, rng, steps):
    graph, walk = graph_of(problem), [0]
    for _ in range(steps):
        walk.append(int(rng.choice(sorted(graph[walk[-1]]))))
    return walk


def _pairs(problem):
    """(trips both ways, the stops and walking minutes of one end, those of the other)."""
    web, settings, trips = problem.web, problem.settings, problem.demand.trips
    if web.residents is None:
        for a, b in itertools.combinations(range(web.zone_count), 2):
            yield trips[a, b] + trips[b, a], {a: 0}, {b: 0}
        return

    def near(point):
        apart = shapely.distance(point, web.shapes.nodes)
        return {zone: m / settings.walk_m_per_min for zone, m in enumerate(apart) if m <= settings.walk_m}

    def door(point):
        return {
            zone: m
            for zone, m in near(point).items()
            if m <= max(200 / settings.walk_m_per_min, min(near(point).values()))
        }

    for zone in range(2, web.zone_count):
        homes = [
            (point, people)
            for point, people in zip(web.residents.points, web.residents.weight)
            if near(point) and min(near(point), key=near(point).get) == zone
        ] or [(web.shapes.nodes[zone], 1)]
        for (point, people), (at, place) in itertools.product(homes, enumerate(web.places.points)):
            if point.distance(place) > settings.walk_m:
                yield 2 * trips[zone, at] * people / sum(n for _, n in homes), near(point), door(place)


def plain_scorer(problem):
    """A function from routes to riders."""
    settings, graph, pairs = problem.settings, graph_of(problem), list(_pairs(problem))
    spared = settings.dwell_s / 60 if problem.web.residents is None else 0
    quickest = dict(nx.all_pairs_dijkstra_path_length(graph, weight="minutes"))
    hubs = [{problem.web.index[hub]: 0} for hub in (settings.centre, *(settings.interchanges or ()))]
    known = {}

    def best(start, end):
        rides = [start[a] + quickest[a][b] - spared + end[b] for a in start for b in end if a != b]
        return min(rides, default=math.inf)

    def worth(route, start, end):
        key = tuple(route), id(start), id(end)
        if key not in known:
            least = math.inf
            for calls in [route] if route[0] == route[-1] else [(*route, *route[-2::-1])]:
                clock = [
                    0,
                    *itertools.accumulate(graph.edges[s]["minutes"] for s in itertools.pairwise(calls)),
                ]
                for i, j in itertools.combinations(range(len(calls)), 2):
                    if calls[i] in start and calls[j] in end:
                        least = min(least, start[calls[i]] + clock[j] - clock[i] - spared + end[calls[j]])
            slower = max(0, least - best(start, end)) if least < math.inf else math.inf
            known[key] = math.exp(-slower / settings.tolerance_min)
        return known[key]

    def supply(routes, start, end):
        ways = [(route, [route, route[::-1]][: 1 + route.both_ways]) for route in routes]
        return sum(
            route.runs * len(route.days) / 5 / len(own) * worth(way, start, end)
            for route, own in ways
            for way in own
        )

    def with_change(routes, start, end):
        direct = most = supply(routes, start, end)
        for hub in hubs:
            detour = max(0, best(start, hub) + best(hub, end) - best(start, end))
            share = math.exp(-(detour + settings.transfer_min) / settings.tolerance_min)
            most = max(
                most, direct + share * (min(supply(routes, start, hub), supply(routes, hub, end)) - direct)
            )
        return most

    def riders(routes):
        runs = [math.sqrt(with_change(routes, a, b) * with_change(routes, b, a)) for _, a, b in pairs]
        return sum(trips * u / (u + settings.half_runs) for (trips, _, _), u in zip(pairs, runs))

    return riders


def plain_routes(problem):
    """Every plain route within the limits, in each order that it can be driven, with its loop's minutes."""
    web, graph, hubs = problem.web, graph_of(problem), problem.interchanges
    places = [
        int(shapely.distance(one, web.shapes.nodes).argmin())
        for one in (web.places.points if web.places else ())
    ]
    spurs = [
        tuple(way)
        for tip in graph
        if len(graph[tip]) == 1 or tip in places
        for way in nx.all_simple_paths(
            graph, tip, [zone for zone in graph if len(graph[zone]) > 2 and zone != tip]
        )
        if all(len(graph[zone]) == 2 for zone in way[1:-1]) and not {*way} & {*hubs}
        if nx.path_weight(graph, way, "minutes") <= 5
    ]
    for path in (path for hub in hubs for path in nx.all_simple_paths(graph, hub, set(graph) - {hub})):
        for stem in [None, *(at for at in range(len(path) - 2) if path[at] in graph[path[-1]])]:
            bases = path[:-1] if stem is None else path
            for some in (some for count in range(3) for some in itertools.permutations(spurs, count)):
                off = [zone for spur in some for zone in spur[:-1]]
                if len({*off, *path}) == len(off + path) and all(spur[-1] in bases for spur in some):
                    walk = [
                        zone
                        for at in path
                        for zone in (
                            at,
                            *(z for spur in some if spur[-1] == at for z in (*spur[-2::-1], *spur[1:])),
                        )
                    ]
                    loop = [] if stem is None else [*walk[walk.index(path[stem + 1]) - 1 :], path[stem]]
                    walk += walk[: len(walk) - len(loop) + 2][::-1] if loop else []
                    if not route_violations(problem, walk):
                        yield tuple(walk), nx.path_weight(graph, loop, "minutes") if loop else 0


def shape_of(route):
    """Equal for the orders in which one route can be driven."""
    return tuple(sorted(tuple(sorted(step)) for step in itertools.pairwise(route)))


def every_walk(problem):
    """(route, hours of one run) for each plain route."""
    for walk, loop_min in plain_routes(problem):
        minutes = nx.path_weight(graph_of(problem), walk, "minutes") - problem.settings.dwell_s / 60
        yield Route(walk, both_ways=loop_min >= 20), math.floor(minutes + 0.5) * (1 if loop_min else 2) / 60


def best_merit(problem):
    """Riders less charges of the best plan of one or two routes that serves every zone, by brute force."""
    settings, riders, walks = problem.settings, plain_scorer(problem), list(every_walk(problem))
    charge, best = settings.route_charge * problem.demand.trips.sum(), -math.inf
    for (one, hours), (two, more) in itertools.combinations([*walks, ((), math.inf)], 2):
        if len({*one, *two}) < problem.web.zone_count or len({*one} & {*two}) > 0.6 * len({*one, *two}):
            continue
        for runs in range(settings.min_runs, int(settings.hours / hours + 1e-9) + 1):
            others = int((settings.hours - runs * hours) / more + 1e-9)
            if others >= settings.min_runs or not two:
                routes = [one.but(runs=runs), Route.of(two).but(runs=others)][: 1 + bool(two)]
                best = max(best, riders(routes) - charge * len(routes))
    return best
