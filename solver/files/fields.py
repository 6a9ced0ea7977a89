"""Find a layer's fields by name, and read their values."""

from __future__ import annotations

import re

import pandas as pd


def id_text(value: object) -> str:
    """A value as text, without the `.0` that a whole number gains in a column with gaps."""
    if pd.isna(value):
        return ""
    return str(int(value)) if isinstance(value, float) and value.is_integer() else str(value).strip()


def id_order(zone_id: str) -> tuple[list[str | int], str]:
    """A sort key that puts 2 before 10."""
    parts = re.split(r"(\d+)", zone_id)
    return [int(part) if place % 2 else part for place, part in enumerate(parts)], zone_id
