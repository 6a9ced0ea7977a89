"""The inputs that several commands take."""

from __future__ import annotations

from dataclasses import dataclass

from ..i18n import phrase
from ..options import Option, Options, option

WEB = Option(
    "web",
    "file",
    phrase("Spider web"),
    phrase("A web.gpkg, or a folder with links.csv and optionally nodes.csv."),
    required=True,
)
DEMAND = Option(
    "demand",
    "file",
    phrase("Demand"),
    phrase("Trips a day between zones: a demand.csv, or an OD table by zone or small area."),
    required=True,
)
PLAN = Option("plan", "folder", phrase("Plan"), phrase("The folder of a plan."), required=True)
OUT_FOLDER = Option(
    "out", "folder", phrase("Output folder"), phrase("The folder that the results go to."), required=True
)


@dataclass(frozen=True)
class Columns(Options):
    """The columns of an OD table, where they cannot be told from its header."""

    origin: str | None = option(None, "field", phrase("Origin column"), phrase("Where the trips start."))
    destination: str | None = option(
        None, "field", phrase("Destination column"), phrase("Where the trips end.")
    )
    trips: str | None = option(None, "field", phrase("Trips column"), phrase("The number of trips a day."))
