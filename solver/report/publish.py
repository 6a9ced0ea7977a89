"""From a plan's folder to the files of its report, which replace earlier ones only once all are made."""

from __future__ import annotations

import glob
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from pathlib import Path
from typing import Any

from ..base.i18n import language, set_language, tr
from ..base.monitor import Monitor, stop_if_cancelled
from ..files.plan_file import read_plan
from ..files.styled import write_styled
from ..io.atomic import check_replaceable, check_writable, replacing, replacing_folder
from ..options.declare import Source
from ..options.report import ReportOptions
from ..scheduling.stored import with_stored_timetable
from .compose import compose
from .document import DOCUMENT_FILE, FORMAT, LAYERS_FILE, PROJECT_FILE, write_document
from .notes import sketch_notes
from .qgis_python import lay_out
from .revision.folder import is_revision, read_revision
from .revision.pages import compose_revision
from .revision.scenarios import with_scenarios
from .study_results import read_studies
from .wording import prose
from .workbook import write_workbook


def publish(source: Source, pdf: Path, options: ReportOptions, monitor: Monitor) -> dict[str, Any]:
    workbook, files = (
        pdf.with_suffix(".xlsx"),
        Path(options.files or pdf.with_name(f"{pdf.stem}_files")).resolve(),
    )
    earlier = (files / LAYERS_FILE, *pdf.parent.glob(f"{glob.escape(pdf.stem)}_files*/{LAYERS_FILE}"))
    check_replaceable(workbook, *([pdf] if options.pdf else []), witnesses=filter(Path.is_file, earlier))
    check_writable(files, (DOCUMENT_FILE, LAYERS_FILE, PROJECT_FILE, "chart_*.png"))
    monitor.progress(0, tr("Reading the plan"))
    if not is_revision(source):
        plan = read_plan(source)
        plan = with_stored_timetable(plan, source, monitor) if plan.problem.model.timetabled else plan
        studies = read_studies(options, plan, monitor)
    if not options.credits:
        monitor.info(
            tr("The maps name no source of data. Give one with {option}.", option=options.title("credits"))
        )
    pages = None
    with (
        replacing_folder(
            files, outdated=[PROJECT_FILE, *(chart.name for chart in files.glob("chart_*.png"))]
        ) as folder,
        ExitStack() as staged,
    ):
        monitor.progress(0.2, tr("Writing the tables and layers"))
        with _speaking(options.language or language()):
            if is_revision(source):
                plan = (account := read_revision(source)).plan
                document, layers, tables = compose_revision(account, options)
                document, tables = with_scenarios(document, tables, Path(source))
            else:
                document, layers, tables = compose(plan, studies, options, folder, monitor)
            estimated = any(one.estimated for one in document.sections)
            note = prose(*sketch_notes(plan), *[tr("Demand is estimated.")] * estimated).text
            write_workbook(staged.enter_context(replacing(workbook)), tables, note)
        write_document(document, folder)
        write_styled(folder / LAYERS_FILE, layers, {"format": FORMAT})
        stop_if_cancelled(monitor)
        if options.pdf:
            monitor.progress(0.4, tr("Laying out the pages"))
            pages = lay_out(folder, staged.enter_context(replacing(pdf)), monitor)
    monitor.progress(1)
    return {
        "pdf": str(pdf) if options.pdf else None,
        "project": str(files / PROJECT_FILE) if options.pdf else None,
        "workbook": str(workbook),
        "files": str(files),
        "pages": pages,
    }


@contextmanager
def _speaking(of_report: str) -> Iterator[None]:
    """The report's language need not be that of the messages."""
    of_messages = language()
    set_language(of_report)
    try:
        yield
    finally:
        set_language(of_messages)
