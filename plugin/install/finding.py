"""Choose the Python in which the solver runs."""

from __future__ import annotations

import os
import sys
from dataclasses import replace
from pathlib import Path

from ...solver.base.errors import BuswebError
from ...solver.base.i18n import listed, tr
from ...solver.base.monitor import SILENT
from .environment import Environment
from .pythons import WITH_WHEELS, Python, environment_python, qgis_python
from .requirements import lacking
from .running import SetupError, dotted

CHECKOUT = Path(__file__).resolve().parents[2] / ".venv"


class NotSetUp(BuswebError):
    """There is no Python with the solver's packages."""


def solver_python() -> Python:
    """That of BUSWEB_PYTHON, the private environment, a checkout's .venv, or QGIS if it has the packages."""
    if named := os.environ.get("BUSWEB_PYTHON", "").strip('" '):
        if not Path(named).is_file():
            raise NotSetUp(
                tr("BUSWEB_PYTHON names {path}, which is not a file. Correct or remove it.", path=named)
            )
        return Python(Path(named))
    try:
        return _private()
    except (SetupError, OSError) as error:
        reason = str(error)
    if environment_python(CHECKOUT).is_file():
        return Python(environment_python(CHECKOUT))
    own, version = qgis_python(), sys.version_info[:2]
    if own is not None and version >= WITH_WHEELS[-1] and not lacking(sys.path, version):
        return replace(own, shared=True)
    raise NotSetUp(
        tr(
            '{reason} Choose Plugins > busweb > "Set up the solver", or run the algorithm busweb:setup.',
            reason=reason,
        )
    )


def is_set_up() -> bool:
    try:
        solver_python()
    except NotSetUp:
        return False
    return True


def _private() -> Python:
    environment = Environment.current()
    if environment is None:
        raise SetupError(tr("busweb's solver is not set up yet."))
    if not (environment.base.path.is_file() and environment.python.path.is_file()):
        environment = _relinked(environment)
    if absent := lacking([str(environment.packages)], environment.version):
        raise SetupError(
            tr(
                "This release of busweb needs other packages, or other versions of them: {names}.",
                names=listed(absent),
            )
        )
    return environment.python


def _relinked(environment: Environment) -> Environment:
    """Each release of QGIS for Windows or macOS has its Python in a new folder."""
    if environment.base.path.is_file():
        return environment.moved_to(environment.base, SILENT)
    own = qgis_python()
    if own is None or own.is_hardened or sys.version_info[:2] != environment.version:
        raise SetupError(
            tr(
                "The solver was set up with Python {version} at {path}, which is no longer there.",
                version=dotted(environment.version),
                path=environment.base.path,
            )
        )
    return environment.moved_to(replace(own, path=own.path.resolve()), SILENT)
