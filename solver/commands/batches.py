"""What the studies' commands share: how a result is shown."""

from __future__ import annotations

from typing import Any


def show_table(result: dict[str, Any]) -> str:
    """The path of a study's main table."""
    return result["tables"][0]["path"]
