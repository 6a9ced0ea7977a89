"""The folder of a revision. It carries all that it was made from, so that its report can be made later."""

from __future__ import annotations

import json
from dataclasses import replace
from pathlib import Path
from typing import Any

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.monitor import Monitor
from ...comparison.compare import travel_of
from ...files.plan_layers import plan_layers
from ...files.styled import write_styled
from ...files.web_file import read_web, write_web
from ...io.atomic import reading_folder, replacing_folder
from ...journeys.outings import Outing
from ...operation.duties import Shift
from ...operation.rules import DrivingRules
from ...options.clock import read_day
from ...options.compare import CompareOptions
from ...options.declare import Source
from ...revise.brief import Brief
from ...revise.changes_file import items_of, row_of, rows_of, write_changes
from ...revise.clashes import clashes_of
from ...revise.edits import applied
from ...revise.revision import Revision, Step, edits_in, operation_of
from ...revise.search import STEPS
from ...revise.today import Today
from ...scheduling.appointments import answers, missed_appointments
from ...timetable.gtfs.reading import read_timetable
from ...timetable.gtfs.writing import feed_of
from ...timetable.wording import day_text
from ..comparison_folder import COMPARISON_FILES, write_comparison
from ..sheets.pages import agencies_of, write_page
from ..sheets.writing import DUTY_FILES, duty_sentences, write_duty_files, write_timetable_pages
from ..workbook import write_workbook
from .account import Account
from .sentences import gains_text, item_text, losses_text
from .tables import revision_sheets, summary_tables, trips_table

FORMAT, REVISION_FILE = 1, "revision.json"
REVISION_FILES = (
    *("gtfs.zip", "changes.csv", REVISION_FILE, "revision.xlsx", "revision.gpkg", "notice.html"),
    *("timetable.html", "stops.html", "inputs/today.zip", "inputs/web.gpkg", *COMPARISON_FILES, *DUTY_FILES),
    *(f"choices/changes_{step}.csv" for step in STEPS),
)
_FILES_GIVEN = ("outings", "others", "rules")
_NOTICE_ROWS, _ROOMY_ROWS = 44, 18


def save_revision(account: Account, brief: Brief, out: Path, monitor: Monitor) -> dict[str, Any]:
    """Returns the figures, the sentences and the warnings."""
    revision, today = account.revision, account.revision.today
    with replacing_folder(out, outdated=REVISION_FILES) as stage:
        compared = _write_revision(account, stage)
    monitor.progress(1)
    items = [item_text(today, item) for item in account.items]
    sentences = [*losses_text(account), *gains_text(account)]
    wishes = [
        one
        for one in brief.appointments
        if not any(answer.met for answer in answers(today.area, revision.timetable, one))
        and (not one.train or any(answer.met for answer in answers(today.area, today.timetable, one)))
    ]
    warnings = [
        *(text for text, _ in clashes_of(today, revision.operation, brief.options)),
        *duty_sentences(revision.operation, "")[1],
        *missed_appointments(today.area, revision.timetable, wishes),
    ]
    for sentence in (*sentences, *(f"{number}. {text}" for number, text in enumerate(items, 1))):
        monitor.info(sentence)
    for warning in warnings:
        monitor.warn(warning)
    return {
        "folder": str(out.resolve()),
        "changed_trips": len(revision.edits),
        "gain": account.gain,
        **{key: compared[key] for key in ("worse_off", "cut_off", "better_off")},
        "hours": revision.operation.a_day.hours,
        "vehicles": revision.operation.vehicles,
        "drivers": revision.operation.drivers,
        "choices": [choice._asdict() for choice in account.choices],
        "items": items,
        "tables": [table.as_text() for table in summary_tables(account, 3)],
        "sentences": sentences,
        "warnings": warnings,
    }


def _write_revision(account: Account, folder: Path) -> dict[str, Any]:
    """Fill a stage that `atomic` gave. Returns compare.json's content."""
    revision, today, timetable = account.revision, account.revision.today, account.revision.timetable
    feed = feed_of(timetable)
    feed.write(folder / "gtfs.zip")
    rows = (
        {**row_of(today, edit), "item": str(number), "note": "" if place else item_text(today, item)}
        for number, item in enumerate(account.items, 1)
        for place, edit in enumerate(item.edits)
    )
    write_changes(folder / "changes.csv", rows)
    for most, edits in revision.steps:
        (folder / "choices").mkdir(exist_ok=True)
        write_changes(folder / "choices" / f"changes_{most}.csv", rows_of(today, [*revision.own, edits]))
    write_timetable_pages(timetable, folder, marked={trip.trip_id for _, trip in revision.edits if trip})
    write_duty_files(revision.operation, feed, folder)
    _write_notice(account, folder / "notice.html")
    write_workbook(folder / "revision.xlsx", revision_sheets(account))
    facts = {"format": FORMAT, "estimated": account.plan.problem.demand.estimated}
    write_styled(folder / "revision.gpkg", plan_layers(account.plan), facts)
    _write_inputs(account, folder)
    return write_comparison(account.comparison, folder)


