"""Who gains and who loses, resident by resident and settlement by settlement."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from typing import Literal, NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..base.i18n import tr
from ..journeys.harm import Harm, Judged
from ..journeys.town import Town
from ..timetable.wording import dates_text
from .reach import Reach

Verdict = Literal["yes", "partly", "no", "walk"]
"""`yes`: at least half of the people, on every working day. `partly`: anyone, on any."""
_RANKS = {"no": 0, "partly": 1, "yes": 2, "walk": 2}


class Outings(NamedTuple):
    """What a settlement's people can do at one place."""

    there_early: Verdict
    home_by_lunch: Verdict
    home_by_evening: Verdict

    def steps_from(self, before: Outings) -> list[int]:
        """For each question, above 0 if the answer is better than it was, and below if it is worse."""
        return [_RANKS[new] - _RANKS[old] for old, new in zip(before, self)]


@dataclass(frozen=True)
class Settlement:
    """Tuples have an item for each service."""

    name: str
    people: float
    near_stop: tuple[float, ...]
    ease: tuple[float, ...]
    access: tuple[float, ...]
    outings: tuple[tuple[Outings, ...], ...]
    """By service, then by place."""
    losing: float
    """The people who are worse off with the last service than with the first."""
    cut_off: float
    losing_stop: float
    harder: tuple[str, ...]
    """The outings and places for which some of its people are worse off; with their days, unless working."""
    day_trips_lost: tuple[str, ...]
    """The places to which some of its people can no longer make a day trip."""

    @property
    def outings_lost(self) -> list[bool]:
        """For each question of `Outings`, whether the answer gets worse for any place."""
        steps = [after.steps_from(before) for before, after in zip(self.outings[0], self.outings[-1])]
        return [min(of_question) < 0 for of_question in zip(*steps)]


def resident_access(reach: Reach, town: Town) -> Floats:
    return over_places(reach.access.mean(axis=0), town)


def resident_ease(judged: Judged) -> Floats:
    return over_places(judged.usual.by_place, judged.router.town)


def over_places(by_place: Floats, town: Town) -> Floats:
    """The mean, by weight, over the places that each resident cannot walk to; 1 if there is none."""
    weights = town.places.weight * ~town.walkable
    total = weights.sum(axis=1)
    return np.divide((by_place * weights).sum(axis=1), total, out=np.ones(len(total)), where=total > 0)


def day_trips_lost(before: Reach, after: Reach, town: Town) -> Bools:
    """Shape (residents, places): possible on some day before, and on none after."""
    return before.day_trip.any(axis=0) & ~after.day_trip.any(axis=0) & ~town.walkable


def changes_of(harm: Harm) -> np.ndarray:
    """Each resident's change, as a key of `layers.CHANGES`. A loss outweighs any gain."""
    had, has, worse = harm.before.usual.near_stop, harm.after.usual.near_stop, harm.overall.worse_off
    kinds = {
        "loses_stop": had & ~has & worse,
        "worse": worse,
        "no_stop": ~had & ~has,
        "gains_stop": ~had,
        "better": harm.better_off,
    }
    return np.select(list(kinds.values()), list(kinds), "same").astype(object)


def harder_for(harm: Harm, own: Ints) -> tuple[str, ...]:
    town, calendar = harm.before.router.town, harm.before.timetable.calendar
    names = np.array([*(outing.name for outing in town.travel.outings), *town.places.names], object)
    working, days = set(), defaultdict[str, list[date]](list)
    for kinds, change in harm.days.items():
        for name in dict.fromkeys(names[change.falls[own].any(axis=0)]):
            days[name] += harm.dates[kinds]
            if kinds[0] in calendar.usual:
                working.add(name)
    return tuple(
        name
        if name in working or name not in days
        else tr("{what} ({days})", what=name, days=dates_text(calendar, sorted(days[name])))
        for name in dict.fromkeys(names[harm.overall.falls[own].any(axis=0)])
    )


def settlements_of(reaches: Sequence[Reach], harm: Harm) -> tuple[Settlement, ...]:
    """In the order in which the residents were given, which keeps neighbours together."""
    town, members = harm.before.router.town, dict[str, list[int]]()
    for resident in np.flatnonzero(town.homes.weight).tolist():
        members.setdefault(town.homes.names[resident], []).append(resident)
    changes, lost = changes_of(harm), day_trips_lost(reaches[0], reaches[-1], town)
    access = [resident_access(reach, town) for reach in reaches]
    ease = [resident_ease(judged) for judged in (harm.before, harm.after)[: len(reaches)]]
    found = []
    for name, rows in members.items():
        own, people = np.array(rows), town.homes.weight[rows]
        found.append(
            Settlement(
                name,
                float(people.sum()),
                tuple(
                    float(np.average(one.near_stop[:, own].mean(axis=0), weights=people)) for one in reaches
                ),
                tuple(float(np.average(each[own], weights=people)) for each in ease),
                tuple(float(np.average(each[own], weights=people)) for each in access),
                tuple(_outings(reach, own, town) for reach in reaches),
                losing=float(people[harm.overall.worse_off[own]].sum()),
                cut_off=float(people[harm.overall.cut_off[own]].sum()),
                harder=harder_for(harm, own),
                losing_stop=float(people[changes[own] == "loses_stop"].sum()),
                day_trips_lost=tuple(np.array(town.places.names, object)[lost[own].any(axis=0)]),
            )
        )
    return tuple(found)


def _outings(reach: Reach, own: Ints, town: Town) -> tuple[Outings, ...]:
    people, walkable = town.homes.weight[own], town.walkable[own]
    verdicts = []
    for can in (reach.there_early, reach.home_by_lunch, reach.home_by_evening):
        able = can[:, own] | walkable
        kinds = {
            "walk": 2 * people @ walkable >= people.sum(),
            "yes": (2 * people @ able >= people.sum()).all(axis=0),
            "partly": able.any(axis=(0, 1)),
        }
        verdicts.append(np.select(list(kinds.values()), list(kinds), "no").tolist())
    return tuple(map(Outings, *verdicts))
