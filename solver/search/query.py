"""Count the candidates that pass or avoid given zones and links, and draw some of them."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..candidates.build import Through
from ..candidates.model import Candidates
from ..candidates.source import whole_web
from ..candidates.walk import walk_routes
from ..demand.model import Demand
from ..models.obstacles import check_lengths
from ..options.candidates import Query
from ..options.settings import Settings
from ..problem.problem import Problem
from ..problem.run import Run
from ..web.model import Stops, Web


def queried_problem(web: Web, settings: Settings, query: Query) -> Problem:
    """The problem without demand in which what is to be avoided is forbidden."""
    zones = web.zones_named(query.avoid or (), query.title("avoid"))
    links = [
        *web.links_named(query.avoid_links or (), query.title("avoid_links")),
        *np.flatnonzero(np.isin(web.links, zones).any(axis=1)),
    ]
    forbidden = (*(settings.forbidden or ()), *(web.ids_of(web.links[link]) for link in links))
    no_demand = Demand(np.zeros((web.zone_count, web.zone_count)))
    return Problem(web, no_demand, dataclasses.replace(settings, forbidden=forbidden))


def count_and_draw(problem: Problem, query: Query, monitor: Monitor) -> tuple[int, list[Stops]]:
    """The exact count, and as many different routes as were asked for, each as likely as any other."""
    web, run = problem.web, Run(problem, monitor)
    check_lengths(problem, monitor)
    through = Through(
        web.zones_named(query.through or (), query.title("through")),
        web.links_named(query.through_links or (), query.title("through_links")),
    )
    run.tick(tr("Enumerating the candidate routes"))
    if candidates := whole_web(run, 0.3, through):
        monitor.info(tr("The ZDD has {nodes:,} nodes.", nodes=len(candidates.zdd.link) - 2))
        return candidates.count, _different(candidates, query.draw, problem.settings.seed)
    stop_if_cancelled(monitor)
    monitor.info(tr("The ZDD of the whole web would not fit, so the routes are counted by walking the web."))
    if walked := walk_routes(run, through, query.draw):
        return walked[0], list(walked[1].each())
    stop_if_cancelled(monitor)
    raise InputError(
        tr(
            "There are too many routes to count in {seconds:g} s. Tighten the limits, or raise {option}. "
            "Planning does not need this count.",
            seconds=problem.settings.time_limit_s,
            option=problem.settings.title("time_limit_s"),
        )
    )


def _different(candidates: Candidates, count: int, seed: int) -> list[Stops]:
    if not count:
        return []
    rng = np.random.default_rng(seed)
    if candidates.count <= 4 * count:
        listed = candidates.all()
        return [listed.route(number) for number in rng.permutation(candidates.count)[:count]]
    drawn: dict[Stops, None] = {}
    while len(drawn) < count:
        drawn.update(dict.fromkeys(candidates.draw(count, int(rng.integers(2**62))).each()))
    return list(drawn)[:count]
