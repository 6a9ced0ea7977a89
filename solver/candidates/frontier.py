"""Graphillion's frontier-based search, as a script: `python frontier.py FOLDER`.

Graphillion has one global universe, cannot be interrupted, and aborts when memory runs out, so it gets a
process of its own. That process reads FOLDER/request.json and writes one ZDD for each list of links in it,
as FOLDER/0.zdd, 1.zdd and so on.
"""

from __future__ import annotations

import ctypes
import faulthandler
import json
import math
import signal
import sys
from collections.abc import Iterable
from functools import reduce
from itertools import combinations
from pathlib import Path
from typing import Any

from graphillion import GraphSet

Edge = tuple[int, int]
_LARGEST_COST = 2_000_000_000
_MOST_CHECKED_SINGLY = 5000
_COARSE_LEVELS = 40
_NODES_POWER = 0.8


def routes_on(links: list[int], request: dict[str, Any]) -> GraphSet:
    """Every route within the limits that keeps to these links, which are taken in the order given."""
    edges = {link: tuple(request["link_ends"][link]) for link in links}
    GraphSet.set_universe(list(edges.values()), traversal="as-is")
    zones = {zone for edge in edges.values() for zone in edge}
    if not (zones.issuperset(request["through_zones"]) and set(links).issuperset(request["through_links"])):
        return GraphSet()
    starts, ends = zones & set(request["starts"]), zones & set(request["ends"])
    routes = _ending_in(starts | ends, zones, None)
    for zone in request["through_zones"]:
        routes = routes.including(zone)
    for link in request["through_links"]:
        routes = routes.including(edges[link])
    # Cutting the finished ZDD by cost is some fifty times quicker than a linear constraint in the search.
    for costs, low, high in request["limits"]:
        by_edge = {edge: costs[link] for link, edge in edges.items()}
        routes = _at_most(routes, by_edge, high, request["most_nodes"])
        routes -= _at_most(routes, by_edge, low, request["most_nodes"])
    for one_sided in (starts - ends, ends - starts):
        if one_sided and routes:
            routes -= _ending_in(one_sided, zones, routes)
    return routes


def shapes_on(pieces: list[int], request: dict[str, Any]) -> GraphSet:
    """Every line and loop from a terminus, with its spurs. A spur is an edge apart from all the others."""
    edges = {piece: tuple(request["link_ends"][piece]) for piece in pieces}
    GraphSet.set_universe(list(edges.values()), traversal="as-is")
    zones, turning = {zone for edge in edges.values() for zone in edge}, set(request["turning"])

    def any_of(some: Iterable[int], together: int = 1) -> GraphSet:
        return GraphSet([*map(list, combinations([edges[one] for one in some if one in edges], together))])

    trunks, cycles, on_stems = GraphSet(), GraphSet.cycles(), GraphSet.letter_P_graphs()
    for terminus in sorted(zones.intersection(request["termini"])):
        degrees = {zone: range(0, 3, 1 if zone in turning else 2) for zone in zones}
        trunks |= GraphSet.graphs([[]], {**degrees, terminus: 1}, no_loop=True)
        trunks |= cycles.including(terminus) | on_stems & GraphSet.graphs(None, {terminus: 1})
    with_spurs = [trunks, *[GraphSet()] * request["most_spurs"]]
    for spur, at_base, in_the_way in request["spurs"]:
        for count in range(request["most_spurs"] if spur in edges else 0, 0, -1):
            passing = with_spurs[count - 1].supergraphs(any_of(at_base, 2))
            with_spurs[count] = with_spurs[count] | passing.non_supergraphs(any_of(in_the_way)).join(
                any_of([spur])
            )
    shapes = reduce(GraphSet.union, with_spurs)
    for some in request["through"]:
        shapes = shapes.supergraphs(any_of(some))
    return shapes


def _ending_in(terminals: set[int], zones: set[int], among: GraphSet | None) -> GraphSet:
    """A simple path is one piece, has no loop, and has odd degree at its ends only."""
    degrees = {zone: range(0, 3, 1 if zone in terminals else 2) for zone in zones}
    return GraphSet.graphs(vertex_groups=[[]], degree_constraints=degrees, no_loop=True, graphset=among)


def _at_most(routes: GraphSet, costs: dict[Edge, float], limit: float, most_nodes: float) -> GraphSet:
    """The routes that cost at most `limit`.

    Graphillion adds 32-bit integers, so costs are rounded both ways, and the routes on which the two
    disagree are added up exactly. Where those are very many they are ties, which a limit's slack admits.
    """
    total = sum(costs.values())
    if limit < 0 or limit >= total:
        return GraphSet() if limit < 0 else routes.copy()
    scale = 10.0 ** math.floor(math.log10(_LARGEST_COST / total))
    down = {edge: math.floor(cost * scale + 1e-4) for edge, cost in costs.items()}
    up = {edge: math.ceil(cost * scale - 1e-4) for edge, cost in costs.items()}
    bound = math.floor(limit * scale)
    if _too_large(routes, down, bound, most_nodes):
        raise MemoryError
    kept = routes.cost_le(down, bound)
    doubtful = GraphSet() if up == down else kept - kept.cost_le(up, bound)
    if doubtful.len() > _MOST_CHECKED_SINGLY:
        return kept
    return kept - GraphSet([route for route in doubtful if sum(costs[edge] for edge in route) > limit])


def _too_large(routes: GraphSet, costs: dict[Edge, int], bound: int, most_nodes: float) -> bool:
    """Foresee the size of a cut from one with coarse costs, which is quick.

    Nodes grow in step with the number of levels that a sum can take, but no faster than a power of the
    number of routes on the cut's smaller side.
    """
    levels = bound / max(1, math.gcd(*costs.values()))
    if most_nodes == math.inf or levels <= _COARSE_LEVELS:
        return False
    coarse = routes.cost_le(
        {edge: round(cost * _COARSE_LEVELS / bound) for edge, cost in costs.items()}, _COARSE_LEVELS
    )
    if min(coarse.len(), routes.len() - coarse.len()) <= most_nodes ** (1 / _NODES_POWER):
        return False
    return coarse.dumps().count("\n") * levels / _COARSE_LEVELS > most_nodes


def _end_with_parent(seconds: float) -> None:
    """No Python thread runs while Graphillion does, so both of these guards work below Python."""
    faulthandler.dump_traceback_later(seconds, exit=True)
    if sys.platform == "linux":
        set_parent_death_signal = 1
        ctypes.CDLL(None).prctl(set_parent_death_signal, signal.SIGKILL)


def main(folder: Path) -> None:
    request = json.loads((folder / "request.json").read_text())
    _end_with_parent(request["seconds"])
    for number, links in enumerate(request["link_lists"]):
        routes = (shapes_on if "spurs" in request else routes_on)(links, request)
        (folder / "part").write_text(f"{routes.len()}\n{routes.dumps()}")
        (folder / "part").rename(folder / f"{number}.zdd")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
