"""The main job from end to end: layers in, a checked plan out."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Sequence
from pathlib import Path

from .harness import ROOT, SHARED, busweb, check_plan
from .tables import record

SAMPLE, WIGHT = ROOT / "resources/sample", SHARED / "data/wight"
TOWNS: dict[str, tuple[Sequence[object], ...]] = {
    "Sample town (synthetic), 25 zones": (
        (
            "--zones",
            f"{SAMPLE}/town.gpkg|layername=areas",
            "--roads",
            f"{SAMPLE}/town.gpkg|layername=roads",
            "--merge-to=25",
        ),
        ("--demand", SAMPLE / "od.csv"),
        (),
    ),
    "Isle of Wight, 18 zones": (
        [f"--{name}={WIGHT / name}.geojson" for name in ("zones", "roads", "centroids")],
        ("--demand", WIGHT / "od.csv", "--trips=bus"),
        ("--max-km=40",),
    ),
    "Rikuzentakata, 25 zones": (
        ("--zones", SHARED / "data/rikuzentakata/small_areas_2015.geojson", "--merge-to=25"),
        ("--gravity",),
        (),
    ),
}


def row(name: str, folder: Path) -> dict[str, object]:
    web, demand, plan = folder / "web.gpkg", folder / "demand.csv", folder / "plan"
    web_flags, demand_flags, plan_flags = TOWNS[name]
    runs = {
        "web, s": busweb("web", *web_flags, "--out", web),
        "demand, s": busweb("demand", "--web", web, *demand_flags, "--out", demand),
        "plan, s": busweb(
            "plan", "--model", "direct", "--web", web, "--demand", demand, *plan_flags, "--out", plan
        ),
    }
    check_plan(web, demand, plan / "plan.json")
    return {
        "town": name,
        **{step: round(run.seconds, 1) for step, run in runs.items()},
        "in all, s": round(sum(run.seconds for run in runs.values()), 1),
        "peak MB": round(max(run.peak_mb for run in runs.values())),
        "stopped": json.loads((plan / "plan.json").read_bytes())["summary"]["stopped"],
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        # The first plan of an installation compiles the kernels.
        row(next(iter(TOWNS)), Path(scratch))
        rows = [row(name, Path(scratch)) for name in TOWNS]
    method = "Three commands, each with its own start-up, with `--model direct`."
    record("all-steps", "From layers to a plan", method, rows)


if __name__ == "__main__":
    main()
