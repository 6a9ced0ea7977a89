"""One or two services in; who gains, who loses and what it costs out."""

from __future__ import annotations

from operator import itemgetter
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor
from ..options.compare import CompareOptions
from ..options.declare import Command, Option, Source
from .inputs import OUT_FOLDER, keeps_inputs

BEFORE = Option(
    "before",
    "file",
    phrase("Service before"),
    phrase("A GTFS feed or a plan, usually today's. Given alone, it is described."),
    required=True,
)
AFTER = Option("after", "file", phrase("Service after"), phrase("A GTFS feed or a plan to compare it with."))
TOWN = Option(
    "web",
    "file",
    phrase("Residents and places"),
    phrase("A web or a plan that has them. Unset, they are those of the plan that is compared."),
)


@keeps_inputs()
def compare(
    before: Source,
    out: Source,
    after: Source | None = None,
    web: Source | None = None,
    *,
    options: CompareOptions | None = None,
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Compare two services as residents meet them, or describe one. Returns compare.json and `folder`."""
    from ..comparison.compare import compare_services
    from ..comparison.services import read_services
    from ..files.plan_file import is_plan, read_plan
    from ..files.web_file import read_web
    from ..io.atomic import check_writable
    from ..report.comparison_folder import COMPARISON_FILES, save_comparison
    from ..report.revision.folder import is_revision
    from ..scheduling.stored import read_timed_plan

    options = options or CompareOptions()
    if options.riders_after is not None and not after:
        names = {"option": options.title("riders_after"), "other": AFTER.title}
        raise InputError(tr("{option} needs {other} as well.", **names))
    check_writable(out, COMPARISON_FILES)
    monitor.progress(0, tr("Reading the services"))
    sources = [Path(one, "gtfs.zip") if is_revision(one) else one for one in (before, after) if one]
    plans = [read_timed_plan(source, monitor) if is_plan(source) else None for source in sources]
    last_plan = next(filter(None, reversed(plans)), None)
    towns_plan = (read_plan(web) if is_plan(web) else None) if web else last_plan
    if not (web or towns_plan):
        raise InputError(
            tr("A feed does not say where people live. Give a web or a plan as {option}.", option=TOWN.title)
        )
    town = towns_plan.problem.web if towns_plan else read_web(web or "", monitor)
    priced = last_plan or towns_plan
    terms = options.terms(priced.problem.settings if priced else None)
    services = read_services(sources, plans, town, options, terms, monitor)
    monitor.progress(0.5, tr("Following every journey"))
    comparison = compare_services(
        services, town, terms, towns_plan.problem.centre if towns_plan else None, monitor
    )
    return save_comparison(comparison, out, monitor)


COMMAND = Command(
    "compare",
    phrase("Compare two services, each a plan or a GTFS feed: who gains, who loses, and what it costs."),
    compare,
    (BEFORE, AFTER, TOWN, OUT_FOLDER),
    {"options": CompareOptions},
    itemgetter("folder"),
)
