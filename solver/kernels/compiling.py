"""Compile kernels with numba once for each version of their sources, and measure the time that it takes.

numba's cache watches only a kernel's own file, so it would run an outdated callee or constant from another.
Each kernel that Python calls is therefore cached in a folder named by a hash of all that it is made from.
"""

from __future__ import annotations

import threading
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import wraps
from pathlib import Path
from typing import Any

import numba
from numba.core import event
from numba.extending import overload

from ..base.i18n import tr
from ..base.monitor import Monitor
from .cache import cache_folder, fingerprint

_FEW_KERNELS = 10
"""A folder with no more compiles too quickly to report on."""
_kernel_count: Counter[Path] = Counter()
_setting_folder = threading.Lock()


def _cached(function: Any, options: dict[str, Any], key: str) -> Any:
    """numba reads its setting when it decorates, so other users of numba keep their own."""
    with _setting_folder:
        usual = numba.config.CACHE_DIR
        folder = cache_folder(key, usual)
        numba.config.CACHE_DIR = str(folder or usual)
        try:
            return numba.njit(cache=folder is not None, **options)(function)
        finally:
            numba.config.CACHE_DIR = usual


def _compiler(**chosen: object) -> Callable[[Any], Any]:
    options = {"nogil": True, "no_cfunc_wrapper": True, **chosen}

    def decorate(function: Any) -> Any:
        # By the classes of its tuples, whose fields are compiled in.
        compiled: dict[tuple[type, ...], Any] = {}

        @wraps(function)
        def call(*arguments: Any) -> Any:
            classes = tuple([type(one) for one in arguments if isinstance(one, tuple)])
            if classes not in compiled:
                compiled.setdefault(classes, _cached(function, options, fingerprint(call, arguments)))
            return compiled[classes](*arguments)

        vars(call).update(py_func=function, jit_options=options)
        # As an overload, a callee gets no wrapper for Python, and is not compiled again for each constant.
        overload(call, jit_options=options, strict=False)(lambda *_arguments, **_named: function)
        _kernel_count[Path(function.__code__.co_filename).parent] += 1
        return call

    return decorate


kernel = _compiler(error_model="numpy", _nrt=False)
"""For kernels that allocate nothing.

`_nrt` is not in numba's manual, but nothing else stops it counting references to arrays, with which the
searches take from 1.4 to 8 times as long.
"""
inlined = _compiler(error_model="numpy", _nrt=False, forceinline=True)
"""For small kernels, whose work is less than that of passing tuples of arrays to them."""
vectorised = _compiler(error_model="numpy", _nrt=False, fastmath={"reassoc", "nsz", "nnan", "contract"})
"""For kernels whose sums may be taken in any order. Their last digits then depend on the processor."""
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
    """Tells each time that a further fifth of a folder's kernels is done."""

    def __init__(self, monitor: Monitor) -> None:
        self._monitor = monitor
        self._done: defaultdict[Path, set[Any]] = defaultdict(set)

    def on_start(self, _event: Any) -> None:
        pass

    def on_end(self, ended: Any) -> None:
        function = ended.data["dispatcher"].py_func
        folder = Path(function.__code__.co_filename).parent
        done, count = self._done[folder], _kernel_count[folder]
        if count > _FEW_KERNELS and function not in done and folder != Path(__file__).parent:
            done.add(function)
            if 5 * len(done) % count < 5 and len(done) < count:
                share = len(done) / count
                self._monitor.progress(share, tr("Compiling: about {share:.0%} done", share=share))


class _Once(event.Listener):
    def __init__(self, action: Callable[[], object]) -> None:
        self._actions = [action]

    def on_start(self, _event: Any) -> None:
        if self._actions:
            self._actions.pop()()

    def on_end(self, _event: Any) -> None:
        pass


def on_first_compilation(action: Callable[[], object]) -> AbstractContextManager[None]:
    """While this is entered, act once if a kernel is not in the cache."""
    return event.install_listener("numba:compile", _Once(action))


@contextmanager
def announcing_compilation(monitor: Monitor) -> Iterator[None]:
    """Explain the wait, if there is one."""
    text = tr("First use: compiling the search for this computer. Later runs start at once.")
    with (
        on_first_compilation(lambda: monitor.info(text)),
        event.install_listener("numba:compile", _Announcer(monitor)),
    ):
        yield
