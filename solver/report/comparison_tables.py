"""The tables of a comparison, for the report and for the workbook of `compare`."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import compress

from ..base.i18n import listed, phrase, tr
from ..comparison.compare import Comparison
from ..comparison.layers import CHANGES
from ..comparison.people import Outings, Settlement
from ..comparison.stops import StopService
from ..options.clock import shown
from ..styles.legends import shortened
from .document import Cell, Column, Table
from .tables import table_of
from .wording import priced

MARKS = {"yes": "○", "partly": "△", "no": "×"}
_WORSE, _BETTER = "#fbd9c6", "#d9eaf7"
_ON_FOOT = phrase("on foot")
_Columns = Mapping[Column, Iterable[object]]
_Figures = Mapping[str, tuple[str, Callable[[float], float]]]
"""By label: a figure's key, and how it is shown."""


def comparison_sheets(comparison: Comparison) -> list[Table]:
    """Every table in full."""
    sheets = [service_table(comparison), money_table(comparison), places_table(comparison)]
    sheets += [settlements_table(comparison), _outings_sheet(comparison), days_table(comparison)]
    if comparison.of_two:
        sheets += [changes_table(comparison), losing_settlements_table(comparison)]
        sheets.append(losing_stops_table(comparison, comparison.losing_stops))
    return [sheet for sheet in sheets if sheet.rows]


def service_table(comparison: Comparison) -> Table:
    metres, (early, lunch, _) = (
        comparison.terms.settings.walk_m,
        map(shown, comparison.terms.yardsticks.times_min),
    )
    rows: _Figures = {
        tr("Residents within {metres:,.0f} m of a stop, %", metres=metres): ("near_stop", _percent),
        tr("Residents who can make a day trip, %"): ("day_trip", _percent),
        tr("Residents who can be there by {time}, %", time=early): ("there_early", _percent),
        tr("Residents who can be home by {time}, %", time=lunch): ("home_by_lunch", _percent),
        tr("Access, %"): ("access", _percent),
        tr("Ease, %"): ("ease", _percent),
        tr("Vehicles"): ("vehicles", round),
        tr("Drivers"): ("drivers", round),
        tr("Vehicle-hours a day"): ("vehicle_hours", float),
        tr("Vehicle-km a day"): ("vehicle_km", round),
    }
    return _by_service(tr("Service compared"), comparison, rows)


def money_table(comparison: Comparison) -> Table:
    currency = comparison.terms.settings.currency
    rows: _Figures = {
        priced(tr("Cost a day"), currency): ("cost", round),
        priced(tr("Cost a year"), currency): ("cost_a_year", round),
        tr("Riders a day"): ("riders", round),
        tr("Riders a year"): ("riders_a_year", round),
        priced(tr("Fares a year"), currency): ("fares_a_year", round),
        tr("Cost recovery, %"): ("cost_recovery", _percent),
        priced(tr("Subsidy a year"), currency): ("subsidy_a_year", round),
        priced(tr("Subsidy a rider"), currency): ("subsidy_a_rider", lambda x: x if x < 100 else round(x)),
    }
    return _by_service(tr("Cost, fares and subsidy"), comparison, rows)


def places_table(comparison: Comparison) -> Table:
    """A row for each place and service."""
    rows = [
        (service.name, service.places[place])
        for place in range(len(comparison.town.places.names))
        for service in comparison.services
    ]
    heads = dict(zip(Outings._fields, outing_heads(comparison)))
    heads = {"day_trip": tr("Day trip"), **heads, "access": tr("Access"), "ease": tr("Ease")}
    columns: _Columns = {
        Column(tr("Place")): [place.name for _, place in rows],
        Column(tr("Service")): [name if comparison.of_two else None for name, _ in rows],
        Column(tr("Buses a day"), 0): [place.buses for _, place in rows],
        **{
            Column(head, 0, percent=True): [getattr(one, key) for _, one in rows]
            for key, head in heads.items()
        },
    }
    return table_of(tr("Places"), columns)


def changes_table(comparison: Comparison) -> Table:
    """Who loses comes first. Each resident is in one row."""
    rows = {key: (tr(label), comparison.people(key)) for key, (label, _) in CHANGES.items()}
    lose_stop, (_, worse) = rows.pop("loses_stop"), rows.pop("worse")
    cut_off = max(0.0, comparison.cut_off - lose_stop[1])
    labels, people = zip(
        lose_stop,
        (tr("Keep a stop, but are cut off from an outing"), cut_off),
        (tr("Worse off in other ways"), max(0.0, worse - cut_off)),
        *rows.values(),
    )
    columns: _Columns = {
        Column(tr("Residents")): labels,
        Column(tr("People"), 0): people,
        Column(tr("Share"), 1, percent=True): [count / sum(people) for count in people],
    }
    return table_of(tr("Who gains and who loses"), columns)


def days_table(comparison: Comparison) -> Table:
    days, of_two = comparison.days, comparison.of_two
    columns: _Columns = {
        Column(tr("Days")): [day.name for day in days],
        Column(tr("Days a year"), 0): [day.days_a_year for day in days],
        **_each(comparison, tr("Trips"), [day.trips for day in days], percent=False),
        **_each(comparison, tr("Ease"), [day.ease for day in days]),
        Column(tr("Worse off"), 0): [day.worse_off if of_two else None for day in days],
        Column(tr("Cut off"), 0): [day.cut_off if of_two else None for day in days],
    }
    return table_of(tr("Kinds of day"), columns)


