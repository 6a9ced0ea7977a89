"""The case for the council: who loses, who gains, who can get where, and what it costs."""

from __future__ import annotations

from ..base.i18n import listed, tr
from ..comparison.compare import Comparison
from ..comparison.figures import DayFigures
from ..comparison.reach import DAYTIME_MIN
from ..journeys.harm import NOTICED_EASE, NOTICED_SHARE
from ..options.clock import shown
from . import comparison_tables as tables
from .document import Block, Column, Figures, Heading, Map, Paragraph, Section, Table
from .layers import BASE, lived_in_bounds
from .tables import abreast
from .wording import money, price_source, prose

_COLUMNS_OF_MARKS, _MOST_PLACES = 6, 6


def findings(comparison: Comparison) -> list[str]:
    """The comparison in a few sentences."""
    after, metres = comparison.services[-1], comparison.terms.settings.walk_m
    found = [*losers(comparison), *_losing_stops(comparison)] if comparison.of_two else []
    found.append(
        tr(
            "{share:.0%} of the residents live within {metres:,.0f} m of a stop.",
            share=after.near_stop,
            metres=metres,
        )
    )
    if (place := after.places[0]).day_trip is not None:
        found.append(
            tr(
                "Of those who cannot walk to {place}, {share:.0%} can get there by noon and home again.",
                place=place.name,
                share=place.day_trip,
            )
        )
    if same := [day.name for day in comparison.days if comparison.of_two and _unchanged(day)]:
        found.append(tr("Nothing changes on these days: {days}.", days=listed(same, 3)))
    return found + _yearly_cost(comparison)


def _unchanged(day: DayFigures) -> bool:
    return day.trips[0] == day.trips[1] > 0 and day.ease[0] == day.ease[1] and not day.worse_off


def losers(comparison: Comparison) -> list[str]:
    """Who loses comes before who gains."""
    counts = {"worse": comparison.worse_off, "cut": comparison.cut_off, "better": comparison.better_off}
    found = [
        tr(
            "{worse:,.0f} people are worse off in some way, of whom {cut:,.0f} are cut off from an outing "
            "that they can make now. {better:,.0f} are better off.",
            **counts,
        )
    ]
    if without := comparison.people("loses_stop"):
        found.append(
            tr("{people:,.0f} people no longer have a stop within walking distance.", people=without)
        )
    if idle := [day.name for day in comparison.days if day.trips[0] and not day.trips[1]]:
        found.append(tr("No bus runs any more on these days: {days}.", days=listed(idle, 3)))
    doors = zip(*(service.places for service in comparison.services))
    if fewer := [
        f"{old.name} ({old.buses:.3g} → {new.buses:.3g})" for old, new in doors if new.buses < old.buses / 2
    ]:
        found.append(
            tr("These places lose most of the buses at their door: {places}.", places=listed(fewer, 4))
        )
    return found


def _losing_stops(comparison: Comparison) -> list[str]:
    found = [
        tr(
            "Settlements that lose in some way: {settlements}. Stops that are dropped: {stops}.",
            settlements=len(comparison.losing_settlements),
            stops=sum(stop.dropped for stop in comparison.losing_stops),
        )
    ]
    if outlying := comparison.outlying_losers:
        found.append(
            tr(
                "Journeys also get worse from these stops, near which no resident was counted: {stops}.",
                stops=listed(outlying, 3),
            )
        )
    return found


def _yearly_cost(comparison: Comparison) -> list[str]:
    currency, amounts = comparison.terms.settings.currency, (one.cost_a_year for one in comparison.services)
    costs = [money(_roughly(amount), currency) for amount in amounts if amount is not None]
    if len(costs) == 2:
        return [
            tr(
                "The service costs about {after} a year, against {before} before.",
                before=costs[0],
                after=costs[1],
            )
        ]
    return [tr("The service costs about {cost} a year.", cost=cost) for cost in costs]


