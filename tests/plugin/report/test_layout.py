"""Reports and maps laid out by real QGIS."""

import itertools
import json
import shutil
import sqlite3
import subprocess
from contextlib import closing
from pathlib import Path

import pytest
from qgis.core import (
    QgsLayoutFrame,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLayoutItemScaleBar,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QImage

from busweb.plugin import worker
from busweb.plugin.report.layout import add_report, write_report
from busweb.plugin.report.lettering import Lettering, font_family
from busweb.plugin.report.pdf import export_pdf
from busweb.plugin.report.poster import write_map
from busweb.plugin.report.waiting import Responsive
from busweb.solver.base.errors import Cancelled
from busweb.solver.base.monitor import Monitor
from busweb.solver.io.ownership import is_own
from busweb.solver.report.document import Column, Document, Paragraph, Section, Table, write_document

NAMES = {"01": "[% 6*7 %]", "03": "<b>Hill</b>", "05": "$CURRENT_DATE"}


@pytest.fixture
def plan(run, village, tmp_path):
    with closing(sqlite3.connect(village["WEB"])) as database, database:
        # The spatial index's triggers name functions that only GDAL has.
        for (trigger,) in database.execute(
            "select name from sqlite_master where type = 'trigger'"
        ).fetchall():
            database.execute(f'drop trigger "{trigger}"')
        database.executemany("update nodes set name = ?2 where zone_id = ?1", NAMES.items())
    routes = tmp_path / "routes.json"
    routes.write_text(json.dumps({"routes": [["01", "02", "03"], ["05", "02", "01"]]}))
    return run("evaluate", **village, ROUTES=routes, OUT=tmp_path / "plan")["OUT"]


def items(layout, page, *kinds):
    return [item for item in layout.pageCollection().itemsOnPage(page) if isinstance(item, kinds)]


def assert_tidy(layout):
    """Nothing leaves its page, and no text or table lies on another."""
    for number, page in enumerate(layout.pageCollection().pages()):
        boxes = [
            item.sceneBoundingRect().adjusted(1.3, 1.3, -1.3, -1.3)
            for item in items(layout, number, QgsLayoutItemLabel, QgsLayoutFrame, QgsLayoutItemMap)
        ]
        assert all(page.sceneBoundingRect().contains(box) for box in boxes)
        assert not any(one.intersects(other) for one, other in itertools.combinations(boxes, 2))


def test_the_algorithm_leaves_a_layout_and_a_pdf_in_which_names_are_text(run, plan, project, tmp_path):
    result = run(
        "report", PLAN=plan, OUT=tmp_path / "report.pdf", REPORT_TITLE="[% 2+3 %] plan", CREDITS="Census"
    )
    layout = project.layoutManager().layoutByName(result["LAYOUT"])
    assert layout.pageCollection().pageCount() == result["PAGES"] >= 6
    assert (
        Path(result["WORKBOOK"]).is_file()
        and not project.layerTreeRoot().findGroup(layout.name()).isVisible()
    )
    assert_tidy(layout)
    for page in range(result["PAGES"]):
        assert "Demand is estimated" in [
            label.currentText() for label in items(layout, page, QgsLayoutItemLabel)
        ]
        if items(layout, page, QgsLayoutItemMap):
            assert all(
                items(layout, page, kind)
                for kind in (QgsLayoutItemLegend, QgsLayoutItemScaleBar, QgsLayoutItemPicture)
            )
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext, which reads the PDF back, is absent")
    text = subprocess.run(
        ["pdftotext", result["OUT"], "-"], capture_output=True, text=True, check=True
    ).stdout
    assert text.count("\f") == result["PAGES"]
    text = " ".join(text.replace("\u2060", "").split())
    assert "Route 1: [% 6*7 %] – <b>Hill</b>" in text and "Route 2: $CURRENT_DATE – [% 6*7 %]" in text
    assert "42 –" not in text and "– 42" not in text
    assert "[% 2+3 %] plan" in text and "Data: Census" in text


def test_a_second_report_leaves_the_first_layout_and_its_layers_alone(run, plan, project, tmp_path):
    given = {"PLAN": plan, "OUT": tmp_path / "r.pdf", "REPORT_TITLE": "Plan", "LANGUAGE": "ja"}
    first, second = (
        project.layoutManager().layoutByName(run("report", **given, PAPER=paper)["LAYOUT"])
        for paper in ("A4", "A3")
    )
    assert (first.name(), second.name()) == ("Plan（概略案）", "Plan（概略案） (2)")
    folders = [Path(layout.referenceMap().layers()[0].source()).parent.name for layout in (first, second)]
    assert folders == ["r_files", "r_files_2"]
    assert second.pageCollection().page(0).pageSize().width() == 297
    assert "需要は推計値" in [label.text() for label in items(second, 0, QgsLayoutItemLabel)]
    assert_tidy(second)


def test_a_report_is_not_written_over_another_kind_of_file(run, plan, tmp_path):
    with pytest.raises(QgsProcessingException, match=r"ends in \.pdf"):
        run("report", PLAN=plan, OUT=tmp_path / "report.xlsx")


def test_long_tables_and_names_flow_onto_further_pages_and_lose_no_row(qgis_app, project, tmp_path):
    rows = [
        (number, "陸前高田市気仙町字長部" * (1 + number % 5), "Llanfair " * (number % 9))
        for number in range(90)
    ]
    table = Table("Zones", [Column("No.", 0), Column("Name"), Column("Other")], rows)
    section = Section("A long title " * 20, [Paragraph("長い文章です。" * 80), table])
    write_document(Document("Title " * 40, "ja", "A4", "", {}, [section]), tmp_path)
    layout = add_report(project, tmp_path)
    assert_tidy(layout)
    pages = range(layout.pageCollection().pageCount())
    tables = [frame.multiFrame() for page in pages for frame in items(layout, page, QgsLayoutFrame)]
    assert [row[0].content() for one in tables for row in one.tableContents()[1:]] == [
        str(n) for n in range(90)
    ]
    for one in tables:
        assert one.totalSize().width() <= 180.5 and one.totalSize().height() <= one.frame(0).rect().height()


def test_kanji_can_be_searched_for_and_cancel_leaves_the_old_pdf(qgis_app, project, tmp_path):
    words, pdf = "利用者、人口、運行、住民、市長、西青木・8:00–9:00", tmp_path / "r.pdf"
    write_document(Document("計画", "ja", "A4", "", {}, [Section("題", [Paragraph(words)])] * 3), tmp_path)
    layout, monitor = write_report(project, tmp_path, pdf), Monitor()
    written, ticks = pdf.read_bytes(), []
    QTimer.singleShot(0, lambda: ticks.append("the window's turn"))
    monitor.cancelled = lambda: bool(ticks)
    with pytest.raises(Cancelled):
        export_pdf(layout, pdf, Responsive(monitor))
    assert pdf.read_bytes() == written
    if not shutil.which("pdftotext"):
        pytest.skip("pdftotext, which reads the PDF back, is absent")
    assert "".join(subprocess.check_output(["pdftotext", pdf, "-"], text=True).split()).count(words) == 3


def test_the_pdf_is_never_in_a_folder_that_only_its_owner_may_read(qgis_app, project, tmp_path):
    """On Windows, a file takes such a folder's permissions with it."""
    write_document(Document("Plan", "en", "A4", "", {}, [Section("One", [Paragraph("Text")])]), tmp_path)
    (shared := tmp_path / "shared").mkdir()
    monitor, modes = Monitor(), set()
    monitor.progress = lambda *_: modes.update(one.stat().st_mode for one in shared.glob("**"))
    write_report(project, tmp_path, shared / "r.pdf", monitor)
    assert modes == {shared.stat().st_mode} and list(shared.glob("*.pdf")) == [shared / "r.pdf"]
    assert is_own(shared / "r.pdf")


def test_the_project_s_base_map_lies_under_the_maps_only_when_it_is_asked_for(run, plan, project, tmp_path):
    image = QImage(4, 4, QImage.Format.Format_RGB32)
    image.fill(0xC0FFEE)
    image.save(str(tmp_path / "photo.png"))
    photo = project.addMapLayer(QgsRasterLayer(str(tmp_path / "photo.png"), "Air photo"))
    values = {"plan": plan, "out": str(tmp_path / "r.pdf"), "pdf": False}
    with worker.Worker() as solver:
        solver.run("report", values)
    for wanted in (False, True):
        layout = add_report(project, tmp_path / "r_files", basemap=wanted)
        credits = [label.text() for label in items(layout, 1, QgsLayoutItemLabel) if "Data:" in label.text()]
        assert (layout.referenceMap().layers()[-1] is photo) == ("Air photo" in credits[0]) == wanted


def test_japanese_is_broken_to_the_width_and_never_before_a_full_stop(qgis_app):
    lettering, text = Lettering(font_family("ja"), 10), "𠮷田の停留所です。" * 12
    for width_mm in range(20, 60, 3):
        lines = lettering.lines(text, width_mm)
        assert "".join(lines) == text and not any(line.startswith("。") for line in lines)
        assert max(map(lettering.width_mm, lines)) <= width_mm


def test_the_map_comes_with_a_project_that_opens_with_its_layers_in_order(plan, sample, tmp_path):
    write_map(
        plan, tmp_path / "map.qgz", tmp_path / "map.png", background=[f"{sample}/town.gpkg|layername=sea"]
    )
    project = QgsProject()
    assert project.read(str(tmp_path / "map.qgz"))
    shown = project.layerTreeRoot().checkedLayers()
    assert [layer.name() for layer in shown if layer.isValid()] == ["Stops", "Routes", "sea", "Zone service"]
    assert_tidy(project.layoutManager().printLayouts()[0])
    image = QImage(str(tmp_path / "map.png"))
    seen = {image.pixelColor(x, y).name() for x in range(0, 1400, 50) for y in range(image.height())}
    assert {"#0072b2", "#e69f00"} <= seen
