"""Fixtures for the solver's and the plugin's tests alike."""

import json
import subprocess
import sys
from importlib.util import find_spec
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
SHARED = ROOT.parent / "shared"


def pytest_addoption(parser):
    parser.addoption("--quick", action="store_true", help="one case of each test that is not slow")


def pytest_collection_modifyitems(config, items):
    if config.getoption("--quick"):
        first_cases = {}
        for item in items:
            if not item.get_closest_marker("slow") and "shared" not in item.fixturenames:
                first_cases.setdefault((item.path, item.originalname), item)
        items[:] = first_cases.values()


def _output(*command):
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def _tool(name):
    """The command for a tool in ../shared, or else for its stand-in, which needs the solver's packages."""
    if (SHARED / "tools" / name).is_file():
        return sys.executable, SHARED / "tools" / name
    python = sys.executable if find_spec("graphillion") else ROOT / ".venv/bin/python"
    return python, ROOT / "tests/stand_ins.py", Path(name).stem


@pytest.fixture(scope="session")
def shared():
    """The folder of real inputs beside the checkout. Use it only for what the sample town cannot show."""
    if not (SHARED / "data").is_dir():
        pytest.skip("../shared, which holds the real inputs, is absent")
    return SHARED


@pytest.fixture(scope="session")
def sample():
    """The folder of the bundled synthetic town."""
    return ROOT / "resources" / "sample"


@pytest.fixture(scope="session")
def check_plan():
    """check_plan(folder): have a second scoring accept a plan's folder, and return its figures."""

    def check(folder, web=None, demand=None):
        folder = Path(folder)
        files = (
            web or folder / "inputs/web.gpkg",
            demand or folder / "inputs/demand.csv",
            folder / "plan.json",
        )
        return json.loads(_output(*_tool("check_plan.py"), *files))

    return check


@pytest.fixture(scope="session")
def make_town(tmp_path_factory):
    """make_town(zones, seed): the folder of a generated town, with links.csv and demand.csv."""

    def make(zones, seed=0):
        folder = tmp_path_factory.mktemp("town")
        _output(*_tool("make_town.py"), str(zones), str(seed), folder)
        return folder

    return make
