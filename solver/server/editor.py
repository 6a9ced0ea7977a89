"""Answer the panel's timetable editor. Today's service stays loaded from one call to the next.

Each request has the `town`, as its `feed`, `web` and `options`; a `scenario`, as its `changes` and `duties`;
the number of the kind of `day` that is showing; and the `limits`, which are the options of a revision.
"""

from __future__ import annotations

import json
from concurrent.futures import Future, ThreadPoolExecutor
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import Any

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage
from ..kernels.compiling import announcing_compilation
from ..operation.duties import Operation
from ..options.compare import CompareOptions
from ..options.declare import group_from
from ..options.revise import Revising
from ..report.revision.account import Account
from ..report.revision.folder import save_revision
from ..report.revision.scenarios import Figures, figures_of, scenario_tables, write_scenarios
from ..report.revision.sentences import item_text
from ..revise import gestures
from ..revise.brief import Brief
from ..revise.from_plan import items_towards
from ..revise.repair import repaired
from ..revise.revision import Revision, edits_in, revised
from ..revise.scenario import Change, Scenario
from ..revise.today import Today, read_today
from ..timetable.gtfs.reading import read_timetable
from ..timetable.wording import kind_text
from ..timetabler.cooling import Clock
from . import editor_map, editor_points, editor_view

Values = dict[str, Any]
_GESTURES = {
    **{
        name: getattr(gestures, name)
        for name in ("shift", "copy", "drop", "restore", "lock", "skip", "call", "extend", "move", "draw")
    },
    "tick": Scenario.ticking,
    "remove": Scenario.without,
}
_KEPT = 20
"""Scenarios, so that undoing and comparing need not judge them again."""
_todays: dict[str, Today] = {}


class _Planning(Monitor):
    """One scenario's duties, planned in full beside the requests, which must not wait for that."""

    def __init__(self, scenario: Scenario) -> None:
        self.given_up = False
        self.future = _pool.submit(scenario.operation, self)

    def cancelled(self) -> bool:
        return self.given_up


_pool = ThreadPoolExecutor(1)
_plannings: dict[Scenario, _Planning] = {}


def begin(values: Values, monitor: Monitor) -> Values:
    """What stays the same while a town is edited."""
    today = _today(values["town"], monitor)
    with announcing_compilation(monitor):
        figures = figures_of(Scenario(today), today.operation)
        # The first edit, and the first click on a home, must not wait for their kernels to load.
        editor_points.journeys(Scenario(today), "", today.timetable.calendar.kinds[0], 0)
        _ = gestures.drop(Scenario(today), [today.runs[0][0].trip_id]).rough
    calendar = today.timetable.calendar
    return {
        "days": [kind_text(calendar, kind) for kind in calendar.kinds],
        "outings": [outing.name for outing in today.travel.outings],
        "currency": today.terms.settings.currency,
        "today": figures._asdict(),
        "crs": today.web.shapes.crs,
        "layers": editor_map.town_layers(today.town),
        "shadings": editor_map.shadings(today.town),
    }


def edit(values: Values, monitor: Monitor) -> Values:
    """Make any `gesture`, as its name under `do` and its arguments, and give all that the panel shows."""
    scenario, along = _scenario(values, monitor), 0
    if gesture := dict(values.get("gesture") or {}):
        if "trips" in gesture:
            gesture["trips"] = [key for key in gesture["trips"] if key in scenario.trips]
        if gesture["do"] == "shift" and not gesture.get("alone"):
            along = len(gestures.with_runs(scenario, gesture["trips"])) - len(gesture["trips"])
        scenario = _cached(scenario.today, _text(_stored(_GESTURES[gesture.pop("do")](scenario, **gesture))))
    _give_up_others(scenario)
    done = not scenario.differs or (scenario in _plannings and _planned(scenario).done())
    view = editor_view.view(
        scenario,
        _planned(scenario).result() if done else None,
        scenario.timetable.calendar.kinds[values["day"]],
        values.get("shading"),
        _limits(values),
    )
    return {"scenario": _stored(scenario), "moved_along": along, **view}


def settle(values: Values, monitor: Monitor) -> Values:
    """Begin to plan the duties in full, and say whether `edit` would now give those."""
    return {"settled": _planned(_scenario(values, monitor)).done()}


def lines(values: Values, monitor: Monitor) -> Values:
    scenario = _scenario(values, monitor)
    return editor_map.bus_layers(scenario.today.drawing, scenario.timetable)


def point(values: Values, monitor: Monitor) -> Values:
    """Of the `point` on the map: a `stop_id`, the number of a `home`, or a `lon`, `lat` and `minute`."""
    scenario, at = _scenario(values, monitor), values["point"]
    kind, name = scenario.timetable.calendar.kinds[values["day"]], values["scenario"]["name"]
    if "stop_id" in at:
        return editor_points.departures(scenario, name, kind, at["stop_id"])
    if "home" in at:
        return editor_points.journeys(scenario, name, kind, at["home"])
    return editor_points.reach(scenario, name, kind, (at["lon"], at["lat"]), at["minute"])


