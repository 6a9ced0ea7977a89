"""Read what a study names: the town as it is, and its web and demand in each period."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, Stage, stop_if_cancelled
from ..demand.gravity import gravity
from ..demand.model import Demand
from ..files.demand_file import read_demand
from ..files.problem_files import with_routes_read
from ..options.columns import Columns
from ..options.declare import group_from
from ..options.demand import Gravity
from ..options.settings import Settings
from ..options.studies import Period
from ..options.web import RoadOptions
from ..problem.problem import Problem
from ..web.model import Web
from ..web.relink import relink
from .damage import altered_links, without_links, zone_labels
from .periods import Town
from .population import grown, with_population
from .study_file import Study, Values, naming


def read_towns(study: Study, web: Web, monitor: Monitor) -> tuple[Problem, list[Town]]:
    """The study's own web and settings with the first period's demand, and each period's town.

    Everything is read before anything is planned, so that a wrong file in the last period costs no wait.
    """
    town, steps = study.town, len(study.periods)
    settings = with_routes_read(Settings(**study.settings), web, monitor)
    usual = (
        read_demand(town["demand"], web, group_from(Columns, town), monitor) if town.get("demand") else None
    )
    towns = []
    for number, period in enumerate(study.periods):
        stop_if_cancelled(monitor)
        stage = Stage(monitor, number / steps, (number + 1) / steps)
        stage.progress(0, tr("Reading period {name}", name=period.name))
        with naming(tr("Period {name}", name=period.name)):
            peopled = with_population(web, period, stage)
            if np.isnan(web.population).all():
                web = peopled  # The first population that is known is the one that the OD table stands for.
            demand = _demand(period, town, usual, web, peopled, stage)
            towns.append(
                Town(period, _damaged(period, peopled, group_from(RoadOptions, town), stage), demand)
            )
    return Problem(web, towns[0].demand, settings), towns


def _damaged(period: Period, web: Web, options: RoadOptions, monitor: Monitor) -> Web:
    changed = (
        relink(web, period.roads, period.closed, options, monitor) if period.roads or period.closed else web
    )
    if period.closed and not period.roads and not np.any(altered_links(web, changed)):
        monitor.warn(tr("The closures of period {name} change no link.", name=period.name))
    lost = []
    for first, second in period.closed_links or ():
        ends = web.zones_named((first, second), "closed_links")
        if max(web.link_between[ends], changed.link_between[ends]) < 0:
            raise InputError(
                tr(
                    "{where} names {first}:{second}, but the web has no link between those zones.",
                    where="closed_links",
                    first=first,
                    second=second,
                )
            )
        lost.append(changed.link_between[ends])
    return without_links(changed, lost) if lost else changed


def _demand(
    period: Period, town: Values, usual: Demand | None, web: Web, peopled: Web, monitor: Monitor
) -> Demand:
    """An estimate is made on the open web: a closure changes what people can do, not what they want."""
    if period.demand:
        demand = read_demand(period.demand, web, group_from(Columns, town), monitor)
    elif usual is None:
        demand = gravity(peopled, group_from(Gravity, town), monitor)
    else:
        demand = _projected(usual, web, peopled.population, monitor) if period.population else usual
    if period.demand_factor in (None, 1):
        return demand
    return replace(demand, trips=demand.trips * period.demand_factor, estimated=True)


def _projected(demand: Demand, web: Web, people: Floats, monitor: Monitor) -> Demand:
    known = web.population > 0
    if new := zone_labels(web, ~known & (people > 0)):
        monitor.warn(
            tr(
                "These zones had no population to scale from, so their trips stay as they are: {zones}.",
                zones=listed(new),
            )
        )
    growth = np.divide(people, web.population, out=np.ones(web.zone_count), where=known)
    return (
        demand
        if np.allclose(growth, 1)
        else replace(demand, trips=grown(demand.trips, growth), estimated=True)
    )
