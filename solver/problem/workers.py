"""The threads of one search. Results come back in the order asked for, however many threads there are."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from concurrent.futures import Future, ThreadPoolExecutor, wait
from typing import TypeVar

import numpy as np

from .run import Run

T = TypeVar("T")
POLL_S = 0.1


class Workers:
    """Jobs run on other threads, so that the caller's is free to watch the clock and report."""

    def __init__(self, run: Run) -> None:
        self._run = run
        self._pool = ThreadPoolExecutor(run.problem.threads)
        self.halt = np.zeros(1, bool)
        """Raised when the run is over. Every job looks at it often, and returns what it has."""

    def __enter__(self) -> Workers:
        return self

    def __exit__(self, *_: object) -> None:
        self.halt[0] = True
        self._pool.shutdown(cancel_futures=True)

    def over(self) -> bool:
        self.halt[0] |= self._run.over()
        return bool(self.halt[0])

    def start(self, job: Callable[[], T]) -> Future[T]:
        return self._pool.submit(job)

    def result(self, future: Future[T], meanwhile: Callable[[], object] = tuple) -> T:
        self.over()
        while not wait([future], POLL_S).done:
            self.over()
            self._run.tick()
            meanwhile()
        return future.result()

    def call(self, job: Callable[..., T], *arguments: object) -> T:
        """Wait for one job, whose last argument is `halt`."""
        return self.result(self._pool.submit(job, *arguments, self.halt))

    def results(self, jobs: Iterable[Callable[[], T]]) -> list[T]:
        return [self.result(future) for future in [self.start(job) for job in jobs]]
