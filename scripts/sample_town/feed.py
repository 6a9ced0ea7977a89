"""Today's buses as a GTFS feed: three vehicles, on routes that reach most villages a few times a day."""

from __future__ import annotations

import zipfile
from collections.abc import Callable
from itertools import pairwise
from pathlib import Path

import networkx as nx
import numpy as np
import pandas as pd
import shapely
from scipy.spatial import KDTree

from busweb.solver.base.arrays import Floats

from .grid import km

Vertex = tuple[float, float]

STATION, HOSPITAL, HALL, SHOPS, SCHOOL = "8.7,6.2", "9.7,6.9", "7.9,6.7", "10.2,5.4", "10.8,7.2"
ROUTES = {
    "Town Loop": ("まちなか循環線", f"{HALL} 8.6,7 {HOSPITAL} {SCHOOL} {SHOPS} 9.4,5.35 {STATION}"),
    "West Loop": ("西部循環線", f"4.1,3.3 2.6,4.8 3.8,7.3 1.5,8.9 5.2,7.6 6.2,6 {STATION}"),
    "Cape Loop": ("岬循環線", f"{SHOPS} 11.8,3.3 13.4,3.1 13.7,1.3 15.3,2.3 14,4.3 12,4.3 {SHOPS} {STATION}"),
    "North Loop": ("北部循環線", f"{HOSPITAL} {SCHOOL} 12.3,10.9 10,12.8 8.7,11.9 {HALL} {STATION}"),
    "River Line": ("川沿線", f"{HALL} 6.8,10.6 6.25,13"),
    "West Bank Loop": ("西岸循環線", f"6.25,6 6.2,8.3 5.2,13.1 7.1,8.6 {HALL} {STATION}"),
    "Orchard Line": ("果樹園線", "8.8,8.3 8.25,10.6"),
    "East Line": ("東部線", f"{SHOPS} 14.4,7.9 16.1,6.6"),
}
"""Each leaves the station and passes these points. One that does not end there comes back the same way."""
DUTIES = (
    "7:00 Cape Loop, 8:10 Town Loop, 8:45 East Line, 10:30 Town Loop, 11:05 Cape Loop, 13:10 Town Loop, "
    "13:45 Cape Loop, 14:50 East Line, 16:30 Cape Loop, 17:40 Town Loop",
    "7:05 West Loop, 8:20 West Bank Loop, 9:30 Town Loop, 10:05 Orchard Line, 11:30 West Loop, "
    "13:30 West Bank Loop, 14:25 Town Loop, 15:00 Orchard Line, 15:50 Town Loop, 16:30 West Loop, "
    "17:45 West Bank Loop",
    "6:55 River Line, 8:00 North Loop, 9:30 River Line, 11:20 Town Loop, 12:00 North Loop, "
    "14:00 River Line, 16:00 North Loop, 17:10 River Line",
)
AGENCY = "Aonagi Town Bus (synthetic)"
SPEED_KMH, STOP_MIN, TURN_MIN = 34.0, 0.3, 3
_APART_M, _OFF_ROUTE_M = 480.0, 420.0
_SLOWNESS = {
    "trunk": 1,
    "primary": 1,
    "secondary": 1,
    "tertiary": 1.1,
    "unclassified": 1.5,
    "residential": 1.6,
}


