"""A table of counts as one row for each figure, without the totals that would count twice."""

from __future__ import annotations

import re
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..io.table_numbers import is_withheld
from ..io.tables import Table, fold, is_total, read_table
from ..options.declare import Source
from .counts_columns import (
    ALIGHTINGS,
    BOARDINGS,
    HEADINGS,
    NOT_BOARDINGS,
    ROLES,
    Layout,
    layout_of,
    plain,
    with_one_header,
)
from .counts_dates import weekdays_of
from .counts_names import Names

WHEN = ["year", "month", "date", "end", "top", "kind", "days"]
_SUM = re.compile(r"[小合総]?計|総数|(sub|grand)?totals?|all(days?)?|全[体便日線]|終日|年間|通年")
_DERIVED = re.compile(r"平均|前年|累計|再掲|^\(?うち|average|^(mean|all|total)\b")
_NOT_COUNTED = re.compile("運休|欠測|未調査|休|/")
_DITTO = ("〃", "同上", "々", '"')
_WEEK = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


@dataclass(frozen=True, eq=False)
class Figures:
    table: Table
    layout: Layout
    rows: pd.DataFrame
    """The `row` of the sheet, its `riders`, and its text, if any, for each role and for the `top`."""

    @cached_property
    def unit(self) -> str:
        """The words that may say what period a figure is for."""
        return plain(self.table.unit_text(min(self.layout.figures)))

    @cached_property
    def is_log(self) -> bool:
        """Whether it is laid out as LINKS Mobilys's, which has rows only where someone got on or off."""
        return bool({"count_geton", "stopid_geton"} & set(self.table.header))

    @cached_property
    def writes_zeros(self) -> bool:
        """Whether it has rows without riders, so that what has no row was not counted."""
        table = self.table
        off = [at for at, heading in enumerate(table.header) if ALIGHTINGS.search(plain(heading))]
        # A row that is there for those who got off says nothing of that.
        alighted = table.rows[np.isin(table.words, ["", "0"], invert=True)[table.cells[:, off]].any(axis=1)]
        return bool((self.rows["riders"][~self.rows["row"].isin(alighted)] == 0).any())

    def heading(self, role: str) -> str:
        return self.table.header[self.layout.roles.get(role, min(self.layout.figures))]

    def place(self, role: str, text: str) -> str:
        """How a message names the first row with this text."""
        row = self.rows["row"][self.rows[role] == text].iloc[0]
        return tr("{table}, row {row}", table=self.table.name, row=row)


def read_figures(source: Source, names: Names, monitor: Monitor) -> Figures:
    table = with_one_header(read_table(source, HEADINGS, monitor))
    if not len(table.rows):
        raise InputError(tr("{table} is empty.", table=table.name))
    flags = [at for at, heading in enumerate(table.header) if heading in _WEEK]
    is_ride = "ridership_start_date" in table.header
    if is_ride and len(flags) == len(_WEEK):
        table = _with_kinds(table, flags)
    layout = layout_of(table, names)
    monitor.info(
        tr(
            "{table}: the boardings are read from {columns}.",
            table=table.name,
            columns=listed((table.header[at] for at in layout.figures), 12),
        )
    )
    others = [at for at in range(len(table.header)) if at not in layout.figures]
    labels = pd.DataFrame({at: table.texts(at) for at in others}, dtype=object)
    if not is_ride:
        _fill_down(labels, layout)
    kept = _details(labels, layout, names, is_ride)
    rows = _melted(table.keep(kept), labels[kept], layout)
    blank = sorted({*table.rows[kept]} - {*rows["row"]})
    rows = rows[~_unnamed_totals(rows)]
    if blank and len(layout.figures) == 1 and "record_use" not in table.header:
        words = {"table": table.name, "rows": listed(blank)}
        monitor.warn(tr("{table}: these rows have no count, and are left out: {rows}.", **words))
    if totals := sorted({*table.rows} - {*rows["row"], *blank}):
        words = {"table": table.name, "rows": listed(totals)}
        monitor.info(
            tr("{table}: these rows are totals or are not boardings, and are left out: {rows}.", **words)
        )
    figures = Figures(table, layout, rows)
    for role in ("route", "stop", "trip"):
        if role in (*layout.roles, layout.across):
            check_filled(figures, role)
            break
    _check_repeats(figures, labels[kept].set_axis(table.rows[kept]), monitor)
    return figures


def check_filled(figures: Figures, role: str) -> None:
    if (figures.rows[role] == "").any():
        raise InputError(
            tr(
                "{place} has nothing under {column}. Fill it in.",
                place=figures.place(role, ""),
                column=figures.heading(role),
            )
        )


def _with_kinds(table: Table, flags: list[int]) -> Table:
    """GTFS-ride marks each day of the week in a column of its own."""
    marks = table.words[table.cells[:, flags]] == "1"
    kinds = [",".join(table.header[at] for at in np.compress(own, flags)) or "daily" for own in marks]
    cells = np.column_stack(
        (np.delete(table.cells, flags, axis=1), len(table.values) + np.arange(len(kinds)))
    )
    headings = np.append(np.delete(table.heading_cells, flags), len(table.values) + len(kinds))
    return replace(table, values=[*table.values, *kinds, "day_type"], cells=cells, heading_cells=headings)


