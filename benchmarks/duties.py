"""`busweb duties` on real feeds, checked by the independent judge, and how long it takes."""

from __future__ import annotations

import json
import os
import sys
import tempfile
from pathlib import Path

from .harness import SHARED, busweb, measure
from .tables import record


def row(folder: Path, town: Path) -> dict[str, object]:
    feed, before = town / "today.zip", os.times()
    measured = busweb("duties", "--feed", feed, "--rules", "jp", "--out", folder)
    after = os.times()
    judge = measure(sys.executable, SHARED / "tools/check_duties.py", feed, folder / "run_events.txt")
    verdict = json.loads(judge.output)
    return {
        "town": town.name,
        "vehicles": verdict["vehicles"],
        "drivers": verdict["drivers"],
        "proved fewest": "No duties can do with fewer" in measured.output,
        "hours on duty": verdict["duty_hours"],
        "faults": len(verdict["faults"]),
        "CPU seconds": round(sum(after[2:4]) - sum(before[2:4]), 1),
        "peak MB": round(measured.peak_mb),
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        towns = sorted((SHARED / "data/towns").iterdir())
        row(Path(scratch, "compiling"), towns[0])
        rows = [row(Path(scratch, town.name), town) for town in towns]
    record(
        "duties",
        "Vehicles and drivers",
        "Today's feeds under Japan's rules, with no depot. An independent judge counts the faults, and the "
        "most vehicles, drivers and hours of any kind of day. Seconds include start-up and all files, once "
        "the kernels are compiled. Addison's one fault is that the judge asks for a week of an expired "
        "edition.",
        rows,
    )


if __name__ == "__main__":
    main()
