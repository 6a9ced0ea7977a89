import numpy as np
import pytest
from towns import web_of

from busweb.solver.base.errors import InputError, OutputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.commands.demand import COMMAND, make_demand
from busweb.solver.files.demand_file import read_demand
from busweb.solver.files.web_file import write_web

WEB = web_of([(0, 1), (1, 2)], [2, 3])


@pytest.fixture
def files(tmp_path):
    write_web(WEB, tmp_path / "web.gpkg")
    (tmp_path / "od.csv").write_text("o,d,trips\n0,1,4\n1,1,2\n7,1,1\n2,0,0.1\n")
    return tmp_path / "web.gpkg", tmp_path / "od.csv", tmp_path / "demand.csv"


def test_a_table_becomes_demand_csv(files):
    result = make_demand(*files)
    assert files[2].read_text() == "from,to,demand\n00,01,4\n02,00,0.1\n"
    wanted = {"out": str(files[2]), "estimated": False, "matched": 4.1, "inside": 2, "unknown": 1}
    assert result.items() >= wanted.items() and not result["counted"]


def test_an_estimate_stays_marked(files):
    web, _, out = files
    COMMAND.run({"web": web, "gravity": True, "trips_per_person": "0.2", "out": out}, SILENT)
    demand = read_demand(out, WEB)
    assert demand.estimated and np.isclose(demand.trips.sum(), 60)


def test_exactly_one_source_is_needed(files):
    web, table, out = files
    for demand, gravity in ((table, True), (None, False)):
        with pytest.raises(InputError, match=r"--demand.*--gravity"):
            make_demand(web, demand, out, gravity=gravity)


def test_neither_the_table_nor_an_earlier_result_is_lost(files):
    web, table, out = files
    with pytest.raises(OutputError, match="one of the inputs"):
        make_demand(web, table, table)
    out.write_text("earlier")
    table.write_text("o,d,trips\n0,1,-4\n")
    with pytest.raises(InputError, match="row 2"):
        make_demand(*files)
    assert out.read_text() == "earlier"
