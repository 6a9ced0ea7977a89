"""A timetable with no trips yet, for a town that has no feed."""

from __future__ import annotations

import re
from datetime import date

from ...base.i18n import tr
from ..days import NO_BUSES, Calendar
from ..feed import Feed
from ..model import Timetable

JAPANESE = re.compile("[\u3040-\u9fff]")
PLACEHOLDER_URL = "https://example.com/placeholder"


def blank_timetable(time_zone: str, japanese: bool) -> Timetable:
    """Its operator is a marked placeholder."""
    name, language = tr("Placeholder Operator"), "ja" if japanese else "en"
    agency = {"id": "operator", "name": name, "url": PLACEHOLDER_URL, "timezone": time_zone, "lang": language}
    info = {
        "publisher_name": name,
        "publisher_url": PLACEHOLDER_URL,
        "lang": language,
        "contact_url": PLACEHOLDER_URL,
    }
    feed = Feed().with_rows("agency", [{f"agency_{key}": value for key, value in agency.items()}])
    feed = feed.with_rows("feed_info", [{f"feed_{key}": value for key, value in info.items()}])
    return Timetable("", (), (), Calendar({}, date.min, date.min, (), (NO_BUSES,) * 7), feed)
