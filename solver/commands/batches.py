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

EFFORT = Option(
    "effort",
    "choice",
    phrase("Effort of each search"),
    phrase(
        "A brisk search does a fixed amount of work, about a second for 25 zones, and so gives the same "
        "plan on any computer. A thorough one goes on towards a proof until the time limit."
    ),
    default="thorough",
    choices={"brisk": phrase("Brisk"), "thorough": phrase("Thorough")},
)


def show_table(result: dict[str, Any]) -> str:
    """The path of a study's main table."""
    return result["tables"][0]["path"]
