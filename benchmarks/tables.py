"""Keep each benchmark's table of figures. This needs none of the solver's packages, so QGIS can use it."""

from __future__ import annotations

import json
import os
import platform
import sys
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

RESULTS = Path(os.environ.get("BUSWEB_RESULTS", Path(__file__).resolve().parent / "results"))


def record(name: str, title: str, method: str, rows: Sequence[Mapping[str, object]]) -> None:
    """Keep one table in place of the last of that name, and print it. Row keys are the column headings."""
    module = getattr(sys.modules["__main__"].__spec__, "name", "")
    table = {
        "title": title,
        "method": method,
        "command": " ".join(["python -m", module, *sys.argv[1:]]),
        "machine": f"{_processor()}, {os.cpu_count()} cores, {platform.system()}",
        "rows": list(rows),
    }
    RESULTS.mkdir(parents=True, exist_ok=True)
    (RESULTS / f"{name}.json").write_text(
        json.dumps(table, indent=1, ensure_ascii=False) + "\n", encoding="utf-8"
    )
    print(f"{title}\n{markdown(rows)}\n", flush=True)


def markdown(rows: Sequence[Mapping[str, object]]) -> str:
    headings = list(dict.fromkeys(key for row in rows for key in row))
    lines = [headings, ["---"] * len(headings), *([_cell(row.get(key)) for key in headings] for row in rows)]
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


def _cell(value: object) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float) and abs(value) < 1000:
        return f"{value:.4g}"
    return f"{value:,.0f}" if isinstance(value, (int, float)) else "" if value is None else str(value)


def _processor() -> str:
    with suppress(OSError, StopIteration):
        lines = Path("/proc/cpuinfo").read_text().splitlines()
        return next(line.split(":")[1].strip() for line in lines if line.startswith("model name"))
    return platform.processor()
