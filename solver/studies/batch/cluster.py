"""Run jobs on a Dask cluster. Each job carries its inputs, so the workers need no shared disk."""

from __future__ import annotations

import logging
import shutil
import sys
import threading
import time
import uuid
from collections.abc import Sequence
from concurrent.futures import Future
from contextlib import suppress
from importlib.util import find_spec
from typing import Any

from .... import __version__
from ...base.errors import BuswebError, InputError
from ...base.i18n import tr
from ...base.monitor import Monitor, stop_if_cancelled
from .job import Answer, Deliver, Job, Listener, perform

CONNECT_S = 10.0
POLL_S = 0.05


class Cluster:
    """The scheduler gives a lost worker's jobs to the others; answers are fetched as soon as they exist."""

    def __init__(self, address: str, monitor: Monitor) -> None:
        self._address, self._monitor = address, monitor
        self._client = self._connect()

    @property
    def workers(self) -> int:
        return sum(self._client.nthreads().values()) or 1

    def run(self, jobs: Sequence[Job], deliver: Deliver) -> None:
        if not self._client.nthreads():
            self._monitor.warn(
                tr("The cluster at {address} has no workers yet. Waiting for one.", address=self._address)
            )
        batch = uuid.uuid4().hex[:8]
        waiting = {self._client.submit(_work, job, key=f"busweb-{job.key}{batch}"): job for job in jobs}
        while waiting:
            stop_if_cancelled(self._monitor)
            if self._client.status != "running":
                raise self._broken(tr("the scheduler has gone"))
            for future in [future for future in waiting if future.done()]:
                if answer := self._fetch(future):
                    deliver(waiting.pop(future), answer)
            time.sleep(POLL_S)

    def close(self) -> None:
        """The scheduler drops the jobs of a client that has left, and `_work` sees that."""
        with suppress(Exception):  # A scheduler that has gone cannot be told, and need not be.
            self._client.close(timeout=1)

    def _fetch(self, future: Any) -> Answer | None:
        """None where the worker was lost with the answer still on it, and another is at work on it again."""
        from distributed import TimeoutError as Late

        try:
            return future.result(timeout=1)
        except Late:
            return None
        except BuswebError:
            raise
        except Exception as error:
            raise self._broken(f"{type(error).__name__}: {error}") from error

    def _connect(self) -> Any:
        try:
            from distributed import Client
        except ImportError as error:
            raise InputError(
                tr(
                    "A scheduler needs Dask, which is not installed. Add it with {command}, or leave the "
                    "scheduler unset to use this computer's cores.",
                    command=install_command(),
                )
            ) from error
        # The client would print tracebacks for the faults that `_broken` puts in one sentence.
        for name in ("distributed.client", "distributed.batched", "distributed.utils"):
            logging.getLogger(name).setLevel(logging.CRITICAL)
        # Connecting blocks, and Cancel must not wait for it.
        connecting: Future[Any] = Future()

        def connect() -> None:
            try:
                connecting.set_result(Client(self._address, timeout=CONNECT_S, set_as_default=False))
            except Exception as error:
                connecting.set_exception(error)

        threading.Thread(target=connect, daemon=True).start()
        while not connecting.done():
            stop_if_cancelled(self._monitor)
            time.sleep(POLL_S)
        try:
            return connecting.result()
        except (OSError, ValueError, RuntimeError) as error:
            raise InputError(
                tr(
                    "No Dask scheduler answers at {address}. Check that it is running, and that the address "
                    "is the one that it printed, such as tcp://HOST:8786.",
                    address=self._address,
                )
            ) from error

    def _broken(self, reason: str) -> InputError:
        return InputError(
            tr(
                "The cluster at {address} could not finish the batch: {reason}. Check that it is running, "
                "with busweb {version} on the scheduler and on every worker. Finished runs are kept: run it "
                "again.",
                address=self._address,
                reason=reason,
                version=__version__,
            )
        )


def install_command() -> str:
    """How to add Dask to this Python. The plugin's private environment has no pip of its own."""
    python, package = f'"{sys.executable}"', '"dask[distributed]"'
    if find_spec("pip"):
        return f"{python} -m pip install {package}"
    if shutil.which("uv"):
        return f"uv pip install --python {python} {package}"
    if find_spec("ensurepip"):
        return tr(
            "{first} and then {second}",
            first=f"{python} -m ensurepip",
            second=f"{python} -m pip install {package}",
        )
    return f"python3 -m pip --python {python} install {package}"


def _work(job: Job) -> Answer:
    """What a worker runs."""
    from distributed import get_worker

    if job.version != __version__:
        raise RuntimeError(f"a worker has busweb {__version__}")
    worker = get_worker()
    task = worker.state.tasks[worker.get_current_task()]
    return perform(job, Listener(lambda: task.state == "cancelled"))
