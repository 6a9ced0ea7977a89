"""Write results so that nothing is lost.

A kill, a full disk or a second run never leaves half of a result. A result never replaces or deletes an input
of its command, a file that busweb did not write, or one that has been changed since.
"""

from __future__ import annotations

import glob
import json
import os
import shutil
import sqlite3
import time
import uuid
from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path
from typing import NamedTuple

import psutil
from filelock import FileLock

from ..base.errors import OutputError
from ..base.i18n import tr
from ..options.declare import Source
from .ownership import fingerprint, is_own, record, recorded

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


class _Files(NamedTuple):
    inputs: tuple[Path, ...] = ()
    spared: tuple[Path, ...] = ()
    confirmed: tuple[Path, ...] = ()


_of_the_run: ContextVar[_Files] = ContextVar("files", default=_Files())  # noqa: B039 - it is immutable


@contextmanager
def minding(
    inputs: Iterable[Source] = (), spared: Iterable[Source] = (), confirmed: Iterable[Source] = ()
) -> Iterator[None]:
    """Tell the writes inside the block about some files.

    `inputs` are never replaced, and a killed move around them is completed first. The `spared` ones stay in
    place of the copy that a folder of results has of them. The user has agreed to lose the `confirmed` ones.
    """
    given = _Files(*(tuple(Path(one).resolve() for one in paths) for paths in (inputs, spared, confirmed)))
    for path in given.inputs:
        _complete_around(path)
    token = _of_the_run.set(_Files(*(old + new for old, new in zip(_of_the_run.get(), given))))
    try:
        yield
    finally:
        _of_the_run.reset(token)


@contextmanager
def replacing(path: Source, *beside: str) -> Iterator[Path]:
    """Give a path to write one file to, which takes the place of `path` once the block has ended well.

    The files named `beside` are written next to it, and move with it.
    """
    target = Path(path).resolve()
    if target.is_dir():
        raise OutputError(tr("{path} is a folder. Give the name of a file to write.", path=path))
    with _staging(target.parent, target) as stage:
        yield stage / target.name
        _flush(stage)
        new = {name: stage / name for name in (*beside, target.name)}
        for name, file in new.items():
            _check(target.with_name(name), file)
        record(target.parent, new)
        for name, file in new.items():
            _patiently(file.replace, target.with_name(name))
        for suffix in _JOURNALS:
            target.with_name(target.name + suffix).unlink(missing_ok=True)


@contextmanager
def replacing_folder(path: Source, outdated: Iterable[str] = ()) -> Iterator[Path]:
    """Give an empty folder whose files move into `path` together.

    Other files in `path` stay, at any depth, but for busweb's own that are named `outdated`.
    """
    target = Path(path).resolve()
    if target.is_file():
        raise OutputError(tr("{path} is a file. Give the name of a folder to write to.", path=path))
    with _staging(target, target) as stage:
        yield stage
        for name in _files(stage):
            if _among(target / name, _of_the_run.get().spared):
                (stage / name).unlink()
        _flush(stage)
        new = {name.as_posix(): stage / name for name in _files(stage)}
        with FileLock(target / _LOCK):
            _finish(target)
            for path, file in new.items():
                _check(target / path, file)
            names = [*new, *(path for path in outdated if not _refusal(target / path))]
            with (stage / _TO_CLEAR).open("w") as stream:
                json.dump([path + end for path in names for end in ("", *_JOURNALS)], stream)
                stream.flush()
                os.fsync(stream.fileno())
            record(target, new)
            # Its date tells when an earlier release last wrote here, so that must stay.
            (target / _MARK).open("a").close()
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


def check_writable(folder: Source, names: Iterable[str] = (), witnesses: Iterable[Path] = ()) -> None:
    """Fail before a long run, not after it, where its results could not be written.

    `names` are glob patterns for all that the run may write or delete in the folder. `witnesses` are the
    GeoPackages, in another folder, that an earlier release would have written with these files.
    """
    target = Path(folder).resolve()
    nearest = next(parent for parent in (target, *target.parents) if parent.exists())
    with _staging(nearest, target):
        _complete_around(target)
        files = [file for name in names for file in sorted(target.glob(name)) if file.is_file()]
        further, run = list(witnesses), _of_the_run.get()
        replaced = [file for file in files if not _among(file, run.spared)]
        for file in replaced:
            beside = (one for one in files if one.parent == file.parent and one.suffix == ".gpkg")
            if refusal := _refusal(file, (*beside, *further)):
                raise refusal
        # An earlier release's files are known only by their company, which the write itself no longer sees.
        if earlier := [file for file in replaced if not recorded(file) and not _among(file, run.confirmed)]:
            record(target, {file.relative_to(target).as_posix(): file for file in earlier})


def check_replaceable(*files: Source, witnesses: Iterable[Path] = ()) -> None:
    """`check_writable` for results that are single files."""
    further = list(witnesses)
    for file in (Path(one).resolve() for one in files):
        check_writable(file.parent, [glob.escape(file.name)], further)


def _among(file: Path, others: Iterable[Path]) -> bool:
    return file.exists() and any(other.exists() and file.samefile(other) for other in others)


def _refusal(file: Path, witnesses: Iterable[Path] = (), new: Path | None = None) -> OutputError | None:
    """Why a file may not be deleted, or be replaced by the `new` one."""
    run = _of_the_run.get()
    if not file.is_file():
        return None
    if _among(file, run.inputs):
        return OutputError(
            tr(
                "{path} is one of the inputs, and the results would replace it. "
                "Choose another place for them.",
                path=file,
            )
        )
    if (
        _among(file, run.confirmed)
        or is_own(file, witnesses, (_MARK, _LOCK))
        or (new and fingerprint(file) == fingerprint(new))
    ):
        return None
    return OutputError(
        tr(
            "The results would replace {path}, which busweb did not write or which has been changed since. "
            "Move or rename that file, or choose another place for the results.",
            path=file,
        )
    )


def _check(file: Path, new: Path) -> None:
    if refusal := _refusal(file, new=new):
        raise refusal


def _complete_around(path: Path) -> None:
    """Complete a killed replacement of the folder at `path`, or of one that holds it."""
    for folder in (path, *path.parents):
        if os.path.isdir(folder / _NEW):  # noqa: PTH112 - a name that is too long makes Path.is_dir raise
            with reading_folder(folder):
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
