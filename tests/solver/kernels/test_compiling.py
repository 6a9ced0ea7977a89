import importlib
import os
import re
import subprocess
import sys
from pathlib import Path

import numba
import pytest

from busweb.solver.kernels import cache, compiling

SOLVER = Path(compiling.__file__).parents[1]
HEAD = "from typing import NamedTuple\nfrom busweb.solver.kernels.compiling import inlined, kernel\n"
SOURCES = {
    "tram/call.py": "from ..ferry import callee\n@kernel\ndef twice(trip): return 2 * callee.step(trip)\n",
    "ferry/callee.py": "from ..fares import BASE\n@inlined\ndef step(trip): return trip.size.km + BASE + 1\n",
    "fares.py": "BASE = 100\nUNUSED = 5\n",
    # No file with a kernel imports this one.
    "shapes.py": "class Size(NamedTuple):\n km: int\n stops: int\nclass Trip(NamedTuple):\n size: Size\n"
    "TRIP = Trip(Size(10, 3))\n",
}


@pytest.fixture
def load(tmp_path, monkeypatch):
    """load(old, new): install a package with one edit, and import it as a new process would."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    monkeypatch.setattr(numba.config, "CACHE_DIR", "")
    monkeypatch.setattr(cache, "_IN_PACKAGE", tmp_path / "kernels")

    def loaded(old="", new=""):
        for name, text in SOURCES.items():
            path, text = tmp_path / "town" / name, HEAD + text.replace(old, new)
            path.parent.mkdir(parents=True, exist_ok=True)
            if not path.exists() or path.read_text() != text:
                path.write_text(text)
        for module in [name for name in sys.modules if name.partition(".")[0] == "town"]:
            del sys.modules[module]
        importlib.invalidate_caches()
        twice = importlib.import_module("town.tram.call").twice
        trip = importlib.import_module("town.shapes").TRIP

        def run():
            before = compiling.compile_seconds()
            return twice(trip), "loaded" if compiling.compile_seconds() == before else "compiled"

        return run

    return loaded


@pytest.mark.parametrize(
    ("old", "new", "outcome"),
    [
        ("BASE + 1", "BASE + 2", (224, "compiled")),
        ("BASE = 100", "BASE = 200", (422, "compiled")),
        (" km: int\n stops: int", " stops: int\n km: int", (208, "compiled")),
        ("Size", "Renamed", (222, "compiled")),
        ("@inlined", "@kernel", (222, "compiled")),
        ("UNUSED = 5", "UNUSED = 6", (222, "loaded")),
    ],
)
def test_an_edit_in_another_file_compiles_a_kernel_again_only_if_it_bears_on_it(load, old, new, outcome):
    assert load()() == (222, "compiled")
    assert load(old, new)() == outcome
    assert load()() == (222, "loaded")
    assert numba.config.CACHE_DIR == ""


def test_a_process_that_outlives_an_upgrade_does_not_leave_old_code_to_the_next(load):
    old, new = load(), load("BASE + 1", "BASE + 2")
    assert (old(), new()) == ((222, "compiled"), (224, "compiled"))


def test_only_the_folders_last_used_are_kept(load, tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "_KEPT_FOLDERS", 2)
    for age, key in enumerate(("second", "first")):
        os.utime(cache.cache_folder(key, ""), (0, 1000 - age))
    for key in ("first", "third"):
        cache.cache_folder(key, "")
    assert {folder.name for folder in (tmp_path / "kernels").iterdir()} == {"first", "third"}


@pytest.mark.parametrize(("users", "again"), [("home", "loaded"), ("kernels", "compiled")])
def test_a_package_that_cannot_be_written_uses_the_users_cache_or_none(
    load, tmp_path, monkeypatch, users, again
):
    (tmp_path / "kernels").touch()  # A file in the way stops root too.
    monkeypatch.setenv("LOCALAPPDATA", str(tmp_path / users))
    assert (load()(), load()()) == ((222, "compiled"), (222, again))
    assert not list(tmp_path.glob("town/**/*.nbi"))


@pytest.mark.slow
def test_processes_agree_on_the_hash_of_every_kernel():
    modules = [
        ".".join(("busweb.solver", *path.relative_to(SOLVER).with_suffix("").parts))
        for path in SOLVER.rglob("*.py")
        if re.search(r"^@(kernel|inlined|vectorised|allocating)", path.read_text(encoding="utf-8"), re.M)
    ]
    script = (
        "import importlib, sys; from busweb.solver.kernels.cache import fingerprint\n"
        "for module in map(importlib.import_module, sys.argv[1:]):\n"
        " for one in vars(module).values():\n"
        "  if hasattr(one, 'py_func'): print(one.__module__, one.__name__, fingerprint(one, ()))"
    )
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script, *modules], env={**os.environ, "PYTHONHASHSEED": seed}, text=True
        ).splitlines()
        for seed in "12"
    )
    assert first == second and len(first) > len(modules)


def test_no_kernel_is_compiled_by_numbas_own_decorators():
    jitting = [path.name for path in SOLVER.rglob("*.py") if re.search(rb"\bn?jit\b", path.read_bytes())]
    assert jitting == ["compiling.py"]
