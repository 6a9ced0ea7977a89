"""Write results so that a kill, a full disk or a second run never leaves half of one."""

from __future__ import annotations

import json
import os
import shutil
import sqlite3
import time
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

import psutil
from filelock import FileLock

from ..base.errors import OutputError
from ..base.i18n import tr
from ..options.declare import Source

_PREFIX = ".busweb-"
_LOCK, _OLD, _NEW = (_PREFIX + name for name in ("lock", "old", "new"))
_MARK = _PREFIX + "results"
"""Marks a folder as one to lock. The lock file cannot, since on Windows it is deleted on release."""
_TO_CLEAR, _CLEARED = _PREFIX + "to-clear", _PREFIX + "cleared"
"""The list of the files to move out, in a stage: its name says which half of the swap is under way."""
_HELD = (5, 32, 33)
"""Windows' codes for a file that another program has open."""
_WAITS_S = (0.05, 0.1, 0.2, 0.4, 0.8, 1.5, 2.0)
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
        _patiently((stage / target.name).replace, target)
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
        names = map(str, (*_files(stage), *outdated))
        (stage / _TO_CLEAR).write_text(json.dumps([name + end for name in names for end in ("", *_JOURNALS)]))
        _flush(stage)
        (target / _MARK).touch()
        with FileLock(target / _LOCK):
            _finish(target)
            _swap(stage, target)


@contextmanager
def reading_folder(path: Source) -> Iterator[Path]:
    """Hold a folder of results still while it is read, first completing a replacement that was killed."""
    folder = Path(path)
    is_ours = (folder / _MARK).exists() or (folder / _NEW).exists()
    if not is_ours or not os.access(folder, os.W_OK):
        yield folder
        return
    with ExitStack() as stack:
        # On Windows, os.access passes a share that the user may only read.
        with suppress(PermissionError):
            stack.enter_context(FileLock(folder / _LOCK))
        with _explained(folder):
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
        with _explained(target):
            stage.mkdir(parents=True)
            _sweep(folder)
            yield stage
    finally:
        shutil.rmtree(stage, ignore_errors=True)


@contextmanager
def _explained(target: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, sqlite3.OperationalError) as error:
        reason = getattr(error, "strerror", None) or error
        if getattr(error, "winerror", None) in _HELD:
            reason = tr("{name} is open in another program", name=Path(getattr(error, "filename", "")).name)
        raise OutputError(
            tr(
                "{path} could not be written: {reason}. Check that the disk has room, that you may write "
                "there, and that no program has the file open. Earlier results are unchanged.",
                path=target,
                reason=reason,
            )
        ) from error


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


def _patiently(rename: Callable[[Path], object], target: Path) -> None:
    """Windows renames no open file, nor its folder, and virus scanners open each new file for a moment."""
    for wait_s in _WAITS_S:
        try:
            rename(target)
            return
        except PermissionError as error:
            if getattr(error, "winerror", None) not in _HELD:
                raise
        time.sleep(wait_s)
    rename(target)


def _move(name: Path | str, source: Path, target: Path) -> None:
    (target / name).parent.mkdir(parents=True, exist_ok=True)
    _patiently((source / name).rename, target / name)


def _swap(stage: Path, target: Path) -> None:
    """Renaming the stage is the moment of commitment: from then on, `_finish` can complete the swap."""
    names, new = _files(stage), target / _NEW
    _patiently(stage.rename, new)
    try:
        _exchange(target)
    except OSError:
        # QGIS or Excel keeps a file open for longer than is worth waiting, so each step is undone in turn.
        if (new / _CLEARED).exists():
            for name in names:
                if name.name != _TO_CLEAR and not (new / name).exists():
                    _move(name, target, new)
            _patiently((new / _CLEARED).rename, new / _TO_CLEAR)
        for name in _files(target / _OLD):
            _move(name, target / _OLD, target)
        _patiently(new.rename, stage)
        raise
    _finish(target)


def _exchange(target: Path) -> None:
    """All the old files leave before the first new one arrives, so that a kill never leaves the two mixed."""
    new = target / _NEW
    if (new / _TO_CLEAR).exists():
        for name in json.loads((new / _TO_CLEAR).read_text()):
            # A folder may have come from someone else, so the list reaches nothing outside it.
            if (target / name).is_file() and not Path(name).anchor and ".." not in Path(name).parts:
                _move(name, target, target / _OLD)
        _patiently((new / _TO_CLEAR).rename, new / _CLEARED)
    for name in _files(new):
        if name.name != _CLEARED:
            _move(name, new, target)


def _finish(target: Path) -> None:
    if (target / _NEW).is_dir():
        _exchange(target)
        shutil.rmtree(target / _NEW, ignore_errors=True)
    shutil.rmtree(target / _OLD, ignore_errors=True)
