"""The plans made in the panel, and the folders that keep them."""

from __future__ import annotations

import csv
import json
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, count
from pathlib import Path
from typing import Any, NamedTuple, Optional

from qgis.core import QgsProject
from qgis.PyQt.QtCore import QStandardPaths

from ...solver.base.errors import InputError
from ...solver.base.i18n import tr
from ..toolbox.planning import TIMETABLE_PAGE
from .scores import Scores, read_scores
from .town import Town, read_town

Step = tuple[float, Optional[float], Optional[float]]
"""Seconds, the best objective and the bound."""
_PLAN_FORMAT = 1


class Review(NamedTuple):
    """What is wrong with a plan, and the indices of the routes that it is about."""

    problems: Sequence[str]
    routes: Sequence[int]


@dataclass(frozen=True)
class Record:
    """What the project keeps of a run. The rest is in its folder."""

    number: int
    folder: Path
    form: Mapping[str, Any]
    """The state of the form that it was made from."""
    warnings: Sequence[str]
    log: Sequence[str]
    review: Review | None = None

    @classmethod
    def of(cls, entry: Mapping[str, Any]) -> Record:
        review = Review(*entry["review"]) if entry.get("review") else None
        return cls(
            entry["number"], Path(entry["folder"]), entry["form"], entry["warnings"], entry["log"], review
        )

    def as_json(self) -> dict[str, Any]:
        return {**vars(self), "folder": self.folder.as_posix()}


@dataclass(frozen=True, eq=False)
class Run:
    record: Record
    scores: Scores
    objective: str
    sentences: Sequence[str]
    pinned: int
    searched: bool
    seconds: float
    gap: float | None
    steps: Sequence[Step]

    @property
    def number(self) -> int:
        return self.record.number

    @property
    def folder(self) -> Path:
        return self.record.folder

    @property
    def title(self) -> str:
        if self.searched:
            return tr("Plan {number}", number=self.number)
        return tr("Sketch {number}", number=self.number)

    @property
    def timetable(self) -> Path | None:
        """The page of its timetable, if it has one: that which its report and comparisons use."""
        return page if (page := self.folder / TIMETABLE_PAGE).exists() else None

    @cached_property
    def town(self) -> Town:
        return read_town(self.folder / "inputs" / "web.gpkg")


def read_run(record: Record) -> Run:
    folder = record.folder
    try:
        content = json.loads((folder / "plan.json").read_bytes())
        if content["format"] > _PLAN_FORMAT:
            raise ValueError(tr("a newer busweb wrote it"))
        for file in ("plan.gpkg", "inputs/web.gpkg"):
            (folder / file).stat()
        settings, summary = content["settings"], content["summary"]
        return Run(
            record,
            read_scores(content, settings, *(record.review or ())),
            objective=settings["objective"],
            sentences=content["sentences"],
            pinned=sum(len(settings[key] or ()) for key in ("pinned", "keep")),
            searched=summary["stopped"] is not None,
            seconds=summary["seconds"] or 0,
            gap=summary["gap"],
            steps=_steps(folder / "convergence.csv"),
        )
    except (OSError, ValueError, KeyError, TypeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise InputError(
            tr(
                "{path} cannot be read as a plan ({reason}). Plan again, or restore the file.",
                path=folder,
                reason=reason,
            )
        ) from error


def documents() -> Path:
    return Path(
        QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation) or Path.home()
    )


def results_home(project: QgsProject) -> Path:
    """Beside the project's file; until there is one, among the user's documents. Never a temporary folder."""
    if file := project.absoluteFilePath():
        return Path(file).with_name(f"{Path(file).stem}_busweb")
    return documents() / "busweb" / time.strftime("%Y-%m-%d")


def unused(path: Path, holding: str = "") -> Path:
    """The path, or the first like it with a number, that does not exist or lacks the file `holding`."""
    numbered = (path.with_name(f"{path.stem}_{copy}{path.suffix}") for copy in count(2))
    return next(one for one in chain([path], numbered) if not (one / holding).exists())


def _steps(path: Path) -> list[Step]:
    if not path.exists():
        return []
    with path.open(encoding="utf-8-sig", newline="") as file:
        return [
            (float(row["seconds"]), _number(row["objective"]), _number(row["bound"]))
            for row in csv.DictReader(file)
        ]


def _number(text: str) -> float | None:
    return float(text) if text else None
