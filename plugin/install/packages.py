"""Install and download packages with pip, and put its complaints in plain words."""

from __future__ import annotations

import re
import tempfile
from collections.abc import Callable, Sequence
from pathlib import Path

from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from . import requirements
from .choices import Choices
from .environment import Environment, no_room
from .pythons import WITH_WHEELS, Python
from .running import Description, SetupError, dotted, run_python

_PIP_WITH_PYTHON_FLAG = (22, 3)
_FROM_WHEEL = (
    "import runpy, sys; sys.path.insert(0, sys.argv.pop(1)); "
    "runpy.run_module('pip', run_name='__main__', alter_sys=True)"
)
_NAMED = re.compile(
    r"(?:Collecting |Processing .*[/\\](?=[^/\\]+\.whl))([A-Za-z][\w.-]*?)(?:-\d|[<>=!~\s\[]|$)"
)


def install(environment: Environment, about: Description, choices: Choices, monitor: Monitor) -> None:
    """Install the locked versions, or else those that a folder of wheels has."""
    # With --no-user, a pip.conf cannot send the packages to where QGIS's Python would find them.
    arguments: list[str | Path] = ["install", "--no-user", "--no-compile", "--only-binary", ":all:"]
    if not about.ready_built and not choices.wheels:
        arguments += ["--no-binary", "graphillion"]
    if choices.wheels:
        arguments += ["--no-index", "--find-links", choices.wheels.absolute().as_uri()]

    def run(*wanted: str | Path) -> None:
        heard = _Progress(environment.packages, monitor).heard
        run_pip(environment.base, about, [*arguments, *wanted], choices, monitor, environment.python, heard)

    monitor.progress(0, tr("Collecting the packages"))
    try:
        run("--require-hashes", "--no-deps", "-r", requirements.LOCKS / "solver.txt")
    except SetupError as error:
        if not (choices.wheels and "No matching distribution" in error.details):
            raise
        run("-r", requirements.FILE)
        monitor.warn(
            tr(
                "{path} holds other versions than those that busweb was tested with. They were installed, "
                "but their files could not be verified.",
                path=choices.wheels,
            )
        )


def run_pip(
    python: Python,
    about: Description,
    arguments: Sequence[str | Path],
    choices: Choices,
    monitor: Monitor,
    target: Python | None = None,
    heard: Callable[[str], None] = lambda _line: None,
) -> None:
    """Run pip for the environment `target`: the Python's own if that can, else one straight from a wheel."""
    variables = {"PIP_DISABLE_PIP_VERSION_CHECK": "1", "PYTHONUNBUFFERED": "1", **choices.proxy}
    try:
        with tempfile.TemporaryDirectory(prefix="busweb-") as scratch:
            pip: list[str | Path]
            if requirements.numbers(about.pip) >= _PIP_WITH_PYTHON_FLAG:
                pip = ["-m", "pip", *(["--python", str(target.path)] if target else [])]
            else:
                pip = ["-c", _FROM_WHEEL, _pip_wheel(python, about, choices, Path(scratch), monitor)]
                python = target or python
            command = ["-u", *pip, *arguments, "--no-input", "--progress-bar", "off"]
            run_python(python, command, monitor, variables, heard)
    except SetupError as error:
        details = without_passwords(error.details)
        raise SetupError(_advice(details, choices), details) from None


def without_passwords(said: str) -> str:
    return re.sub(r"(://[^/:@\s]+):[^/@\s]+@", r"\1:****@", said)


def _pip_wheel(python: Python, about: Description, choices: Choices, scratch: Path, monitor: Monitor) -> Path:
    if about.bundled_pip:
        return Path(about.bundled_pip)
    if choices.wheels:
        for wheel in choices.wheels.absolute().glob("pip-*.whl"):
            return wheel
        raise SetupError("", "No matching distribution found for pip")
    script = [Path(__file__).with_name("fetch_pip.py"), requirements.LOCKS / "pip.txt", scratch / "pip.whl"]
    run_python(python, script, monitor, choices.proxy)
    return scratch / "pip.whl"


class _Progress:
    """Names each package as pip collects it. pip unpacks in silence, so then its folder is watched."""

    def __init__(self, folder: Path, monitor: Monitor) -> None:
        self._folder, self._monitor = folder, monitor
        self._expected = len(requirements.locked("solver.txt"))
        self._names: set[str] = set()
        self._unpacking = False

    def heard(self, line: str) -> None:
        if (named := _NAMED.match(line)) and (name := named[1].replace("_", "-").lower()) not in self._names:
            self._names.add(name)
            self._monitor.progress(0.5 * min(1, len(self._names) / self._expected))
            self._monitor.info(name)
        elif line.startswith("Building wheels"):
            self._monitor.progress(0.5, tr("Compiling Graphillion, which takes some minutes"))
        elif line.startswith("Installing collected"):
            self._unpacking = True
            self._monitor.progress(0.5, tr("Unpacking the packages"))
        elif self._unpacking:
            unpacked = len(list(self._folder.glob("*.dist-info")))
            self._monitor.progress(0.5 + 0.5 * min(1, unpacked / max(1, len(self._names))))


def _advice(said: str, choices: Choices) -> str:
    """What to do about pip's complaint."""
    absent = re.search(r"No matching distribution found for ([\w.-]+)", said)
    if "No space left" in said or "Errno 28" in said:
        return no_room()
    if "DO NOT MATCH THE HASHES" in said:
        return tr(
            "A package's file is damaged or is not the original, so nothing was installed. Try again, or "
            "fill the folder of wheels again. The log names the package."
        )
    if absent and choices.wheels:
        return tr(
            "{path} has no wheel of {name} for this computer and its Python. Fill the folder again.",
            path=choices.wheels,
            name=absent[1],
        )
    if "SOCKS" in said or "socks5h" in said:
        return tr(
            "pip cannot use a SOCKS proxy. Set an HTTP proxy in QGIS, or install from a folder of wheels."
        )
    if "CERTIFICATE_VERIFY_FAILED" in said:
        return tr(
            "The network's certificate is not trusted. Ask its administrator for the certificate file and "
            "name that in the variable PIP_CERT, or install from a folder of wheels."
        )
    if re.search(r"(Proxy|Connection|Timeout|URL)Error|connection broken|HTTP [Ee]rror 40[37]", said):
        return tr(
            "The packages could not be downloaded. Check the connection. If your network has a proxy, enter "
            "its host and port under Settings > Options > Network: an automatic proxy script (PAC) is not "
            "followed. On a closed network, install from a folder of wheels."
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
