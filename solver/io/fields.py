"""Find a layer's fields by name, and read their values."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Sequence

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import listed, tr


def id_text(value: object) -> str:
    """A value as text, without the `.0` that a whole number gains in a column with gaps."""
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
