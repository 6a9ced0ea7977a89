"""A plan in; a PDF for the council, its editable layout and its tables out."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor
from ..options.declare import Command, Option, Source
from ..options.report import ReportOptions
from .inputs import PLAN, keeps_inputs

OUT = Option(
    "out",
    "file",
    phrase("Report"),
    phrase("The PDF to write. The tables go beside it, as an .xlsx of the same name."),
    required=True,
)


def pdf_path(out: Source) -> Path:
    """Any other ending could be that of the workbook, or of a file that is not a report."""
    if Path(out).suffix.lower() != ".pdf":
        raise InputError(
            tr("{option} must be a file name that ends in .pdf, not {value}.", option=OUT.title, value=out)
        )
    return Path(out).resolve()


@keeps_inputs()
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
