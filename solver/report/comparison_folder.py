"""Write the folder of `compare`: its figures, its workbook and its map."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

from ..base.i18n import tr
from ..base.monitor import Monitor
from ..comparison.compare import Comparison
from ..comparison.layers import CHANGES, comparison_layers
from ..files.styled import write_styled
from ..io.atomic import replacing_folder
from ..options.declare import Source
from .comparison import definitions, findings, money_basis
from .comparison_tables import comparison_sheets
from .wording import prose
from .workbook import write_workbook

FORMAT = 1
COMPARISON_FILES = ("compare.json", "compare.xlsx", "compare.gpkg")


def write_comparison(comparison: Comparison, folder: Path) -> dict[str, Any]:
    """The COMPARISON_FILES, in a stage that `atomic` gave. Returns compare.json's content."""
    sketches = _sketches(comparison)
    content = {
        "format": FORMAT,
        "currency": comparison.terms.settings.currency,
        "services": [asdict(service) for service in comparison.services],
        "people": {key: comparison.people(key) for key in CHANGES} if comparison.of_two else None,
        "better_off": comparison.better_off if comparison.of_two else None,
        "worse_off": comparison.worse_off if comparison.of_two else None,
        "cut_off": comparison.cut_off if comparison.of_two else None,
        "outlying_losers": comparison.outlying_losers,
        "days": [asdict(day) for day in comparison.days],
        "settlements": [
            {**asdict(one), "outings": [[each._asdict() for each in places] for places in one.outings]}
            for one in comparison.settlements
        ],
        "losing_stops": [
            {key: value for key, value in stop._asdict().items() if key != "degrees"}
            for stop in comparison.losing_stops
        ],
        "sentences": sketches + findings(comparison),
        "notes": [*definitions(comparison), *money_basis(comparison)],
    }
    text = json.dumps(content, indent=1, ensure_ascii=False, allow_nan=False)
    (folder / "compare.json").write_text(text + "\n", encoding="utf-8")
    write_workbook(folder / "compare.xlsx", comparison_sheets(comparison), prose(*sketches).text)
    write_styled(folder / "compare.gpkg", comparison_layers(comparison), {"format": FORMAT})
    return json.loads(text)


def save_comparison(comparison: Comparison, out: Source, monitor: Monitor) -> dict[str, Any]:
    """Returns compare.json's content, `folder`, and the workbook's `tables` as text."""
    with replacing_folder(out) as folder:
        content = write_comparison(comparison, folder)
    monitor.progress(1)
    for sentence in _sketches(comparison):
        monitor.warn(sentence)
    for sentence in findings(comparison):
        monitor.info(sentence)
    tables = [sheet.as_text() for sheet in comparison_sheets(comparison)]
    return {**content, "tables": tables, "folder": str(Path(out).resolve())}


def _sketches(comparison: Comparison) -> list[str]:
    return [
        tr("{name} is a sketch: some of its links are straight lines that follow no road.", name=service.name)
        for service in comparison.services
        if service.sketch
    ]
