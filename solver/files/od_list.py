"""The trips of an OD table that has a row for each pair, or for each pair and mode, or for each trip."""

from __future__ import annotations

import re

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..io.tables import Table, fold, is_total
from ..options.columns import Columns

TRIPS = (
    *("demand", "trips", "trip", "trips_per_day", "daily_trips", "flow", "flows", "count", "volume"),
    *("passengers", "riders", "persons", "value", "トリップ数", "トリップ", "需要", "需要量", "od量"),
    *("od交通量", "交通量", "人数", "利用者数", "乗客数", "移動量", "移動人数"),
)
ONE_EACH = "1"
"""As the trips column: each row is one trip."""

_NO_COUNT = re.compile(
    r"duration|time|minutes|seconds|^mins?$|dist|length|km$|miles|fare|cost|price|^age$|date|year|hour|share"
    r"|percent|^mode|purpose|(id|no|code)$|時間|時刻|距離|運賃|料金|年齢|日付|割合|率|手段|目的|番号|コード"
)
_OCCASION = re.compile(
    r"(survey)?(year|date)|scenario|day(type|ofweek)?|(調査)?(年度?|日)|年次|日付|年月日|曜日|平休.*"
)
_ALL_KINDS = re.compile(r"(all|total)\b.*|all_.*|全(手段|目的|年齢|職業|交通手段|時間帯?|機関)|終日")
_MOST_KINDS = 50


def pair_numbers(table: Table, ends: list[int]) -> Ints:
    """The same number, from 0, for the rows of each pair."""
    origins, destinations = table.cells[:, ends].T.astype(np.int64)
    return np.unique(origins * len(table.values) + destinations, return_inverse=True)[1]


def trips_column(table: Table, columns: Columns, ends: list[int], others: list[int]) -> int | None:
    """Which of the `others` holds the trips; None where each row is one trip."""
    if columns.trips:
        one_each = columns.trips == ONE_EACH and table.find(ONE_EACH) is None
        return None if one_each else table.column(columns.trips)
    names = {"table": table.name, "option": columns.title("trips")}
    known = {table.find(name) for name in TRIPS}
    named = [at for at in others if at in known and not _numbers_the_rows(table, at)]
    if len(named) == 1:
        return named[0]
    repeats = pair_numbers(table, ends).max() + 1 < len(table.rows)
    if repeats and not others:
        table.monitor.warn(tr("{table} has no column of trips, so each row counts as one trip.", **names))
        return None
    # Under an unknown heading, the only sign of a count is that the table gives it once for each pair.
    totals = [at for at in others if is_total(table.header[at])]
    found = totals or ([] if repeats else others)
    if named or len(found) != 1 or _NO_COUNT.search(fold(table.header[found[0]])) or found[0] in known:
        raise InputError(
            tr(
                "The trips of {table} cannot be told from its header: {header}. Name their column with "
                "{option}, or set that to 1 if each row is one trip.",
                header=listed(filter(None, table.header), 20),
                **names,
            )
        )
    table.monitor.warn(
        tr(
            "The column {column} of {table} is read as the trips. To use another, set {option}.",
            column=table.header[found[0]],
            **names,
        )
    )
    return found[0]


def counted_once(table: Table, ends: list[int], others: list[int], trips: Floats) -> Bools:
    """The rows to add up. Where the `others` split a pair, as by mode, its rows of totals are not."""
    if not others or (pair := pair_numbers(table, ends)).max() + 1 == len(pair):
        return np.ones(len(trips), bool)
    marks = {}
    for column in others:
        kinds = np.unique(table.cells[:, column])
        _check_one_occasion(table, column, pair)
        if 1 < len(kinds) <= _MOST_KINDS:
            words = table.words[kinds]
            totals = kinds[[is_total(word) or bool(_ALL_KINDS.fullmatch(word.lower())) for word in words]]
            totals = totals if len(totals) else _coded_totals(table.cells[:, column], kinds, pair, trips)
            if len(totals):
                marks[column] = np.isin(table.cells[:, column], totals)
    return _without_totals(table, marks, pair, trips) if marks else np.ones(len(trips), bool)


def _numbers_the_rows(table: Table, column: int) -> bool:
    """A survey's column `trip` counts its rows from 1."""
    return fold(table.header[column]) in ("trip", "トリップ") and table.texts(column) == [
        str(row + 1) for row in range(max(len(table.rows), 3))
    ]


def _check_one_occasion(table: Table, column: int, pair: Ints) -> None:
    cells = table.cells[:, column]
    if _OCCASION.fullmatch(fold(table.header[column])) and (cells != _of_pair(np.maximum, pair, cells)).any():
        raise InputError(
            tr(
                "{table} gives a pair for several values of {column}: {values}. Their sum is not one day's "
                "trips. Keep the rows of one, or their mean.",
                table=table.name,
                column=table.header[column],
                values=listed(table.words[np.unique(cells)]),
            )
        )


def _coded_totals(cells: Ints, kinds: Ints, pair: Ints, trips: Floats) -> Ints:
    """A code stands for the total if it has half of the trips of every pair, and several others the rest."""
    whole = np.bincount(pair, trips)
    if len(kinds) < 3 or np.count_nonzero(whole) < 3 or np.bincount(pair).max() < 3:
        return kinds[:0]
    halves = [np.allclose(2 * np.bincount(pair, trips * (cells == kind)), whole, rtol=0.02) for kind in kinds]
    return kinds[halves][:1]


def _without_totals(table: Table, marks: dict[int, Bools], pair: Ints, trips: Floats) -> Bools:
    """Each pair's most detailed rows, provided that they add up to what its totals say."""
    level = np.sum(list(marks.values()), axis=0)
    kept, top = level == _of_pair(np.minimum, pair, level), level == _of_pair(np.maximum, pair, level)
    if kept.all():
        return kept
    parts = np.bincount(pair, trips * kept)
    # A pair's totals stand side by side, as for morning and evening, or else the largest holds the others.
    largest = np.zeros(len(parts))
    np.maximum.at(largest, pair, trips * top)
    off = np.minimum(np.abs(parts - np.bincount(pair, trips * top)), np.abs(parts - largest))
    names = {
        "table": table.name,
        "columns": listed(table.header[column] for column in marks),
        "values": listed(
            {
                word: 0
                for at, marked in marks.items()
                for word in table.words[np.unique(table.cells[marked, at])]
            }
        ),
    }
    if off.sum() > 0.05 * parts.sum():
        raise InputError(
            tr(
                "{table} has rows of totals ({values} under {columns}) that are not the sum of the other "
                "rows. Keep either the totals or the rows to be added up.",
                **names,
            )
        )
    table.monitor.warn(
        tr("{table}: rows with {values} under {columns} sum up the others, and are left out.", **names)
    )
    return kept


def _of_pair(pick: np.ufunc, pair: Ints, values: Ints) -> Ints:
    """For each row, the least or the greatest value among the rows of its pair."""
    picked = np.zeros(pair.max() + 1, values.dtype)
    picked[pair] = values
    pick.at(picked, pair, values)
    return picked[pair]
