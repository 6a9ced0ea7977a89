"""The Pythons on this computer, and how to start one without QGIS's libraries leaking into it."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

# QGIS's launchers point these at QGIS's own Python, PROJ, GDAL and Qt. The solver's wheels bring their own.
_LEAKS: tuple[str, ...] = (
    "PYTHON",
    "PROJ_",
    "GDAL_",
    "GEOTIFF_",
    "QT_",
    "DYLD_",
    "VIRTUAL_ENV",
    "__PYVENV_LAUNCHER__",
)
_LEAKS += ("PIP_TARGET", "PIP_PREFIX")
WITH_WHEELS = ((3, 12), (3, 11), (3, 10))
"""The versions of Python for which Graphillion comes ready-built. The last is the oldest that will do."""
NEWEST = (3, 14)
"""The last for which the packages are locked."""


@dataclass(frozen=True)
class Python:
    """An interpreter to start."""

    path: Path
    home: str = ""
    """The Python in QGIS's macOS bundle finds its standard library only if it is told where that is."""
    shared: bool = False
    """It uses QGIS's own packages, and so needs QGIS's variables."""

    @property
    def is_hardened(self) -> bool:
        """macOS lets the Python in QGIS's bundle load only compiled modules that QGIS's makers signed."""
        return bool(self.home)

    def command(self, *arguments: str | Path) -> list[str | Path]:
        isolation = [] if self.shared else ["-s"] if self.home else ["-I"]
        return [self.path, *isolation, "-X", "utf8", *arguments]

    def variables(self) -> dict[str, str]:
        if self.shared:
            found = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
            # OSGeo4W sets this, and it would send the solver's own child processes elsewhere.
            found.pop("PYTHONEXECUTABLE", None)
        else:
            found = {name: text for name, text in os.environ.items() if not name.upper().startswith(_LEAKS)}
        return {**found, "PYTHONUTF8": "1", **({"PYTHONHOME": self.home} if self.home else {})}


def environment_python(folder: Path) -> Path:
    """The interpreter of a virtual environment."""
    return folder / "Scripts" / "python.exe" if sys.platform == "win32" else folder / "bin" / "python"


def qgis_python() -> Python | None:
    """The interpreter that QGIS embeds. On Windows and macOS, `sys.executable` may be QGIS itself."""
    executable, prefix = Path(sys.executable or "."), Path(sys.exec_prefix)
    versioned = f"python{sys.version_info[0]}.{sys.version_info[1]}"
    if sys.platform == "win32":
        # Not the copy in OSGeo4W's bin folder, which does not start without PYTHONHOME.
        places = [prefix / "python.exe", prefix / "Scripts" / "python.exe"]
    else:
        places = [
            prefix / "bin" / versioned,
            executable.parent / versioned,
            executable.parent / "bin" / "python3",
        ]
    path = next((place for place in places if place.is_file()), None)
    if path is None:
        return None
    bundled = sys.platform == "darwin" and ".app" in (folder.suffix for folder in path.parents)
    return Python(path, sys.base_prefix if bundled else "")


def other_pythons() -> Iterator[Python]:
    """Those with ready-built packages, on the PATH or where their installers put them."""
    user = Path.home()
    for major, minor in WITH_WHEELS:
        name = f"python{major}.{minor}"
        if sys.platform == "win32":
            folder = f"Python{major}{minor}/python.exe"
            patterns = {
                os.environ.get("LOCALAPPDATA"): [
                    f"Programs/Python/{folder}",
                    f"Python/*-{major}.{minor}-64/python.exe",
                ],
                os.environ.get("PROGRAMFILES"): [folder, f"QGIS*/apps/{folder}"],
                os.environ.get("SYSTEMDRIVE", "C:") + "/": [folder, f"OSGeo4W*/apps/{folder}"],
            }
        else:
            # A program started from the Dock or a menu does not have the shell's PATH.
            system = ("usr", "usr/local", "opt/homebrew", "Library/Frameworks/Python.framework/Versions/*")
            own = (
                ".local",
                ".pyenv/versions/*",
                "*conda3",
                "miniforge3",
                "*conda3/envs/*",
                "miniforge3/envs/*",
            )
            patterns = {
                "/": [f"{prefix}/bin/{name}" for prefix in system],
                str(user): [f"{prefix}/bin/{name}" for prefix in own],
            }
        places = [Path(found)] if (found := shutil.which(name)) else []
        for root, below in patterns.items():
            with suppress(OSError):
                places += [place for pattern in below if root for place in sorted(Path(root).glob(pattern))]
        yield from map(Python, dict.fromkeys(places))
    yield from installed_by_uv(Path(os.environ.get("APPDATA", user / ".local/share"), "uv", "python"))


def installed_by_uv(folder: Path) -> Iterator[Python]:
    for major, minor in WITH_WHEELS:
        program = "python.exe" if sys.platform == "win32" else f"bin/python{major}.{minor}"
        yield from map(Python, sorted(folder.glob(f"cpython-{major}.{minor}.*/{program}")))
