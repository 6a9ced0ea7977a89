"""The Pythons on this computer, and how to start one without QGIS's libraries leaking into it."""

from __future__ import annotations

import os
import sys
from dataclasses import dataclass
from pathlib import Path

# QGIS's launchers point these at QGIS's own Python, PROJ, GDAL and Qt. The solver's wheels bring their own.
_LEAKS = ("PYTHON", "PROJ_", "GDAL_", "GEOTIFF_", "QT_", "DYLD_", "VIRTUAL_ENV", "__PYVENV_LAUNCHER__")


@dataclass(frozen=True)
class Python:
    """An interpreter to start. One that is `shared` uses QGIS's own packages, and so needs its variables."""

    path: Path
    shared: bool = False

    def command(self, *arguments: str | Path) -> list[str | Path]:
        return [self.path, *([] if self.shared else ["-I"]), "-X", "utf8", *arguments]

    def variables(self) -> dict[str, str]:
        if self.shared:
            return {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
        return {name: value for name, value in os.environ.items() if not name.upper().startswith(_LEAKS)}


def environment_python(folder: Path) -> Path:
    """The interpreter of a virtual environment."""
    return folder / "Scripts" / "python.exe" if sys.platform == "win32" else folder / "bin" / "python"


def qgis_python() -> Path | None:
    """The interpreter that QGIS embeds. On Windows and macOS, `sys.executable` is QGIS itself."""
    executable, prefix = Path(sys.executable or ""), Path(sys.exec_prefix)
    versioned = f"python{sys.version_info.major}.{sys.version_info.minor}"
    places = [
        *([executable] if executable.name.lower().startswith("python") else []),
        prefix / "python.exe",
        prefix / "bin" / versioned,
        executable.parent / versioned,
        executable.parent / "bin" / "python3",
    ]
    return next((place for place in places if place.is_file()), None)
