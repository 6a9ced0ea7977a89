"""Say what is wrong with the installation, if anything."""

from __future__ import annotations

import json
import platform
from collections.abc import Sequence

from qgis.core import Qgis

from ... import __version__
from ...solver.base.errors import BuswebError, Cancelled
from ...solver.base.i18n import listed, tr
from ...solver.base.monitor import Monitor, Stage
from ..worker import Worker
from .finding import solver_python
from .pythons import WITH_WHEELS, Python
from .requirements import required
from .running import SetupError, describe, dotted, run_python

# Each name is printed before its import, so a package that crashes Python is still named.
_IMPORT = """
import importlib, importlib.metadata, json, sys
for name in sys.argv[1:]:
    print(json.dumps([name, None, None]), flush=True)
    try:
        importlib.import_module(name.replace("python-dateutil", "dateutil").replace("-", "_"))
        print(json.dumps([name, importlib.metadata.version(name), ""]), flush=True)
    except Exception as error:
        print(json.dumps([name, None, f"{type(error).__name__}: {error}"]), flush=True)
"""


def check_installation(monitor: Monitor) -> list[str]:
    """The faults, each a sentence. With none, the solver has just planned a small town."""
    monitor.info(f"busweb {__version__}, QGIS {Qgis.version()}, {platform.platform()}")
    try:
        monitor.progress(0, tr("Looking for a Python"))
        python = solver_python()
        version = describe(python, monitor).version
        monitor.info(
            tr("The solver uses Python {version} at {path}.", version=dotted(version), path=python.path)
        )
        if version < WITH_WHEELS[-1]:
            return [tr("The solver needs Python {version} or later.", version=dotted(WITH_WHEELS[-1]))]
        monitor.progress(0.1, tr("Checking the packages"))
        if faults := import_faults(python, version, Stage(monitor, 0.1, 0.4)):
            return [*faults, tr('"Set up the solver" installs the packages afresh.')]
        monitor.progress(0.4, tr("Planning a small town, as a trial"))
        with Worker(python) as solver:
            solver.run("warm-up", {}, Stage(monitor, 0.4, 1))
    except Cancelled:
        raise
    except BuswebError as error:
        if details := getattr(error, "details", ""):
            monitor.info(details)
        return [str(error)]
    monitor.progress(1)
    monitor.info(tr("Nothing is wrong: the solver is ready."))
    return []


def import_faults(python: Python, version: Sequence[int], monitor: Monitor) -> list[str]:
    """Load each of the solver's packages in a Python, and name those that fail or have a wrong version."""
    wanted = required(version)
    found: dict[str, tuple[str | None, str | None]] = {}

    def heard(line: str) -> None:
        if line.startswith('["'):
            name, installed, error = json.loads(line)
            found[name] = installed, error
            monitor.progress(len(found) / len(wanted))

    crash = ""
    try:
        run_python(python, ["-c", _IMPORT, *wanted], monitor, heard=heard)
    except SetupError as error:
        if not found:
            raise
        crash = str(error)
    faults = []
    for name, (installed, reason) in found.items():
        if installed is None:
            faults.append(
                tr("The package {name} does not load ({reason}).", name=name, reason=reason or crash)
            )
        elif not wanted[name].admit(installed):
            names = {"name": name, "installed": installed}
            faults.append(tr("This release of busweb cannot use {name} {installed}.", **names))
    if loaded := [f"{name} {installed}" for name, (installed, _) in found.items() if installed]:
        monitor.info(tr("Packages: {names}.", names=listed(loaded, most=len(loaded))))
    return faults
