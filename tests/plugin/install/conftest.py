"""A computer on which nothing is set up, and whose solver needs one tiny package."""

import hashlib
import os
import zipfile

import pytest

from busweb.plugin.install import download_python, environment, finding, requirements, setup


@pytest.fixture
def lock(tmp_path, monkeypatch):
    """lock("solver", wheel): make that file the one that is locked."""
    monkeypatch.setattr(requirements, "LOCKS", tmp_path)

    def write(name, wheel):
        package, version = wheel.name.split("-")[:2]
        digest = hashlib.sha256(wheel.read_bytes()).hexdigest()
        (tmp_path / f"{name}.txt").write_text(f"{package}=={version} --hash=sha256:{digest}\n")

    return write


@pytest.fixture
def bare(tmp_path, monkeypatch, lock, wheels):
    """The folder that the private environment goes in."""
    home = tmp_path / "市役所 data"
    for module in (environment, setup, download_python):
        monkeypatch.setattr(module, "home", lambda: home)
    monkeypatch.setattr(finding, "CHECKOUT", tmp_path / "no checkout")
    monkeypatch.setattr(requirements, "FILE", tmp_path / "requirements.txt")
    requirements.FILE.write_text('tiny-bus>=1.2\nancient>=1; python_version < "3.9"\n')
    lock("solver", *wheels.iterdir())
    monkeypatch.setattr(setup, "warm_up", lambda *_: None)
    monkeypatch.setattr(environment, "ROOM_MB", 1)
    for name in list(os.environ):
        if name.startswith(("PIP_", "BUSWEB_")) or name.lower().endswith("_proxy"):
            monkeypatch.delenv(name)
    monkeypatch.setenv("PIP_CONFIG_FILE", os.devnull)
    monkeypatch.setenv("PIP_NO_CACHE_DIR", "1")
    return home


@pytest.fixture
def wheels(tmp_path):
    """A folder with the tiny package."""
    folder = tmp_path / "持込 wheels"
    folder.mkdir()
    with zipfile.ZipFile(folder / "tiny_bus-1.2-py3-none-any.whl", "w") as wheel:
        wheel.writestr("tiny_bus.py", "")
        wheel.writestr(
            "tiny_bus-1.2.dist-info/METADATA", "Metadata-Version: 2.1\nName: tiny-bus\nVersion: 1.2\n"
        )
        wheel.writestr(
            "tiny_bus-1.2.dist-info/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
        )
        wheel.writestr("tiny_bus-1.2.dist-info/RECORD", "")
    return folder
