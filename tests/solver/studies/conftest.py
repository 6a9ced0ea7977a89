"""Batches on one core, and small towns as files."""

import csv
import json

import pytest

from busweb.solver.base.monitor import SILENT
from busweb.solver.files.demand_file import write_demand
from busweb.solver.files.web_file import write_web
from busweb.solver.studies.batch.runner import open_batch


@pytest.fixture
def batch(tmp_path):
    with open_batch(tmp_path / "batch", 1, None, SILENT) as opened:
        yield opened


@pytest.fixture
def town_files(tmp_path):
    """town_files(problem): the paths of its web and its demand."""

    def write(problem):
        write_web(problem.web, tmp_path / "web.gpkg")
        write_demand(problem.demand, problem.web, tmp_path / "demand.csv")
        return tmp_path / "web.gpkg", tmp_path / "demand.csv"

    return write


@pytest.fixture
def rows_of():
    def read(path):
        with path.open(encoding="utf-8-sig", newline="") as file:
            return list(csv.DictReader(file))

    return read


@pytest.fixture
def plan_json():
    return lambda folder: json.loads((folder / "plan.json").read_text(encoding="utf-8"))
