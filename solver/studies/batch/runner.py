"""The front of a batch: problems in, plans out, in the order asked for wherever they were solved.

Each answer is stored as it comes, in a file named by the hash of its inputs, so a study that was stopped
goes on where it was.
"""

from __future__ import annotations

import math
import time
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any, TypeVar, Union

from ...base.errors import BuswebError, Cancelled, NoPlanExists, NoPlanFound
from ...base.i18n import tr
from ...base.monitor import Monitor, Stage, stop_if_cancelled
from ...io.atomic import minding, replacing
from ...models.score import score
from ...operation.duties import Operation
from ...options.declare import Source
from ...problem.fleet import can_drive
from ...problem.plan import Plan
from ...problem.problem import Problem
from ...scheduling.schedule import Scheduled, schedule
from .cluster import Cluster
from .cores import Cores
from .job import Answer, Job, Listener, Routes, job_for

RUNS_FOLDER = "runs"
SHORT_WAIT_S = 60.0
"""A study that will end sooner than this does not say when."""
Task = tuple[Problem, tuple[Routes, ...]]
"""A problem, and the plans to start its search from."""


@dataclass(frozen=True)
class NoPlan:
    reason: str
    proved: bool

    def error(self, text: str) -> BuswebError:
        return (NoPlanExists if self.proved else NoPlanFound)(text)


Found = TypeVar("Found")
Inquiry = Generator[Task, Union[Plan, NoPlan], Found]
"""Work in which each task depends on the answers before it: it yields a task, and is sent the answer."""


class Batch:
    def __init__(self, place: Cores | Cluster, folder: Path, brisk: bool, monitor: Monitor) -> None:
        self._place, self._folder, self._brisk, self._monitor = place, folder, brisk, monitor
        self._answers: dict[str, Answer] = {}
        self._expected, self._busy_s, self._next_forecast = 0, 0.0, -math.inf
        self.resumed = 0
        """How many answers an earlier run had left."""
        self.timetables: dict[Operation, Scheduled] = {}
        """All that `timed` has made, to be written beside the plans."""

    @property
    def workers(self) -> int:
        return self._place.workers

    def expect(self, searches: int) -> None:
        """Tell the batch about how many searches the study needs, so that it can say how long they take."""
        self._expected = len(self._answers) + searches

    def solve(self, tasks: Sequence[Task], monitor: Monitor, brisk: bool = False) -> list[Plan | NoPlan]:
        """The best plan for each task. `monitor` gets the progress of this part of the study.

        With `brisk`, these searches are brisk even in a thorough batch.
        """
        stop_if_cancelled(monitor)
        jobs = [job_for(problem, start, brisk or self._brisk) for problem, start in tasks]
        waiting = {job.key: job for job in jobs if not self._known(job)}
        at_once = min(self.workers, len(waiting))

        def deliver(job: Job, answer: Answer) -> None:
            # Whatever has this name is a damaged answer.
            stored = self._folder / f"{job.key}.json"
            with minding(confirmed=[stored]), replacing(stored) as path:
                path.write_text(answer.as_text(), encoding="utf-8")
            self._answers[job.key] = answer
            del waiting[job.key]
            monitor.progress(1 - len(waiting) / len(jobs))
            self._busy_s += answer.seconds / at_once
            self._forecast()

        if waiting:
            self._place.run(list(waiting.values()), deliver)
        return [_plan(problem, self._answers[job.key]) for (problem, _), job in zip(tasks, jobs)]

    def solve_one(self, problem: Problem, *start: Routes) -> Plan | NoPlan:
        return self.solve([(problem, start)], Listener(self._monitor.cancelled))[0]

    def timed(self, plan: Plan) -> Plan:
        """A service plan as it is reported: with the timetable, riders and cost that `plan` would give it."""
        # Today's routes from a line layer have no runs.
        running = plan.problem.model.timetabled and any(route.runs for route in plan.routes)
        if plan.operation or not (running and can_drive(plan.problem, plan.routes)):
            return plan
        stop_if_cancelled(self._monitor)
        scheduled = schedule(plan, monitor=Listener(self._monitor.cancelled))
        self.timetables[scheduled.plan.timed] = scheduled
        return scheduled.plan

    def follow(self, inquiries: Sequence[Inquiry[Found]], monitor: Monitor) -> list[Found]:
        """Answer several inquiries side by side: each round solves the next task of all that have one."""
        found: dict[int, Found] = {}
        replies: dict[int, Any] = dict.fromkeys(range(len(inquiries)))
        done = 0.0
        while replies:
            tasks = {}
            for number, reply in replies.items():
                stop_if_cancelled(monitor)
                try:
                    tasks[number] = inquiries[number].send(reply)
                except StopIteration as end:
                    found[number] = end.value
            # How many rounds there will be is unknown, and the first is usually most of the work.
            stage = Stage(monitor, done, done := done + 0.8 * (1 - done))
            replies = dict(zip(tasks, self.solve(list(tasks.values()), stage)))
        return [found[number] for number in range(len(inquiries))]

    def account(self) -> None:
        """Say what was reused, and whether the time limit made any answer depend on the computer."""
        answers = self._answers.values()
        if self.resumed:
            self._monitor.info(
                tr(
                    "{kept} of {count} runs had been finished earlier, and were reused.",
                    kept=self.resumed,
                    count=len(answers),
                )
            )
        if cut := sum(answer.search.stopped == "time-limit" for answer in answers if answer.search):
            self._monitor.warn(
                tr(
                    "{cut} of {count} runs ended at the time limit. With a longer limit or a faster computer "
                    "their plans may be better.",
                    cut=cut,
                    count=len(answers),
                )
            )

    def _forecast(self) -> None:
        """Say how long the rest will take, and say it again when a third of that has passed."""
        left = self._expected - len(self._answers)
        seconds = left * self._busy_s / (len(self._answers) - self.resumed)
        if seconds > SHORT_WAIT_S and time.monotonic() > self._next_forecast:
            self._next_forecast = time.monotonic() + min(max(seconds / 3, SHORT_WAIT_S), 600)
            self._monitor.info(
                tr(
                    "About {count:,} searches are left, which will take about {minutes:,} min. You can stop "
                    "the study, and run it again with the same output folder to go on.",
                    count=left,
                    minutes=math.ceil(seconds / 60),
                )
            )

    def _known(self, job: Job) -> bool:
        """A stored answer that is damaged counts as none, so that its search is done again."""
        key = job.key
        if key not in self._answers:
            with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):
                self._answers[key] = Answer.from_text((self._folder / f"{key}.json").read_bytes(), job)
                self.resumed += 1
        return key in self._answers


@contextmanager
def open_batch(
    out: Source, cores: int, scheduler: str | None, monitor: Monitor, brisk: bool = False
) -> Iterator[Batch]:
    """A batch that keeps its runs inside the study's folder. No process outlives the block."""
    place = Cluster(scheduler, monitor) if scheduler else Cores(cores, monitor)
    with closing(place):
        batch = Batch(place, Path(out) / RUNS_FOLDER, brisk, monitor)
        try:
            yield batch
        except Cancelled:
            monitor.info(tr("Finished searches are kept. Run it again with the same output folder to go on."))
            raise
        batch.account()


def _plan(problem: Problem, answer: Answer) -> Plan | NoPlan:
    if answer.failure:
        return NoPlan(answer.failure, answer.impossible)
    return Plan(problem, answer.routes, score(problem, answer.routes), answer.search, answer.warnings)
