"""No command replaces or deletes an input, a file of the user's, or a result that the user has changed."""

import json
import os
import shutil
import sqlite3
import time
from contextlib import closing
from xml.etree import ElementTree

import geopandas as gpd
import openpyxl
import pytest

from busweb.solver.base.errors import OutputError
from busweb.solver.commands.registry import all_commands
from busweb.solver.io.atomic import replacing, replacing_folder
from busweb.solver.io.ownership import RECORD

TOWN = "--web web.gpkg --demand demand.csv"
WEB = "web --feed today.zip --residents mesh.csv"
EVALUATE = f"evaluate --model service {TOWN} --routes two.json"


@pytest.fixture
def town(town):
    shutil.copy(town / "plan/plan.json", town / "two.json")
    return town


@pytest.fixture
def refused(town, busweb):
    """Run a command line that must stop before any work, name the file, and change nothing."""

    def contents():
        return {file: file.read_bytes() for file in town.rglob("[!.]*") if file.is_file()}

    def run(line, name):
        before = contents()
        said = busweb(line, status=2).splitlines()
        assert str(town / name) in said[-1] and contents() == before
        assert len(said) == 1 or line.startswith(("demand", "restructure"))
        return said[-1]

    return run


def as_an_earlier_release_left(folder):
    for record in folder.rglob(RECORD):
        record.unlink()


def rename_stops(path):
    gpd.read_file(path, layer="stops").assign(name="Mine").to_file(path, layer="stops")


def test_every_command_keeps_its_inputs():
    assert [name for name, one in all_commands().items() if not hasattr(one.function, "__wrapped__")] == []


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("timetable --plan plan --out .", "gtfs.zip"),
        ("timetable --plan plan --out .", "wishes.csv"),
        ("demand --web web.gpkg --gravity --out mine.csv", "mine.csv"),
        (f"{WEB} --out mine.gpkg", "mine.gpkg"),
        ("candidates --web web.gpkg --draw 1 --out mine.gpkg", "mine.gpkg"),
        (f"plan --model service {TOWN} --out .", "timetable/trips.csv"),
        (f"{EVALUATE} --out .", "plan.json"),
        ("compare --before plan --out .", "compare.xlsx"),
        ("report --plan plan --no-pdf --out mine.pdf", "mine.xlsx"),
        ("report --plan plan --out mine.pdf", "mine.pdf"),
        (f"sweep {TOWN} --out .", "plans/vehicles-3/plan.json"),
        (f"changes {TOWN} --current today.zip --out .", "gains.csv"),
        ("stress --plan plan --out .", "stress.txt"),
    ],
)
def test_a_file_of_the_users_is_never_replaced(town, refused, line, name):
    (town / name).parent.mkdir(parents=True, exist_ok=True)
    (town / name).write_text("mine")
    assert "Move or rename" in refused(line, name)


@pytest.mark.parametrize(
    ("line", "name"),
    [
        ("demand --web web.gpkg --gravity --out web.gpkg", "web.gpkg"),
        (f"{WEB} --places web.gpkg|layername=places --out web.gpkg", "web.gpkg"),
        (f"plan {TOWN} --current plan --out plan", "plan/plan.json"),
        ("restructure --study study.toml --out .", "plans/period-1/inputs/web.gpkg"),
    ],
)
def test_an_input_is_never_replaced_although_busweb_wrote_it(town, refused, line, name):
    shutil.copytree(town / "plan/inputs", town / "plans/period-1/inputs")
    (town / "study.toml").write_text('[town]\nweb = "plans/period-1/inputs/web.gpkg"\n[[period]]')
    assert "one of the inputs" in refused(line, name)


def test_a_plan_can_be_made_again_from_the_copies_in_its_folder(town, busweb):
    web = (town / "plan/inputs/web.gpkg").read_bytes()
    busweb(
        f"{EVALUATE.replace(TOWN, '--web plan/inputs/web.gpkg --demand plan/inputs/demand.csv')} --out plan"
    )
    assert (town / "plan/inputs/web.gpkg").read_bytes() == web
    assert json.loads((town / "plan/plan.json").read_bytes())["settings"]["day_start"] is None


@pytest.mark.parametrize("earlier", [False, True])
def test_a_result_is_replaced_until_it_is_edited(town, busweb, refused, earlier):
    forget = as_an_earlier_release_left if earlier else lambda _: None
    forget(town)
    stops = town / "plan/timetable/stops.gpkg"
    # This is what opening it in QGIS does.
    with closing(sqlite3.connect(stops)) as database:
        database.execute("pragma journal_mode = wal")
    busweb("timetable --plan plan --out plan/timetable")
    busweb("demand --web web.gpkg --gravity --trips-per-person 0.1 --out demand.csv")

    forget(town)
    rename_stops(stops)
    refused("timetable --plan plan --out plan/timetable", stops)
    refused(f"{EVALUATE} --out plan", stops)
    busweb("timetable --plan plan --stops plan/timetable/stops.gpkg --out plan/timetable")
    assert set(gpd.read_file(stops, layer="stops")["name"]) == {"Mine"}

    forget(town)
    for name in ("plan/plan.json", "demand.csv"):
        (town / name).write_bytes(
            (town / name).read_bytes().replace(b"0,", b"1,", 1).replace(b"3,e", b"4,e", 1)
        )
        os.utime(town / name, (time.time() + 1,) * 2)
    refused(f"{EVALUATE} --out plan", "plan/plan.json")
    refused("demand --web web.gpkg --gravity --out demand.csv", "demand.csv")


def test_the_write_itself_keeps_what_no_early_check_has_seen(tmp_path):
    for name in ("duties.csv", "old.csv"):
        (tmp_path / name).write_text("mine")
    with pytest.raises(OutputError, match=r"duties\.csv"), replacing_folder(tmp_path) as stage:
        (stage / "duties.csv").write_text("new")
    with pytest.raises(OutputError, match=r"duties\.csv"), replacing(tmp_path / "duties.csv") as path:
        path.write_text("new")
    with replacing_folder(tmp_path, outdated=["old.csv"]) as stage:
        (stage / "other.csv").write_text("new")
    assert [(tmp_path / name).read_text() for name in ("duties.csv", "old.csv")] == ["mine", "mine"]


@pytest.mark.parametrize(
    "line", ["compare --before plan --out out", "demand --web plan/inputs/web.gpkg --gravity --out out"]
)
def test_a_killed_move_is_completed_before_a_folder_is_read(town, busweb, line):
    (town / "plan").rename(town / "staged")
    (town / "plan").mkdir()
    (town / "staged").rename(town / "plan/.busweb-new")
    busweb(line)
    assert (town / "plan/plan.json").exists() and not (town / "plan/.busweb-new").exists()


def test_a_name_that_xml_cannot_hold_leaves_the_workbook_and_the_styles_readable(town, busweb):
    (town / "plan").rename(town / "a\ufffe\uffff")
    places = gpd.read_file("web.gpkg", layer="places")
    places.assign(name=places["name"] + "\ufffe\x01").to_file("web.gpkg", layer="places")
    busweb("compare --before a\ufffe\uffff --web web.gpkg --out out")
    cells = [
        str(cell)
        for sheet in openpyxl.load_workbook("out/compare.xlsx")
        for row in sheet.values
        for cell in row
    ]
    assert places["name"][0] + "  " in cells
    styles = gpd.read_file("out/compare.gpkg", layer="layer_styles")["styleQML"]
    assert {ElementTree.fromstring(qml).tag for qml in styles} == {"qgis"}
