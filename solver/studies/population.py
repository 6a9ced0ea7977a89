"""A period's people, from a table such as a published projection, and demand scaled to them."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping
from dataclasses import replace

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..demand.keys import match_keys, unambiguous, zones_of_keys
from ..io.tables import Table, is_total, read_table
from ..options.studies import Period
from ..web.areas import Areas
from ..web.model import Settlements, Sites, Web
from ..web.people import with_people
from ..web.residents import read_residents
from .damage import zone_labels

_KEYS = (
    *("zone_id", "area_id", "KEY_CODE", "geo_code", "id", "code"),
    *("zone", "area", "コード", "name", "S_NAME"),
)
_PEOPLE = ("population", "JINKO", "pop", "人口")
_ROUNDS = 30


def with_population(web: Web, period: Period, monitor: Monitor) -> Web:
    """The web with the period's people. A zone or small area that the table leaves out keeps those it has."""
    if not period.population:
        if period.population_field:
            raise InputError(
                tr("{option} needs {other} as well.", option="population_field", other="population")
            )
        return web
    wanted = (period.population_field,) if period.population_field else (period.name, *_PEOPLE)
    table = read_table(period.population, (*_KEYS, *wanted), monitor)
    key = table.find(*_KEYS) or 0
    table = table.keep([bool(text) and not is_total(text) for text in table.texts(key)])
    keys, areas = table.texts(key), web.areas
    if web.residents is None:
        found = zones_of_keys(keys, web, table.name, monitor=monitor)
        if not found:
            raise InputError(
                tr(
                    "{table} names none of the web's zones or small areas. It has {keys}; the zones are "
                    "{zones}.",
                    table=table.name,
                    keys=listed(keys, 4),
                    zones=listed(web.zone_ids, 4),
                )
            )
        return replace(
            web, population=_by_zone(web, table.name, *_counts(table, key, wanted, found, monitor), monitor)
        )
    if (
        areas
        and table.find("lon", "longitude", "x", "経度", "wkt") is None
        and (found := _areas_of(keys, areas, table))
    ):
        residents = _rescaled(
            web.residents, areas, table.name, *_counts(table, key, wanted, found, monitor), monitor
        )
    else:
        field = period.population_field or (period.name if table.find(period.name) is not None else None)
        residents = _other_residents(web, period.population, field, monitor)
    return with_people(web, residents, web.places)


def _counts(
    table: Table, key: int, wanted: tuple[str, ...], found: Mapping[str, int], monitor: Monitor
) -> tuple[Ints, Floats]:
    """The place, by `found`, and the people of each row that has both."""
    people = table.counts(table.column(*wanted))
    keys, people = table.keep(~np.isnan(people)).texts(key), people[~np.isnan(people)]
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
    places = np.array([found.get(key, -1) for key in keys], int)
    return places[places >= 0], people[places >= 0]


def _by_zone(web: Web, table: str, zones: Ints, people: Floats, monitor: Monitor) -> Floats:
    given = np.bincount(zones, minlength=web.zone_count)
    _warn_of_missing(table, zone_labels(web, given == 0), monitor)
    members = [web.index[zone] for zone in web.members.values() if zone in web.index]
    areas = np.bincount(np.array(members, int), minlength=web.zone_count)
    if given.max() > 1 and (partial := zone_labels(web, (given > 0) & (given < areas))):
        monitor.warn(
            tr(
                "{table} lacks some small areas of these zones, which count as empty: {zones}.",
                table=table,
                zones=listed(partial),
            )
        )
    return np.where(given > 0, np.bincount(zones, people, web.zone_count), web.population)


def _areas_of(keys: list[str], areas: Settlements, table: Table) -> dict[str, int]:
    matches = match_keys(keys, areas.ids, dict(zip(areas.ids, areas.names)))
    return {key: areas.ids.index(one) for key, one in unambiguous(matches, table.name).items()}


def _rescaled(
    residents: Sites, areas: Settlements, table: str, given: Ints, people: Floats, monitor: Monitor
) -> Sites:
    """An area's people are shared as its residents are. If it had none, they live at one point in it."""
    count = len(areas.ids)
    area = shapely.STRtree(areas.shapes).query_nearest(residents.points, all_matches=False)[1]
    before, known = np.bincount(area, residents.weight, count), np.isin(np.arange(count), given)
    after = np.where(known, np.bincount(given, people, count), before)
    names = np.array([name or one for one, name in zip(areas.ids, areas.names)], object)
    _warn_of_missing(table, names[~known & (before > 0)].tolist(), monitor)
    new = (before == 0) & (after > 0)
    growth = np.divide(after, before, out=np.ones(count), where=before > 0)
    return Sites(
        np.concatenate((residents.points, shapely.point_on_surface(areas.shapes[new]))),
        np.concatenate((residents.weight * growth[area], after[new])),
        (*residents.names, *names[new]),
    )


def _other_residents(web: Web, source: str, field: str | None, monitor: Monitor) -> Sites:
    """A mesh or points, which take the place of the web's residents."""
    crs, town = web.shapes.crs, None
    if (areas := web.areas) and crs:
        unknown = np.full(len(areas.ids), np.nan)
        town = Areas(crs, areas.ids, areas.names, unknown, None, areas.shapes, shapely.centroid(areas.shapes))
    try:
        return read_residents(
            source, crs, town, field, None, monitor, gpd.GeoSeries(web.shapes.nodes, crs=crs)
        )
    except InputError as error:
        raise InputError(
            tr(
                "{reason} On a web of stops, the table is by mesh cell, by point, or by the small areas that "
                "the web was built with.",
                reason=error,
            )
        ) from error


def _warn_of_missing(table: str, places: list[str], monitor: Monitor) -> None:
    if places:
        monitor.warn(
            tr(
                "{table} has no figure for these zones, which keep their population: {zones}.",
                table=table,
                zones=listed(places),
            )
        )


def grown(trips: Floats, growth: Floats) -> Floats:
    """Furness's method: the trips that start or end in each zone grow by that zone's factor.

    Where the table's pattern cannot meet every factor, as when all trips go to one centre, the result is
    halfway between meeting those of the origins and those of the destinations.
    """
    leaving, arriving = growth * trips.sum(axis=1), growth * trips.sum(axis=0)
    by_origin = by_destination = trips
    for _ in range(_ROUNDS):
        by_origin = _fitted(_fitted(by_origin.T, arriving).T, leaving)
        by_destination = _fitted(_fitted(by_destination, leaving).T, arriving).T
    return (by_origin + by_destination) / 2


def _fitted(trips: Floats, row_totals: Floats) -> Floats:
    totals = trips.sum(axis=1)
    return trips * np.divide(row_totals, totals, out=np.zeros(len(totals)), where=totals > 0)[:, None]
