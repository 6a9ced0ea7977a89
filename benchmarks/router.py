"""How often a second the router judges a whole timetable, how that grows, and cafein on the same question.

cafein is not among the project's requirements. Set CAFEIN_PYTHON to the Python of an environment that has it.
"""

from __future__ import annotations

import csv
import json
import os
import subprocess
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numba
import numpy as np

from busweb.solver.base.arrays import Floats, Ints
from busweb.solver.journeys.outings import usual_outings
from busweb.solver.journeys.router import Router
from busweb.solver.journeys.scan import NEVER, Day, Ease, Network, Rides, judge, rejudge, take_back
from busweb.solver.journeys.town import Points, Town, Travel
from busweb.solver.kernels.lanes import LANES
from busweb.solver.timetable.gtfs.reading import read_timetable

from .harness import SHARED
from .tables import record

TOWNS = SHARED / "data/towns"
TRIALS, SHIFT_MIN = 500, 10
_CAFEIN = """
import json, sys, time
import cafein

question = json.load(sys.stdin)
network = cafein.TransportNetwork.from_gtfs(question["feed"], trip_distances=False)
network.set_transfers([tuple(walk) for walk in question["walks"]])
seconds = []
for _ in range(3):
    started = time.process_time()
    for stop, key, at in question["asked"]:
        network.travel_times_from_stop(stop, **{key: at})
    seconds.append(time.process_time() - started)
print(min(seconds))
"""


@numba.njit
def _trials(
    network: Network, day: Day, rides: Rides, ease: Ease, minutes: Floats, runs: Ints, whole: bool
) -> None:
    """Move each through run, judge the day, and move the run back, as a search would."""
    for run in runs:
        first, end = np.searchsorted(day.run, run), np.searchsorted(day.run, run + 1)
        first_min, last_min = day.start_min[first], day.start_min[end - 1] + minutes[end - 1] + SHIFT_MIN
        day.start_min[first:end] += SHIFT_MIN
        if whole:
            judge(network, day, rides, ease)
        else:
            rejudge(network, day, rides, ease, first_min, last_min)
            take_back(network, ease)
        day.start_min[first:end] -= SHIFT_MIN


def _least_seconds(work: Callable[[], object]) -> float:
    seconds = []
    for _ in range(7):
        started = time.thread_time()
        work()
        seconds.append(time.thread_time() - started)
    return min(seconds)


def speeds(router: Router, copies: int = 1) -> dict[str, object]:
    """With `copies` of each trip, seven minutes apart."""
    runs = router.runs(router.timetable.calendar.kinds[0])
    runs = [
        [one._replace(start_min=one.start_min + 7 * n) for one in run] for n in range(copies) for run in runs
    ]
    day, minutes = router.day(runs), np.array([trip.pattern.minutes for run in runs for trip in run])
    (rides, ease), moved = router.room(day), np.random.default_rng(0).integers(len(runs), size=TRIALS)

    def a_second(whole: bool) -> int:
        judge(router.network, day, rides, ease)
        seconds = _least_seconds(lambda: _trials(router.network, day, rides, ease, minutes, moved, whole))
        return int(round(TRIALS / seconds, -1))

    return {
        "rides": len(rides.later) - 1,
        "homes": len(ease.by_outing),
        "judge, a second": a_second(True),
        "rejudge, a second": a_second(False),
    }


def beside_cafein(router: Router, feed: Path, python: str) -> dict[str, object]:
    """cafein is asked once for each wish and each stop at a door, with the same changes on foot."""
    network, kind = router.network, router.timetable.calendar.kinds[0]
    stops = [
        node.stop.stop_id for node in dict.fromkeys(one for calls in router.patterns for one in calls.nodes)
    ]
    side, door_min = network.sides[0], network.door_min.reshape(-1, LANES)
    starts = np.repeat(stops, np.diff(side.first_change).astype(int))
    changes = zip(starts, side.change_node, side.change_min.tolist())
    walks = [(a, stops[b], round(60 * minutes), 60 * minutes) for a, b, minutes in changes if a != stops[b]]
    doors = np.flatnonzero(door_min.min(axis=1) < NEVER)
    asked = [
        (stops[door], key, f"{kind.dates[0]} {minute // 60:02}:{minute % 60:02}")
        for key, own in zip(("arrival", "departure"), network.sides)
        for minute in np.abs(own.wish_min[:-1]).astype(int)
        for door in doors
    ]
    question = json.dumps({"feed": str(feed), "walks": walks, "asked": asked})
    done = subprocess.run([python, "-c", _CAFEIN], input=question, capture_output=True, text=True, check=True)
    return {"cafein, a second": round(1 / float(done.stdout), 1)}


def _points(path: Path, weight: str) -> Points:
    rows = list(csv.DictReader(path.read_text("utf-8-sig").splitlines()))
    table = np.array([[row[key] for key in ("lon", "lat", weight)] for row in rows], float)
    return Points(table[:, :2], table[:, 2], ("",) * len(rows))


def router_of(folder: Path) -> Router:
    timetable = read_timetable(folder / "today.zip")
    homes, places = _points(folder / "residents.csv", "population"), _points(folder / "places.csv", "weight")
    return Router(Town(homes, places, Travel(usual_outings())).protecting(timetable.open_stops), timetable)


def main() -> None:
    rows, python = [], os.environ.get("CAFEIN_PYTHON")
    for folder in sorted(TOWNS.iterdir()):
        router = router_of(folder)
        peer = beside_cafein(router, folder / "today.zip", python) if python else {}
        rows.append({"town": folder.name, **speeds(router), **peer})
    record(
        "router",
        "Judging a timetable",
        "Scores a second of a working day on one core, by its processor time, the best of seven rounds. Each "
        "trial moves one through run by ten minutes. `judge` gives every home's ease for each outing and "
        "place anew; `rejudge` does only what the move touches, and is then taken back. cafein 0.29, a "
        "general router that is not made for this question, is asked each wish through its Python interface, "
        "from each stop at a place's door to all stops. It is not timed for the walks to homes, or for "
        "loading the changed feed.",
        rows,
    )
    router, rows = router_of(TOWNS / "oyabe"), []
    for trips, residents in ((1, 1), (2, 1), (4, 1), (8, 1), (1, 4), (1, 16), (8, 16)):
        degrees, weight, names = router.town.homes
        homes = Points(np.tile(degrees, (residents, 1)), np.tile(weight, residents), names * residents)
        rows.append(speeds(Router(replace(router.town, homes=homes), router.timetable), trips))
    record(
        "router-growth",
        "Judging larger timetables",
        "As in the table of real towns, for Oyabe with copies of its trips and homes.",
        rows,
    )


if __name__ == "__main__":
    main()