def _fill_down(labels: pd.DataFrame, layout: Layout) -> None:
    """A merged cell, or a label that is written once, stands for the rows under it that say more."""
    for at in layout.roles.values():
        column = labels[at]
        finer = labels[[other for other in labels if at < other < max(layout.figures)]]
        says_more = (finer != "").any(axis=1)
        written_once = not ((column == column.shift()) & (column != "") & ~column.isin(_DITTO)).any()
        same = column.isin(_DITTO) | ((column == "") & says_more & written_once)
        labels[at] = column.to_numpy()[np.maximum.accumulate(np.where(same, 0, np.arange(len(column))))]


def _details(labels: pd.DataFrame, layout: Layout, names: Names, blank_is_all: bool) -> pd.Series:
    """The rows that are no totals, means or alightings. A route that has only its total keeps that."""
    kept, roles = pd.Series(True, labels.index), {at: role for role, at in layout.roles.items()}
    route = layout.roles.get("route")
    for at in sorted(labels, key=lambda at: at != route):
        texts = set(labels[at])
        if at in roles or at == 0:
            sums = {
                text
                for text in texts
                if (is_total(text) or _SUM.fullmatch(fold(text)) or _DERIVED.search(plain(text)))
                and not weekdays_of(text)
                and not (names.routes_named(text) or names.zones_named(text))
            }
        else:
            sums = {text for text in texts if _SUM.fullmatch(fold(text)) or re.match("再掲|うち", fold(text))}
        if blank_is_all and roles.get(at) in ("route", "stop", "trip", "service"):
            sums.add("")
        others = {text for text in texts if NOT_BOARDINGS.search(plain(text))}
        if (
            others
            and at not in roles
            and (on := {one for one in texts - others if BOARDINGS.search(plain(one))})
        ):
            sums = texts - on
        marked = labels[at].isin(sums)
        details = kept & ~marked
        if route is None or at == route:
            kept &= ~(marked & (details.any() or at == route))
        else:
            kept &= ~(marked & labels[route].isin({"", *labels[route][details]}))
        labels.loc[marked, at] = ""
    return kept


def _melted(table: Table, labels: pd.DataFrame, layout: Layout) -> pd.DataFrame:
    columns, cells = list(layout.figures), table.cells
    missing = np.array([is_withheld(one) or bool(_NOT_COUNTED.fullmatch(plain(one))) for one in table.words])
    values = [re.sub(r"(?<=\d) ?[人名]$", "", one) if isinstance(one, str) else one for one in table.values]
    cells = cells * ~missing[cells]
    numbers = replace(table, values=values, cells=cells)
    riders = numbers.counts(columns if columns[1:] else columns[0]).reshape(len(cells), len(columns))
    row, column = np.nonzero(cells[:, columns])
    rows = pd.DataFrame({"row": table.rows[row], "riders": riders[row, column]})
    for role in (*ROLES, "top"):
        rows[role] = labels[layout.roles[role]].to_numpy()[row] if role in layout.roles else ""
    if layout.across:
        rows[layout.across] = np.array(list(layout.figures.values()), object)[column]
    return rows


def _unnamed_totals(rows: pd.DataFrame) -> pd.Series:
    """Those with an empty label, and the sum of the rows that have one."""
    found = pd.Series(False, rows.index)
    for role, within in (("stop", ["route", *WHEN]), ("trip", ["route", *WHEN]), ("route", WHEN)):
        blank = rows[role] == ""
        if blank.any() and not blank.all():
            named = rows["riders"].where(~blank & ~found, 0)
            sums = named.groupby([rows[key] for key in within]).transform("sum")
            found |= blank & np.isclose(rows["riders"], sums)
    return found


def _check_repeats(figures: Figures, labels: pd.DataFrame, monitor: Monitor) -> None:
    """Rows for two years, or rows that were pasted twice, look alike. But a bus may pass a stop twice."""
    rows, table = figures.rows, figures.table
    counted = rows[rows["riders"] > 0]
    labels = labels.loc[counted["row"].unique()]
    again = labels.duplicated()
    if "stop" in figures.layout.roles and "stop_sequence" not in table.header:
        copies = counted.drop(columns="row").duplicated()
        again &= copies.sum() > 1 and copies.mean() >= 0.5
    if again.any():
        raise InputError(
            tr(
                "{table}: these rows repeat an earlier one: {rows}. Delete them, or add a column that tells "
                "them apart, such as the trip, the date or the year.",
                table=table.name,
                rows=listed(labels.index[again]),
            )
        )
    added = counted["row"][counted.duplicated([*ROLES, "top"])].unique()
    if len(added) and "stop_sequence" not in table.header and not figures.is_log:
        monitor.info(
            tr(
                "{table}: these rows are added to an earlier one of the same route or stop: {rows}.",
                table=table.name,
                rows=listed(added),
            )
        )
