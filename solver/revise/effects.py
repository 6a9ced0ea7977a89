"""What edits mean for residents: who gains what, and which journeys go."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats
from ..comparison.reach import Reach, reach_of
from ..journeys.harm import Harm, Judged
from ..journeys.outings import Outing
from ..journeys.router import Journeys
from ..journeys.scan import BACK, THERE
from ..journeys.town import Town
from ..operation.duties import least_minutes
from ..timetable.days import DayKind
from ..timetable.model import Edit, Timetable
from .edits import applied
from .today import Today

SAME_JOURNEY_MIN = 20
"""A journey stays if another leaves at most this much earlier, and arrives at most this much later."""
QUESTIONS = ("day_trip", "there_early", "home_by_lunch", "home_by_evening")


class Group(NamedTuple):
    people: float
    settlements: tuple[str, ...]
    """Those with most of them first."""


class Worth(NamedTuple):
    gain: float
    """In the town's ease on working days, as a share of today's."""
    hours: float
    """On such a day, with the empty running that cannot be avoided."""
    better: Group
    worse: Group
    place: str
    outing: Outing
    """Those for which the ease rises most."""
    enabled: tuple[str, str, Group] | None
    """One of the QUESTIONS, a place, and those for whom the answer is now yes."""


class LostJourney(NamedTuple):
    kinds: tuple[DayKind, ...]
    place: str
    way: int
    minute: int
    """At which it is at the place."""
    group: Group
    instead: tuple[int, ...]
    """The nearest such minutes before and after it, for most of the group."""


def group_of(town: Town, homes: Bools) -> Group:
    people: dict[str, float] = defaultdict(float)
    for home in np.flatnonzero(homes):
        people[town.homes.names[home]] += town.homes.weight[home]
    return Group(sum(people.values()), tuple(sorted(people, key=lambda name: -people[name])))


def sought_ease(today: Today, judged: Judged) -> float:
    """Over all the working days of the year, so that a change in the winter counts too."""
    return sum(share * judged.ease(kind) for kind, share in today.shares.items() if share)


def least_hours(today: Today, timetable: Timetable) -> float:
    """Of a mean working day of the year, with the empty running of the fewest vehicles."""
    days = ((share, kind) for kind, share in today.shares.items() if share)
    return sum(share * least_minutes(timetable, kind, today.ways).driving for share, kind in days) / 60


def worths_of(today: Today, base: Sequence[Edit], items: Sequence[Sequence[Edit]]) -> list[Worth]:
    """Of each item, if it is the only one beside the `base`."""
    before = Judged(today.town, applied(today, base)) if base else today.judged
    reach = reach_of(before, today.terms.yardsticks)
    return [
        _worth(today, Harm(before, Judged(today.town, applied(today, [*base, *item]))), reach)
        for item in items
    ]


def _worth(today: Today, harm: Harm, reach: Reach) -> Worth:
    town, before, after = today.town, harm.before, harm.after
    by_outing, by_place = (
        sum(share * (after.on(kind)[part] - before.on(kind)[part]) for kind, share in today.shares.items())
        for part in (1, 2)
    )
    rises = (
        np.any([change.rises.any(axis=1) for change in harm.days.values()], axis=0) & ~harm.overall.worse_off
    )
    now, enabled = reach_of(after, today.terms.yardsticks), []
    for question in QUESTIONS:
        newly = getattr(now, question).all(axis=0) & ~getattr(reach, question).any(axis=0) & ~town.walkable
        people = town.homes.weight @ newly
        place = int(np.argmax(people * np.sqrt(town.places.weight)))
        enabled.append((question, town.places.names[place], group_of(town, newly[:, place])))
    most = max(enabled, key=lambda one: one[2].people)
    return Worth(
        (sought_ease(today, after) - sought_ease(today, before)) / (sought_ease(today, today.judged) or 1),
        least_hours(today, after.timetable) - least_hours(today, before.timetable),
        group_of(town, rises),
        group_of(town, harm.overall.worse_off),
        town.places.names[int(np.argmax((town.shares * by_place).sum(axis=0)))],
        town.travel.outings[int(np.argmax(town.homes.weight @ by_outing))],
        most if most[2].people >= 1 else None,
    )


def lost_journeys(today: Today, harm: Harm) -> list[LostJourney]:
    """Those of the most people first. The same one on several kinds of day is listed once."""
    days = defaultdict(list)
    for old, new in harm.dates:
        if harm.before.timetable.on(old) != harm.after.timetable.on(new):
            for journey in _lost_on(today, harm, old, new):
                days[journey].append(old)
    found = (journey._replace(kinds=tuple(kinds)) for journey, kinds in days.items())
    return sorted(found, key=lambda one: (-one.group.people, one.minute))


def _lost_on(today: Today, harm: Harm, *kinds: DayKind) -> Iterator[LostJourney]:
    town, routers = today.town, (harm.before.router, harm.after.router)
    days = [router.day(router.runs(kind)) for router, kind in zip(routers, kinds)]
    for way, sign in ((THERE, 1), (BACK, -1)):
        pairs = zip(*(router.journeys(day, way) for router, day in zip(routers, days)))
        for place, (old, new) in enumerate(pairs):
            lost: dict[int, dict[int, Floats]] = defaultdict(dict)
            for home in np.unique(old.home[~town.walkable[old.home, place]]).tolist():
                was, now = (worth_making(one, home, town.travel.longest_min) for one in (old, new))
                apart = (now[:, None] - was) * (-1, 1)
                for minute in was[~(apart <= SAME_JOURNEY_MIN).all(axis=2).any(axis=0), 1]:
                    lost[round(sign * minute)][home] = sign * now[:, 1]
            for minute, homes in lost.items():
                others = homes[max(homes, key=lambda home: town.homes.weight[home])].round().astype(int)
                instead = (
                    *np.sort(others[others <= minute])[-1:].tolist(),
                    *np.sort(others[others > minute])[:1].tolist(),
                )
                group = group_of(town, np.isin(np.arange(len(town.homes.weight)), list(homes)))
                yield LostJourney((), town.places.names[place], way, minute, group, instead)


def worth_making(journeys: Journeys, home: int, longest_min: float) -> Floats:
    """Rows of a departure and an arrival, of which none leaves earlier and arrives later than another."""
    own = np.column_stack(journeys[1:])[journeys.home == home]
    own = own[np.lexsort((own[:, 1], -own[:, 0]))]
    own = own[own[:, 1] < np.append(np.inf, np.minimum.accumulate(own[:, 1]))[:-1]]
    return own[own[:, 1] - own[:, 0] <= longest_min]
