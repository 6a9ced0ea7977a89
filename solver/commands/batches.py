"""What the studies' commands share: where a batch runs, and how its result is shown."""

from __future__ import annotations

from typing import Any

from ..i18n import phrase
from ..options import Option

SCHEDULER = Option(
    "scheduler",
    "text",
    phrase("Dask scheduler"),
    phrase(
        "The address of a Dask cluster's scheduler, such as tcp://HOST:8786. Unset, this computer's cores "
        "are used."
    ),
    advanced=True,
)


def show_table(result: dict[str, Any]) -> str:
    """The path of a study's main table."""
    return result["tables"][0]["path"]
