"""Write a timetable back to its feed. Only the rows that an edit touched change, and those that follow."""

from __future__ import annotations

import zlib
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import accumulate, pairwise

import shapely
from pyproj import Geod

from ..feed import Feed, Row
from ..model import FeedRoute, Stop, Timetable, Trip
from .calendar import with_dates, ymd
from .calls import ALLOWED, ON_REQUEST, TIMES, WINDOW, clock_text, read_minutes
from .fares import with_fares
from .reading import PLAN_ROUTES_FIELD

DECIMALS = 6
"""Of a degree: a tenth of a metre."""
_DAY_MIN = 24 * 60

Reading = tuple[str, str, str, str, str]
"""A table, its field and the id of a row; the name that stands there, and its kana."""


def feed_of(timetable: Timetable) -> Feed:
    """The feed that the timetable came from, with all its edits."""
    read, feed = timetable.original, timetable.feed
    if read is None:
        return feed
    timetable = _with_possible_blocks(timetable)
    feed = _with_routes(_with_stops(feed, timetable, read), timetable, read)
    feed = with_fares(_with_trips(feed, timetable, read), timetable, read)
    used = {trip.pattern.shape_id for trip in timetable.trips}
    shapes = (one for one in timetable.shapes if one in used and one not in read.shapes)
    feed = feed.with_more("shapes", (row for one in shapes for row in _points(one, timetable.shapes[one])))
    dates, before = timetable.calendar.dates, read.calendar.dates
    feed = with_dates(feed, {service: days for service, days in dates.items() if days != before.get(service)})
    feed = _without_unused(_with_transfers(feed, timetable), read.feed)
    if feed.files == read.feed.files:
        return feed
    # An earlier edition that the feed still holds has not been edited, and must not be read as valid.
    expired = any(
        day < timetable.calendar.first
        for one in {trip.service_id for trip in timetable.trips}
        for day in dates.get(one, ())
    )
    if expired or "translations" in set(feed.tables) - set(read.feed.tables):
        feed = _with_publisher(feed)
    return _with_version(feed, timetable, read, expired)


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


def _with_possible_blocks(timetable: Timetable) -> Timetable:
    """An edited trip leaves its block if that vehicle is then on another trip."""
    dates, blocks = timetable.calendar.dates, defaultdict(list)
    for trip in timetable.trips:
        blocks[trip.block_id].append(trip)

    def clashes(trip: Trip) -> bool:
        others = (one for one in blocks[trip.block_id] if one is not trip)
        at_once = (
            one
            for one in others
            if min(one.end_min, trip.end_min) - max(one.start_min, trip.start_min) > 1e-4
        )
        return any(
            set(dates.get(trip.service_id, ())) & set(dates.get(one.service_id, ())) for one in at_once
        )

    loose = {trip.trip_id for _, trip in timetable.edits if trip and trip.block_id and clashes(trip)}
    return timetable.edited(
        one._replace(block_id="") if one.trip_id in loose else one for one in timetable.trips
    )


def _with_stops(feed: Feed, timetable: Timetable, read: Timetable) -> Feed:
    known, listed = set(read.stops), feed.ids("stops", "stop_id")
    changed = {stop.stop_id: stop for stop in timetable.stops if stop not in known}
    rows = [
        {**row, **_stop_cells(changed[row["stop_id"]])} if row["stop_id"] in changed else row
        for row in feed.rows("stops")
    ]
    zoned = any(row.get("zone_id") for row in rows)
    for stop in (one for one in changed.values() if one.stop_id not in listed):
        cells = {"location_type": "0", "zone_id": stop.stop_id if zoned else ""}
        cells["parent_station"] = stop.station if stop.station in listed else ""
        rows.append({"stop_id": stop.stop_id, **_stop_cells(stop), **cells})
    read_out = (stop for stop in changed.values() if stop.reading)
    readings = [("stops", "stop_name", stop.stop_id, stop.name, stop.reading) for stop in read_out]
    return with_readings(feed.with_rows("stops", rows), readings)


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
    added = {one: route for one, route in timetable.route_of.items() if one not in read.route_of}
    networks = [row for row in feed.rows("route_networks") if row.get("route_id") == busiest]
    feed = feed.with_more("route_networks", ({**row, "route_id": one} for one in added for row in networks))
    return feed.with_rows("routes", (*rows, *(_route_row(one, route, like) for one, route in added.items())))


