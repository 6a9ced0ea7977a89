"""A study's folder: its tables, charts, layers and plans, replaced together."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from ...base.i18n import tr
from ...base.monitor import Monitor, stop_if_cancelled
from ...files.plan_file import PLAN_FILES, PLANS_TIMETABLE, TIMETABLE_FOLDER, own_timetable, write_plan
from ...files.styled import Styled, write_styled
from ...io.atomic import check_writable, replacing_folder
from ...io.csv_file import write_csv
from ...options.declare import Source
from ...options.settings import Settings
from ...problem.plan import Plan
from .rows import Row

FORMAT = 1
FACTS = ("model", "objective", "currency")
"""The settings that are stored with a GeoPackage, since the tables cannot be read without them."""


class Table(NamedTuple):
    file: str
    title: str
    columns: Sequence[str]
    rows: Sequence[Row]


class Layer(NamedTuple):
    """`title` names it in QGIS's layer tree, where a study's layers go from the top down."""

    name: str
    title: str
    styled: Styled
    visible: bool = False


@dataclass(frozen=True)
class Results:
    """Everything that a study writes."""

    settings: Settings
    geopackage: str
    layers: Sequence[Layer]
    tables: Sequence[Table]
    charts: Mapping[str, Callable[[Path], None] | None]
    """How to draw each file; None for one that this run has nothing for."""
    plans: Mapping[str, Plan]
    """By `plan_folder`."""
    plan_kinds: Sequence[str]
    """Every kind of plan folder that this study may write."""
    sentences: Sequence[str]
    estimated: bool
    warnings: Sequence[str] = ()
    texts: Mapping[str, str] = field(default_factory=dict)
    """Further files, by name."""


def plan_folder(kind: str, number: int) -> str:
    return f"plans/{kind}-{number}"


def check_study_folder(out: Source, geopackage: str, files: Sequence[str], plan_kinds: Sequence[str]) -> None:
    """Fail before a study whose results could not be saved."""
    plans = [f"plans/{kind}-[0-9]*/{name}" for kind in plan_kinds for name in (*PLAN_FILES, *PLANS_TIMETABLE)]
    check_writable(out, (geopackage, f"{Path(geopackage).stem}.txt", *files, *plans))


def save_results(
    results: Results,
    out: Source,
    monitor: Monitor,
    write_timetable: Callable[[Plan, Path], None] | None = None,
) -> dict[str, Any]:
    """Write the folder and tell the user what it shows. Returns the paths, the rows and the sentences."""
    folder = Path(out).resolve()
    sentences = [*results.sentences, *([tr("Demand is estimated.")] if results.estimated else [])]
    summary = "".join(f"{line}\n" for line in (*sentences, *results.warnings))
    texts = {f"{Path(results.geopackage).stem}.txt": summary, **results.texts}
    monitor.progress(0, tr("Writing the results"))
    with replacing_folder(
        out, outdated=[*results.charts, *_earlier_plans(folder, results.plan_kinds)]
    ) as stage:
        for name, text in texts.items():
            (stage / name).write_text(text, encoding="utf-8")
        _write(results, stage, monitor)
        for name, plan in results.plans.items():
            stop_if_cancelled(monitor)
            if write_timetable:
                write_timetable(plan, stage / name / TIMETABLE_FOLDER)
    _remove_empty_folders(folder / "plans")
    monitor.progress(1)
    for warning in results.warnings:
        monitor.warn(warning)
    for sentence in sentences:
        monitor.info(sentence)
    return _described(results, folder, sentences)


def _write(results: Results, stage: Path, monitor: Monitor) -> None:
    for table in results.tables:
        cells = ([getattr(row, column) for column in table.columns] for row in table.rows)
        write_csv(stage / table.file, table.columns, cells)
    facts = {key: getattr(results.settings, key) for key in FACTS}
    layers = {layer.name: layer.styled for layer in results.layers}
    write_styled(
        stage / results.geopackage, layers, {"format": FORMAT, "estimated": results.estimated, **facts}
    )
    for name, draw in results.charts.items():
        stop_if_cancelled(monitor)
        if draw:
            draw(stage / name)
    for number, (name, plan) in enumerate(results.plans.items()):
        stop_if_cancelled(monitor)
        monitor.progress(number / len(results.plans))
        write_plan(plan, stage / name, convergence=False)


def _earlier_plans(folder: Path, kinds: Sequence[str]) -> list[str]:
    """The plans of an earlier run, which must not pass for this one's."""
    found = [plan for kind in kinds for plan in folder.glob(f"plans/{kind}-[0-9]*/plan.json")]
    return [
        (plan.parent / name).relative_to(folder).as_posix()
        for plan in found
        for name in (*PLAN_FILES, *own_timetable(plan.parent))
    ]


def _remove_empty_folders(folder: Path) -> None:
    for inner in sorted(folder.rglob("*"), reverse=True):
        with suppress(OSError):
            inner.rmdir()


def _described(results: Results, folder: Path, sentences: Sequence[str]) -> dict[str, Any]:
    return {
        "folder": str(folder),
        "geopackage": str(folder / results.geopackage),
        "layers": [
            {"name": layer.name, "title": layer.title, "visible": layer.visible} for layer in results.layers
        ],
        "tables": [
            {"path": str(folder / table.file), "title": table.title, "rows": len(table.rows)}
            for table in results.tables
        ],
        "charts": [str(folder / name) for name, draw in results.charts.items() if draw],
        "plans": [str(folder / name) for name in results.plans],
        "sentences": list(sentences),
        "warnings": list(results.warnings),
        "estimated": results.estimated,
        "model": results.settings.model,
    }
