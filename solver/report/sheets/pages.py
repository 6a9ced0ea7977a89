"""What all printed pages are made of."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from pathlib import Path
from string import ascii_uppercase
from typing import Any, NamedTuple

from ...base.i18n import RESOURCES, language, listed, tr
from ...options.clock import shown
from ...styles.colours import ink_on, route_colours
from ...timetable.feed import Feed, Row
from ...timetable.model import Timetable
from ...timetable.wording import day_text
from ..templates import templates

PHONE, CHANGED = "☎", "★"
_LETTERS = [letter for letter in ascii_uppercase if letter not in "IO"]


class Badge(NamedTuple):
    name: str
    colour: str
    ink: str


class Key(dict[str, str]):
    """The marks of one table, by what they mean. Tables that share their `letters` use each in one sense."""

    def __init__(self, letters: dict[str, str] | None = None) -> None:
        self._letters = {} if letters is None else letters

    def marks(self, remarks: Iterable[tuple[str, str]]) -> list[str]:
        """A remark with no sign of its own gets the next letter."""
        meanings = {meaning: sign for sign, meaning in remarks}
        for meaning, sign in meanings.items():
            turn, letter = divmod(len(self._letters), len(_LETTERS))
            self[meaning] = sign or self._letters.setdefault(meaning, f"{_LETTERS[letter]}{turn or ''}")
        return [self[meaning] for meaning in meanings]


def badges_of(timetable: Timetable) -> dict[str, Badge]:
    """By route id. A route that has no colour gets one."""
    return {
        route_id: Badge(route.name, colour, ink_on(colour))
        for route, spare in zip(timetable.routes, route_colours(len(timetable.routes)))
        for colour in [route.colour or spare]
        for route_id in route.route_ids
    }


def agencies_of(feed: Feed, route_ids: Collection[str]) -> list[Row]:
    """Those that run the routes, but for a plan's placeholder."""
    own = {row.get("agency_id", "") for row in feed.rows("routes") if row.get("route_id") in route_ids}
    rows = [row for row in feed.rows("agency") if row.get("agency_name") != "Placeholder Operator"]
    return [row for row in rows if row.get("agency_id") in own] or rows


def subtitle(timetable: Timetable, feed: Feed, route_ids: Collection[str]) -> list[str]:
    start, end = (day_text(day, year=True) for day in (timetable.calendar.first, timetable.calendar.last))
    operators = listed(filter(None, (row.get("agency_name") for row in agencies_of(feed, route_ids))))
    return [text for text in (operators, tr("{start} to {end}", start=start, end=end)) if text]


def clock(minutes: float) -> str:
    return shown(int(minutes + 1e-6) if minutes >= 0 else int(minutes % 1440))


def write_page(path: Path, title: str, **values: Any) -> None:
    """From the template of the same name. Templates hold no words: those come translated, in `values`."""
    style = (RESOURCES / "timetable.css").read_text(encoding="utf-8")
    page = templates().get_template(path.name).render(values, title=title, language=language(), style=style)
    path.write_text(page, encoding="utf-8")
