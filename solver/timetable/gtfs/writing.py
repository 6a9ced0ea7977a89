"""Write a timetable back to its feed. Only the rows that an edit touched change, and those that must follow."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate

import shapely
from pyproj import Geod

from ..feed import Feed, Row
from ..model import FeedRoute, Stop, Timetable, Trip
from .calendar import with_dates, ymd
from .calls import ON_REQUEST, clock_text, read_minutes
from .fares import with_fares
from .reading import PLAN_ROUTES_FIELD

DECIMALS = 6
"""Of a degree: a tenth of a metre."""
_TIMES = ("arrival_time", "departure_time", "start_pickup_drop_off_window", "end_pickup_drop_off_window")
_DAY_MIN = 24 * 60

Reading = tuple[str, str, str, str, str]
"""A table, its field and the id of a row; the name that stands there, and its kana."""


def feed_of(timetable: Timetable) -> Feed:
    """The feed that the timetable came from, with all its edits."""
    read, feed = timetable.original, timetable.feed
    if read is None:
        return feed
    feed = _with_routes(_with_stops(feed, timetable, read), timetable, read)
    feed = with_fares(_with_trips(feed, timetable, read), timetable, read)
    used = {trip.pattern.shape_id for trip in timetable.trips}
    shapes = (one for one in timetable.shapes if one in used and one not in read.shapes)
    feed = feed.with_more("shapes", (row for one in shapes for row in _points(one, timetable.shapes[one])))
    dates, before = timetable.calendar.dates, read.calendar.dates
    feed = with_dates(feed, {service: days for service, days in dates.items() if days != before.get(service)})
    return _with_version(_without_unused(feed, read.feed), timetable, read)


def with_readings(feed: Feed, readings: Iterable[Reading]) -> Feed:
    """In the form that the feed's translations.txt has.

    The name goes before its reading, or some journey planners show the reading in its place.
    """
    rows: dict[tuple[str, ...], Row] = {}
    older = "trans_id" in feed.header("translations")
    for table, field, record, name, kana in readings:
        for language, text in (("ja", name), ("ja-Hrkt", kana)):
            if older:
                row = {"trans_id": name, "lang": language, "translation": text}
            else:
                row = {"table_name": table, "field_name": field, "language": language, "translation": text}
                row["record_id"] = record
            rows[_translated(row)] = row
    kept = (row for row in feed.rows("translations") if _translated(row) not in rows)
    return feed.with_rows("translations", (*kept, *rows.values())) if rows else feed


def _translated(row: Row) -> tuple[str, ...]:
    keys = ("trans_id", "lang", "table_name", "field_name", "language", "record_id")
    return tuple(row.get(key, "").lower() if "lang" in key else row.get(key, "") for key in keys)


def _with_stops(feed: Feed, timetable: Timetable, read: Timetable) -> Feed:
    known, rows = set(read.stops), {row["stop_id"]: row for row in feed.rows("stops")}
    changed = [stop for stop in timetable.stops if stop not in known]
    zoned = any(row.get("zone_id") for row in rows.values())
    for stop in changed:
        new = {"stop_id": stop.stop_id, **_stop_cells(stop), "location_type": "0"}
        new |= {"zone_id": stop.stop_id} if zoned else {}
        rows[stop.stop_id] = {**rows.get(stop.stop_id, new), **_stop_cells(stop)}
    readings = [("stops", "stop_name", one.stop_id, one.name, one.reading) for one in changed if one.reading]
    return with_readings(feed.with_rows("stops", rows.values()), readings) if changed else feed


def _stop_cells(stop: Stop) -> Row:
    place = {"stop_lat": f"{stop.lat:.{DECIMALS}f}", "stop_lon": f"{stop.lon:.{DECIMALS}f}"}
    return {"stop_name": stop.name, "stop_desc": stop.description, **place}


def _with_routes(feed: Feed, timetable: Timetable, read: Timetable) -> Feed:
    """A new route has the operator and the fare network of the one with most trips."""
    rows, ordinary = list(feed.rows("routes")), [one.route_id for one in read.trips if not one.pattern.booked]
    busiest = max(dict.fromkeys(ordinary), key=ordinary.count, default=None)
    like = next((row for row in (*rows, *feed.rows("agency")) if row.get("route_id") == busiest), {})
    for place, row in enumerate(rows):
        was, now = (one.route_of.get(row["route_id"]) for one in (read, timetable))
        if was and now and was.plan_routes != now.plan_routes:
            rows[place] = {**row, PLAN_ROUTES_FIELD: " ".join(map(str, now.plan_routes))}
    added = [route for route in timetable.routes if route.route_ids[0] not in read.route_of]
    networks = [row for row in feed.rows("route_networks") if row.get("route_id") == busiest]
    feed = feed.with_more(
        "route_networks", ({**row, "route_id": route.route_ids[0]} for route in added for row in networks)
    )
    return feed.with_rows("routes", (*rows, *(_route_row(route, like) for route in added)))


def _route_row(route: FeedRoute, like: Row) -> Row:
    red, green, blue = bytes.fromhex(route.colour[1:] or "ffffff")
    return {
        "route_id": route.route_ids[0],
        **{key: like[key] for key in ("agency_id", "network_id") if key in like},
        **dict(zip(("route_short_name", "route_long_name"), route.other_names)),
        "route_type": "3",
        "route_color": route.colour[1:].upper(),
        "route_text_color": "000000" if 0.299 * red + 0.587 * green + 0.114 * blue > 150 else "FFFFFF",
        PLAN_ROUTES_FIELD: " ".join(map(str, route.plan_routes)),
    }


def _with_trips(feed: Feed, timetable: Timetable, read: Timetable) -> Feed:
    """Where one of the trips that share the rows of an id is touched, each gets rows of its own."""
    touched = {edit.before.source_id for edit in timetable.edits if edit.before}
    as_read = {trip.trip_id: trip for trip in read.trips}
    anew: dict[str | None, list[Trip]] = defaultdict(list)
    for trip in timetable.trips:
        if trip.trip_id not in as_read or trip.source_id in touched:
            anew[trip.source_id if trip.trip_id in as_read else None].append(trip)
    repeated = feed.ids("frequencies", "trip_id")
    for table in ("trips", "stop_times"):
        old: dict[str, list[Row]] = defaultdict(list)
        for row in feed.rows(table):
            old[row["trip_id"]].append(row)

        def rows_of(trips: Sequence[Trip], old: dict[str, list[Row]] = old) -> Iterator[Row]:
            for trip in trips:
                like, rows = as_read.get(trip.source_id), old.get(trip.source_id, [])
                if table == "trips":  # noqa: B023
                    yield _trip_row(trip, rows[0] if rows else {})
                elif like and like.pattern == trip.pattern and trip.source_id not in repeated:
                    yield from (_shifted(row, trip.trip_id, trip.start_min - like.start_min) for row in rows)
                else:
                    yield from _call_rows(trip, rows)

        found: list[Row] = []
        for row in feed.rows(table):
            if row["trip_id"] not in touched:
                found.append(row)
            elif row is old[row["trip_id"]][0]:
                found += rows_of(anew[row["trip_id"]])
        feed = feed.with_rows(table, (*found, *rows_of(anew[None])))
    return feed.without("frequencies", ["trip_id"], touched)


def _trip_row(trip: Trip, like: Row) -> Row:
    cells = {
        "route_id": trip.route_id,
        "service_id": trip.service_id,
        "trip_id": trip.trip_id,
        "trip_headsign": trip.headsign,
        "direction_id": trip.direction,
        "block_id": trip.block_id,
        "shape_id": trip.pattern.shape_id,
    }
    if trip.trip_id != trip.source_id and "trip_short_name" in like:
        cells["trip_short_name"] = ""
    return like if all(like.get(key, "") == cell for key, cell in cells.items()) else {**like, **cells}


def _shifted(row: Row, trip_id: str, minutes: float) -> Row:
    """Some feeds write ten past midnight as 00:10, which an earlier start would take below zero."""
    times = {key: read_minutes(row[key]) + minutes for key in _TIMES if minutes and row.get(key)}
    cells = {key: clock_text(time + _DAY_MIN * (time < 0)) for key, time in times.items()}
    return {**row, "trip_id": trip_id, **cells} if cells or trip_id != row["trip_id"] else row


def _call_rows(trip: Trip, like: Sequence[Row]) -> Iterator[Row]:
    """A call keeps what else the trip's old rows said at its stop, such as how to book."""
    pattern, old = trip.pattern, {row.get("stop_id"): row for row in reversed(like)}
    for call, stop in enumerate(pattern.stops):
        anywhere = pattern.on_request[call] if pattern.on_request else ()
        yield {
            "trip_id": trip.trip_id,
            **{key: cell for key, cell in old.get(stop.stop_id, {}).items() if key != "trip_id"},
            "arrival_time": clock_text(trip.start_min + pattern.arrive_min[call]),
            "departure_time": clock_text(trip.start_min + pattern.depart_min[call]),
            "stop_id": stop.stop_id,
            "stop_sequence": str(call + 1),
            "pickup_type": str(pattern.pickup[call]),
            "drop_off_type": str(pattern.drop_off[call]),
            "shape_dist_traveled": str(pattern.shape_m[call]) if pattern.shape_m else "",
            **{key: str(int(not allowed)) for key, allowed in zip(ON_REQUEST, anywhere)},
        }


