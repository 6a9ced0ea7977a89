"""The service model beside real towns' own buses, by independent judges of feeds; and its speed."""

from __future__ import annotations

import argparse
import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import geometric_mean, median
from typing import Any, NamedTuple

import numpy as np

from .harness import SHARED, busweb
from .tables import record

TOWNS = [SHARED / "data/towns" / name for name in ("oyabe", "asahi", "shimonita", "tonami", "addison")]
"""Not Uozu, whose feed runs all its seasons at once: a plan would get the hours of trips that are copies."""
UNHURRIED = ("--time-limit", 3600)
"""The search's work is fixed, so under this limit a plan does not depend on the machine or its load."""


class Planned(NamedTuple):
    content: dict[str, Any]
    feed: Path
    speed: dict[str, float]


def prepared(town: Path, folder: Path, *stops: object) -> Path:
    """A folder with a town's stop web and estimated demand."""
    folder = folder / town.name
    if not folder.exists():
        people = ("--residents", town / "residents.csv", "--places", town / "places.csv")
        busweb("web", *(stops or ("--feed", town / "today.zip")), *people, "--out", folder / "web.gpkg")
        busweb("demand", "--web", folder / "web.gpkg", "--gravity", "--out", folder / "demand.csv")
    return folder


def planned(folder: Path, *flags: object) -> Planned:
    inputs, out = ("--web", folder / "web.gpkg", "--demand", folder / "demand.csv"), folder / "plan"
    run = busweb("plan", "--model", "service", *inputs, *flags, "--out", out)
    content = json.loads((out / "plan.json").read_text(encoding="utf-8"))
    with (out / "convergence.csv").open(encoding="utf-8-sig") as file:
        first_s = next(float(row["seconds"]) for row in csv.DictReader(file) if row["objective"])
    speed = {
        "first plan s": round(first_s, 1),
        "search s": round(content["summary"]["seconds"], 1),
        "command s": round(run.seconds, 1),
        "peak MB": round(run.peak_mb),
    }
    return Planned(content, out / "timetable/gtfs.zip", speed)


def verdict(judge: str, *arguments: Path) -> dict[str, Any]:
    """A judge that finds faults exits with 1, and still prints its figures."""
    command = map(str, (sys.executable, SHARED / f"tools/check_{judge}.py", *arguments))
    return json.loads(subprocess.run([*command], stdout=subprocess.PIPE).stdout)


def judged(feed: Path, town: Path) -> dict[str, Any]:
    return verdict("feed", feed, town)


def against_today(towns: list[Path], folder: Path) -> None:
    residents: list[dict[str, Any]] = []
    fleets: list[dict[str, Any]] = []
    for town in towns:
        inputs, feed = prepared(town, folder), town / "today.zip"
        today, flags = judged(feed, town), ("--current", feed, *UNHURRIED)
        thinner = judged(planned(inputs, *flags, "--hours", 0.75 * today["vehicle_hours"]).feed, town)
        plan = planned(inputs, *flags)
        new, change = judged(plan.feed, town), verdict("change", feed, plan.feed, town)
        busweb("duties", "--feed", feed, "--out", inputs / "duties")
        before = verdict("duties", feed, inputs / "duties/run_events.txt")
        after = verdict("duties", plan.feed, plan.feed.with_name("run_events.txt"))
        residents.append(
            {
                "town": town.name,
                **{f"{key}, %": round(100 * change[key]) for key in ("worse_off", "cut_off", "better_off")},
                "ease": "{:.3f} → {:.3f}".format(*change["ease"]),
                **{key: f"{today[key]:.3f} → {new[key]:.3f}" for key in ("near_stop", "day_trip", "access")},
                "two_way": "{} → {}".format(*change["two_way"]),
                "ease, times today's": round(change["ease"][1] / change["ease"][0], 2),
                "access, times today's": round(new["access"] / today["access"], 2),
                "with ¾ of the hours": round(thinner["access"] / today["access"], 2),
            }
        )
        fleets.append(
            {
                "town": town.name,
                "routes": len(plan.content["routes"]),
                **{key: f"{before[key]} → {after[key]}" for key in ("vehicles", "drivers")},
                **{key: f"{today[key]:.1f} → {new[key]:.1f}" for key in ("vehicle_hours", "vehicle_km")},
                "km driven both ways": "{:.2f} → {:.2f}".format(*change["two_way"]),
                "spread_hours": "{} → {}".format(*change["spread_hours"]),
                "pace": new["pace"],
                "faults in the duties": f"{len(before['faults'])} → {len(after['faults'])}",
            }
        )
    keys = list(residents[0])
    residents += [
        {"town": "median", **{key: median(row[key] for row in residents) for key in keys[1:4]}},
        {
            "town": "geometric mean",
            **{key: round(geometric_mean(row[key] for row in residents), 2) for key in keys[-3:]},
        },
    ]
    method = (
        "`busweb plan --model service --current today.zip` with default settings and one seed, on the feed's "
        "own stops and estimated demand. Today's feed and the plan's are judged for Monday to Friday by "
        "`check_change.py` and `check_feed.py`, which share no code with busweb and have no model of demand. "
        "`worse_off`, `cut_off` and `ease` are as in [comparing services](compare.md). `near_stop` is the "
        "share of residents within 500 m of a stop; `day_trip` the share who can be at a place by noon, stay "
        "90 minutes and get home; `access` the share of wished times of travel that are met within 90 "
        "minutes. `two_way` is the share of the km that are driven both ways. "
        "The places are model-labelled, and the outings are assumed."
    )
    record("service-towns", "Service model: real towns, today and planned", method, residents)
    method = (
        "The same plans, after today's feed with the duties of `busweb duties`. Vehicles and drivers are "
        "those of the day that takes most, by `check_duties.py`. It applies Japan's limits, also to Addison, "
        "which is in the USA. Hours and km are in service, and km are straight lines between stops. `pace` "
        "is under 1 if a feed assumes faster buses than today's. The judges read a feed's busiest week. In "
        "Tonami and Addison that has more hours than the commonest, which sets the budget, and in Addison it "
        "begins before the feed does, which is the one fault."
    )
    record("service-towns-fleet", "Service model: vehicles and drivers in real towns", method, fleets)


