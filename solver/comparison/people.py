"""Who gains and who loses, resident by resident and settlement by settlement."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from .reach import Reach
from .town import Town

Verdict = Literal["yes", "partly", "no", "walk"]
"""`yes`: at least half of the people, on every working day. `partly`: anyone, on any."""
_RANKS = {"no": 0, "partly": 1, "yes": 2, "walk": 2}
NOTICED = 0.05
"""The least change of access that counts as a gain or a loss."""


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
    access: tuple[float, ...]
    outings: tuple[tuple[Outings, ...], ...]
    """By service, then by place."""
    losing: float
    """The people who are worse off with the last service than with the first."""
    losing_stop: float
    day_trips_lost: tuple[str, ...]
    """The places to which some of its people can no longer make a day trip."""

    @property
    def outings_lost(self) -> list[bool]:
        """For each question of `Outings`, whether the answer gets worse for any place."""
        steps = [after.steps_from(before) for before, after in zip(self.outings[0], self.outings[-1])]
        return [min(of_question) < 0 for of_question in zip(*steps)]


def resident_access(reach: Reach, town: Town) -> Floats:
    """The mean, by weight, over the places that each resident cannot walk to; 1 if there is none."""
    weights = town.places.weight * ~town.walkable
    total = weights.sum(axis=1)
    access = (reach.access.mean(axis=0) * weights).sum(axis=1)
    return np.divide(access, total, out=np.ones(len(total)), where=total > 0)


def day_trips_lost(before: Reach, after: Reach, town: Town) -> Bools:
    """Shape (residents, places): possible on some day before, and on none after."""
    return before.day_trip.any(axis=0) & ~after.day_trip.any(axis=0) & ~town.walkable


def changes_of(before: Reach, after: Reach, town: Town) -> np.ndarray:
    """Each resident's change, as a key of `layers.CHANGES`. A lost day trip outweighs any gain."""
    had, has = (reach.near_stop.any(axis=0) for reach in (before, after))
    gain = resident_access(after, town) - resident_access(before, town)
    kinds = {
        "no_stop": ~had & ~has,
        "loses_stop": ~has,
        "gains_stop": ~had,
        "worse": (gain <= -NOTICED) | day_trips_lost(before, after, town).any(axis=1),
        "better": gain >= NOTICED,
    }
    return np.select(list(kinds.values()), list(kinds), "same").astype(object)


def settlements_of(reaches: Sequence[Reach], town: Town) -> tuple[Settlement, ...]:
    """In the order in which the residents were given, which keeps neighbours together."""
    members: dict[str, list[int]] = {}
    for resident, name in enumerate(town.residents.names):
        members.setdefault(name, []).append(resident)
    changes, lost = changes_of(reaches[0], reaches[-1], town), day_trips_lost(reaches[0], reaches[-1], town)
    access = [resident_access(reach, town) for reach in reaches]
    found = []
    for name, rows in members.items():
        own, people = np.array(rows), town.residents.weight[rows]
        found.append(
            Settlement(
                name,
                float(people.sum()),
                tuple(
                    float(np.average(one.near_stop[:, own].mean(axis=0), weights=people)) for one in reaches
                ),
                tuple(float(np.average(each[own], weights=people)) for each in access),
                tuple(_outings(reach, own, town) for reach in reaches),
                losing=float(people[np.isin(changes[own], ("loses_stop", "worse"))].sum()),
                losing_stop=float(people[changes[own] == "loses_stop"].sum()),
                day_trips_lost=tuple(np.array(town.places.names, object)[lost[own].any(axis=0)]),
            )
        )
    return tuple(found)


def _outings(reach: Reach, own: Ints, town: Town) -> tuple[Outings, ...]:
    people, walkable = town.residents.weight[own], town.walkable[own]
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
