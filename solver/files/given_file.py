"""inputs/routes.json of a plan: its given routes in full, and the feeds whose trips they keep."""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Mapping
from dataclasses import replace
from datetime import date
from pathlib import Path
from typing import Any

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


def write_given(plan: Plan, folder: Path) -> None:
    """Routes share a feed if they come from one, unless a study has given one of its trips two forms."""
    settings = plan.problem.settings
    given = (settings.current or (), settings.pinned or (), [one for one in plan.given_routes if one.kept])
    groups = {key: [Route.of(route) for route in routes] for key, routes in zip(_GROUPS, given)}
    feeds: list[tuple[dict[str, Trip], list[Kept]]] = []
    every = (plan.problem.source, *(route.kept for routes in groups.values() for route in routes))
    for kept in dict.fromkeys(filter(None, every)):
        fits = (
            (trips, others)
            for trips, others in feeds
            if others[0].timetable.feed.files == kept.timetable.feed.files
            and all(trips.get(trip.trip_id, trip) == trip for trip in kept.trips)
        )
        if not (feed := next(fits, None)):
            feeds.append(feed := ({}, []))
        feed[0].update((trip.trip_id, trip) for trip in kept.trips)
        feed[1].append(kept)
    content: dict[str, Any] = {key: [route.as_json() for route in routes] for key, routes in groups.items()}
    stored = {}
    for number, (trips, own) in enumerate(feeds, 1):
        timetable, name = own[0].timetable, f"today_{number}.zip" if number > 1 else Path(TODAY_FILE).name
        whole = {**{trip.trip_id: trip for trip in timetable.trips}, **trips}
        feed_of(timetable.edited(whole.values())).write((folder / TODAY_FILE).with_name(name))
        lists = {"spared": own[0].spared, **{kept.key: kept.trips for kept in own}}
        stored[name] = {key: [trip.trip_id for trip in each] for key, each in lists.items()}
    text = json.dumps({"format": FORMAT, **content, "feeds": stored}, ensure_ascii=False)
    (folder / GIVEN_FILE).write_text(text, encoding="utf-8")


def read_given(folder: Path, web: Web) -> dict[str, tuple[Route, ...]]:
    """Today's, the pinned and the kept routes, by zone id. A kept route that is off this web has no trips."""
    path = folder / GIVEN_FILE
    try:
        content = json.loads(path.read_bytes()) if path.exists() else {}
        check_format(path, content.get("format", FORMAT), FORMAT)
        groups = {key: content.get(key, []) for key in _GROUPS}
        feeds = [
            (read_timetable(path.with_name(name)), ids) for name, ids in content.get("feeds", {}).items()
        ]
        feeds += _from_format_1([route for routes in groups.values() for route in routes], web)
        known = {key: kept for timetable, ids in feeds for key, kept in _kept(timetable, ids, web).items()}
        return {
            key: tuple(Route.of(one).but(kept=known.get(one.get("kept"))) for one in own)
            for key, own in groups.items()
        }
    except (OSError, ValueError, KeyError, TypeError, AttributeError, IndexError) as error:
        raise damaged(path, error) from error


def damaged(path: Path, error: Exception) -> InputError:
    return InputError(
        tr(
            "{path} cannot be read as a plan ({reason}). Plan again, or restore the file.",
            path=path,
            reason=error,
        )
    )


def _kept(timetable: Timetable, ids: Mapping[str, list[str]], web: Web) -> dict[str, Kept]:
    flat, by_id, found = FlatWeb(web), {trip.trip_id: trip for trip in timetable.trips}, {}
    zone_of, spared = zones_of(timetable.stops, flat), tuple(by_id[one] for one in ids["spared"])
    for key in ids.keys() - {"spared"}:
        route = kept_route("", timetable, [by_id[one] for one in ids[key]], zone_of, flat)
        if route and (kept := route.converted(web.ids_of).kept):
            found[key] = replace(kept, spared=spared)
    return found


def _from_format_1(routes: list[dict[str, Any]], web: Web) -> list[tuple[Timetable, dict[str, list[str]]]]:
    """It had no feed, but each route's trips by zone and by day of the week. The routes get their keys here."""
    stops, keys = ZoneStops(web, None), dict[str, str]()
    feed_routes, trips, ids = [], [], {"spared": list[str]()}
    for route in (one for one in routes if one.get("trips")):
        if any(zone not in web.index for zones, *_ in route["trips"] for zone in zones):
            continue
        route["kept"] = route_id = keys.setdefault(json.dumps(route["trips"]), f"today_{len(keys) + 1}")
        if route_id in ids:
            continue
        feed_routes.append(FeedRoute(route["name"], (route_id,), ("", route["name"] or route_id)))
        ids[route_id] = [f"{route_id}_{number + 1}" for number in range(len(route["trips"]))]
        for trip_id, (zones, arrive, depart, boards, alights, _, days) in zip(ids[route_id], route["trips"]):
            times = ([round(minute - depart[0], 6) for minute in each] for each in (arrive, depart))
            pickup, drop_off = (tuple(0 if may else NOBODY for may in each) for each in (boards, alights))
            pattern = stops.pattern([web.index[zone] for zone in zones], *times)._replace(
                pickup=pickup, drop_off=drop_off
            )
            service_id = "days_" + "".join(map(str, days))
            trips.append(
                Trip(
                    trip_id, route_id, service_id, pattern, depart[0], "", pattern.stops[-1].name, "", trip_id
                )
            )
    if not trips:
        return []
    year, counts = (
        list(days_from(date.today(), date.today() + 364 * DAY)),
        Counter(one.service_id for one in trips),
    )
    dates = {one: frozenset(day for day in year if str(day.weekday()) in one) for one in counts}
    blank = blank_timetable(time_zone_of(web), bool(JAPANESE.search("".join(web.names))))
    timetable = blank.edited(trips, routes=tuple(feed_routes), calendar=calendar_of(dates, counts))
    timetable = with_shapes(timetable, trips, stops.zone_of, web)
    return [(replace(timetable, feed=feed_of(timetable), original=None), ids)]
