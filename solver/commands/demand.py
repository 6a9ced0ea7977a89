"""busweb demand: an OD table, or a gravity estimate, as trips between the web's zones."""

from __future__ import annotations

from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..options.columns import Columns
from ..options.declare import Command, Option, Source
from ..options.demand import Counting, Gravity
from .inputs import WEB, keeps_inputs

if TYPE_CHECKING:
    from ..demand.model import Demand
    from ..web.model import Web

TABLE = Option(
    "demand",
    "file",
    phrase("OD table"),
    phrase("Trips a day between small areas or zones, as a list of pairs or as a matrix."),
)
GRAVITY = Option(
    "gravity",
    "bool",
    phrase("Estimate from population"),
    phrase("With no OD table, estimate the trips by a gravity model. Every output then says so."),
    default=False,
)
COUNTS = Option(
    "counts",
    "file",
    phrase("Counted riders"),
    phrase("A table of boardings by route, by stop or by both. The demand is scaled to their total."),
)
CURRENT = Option(
    "current",
    "file",
    phrase("Timetable that was counted (GTFS)"),
    phrase("Today's feed. It is needed only with counts."),
)
OUT = Option("out", "file", phrase("Demand"), phrase("The CSV file to write."), required=True)


@keeps_inputs()
def make_demand(
    web: Source,
    demand: Source | None = None,
    out: Source | None = None,
    *,
    gravity: bool = False,
    counts: Source | None = None,
    current: Source | None = None,
    columns: Columns = Columns(),
    estimate: Gravity = Gravity(),
    counting: Counting = Counting(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Write the trips between the web's zones to `out`, from the OD table `demand` or by `gravity`.

    With `counts` or a yearly total, they are scaled so that the feed `current` carries as many riders.
    """
    from ..demand.counts import misplaced
    from ..demand.gravity import gravity as estimate_demand
    from ..demand.tally import Tally
    from ..files.demand_file import read_tallied, write_demand
    from ..files.fit_file import fit_path
    from ..files.web_file import read_web
    from ..io.atomic import replacing

    if not out:
        raise InputError(tr("{option} needs a value.", option=OUT.title))
    if gravity == (demand is not None):
        raise InputError(
            tr("Give either {table} or {gravity}, but not both.", table=TABLE.title, gravity=GRAVITY.title)
        )
    _check_counting(counts, current, counting)
    monitor.progress(0.0, tr("Reading the web"))
    spider_web = read_web(web, monitor)
    if demand is None:
        monitor.progress(0.3, tr("Estimating the demand"))
        result = estimate_demand(spider_web, estimate, monitor)
        tally = Tally(matched=float(result.trips.sum()))
    else:
        monitor.progress(0.3, tr("Reading the OD table"))
        result, tally = read_tallied(demand, spider_web, columns, monitor)
    factor = None
    if current:
        monitor.progress(0.6, tr("Scaling the demand to the counts"))
        result, factor = _counted(result, spider_web, counts, current, counting, monitor)
    stop_if_cancelled(monitor)
    fit = [fit_path(Path(out).resolve()).name] if current else []
    with replacing(out, *fit) as staged:
        write_demand(result, spider_web, staged)
    monitor.progress(1.0)
    routes, stops = result.fit or ((), ())
    return {
        "out": str(out),
        "estimated": result.estimated,
        **asdict(tally),
        "counted": result.counted,
        "factor": factor,
        "fit": str(fit_path(out)) if result.fit else None,
        "misplaced_by_route": misplaced(routes) if routes else None,
        "misplaced_by_stop": misplaced(stops) if stops else None,
    }


def _check_counting(counts: Source | None, current: Source | None, counting: Counting) -> None:
    names = {"counts": COUNTS.title, "total": counting.title("yearly_riders"), "current": CURRENT.title}
    given = bool(counts) + bool(counting.yearly_riders)
    if given != bool(current) or (counting.counted_days and not given):
        raise InputError(tr("To scale the demand, give {current} with either {counts} or {total}.", **names))


def _counted(
    demand: Demand, web: Web, table: Source | None, current: Source, counting: Counting, monitor: Monitor
) -> tuple[Demand, float]:
    from ..demand.counts import scaled, tell_fit
    from ..files.counts_file import read_counts, yearly_counts
    from ..files.routes_file import read_routes
    from ..models.score import given_plan
    from ..options.settings import Settings
    from ..problem.problem import Problem
    from ..scheduling.timed import ridden, todays_timetable

    routes = read_routes(current, web, monitor, timetabled=True)
    named = partial(web.zones_named, where=CURRENT.title)
    problem = Problem(web, demand, Settings())
    today = given_plan(problem, [route.converted(named) for route in routes])
    if not (feed := todays_timetable(today)):
        raise InputError(
            tr("{path} is not a GTFS feed. Give the zip or the folder with stop_times.txt.", path=current)
        )
    if table:
        counts = read_counts(table, feed, routes, web, counting, monitor)
    else:
        counts = yearly_counts(feed, counting, monitor)
    boardings = ridden(today, feed).boardings
    assert boardings is not None  # nosec B101
    demand, factor = scaled(demand, boardings, counts, [one.name for one in routes], web)
    monitor.info(
        tr(
            "The demand is multiplied by {factor:.3g}, so that today's buses have the {riders:,.1f} "
            "boardings a day that were counted.",
            factor=factor,
            riders=counts.total,
        )
    )
    if demand.fit:
        tell_fit(demand.fit, monitor)
    return demand, factor


def _show(result: dict[str, Any]) -> str:
    return tr("Wrote {path}.", path=result["out"])


COMMAND = Command(
    "demand",
    phrase("Turn an OD table, or a gravity estimate, into demand between the web's zones."),
    make_demand,
    (WEB, TABLE, GRAVITY, COUNTS, CURRENT, OUT),
    {"columns": Columns, "estimate": Gravity, "counting": Counting},
    _show,
)
