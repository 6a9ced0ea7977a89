"""The options of counting candidates."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .declare import Options, option

ROUTE_SETTINGS = (
    "model",
    "centre",
    "interchanges",
    "min_km",
    "max_km",
    "max_min",
    "min_stops",
    "max_stops",
    "speed_kmh",
    "dwell_s",
    "starts",
    "ends",
    "forbidden",
    "seed",
    "time_limit_s",
    "memory_mb",
)
"""The settings that bear on the count. The others are accepted, so one set of flags serves all."""


@dataclass(frozen=True)
class Query(Options):
    """Which of the candidates to count, and how many of them to draw."""

    through: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Through zones"),
        phrase("Only routes that stop at all of these zone ids, comma-separated."),
    )
    avoid: tuple[str, ...] | None = option(
        None,
        "list",
        phrase("Avoiding zones"),
        phrase("Only routes that stop at none of these zone ids, comma-separated."),
    )
    through_links: tuple[tuple[str, str], ...] | None = option(
        None,
        "links",
        phrase("Through links"),
        phrase("Only routes that use all of these links: 03:07,07:12."),
    )
    avoid_links: tuple[tuple[str, str], ...] | None = option(
        None,
        "links",
        phrase("Avoiding links"),
        phrase("Only routes that use none of these links: 03:07,07:12."),
    )
    draw: int = option(
        0,
        "int",
        phrase("Routes to draw"),
        phrase("Draw this many different routes at random from those counted."),
        minimum=0,
        maximum=100_000,
    )
    instead_of: int | None = option(
        None,
        "int",
        phrase("Route to replace"),
        phrase(
            "The number of one of the plan's routes. The routes that are drawn are then the best in its "
            "place: five, unless you ask for another number."
        ),
        minimum=1,
    )
