"""changes.csv: a row for each trip that moves, comes, goes, takes another way or is locked.

A planner may write it too, in English or Japanese, and name a trip by its route and time.
"""

from __future__ import annotations

import math
import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path

from ..base.errors import InputError
from ..base.i18n import language, listed, tr
from ..base.monitor import Monitor
from ..io.csv_file import write_csv
from ..io.tables import read_table
from ..options.clock import read_time, shown
from ..options.declare import Source
from ..timetable.gtfs.calls import clock_text, read_minutes
from ..timetable.model import Edit, Pattern, Trip
from ..timetable.wording import trip_text
from .naming import label, route_labels, route_name
from .stop_lists import read_stop_list, stop_list
from .today import Today

Row = Mapping[str, str]
HEADINGS = {
    "item": "項目",
    "action": "変更",
    "route": "路線",
    "days": "運行日",
    "from": "始発",
    "to": "行先",
    "old_time": "旧時刻",
    "new_time": "新時刻",
    "trip_id": "便ID",
    "stops": "停留所",
    "note": "説明",
}
_ACTIONS = {
    "move": ("時刻変更", "変更", "繰り上げ", "繰り下げ", "繰上げ", "繰下げ", "change", "shift", "retime"),
    "reroute": ("経路変更", "迂回", "延伸", "短縮", "divert", "extend", "shorten"),
    "add": ("増便", "追加", "新設", "copy", "new"),
    "drop": ("減便", "廃止", "削除", "delete", "remove", "cancel"),
    "lock": ("固定", "据え置き", "keep"),
}
NO_PATTERN = Pattern((), (), (), (), ())


def action_of(edit: Edit) -> str:
    if not edit.before or not edit.after:
        return "drop" if edit.before else "add"
    return (
        "lock"
        if edit.before == edit.after
        else "move"
        if edit.before.pattern == edit.after.pattern
        else "reroute"
    )


def row_of(today: Today, edit: Edit) -> dict[str, str]:
    """Without `item` and `note`."""
    timetable, (before, after) = today.timetable, edit
    trip = before or after
    assert trip  # nosec B101
    like = before or next((one for one in timetable.trips if one.trip_id == trip.trip_id), None)
    pattern = like.pattern if like else NO_PATTERN
    stops = (like or trip).pattern.stops
    return {
        "action": action_of(edit),
        "route": route_name(timetable, trip),
        "days": (after or trip).service_id,
        "from": stops[0].name,
        "to": stops[-1].name,
        "old_time": _clock(like.start_min) if like else "",
        "new_time": _clock(after.start_min) if after and after != before else "",
        "trip_id": trip.trip_id,
        "stops": stop_list(today, pattern, after.pattern) if after and after.pattern != pattern else "",
    }


def rows_of(today: Today, items: Iterable[Iterable[Edit]]) -> list[Row]:
    return [{**row_of(today, edit), "item": str(n)} for n, item in enumerate(items, 1) for edit in item]


def write_changes(path: Path, rows: Iterable[Row]) -> None:
    japanese = language() == "ja"
    own = ({**row, "action": _ACTIONS[row["action"]][0]} if japanese else row for row in rows)
    head = list(HEADINGS.values() if japanese else HEADINGS)
    write_csv(path, head, ([row.get(key, "") for key in HEADINGS] for row in own))


def read_changes(source: Source, today: Today, monitor: Monitor) -> list[list[Edit]]:
    """By item."""
    table = read_table(source, (*HEADINGS, *HEADINGS.values()), monitor)
    table.column("action", HEADINGS["action"])
    columns = {
        key: table.texts(at) for key, own in HEADINGS.items() if (at := table.find(key, own)) is not None
    }
    rows = [dict(zip(columns, cells)) for cells in zip(*columns.values())]
    return items_of(today, rows, [table.place(number) for number in range(len(rows))])


def items_of(today: Today, rows: Sequence[Row], places: Sequence[str] = ()) -> list[list[Edit]]:
    """Rows with one `item` are one. `places` name the rows in a message."""
    items, seen = defaultdict[object, list[Edit]](list), dict[str, str]()
    for number, row in enumerate(rows):
        place = places[number] if places else str(number + 1)
        cells = defaultdict(str, {key: re.sub(r"^'(?=[=+@-])", "", cell) for key, cell in row.items()})
        if not any(cells[key] for key in HEADINGS if key not in ("item", "note")):
            continue
        try:
            edit = edit_of(today, cells)
        except InputError as error:
            raise InputError(tr("{place}: {message}", place=place, message=error)) from None
        if edit.before and seen.setdefault(edit.before.trip_id, place) != place:
            names = {
                "place": place,
                "other": seen[edit.before.trip_id],
                "trip": trip_text(today.timetable, edit.before),
            }
            raise InputError(tr("{place} and {other} both change {trip}. Keep one of them.", **names))
        items[cells["item"] or number].append(edit)
    return with_through_runs(today, list(items.values()))


def with_through_runs(today: Today, items: Sequence[Sequence[Edit]]) -> list[list[Edit]]:
    """Where trips of a through run only move, and all alike, its other trips move with them."""
    found = [list(item) for item in items]
    edited = {edit.before: (edit.after, own) for own in found for edit in own if edit.before}
    for run in today.runs:
        own = [(trip, *edited[trip]) for trip in run if trip in edited]
        shifts = {
            round(new.start_min - old.start_min, 4) if new and new.pattern == old.pattern else 0
            for old, new, _ in own
        }
        for trip in (one for one in run if one not in edited and len(shifts) == 1 and 0 not in shifts):
            edited[trip] = trip._replace(start_min=trip.start_min + min(shifts)), own[0][2]
            own[0][2].append(Edit(trip, edited[trip][0]))
    return found


