"""Tiny synthetic GTFS feeds, written out as files."""

import pyproj

WEEKDAYS = "weekday,1,1,1,1,1,0,0,20250407,20250629"
_EARTH = pyproj.Geod(ellps="WGS84")


def lon_lat(east_m, north_m):
    lon, lat, _ = _EARTH.fwd(141.0, 39.0, 90, east_m)
    return _EARTH.fwd(lon, lat, 0, north_m)[:2]


def write_feed(folder, stops, trips, calendar=(WEEKDAYS,), routes=None, **more):
    """`stops` has (name, metres east, metres north) by id, and a trip is (route, service, calls).

    Calls are written as "A 7:00, B, C 7:05/7:07, D 7:10 11": a stop, its times, and its two boarding rules.
    """
    times = []
    for number, (_, _, calls) in enumerate(trips):
        for order, call in enumerate(calls.split(", ")):
            stop, time, rules = (*call.split(), "", "")[:3]
            arrive, depart = (f"{one}:00" if one else "" for one in (time.split("/") * 2)[:2])
            times.append(f't{number},{arrive},{depart},"{stop}",{order},{",".join(rules or "00")}')
    names = routes or {route: route for route, *_ in trips}
    files = {
        "stops": [
            "stop_id,stop_name,stop_lon,stop_lat",
            *('"{}",{},{},{}'.format(one, name, *lon_lat(*xy)) for one, (name, *xy) in stops.items()),
        ],
        "routes": ["route_id,route_long_name,route_type", *(f"{one},{names[one]},3" for one in names)],
        "trips": [
            "route_id,service_id,trip_id,shape_id",
            *(f"{route},{service},t{number},{route}" for number, (route, service, _) in enumerate(trips)),
        ],
        "stop_times": [
            "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
            *times,
        ],
        "calendar": [
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
            *calendar,
        ],
        **more,
    }
    folder.mkdir(exist_ok=True)
    for name, lines in files.items():
        (folder / f"{name}.txt").write_text("\n".join(lines) + "\n", encoding="utf-8")
    return folder
