"""Turn bytes into text."""

from __future__ import annotations

import codecs
import io
import re
from itertools import islice

import chardet

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor

_USUAL = ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932", "cp1252")
_WORD = re.compile(rb"(?<![\x40-\xff])[\x40-\x7f]*[\x80-\xff][\x40-\xff]*")


def encoding_of(data: bytes, name: str, monitor: Monitor, among: tuple[str, ...] = _USUAL) -> str:
    """Python's name for the encoding that chardet finds. `name` is the file's, for the log."""
    found = chardet.detect(_sample(data), include_encodings=among, no_match_encoding="cp932")["encoding"]
    encoding = codec(found or "utf-8")
    if not encoding.startswith("utf-8"):
        # Text in any code page that is not offered passes for Western.
        (monitor.warn if encoding == "cp1252" else monitor.info)(
            tr(
                "{table} is read as text in {encoding}. If its names are garbled, save it in UTF-8, or add "
                'its encoding to the path, as in "…|encoding=cp932".',
                table=name,
                encoding=encoding,
            )
        )
    return encoding


def _sample(data: bytes) -> bytes:
    """The words that are not ASCII: figures and markup would drown a few names. UTF-16 cannot be cut so."""
    if b"\0" in data[:1000]:
        return data
    lines = b"".join(line for line in io.BytesIO(data) if not line.isascii())
    return b" ".join(dict.fromkeys(word[0] for word in islice(_WORD.finditer(lines), 5000)))


def decode(data: bytes, name: str, encoding: str | None, monitor: Monitor) -> str:
    encoding = codec(encoding) if encoding else encoding_of(data, name, monitor)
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
    """Python's name for an encoding."""
    try:
        "".encode(encoding)
        name = codecs.lookup(encoding).name
    except (LookupError, ValueError):
        raise InputError(
            tr("{encoding} is not an encoding. Try utf-8, cp932 or cp1252.", encoding=encoding)
        ) from None
    # Windows saves the wider code page under the narrower one's name: cp932 adds 髙 and ① to Shift_JIS.
    return {"shift_jis": "cp932", "euc_kr": "cp949", "gb2312": "gbk"}.get(name, name.replace("euc_", "euc-"))
