"""Lower bounds from the whole web: quickest paths for the mean trip, spanning trees for the route time.

Both relax the limits on a route, so they also prove that some problems have no plan.
"""

from __future__ import annotations

import math
from collections import Counter
from functools import cached_property

import numpy as np
from scipy.sparse import csgraph, csr_matrix

from ...base.arrays import Floats, Ints
from ...base.errors import NoPlanExists
from ...base.i18n import listed, tr
from ...candidates.model import Candidates
from ...candidates.reach import link_graph
from ...problem.limits import keepable
from ...problem.problem import Problem


class Bounds:
    """What any plan must do to join the zones that have trips between them."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        trips = problem.demand.trips
        self.pair_trips = trips + trips.T
        self.rider_dwell_min = min(problem.rules.dwell_min, problem.settings.transfer_min)
        """A rider who would lose less by changing at a stop than by sitting through it is taken to change."""
        self.rider_min, self.toward = csgraph.dijkstra(
            self._graph(self.rider_dwell_min), return_predecessors=True
        )

    def by_pair(self, by_link: Floats) -> Floats:
        """A value of each link as a table by pair of zones; infinite where there is no usable link."""
        return np.append(by_link, math.inf)[self.problem.rules.link_between]

    def with_change_min(self) -> Floats:
        """A new table by pair of zones: the quickest path on the web, and one change."""
        return self.rider_min + self.problem.settings.transfer_min - self.rider_dwell_min

    @cached_property
    def anchor(self) -> Ints:
        """For each zone, the busiest of the zones that a chain of trips ties it to; itself if it has none."""
        count, group = csgraph.connected_components(csr_matrix(self.pair_trips))
        busy = self.pair_trips.sum(axis=1)
        return np.array([np.argmax(np.where(group == one, busy, -1)) for one in range(count)], np.int32)[
            group
        ]

    @cached_property
    def cover(self) -> Ints:
        """A zone with trips needs a route even if it is optional."""
        return np.maximum(self.problem.cover, self.pair_trips.any(axis=1)).astype(np.int32)

    @cached_property
    def least_trip_min(self) -> float:
        """The mean trip if everyone rode their quickest path on the web."""
        trips = self.problem.demand.trips
        ridden = trips > 0
        return float(trips[ridden] @ self.rider_min[ridden] / trips.sum()) - self.rider_dwell_min

    @cached_property
    def least_route_min(self) -> float:
        """No plan's routes take less in all: they join the zones, and none is below the shortest possible."""
        problem = self.problem
        free = problem.settings.vehicles - len(problem.pinned)
        each = sum(map(problem.route_min, problem.pinned)) + (
            free * self._shortest_route_min() if free else 0
        )
        return max(each, self._joining_min() - problem.settings.vehicles * problem.rules.dwell_min)

    @property
    def least_objective(self) -> float:
        return self.least_trip_min if self.problem.settings.objective == "trip-time" else self.least_route_min

    def refuse_the_impossible(self) -> None:
        """Raise NoPlanExists where one of the simple arguments proves it."""
        problem, web, settings = self.problem, self.problem.web, self.problem.settings
        if self.least_route_min > problem.budget_min:
            raise NoPlanExists(
                tr(
                    "Routes that join the zones take at least {least:.1f} min in all, which is over the "
                    "budget of {budget:g}. Raise the budget.",
                    least=self.least_route_min,
                    budget=settings.budget_min,
                )
            )
        steps = max([problem.rules.max_stops, *map(len, keepable(problem))]) - 1
        most = sum(len(route) - 1 for route in problem.pinned)
        most += (settings.vehicles - len(problem.pinned)) * steps
        needed = int((self.anchor != np.arange(web.zone_count)).sum())
        if most < needed:
            raise NoPlanExists(
                tr(
                    "Joining the zones that have trips takes at least {needed} links, but the routes can "
                    "have only {most} between them. Add vehicles, or allow more stops.",
                    needed=needed,
                    most=most,
                )
            )

    def refuse_without_candidates(self, candidates: Candidates) -> None:
        """Raise NoPlanExists if all the candidates, with the given routes, cannot make up a plan."""
        problem = self.problem
        given = list((Counter(problem.pinned) | Counter(keepable(problem))).elements())
        if not candidates.count and len(given) < problem.settings.vehicles:
            raise NoPlanExists(
                tr("No route keeps all the limits on length, time, stops and terminals. Loosen one of them.")
            )
        served = problem.visits(given) > 0
        served[problem.web.links[candidates.links]] = True
        if missed := np.flatnonzero((self.cover > 0) & ~served).tolist():
            raise NoPlanExists(
                tr(
                    "No route within the limits passes these zones: {zones}. Loosen the limits, or make the "
                    "zones optional and take their trips out of the demand.",
                    zones=listed(map(problem.web.label, missed)),
                )
            )

    def _graph(self, dwell_min: float) -> csr_matrix:
        # scipy's spanning tree takes a zero for a missing link.
        return link_graph(self.problem.rules, np.maximum(self.problem.link_min + dwell_min, 1e-300))

    def _joining_min(self) -> float:
        """A bound on the links, with a dwell for each, that join the largest group of zones with trips."""
        graph = self._graph(self.problem.rules.dwell_min)
        tied = self.anchor == np.bincount(self.anchor).argmax()
        # A zone that must be served is joined to the group if it has no other neighbours.
        enclosed = (self.cover > 0) & ~((self.problem.rules.link_between >= 0) & ~tied).any(axis=1)
        group = np.flatnonzero(tied | enclosed)
        if len(group) == len(self.anchor):
            return float(csgraph.minimum_spanning_tree(graph).sum())
        # Other zones may serve as junctions. A Steiner tree is at least half of the tree on the group alone.
        between = csgraph.dijkstra(graph, indices=group)[:, group]
        return float(max(between.max(), csgraph.minimum_spanning_tree(csr_matrix(between)).sum() / 2))

    def _shortest_route_min(self) -> float:
        problem, rules = self.problem, self.problem.rules
        minutes, km = problem.link_min[problem.usable], rules.link_km[problem.usable]
        by_stops = np.sort(minutes)[: rules.min_stops - 1].sum()
        by_km = rules.min_km * (minutes[km > 0] / km[km > 0]).min() if km.any() else 0.0
        new = float(max(by_stops, by_km)) + (rules.min_stops - 2) * rules.dwell_min
        return min([new, *map(problem.route_min, keepable(problem))])
