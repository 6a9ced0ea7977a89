"""Read a plan with the timetable that its folder holds, at the times that were stored."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from contextlib import suppress
from itertools import repeat
from pathlib import Path

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage
from ..files.plan_file import TIMETABLE_FOLDER, folder_of, read_plan
from ..io.tables import read_table
from ..options.clock import read_time
from ..options.declare import Source
from ..problem.plan import Plan
from ..problem.route import Route, share_of_week
from ..timetable.gtfs.reading import read_timetable
from ..timetable.model import Timetable
from ..web.model import Stops
from .placing import Placed, pattern_of
from .runs import first_of_each
from .schedule import DAY_CODES, DIRECTIONS, schedule, with_timetable
from .timed import route_numbers


def read_timed_plan(source: Source, monitor: Monitor) -> Plan:
    return with_stored_timetable(read_plan(source), source, monitor)


def with_stored_timetable(plan: Plan, source: Source, monitor: Monitor) -> Plan:
    """Where the folder has none of this plan, it gets a new one."""
    folder = folder_of(source) / TIMETABLE_FOLDER
    if (folder / "gtfs.zip").exists() and _is_of(plan, timetable := read_timetable(folder / "gtfs.zip")):
        return with_timetable(plan, timetable, plan.problem.rules_of_driving, monitor)
    if not (placed := _listed_trips(plan, folder / "trips.csv")):
        monitor.info(tr("The folder has no timetable of this plan, so one is made with the default options."))
    return schedule(plan, monitor=Stage(monitor, 0.05, 0.1), placed=placed).plan


def _is_of(plan: Plan, timetable: Timetable) -> bool:
    """plan.json may have been edited since, and the folder may hold a timetable of an earlier plan."""
    numbers, a_day = route_numbers(plan, timetable), defaultdict[tuple[int, Stops], float](float)
    for trip in (one for one in timetable.trips if one.trip_id in numbers):
        zones = tuple(plan.problem.ways.zones_of(trip.pattern.stops).tolist())
        a_day[numbers[trip.trip_id], zones] += timetable.calendar.share(trip.service_id)

    def is_there(number: int, route: Route) -> bool:
        if route.kept:
            return number in numbers.values()
        if route.runs and plan.problem.model.timetabled:
            return math.isclose(
                sum(a_day[number, way] for way in route.ways),
                len(route.directions) * route.runs * share_of_week(route.days),
            )
        return any((number, zones) in a_day for zones in route.directions)

    named = (number for route in timetable.routes for number in route.plan_routes)
    return max(named, default=0) <= len(plan.routes) and all(map(is_there, first_of_each(plan), plan.routes))


def _listed_trips(plan: Plan, path: Path) -> list[Placed] | None:
    """A web that is only a diagram has no feed, but its trips are listed."""
    if plan.problem.web.shapes.crs:
        return None
    with suppress(InputError, ValueError, KeyError, IndexError):
        table, placed = read_table(path, monitor=SILENT), []
        numbers = {plan.route_name(number): number for number in range(len(plan.routes))}
        columns = (table.texts(table.column(one)) for one in ("route", "direction", "departure"))
        # The first release wrote no days.
        weeks = repeat("mon tue wed thu fri") if (at := table.find("days")) is None else table.texts(at)
        for name, way, departure, codes in zip(*columns, weeks):
            number, direction = numbers[name], DIRECTIONS.index(way)
            pattern = pattern_of(plan.problem, plan.routes[number].ways[direction])
            days = tuple(map(DAY_CODES.index, codes.split()))
            placed.append(Placed(number, direction, pattern, read_time(departure, ""), days))
        runs = Counter(
            one.route
            for one in placed
            if (not one.direction or plan.routes[one.route].both_ways) and share_of_week(one.days)
        )
        routes = zip(first_of_each(plan), plan.routes)
        if all(runs[number] == route.runs if route.runs else number in runs for number, route in routes):
            return placed
    return None
