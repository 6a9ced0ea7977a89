"""Sentences, numbers and money as a report writes them."""

from __future__ import annotations

from ..base.i18n import language, tr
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


def _currency_name(code: str) -> str:
    return tr("yen") if code == "JPY" else code
