"""How to read an OD table, where that cannot be told from the table itself."""

from __future__ import annotations

from dataclasses import dataclass

from ..base.i18n import phrase
from .declare import Options, option


@dataclass(frozen=True)
class Columns(Options):
    """What is left unset is told from the table."""

    origin: str | None = option(
        None,
        "field",
        phrase("Origin column"),
        phrase("The OD table's column of the zones where trips start. Unset, it is told from the header."),
        advanced=True,
    )
    destination: str | None = option(
        None,
        "field",
        phrase("Destination column"),
        phrase("The OD table's column of the zones where trips end. Unset, it is told from the header."),
        advanced=True,
    )
    trips: str | None = option(
        None,
        "field",
        phrase("Trips column"),
        phrase(
            "The OD table's column of trips a day, or 1 if each row is one trip. Unset, it is told "
            "from the header."
        ),
    )
    keyed_by: str = option(
        "auto",
        "choice",
        phrase("OD table is keyed by"),
        phrase("What the OD table's ids stand for. It matters where a small area and a zone share an id."),
        choices={"auto": phrase("Automatic"), "area": phrase("Small areas"), "zone": phrase("Zones")},
        advanced=True,
    )
    decimal: str = option(
        "auto",
        "choice",
        phrase("Decimal mark"),
        phrase("The OD table's decimal mark. It matters where a number such as 1,234 can be read two ways."),
        choices={"auto": phrase("Automatic"), "point": phrase("Point: 1.5"), "comma": phrase("Comma: 1,5")},
        advanced=True,
    )
    demand_encoding: str | None = option(
        None,
        "text",
        phrase("Encoding of the OD table"),
        phrase("Such as euc-jp or cp1250. Unset, UTF-8, UTF-16, Shift_JIS and cp1252 are told apart."),
        advanced=True,
    )
