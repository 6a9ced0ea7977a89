"""Scenarios in words, and side by side under their names: in the panel, and in the report of one of them."""

from __future__ import annotations

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ...base.i18n import tr
from ...operation.duties import Operation
from ...revise.effects import sought_ease
from ...revise.scenario import Scenario
from ...styles.legends import shortened
from ..document import Cell, Column, Document, Heading, Paragraph, Section, Table

SCENARIOS_FILE = "scenarios.json"
_ON_A_PAGE = 4


class Figures(NamedTuple):
    """Hours, km and cost are those of a mean working day, with empty running."""

    trips: int
    ease: float
    gain: float
    better_off: float
    worse_off: float
    cut_off: float
    hours: float
    km: float
    cost: float | None
    vehicles: int
    drivers: int
    losers: dict[str, float]
    """The people who are worse off, by settlement, the most first."""


def figures_of(scenario: Scenario, operation: Operation) -> Figures:
    today, harm, day = scenario.today, scenario.harm, operation.a_day
    before, after = (sought_ease(today, judged) for judged in (harm.before, harm.after))
    homes, losers = today.town.homes, defaultdict[str, float](float)
    for home in harm.overall.worse_off.nonzero()[0]:
        losers[homes.names[home]] += float(homes.weight[home])
    better, worse, cut = (
        float(homes.weight @ own) for own in (harm.better_off, harm.overall.worse_off, harm.overall.cut_off)
    )
    return Figures(
        sum(edit.before != edit.after for edit in scenario.edits.values()),
        after,
        after / before - 1 if before else 0.0,
        better,
        worse,
        cut,
        day.hours,
        day.km,
        today.terms.settings.cost(day.hours, day.km),
        operation.vehicles,
        operation.drivers,
        dict(sorted(losers.items(), key=lambda one: -one[1])),
    )


def scenario_tables(named: Sequence[tuple[str, Figures]], currency: str) -> list[Table]:
    """Today's figures come first."""
    lines = {
        "trips": Column(tr("Trips changed"), 0),
        "worse_off": Column(tr("People worse off"), 0),
        "cut_off": Column(tr("Of those, cut off"), 0),
        "better_off": Column(tr("People better off"), 0),
        "ease": Column(tr("Ease"), 1, percent=True),
        "gain": Column(tr("Ease against today"), 1, percent=True, signed=True),
        "hours": Column(tr("Hours a day"), 1),
        "km": Column(tr("km a day"), 0),
        "cost": Column(tr("Cost a day ({currency})", currency=currency), 0),
        "vehicles": Column(tr("Vehicles"), 0),
        "drivers": Column(tr("Drivers"), 0),
    }
    heads = [Column(shortened(name, 24), 0) for name, _ in named]
    rows = [[line.title, *(line.shown(getattr(one, key)) for _, one in named)] for key, line in lines.items()]
    tables = [Table(tr("Scenarios side by side"), [Column(""), *heads], rows)]
    settlements = {name for _, one in named for name in one.losers}
    people: list[list[Cell]] = [
        [name, *(one.losers.get(name) for _, one in named[1:])]
        for name in sorted(
            settlements, key=lambda name: (-max(one.losers.get(name, 0) for _, one in named), name)
        )
    ]
    return tables + [Table(tr("People worse off"), [Column(tr("Settlement")), *heads[1:]], people)] * bool(
        people
    )


def write_scenarios(folder: Path, named: Sequence[tuple[str, Figures]], currency: str) -> None:
    stored = {"currency": currency, "scenarios": [{"name": name, **one._asdict()} for name, one in named]}
    (folder / SCENARIOS_FILE).write_text(json.dumps(stored, indent=1, ensure_ascii=False), encoding="utf-8")


def with_scenarios(document: Document, tables: list[Table], folder: Path) -> tuple[Document, list[Table]]:
    """A revision that was published beside other scenarios has them after its first page."""
    if not (folder / SCENARIOS_FILE).is_file():
        return document, tables
    stored: dict[str, Any] = json.loads((folder / SCENARIOS_FILE).read_text(encoding="utf-8"))
    (_, todays), *others = ((one.pop("name"), Figures(**one)) for one in stored["scenarios"])
    about = Paragraph(tr("The rest of this report is about {name}.", name=others[0][0]), note=True)
    sections = []
    for first in range(0, len(others), _ON_A_PAGE):
        named = [(tr("Today"), todays), *others[first : first + _ON_A_PAGE]]
        figures, *losers = scenario_tables(named, stored["currency"])
        more = (
            block for table in losers for block in (Heading(table.name), replace(table, optional_from=10))
        )
        sections.append(Section(figures.name, [about, figures, *more]))
    return (
        replace(document, sections=[document.sections[0], *sections, *document.sections[1:]]),
        [*tables, *scenario_tables([(tr("Today"), todays), *others], stored["currency"])],
    )