def synthetic(stops: int, folder: Path) -> Path:
    """Stops on a loose grid, about 500 m apart, with people who thin out from the middle."""
    rng, side, town = np.random.default_rng(0), int(np.ceil(stops**0.5)), folder / "made" / f"grid-{stops}"
    km = 0.5 * (np.column_stack(np.divmod(np.arange(stops), side)) + rng.normal(0, 0.2, (stops, 2)))
    far = np.hypot(*(km - km.mean(axis=0)).T)
    places = np.argsort(far)[[0, 5, stops // 10, stops // 4]]
    people = np.ceil(rng.lognormal(4, 0.7, stops) * np.exp(-2 * far / far.max()))
    at = [f"{137 + x / 89.3:.6f},{36.6 + y / 111:.6f}" for x, y in km]
    tables = {
        "stops": ["name,lon,lat", *(f"Stop {n},{point}" for n, point in enumerate(at))],
        "residents": ["lon,lat,population", *(f"{point},{count:.0f}" for point, count in zip(at, people))],
        "places": ["name,lon,lat,weight", *(f"Place {n},{at[n]},{1 + (n == places[0])}" for n in places)],
    }
    town.mkdir(parents=True)
    for name, lines in tables.items():
        (town / f"{name}.csv").write_text("\n".join(lines), encoding="utf-8")
    return prepared(town, folder, "--stops", town / "stops.csv")


def speed(towns: list[Path], folder: Path) -> None:
    cases: list[tuple[Path, tuple[object, ...], int]] = [
        (prepared(town, folder), ("--current", town / "today.zip"), 1) for town in towns[:2]
    ]
    cases += [
        (synthetic(200, folder), ("--vehicles", 6), 2),
        (synthetic(2000, folder), ("--vehicles", 40), 1),
    ]
    planned(cases[0][0], "--time-limit", 1)  # Compiles the kernels.
    rows = []
    for inputs, flags, seeds in cases:
        plans = [planned(inputs, *flags, "--seed", seed) for seed in range(seeds)]
        riders = [plan.content["summary"]["riders"] for plan in plans]
        rows.append(
            {
                "town": inputs.name,
                "stops": plans[0].content["summary"]["zones"],
                **{key: max(plan.speed[key] for plan in plans) for key in plans[0].speed},
                "spread of riders, %": round(100 * (max(riders) / min(riders) - 1), 1) if seeds > 1 else None,
            }
        )
    method = (
        "`busweb plan --model service` with default settings: one seed, and the worse of two for 200 "
        "stops. The command also makes the timetable. The grids are synthetic, with 6 and 40 vehicles."
    )
    record("service-speed", "Service model: speed, memory and seeds", method, rows)


PARTS = {"towns": against_today, "speed": speed}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; all if none")
    parser.add_argument(
        "--towns",
        nargs="+",
        type=Path,
        default=TOWNS,
        help="folders laid out as the default ones",
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        for part in options.parts or PARTS:
            PARTS[part](options.towns, Path(scratch))


if __name__ == "__main__":
    main()
