"""Score the routes that run today, as far as they can still run."""

from __future__ import annotations

from collections.abc import Iterable

from ..plan import Outcome
from ..problem import Problem
from ..web.model import Route, Web
from .score import score


def running_pieces(web: Web, routes: Iterable[Route]) -> list[Route]:
    """Each route whole, or in pieces of two stops or more where a link is gone or a stop comes again."""
    pieces: list[list[int]] = []
    for route in routes:
        pieces.append([])
        for zone in route:
            piece = pieces[-1]
            if piece and web.link_between[piece[-1], zone] < 0:
                pieces.append([zone])
            elif zone in piece:
                pieces.append([piece[-1], zone])
            else:
                piece.append(zone)
    return [tuple(piece) for piece in pieces if len(piece) > 1]


def todays_outcome(problem: Problem) -> Outcome | None:
    """None where there are no routes today, or nothing is left of them."""
    pieces = running_pieces(problem.web, problem.current)
    return score(problem, pieces) if pieces else None