def edit_of(today: Today, row: Row) -> Edit:
    """The row has every heading."""
    actions = {label(word): action for action, words in _ACTIONS.items() for word in (action, *words)}
    if not (action := actions.get(label(row["action"]))):
        words = [words[0] if language() == "ja" else action for action, words in _ACTIONS.items()]
        raise InputError(
            tr(
                "The action must be one of {actions}, not {value}.",
                actions=listed(words),
                value=row["action"] or '""',
            )
        )
    like, lead_min = _trip(today, row, action == "add")
    if action in ("drop", "lock"):
        return Edit(like, like if action == "lock" else None)
    if not row["new_time"] and (action == "add" or not row["stops"]):
        raise InputError(tr("Give the new time."))
    trip = like._replace(service_id=_service(today, row["days"]) or like.service_id)
    if row["stops"]:
        trip, lead_min = trip._replace(pattern=read_stop_list(today, like.pattern, row["stops"])), 0
    if row["new_time"]:
        trip = trip._replace(start_min=_minutes(row, "new_time") - lead_min)
    if trip.start_min < 0:
        raise InputError(tr("The trip would leave before midnight. Write 25:00 for one o'clock at night."))
    return Edit(None if action == "add" else like, trip)


def _service(today: Today, text: str) -> str:
    services = dict.fromkeys(one for kind in today.timetable.calendar.kinds for one in sorted(kind.services))
    found = [one for one in services if one == text] or [one for one in services if label(one) == label(text)]
    if text and not found and text not in today.timetable.calendar.dates:
        raise InputError(
            tr("The feed has no days {days}. It has {known}.", days=text, known=listed(services, 20))
        )
    return found[0] if found else text


def _trip(today: Today, row: Row, to_copy: bool) -> tuple[Trip, float]:
    """With the minutes after its start at which it leaves the stop that the row is `from`."""
    timetable = today.timetable
    trips = [one for one in timetable.trips if one.trip_id == row["trip_id"]]
    trips = trips or [one for one in timetable.trips if label(one.trip_id) == label(row["trip_id"])]
    if not trips:
        current = {one for kind in timetable.calendar.kinds for one in kind.services}
        trips = [one for one in timetable.trips if one.service_id in current]
        if (
            to_copy
            and row["stops"]
            and row["route"]
            and not any(label(row["route"]) in route_labels(timetable, one) for one in trips)
        ):
            usual = max(
                sorted(current),
                key=lambda one: (timetable.calendar.share(one), len(timetable.calendar.dates[one])),
            )
            return Trip("", row["route"], usual, NO_PATTERN, 0.0), 0.0
        if not row["old_time"] and not (to_copy and row["route"]):
            raise InputError(
                tr("Name the trip by a trip_id that the feed has, or by its route and its old time.")
            )
        service = "" if to_copy else _service(today, row["days"])
        trips = [one for one in trips if service in ("", one.service_id)]
    found = [(one, lead) for one in trips for lead in _leads(today, one, row)]
    if not found:
        given = listed(
            filter(None, (row[key] for key in ("trip_id", "route", "days", "from", "to", "old_time"))), 6
        )
        near = _nearest(today, row)
        raise InputError(
            tr(
                "Today's timetable has no trip that fits {given}. The nearest are {trips}.",
                given=given,
                trips=near,
            )
        )
    found = [one for one in found if not one[1]] or found
    found = [one for one in found if label(one[0].service_id) == label(row["days"])] or found
    ways = {(timetable.route_of[one.route_id], one.pattern.stops[0].name) for one, _ in found}
    if to_copy and (len(ways) == 1 or row["stops"]):
        usage = Counter(one.pattern for one, _ in found)
        return max(
            found, key=lambda one: (timetable.calendar.share(one[0].service_id), usage[one[0].pattern])
        )
    if len(found) > 1:
        names = listed(f"{trip_text(timetable, one)} [{one.service_id}; {one.trip_id}]" for one, _ in found)
        raise InputError(
            tr("This could be {trips}. Give its days, its first stop or its trip_id.", trips=names)
        )
    return found[0]


def _leads(today: Today, trip: Trip, row: Row) -> Iterator[float]:
    """For the first call at which the trip fits the row, if any."""
    names = [label(stop.name) for stop in trip.pattern.stops]
    if row["route"] and label(row["route"]) not in route_labels(today.timetable, trip):
        return
    for call, lead in enumerate(trip.pattern.depart_min[: -1 if row["from"] else 1]):
        there = label(row["from"]) in ("", names[call]) and label(row["to"]) in (
            "",
            label(trip.headsign),
            *names[call + 1 :],
        )
        if there and (
            not row["old_time"] or int(trip.start_min + lead + 1e-6) == int(_minutes(row, "old_time"))
        ):
            yield lead
            return


def _nearest(today: Today, row: Row) -> str:
    timetable, time = today.timetable, _minutes(row, "old_time") if row["old_time"] else 0

    def unlike(trip: Trip) -> tuple[bool, bool, float]:
        other_route = label(row["route"]) not in route_labels(timetable, trip)
        return trip.trip_id != row["trip_id"], other_route, abs(trip.start_min - time)

    return listed(dict.fromkeys(trip_text(timetable, one) for one in sorted(timetable.trips, key=unlike)[:3]))


def _minutes(row: Row, key: str) -> float:
    if re.fullmatch(r"[0-3]?\d:[0-5]\d:[0-5]\d", text := unicodedata.normalize("NFKC", row[key])):
        return read_minutes(text)
    return float(read_time(row[key], HEADINGS[key] if language() == "ja" else key))


def _clock(minutes: float) -> str:
    return shown(round(minutes)) if math.isclose(minutes, round(minutes)) else clock_text(minutes)
