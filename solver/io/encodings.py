"""Tell a file's encoding from its bytes, or show the user the choices where the bytes do not tell."""

from __future__ import annotations

import codecs
import re
from itertools import islice

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_OFFERED = ("cp932", "euc-jp", "cp949", "gbk", "big5", "cp1251", "cp1253", "cp1256", "cp1252")
# No byte below 0x40 is part of a character in any of these code pages, so a word holds whole characters.
_FOREIGN_WORD = re.compile(rb"(?<![\x40-\xff])[\x40-\x7f]*[\x80-\xff][\x40-\xff]*")
_WESTERN_WORD = re.compile(rb"[\x80-\xff]|(?=.*[A-Za-z])(?!.*[\x80-\xff]{4}).*")
_HALF_WIDTH_KANA = re.compile("[\uff66-\uff9f]{2,}")


def decode(data: bytes, name: str, encoding: str | None = None, monitor: Monitor = SILENT) -> str:
    """The text of a file, by its byte-order mark, else by `encoding`, else by what its bytes look like."""
    marked = next((one for mark, one in _MARKS if data.startswith(mark)), None)
    encoding = marked or (codec(encoding) if encoding else detect(data, name, monitor))
    try:
        text = data.decode(encoding)
    except UnicodeError as error:
        raise InputError(
            tr(
                "{table}, row {row}, is not text in {encoding}. Save it again as CSV in UTF-8, or as xlsx.",
                table=name,
                row=data.count(b"\n", 0, getattr(error, "start", 0)) + 1,
                encoding=encoding,
            )
        ) from error
    text = text.replace("\ufeff", "").rstrip("\x1a\0")
    if "\0" in text:
        raise InputError(tr("{table} is not a table. Save it as CSV, xlsx or GeoPackage.", table=name))
    return text


def codec(encoding: str) -> str:
    """Python's name for an encoding that the user named."""
    try:
        "".encode(encoding)
        name = codecs.lookup(encoding).name
    except (LookupError, ValueError):
        raise InputError(
            tr("{encoding} is not an encoding. Try utf-8, cp932 or cp1252.", encoding=encoding)
        ) from None
    # Windows saves the wider code page under the narrower one's name: cp932 adds 髙 and ① to Shift_JIS.
    return {"shift_jis": "cp932", "euc_kr": "cp949", "gb2312": "gbk"}.get(name, name.replace("euc_", "euc-"))


def detect(data: bytes, name: str, monitor: Monitor) -> str:
    """The encoding that the bytes show. A guess is told, and with nothing to go on the user is asked."""
    if unicode := unicode_form(data):
        return unicode
    words = foreign_words(data)
    japanese = decodes(data, "cp932") and is_japanese(words)
    # A lone short word of Chinese or of DOS Cyrillic can pass for Japanese, but more text does not.
    if japanese and len(b" ".join(words)) > 8:
        monitor.info(tr("{table} is read as text in {encoding}.", table=name, encoding="cp932"))
        return "cp932"
    # Cyrillic capitals have the bytes of half-width kana, and Czech or Turkish those of Western accents.
    if japanese or all(_HALF_WIDTH_KANA.fullmatch(word.decode("cp932", "replace")) for word in words):
        guess = "cp932"
    elif is_western(words):
        guess = "cp1252" if decodes(data, "cp1252") else "latin-1"
    else:
        raise unknown_encoding(words, name)
    monitor.warn(
        tr(
            "{table} does not state its encoding. It is read as {encoding}, which gives {words}. If that is "
            'garbled, save it in UTF-8, or add its encoding to the path, as in "…|encoding=cp1250".',
            table=name,
            encoding=guess,
            words=listed(word.decode(guess)[:20] for word in words[:3]),
        )
    )
    return guess


def unknown_encoding(words: list[bytes], name: str) -> InputError:
    """An error that shows one word in each encoding that could be meant, for the user to recognise."""
    word = max(words[:20], key=len)
    return InputError(
        tr(
            "The encoding of {table} cannot be told. One word of it reads: {readings}. Save it in UTF-8, or "
            'add the right encoding to the path, as in "…|encoding=cp949".',
            table=name,
            readings=listed(
                (f"{word.decode(one)[:12]} ({one})" for one in _OFFERED if decodes(word, one)), len(_OFFERED)
            )
            or repr(word[:12]),
        )
    )


def unicode_form(data: bytes) -> str | None:
    """Which of UTF-8 and UTF-16 the bytes are in, if either."""
    head = data[:4096]
    if 10 * head.rstrip(b"\0").count(0) > len(head):
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    if data.isascii() or decodes(data, "utf-8"):
        return "utf-8"
    # A stray byte must not turn every other name in the file to nonsense.
    text = data.decode("utf-8", "replace")
    faults = text.count("\ufffd")
    return "utf-8" if len(text) - len(text.encode("ascii", "ignore")) - faults > 2 * faults else None


def decodes(data: bytes, encoding: str) -> bool:
    try:
        data.decode(encoding)
    except UnicodeError:
        return False
    return True


def foreign_words(data: bytes) -> list[bytes]:
    """The first distinct words that are not ASCII."""
    return list(dict.fromkeys(word[0] for word in islice(_FOREIGN_WORD.finditer(data), 5000)))


def is_japanese(words: list[bytes]) -> bool:
    """Other scripts often pass for cp932, but as rare kanji and half-width kana, or as in John’s or Cœur."""
    words = [word for word in words if len(re.findall(rb"[A-Za-z]", word)) <= 2 * _high_bytes(word)]
    text = b" ".join(words).decode("cp932", "replace")
    # Half-width kana come in words of their own, and not one by one among kanji.
    text = re.sub("(?<![^\0-\x7f])[\uff66-\uff9f]{2,}(?![^\0-\x7f])|[\uff66-\uff9f]{3,}", "", text)
    wide = len(re.findall("[^\0-\x7f]", text))
    # The kana and the common kanji have first bytes from 0x81 to 0x9F.
    common = sum(b"\x81" <= one.encode("cp932", "ignore") < b"\xa0" for one in text)
    return 2 * common >= wide > 0


def _high_bytes(word: bytes) -> int:
    return sum(byte > 0x7F for byte in word)


def is_western(words: list[bytes]) -> bool:
    """Accents stand among plain letters, where a word of another script has none."""
    return 2 * sum(bool(_WESTERN_WORD.fullmatch(word)) for word in words) > len(words)
