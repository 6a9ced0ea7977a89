import shutil

import pytest

from busweb.solver import Settings, build_web, evaluate, make_demand
from busweb.solver.cli import main


@pytest.fixture(scope="session")
def served_town(sample, tmp_path_factory):
    """The sample's web of stops, its demand, and the `plan` of two routes that run from 08:00 to 17:00."""
    folder = tmp_path_factory.mktemp("served")
    web, demand = folder / "web.gpkg", folder / "demand.csv"
    for name in ("today.zip", "mesh.csv", "places.csv"):
        shutil.copy(sample / name, folder)
    build_web(out=web, feed=folder / "today.zip", residents=folder / "mesh.csv", places=folder / "places.csv")
    make_demand(web, None, demand, gravity=True)
    today = evaluate(web, demand, folder / "today.zip", folder / "today", settings=Settings(model="service"))
    settings = Settings(model="service", day_start="08:00", day_end="17:00")
    evaluate(web, demand, today["routes"][:2], folder / "plan", settings=settings)
    return folder


@pytest.fixture
def town(served_town, tmp_path, monkeypatch):
    """A copy of that town, as the working folder."""
    shutil.copytree(served_town, tmp_path, dirs_exist_ok=True)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.fixture
def busweb(capsys):
    """Run a command line that must end with `status`, and give what it said."""

    def run(line, status=0):
        ended, said = main([*line.split(), "--language", "en"]), capsys.readouterr().err
        assert ended == status, said
        return said

    return run
