"""From a click on the panel's button to routes on the map. Run it as `scripts/test` runs the plugin's tests:

xvfb-run -a .venv-qgis/bin/python -m benchmarks.panel

It borrows those tests' fixtures, which is why pytest calls it.
"""

from __future__ import annotations

import time
from statistics import median
from typing import Any

import pytest
from qgis.core import Qgis
from qgis.PyQt.QtCore import QCoreApplication

from benchmarks.tables import record

FIXTURES = ("tests.conftest", "tests.plugin.conftest", "tests.plugin.panel.conftest")
FLEETS = (5, 6, 7, 8, 9)
PATIENCE_S = 60


def drawn_after_s(planner: Any, vehicles: int) -> float:
    result = planner.panel.result
    planner.set(vehicles=vehicles)
    began = time.perf_counter()
    planner.press(planner.panel.footer.plan_button)
    while not (result.live and result._drawn):
        assert time.perf_counter() - began < PATIENCE_S, planner.message
        QCoreApplication.processEvents()
        time.sleep(0.002)
    seconds = time.perf_counter() - began
    planner.settle()
    return round(seconds, 2)


def measure(planner: Any) -> None:
    planner.press(planner.panel.form.sample_button)
    rows = []
    for model in ("direct", "transfers", "service"):
        planner.set(model=model, time_limit_s=1)
        planner.plan()
        times_s = [drawn_after_s(planner, vehicles) for vehicles in FLEETS]
        rows.append({"model": model, "median, s": median(times_s), "slowest, s": max(times_s)})
    method = (
        f"From the click until the first routes are in the map's layer, for {len(FLEETS)} fleets in turn, "
        f"after one earlier plan. The sample town (synthetic), in QGIS {Qgis.version().split('-')[0]}. "
        "It needs QGIS's Python and a display."
    )
    record("wait-panel", "The wait for another plan in the panel", method, rows)


if __name__ == "__main__":
    plugins = [word for name in FIXTURES for word in ("-p", name)]
    raise SystemExit(pytest.main([__file__, "-qs", "-o", "python_functions=measure", *plugins]))
