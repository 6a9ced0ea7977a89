"""The days on which trips run. Dates with the same services are one kind of day."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Container, Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import date, timedelta
from functools import cached_property
from itertools import chain, groupby
from typing import NamedTuple

WORKING_DAYS = (0, 1, 2, 3, 4)
"""Monday is 0. A figure "a day" is a mean over these."""
DAY, WEEK = timedelta(1), timedelta(7)
SEASONAL = re.compile(
    "^(?!.*改[正定]).*([春夏秋冬雪]|休[み校業]|学期|[通登開]校"
    "|school|term(?!in)|summer|winter|spring|autumn|fall|season)",
    re.IGNORECASE,
)
"""In the id of a service that comes back each year, unlike a spring revision (春改正)."""
_YEAR, _OVERLAP = 52 * WEEK, 31 * DAY
_EDITION_SHARE, _EDITION_DAYS = 0.25, 14
_LEAST_SHARED_DAYS, _LEAST_SEASON_DAYS, _LEAST_CLOSURE_DAYS = 28, 10, 4

Services = frozenset[str]
Dates = Mapping[str, frozenset[date]]
"""By service id."""


class DayKind(NamedTuple):
    services: Services
    dates: tuple[date, ...]


NO_BUSES = DayKind(frozenset(), ())


@dataclass(frozen=True, eq=False)
class Calendar:
    dates: Dates
    """All that each service has, also those that do not count."""
    first: date
    last: date
    """The dates that count are within the feed's own validity, and of one edition."""
    kinds: tuple[DayKind, ...]
    """Those with buses: the headline week's from Monday on, and then the commonest first."""
    week: tuple[DayKind, ...]
    """The commonest working week, from Monday to Sunday."""
    named: date | None = None
    """The date that the user wants the headline for."""

    @cached_property
    def usual(self) -> dict[DayKind, float]:
        """The share of each kind in a figure "a day". It is the weekend's where no bus runs on other days."""
        working, weekend = self.week[:5], [kind for kind in self.week[5:] if kind.services]
        days = [self.on(self.named)] if self.named else working if set(working) != {NO_BUSES} else weekend
        return {kind: count / len(days) for kind, count in Counter(days or self.kinds[:1]).items()}

    def share(self, service_id: str) -> float:
        """Of the usual days, those on which a service runs."""
        return sum(share for kind, share in self.usual.items() if service_id in kind.services)

    def weekdays(self, service_id: str) -> tuple[int, ...]:
        """The days of the headline week on which a service runs."""
        return tuple(day for day, kind in enumerate(self.week) if service_id in kind.services)

    def on(self, day: date) -> DayKind:
        return self._kind_of.get(day, NO_BUSES)

    def days_a_year(self, kind: DayKind) -> float:
        return 365 * len(kind.dates) / ((self.last - self.first).days + 1)

    def is_ordinary(self, day: date) -> bool:
        """Whether the weeks around a date are like it, as they are not around a holiday."""
        around = [day + n * WEEK for n in (-2, -1, 1, 2) if self.first <= day + n * WEEK <= self.last]
        return 2 * sum(self.on(other) is self.on(day) for other in around) >= len(around)

    @cached_property
    def _kind_of(self) -> dict[date, DayKind]:
        return {day: kind for kind in self.kinds for day in kind.dates}


def days_from(first: date, last: date) -> Iterator[date]:
    return (first + n * DAY for n in range((last - first).days + 1))


def calendar_of(
    dates: Dates, trips: Mapping[str, int], valid: tuple[date, date] | None = None, named: date | None = None
) -> Calendar:
    """`trips` counts those of each service. A `named` date chooses its edition, also outside `valid`."""
    everything: dict[date, set[str]] = defaultdict(set)
    for service in trips:
        for day in dates.get(service, ()):
            everything[day].add(service)
    first, last = min(everything), max(everything)
    if valid and any(valid[0] <= day <= valid[1] for day in ([named] if named else everything)):
        # A feed may begin on a Saturday without buses, but is not taken at its word until the year 9999.
        first = valid[0] if valid[0] >= first - WEEK else first
        last = valid[1] if valid[1] <= last + WEEK else last
    running = {day: frozenset(everything.get(day, ())) for day in days_from(first, last)}
    editions = [first, *_edition_starts(running, trips), last + DAY]
    first = max((day for day in editions[:-1] if day <= (named or last)), default=first)
    last = editions[editions.index(first) + 1] - DAY
    running = {day: running[day] for day in days_from(first, last)}
    days: dict[Services, list[date]] = defaultdict(list)
    for day, services in running.items():
        days[services].append(day)
    kinds = {services: DayKind(services, tuple(own)) for services, own in days.items() if services}
    week = tuple(kinds.get(services, NO_BUSES) for services in _commonest_week(running, trips, named))
    ordered = dict.fromkeys((*week, *sorted(kinds.values(), key=lambda kind: -len(kind.dates))))
    return Calendar(dates, first, last, tuple(kind for kind in ordered if kind.services), week, named)


