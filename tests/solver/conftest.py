import pytest
from valley import write_valley

from busweb.solver import build_web, make_demand


@pytest.fixture(scope="session")
def valley(tmp_path_factory):
    """The folder of the valley's files, with its web.gpkg and demand.csv."""
    folder = tmp_path_factory.mktemp("valley")
    write_valley(folder)
    people = {name: folder / f"{name}.csv" for name in ("residents", "places")}
    build_web(out=folder / "web.gpkg", feed=folder / "today.zip", **people)
    make_demand(folder / "web.gpkg", out=folder / "demand.csv", gravity=True)
    return folder
