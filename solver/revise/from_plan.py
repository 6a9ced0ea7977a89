"""Another timetable, such as that of a plan from a blank sheet, as edits of today's."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable

from ..timetable.days import DayKind, counterparts, paired
from ..timetable.model import Edit, FeedRoute, Stop, Timetable, Trip, metres_between
from .edits import applied
from .gestures import added
from .naming import route_name
from .stop_lists import new_stop
from .today import Today

_SAME_POLE_M, _FEW_DATES = 50, 10


def items_towards(today: Today, other: Timetable) -> tuple[list[list[Edit]], bool]:
    """One for each route; and whether they give that very timetable on all but a few days.

    A trip can only run on the days of today's services, and takes the nearest.
    """
    own, kinds = today.timetable, today.timetable.calendar.kinds
    days = {service: {kind for kind in kinds if service in kind.services} for service in own.calendar.dates}
    wanted, examples = defaultdict[object, set[DayKind]](set), dict[object, Trip]()
    for kind, theirs in counterparts(own.calendar, other.calendar).items():
        for trip in other.on(theirs):
            wanted[_call_times(trip)].add(kind)
            examples[_call_times(trip)] = trip

    def fit(service: str, times: object) -> int:
        """The dates on which it would rightly run, less those on which it would not."""
        return sum(len(kind.dates) * (1 if kind in wanted[times] else -1) for kind in days[service])

    items = defaultdict[str, list[Edit]](list)
    for trip in (one for one in own.trips if days.get(one.service_id)):
        if fit(trip.service_id, times := _call_times(trip)) > 0:
            wanted[times] -= days[trip.service_id]
        else:
            items[route_name(own, trip)].append(Edit(trip, None))
    for times, trip in examples.items():
        pattern = trip.pattern._replace(stops=tuple(_known(today, stop) for stop in trip.pattern.stops))
        while fit(service := max(days, key=lambda one: fit(one, times)), times) > 0:
            wanted[times] -= days[service]
            name = _name(own, other.route_of[trip.route_id])
            items[name].append(Edit(None, added(today, name, service, pattern, trip.start_min)))
    made = applied(today, [edit for item in items.values() for edit in item])
    pairs = (pair for pair, dates in paired(own.calendar, other.calendar).items() if len(dates) > _FEW_DATES)
    return list(items.values()), all(_day(made.on(ours)) == _day(other.on(theirs)) for ours, theirs in pairs)


def _name(own: Timetable, route: FeedRoute) -> str:
    """A plan numbers its new routes, and their long names say where they go."""
    todays = own.route_of.get(route.route_ids[0])
    return todays.name if todays else " ".join(filter(None, route.other_names[:2])) or route.name


def _call_times(trip: Trip) -> object:
    times = (round(trip.start_min + minutes, 2) for minutes in trip.pattern.arrive_min)
    return tuple(zip((stop.name for stop in trip.pattern.stops), times))


def _day(trips: Iterable[Trip]) -> set[object]:
    return set(map(_call_times, trips))


def _known(today: Today, stop: Stop) -> Stop:
    same = today.stops.get(stop.stop_id)
    return same if same and metres_between(same, stop) < _SAME_POLE_M else new_stop(*stop[1:4])
