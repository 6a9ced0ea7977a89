import shutil
import subprocess
import sys
from pathlib import Path

import geopandas as gpd
import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import Log, best_direct, plain_riders, rides_of, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.commands.restructure import restructure
from busweb.solver.commands.restructure import web_of as built_web
from busweb.solver.demand.model import Demand
from busweb.solver.files.plan_file import read_plan
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.studies.periods import plan_periods
from busweb.solver.studies.population import grown
from busweb.solver.studies.study_file import assembled_study, read_study, study_text
from busweb.solver.studies.towns import read_towns

# A square 0-1-2-3, with zone 4 at the end of a spur from 2.
POINTS = [(0, 0), (2000, 0), (2000, 2000), (0, 2000), (4000, 2000)]
WEB = web_of([(0, 1), (1, 2), (2, 3), (0, 3), (2, 4)], [2, 2, 2, 2.5, 2], POINTS)
PEOPLE = "zone_id,moved,2045\n0,150,50\n1,100,50\n2,100,50\n3,100,50\n4,50,50\nTotal,500,250\n"


@pytest.fixture
def study(tmp_path, town_files):
    town_files(Problem(WEB, Demand(4 * (1 - np.eye(5))), Settings()))
    flood = gpd.GeoDataFrame(geometry=[shapely.box(900, -50, 1100, 50)], crs="EPSG:6678")
    flood.to_file(tmp_path / "flood.gpkg", layer="flood")
    (tmp_path / "people.csv").write_text(PEOPLE)
    return Path(shutil.copy(Path(__file__).with_name("study-format-1.toml"), tmp_path / "study.toml"))


def towns_of(study, log):
    return read_towns(study, built_web(study, log), log)


def edit(study, old, new):
    text = study.read_text(encoding="utf-8")
    assert old in text
    study.write_text(text.replace(old, new), encoding="utf-8")


def test_a_study_of_format_1(study, tmp_path, rows_of, check_plan):
    out = tmp_path / "out"
    result = restructure(study, out)
    today, flood, later = rows = rows_of(out / "periods.csv")
    plans = [read_plan(out / row["plan"]) for row in rows]
    assert plans[0].routes == ((0, 1, 2, 4), (2, 3)) and today["routes_changed"] == "0"
    assert [row["estimated"] for row in rows] == ["False", "True", "True"]

    assert (flood["name"], flood["routes_cut"], flood["zones_cut_off"]) == ("洪水", "1", "04 (Zone 04)")
    damaged = plans[1].problem
    pieces = [rides_of(damaged, piece) for piece in ((1, 2), (2, 3))]
    assert float(flood["kept_riders"]) == pytest.approx(plain_riders(damaged, pieces))
    assert float(flood["objective"]) == pytest.approx(best_direct(damaged))
    assert "洪水 rests on an assumption: The spur and the south road are lost." in result["sentences"]

    assert (later["vehicles"], later["zones_unserved"], float(later["trips"])) == (
        "1",
        "",
        pytest.approx(80 * 0.5 * 0.9),
    )
    for row in rows:
        check_plan(out / row["plan"])

    links = gpd.read_file(out / "changes.gpkg", layer="links_2").set_index(["from_id", "to_id"])
    assert links.loc[("00", "01"), "change"] == links.loc[("02", "04"), "change"] == "closed"
    assert links.loc[("00", "03"), "change"] == "gained"
    assert links["load_change"].sum() == pytest.approx(
        plans[1].outcome.loads.sum() - plans[0].outcome.loads.sum()
    )
    zones = gpd.read_file(out / "changes.gpkg", layer="zones_2").set_index("zone_id")["change"]
    assert (zones["04"], zones["03"]) == ("unserved", "wins")


def test_the_saved_study_runs_again_after_a_move_with_what_was_overridden(
    study, tmp_path, tmp_path_factory, rows_of
):
    edit(study, "[[period]]\nname = 2025\nmax_changes = 0\n", "")
    restructure(study, tmp_path / "out", effort="brisk", settings=Settings(model="transfers"))
    moved = shutil.copytree(tmp_path, tmp_path_factory.mktemp("elsewhere") / "計画")
    (tmp_path / "web.gpkg").unlink()
    log = Log()
    restructure(moved / "out/saved-study.toml", moved / "out", monitor=log)
    rows = rows_of(moved / "out/periods.csv")
    assert rows == rows_of(tmp_path / "out/periods.csv") and rows[0]["mean_trip_min"]
    assert any("were reused" in text for text in log.infos)


