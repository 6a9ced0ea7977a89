"""Build the candidates when they are first needed, whole or in corridors, and keep them for later runs."""

from __future__ import annotations

import threading
from typing import Any

import numpy as np
import psutil

from ..base.i18n import tr
from ..problem.problem import Problem, Rules
from ..problem.run import Run
from .build import ANYWHERE, Built, Through, build, request_for
from .corridors import corridor_links, spines
from .model import Candidates
from .order import narrow_order
from .zdd import joined

# What Graphillion takes for each unit of an order's effort, and for each node. The choice between the whole
# web and corridors rests on these and not on the clock, so that it is the same on every run.
_SECONDS_PER_EFFORT, _MB_PER_EFFORT = 5e-7, 5e-5
_SECONDS_PER_NODE, _MB_PER_NODE = 1e-5, 1e-3
_SHARE_OF_TIME = 0.1
_LEAST_CHILD_MB = 64


class CandidateSource:
    """The candidates of one web and one set of limits. Given other ones, it builds anew."""

    def __init__(self, problem: Problem) -> None:
        self._rules = problem.rules
        self._kept: Candidates | None = None
        self._lock = threading.Lock()

    def get(self, run: Run, corridors: bool = True) -> Candidates:
        """All the routes within the limits, or else those in `corridors`; none if the run ended first."""
        with self._lock:
            if self._kept is None or not _same_routes(self._rules, run.problem.rules):
                self._rules = run.problem.rules
                candidates = _build(run, corridors)
                self._kept = candidates if (corridors or candidates.whole) and not run.over() else None
            else:
                candidates = self._kept
        if candidates.whole:
            run.candidate_count = candidates.count
        return candidates


def whole_web(run: Run, share_of_time: float, through: Through = ANYWHERE) -> Candidates | None:
    """Every route within the limits, or None where their ZDD needs too much time or memory."""
    rules, settings = run.problem.rules, run.problem.settings
    zones = range(len(rules.starts))
    # One second is worth it however short the limit, since corridors are not free either.
    seconds = max(share_of_time * settings.time_limit_s, 1.0)
    affordable = min(seconds / _SECONDS_PER_EFFORT, settings.memory_mb / 2 / _MB_PER_EFFORT)
    order = narrow_order(rules, zones, beam=4)
    if 100_000 < order.effort < 100 * affordable:
        order = min(order, narrow_order(rules, zones, beam=60), key=lambda one: one.effort)
    if order.effort > affordable:
        return None
    if not order.links:
        return Candidates(joined([]), rules, 0, whole=True)
    most_nodes = min(seconds / _SECONDS_PER_NODE, settings.memory_mb / 2 / _MB_PER_NODE)
    for built in _built(run, [order.links], min(run.seconds_left(), 5 * seconds), through, most_nodes):
        return Candidates(built.zdd, rules, built.count, whole=True)
    return None


def _build(run: Run, corridors: bool) -> Candidates:
    run.tick(tr("Enumerating the candidate routes"))
    if candidates := whole_web(run, _SHARE_OF_TIME):
        run.monitor.info(
            tr("All {count:,} routes that keep the limits are considered.", count=candidates.count)
        )
        return candidates
    if not corridors:
        return Candidates(joined([]), run.problem.rules, 0, whole=False)
    candidates = _in_corridors(run, run.seconds_left() / 2)
    if not run.over():
        run.monitor.info(
            tr("There are too many possible routes to hold, so they are drawn from strips of the town.")
        )
    return candidates


def _in_corridors(run: Run, seconds: float) -> Candidates:
    rules, deadline = run.problem.rules, run.seconds() + seconds
    link_lists: dict[frozenset[int], list[int]] = {}
    for spine in spines(rules):
        if run.over() or run.seconds() > deadline - seconds / 2:
            break
        if links := corridor_links(rules, spine):
            link_lists[frozenset(links)] = links
    parts = _built(run, list(link_lists.values()), deadline - run.seconds())
    return Candidates(
        joined([part.zdd for part in parts]), rules, sum(part.count for part in parts), whole=False
    )


def _built(
    run: Run,
    link_lists: list[list[int]],
    seconds: float,
    through: Through = ANYWHERE,
    most_nodes: float = np.inf,
) -> list[Built]:
    if not link_lists or run.over():
        return []
    return built_within(run, request_for(run.problem.rules, through, most_nodes), link_lists, seconds)


def built_within(
    run: Run, request: dict[str, Any], link_lists: list[list[int]], seconds: float
) -> list[Built]:
    """`build`, with the memory that the run has to spare."""
    used_mb = psutil.Process().memory_info().rss / 2**20
    budget_mb = run.problem.settings.memory_mb
    spare_mb = max(budget_mb - used_mb, budget_mb / 2, _LEAST_CHILD_MB)
    return build(request, link_lists, seconds=seconds, memory_mb=spare_mb, stop=run.over)


def _same_routes(first: Rules, second: Rules) -> bool:
    """Times matter only under a limit on time."""
    ignored = ("link_min", "dwell_min") if first.max_min == np.inf else ()
    return all(
        np.array_equal(getattr(first, key), getattr(second, key))
        for key in Rules._fields
        if key not in ignored
    )
