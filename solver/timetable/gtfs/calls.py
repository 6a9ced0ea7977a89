"""Read from stop_times.txt and frequencies.txt where and when each trip calls."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Collection, Mapping
from itertools import accumulate
from typing import Any, NamedTuple

import numpy as np

from ...base.arrays import Floats
from ...base.errors import InputError
from ...base.i18n import listed, tr
from ...base.monitor import stop_if_cancelled
from ..model import Pattern, Stop, hop_metres
from .source import FeedFiles, Rows

ON_REQUEST = ("continuous_pickup", "continuous_drop_off")
ALLOWED = ("0", "2", "3")
"""Their values by which a bus stops on request."""
WINDOW = ("start_pickup_drop_off_window", "end_pickup_drop_off_window")
TIMES = ("arrival_time", "departure_time", *WINDOW)
_DAY_MIN = 24 * 60
_MOST_REPEATS = 200_000
_TIME = re.compile(r"(\d{1,3}):([0-5]?\d)(?::([0-5]?\d))? ?([ap]m)?", re.IGNORECASE)


class Call(NamedTuple):
    sequence: float
    stop_id: str
    arrive_min: float
    depart_min: float
    pickup: int
    drop_off: int
    hail: str
    ask: str
    """Its continuous_pickup and continuous_drop_off. Empty where the route's hold."""


def read_calls(files: FeedFiles) -> dict[str, list[Call]]:
    """The calls of each trip id, in the order of the rows, of which a repeat counts once."""
    # GTFS-Flex may have areas, and no stops at all.
    rows = files.rows("stop_times", "trip_id", "stop_sequence")
    if not rows.has("location_id", "location_group_id"):
        rows.need("stop_id")
    columns: tuple[list[Any], ...] = (
        rows.counts("stop_sequence"),
        rows.texts("stop_id"),
        *(_times(rows, field) for field in ("arrival_time", "departure_time")),
        *(rows.codes(field, (0, 1, 2, 3)) for field in ("pickup_type", "drop_off_type")),
        *map(rows.texts, ON_REQUEST),
    )
    calls: dict[str, dict[Call, None]] = defaultdict(dict)
    for trip_id, call in zip(rows.texts("trip_id"), map(Call, *columns)):
        calls[trip_id][call] = None
    return {trip_id: list(own) for trip_id, own in calls.items()}


def timed_trips(
    calls: Mapping[str, list[Call]],
    stops: Mapping[str, Stop],
    on_request: Mapping[str, tuple[str, str]],
    files: FeedFiles,
) -> dict[str, tuple[Pattern, list[float]]]:
    """The pattern of each trip id that has two stops, and its departures: none if an end has no time.

    `on_request` is what each trip's route says of stopping anywhere.
    """
    starts, trips, unordered, backwards = _starts(files, calls), {}, [], []
    for trip_id, own in calls.items():
        stop_if_cancelled(files.monitor)
        if len({call.sequence for call in own if call.sequence >= 0}) == len(own):
            own = sorted(own)
        else:
            unordered.append(trip_id)
            timed = all(call.depart_min >= 0 for call in own)
            own = sorted(own, key=lambda call: call.depart_min) if timed else own
        if len(own := [call for call in own if call.stop_id in stops]) < 2:
            continue
        _, stop_ids, arrive, depart, pickup, drop_off, *_ = zip(*own)
        called = tuple(stops[stop_id] for stop_id in stop_ids)
        times, corrected = _filled(np.array([arrive, depart]).T, hop_metres(called))
        if corrected:
            backwards.append(trip_id)
        hail, ask = on_request[trip_id]
        anywhere = tuple(((one.hail or hail) in ALLOWED, (one.ask or ask) in ALLOWED) for one in own)
        anywhere = anywhere if any(map(any, anywhere[:-1])) else ()
        start = float(times[0, 1])
        arrive, depart = map(tuple, np.nan_to_num(times - start).round(6).T.tolist())
        pattern = Pattern(called, arrive, depart, pickup, drop_off, anywhere)
        trips[trip_id] = pattern, [] if math.isnan(start) else starts.get(trip_id) or [start]
    if unordered:
        files.monitor.warn(
            tr(
                "{path}: stop_sequence is blank or repeated in these trips, whose stops are taken in the "
                "order of their times, or else of their rows: {trips}.",
                path=files.name,
                trips=listed(unordered, 4),
            )
        )
    if backwards:
        files.monitor.warn(
            tr(
                "{path}: time runs backwards in these trips, and the times that do not fit are ignored: "
                "{trips}.",
                path=files.name,
                trips=listed(backwards, 4),
            )
        )
    return trips


def _filled(times: Floats, hops_m: list[float]) -> tuple[Floats, bool]:
    """Arrival and departure of each call, with no blank and no step back; and whether one stepped back."""
    times = np.where(np.isnan(times), times[:, ::-1], times)
    # Some feeds write ten past midnight as 00:10, and not as 24:10.
    times[times < times[0, 0] - _DAY_MIN / 2] += _DAY_MIN
    first, last = times[0, 1], times[-1, 0]
    stepped_back = bool((np.diff(times[~np.isnan(times)]) < 0).any())
    if not first <= last:
        return np.full_like(times, np.nan), stepped_back
    times[0, 0], times[-1, 1] = min(times[0]), max(times[-1])
    times[1:-1][~((times[1:-1] >= first) & (times[1:-1] <= last)).all(axis=1)] = np.nan
    known = ~np.isnan(times[:, 0])
    times[known] = np.maximum.accumulate(times[known].ravel()).reshape(-1, 2)
    if not known.all():
        along = np.array([0, *accumulate(hops_m)])
        times[~known] = np.interp(along[~known], np.repeat(along[known], 2), times[known].ravel())[:, None]
    return times, stepped_back


def _starts(files: FeedFiles, trip_ids: Collection[str]) -> dict[str, list[float]]:
    """When the trips leave that frequencies.txt repeats."""
    rows = files.rows("frequencies", "trip_id", "start_time", "end_time", "headway_secs")
    spans = zip(_times(rows, "start_time"), _times(rows, "end_time"), rows.counts("headway_secs"))
    starts: dict[str, list[float]] = defaultdict(list)
    count = 0.0
    for trip_id, (first, last, headway_s) in dict.fromkeys(zip(rows.texts("trip_id"), spans)):
        if trip_id not in trip_ids:
            continue
        count += 60 * (last - first) / headway_s if headway_s >= 1 and first <= last else math.inf
        if count > _MOST_REPEATS:
            raise InputError(
                tr(
                    "{path}: frequencies.txt gives trip {trip} a start_time, end_time or headway_secs that "
                    "no bus could keep. Correct it.",
                    path=files.name,
                    trip=trip_id,
                )
            )
        seconds = range(round(60 * first), round(60 * last), round(headway_s))
        starts[trip_id] += [second / 60 for second in seconds] or [first]
    return starts


def _times(rows: Rows, field: str) -> list[float]:
    return rows.values(field, read_minutes, tr("a time such as 07:30:00"))


def read_minutes(text: str) -> float:
    if not text:
        return math.nan
    if not (found := _TIME.fullmatch(text)):
        raise ValueError(text)
    hour, minute, second = (int(part or 0) for part in found.groups()[:3])
    if found[4]:
        hour = hour % 12 + 12 * (found[4].lower() == "pm")
    return 60 * hour + minute + second / 60


def clock_text(minutes: float) -> str:
    seconds = round(60 * minutes)
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}"
