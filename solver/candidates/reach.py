"""How far zones are from each other over the usable links."""

from __future__ import annotations

from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Floats
from ..problem.problem import Rules


def link_graph(rules: Rules, link_costs: Floats) -> csr_matrix:
    zones = len(rules.starts)
    return csr_matrix((link_costs[rules.neighbour_link], rules.neighbour, rules.first), shape=(zones, zones))


def distances(rules: Rules, link_costs: Floats) -> Floats:
    """The least cost between every two zones; infinite where no way joins them."""
    return dijkstra(link_graph(rules, link_costs))
