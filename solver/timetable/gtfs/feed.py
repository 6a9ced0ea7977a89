"""Write a timetable as a GTFS feed."""

from __future__ import annotations

import csv
import io
import re
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...base.i18n import tr
from ...files.gtfs.reading import PLAN_ROUTES_FIELD
from ...options.clock import shown
from ...styles.colours import ink_on, route_colours
from ...web.locating import WGS84, FlatWeb, reproject
from ..model import OUT, Line, StopPlace, Timetable
from ..publication import WEEKDAYS, Publication
from .japan import JAPANESE, PLACEHOLDER_NUMBER, japanese_files
from .shapes import DECIMALS, Shape, shape_of

Rows = list[dict[str, Any]]
PLACEHOLDER_URL = "https://example.com/placeholder"
_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_SHORT_NAME_LETTERS = 12


def write_gtfs(
    timetable: Timetable, places: Mapping[int, StopPlace], publication: Publication, path: Path
) -> None:
    """Write a new zip at a path that `atomic` gave. The same timetable and options give the same bytes."""
    flat, options = FlatWeb(timetable.plan.problem.web), publication.options
    shapes = {
        _shape_id(line, direction): shape_of(flat, way.zones, places)
        for line in timetable.lines
        for direction, way in enumerate(line.ways)
    }
    agency = _agency(publication, places)
    files = {
        "agency": [agency],
        "stops": _stops(timetable, places),
        "routes": _routes(timetable, places, agency),
        "trips": _trips(timetable, places, publication),
        "stop_times": _stop_times(timetable, shapes),
        "shapes": _shapes(shapes),
        **_calendars(publication),
        "fare_attributes": _fares(publication, agency),
    }
    if options.gtfs_jp:
        files.update(japanese_files(files, [place.reading for place in places.values()]))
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
    """A GTFS value may hold no tab or line break, nor begin or end with a space."""
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(rows[0])
    writer.writerows(
        [re.sub(r"[\x00-\x1f]+", " ", str(value)).strip() for value in row.values()] for row in rows
    )
    return text.getvalue().encode()


def _shape_id(line: Line, direction: int) -> str:
    return f"r{line.numbers[0]}_{('out', 'back')[direction]}"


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


def _stops(timetable: Timetable, places: Mapping[int, StopPlace]) -> Rows:
    web = timetable.plan.problem.web
    points = reproject(np.array([place.point for place in places.values()]), web.shapes.crs, WGS84)
    return [
        {
            "stop_id": web.zone_ids[zone],
            "stop_name": place.name,
            "stop_desc": "" if place.given else tr("Provisional position: the zone's node"),
            "stop_lat": f"{lat:.{DECIMALS}f}",
            "stop_lon": f"{lon:.{DECIMALS}f}",
            "location_type": 0,
        }
        for (zone, place), (lon, lat) in zip(places.items(), shapely.get_coordinates(points))
    ]


def _routes(timetable: Timetable, places: Mapping[int, StopPlace], agency: Mapping[str, Any]) -> Rows:
    colours, rows = route_colours(len(timetable.plan.routes)), []
    between = "～" if agency["agency_lang"] == "ja" else " – "
    for line in timetable.lines:
        number, zones = line.numbers[0], line.ways[OUT].zones
        is_short = len(line.name) <= _SHORT_NAME_LETTERS
        ends = places[zones[0]].name + between + places[zones[-1]].name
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


def _trips(timetable: Timetable, places: Mapping[int, StopPlace], publication: Publication) -> Rows:
    return [
        {
            "route_id": f"r{trip.line.numbers[0]}",
            "service_id": publication.options.days,
            "trip_id": trip.trip_id,
            "trip_headsign": places[trip.way.zones[-1]].name,
            # GTFS-JP numbers the way out 1, and GTFS by custom 0.
            "direction_id": 1 - trip.direction if publication.options.gtfs_jp else trip.direction,
            "block_id": f"vehicle_{trip.vehicle}",
            "shape_id": _shape_id(trip.line, trip.direction),
        }
        for trip in timetable.trips
    ]


def _stop_times(timetable: Timetable, shapes: Mapping[str, Shape]) -> Rows:
    zone_ids = timetable.plan.problem.web.zone_ids
    return [
        {
            "trip_id": trip.trip_id,
            "arrival_time": f"{shown(trip.start + trip.way.arrivals[stop])}:00",
            "departure_time": f"{shown(trip.start + trip.way.departures[stop])}:00",
            "stop_id": zone_ids[zone],
            "stop_sequence": stop + 1,
            "pickup_type": int(zone == trip.way.zones[-1]),
            "drop_off_type": int(stop == 0),
            "shape_dist_traveled": shapes[_shape_id(trip.line, trip.direction)].stop_metres[stop],
            "timepoint": 1,
        }
        for trip in timetable.trips
        for stop, zone in enumerate(trip.way.zones)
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


def _calendars(publication: Publication) -> dict[str, Rows]:
    days = publication.options.days
    week = {name: int(day in WEEKDAYS[days]) for day, name in enumerate(_DAYS)}
    dates = {"start_date": f"{publication.start:%Y%m%d}", "end_date": f"{publication.end:%Y%m%d}"}
    return {
        "calendar": [{"service_id": days, **week, **dates}],
        "calendar_dates": [
            {"service_id": days, "date": f"{day:%Y%m%d}", "exception_type": 2} for day in publication.holidays
        ],
    }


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
    return {
        "feed_publisher_name": agency["agency_name"],
        "feed_publisher_url": agency["agency_url"],
        "feed_lang": agency["agency_lang"],
        "feed_start_date": f"{publication.start:%Y%m%d}",
        "feed_end_date": f"{publication.end:%Y%m%d}",
        "feed_version": f"{publication.start:%Y%m%d}_{checksum:08x}{estimated}",
        "feed_contact_url": agency["agency_url"],
    }
