"""Score the routes that run today, as far as they can still run."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from functools import lru_cache

from ..problem.plan import Plan
from ..problem.problem import Problem
from ..problem.route import Route
from ..problem.today import settled
from ..web.model import Web
from .score import score


def running_pieces(web: Web, routes: Iterable[Sequence[int]], walks: bool = False) -> list[Route]:
    """Each route whole, or in pieces of two stops or more where a link is gone.

    Unless they may be `walks`, routes also part where a stop comes again.
    """
    found = []
    for route in map(Route.of, routes):
        pieces: list[list[int]] = [[]]
        for zone in route:
            piece = pieces[-1]
            if piece and web.link_between[piece[-1], zone] < 0:
                pieces.append([zone])
            elif zone in piece and not walks:
                pieces.append([piece[-1], zone])
            else:
                piece.append(zone)
        found += [route] if route.kept else [route.but(zones=piece) for piece in pieces if len(piece) > 1]
    return found


@lru_cache(maxsize=2)
def todays_plan(problem: Problem) -> Plan | None:
    """None where there are no routes today, or nothing is left of them.

    Routes that come without runs share the problem's budget, so that a plan is set against its like.
    """
    pieces = running_pieces(problem.web, problem.today, problem.model.timetabled)
    if problem.model.timetabled and not all(route.runs for route in pieces):
        from .service.assumed import with_runs

        pieces = with_runs(settled(problem), pieces)
    return Plan(problem, tuple(pieces), score(problem, pieces)) if pieces else None