def _edition_starts(running: Mapping[date, Services], trips: Mapping[str, int]) -> Iterator[date]:
    """The dates on which a good part of the service ends for ever, and a new one takes its place.

    One of the two is enough where the feed lasts long enough to show that it is no season.
    """
    begins: dict[str, date] = {}
    ends: dict[str, date] = {}
    for day, services in running.items():
        for service in services:
            begins.setdefault(service, day)
            ends[service] = day
    lasting = [service for service in ends if not SEASONAL.search(service)]
    first, last, span = min(running), max(running), _EDITION_DAYS * DAY

    def is_much(part: Collection[str], days: Iterable[date]) -> bool:
        counted = [service for day in days for service in running.get(day, ())]
        own = sum(trips[one] for one in counted if one in part)
        return own > 0 and own >= _EDITION_SHARE * sum(trips[one] for one in counted)

    def ran(service: str, start: date, end: date) -> bool:
        return any(service in running.get(day, ()) for day in days_from(start, end))

    # Each of these ran on a date of which the feed has the like, a year after or before, without it.
    withdrawn = {one for one in lasting if ran(one, ends[one] - _YEAR + span, last - _YEAR - WEEK)}
    added = {one for one in lasting if ran(one, first + _YEAR + WEEK, begins[one] + _YEAR - span)}
    earliest = first + DAY
    for turn in sorted({*begins.values(), *(day + DAY for day in ends.values())}):
        before, after = list(days_from(turn - span - WEEK, turn - DAY)), list(days_from(turn, turn + span))
        begun = {one for one in lasting if begins[one] >= turn and ends[one] >= last - span}
        ended = {one for one in lasting if ends[one] < turn}
        # The old edition is often left to run on for some days beside the new.
        ending = {
            one for one in lasting if begins[one] < turn and ends[one] < min(turn + _OVERLAP, last - span)
        }
        old = ended if is_much(ended, before) else ending
        opens = turn in begins.values()
        if opens and is_much(begun, after) and is_much(old, before):
            start = max(turn, *(ends[one] + DAY for one in old))
        elif is_much(ended & withdrawn, before) or (opens and is_much(begun & added, after)):
            start = turn
        else:
            continue
        if earliest <= start <= last - span:
            earliest = start + span + 2 * WEEK
            yield start


def _commonest_week(
    running: Mapping[date, Services], trips: Mapping[str, int], named: date | None
) -> tuple[Services, ...]:
    """Of weeks that are equally common, the one with the commonest days, and then the busiest."""
    counts = Counter((day.weekday(), services) for day, services in running.items())
    usual = {weekday: services for (weekday, services), _ in counts.most_common()[::-1]}
    # A feed of a few days says nothing of the other working days, which are then like its own.
    working_day = next((services for (day, services), _ in counts.most_common() if day < 5), frozenset())
    usual = {day: usual.get(day, working_day if day < 5 else frozenset()) for day in range(7)}
    weeks = [
        tuple(running.get(monday + n * DAY, usual[n]) for n in range(7))
        for monday in sorted({day - day.weekday() * DAY for day in running})
    ]
    weeks = [week for week in weeks if named and week[named.weekday()] == running.get(named)] or weeks
    working = Counter(week[:5] for week in weeks)

    def merit(week: tuple[Services, ...]) -> tuple[int, ...]:
        busy = sum(trips[service] for day in week for service in day)
        return any(week), working[week[:5]], sum(counts[each] for each in enumerate(week)), busy

    return max(reversed(weeks), key=merit)


