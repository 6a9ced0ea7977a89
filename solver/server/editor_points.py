"""What a click on the editor's map tells: a stop's departures, a home's journeys, and how far one gets."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..base.i18n import tr
from ..journeys.router import Router
from ..journeys.scan import BACK, THERE
from ..journeys.town import Points
from ..report.sheets.grid import minute_at
from ..report.sheets.pages import clock
from ..revise.effects import worth_making
from ..revise.naming import route_name
from ..revise.scenario import Scenario
from ..timetable.days import DayKind
from ..timetable.model import Trip, in_space
from .editor_map import GAIN, LOSS, REACH_MIN

_SLACK_MIN = 0.1
"""A journey is rounded outwards to whole minutes, unless it misses one by less than this."""
Line = tuple[str, str, str]
"""What a row is about, and what it says today and in the scenario."""


def departures(scenario: Scenario, name: str, kind: DayKind, stop_id: str) -> dict[str, Any]:
    site = scenario.today.drawing.key
    if not (stop := scenario.stops.get(stop_id)):
        return _table(scenario, name, tr("That stop is no longer there."), "", [])

    def minutes(trip: Trip | None) -> list[int]:
        if not trip or trip.service_id not in kind.services:
            return []
        calls = enumerate(zip(trip.pattern.stops[:-1], trip.pattern.boards))
        return [minute_at(trip, call) for call, (own, boards) in calls if boards and site(own) == site(stop)]

    found = []
    for edit in scenario.published.values():
        old, new = map(minutes, edit)
        for call in range(max(len(old), len(new))):
            trip = edit.after or edit.before
            assert trip  # nosec B101
            last = trip.headsign or trip.pattern.stops[-1].name
            bus = tr("{route}, for {last}", route=route_name(scenario.timetable, trip), last=last)
            before, after = (clock(own[call]) if own[call:] else "" for own in (old, new))
            found.append((bus, before, after))
    lines = sorted(found, key=lambda line: line[2] or line[1])
    return _table(scenario, name, tr("Departures from {stop}", stop=stop.name), tr("Bus"), lines)


def journeys(scenario: Scenario, name: str, kind: DayKind, home: int) -> dict[str, Any]:
    """From door to door, to each place and home again."""
    town, routers = scenario.today.town, (scenario.harm.before.router, scenario.harm.after.router)
    days, found = [router.day(router.runs(kind)) for router in routers], {}
    for way in (THERE, BACK):
        for place, pair in enumerate(zip(*(one.journeys(day, way) for one, day in zip(routers, days)))):
            rows = (worth_making(one, home, town.travel.longest_min) for one in pair)
            times = (own if way == THERE else -own[:, ::-1] for own in rows)
            found[place, way] = [
                {f"{clock(a + _SLACK_MIN)} → {clock(np.ceil(b - _SLACK_MIN))}" for a, b in own}
                for own in times
            ]
    lines: list[Line] = []
    for (place, way), (old, new) in sorted(found.items()):
        names = {"place": town.places.names[place]}
        title = tr("To {place}", **names) if way == THERE else tr("Home from {place}", **names)
        own = [(one * (one in old), one * (one in new)) for one in sorted(old | new)]
        if town.walkable[home, place] or not own:
            own = [(tr("On foot") if town.walkable[home, place] else tr("No bus"),) * 2]
        lines += [("" if number else title, *one) for number, one in enumerate(own)]
    title = tr(
        "A home in {settlement} (people: {people:,.0f})",
        settlement=town.homes.names[home],
        people=town.homes.weight[home],
    )
    return _table(scenario, name, title, tr("Journey"), lines)


def reach(
    scenario: Scenario, name: str, kind: DayKind, degrees: tuple[float, float], minute: int
) -> dict[str, Any]:
    """The homes to which one gets from a pin, setting out at a minute of the day. With their `shades`."""
    town, pin = scenario.today.town, Points(np.array([degrees]), np.ones(1), ("",))
    town = replace(town, places=pin, door_m=np.array([town.travel.walk_m]))
    metres = np.linalg.norm(in_space(town.homes.degrees) - in_space(pin.degrees), axis=1)
    taken = []
    for timetable in (scenario.today.timetable, scenario.timetable):
        router = Router(town, timetable)
        # The way back runs on a clock that is turned round.
        home, arrives, leaves = next(router.journeys(router.day(router.runs(kind)), BACK))
        taken.append(np.where(town.walkable[:, 0], metres / town.travel.walk_m_per_min, np.inf))
        np.minimum.at(taken[-1], home[-leaves >= minute], -arrives[-leaves >= minute] - minute)
    lines = [
        (
            tr("Within {minutes} min", minutes=most),
            *(f"{town.homes.weight @ (own <= most):,.0f}" for own in taken),
        )
        for most in REACH_MIN
    ]
    title = tr("People whose homes one reaches from the pin, setting out at {time}", time=clock(minute))
    table = _table(scenario, name, title, "", [(a, b, c) for a, b, c in lines], tinted=False)
    return {**table, "shades": ("reach", np.searchsorted(REACH_MIN, taken[1]).tolist())}


def _table(
    scenario: Scenario, name: str, title: str, heading: str, lines: Sequence[Line], tinted: bool = True
) -> dict[str, Any]:
    columns = 2 + scenario.differs
    return {
        "title": title,
        "head": [heading, tr("Today"), name][:columns],
        "rows": [[about, before or "–", after or "–"][:columns] for about, before, after in lines],
        "tints": ["" if old == new or not tinted else GAIN if new else LOSS for _, old, new in lines],
    }
