"""Read what a study names: the town as it is, and its web and demand in each period."""

from __future__ import annotations

from collections import Counter
from dataclasses import replace

import numpy as np

from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor, Stage, stop_if_cancelled
from ..demand.gravity import gravity
from ..demand.keys import zones_of_keys
from ..demand.model import Demand
from ..files.demand_file import read_demand
from ..files.problem_files import with_routes_read
from ..files.web_file import read_web
from ..io.tables import Table, is_total, read_table
from ..options.columns import Columns
from ..options.declare import group_from
from ..options.demand import Gravity
from ..options.settings import Settings
from ..options.studies import Period
from ..options.web import RoadOptions, ZoneOptions
from ..problem.problem import Problem
from ..web.build import web_from_layers
from ..web.model import Web
from ..web.relink import relink
from .damage import zone_labels
from .losses import altered_links, without_links
from .periods import Town
from .projection import grown
from .study_file import Study, Values, naming

_KEYS = (
    "zone_id",
    "area_id",
    "KEY_CODE",
    "geo_code",
    "id",
    "code",
    "zone",
    "area",
    "コード",
    "name",
    "S_NAME",
)
_PEOPLE = ("population", "JINKO", "pop", "人口")


def read_towns(study: Study, monitor: Monitor) -> tuple[Problem, list[Town]]:
    """The study's own web and settings with the first period's demand, and each period's town.

    Everything is read before anything is planned, so that a wrong file in the last period costs no wait.
    """
    town, steps = study.town, len(study.periods) + 1
    web = _web(town, Stage(monitor, 0, 1 / steps))
    settings = with_routes_read(Settings(**study.settings), web, monitor)
    usual = (
        read_demand(town["demand"], web, group_from(Columns, town), monitor) if town.get("demand") else None
    )
    towns = []
    for number, period in enumerate(study.periods, 1):
        stop_if_cancelled(monitor)
        stage = Stage(monitor, number / steps, (number + 1) / steps)
        stage.progress(0, tr("Reading period {name}", name=period.name))
        with naming(tr("Period {name}", name=period.name)):
            peopled = replace(web, population=_population(period, web, stage))
            if np.isnan(web.population).all():
                web = peopled  # The first population that is known is the one that the OD table stands for.
            demand = _demand(period, town, usual, web, peopled, stage)
            towns.append(
                Town(period, _damaged(period, peopled, group_from(RoadOptions, town), stage), demand)
            )
    return Problem(web, towns[0].demand, settings), towns


def _web(town: Values, monitor: Monitor) -> Web:
    if town.get("web"):
        return read_web(town["web"], monitor)
    options = group_from(ZoneOptions, town), group_from(RoadOptions, town)
    return web_from_layers(town["zones"], town.get("roads"), town.get("centroids"), None, *options, monitor)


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
    return Demand(demand.trips * period.demand_factor, estimated=True)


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
    return demand if np.allclose(growth, 1) else Demand(grown(demand.trips, growth), estimated=True)


def _population(period: Period, web: Web, monitor: Monitor) -> Floats:
    """Each zone's people in the period. A zone that the table leaves out keeps those it has."""
    if not period.population:
        if period.population_field:
            raise InputError(
                tr("{option} needs {other} as well.", option="population_field", other="population")
            )
        return web.population
    wanted = (period.population_field,) if period.population_field else (period.name, *_PEOPLE)
    table = read_table(period.population, (*_KEYS, *wanted), monitor)
    key = table.find(*_KEYS) or 0
    table = table.keep([bool(text) and not is_total(text) for text in table.texts(key)])
    people = table.counts(table.column(*wanted))
    table, people = table.keep(~np.isnan(people)), people[~np.isnan(people)]
    zones = _zones(table, table.texts(key), web, monitor)
    given = np.bincount(zones[zones >= 0], minlength=web.zone_count)
    if missing := zone_labels(web, given == 0):
        monitor.warn(
            tr(
                "{table} has no figure for these zones, which keep their population: {zones}.",
                table=table.name,
                zones=listed(missing),
            )
        )
    areas = np.bincount(
        [web.index[zone] for zone in web.members.values() if zone in web.index], minlength=web.zone_count
    )
    if given.max() > 1 and (partial := zone_labels(web, (given > 0) & (given < areas))):
        monitor.warn(
            tr(
                "{table} lacks some small areas of these zones, which count as empty: {zones}.",
                table=table.name,
                zones=listed(partial),
            )
        )
    return np.where(
        given > 0, np.bincount(zones[zones >= 0], people[zones >= 0], web.zone_count), web.population
    )


def _zones(table: Table, keys: list[str], web: Web, monitor: Monitor) -> Ints:
    """The zone of each row; -1 for a place outside the town."""
    found = zones_of_keys(keys, web, table.name, monitor=monitor)
    if not found:
        raise InputError(
            tr(
                "{table} names none of the web's zones or small areas. It has {keys}; the zones are {zones}.",
                table=table.name,
                keys=listed(keys, 4),
                zones=listed(web.zone_ids, 4),
            )
        )
    if twice := [key for key, count in Counter(keys).items() if count > 1 and key in found]:
        raise InputError(
            tr(
                "{table} has more than one row for {keys}. Keep one row for each place.",
                table=table.name,
                keys=listed(twice),
            )
        )
    if unknown := [key for key in keys if key not in found]:
        monitor.warn(
            tr(
                "{table} has places that are not in the web, which are left out: {keys}.",
                table=table.name,
                keys=listed(unknown),
            )
        )
    return np.array([found.get(key, -1) for key in keys])
