"""Read an OD table as demand between a web's zones, and write demand.csv."""

from __future__ import annotations

import re
from pathlib import Path

import numpy as np

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..demand.keys import zones_of_keys
from ..demand.model import Demand
from ..demand.tally import Tally, figure, sum_to_zones
from ..io import table_sources
from ..io.csv_file import write_csv
from ..io.tables import Table, read_table
from ..options.columns import Columns
from ..options.declare import Source
from ..web.model import Web
from .fit_file import fit_path, read_fit, write_fit
from .od_table import HEADINGS, Pairs, pairs_of

_SOURCE, _CORNER = "source", "from ({})"
_MARKS = {
    (True, False): "estimated",
    (False, True): "matched to counts",
    (True, True): "estimated and matched to counts",
}
"""By whether the demand is estimated, and whether it is counted."""
_STALE = "scaled to counts"
"""The mark of a demand that was scaled by the score without a clock, which gives far more riders."""
_ROUNDED_ID = re.compile(r"\d[.,]\d+E\+\d+", re.IGNORECASE)


def read_demand(source: Source, web: Web, columns: Columns = Columns(), monitor: Monitor = SILENT) -> Demand:
    """Sum a table, keyed by zone or by small area, to the web's zones, and say where its trips went."""
    return read_tallied(source, web, columns, monitor)[0]


def read_tallied(source: Source, web: Web, columns: Columns, monitor: Monitor) -> tuple[Demand, Tally]:
    """`read_demand`, with its account of the trips as figures."""
    named = filter(None, (columns.origin, columns.destination, columns.trips))
    table = read_table(source, (*HEADINGS, *named), monitor, columns)
    if not len(table.rows):
        raise InputError(tr("{table} has a header but no rows.", table=table.name))
    pairs = pairs_of(table, web, columns)
    found = zones_of_keys(pairs.keys, web, table.name, columns, monitor)
    unknown = [key for key in pairs.keys if key not in found]
    zones = np.array([found.get(key, -1) for key in pairs.keys], np.intp)
    trips, tally = sum_to_zones(zones[pairs.origins], zones[pairs.destinations], pairs.trips, web.zone_count)
    _check(table.name, unknown, tally, web)
    _report(table.name, pairs, tally, unknown, monitor)
    estimated, counted = _marks(table, monitor)
    return Demand(trips, estimated, counted, read_fit(fit_path(source)) if counted else None), tally


def write_demand(demand: Demand, web: Web, path: Path) -> None:
    """Write the pairs that have trips, with every digit, and any fit beside them. `path` is staged."""
    if demand.counted:
        write_fit(demand.fit, fit_path(path))
    mark = [text for flags, text in _MARKS.items() if flags == (demand.estimated, demand.counted)]
    if np.count_nonzero(demand.trips) > table_sources.MAX_ROWS:
        _write_matrix(demand, web, path, mark)
        return
    rows = (
        (origin, destination, repr(trips).removesuffix(".0"), *mark)
        for origin, row in zip(web.zone_ids, demand.trips.astype(float))
        for destination, trips in zip(web.zone_ids, row.tolist())
        if trips
    )
    write_csv(path, ("from", "to", "demand", _SOURCE)[: 3 + len(mark)], rows)


def _write_matrix(demand: Demand, web: Web, path: Path, mark: list[str]) -> None:
    """For more pairs than a table may have rows. Four digits of an estimate keep the file readable too."""
    digits = 4 if demand.estimated else 17
    rows = (
        (origin, *(f"{trips:.{digits}g}" for trips in row.tolist()))
        for origin, row in zip(web.zone_ids, demand.trips)
    )
    write_csv(path, (_CORNER.format(mark[0]) if mark else "from", *web.zone_ids), rows)


def _marks(table: Table, monitor: Monitor) -> tuple[bool, bool]:
    column, corner = table.find(_SOURCE), re.fullmatch(r"from \((.+)\)", table.header[0])
    texts = set(corner.groups() if corner else () if column is None else map(str.lower, table.texts(column)))
    if stale := [text for text in texts if text.endswith(_STALE)]:
        monitor.warn(
            tr(
                "{table} was scaled by an earlier release, and no longer gives the counted riders. Make the "
                "demand again with the counts.",
                table=table.name,
            )
        )
        return any(text.startswith("estimated") for text in stale), False
    found = [flags for flags, text in _MARKS.items() if text in texts]
    return any(estimated for estimated, _ in found), any(counted for _, counted in found)


def _check(name: str, unknown: list[str], tally: Tally, web: Web) -> None:
    if rounded := [key for key in unknown if _ROUNDED_ID.fullmatch(key)]:
        raise InputError(
            tr(
                "{table} has ids that a spreadsheet has rounded, such as {key}. Format the id columns as "
                "text or as whole numbers, and save it again from the original.",
                table=name,
                key=rounded[0],
            )
        )
    if unknown and not tally.matched:
        raise InputError(
            tr(
                "No trips of {table} could be matched: it has the ids {unknown}, and the web has {known}. "
                "Check the table's columns, and the id field that the web was built with.",
                table=name,
                unknown=listed(unknown, 4),
                known=listed(web.members or web.zone_ids, 4),
            )
        )
    if not tally.matched:
        raise InputError(tr("{table} has no trips between two different zones of the web.", table=name))


def _report(name: str, pairs: Pairs, tally: Tally, unknown: list[str], monitor: Monitor) -> None:
    monitor.info(
        tr(
            "{table}: {matched} trips were matched, {inside} fell inside one zone and {unknown} named an "
            "unknown zone.",
            table=name,
            matched=figure(tally.matched),
            inside=figure(tally.inside),
            unknown=figure(tally.unknown),
        )
    )
    if tally.unknown:
        monitor.warn(
            tr(
                "{trips} trips ({share:.1%}) are left out, because the web has no zone or small area {keys}.",
                trips=figure(tally.unknown),
                share=tally.unknown / pairs.trips.sum(),
                keys=listed(unknown),
            )
        )
    if pairs.are_trips:
        return
    ordered = np.sort(pairs.origins * len(pairs.keys) + pairs.destinations)
    if len(repeated := np.unique(ordered[1:][ordered[1:] == ordered[:-1]])):
        origin, destination = divmod(int(repeated[0]), len(pairs.keys))
        monitor.warn(
            tr(
                "Pairs that {table} gives more than once are added up: {count} in all, such as {origin} to "
                "{destination}.",
                table=name,
                count=len(repeated),
                origin=pairs.keys[origin],
                destination=pairs.keys[destination],
            )
        )
