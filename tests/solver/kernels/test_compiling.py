import importlib
import re
import sys
from pathlib import Path

import pytest
from numba.extending import is_jitted

from busweb.solver.kernels import compiling

SOLVER = Path(compiling.__file__).parents[1]
HEAD = "from typing import NamedTuple\nfrom busweb.solver.kernels.compiling import kernel\n"
CALLER = HEAD + "from .callee import step\n@kernel\ndef twice(size): return 2 * step(size)\n"
CALLEE = HEAD + "class {name}(NamedTuple):\n km: int\n@kernel\ndef step(size): return size.km + {added}\n"


@pytest.fixture
def run(tmp_path, monkeypatch):
    """run(folder, name, added): install a model's sources, and start it as a new process would."""
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)

    def start(folder, name, added):
        (tmp_path / folder).mkdir(exist_ok=True)
        (tmp_path / folder / "caller.py").write_text(CALLER)
        (tmp_path / folder / "callee.py").write_text(CALLEE.format(name=name, added=added))
        for module in (folder, f"{folder}.caller", f"{folder}.callee"):
            sys.modules.pop(module, None)
        importlib.invalidate_caches()
        compiling._fingerprint.cache_clear()
        twice = importlib.import_module(f"{folder}.caller").twice
        answer = twice(getattr(sys.modules[f"{folder}.callee"], name)(10))
        return answer, "loaded" if twice.stats.cache_hits else "compiled"

    return start


def test_an_upgrade_compiles_anew_the_folder_that_changed_and_no_other(run, tmp_path):
    assert run("trams", "Size", 1) == run("ferries", "Size", 1) == (22, "compiled")
    assert run("trams", "Size", 2) == (24, "compiled")
    assert run("trams", "Renamed", 2) == (24, "compiled")
    assert run("trams", "Renamed", 2) == (24, "loaded")
    assert run("ferries", "Size", 1) == (22, "loaded")
    assert len(list(tmp_path.glob("trams/__pycache__/caller.*.nbc"))) <= 1


def test_the_fingerprint_covers_every_kernel_and_its_callees():
    shared = {SOLVER / name for name in compiling.SHARED_SOURCES}
    sources = {path: path.read_text(encoding="utf-8") for path in SOLVER.rglob("*.py")}
    assert [path.name for path, text in sources.items() if re.search(r"\bn?jit\b", text)] == ["compiling.py"]
    for path, text in sources.items():
        if re.search(r"^@(kernel|inlined|vectorised|allocating)", text, re.MULTILINE):
            name = ".".join(path.relative_to(SOLVER).with_suffix("").parts)
            for callee in filter(is_jitted, vars(importlib.import_module(f"busweb.solver.{name}")).values()):
                source = Path(callee.py_func.__code__.co_filename)
                assert source.parent == path.parent or source in shared, (path, callee)
