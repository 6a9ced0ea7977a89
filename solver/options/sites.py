"""The options of reading residents and of choosing new stops."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .declare import Options, option


@dataclass(frozen=True)
class SiteOptions(Options):
    """Who counts as a resident."""

    residents_field: str | None = option(
        None,
        "text",
        phrase("Column that counts the residents"),
        phrase("Such as that of people over 65. Unset, a well-known one such as population is used."),
        advanced=True,
    )
