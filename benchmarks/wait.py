"""How long one waits for the command: for its help, and for each model's first plan, which compiles it."""

from __future__ import annotations

import os
import tempfile
from pathlib import Path
from statistics import median

from .harness import busweb, make_town, record


def main(folder: Path) -> None:
    town = make_town(25, 1, folder)
    plan = (
        "plan",
        "--web",
        town,
        "--demand",
        town / "demand.csv",
        "--time-limit",
        2,
        "--out",
        folder / "plan",
    )
    rows: list[dict[str, object]] = [
        {"command": "`--help`", "later, s": round(median(busweb("--help").seconds for _ in range(9)), 2)}
    ]
    for model in ("direct", "transfers", "service"):
        os.environ["NUMBA_CACHE_DIR"] = str(folder / model)
        first, later = (round(busweb(*plan, "--model", model).seconds, 1) for _ in range(2))
        rows.append({"command": f"`plan --model {model}`", "later, s": later, "first, s": first})
    method = "Whole commands, on 25 synthetic zones with a limit of 2 s. A first run compiles its model."
    record("wait", "The wait, first and later", method, rows)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
