"""`busweb revise` on real towns, by independent judges and by outings that it has not seen; and on a city."""

from __future__ import annotations

import argparse
import json
import re
import tempfile
from pathlib import Path
from statistics import fmean, geometric_mean
from typing import Any

import numpy as np

from .harness import SHARED, Measured, busweb
from .service import verdict
from .tables import record

TOWNS = [SHARED / "data/towns" / name for name in ("asahi", "oyabe", "shimonita", "tonami")]
JOBS = {
    "ten trips": (),
    "all trips and routes": ("--allow", "routes", "--max-changes", "all"),
    "fewest hours": ("--allow", "routes", "--max-changes", "all", "--aim", "hours"),
}
_OTHER_OUTINGS = """\
name,arrive_from,arrive_to,leave_from,leave_to,weight
errand,08:10,09:30,11:20,13:20,1
long visit,09:20,11:00,14:20,16:20,1
after lunch,12:10,13:40,15:10,17:40,1
half day,07:00,08:30,12:00,14:10,1
"""


def revised(town: Path, out: Path, *flags: object) -> Measured:
    people = ("--residents", town / "residents.csv", "--places", town / "places.csv")
    return busweb("revise", "--feed", town / "today.zip", *people, *flags, "--language", "en", "--out", out)


def row(town: Path, job: str, folder: Path, *flags: object) -> dict[str, Any]:
    run, feeds = (
        revised(town, folder / "out", *JOBS[job], *flags),
        (town / "today.zip", folder / "out/gtfs.zip"),
    )
    (folder / "outings.csv").write_text(_OTHER_OUTINGS, encoding="utf-8")
    change, other = verdict("change", *feeds, town), verdict("change", *feeds, town, folder / "outings.csv")
    old, new = (verdict("feed", feed, town) for feed in feeds)
    hours = [one["vehicle_hours"] + empty for one, empty in zip((old, new), change["empty_hours"])]
    duties = verdict("duties", feeds[1], folder / "out/run_events.txt")
    return {
        "job": job,
        "town": town.name,
        "worse off, %": round(100 * change["worse_off"], 1),
        "ease ×": round(change["ease"][1] / change["ease"][0], 3),
        "hours ×": round(hours[1] / hours[0], 3),
        "km ×": round(new["vehicle_km"] / old["vehicle_km"], 2),
        "spread ×": round(change["spread_hours"][1] / change["spread_hours"][0], 2),
        "fleet": "{} → {}".format(*change["fleet"]),
        "changed": change["changed_trips"],
        "pace": round(new["pace"] or 0, 2),
        "faults": len(duties["faults"]) + change["dropped_stops"],
        "others: ease ×": round(other["ease"][1] / other["ease"][0], 3),
        "others: worse off, %": round(100 * other["worse_off"], 1),
        "others: cut off, %": round(100 * other["cut_off"], 1),
        "s": round(run.seconds),
        "MB": round(run.peak_mb),
    }


def towns(folder: Path, *flags: object) -> None:
    rows = []
    for job in JOBS:
        own = [row(town, job, folder, *flags) for town in TOWNS]
        means = {
            key: round((geometric_mean if "×" in key else fmean)([one[key] for one in own]), 3)
            for key in own[0]
            if "×" in key or "%" in key
        }
        rows += [*own, {"job": job, "town": "mean", **means}]
    method = (
        "`busweb revise` with one seed and its default minute, judged for Monday to Friday by "
        "`check_change.py`, `check_feed.py` and `check_duties.py`, which share no code with busweb. × is "
        "over today's, and its mean is geometric. Hours include empty running. `faults` are unlawful duties "
        "and dropped stops. `others` are four outings that the search was not given. In Shimonita, 37 of "
        "the 59 trips are school buses, and locked. The places are model-labelled, and all outings are "
        "assumed."
    )
    record("revise-towns", "Revising: real towns", method, rows)


