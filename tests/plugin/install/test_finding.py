"""Which Python the solver gets, through upgrades of the plugin and of QGIS, and what the check says."""

import json
import sys
import zipfile
from dataclasses import replace
from pathlib import Path

import pytest
from qgis.core import QgsProcessingException

from busweb.plugin.install import pythons, requirements
from busweb.plugin.install.environment import Environment
from busweb.plugin.install.finding import NotSetUp, solver_python
from busweb.plugin.install.pythons import Python, qgis_python
from busweb.plugin.install.running import run_python
from busweb.solver.base.monitor import SILENT

SYSTEM = Python(Path(sys.executable).resolve())
VERSION = tuple(sys.version_info[:2])


def unpack(wheels, folder):
    with zipfile.ZipFile(next(wheels.iterdir())) as wheel:
        wheel.extractall(folder)


def imports_tiny_bus(python):
    return run_python(python, ["-c", "import tiny_bus; print('yes')"], SILENT) == ["yes"]


@pytest.fixture
def install(bare, wheels):
    def make(base=SYSTEM):
        made = Environment.new(base, VERSION)
        made.link(SILENT)
        unpack(wheels, made.packages)
        made.make_current()
        return made

    return make


def test_every_line_of_the_real_requirements_is_understood():
    lines = requirements.FILE.read_text().splitlines()
    assert len(requirements.required((3, 10))) == len(lines)
    assert len(requirements.required((3, 12))) == sum(";" not in line for line in lines)
    assert all(versions.lowest != "0" for versions in requirements.required((3, 10)).values())
    assert set(requirements.required((3, 10))) < requirements.locked("solver.txt")


def test_with_nothing_set_up_an_algorithm_points_to_the_set_up(run, bare, squares):
    with pytest.raises(QgsProcessingException, match=r"not set up yet.*busweb:setup"):
        run("buildweb", ZONES=squares)


def test_the_variable_comes_first_and_must_be_right(install, monkeypatch):
    install()
    monkeypatch.setenv("BUSWEB_PYTHON", sys.executable)
    assert solver_python() == Python(Path(sys.executable))
    monkeypatch.setenv("BUSWEB_PYTHON", "/no/python")
    with pytest.raises(NotSetUp, match="BUSWEB_PYTHON names /no/python"):
        solver_python()


def test_the_python_of_qgis_serves_if_it_has_the_packages(bare, wheels, tmp_path, monkeypatch):
    unpack(wheels, tmp_path / "site")
    monkeypatch.syspath_prepend(tmp_path / "site")
    assert solver_python().shared and imports_tiny_bus(solver_python())


def test_a_new_set_up_replaces_the_last(install):
    first, second = install(), install()
    assert solver_python() == second.python and not first.folder.exists()


def test_an_upgraded_plugin_keeps_the_environment_unless_it_needs_more(install):
    made = install()
    requirements.FILE.write_text("tiny-bus>=1.2.0\n")
    assert solver_python() == made.python
    requirements.FILE.write_text("tiny-bus>=1.10\ntram>=1\n")
    with pytest.raises(NotSetUp, match="other versions of them: tiny-bus, tram"):
        solver_python()
    requirements.FILE.write_text("tiny-bus>=1.0,<1.2\n")
    with pytest.raises(NotSetUp, match="other versions of them: tiny-bus"):
        solver_python()


def test_the_environment_follows_an_upgraded_qgis_to_its_new_python(install, tmp_path):
    old = tmp_path / "QGIS 3.40" / "python3"
    old.parent.mkdir()
    old.symlink_to(SYSTEM.path)
    install(Python(old))
    old.unlink()
    assert imports_tiny_bus(solver_python())
    assert Environment.current().base == SYSTEM


def test_another_version_of_python_or_a_newer_record_is_named(install, bare):
    made = install()
    replace(made, base=Python(Path("/gone/python")), version=(3, 99)).make_current()
    with pytest.raises(NotSetUp, match=r"Python 3\.99 at /gone/python, which is no longer there"):
        solver_python()
    (bare / "environment.json").write_text(json.dumps({"format": 2}))
    with pytest.raises(NotSetUp, match="A later release of busweb wrote"):
        solver_python()


def test_an_environment_works_on_a_python_that_needs_its_home(install):
    install(replace(SYSTEM, home=sys.base_prefix))
    assert solver_python().variables()["PYTHONHOME"] == sys.base_prefix
    assert imports_tiny_bus(solver_python())


@pytest.mark.parametrize(
    ("platform", "executable", "prefix", "expected"),
    [
        (
            "win32",
            "QGIS 3.40/bin/qgis-ltr-bin.exe",
            "QGIS 3.40/apps/Python312",
            "QGIS 3.40/apps/Python312/python.exe",
        ),
        (
            "win32",
            "QGIS 4.2/bin/python3.exe",
            "QGIS 4.2/apps/Python312",
            "QGIS 4.2/apps/Python312/python.exe",
        ),
        ("darwin", "Q.app/Contents/MacOS/QGIS", "Q.app/Contents/MacOS", "Q.app/Contents/MacOS/bin/python3"),
        (
            "darwin",
            "Q.app/Contents/MacOS/QGIS",
            "Q.app/Contents/Frameworks",
            "Q.app/Contents/MacOS/python{}.{}",
        ),
    ],
)
def test_the_python_of_qgis_is_found_in_each_installers_layout(
    tmp_path, monkeypatch, platform, executable, prefix, expected
):
    python = tmp_path / expected.format(*VERSION)
    for file in (tmp_path / executable, python):
        file.parent.mkdir(parents=True, exist_ok=True)
        file.touch()
    home = str(tmp_path / prefix)
    played = {
        "platform": platform,
        "executable": str(tmp_path / executable),
        "exec_prefix": home,
        "base_prefix": home,
    }
    monkeypatch.setattr(pythons, "sys", type("System", (), {**played, "version_info": VERSION}))
    assert qgis_python() == Python(python, home if platform == "darwin" else "")


@pytest.mark.parametrize(
    ("damage", "said"),
    [("raise OSError('DLL load failed')", "DLL load failed"), ("import os; os._exit(7)", "status 7")],
)
def test_the_check_names_a_package_that_does_not_load(run, install, damage, said):
    (install().packages / "tiny_bus.py").write_text(damage)
    checked = run("checkinstallation")
    assert not checked["READY"]
    assert "tiny-bus does not load" in checked["FAULTS"] and said in checked["FAULTS"]
