"""The feed's services: one for each set of days on which trips run."""

from __future__ import annotations

from typing import Any

from ..model import Days, Timetable
from ..publication import WEEKDAYS, Publication
from ..tables import day_codes

_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")
_ADDED, _REMOVED = 1, 2


def service_id(days: Days) -> str:
    return next((key for key, named in WEEKDAYS.items() if named == days), day_codes(days).replace(" ", "_"))


def calendar_files(timetable: Timetable, publication: Publication) -> dict[str, list[dict[str, Any]]]:
    """On an added day the daily trips run, and so do any others that run on that working day."""
    dates = {"start_date": f"{publication.start:%Y%m%d}", "end_date": f"{publication.end:%Y%m%d}"}
    calendar, exceptions = [], []
    for days in sorted({trip.days for trip in timetable.trips}):
        week = {name: int(day in days) for day, name in enumerate(_DAYS)}
        calendar.append({"service_id": service_id(days), **week, **dates})
        for date in sorted((*publication.closed, *publication.added)):
            usually, share = date.weekday() in days, timetable.share_of(days)
            runs = date in publication.added and (share == 1 or (usually and share > 0))
            if runs != usually:
                change = {"date": f"{date:%Y%m%d}", "exception_type": _ADDED if runs else _REMOVED}
                exceptions.append({"service_id": service_id(days), **change})
    return {"calendar": calendar, "calendar_dates": exceptions}