def city(folder: Path, routes: int = 36, runs: int = 13, stops: int = 18) -> Path:
    """Spokes from one station, each with a bus of its own that goes out and back about hourly."""
    rng, town = np.random.default_rng(0), folder / "city"
    angles = 2 * np.pi * np.arange(routes)[:, None] / routes + rng.normal(0, 0.02, (routes, stops))
    km = 0.5 * np.arange(1, stops + 1) * np.array([np.cos(angles), np.sin(angles)])
    at = {
        f"{r}_{n}": f"{137 + km[0, r, n] / 89.3:.6f},{36.6 + km[1, r, n] / 111:.6f}"
        for r, n in np.ndindex(routes, stops)
    }
    at["station"], trips, times = "137,36.6", [], []
    for route, first in enumerate(rng.integers(76, 88, routes) * 5):
        way = ["station", *(f"{route}_{n}" for n in range(stops))]
        for run, back in np.ndindex(runs, 2):
            trips.append(f"{route},weekday,{route}_{run}_{back}")
            for call, stop in enumerate(way[:: 1 - 2 * back]):
                time = "{}:{:02}:00".format(*divmod(first + 60 * run + 25 * back + call, 60))
                times.append(f"{route}_{run}_{back},{time},{time},{stop},{call}")
    week = "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date"
    tables = {
        "today.zip/agency.txt": [
            "agency_name,agency_url,agency_timezone",
            "City,https://example.com,Asia/Tokyo",
        ],
        "today.zip/calendar.txt": [week, "weekday,1,1,1,1,1,0,0,20260401,20270331"],
        "today.zip/stops.txt": [
            "stop_id,stop_name,stop_lon,stop_lat",
            *(f"{one},{one},{at[one]}" for one in at),
        ],
        "today.zip/routes.txt": [
            "route_id,route_short_name,route_type",
            *(f"{n},{n},3" for n in range(routes)),
        ],
        "today.zip/trips.txt": ["route_id,service_id,trip_id", *trips],
        "today.zip/stop_times.txt": ["trip_id,arrival_time,departure_time,stop_id,stop_sequence", *times],
        "residents.csv": ["lon,lat,population", *(f"{one},{rng.integers(20, 400)}" for one in at.values())],
        "places.csv": [
            "name,lon,lat,weight",
            *(f"{one},{at[one]},1" for one in ("station", "0_4", "9_6", "20_3")),
        ],
    }
    (town / "today.zip").mkdir(parents=True)
    for name, lines in tables.items():
        (town / name).write_text("\n".join(lines), encoding="utf-8")
    return town


def large(folder: Path) -> None:
    rows = []
    for name, town in (
        ("oyabe", TOWNS[1]),
        ("uozu", TOWNS[0].with_name("uozu")),
        ("synthetic city", city(folder)),
    ):
        run = revised(town, folder / name)
        compared = json.loads((folder / name / "compare.json").read_text(encoding="utf-8"))
        old, new = compared["services"]
        duties = verdict("duties", folder / name / "gtfs.zip", folder / name / "run_events.txt")
        first = re.search(r"Best after (\S+) s", run.output)
        rows.append(
            {
                "town": name,
                "trips a day": round(compared["days"][0]["trips"][0]),
                "first improvement, s": float(first[1]) if first else None,
                "ease ×": round(new["ease"] / old["ease"], 3),
                "worse off": compared["worse_off"],
                "drivers": f"{old['drivers']} → {new['drivers']}",
                "faults": len(duties["faults"]),
                "s": round(run.seconds),
                "MB": round(run.peak_mb),
            }
        )
    method = (
        "`busweb revise` with its defaults. Ease and those worse off are busweb's own figures, and the "
        "duties' faults are `check_duties.py`'s. The first improvement is timed from the search's start."
    )
    record("revise-size", "Revising: larger timetables", method, rows)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=("towns", "large"))
    with tempfile.TemporaryDirectory() as scratch:
        revised(TOWNS[0], Path(scratch, "compiling"), "--time-limit", 1)
        (towns if parser.parse_args().what == "towns" else large)(Path(scratch))


if __name__ == "__main__":
    main()
