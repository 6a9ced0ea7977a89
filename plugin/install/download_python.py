"""Have uv download a Python, where the computer has none for which the packages come ready-built."""

from __future__ import annotations

import os
import tempfile
import zipfile
from pathlib import Path

from ...solver.base.i18n import tr
from ...solver.base.monitor import Monitor
from . import requirements
from .choices import Choices
from .environment import home
from .packages import run_pip, without_passwords
from .pythons import WITH_WHEELS, Python
from .running import Description, SetupError, dotted, run_program


def downloads() -> Path:
    return home() / "python"


def download_python(helper: Python, about: Description, choices: Choices, monitor: Monitor) -> None:
    """Put a Python in `downloads()` and nowhere else. `helper` is any Python, and only fetches uv."""
    version = dotted(WITH_WHEELS[0])
    monitor.progress(0, tr("Downloading Python {version}", version=version))
    # Not in the system's temporary folder, from which programs may be forbidden to run.
    with tempfile.TemporaryDirectory(prefix="uv-", dir=home()) as name:
        arguments: list[str | Path] = ["download", "--no-deps", "--only-binary", ":all:", "--dest", name]
        run_pip(helper, about, [*arguments, "-r", requirements.LOCKS / "uv.txt"], choices, monitor)
        monitor.progress(0.4)
        command: list[str | Path] = [_unpacked_uv(Path(name)), "python", "install", version]
        command += ["--install-dir", downloads()]
        command += ["--reinstall", "--no-bin", "--no-registry", "--no-cache", "--system-certs"]
        variables = {**Python(helper.path).variables(), **choices.proxy}
        if "PIP_CERT" in os.environ:
            variables["SSL_CERT_FILE"] = os.environ["PIP_CERT"]
        try:
            run_program(command, variables, monitor)
        except SetupError as error:
            text = tr("Python {version} could not be downloaded.", version=version)
            raise SetupError(text, without_passwords(error.details or str(error))) from None


def _unpacked_uv(folder: Path) -> Path:
    with zipfile.ZipFile(next(folder.glob("uv-*.whl"))) as wheel:
        member = next(name for name in wheel.namelist() if name.endswith(("scripts/uv", "scripts/uv.exe")))
        program = Path(wheel.extract(member, folder))
    program.chmod(0o700)
    return program
