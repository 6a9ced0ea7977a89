"""The ways in which a plan has a child. Each changes a part of it, and leaves the other routes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from functools import partial

import numpy as np

from ...base.arrays import Bools
from ...candidates.model import packed
from ...web.model import Stops
from .anneal import Pool
from .data import Found, ProblemData
from .improve import HOT, WARM, Effort, completed, improved, improved_region, remoteness
from .listing import Listing
from .passes import Pass
from .relaxation import Relaxed

CROSSINGS = 5
"""So many regions of the father are tried in the mother, and the one that fits best is annealed."""
SEAM = 6
"""So many of the mother's routes around it are annealed too."""
FREED_RIDES = 480
"""The tree gets routes with about so many pairs of stops, and up to 60% more if they are the short ones."""
TREE_WORK = 60_000_000


def founded(data: ProblemData, pool: Pool, rng: np.random.Generator, halt: Bools) -> Found | None:
    """A plan with no parents."""
    return improved(data, [], pool, Effort(500, HOT), rng, halt)


def mutated(
    data: ProblemData, plan: Found, pool: Pool, rng: np.random.Generator, halt: Bools
) -> Found | None:
    """Anneal the routes near one or two random zones, from a hot start."""
    centres = rng.integers(data.problem.web.zone_count, size=1 + (rng.random() < 0.3))
    count, far_min = int(rng.integers(4, 13)), data.quickest_min[centres].min(axis=0)
    effort = Effort(40 * count, HOT * rng.uniform(0.4, 1.0))
    return improved_region(data, plan.routes, count, far_min, pool, effort, rng, halt)


def crossed(
    data: ProblemData, mother: Found, father: Found, pool: Pool, rng: np.random.Generator, halt: Bools
) -> Found | None:
    """Take the father's routes near a zone in place of the mother's, and anneal them. The two must differ."""
    hers, his = Counter(mother.routes), Counter(father.routes)
    own, others, shared = (list(part.elements()) for part in (hers - his, his - hers, hers & his))
    trials = []
    for _ in range(CROSSINGS):
        far_min = data.quickest_min[rng.choice(own[rng.integers(len(own))])]
        count, key = min(len(own), int(rng.integers(3, 13))), partial(remoteness, far_min=far_min)
        taken = sorted(others, key=key)[:count]
        routes = [*shared, *sorted(own, key=key)[count:], *taken]
        riders, route_min, missing = data.figures(routes)
        worth = riders - data.goal.per_minute * mother.merit * route_min
        worth -= missing * mother.riders / len(far_min)
        trials.append((worth, routes, sum(key(route) <= key(taken[-1]) for route in routes), count, far_min))
    _, routes, within, count, far_min = max(trials, key=lambda trial: trial[0])
    count = max(count + SEAM, min(within, 2 * count))
    return improved_region(data, routes, count, far_min, pool, Effort(200, WARM), rng, halt)


class Solver:
    """Has the tree choose some routes of a plan anew, among the favoured ones and those of the plans."""

    def __init__(
        self,
        data: ProblemData,
        relaxed: Relaxed,
        sets: Sequence[Stops],
        favoured: Sequence[Stops],
        plans: Sequence[Found],
    ) -> None:
        routes = dict.fromkeys([*favoured, *(route for plan in plans for route in plan.routes)])
        new = data.candidates_among(routes)
        self._data, self._listing = data, Listing(data, packed(new), relaxed, sets)
        self._numbers = {route: at for at, route in enumerate(new, data.goal.pinned + len(data.spare))}

    def solved(self, plan: Found, pool: Pool, rng: np.random.Generator, halt: Bools) -> Found:
        """It frees the routes near a zone, or the short ones everywhere, or something in between.

        Short routes do little but cover the outer zones. Annealing is poor at that, and the tree is quick.
        """
        data, pinned, locality = self._data, self._data.goal.pinned, rng.random()
        far_min = data.quickest_min[rng.integers(data.problem.web.zone_count)]

        def key(slot: tuple[Stops, int]) -> float:
            near_min = np.sort(far_min[list(slot[0])])[:3].mean() + 5
            return float(near_min**locality * len(slot[0]) ** (1 - locality) * rng.uniform(1, 1.3))

        slots = sorted((completed(data, plan.routes, pool, rng) or [])[pinned:], key=key)
        rides = np.cumsum([len(route) ** 2 / 2 for route, _ in slots])
        most = min(FREED_RIDES * (1.6 - 0.6 * locality), rides[-1] * rng.uniform(0.4, 0.9))
        freed = max(2, int(np.searchsorted(rides, most)))
        numbers = [self._numbers[route] if spare < 0 else pinned + spare for route, spare in slots]
        search = Pass(self._listing, plan.merit, plan, halt, numbers[freed:], numbers[:freed])
        return search.dive(plan, TREE_WORK)
