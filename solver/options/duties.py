"""The options of every command that plans vehicles and drivers."""

from __future__ import annotations

from ..base.i18n import phrase
from .declare import Option

RULES = Option(
    "rules",
    "text",
    phrase("Rules for drivers"),
    phrase(
        "jp (Japan), gb (Great Britain, domestic), eu, or the path of a table of your own limits. Unset, "
        "they follow from the time zone."
    ),
)
DEPOT = Option(
    "depot",
    "text",
    phrase("Depot"),
    phrase(
        "The id or name of a stop in stops.txt, at which every duty begins and ends. Unset, runs from and "
        "to a depot are not counted."
    ),
)
