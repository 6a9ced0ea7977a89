"""Unpack the zip files that data is downloaded in."""

from __future__ import annotations

import re
import shutil
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from tempfile import TemporaryDirectory

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import SILENT
from .text import encoding_of

MAX_UNPACKED_MB = 4000
MAX_MEMBERS = 10_000
_UTF8_NAME = 0x800


@contextmanager
def unpacked(path: Path) -> Iterator[Path]:
    """Give a temporary folder that holds the contents of a zip file."""
    with TemporaryDirectory(prefix="busweb-", ignore_cleanup_errors=True) as folder:
        try:
            with zipfile.ZipFile(path) as archive:
                _check_size(path, archive.infolist())
                for member in archive.infolist():
                    _extract(archive, member, Path(folder))
        except (zipfile.BadZipFile, zlib.error, EOFError, OSError, RuntimeError) as error:
            raise InputError(
                tr(
                    "{path} could not be unpacked: {reason}. Download it again, or unpack it yourself.",
                    path=path,
                    reason=error,
                )
            ) from error
        yield Path(folder)


def _check_size(path: Path, members: list[zipfile.ZipInfo]) -> None:
    # zipfile never yields more than a member's stated size, so the directory can be trusted.
    size_mb = sum(member.file_size for member in members) / 1e6
    if size_mb > MAX_UNPACKED_MB or len(members) > MAX_MEMBERS:
        raise InputError(
            tr(
                "{path} unpacks to {size:,.0f} MB in {count:,} files; the limit is {most:,} MB in "
                "{files:,} files. Unpack it yourself and give the one file that is needed.",
                path=path,
                size=size_mb,
                count=len(members),
                most=MAX_UNPACKED_MB,
                files=MAX_MEMBERS,
            )
        )


def _extract(archive: zipfile.ZipFile, member: zipfile.ZipInfo, folder: Path) -> None:
    # Without its dots and drive, a name cannot lead out of the folder; the signs are those that Windows bars.
    parts = [
        re.sub(r'[<>:"|?*]', "_", part) for part in re.split(r"[/\\]", _name(member)) if part.strip(". ")
    ]
    if member.is_dir() or not parts or "__MACOSX" in parts:
        return
    target = folder.joinpath(*parts)
    target.parent.mkdir(parents=True, exist_ok=True)
    with archive.open(member) as packed, target.open("wb") as file:
        shutil.copyfileobj(packed, file)


def _name(member: zipfile.ZipInfo) -> str:
    """Japanese Windows writes names in cp932 without saying so, and zipfile then takes them for cp437."""
    if member.flag_bits & _UTF8_NAME or member.orig_filename.isascii():
        return member.filename
    name = member.orig_filename.encode("cp437")
    return name.decode(encoding_of(name, "", SILENT, ("utf-8", "cp932")), "replace")
