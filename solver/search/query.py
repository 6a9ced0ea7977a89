"""Count the candidates that pass or avoid given zones and links, and draw some of them."""

from __future__ import annotations

import dataclasses

import numpy as np

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..candidates.build import Through
from ..candidates.model import Candidates
from ..candidates.shapes import shapes_of
from ..candidates.source import whole_web
from ..candidates.walk import walk_routes
from ..demand.model import Demand
from ..models.obstacles import check_lengths
from ..options.candidates import Query
from ..options.settings import Settings
from ..problem.problem import Problem
from ..problem.run import Run
from ..web.model import Stops, Web

_SAMPLE, _LISTED_A_SECOND = 100_000, 50_000


def queried_problem(web: Web, settings: Settings, query: Query) -> Problem:
    """The problem without demand in which what is to be avoided is forbidden."""
    # With no demand to tell, the centre is the zone with most people.
    people = np.nan_to_num(web.population) * (1 - np.eye(web.zone_count))
    return avoiding(Problem(web, Demand(people), settings), query)


def avoiding(problem: Problem, query: Query) -> Problem:
    web, settings = problem.web, problem.settings
    zones = tuple(web.zone_called(one, query.title("avoid")) for one in query.avoid or ())
    links = [
        *web.links_named(query.avoid_links or (), query.title("avoid_links")),
        *np.flatnonzero(np.isin(web.links, zones).any(axis=1)),
    ]
    forbidden = (*(settings.forbidden or ()), *(web.ids_of(web.links[link]) for link in links))
    return dataclasses.replace(problem, settings=dataclasses.replace(settings, forbidden=forbidden))


def through_of(web: Web, query: Query) -> Through:
    return Through(
        tuple(web.zone_called(one, query.title("through")) for one in query.through or ()),
        web.links_named(query.through_links or (), query.title("through_links")),
    )


def count_and_draw(problem: Problem, query: Query, monitor: Monitor) -> tuple[int, list[Stops]]:
    """The count, and as many different routes as were asked for, each as likely as any other.

    The count is exact unless a warning says otherwise.
    """
    run, through = Run(problem, monitor), through_of(problem.web, query)
    check_lengths(problem, monitor)
    run.tick(tr("Enumerating the candidate routes"))
    counted = (_plain if problem.model.timetabled else _paths)(run, through, query.draw)
    stop_if_cancelled(monitor)
    if counted:
        return counted
    raise InputError(
        tr(
            "There are too many routes to count in {seconds:g} s. Tighten the limits, or raise {option}. "
            "Planning does not need this count.",
            seconds=problem.settings.time_limit_s,
            option=problem.settings.title("time_limit_s"),
        )
    )


def _paths(run: Run, through: Through, draws: int) -> tuple[int, list[Stops]] | None:
    monitor = run.monitor
    if candidates := whole_web(run, 0.3, through):
        monitor.info(tr("The ZDD has {nodes:,} nodes.", nodes=len(candidates.zdd.link) - 2))
        return candidates.count, _different(candidates, draws, run.problem.settings.seed)
    stop_if_cancelled(monitor)
    monitor.info(tr("The ZDD of the whole web would not fit, so the routes are counted by walking the web."))
    if walked := walk_routes(run, through, draws):
        return walked[0], list(walked[1].each())
    return None


def _plain(run: Run, through: Through, draws: int) -> tuple[int, list[Stops]] | None:
    """The routes are listed if a sample shows that there is time. Otherwise its estimate stands."""
    problem, monitor, shapes = run.problem, run.monitor, shapes_of(run, through=through)
    monitor.info(
        tr("The routes start at {zones}.", zones=listed(map(problem.web.label, problem.interchanges)))
    )
    monitor.info(tr("The ZDD has {nodes:,} nodes.", nodes=len(shapes.zdd.link) - 2))
    if shapes.share < 1:
        monitor.warn(
            tr(
                "The ZDD of the whole web would not fit. Only routes on its main {share:.0%} are counted.",
                share=shapes.share,
            )
        )
    rng, count = np.random.default_rng(problem.settings.seed), 0
    if shapes.zdd.root:
        logs, size = shapes.favouring(0.7), max(_SAMPLE, 10 * draws)
        sample, pieces = shapes.draw(size, problem.settings.seed, np.exp(logs))
        stands_for = shapes.shares(logs)[0] * np.exp(-logs[pieces].sum(axis=1)) / size
        if (estimate := stands_for.sum()) > _LISTED_A_SECOND * problem.settings.time_limit_s:
            monitor.warn(tr("There are too many routes to list, so their number is estimated from a sample."))
            order = np.argsort(rng.exponential(size=len(pieces)) / stands_for)
            return int(float(f"{estimate:.2g}")), [*dict.fromkeys(map(sample.route, order))][:draws]
    drawn: list[tuple[float, Stops]] = []
    for batch in shapes.batches():
        if run.over():
            return None
        count, keys = count + len(batch.sizes), rng.random(len(batch.sizes))
        lowest = np.argsort(keys)[:draws]
        lowest = lowest[keys[lowest] < (drawn[-1][0] if drawn and len(drawn) == draws else 1)]
        drawn = sorted([*drawn, *zip(keys[lowest].tolist(), map(batch.route, lowest))])[:draws]
    return count, [route for _, route in drawn]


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