def definitions(comparison: Comparison) -> list[str]:
    yardsticks = comparison.terms.yardsticks
    start, end = map(shown, DAYTIME_MIN)
    found = [
        tr(
            "Ease is how well the timetable meets wishes to be at a place's door, and to leave it again, for "
            "these outings: {outings}. It is 100% for no time at all, and 0 from two hours of walking, "
            "waiting and riding.",
            outings=listed((outing.name for outing in comparison.town.travel.outings), 12),
        ),
        tr(
            "A day trip is to be at a place by noon, stay {stay:g} minutes, and get a bus home.",
            stay=yardsticks.stay_min,
        ),
        tr(
            "Access is the share of the time from {start} to {end} at which one can be at a place, or set "
            "out for home, with at most {longest:g} minutes of walking, waiting and riding.",
            start=start,
            end=end,
            longest=yardsticks.longest_min,
        ),
        tr(
            "All three are means over the places and over Monday to Friday, and leave out whoever can "
            "walk there."
        ),
    ]
    if unjudged := max(service.unjudged_trips for service in comparison.services):
        found.append(tr("{count} trips run on demand or have no times, and are not judged.", count=unjudged))
    return found


def headline(comparison: Comparison) -> Figures:
    """The three shares that say most, each from before to after."""
    captions = {
        "near_stop": tr("Residents near a stop"),
        "day_trip": tr("Can make a day trip"),
        "ease": tr("Ease"),
    }
    shares = {
        caption: [getattr(service, key) for service in comparison.services]
        for key, caption in captions.items()
    }
    tiles = [
        (" → ".join(f"{share:.0%}" for share in values), caption)
        for caption, values in shares.items()
        if None not in values
    ]
    if comparison.of_two:
        tiles[0] = (f"{comparison.worse_off:,.0f}", tr("People worse off"))
    hours = " → ".join(f"{service.vehicle_hours:,.1f}" for service in comparison.services)
    return Figures([*tiles, (hours, tr("Vehicle-hours a day"))])


def comparison_sections(comparison: Comparison, estimated: bool, more: list[Block]) -> list[Section]:
    """`more` follows the money, which alone rests on demand."""
    losses = [_losses(comparison)] if comparison.of_two else []
    sections = [_map(comparison), *losses, _outings(comparison)]
    return [*sections, Section(tr("Cost, fares and subsidy"), [*_money(comparison), *more], estimated)]


def _roughly(amount: float) -> float:
    return float(f"{amount:.3g}")


def _map(comparison: Comparison) -> Section:
    keyed = ["resident_changes", "stop_changes", "network", "places"]
    layers = ["places", "stop_changes", "resident_changes", "network", "area_names", *BASE]
    town = Map(layers, keyed, lived_in_bounds(comparison.web))
    if not comparison.of_two:
        text = tr("Each dot stands for the people who live there. The darker it is, the greater their ease.")
        return Section(tr("Who has a bus"), [Paragraph(text), town])
    text = tr(
        "Each dot stands for the people who live there. They are worse off if, on any kind of day, they lose "
        "their stop, or their ease for one outing or one place falls by over {share:.0%} and {points:g} "
        "points. They are cut off if they lose over half of an outing.",
        share=NOTICED_SHARE,
        points=100 * NOTICED_EASE,
    )
    return Section(tr("Who loses and who gains"), [Paragraph(text), town, tables.changes_table(comparison)])


