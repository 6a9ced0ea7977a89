"""A kill, a full disk, a locked file or a second run must leave one whole result."""

import errno
import itertools
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import nullcontext
from pathlib import Path

import pytest
from drawn import layer

from busweb.solver.base.errors import OutputError
from busweb.solver.io.atomic import check_writable, reading_folder, replacing, replacing_folder
from busweb.solver.io.geopackage import write_geopackage

NAMES = ("plan.gpkg", "plan.json", "inputs/web.gpkg")
KILLED_AT_RENAME = """
import os, pathlib, sys
from busweb.solver.io.atomic import replacing_folder
left, rename = int(sys.argv[2]), pathlib.Path.rename
def dying(self, target):
    global left
    left -= 1
    return os._exit(9) if left < 0 else rename(self, target)
pathlib.Path.rename = dying
with replacing_folder(sys.argv[1], ["gtfs.zip"]) as stage:
    (stage / "inputs").mkdir()
    for name in sys.argv[3:]:
        (stage / name).write_text("new")
"""


def save(folder, text):
    with replacing_folder(folder) as stage:
        (stage / "inputs").mkdir()
        for name in NAMES:
            (stage / name).write_text(text)


def texts(folder):
    with reading_folder(folder):
        return {(folder / name).read_text() for name in NAMES}


@pytest.mark.parametrize("renames", range(9))
def test_a_kill_at_any_step_leaves_one_whole_result(tmp_path, renames):
    save(tmp_path, "old")
    with replacing(tmp_path / "gtfs.zip") as path:
        path.write_text("old")
    assert (
        subprocess.run([sys.executable, "-c", KILLED_AT_RENAME, tmp_path, str(renames), *NAMES]).returncode
        == 9
    )
    left = [tmp_path / name for name in (*NAMES, "gtfs.zip")]
    assert len({file.read_text() for file in left if file.exists()}) <= 1
    (tmp_path / ".busweb-lock").unlink()  # As on Windows.
    assert texts(tmp_path) == {"new" if renames else "old"}
    assert (tmp_path / "gtfs.zip").exists() == (not renames)


@pytest.mark.parametrize("step", range(8))
@pytest.mark.parametrize("refusals", [2, 8])
def test_a_file_that_windows_holds_is_waited_for(tmp_path, monkeypatch, step, refusals):
    save(tmp_path, "old")
    rename, calls = Path.rename, itertools.count()

    def held(self, target):
        if 0 <= next(calls) - step < refusals:
            error = PermissionError(errno.EACCES, "Access is denied", str(self))
            error.winerror = 32
            raise error
        return rename(self, target)

    monkeypatch.setattr(Path, "rename", held)
    monkeypatch.setattr(time, "sleep", lambda _: None)
    with pytest.raises(OutputError, match="is open in another program") if refusals > 2 else nullcontext():
        save(tmp_path, "new")
    assert texts(tmp_path) == {"old" if refusals > 2 else "new"}


@pytest.mark.parametrize("locked", NAMES)
def test_a_locked_file_leaves_the_old_result(tmp_path, monkeypatch, locked):
    save(tmp_path, "old")
    rename = Path.rename

    def refusing(self, target):
        if self == tmp_path / locked:
            raise PermissionError(errno.EACCES, "in use")
        return rename(self, target)

    monkeypatch.setattr(Path, "rename", refusing)
    with pytest.raises(OutputError, match="in use"):
        save(tmp_path, "new")
    assert texts(tmp_path) == {"old"}


def test_a_full_disk_leaves_the_old_file_and_no_litter(tmp_path):
    (tmp_path / "demand.csv").write_text("old")
    with (
        pytest.raises(OutputError, match=r"demand\.csv.*No space"),
        replacing(tmp_path / "demand.csv") as path,
    ):
        path.write_text("half")
        raise OSError(errno.ENOSPC, "No space left on device")
    assert [(file.name, file.read_text()) for file in tmp_path.iterdir()] == [("demand.csv", "old")]


def test_runs_at_once_never_mix(tmp_path):
    def save_and_read(number):
        save(tmp_path, str(number))
        return len(texts(tmp_path))

    with ThreadPoolExecutor(4) as pool:
        assert set(pool.map(save_and_read, range(12))) == {1}


def test_the_users_files_stay_and_stale_journals_go(tmp_path):
    save(tmp_path, "old")
    (tmp_path / "inputs/mine.txt").write_text("mine")
    (tmp_path / "plan.gpkg-wal").write_text("stale")
    save(tmp_path, "new")
    assert (tmp_path / "inputs/mine.txt").read_text() == "mine"
    assert not (tmp_path / "plan.gpkg-wal").exists()


def test_an_impossible_folder_is_refused_before_the_work(tmp_path):
    (tmp_path / "file").write_text("")
    with pytest.raises(OutputError, match="could not be written"):
        check_writable(tmp_path / "file/plan")


@pytest.mark.skipif(sys.platform == "win32", reason="The cap on a file's size is a POSIX one.")
def test_a_geopackage_that_does_not_fit_is_never_taken_for_whole(tmp_path):
    import resource

    def write():
        with replacing(tmp_path / "a.gpkg") as path:
            write_geopackage(
                path, {"roads": layer([[(x, 0), (x, 1)] for x in range(2000)])}, {}, {"format": 1}
            )

    write()
    size, limits = (tmp_path / "a.gpkg").stat().st_size, resource.getrlimit(resource.RLIMIT_FSIZE)
    for cap in range(size - 8192, 0, -40_960):
        resource.setrlimit(resource.RLIMIT_FSIZE, (cap, limits[1]))
        try:
            with pytest.raises(OutputError, match=r"written: (the )?disk"):
                write()
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, limits)
