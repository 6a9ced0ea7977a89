import json
import subprocess
import zipfile
from dataclasses import replace

import openpyxl
import pytest
from towns import Log, random_problem

from busweb.solver.base.errors import InputError
from busweb.solver.base.i18n import language
from busweb.solver.base.monitor import SILENT
from busweb.solver.commands.report import make_report
from busweb.solver.commands.restructure import COMMAND as RESTRUCTURE
from busweb.solver.commands.stress import COMMAND as STRESS
from busweb.solver.commands.sweep import COMMAND as SWEEP
from busweb.solver.demand.model import Fit, FitRow
from busweb.solver.files.plan_file import save_plan
from busweb.solver.io.atomic import replacing
from busweb.solver.models.score import score
from busweb.solver.options.report import ReportOptions
from busweb.solver.problem.plan import Plan, Search
from busweb.solver.report.document import Column, Map, Paragraph, Picture, Table, read_document
from busweb.solver.report.fit import fit_chapters
from busweb.solver.report.qgis_python import VARIABLE

# With every pair linked, any list of zones is a route.
TOWN = {"zones": 5, "extra_links": 6, "max_km": 40}
ROUTES = ((0, 1, 2), (3, 1, 4))


def saved(folder, routes=ROUTES, search=None, estimated=False, **settings):
    problem = random_problem(1, **{**TOWN, **settings})
    web = replace(problem.web, names=("=SUM(A1)", *problem.web.names[1:]))
    problem = replace(problem, web=web, demand=replace(problem.demand, estimated=estimated))
    save_plan(Plan(problem, routes, score(problem, routes), search), folder, SILENT)
    return folder


def report(plan, monitor=SILENT, **options):
    result = make_report(
        plan, plan.parent / "r.pdf", options=ReportOptions(pdf=False, **options), monitor=monitor
    )
    return read_document(plan.parent / "r_files"), openpyxl.load_workbook(result["workbook"])


def prose(section):
    return " ".join(block.text for block in section.blocks if isinstance(block, Paragraph))


def titles(document):
    return [section.title for section in document.sections]


def test_the_report_and_the_workbook_agree_with_the_plan(tmp_path):
    plan = saved(tmp_path / "plan", ((0, 1, 2), (3, 1)), Search("converged", 1, 1.0, 0.0234), optional="04")
    document, book = report(plan)
    assert titles(document) == [
        "Bus route plan",
        "Route map",
        "Link loads",
        "People served and not served",
        "Route 1: =SUM(A1) – Zone 02",
        "Route 2: Zone 03 – Zone 01",
    ]
    assert "more than 2.4% better" in prose(document.sections[0])
    assert "these do not: Zone 04. 400 people live in a zone with a stop, and 100 in" in prose(
        document.sections[3]
    )
    assert not any(section.estimated for section in document.sections)
    figures = json.loads((plan / "plan.json").read_text())["route_figures"]
    head, *rows = book["Routes"].values
    assert [row[head.index("Boardings a day")] for row in rows] == pytest.approx(
        [one["riders"] for one in figures]
    )
    assert (book["Routes"]["B2"].value, book["Routes"]["B2"].data_type) == ("=SUM(A1)", "s")
    head, *rows = book["Stops"].values
    assert rows[2][head.index("Arrival, min")] == pytest.approx(figures[0]["time_min"])


def test_people_on_a_route_that_meets_no_other_are_not_counted_as_served(tmp_path):
    document, book = report(saved(tmp_path / "plan", ((0, 1, 2), (3, 4)), currency="GBP"))
    figures = dict(book["Summary"].values)
    assert (figures["People served"], figures["People cut off from the main network"]) == (300, 200)
    first = document.sections[0]
    assert ["300", "People served"] in first.blocks[0].tiles and "200 people (40%)" in first.blocks[2].text
    assert "Cost a day, GBP" in figures and "2 (cut off)" in [row[2] for row in book["Zone service"].values]


def test_counts_add_their_fit_with_the_worst_first():
    rows = FitRow("a", "Hill", 30, 20), FitRow("b", "Port", 10, 40), FitRow("c", "Mill", 60, 40)
    [chapter] = fit_chapters(Fit(routes=rows, stops=()))
    assert "30% of the modelled riders" in prose(chapter.section) and not fit_chapters(None)
    assert [(row[0], row[-1]) for row in chapter.tables[0].rows] == [
        ("Port", 30),
        ("Mill", -20),
        ("Hill", -10),
    ]


def test_a_route_page_gives_loads_in_the_route_s_own_direction(tmp_path):
    document, _ = report(saved(tmp_path / "plan", ((0, 1), (1, 0)), capacity=100, t_max_min=1e9))
    trips = random_problem(1, **TOWN).demand.trips
    there, back = (section.blocks[-1].rows[0][-2:] for section in document.sections[-2:])
    assert trips[0, 1] != trips[1, 0]
    assert [there[0] + back[1], there[1] + back[0]] == pytest.approx([trips[0, 1], trips[1, 0]])
    assert "same stops: 2" in prose(document.sections[-2])


