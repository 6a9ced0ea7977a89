"""The table beside a demand.csv that compares the model with the counts."""

from __future__ import annotations

from pathlib import Path

from ..demand.model import Fit, FitRow
from ..io.csv_file import write_csv
from ..io.layers import split_source
from ..io.tables import read_table
from ..options.declare import Source

_KINDS = ("route", "stop")


def fit_path(demand: Source) -> Path:
    path = split_source(demand)[0]
    return path.with_name(f"{path.stem}_fit.csv")


def write_fit(fit: Fit | None, path: Path) -> None:
    """A yearly total has nothing to compare. Its table is empty, and replaces that of earlier counts."""
    rows = (
        (kind, row.id, row.name, round(row.counted, 3), round(row.modelled, 3))
        for kind, own in zip(_KINDS, fit or ())
        for row in own
    )
    write_csv(path, ("kind", *FitRow._fields), rows)


def read_fit(path: Path) -> Fit | None:
    if not path.is_file() or not len((table := read_table(path, FitRow._fields)).rows):
        return None
    kinds, ids, names = (table.texts(table.column(name)) for name in ("kind", "id", "name"))
    counted, modelled = (table.numbers(table.column(name), 0).tolist() for name in ("counted", "modelled"))
    rows = list(map(FitRow, ids, names, counted, modelled))
    return Fit(*(tuple(row for kind, row in zip(kinds, rows) if kind == own) for own in _KINDS))
