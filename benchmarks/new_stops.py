"""Service plans on stops that busweb chooses, as the independent judge finds their feeds."""

from __future__ import annotations

import json
import sys
import tempfile
import zipfile
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import shapely

from .harness import ROOT, SHARED, busweb, measure
from .service import UNHURRIED, judged
from .tables import record

TOWNS = SHARED / "data/towns"
ON_ROAD_M = 20


def planned(folder: Path, town: Path, web_flags: tuple[object, ...], *flags: object) -> dict[str, object]:
    """Today's figures and the plan's, side by side."""
    web, demand, plan = folder / "web.gpkg", folder / "demand.csv", folder / "plan"
    given = ("--zones", town / "areas.geojson", "--places", town / "places.csv")
    busweb("web", *given, *web_flags, "--out", web)
    busweb("demand", "--web", web, "--gravity", "--out", demand)
    busweb("plan", "--model", "service", "--web", web, "--demand", demand, *flags, *UNHURRIED, "--out", plan)
    today, ours = judged(town / "today.zip", town), judged(plan / "timetable/gtfs.zip", town)
    content = json.loads((plan / "plan.json").read_bytes())
    shown = {"vehicles": "d", "vehicle_hours": ".1f", "near_stop": ".3f", "day_trip": ".3f", "access": ".3f"}
    return {
        "stops served": f"{content['summary']['zones_served']} of {content['summary']['zones']}",
        "routes": len(content["routes"]),
        **{key: f"{today[key]:{form}} → {ours[key]:{form}}" for key, form in shown.items()},
        "access ratio": round(ours["access"] / today["access"], 2),
    }


def from_nothing(folder: Path, name: str) -> dict[str, object]:
    town = TOWNS / name
    today = judged(town / "today.zip", town)
    budget = ("--vehicles", today["vehicles"], "--hours", today["vehicle_hours"])
    return {
        "town": name,
        **planned(folder, town, ("--stops", "auto", "--residents", town / "mesh.csv"), *budget),
    }


def on_roads(folder: Path, new_stops: bool) -> dict[str, object]:
    town = TOWNS / "addison"
    layers = ("--feed", town / "today.zip", "--roads", town / "roads.geojson")
    flags = (*layers, "--residents", town / "residents.csv", *("--stops", "auto") * new_stops)
    figures = planned(folder, town, flags, "--current", town / "today.zip")
    return {"stops": "today's and new" if new_stops else "today's", **figures, **off_road(folder, town)}


def off_road(folder: Path, town: Path) -> dict[str, float]:
    """The km of the plan's new shapes that are off the road layer, and off today's shapes as well."""
    roads = gpd.read_file(town / "roads.geojson")
    crs = roads.estimate_utm_crs()
    ours, todays = (shapes(feed, crs) for feed in (folder / "plan/timetable/gtfs.zip", town / "today.zip"))
    new = ours.drop(todays.index, errors="ignore")
    along = np.concatenate([line.interpolate(np.arange(0, line.length, 10)) for line in new])

    def near(lines: np.ndarray) -> np.ndarray:
        found = shapely.STRtree(lines).query(along, "dwithin", ON_ROAD_M)[0]
        return np.isin(np.arange(len(along)), found)

    off = ~near(roads.to_crs(crs).geometry.to_numpy())
    return {
        "shapes, km": round(len(along) / 100),
        "off the layer": float(off.sum() / 100),
        "off today's shapes too": float((off & ~near(todays.to_numpy())).sum() / 100),
    }


def shapes(feed: Path, crs: object) -> gpd.GeoSeries:
    with zipfile.ZipFile(feed) as archive:
        rows = pd.read_csv(archive.open("shapes.txt"), dtype={"shape_id": str}).sort_values(
            "shape_pt_sequence"
        )
    lines = {
        key: shapely.LineString(one[["shape_pt_lon", "shape_pt_lat"]])
        for key, one in rows.groupby("shape_id")
    }
    return gpd.GeoSeries(lines, crs=4326).to_crs(crs)


def periods(folder: Path) -> list[dict[str, object]]:
    run = measure(sys.executable, ROOT / "scripts/rikuzentakata_study.py", folder, "--time-limit", 20)
    if run.status:
        raise RuntimeError(run.output)
    rows = []
    for plan in sorted(folder.glob("plans/*/plan.json")):
        content = json.loads(plan.read_bytes())
        figures = {key: content["summary"][key] for key in ("population", "vehicle_hours", "coverage")}
        rows.append(
            {
                "period": plan.parent.name,
                "routes": len(content["routes"]),
                "fewest runs": min(content["runs"]),
                **figures,
                "timetable and feed": (plan.parent / "timetable/gtfs.zip").exists(),
            }
        )
    return rows


def sketches(scratch: Path) -> None:
    record(
        "new-stops",
        "Plans from nothing",
        "`busweb web --stops auto` from a 500 m mesh, small areas and places, with no feed and no roads, and "
        "a service plan with today's vehicles and hours. Each pair is today's feed and the plan's, by an "
        "independent judge. The plans are sketches: their straight links know of no river or ridge.",
        [from_nothing(scratch / name, name) for name in ("asahi", "oyabe", "shimonita", "tonami")],
    )


def roads(scratch: Path) -> None:
    record(
        "new-stops-roads",
        "Plans on roads",
        "Addison County from its feed and its roads, within today's budget, by the same judge. A shape is "
        f"off a line when it is over {ON_ROAD_M} m from it. The road layer has no service roads, and ends "
        "short of the towns outside the county that today's buses reach.",
        [on_roads(scratch / f"addison-{new_stops}", new_stops) for new_stops in (False, True)],
    )


def study(scratch: Path) -> None:
    record(
        "new-stops-periods",
        "Rikuzentakata, period by period",
        "`scripts/rikuzentakata_study.py`: service plans on chosen stops, from the census's small areas "
        "alone, with 20 s for each. The fleet and the later periods are assumed, and the plans are sketches.",
        periods(scratch / "rikuzentakata"),
    )


PARTS = {"sketches": sketches, "roads": roads, "study": study}

if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as temporary:
        for part in sys.argv[1:] or PARTS:
            PARTS[part](Path(temporary))
