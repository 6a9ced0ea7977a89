"""Set up the private environment. QGIS's own Python is only ever read."""

from __future__ import annotations

import shutil
import threading

from ...solver.base.errors import Cancelled
from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor, Stage
from ..worker import Worker
from . import packages
from .check import import_faults
from .choices import Choices
from .choosing import choose_python
from .environment import Environment, check_room, home
from .pythons import Python
from .running import Description, SetupError, dotted


def set_up(choices: Choices, monitor: Monitor) -> Python:
    """Install the solver's packages afresh. Until they have planned, the last environment stays in use."""
    try:
        check_room()
        monitor.progress(0, tr("Looking for a Python"))
        base, about = choose_python(choices, Stage(monitor, 0.01, 0.08))
        version = dotted(about.version)
        monitor.info(tr("Building on Python {version} at {path}.", version=version, path=base.path))
        environment = Environment.new(base, about.version)
        try:
            _fill(environment, about, choices, Stage(monitor, 0.08, 0.55))
            _try_out(environment, Stage(monitor, 0.55, 1))
            environment.make_current()
        except BaseException:
            # Thousands of files take longer to remove than Cancel may.
            remover = threading.Thread(target=shutil.rmtree, args=(environment.folder, True))
            remover.start()
            remover.join(timeout=1)
            raise
    except OSError as error:
        names = {"path": home(), "reason": error.strerror or error}
        raise SetupError(tr("The solver's folder {path} could not be written: {reason}", **names)) from error
    monitor.progress(1)
    return environment.python


def warm_up(python: Python, monitor: Monitor) -> None:
    with Worker(python) as solver:
        solver.run("warm-up", {}, monitor)


def _fill(environment: Environment, about: Description, choices: Choices, monitor: Monitor) -> None:
    monitor.progress(0, tr("Making a private environment"))
    environment.link(monitor)
    packages.install(environment, about, choices, Stage(monitor, 0.03, 0.75))
    monitor.progress(0.75, tr("Checking the packages"))
    if faults := import_faults(environment.python, about.version, Stage(monitor, 0.75, 1)):
        raise SetupError(" ".join(faults))
    monitor.info(tr("The packages are installed in {path}.", path=environment.folder))


def _try_out(environment: Environment, monitor: Monitor) -> None:
    monitor.progress(0, tr("Compiling the solver for this computer"))
    try:
        warm_up(environment.python, monitor)
    except Cancelled:
        # A first set-up replaces nothing, so its download is worth keeping.
        if Environment.current() is not None:
            raise
        monitor.info(tr("The solver is set up. Its first run will finish compiling it."))
    else:
        monitor.info(tr("The solver is ready."))