def write_feed(
    path: Path, roads: pd.DataFrame, sites: pd.DataFrame, lon_lat: Callable[[Floats], Floats], japanese: bool
) -> None:
    """`sites` are what stops are named after, the most important first: name, name_ja and geometry."""
    graph = _road_graph(roads)
    vertices = list(graph)
    tree, ways = KDTree(vertices), {}
    for name, (_, through) in ROUTES.items():
        points = [vertices[at] for at in tree.query(km(f"{STATION} {through}"))[1]]
        legs = [nx.shortest_path(graph, *pair, "cost")[1:] for pair in pairwise(points)]
        way = [points[0], *(vertex for leg in legs for vertex in leg)]
        ways[name] = [way] if way[0] == way[-1] else [way, way[::-1]]
    stops = _stops([both[0] for both in ways.values()], sites)
    calls = {name: [_calls(way, stops) for way in both] for name, both in ways.items()}
    poles = pd.concat([one for both in calls.values() for one in both]).drop_duplicates("stop_id")
    poles = poles.sort_values("stop_id")
    poles[["stop_lon", "stop_lat"]] = lon_lat(poles[["x", "y"]].to_numpy())
    names = {**dict(zip(sites.name, sites.name_ja)), **{name: ja for name, (ja, _) in ROUTES.items()}}
    tables = {
        **_about(),
        "routes": pd.DataFrame(
            {"route_id": range(1, len(ROUTES) + 1), "route_long_name": list(ROUTES)}
        ).assign(agency_id="aonagi", route_type=3),
        "stops": poles[["stop_id", "stop_name", "stop_lat", "stop_lon"]],
        **_trips(calls),
        "shapes": pd.concat(
            _shape(f"{route}_{direction}", way, lon_lat)
            for route, both in enumerate(ways.values(), 1)
            for direction, way in enumerate(both)
        ),
        "translations": pd.DataFrame(
            [("stops", "stop_name", "ja", names[name], name) for name in poles.stop_name.unique()]
            + [("routes", "route_long_name", "ja", names[name], name) for name in ROUTES],
            columns=["table_name", "field_name", "language", "translation", "field_value"],
        ),
    }
    if japanese:
        del tables["translations"]
        names |= {"en": "ja", AGENCY: "青凪町営バス（架空）"}
        tables = {key: table.replace(names) for key, table in tables.items()}
    with zipfile.ZipFile(path, "w") as archive:
        for name, table in tables.items():
            # A fixed date and system make the same feed the same bytes.
            member = zipfile.ZipInfo(f"{name}.txt", (2025, 1, 1, 0, 0, 0))
            member.create_system, member.external_attr = 3, 0o644 << 16
            archive.writestr(member, table.to_csv(index=False, lineterminator="\n"), zipfile.ZIP_DEFLATED)


def _road_graph(roads: pd.DataFrame) -> nx.Graph:
    roads = roads[roads.highway.isin(_SLOWNESS)]
    pieces = shapely.get_parts(shapely.union_all(roads.geometry.to_numpy(), grid_size=1))
    middles = shapely.line_interpolate_point(pieces, 0.5, normalized=True)
    classes = roads.highway.to_numpy()[shapely.STRtree(roads.geometry.to_numpy()).nearest(middles)]
    graph = nx.Graph()
    for piece, highway in zip(pieces, classes):
        for start, end in pairwise(piece.segmentize(40).coords):
            graph.add_edge(start, end, cost=_SLOWNESS[highway] * np.hypot(*np.subtract(end, start)))
    return graph.subgraph(max(nx.connected_components(graph), key=len)).copy()


def _stops(ways: list[list[Vertex]], sites: pd.DataFrame) -> dict[Vertex, str]:
    """A stop wherever a bus turns, and by each place and village that it passes."""
    xy, names = shapely.get_coordinates(sites.geometry.to_numpy()), sites.name.tolist()
    turns = [way[at] for way in ways for at in range(1, len(way) - 1) if way[at - 1] == way[at + 1]]
    stops: dict[Vertex, str] = {}
    for vertex in dict.fromkeys([way[-1] for way in ways] + turns):
        nearest = np.argsort(np.hypot(*(xy - vertex).T))
        stops[vertex] = next(names[site] for site in nearest if names[site] not in stops.values())
    driven = sorted({vertex for way in ways for vertex in way})
    for name, off_m, at, is_place in zip(names, *KDTree(driven).query(xy), sites.is_place):
        apart_m = KDTree(list(stops)).query(driven[at])[0]
        if name not in stops.values() and (is_place or (off_m <= _OFF_ROUTE_M and apart_m >= _APART_M)):
            stops[driven[at]] = name
    return stops


