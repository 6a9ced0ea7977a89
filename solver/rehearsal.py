"""Shorten the first use: numba compiles on one core, so a child compiles the later kernels meanwhile."""

from __future__ import annotations

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import Any

import numpy as np
import shapely

from .base.child import start_child
from .base.collector import collect_seldom
from .base.monitor import SILENT
from .candidates.source import CandidateSource
from .demand.model import Demand
from .kernels.compiling import on_first_compilation
from .models.score import given_plan
from .options.settings import Settings
from .problem.problem import Problem
from .problem.run import Run
from .web.model import Shapes, Web


@contextmanager
def compiling_ahead(problem: Problem) -> Iterator[None]:
    """Both processes share the cache, so this one compiles whatever the child has not."""
    children: list[subprocess.Popen[bytes]] = []

    def start() -> None:
        if problem.threads > 1:
            with suppress(OSError):
                children.append(start_child(rehearse, problem.settings.model))

    try:
        with on_first_compilation(start):
            yield
    finally:
        for child in children:
            child.kill()
            child.communicate()


def rehearse(model: str) -> None:
    """Use the kernels that a run needs only after its first plan."""
    collect_seldom()
    problem = toy_problem(model=model)
    if problem.model.rehearsal:
        import_module(f".models.{problem.model.rehearsal}", __package__).rehearse(problem)
    else:
        plan = given_plan(problem, [(0, 1, 2, 3)])
        if problem.model.timetabled:
            from .scheduling.schedule import schedule

            schedule(plan)
    if not problem.model.timetabled:
        CandidateSource(problem).get(Run(problem, SILENT)).draw(1, 0)


def toy_problem(**settings: Any) -> Problem:
    """A synthetic town on a lattice of four zones by four."""
    zones = np.arange(16).reshape(4, 4)
    links = np.array(
        [*zip(zones[:, :-1].flat, zones[:, 1:].flat), *zip(zones[:-1].flat, zones[1:].flat)], np.int32
    )
    points = np.column_stack(np.divmod(zones.ravel(), 4)).astype(float)
    ids = tuple(map(str, zones.flat))
    web = Web(
        ids,
        ids,
        np.ones(len(ids)),
        links,
        2 + np.arange(len(links)) % 5 / 4,
        np.full(len(links), np.nan),
        np.zeros(len(links), bool),
        Shapes(None, shapely.points(points), shapely.linestrings(points[links])),
    )
    trips = np.random.default_rng(0).integers(0, 12, (len(ids),) * 2) * (1.0 - np.eye(len(ids)))
    return Problem(web, Demand(trips), Settings(vehicles=4, max_stops=7, time_limit_s=5, **settings))
