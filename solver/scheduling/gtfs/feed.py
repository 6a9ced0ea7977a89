"""Write a timetable as a GTFS feed."""

from __future__ import annotations

import csv
import io
import zipfile
import zlib
from collections import Counter
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...base.i18n import tr
from ...files.gtfs.reading import PLAN_ROUTES_FIELD
from ...models.service.score import is_sketch
from ...options.clock import shown
from ...styles.colours import ink_on, route_colours
from ...web.locating import WGS84, FlatWeb, reproject
from ...web.model import Stops, Web
from ..model import DIRECTIONS, Pole, StopPlace, Timetable, Trip
from ..poles import feed_text, poles_of
from ..publication import Publication
from .calendar import calendar_files, service_id
from .japan import JAPANESE, PLACEHOLDER_NUMBER, japanese_files, stop_translations
from .shapes import DECIMALS, Shape, shape_of

Rows = list[dict[str, Any]]
Pattern = tuple[int, int, Stops]
"""A route's number, a direction and the zones of a trip."""
PLACEHOLDER_URL = "https://example.com/placeholder"
_SHORT_NAME_LETTERS = 12


def write_gtfs(
    timetable: Timetable, places: Mapping[int, StopPlace], publication: Publication, path: Path
) -> None:
    """Write a new zip at a path that `atomic` gave. The same timetable and options give the same bytes."""
    web, options = timetable.plan.problem.web, publication.options
    flat, poles, shape_ids = FlatWeb(web), poles_of(timetable, places), _shape_ids(timetable)
    shapes = {shape_id: shape_of(flat, zones, places) for (_, _, zones), shape_id in shape_ids.items()}
    used = {pole: zone for zones, own in poles.items() for zone, pole in zip(zones, own)}
    used = dict(sorted(used.items(), key=lambda each: (each[1], each[0].stop_id)))
    agency = _agency(publication, places)
    files = {
        "agency": [agency],
        "stops": _stops(used, places, web),
        "routes": _routes(timetable, places, agency),
        "trips": _trips(timetable, places, publication, shape_ids),
        "stop_times": [
            row
            for trip in timetable.trips
            for row in _stop_times(trip, poles[trip.way.zones], shapes[shape_ids[_pattern(trip)]])
        ],
        "shapes": _shapes(shapes),
        **calendar_files(timetable, publication),
        "fare_attributes": _fares(publication, agency),
    }
    if options.gtfs_jp:
        files.update(japanese_files(files, [pole.reading for pole in used]))
    elif any(pole.reading for pole in used):
        files["translations"] = stop_translations(files["stops"], [pole.reading for pole in used])
    texts = {name: _csv(rows) for name, rows in files.items() if rows}
    texts["feed_info"] = _csv(
        [_feed_info(timetable, publication, agency, zlib.crc32(b"".join(texts.values())))]
    )
    with zipfile.ZipFile(path, "w") as archive:
        for name, text in texts.items():
            member = zipfile.ZipInfo(f"{name}.txt")
            member.external_attr = 0o644 << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED)


def placeholders(publication: Publication) -> list[str]:
    """The options that were not given, and for which the feed holds a placeholder."""
    options = publication.options
    needed = ("agency_name", "agency_url", *(("agency_id", "fare_yen") if options.gtfs_jp else ()))
    return [options.title(key) for key in needed if getattr(options, key) is None]


def _csv(rows: Rows) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(rows[0])
    writer.writerows([feed_text(str(value)) for value in row.values()] for row in rows)
    return text.getvalue().encode()


def _pattern(trip: Trip) -> Pattern:
    return trip.line.numbers[0], trip.direction, trip.way.zones


def _shape_ids(timetable: Timetable) -> dict[Pattern, str]:
    """A route that keeps today's trips may have several patterns in one direction."""
    ids, counts = {}, Counter[str]()
    for pattern in dict.fromkeys(map(_pattern, timetable.trips)):
        name = f"r{pattern[0]}_{DIRECTIONS[pattern[1]]}"
        counts[name] += 1
        ids[pattern] = f"{name}_{counts[name]}" if counts[name] > 1 else name
    return ids


def _agency(publication: Publication, places: Mapping[int, StopPlace]) -> dict[str, Any]:
    options = publication.options
    japanese = options.gtfs_jp or any(JAPANESE.search(place.name) for place in places.values())
    return {
        "agency_id": options.agency_id or (PLACEHOLDER_NUMBER if options.gtfs_jp else "operator"),
        "agency_name": options.agency_name or tr("Placeholder Operator"),
        "agency_url": publication.url or PLACEHOLDER_URL,
        "agency_timezone": publication.time_zone,
        "agency_lang": "ja" if japanese else "en",
    }


