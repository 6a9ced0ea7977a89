"""Sentences, numbers and money as a report writes them."""

from __future__ import annotations

from ..base.i18n import language, tr
from ..options.settings import YEN_A_KM, Settings
from .document import Paragraph


def prose(*sentences: str, note: bool = False) -> Paragraph:
    return Paragraph(("" if language() == "ja" else " ").join(sentences), note)


def trips_text(trips: float) -> str:
    return f"{trips:,.{int(trips < 100)}f}"


def money(amount: float, currency: str, exact: bool = False) -> str:
    text = f"{amount:,.10g}" if exact else f"{amount:,.0f}"
    return tr("{amount} {currency}", amount=text, currency=_currency_name(currency))


def priced(label: str, currency: str) -> str:
    """The heading of sums of money."""
    return tr("{label}, {currency}", label=label, currency=_currency_name(currency))


def price_source(settings: Settings) -> list[str]:
    """Where the prices come from or that there are none, unless they are the user's."""
    if settings.cost_km is None:
        return [tr("No price in {currency} was given, so costs are left out.", currency=settings.currency)]
    if (settings.cost_km, settings.cost_hour, settings.in_yen) != (YEN_A_KM, 0, True):
        return []
    return [
        tr(
            "The price is not the local operator's: {price:g} yen a km is the average for Japan that MLIT's "
            "LINKS Mobilys uses.",
            price=YEN_A_KM,
        )
    ]


def _currency_name(code: str) -> str:
    return tr("yen") if code == "JPY" else code