def paired(before: Calendar, after: Calendar) -> dict[tuple[DayKind, DayKind], list[date]]:
    """The kinds of day that take each other's place, with the dates of `before` on which they do.

    Timetables of different years meet by their headline weeks and their seasons. A named date comes first.
    """
    shared = (min(before.last, after.last) - max(before.first, after.first)).days + 1
    same_year = shared >= min(_LEAST_SHARED_DAYS, (before.last - before.first).days + 1)
    shift = 0 * DAY if same_year else _YEAR * round((after.first - before.first) / _YEAR)
    pairs: dict[tuple[DayKind, DayKind], list[date]] = defaultdict(list)
    for day in days_from(max(before.first, after.first - shift), min(before.last, after.last - shift)):
        if same_year or (before.is_ordinary(day) and after.is_ordinary(day + shift)):
            pairs[before.on(day), after.on(day + shift)].append(day)
    weekly = dict.fromkeys(zip(before.week, after.week))
    if same_year:
        order = [*(pair for pair in weekly if pair in pairs), *pairs]
    else:
        order = [*weekly, *(pair for pair, days in pairs.items() if len(days) >= _LEAST_SEASON_DAYS)]
    if before.named:
        day = after.named or before.named
        own = after.on(day) if after.first <= day <= after.last else after.week[day.weekday()]
        order.insert(0, (before.on(before.named), own))
    return {pair: pairs[pair] or list(pair[0].dates) for pair in order if pair != (NO_BUSES,) * 2}


def counterparts(calendar: Calendar, other: Calendar) -> dict[DayKind, DayKind]:
    """For each kind of day, the other calendar's that mostly goes with it, or else that of its weekday."""
    found = {}
    for kind in calendar.kinds:
        found[kind] = other.week[Counter(day.weekday() for day in kind.dates).most_common(1)[0][0]]
    pairs = paired(calendar, other)
    return found | dict(sorted(pairs, key=lambda pair: len(pairs[pair])))


def working_dates(calendar: Calendar, trips: Mapping[str, int]) -> set[date]:
    """The dates from Monday to Friday that are more like a working day than like a weekend or a closure."""

    def unlike(one: DayKind, other: DayKind) -> int:
        return sum(trips[service] for service in one.services ^ other.services)

    return {
        day
        for kind in calendar.kinds
        for idle in [min(unlike(kind, other) for other in (*calendar.week[5:], NO_BUSES))]
        for day in kind.dates
        if day.weekday() in WORKING_DAYS and unlike(kind, calendar.week[day.weekday()]) <= idle
    }


def redated(calendar: Calendar, first: date, last: date, holidays: Container[date]) -> Dates:
    """The services' dates in another year: with its own holidays, and the same seasons and closures."""
    known = list(days_from(calendar.first, calendar.last))[::-1]
    kind_of = {day: calendar.on(day) for day in known}
    closures = {(day.month, day.day): day for day in _closures(calendar, holidays)}
    days_off = [day for day in known if day in holidays and day.weekday() < 5]
    kind_off = Counter(map(calendar.on, days_off)).most_common(1)
    holiday = next((day for day in days_off if kind_of[day] is kind_off[0][0]), None)
    # What runs in one week alone, as for a festival, is not repeated.
    ordinary = [
        day
        for day in known
        if day not in holidays and any(kind_of.get(day + n * WEEK) is kind_of[day] for n in (-1, 1))
    ]
    kinds_on = [{kind_of[day].services for day in ordinary if day.weekday() == own} for own in range(7)]

    def model(day: date) -> date | None:
        """The known date that it is like, which trains and flexible trips follow too."""
        usual = calendar.week[day.weekday()]
        if day in kind_of:
            return day
        if (day.month, day.day) in closures:
            return closures[day.month, day.day]
        if day in holidays and holiday and usual.services:
            return holiday
        # Weekdays that always have the same buses stand for each other, so that a season keeps its dates.
        own = [n for n in range(7) if kinds_on[n] == kinds_on[day.weekday()] and calendar.week[n] is usual]
        alike = [other for other in ordinary if other.weekday() in own]
        apart = {
            other: abs(((day.replace(2000) - other.replace(2000)).days + 183) % 366 - 183) for other in alike
        }
        near = (other for other in alike if apart[other] <= 14)
        in_season = sorted(near, key=lambda other: (other.month != day.month, apart[other]))
        return next(chain(in_season, (one for one in alike if kind_of[one] is usual), usual.dates), None)

    models = {day: model(day) for day in days_from(first, last)}
    return {
        service: frozenset(day for day, like in models.items() if like in own)
        for service, own in calendar.dates.items()
    }


def _closures(calendar: Calendar, holidays: Container[date]) -> Iterator[date]:
    """Runs of days without buses that no weekend or public holiday explains, such as the New Year."""
    every = days_from(calendar.first, calendar.last)
    for running, group in groupby(every, lambda day: bool(calendar.on(day).services)):
        days = list(group)
        odd = [day for day in days if day not in holidays and calendar.week[day.weekday()].services]
        if odd and not running and len(days) >= _LEAST_CLOSURE_DAYS:
            yield from days_from(odd[0], odd[-1])