def _stops(zones: Mapping[Pole, int], places: Mapping[int, StopPlace], web: Web) -> Rows:
    points = reproject(np.array([pole.point for pole in zones]), web.shapes.crs, WGS84)
    return [
        {
            "stop_id": pole.stop_id,
            "stop_name": pole.name,
            "stop_desc": "" if places[zone].given else tr("Provisional position: the zone's node"),
            "stop_lat": f"{lat:.{DECIMALS}f}",
            "stop_lon": f"{lon:.{DECIMALS}f}",
            "location_type": 0,
        }
        for (pole, zone), (lon, lat) in zip(zones.items(), shapely.get_coordinates(points))
    ]


def _routes(timetable: Timetable, places: Mapping[int, StopPlace], agency: Mapping[str, Any]) -> Rows:
    colours, rows = route_colours(len(timetable.plan.routes)), []
    between = "～" if agency["agency_lang"] == "ja" else " – "
    for line in timetable.lines:
        number, zones = line.numbers[0], timetable.plan.routes[line.numbers[0] - 1]
        is_short = len(line.name) <= _SHORT_NAME_LETTERS
        named = (zones[0], zones[len(zones) // 2], zones[-1]) if zones.is_circuit else (zones[0], zones[-1])
        ends = between.join(places[zone].name for zone in named)
        rows.append(
            {
                "route_id": f"r{number}",
                "agency_id": agency["agency_id"],
                "route_short_name": line.name if is_short else "",
                "route_long_name": ends if is_short else line.name,
                "route_type": 3,
                "route_color": colours[number - 1][1:].upper(),
                "route_text_color": ink_on(colours[number - 1])[1:].upper(),
                "route_sort_order": number,
                PLAN_ROUTES_FIELD: " ".join(map(str, line.numbers)),
            }
        )
    return rows


def _trips(
    timetable: Timetable,
    places: Mapping[int, StopPlace],
    publication: Publication,
    shape_ids: Mapping[Pattern, str],
) -> Rows:
    return [
        {
            "route_id": f"r{trip.line.numbers[0]}",
            "service_id": service_id(trip.days),
            "trip_id": trip.trip_id,
            "trip_headsign": places[trip.way.zones[-1]].name,
            # GTFS-JP numbers the way out 1, and GTFS by custom 0.
            "direction_id": 1 - trip.direction if publication.options.gtfs_jp else trip.direction,
            "block_id": f"vehicle_{trip.vehicle}",
            "shape_id": shape_ids[_pattern(trip)],
        }
        for trip in timetable.trips
    ]


def _stop_times(trip: Trip, poles: Sequence[Pole], shape: Shape) -> Rows:
    way = trip.way
    return [
        {
            "trip_id": trip.trip_id,
            "arrival_time": f"{shown(trip.start + way.arrivals[call])}:00",
            "departure_time": f"{shown(trip.start + way.departures[call])}:00",
            "stop_id": pole.stop_id,
            "stop_sequence": call + 1,
            "pickup_type": int(not way.boards[call]),
            "drop_off_type": int(not way.alights[call]),
            "shape_dist_traveled": shape.stop_metres[call],
            "timepoint": 1,
        }
        for call, pole in enumerate(poles)
    ]


def _shapes(shapes: Mapping[str, Shape]) -> Rows:
    return [
        {
            "shape_id": shape_id,
            "shape_pt_lat": f"{lat:.{DECIMALS}f}",
            "shape_pt_lon": f"{lon:.{DECIMALS}f}",
            "shape_pt_sequence": number,
            "shape_dist_traveled": metres,
        }
        for shape_id, shape in shapes.items()
        for number, ((lon, lat), metres) in enumerate(zip(shape.points, shape.metres), 1)
    ]


def _fares(publication: Publication, agency: Mapping[str, Any]) -> Rows:
    fare_yen = publication.options.fare_yen
    fare = {
        "fare_id": "PLACEHOLDER" if fare_yen is None else "flat",
        "price": fare_yen or 0,
        "currency_type": "JPY",
        "payment_method": 0,
        "transfers": 0,
        "agency_id": agency["agency_id"],
    }
    return [fare] if fare_yen is not None or publication.options.gtfs_jp else []


def _feed_info(
    timetable: Timetable, publication: Publication, agency: Mapping[str, Any], checksum: int
) -> dict[str, Any]:
    estimated = "_from-estimated-demand" if timetable.plan.problem.demand.estimated else ""
    sketch = "_sketch" if is_sketch(timetable.plan) else ""
    return {
        "feed_publisher_name": agency["agency_name"],
        "feed_publisher_url": agency["agency_url"],
        "feed_lang": agency["agency_lang"],
        "feed_start_date": f"{publication.start:%Y%m%d}",
        "feed_end_date": f"{publication.end:%Y%m%d}",
        "feed_version": f"{publication.start:%Y%m%d}_{checksum:08x}{estimated}{sketch}",
        "feed_contact_url": agency["agency_url"],
    }