def _calls(way: list[Vertex], stops: dict[Vertex, str]) -> pd.DataFrame:
    """Buses keep to the left, so a stop that they pass has a pole on each side."""
    xy, number = np.array(way), {vertex: count for count, vertex in enumerate(stops, 1)}
    along_km = np.append(0, np.hypot(*np.diff(xy, axis=0).T).cumsum()) / 1000
    rows: list[tuple[object, ...]] = []
    for at in (at for at, vertex in enumerate(way) if vertex in stops):
        passes = 0 < at < len(way) - 1 and way[at - 1] != way[at + 1]
        east, north = xy[at + 1] - xy[at - 1] if passes else (0, 0)
        pole = xy[at] + 6 * np.array([-north, east]) / max(np.hypot(east, north), 1)
        stop_id = f"{number[way[at]]:03d}_{2 if (east, north) < (0, 0) else 1}"
        minutes = round(60 * along_km[at] / SPEED_KMH + STOP_MIN * len(rows))
        rows.append((stop_id, stops[way[at]], *pole, minutes))
    return pd.DataFrame(rows, columns=["stop_id", "stop_name", "x", "y", "minutes"])


def _trips(calls: dict[str, list[pd.DataFrame]]) -> dict[str, pd.DataFrame]:
    trips, times = [], []
    for bus, duty in enumerate(DUTIES, 1):
        free = 0
        for clock, name in (run.split(" ", 1) for run in duty.split(", ")):
            route, start = list(ROUTES).index(name) + 1, np.dot(list(map(int, clock.split(":"))), (60, 1))
            if start < free:
                raise RuntimeError(f"Bus {bus} is not back by {clock}.")
            for direction, one in enumerate(calls[name]):
                trip_id = f"{route}_{start // 60:02d}{start % 60:02d}"
                trips.append((route, "weekdays", trip_id, direction, f"bus{bus}", f"{route}_{direction}"))
                for sequence, (stop_id, at) in enumerate(zip(one.stop_id, start + one.minutes), 1):
                    time = f"{at // 60:02d}:{at % 60:02d}:00"
                    times.append((trip_id, time, time, stop_id, sequence))
                free = start = at + TURN_MIN
    return {
        "trips": pd.DataFrame(
            trips, columns=["route_id", "service_id", "trip_id", "direction_id", "block_id", "shape_id"]
        ),
        "stop_times": pd.DataFrame(
            times, columns=["trip_id", "arrival_time", "departure_time", "stop_id", "stop_sequence"]
        ),
    }


def _shape(shape_id: str, way: list[Vertex], lon_lat: Callable[[Floats], Floats]) -> pd.DataFrame:
    lon, lat = lon_lat(shapely.get_coordinates(shapely.LineString(way).simplify(1, False))).T
    return pd.DataFrame(
        {"shape_id": shape_id, "shape_pt_lat": lat, "shape_pt_lon": lon, "shape_pt_sequence": range(len(lon))}
    )


def _about() -> dict[str, pd.DataFrame]:
    name, url, first, last = AGENCY, "https://example.org/", 20260401, 20270331
    days = dict.fromkeys(("monday", "tuesday", "wednesday", "thursday", "friday"), 1)
    rows = {
        "agency": {
            "agency_id": "aonagi",
            "agency_name": name,
            "agency_url": url,
            "agency_timezone": "Asia/Tokyo",
        },
        "feed_info": {
            "feed_publisher_name": name,
            "feed_publisher_url": url,
            "feed_lang": "en",
            "feed_start_date": first,
            "feed_end_date": last,
        },
        "calendar": {
            "service_id": "weekdays",
            **days,
            "saturday": 0,
            "sunday": 0,
            "start_date": first,
            "end_date": last,
        },
    }
    return {table: pd.DataFrame([row]) for table, row in rows.items()}
