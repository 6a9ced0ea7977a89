"""Find a layer's fields by name, and read their values."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

import numpy as np
import pandas as pd

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..options.declare import Source
from .table_numbers import is_withheld, read_numbers
from .tables import decimal_of, doubtful_mark
from .units import count_multiple


def id_text(value: object) -> str:
    """A value as text, without the `.0` that a whole number gains in a column with gaps.

    A list is joined with semicolons, as OpenStreetMap does.
    """
    if isinstance(value, (list, tuple, np.ndarray)):
        return ";".join(map(id_text, value))
    if pd.isna(value):
        return ""
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value).strip()


def id_order(zone_id: str) -> tuple[list[str | int], str]:
    """A sort key that puts 2 before 10."""
    parts = re.split(r"(\d+)", zone_id)
    return [int(part) if place % 2 else part for place, part in enumerate(parts)], zone_id


def plain(value: object) -> str:
    """A name or value without differences of case and width."""
    return unicodedata.normalize("NFKC", id_text(value)).strip().lower()


def field_names(frame: pd.DataFrame) -> list[str]:
    return [str(name) for name in frame.columns if name != "geometry"]


def find_field(frame: pd.DataFrame, given: str | None, known: Sequence[str], title: str) -> str | None:
    """The field that the user gave for the option `title`, or else the one with a well-known name.

    `known` holds patterns, the surest first. Different fields that match the same pattern are an error.
    """
    names = field_names(frame)
    if given is not None:
        return _given_field(names, given, title)
    for pattern in known:
        found = [name for name in names if re.fullmatch(pattern, plain(name))]
        found = [name for name in found if frame[name].notna().any()]
        if any(not frame[name].equals(frame[found[0]]) for name in found[1:]):
            raise ambiguous(found, title)
        if found:
            return found[0]
    return None


def field_counts(column: pd.Series, labels: Sequence[str], source: Source, monitor: Monitor) -> Floats:
    """A field of people or the like. `labels` name its features in messages. What is withheld counts as 0."""
    cells = [cell if isinstance(cell, float) and cell == cell else id_text(cell) for cell in column]
    withheld = np.array([cell == "" or is_withheld(cell) for cell in cells], bool)
    numbers, doubtful = read_numbers(
        [0 if gap else cell for cell, gap in zip(cells, withheld)], decimal_of(source)
    )
    for row in np.flatnonzero(doubtful | ~(numbers >= 0)).tolist():
        place = tr("{path}: {field} of {feature}", path=source, field=column.name, feature=labels[row])
        if not numbers[row] >= 0:
            raise InputError(
                tr(
                    "{place} is {value}, which is not a number of 0 or more. Correct it, or choose "
                    "another field.",
                    place=place,
                    value=id_text(cells[row]),
                )
            )
        # 1,234 people are a thousand in any country, but a forecast may well have 2.500.
        if "." in str(cells[row]):
            raise doubtful_mark(place, str(cells[row]))
    if withheld.any():
        monitor.warn(
            tr(
                "{field} is empty or withheld, and counts as 0, in: {areas}.",
                field=column.name,
                areas=listed(labels[row] for row in np.flatnonzero(withheld).tolist()),
            )
        )
    return numbers * count_multiple(str(column.name), source, monitor)


def ambiguous(names: Sequence[str], title: str) -> InputError:
    return InputError(
        tr("{option} could be any of {fields}. Choose one.", option=title, fields=listed(names))
    )


def _given_field(names: list[str], given: str, title: str) -> str:
    for name in sorted(names, key=lambda name: name != given):
        if plain(name) == plain(given):
            return name
    raise InputError(
        tr(
            "{option}: the layer has no field {field}. Its fields are: {fields}.",
            option=title,
            field=given,
            fields=listed(names, 40),
        )
    )
