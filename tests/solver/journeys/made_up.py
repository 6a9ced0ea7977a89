"""Small timetables and towns, written out or drawn at random."""

from datetime import date

import numpy as np
from feeds import lon_lat

from busweb.solver.journeys.outings import Outing, usual_outings
from busweb.solver.journeys.town import Points, Town, Travel
from busweb.solver.timetable.days import calendar_of, days_from
from busweb.solver.timetable.model import Pattern, Stop, Timetable, Transfer, Trip

WEEKDAYS = {"weekday": range(5), "saturday": [5], "sunday": [6]}


def stop(name, east_m, north_m=0, station=""):
    return Stop(name, name, *lon_lat(east_m, north_m), station)


def trip(name, *calls, service="weekday", **more):
    """A call is a stop and its minute."""
    stops, minutes = zip(*calls)
    after, anyone = tuple(minute - minutes[0] for minute in minutes), (0,) * len(stops)
    return Trip(
        name, name, service, Pattern(stops, after, after, anyone, anyone, **more), minutes[0], source_id=name
    )


def timetable(trips, year=2025, named=None, **more):
    days = list(days_from(date(year, 6, 1), date(year, 7, 31)))
    dates = {one: frozenset(day for day in days if day.weekday() in own) for one, own in WEEKDAYS.items()}
    services = {one.service_id: 1 for one in trips} or {"weekday": 1}
    return Timetable("made up", tuple(trips), (), calendar_of(dates, services, None, named), **more)


def town(homes, places, outings=None):
    """Each home and place is some metres east and north."""

    def points(own):
        degrees = np.array([lon_lat(*xy) for xy in own])
        return Points(degrees, 1.0 + np.arange(len(own)), tuple(map(str, range(len(own)))))

    return Town(points(homes), points(places), Travel(outings or usual_outings()))


def drawn(rng, trips=9, hours=2.0):
    """A town and its timetable, with stops in huddles so that people walk between them."""
    huddles = [(rng.uniform(0, 3000), rng.uniform(0, 900)) for _ in range(4)]

    def near(metres):
        return [one + rng.uniform(-metres, metres) for one in rng.choice(huddles)]

    stops = [stop(f"s{n}", *near(90), "station" if n < 2 else "") for n in range(8)]
    step, made = rng.choice([1, 1, 1 / 3]), []
    for number in range(trips):
        last = made[-1] if made and rng.random() < 0.3 else None
        called = (
            last.pattern.stops[-1] if last else rng.choice(stops),
            *rng.choices(stops, k=rng.randint(1, 4)),
        )
        gaps = [step * rng.choice(own) for _ in called[1:] for own in ([0, 2, 5, 11], [0, 0, 1])]
        clock = np.cumsum([0, 0, *gaps]).round(6).tolist()
        rules = (tuple(rng.choices([0, 1, 2], [8, 1, 1], k=len(called))) for _ in range(2))
        pattern = Pattern(called, tuple(clock[::2]), tuple(clock[1::2]), *rules)
        start = (
            last.end_min + rng.choice([0, 1, 6])
            if last
            else 480 + step * rng.randrange(int(60 * hours / step))
        )
        made.append(
            Trip(f"t{number}", rng.choice("ab"), "weekday", pattern, start, rng.choice(["", "", "1"]))
        )
        made[-1] = made[-1]._replace(source_id=f"t{number}")
    rules = []
    for _ in range(rng.choice([0, 6])):
        ids = [rng.choice(["station", *(one.stop_id for one in stops[:5])]) for _ in range(2)]
        ids += [rng.choice(["", "", "a"]) for _ in range(2)] + [
            rng.choice(["", "", "", "t1"]) for _ in range(2)
        ]
        rules.append(Transfer(*ids, rng.randrange(4), rng.choice([0.5, 8])))
    outings = []
    for number in range(3):
        there, back = (490 + rng.choice([10, 7]) * rng.randrange(int(6 * hours)) for _ in range(2))
        outings.append(Outing(str(number), there, there + rng.randrange(90), back - 40, back + 5, number))
    places = [near(220) for _ in range(rng.choice([2, 10]))]
    return town([near(450) for _ in range(7)], places, tuple(outings)), timetable(
        made, transfers=tuple(rules)
    )
