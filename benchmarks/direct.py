"""The direct model's search and bound: gaps, scale, and speed beside the paper's method and plain HiGHS."""

from __future__ import annotations

import argparse
import csv
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

from .direct_ratios import against_highs, against_paper
from .harness import SHARED, busweb, check_plan, make_town
from .tables import record


class Town(NamedTuple):
    name: str
    web: Path
    demand: Path
    flags: tuple[object, ...]


def synthetic(zones: int, seeds: list[int], folder: Path) -> Iterator[Town]:
    for seed in seeds:
        web = make_town(zones, seed, folder)
        yield Town(
            f"synthetic, {zones} zones, seed {seed}", web, web / "demand.csv", ("--vehicles", zones // 4)
        )


def real(folder: Path) -> Iterator[Town]:
    wight, areas = SHARED / "data/wight", SHARED / "data/rikuzentakata/small_areas_2015.geojson"
    layers = [
        word for name in ("zones", "roads", "centroids") for word in (f"--{name}", wight / f"{name}.geojson")
    ]
    for name, web_flags, demand_flags, flags in (
        ("Isle of Wight", layers, ["--demand", wight / "od.csv", "--trips", "bus"], ("--max-km", 40)),
        ("Rikuzentakata", ["--zones", areas, "--merge-to", 25], ["--gravity"], ()),
    ):
        town = Town(name, folder / f"{name}.gpkg", folder / f"{name}.csv", flags)
        busweb("web", *web_flags, "--out", town.web)
        busweb("demand", "--web", town.web, *demand_flags, "--out", town.demand)
        yield town


def planned(town: Town, *flags: object) -> dict[str, Any]:
    """The figures of one `busweb plan`, whose plan the independent checker has accepted."""
    with tempfile.TemporaryDirectory() as scratch:
        out = Path(scratch) / "plan"
        run = busweb(
            "plan",
            "--model",
            "direct",
            "--web",
            town.web,
            "--demand",
            town.demand,
            *town.flags,
            *flags,
            "--out",
            out,
        )
        check_plan(town.web, town.demand, out / "plan.json")
        summary = json.loads((out / "plan.json").read_text(encoding="utf-8"))["summary"]
        with (out / "convergence.csv").open(encoding="utf-8-sig") as file:
            first_s = next(float(row["seconds"]) for row in csv.DictReader(file) if row["objective"])
    return {
        "town": town.name,
        "candidates": summary["candidates"] or "not counted",
        "objective": f"{summary['objective']:.5g}",
        "gap %": "no bound" if summary["gap"] is None else round(100 * summary["gap"], 2),
        "stopped": summary["stopped"],
        "first plan s": round(first_s, 2),
        "search s": round(summary["seconds"], 1),
        "command s": round(run.seconds, 1),
        "peak MB": round(run.peak_mb),
    }


def _table(name: str, title: str, towns: list[Town], limit_s: int) -> None:
    rows = [planned(town, "--time-limit", limit_s) for town in towns]
    method = f"`busweb plan --model direct` with a limit of {limit_s} s."
    record(f"direct-{name}", f"Direct model: {title}", method, rows)


def small(options: argparse.Namespace, folder: Path) -> None:
    _table(
        "small",
        "25 zones, and two real towns",
        [*synthetic(25, options.seeds, folder), *real(folder)],
        10,
    )


def medium(options: argparse.Namespace, folder: Path) -> None:
    _table("medium", "50 zones", list(synthetic(50, options.seeds, folder)), 60)


def large(options: argparse.Namespace, folder: Path) -> None:
    for zones in options.zones or (100, 250):
        _table(f"large-{zones}", f"{zones} zones", list(synthetic(zones, options.seeds, folder)), 60)


PARTS = {
    "small": small,
    "medium": medium,
    "large": large,
    "paper": against_paper,
    "highs": against_highs,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all if none")
    parser.add_argument("--seeds", nargs="+", type=int, default=[1, 2, 3, 4, 5], help="the towns' seeds")
    parser.add_argument("--zones", nargs="+", type=int, help="the towns' sizes, for large, paper and highs")
    parser.add_argument("--highs-s", type=int, default=60, help="the time limit of plain HiGHS")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        # Kernels are compiled before anything is measured.
        planned(next(synthetic(25, [1], Path(scratch))))
        for part in options.parts or PARTS:
            PARTS[part](options, Path(scratch))


if __name__ == "__main__":
    main()
