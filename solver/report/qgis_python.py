"""Find a Python that has QGIS, and have it lay out a report."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from ..base.errors import InputError, OutputError
from ..base.i18n import language, tr
from ..base.monitor import Monitor, stop_if_cancelled

VARIABLE = "BUSWEB_QGIS_PYTHON"
_SCRIPT = Path(__file__).resolve().parents[2] / "plugin" / "report" / "headless.py"
_INSTALLED = {
    "win32": (("C:/Program Files", "QGIS*/bin/python-qgis*.bat"), ("C:/", "OSGeo4W*/bin/python-qgis*.bat")),
    "darwin": (
        ("/Applications", "QGIS*.app/Contents/MacOS/bin/python3"),
        ("/Applications", "QGIS*.app/Contents/MacOS/python"),
    ),
}


def lay_out(folder: Path, pdf: Path, monitor: Monitor) -> int:
    """Write the PDF and the QGIS project of the report that `folder` describes. Returns its pages."""
    # The job goes by standard input, because Windows would pass arguments to a .bat through its shell.
    job = json.dumps({"folder": str(folder), "pdf": str(pdf), "language": language()})
    for python in _pythons():
        status, output, complaints = _run(python, job, monitor)
        if status == 0 and (pages := re.search(r"^pages (\d+)", output, re.MULTILINE)):
            return int(pages[1])
        if "has qgis" in output:
            reason = complaints.strip().splitlines()[-1:] or [str(status)]
            raise OutputError(tr("QGIS could not lay out the report: {reason}", reason=reason[0]))
    raise InputError(
        tr(
            "The PDF needs QGIS, and no Python that has it was found. Install QGIS, or set {variable} to its "
            "Python (on Windows, python-qgis.bat). With --no-pdf, the tables are written without QGIS.",
            variable=VARIABLE,
        )
    )


def _pythons() -> Iterator[str]:
    if chosen := os.environ.get(VARIABLE):
        yield chosen
        return
    for root, pattern in _INSTALLED.get(sys.platform, ()):
        yield from map(str, sorted(Path(root).glob(pattern), reverse=True))
    on_path = [
        shutil.which(name, path=folder)
        for folder in os.get_exec_path()
        for name in ("python-qgis", "python3")
    ]
    yield from dict.fromkeys(filter(None, (sys.executable, "/usr/bin/python3", *on_path)))


def _run(python: str, job: str, monitor: Monitor) -> tuple[int, str, str]:
    pipe = subprocess.PIPE
    try:
        process = subprocess.Popen(  # nosec B603
            [python, str(_SCRIPT)], stdin=pipe, stdout=pipe, stderr=pipe, encoding="utf-8", errors="replace"
        )
    except OSError:
        return 1, "", ""
    unsent: str | None = job
    with process:
        try:
            while True:
                try:
                    output, complaints = process.communicate(unsent, timeout=0.1)
                except subprocess.TimeoutExpired:
                    unsent = None
                    stop_if_cancelled(monitor)
                else:
                    return process.returncode, output, complaints
        finally:
            process.kill()
