"""The editor's map. A layer is a title, a style, fields, and features in degrees with their values."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby, pairwise
from typing import Any

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Bools, Floats
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor
from ..comparison.layers import CHANGES, CUT_OFF
from ..comparison.people import changes_of
from ..journeys.harm import Harm
from ..journeys.town import Town
from ..options.web import RoadOptions
from ..revise.patterns import Drawing
from ..styles.colours import ink_on, route_colours
from ..styles.plan import NAME, dot_size, place_style
from ..styles.qml import Entry, Label, Legend, style
from ..styles.routes import badge_text, drawing, route_style, variant_style
from ..styles.symbols import GREY, INK, WHITE, marker
from ..timetable.gtfs.reading import read_timetable
from ..timetable.model import Stop, Timetable, degrees_of
from ..web.coordinates import working_crs
from ..web.stop_web import web_from_feed

LOSS, GAIN = "#fbe0c3", "#d9eaf6"
"""Behind the rows of a table."""
REACH_MIN = (30, 60, 90, 120)
_EASE_PERCENTS = (0, 5, 10, 20, 40, 100)
_THINNER = 0.7
"""Than a plan's routes, since the homes along them are what is to be seen."""
_POOR_TO_GOOD = ("#d9822b", "#f3cf9b", "#c9dff0", "#6fa8d4", "#14507f")
_NEAR_TO_FAR = ("#0b4f3c", "#2f9c74", "#8fd0a8", "#dcefc4")
Layer = dict[str, Any]


def feed_map(values: dict[str, Any], monitor: Monitor) -> dict[str, Any]:
    """The buses of the file `feed`, for a town of which nothing else is known yet."""
    timetable = read_timetable(values["feed"], monitor)
    stops = gpd.GeoSeries(shapely.points(degrees_of(timetable.stops)), crs=4326)
    crs = working_crs(stops, tr("Stops"), SILENT) if timetable.stops else None
    web = web_from_feed(timetable, crs, RoadOptions().detour, SILENT)
    return {**bus_layers(Drawing(web, timetable), timetable), "crs": crs}


def colours_of(timetable: Timetable) -> list[str]:
    """Each route's own, unless it has none, or white, or the feed gives them all the same."""
    own = [route.colour if route.colour.lower() != WHITE else "" for route in timetable.routes]
    alike = (
        len(first := [one.colour for one in (timetable.original or timetable).routes]) > 1 == len(set(first))
    )
    return [usual if alike else colour or usual for colour, usual in zip(own, route_colours(len(own)))]


def stamp(timetable: Timetable) -> str:
    """It changes when `bus_layers` would."""
    return str(hash(frozenset((trip.route_id, trip.pattern.stops) for trip in timetable.trips)))


def bus_layers(ways: Drawing, timetable: Timetable) -> dict[str, Any]:
    """The `layers`, and the main one of each route's `lines`."""
    current = {service for kind in timetable.calendar.kinds for service in kind.services}
    colours, mains, variants = colours_of(timetable), [], []
    for route, colour in zip(timetable.routes, colours):
        trips = [
            one for one in timetable.trips if one.route_id in route.route_ids and one.service_id in current
        ]
        usage, patterns = (
            Counter(one.pattern.stops for one in trips),
            {one.pattern.stops: one.pattern for one in trips},
        )
        order = sorted(usage, key=lambda stops: -usage[stops] * len(set(stops)) ** 2)
        own = [list(map(tuple, ways.points(patterns[stops]).tolist())) for stops in order]
        mains.append(own[0] if own and own[0][1:] else [])
        variants += [(part, [colour]) for part in _beside(own)]
    laid = drawing(mains)
    routes = [
        (line, [number, colour, ink_on(colour), lanes, badge_text(route.name, number)])
        for number, (line, route, colour, lanes) in enumerate(
            zip(mains, timetable.routes, colours, laid.fields["lanes"]), 1
        )
        if line
    ]
    titles = [
        route.name if badge_text(route.name, number) == route.name else f"{number} {route.name}"
        for number, route in enumerate(timetable.routes, 1)
    ]
    qml = route_style(titles, round(_THINNER * laid.spacing_mm, 2), runs=[1] * len(titles), colours=colours)
    fields = "route:integer colour:string text_colour:string lanes:string(0) name:string"
    layers = {
        "stops": _stops(ways, timetable),
        "routes": _layer(tr("Routes"), "LineString", qml, fields, routes),
        "variants": _layer(
            tr("Variants of routes"), "LineString", variant_style(), "colour:string", variants
        ),
    }
    return {"layers": layers, "lines": mains, "stamp": stamp(timetable)}


