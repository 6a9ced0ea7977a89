"""What GTFS-JP (4th edition) asks for beyond GTFS: above all, a kana reading of every name."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable, Mapping
from functools import cache
from typing import Any

from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..timetable.feed import Feed
from ..timetable.gtfs.blank import JAPANESE
from ..timetable.gtfs.writing import with_readings
from ..timetable.model import Stop

PLACEHOLDER_NUMBER = "0" * 13
# The dictionary reads the "aza" of addresses as the everyday word for a letter.
_ADDRESS_WORDS = {"大字": "おおあざ", "字": "あざ", "～": "～"}
_NAMES = (
    ("agency", "agency_id", "agency_name"),
    ("stops", "stop_id", "stop_desc"),
    ("routes", "route_id", "route_short_name"),
    ("routes", "route_id", "route_long_name"),
    ("trips", "trip_id", "trip_headsign"),
    ("feed_info", "", "feed_publisher_name"),
)


def guessed_readings(stops: Iterable[Stop], monitor: Monitor) -> dict[Stop, Stop]:
    """Give every stop a reading. Place names often defy the dictionary, so the user hears of each guess."""
    stops = list(stops)
    known = {stop.name: stop.reading for stop in stops if stop.reading}
    guesses = {stop.name: _guess(stop.name) for stop in stops if stop.name not in known}
    if guesses:
        monitor.warn(
            tr(
                "These kana readings are guesses from a dictionary: {stops}. Correct them in stops.gpkg, "
                "and give that file as the stop layer.",
                stops=listed((f"{name} ({kana})" for name, kana in guesses.items()), 3),
            )
        )
    return {stop: stop._replace(reading=(known | guesses)[stop.name]) for stop in stops if not stop.reading}


def as_gtfs_jp(feed: Feed, stops: Iterable[Stop]) -> Feed:
    """With whatever it lacks of the readings, the operator's official name, and rules for its one fare."""
    known = {stop.name: stop.reading for stop in stops}
    done: set[object] = set()
    for row in feed.rows("translations"):
        if (row.get("lang") or row.get("language", "")).lower() == "ja-hrkt":
            # A translation is of one row's field, or of a name wherever it stands.
            done |= {
                (row.get("field_name"), row.get("record_id")),
                row.get("trans_id"),
                row.get("field_value"),
            }
    feed = with_readings(
        feed,
        (
            (table, field, row.get(key, ""), name, _reading(name, known))
            for table, key, field in _NAMES
            for row in feed.rows(table)
            if JAPANESE.search(name := row.get(field, ""))
            and done.isdisjoint((name, (field, row.get(key, ""))))
        ),
    )
    official = (
        {"agency_id": row.get("agency_id", ""), "agency_official_name": row["agency_name"]}
        for row in feed.rows("agency")
    )
    feed = feed if feed.rows("agency_jp") else feed.with_rows("agency_jp", official)
    fares = feed.rows("fare_attributes")
    rules = (
        {"fare_id": fare["fare_id"], "route_id": row["route_id"]}
        for row in feed.rows("routes")
        for fare in fares[:1]
    )
    return feed if feed.rows("fare_rules") else feed.with_rows("fare_rules", rules)


def _reading(name: str, known: Mapping[str, str]) -> str:
    """Headsigns and route names are made of stops' names, whose readings the user may have corrected."""
    return known.get(name) or "".join(
        known.get(part) or _guess(part) for part in re.split("(～|経由| )", name)
    )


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
