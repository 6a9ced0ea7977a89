"""A revision in a planner's words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from ...base.i18n import listed, phrase, tr
from ...journeys.scan import THERE
from ...revise.changes_file import action_of
from ...revise.effects import SAME_JOURNEY_MIN, Group, LostJourney, Worth
from ...revise.naming import route_name
from ...revise.today import Today
from ...timetable.model import Edit, Pattern, Trip
from ...timetable.through import BOUND_MIN
from ...timetable.wording import service_text
from ..sheets.pages import clock
from ..wording import prose
from .account import Account, Explained

_MOST_SPELT_OUT = 4
_ENABLED = {
    "day_trip": phrase("{who} can now go to {place} in the morning and come home the same day."),
    "there_early": phrase("{who} can now be at {place} by {early}."),
    "home_by_lunch": phrase("{who} can now come home from {place} before lunch."),
    "home_by_evening": phrase("{who} can now come home from {place} by {evening}."),
}


def item_text(today: Today, item: Explained) -> str:
    said = [change_text(today, item.edits)] if item.own else changes_text(today, item.edits)
    serves = [tr("On its own it changes little. It makes room for the other changes.")] * (not item.own)
    return prose(*said, *worth_text(today, item.worth) or serves).text


def change_text(today: Today, edits: Sequence[Edit]) -> str:
    """As `changes_text`, but what several trips have in common is said once."""
    ways, moved, others = Counter[tuple[str, str]](), dict[str, None](), []
    if len(edits) > 1 and all(before == after for before, after in edits):
        return tr("Keep {count} trips as they are.", count=len(edits))
    for before, after in edits:
        if before and after and before.pattern.stops != after.pattern.stops:
            old, new = before.pattern, after.pattern
            moved |= {stop.name: None for stop in new.stops if today.stops.get(stop.stop_id, stop) != stop}
            if [stop.name for stop in old.stops] != [stop.name for stop in new.stops]:
                ways[route_name(today.timetable, before), way_text(old, new)] += 1
            if old.stops[0].name == new.stops[0].name and before.start_min != after.start_min:
                others.append(Edit(before, before._replace(start_min=after.start_min)))
        else:
            others.append(Edit(before, after))
    return prose(
        *[tr("Move the stop {stops}.", stops=listed(moved))] * bool(moved),
        *(
            tr("{route}: {way} (trips: {count}).", route=route, way=way, count=count)
            for (route, way), count in ways.items()
        ),
        *changes_text(today, others),
    ).text


def changes_text(today: Today, edits: Sequence[Edit]) -> list[str]:
    """A sentence for each trip, of which a through run is one; or, if they are many, one for them all."""
    leading = list(_leading(edits))
    if len(leading) <= _MOST_SPELT_OUT:
        return [edit_text(today, edit) for edit in leading]
    routes = dict.fromkeys(route_name(today.timetable, trip) for edit in leading for trip in edit if trip)
    names = {"routes": listed(routes, 4), "trips": _counts_text(leading)}
    return [tr("Rearrange the trips of {routes} together: {trips}.", **names)]


def _counts_text(edits: Iterable[Edit]) -> str:
    counts = Counter(map(action_of, edits))
    parts = {
        "move": tr("{count} moved", count=counts["move"]),
        "reroute": tr("{count} by another way", count=counts["reroute"]),
        "add": tr("{count} added", count=counts["add"]),
        "drop": tr("{count} dropped", count=counts["drop"]),
    }
    return listed(text for action, text in parts.items() if counts[action])


def edit_text(today: Today, edit: Edit) -> str:
    before, after = edit
    names = {"trip": _trip_text(today, own)} if (own := before or after) else {}
    if not after or not before:
        return tr("Add {trip}.", **names) if after else tr("Drop {trip}.", **names)
    if before == after:
        return tr("Keep {trip} as it is.", **names)
    if before.pattern.stops != after.pattern.stops:
        names.update(way=way_text(before.pattern, after.pattern), time=clock(after.start_min))
        return tr("Change {trip} to {way}, leaving at {time}.", **names)
    if before.service_id != after.service_id:
        days = service_text(today.timetable.calendar, after.service_id)
        return tr(
            "Run {trip} at {time} on these days instead: {days}.",
            time=clock(after.start_min),
            days=days,
            **names,
        )
    return tr("Move {trip} to {time}.", time=clock(after.start_min), **names)


def way_text(old: Pattern, new: Pattern) -> str:
    """How a trip's stops change."""
    was, now = ([stop.name for stop in one.stops] for one in (old, new))
    if now == was[::-1]:
        return tr("run the other way")
    gained, lost = (
        [name for name in dict.fromkeys(a[1:-1]) if name not in b] for a, b in ((now, was), (was, now))
    )
    ends = was[0] != now[0], was[-1] != now[-1]
    parts = [
        *[tr("start at {stop}", stop=now[0])] * ends[0],
        *[tr("end at {stop}", stop=now[-1])] * ends[1],
        *[tr("call at {stops}", stops=listed(gained, 2))] * (bool(gained) and not any(ends)),
        *[tr("leave out {stops}", stops=listed(lost, 2))] * bool(lost),
    ]
    return listed(parts) or tr("take its stops in another order")


