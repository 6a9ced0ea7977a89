"""The options of a report."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .compare import Yardsticks
from .declare import option


@dataclass(frozen=True)
class ReportOptions(Yardsticks):
    """What a report holds, and how it is made. The yardsticks apply to a plan that has a timetable."""

    report_title: str | None = option(
        None, "text", phrase("Title"), phrase('Unset, it is "Bus route plan".'), flag="--title"
    )
    language: str | None = option(
        None,
        "choice",
        phrase("Language"),
        phrase("The report's language. Unset, it is that of the messages."),
        choices={"en": phrase("English"), "ja": phrase("Japanese")},
    )
    paper: str = option(
        "A4",
        "choice",
        phrase("Paper"),
        phrase("The size of the pages."),
        choices={"A4": phrase("A4"), "A3": phrase("A3")},
    )
    credits: str | None = option(
        None,
        "text",
        phrase("Data credits"),
        phrase(
            "Printed under every map: where the zones, roads and demand come from, as their licences ask."
        ),
    )
    restructure: str | None = option(
        None,
        "folder",
        phrase("Folder of a restructuring"),
        phrase("The output of restructure, for a page of before and after for each period."),
    )
    sweep: str | None = option(
        None, "folder", phrase("Folder of a fleet sweep"), phrase("The output of sweep, for the fleet chart.")
    )
    stress: str | None = option(
        None, "folder", phrase("Folder of a stress test"), phrase("The output of stress, for the stress map.")
    )
    files: str | None = option(
        None,
        "folder",
        phrase("Folder for the layout"),
        phrase(
            "Where the editable layout and its layers go. Unset, it is beside the PDF, with its "
            "name and _files."
        ),
        advanced=True,
    )
    pdf: bool = option(
        True,
        "bool",
        phrase("Make the PDF"),
        phrase(
            "Without the PDF and its layout, only the tables and layers are written, which needs no QGIS."
        ),
        advanced=True,
    )
