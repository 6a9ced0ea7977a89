"""Tell the panel which fields the readers would take, before anything is run."""

from __future__ import annotations

from typing import Any

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor
from ..files.od_table import DESTINATIONS, HEADINGS, ORIGINS, TRIPS
from ..io.fields import field_names
from ..io.layers import POLYGONS, read_layer
from ..io.tables import read_table
from ..options.columns import Columns
from ..options.declare import group_from
from ..options.web import ZoneOptions
from ..web.areas import zone_fields
from ..web.limits import MAX_AREAS


def guess_fields(values: dict[str, Any], _monitor: Monitor) -> dict[str, Any]:
    """For the file under `zones` or `demand`: its field `names`, and the `guesses` by option key.

    Where the zones' fields are ambiguous there are no guesses, and `doubt` says what to choose.
    """
    return _of_zones(values) if "zones" in values else _of_table(values)


def _of_zones(values: dict[str, Any]) -> dict[str, Any]:
    frame = read_layer(values["zones"], tr("Zones"), POLYGONS, max_features=MAX_AREAS)
    try:
        guesses, doubt = zone_fields(frame, group_from(ZoneOptions, values), SILENT), ""
    except InputError as error:
        guesses, doubt = {}, str(error)
    return {"names": field_names(frame), "guesses": guesses, "doubt": doubt, "rows": len(frame)}


def _of_table(values: dict[str, Any]) -> dict[str, Any]:
    table = read_table(values["demand"], HEADINGS, columns=group_from(Columns, values))
    known = {"origin": ORIGINS, "destination": DESTINATIONS, "trips": TRIPS}
    columns = {key: table.find(*headings) for key, headings in known.items()}
    guesses = {key: table.header[column] for key, column in columns.items() if column is not None}
    return {
        "names": list(filter(None, table.header)),
        "guesses": guesses,
        "doubt": "",
        "rows": len(table.rows),
    }
