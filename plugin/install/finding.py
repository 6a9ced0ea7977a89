"""Choose the Python in which the solver runs."""

from __future__ import annotations

import os
from pathlib import Path

from ...solver.errors import BuswebError
from ...solver.i18n import tr
from .pythons import Python, environment_python

ROOT = Path(__file__).resolve().parents[2]


class NotSetUp(BuswebError):
    """There is no Python with the solver's packages."""


def solver_python() -> Python:
    if named := os.environ.get("BUSWEB_PYTHON"):
        return Python(Path(named))
    if (checkout := environment_python(ROOT / ".venv")).is_file():
        return Python(checkout)
    raise NotSetUp(tr("The solver is not set up yet."))
