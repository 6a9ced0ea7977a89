"""Where a compiled kernel is kept: in a folder named by a hash of all that it is made from."""

from __future__ import annotations

import hashlib
import inspect
import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from types import CodeType
from typing import Any

import numpy as np

_KEPT_FOLDERS = 200
"""Those last used. One version of the solver needs a few dozen."""
_IN_PACKAGE = Path(__file__).resolve().parents[2] / "__pycache__" / "kernels"


def fingerprint(kernel: Any, arguments: tuple[Any, ...]) -> str:
    """A hash of the kernel's code, the callees and constants that it reaches, and its arguments' fields.

    It is taken from what is loaded, since the files may have been edited or upgraded meanwhile.
    """
    packages = {module.partition(".")[0] for module in (__name__, kernel.__module__)}
    seen: set[Any] = set()

    def own(module: str) -> bool:
        return module.partition(".")[0] in packages

    def described(value: Any) -> object:
        if hasattr(value, "__wrapped__"):  # A kernel or an intrinsic.
            return described((getattr(value, "jit_options", None), value.__wrapped__))
        if inspect.isfunction(value) and own(value.__module__) and value not in seen:
            seen.add(value)
            names = list(_names(value.__code__))
            read = [value.__globals__.get(name) for name in names]
            modules = [vars(one) for one in read if inspect.ismodule(one) and own(one.__name__)]
            read += [module.get(name) for module in modules for name in names]
            read += [cell.cell_contents for cell in value.__closure__ or ()]
            return value.__qualname__, described((value.__code__, value.__defaults__, *read))
        if isinstance(value, CodeType):
            return value.co_code, value.co_names, value.co_varnames, described(value.co_consts)
        if inspect.isclass(value) and issubclass(value, tuple):
            return repr(value), getattr(value, "_fields", ()), getattr(value, "_field_defaults", ())
        if inspect.isclass(value) and own(value.__module__):  # An enum, or a type for numba.
            return repr(value), inspect.getsource(inspect.getmodule(value) or value)
        if isinstance(value, tuple):
            return described(type(value)), [described(one) for one in value]
        if isinstance(value, dict):
            return described(tuple(value.items()))
        if isinstance(value, set | frozenset):
            return sorted(map(repr, value))
        if isinstance(value, np.ndarray):
            return value.dtype, value.shape, value.tobytes()
        return type(value).__name__, getattr(value, "__name__", value)

    recipe = described((kernel, *(kind for one in arguments for kind in _classes(one))))
    return hashlib.sha256(repr(recipe).encode()).hexdigest()[:16]


def _names(code: CodeType) -> Iterator[str]:
    yield from code.co_names
    for constant in code.co_consts:
        if isinstance(constant, CodeType):
            yield from _names(constant)


def _classes(value: Any) -> Iterator[type]:
    if isinstance(value, tuple):
        yield type(value)
        for member in value:
            yield from _classes(member)


def cache_folder(key: str, chosen: str) -> Path | None:
    """In the first place that can be written, if there is one."""
    for root in _roots(chosen):
        with suppress(OSError):
            folder = root / key
            is_new = not folder.is_dir()
            folder.mkdir(parents=True, exist_ok=True)
            # Where numba cannot write, it falls back on a folder that has no hash in its name.
            # The probe also marks the folder as just used.
            probe = folder / uuid.uuid4().hex
            probe.touch()
            probe.unlink()
            if is_new:
                _forget_oldest(root)
            return folder
    return None


def _roots(chosen: str) -> Iterator[Path]:
    if chosen:
        yield Path(chosen, "busweb-kernels")
    yield _IN_PACKAGE
    with suppress(RuntimeError):  # The user may have no home.
        users = os.environ.get("LOCALAPPDATA") or os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache"
        yield Path(users, "busweb", "kernels")


def _forget_oldest(root: Path) -> None:
    """A process that still uses one of them only compiles again."""
    with suppress(OSError):
        for folder in sorted(root.iterdir(), key=os.path.getmtime)[:-_KEPT_FOLDERS]:
            shutil.rmtree(folder, ignore_errors=True)
