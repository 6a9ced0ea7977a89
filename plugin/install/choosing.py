"""Choose the Python to build on, before any of the solver's packages is downloaded."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from ...solver.base.i18n import listed, tr
from ...solver.base.monitor import Monitor
from .choices import Choices
from .download_python import download_python, downloads
from .pythons import NEWEST, WITH_WHEELS, Python, installed_by_uv, other_pythons, qgis_python
from .running import Description, SetupError, describe, dotted


class Found(NamedTuple):
    python: Python
    about: Description


def choose_python(choices: Choices, monitor: Monitor) -> Found:
    """One with ready-built packages: QGIS's, another that is here, or a download. Else one that compiles."""
    versions = _versions_in(choices.wheels) if choices.wheels else None
    if choices.python:
        candidates: Iterable[Found] = [_described(Python(choices.python), monitor)]
    else:
        candidates = _working([qgis_python(), *installed_by_uv(downloads()), *other_pythons()], monitor)
    tried = []
    for found in candidates:
        if found.about.macos_needed and not choices.wheels:
            raise SetupError(
                tr(
                    "On this Mac the solver needs macOS {version} or later. Upgrade, then set up again.",
                    version=found.about.macos_needed,
                )
            )
        tried.append(found)
        if _usable(found) and (found.about.version in versions if versions else found.about.ready_built):
            return found
    if versions:
        raise SetupError(
            tr(
                "The wheels in {path} are for Python {wanted}; found: {found}. Fill the folder for a Python "
                "that is on this computer, or install that Python.",
                path=choices.wheels,
                wanted=listed(map(dotted, versions)),
                found=_listed(tried),
            )
        )
    failure = SetupError("")
    if not choices.python and (helper := next((one for one in tried if one.about.has_wheels), None)):
        try:
            download_python(*helper, choices, monitor)
            return _described(next(installed_by_uv(downloads()), Python(downloads())), monitor)
        except SetupError as error:
            failure = error
    return _compiling(tried, failure, monitor)


def _usable(found: Found) -> bool:
    in_range = WITH_WHEELS[-1] <= found.about.version <= NEWEST
    return in_range and found.about.is_64_bit and not found.python.is_hardened


def _described(python: Python, monitor: Monitor) -> Found:
    about = describe(python, monitor)
    # The real file names its version, so a change of the system's Python is noticed.
    real = replace(python, path=about.executable.resolve())
    return Found(real, about if real == python else describe(real, monitor))


def _working(pythons: Iterable[Python | None], monitor: Monitor) -> Iterator[Found]:
    for python in filter(None, pythons):
        try:
            yield _described(python, monitor)
        except SetupError:
            continue


def _compiling(tried: list[Found], failure: SetupError, monitor: Monitor) -> Found:
    """The last resort. `failure` says why no Python was downloaded, if that was tried."""
    usable = [found for found in tried if _usable(found)]
    for found in usable:
        if found.about.can_compile:
            if failure.details:
                monitor.info(failure.details)
            text = tr(
                "Graphillion does not come ready-built for Python {version} on this computer, so it is "
                "compiled here. That takes some minutes.",
                version=dotted(found.about.version),
            )
            monitor.warn(f"{failure} {text}".strip())
            return found
    if usable and usable[0].about.compiler_command:
        text = tr(
            "Graphillion does not come ready-built for Python {version} on this computer. To let it be "
            "compiled, run this in a terminal, then set up again: {command}",
            version=dotted(usable[0].about.version),
            command=usable[0].about.compiler_command,
        )
    else:
        text = tr(
            "The solver needs a 64-bit Python of one of these versions: {wanted}; found: {found}. Install "
            "Python {best} from python.org, then set up again.",
            wanted=listed(map(dotted, sorted(WITH_WHEELS))),
            found=_listed(tried),
            best=dotted(WITH_WHEELS[0]),
        )
    raise SetupError(f"{failure} {text}".strip(), failure.details)


def _versions_in(wheels: Path) -> list[tuple[int, ...]]:
    """The versions of Python that a folder of wheels was filled for."""
    names = [wheel.name for wheel in wheels.glob("*.whl")]
    if not names:
        raise SetupError(tr("{path} holds no wheels (.whl files). Choose the folder that does.", path=wheels))
    tags = {(3, int(tag[1])) for name in names if (tag := re.search(r"-cp3(\d+)-cp3\1-", name))}
    return sorted(tags or WITH_WHEELS)


def _listed(tried: list[Found]) -> str:
    def name(found: Found) -> str:
        version = dotted(found.about.version)
        if found.python.is_hardened:
            return tr("{version} (QGIS's own, which macOS does not let load other packages)", version=version)
        return version if found.about.is_64_bit else f"{version} (32-bit)"

    return listed(dict.fromkeys(map(name, tried))) or tr("none")
