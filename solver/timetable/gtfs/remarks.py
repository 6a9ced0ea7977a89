"""Tell the user which days of a feed are read, and what in it may overstate today's service."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ...base.i18n import listed, tr
from ...base.monitor import Monitor
from ..model import Timetable, Trip
from ..wording import kind_text


def remark_on_service(timetable: Timetable, monitor: Monitor) -> None:
    calendar = timetable.calendar
    kinds = (f"{kind_text(calendar, kind)}: {len(timetable.on(kind))}" for kind in calendar.kinds)
    monitor.info(
        tr(
            "{path} is read from {first} to {last}, with {hours:.1f} hours on a mean working day. Its trips "
            "by kind of day are {kinds}.",
            first=calendar.first,
            last=calendar.last,
            kinds=listed(kinds, 5),
            **_figures(timetable, timetable.trips),
        )
    )
    if untimed := [trip for trip in timetable.untimed if calendar.weekdays(trip.service_id)]:
        monitor.warn(
            tr(
                "{path}: {count} trips lack a usable time at their first or last stop, and do not count as "
                "running. Their routes are {routes}.",
                **_figures(timetable, untimed),
            )
        )
    if copies := _copies(timetable):
        monitor.warn(
            tr(
                "{path}: {count} trips are exact copies of others on the same days, on {routes}. They count, "
                "with {hours:.1f} hours a day. If only one bus runs each, correct the calendar, or set the "
                "vehicles, hours and km yourself.",
                **_figures(timetable, copies),
            )
        )
    if booked := [
        trip for trip in timetable.trips if trip.pattern.booked and calendar.share(trip.service_id)
    ]:
        monitor.info(
            tr(
                "{path}: {count} trips must be booked by phone, on {routes}. They stay so, and count as "
                "running for {hours:.1f} hours a day.",
                **_figures(timetable, booked),
            )
        )


def _copies(timetable: Timetable) -> list[Trip]:
    """The trips that have the stops and times of an earlier one, on a day of the headline week."""
    copies = {}
    for kind in timetable.calendar.week:
        first: dict[tuple[object, ...], Trip] = {}
        for trip in timetable.on(kind):
            if first.setdefault((trip.start_min, *trip.pattern[:3]), trip) is not trip:
                copies[trip.trip_id] = trip
    return list(copies.values())


def _figures(timetable: Timetable, trips: Sequence[Trip]) -> dict[str, object]:
    names = Counter(timetable.route_of[trip.route_id].name for trip in trips)
    routes = listed(f"{name} ({count})" for name, count in names.items())
    return {"path": timetable.name, "count": len(trips), "routes": routes, "hours": timetable.hours(trips)}