def test_a_japanese_report_marks_every_page_and_leaves_the_messages_in_english(tmp_path):
    document, book = report(saved(tmp_path / "plan", estimated=True, model="transfers"), language="ja")
    assert titles(document)[:4] == ["バス路線計画", "路線図", "区間輸送量", "乗換地点"]
    assert all(section.estimated for section in document.sections)
    assert all("推計" in next(sheet.values)[-1] for sheet in book)
    assert language() == "en"


def test_today_s_routes_add_before_and_after(tmp_path):
    plan = saved(tmp_path / "plan", current=[["02", "01", "00"], ["03", "04"]])
    sections = {section.title: section for section in report(plan)[0].sections}
    summary = json.loads((plan / "plan.json").read_text())["summary"]
    before, after = summary["today"]["riders"], summary["riders"]
    assert sections["Before and after"].blocks[-1].rows[0][1:] == pytest.approx(
        [before, after, after - before]
    )
    assert [row[-1] for row in sections["Today's routes"].blocks[-1].rows] == [
        "Stays, as route 1",
        "Changes or goes",
    ]


@pytest.mark.slow
def test_studies_add_their_pages(tmp_path):
    plan, log = saved(tmp_path / "plan"), Log()
    town = {"web": plan / "inputs/web.gpkg", "demand": plan / "inputs/demand.csv"}
    town |= {"model": "direct", "min_km": 2, "threads": 1}
    (tmp_path / "periods.csv").write_text("name,vehicles\nNow,2\n=Later,1\n")
    folders = {key: tmp_path / key for key in ("restructure", "sweep", "stress")}
    RESTRUCTURE.run({**town, "periods": tmp_path / "periods.csv", "out": folders["restructure"]}, SILENT)
    SWEEP.run(
        {**town, "from_vehicles": 1, "to_vehicles": 2, "front_points": 0, "out": folders["sweep"]}, SILENT
    )
    STRESS.run({"plan": plan, "draws": 2, "alternatives": 0, "threads": 1, "out": folders["stress"]}, SILENT)
    document, book = report(plan, log, **folders)
    assert titles(document)[4:-2] == [
        "As the town changes",
        "Before and after: =Later",
        "Routes: =Later",
        "Fleet size",
        "If a road is lost",
        "Sure links and toss-ups",
    ]
    assert [row[0] for row in book["Fleet size"].values] == ["Vehicles", 1, 2] and not log.warnings
    for block in (block for section in document.sections for block in section.blocks):
        assert not isinstance(block, Picture) or (tmp_path / "r_files" / block.file).is_file()
        assert not isinstance(block, Map) or set(block.legends) & set(document.layer_titles)
        assert not isinstance(block, Table) or block.rows
    report(saved(tmp_path / "other", ((0, 2, 1), (3, 4))), log, stress=folders["stress"])
    assert "another plan" in log.warnings[0]
    with pytest.raises(InputError, match="zones are not the plan's"):
        report(saved(tmp_path / "larger", zones=6, extra_links=10), sweep=folders["sweep"])
    with pytest.raises(InputError, match=r"--sweep.*no sweep\.csv"):
        report(plan, sweep=folders["stress"])


def test_without_qgis_the_message_says_what_to_do_and_the_old_report_stays(tmp_path, monkeypatch):
    monkeypatch.setenv(VARIABLE, str(tmp_path / "no-python"))
    for name in ("r.pdf", "r.xlsx"):
        with replacing(tmp_path / name) as path:
            path.write_text("old")
    with pytest.raises(InputError, match=f"needs QGIS.*{VARIABLE}"):
        make_report(saved(tmp_path / "plan"), tmp_path / "r.pdf")
    assert (tmp_path / "r.pdf").read_text() == (tmp_path / "r.xlsx").read_text() == "old"


@pytest.mark.slow
def test_the_command_finds_qgis_and_its_project_can_be_moved(tmp_path):
    if subprocess.run("/usr/bin/python3 -c 'import qgis'", shell=True, capture_output=True).returncode:
        pytest.skip("the system's Python has no QGIS")
    result = make_report(saved(tmp_path / "plan"), tmp_path / "報告 & co.pdf")
    pdf = (tmp_path / "報告 & co.pdf").read_bytes()
    assert pdf.startswith(b"%PDF") and pdf.count(b"/Type /Page\n") == result["pages"] >= 6
    with zipfile.ZipFile(result["project"]) as project:
        text = project.read("report.qgs").decode()
    assert "<datasource>./report.gpkg|layername=routes<" in text and "<Layout " in text


@pytest.mark.parametrize(
    ("column", "cell", "shown"),
    [
        (Column("", 1), 1234.56, "1,234.6"),
        (Column("", 1), 1234, "1,234"),
        (Column("", 1, signed=True), 2.0, "+2.0"),
        (Column("", 1, signed=True), -0.01, "0.0"),
        (Column("", 0, percent=True), 0.456, "46%"),
        (Column("", 1), None, "–"),
    ],
)
def test_figures_are_shown_plainly(column, cell, shown):
    assert column.shown(cell) == shown
