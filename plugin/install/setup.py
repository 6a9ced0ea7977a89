"""Set up the private environment. QGIS's own Python is only ever read."""

from __future__ import annotations

import re
import shutil
import threading
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from ...solver.base.errors import Cancelled
from ...solver.base.i18n import listed, phrase, tr
from ...solver.base.monitor import Monitor, Stage
from ..worker import Worker
from . import requirements
from .check import import_faults
from .environment import Environment, home
from .pythons import WITH_WHEELS, Python, other_pythons, qgis_python
from .running import Description, SetupError, describe, dotted, run_python

ROOM_MB = 1200
WHEELS_LABEL, PYTHON_LABEL = phrase("Folder of wheels"), phrase("Python to build on")
WHEELS_HELP = phrase(
    "On a closed network, a folder with the packages' .whl files. Nothing is then downloaded."
)
PYTHON_HELP = phrase("The program of a Python 3.10 to 3.12. Unset, QGIS's own or another one is found.")
_PIP_WITH_PYTHON_FLAG = (22, 3)
# With what they depend on, the solver's packages are about this many.
_PACKAGE_COUNT = 40


@dataclass(frozen=True)
class Choices:
    """`wheels` is a folder to install from, with no network; `python` is the one to build on."""

    wheels: Path | None = None
    python: Path | None = None
    proxy: Mapping[str, str] = field(default_factory=dict)


def set_up(choices: Choices, monitor: Monitor) -> Python:
    """Install the solver's packages afresh. Until that has worked, the last environment stays in use."""
    monitor.progress(0, tr("Looking for a Python"))
    base, about = choose_python(choices, monitor)
    monitor.info(tr("Building on Python {version} at {path}.", version=dotted(about.version), path=base.path))
    try:
        environment = _installed(base, about, choices, Stage(monitor, 0.02, 0.7))
    except OSError as error:
        names = {"path": home(), "reason": error.strerror or error}
        raise SetupError(tr("The solver's folder {path} could not be written: {reason}", **names)) from error
    monitor.info(tr("The packages are installed in {path}.", path=environment.folder))
    monitor.progress(0.7, tr("Compiling the solver for this computer"))
    try:
        warm_up(environment.python, Stage(monitor, 0.7, 1))
    except Cancelled:
        monitor.info(tr("The solver is set up. Its first run will finish compiling it."))
    else:
        monitor.progress(1)
        monitor.info(tr("The solver is ready."))
    return environment.python


def warm_up(python: Python, monitor: Monitor) -> None:
    with Worker(python) as solver:
        solver.run("warm-up", {}, monitor)


def choose_python(choices: Choices, monitor: Monitor) -> tuple[Python, Description]:
    """The first for which every package comes ready-built: QGIS's, or else another on this computer."""
    versions = _versions_in(choices.wheels) if choices.wheels else WITH_WHEELS
    own = qgis_python()
    pythons = [Python(choices.python)] if choices.python else [*([own] if own else []), *other_pythons()]
    tried = []
    for python in pythons:
        try:
            # The real file names its version, so a change of the system's Python is noticed.
            python = replace(python, path=describe(python, monitor).executable.resolve())
            about = describe(python, monitor)
        except SetupError:
            if choices.python:
                raise
            continue
        tried.append((python, about))
        if about.is_64_bit and about.version in versions:
            return tried[-1]
    newer = [(python, about) for python, about in tried if about.is_64_bit and about.version > WITH_WHEELS[0]]
    if newer and not choices.wheels:
        monitor.warn(
            tr(
                "Graphillion may not come ready-built for Python {version}. It is then compiled here, which "
                "needs a C++ compiler and some minutes.",
                version=dotted(newer[0][1].version),
            )
        )
        return newer[0]
    raise _no_python(versions, [about for _, about in tried], choices)


def _versions_in(wheels: Path) -> tuple[tuple[int, ...], ...]:
    """The versions of Python that a folder of wheels was filled for."""
    names = [wheel.name for wheel in wheels.glob("*.whl")]
    if not names:
        raise SetupError(tr("{path} holds no wheels (.whl files). Choose the folder that does.", path=wheels))
    tags = {(3, int(tag[1])) for name in names if (tag := re.search(r"-cp3(\d+)-cp3\1-", name))}
    return tuple(sorted(tags)) or WITH_WHEELS


def _no_python(
    versions: tuple[tuple[int, ...], ...], found: list[Description], choices: Choices
) -> SetupError:
    names = {
        "wanted": listed(dotted(version) for version in sorted(versions)),
        "found": listed(
            dict.fromkeys(dotted(one.version) + ("" if one.is_64_bit else " (32-bit)") for one in found)
        )
        or tr("none"),
    }
    if choices.wheels:
        return SetupError(
            tr(
                "The wheels in {path} are for Python {wanted}; found: {found}. Fill the folder for a Python "
                "that is on this computer, or install that Python.",
                path=choices.wheels,
                **names,
            )
        )
    return SetupError(
        tr(
            "The solver needs a 64-bit Python of one of these versions: {wanted}; found: {found}. Update "
            "QGIS, or install Python {best} from python.org, then set up again.",
            best=dotted(WITH_WHEELS[0]),
            **names,
        )
    )


