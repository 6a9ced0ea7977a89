"""A brief's trips in the timetabler's terms, and the timetabler's states as edits again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.optimize import linear_sum_assignment

from ..journeys.router import Router
from ..kernels.graphs import parts_of
from ..operation.driving import NONE, terminals_of
from ..operation.duties import DayOfDuties, Operation, Shift, plan_duties
from ..timetable.days import DayKind
from ..timetable.model import Edit, Pattern, Trip, in_order
from ..timetable.through import through_runs
from ..timetabler.guards import guarded
from ..timetabler.space import DRIVER, PATTERN, SERVICE, SOURCE, State, Unit, patterns_of, space_of
from .alterations import alterations_of
from .brief import WELL_USED_LEEWAY_MIN, Brief
from .edits import made_trips

_LEAST_SPARES, _USUAL_SPARES = 8, 40


class Crew(NamedTuple):
    """A booked taxi's idle hours are no bus's, so the ordinary trips keep their own limits too."""

    kind: DayKind
    booked_too: bool


class Ground:
    def __init__(self, brief: Brief, earlier: tuple[Ground, State] | None = None) -> None:
        """An `earlier` ground's state is this one's `state`, and its routes can be altered further here."""
        today, start, options = brief.today, brief.start, brief.options
        self.brief, self.kinds = brief, list(today.shares)
        self.crews = [Crew(kind, True) for kind in self.kinds if start.on(kind)]
        mixed = (kind for kind in self.kinds if len({one.pattern.booked for one in start.on(kind)}) > 1)
        self.crews += [Crew(kind, False) for kind in mixed]
        self.todays: dict[Crew, DayOfDuties] = earlier[0].todays if earlier else self._duties(today.operation)
        units = list(self._units())
        free = [trip for unit in units if unit.free for trip in unit.trips]
        alterations = (
            alterations_of(today, free, earlier[0]._tried(earlier[1]) if earlier else (), brief.planned_ways)
            if options.allow == "routes"
            else []
        )
        ways = _altered(free, alterations)
        driven = [*start.trips, *(trip for own in ways.values() for trip in own.values())]
        self.router = Router(guarded(today.town), start, (*today.timetable.trips, *driven))
        ends = [one.pattern.stops[n] for one in driven for n in (0, -1)]
        terminals, self._terminal = terminals_of(ends, today.ways)
        number = self.router.number
        self.trip_of = {number(trip): trip for trip in driven}
        numbers = {
            pattern: {route: number(one) for route, one in own.items()} for pattern, own in ways.items()
        }
        altered = [
            {
                one: numbers[new][route]
                for old, new in own.items()
                for route, one in numbers.get(old, {}).items()
                if route in numbers[new]
            }
            for own in alterations
        ]
        altered += [{new: old for old, new in own.items()} for own in altered]
        km = [today.ways.km(one.pattern) for one in driven]
        patterns = patterns_of(self.router, driven, self._terminal, km, altered)
        spares = min(max(_LEAST_SPARES, len(free)), _USUAL_SPARES + (options.most_changes or len(free)))
        drivers = [self.allowed(crew, options.drivers, "drivers") for crew in self.crews]
        every, spares = [*units, *self._ridden()], spares * (options.allow != "times")
        self.space, self.trips = space_of(
            every, spares, self.router, today.rules, terminals, patterns, drivers, (0, 0)
        )
        self._slot = {trip: number for number, trip in enumerate(self.trips)}
        self._settle_services()
        if earlier:
            self.space.today.become(self._adopted(earlier[0], earlier[0].space.today))
        else:
            same = start is today.timetable
            self._seat(self.todays if same else self._duties(plan_duties(start, today.rules, today.ways)))
        self.state = self._adopted(*earlier) if earlier else self.space.today

    def _adopted(self, other: Ground, state: State) -> State:
        """Patterns and terminals have other numbers here."""
        own = state.copy()
        own.table[PATTERN] = self.space.today.table[PATTERN]
        for slot in np.flatnonzero(other.space.free).tolist():
            own.table[PATTERN, slot] = (
                self.router.number(trip) if (trip := other._trip(state, slot)) else NONE
            )
        ends = {number: self._terminal.get(stop, NONE) for stop, number in other._terminal.items()}
        own.fetch[:] = [[ends.get(one, NONE) for one in crew] for crew in state.fetch]
        return own

    def _tried(self, state: State) -> list[tuple[Pattern, Pattern]]:
        trips = ((slot, self._trip(state, slot)) for slot in np.flatnonzero(self.space.free).tolist())
        return [(self.trips[state.table[SOURCE, slot]].pattern, trip.pattern) for slot, trip in trips if trip]

    def allowed(self, crew: Crew, given: int | None, figure: str) -> int:
        """Drivers or vehicles. More than today's are for working days, and the booked trips keep theirs."""

        def todays(own: Crew) -> int:
            day = self.todays.get(own)
            return (len(day.duties) if figure == "drivers" else day.vehicles) if day else 1

        if given is None:
            return todays(crew)
        left = given - max(0, todays(Crew(crew.kind, True)) - todays(crew))
        return max(1, left if self.brief.today.shares[crew.kind] else min(todays(crew), left))

    def changed_units(self, state: State) -> list[int]:
        today, runs = self.space.today, state.table[PATTERN] != NONE
        differs = (state.table[PATTERN] != today.table[PATTERN]) | (
            runs & (state.start_min != today.start_min)
        )
        return np.unique(self.space.first[differs]).tolist()

    def edits_of(self, state: State, units: Sequence[int]) -> list[Edit]:
        slots = (slot for unit in units for slot in range(unit, self.space.end[unit]))
        edits = (
            Edit(self.trips[slot] if slot < len(self.trips) else None, self._trip(state, slot))
            for slot in slots
        )
        return [edit for edit in edits if edit.before != edit.after]

    def shifts_of(self, state: State, units: Sequence[int]) -> dict[DayKind, list[Shift]]:
        """The search's own duties, for the edits of the changed `units` in that order, after the brief's."""
        edits = [*self.brief.edits, *self.edits_of(state, units)]
        made = zip(edits[::-1], made_trips(self.brief.today, edits)[::-1])
        added = [trip.trip_id for edit, trip in made if trip and not edit.before]
        copies = [slot for unit in units for slot in range(unit, self.space.end[unit])]
        copies = [slot for slot in copies if slot >= len(self.trips) and state.table[PATTERN, slot] != NONE]
        ids = {**{slot: trip.trip_id for trip, slot in self._slot.items()}, **dict(zip(copies[::-1], added))}
        homes = {
            self._terminal[one.pattern.stops[-1]]: one.pattern.stops[-1].stop_id
            for one in self.brief.start.trips
        }
        found = {}
        for number, crew in enumerate(one for one in self.crews if one.booked_too):
            own = (state.table[PATTERN] != NONE) & self.space.driven_by[state.table[SERVICE], number]
            drivers = state.table[DRIVER + number]
            found[crew.kind] = [
                Shift(
                    [ids[slot] for slot in np.flatnonzero(own & (drivers == one)).tolist()],
                    homes.get(state.fetch[number, one], ""),
                )
                for one in np.unique(drivers[own])
            ]
        return found

    def tidied(self, state: State) -> State:
        """The same timetable, in the fewest and shortest moves: a copy of a dropped trip is that trip."""
        space, tidy, alike = self.space, state.copy(), defaultdict(list)
        for unit in self.changed_units(state):
            was, now = self._form(space.today, unit), self._form(state, unit)
            if np.isinf(space.leeway_min[unit]) and (not was or not now or was == now):
                alike[was or now].append(unit)
        for form, units in alike.items():
            running = [unit for unit in units if self._form(state, unit)]
            apart = np.abs(state.start_min[running, None] - space.today.start_min[units])
            costs = np.where(np.less(units, len(self.trips)), np.sqrt(apart), 1e3)
            tidy.table[PATTERN, np.isin(space.first, units)] = NONE
            for run, home in zip(*linear_sum_assignment(costs)):
                old, new = (slice(unit, unit + len(form)) for unit in (running[run], units[home]))
                tidy.start_min[new], tidy.table[:, new] = state.start_min[old], state.table[:, old]
                if units[home] < len(self.trips):
                    tidy.table[SOURCE, new] = space.today.table[SOURCE, new]
        return tidy

    def _form(self, state: State, unit: int) -> tuple[object, ...]:
        trips = (self._trip(state, slot) for slot in range(unit, self.space.end[unit]))
        return tuple((trip.route_id, trip.service_id, trip.pattern) for trip in trips if trip)

    def _trip(self, state: State, slot: int) -> Trip | None:
        today, (number, service, source) = self.space.today, state.table[:DRIVER, slot].tolist()
        if number == NONE:
            return None
        like = self.trips[source]
        if service != today.table[SERVICE, source]:
            like = like._replace(service_id=self.trips[np.argmax(today.table[SERVICE] == service)].service_id)
        pattern = like.pattern if number == today.table[PATTERN, source] else self.trip_of[number].pattern
        return like._replace(pattern=pattern, start_min=float(state.start_min[slot]))

    def _duties(self, operation: Operation) -> dict[Crew, DayOfDuties]:
        found, today = {Crew(kind, True): day for kind, day in operation.days.items()}, self.brief.today
        if not all(crew.booked_too for crew in self.crews):
            ordinary = operation.timetable.edited(
                one for one in operation.timetable.trips if not one.pattern.booked
            )
            days = plan_duties(ordinary, today.rules, today.ways).days
            found |= {Crew(kind, False): day for kind, day in days.items()}
        return found

    def _units(self) -> Iterator[Unit]:
        """Trips that go on as each other on any day. Where they differ in their days, none of them moves."""
        brief, options = self.brief, self.brief.options
        trips = in_order({trip: None for kind in self.kinds for trip in brief.start.on(kind)})
        place = {trip: number for number, trip in enumerate(trips)}
        pairs = [
            (place[a], place[b]) for kind in self.kinds for run in self._runs(kind) for a, b in pairwise(run)
        ]
        groups = defaultdict(list)
        for trip, part in zip(trips, parts_of(len(trips), np.array(pairs, int).reshape(-1, 2))):
            groups[part].append(trip)
        open_to_change = {
            service_id
            for (kind, _), day in self.todays.items()
            if brief.today.shares[kind]
            or day.vehicles > (options.vehicles or np.inf)
            or len(day.duties) > (options.drivers or np.inf)
            for service_id in kind.services
        }
        for group in groups.values():
            alike = len({(trip.service_id, trip.pattern.booked) for trip in group}) == 1
            for own in [group] if alike else [[trip] for trip in group]:
                service_id, booked, ids = (
                    own[0].service_id,
                    own[0].pattern.booked,
                    {one.trip_id for one in own},
                )
                yield Unit(
                    own,
                    tuple(service_id in kind.services for kind in self.kinds),
                    tuple(service_id in kind.services and (both or not booked) for kind, both in self.crews),
                    alike and not booked and service_id in open_to_change and not ids & brief.locked,
                    leeway_min=WELL_USED_LEEWAY_MIN if ids & brief.well_used else np.inf,
                    layover_min=(0.0, options.layover_min),
                )

    def _runs(self, kind: DayKind) -> list[list[Trip]]:
        return through_runs(self.brief.start.on(kind), self.brief.start.transfers)

    def _ridden(self) -> Iterator[Unit]:
        days = defaultdict(set)
        for kind in self.kinds:
            for run in self.router.others_runs(kind):
                days[tuple(run)].add(kind)
        idle = (False,) * len(self.crews)
        return (Unit(run, tuple(kind in own for kind in self.kinds), idle) for run, own in days.items())

    def _settle_services(self) -> None:
        """A trip stays within the hours of its days. A copy runs on as many working days as it can."""
        space, shares = self.space, np.array(list(self.brief.today.shares.values()))
        days = [self.brief.start.on(kind) for kind in self.kinds]
        opens = np.array([min((trip.start_min for trip in own), default=0) for own in days])
        closes = np.array([max((trip.end_min for trip in own), default=0) for own in days])
        used = np.unique(space.today.table[SERVICE, : len(self.trips)][space.free[: len(self.trips)]])
        for service in used:
            own = space.runs_on[service]
            space.hours[service] = opens[own].min(), closes[own].max()
            within = [one for one in used if not (space.runs_on[one] & ~(own & (shares > 0))).any()]
            widest = max(
                within, key=lambda one: (shares @ space.runs_on[one], one == service), default=service
            )
            space.copied_as[service] = (
                widest if shares @ space.runs_on[widest] > shares @ own - 1e-9 else service
            )
        for kind, runs in zip(self.kinds, space.run):
            for run in self._runs(kind):
                runs[[self._slot[trip] for trip in run]] = self._slot[run[0]]

    def _seat(self, duties: dict[Crew, DayOfDuties]) -> None:
        """The lightest duties come last, since they are the ones that a smaller crew must share out."""
        today = self.space.today
        for number, (crew, drivers) in enumerate(zip(self.crews, self.space.drivers)):
            by_load = sorted(
                duties[crew].duties, key=lambda duty: -sum(leg.end_min - leg.start_min for leg in duty)
            )
            for driver, duty in enumerate(by_load):
                today.table[DRIVER + number, [self._slot[leg.trip] for leg in duty if leg.trip]] = (
                    driver % drivers
                )
                if driver < drivers and not duty[0].trip:
                    today.fetch[number, driver] = self._terminal[duty[0].origin]


def _altered(
    trips: Sequence[Trip], alterations: Sequence[dict[Pattern, Pattern]]
) -> dict[Pattern, dict[str, Trip]]:
    """By pattern and route id: a trip for each that a route has or may get."""
    ways: dict[Pattern, dict[str, Trip]] = defaultdict(dict)
    for trip in trips:
        ways[trip.pattern][trip.route_id] = trip
    for old, new in [pair for alteration in alterations for pair in alteration.items()] * 2:
        ways[new] = {route: one._replace(pattern=new) for route, one in ways[old].items()} | ways[new]
    return ways
