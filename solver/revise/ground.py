"""A brief in the timetabler's terms, and its states as timetables again."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ..base.arrays import Floats
from ..journeys.harm import CUT_EASE, CUT_SHARE, Lived, margins, noticed
from ..journeys.outings import Outing
from ..journeys.router import Router
from ..journeys.town import Town
from ..kernels.graphs import parts_of
from ..operation.driving import NONE, terminals_of
from ..operation.duties import DayOfDuties, Operation, plan_duties
from ..timetable.days import DayKind
from ..timetable.model import Timetable, Trip, in_order
from ..timetable.through import through_runs
from ..timetabler import moves
from ..timetabler.anneal import Chain, chain_of, rescore
from ..timetabler.crews import DUTY, FIGURES, FLEET, KM, LATE, MINUTES, OVER
from ..timetabler.goal import (
    CHANGES,
    HARM,
    LIMITS,
    MISSED,
    OUTSIDE,
    Floors,
    Goal,
    Weights,
    appointments_of,
    mark_kept,
    wanted_of,
)
from ..timetabler.space import DRIVER, PATTERN, SERVICE, SOURCE, State, Unit, patterns_of, space_of
from .alterations import alterations_of
from .brief import Brief

_GUARD_MIN, _GUARD_STEP_MIN, _STAY_MIN = 60, 60, (60, 300)
_GUARDED = range(7 * 60, 17 * 60, _GUARD_STEP_MIN), range(10 * 60, 20 * 60, _GUARD_STEP_MIN)
"""Each hour of arriving, and of leaving, is an outing of its own, with the other way at any likely time.
Nobody is cut off from one, and it is kept whole where that costs little."""
_EDGES = (Outing("", 270, 390, 900, 1200, 0.0), Outing("", 420, 720, 1230, 1440, 0.0))
"""The first buses and the last are protected in full."""
_CARE = 0.85
"""Of what would be noticed, the share that the search may take: a mean over days can cross the line sooner."""
_TIMES = {moves.SHIFT: 30, moves.JUMP: 10, moves.MEET: 12, moves.SWAP: 6, moves.UNDO: 6, moves.RESHUFFLE: 3}
_RUNS = {**_TIMES, moves.DROP: 5, moves.ADD: 10, moves.REPLACE: 22}
_MOVES = {"times": _TIMES, "runs": _RUNS, "routes": {**_RUNS, moves.ALTER: 30, moves.ALTER_ALL: 6}}
_PRICES = {
    OVER: 5e-4,
    LATE: 1e-3,
    DUTY: 1e-4,
    MINUTES: 3e-4,
    KM: 3e-4,
    FLEET: 0.01,
    CHANGES: 0.01,
    MISSED: 0.02,
    OUTSIDE: 2e-3,
    HARM: 10.0,
}
"""Each as a share of today's ease, like the weights."""
_WEIGHTS = Weights(change=6e-4, pattern=8e-4, odd_minute=3e-4, risk=0.1, hope=0.04)


class Crew(NamedTuple):
    """A booked taxi's idle hours are no bus's, so the ordinary trips keep today's limits by themselves too."""

    kind: DayKind
    booked_too: bool


