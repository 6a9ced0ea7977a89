"""Write results so that a kill, a full disk or a second run never leaves half of one."""

from __future__ import annotations

import os
import shutil
import sqlite3
import time
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

import psutil
from filelock import FileLock

from ..base.errors import OutputError
from ..base.i18n import tr
from ..options.declare import Source

_PREFIX = ".busweb-"
_LOCK, _OLD, _NEW = (_PREFIX + name for name in ("lock", "old", "new"))
# SQLite would replay the journal of a replaced GeoPackage into the new one.
_JOURNALS = ("-wal", "-shm", "-journal")


@contextmanager
def replacing(path: Source) -> Iterator[Path]:
    """Give a path to write one file to, which takes the place of `path` once the block has ended well."""
    target = Path(path).resolve()
    if target.is_dir():
        raise OutputError(tr("{path} is a folder. Give the name of a file to write.", path=path))
    with _staging(target.parent, target) as stage:
        yield stage / target.name
        _flush(stage)
        (stage / target.name).replace(target)
        for suffix in _JOURNALS:
            target.with_name(target.name + suffix).unlink(missing_ok=True)


@contextmanager
def replacing_folder(path: Source, outdated: Iterable[str] = ()) -> Iterator[Path]:
    """Give an empty folder whose files move into `path` together.

    Other files in `path` stay, at any depth, but for those named `outdated` that the new result lacks.
    """
    target = Path(path).resolve()
    if target.is_file():
        raise OutputError(tr("{path} is a file. Give the name of a folder to write to.", path=path))
    with _staging(target, target) as stage:
        yield stage
        _flush(stage)
        with FileLock(target / _LOCK):
            _finish(target)
            gone = [name for name in outdated if not (stage / name).exists()]
            _swap(stage, target)
            for name in gone:
                with suppress(OSError):
                    (target / name).unlink()


@contextmanager
def reading_folder(path: Source) -> Iterator[Path]:
    """Hold a folder of results still while it is read, first completing a replacement that was killed."""
    folder = Path(path)
    if not os.access(folder / _LOCK, os.W_OK):
        yield folder
        return
    with FileLock(folder / _LOCK):
        _finish(folder)
        yield folder


def check_writable(folder: Source) -> None:
    """Fail before a long run, not after it, where its results could not be written."""
    target = Path(folder).resolve()
    nearest = next(parent for parent in (target, *target.parents) if parent.exists())
    with _staging(nearest, target):
        pass


@contextmanager
def _staging(folder: Path, target: Path) -> Iterator[Path]:
    stage = folder / f"{_PREFIX}{os.getpid()}-{uuid.uuid4().hex[:8]}"
    try:
        stage.mkdir(parents=True)
        _sweep(folder)
        yield stage
    except (OSError, sqlite3.OperationalError) as error:
        raise OutputError(
            tr(
                "{path} could not be written: {reason}. Check that the disk has room, that you may write "
                "there, and that no program has the file open. Earlier results are unchanged.",
                path=target,
                reason=getattr(error, "strerror", None) or error,
            )
        ) from error
    finally:
        shutil.rmtree(stage, ignore_errors=True)


def _sweep(folder: Path) -> None:
    """Remove what killed runs left. A day's grace spares a run of another computer on a shared drive."""
    for stage in folder.glob(f"{_PREFIX}[0-9]*-*"):
        with suppress(OSError, ValueError):
            pid = int(stage.name.split("-")[1])
            if not psutil.pid_exists(pid) and time.time() - stage.stat().st_mtime > 86400:
                shutil.rmtree(stage)


def _files(folder: Path) -> list[Path]:
    return sorted(file.relative_to(folder) for file in folder.rglob("*") if file.is_file())


def _flush(stage: Path) -> None:
    for name in _files(stage):
        with (stage / name).open("rb+") as stream:
            os.fsync(stream.fileno())


def _move(name: Path, source: Path, target: Path) -> None:
    (target / name).parent.mkdir(parents=True, exist_ok=True)
    (source / name).rename(target / name)


def _swap(stage: Path, target: Path) -> None:
    """Renaming the stage is the moment of commitment: from then on, `_finish` can complete the swap."""
    names = _files(stage)
    stage.rename(target / _NEW)
    try:
        _move_in(target)
    except OSError:
        # On Windows, a file that QGIS has open cannot be moved.
        for name in names:
            if not (target / _NEW / name).exists():
                _move(name, target, target / _NEW)
        for name in _files(target / _OLD):
            _move(name, target / _OLD, target)
        (target / _NEW).rename(stage)
        raise
    _finish(target)


def _move_in(target: Path) -> None:
    for name in _files(target / _NEW):
        for old in (name, *(name.with_name(name.name + suffix) for suffix in _JOURNALS)):
            if (target / old).is_file():
                _move(old, target, target / _OLD)
        _move(name, target / _NEW, target)


def _finish(target: Path) -> None:
    if (target / _NEW).is_dir():
        _move_in(target)
        shutil.rmtree(target / _NEW)
    shutil.rmtree(target / _OLD, ignore_errors=True)
