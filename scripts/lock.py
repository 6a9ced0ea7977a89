"""Write resources/locks/: the exact packages that the set-up installs, with the hashes of their files."""

from __future__ import annotations

import json
import os
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
LOCKS = ROOT / "resources" / "locks"
INTEL_MAC = "sys_platform == 'darwin' and platform_machine == 'x86_64' and python_version < '3.13'"
ELSEWHERE = "sys_platform != 'darwin' or platform_machine != 'x86_64' or python_version >= '3.13'"
BY_COMPUTER = (f"numba<0.63; {INTEL_MAC}", f"numba>=0.63; {ELSEWHERE}", f"pyproj<3.8; {INTEL_MAC}")
"""Later releases do not come ready-built for an Intel Mac."""
COMPUTERS = ("x86_64-pc-windows-msvc", "aarch64-apple-darwin", "x86_64-apple-darwin", "x86_64-manylinux_2_28")
UV = (sys.executable, "-m", "uv", "--quiet")


def main() -> None:
    solver = (ROOT / "requirements.txt").read_text(encoding="utf-8").splitlines()
    # With a pip of its own, the environment can be given Dask later.
    write("solver", [*solver, *BY_COMPUTER, "pip"], ">=3.10,<3.15", "requires-python")
    # One version of each of these runs on whatever Python QGIS has.
    for tool in ("pip", "uv"):
        write(tool, [tool], ">=3.9", "fewest")
    for computer in COMPUTERS:
        for python in ("3.10", "3.11", "3.12"):
            check_ready_built(computer, python)


def write(name: str, packages: list[str], pythons: str, versions: str) -> None:
    project = f"""
        [project]
        name = "lock"
        version = "0"
        requires-python = "{pythons}"
        dependencies = {json.dumps(packages)}
    """
    command = [*UV, "export", "--no-header", "--no-annotate", "--no-emit-project", "--python", sys.executable]
    command += ["--fork-strategy", versions, "--output-file", "locked.txt"]
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "pyproject.toml").write_text(project)
        subprocess.run(command, cwd=folder, check=True)
        locked = Path(folder, "locked.txt").read_text()
    (LOCKS / f"{name}.txt").write_text(f"# Written by scripts/lock.py.\n{locked}")


def check_ready_built(computer: str, python: str) -> None:
    """Fail if a locked package would have to be compiled there."""
    command = [*UV, "pip", "install", "--dry-run", "--only-binary", ":all:", "--python", sys.executable]
    command += ["--python-platform", computer, "--python-version", python, "-r", str(LOCKS / "solver.txt")]
    print(computer, python)
    with tempfile.TemporaryDirectory() as folder:
        variables = {**os.environ, "MACOSX_DEPLOYMENT_TARGET": "13.0" if "x86_64" in computer else "14.0"}
        subprocess.run([*command, "--target", folder], env=variables, check=True)


if __name__ == "__main__":
    main()