def town_layers(town: Town) -> dict[str, Layer]:
    places = zip(town.places.degrees.tolist(), ([name] for name in town.places.names))
    homes = zip(town.homes.degrees.tolist(), ([people, 0] for people in town.homes.weight.tolist()))
    return {
        "places": _layer(tr("Places"), "Point", place_style(), "name:string", places),
        "homes": _layer(tr("Residents"), "Point", "", "population:double shade:integer", homes),
    }


def shadings(town: Town) -> dict[str, str]:
    """The styles of the homes, by name. Each home's `shade` is the place of its entry in the legend."""
    size = dot_size(town.homes.weight.tolist())
    eases = [tr("Ease: {outing}", outing=f"{low}–{high}%") for low, high in pairwise(_EASE_PERCENTS)]
    times = [tr("Within {minutes} min", minutes=minutes) for minutes in REACH_MIN]
    changes = [(tr(label), colour) for label, colour in CHANGES.values()]
    legends = {
        "change": [changes[0], (tr("Cut off from an outing"), CUT_OFF), *changes[1:]],
        "ease": [*zip(eases, _POOR_TO_GOOD), (tr("No stop within walking distance"), WHITE)],
        "reach": [*zip(times, _NEAR_TO_FAR), (tr("Later, or never"), WHITE)],
    }

    def entry(shade: int, label: str, colour: str) -> Entry:
        dot = marker(colour, 2.8, outline=GREY if colour == WHITE else WHITE, outline_mm=0.12, size_by=size)
        return Entry(label, dot, f'"shade" = {shade}')

    return {
        name: style(Legend([entry(shade, *one) for shade, one in enumerate(entries)], order='-"shade"'))
        for name, entries in legends.items()
    }


def change_shades(harm: Harm) -> tuple[str, list[int]]:
    places = {change: place + bool(place) for place, change in enumerate(CHANGES)}
    pairs = zip(changes_of(harm), harm.overall.cut_off)
    return "change", [1 if change == "worse" and cut else places[change] for change, cut in pairs]


def ease_shades(ease: Floats, near_stop: Bools) -> tuple[str, list[int]]:
    shades = np.digitize(100 * ease, _EASE_PERCENTS[1:-1])
    return "ease", np.where(near_stop | (ease > 0), shades, len(_POOR_TO_GOOD)).tolist()


def _beside(lines: Sequence[Sequence[tuple[float, ...]]]) -> Iterable[list[tuple[float, ...]]]:
    """The stretches of the later lines that no earlier one has, either way."""
    drawn: set[frozenset[object]] = set()
    for number, line in enumerate(lines):
        for known, group in groupby(pairwise(line), lambda step: frozenset(step) in drawn):
            if not known and number:
                steps = list(group)
                yield [steps[0][0], *(end for _, end in steps)]
        drawn.update(map(frozenset, pairwise(line)))


def _stops(ways: Drawing, timetable: Timetable) -> Layer:
    """The poles of one stop are one point."""
    served, poles = defaultdict[object, list[Stop]](list), defaultdict[object, list[Stop]](list)
    for sites, stops in ((served, timetable.open_stops), (poles, ways.stops.zone_of)):
        for stop in stops:
            sites[ways.key(stop)].append(stop)
    features = (
        (degrees_of(own).mean(axis=0).tolist(), [own[0].stop_id, own[0].name, int(site in served)])
        for site, own in (poles | served).items()
    )
    dots = [
        Entry(tr("Stop"), marker(WHITE, 1.3, outline=INK, outline_mm=0.25), '"served"'),
        Entry(tr("Not served"), marker(INK, 1.5, shape="cross2", outline=INK), 'NOT "served"'),
    ]
    qml = style(Legend(dots), Label(NAME, size_pt=7, distance_mm=1.6, priority=2, where="@map_scale < 60000"))
    return _layer(tr("Stops"), "Point", qml, "stop_id:string name:string served:integer", features)


def _layer(title: str, shape: str, qml: str, fields: str, features: Iterable[Any]) -> Layer:
    definition = f"{shape}?" + "&".join(f"field={field}" for field in fields.split())
    return {"title": title, "definition": definition, "style": qml, "features": list(features)}