@pytest.mark.parametrize(
    ("head", "given", "model"),
    [
        ("format = 1", {"vehicles": 3}, "direct"),
        ("", {}, "direct"),
        ("format = 1", {"model": "service"}, "service"),
        ("format = 2", {}, "service"),
        ("format = 2", {"capacity": 9}, "direct"),
    ],
)
def test_a_study_that_names_no_model_has_that_of_its_format_also_once_saved(study, head, given, model):
    edit(study, "format = 1", head)
    study.write_text(
        study_text(assembled_study(study, {}, (), Settings(**given), None), study.parent), "utf-8"
    )
    assert Settings(**read_study(study).settings).model == model


def test_with_no_change_allowed_routes_that_break_a_limit_stay_with_a_warning(study, batch):
    edit(study, "min_km = 2", "min_km = 3")
    base, towns = towns_of(read_study(study), Log())
    (today,) = plan_periods(base, towns[:1], batch, Log())
    assert today.plan.routes == base.current
    assert today.plan.warnings[0].startswith("Route 2: it is 2.00 km long")


def test_periods_may_come_from_a_table(study, tmp_path):
    (tmp_path / "periods.csv").write_text(
        "name,vehicles,population\nnow,,\n2045,１,people.csv\n", encoding="utf-8"
    )
    whole = assembled_study(None, {"web": tmp_path / "web.gpkg"}, (), Settings(), tmp_path / "periods.csv")
    _, (now, later) = towns_of(whole, Log())
    assert later.period.vehicles == 1 and later.demand.estimated
    assert later.demand.trips.sum() == pytest.approx(now.demand.trips.sum() / 2)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("format = 1", "format = 3", "format 3.*Update busweb"),
        ("vehicles = 1", "vehicle = 1", "period 3: There is no key vehicle"),
        ("vehicles = 1", "vehicles = 0", r"period 3: .*\(vehicles\) must be at least 1"),
        ("min_km = 2", "optional = 4", r"\[settings\].*optional.*takes a list"),
        ('"web.gpkg"', r'"C:\data\web.gpkg"', "paths need /"),
        ("02:04", "01:03", "Period 洪水: closed_links names 01:03"),
        ('"moved"', '"gone"', "Period 洪水: .*no column gone"),
        ('web = "web.gpkg"', "", "needs a web"),
    ],
)
def test_a_wrong_study_is_told_where(study, tmp_path, old, new, message):
    edit(study, old, new)
    with pytest.raises(InputError, match=message):
        restructure(study, tmp_path / "out")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_study_as_notepad_saves_it(study, encoding):
    expected = read_study(study)
    study.write_bytes(study.read_text(encoding="utf-8").replace("\n", "\r\n").encode(encoding))
    assert read_study(study) == expected


def test_a_projection_with_gaps_and_strangers_says_so(study, tmp_path):
    (tmp_path / "people.csv").write_text(PEOPLE.replace("3,100,50", "77,1,1"))
    log = Log()
    _, towns = towns_of(read_study(study), log)
    assert towns[2].web.population.tolist() == [50, 50, 50, 100, 50]
    assert "left out: 77" in log.warnings[0] and "03 (Zone 03)" in log.warnings[1]


@settings(max_examples=20, deadline=None, derandomize=True)
@given(seed=st.integers(0, 1000))
def test_each_zones_trips_grow_with_its_people(seed):
    random = np.random.default_rng(seed)
    trips = random.uniform(1, 9, (8, 8)) * (1 - np.eye(8))
    trips, growth = trips + trips.T, random.uniform(0.5, 1.5, 8) * (np.arange(8) > 0)
    assert grown(trips, growth).sum(axis=1) == pytest.approx(growth * trips.sum(axis=1), rel=1e-4)


def test_the_sample_study_reads_and_its_bridge_changes_the_web(sample):
    log = Log()
    _, (today, flooded, later) = towns_of(read_study(sample / "study.toml"), log)
    assert today.web.zone_count == 25 and not any("change no link" in text for text in log.warnings)
    assert flooded.period.assumption and later.demand.trips.sum() < today.demand.trips.sum()


def test_the_rikuzentakata_study(shared, tmp_path, rows_of, check_plan):
    script = Path(__file__).resolve().parents[3] / "scripts/rikuzentakata_study.py"
    subprocess.run([sys.executable, script, tmp_path, "--model", "direct", "--effort", "brisk"], check=True)
    today, lost, fewer = rows = rows_of(tmp_path / "periods.csv")
    assert float(today["population"]) == 19758 and float(fewer["population"]) < 19758
    assert lost["assumption"] and fewer["assumption"] and not today["assumption"]
    webs = [read_plan(tmp_path / row["plan"]).problem.web for row in rows]
    assert len(webs[1].links) < len(webs[0].links) == len(webs[2].links)
    check_plan(tmp_path / lost["plan"])
