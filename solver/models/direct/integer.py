"""The best plan that can be made of a list of routes, by HiGHS's branch and bound.

Rides of one tier that take equally long form a *level*. A level fills no more of its tier than there are
vehicles that offer it, and a tier is filled `depth` times at most.
"""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from typing import NamedTuple

import highspy
import numpy as np
from scipy.sparse import csc_matrix, csr_matrix, hstack, identity

from ...base.arrays import Bools
from ...web.model import Stops
from .columns import add_columns, add_rows, columns_of, given_and_bounds, new_program
from .data import ProblemData

LEAN = {
    "presolve": "off",
    "mip_allow_restart": False,
    "mip_detect_symmetry": False,
    "mip_heuristic_effort": 0.0,
    "mip_heuristic_run_feasibility_jump": False,
    "mip_heuristic_run_rens": False,
    "mip_heuristic_run_rins": False,
    "mip_heuristic_run_root_reduced_cost": False,
    "mip_allow_cut_separation_at_nodes": False,
    "mip_pool_soft_limit": 1,
    "mip_pscost_minreliable": 0,
}
"""With a good plan in hand, plain branching is several times quicker. HiGHS skips options it lacks."""


class Solved(NamedTuple):
    routes: list[Stops] | None
    """The best plan found, if any."""
    bound: float
    """No plan made of these routes is worth more."""


def integer_program(
    data: ProblemData, new: Sequence[Stops], minute_price: float, halt: Bools
) -> tuple[highspy.Highs, list[Stops]]:
    """The program, and the routes of its first columns."""
    routes, least, most = given_and_bounds(data, new)
    columns, tiers, highs = columns_of(data, routes), data.tiers, new_program(data, halt)
    worth = -minute_price * columns.route_min
    add_columns(
        highs, worth, least, np.minimum(most, data.route_count), columns.limit_rows(len(routes) - len(new))
    )
    highs.changeColsIntegrality(len(routes), np.arange(len(routes)), np.ones(len(routes), np.uint8))

    rides = columns.shares.tocoo()
    keys, first, level = np.unique(
        (rides.row.astype(np.int64) << 41) + (rides.data * 2**40).astype(np.int64),
        return_index=True,
        return_inverse=True,
    )
    count, tier = len(keys), rides.row[first]
    add_columns(
        highs,
        tiers.trips[tier] * rides.data[first],
        np.zeros(count),
        1.0 * tiers.depth[tier],
        csc_matrix((1, count)),
    )
    offered = csr_matrix((-np.ones(rides.nnz), (level, rides.col)), (count, len(routes)))
    add_rows(highs, np.full(count, -math.inf), np.zeros(count), hstack([offered, identity(count)]))
    filled = csr_matrix(
        (np.ones(count), (tier, len(routes) + np.arange(count))), (len(tiers.depth), len(routes) + count)
    )
    add_rows(highs, np.full(len(tiers.depth), -math.inf), 1.0 * tiers.depth, filled)
    return highs, routes


def solve_integer(
    data: ProblemData, new: Sequence[Stops], minute_price: float, to_beat: float, nodes: int, halt: Bools
) -> Solved:
    """Look for a plan worth more than `to_beat`, in riders less the price of its minutes."""
    highs, routes = integer_program(data, new, minute_price, halt)
    if not routes:
        return Solved(None, to_beat)
    options = {"mip_max_nodes": nodes, "mip_rel_gap": 0.0, "mip_abs_gap": 1e-7, "objective_bound": -to_beat}
    for name, value in (options | (LEAN if len(data.tiers.trips) else {})).items():
        highs.setOptionValue(name, value)
    if not _finishes(highs, halt):
        return Solved(None, math.inf)
    info, plan = highs.getInfo(), None
    if info.primal_solution_status == highspy.SolutionStatus.kSolutionStatusFeasible:
        copies = np.rint(highs.getSolution().col_value[: len(routes)]).astype(int)
        plan = [route for route, count in zip(routes, copies) for _ in range(count)]
    status, statuses = highs.getModelStatus(), highspy.HighsModelStatus
    if status in (statuses.kInfeasible, statuses.kObjectiveBound):
        return Solved(None, to_beat)
    bounded = status in (statuses.kOptimal, statuses.kSolutionLimit, statuses.kInterrupt)
    return Solved(plan, max(to_beat, -info.mip_dual_bound) if bounded else math.inf)


def _finishes(highs: highspy.Highs, halt: Bools) -> bool:
    """Run HiGHS. It sees `halt` only between its linear programs, so a long one is left to end by itself."""
    thread = threading.Thread(target=highs.run)
    thread.start()
    while thread.is_alive() and not halt[0]:
        thread.join(0.05)
    thread.join(0.3)
    return not thread.is_alive()
