"""A plan's folder: plan.json, plan.gpkg, the inputs that it was made from, and its convergence."""

from __future__ import annotations

import json
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any

from ... import __version__
from ..base.errors import BuswebError, InputError
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..io.atomic import check_writable, reading_folder, replacing_folder
from ..io.geopackage import check_format
from ..io.layers import split_source
from ..models.score import score
from ..models.summary import sentences, summarise, summary_json
from ..operation.run_events import TODS_FILES
from ..options.declare import Source, group_from
from ..options.settings import Settings, from_stored
from ..problem.limits import why_undrivable
from ..problem.plan import Plan, Search
from ..problem.problem import Problem
from ..problem.route import Route
from ..timetable.days import WORKING_DAYS
from .convergence import write_convergence
from .demand_file import read_demand, write_demand
from .given_file import GIVEN_FILE, TODAY_FILE, damaged, read_given, write_given
from .plan_layers import write_plan_layers
from .web_file import read_web, write_web

FORMAT = 1
WEB_FILE, DEMAND_FILE = "inputs/web.gpkg", "inputs/demand.csv"
TIMETABLE_FOLDER = "timetable"
PLAN_FILES = (
    "plan.json",
    "plan.gpkg",
    WEB_FILE,
    DEMAND_FILE,
    "inputs/demand_fit.csv",
    GIVEN_FILE,
    TODAY_FILE,
)
TIMETABLE_FILES = (
    *("gtfs.zip", "stops.gpkg", "frequencies.csv", "trips.csv", "duties.csv", "wishes.csv"),
    *("timetable.html", "duties.html", "stops.html", *TODS_FILES),
)
PLANS_TIMETABLE = tuple(f"{TIMETABLE_FOLDER}/{name}" for name in TIMETABLE_FILES)
_CONVERGENCE_FILES = ("convergence.csv", "convergence.png")


def check_plan_folder(out: Source, settings: Settings) -> None:
    """Fail before a search whose plan could not be saved."""
    timetable = PLANS_TIMETABLE if settings.model_record.timetabled else own_timetable(Path(out))
    check_writable(out, (*PLAN_FILES, *_CONVERGENCE_FILES, *timetable))


def save_plan(
    plan: Plan, out: Source, monitor: Monitor, write_timetable: Callable[[Path], Plan] | None = None
) -> dict[str, Any]:
    """Replace the plan in a folder, and tell the user about it. Returns plan.json's content and `folder`."""
    with replacing_folder(
        out, outdated=(*_CONVERGENCE_FILES, TODAY_FILE, *own_timetable(Path(out)))
    ) as stage:
        if write_timetable:
            plan = write_timetable(stage / TIMETABLE_FOLDER)
        monitor.progress(0.95, tr("Writing the plan"))
        content = write_plan(plan, stage)
    monitor.progress(1)
    for warning in plan.warnings:
        monitor.warn(warning)
    for sentence in content["sentences"]:
        monitor.info(sentence)
    return {**content, "folder": str(Path(out).resolve())}


def own_timetable(folder: Path) -> list[str]:
    """The files of the timetable that came with the plan in a folder. They must not outlive that plan."""
    with suppress(OSError, ValueError, TypeError):
        if "runs" in json.loads((folder / "plan.json").read_bytes()):
            return list(PLANS_TIMETABLE)
    return []


def write_plan(plan: Plan, folder: Path, *, convergence: bool = True) -> dict[str, Any]:
    """Fill a folder that `atomic` gave, or one inside it. Returns plan.json's content."""
    problem = plan.problem
    (folder / WEB_FILE).parent.mkdir(parents=True, exist_ok=True)
    write_web(problem.web, folder / WEB_FILE)
    write_demand(problem.demand, problem.web, folder / DEMAND_FILE)
    write_given(plan, folder)
    write_plan_layers(plan, folder / "plan.gpkg")
    if plan.search and convergence:
        write_convergence(plan, plan.search, folder)
    text = json.dumps(plan_content(plan), indent=1, ensure_ascii=False, allow_nan=False)
    (folder / "plan.json").write_text(text + "\n", encoding="utf-8")
    return json.loads(text)


