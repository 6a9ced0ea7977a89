"""The inputs that several commands take."""

from __future__ import annotations

from ..base.i18n import phrase
from ..options.declare import Option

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
