"""Read the names and places of a feed's stops."""

from __future__ import annotations

from collections.abc import Collection

from ...base.errors import InputError
from ...base.i18n import listed, tr
from ..model import Stop, metres_between
from .source import FeedFiles

_SAME_PLACE_M = 30


def read_stops(files: FeedFiles, called: Collection[str]) -> dict[str, Stop]:
    """Those of the `called` stop ids that have a place, in the order of stops.txt."""
    rows = files.rows("stops", "stop_id", "stop_lat", "stop_lon")
    by_name, by_id = _readings(files)
    places = zip(rows.numbers("stop_lon"), rows.numbers("stop_lat"))
    texts = zip(*map(rows.texts, ("stop_id", "stop_name", "parent_station", "stop_desc")))
    found = [
        Stop(
            stop_id, name or stop_id, *place, station, "", by_id.get(stop_id) or by_name.get(name, ""), about
        )
        for (stop_id, name, station, about), place in zip(texts, places)
    ]
    stations = {stop.stop_id: stop for stop in found}
    stops: dict[str, Stop] = {}
    twice = []
    for stop in found:
        if parent := stop.station and stations.get(stop.station):
            placed = stop if _is_placed(stop) else parent
            stop = stop._replace(lon=placed.lon, lat=placed.lat, station_name=parent.name)
        wanted = stop.stop_id in called and _is_placed(stop)
        if wanted and metres_between(stops.setdefault(stop.stop_id, stop), stop) > _SAME_PLACE_M:
            twice.append(stop.stop_id)
    if twice:
        raise InputError(
            tr(
                "{path}: stops.txt gives one stop_id to stops in different places: {stops}. Give each its "
                "own, there and in stop_times.txt.",
                path=files.name,
                stops=listed(dict.fromkeys(twice)),
            )
        )
    names = {"path": files.name, "stops": listed(sorted(set(called) - set(stops)))}
    if called and not stops:
        raise InputError(
            tr(
                "{path}: stops.txt places none of the stops of stop_times.txt: {stops}. Check their ids, and "
                "that stop_lat and stop_lon are degrees and are not swapped.",
                **names,
            )
        )
    if names["stops"]:
        files.monitor.warn(
            tr("{path}: stops.txt does not place these stops, which are skipped: {stops}.", **names)
        )
    return stops


def _is_placed(stop: Stop) -> bool:
    """Programs write 0 for a coordinate that they do not know."""
    return abs(stop.lon) <= 180 and abs(stop.lat) <= 90 and (stop.lon, stop.lat) != (0, 0)


def _readings(files: FeedFiles) -> tuple[dict[str, str], dict[str, str]]:
    """The kana by stop name and by stop id, from translations.txt in its older or its present form."""
    rows = files.rows("translations", optional=True)
    fields = ("lang", "language", "field_name", "trans_id", "field_value", "record_id", "translation")
    by_name, by_id = {}, {}
    for lang, language, field, old_name, name, stop_id, kana in zip(*map(rows.texts, fields)):
        if (lang or language).lower() == "ja-hrkt" and field in ("", "stop_name"):
            by_name[old_name or name] = by_id[stop_id] = kana
    by_name.pop("", None)
    return by_name, by_id