def worth_text(today: Today, worth: Worth) -> list[str]:
    early, _, evening = map(clock, today.terms.yardsticks.times_min)
    found = [tr("{who} are worse off.", who=group_text(worth.worse))] * bool(worth.worse.settlements)
    if worth.enabled and 3 * worth.enabled[2].people >= worth.better.people:
        question, place, group = worth.enabled
        found.append(tr(_ENABLED[question], who=group_text(group), place=place, early=early, evening=evening))
    elif worth.better.people >= 1:
        start, end = (clock(30 * round(sum(span) / 60)) for span in (worth.outing[1:3], worth.outing[3:5]))
        names = {"who": group_text(worth.better), "place": worth.place, "start": start, "end": end}
        found.append(
            tr(
                "{who} get to {place} and back more easily, above all for a stay from about {start} "
                "to {end}.",
                **names,
            )
        )
    elif worth.gain > 0:
        found.append(tr("Journeys to and from {place} become a little easier.", place=worth.place))
    if worth.hours <= -0.05:
        found.append(tr("It saves {hours:.1f} hours a day.", hours=-worth.hours))
    elif worth.hours >= 0.05:
        found.append(tr("It takes {hours:.1f} more hours a day.", hours=worth.hours))
    return found


def group_text(group: Group) -> str:
    if group.people < 1:
        return tr("Riders at {settlements}", settlements=_settlements(group))
    return tr("{people:,.0f} people in {settlements}", people=group.people, settlements=_settlements(group))


def _settlements(group: Group) -> str:
    names, more = listed(group.settlements[:2]), len(group.settlements) - 2
    return (
        listed(group.settlements)
        if more < 2
        else tr("{names} and {count} other settlements", names=names, count=more)
    )


def journey_text(journey: LostJourney) -> str:
    names = {"place": journey.place, "time": clock(journey.minute)}
    return (
        tr("To {place}, arriving at {time}", **names)
        if journey.way == THERE
        else tr("Home from {place} at {time}", **names)
    )


def losses_text(account: Account) -> list[str]:
    """Who is worse off, and how many journeys go."""
    comparison = account.comparison
    if comparison.worse_off or comparison.outlying_losers:
        losers = (
            f"{one.name} ({listed(one.harder, 2)})" for one in comparison.losing_settlements if one.losing
        )
        found = [
            tr(
                "{worse:,.0f} people are worse off, of whom {cut:,.0f} are cut off from an outing: "
                "{settlements}.",
                worse=comparison.worse_off,
                cut=comparison.cut_off,
                settlements=listed((*losers, *comparison.outlying_losers), 6),
            )
        ]
    else:
        found = [tr("Nobody is worse off, on any kind of day, for the outings that were judged.")]
    if dropped := [stop.name for stop in comparison.losing_stops if stop.dropped]:
        found.append(tr("These stops lose all their buses: {stops}.", stops=listed(dropped)))
    if account.lost:
        text = tr(
            "Journeys that go, with no other within {minutes} minutes: {count}. Somebody may depend on "
            "one, so ask before deciding.",
            minutes=SAME_JOURNEY_MIN,
            count=len(account.lost),
        )
        return [*found, text]
    return [
        *found,
        tr(
            "Each of today's journeys can still be made, within {minutes} minutes of its time.",
            minutes=SAME_JOURNEY_MIN,
        ),
    ]


def gains_text(account: Account) -> list[str]:
    revision, before, after = account.revision, account.revision.today.operation, account.revision.operation
    if not revision.edits:
        return [tr("No trip changes.")]
    return [
        tr(
            "Trips that change: {count}. {better:,.0f} people are better off, and the town's ease on "
            "working days changes by {gain:+.1%}.",
            count=_counts_text(revision.edits),
            better=account.comparison.better_off,
            gain=account.gain,
        ),
        tr(
            "With empty running it takes {hours:.1f} hours a day, {vehicles} vehicles and {drivers} drivers. "
            "Today's timetable takes {old_hours:.1f}, {old_vehicles} and {old_drivers}.",
            hours=after.a_day.hours,
            vehicles=after.vehicles,
            drivers=after.drivers,
            old_hours=before.a_day.hours,
            old_vehicles=before.vehicles,
            old_drivers=before.drivers,
        ),
    ]


def _trip_text(today: Today, trip: Trip) -> str:
    """With its days, unless it runs on all the working days of the year."""
    timetable, stop = today.timetable, trip.pattern.stops[trip.pattern.open_calls[0]]
    names = {"time": clock(trip.start_min), "stop": stop.name, "route": route_name(timetable, trip)}
    text = tr("the {time} from {stop} on {route}", **names)
    if sum(share for kind, share in today.shares.items() if trip.service_id in kind.services) > 0.95:
        return text
    return tr("{what} ({days})", what=text, days=service_text(timetable.calendar, trip.service_id))


def _leading(edits: Sequence[Edit]) -> Iterator[Edit]:
    """By their times, without those that only follow another on its through run."""

    def follows(edit: Edit, other: Edit) -> bool:
        return action_of(edit) == action_of(other) != "reroute" and all(
            0 <= own.start_min - first.end_min <= BOUND_MIN
            and own.pattern.stops[0].name == first.pattern.stops[-1].name
            for own, first in zip(edit, other)
            if own and first
        )

    for edit in sorted(edits, key=lambda edit: min(trip.start_min for trip in edit if trip)):
        if not any(follows(edit, other) for other in edits if other is not edit):
            yield edit