def _installed(base: Python, about: Description, choices: Choices, monitor: Monitor) -> Environment:
    environment = Environment.new(base, about.version)
    try:
        if shutil.disk_usage(environment.folder).free < ROOM_MB * 2**20:
            raise SetupError(
                tr("The solver needs {size:,} MB of free room in {path}.", size=ROOM_MB, path=home())
            )
        monitor.progress(0, tr("Making a private environment"))
        environment.link(monitor)
        _install(environment, about, choices, Stage(monitor, 0.03, 0.85))
        monitor.progress(0.85, tr("Checking the packages"))
        if faults := import_faults(environment.python, about.version, monitor):
            raise SetupError(" ".join(faults))
        environment.make_current()
    except BaseException:
        # Thousands of files take longer to remove than Cancel may.
        remover = threading.Thread(target=shutil.rmtree, args=(environment.folder, True))
        remover.start()
        remover.join(timeout=1)
        raise
    return environment


def _install(environment: Environment, about: Description, choices: Choices, monitor: Monitor) -> None:
    runner, pip = _pip(environment, about, monitor)
    # With --no-user, a pip.conf cannot send the packages to where QGIS's Python would find them.
    arguments: list[str | Path] = [*pip, "install", "--no-user", "--no-input", "--progress-bar", "off"]
    arguments += ["--only-binary", ":all:"] if about.version in WITH_WHEELS else ["--prefer-binary"]
    if choices.wheels:
        arguments += ["--no-index", "--find-links", choices.wheels.absolute().as_uri()]
    monitor.progress(0, tr("Collecting the packages"))
    collected = 0

    def heard(line: str) -> None:
        nonlocal collected
        if line.startswith(("Collecting", "Processing")):
            collected += 1
            monitor.progress(0.6 * min(1, collected / _PACKAGE_COUNT))
            monitor.info(re.split(r"[<>=!~ ]|-\d", re.split(r"[/\\]", line.partition(" ")[2])[-1])[0])
        elif line.startswith("Installing collected"):
            monitor.progress(0.65, tr("Unpacking the packages"))

    variables = {"PIP_DISABLE_PIP_VERSION_CHECK": "1", "PYTHONUNBUFFERED": "1", **choices.proxy}
    try:
        run_python(runner, ["-u", *arguments, "-r", requirements.FILE], monitor, variables, heard)
    except SetupError as error:
        details = re.sub(r"(://[^/:@\s]+):[^/@\s]+@", r"\1:****@", error.details)
        raise SetupError(_advice(details, choices), details) from None


def _pip(environment: Environment, about: Description, monitor: Monitor) -> tuple[Python, list[str | Path]]:
    """The base's pip where it can install elsewhere, since it is usually the newer; else a pip of its own."""
    if requirements.numbers(about.pip) >= _PIP_WITH_PYTHON_FLAG:
        return environment.base, ["-m", "pip", "--python", environment.python.path]
    try:
        run_python(environment.python, ["-m", "ensurepip"], monitor)
    except SetupError as error:
        raise SetupError(
            tr(
                "{path} has no pip. On Debian or Ubuntu, run: sudo apt install python3-venv",
                path=environment.base.path,
            ),
            error.details,
        ) from error
    return environment.python, ["-m", "pip"]


def _advice(said: str, choices: Choices) -> str:
    """What to do about pip's complaint."""
    absent = re.search(r"No matching distribution found for ([\w.-]+)", said)
    if "No space left" in said or "Errno 28" in said:
        return tr("The solver needs {size:,} MB of free room in {path}.", size=ROOM_MB, path=home())
    if absent and choices.wheels:
        return tr(
            "{path} has no wheel of {name} for this computer and its Python. Fill the folder again.",
            path=choices.wheels,
            name=absent[1],
        )
    if "SOCKS" in said:
        return tr(
            "pip cannot use a SOCKS proxy. Set an HTTP proxy in QGIS, or install from a folder of wheels."
        )
    if "CERTIFICATE_VERIFY_FAILED" in said:
        return tr(
            "The network's certificate is not trusted. Ask its administrator for the certificate file and "
            "name that in the variable PIP_CERT, or install from a folder of wheels."
        )
    if re.search(r"ProxyError|ConnectionError|TimeoutError|connection broken|HTTP error 40[37]", said):
        return tr(
            "The packages could not be downloaded. Check the connection and the proxy under Settings > "
            "Options > Network, then try again. On a closed network, install from a folder of wheels."
        )
    if absent:
        return tr(
            "No package {name} was found for this computer and its Python. Check that the network lets pip "
            "through, or install from a folder of wheels.",
            name=absent[1],
        )
    if re.search(r"[Ff]ailed building wheel|subprocess-exited-with-error", said):
        return tr(
            "A package could not be compiled. Install Python {best}, for which all come ready-built, or a "
            "C++ compiler and Python's headers; then set up again.",
            best=dotted(WITH_WHEELS[0]),
        )
    return tr("The packages could not be installed. The log has pip's own words.")
