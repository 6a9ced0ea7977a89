"""Without demand a plan is a set cover. HiGHS finds the best that can be made of a list of routes."""

from __future__ import annotations

import math
import threading
from collections.abc import Sequence
from typing import NamedTuple

import highspy
import numpy as np

from ...base.arrays import Bools
from ...web.model import Stops
from .columns import add_columns, columns_of, given_and_bounds, new_program
from .data import ProblemData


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
    columns, highs = columns_of(data, routes), new_program(data, halt)
    worth = -minute_price * columns.route_min
    add_columns(
        highs, worth, least, np.minimum(most, data.route_count), columns.limit_rows(len(routes) - len(new))
    )
    highs.changeColsIntegrality(len(routes), np.arange(len(routes)), np.ones(len(routes), np.uint8))
    return highs, routes


def solve_integer(
    data: ProblemData, new: Sequence[Stops], minute_price: float, to_beat: float, nodes: int, halt: Bools
) -> Solved:
    """Look for a plan worth more than `to_beat`, at this price for each of its minutes."""
    highs, routes = integer_program(data, new, minute_price, halt)
    if not routes:
        return Solved(None, to_beat)
    options = {"mip_max_nodes": nodes, "mip_rel_gap": 0.0, "mip_abs_gap": 1e-7, "objective_bound": -to_beat}
    for name, value in options.items():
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
