"""Candidate routes that the service model would run, for today's trips to take in place of their own."""

from __future__ import annotations

from dataclasses import replace

from ..base.errors import BuswebError
from ..demand.gravity import gravity
from ..options.revise import Revising
from ..problem.kept import running_routes
from ..problem.problem import Problem
from ..search.solve import solve
from ..web.locating import FlatWeb
from ..web.model import Stops
from .today import Today


def planned_ways(today: Today, options: Revising) -> list[Stops]:
    """The zones of each trip, and of each run out and back. None where no plan is found."""
    web = today.web
    try:
        current = tuple(
            route.converted(web.ids_of) for route in running_routes(today.timetable, FlatWeb(web))
        )
        settings = replace(today.terms.settings, current=current, seed=options.seed, threads=options.threads)
        routes = solve(Problem(web, gravity(web), settings), brisk=True).routes
    except BuswebError:
        return []
    new = [route for route in routes if not route.kept]
    ways = [
        way
        for route in new
        for way in (route[:], route[::-1], (*route, *route[-2::-1]) * (not route.is_circuit))
    ]
    return [way for way in dict.fromkeys(ways) if way]
