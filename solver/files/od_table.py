"""Find the origins, destinations and trips of an OD table, be it a list of pairs or a matrix."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..demand.keys import readings
from ..io.table_numbers import read_number
from ..io.tables import Table, fold, is_total
from ..io.units import days_of
from ..options.columns import Columns
from ..web.model import Web
from .od_list import TRIPS, counted_once, trips_column

_ENDINGS = (
    "_ id code zone zone_id zone_code zone_no area area_id node no コード 番号 ゾーンコード ゾーン番号 "
    "ゾーンid ゾーン 小地域コード 小地域 地区 name zone_name 名 ゾーン名 地区名"
)


def _headings(whole: str, stems: str = "") -> tuple[str, ...]:
    """Each stem with each ending, then whole headings. Ids come before names, which may repeat."""
    made = [f"{stem}_{ending}".strip("_") for ending in _ENDINGS.split() for stem in stems.split()]
    return (*made, *whole.split())


ORIGINS = _headings(
    "geo_code1 zone_o home start source",
    "from origin orig o 発 出発 出発地 発地 起点 乗車 乗車地 常住地 居住地",
)
DESTINATIONS = _headings(
    "geo_code2 zone_d work end target",
    "to destination dest d 着 到着 到着地 着地 目的地 終点 降車 降車地 従業地 通学地",
)
HEADINGS = ORIGINS + DESTINATIONS + TRIPS


@dataclass(frozen=True, eq=False)
class Pairs:
    """One entry for each pair that a table gives. Origins and destinations are indices into `keys`."""

    keys: Sequence[str]
    origins: Ints
    destinations: Ints
    trips: Floats
    are_trips: bool = False
    """Whether each entry is one trip, so that pairs are bound to repeat."""


def pairs_of(table: Table, web: Web, columns: Columns) -> Pairs:
    """The table's pairs, without its totals and notes."""
    places = _places(table.header, web)
    origin = _end_column(table, columns.origin, ORIGINS, places)
    destination = _end_column(table, columns.destination, DESTINATIONS, places)
    if origin is not None and origin == destination:
        raise InputError(
            tr("The origin and the destination are the same column of {table}.", table=table.name)
        )
    if origin is not None and destination is not None:
        return _from_list(table, web, [origin, destination], columns)
    _check_labelled(table, web, places)
    if len(places) == 3 and places[:2].all() and not (columns.origin or columns.destination):
        return _from_list(_headless(table), web, [0, 1], Columns())
    if places[1:].sum() >= 2 and not places[0]:
        return _from_matrix(table, web, places, origin, destination)
    raise InputError(
        tr(
            "The origins and destinations of {table} cannot be told from its header: {header}. Name them "
            "with {origin} and {destination}. The header of a matrix must hold the web's ids, such as {ids}.",
            table=table.name,
            header=listed(filter(None, table.header), 12),
            origin=columns.title("origin"),
            destination=columns.title("destination"),
            ids=listed(web.zone_ids[:3]),
        )
    )


def _end_column(table: Table, chosen: str | None, headings: Sequence[str], places: Bools) -> int | None:
    if chosen:
        return table.column(chosen)
    found = table.find(*headings)
    # In a matrix of the zones A to Z, the columns O and D are zones like the others.
    return None if found is not None and places[found] and places.sum() > 2 else found


def _places(labels: Sequence[str], web: Web) -> Bools:
    """Which labels name a zone or a small area."""
    as_zones, as_areas = readings(labels, web)
    return np.array([label in as_zones or label in as_areas for label in labels], bool)


def _check_labelled(table: Table, web: Web, places: Bools) -> None:
    """Where zones are numbered, a bare matrix's first row and column of trips could pass for its labels."""
    width, side = len(places), _places(table.texts(0), web)
    is_whole = width in (web.zone_count, len(web.members))
    all_numbers = not any(np.isnan(read_number(heading, "point")) for heading in table.header)
    has_labels = side.mean() > 0.5 and len({*table.header[1:]}) == width - 1 == len({*table.texts(0)})
    is_list = width == 3 and places[:2].all() and side.all() and _places(table.texts(1), web).all()
    bare = len(table.rows) + 1 == width and all_numbers and not is_list and (is_whole or not has_labels)
    if bare or (len(table.rows) == width == len({*table.header}) and places.all() and is_whole):
        raise InputError(
            tr(
                "{table} looks like a matrix without labels, and the order of its zones is not known. Put "
                "the zone ids along its top and down its side, with the corner empty. If it is a list, "
                "give it the header from,to,demand.",
                table=table.name,
            )
        )


def _headless(table: Table) -> Table:
    table.monitor.warn(
        tr("{table} has no header. Its columns are read as origin, destination and trips.", table=table.name)
    )
    return replace(
        table,
        values=[*table.values, "from", "to", "demand"],
        heading_cells=len(table.values) + np.arange(3),
        cells=np.vstack([table.heading_cells, table.cells]),
        rows=np.append(table.header_row, table.rows),
    )


