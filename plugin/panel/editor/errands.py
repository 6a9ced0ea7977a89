"""The editor's long work, each as a task of the footer: suggesting, repairing and publishing."""

from __future__ import annotations

import re
from typing import Any

from qgis.core import QgsProject

from ....solver.base.i18n import tr
from ....solver.options.declare import options_of
from ....solver.options.revise import USUAL_CHANGES, Revising
from ..deliver import REPORT_OPTIONS, OptionsDialog, write_report
from ..footer import Footer
from ..runs import results_home, unused
from ..widgets import ACCENT, CAUTION
from .scenarios import Scenario
from .session import Answer, Session

_REVISING = options_of(Revising)
_LIMITS = ("allow", "max_changes", "aim", "hours", "vehicles", "drivers", "lock", "time_limit_s")
_USUAL_LIMITS = {"time_limit_s": 20}
"""A planner at the screen would rather ask twice than wait for a minute."""


def ask_for_limits(session: Session, footer: Footer) -> None:
    about = tr("Your own changes, and the trips that you lock, always stay.")
    dialog = OptionsDialog(
        tr("What Suggest may do…").rstrip("…"), about, [_REVISING[key] for key in _LIMITS], footer
    )
    for key, value in {**_USUAL_LIMITS, **session.limits}.items():
        if key in dialog.editors:
            dialog.editors[key].put(value)

    dialog.editors["max_changes"].setPlaceholderText(str(USUAL_CHANGES))
    for key in ("hours", "vehicles", "drivers"):
        dialog.editors[key].call_unset(tr("As today"))

    def take() -> None:
        session.limits = {key: value for key, value in dialog.values().items() if value is not None}
        session.changed.emit()
        session.refresh()

    dialog.accepted.connect(take)
    dialog.open()


def suggest(session: Session, footer: Footer, repair: bool) -> None:
    values = session.request(repair=repair, limits={**_USUAL_LIMITS, **session.limits})

    def take(answer: Answer) -> None:
        session.alter(lambda now: now.with_shown(Scenario.of(now.shown.name, answer["scenario"])))
        session.in_turn(lambda: footer.say(*_outcome(answer, repair)))

    footer.start(
        tr("Searching for changes"),
        lambda monitor: session.backend.run("editor-suggest", values, monitor),
        take,
        footer.complain,
    )
    footer.offer_to_keep()


def ask_to_publish(session: Session, footer: Footer) -> None:
    name = session.history.now.shown.name
    about = tr(
        "The report, the timetables, the duties and the GTFS feed of {name}, in a new folder.", name=name
    )
    asked = [REPORT_OPTIONS[key] for key in ("report_title", "credits", "paper", "basemap")]
    dialog = OptionsDialog(tr("Publish…").rstrip("…"), about, [_REVISING["start_date"], *asked], footer)
    dialog.editors["start_date"].setPlaceholderText(tr("As today"))
    dialog.editors["report_title"].put(tr("Timetable revision: {name}", name=name))
    dialog.accepted.connect(lambda: _publish(session, footer, dialog.values()))
    dialog.open()


def _publish(session: Session, footer: Footer, values: dict[str, Any]) -> None:
    now = session.history.now
    # Windows takes few characters, and none of its devices' names, for a folder's.
    stem = "revision_" + re.sub(r"\W+", "_", now.shown.name)[:40].strip("_")
    folder = unused(results_home(QgsProject.instance()) / stem)
    scenarios = [now.shown, *(one for one in now.each if one is not now.shown and one.changes)]
    request = session.request(
        scenarios=[one._asdict() for one in scenarios],
        limits={**session.limits, "start_date": values.pop("start_date")},
        out=str(folder),
    )

    def report(answer: Answer) -> None:
        said = [tr("The timetables, the duties and gtfs.zip are beside it."), *answer["warnings"]]
        write_report(folder, {**values, "out": str(folder / "report.pdf")}, session.backend, footer, said)

    footer.start(
        tr("Writing the timetables"),
        lambda monitor: session.backend.run("editor-publish", request, monitor),
        report,
        footer.complain,
    )


def _outcome(answer: Answer, repair: bool) -> tuple[str, str]:
    if not answer["found"]:
        return tr(
            'Nothing better was found within the limits. "What Suggest may do" can widen them.'
        ), CAUTION
    text = tr("Suggestions: {count}. Untick any that you do not want.", count=answer["found"])
    if repair and answer["worse_off"] >= 0.5:
        return (
            f"{text} {tr('{people:,.0f} people are still worse off.', people=answer['worse_off'])}",
            CAUTION,
        )
    return text, ACCENT
