"""Today's feed, residents and places in; a revised feed, and all that it is handed over with, out."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, Stage
from ..options.compare import CompareOptions
from ..options.declare import Command, Option, Source
from ..options.demand import Counting
from ..options.revise import Revising
from ..options.sites import SiteOptions
from ..options.timetable import Wishes
from ..options.web import LAYERS, STOP_LAYERS, RoadOptions, ZoneOptions
from .inputs import OUT_FOLDER, keeps_inputs

if TYPE_CHECKING:
    from ..revise.brief import Brief
    from ..revise.today import Today

FEED = Option(
    "feed", "file", STOP_LAYERS[0].label, phrase("The zip or the folder of the feed."), required=True
)
RESIDENTS = replace(
    STOP_LAYERS[2], help=phrase("A layer, a table of lon, lat and population, or a census mesh.")
)
PLACES = replace(
    STOP_LAYERS[3],
    help=phrase(
        "The station, hospital, schools and shops, as a layer or a table of name, lon, lat and weight."
    ),
)
ZONES = replace(LAYERS[0], help=phrase("Small areas, which name the settlements and bound the town."))
ROADS = replace(LAYERS[1], help=phrase("Road lines, along which a route may be diverted."))
WEB = Option(
    "web",
    "file",
    phrase("Spider web"),
    phrase("A web of the feed's stops, in place of the residents, places, zones and roads."),
)
EDITS = Option(
    "edits",
    "file",
    phrase("Your own changes"),
    phrase("A changes.csv. Its changes are made first, are locked, and do not count towards the limit."),
)
AGES = Option(
    "ages",
    "file",
    phrase("Residents by age"),
    phrase("A census mesh with ages. Older people and teenagers then count for more in what is sought."),
)
COUNTS = Option(
    "counts",
    "file",
    phrase("Counted riders"),
    phrase(
        "A table of boardings by trip, route or stop. A well-used trip then moves by ten minutes at most."
    ),
)
TRAINS = Option(
    "trains",
    "file",
    phrase("Railway's GTFS feed"),
    phrase("Each connection that the buses have with these trains is kept, unless wished times pick some."),
)


@keeps_inputs()
def make_revision(
    feed: Source,
    out: Source,
    residents: Source | None = None,
    places: Source | None = None,
    *,
    zones: Source | None = None,
    roads: Source | None = None,
    web: Source | None = None,
    edits: Source | None = None,
    ages: Source | None = None,
    counts: Source | None = None,
    trains: Source | None = None,
    options: Revising = Revising(),
    wishes: Wishes = Wishes(),
    yardsticks: CompareOptions = CompareOptions(),
    counting: Counting = Counting(),
    zone_options: ZoneOptions = ZoneOptions(),
    road_options: RoadOptions = RoadOptions(),
    site_options: SiteOptions = SiteOptions(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Improve today's timetable, and write the revision's folder. Returns its figures and its sentences."""
    from ..files.counts_file import trip_boardings
    from ..io.atomic import check_writable
    from ..report.revision.account import Account
    from ..report.revision.folder import REVISION_FILES, save_revision
    from ..revise.brief import Brief
    from ..revise.changes_file import read_changes
    from ..revise.revision import edits_in, revised
    from ..revise.today import read_today
    from ..timetabler.cooling import Clock
    from ..web.ages import emphasis_of
    from ..web.stop_build import StopLayers

    clock = Clock(Stage(monitor, 0.1, 0.85))
    check_writable(out, REVISION_FILES)
    if bool(web) == bool(residents or zones) or (web and (places or roads)):
        names = {"residents": RESIDENTS.title, "places": PLACES.title, "web": WEB.title}
        raise InputError(tr("Give {residents} with {places}, or else {web}.", **names))
    monitor.progress(0, tr("Reading the feed"))
    town = web or (
        StopLayers(None, residents, places, zones, roads, None),
        zone_options,
        road_options,
        site_options,
    )
    today = read_today(feed, town, yardsticks, options, Stage(monitor, 0, 0.1))
    own = read_changes(edits, today, monitor) if edits else []
    boardings, counted = (
        trip_boardings(counts, today.timetable, today.web, counting, monitor) if counts else ({}, None)
    )
    emphasis = emphasis_of(ages, today.town.homes.degrees, monitor) if ages else None
    brief = Brief(
        today,
        options,
        tuple(edits_in(*own)),
        boardings,
        _appointments(today, wishes, trains, monitor),
        emphasis,
    )
    _tell_locks(brief, monitor)
    monitor.progress(0.1, tr("Searching for changes"))
    account = Account(revised(brief, own, clock), counted)
    monitor.progress(0.85, tr("Writing the timetables"))
    return save_revision(account, brief, Path(out), monitor)


def _appointments(today: Today, wishes: Wishes, trains: Source | None, monitor: Monitor) -> tuple[Any, ...]:
    from ..scheduling.appointments import every_connection, picks_trains, read_appointments
    from ..timetable.gtfs.reading import read_timetable

    railway = read_timetable(trains, monitor, every_mode=True) if trains else None
    if not railway or picks_trains(wishes):
        return read_appointments(wishes, today.area, railway)
    if not (connections := every_connection(railway, today.area, wishes.early_min)):
        raise InputError(
            tr("No bus stops near a station of {path}. Check that it is of the same town.", path=railway.name)
        )
    return (*read_appointments(wishes, today.area, None), *connections)


def _tell_locks(brief: Brief, monitor: Monitor) -> None:
    from ..base.i18n import listed

    timetable = brief.today.timetable
    if locked := [trip for trip in timetable.trips if trip.trip_id in brief.locked]:
        routes = listed(dict.fromkeys(timetable.route_of[trip.route_id].name for trip in locked))
        monitor.info(tr("Trips that are locked: {count}, of {routes}.", count=len(locked), routes=routes))
    if brief.well_used:
        monitor.info(
            tr(
                "Trips that are well used or go by a school, and move by ten minutes at most: {count}.",
                count=len(brief.well_used),
            )
        )


def _show_folder(result: dict[str, Any]) -> str:
    return result["folder"]


COMMAND = Command(
    "revise",
    phrase("Improve today's timetable by a few changed trips, for the same money, with nobody worse off."),
    make_revision,
    (FEED, RESIDENTS, PLACES, ZONES, ROADS, WEB, EDITS, AGES, COUNTS, TRAINS, OUT_FOLDER),
    {
        "options": Revising,
        "wishes": Wishes,
        "yardsticks": CompareOptions,
        "counting": Counting,
        "zone_options": ZoneOptions,
        "road_options": RoadOptions,
        "site_options": SiteOptions,
    },
    _show_folder,
    main=(
        "feed",
        "residents",
        "places",
        "zones",
        "allow",
        "max_changes",
        "aim",
        "hours",
        "drivers",
        "start_date",
        "out",
    ),
    without=(
        "merge_to",
        "attraction",
        "choose_stops",
        "stop_reach_m",
        "max_new_stops",
        "yearly_riders",
        "names",
        "riders_before",
        "riders_after",
    ),
)
