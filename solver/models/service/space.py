"""A problem in the form that the service model's kernels take, and plans to and from that form."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse.csgraph import dijkstra

from ...base.arrays import Floats, Ints
from ...problem.fleet import spare_min
from ...problem.problem import Problem
from ...problem.route import PART_WEEKS, Route, share_of_week
from ...timetable.days import WORKING_DAYS
from ...web.walking import in_metres
from .anneal import LIMITS, Annealing, Best
from .chain import KEPT, SOME_DAY, Chain, Goal, Rows, set_runs, write_walk
from .coverage import EVERY_DAY, day_bits, days_served, target_of
from .ends import catchments_of, pairs_of
from .limits import held, keepable, most_routes
from .moves import MOST_CHANGES
from .riders import Calls, room_for_rides
from .score import supply_of
from .walks import LONGEST_RUN_ON, Streets

_MOST_PAIRS = 100_000
"""Beyond this many pairs of ends, the search scores a sample of the anchors."""
_MOST_CALLS, _NEIGHBOURS = 1000, 48
_FIRST_PENALTY = 0.3
_DAYS = {day_bits(days): days for days in (WORKING_DAYS, *PART_WEEKS)}


@dataclass(frozen=True, eq=False)
class Found:
    """A plan within the budget, with how far it falls short of the coverage and the required places."""

    routes: tuple[Route, ...]
    rows: tuple[int, ...]
    shortfall: float
    merit: float
    totals: Floats

    @property
    def rank(self) -> tuple[float, float]:
        """Smaller for the better plan."""
        return round(self.shortfall, 7), -self.merit


class Space:
    """The plans that a search may consider."""

    def __init__(self, problem: Problem) -> None:
        settings = problem.settings
        self._nodes_km = in_metres(problem.web, problem.web.shapes.nodes)[0] / 1000
        self.problem, self.near = problem, catchments_of(problem)
        self.streets = _streets(problem, self._nodes_km)
        self.ends = pairs_of(problem).ends
        if self.ends.trips.size > _MOST_PAIRS:
            self.ends = pairs_of(problem, max(8, _MOST_PAIRS // self.ends.trips.shape[1])).ends
        always = held(problem)
        todays = keepable(problem) if settings.max_changes is not None else []
        self.given = (*always, *todays)
        target, limit = target_of(problem, always), settings.max_changes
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

    def chain(self, goal: Goal, stream: Ints, start: Iterable[Route] | Found = ()) -> Chain:
        """A chain that holds the given routes, and as many of `start` as keep the limits on a route."""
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
            totals=np.zeros(KEPT + 1),
            stream=stream,
            rides=room_for_rides(self.ends),
            calls=Calls(np.zeros(room, np.int32), np.ones(room), dwell_worth, everywhere, everywhere),
            taken=np.zeros(2 * len(self.problem.web.links), bool),
            room=np.zeros((3, self.ends.trips.shape[1]), np.float32),
            scratch=np.zeros((4, room), np.int32),
        )
        routes = [*zip(start.rows, start.routes)] if isinstance(start, Found) else [*enumerate(self.given)]
        if not isinstance(start, Found):
            known = {route[:] for route in self.given}
            others = [route for route in start if route[:] not in known and not route.kept]
            spare = min(goal.most_new, goal.most_routes - goal.given)
            routes += enumerate(map(self._from_interchange, others[: max(spare, 0)]), goal.given)
        for row, route in routes:
            runs, days = max(goal.min_runs, round(route.runs or 0)), day_bits(route.days)
            if row < goal.given:
                set_runs(self.near, goal, chain, row, int(chain.rows.fixed_runs[row]) or runs, EVERY_DAY)
            elif route and write_walk(self.streets, goal, chain, row, np.array(route, np.int32), len(route)):
                days = days if goal.part_weeks and days in _DAYS else EVERY_DAY
                set_runs(self.near, goal, chain, row, runs, days)
        return chain

    def annealing(self) -> Annealing:
        rows = self._given_rows
        stops, size, runs, days = (array.copy() for array in (rows.stops, rows.size, rows.runs, rows.days))
        best = Best(stops, size, runs, days, np.zeros(KEPT + 1), np.array([math.inf, -math.inf]))
        undo = np.zeros((MOST_CHANGES + 1, 3), np.int64)
        return Annealing(best, np.full(LIMITS, _FIRST_PENALTY), np.zeros(LIMITS), undo)

    def found(self, best: Best) -> Found:
        rows, routes = np.flatnonzero(best.runs).tolist(), []
        for row in rows:
            if row >= len(self.given):
                stops = best.stops[row, : best.size[row]].tolist()
                routes.append(Route(stops, "", int(best.runs[row]), _DAYS[best.days[row]]))
            else:
                route = self.given[row]
                routes.append(route if route.kept else route.but(runs=int(best.runs[row])))
        shortfall, merit = best.score.tolist()
        return Found(tuple(routes), tuple(rows), shortfall, merit, best.totals.copy())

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
            goal.given + goal.most_routes + 2,
            problem.web.zone_count,
            self.ends.lift.size + 1,
        )
        size, runs, days, fixed_runs, zone_count, cell_count = np.zeros((6, count), np.int64)
        rows = Rows(
            stops=np.zeros((count, min(_MOST_CALLS, 2 * len(problem.web.links) + 1)), np.int32),
            size=size,
            runs=runs,
            days=days + EVERY_DAY,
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


def _streets(problem: Problem, nodes_km: Floats) -> Streets:
    web, settings, arcs = problem.web, problem.settings, problem.arcs
    # On the reversed web, the zone before another on the way from a goal is the next on the way to it.
    minutes, toward = dijkstra(arcs.T, return_predecessors=True)
    two_way = toward if web.one_way is None else dijkstra(arcs.minimum(arcs.T), return_predecessors=True)[1]
    minutes = np.ascontiguousarray(minutes.T, np.float32)
    turning = np.ones(web.zone_count, bool) if web.turning is None else np.array(web.turning, bool)
    turning[list(problem.interchanges)] = True
    return Streets(
        rules=problem.rules,
        one_way=np.array(np.zeros(len(web.links)) if web.one_way is None else web.one_way, np.int8),
        turning=turning,
        link_worth=np.exp(-problem.link_min / settings.tolerance_min),
        chord_km=np.hypot(*np.diff(nodes_km[web.links], axis=1)[:, 0].T),
        toward=np.ascontiguousarray([toward.T, two_way.T], np.int32),
        minutes=minutes,
        nearest=np.ascontiguousarray(np.argsort(minutes, kind="stable")[:, :_NEIGHBOURS], np.int32),
        served=np.flatnonzero(np.isfinite(minutes[problem.centre])).astype(np.int32),
        interchanges=np.array(problem.interchanges, np.int32),
        longest_circuit_min=float(
            min(problem.max_trip_min, settings.work_min if settings.break_min else math.inf)
        ),
        longest_trip_min=float(problem.max_trip_min),
        most_stops=settings.max_stops or _MOST_CALLS,
    )