def _outings(comparison: Comparison) -> Section:
    names, each = comparison.town.places.names, _COLUMNS_OF_MARKS // len(comparison.services)
    places = range(min(len(names), _MOST_PLACES))
    # A row of nothing but crosses says no more than its settlement's name does.
    without = {
        one.name: one
        for one in comparison.settlements
        if all(set(outings) == {"no"} for of_service in one.outings for outings in of_service)
    }
    rest = [one for one in comparison.settlements if one.name not in without]
    key = [
        tr(
            "The three marks say whether people can be there early, and home again after a stay of "
            "{stay:g} minutes: {questions}.",
            stay=comparison.terms.yardsticks.stay_min,
            questions=" / ".join(tables.outing_heads(comparison)),
        ),
        tr(
            "{yes} At least half of them, every working day. {partly} Fewer, or on some days. {no} Nobody.",
            **tables.MARKS,
        ),
    ]
    if comparison.of_two:
        key.append(tr("Orange cells are worse than before, and blue ones better."))
    blocks: list[Block] = [
        Paragraph(
            tr("The share of the residents who can make each journey, of those who cannot walk there.")
        ),
        tables.places_table(comparison),
        Heading(tr("Settlement by settlement")),
        prose(*key),
    ]
    if rest:
        blocks += [tables.outings_table(comparison, rest, places[n : n + each]) for n in places[::each]]
    if without:
        blocks.append(
            Paragraph(
                tr(
                    "Nobody can make any of these journeys from: {names} ({people:,.0f} people).",
                    names=listed(without, 150),
                    people=sum(one.people for one in without.values()),
                )
            )
        )
    if len(names) > _MOST_PLACES:
        blocks.append(Paragraph(tr("The workbook has this table for every place."), note=True))
    return Section(tr("Who can get there and back"), blocks)


def _losses(comparison: Comparison) -> Section:
    dropped = [stop for stop in comparison.losing_stops if stop.dropped]
    fewer = [stop for stop in comparison.losing_stops if not stop.dropped]
    counts = [(stop.name, f"{stop.buses[0]:.3g} → {stop.buses[1]:.3g}") for stop in fewer]
    none = Paragraph(tr("There are none."))
    blocks: list[Block] = [
        Heading(tr("Kinds of day")),
        tables.days_table(comparison),
        Heading(tr("Settlements that lose service")),
        Paragraph(
            tr("Those in which anyone is worse off, or whose marks in the table of journeys get worse."),
            note=True,
        ),
        tables.losing_settlements_table(comparison, 2) if comparison.losing_settlements else none,
        Heading(tr("Stops that are dropped")),
        tables.losing_stops_table(comparison, dropped) if dropped else none,
        Heading(tr("Stops with fewer buses a day")),
        abreast(Table("", [Column(tr("Stop")), Column(tr("Buses a day"), centred=True)], counts), 3)
        if fewer
        else none,
    ]
    return Section(tr("Who loses service"), blocks)


def _money(comparison: Comparison) -> list[Block]:
    return [tables.money_table(comparison), prose(*money_basis(comparison))]


def money_basis(comparison: Comparison) -> list[str]:
    """What the sums rest on."""
    terms, services = comparison.terms, comparison.services
    settings, currency = terms.settings, terms.settings.currency
    if settings.cost_km is None:
        return price_source(settings)
    found = [
        tr(
            "Costs are {km} for each km and {hour} for each hour, in service or running empty.",
            km=money(settings.cost_km, currency, exact=True),
            hour=money(settings.cost_hour, currency, exact=True),
        ),
        tr("A year is {days} working days.", days=days)
        if (days := terms.yardsticks.days_a_year)
        else tr("A year is all the dates of the timetable, weekends and holidays too."),
        *price_source(settings),
    ]
    if all(service.riders is None for service in services):
        return [*found, tr("Fares and subsidy need the number of riders, which a feed does not have.")]
    if terms.fare is None:
        found.append(tr("No fare was given, so fares and subsidy are left out."))
    else:
        fare = money(terms.fare, currency, exact=True)
        found.append(tr("A rider is taken to pay {fare}. The subsidy is the cost less the fares.", fare=fare))
    if any(service.riders is not None and not service.counted for service in services):
        found.append(
            tr(
                "No riders were counted. They come from a model alone, so their number, and all that follows "
                "from it, shows the direction of a change and is no basis for a budget."
            )
        )
    return found
