"""The direct model's search and bound: gaps, scale, and speed beside the paper's method and plain HiGHS."""

from __future__ import annotations

import argparse
import csv
import json
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import Delaunay

from .direct_ratios import against_highs, against_paper, replanning, two_threads
from .harness import BASELINE, SHARED, as_of, busweb, check_plan, make_town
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


def dense(seed: int, folder: Path) -> Town:
    """A town of 30 zones with a link along every edge of their Delaunay triangulation."""
    web = make_town(30, seed, folder)
    nodes = np.loadtxt(web / "nodes.csv", delimiter=",", skiprows=1)
    km = nodes[:, 1:] * [111, 86.4]
    triangles = np.sort(Delaunay(km).simplices)
    links = np.unique(np.concatenate([triangles[:, side] for side in ([0, 1], [0, 2], [1, 2])]), axis=0)
    rows = [f"{a + 1},{b + 1},{1.3 * np.linalg.norm(km[a] - km[b]):.2f}\n" for a, b in links]
    (web / "links.csv").write_text("from,to,length_km\n" + "".join(rows))
    return Town(f"synthetic, 30 zones, {len(links)} links", web, web / "demand.csv", ("--vehicles", 7))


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


def _table(
    options: argparse.Namespace, name: str, title: str, towns: list[Town], limit_s: int, *flags: object
) -> None:
    flags = ("--time-limit", limit_s, *flags)
    rows = [planned(town, *flags) for town in towns]
    method = f"`busweb plan` with a limit of {limit_s} s."
    if count := options.baselines:
        method += f" The baseline is commit {BASELINE}, in the same run."
        with as_of(BASELINE):
            planned(options.compiling_town)
            for row, town in zip(rows, towns[:count]):
                before = planned(town, *flags)
                row |= {f"baseline's {key}": before[key] for key in ("objective", "gap %", "search s")}
    record(f"direct-{name}", f"Direct model: {title}", method, rows)


def small(options: argparse.Namespace, folder: Path) -> None:
    _table(
        options,
        "small",
        "25 zones, and two real towns",
        [*synthetic(25, options.seeds, folder), *real(folder)],
        10,
    )


def riders(options: argparse.Namespace, folder: Path) -> None:
    towns = list(synthetic(25, options.seeds, folder))
    _table(options, "riders", "25 zones, most riders", towns, 20, "--objective", "riders")


def medium(options: argparse.Namespace, folder: Path) -> None:
    _table(options, "medium", "50 zones", list(synthetic(50, options.seeds, folder)), 60)


def large(options: argparse.Namespace, folder: Path) -> None:
    for zones in options.zones or (100, 250):
        _table(options, f"large-{zones}", f"{zones} zones", list(synthetic(zones, options.seeds, folder)), 60)


def long_routes(options: argparse.Namespace, folder: Path) -> None:
    town = dense(options.seeds[0], folder)
    rows = [
        {"longest route km": km, **planned(town, "--min-km", 0, "--max-km", km, "--time-limit", 30)}
        for km in (30, 45, "none")
    ]
    method = "`busweb plan` with a limit of 30 s, on a web with a link along every edge of a triangulation."
    record("direct-dense", "Direct model: a dense web with long routes", method, rows)


PARTS = {
    "small": small,
    "riders": riders,
    "medium": medium,
    "large": large,
    "dense": long_routes,
    "paper": against_paper,
    "highs": against_highs,
    "threads": two_threads,
    "replan": replanning,
}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all if none")
    parser.add_argument("--seeds", nargs="+", type=int, default=[1, 2, 3, 4, 5], help="the towns' seeds")
    parser.add_argument("--zones", nargs="+", type=int, help="the towns' sizes, for large, paper and highs")
    parser.add_argument("--baselines", type=int, default=7, help="how many towns the baseline plans too")
    parser.add_argument("--highs-s", type=int, default=60, help="the time limit of plain HiGHS")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(PARTS):
        parser.error(f"no such part: {', '.join(sorted(unknown))}")
    with tempfile.TemporaryDirectory() as scratch:
        # Kernels are compiled before anything is measured.
        options.compiling_town = next(synthetic(25, [1], Path(scratch)))
        planned(options.compiling_town)
        for part in options.parts or PARTS:
            PARTS[part](options, Path(scratch))


if __name__ == "__main__":
    main()