def suggest(values: Values, monitor: Monitor) -> Values:
    """With `repair`, only to make up for harm. Suggestions that were unticked give way to the new ones."""
    scenario, limits = _scenario(values, monitor), _limits(values)
    today, own = scenario.today, [list(edits.values()) for _, edits in scenario.items]
    if values.get("repair"):
        revision = repaired(scenario, limits, monitor)
    else:
        revision = revised(Brief(today, limits, tuple(edits_in(*own))), own, Clock(monitor), steps=())
    if revision.found:
        refused = [n for n, change in enumerate(scenario.changes) if change.note and not change.ticked]
        duties = [[sorted(kind.services), day.shifts] for kind, day in revision.operation.days.items()]
        scenario = replace(scenario.without(refused), duties=duties)
        for item in (one for one in Account(revision).items if not one.own):
            scenario = scenario.adding(item.edits, item_text(today, item))
    left = figures_of(scenario, revision.operation)
    return {"scenario": _stored(scenario), "found": len(revision.found), "worse_off": left.worse_off}


def from_plan(values: Values, monitor: Monitor) -> Values:
    """The scenario that has the timetable of the feed `plan`."""
    scenario = Scenario(_today(values["town"], monitor))
    items, exact = items_towards(scenario.today, read_timetable(values["plan"]))
    for item in items:
        scenario = scenario.adding(item)
    differs = tr("On some days the scenario differs from the plan: it has only today's kinds of day.")
    return {"scenario": _stored(scenario), "warnings": [differs] * (not exact)}


def compare(values: Values, monitor: Monitor) -> Values:
    """The `scenarios`, each with its `name`, side by side."""
    currency = _today(values["town"], monitor).terms.settings.currency
    figures, *losers = scenario_tables(_named(values, monitor), currency)
    found = {**figures.as_text(), "headings": [len(figures.rows)]}
    for table in losers:
        blanks = [""] * len(table.columns)
        found["rows"] += [
            [table.name, *blanks],
            *([name, "", *cells] for name, *cells in table.as_text()["rows"]),
        ]
    return found


def publish(values: Values, monitor: Monitor) -> Values:
    """Write the folder `out` of the first of the `scenarios`, from any `start_date` in the `limits`."""
    named, limits, out = _named(values, Stage(monitor, 0, 0.4)), _limits(values), Path(values["out"])
    scenario = _scenario({**values, "scenario": values["scenarios"][0]}, monitor)
    operation = _planned(scenario).result()
    if limits.start_date:
        duties = [[kind.services, day.shifts] for kind, day in operation.days.items()]
        scenario = Scenario(_read(values["town"], limits, SILENT), scenario.changes, duties)
        operation = scenario.operation(monitor)
    for change, read in zip(scenario.changes, scenario.read):
        if change.ticked and isinstance(read, InputError):
            raise InputError(tr("{message} Untick that change, or remove it.", message=read))
    own, found = (
        [list(edits.values()) for change, edits in scenario.items if bool(change.note) == suggested]
        for suggested in (False, True)
    )
    brief = Brief(scenario.today, limits, tuple(edits_in(*own)))
    account = Account(Revision(scenario.today, own, found, operation), name=named[1][0])
    result = save_revision(account, brief, out, Stage(monitor, 0.4, 1))
    if named[2:]:
        write_scenarios(out, named, scenario.today.terms.settings.currency)
    return {"warnings": result["warnings"]}


def _named(values: Values, monitor: Monitor) -> list[tuple[str, Figures]]:
    today = _today(values["town"], monitor)
    found = [(tr("Today"), figures_of(Scenario(today), today.operation))]
    for number, stored in enumerate(values["scenarios"]):
        monitor.progress(number / len(values["scenarios"]))
        scenario = _cached(today, _text(stored))
        found.append((stored["name"], figures_of(scenario, _planned(scenario).result())))
    return found


def _planned(scenario: Scenario) -> Future[Operation]:
    if not scenario.differs:
        (known := Future[Operation]()).set_result(scenario.rough)
        return known
    _give_up_others(scenario)
    if scenario not in _plannings:
        _plannings[scenario] = _Planning(scenario)
    return _plannings[scenario].future


def _give_up_others(scenario: Scenario) -> None:
    for number, (one, planning) in enumerate(reversed(list(_plannings.items()))):
        if one is not scenario and (number >= _KEPT or not planning.future.done()):
            _plannings.pop(one).given_up = True


def _limits(values: Values) -> Revising:
    return group_from(Revising, values.get("limits", {}))


def _read(town: Values, limits: Revising, monitor: Monitor) -> Today:
    return read_today(town["feed"], town["web"], group_from(CompareOptions, town["options"]), limits, monitor)


def _today(town: Values, monitor: Monitor) -> Today:
    """A web that is made again, as it is when the feed changes, has a new path."""
    if (key := json.dumps(town, sort_keys=True)) not in _todays:
        _todays.clear()
        _todays[key] = _read(town, Revising(), monitor)
    return _todays[key]


def _scenario(values: Values, monitor: Monitor) -> Scenario:
    return _cached(_today(values["town"], monitor), _text(values["scenario"]))


def _text(stored: Values) -> str:
    return json.dumps([stored["changes"], stored["duties"]], sort_keys=True)


@lru_cache(_KEPT)
def _cached(today: Today, text: str) -> Scenario:
    changes, duties = json.loads(text)
    return Scenario(today, [Change(**change) for change in changes], duties)


def _stored(scenario: Scenario) -> Values:
    return {"changes": [change._asdict() for change in scenario.changes], "duties": scenario.duties}
