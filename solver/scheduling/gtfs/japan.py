"""What GTFS-JP (4th edition) asks for beyond GTFS: above all, a kana reading of every name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from ...base.i18n import listed, tr
from ...base.monitor import Monitor
from ..model import StopPlace

Rows = list[dict[str, Any]]
PLACEHOLDER_NUMBER = "0" * 13
JAPANESE = re.compile("[\u3040-\u9fff]")
# The dictionary reads the "aza" of addresses as the everyday word for a letter.
_ADDRESS_WORDS = {"大字": "おおあざ", "字": "あざ", "～": "～"}
_NAMES = (
    ("agency", "agency_id", "agency_name"),
    ("stops", "stop_id", "stop_desc"),
    ("routes", "route_id", "route_short_name"),
    ("routes", "route_id", "route_long_name"),
    ("trips", "trip_id", "trip_headsign"),
)


def with_readings(places: Mapping[int, StopPlace], monitor: Monitor) -> dict[int, StopPlace]:
    """Give every stop a reading. Place names often defy the dictionary, so the user hears of each guess."""
    filled = {}
    for zone, place in places.items():
        reading = place.reading or _guess(place.name)
        poles = tuple(
            pole._replace(reading=pole.reading or (reading if pole.name == place.name else _guess(pole.name)))
            for pole in place.poles
        )
        filled[zone] = replace(place, reading=reading, poles=poles)
    if guessed := [
        f"{filled[zone].name} ({filled[zone].reading})" for zone, place in places.items() if not place.reading
    ]:
        monitor.warn(
            tr(
                "These kana readings are guesses from a dictionary: {stops}. Correct them in stops.gpkg, "
                "and give that file as the stop layer.",
                stops=listed(guessed, 3),
            )
        )
    return filled


def japanese_files(files: Mapping[str, Rows], stop_readings: Sequence[str]) -> dict[str, Rows]:
    """The files to add to a feed. `stop_readings` go with its stops, row for row."""
    agency, stops = files["agency"][0], files["stops"]
    known = {stop["stop_name"]: reading for stop, reading in zip(stops, stop_readings)}
    names = [
        (table, field, row[key], row[field], _reading(row[field], known))
        for table, key, field in _NAMES
        for row in files[table]
        if JAPANESE.search(row[field])
    ]
    if JAPANESE.search(publisher := agency["agency_name"]):
        names.append(("feed_info", "feed_publisher_name", "", publisher, _guess(publisher)))
    fare_id = files["fare_attributes"][0]["fare_id"]
    return {
        "agency_jp": [{"agency_id": agency["agency_id"], "agency_official_name": agency["agency_name"]}],
        "fare_rules": [{"fare_id": fare_id, "route_id": route["route_id"]} for route in files["routes"]],
        "translations": stop_translations(stops, stop_readings) + _translations(names),
    }


def stop_translations(stops: Rows, readings: Sequence[str]) -> Rows:
    return _translations(
        ("stops", "stop_name", stop["stop_id"], stop["stop_name"], reading)
        for stop, reading in zip(stops, readings)
        if reading
    )


def _translations(names: Iterable[tuple[str, str, str, str, str]]) -> Rows:
    """The name goes before its reading, or some journey planners show the reading in its place."""
    return [
        {
            "table_name": table,
            "field_name": field,
            "language": language,
            "translation": text,
            "record_id": record,
        }
        for table, field, record, name, reading in names
        for language, text in (("ja", name), ("ja-Hrkt", reading))
    ]


def _reading(name: str, known: Mapping[str, str]) -> str:
    """Headsigns and route names are made of stops' names, whose readings the user may have corrected."""
    return known.get(name) or "".join(known.get(part) or _guess(part) for part in re.split("(～)", name))


@cache
def _guess(name: str) -> str:
    parts = re.split("(大字|(?<![文十])字|～)", name)
    return "".join(_ADDRESS_WORDS.get(part) or _from_dictionary(part) for part in parts if part)


def _from_dictionary(text: str) -> str:
    words = _converter().convert(unicodedata.normalize("NFKC", text))
    return "".join(word["hira"] or word["orig"] for word in words) or text


@cache
def _converter() -> Any:
    from pykakasi import kakasi

    return kakasi()