def _from_list(table: Table, web: Web, ends: list[int], columns: Columns) -> Pairs:
    labels = {fold(name) for name in (*ORIGINS, *DESTINATIONS, "fid", "id", "no", "")}
    others = [at for at, heading in enumerate(table.header) if at not in ends and fold(heading) not in labels]
    column = trips_column(table, columns, ends, others)
    table = _without_totals(table, web, ends, [] if column is None else [column])
    trips = np.ones(len(table.rows)) if column is None else _daily_trips(table, column)
    if column is not None and (empty := table.rows[table.cells[:, column] == 0].tolist()):
        table.monitor.warn(
            tr(
                "Rows of {table} with no number count as 0 trips: {rows}.",
                table=table.name,
                rows=listed(empty),
            )
        )
    kept = counted_once(table, ends, [at for at in others if at != column], trips)
    origins, destinations = table.cells[:, ends][kept].T
    return replace(_pairs(table, origins, destinations, trips[kept]), are_trips=column is None)


def _daily_trips(table: Table, column: int | list[int]) -> Floats:
    names = {"table": table.name, "heading": table.unit_text(column)}
    days = days_of(names["heading"])
    if days < 1:
        raise InputError(tr('{table} says "{heading}", but trips a day are needed. Convert them.', **names))
    if days > 1:
        table.monitor.warn(
            tr('{table} says "{heading}", so the trips are divided by {days:.3g} days.', days=days, **names)
        )
    return table.counts(column, blank=0.0) / days


def _from_matrix(table: Table, web: Web, places: Bools, origin: int | None, destination: int | None) -> Pairs:
    """Rows are origins, unless the heading over their labels says that they are destinations."""
    first = int(np.argmax(places))
    # Left of the first known zone there may be ids, names, a row number, and zones that the web lacks.
    label = max(range(first), key=lambda column: _label_score(table, column, web))
    sides = {fold(key) for key in table.texts(label)}
    amounts = [
        column
        for column, heading in enumerate(table.header)
        if places[column]
        or (
            heading
            and column > label
            and (column > first or fold(heading) in sides)
            and not is_total(heading)
        )
    ]
    if "" in table.header[amounts[0] : amounts[-1]]:
        raise InputError(tr("A column of the matrix {table} has no heading. Fill it in.", table=table.name))
    table = _without_totals(table, web, [label], amounts)
    trips = _daily_trips(table, amounts)
    down, across = np.meshgrid(table.cells[:, label], table.heading_cells[amounts], indexing="ij")
    if label == destination and origin is None:
        table.monitor.warn(tr("{table} is read as a matrix from columns to rows.", table=table.name))
        down, across = across, down
    else:
        table.monitor.info(tr("{table} is read as a matrix from rows to columns.", table=table.name))
    return _pairs(table, down.ravel(), across.ravel(), trips.ravel())


def _label_score(table: Table, column: int, web: Web) -> tuple[int, int]:
    """A matrix's labels are spelled as in its header, or at least name places."""
    labels = list(set(table.texts(column)) - {""})
    return len(set(labels) & set(table.header)), int(_places(labels, web).sum())


def _without_totals(table: Table, web: Web, labels: list[int], amounts: list[int]) -> Table:
    """Leave out rows that sum up others, and notes. Any other row must have its labels."""
    codes = np.unique(table.cells[:, labels])
    place, total = np.zeros((2, len(table.values)), bool)
    place[codes] = _places(table.words[codes], web)
    total[codes] = [is_total(word) for word in table.words[codes]]
    cells = table.cells[:, labels]
    nameless = ~cells.any(axis=1)
    numberless = ~table.cells[:, amounts].any(axis=1)
    alone = np.count_nonzero(table.cells, axis=1) == 1
    left_out = (total & ~place)[cells].any(axis=1) | ((numberless | alone) & ~place[cells].any(axis=1))
    for row in np.flatnonzero(nameless & ~left_out):
        left_out[row] = row == len(cells) - 1 or any(map(is_total, table.words[table.cells[row]]))
    if left_out.any():
        table.monitor.info(
            tr(
                "Rows of {table} that hold totals or notes are left out: {rows}.",
                table=table.name,
                rows=listed(table.rows[left_out]),
            )
        )
    if (lacking := ~cells.all(axis=1) & ~left_out).any():
        raise InputError(
            tr(
                "{place}: the origin or the destination is empty. Fill it in, or delete the row.",
                place=table.place(int(np.argmax(lacking))),
            )
        )
    return table.keep(~left_out)


def _pairs(table: Table, origins: Ints, destinations: Ints, trips: Floats) -> Pairs:
    used = np.zeros(len(table.values), bool)
    used[origins] = used[destinations] = True
    index = np.cumsum(used) - 1
    return Pairs(table.words[used].tolist(), index[origins], index[destinations], trips)