def settlements_table(comparison: Comparison) -> Table:
    settlements = comparison.settlements
    columns: _Columns = {
        Column(tr("Settlement")): [one.name for one in settlements],
        Column(tr("People"), 0): [one.people for one in settlements],
        **_each(comparison, tr("Near a stop"), [one.near_stop for one in settlements]),
        **_each(comparison, tr("Access"), [one.access for one in settlements]),
        **_each(comparison, tr("Ease"), [one.ease for one in settlements]),
    }
    return table_of(tr("Settlements"), columns)


def losing_settlements_table(comparison: Comparison, most: int = 100) -> Table:
    """It names the `most` first of the things that get harder."""
    losing, heads = comparison.losing_settlements, outing_heads(comparison)
    any_stop = any(one.losing_stop for one in losing)

    def lost(one: Settlement) -> str | None:
        trips = [tr("Day trip to {place}", place=place) for place in one.day_trips_lost]
        return listed([*trips, *one.harder, *compress(heads, one.outings_lost)], most) or None

    columns: _Columns = {
        Column(tr("Settlement")): [one.name for one in losing],
        Column(tr("People"), 0): [one.people for one in losing],
        Column(tr("Worse off"), 0): [one.losing for one in losing],
        Column(tr("Cut off"), 0): [one.cut_off for one in losing],
        Column(tr("Lose their stop"), 0): [one.losing_stop if any_stop else None for one in losing],
        **_each(comparison, tr("Ease"), [one.ease for one in losing]),
        Column(tr("What gets harder")): map(lost, losing),
    }
    return table_of(tr("Settlements that lose service"), columns)


def losing_stops_table(comparison: Comparison, stops: Sequence[StopService]) -> Table:
    buses = [tuple(round(count) if count.is_integer() else count for count in stop.buses) for stop in stops]
    columns: _Columns = {
        Column(tr("Stop")): [stop.name for stop in stops],
        **_each(comparison, tr("Buses a day"), buses, percent=False),
        Column(tr("Nearest stop that stays")): [stop.nearest for stop in stops],
        Column(tr("Distance, m"), 0): [stop.nearest_m for stop in stops],
    }
    return table_of(tr("Stops that lose service"), columns)


def outing_heads(comparison: Comparison) -> list[str]:
    """The three questions of `Outings`."""
    early, lunch, evening = map(shown, comparison.terms.yardsticks.times_min)
    return [tr("There by {time}", time=early), *(tr("Home by {time}", time=at) for at in (lunch, evening))]


def outings_table(comparison: Comparison, settlements: Sequence[Settlement], places: Sequence[int]) -> Table:
    """For a page: a cell holds the three marks of one place and service, and is tinted where they change."""
    columns = [Column(tr("Settlement")), Column(tr("People"), 0)]
    columns += [
        Column(
            _head(comparison, shortened(comparison.town.places.names[place], 22), service.name), centred=True
        )
        for place in places
        for service in comparison.services
    ]
    rows: list[tuple[Cell, ...]] = []
    tints = []
    for one in settlements:
        cells = [[of_service[place] for of_service in one.outings] for place in places]
        rows.append((one.name, one.people, *(_marks(outings) for pair in cells for outings in pair)))
        tints.append(["", "", *(_tint(pair[0], outings) for pair in cells for outings in pair)])
    return Table(tr("Who can get there and back"), columns, rows, tints=tints)


def _outings_sheet(comparison: Comparison) -> Table:
    columns = [Column(tr("Settlement")), Column(tr("People"), 0), Column(tr("Place"))]
    columns += [
        Column(_head(comparison, head, service.name))
        for head in outing_heads(comparison)
        for service in comparison.services
    ]
    rows: list[tuple[Cell, ...]] = [
        (
            *(one.name, one.people, name),
            *(
                MARKS.get(verdict) or tr(_ON_FOOT)
                for verdicts in zip(*(of_service[place] for of_service in one.outings))
                for verdict in verdicts
            ),
        )
        for one in comparison.settlements
        for place, name in enumerate(comparison.town.places.names)
    ]
    return Table(tr("Who can get there and back"), columns, rows)


def _marks(outings: Outings) -> str:
    return tr(_ON_FOOT) if "walk" in outings else " ".join(MARKS[verdict] for verdict in outings)


def _tint(before: Outings, after: Outings) -> str:
    steps = after.steps_from(before)
    return _WORSE if min(steps) < 0 else _BETTER if max(steps) > 0 else ""


def _percent(share: float) -> float:
    return 100 * share


def _head(comparison: Comparison, title: str, service: str) -> str:
    return tr("{figure} ({service})", figure=title, service=service) if comparison.of_two else title


def _each(
    comparison: Comparison, title: str, rows: Sequence[Sequence[float]], percent: bool = True
) -> dict[Column, list[float]]:
    """A column for each service."""
    return {
        Column(_head(comparison, title, service.name), int(not percent), percent): [
            row[number] for row in rows
        ]
        for number, service in enumerate(comparison.services)
    }


def _by_service(name: str, comparison: Comparison, figures: _Figures) -> Table:
    """A row for each figure that any service has."""
    rows = []
    for label, (key, show) in figures.items():
        known = (getattr(service, key) for service in comparison.services)
        values = [None if value is None else show(value) for value in known]
        first, last = values[0], values[-1]
        difference = None if first is None or last is None else last - first
        if set(values) != {None}:
            rows.append((label, *values, *[difference] * comparison.of_two))
    columns = [Column(tr("Figure")), *(Column(service.name, 1) for service in comparison.services)]
    return Table(name, columns + [Column(tr("Difference"), 1, signed=True)] * comparison.of_two, rows)
