"""The script that `busweb report` starts in a Python that may have QGIS.

It reads its job as JSON from standard input, and prints `has qgis` if so, then `pages` and their number.
"""

import importlib
import importlib.util
import json
import os
import runpy
import sys
from pathlib import Path


def main() -> None:
    job = json.load(sys.stdin)
    # Windows and macOS need no display, and their offscreen platform finds no fonts.
    if sys.platform not in ("win32", "darwin"):
        os.environ["QT_QPA_PLATFORM"] = "offscreen"
    from qgis.core import QgsApplication, QgsProject

    print("has qgis", flush=True)
    application = QgsApplication([], True)
    application.initQgis()
    runpy.run_path(str(Path(__file__).resolve().parents[2] / "solver" / "worker.py"))["_load_package"]()
    importlib.import_module("busweb.solver.base.i18n").set_language(job["language"])
    report = importlib.import_module("busweb.plugin.report.layout")
    pages = report.publish(QgsProject.instance(), Path(job["folder"]), Path(job["pdf"]))
    print("pages", pages, flush=True)
    # QGIS often crashes while Python takes its objects down.
    os._exit(0)


if __name__ == "__main__":
    main()
