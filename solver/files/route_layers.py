"""The layers that draw any routes on a web: their lines, their variants and their stops."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from itertools import groupby, pairwise
from typing import Any

import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.i18n import tr
from ..problem.route import Route, share_of_week
from ..styles import plan as styles
from ..styles.legends import shortened
from ..styles.routes import badge_text, drawing, route_style, variant_style
from ..web.model import Stops, Web
from ..web.walking import in_metres
from .styled import Styled, features

_STOPS_ALL_NAMED = 60


def route_layers(
    web: Web,
    routes: Sequence[Stops],
    names: Sequence[str],
    figures: Mapping[str, Any] | None = None,
    estimated: bool = False,
    brief: bool = False,
) -> dict[str, Styled]:
    """`routes`, `stops` and any `variants`; `figures` are further fields, by route."""
    given = list(map(Route.of, routes))
    lines = [route_line(web, route) for route in given]
    circuits = {number for number, route in enumerate(given) if runs_one_way(route)}
    drawn = drawing([[(x, y) for x, y in shapely.get_coordinates(line).tolist()] for line in lines], circuits)
    fields = {
        "route": drawn.fields["route"],
        "name": list(names),
        "from_name": [zone_name(web, route[0]) for route in given],
        "to_name": [zone_name(web, route[-1]) for route in given],
        "zone_ids": [",".join(web.ids_of(route)) for route in given],
        "stops": [len(route.calls) for route in given],
        **(figures or {}),
        **drawn.fields,
    }
    titles = []
    for number, (name, route) in enumerate(zip(names, given), 1):
        badge = badge_text(name, number)
        about = route_ends(web, route, 24) if badge == name else shortened(name, 40)
        titles.append(badge if brief else f"{badge}: {about}")
    runs = [route.runs * share_of_week(route.days) for route in given if route.runs is not None]
    runs = runs if len(runs) == len(given) else []
    heading = tr("Routes, the wider the more runs") if runs else tr("Routes") if brief else ""
    qml = route_style(
        titles, drawn.spacing_mm, heading, styles.aliases(estimated), runs=runs, circuits=circuits
    )
    layers = {
        "routes": Styled(features(web, fields, lines), qml, "LineString"),
        "stops": _stops(web, given, names, drawn.spacing_mm),
    }
    if variants := [(number, part) for number, route in enumerate(given) for part in _variants(route)]:
        of_route = {
            key: [fields[key][number] for number, _ in variants] for key in ("route", "name", "colour")
        }
        table = features(web, of_route, (route_line(web, part) for _, part in variants))
        layers["variants"] = Styled(table, variant_style(), "LineString")
    return layers


def zone_name(web: Web, zone: int) -> str:
    return web.names[zone] or web.zone_ids[zone]


def route_ends(web: Web, route: Stops, most_letters: int = 60) -> str:
    """A route's two ends or, for a circuit, its start and the stop that is furthest from that."""
    first, last = (shortened(zone_name(web, zone), most_letters) for zone in ends_of(web, route))
    if Route.of(route).is_circuit:
        return tr("{start} – {furthest} circuit", start=first, furthest=last)
    return f"{first} – {last}"


def ends_of(web: Web, route: Stops) -> tuple[int, int]:
    if not Route.of(route).is_circuit:
        return route[0], route[-1]
    nodes = web.shapes.nodes[list(route)]
    return route[0], route[int(shapely.distance(nodes[0], nodes).argmax())]


def route_line(web: Web, route: Stops) -> shapely.LineString:
    """A step that the web no longer has, as after a closure, is drawn straight."""
    points = [shapely.get_coordinates(web.shapes.nodes[[route[0]] * 2])] if len(route) == 1 else []
    for step, link in zip(pairwise(route), web.links_of(route)):
        points.append(
            shapely.get_coordinates(web.line_of(step) if link >= 0 else web.shapes.nodes[list(step)])
        )
    return shapely.remove_repeated_points(shapely.LineString(np.concatenate(points)))


def runs_one_way(route: Route) -> bool:
    """Whether it is a circuit that no trip of its own drives mostly the other way round."""
    steps = set(pairwise(route))
    against = {step[::-1] for step in steps} - steps
    reversed_trips = (2 * len(against.intersection(pairwise(way))) > len(against) for way in _ways(route))
    return route.is_circuit and bool(against) and not any(reversed_trips)


def links_driven(web: Web, route: Route) -> set[int]:
    return {link for way in _ways(route) for link in web.links_of(way).tolist()} - {-1}


def names_on(count: int, visits: Iterable[Collection[int]], names: Sequence[str]) -> list[list[str]]:
    """The names of the routes that pass each of `count` zones or links."""
    passing: list[list[str]] = [[] for _ in range(count)]
    for name, places in zip(names, visits):
        for place in places:
            passing[place].append(name)
    return passing


def zone_fields(web: Web, routes: Sequence[Route], names: Sequence[str]) -> dict[str, Any]:
    passing = names_on(web.zone_count, (route.calls for route in routes), names)
    return {
        "zone_id": web.zone_ids,
        "name": web.names,
        "routes": [",".join(here) for here in passing],
        "route_count": np.array([len(here) for here in passing]),
    }


def label_room_m(points_m: Floats, importance: Floats) -> Floats:
    """How far each point is from those that are named before it.

    The next to be named is always the one with the most room, by its importance, so that names spread
    evenly at every scale.
    """
    room, found = np.full(len(points_m), 1e7), np.zeros(len(points_m))
    for _ in points_m:
        named = int((room * importance).argmax())
        found[named] = max(found[named], room[named] * importance[named])
        room = np.minimum(room, np.hypot(*(points_m - points_m[named]).T))
    return found.round()


def _ways(route: Route) -> list[Stops]:
    """The zones of each different trip on a working day."""
    trips = (one.zones for one in route.variants if one.a_day)
    return list(dict.fromkeys(trips)) or list(route.ways if route.both_ways else [route[:]])


def _variants(route: Route) -> list[Stops]:
    """The parts of a route's trips that leave its main pattern, each once."""
    drawn, found = set(map(frozenset, pairwise(route))), []
    for way in _ways(route):
        for old, group in groupby(pairwise(way), lambda step: step[0] == step[1] or frozenset(step) in drawn):
            if not old:
                steps = list(group)
                found.append((steps[0][0], *(zone for _, zone in steps)))
        drawn.update(map(frozenset, pairwise(way)))
    return found


def _stops(web: Web, routes: Sequence[Route], names: Sequence[str], spacing_mm: float) -> Styled:
    ends = [zone for route in routes for zone in (route[0], route[-1])]
    fields = {**zone_fields(web, routes, names), "terminal": np.isin(np.arange(web.zone_count), ends)}
    table = features(web, fields, web.shapes.nodes)[fields["route_count"] > 0].reset_index(drop=True)
    crowded = len(table) > _STOPS_ALL_NAMED and web.shapes.crs is not None
    if crowded:
        # The far ends, by which routes are called, matter as terminals do.
        landmarks = web.ids_of(zone for route in routes for zone in ends_of(web, route))
        importance = 1 + 1.5 * table["zone_id"].isin(landmarks) + table["route_count"] / (10 * len(routes))
        table["label_room_m"] = label_room_m(
            in_metres(web, table.geometry.to_numpy())[0], importance.to_numpy()
        )
    places = web.places.names if web.places else ()
    return Styled(table, styles.stop_style(spacing_mm, crowded, set(places) & set(table["name"])), "Point")
