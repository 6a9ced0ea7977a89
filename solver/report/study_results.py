"""Read what restructure, sweep and stress wrote, and check that it is about the report's town."""

from __future__ import annotations

import csv
import json
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import geopandas as gpd
import numpy as np
import pyogrio

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..files.plan_file import read_plan
from ..io.atomic import reading_folder
from ..io.geopackage import read_facts
from ..options.report import ReportOptions
from ..problem.plan import Plan
from ..studies.outputs.folder import FORMAT, Row

_TEXTS = {"name", "plan", "note", "assumption", "stopped", "from_id", "to_id", "result"}


@dataclass(frozen=True)
class Stressed:
    layers: dict[str, gpd.GeoDataFrame]
    """Those of link_loss, hazard_loss and link_certainty that the test made."""
    draws: list[Row]
    estimated: bool
    of_this_plan: bool


@dataclass(frozen=True)
class Studies:
    """Empty, or None, for a study that was not given."""

    periods: list[tuple[Row, Plan | None]]
    fleets: list[Row]
    stress: Stressed | None


def read_studies(options: ReportOptions, plan: Plan, monitor: Monitor) -> Studies:
    periods, fleets, stress = [], [], None
    if options.restructure:
        with reading_folder(options.restructure) as folder:
            rows = _rows(folder / "periods.csv", "changes.gpkg", options.title("restructure"), plan)
        periods = [(row, read_plan(folder / row["plan"]) if row["plan"] else None) for row in rows]
    if options.sweep:
        with reading_folder(options.sweep) as folder:
            fleets = _rows(folder / "sweep.csv", "sweep.gpkg", options.title("sweep"), plan)
    if options.stress:
        with reading_folder(options.stress) as folder:
            stress = _stress(folder, options.title("stress"), plan)
        if not stress.of_this_plan:
            monitor.warn(tr("The stress test was made of another plan than the report's."))
    return Studies(periods, fleets, stress)


def _rows(table: Path, geopackage: str, option: str, plan: Plan) -> list[Row]:
    """A study's table, once its GeoPackage has shown the format and the zones to be right."""
    layers = table.with_name(geopackage)
    for path in (table, layers):
        if not path.is_file():
            raise InputError(
                tr(
                    "{option} is {folder}, which has no {file}. Give the study's output folder.",
                    option=option,
                    folder=path.parent,
                    file=path.name,
                )
            )
    read_facts(layers, FORMAT)
    zones = pyogrio.read_dataframe(layers, layer="places", read_geometry=False)["zone_id"]
    if set(zones) != set(plan.problem.web.zone_ids):
        raise InputError(
            tr(
                "{option} is {folder}, whose zones are not the plan's. Give a study of the same web.",
                option=option,
                folder=table.parent,
            )
        )
    try:
        with table.open(encoding="utf-8-sig", newline="") as file:
            return [{key: _value(key, text) for key, text in row.items()} for row in csv.DictReader(file)]
    except (ValueError, csv.Error) as error:
        raise InputError(
            tr("{path} has been changed, and cannot be read. Run the study again.", path=table)
        ) from error


def _value(key: str, text: str | None) -> Any:
    if not text:
        return None
    if key == "estimated":
        return text.lower() == "true"
    if key not in _TEXTS:
        try:
            return json.loads(text)
        except ValueError:
            return text
    # The apostrophe that keeps a spreadsheet from running a name.
    return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text


def _stress(folder: Path, option: str, plan: Plan) -> Stressed:
    path = folder / "stress.gpkg"
    draws = _rows(folder / "demand_draws.csv", path.name, option, plan)
    names = {"link_loss", "hazard_loss", "link_certainty"} & {name for name, _ in pyogrio.list_layers(path)}
    layers = {name: pyogrio.read_dataframe(path, layer=name) for name in names}
    loads = plan.outcome.loads.sum(axis=(0, 2))
    tested = layers["link_loss"]["load"] if "link_loss" in layers else loads
    same = len(tested) == len(loads) and np.allclose(tested, loads, rtol=1e-4, atol=1e-4)
    return Stressed(layers, draws, read_facts(path, FORMAT)["estimated"] == "True", same)