def _route_row(route_id: str, route: FeedRoute, like: Row) -> Row:
    red, green, blue = bytes.fromhex(route.colour[1:] or "ffffff")
    names = route.other_names if any(route.other_names[:2]) else ("", route.name)
    return {
        "route_id": route_id,
        **{key: like[key] for key in ("agency_id", "network_id") if key in like},
        **dict(zip(("route_short_name", "route_long_name"), names)),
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
        if (was := as_read.get(trip.trip_id)) is None or was.source_id in touched:
            anew[was.source_id if was else None].append(trip)
    listings, calls = _by_trip(feed.rows("trips")), _by_trip(feed.rows("stop_times"))
    repeated, routes = feed.ids("frequencies", "trip_id"), feed.rows("routes")
    hailed = {row["route_id"]: [row.get(key, "") for key in ON_REQUEST] for row in routes}

    def trip_rows(trip: Trip) -> Iterable[Row]:
        return [_trip_row(trip, listings.get(trip.source_id, [{}])[0])]

    def call_rows(trip: Trip) -> Iterable[Row]:
        like, rows = as_read.get(trip.source_id), calls.get(trip.source_id, [])
        hails = hailed.get(trip.route_id, ["", ""])
        same = like and like.pattern == trip.pattern and hailed.get(like.route_id, ["", ""]) == hails
        if like and same and trip.source_id not in repeated:
            return (_shifted(row, trip, like) for row in rows)
        if like and like.pattern.stops[-1].name != trip.pattern.stops[-1].name:
            rows = [{**row, "stop_headsign": ""} if row.get("stop_headsign") else row for row in rows]
        return _call_rows(trip, rows, hails)

    for table, old, rows_of in (("trips", listings, trip_rows), ("stop_times", calls, call_rows)):
        found: list[Row] = []
        for row in feed.rows(table):
            if row["trip_id"] not in touched:
                found.append(row)
            elif row is old[row["trip_id"]][0]:
                found += (new for trip in anew[row["trip_id"]] for new in rows_of(trip))
        feed = feed.with_rows(table, (*found, *(new for trip in anew[None] for new in rows_of(trip))))
    return _with_translations(feed.without("frequencies", ["trip_id"], touched), timetable, calls)


def _by_trip(rows: Iterable[Row]) -> dict[str, list[Row]]:
    found: dict[str, list[Row]] = {}
    for row in rows:
        found.setdefault(row["trip_id"], []).append(row)
    return found


def _with_translations(feed: Feed, timetable: Timetable, old: Mapping[str, list[Row]]) -> Feed:
    """Without those of a headsign that has changed, or of a call's number that is now another stop's."""

    def numbered(calls: Mapping[str, list[Row]]) -> set[tuple[str, ...]]:
        keys = ("trip_id", "stop_sequence", "stop_id", "stop_headsign")
        return {tuple(row.get(key, "") for key in keys) for rows in calls.values() for row in rows}

    calls = {call[:2] for call in numbered(old) - numbered(_by_trip(feed.rows("stop_times")))}
    signs = {a.trip_id for a, b in timetable.edits if a and b and a.headsign != b.headsign}

    def is_stale(row: Row) -> bool:
        if row.get("table_name") == "stop_times":
            return (row.get("record_id"), row.get("record_sub_id")) in calls
        return row.get("field_name") == "trip_headsign" and row.get("record_id") in signs

    return feed.with_rows("translations", (row for row in feed.rows("translations") if not is_stale(row)))


def _with_transfers(feed: Feed, timetable: Timetable) -> Feed:
    """A rule for an edited trip holds while it has the rule's stop and route, under whatever id."""
    edited = {edit.before.source_id for edit in timetable.edits if edit.before}
    as_read = {trip.trip_id for trip in (timetable.original or timetable).trips}
    rows = list(feed.rows("transfers"))
    for end in ("from", "to"):
        old, rows = rows, []
        for row in old:
            stop_id, route_id, trip_id = (row.get(f"{end}_{one}_id", "") for one in ("stop", "route", "trip"))
            if trip_id not in edited:
                rows.append(row)
                continue
            for trip in (
                one for one in timetable.trips if one.source_id == trip_id and one.trip_id in as_read
            ):
                called = {one for stop in trip.pattern.stops for one in (stop.stop_id, stop.station)}
                if route_id in ("", trip.route_id) and stop_id in ("", *called):
                    rows.append(row if trip.trip_id == trip_id else {**row, f"{end}_trip_id": trip.trip_id})
    return feed.with_rows("transfers", rows)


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


def _shifted(row: Row, trip: Trip, like: Trip) -> Row:
    cells = {}
    for key in (key for key in TIMES if row.get(key)):
        # Some feeds write ten past midnight as 00:10, and not as 24:10.
        old = read_minutes(row[key])
        new = old + _DAY_MIN * (old < like.start_min - _DAY_MIN / 2) + trip.start_min - like.start_min
        if new != old:
            cells[key] = clock_text(max(new, 0))
    return {**row, "trip_id": trip.trip_id, **cells} if cells or trip.trip_id != row["trip_id"] else row


def _call_rows(trip: Trip, like: Sequence[Row], hails: Sequence[str]) -> Iterator[Row]:
    """A call keeps what else the old rows said at its stop, such as how to book, and an area after it.

    `hails` is what the trip's route says of stopping on request.
    """
    pattern, rows = trip.pattern, []
    old: dict[str, list[tuple[Row, Row]]] = defaultdict(list)
    for row, then in pairwise((*like, {})):
        old[row.get("stop_id", "")].append((row, then))
    arrive, depart = ([clock_text(max(trip.start_min + one, 0)) for one in own] for own in pattern[1:3])
    for call, stop in enumerate(pattern.stops):
        # A loop calls at a stop twice, and says different things there.
        row, then = old[stop.stop_id].pop(0) if old[stop.stop_id] else ({}, {})
        cells = {
            "arrival_time": arrive[call],
            "departure_time": depart[call],
            "stop_id": stop.stop_id,
            "stop_sequence": "",
            "pickup_type": str(pattern.pickup[call]),
            "drop_off_type": str(pattern.drop_off[call]),
            "shape_dist_traveled": str(pattern.shape_m[call]) if pattern.shape_m else "",
        }
        anywhere = pattern.on_request[call] if pattern.on_request else (False, False)
        for key, hail, allowed in zip(ON_REQUEST, hails, anywhere):
            if ((row.get(key) or hail) in ALLOWED) != allowed:
                cells[key] = "0" if allowed else "1"
        rows.append({**row, **dict.fromkeys(WINDOW, ""), **cells})
        if then and not then.get("stop_id") and call + 1 < len(arrive):
            rows.append({**then, **dict(zip(WINDOW, (depart[call], arrive[call + 1])))})
    for number, row in enumerate(rows, 1):
        yield {"trip_id": "", **row} | {"trip_id": trip.trip_id, "stop_sequence": str(number)}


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
        lost = {(table, record) for table in translated for record in gone}
        rows = feed.rows("translations")
        kept = (row for row in rows if (row.get("table_name"), row.get("record_id")) not in lost)
        feed = feed.with_rows("translations", kept)
    return feed


def _with_publisher(feed: Feed) -> Feed:
    """With a feed_info.txt, which translations and the dates of validity need."""
    if "feed_info" in feed.tables:
        return feed
    cells = {"feed_publisher_name": "agency_name", "feed_publisher_url": "agency_url"}
    cells["feed_lang"] = "agency_lang"
    rows = ({key: row[own] for key, own in cells.items() if row.get(own)} for row in feed.rows("agency")[:1])
    return feed.with_rows("feed_info", ({"feed_lang": "ja", **row} for row in rows))


def _with_version(feed: Feed, timetable: Timetable, read: Timetable, expired: bool) -> Feed:
    """Journey planners fetch a feed again only if its version differs."""
    now, was, rows = timetable.calendar, read.calendar, []
    checksum = zlib.crc32(
        b"".join(content for name, content in feed.files.items() if name != "feed_info.txt")
    )
    for row in feed.rows("feed_info"):
        cells = {"feed_version": f"{ymd(now.first)}_{checksum:08x}"}
        if (now.first, now.last) != (was.first, was.last) or not read.trips or expired:
            cells |= {"feed_start_date": ymd(now.first), "feed_end_date": ymd(now.last)}
        rows.append({**row, **cells})
    return feed.with_rows("feed_info", rows)
