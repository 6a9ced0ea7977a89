"""One search of a batch, as a value that can be sent to another process and known again by its inputs."""

from __future__ import annotations

import hashlib
import json
import threading
from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import cached_property

import numpy as np

from .... import __version__
from ...base.errors import NoPlanExists, NoPlanFound
from ...base.i18n import language, set_language
from ...base.monitor import Monitor, stop_if_cancelled
from ...candidates.source import CandidateSource
from ...problem.plan import Search
from ...problem.problem import Problem
from ...search.solve import solve
from ...web.model import Shapes, Stops

Routes = tuple[Stops, ...]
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
        web, demand = self.problem.web, self.problem.demand
        named = (
            {**asdict(self.problem.settings), "threads": None},
            web.zone_ids,
            web.names,
            self.start,
            self.brisk,
        )
        digest = hashlib.sha256(json.dumps((*named, self.language, self.version)).encode())
        for array in (web.links, web.length_km, web.time_min, demand.trips):
            digest.update(np.nan_to_num(array, nan=-1).astype("<f8").tobytes())
        return digest.hexdigest()[:32]

    def with_threads(self, threads: int) -> Job:
        """The same job: a search gives the same plan on any number of threads."""
        return replace(
            self, problem=replace(self.problem, settings=replace(self.problem.settings, threads=threads))
        )


@dataclass(frozen=True)
class Answer:
    """The routes that a job found, or why it found none."""

    routes: Routes = ()
    search: Search | None = None
    warnings: tuple[str, ...] = ()
    failure: str = ""
    impossible: bool = False
    """Whether the failure is a proof that no plan exists."""


Deliver = Callable[[Job, Answer], None]


def job_for(problem: Problem, start: tuple[Routes, ...] = (), brisk: bool = False) -> Job:
    """A job has one thread unless it is given more, and leaves behind the geometry that no search reads."""
    nothing = np.empty(0, object)
    web = replace(problem.web, shapes=Shapes(None, nothing, nothing), members={}, area_names={}, roads=None)
    light = Problem(web, problem.demand, replace(problem.settings, threads=1))
    return Job(light, start, brisk, language(), __version__)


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
    try:
        plan = solve(job.problem, monitor, start=job.start, candidates=_kept.candidates, brisk=job.brisk)
        answer = Answer(plan.routes, plan.search, plan.warnings)
    except (NoPlanExists, NoPlanFound) as error:
        answer = Answer(failure=str(error), impossible=isinstance(error, NoPlanExists))
    stop_if_cancelled(monitor)
    return answer