def _points(shape_id: str, line: shapely.LineString) -> Iterator[Row]:
    points = shapely.get_coordinates(line)
    metres = accumulate(Geod(ellps="WGS84").line_lengths(*points.T), initial=0.0)
    for number, ((lon, lat), along) in enumerate(zip(points.tolist(), metres), 1):
        yield {
            "shape_id": shape_id,
            "shape_pt_lat": f"{lat:.{DECIMALS}f}",
            "shape_pt_lon": f"{lon:.{DECIMALS}f}",
            "shape_pt_sequence": str(number),
            "shape_dist_traveled": f"{along:.2f}",
        }


def _without_unused(feed: Feed, read: Feed) -> Feed:
    """Without the rows, in any file, that speak of a trip, route or shape which the edits left behind.

    A fare that has lost its last rule goes too, since a fare without rules would hold for every ride.
    """
    named = {"trip_id": ("trips", "stop_times"), "route_id": ("routes",), "shape_id": (), "fare_id": ()}
    for key, translated in named.items():
        users = "fare_rules" if key == "fare_id" else "trips"
        gone = read.ids(users, key) - feed.ids(users, key) - {""}
        for table in feed.tables if gone else ():
            feed = feed.without(table, (key, f"from_{key}", f"to_{key}"), gone)
        rows = feed.rows("translations") if gone else ()
        if lost := [
            row for row in rows if row.get("table_name") in translated and row.get("record_id") in gone
        ]:
            feed = feed.with_rows("translations", (row for row in rows if row not in lost))
    return feed


def _with_version(feed: Feed, timetable: Timetable, read: Timetable) -> Feed:
    """Journey planners fetch a feed again only if its version differs."""
    if feed.files == read.feed.files:
        return feed
    now, was, rows = timetable.calendar, read.calendar, []
    checksum = zlib.crc32(
        b"".join(content for name, content in feed.files.items() if name != "feed_info.txt")
    )
    for row in feed.rows("feed_info"):
        cells = {"feed_version": f"{ymd(now.first)}_{checksum:08x}"}
        if (now.first, now.last) != (was.first, was.last) or not read.trips:
            cells |= {"feed_start_date": ymd(now.first), "feed_end_date": ymd(now.last)}
        rows.append({**row, **cells})
    return feed.with_rows("feed_info", rows)
