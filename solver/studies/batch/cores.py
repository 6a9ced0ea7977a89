"""Run jobs on this computer: one in a thread of this process, and one in a child on each further core."""

from __future__ import annotations

import os
import pickle  # nosec B403
import queue
import subprocess
import threading
from collections.abc import Sequence
from contextlib import suppress
from typing import Any

import psutil

from ...base.child import start_child
from ...base.monitor import SILENT, Monitor, stop_if_cancelled
from .job import Answer, Deliver, Job, Listener, perform

_CHILD_BYTES = 500 * 2**20
"""The free memory that one more child is taken to need."""
_ARRAY_PARTS = ("ndarray", "dtype", "scalar", "_reconstruct", "_frombuffer", "from_wkb")


class Cores:
    """Children start when there is work for them, and stay for the later rounds of the batch."""

    def __init__(self, cores: int, monitor: Monitor) -> None:
        self.workers = min(cores, 1 + psutil.virtual_memory().available // _CHILD_BYTES)
        self._cores, self._monitor = cores, monitor
        self._jobs: queue.Queue[Job] = queue.Queue()
        self._answers: queue.Queue[tuple[Job, Answer | Exception]] = queue.Queue()
        self._closed = threading.Event()
        self._children: list[subprocess.Popen[bytes]] = []
        self._own_thread = threading.Thread(target=self._work_here, daemon=True)
        self._own_thread.start()

    def run(self, jobs: Sequence[Job], deliver: Deliver) -> None:
        for job in jobs:
            self._jobs.put(job.with_threads(max(1, self._cores // len(jobs))))
        while len(self._children) < min(self.workers, len(jobs)) - 1:
            self._start_child()
        for _ in jobs:
            job, answer = self._next_answer()
            if isinstance(answer, Exception):
                raise answer
            deliver(job, answer)

    def close(self) -> None:
        self._closed.set()
        for child in self._children:
            _end(child)
        # Only a search that is still compiling its kernels takes longer to notice.
        self._own_thread.join(1.5)

    def _next_answer(self) -> tuple[Job, Answer | Exception]:
        while True:
            stop_if_cancelled(self._monitor)
            with suppress(queue.Empty):
                return self._answers.get(timeout=0.05)

    def _next_job(self) -> Job | None:
        while not self._closed.is_set():
            with suppress(queue.Empty):
                return self._jobs.get(timeout=0.02)
        return None

    def _work_here(self) -> None:
        while job := self._next_job():
            try:
                self._answers.put((job, perform(job, Listener(self._closed.is_set))))
            except Exception as error:
                self._answers.put((job, error))

    def _start_child(self) -> None:
        child = start_child(serve)
        self._children.append(child)
        threading.Thread(target=self._work_in, args=(child,), daemon=True).start()

    def _work_in(self, child: Any) -> None:
        """Feed one child. If it dies or fails, its job goes back to the others.

        This process is one of them, so a job's error is raised here in the end.
        """
        job = None
        try:
            with child.stdin, child.stdout:
                child.stdout.readline()
                while job := self._next_job():
                    _send(child.stdin, pickle.dumps(job))
                    self._answers.put((job, Answer.from_text(child.stdout.readline(), job)))
        except (OSError, ValueError):
            if job:
                self._jobs.put(job)


class _JobReader(pickle.Unpickler):
    """Builds only what a job is made of: this package's classes, arrays and shapes."""

    def find_class(self, module: str, name: str) -> Any:
        package = module.partition(".")[0]
        if package in ("numpy", "shapely") and name in _ARRAY_PARTS:
            return super().find_class(module, name)
        if package == "busweb" and isinstance(found := super().find_class(module, name), type):
            return found
        raise pickle.UnpicklingError(f"{module}.{name} is no part of a job")


def serve() -> None:
    """A child's life: say that it is ready, then answer jobs until the parent goes."""
    # The pipes move off descriptors 0 and 1, where a library that prints would corrupt them.
    requests, output = os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
    os.dup2(2, 1)
    jobs: queue.Queue[Job] = queue.Queue()

    def listen() -> None:
        try:
            while True:
                jobs.put(_JobReader(requests).load())
        finally:
            _leave()

    threading.Thread(target=listen, daemon=True).start()
    try:
        _send(output, b"ready\n")
        while True:
            _send(output, f"{perform(jobs.get(), SILENT).as_text()}\n".encode())
    finally:
        _leave()


def _leave() -> None:
    """At once, although another thread is reading or searching."""
    _kill_descendants(os.getpid())
    os._exit(0)


def _send(pipe: Any, data: bytes) -> None:
    pipe.write(data)
    pipe.flush()


def _end(child: subprocess.Popen[bytes]) -> None:
    if child.poll() is None:
        _kill_descendants(child.pid)
        child.kill()
    child.wait()


def _kill_descendants(pid: int) -> None:
    with suppress(psutil.Error):
        for process in psutil.Process(pid).children(recursive=True):
            with suppress(psutil.Error):
                process.kill()
