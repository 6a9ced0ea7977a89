"""Cross-entropy on the ZDD (Yoshino, Hato and Yaginuma): draw routes like those of the best plans so far.

Chains of stops are contracted, which leaves a small web. The centre gets a twin with the same neighbours, so
that one ZDD of the paths from the centre holds both shapes: a path to the twin is a circuit, and any other a
route out and back. Stems, spurs and runs are left to the annealing.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np
from scipy.sparse import coo_array, csr_array
from scipy.sparse.csgraph import breadth_first_order

from ...base.i18n import tr
from ...base.monitor import Monitor
from ...candidates.model import Candidates
from ...candidates.source import whole_web
from ...demand.model import Demand
from ...kernels.run import Run
from ...options.settings import Settings
from ...problem.problem import Problem
from ...problem.route import Route
from ...web.model import Shapes, Stops, Web

_SHARE_OF_TIME = 0.03
_FIRST_DECAY_MIN = 20.0
"""Before anything is learnt, a route that is this much longer is drawn 37% as often."""
_MOST_CHAINS = 400
"""With more, even finding an order for the ZDD takes too long."""
_SMOOTHING = 0.7
"""The elite's share in the links' target frequencies. The rest is what they were, to keep draws varied."""


class _Quiet(Monitor):
    def __init__(self, cancelled: Callable[[], bool]) -> None:
        self._cancelled = cancelled

    def cancelled(self) -> bool:
        return self._cancelled()


def draws_for(run: Run, elite: Iterable[Route]) -> Draws | None:
    """On the whole web if its ZDD is small, else on the corridors that the elite's routes follow."""
    problem = run.problem
    whole = problem.arcs.maximum(problem.arcs.T).tocsr()
    steps = np.array([step for route in elite for step in pairwise(route)]).reshape(-1, 2)
    corridors = coo_array((np.ones(len(steps)), tuple(steps.T)), whole.shape).tocsr()
    for graph in (whole, corridors + corridors.T):
        chains = _chains(graph, problem.centre)
        if not 0 < len(chains) <= _MOST_CHAINS:
            continue
        zones, chains, contracted = _contracted(problem, chains)
        if candidates := whole_web(Run(contracted, _Quiet(run.over)), _SHARE_OF_TIME):
            run.monitor.info(
                tr("There are {count:,} simple routes from the centre to draw on.", count=candidates.count)
                if graph is whole
                else tr("The routes are too many to hold, so they are drawn from corridors of the web.")
            )
            return Draws(candidates, zones, chains)
    return None


class Draws:
    """The simple routes from the centre, with a weight on each chain of links.

    The ZDD has no limit on time, which would make it far larger: the weights keep draws short, and the
    annealing turns down those that are not.
    """

    def __init__(self, candidates: Candidates, zones: list[int], chains: list[Stops]) -> None:
        self._candidates, self._zones, self._chains = candidates, zones, chains
        self._log_weights = -candidates.rules.link_min / _FIRST_DECAY_MIN

    def learn(self, elite: Iterable[Route]) -> None:
        """Move the weights until draws use each chain about as often as the elite's routes do."""
        steps = [{frozenset(step) for step in pairwise(route)} for route in elite]
        if steps and self._candidates.count:
            used = np.mean(
                [[frozenset(chain[:2]) in each for chain in self._chains] for each in steps], axis=0
            )
            self._log_weights = self._candidates.learned(self._log_weights, used, _SMOOTHING)

    def draw(self, count: int, seed: int) -> list[Stops]:
        if not self._candidates.count:
            return []
        paths = dict.fromkeys(self._candidates.draw(count, seed, self._log_weights).each())
        walks = [self._walk(path) for path in paths]
        return walks + [walk[::-1] for walk in walks if walk[0] == walk[-1]]

    def _walk(self, path: Stops) -> Stops:
        zones, centre = self._zones, self._zones[-1]
        path = path if zones[path[0]] == centre else path[::-1]
        walk = [centre]
        for step in pairwise(path):
            chain = self._chains[self._candidates.rules.link_between[step]]
            walk += chain[1:] if chain[0] == walk[-1] else chain[-2::-1]
        return tuple(walk)


def _contracted(problem: Problem, chains: list[Stops]) -> tuple[list[int], list[Stops], Problem]:
    """The zones and chains behind a contracted web, and the problem of its paths. The twin comes last."""
    settings, centre = problem.settings, problem.centre
    zones = sorted({zone for chain in chains for zone in (chain[0], chain[-1])})
    index = {zone: number for number, zone in enumerate(zones)}
    doubled = [chain for chain in chains if centre in (chain[0], chain[-1])]
    links = [(index[chain[0]], index[chain[-1]]) for chain in chains]
    links += [(len(zones), index[chain[-1] if chain[0] == centre else chain[0]]) for chain in doubled]
    ids, nothing = tuple(map(str, range(len(zones) + 1))), np.empty(0, object)
    web = Web(
        zone_ids=ids,
        names=ids,
        population=np.zeros(len(ids)),
        links=np.array(links, np.int32),
        length_km=np.zeros(len(links)),
        time_min=np.array([problem.route_min(chain) for chain in chains + doubled]),
        straight=np.zeros(len(links), bool),
        shapes=Shapes(None, nothing, nothing),
    )
    limits = Settings(
        min_km=None,
        max_km=None,
        starts=(ids[index[centre]],),
        time_limit_s=settings.time_limit_s,
        memory_mb=min(settings.memory_mb, 1024),
    )
    return [*zones, centre], chains + doubled, Problem(web, Demand(np.zeros((len(ids),) * 2)), limits)


def _chains(graph: csr_array, centre: int) -> list[Stops]:
    """The runs of usable links between junctions, in the centre's part of the web.

    A ZDD's web may have neither loops nor two links between one pair of zones, so such chains are split.
    """
    around = {
        zone: graph.indices[graph.indptr[zone] : graph.indptr[zone + 1]].tolist()
        for zone in sorted(breadth_first_order(graph, centre, return_predecessors=False).tolist())
    }
    junctions = {zone for zone, others in around.items() if len(others) != 2} | {centre}
    found: dict[frozenset[int], Stops] = {}
    chains = []
    for start in sorted(junctions):
        for zone in around[start]:
            chain = [start, zone]
            while chain[-1] not in junctions:
                chain.append(next(other for other in around[chain[-1]] if other != chain[-2]))
            chains += [tuple(chain)] if chain < chain[::-1] else []
    for whole in sorted(chains, key=len):
        parts = [whole]
        if whole[0] == whole[-1]:
            parts = [whole[:2], whole[1:-1], whole[-2:]]
        elif frozenset((whole[0], whole[-1])) in found:
            parts = [whole[:2], whole[1:]]
        found.update({frozenset((part[0], part[-1])): part for part in parts})
    return list(found.values())
