"""Messages in the user's language, read from Qt's .ts files so that plugin and solver share them."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cache
from pathlib import Path
from xml.etree import ElementTree  # nosec B405

LANGUAGES = ("en", "ja")
RESOURCES = Path(__file__).resolve().parents[2] / "resources"

_language = "en"


class Message(str):
    """Text that names an option, and knows its key, so that a dialog can point at the field."""

    option: str

    @classmethod
    def about(cls, option: str, text: str) -> Message:
        message = cls(text)
        message.option = option
        return message


def set_language(locale: str) -> None:
    """Choose the language of `tr` from a locale name such as `ja_JP`; English where there is none."""
    global _language
    _language = locale[:2].lower() if locale[:2].lower() in LANGUAGES else "en"


def language() -> str:
    return _language


def tr(text: str, /, **values: object) -> str:
    """Translate a literal, then fill its `{named}` places. Users' text goes in `values`, never in `text`."""
    return translate(_language, text, **values)


def translate(language: str, text: str, /, **values: object) -> str:
    """`tr` in a given language, for a document whose language differs from the interface's."""
    # A sentence is about the first option that its English names.
    named = sorted(
        (text.find("{" + place), value.option)
        for place, value in values.items()
        if isinstance(value, Message)
    )
    text = _catalogue(language).get(text, text)
    text = text.format(**values) if values else text
    return Message.about(named[0][1], text) if named else text


def phrase(text: str) -> str:
    """Mark a literal for translation where it is declared; `tr` translates it where it is shown."""
    return text


def listed(items: Iterable[object], most: int = 8) -> str:
    """Name the first few items of a list, and count the rest."""
    names = [str(item) for item in items]
    shown = ("、" if _language == "ja" else ", ").join(names[:most])
    return shown if len(names) <= most else tr("{some} and {count} more", some=shown, count=len(names) - most)


@cache
def _catalogue(language: str) -> dict[str, str]:
    path = RESOURCES / "translations" / f"busweb_{language}.ts"
    return {
        message.findtext("source", ""): translation
        for message in (ElementTree.parse(path).iter("message") if path.exists() else ())  # nosec B314
        if (translation := message.findtext("translation"))
    }
