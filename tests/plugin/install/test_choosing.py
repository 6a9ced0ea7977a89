"""Which Python the set-up builds on, on computers that are played."""

import re
import sys
import zipfile
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path

import pytest

from busweb.plugin.install import about_python, choosing, running
from busweb.plugin.install.choices import Choices
from busweb.plugin.install.choosing import choose_python
from busweb.plugin.install.pythons import Python
from busweb.plugin.install.running import Description, SetupError
from busweb.solver.base.monitor import SILENT

APT = "sudo apt install g++ python3-dev"


@pytest.fixture
def pythons(bare, monkeypatch):
    """pythons("3.9", "3.12"): QGIS has the first, the computer the others, and none can be downloaded."""

    def have(own, *others, home="", **about):
        def describe(python, _monitor):
            return Description(tuple(map(int, python.path.name.split("."))), True, python.path, **about)

        def download(*_):
            raise SetupError("No download.")

        monkeypatch.setattr(choosing, "describe", describe)
        monkeypatch.setattr(choosing, "download_python", download)
        monkeypatch.setattr(choosing, "qgis_python", lambda: Python(Path("/", own), home))
        monkeypatch.setattr(choosing, "other_pythons", lambda: [Python(Path("/", other)) for other in others])

    return have


@pytest.mark.parametrize(
    ("found", "chosen"),
    [
        (("3.10", "3.12"), (3, 10)),
        (("3.9", "3.12"), (3, 12)),
        (("3.13", "3.11"), (3, 11)),
        (("3.13",), (3, 13)),
    ],
)
def test_a_python_with_ready_built_packages_is_preferred_to_compiling(pythons, found, chosen):
    pythons(*found, can_compile=True)
    assert choose_python(Choices(), SILENT).about.version == chosen


@pytest.mark.parametrize(
    ("own", "about", "advice"),
    [
        ("3.9", {}, r"found: 3\.9\. Install Python 3\.12"),
        (
            "3.13",
            {"compiler_command": APT},
            f"No download.* set up again: {re.escape(APT)}",
        ),
        ("3.12", {"home": "/QGIS.app"}, "macOS does not let load other packages"),
    ],
)
def test_with_no_python_that_will_do_one_message_says_what_to_install(pythons, own, about, advice):
    pythons(own, **about)
    with pytest.raises(SetupError, match=advice):
        choose_python(Choices(), SILENT)


@pytest.mark.parametrize(
    ("release", "processor", "needed"),
    [("10.15", "x86_64", 13), ("12.7", "x86_64", 13), ("13.0", "x86_64", 0), ("13.6", "arm64", 14)],
)
def test_a_mac_that_is_too_old_for_the_packages_is_told_so_before_any_download(
    pythons, monkeypatch, release, processor, needed
):
    monkeypatch.setattr(about_python.platform, "mac_ver", lambda: (release, (), processor))
    pythons("3.12", can_compile=True, macos_needed=about_python.macos_needed())
    with pytest.raises(SetupError, match=f"needs macOS {needed} or later") if needed else nullcontext():
        assert choose_python(Choices(), SILENT).about.ready_built


def test_a_folder_of_wheels_decides_the_python(pythons, wheels):
    (wheels / "graphillion-2.1-cp311-cp311-win_amd64.whl").touch()
    (wheels / "psutil-7.0-cp37-abi3-win_amd64.whl").touch()
    pythons("3.12", "3.11")
    assert choose_python(Choices(wheels), SILENT).about.version == (3, 11)
    pythons("3.12")
    with pytest.raises(SetupError, match=r"are for Python 3\.11; found: 3\.12"):
        choose_python(Choices(wheels), SILENT)


def test_uv_provides_a_python_once_where_the_computer_has_only_a_newer_one(bare, wheels, lock, monkeypatch):
    """pip fetches a stand-in for uv, which puts a program where the real one puts its Python."""
    uv = wheels / "uv-1.0-py3-none-any.whl"
    with zipfile.ZipFile(uv, "w") as wheel:
        script = f'mkdir -p "$5/cpython-$3.0/bin" && cp {sys.executable} "$5/cpython-$3.0/bin/python$3"'
        wheel.writestr("uv-1.0.data/scripts/uv", f"#!/bin/sh\n{script}")
        wheel.writestr("uv-1.0.dist-info/METADATA", "Metadata-Version: 2.1\nName: uv\nVersion: 1.0\n")
        wheel.writestr("uv-1.0.dist-info/WHEEL", "Wheel-Version: 1.0\nTag: py3-none-any\n")
    lock("uv", uv)

    def describe(python, monitor):
        version = (3, 12) if bare in python.path.parents else (3, 13)
        about = running.describe(python, monitor)
        return replace(about, version=version, executable=python.path, has_wheels=True)

    monkeypatch.setattr(choosing, "describe", describe)
    monkeypatch.setattr(choosing, "other_pythons", list)
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", wheels.as_uri())
    bare.mkdir()
    found = choose_python(Choices(), SILENT)
    assert found.python.path == bare / "python/cpython-3.12.0/bin/python3.12"
    assert [folder.name for folder in bare.iterdir()] == ["python"]
    uv.unlink()
    assert choose_python(Choices(), SILENT) == found
