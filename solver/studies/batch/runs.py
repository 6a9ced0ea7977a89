"""The finished runs of a batch: one small file each, named by the hash of its inputs."""

from __future__ import annotations

import json
from dataclasses import asdict
from pathlib import Path

from ...io.atomic import replacing
from ...io.geopackage import check_format
from ...problem.plan import Search, Step
from .job import Answer

FORMAT = 1


def write_run(folder: Path, key: str, answer: Answer) -> None:
    with replacing(folder / f"{key}.json") as path:
        path.write_text(json.dumps({"format": FORMAT, **asdict(answer)}), encoding="utf-8")


def read_run(folder: Path, key: str) -> Answer | None:
    """The stored answer, or None where there is none or it is damaged, so that the run is done again."""
    path = folder / f"{key}.json"
    try:
        stored = json.loads(path.read_text(encoding="utf-8"))
        check_format(path, stored["format"], FORMAT)
        search = stored["search"]
        if search:
            search = Search(**{**search, "history": tuple(Step(*step) for step in search["history"])})
        routes = tuple(map(tuple, stored["routes"]))
        return Answer(routes, search, tuple(stored["warnings"]), stored["failure"], stored["impossible"])
    except (OSError, ValueError, KeyError, TypeError):
        return None