class Ground:
    def __init__(self, brief: Brief) -> None:
        self.brief, options, start = brief, brief.options, brief.start
        self.kinds = list(brief.shares)
        self.crews = [Crew(kind, True) for kind in self.kinds if start.on(kind)]
        self.crews += [
            Crew(kind, False)
            for kind, _ in self.crews
            if len({one.pattern.booked for one in start.on(kind)}) > 1
        ]
        today = self._duties(brief.today, brief.operation)
        units = list(self._units(today))
        free = [trip for unit in units if unit.free for trip in unit.trips]
        self.alterations = alterations_of(brief, free) if options.allow == "routes" else []
        ways = {(trip.pattern, trip.route_id): trip for trip in free}
        for alteration in self.alterations * 2:
            ways.update(
                {
                    (alteration[old], route): one._replace(pattern=alteration[old])
                    for (old, route), one in list(ways.items())
                    if old in alteration
                }
            )
        driven = [*start.trips, *ways.values()]
        self.router = Router(_guarded(brief), start, (*brief.today.trips, *driven))
        terminals, self.terminal = terminals_of(
            [one.pattern.stops[n] for one in driven for n in (0, -1)], brief.ways
        )
        number = self.router.number
        self._trip_of = {number(trip): trip for trip in driven}
        altered = [
            {
                number(one): number(ways[own[old], route])
                for (old, route), one in ways.items()
                if (own.get(old), route) in ways
            }
            for own in self.alterations
        ]
        altered += [{new: old for old, new in own.items()} for own in altered]
        patterns = patterns_of(
            self.router, driven, self.terminal, [brief.ways.km(one.pattern) for one in driven], altered
        )
        spares = (
            0
            if options.allow == "times"
            else min(max(8, len(free)), 2 * (options.most_changes or len(free)) + 24)
        )
        drivers = [
            self._allowed(crew, len(today[crew].duties) if crew in today else 1, options.drivers, today)
            for crew in self.crews
        ]
        space, self.trips = space_of(
            [*units, *self._ridden()], spares, self.router, brief.rules, terminals, patterns, drivers, (0, 0)
        )
        self.space = space
        self._settle_services()
        self._seat(
            today
            if start is brief.today
            else self._duties(start, plan_duties(start, brief.rules, brief.ways))
        )
        self.goal, self.prices = self._goal(today)

    def chain(self, goal: Goal, state: State, *seeds: int) -> Chain:
        return chain_of(self.space, goal, self.router, state, self.prices, self.brief.options.seed, *seeds)

    def _duties(self, timetable: Timetable, operation: Operation) -> dict[Crew, DayOfDuties]:
        found = {Crew(kind, True): day for kind, day in operation.days.items()}
        if not all(crew.booked_too for crew in self.crews):
            ordinary = timetable.edited(trip for trip in timetable.trips if not trip.pattern.booked)
            found |= {
                Crew(kind, False): day
                for kind, day in plan_duties(ordinary, self.brief.rules, self.brief.ways).days.items()
            }
        return found

    def _units(self, today: dict[Crew, DayOfDuties]) -> Iterator[Unit]:
        """Trips that go on as each other on any day. Where they differ in their days, none of them moves."""
        brief, options = self.brief, self.brief.options
        trips = in_order({trip: None for kind in self.kinds for trip in brief.start.on(kind)})
        place = {trip: number for number, trip in enumerate(trips)}
        runs = (
            run for kind in self.kinds for run in through_runs(brief.start.on(kind), brief.start.transfers)
        )
        pairs = np.array([(place[a], place[b]) for run in runs for a, b in pairwise(run)], int).reshape(-1, 2)
        groups = defaultdict(list)
        for trip, group in zip(trips, parts_of(len(trips), pairs)):
            groups[group].append(trip)
        tight = [
            crew.kind
            for crew, day in today.items()
            if brief.shares[crew.kind]
            or day.vehicles > (options.vehicles or np.inf)
            or len(day.duties) > (options.drivers or np.inf)
        ]
        for group in groups.values():
            alike = len({(trip.service_id, trip.pattern.booked) for trip in group}) == 1
            for own in [group] if alike else [[trip] for trip in group]:
                service_id, booked = own[0].service_id, own[0].pattern.booked
                free = alike and not booked and any(service_id in kind.services for kind in tight)
                yield Unit(
                    own,
                    tuple(service_id in kind.services for kind in self.kinds),
                    tuple(service_id in kind.services and (both or not booked) for kind, both in self.crews),
                    free and not any(trip.trip_id in brief.locked for trip in own),
                    leeway_min=min(brief.leeway_min.get(trip.trip_id, np.inf) for trip in own),
                    layover_min=(0.0, options.layover_min),
                )

    def _ridden(self) -> Iterator[Unit]:
        days = defaultdict(set)
        for kind in self.kinds:
            for run in self.router.others_runs(kind):
                days[tuple(run)].add(kind)
        return (
            Unit(run, tuple(kind in own for kind in self.kinds), (False,) * len(self.crews))
            for run, own in days.items()
        )

    def _allowed(self, crew: Crew, todays: int, given: int | None, today: dict[Crew, DayOfDuties]) -> int:
        """Drivers or vehicles. More than today are for working days; the ordinary trips have what the booked leave."""
        if given is None:
            return todays
        whole = today.get(Crew(crew.kind, True))
        booked = 0 if crew.booked_too or not whole else len(whole.duties) - len(today[crew].duties)
        return max(1, given - booked if self.brief.shares[crew.kind] else min(todays, given))

    def _settle_services(self) -> None:
        """Each keeps to today's hours on its days, and a copy runs on as many working days as it can, and no others."""
        space, shares = self.space, np.array(list(self.brief.shares.values()))
        hours = np.array(
            [
                (min(t.start_min for t in own), max(t.end_min for t in own))
                if (own := self.brief.start.on(kind))
                else (0, 0)
                for kind in self.kinds
            ]
        )
        used = np.unique(space.today.table[SERVICE, : len(self.trips)][space.free[: len(self.trips)]])
        for service in used:
            days = space.runs_on[service]
            space.hours[service] = hours[days, 0].min(), hours[days, 1].max()
            within = [one for one in used if not (space.runs_on[one] & ~(days & (shares > 0))).any()]
            widest = max(within, key=lambda one: shares @ space.runs_on[one], default=service)
            space.copied_as[service] = (
                widest if shares @ space.runs_on[widest] > shares @ days - 1e-9 else service
            )
        slot = {trip: number for number, trip in enumerate(self.trips)}
        for kind, own in zip(self.kinds, space.run):
            for run in through_runs(self.brief.start.on(kind), self.brief.start.transfers):
                own[[slot[trip] for trip in run]] = slot[run[0]]

    def _seat(self, duties: dict[Crew, DayOfDuties]) -> None:
        """The lightest duties come last, since they are the ones that a smaller crew must share out."""
        today, slot = self.space.today, {trip: number for number, trip in enumerate(self.trips)}
        for number, crew in enumerate(self.crews):
            by_load = sorted(
                duties[crew].duties, key=lambda duty: -sum(leg.end_min - leg.start_min for leg in duty)
            )
            for driver, duty in enumerate(by_load):
                today.table[DRIVER + number, [slot[leg.trip] for leg in duty if leg.trip]] = (
                    driver % self.space.drivers[number]
                )
                if driver < self.space.drivers[number] and not duty[0].trip:
                    today.fetch[number, driver] = self.terminal[duty[0].origin]

    def _goal(self, today: dict[Crew, DayOfDuties]) -> tuple[Goal, Floats]:
        brief, options, router, space = self.brief, self.brief.options, self.router, self.space
        shares = np.array(list(brief.shares.values()))
        days = [router.day(router.runs(kind, brief.today)) for kind in self.kinds]
        lived = [router.lived(day) for day in days]
        town = (
            router.town
            if brief.emphasis is None
            else replace(
                router.town,
                homes=router.town.homes._replace(weight=router.town.homes.weight * brief.emphasis),
            )
        )
        ease = sum(share * (town.shares * one.by_place).sum() for share, one in zip(shares, lived))
        minutes = sum(
            brief.shares[crew.kind] * 60 * day.totals.hours for crew, day in today.items() if crew.booked_too
        )
        costs = np.zeros((len(self.crews), FIGURES))
        for row, crew in zip(costs, self.crews):
            # Hours and time on duty that nobody needs are given back, for a later move to use.
            row[[MINUTES, DUTY]] = (
                brief.shares[crew.kind] * np.array([1 if options.aim == "hours" else 0.02, 0.01]) / minutes
            )
            row /= sum(other.kind == crew.kind for other in self.crews)
        goal = Goal(
            _WEIGHTS,
            wanted_of(router, town.shares * (0.1 if options.aim == "hours" else 1) / max(ease, 0.01)),
            shares,
            self._floors(lived),
            self._appointments(),
            np.full(costs.shape, np.inf),
            costs,
            options.most_changes if options.most_changes is not None else len(space.first),
            (0.0, 0.0),
            moves.mix_of(_MOVES[options.allow]),
            0.3,
        )
        prices = np.zeros(LIMITS)
        prices[list(_PRICES)] = list(_PRICES.values())
        self.prices = prices * [[1], [0.03], [300]]
        chain = self.chain(goal, space.today)
        rescore(space, goal, router.network, chain)
        for kind, needed in enumerate(goal.appointments.needed):
            mark_kept(space, goal, space.today, kind, kept := np.zeros(len(needed), np.int64))
            needed[:] = kept
        goal.limits[:] = [
            self._limits(crew, today, figures) for crew, figures in zip(self.crews, chain.score.crews)
        ]
        return goal, self.prices

    def _limits(self, crew: Crew, today: dict[Crew, DayOfDuties], measured: Floats) -> Floats:
        """Today's figures, and on working days their share of what the budget gives or takes."""
        options, limits, mean = self.brief.options, np.full(FIGURES, np.inf), self.brief.operation.a_day
        day, whole = today.get(crew), today.get(Crew(crew.kind, True))
        if not day or not whole:
            return np.where(np.arange(FIGURES) <= LATE, 0, limits)
        limits[[OVER, LATE, DUTY, MINUTES, KM]] = (
            bool(day.unlawful) * measured[OVER],
            0,
            day.totals.duty_min,
            60 * day.totals.hours,
            day.totals.km,
        )
        if self.brief.start is self.brief.today and len(day.duties) <= (options.drivers or np.inf):
            # Terminals are gathered a little differently once there are more of them.
            limits[: KM + 1] = np.maximum(limits[: KM + 1], measured[: KM + 1])
        limits[FLEET] = self._allowed(crew, day.vehicles, options.vehicles, today)
        if self.brief.shares[crew.kind]:
            more = (options.hours or mean.hours) / mean.hours - 1
            further = options.km / mean.km - 1 if options.km else max(more, 0)
            hired = max(0, (options.drivers or 0) - len(whole.duties)) / len(whole.duties)
            limits[[MINUTES, KM, DUTY]] += np.array(
                [
                    more * 60 * whole.totals.hours,
                    further * whole.totals.km,
                    max(more, hired, 0) * whole.totals.duty_min,
                ]
            )
        return limits

    def _floors(self, lived: Sequence[Lived]) -> Floors:
        router, was = self.router, np.array([margins(one) for one in lived])
        outings, own = router.town.travel.outings, len(self.brief.town.travel.outings)
        risk, cut = was - _CARE * noticed(was), np.full(was.shape, -1.0)
        cut[..., : len(outings)] = (was - np.maximum(CUT_SHARE * was, CUT_EASE))[..., : len(outings)]
        worse, guarded = risk.copy(), slice(own + len(_EDGES), len(outings))
        worse[..., guarded] = (was - _CARE * (was - cut))[..., guarded]
        side = router.network.sides[0]
        served = np.zeros((len(lived), len(side.first_change) - 1), bool)
        for row, kind in zip(served, self.kinds):
            calls = np.repeat(
                np.isin(
                    np.arange(len(router.patterns)), [router.number(one) for one in self.brief.start.on(kind)]
                ),
                np.diff(side.first),
            )
            row[side.node[calls & (side.boards | side.alights)]] = True
        people = router.town.homes.weight / router.town.homes.weight.sum() + 1e-4
        return Floors(
            worse.astype(np.float32), cut.astype(np.float32), risk.astype(np.float32), people, served
        )

    def _appointments(self):  # type: ignore[no-untyped-def]
        """An aim for each appointment, and one for each route that can keep it."""
        brief, aims, rows = self.brief, dict[tuple[int, object], int](), []
        for number, trip in self._trip_of.items():
            zones = brief.ways.zones_of(trip.pattern.stops) if brief.appointments else np.zeros(0)
            for rank, one in enumerate(brief.appointments):
                for lead in one.leads(trip.pattern, zones):
                    for route in (None, brief.start.route_of[trip.route_id]):
                        rows.append(
                            (
                                number,
                                aims.setdefault((rank, route), len(aims)),
                                np.ceil(one.earliest - lead),
                                np.floor(one.latest - lead),
                            )
                        )
        worth = [0.0 if route else 0.01 for _, route in aims]
        return appointments_of(np.array(rows), np.array(worth), len(self.router.patterns), len(self.kinds))

    def changed_units(self, state: State) -> list[int]:
        today, own = self.space.today, state.table[PATTERN] != NONE
        differs = (state.table[PATTERN] != today.table[PATTERN]) | (
            own & (state.start_min != today.start_min)
        )
        return np.unique(self.space.first[differs]).tolist()

    def trips_of(self, state: State, unit: int) -> list[Trip]:
        """A copy has the id of its original, and no rows of its own yet."""
        found, today = [], self.space.today
        for slot in range(unit, self.space.end[unit]):
            number, service, source = state.table[[PATTERN, SERVICE, SOURCE], slot].tolist()
            if number != NONE:
                like = self.trips[source]
                if service != today.table[SERVICE, source]:
                    like = like._replace(
                        service_id=self.trips[np.flatnonzero(today.table[SERVICE] == service)[0]].service_id
                    )
                pattern = (
                    like.pattern if number == today.table[PATTERN, source] else self._trip_of[number].pattern
                )
                found.append(like._replace(pattern=pattern, start_min=float(state.start_min[slot])))
        return found


def _guarded(brief: Brief) -> Town:
    """The town's own outings come first, and then the edges of the day."""
    travel = brief.town.travel
    least, most = _STAY_MIN
    arriving = (
        Outing("", at, at + _GUARD_MIN, at + _GUARD_MIN + least, at + _GUARD_MIN + most, 0.0)
        for at in _GUARDED[0]
    )
    leaving = (Outing("", max(420, at - most), at - least, at, at + _GUARD_MIN, 0.0) for at in _GUARDED[1])
    more = (*_EDGES, *arriving, *leaving)
    return replace(brief.town, travel=travel._replace(outings=(*travel.outings, *more)))
