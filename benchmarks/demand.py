"""Time and memory of reading OD tables: `python -m benchmarks.demand`."""

from __future__ import annotations

import sys
import tempfile
from pathlib import Path

import numpy as np
import openpyxl
import pandas as pd
import pyogrio

from busweb.solver.io.table_sources import MAX_ROWS

from .harness import busweb, measure
from .tables import record

ZONES = 1000
IDS = np.array([f"{zone:05}" for zone in range(ZONES)])
CASES = (
    ("CSV list", 1_000),
    ("CSV list", 100_000),
    ("CSV list", 300_000),
    ("CSV list", 1_000_000),
    ("CSV matrix", 1_000_000),
    ("GeoPackage", 1_000_000),
    ("xlsx list", 100_000),
)


def write_table(kind: str, pairs: int, folder: Path) -> Path:
    origins, destinations = np.divmod(np.arange(pairs), ZONES)
    trips = np.random.default_rng(0).exponential(5, pairs).round(2)
    table = pd.DataFrame({"from": IDS[origins], "to": IDS[destinations], "trips": trips})
    path = folder / {"GeoPackage": "od.gpkg", "xlsx list": "od.xlsx"}.get(kind, "od.csv")
    if kind == "GeoPackage":
        pyogrio.write_dataframe(table, path)
    elif kind == "xlsx list":
        book = openpyxl.Workbook(write_only=True)
        sheet = book.create_sheet()
        for row in (tuple(table), *table.itertuples(index=False, name=None)):
            sheet.append(row)
        book.save(path)
    elif kind == "CSV matrix":
        table.pivot(index="from", columns="to", values="trips").to_csv(path)
    else:
        table.to_csv(path, index=False)
    return path


def main() -> None:
    rows: list[dict[str, object]] = []
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        pd.DataFrame({"from": IDS[:-1], "to": IDS[1:], "length_km": 1}).to_csv(
            folder / "links.csv", index=False
        )
        nodes = {"id": IDS, "lat": 39 + np.arange(ZONES) / 1000, "lon": 141}
        pd.DataFrame(nodes).to_csv(folder / "nodes.csv", index=False)
        command = ("demand", "--web", folder, "--out", folder / "demand.csv", "--demand")
        for kind, pairs in CASES:
            run = busweb(*command, write_table(kind, pairs, folder))
            rows.append(
                {"table": kind, "pairs": pairs, "seconds": run.seconds, "peak MB": round(run.peak_mb)}
            )
        (folder / "od.csv").write_text("from,to,trips\n" + "00001,00002,1\n" * (MAX_ROWS + 1))
        run = measure(sys.executable, "-m", "busweb.solver", *command, folder / "od.csv")
        if run.status != 2:
            raise RuntimeError(run.output)
        rows.append(
            {
                "table": "CSV list, refused",
                "pairs": MAX_ROWS + 1,
                "seconds": run.seconds,
                "peak MB": round(run.peak_mb),
            }
        )
    method = f"`busweb demand` on synthetic tables of {ZONES:,} zones, with start-up and writing demand.csv."
    record("demand", "Reading OD tables", method, rows)


if __name__ == "__main__":
    main()
