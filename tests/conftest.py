"""Fixtures for the solver's and the plugin's tests alike."""

import json
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]


@pytest.fixture(scope="session")
def shared():
    """The folder of real inputs and independent tools beside the checkout."""
    folder = ROOT.parent / "shared"
    if not (folder / "data").is_dir():
        pytest.skip("../shared, which holds the real inputs and the plan checker, is absent")
    return folder


@pytest.fixture(scope="session")
def sample():
    """The folder of the bundled synthetic town."""
    return ROOT / "resources" / "sample"


@pytest.fixture(scope="session")
def check_plan(shared):
    """check_plan(folder): have the independent checker accept a plan's folder, and return its figures."""

    def check(folder, web=None, demand=None):
        folder = Path(folder)
        files = (
            web or folder / "inputs/web.gpkg",
            demand or folder / "inputs/demand.csv",
            folder / "plan.json",
        )
        done = subprocess.run(
            [sys.executable, shared / "tools/check_plan.py", *files], capture_output=True, text=True
        )
        assert done.returncode == 0, done.stdout + done.stderr
        return json.loads(done.stdout)

    return check


@pytest.fixture(scope="session")
def make_town(shared, tmp_path_factory):
    """make_town(zones, seed): the folder of a generated town, with links.csv, nodes.csv and demand.csv."""

    def make(zones, seed=0):
        folder = tmp_path_factory.mktemp("town")
        subprocess.run(
            [sys.executable, shared / "tools/make_town.py", str(zones), str(seed), folder], check=True
        )
        return folder

    return make
