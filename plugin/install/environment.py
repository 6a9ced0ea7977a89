"""The private environment: a folder of packages outside both QGIS and the plugin, so it outlasts them."""

from __future__ import annotations

import json
import os
import shutil
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from qgis.core import QgsApplication

from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from .pythons import Python, environment_python
from .running import SetupError, run_python

FORMAT = 1
ROOM_MB = 1200
_RECORD, _PREFIX = "environment.json", "env-"


def home() -> Path:
    """On Windows, QGIS's profile roams with the user, which a gigabyte of packages should not."""
    if sys.platform == "win32" and "LOCALAPPDATA" in os.environ:
        return Path(os.environ["LOCALAPPDATA"], "busweb")
    return Path(QgsApplication.qgisSettingsDirPath(), "busweb").absolute()


def check_room() -> None:
    home().mkdir(parents=True, exist_ok=True)
    if shutil.disk_usage(home()).free < ROOM_MB * 2**20:
        raise SetupError(no_room())


def no_room() -> str:
    return tr("The solver needs {size:,} MB of free room in {path}.", size=ROOM_MB, path=home())


@dataclass(frozen=True)
class Environment:
    """A virtual environment in `folder`, on the Python `base` of `version`."""

    folder: Path
    base: Python
    version: tuple[int, ...]

    @classmethod
    def new(cls, base: Python, version: tuple[int, ...]) -> Environment:
        """Every set-up has a folder of its own, so one that fails leaves the last one working."""
        home().mkdir(parents=True, exist_ok=True)
        return cls(Path(tempfile.mkdtemp(prefix=_PREFIX, dir=home())), base, version)

    @classmethod
    def current(cls) -> Environment | None:
        """The one that was last set up to the end."""
        path = home() / _RECORD
        try:
            record = json.loads(path.read_bytes())
            if record["format"] > FORMAT:
                raise SetupError(tr("A later release of busweb wrote {path}. Update the plugin.", path=path))
            base = Python(Path(record["python"]), record["python_home"])
            found = cls(home() / Path(record["folder"]).name, base, tuple(record["version"]))
        except (OSError, ValueError, KeyError, TypeError):
            return None
        return found if found.folder.name.startswith(_PREFIX) and found.folder.is_dir() else None

    @property
    def python(self) -> Python:
        return Python(environment_python(self.folder), self.base.home)

    @property
    def packages(self) -> Path:
        if sys.platform == "win32":
            return self.folder / "Lib" / "site-packages"
        return self.folder / "lib" / f"python{self.version[0]}.{self.version[1]}" / "site-packages"

    def link(self, monitor: Monitor) -> None:
        """Make the environment, or point it at its base again. Installed packages stay."""
        for old in self.python.path.parent.glob("python*"):
            old.unlink()
        run_python(self.base, ["-m", "venv", "--without-pip", self.folder], monitor)
        # OSGeo4W keeps the DLLs of ssl and sqlite3 in its bin folder, which it adds in a sitecustomize.py
        # that a virtual environment does not see.
        libraries = self.base.path.parent.parent.parent / "bin"
        if (libraries / "o4w_env.bat").is_file():
            line = f"import os; os.add_dll_directory({str(libraries)!a})\n"
            (self.packages / "osgeo4w.pth").write_text(line, encoding="ascii")

    def moved_to(self, base: Python, monitor: Monitor) -> Environment:
        """Follow a Python of the same version to a new place, as after an upgrade of QGIS."""
        moved = replace(self, base=base)
        moved.link(monitor)
        moved.make_current()
        return moved

    def make_current(self) -> None:
        """Switch to this environment in one step, then remove those that it replaces."""
        try:
            before = self.current()
        except SetupError:
            before = None
        record = {
            "format": FORMAT,
            "folder": self.folder.name,
            "python": str(self.base.path),
            "python_home": self.base.home,
            "version": self.version,
        }
        staged = self.folder / _RECORD
        staged.write_text(json.dumps(record, indent=1), encoding="utf-8")
        staged.replace(home() / _RECORD)
        for folder in set(home().glob(_PREFIX + "*")) - {self.folder}:
            # A recent one may be the work of another QGIS that is setting up now.
            with suppress(OSError):
                if (before and folder == before.folder) or time.time() - folder.stat().st_mtime > 86400:
                    shutil.rmtree(folder, ignore_errors=True)
