"""A plan in; a PDF for the council, its editable layout and its tables out."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..i18n import phrase, tr
from ..monitor import SILENT, Monitor
from ..options import Command, Option, Options, Source, option
from .inputs import PLAN

OUT = Option(
    "out",
    "file",
    phrase("Report"),
    phrase("The PDF to write. The tables go beside it, as an .xlsx of the same name."),
    required=True,
)


@dataclass(frozen=True)
class ReportOptions(Options):
    """What a report holds, and how it is made."""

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


def pdf_path(out: Source) -> Path:
    """Any other ending could be that of the workbook, or of a file that is not a report."""
    if Path(out).suffix.lower() != ".pdf":
        raise InputError(
            tr("{option} must be a file name that ends in .pdf, not {value}.", option=OUT.title, value=out)
        )
    return Path(out).resolve()


def make_report(
    plan: Source, out: Source, *, options: ReportOptions | None = None, monitor: Monitor = SILENT
) -> dict[str, Any]:
    """Write a plan's report. Returns the paths `pdf`, `workbook`, `project` and `files`, and `pages`."""
    from ..report.publish import publish

    return publish(plan, pdf_path(out), options or ReportOptions(), monitor)


def show_paths(result: dict[str, Any]) -> str:
    return "\n".join(result[key] for key in ("pdf", "workbook", "project") if result[key])


COMMAND = Command(
    "report",
    phrase("Write a plan's report as a PDF, with its tables as a workbook. The PDF needs QGIS."),
    make_report,
    (PLAN, OUT),
    {"options": ReportOptions},
    show_paths,
)
