"""A problem in the form that the service model's kernels take, and plans to and from that form."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ...base.arrays import Floats, Ints
from ...candidates.model import packed
from ...candidates.plain import Form, measure
from ...kernels.annealing import random_stream
from ...problem.fleet import spare_min
from ...problem.problem import Problem
from ...problem.route import PART_WEEKS, Route, share_of_week
from ...timetable.days import WORKING_DAYS
from ...web.walking import in_metres
from .anneal import LIMITS, Annealing, Best, anneal
from .chain import DOORS, SOME_DAY, Chain, Goal, Rows, set_runs, write_walk
from .coverage import EVERY_DAY, day_bits, days_served, doors_of, target_of
from .ends import catchments_of, pairs_of
from .limits import held, keepable, most_routes, unasked
from .moves import MOST_CHANGES
from .riders import Calls, room_for_rides
from .score import supply_of
from .walks import LONGEST_RUN_ON, Streets

_MOST_PAIRS = 100_000
"""Beyond this many pairs of ends, the search scores a sample of the anchors."""
_NEIGHBOURS = 48
_FIRST_PENALTY = 0.3
_DAYS = {day_bits(days): days for days in (WORKING_DAYS, *PART_WEEKS)}


class Start(NamedTuple):
    """A plan, as a chain takes it."""

    given_runs: tuple[int, ...]
    new: tuple[Route, ...]


@dataclass(frozen=True, eq=False)
class Found:
    """A plan within the budget, with how far it is short of the coverage, doors and required places."""

    routes: tuple[Route, ...]
    start: Start
    shortfall: float
    merit: float
    totals: Floats

    @property
    def rank(self) -> tuple[float, float]:
        """Smaller for the better plan."""
        return round(self.shortfall, 7), -round(self.merit, 7)


class Space:
    """The plans that a search may consider."""

    def __init__(self, problem: Problem, form: Form, fixed: Sequence[Route] | None = None) -> None:
        """Routes that are `fixed` take the place of all that the problem gives."""
        settings = problem.settings
        self._nodes_km = in_metres(problem.web, problem.web.shapes.nodes)[0] / 1000
        self.problem, self.near = problem, catchments_of(problem)
        self.streets = _streets(problem, form, self._nodes_km)
        self.ends = pairs_of(problem).ends
        if self.ends.trips.size > _MOST_PAIRS:
            self.ends = pairs_of(problem, max(8, _MOST_PAIRS // self.ends.trips.shape[1])).ends
        always, limit = (held(problem), settings.max_changes) if fixed is None else (fixed, None)
        todays = keepable(problem) if limit is not None else []
        self.given, target, special = (*always, *todays), target_of(problem, always), unasked(problem)
        doors = doors_of(
            problem, *([one for one in some if one not in special] for some in (problem.today, always))
        )
        self.goal = Goal(
            budget=np.array(
                [
                    settings.hours or math.inf,
                    settings.km or math.inf,
                    self._chord_budget(),
                    *[self._capacity(always)] * 2,
                ]
            ),
            some_day=float(target.some_day),
            mean_day=float(target.mean_day),
            doors=doors,
            all_doors=float(doors.share.sum()),
            required=np.column_stack((np.flatnonzero(problem.cover), problem.cover[problem.cover > 0])),
            rider_worth=1 / float(problem.demand.trips.sum()),
            hour_price=0.0,
            route_charge=settings.route_charge,
            layover_min=float(settings.layover_min),
            min_runs=settings.min_runs,
            most_routes=most_routes(problem),
            most_new=most_routes(problem) if limit is None else limit - problem.changes(problem.pins),
            fewest_kept=len(todays) - (limit or 0),
            near_copies=False,
            part_weeks=False,
            by_weekday=not np.isin(days_served(problem.web.zone_count, self.given), (0, EVERY_DAY)).all(),
            held=len(always),
            given=len(self.given),
        )
        self._given_rows = self._rows_of_given()

    def start_of(self, routes: Iterable[Route] = ()) -> Start:
        """All the given routes, and as many of these others as there is room for."""
        goal, known = self.goal, {route[:] for route in self.given}
        others = [route for route in routes if route[:] not in known and not route.kept]
        runs = (1 if route.kept else max(goal.min_runs, round(route.runs or 0)) for route in self.given)
        return Start(
            tuple(runs), tuple(filter(None, map(self._from_interchange, others[: self.room_for_new])))
        )

    @property
    def room_for_new(self) -> int:
        return max(
            0, min(self.goal.most_new, self.goal.most_routes - sum(not one.kept for one in self.given))
        )

    def chain(self, goal: Goal, stream: Ints, start: Start) -> Chain:
        """New routes are made plain, or left out."""
        zones, width = self.problem.web.zone_count, self._given_rows.stops.shape[1]
        # No move joins more than two whole runs and three quickest ways.
        room = 4 * (width + zones + LONGEST_RUN_ON)
        everywhere = np.ones(room, bool)
        dwell_worth = np.full(room, math.exp(-self.problem.dwell_min / self.ends.tolerance_min))
        chain = Chain(
            rows=Rows(*(array.copy() for array in self._given_rows)),
            supply=np.zeros(self.ends.lift.shape, np.float32),
            visits=np.zeros((zones, SOME_DAY + 1), np.int32),
            near=np.zeros((len(self.near.share), SOME_DAY + 1), np.int32),
            at_door=np.zeros(len(goal.doors.share), np.int32),
            totals=np.zeros(DOORS + 1),
            stream=stream,
            rides=room_for_rides(self.ends),
            calls=Calls(np.zeros(room, np.int32), np.ones(room), dwell_worth, everywhere, everywhere),
            room=np.zeros((3, self.ends.trips.shape[1]), np.float32),
            scratch=np.zeros((6, room), np.int32),
        )
        for row, runs in enumerate(start.given_runs):
            set_runs(self.near, goal, chain, row, runs, EVERY_DAY)
        for row, route in enumerate(start.new, goal.given):
            if write_walk(self.streets, goal, chain, row, np.array(route, np.int32), len(route), True):
                days = (
                    day_bits(route.days) if goal.part_weeks and day_bits(route.days) in _DAYS else EVERY_DAY
                )
                set_runs(self.near, goal, chain, row, max(goal.min_runs, round(route.runs or 0)), days)
        return chain

    def annealing(self) -> Annealing:
        rows = self._given_rows
        stops, size, runs, days = (array.copy() for array in (rows.stops, rows.size, rows.runs, rows.days))
        best = Best(stops, size, runs, days, np.zeros(DOORS + 1), np.array([math.inf, -math.inf]))
        undo = np.zeros((MOST_CHANGES + 1, 3), np.int64)
        return Annealing(best, np.full(LIMITS, _FIRST_PENALTY), np.zeros(LIMITS), undo)

    def settled(self, goal: Goal, start: Start) -> tuple[Chain, Annealing]:
        """A chain that has its supply, and has noted its plan as the best if that is within the budget."""
        chain, state = self.chain(goal, random_stream(0), start), self.annealing()
        anneal(self.streets, self.ends, self.near, goal, packed([]), chain, state, 0.0, 0)
        return chain, state

    def found(self, best: Best) -> Found:
        runs = best.runs.tolist()
        given = [route if route.kept else route.but(runs=own) for route, own in zip(self.given, runs) if own]
        rows = [row for row in range(len(self.given), len(runs)) if runs[row]]
        new = tuple(
            self.route(best.stops[row, : best.size[row]], runs[row], _DAYS[best.days[row]]) for row in rows
        )
        start = Start(tuple(runs[: len(self.given)]), new)
        return Found((*given, *new), start, float(best.score[0]), float(best.score[1]), best.totals.copy())

    def route(self, stops: Ints, runs: int, days: Iterable[int] = WORKING_DAYS) -> Route:
        both_ways = runs > 1 and measure(self.streets.form, stops, len(stops))[2]
        return Route(stops.tolist(), "", runs, days, both_ways=both_ways)

    def riders(self, merit: float, routes: Sequence[Route]) -> float:
        """Without the charges on a plan's routes."""
        charged = (
            len(routes)
            - self.goal.held
            + sum(route.days in PART_WEEKS for route in routes[len(self.given) :])
        )
        return (merit + self.goal.route_charge * charged) / self.goal.rider_worth

    def _from_interchange(self, route: Route) -> Route:
        """The same route, listed from an interchange; empty if it has none to start from."""
        calls = [at for at, zone in enumerate(route) if zone in self.problem.interchanges]
        if route.is_circuit and calls:
            return route.but(zones=(*route[calls[0] : -1], *route[: calls[0] + 1]))
        if not calls or calls[0] == 0:
            return route if calls else Route(())
        return route.but(zones=max(route[calls[-1] :: -1], route[calls[0] :], key=len))

    def _chord_budget(self) -> float:
        """No more km than today means none by straight lines between stops either.

        A feed's shapes may be drawn loosely, and a plan must not gain its km from the links where they are.
        """
        problem = self.problem
        todays = sum(problem.daily(route)[1] for route in problem.today)
        return (todays == problem.settings.km and sum(map(self._chord_km, problem.today))) or math.inf

    def _chord_km(self, route: Route) -> float:
        trips = [(one.zones, one.a_day) for one in route.variants]
        trips = trips or [
            (zones, (route.runs or 0) * share_of_week(route.days)) for zones in route.directions
        ]
        return sum(n * np.hypot(*np.diff(self._nodes_km[list(zones)], axis=0).T).sum() for zones, n in trips)

    def _capacity(self, always: Sequence[Route]) -> float:
        """The minutes of a day that the fleet has. It is an estimate: `can_drive` has the last word."""
        kept = [route for route in always if route.kept]
        minutes = sum(60 * self.problem.daily(route)[0] for route in self.given if route.kept)
        return max(
            spare_min(self.problem, kept) + sum(60 * self.problem.daily(route)[0] for route in kept), minutes
        )

    def _rows_of_given(self) -> Rows:
        """Rows with no runs yet. One of today's timetabled routes has a single "run": all of its trips."""
        problem, goal = self.problem, self.goal
        count, zones, cells = (
            goal.given + goal.most_routes + 3,
            problem.web.zone_count,
            2 * self.ends.lift.size + 1,
        )
        size, runs, days, fixed_runs, zone_count, cell_count = np.zeros((6, count), np.int64)
        rows = Rows(
            stops=np.zeros((count, self.streets.form.most_stops), np.int32),
            size=size,
            runs=runs,
            days=days + EVERY_DAY,
            both_ways=np.zeros(count, bool),
            planned=np.array([row >= goal.given or not self.given[row].kept for row in range(count)]),
            fixed_runs=fixed_runs,
            spends=np.zeros((count, 4)),
            serves=np.zeros((count, zones), np.uint8),
            zones=np.zeros((count, zones), np.int32),
            zone_count=zone_count,
            cell=np.zeros((count, cells), np.int32),
            worth=np.zeros((count, cells), np.float32),
            cell_count=cell_count,
        )
        for row, route in enumerate(self.given):
            once = route if route.kept else route.but(runs=1)
            hours, km = problem.daily(once)
            layover = 0 if route.kept else goal.layover_min * share_of_week(route.days)
            rows.spends[row] = hours, km, self._chord_km(once), 60 * hours + layover
            rows.fixed_runs[row] = 1 if route.kept else round(route.runs or 0) * (row < goal.held)
            rows.serves[row] = days_served(zones, [route])
            served = np.flatnonzero(rows.serves[row]).tolist()
            served = sorted(served, key=[*route, *served].index)
            rows.zones[row, : len(served)], rows.zone_count[row] = served, len(served)
            supply = supply_of(problem, self.ends, once, room_for_rides(self.ends)).ravel()
            used = np.flatnonzero(supply)
            rows.cell[row, : len(used)], rows.worth[row, : len(used)] = used, supply[used]
            rows.cell_count[row] = len(used)
        return rows


def _streets(problem: Problem, form: Form, nodes_km: Floats) -> Streets:
    web, settings, arcs = problem.web, problem.settings, problem.arcs
    # On the reversed web, the zone before another on the way from a goal is the next on the way to it.
    minutes, toward = dijkstra(arcs.T, return_predecessors=True)
    two_way = toward if web.one_way is None else dijkstra(arcs.minimum(arcs.T), return_predecessors=True)[1]
    minutes = np.ascontiguousarray(minutes.T, np.float32)
    return Streets(
        form=form,
        link_worth=np.exp(-problem.link_min / settings.tolerance_min),
        chord_km=np.hypot(*np.diff(nodes_km[web.links], axis=1)[:, 0].T),
        toward=np.ascontiguousarray([toward.T, two_way.T], np.int32),
        minutes=minutes,
        nearest=np.ascontiguousarray(np.argsort(minutes, kind="stable")[:, :_NEIGHBOURS], np.int32),
        served=np.flatnonzero(np.isfinite(minutes[problem.centre])).astype(np.int32),
    )
