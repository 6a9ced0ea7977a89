"""Time, memory and quality of timetables: two real towns, and the field's largest network."""

from __future__ import annotations

import tempfile
from pathlib import Path

import gtfs_guru
import pandas as pd

from .harness import SHARED, busweb
from .tables import record

WIGHT, TAKATA, MUMFORD = (
    SHARED / "data" / name for name in ("wight", "rikuzentakata", "benchmarks/mumford3")
)


def real_plan(folder: Path, *web_flags: object, table: tuple[object, ...] = ("--gravity",)) -> Path:
    web, demand = folder.with_suffix(".gpkg"), folder.with_suffix(".csv")
    busweb("web", *web_flags, "--out", web)
    busweb("demand", "--web", web, *table, "--out", demand)
    busweb("plan", "--model", "direct", "--web", web, "--demand", demand, "--time-limit", 10, "--out", folder)
    return folder


def row(name: str, plan: Path, *flags: object) -> dict[str, object]:
    out = plan / "timetable"
    measured = busweb("timetable", "--plan", plan, *flags, "--out", out)
    routes, duties = (pd.read_csv(out / file) for file in ("frequencies.csv", "duties.csv"))
    minutes = (pd.to_timedelta(duties.end + ":00") - pd.to_timedelta(duties.start + ":00")).dt.seconds / 60
    spent, vehicles, feed = minutes.groupby(duties.activity).sum(), duties.vehicle.nunique(), out / "gtfs.zip"
    return {
        "plan": name,
        "routes": len(routes),
        "vehicles": vehicles,
        "drivers": duties.driver.nunique(),
        "trips": int(2 * routes.round_trips.sum()),
        "in service, % of the day": round(100 * float(spent["trip"]) / (12 * 60 * vehicles)),
        "empty, % of service": round(100 * float(spent.get("empty", 0) / spent["trip"])),
        "routes on a 60 or 30 min grid": int((routes.repeats_min >= 30).sum()),
        "validator errors": gtfs_guru.validate(str(feed)).error_count if feed.exists() else None,
        "seconds": round(measured.seconds, 1),
        "peak MB": round(measured.peak_mb),
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        wight = real_plan(
            Path(scratch, "wight"),
            *("--zones", WIGHT / "zones.geojson", "--zone-id", "geo_code", "--off-road", "straight"),
            *("--centroids", WIGHT / "centroids.geojson", "--roads", WIGHT / "roads.geojson"),
            table=(
                "--demand",
                WIGHT / "od.csv",
                "--origin",
                "geo_code1",
                "--destination",
                "geo_code2",
                "--trips",
                "all",
            ),
        )
        takata = real_plan(
            Path(scratch, "takata"),
            *("--zones", TAKATA / "small_areas_2015.geojson", "--zone-id", "KEY_CODE"),
            *("--population", "JINKO", "--merge-to", 25),
        )
        mumford = Path(scratch, "mumford")
        busweb(
            *("evaluate", "--web", MUMFORD, "--demand", MUMFORD / "demand.csv", "--model", "transfers"),
            *("--dwell", 0, "--routes", MUMFORD / "published_passenger.json", "--out", mumford),
        )
        japanese = ("--language", "ja", "--gtfs-jp")
        rows = [
            row("Isle of Wight", wight),
            row("Isle of Wight", wight, "--fleet", 2),
            row("Rikuzentakata, GTFS-JP", takata, *japanese),
            row("Rikuzentakata, GTFS-JP", takata, *japanese, "--fleet", 2),
            row("mumford3, published routes", mumford),
        ]
    record(
        "timetable",
        "Timetables and GTFS",
        "`busweb timetable` from a plan's folder to all its files, start-up included, with the default "
        "service day of 12 hours. Feeds are checked with gtfs-guru; mumford3 is a diagram and has none.",
        rows,
    )


if __name__ == "__main__":
    main()
