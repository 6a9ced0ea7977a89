"""How long a report takes, from a plan's folder to the PDF, the workbook and the editable layout."""

from __future__ import annotations

import re
import tempfile
from pathlib import Path

from .harness import SHARED, busweb
from .tables import record


def wight(folder: Path) -> Path:
    data, web = SHARED / "data/wight", folder / "web.gpkg"
    layers = [
        word for name in ("zones", "roads", "centroids") for word in (f"--{name}", data / f"{name}.geojson")
    ]
    busweb("web", *layers, "--out", web)
    return _planned(web, "--demand", data / "od.csv", "--trips", "bus", "--max-km", 40)


def rikuzentakata(folder: Path) -> Path:
    web, demand = folder / "web.gpkg", folder / "demand.csv"
    busweb(
        "web",
        "--zones",
        SHARED / "data/rikuzentakata/small_areas_2015.geojson",
        "--merge-to",
        25,
        "--out",
        web,
    )
    busweb("demand", "--web", web, "--gravity", "--out", demand)
    return _planned(web, "--demand", demand)


def _planned(web: Path, *options: object) -> Path:
    busweb(
        "plan", "--model", "direct", "--web", web, *options, "--time-limit", 5, "--out", web.with_name("plan")
    )
    return web.with_name("plan")


def main() -> None:
    rows = []
    for town, make_plan, language in (("Isle of Wight", wight, "en"), ("Rikuzentakata", rikuzentakata, "ja")):
        with tempfile.TemporaryDirectory() as folder:
            pdf = Path(folder, "report.pdf")
            measured = busweb(
                "report", "--plan", make_plan(Path(folder)), "--language", language, "--out", pdf
            )
            rows.append(
                {
                    "town": town,
                    "language": language,
                    "pages": len(re.findall(rb"/Type /Page\b", pdf.read_bytes())),
                    "PDF, MB": pdf.stat().st_size / 2**20,
                    "peak MB": measured.peak_mb,
                    "seconds": measured.seconds,
                }
            )
    record(
        "report", "The report", "`busweb report` on A4, with the start of Python and of QGIS included.", rows
    )


if __name__ == "__main__":
    main()
