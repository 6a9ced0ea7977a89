"""inputs/routes.json of a plan: its given routes in full, and the feeds whose trips they keep."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from ..base.errors import InputError
from ..base.i18n import tr
from ..io.geopackage import check_format
from ..problem.kept import kept_route, zones_of
from ..problem.plan import Plan
from ..problem.poles import ZoneStops, time_zone_of
from ..problem.route import Kept, Route
from ..problem.shapes import with_shapes
from ..timetable.days import DAY, calendar_of, days_from
from ..timetable.gtfs.blank import JAPANESE, blank_timetable
from ..timetable.gtfs.reading import read_timetable
from ..timetable.gtfs.writing import feed_of
from ..timetable.model import NOBODY, FeedRoute, Timetable, Trip
from ..web.locating import FlatWeb
from ..web.model import Web

FORMAT = 2
GIVEN_FILE, TODAY_FILE = "inputs/routes.json", "inputs/today.zip"
_GROUPS = ("current", "pinned", "kept")

TripIds = dict[str, list[str]]
"""Of one feed: the trips that are `spared`, and those of each kept route by its key."""


class Given(NamedTuple):
    """Routes by zone id. A kept route that is off the web has no trips."""

    current: tuple[Route, ...]
    pinned: tuple[Route, ...]
    kept: tuple[Route, ...]
    source: Kept | None
    """As a problem has it. A plan that keeps no route is still an edit of today's timetable."""


def write_given(plan: Plan, folder: Path) -> None:
    settings = plan.problem.settings
    given = (settings.current or (), settings.pinned or (), [one for one in plan.given_routes if one.kept])
    groups = {key: [Route.of(route) for route in routes] for key, routes in zip(_GROUPS, given)}
    every = (plan.problem.source, *(route.kept for routes in groups.values() for route in routes))
    feeds = {}
    for number, (trips, sharing) in enumerate(_by_feed(filter(None, every)), 1):
        name = f"today_{number}.zip" if number > 1 else Path(TODAY_FILE).name
        timetable = sharing[0].timetable
        whole = {trip.trip_id: trip for trip in timetable.trips} | trips
        feed_of(timetable.edited(whole.values())).write((folder / TODAY_FILE).with_name(name))
        lists = {"spared": sharing[0].spared} | {kept.key: kept.trips for kept in sharing if kept.trips}
        feeds[name] = {key: [trip.trip_id for trip in each] for key, each in lists.items()}
    content = {key: [route.as_json() for route in routes] for key, routes in groups.items()}
    text = json.dumps({"format": FORMAT, **content, "feeds": feeds}, ensure_ascii=False)
    (folder / GIVEN_FILE).write_text(text, encoding="utf-8")


def _by_feed(every: Iterable[Kept]) -> list[tuple[dict[str, Trip], list[Kept]]]:
    """Routes share a feed if they come from one, unless a study has given one of its trips two forms."""
    feeds: list[tuple[dict[str, Trip], list[Kept]]] = []
    for kept in dict.fromkeys(every):
        own = {trip.trip_id: trip for trip in kept.trips}
        for trips, sharing in feeds:
            if sharing[0].timetable.feed.files == kept.timetable.feed.files and trips | own == own | trips:
                trips.update(own)
                sharing.append(kept)
                break
        else:
            feeds.append((own, [kept]))
    return feeds


def read_given(folder: Path, web: Web) -> Given:
    path = folder / GIVEN_FILE
    try:
        content = json.loads(path.read_bytes()) if path.exists() else {}
        check_format(path, content.get("format", FORMAT), FORMAT)
        groups = [content.get(key, []) for key in _GROUPS]
        feeds = [
            (read_timetable(path.with_name(name)), ids) for name, ids in content.get("feeds", {}).items()
        ]
        feeds += _from_format_1([route for routes in groups for route in routes], web)
        sources = [_kept(timetable, ids, web) for timetable, ids in feeds]
        known = {key: kept for of_feed in sources for key, kept in of_feed.items()}
        current, pinned, kept = (
            tuple(Route.of(one).but(kept=known.get(one.get("kept"))) for one in routes) for routes in groups
        )
    except (OSError, ValueError, KeyError, TypeError, AttributeError, IndexError) as error:
        raise damaged(path, error) from error
    return Given(current, pinned, kept, sources[0]["spared"] if sources else None)


def damaged(path: Path, error: Exception) -> InputError:
    return InputError(
        tr(
            "{path} cannot be read as a plan ({reason}). Plan again, or restore the file.",
            path=path,
            reason=error,
        )
    )


def _kept(timetable: Timetable, ids: Mapping[str, list[str]], web: Web) -> dict[str, Kept]:
    flat, by_id = FlatWeb(web), {trip.trip_id: trip for trip in timetable.trips}
    zone_of, found = zones_of(timetable.stops, flat), {"spared": Kept.of(timetable, ())}
    for key in ids.keys() - {"spared"}:
        route = kept_route("", timetable, [by_id[one] for one in ids[key]], zone_of, flat)
        if route and (kept := route.converted(web.ids_of).kept):
            found[key] = kept
    spared = tuple(by_id[one] for one in ids["spared"])
    return {key: replace(kept, spared=spared) for key, kept in found.items()}


def _from_format_1(routes: list[dict[str, Any]], web: Web) -> list[tuple[Timetable, TripIds]]:
    """It had no feed, but each route's trips by zone and by day of the week. This gives the routes keys."""
    listed = [
        route
        for route in routes
        if route.get("trips") and all(zone in web.index for zones, *_ in route["trips"] for zone in zones)
    ]
    if not listed:
        return []
    stops, keys = ZoneStops(web, None), dict[str, str]()
    for route in listed:
        route["kept"] = keys.setdefault(json.dumps(route["trips"]), f"today_{len(keys) + 1}")
    feed_routes, trips, ids = [], [], TripIds(spared=[])
    for key, route in {route["kept"]: route for route in listed}.items():
        feed_routes.append(FeedRoute(route["name"], (key,), ("", route["name"] or key)))
        ids[key] = [f"{key}_{number + 1}" for number in range(len(route["trips"]))]
        trips += [_format_1_trip(row, one, key, stops, web) for row, one in zip(route["trips"], ids[key])]
    year = list(days_from(date.today(), date.today() + 364 * DAY))
    counts = Counter(trip.service_id for trip in trips)
    dates = {one: frozenset(day for day in year if str(day.weekday()) in one) for one in counts}
    blank = blank_timetable(time_zone_of(web), bool(JAPANESE.search("".join(web.names))))
    timetable = blank.edited(trips, routes=tuple(feed_routes), calendar=calendar_of(dates, counts))
    timetable = with_shapes(timetable, trips, stops.zone_of, web)
    return [(replace(timetable, feed=feed_of(timetable), original=None), ids)]


def _format_1_trip(row: list[Any], trip_id: str, route_id: str, stops: ZoneStops, web: Web) -> Trip:
    """Its service's id lists its days of the week."""
    zones, arrive, depart, boards, alights, _, days = row
    arrivals, departures = ([round(minute - depart[0], 6) for minute in each] for each in (arrive, depart))
    pickup, drop_off = (tuple(0 if may else NOBODY for may in each) for each in (boards, alights))
    pattern = stops.pattern([web.index[zone] for zone in zones], arrivals, departures)
    pattern = pattern._replace(pickup=pickup, drop_off=drop_off)
    service_id, sign = "days_" + "".join(map(str, days)), pattern.stops[-1].name
    return Trip(trip_id, route_id, service_id, pattern, depart[0], headsign=sign, source_id=trip_id)
