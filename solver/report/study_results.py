"""Read what restructure, sweep and stress wrote, and check that it is about the report's town."""

from __future__ import annotations

import csv
from dataclasses import dataclass, fields, replace
from pathlib import Path
from typing import Any, TypeVar

import geopandas as gpd
import numpy as np
import pyogrio

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..files.plan_file import TIMETABLE_FOLDER, read_plan
from ..io.atomic import reading_folder
from ..io.geopackage import read_facts
from ..options.report import ReportOptions
from ..options.settings import Settings
from ..problem.plan import Plan
from ..scheduling.stored import with_stored_timetable
from ..studies.compare import scored
from ..studies.outputs.folder import FACTS, FORMAT
from ..studies.outputs.rows import DrawRow, FleetRow, HazardRow, LinkLossRow, PeriodRow, Row

_Row = TypeVar("_Row", bound=Row)


@dataclass(frozen=True)
class Stressed:
    settings: Settings
    layers: dict[str, gpd.GeoDataFrame]
    """Those of link_loss, hazard_loss and link_certainty that the test made."""
    links: list[LinkLossRow]
    hazards: list[HazardRow]
    draws: list[DrawRow]
    of_this_plan: bool
    scaled: bool = True
    """Whether its riders are on the scale of the plan's own."""


@dataclass(frozen=True)
class Swept:
    settings: Settings
    rows: list[FleetRow]
    untimed: bool
    """Whether an earlier release made it, of service plans without their timetables."""


@dataclass(frozen=True)
class Studies:
    """Empty, or None, for a study that was not given."""

    periods: list[tuple[PeriodRow, Plan]]
    fleets: Swept | None
    stress: Stressed | None


def read_studies(options: ReportOptions, plan: Plan, monitor: Monitor) -> Studies:
    periods, fleets, stress = [], None, None
    if options.restructure:
        with reading_folder(options.restructure) as folder:
            _checked(folder / "periods.csv", "changes.gpkg", options.title("restructure"), plan)
            rows = _rows(folder / "periods.csv", PeriodRow)
        periods = [_period(row, folder / row.plan, monitor) for row in rows if row.plan]
    if options.sweep:
        with reading_folder(options.sweep) as folder:
            settings = _checked(folder / "sweep.csv", "sweep.gpkg", options.title("sweep"), plan)
            untimed = settings.model_record.timetabled and not any(folder.glob(f"plans/*/{TIMETABLE_FOLDER}"))
            fleets = Swept(settings, _rows(folder / "sweep.csv", FleetRow), untimed)
    if options.stress:
        with reading_folder(options.stress) as folder:
            stress = _stress(folder, options.title("stress"), plan)
        if not stress.of_this_plan:
            monitor.warn(tr("The stress test was made of another plan than the report's."))
    return Studies(periods, fleets, stress)


def _period(row: PeriodRow, folder: Path, monitor: Monitor) -> tuple[PeriodRow, Plan]:
    """A service plan's timetable may have been written again since its row was."""
    plan = read_plan(folder)
    if not plan.problem.model.timetabled:
        return row, plan
    plan = with_stored_timetable(plan, folder, monitor)
    kept_riders = plan.today.outcome.riders if plan.today else row.kept_riders
    return replace(row.of(plan, row.plan), kept_riders=kept_riders), plan


def _checked(table: Path, geopackage: str, option: str, plan: Plan) -> Settings:
    """The settings that a study's GeoPackage holds, or else the plan's, once its zones are found right."""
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
    facts: dict[str, Any] = read_facts(layers, FORMAT)
    zones = pyogrio.read_dataframe(layers, layer="places", read_geometry=False)["zone_id"]
    if set(zones) != set(plan.problem.web.zone_ids):
        raise InputError(
            tr(
                "{option} is {folder}, whose zones are not the plan's. Give a study of the same web.",
                option=option,
                folder=table.parent,
            )
        )
    return Settings(**{key: facts.get(key, getattr(plan.problem.settings, key)) for key in FACTS}).filled()


def _rows(table: Path, kind: type[_Row]) -> list[_Row]:
    types = {field.name: str(field.type) for field in fields(kind)}
    try:
        with table.open(encoding="utf-8-sig", newline="") as file:
            return [
                kind(**{key: _value(text, types[key]) for key, text in row.items() if text and key in types})
                for row in csv.DictReader(file)
            ]
    except (OSError, ValueError, TypeError, csv.Error) as error:
        raise InputError(
            tr("{path} has been changed, and cannot be read. Run the study again.", path=table)
        ) from error


def _value(text: str, annotation: str) -> Any:
    if annotation == "str":
        # The apostrophe that keeps a spreadsheet from running a name.
        return text[1:] if text.startswith(("'=", "'+", "'-", "'@")) else text
    if annotation == "bool":
        return text.lower() == "true"
    return int(text) if annotation.startswith("int") else float(text)


def _stress(folder: Path, option: str, plan: Plan) -> Stressed:
    path, web = folder / "stress.gpkg", plan.problem.web
    settings = _checked(folder / "demand_draws.csv", path.name, option, plan)
    names = {"link_loss", "hazard_loss", "link_certainty"} & {name for name, _ in pyogrio.list_layers(path)}
    layers = {name: pyogrio.read_dataframe(path, layer=name) for name in names}
    same = True
    if (tested := layers.get("link_loss")) is not None:
        links = web.link_between[tuple(tested[end].map(web.index) for end in ("from_id", "to_id"))]
        loads = plan.outcome.loads.sum(axis=(0, 2))[links]
        same = bool((links >= 0).all() and np.allclose(tested["load"], loads, rtol=1e-4, atol=1e-4))
        if plan.operation and not same:
            # An earlier release tested a service plan on the scale of its score without a clock.
            unscaled = _stress(folder, option, scored(plan.problem, plan.routes))
            return replace(unscaled, scaled=False)
    return Stressed(
        settings,
        layers,
        _rows(folder / "link_loss.csv", LinkLossRow),
        _rows(folder / "hazard_loss.csv", HazardRow),
        _rows(folder / "demand_draws.csv", DrawRow),
        same,
    )
