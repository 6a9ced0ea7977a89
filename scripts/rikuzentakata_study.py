"""Run the paper's kind of study on Rikuzentakata: today, after a disaster, and with fewer people.

    .venv/bin/python scripts/rikuzentakata_study.py OUT [--data FOLDER] [options of busweb restructure]

Each period gets a service plan, on stops that busweb chooses. The small areas and the first period's people
are the 2015 census. The links are straight lines, the demand is estimated, and the fleet and all that happens
afterwards are assumed: the results say so. With `--model direct` the web is the paper's 25 zones.
OUT/saved-study.toml runs again with `busweb restructure`.
"""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

import geopandas as gpd
import tomli_w

from busweb.solver.cli import main as busweb
from busweb.solver.files.web_file import read_web
from busweb.solver.io.csv_file import write_csv
from busweb.solver.options.models import MODELS

DATA = Path(__file__).resolve().parents[2] / "shared" / "data" / "rikuzentakata"
ZONES = 25
# The first eight digits of a small area's code are its district.
WEST_BANK = ("03210004",)  # Kesen
EAST_BANK = ("03210003", "03210005", "03210006")  # Takekoma, Takata, Yonesaki
COAST = ("03210004", "03210005", "03210006", "03210007", "03210008")  # Kesen to Hirota
MOVED, REMAINING = 0.3, 0.75


def write_population(areas: gpd.GeoDataFrame, path: Path) -> None:
    people, coastal = areas["JINKO"].fillna(0), areas["KEY_CODE"].str.startswith(COAST)
    inland_growth = 1 + MOVED * people[coastal].sum() / people[~coastal].sum()
    moved = (people * (1 - MOVED)).where(coastal, people * inland_growth)
    rows = zip(areas["KEY_CODE"], moved.round(1), (people * REMAINING).round(1))
    write_csv(path, ("KEY_CODE", "assumed_moved", "assumed_fewer"), rows)


def river_links(areas: gpd.GeoDataFrame, web_file: Path) -> str:
    """The links between a node on each bank of the lower Kesen River, which the Anaha bridge crosses."""
    web = read_web(web_file)
    nodes = gpd.GeoDataFrame(geometry=web.shapes.nodes, crs=web.shapes.crs)
    codes = nodes.sjoin_nearest(areas.to_crs(web.shapes.crs)).groupby(level=0)["KEY_CODE"].first()
    west, east = (codes.str.startswith(bank).to_numpy() for bank in (WEST_BANK, EAST_BANK))
    across = [ends for ends in web.links if west[ends].any() and east[ends].any()]
    return ",".join(":".join(web.ids_of(ends)) for ends in across)


def study(closed_links: str, model: str) -> dict[str, object]:
    periods = [
        {"name": "2015 census"},
        {
            "name": "Anaha crossing lost",
            "closed_links": closed_links,
            "population": "assumed-population.csv",
            "population_field": "assumed_moved",
            "assumption": "Every link across the lower Kesen River is lost with the Anaha bridge, and "
            f"{MOVED:.0%} of the people of the coastal districts move to the inland ones.",
        },
        {
            "name": "Fewer people",
            "population": "assumed-population.csv",
            "population_field": "assumed_fewer",
            "assumption": f"The crossing is rebuilt, people return, and each area has {REMAINING:.0%} of its "
            "people of 2015. This is not a published projection.",
        },
    ]
    return {"format": 2, "town": {"web": "web.gpkg"}, "settings": {"model": model}, "period": periods}


def main() -> int:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("out", type=Path)
    parser.add_argument("--data", type=Path, default=DATA)
    parser.add_argument("--model", choices=MODELS, default="service")
    arguments, settings = parser.parse_known_args()
    census, inputs = arguments.data / "small_areas_2015.geojson", arguments.out / "study-inputs"
    kind = ["--stops", "auto"] if MODELS[arguments.model].timetabled else ["--merge-to", str(ZONES)]
    if status := busweb(["web", "--zones", str(census), *kind, "--out", str(inputs / "web.gpkg")]):
        return status
    areas = gpd.read_file(census)
    write_population(areas, inputs / "assumed-population.csv")
    text = tomli_w.dumps(study(river_links(areas, inputs / "web.gpkg"), arguments.model))
    (inputs / "study.toml").write_text(text, encoding="utf-8")
    return busweb(
        ["restructure", "--study", str(inputs / "study.toml"), "--out", str(arguments.out), *settings]
    )


if __name__ == "__main__":
    sys.exit(main())
