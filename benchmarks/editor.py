"""From a key in the timetable editor to the screen. Run it as `scripts/test` runs the plugin's tests:

xvfb-run -a .venv-qgis/bin/python -m benchmarks.editor TOWN...

Each TOWN is a folder with today.zip, residents.csv and places.csv. It borrows those tests' fixtures, which is
why pytest calls it.
"""

from __future__ import annotations

import sys
import time
from pathlib import Path
from random import Random
from statistics import median
from typing import Any

import pytest
from qgis.core import Qgis
from qgis.PyQt.QtCore import QCoreApplication, Qt
from qgis.PyQt.QtTest import QTest

from benchmarks.panel import FIXTURES, PATIENCE_S
from benchmarks.tables import record

EDITS = 10
FILES = {"feed": "today.zip", "residents": "residents.csv", "places": "places.csv"}


def times_ms(planner: Any, row: int, column: int, text: str) -> tuple[float, float, float]:
    """From Enter until the panel is painted, until the map is, and until the duties are planned in full."""
    page, canvas = planner.panel.editor, planner.desktop.canvas
    grid, view, began = page.trips.grid, page.session.view, 0.0

    def until(condition: Any) -> float:
        while not condition():
            assert time.perf_counter() - began < PATIENCE_S, planner.message
            QCoreApplication.processEvents()
            time.sleep(0.001)
        page.repaint()
        return 1000 * (time.perf_counter() - began)

    grid.setCurrentCell(row, column)
    QTest.keyClicks(grid, text[0])
    QTest.keyClicks(line := grid.indexWidget(grid.currentIndex()), text[1:])
    planner.wait_for(lambda: not canvas.isDrawing())
    drawn: list[bool] = []
    link = canvas.mapCanvasRefreshed.connect(
        lambda: drawn.append(page._buses["stamp"] == page.session.view["lines"])
    )
    began = time.perf_counter()
    QTest.keyClick(line, Qt.Key.Key_Return)
    panel_ms = until(lambda: page.session.view is not view)
    same = all(page.session.view[key] == view[key] for key in ("shades", "lines"))
    map_ms = panel_ms if same else until(lambda: any(drawn))
    canvas.mapCanvasRefreshed.disconnect(link)
    return panel_ms, map_ms, until(lambda: page.session.idle)


def rows_of(planner: Any, town: Path) -> list[dict[str, object]]:
    page, random, rows = planner.panel.editor, Random(0), list[dict[str, object]]()
    planner.turn_to(planner.panel.form)
    page.reset(type(page.session.history.now).of(), {})
    planner.set(**{key: {"file": str(town / name)} for key, name in FILES.items()})
    planner.turn_to(page)
    stops, trips = (
        len(page.clicks.layers["stops"]["features"]),
        sum(bool(one[2]) for one in page.session.view["legs"]),
    )
    for edit in ("move a trip", "add a trip", "skip a stop"):
        times: list[tuple[float, float, float]] = []
        while len(times) < EDITS:
            grid = random.choice(page.session.view["grids"])
            key, trip = random.choice(list(grid["trips"].items()))
            if len(called := [row for row, at in enumerate(trip["times"]) if at is not None]) > 3:
                page.trips.reveal([key])
                keys = page.trips.grid.keys
                column, text = {
                    "move a trip": (keys.index(key), f"{random.choice((-15, -5, 10, 20)):+}"),
                    "add a trip": (len(keys), f"{random.randrange(8, 18)}:{random.randrange(60):02}"),
                    "skip a stop": (keys.index(key), "-"),
                }[edit]
                times.append(times_ms(planner, random.choice(called[1:-1]), column, text))
        panel_ms, map_ms, full_ms = zip(*times)
        figures = {
            "panel, ms": median(panel_ms),
            "its slowest": max(panel_ms),
            "map, ms": median(map_ms),
            "full duties, ms": median(full_ms),
        }
        rows.append(
            {
                "town": town.name,
                "stops": stops,
                "trips a day": trips,
                "edit": edit,
                **{key: round(ms) for key, ms in figures.items()},
            }
        )
    return rows


def measure(planner: Any) -> None:
    planner.desktop.canvas.setCachingEnabled(True)
    planner.desktop.canvas.setParallelRenderingEnabled(True)
    rows = [row for town in sys.argv[1:] for row in rows_of(planner, Path(town))]
    method = (
        f"{EDITS} random edits of each kind, typed in the grid and all kept. Medians from Enter until the "
        "grid, the figures and the losers are painted; until the map is; and until vehicles, drivers and "
        f"hours are no longer rough. In QGIS {Qgis.version().split('-')[0]}, with its usual cache of the map."
    )
    record("editor", "From a key to the screen in the timetable editor", method, rows)


if __name__ == "__main__":
    plugins = [word for name in FIXTURES for word in ("-p", name)]
    raise SystemExit(pytest.main([__file__, "-qs", "-o", "python_functions=measure", *plugins]))
