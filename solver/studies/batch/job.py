"""One search of a batch, as a value that can be sent to another process and known again by its inputs."""

from __future__ import annotations

import hashlib
import json
import threading
import time
from collections.abc import Callable, Iterator, Mapping
from dataclasses import asdict, dataclass, fields, is_dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from .... import __version__
from ...base.errors import NoPlanExists, NoPlanFound
from ...base.i18n import language, set_language
from ...base.monitor import Monitor, stop_if_cancelled
from ...candidates.source import CandidateSource
from ...kernels.compiling import compile_seconds
from ...problem.plan import Search
from ...problem.problem import Problem
from ...problem.route import Kept, Route
from ...search.solve import solve
from ...web.model import Shapes

Routes = tuple[Route, ...]
_kept = threading.local()
"""Each thread's last ZDD, which the next job takes over if it has the same routes to choose from."""


@dataclass(frozen=True, eq=False)
class Job:
    problem: Problem
    start: tuple[Routes, ...]
    brisk: bool
    language: str
    version: str

    @cached_property
    def key(self) -> str:
        """A hash of everything that the answer depends on."""
        digest = hashlib.sha256()
        for part in _content(self.with_threads(1)):
            digest.update(part)
        return digest.hexdigest()[:32]

    def with_threads(self, threads: int) -> Job:
        """The same job: a search gives the same plan on any number of threads."""
        settings = replace(self.problem.settings, threads=threads)
        return replace(self, problem=replace(self.problem, settings=settings))


@dataclass(frozen=True)
class Answer:
    """The routes that a job found, or why it found none."""

    seconds: float
    routes: Routes = ()
    search: Search | None = None
    warnings: tuple[str, ...] = ()
    failure: str = ""
    impossible: bool = False
    """Whether the failure is a proof that no plan exists."""

    def as_text(self) -> str:
        """One line of JSON."""
        search = self.search and {**asdict(self.search), "history": ()}
        routes = [route.as_json() for route in self.routes]
        return json.dumps({**vars(self), "routes": routes, "search": search}, default=np.generic.item)

    @classmethod
    def from_text(cls, text: str | bytes, job: Job) -> Answer:
        known = [*job.problem.today, *job.problem.pins, *(route for plan in job.start for route in plan)]
        stored = json.loads(text)
        stored.update(
            routes=tuple(Route.of(route, known) for route in stored["routes"]),
            search=stored["search"] and Search(**{**stored["search"], "history": ()}),
            warnings=tuple(stored["warnings"]),
        )
        return cls(**stored)


Deliver = Callable[[Job, Answer], None]


def job_for(problem: Problem, start: tuple[Routes, ...] = (), brisk: bool = False) -> Job:
    """A job has one thread unless it is given more, and leaves behind the parts that no search reads."""
    shapes = Shapes(problem.web.shapes.crs, problem.web.shapes.nodes, np.empty(0, object))
    web = replace(problem.web, shapes=shapes, members={}, area_names={}, roads=None, areas=None)
    return Job(replace(problem, web=web), start, brisk, language(), __version__).with_threads(1)


class Listener(Monitor):
    """Hears only whether to stop: the log of a hundred searches would bury that of the study."""

    def __init__(self, cancelled: Callable[[], bool]) -> None:
        self._cancelled = cancelled

    def cancelled(self) -> bool:
        return self._cancelled()


def perform(job: Job, monitor: Monitor) -> Answer:
    """Do the search. A cancelled one raises, so that half an answer is never kept as a whole one."""
    set_language(job.language)
    if not hasattr(_kept, "candidates"):
        _kept.candidates = CandidateSource(job.problem)
    started = time.monotonic() - compile_seconds()
    try:
        plan = solve(job.problem, monitor, start=job.start, candidates=_kept.candidates, brisk=job.brisk)
        answer = Answer(0, plan.routes, plan.search and replace(plan.search, history=()), plan.warnings)
    except (NoPlanExists, NoPlanFound) as error:
        answer = Answer(0, failure=str(error), impossible=isinstance(error, NoPlanExists))
    stop_if_cancelled(monitor)
    return replace(answer, seconds=time.monotonic() - compile_seconds() - started)


def _content(value: Any) -> Iterator[bytes]:
    """Every field of a value, however deep, so that one added to the web or to a route is never missed."""
    if isinstance(value, Route):
        value = value.as_json()
    elif isinstance(value, Kept):
        value = value.key
    elif is_dataclass(value):
        value = {field.name: getattr(value, field.name) for field in fields(value)}
    if isinstance(value, np.ndarray):
        numbers = shapely.get_coordinates(value) if value.dtype == object else value
        yield repr(numbers.shape).encode() + np.nan_to_num(numbers, nan=-1).astype("<f8").tobytes()
    elif isinstance(value, (Mapping, tuple, list)):
        yield b"("
        for item in value.items() if isinstance(value, Mapping) else value:
            yield from _content(item)
        yield b")"
    else:
        # A number reads the same whether it is whole or not, and numpy's or Python's.
        yield f"{float(value) if isinstance(value, (int, float, np.number)) else value!r},".encode()
