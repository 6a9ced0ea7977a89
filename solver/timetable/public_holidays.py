"""The public holidays of a feed's country."""

from __future__ import annotations

import unicodedata
from collections.abc import Container
from datetime import date

from ..base.errors import InputError
from ..base.i18n import tr

_COUNTRIES = {"Asia/Tokyo": "JP", "Japan": "JP", "Europe/London": "GB-ENG"}


def holidays_in(time_zone: str) -> Container[date]:
    return holidays_of(_COUNTRIES.get(time_zone), "")


def holidays_of(code: str | None, where: str) -> Container[date]:
    """A country's public holidays, of any year."""
    if not code or code.strip().lower() == "none":
        return ()
    import holidays

    country, _, region = unicodedata.normalize("NFKC", code).strip().upper().partition("-")
    try:
        return holidays.country_holidays(country, region or None)
    except (NotImplementedError, TypeError):
        raise InputError(
            tr(
                "{option} takes a country's code such as JP, or with its region US-VT, not {value}.",
                option=where,
                value=code,
            )
        ) from None
