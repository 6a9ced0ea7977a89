"""Compile kernels with numba once for each version of their sources, and measure the time that it takes."""

from __future__ import annotations

import hashlib
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any

import numba
from numba.core import caching, event, types

from ... import __version__
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..problem.problem import Rules

SHARED_SOURCES = ("kernels/compiling.py", "kernels/annealing.py", "kernels/limits.py", "candidates/zdd.py")
"""The files whose kernels may be called from another folder."""


@cache
def _fingerprint(folder: Path) -> str:
    """A hash of all that can be compiled into the kernels of a folder."""
    digest = hashlib.sha256(f"{__version__} {numba.__version__} {Rules} {Rules._fields}".encode())
    solver = Path(__file__).parents[1]
    for source in (*sorted(folder.glob("*.py")), *(solver / name for name in SHARED_SOURCES)):
        digest.update(source.read_bytes())
    return digest.hexdigest()[:10]


class _Cache(caching.FunctionCache):
    """numba's cache, in files that are named after the fingerprint.

    numba itself watches only a kernel's own file. It would run an outdated callee from another file, and
    fail to read an index that names a class which has moved.
    """

    def __init__(self, function: Any) -> None:
        super().__init__(function)
        source = Path(function.__code__.co_filename)
        self._kernel, self._stamp = f"{source.stem}.{function.__name__}-", _fingerprint(source.parent)
        name = f"{self._impl.filename_base}.{self._stamp}"
        self._cache_file = caching.IndexDataCacheFile(self.cache_path, name, self._stamp)

    def save_overload(self, signature: Any, compiled: Any) -> None:
        for file in Path(self.cache_path).glob(f"{self._kernel}*.nb[ic]"):
            if self._stamp not in file.name:
                with suppress(OSError):
                    file.unlink()
        super().save_overload(signature, compiled)


def _widened(argument: Any) -> Any:
    plain = types.unliteral(argument)
    return types.int64 if isinstance(plain, types.Integer) and plain.bitwidth < 64 else plain


def _compiler(**options: object) -> Callable[[Any], Any]:
    def decorate(function: Any) -> Any:
        dispatcher = numba.njit(nogil=True, no_cfunc_wrapper=True, **options)(function)
        dispatcher._cache = _Cache(function)
        # numba would compile a callee again for each constant and each width of integer that it is given.
        resolve = dispatcher.get_call_template
        dispatcher.get_call_template = lambda arguments, named: resolve(
            tuple(map(_widened, arguments)), named
        )
        return dispatcher

    return decorate


kernel = _compiler(error_model="numpy", _nrt=False)
"""For kernels that allocate nothing. Counting references to their arrays would cost more than their work."""
inlined = _compiler(error_model="numpy", _nrt=False, forceinline=True)
"""For small kernels, whose work is less than that of passing tuples of arrays to them."""
allocating = _compiler(_nrt=True)
"""For kernels that make or return arrays."""


class _Stopwatch(event.Listener):
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._depth = 0
        self._since = 0.0
        self._total = 0.0

    def on_start(self, _event: Any) -> None:
        with self._lock:
            if self._depth == 0:
                self._since = time.monotonic()
            self._depth += 1

    def on_end(self, _event: Any) -> None:
        with self._lock:
            self._depth -= 1
            if self._depth == 0:
                self._total += time.monotonic() - self._since

    def seconds(self) -> float:
        with self._lock:
            return self._total + (time.monotonic() - self._since if self._depth else 0.0)


_stopwatch = _Stopwatch()
event.register("numba:compile", _stopwatch)
compile_seconds = _stopwatch.seconds


class _Announcer(event.Listener):
    def __init__(self, monitor: Monitor) -> None:
        self._monitor: Monitor | None = monitor

    def on_start(self, _event: Any) -> None:
        monitor, self._monitor = self._monitor, None
        if monitor:
            monitor.info(tr("First use: compiling the search for this computer. Later runs start at once."))

    def on_end(self, _event: Any) -> None:
        """Only the start is news."""


@contextmanager
def announcing_compilation(monitor: Monitor) -> Iterator[None]:
    """Explain the wait, if there is one."""
    with event.install_listener("numba:compile", _Announcer(monitor)):
        yield
