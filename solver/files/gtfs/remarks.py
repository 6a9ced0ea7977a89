"""Tell the user which week of a feed is read, and what in it may overstate today's service."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterable, Sequence

from ...base.i18n import listed, tr
from ...base.monitor import Monitor
from ...problem.route import Trip, share_of_week
from ...web.feed import Feed, FeedTrip

Named = Sequence[tuple[str, FeedTrip]]
"""Trips, each with the name of its route."""


def remark_on_service(feed: Feed, monitor: Monitor) -> None:
    everything = [(route.name, trip) for route in feed.routes for trip in route.trips]
    running = [(name, trip) for name, trip in everything if trip.runs]
    if feed.week:
        monitor.info(
            tr(
                "{path}: the week from {monday} is read. It has {count} of the feed's {total} trips, and "
                "{hours:.1f} hours on a mean working day.",
                monday=feed.week.isoformat(),
                total=len(everything),
                **_figures(feed, running),
            )
        )
    if untimed := [(name, trip) for name, trip in everything if trip.days and math.isnan(trip.minutes)]:
        monitor.warn(
            tr(
                "{path}: {count} trips lack a usable time at their first or last stop, and do not count as "
                "running. Their routes are {routes}.",
                path=feed.name,
                count=len(untimed),
                routes=_names(untimed),
            )
        )
    if copies := _copies(running):
        monitor.warn(
            tr(
                "{path}: {count} trips are exact copies of others on the same days, on {routes}. They count, "
                "with {hours:.1f} hours a day. If only one bus runs each, correct the calendar, or set the "
                "vehicles, hours and km yourself.",
                **_figures(feed, copies),
            )
        )
    if booked := [(name, trip) for name, trip in running if trip.booked]:
        monitor.warn(
            tr(
                "{path}: {count} trips must be booked by phone at some or all of their stops, on {routes}. "
                "They count as always running. Those booked at most stops take {hours:.1f} hours a day.",
                **{**_figures(feed, booked), "hours": daily_hours(t for _, t in booked if t.booked > 0.5)},
            )
        )


def daily_hours(trips: Iterable[FeedTrip | Trip]) -> float:
    """On a mean working day."""
    return sum(share_of_week(trip.days) * trip.minutes for trip in trips if trip.minutes > 0) / 60


def _copies(trips: Named) -> Named:
    """Each trip on those days on which an earlier one has the same stops and times."""
    seen: dict[tuple[object, ...], set[int]] = {}
    copies = []
    for name, trip in trips:
        days = seen.setdefault((trip.stop_ids, trip.depart_min), set())
        if again := days.intersection(trip.days):
            copies.append((name, trip._replace(days=tuple(again))))
        days.update(trip.days)
    return copies


def _names(trips: Named) -> str:
    return listed(f"{name} ({count})" for name, count in Counter(name for name, _ in trips).items())


def _figures(feed: Feed, trips: Named) -> dict[str, object]:
    hours = daily_hours(trip for _, trip in trips)
    return {"path": feed.name, "count": len(trips), "routes": _names(trips), "hours": hours}
