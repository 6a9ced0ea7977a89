import zipfile

import openpyxl

from busweb.solver.report.document import Column, Table
from busweb.solver.report.workbook import write_workbook


def test_text_stays_text_and_figures_stay_numbers(tmp_path):
    names = ["=1+1", "-North", "#N/A", "007", "高田町"]
    columns = [Column("=Zone"), Column("Share", 1, percent=True)]
    write_workbook(
        tmp_path / "t.xlsx", [Table("Zones", columns, [(name, 0.25) for name in names])], "Estimated"
    )
    sheet = openpyxl.load_workbook(tmp_path / "t.xlsx")["Zones"]
    assert [(cell.value, cell.data_type) for cell in sheet["A"]] == [
        (name, "s") for name in ["=Zone", *names]
    ]
    assert (sheet["B2"].value, sheet["B2"].number_format, sheet["D1"].value) == (
        0.25,
        "#,##0.0%",
        "Estimated",
    )
    with zipfile.ZipFile(tmp_path / "t.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_sheets_get_names_that_excel_takes(tmp_path):
    table = Table("'Routes: 2030/31 [after the flood, with fewer people]", [Column("Name")], [("a\x07b",)])
    write_workbook(tmp_path / "t.xlsx", [table, table])
    book = openpyxl.load_workbook(tmp_path / "t.xlsx")
    assert len(set(book.sheetnames)) == 2
    assert all(len(name) <= 31 and not set(name) & set(":/[]'") for name in book.sheetnames)
    assert book.worksheets[0]["A2"].value == "a b"
