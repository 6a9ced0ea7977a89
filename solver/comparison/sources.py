"""Read the services that are compared, and the town that they are compared in."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor, Stage
from ..files.gtfs.reading import read_feed
from ..files.plan_file import read_plan
from ..files.routes_file import read_routes
from ..files.web_file import read_web
from ..io.layers import split_source
from ..models.service.score import is_sketch
from ..models.today import todays_plan
from ..options.compare import CompareOptions, Terms, Yardsticks
from ..options.declare import Source
from ..options.timetable import Service
from ..problem.plan import Plan
from ..problem.route import Route, Trip, share_of_week
from ..timetable.schedule import schedule
from ..web.feed import Feed, FeedTrip
from ..web.locating import reproject
from ..web.model import Web
from .compare import Comparison, check_web, compare_services
from .schedule import Schedule, feed_schedule, routes_schedule


def compare_sources(
    sources: Sequence[Source], town: Source | None, where: str, options: CompareOptions, monitor: Monitor
) -> Comparison:
    """Each source is a plan or a feed. `town` is a web or a plan; unset, it is the last plan of the sources.

    `where` names the town's option in a message.
    """
    folders = [_plan_folder(source) for source in sources]
    plans = [read_plan(folder) if folder else None for folder in folders]
    last_plan = next(filter(None, reversed(plans)), None)
    towns_plan = (read_plan(folder) if (folder := _plan_folder(town)) else None) if town else last_plan
    if towns_plan:
        web = towns_plan.problem.web
    elif town:
        web = read_web(town, monitor)
    else:
        raise InputError(
            tr("A feed does not say where people live. Give a web or a plan as {option}.", option=where)
        )
    check_web(web)
    known = [plan for plan in (*plans, towns_plan) if plan]
    names = [(folder or split_source(source)[0]).name for source, folder in zip(sources, folders)]
    names = names if len(set(names)) == len(names) else [tr("Before"), tr("After")]
    schedules = []
    for source, name, folder, plan in zip(sources, names, folders, plans):
        if plan and folder:
            schedules.append(_on(web, plan, plan_schedule(name, plan, timed_routes(plan, folder, monitor))))
            continue
        feed = read_feed(source, Stage(monitor, 0.1, 0.4))
        own = (_on(web, one, today) for one in known if (today := _as_todays(name, feed, one)))
        schedules.append(next(own, None) or feed_schedule(name, feed, web, on_nodes=any(plans)))
    for number, riders in zip(range(len(schedules)), (options.riders_before, options.riders_after)):
        if riders is not None:
            schedules[number] = replace(schedules[number], riders=riders / options.days_a_year, counted=True)
    priced = last_plan or towns_plan
    terms = options.terms(priced.problem.settings if priced else None)
    monitor.progress(0.5, tr("Following every journey"))
    return compare_services(schedules, web, terms, towns_plan.problem.centre if towns_plan else None, monitor)


def compare_with_today(
    plan: Plan, timed: Sequence[Route], yardsticks: Yardsticks, monitor: Monitor
) -> Comparison:
    """A plan's timetable against today's; alone, where today's was not given with its times."""
    problem = plan.problem
    schedules = [todays_schedule(tr("Today"), plan), plan_schedule(tr("This plan"), plan, timed)]
    terms = Terms(yardsticks, problem.settings)
    return compare_services(list(filter(None, schedules)), problem.web, terms, problem.centre, monitor)


def timed_routes(plan: Plan, source: Source, monitor: Monitor) -> tuple[Route, ...]:
    """A plan's routes with their trips: those of the timetable in its folder, or else of a new one."""
    if all(route.trips for route in plan.routes):
        return plan.routes
    problem, feed = plan.problem, (_plan_folder(source) or Path(source)) / "timetable" / "gtfs.zip"
    if feed.exists():
        named = partial(problem.web.zones_named, where=feed.name)
        stored = tuple(route.converted(named) for route in read_routes(feed, problem.web, timetabled=True))
        if not problem.model.timetabled:
            return stored
        timed = tuple(
            own if own.trips else own.but(trips=read.trips) for own, read in zip(plan.routes, stored)
        )
        # plan.json may have been edited since, and the folder may hold a timetable of an earlier plan.
        if len(stored) == len(plan.routes) and all(
            own.calls == route.calls and np.allclose(problem.daily(own), problem.daily(route))
            for own, route in zip(plan.routes, timed)
        ):
            return timed
    monitor.info(tr("The folder has no timetable of this plan, so one is made with the default options."))
    return schedule(plan, Service(), Stage(monitor, 0.05, 0.1)).timed_routes()


def plan_schedule(name: str, plan: Plan, timed: Sequence[Route]) -> Schedule:
    own = routes_schedule(name, timed, plan.problem.web, plan.outcome.riders, plan.problem.demand.counted)
    return replace(own, sketch=is_sketch(plan))


def todays_schedule(name: str, plan: Plan) -> Schedule | None:
    today = todays_plan(plan.problem)
    timed = today and all(route.trips for route in today.routes)
    return plan_schedule(name, today, today.routes) if today and timed else None


def _as_todays(name: str, feed: Feed, plan: Plan) -> Schedule | None:
    """A feed that a plan was made from is taken as the plan holds it, so that it has the plan's figures."""
    today = todays_schedule(name, plan)

    def times(trips: Sequence[Trip | FeedTrip]) -> list[tuple]:
        own = (trip for trip in trips if share_of_week(trip.days))
        return sorted((trip.depart_min[0], trip.arrive_min[-1], trip.days) for trip in own)

    return today if today and times(today.trips) == times([one for one in feed.trips if one.runs]) else None


def _on(web: Web, plan: Plan, own: Schedule) -> Schedule:
    check_web(plan.problem.web)
    return replace(own, stops=reproject(own.stops, plan.problem.web.shapes.crs, web.shapes.crs))


def _plan_folder(source: Source) -> Path | None:
    path = split_source(source)[0].resolve()
    folder = path.parent if path.name in ("plan.json", "plan.gpkg") else path
    return folder if (folder / "plan.json").is_file() else None
