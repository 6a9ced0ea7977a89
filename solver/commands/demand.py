"""busweb demand: an OD table, or a gravity estimate, as trips between the web's zones."""

from __future__ import annotations

from dataclasses import asdict
from typing import Any

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import SILENT, Monitor, stop_if_cancelled
from ..options.columns import Columns
from ..options.declare import Command, Option, Source
from ..options.demand import Gravity
from .inputs import WEB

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
OUT = Option("out", "file", phrase("Demand"), phrase("The CSV file to write."), required=True)


def make_demand(
    web: Source,
    demand: Source | None,
    out: Source,
    *,
    gravity: bool = False,
    columns: Columns = Columns(),
    estimate: Gravity = Gravity(),
    monitor: Monitor = SILENT,
) -> dict[str, Any]:
    """Write the trips between the web's zones to `out`, from the OD table `demand` or by `gravity`."""
    from ..demand.gravity import gravity as estimate_demand
    from ..demand.tally import Tally
    from ..files.demand_file import check_not_source, read_tallied, write_demand
    from ..files.web_file import read_web
    from ..io.atomic import replacing

    if gravity == (demand is not None):
        raise InputError(
            tr("Give either {table} or {gravity}, but not both.", table=TABLE.title, gravity=GRAVITY.title)
        )
    monitor.progress(0.0, tr("Reading the web"))
    spider_web = read_web(web, monitor)
    if demand is None:
        monitor.progress(0.3, tr("Estimating the demand"))
        result = estimate_demand(spider_web, estimate, monitor)
        tally = Tally(matched=float(result.trips.sum()))
    else:
        monitor.progress(0.3, tr("Reading the OD table"))
        check_not_source(out, demand)
        result, tally = read_tallied(demand, spider_web, columns, monitor)
    stop_if_cancelled(monitor)
    with replacing(out) as staged:
        write_demand(result, spider_web, staged)
    monitor.progress(1.0)
    return {"out": str(out), "estimated": result.estimated, **asdict(tally)}


def _show(result: dict[str, Any]) -> str:
    return tr("Wrote {path}.", path=result["out"])


COMMAND = Command(
    "demand",
    phrase("Turn an OD table, or a gravity estimate, into demand between the web's zones."),
    make_demand,
    (WEB, TABLE, GRAVITY, OUT),
    {"columns": Columns, "estimate": Gravity},
    _show,
)