def plan_content(plan: Plan) -> dict[str, Any]:
    """What plan.json holds."""
    problem, summary = plan.problem, summarise(plan)
    return {
        "format": FORMAT,
        "busweb": __version__,
        "settings": problem.settings.stored(),
        "routes": plan.route_ids,
        **(_runs(plan) if problem.model.timetabled else {}),
        "summary": summary_json(plan, summary),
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


def _runs(plan: Plan) -> dict[str, Any]:
    return {key: [getattr(route, key) for route in plan.routes] for key in ("runs", "days", "both_ways")}


def stored_routes(content: dict[str, Any], path: Path, known: Sequence[Route]) -> tuple[Route, ...]:
    """The routes of the plan.json at `path`, by zone id. Any that keeps its trips is among the `known`."""
    zones = content["routes"]
    runs = content.get("runs") or [None] * len(zones)
    days = content.get("days") or [WORKING_DAYS] * len(zones)
    if not (
        all(isinstance(each, list) and len(each) == len(zones) for each in (runs, days))
        and all(count is None or (isinstance(count, (int, float)) and 0 < count <= 1440) for count in runs)
        and all(
            isinstance(each, (list, tuple)) and each and all(day in range(7) for day in each) for each in days
        )
    ):
        raise InputError(
            tr(
                "In {path}, `runs` needs a number above 0 for each of the {count} routes, and `days`, if "
                "it is there, a list of weekdays from 0 (Monday) to 6 for each.",
                path=path,
                count=len(zones),
            )
        )
    kept, found = list(known), []
    both_ways = content.get("both_ways")
    if not isinstance(both_ways, list) or len(both_ways) != len(zones):
        both_ways = [False] * len(zones)
    names = _route_names(content.get("route_figures"), len(zones))
    for route, both in zip(map(Route, zones, names, runs, days), both_ways):
        # A route whose stops or runs were edited by hand no longer keeps today's trips.
        same = [number for number, one in enumerate(kept) if (one[:], one.runs) == (route[:], route.runs)]
        found.append(kept.pop(same[0]) if same else route.but(both_ways=both is True and route.is_circuit))
    return tuple(found)


def _route_names(figures: Any, count: int) -> tuple[str, ...]:
    """The stored names, unless routes were added or removed by hand. A route's own number is no name."""
    if not (
        isinstance(figures, list) and len(figures) == count and all(isinstance(f, dict) for f in figures)
    ):
        return ("",) * count
    names = [str(route.get("name") or "") for route in figures]
    return tuple("" if name == str(number) else name for number, name in enumerate(names, 1))


def folder_of(source: Source) -> Path:
    """A plan is named by its folder, or by its plan.json or plan.gpkg."""
    path = split_source(source)[0]
    return path.parent if path.is_file() else path


def is_plan(source: Source) -> bool:
    """Also where a killed run has left the folder to be completed."""
    path = split_source(source)[0]
    if not (path.is_dir() or (path.name in ("plan.json", "plan.gpkg") and path.is_file())):
        return False
    with reading_folder(folder_of(source)) as folder:
        return (folder / "plan.json").is_file()


def read_plan(source: Source) -> Plan:
    """Read a plan's folder, and score its routes again. It does not have its timetable yet."""
    with reading_folder(folder_of(source)) as folder:
        content = _read_content(folder)
        web = read_web(folder / WEB_FILE)
        demand = read_demand(folder / DEMAND_FILE, web)
        known = read_given(folder, web)
    given = {key: routes for key in ("current", "pinned") if (routes := getattr(known, key))}
    try:
        settings = group_from(Settings, from_stored(content["settings"]) | given)
        problem = Problem(web, demand, settings, known.source)
        return _plan_from(content, problem, folder / "plan.json", known.kept)
    except (BuswebError, AttributeError, KeyError, TypeError, ValueError) as error:
        raise damaged(folder / "plan.json", error) from error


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
        raise damaged(path, error) from error
    return content


def _plan_from(content: dict[str, Any], problem: Problem, path: Path, kept: Sequence[Route]) -> Plan:
    named = partial(problem.web.zones_named, where=path.name)
    routes = tuple(route.converted(named) for route in stored_routes(content, path, kept))
    for route in routes:
        if reason := why_undrivable(problem.web, route, problem.model.timetabled):
            raise ValueError(reason)
    summary = content["summary"]
    keys = ("stopped", "seconds", "bound", "gap", "candidates", "tried")
    search = Search(**{key: summary.get(key) for key in keys}) if summary.get("stopped") else None
    return Plan(problem, routes, score(problem, routes), search, tuple(content.get("warnings", ())))