def is_revision(source: Source) -> bool:
    return (Path(source) / REVISION_FILE).is_file()


def read_revision(source: Source) -> Account:
    with reading_folder(source) as folder:
        try:
            stored = json.loads((folder / REVISION_FILE).read_text(encoding="utf-8"))
            if stored["format"] > FORMAT:
                raise InputError(
                    tr("{path} was written by a later release of busweb. Upgrade it.", path=source)
                )
            return _account(stored, folder / "inputs")
        except (ValueError, LookupError, TypeError):
            raise InputError(
                tr("{path} is damaged. Revise the timetable again.", path=folder / REVISION_FILE)
            ) from None


def _write_inputs(account: Account, folder: Path) -> None:
    revision, today = account.revision, account.revision.today
    (inputs := folder / "inputs").mkdir()
    feed_of(today.timetable).write(inputs / "today.zip")
    write_web(today.web, inputs / "web.gpkg")
    others = [one.feed for one in today.timetable.others if one.feed is not today.timetable.feed]
    for number, feed in enumerate(others, 1):
        feed.write(inputs / f"other_{number}.zip")
    given = today.terms.yardsticks.given
    stored = {
        "format": FORMAT,
        "options": {key: value for key, value in given.items() if key not in _FILES_GIVEN},
        "outings": today.travel.outings if "outings" in given else None,
        "others": len(others),
        "rules": {key: value for key, value in today.rules._asdict().items() if value < float("inf")},
        "redated": today.timetable.original is not None,
        "counted": account.counted,
        "name": account.name,
        "own": rows_of(today, revision.own),
        "found": rows_of(today, revision.found),
        "steps": {most: rows_of(today, [edits]) for most, edits in revision.steps},
        "duties": [[sorted(kind.services), day.shifts] for kind, day in revision.operation.days.items()],
    }
    (folder / REVISION_FILE).write_text(
        json.dumps(stored, indent=1, ensure_ascii=False) + "\n", encoding="utf-8"
    )


def _account(stored: dict[str, Any], inputs: Path) -> Account:
    options = CompareOptions(**stored["options"])
    timetable = read_timetable(
        inputs / "today.zip", named=read_day(options.date, "") if options.date else None
    )
    others = (read_timetable(inputs / f"other_{n + 1}.zip", every_mode=True) for n in range(stored["others"]))
    timetable = replace(timetable, others=(*timetable.others, *others))
    travel = travel_of(terms := options.terms(None))
    travel = travel._replace(outings=tuple(map(Outing._make, stored["outings"] or travel.outings)))
    timetable = timetable.edited(timetable.trips) if stored["redated"] else timetable
    today = Today(timetable, read_web(inputs / "web.gpkg"), travel, terms, DrivingRules(**stored["rules"]))
    own, found = items_of(today, stored["own"]), items_of(today, stored["found"])
    steps = [Step(int(most), edits_in(*items_of(today, rows))) for most, rows in stored["steps"].items()]
    duties = {frozenset(services): list(map(Shift._make, shifts)) for services, shifts in stored["duties"]}
    given = {kind: duties.get(kind.services, []) for kind in timetable.calendar.kinds}
    operation = operation_of(today, applied(today, edits_in(*own, *found)), given)
    return Account(Revision(today, own, found, operation, steps), stored["counted"], stored["name"])


def _write_notice(account: Account, path: Path) -> None:
    """One page for residents. Where the trips are too many for it, it names their routes."""
    revision, timetable = account.revision, account.revision.timetable
    table, date = trips_table(revision), day_text(timetable.calendar.first, year=True)
    dated = revision.today.timetable.original is not None
    routes = dict.fromkeys(str(row[0]) for row in table.rows)
    changed = {trip.route_id for edit in revision.edits for trip in edit if trip}
    contacts = (
        " ".join(filter(None, (row.get(f"agency_{key}") for key in ("name", "phone", "url"))))
        for row in agencies_of(timetable.feed, changed)
    )
    write_page(
        path,
        tr("Changes to the bus timetable"),
        date=tr("From {date}", date=date) if dated else tr("From: ______________"),
        lead=tr("These trips change. All others run as before.")
        if len(table.rows) <= _NOTICE_ROWS
        else tr("Many trips of these routes change. Please look at the new timetable."),
        head=[column.title for column in table.columns[1:]],
        routes={
            name: [row[1:] for row in table.rows if row[0] == name and len(table.rows) <= _NOTICE_ROWS]
            for name in routes
        },
        crowded=len(table.rows) + len(routes) > _ROOMY_ROWS,
        notes=[
            tr("Times are those at the first stop. The sheet at your stop has its own, with ★ for a change."),
            *contacts,
        ],
    )
