"""`busweb compare` beside the independent judge, on real feeds, and how long it takes."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

import pyogrio

from .harness import busweb
from .new_stops import TOWNS
from .service import judged, verdict
from .tables import record

SHARED_FIGURES = {"ease": ".3f", "vehicle_hours": ".2f", "near_stop": ".3f", "day_trip": ".3f"}


def row(folder: Path, town: Path) -> dict[str, object]:
    feed, web = town / "today.zip", folder / "web.gpkg"
    busweb(
        "web",
        "--feed",
        feed,
        "--residents",
        town / "residents.csv",
        "--places",
        town / "places.csv",
        "--out",
        web,
    )
    # The judge lets a stay begin on arrival, however early that is.
    measured = busweb(
        "compare",
        "--before",
        feed,
        "--after",
        feed,
        "--web",
        web,
        "--there-by",
        "07:30",
        "--out",
        folder / "out",
    )
    ours, theirs = json.loads((folder / "out/compare.json").read_bytes())["services"][0], judged(feed, town)
    theirs["ease"] = verdict("change", feed, feed, town)["ease"][0]
    return {
        "town": town.name,
        "stops": pyogrio.read_info(web, "nodes")["features"],
        **{key: f"{ours[key]:{form}} / {theirs[key]:{form}}" for key, form in SHARED_FIGURES.items()},
        "seconds": round(measured.seconds, 1),
        "peak MB": round(measured.peak_mb),
    }


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        rows = [row(Path(scratch, town.name), town) for town in sorted(TOWNS.iterdir())]
    record(
        "compare",
        "Comparing services",
        "Each pair is `busweb compare --there-by 07:30` and an independent judge on today's feed, for the "
        "figures that both define alike. The judge tries a time every ten minutes and measures on a sphere. "
        "It reads the busiest week, and busweb the commonest, which differ where a feed has seasons. "
        "Seconds are for comparing two feeds, with start-up and all files.",
        rows,
    )


if __name__ == "__main__":
    main()
