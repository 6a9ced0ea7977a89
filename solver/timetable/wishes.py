"""Wishes to be at a zone by a time: read them, plan trips for them, and name those that are not met."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from itertools import product

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..options.clock import read_time, shown
from ..options.timetable import Service
from ..web.model import Web
from .duties import span
from .model import Line, Timetable, Wish
from .roster import ROUND_MIN, Roster, grid, turn_of


def read_wishes(service: Service, web: Web) -> tuple[Wish, ...]:
    where, wishes = service.title("arrive_by"), []
    for text in service.arrive_by or ():
        match = re.fullmatch(r"(.+?)\s*[@＠=]\s*([^@＠=]+)", text)
        if not match:
            raise InputError(
                tr(
                    "{option} takes a zone and a time, such as 03@08:15, not {value}.",
                    option=where,
                    value=text,
                )
            )
        by_name = match[1] not in web.index and web.names.count(match[1]) == 1
        zone = web.names.index(match[1]) if by_name else web.zones_named([match[1]], where)[0]
        by = read_time(match[2], where)
        wishes.append(Wish(zone, by - service.early_min, by))
    return tuple(dict.fromkeys(wishes))


def meet_wishes(
    roster: Roster, lines: Sequence[Line], wishes: Sequence[Wish], leaves_room: Callable[[Roster], bool]
) -> Roster:
    """Fix the round trips that the wishes ask for, as long as every line can still run.

    Each wish gets one arrival before any gets a second: a vehicle is not spent on a lesser direction of
    the first wish while the next has nothing.
    """
    waiting = [(wish, _approaches(lines, wish)) for wish in wishes]
    while any(approaches for _, approaches in waiting):
        for wish, approaches in waiting:
            while approaches:
                if met := _meet(roster, lines, wish, *approaches.pop(0), leaves_room):
                    roster = met
                    break
    return roster


def _approaches(lines: Sequence[Line], wish: Wish) -> list[tuple[int, int]]:
    """Each line and direction into the zone, first those that may bring most people."""
    merits = {
        (place, direction): (line.riders or 1e-9) * way.zones.index(wish.zone) / (len(way.zones) - 1)
        for place, line in enumerate(lines)
        for direction, way in enumerate(line.ways)
        if wish.zone in way.zones[1:]
    }
    return sorted(merits, key=lambda approach: -merits[approach])


def _meet(
    roster: Roster,
    lines: Sequence[Line],
    wish: Wish,
    line: int,
    direction: int,
    leaves_room: Callable[[Roster], bool],
) -> Roster | None:
    """The roster with a trip that arrives in time, as late as it can.

    Best is a round trip that is in time from both sides, and next one that leaves on a round minute.
    """
    rides = {
        place: way.arrivals[way.zones.index(wish.zone)]
        for place, way in enumerate(lines[line].ways)
        if wish.zone in way.zones[1:]
    }
    if any(
        wish.earliest <= job.departure(direction) + rides[direction] <= wish.by for job in roster.jobs[line]
    ):
        return roster
    both = [list(rides)] if len(rides) > 1 and not roster.jobs[line] else []
    for step, directions, first in product((ROUND_MIN, 1), (*both, [direction]), (direction, 1 - direction)):
        turn = turn_of(lines, line, first, roster.limits, step)
        free = grid(step, 0) & roster.openings(turn) & roster.clear(turn, ROUND_MIN)
        for way in directions:
            lead = rides[way] + (0 if way == first else turn.first + turn.stand)
            free &= span(wish.earliest - lead, wish.by - lead)
        if free and leaves_room(tried := roster.plus(turn, free.bit_length() - 1)[0]):
            return tried
    return None


def unmet_wishes(timetable: Timetable) -> list[str]:
    """A sentence for each wish that some line through its zone misses."""
    web, found = timetable.plan.problem.web, []
    for wish in timetable.wishes:
        arrivals = timetable.arrivals(wish)
        missing = [
            tr(
                "route {route} from {zone}",
                route=arrival.line.name,
                zone=web.label(arrival.line.ways[arrival.direction].zones[0]),
            )
            for arrival in arrivals
            if not arrival.met
        ]
        names = {"zone": web.label(wish.zone), "time": shown(wish.by), "routes": listed(missing)}
        if not arrivals:
            found.append(
                tr("The wish to be at {zone} by {time} cannot be met: no route stops there.", **names)
            )
        elif len(missing) == len(arrivals):
            found.append(
                tr(
                    "The wish to be at {zone} by {time} is not met: no trip of {routes} could be fitted in. "
                    "Lengthen the service day, add a vehicle, or allow an earlier arrival.",
                    **names,
                )
            )
        elif missing:
            found.append(
                tr("The wish to be at {zone} by {time} is met only in part: not by {routes}.", **names)
            )
    return found
