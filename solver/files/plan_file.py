"""A plan's folder: plan.json, plan.gpkg, the inputs that it was made from, and its convergence."""

from __future__ import annotations

import dataclasses
import json
from pathlib import Path
from typing import Any

from ... import __version__
from ..errors import BuswebError, InputError, OutputError
from ..faults import path_fault
from ..i18n import tr
from ..models.score import score
from ..monitor import Monitor
from ..options import Source, group_from
from ..plan import Plan, Search
from ..problem import Problem
from ..settings import Settings
from ..summary import figures, sentences
from .atomic import check_writable, reading_folder, replacing_folder
from .convergence import write_convergence
from .demand_file import read_demand, write_demand
from .geopackage import check_format
from .plan_layers import write_plan_layers
from .web_file import read_web, write_web

FORMAT = 1
WEB_FILE, DEMAND_FILE = "inputs/web.gpkg", "inputs/demand.csv"
_CONVERGENCE_FILES = ("convergence.csv", "convergence.png")


def check_plan_folder(out: Source) -> None:
    """Fail before a search whose plan could not be saved, or would replace files that are not a plan's."""
    check_writable(out)
    with reading_folder(out) as folder:
        taken = [folder / name for name in (WEB_FILE, DEMAND_FILE) if (folder / name).exists()]
        if taken and not (folder / "plan.json").exists():
            raise OutputError(
                tr("A plan in this folder would replace {path}. Choose another output folder.", path=taken[0])
            )


def save_plan(plan: Plan, out: Source, monitor: Monitor) -> dict[str, Any]:
    """Replace the plan in a folder, and tell the user about it. Returns plan.json's content and `folder`."""
    monitor.progress(0.95, tr("Writing the plan"))
    with replacing_folder(out, outdated=_CONVERGENCE_FILES) as stage:
        content = write_plan(plan, stage)
    monitor.progress(1)
    for warning in plan.warnings:
        monitor.warn(warning)
    for sentence in content["sentences"]:
        monitor.info(sentence)
    return {**content, "folder": str(Path(out).resolve())}


def write_plan(plan: Plan, folder: Path, *, convergence: bool = True) -> dict[str, Any]:
    """Fill a folder that `atomic` gave, or one inside it. Returns plan.json's content."""
    problem = plan.problem
    (folder / WEB_FILE).parent.mkdir(parents=True, exist_ok=True)
    write_web(problem.web, folder / WEB_FILE)
    write_demand(problem.demand, problem.web, folder / DEMAND_FILE)
    write_plan_layers(plan, folder / "plan.gpkg")
    if plan.search and convergence:
        write_convergence(plan, plan.search, folder)
    text = json.dumps(plan_content(plan), indent=1, ensure_ascii=False, allow_nan=False)
    (folder / "plan.json").write_text(text + "\n", encoding="utf-8")
    return json.loads(text)


def plan_content(plan: Plan) -> dict[str, Any]:
    """What plan.json holds."""
    problem, summary = plan.problem, figures(plan)
    return {
        "format": FORMAT,
        "busweb": __version__,
        "settings": dataclasses.asdict(problem.settings),
        "routes": plan.route_ids,
        "summary": summary,
        "route_figures": [
            {
                "name": plan.route_name(number),
                "length_km": problem.route_km(route),
                "time_min": problem.route_min(route),
                "riders": float(plan.outcome.route_riders[number]),
            }
            for number, route in enumerate(plan.routes)
        ],
        "zone_names": dict(zip(problem.web.zone_ids, problem.web.names)),
        "sentences": sentences(plan, summary),
        "warnings": plan.warnings,
    }


def read_plan(source: Source) -> Plan:
    """Read a plan's folder, named by itself or by its plan.json or plan.gpkg, and score its routes again."""
    path = Path(source)
    with reading_folder(path.parent if path.is_file() else path) as folder:
        content = _read_content(folder)
        web = read_web(folder / WEB_FILE)
        demand = read_demand(folder / DEMAND_FILE, web)
    try:
        problem = Problem(web, demand, group_from(Settings, content["settings"]))
        return _plan_from(content, problem)
    except (BuswebError, AttributeError, KeyError, TypeError, ValueError) as error:
        raise _damaged(folder / "plan.json", error) from error


def _read_content(folder: Path) -> dict[str, Any]:
    path = folder / "plan.json"
    if not path.is_file():
        raise InputError(
            tr(
                "{path} is not a plan's folder: it has no plan.json. Give the output folder of a plan.",
                path=folder,
            )
        )
    try:
        content = json.loads(path.read_bytes())
        check_format(path, content.get("format", FORMAT), FORMAT)
    except (OSError, ValueError, AttributeError) as error:
        raise _damaged(path, error) from error
    return content


def _plan_from(content: dict[str, Any], problem: Problem) -> Plan:
    routes = tuple(problem.web.zones_named(ids, "plan.json") for ids in content["routes"])
    for route in routes:
        if fault := path_fault(problem.web, route):
            raise ValueError(fault)
    summary = content["summary"]
    keys = ("stopped", "seconds", "bound", "gap", "candidates")
    search = Search(**{key: summary.get(key) for key in keys}) if summary.get("stopped") else None
    names = tuple(route["name"] for route in content.get("route_figures", ()))
    return Plan(
        problem,
        routes,
        score(problem, routes),
        search,
        names if len(names) == len(routes) else (),
        tuple(content.get("warnings", ())),
    )


def _damaged(path: Path, error: Exception) -> InputError:
    return InputError(
        tr(
            "{path} cannot be read as a plan ({reason}). Plan again, or restore the file.",
            path=path,
            reason=error,
        )
    )
