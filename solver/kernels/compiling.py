"""Compile kernels with numba once for each version of their sources, and measure the time that it takes."""

from __future__ import annotations

import hashlib
import re
import threading
import time
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from functools import cache
from pathlib import Path
from types import SimpleNamespace
from typing import Any

import numba
from numba.core import caching, codegen, compiler, event, registry, types
from numba.core.runtime import rtsys

from ... import __version__
from ..base.i18n import tr
from ..base.monitor import Monitor

SHARED_SOURCES = (
    *(f"kernels/{name}.py" for name in ("compiling", "annealing", "lanes", "vectors")),
    "problem/paths.py",
    "candidates/zdd.py",
)
"""The files whose kernels may be called from another folder."""
_FEW_KERNELS = 10
"""A folder with no more compiles too quickly to report on."""
_kernel_count: Counter[Path] = Counter()


@cache
def _fingerprint(folder: Path) -> str:
    """A hash of a folder's files with kernels, the neighbours that they import, and the shared sources."""
    digest = hashlib.sha256(f"{__version__} {numba.__version__}".encode())
    texts = {path.stem.encode(): path.read_bytes() for path in folder.glob("*.py")}
    used = {
        name
        for name, text in texts.items()
        if re.search(rb"(?m)^@(kernel|inlined|vectorised|allocating)", text)
    }
    for _ in texts:
        used |= {other for name in used for other in re.findall(rb"(?m)^from \.(\w+) import", texts[name])}
    shared = [(Path(__file__).parents[1] / name).read_bytes() for name in SHARED_SOURCES]
    digest.update(b"".join([*map(texts.__getitem__, sorted(used)), *shared]))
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

    def load_overload(self, signature: Any, context: Any) -> Any:
        """numba would first load all that it needs to compile, which takes half a second."""
        rtsys.initialize(context)
        with self._guard_against_spurious_io_errors():
            return self._load_overload(signature, context)

    def save_overload(self, signature: Any, compiled: Any) -> None:
        for file in Path(self.cache_path).glob(f"{self._kernel}*.nb[ic]"):
            if self._stamp not in file.name:
                with suppress(OSError):
                    file.unlink()
        super().save_overload(signature, compiled)


def _widened(argument: Any) -> Any:
    plain = types.unliteral(argument)
    return types.int64 if isinstance(plain, types.Integer) and plain.bitwidth < 64 else plain


class _Unfinished(codegen.JITCodeLibrary):
    """A callee's code, which is optimised and made executable only as part of its caller's."""

    codegen = SimpleNamespace(set_env=lambda *_: None)

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True

    def get_pointer_to_function(self, name: str) -> int:
        self._ensure_finalized()
        return 0


class _CalleeCompiler(compiler.Compiler):
    def compile_extra(self, function: Any) -> Any:
        self.state.library = _Unfinished(self.state.targetctx.codegen(), function.__qualname__)
        return super().compile_extra(function)


class _Kernel(registry.CPUDispatcher):
    """Python calls one compilation of a kernel, and other kernels call another.

    numba would give every callee a wrapper for Python, optimise it and make machine code of it, and do so
    again inside each of its callers. That nearly doubles the wait.
    """

    @property
    def _numba_type_(self) -> Any:
        # numba asks once before the callee is attached.
        return types.Dispatcher(getattr(self, "as_callee", self))


def _compiler(**options: object) -> Callable[[Any], Any]:
    def decorate(function: Any) -> Any:
        shared = {"nogil": True, "no_cfunc_wrapper": True, **options}
        callee = numba.njit(no_cpython_wrapper=True, pipeline_class=_CalleeCompiler, **shared)(function)
        # numba would compile a callee again for each constant and each width of integer that it is given.
        resolve = callee.get_call_template
        callee.get_call_template = lambda arguments, named: resolve(tuple(map(_widened, arguments)), named)
        dispatcher = _Kernel(function, targetoptions={"nopython": True, **shared})
        dispatcher.as_callee, dispatcher._cache = callee, _Cache(function)
        _kernel_count[Path(function.__code__.co_filename).parent] += 1
        return dispatcher

    return decorate


kernel = _compiler(error_model="numpy", _nrt=False)
"""For kernels that allocate nothing. Counting references to their arrays would cost more than their work."""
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
