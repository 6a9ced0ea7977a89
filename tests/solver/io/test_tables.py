import csv
import io
import math
import zipfile

import geopandas as gpd
import openpyxl
import pandas as pd
import pyogrio
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from towns import Log

from busweb.solver.base.errors import Cancelled, InputError
from busweb.solver.base.monitor import Monitor
from busweb.solver.io import table_sources
from busweb.solver.io.table_numbers import read_number
from busweb.solver.io.tables import read_table
from busweb.solver.options.columns import Columns

SEEDED = settings(derandomize=True, deadline=None, max_examples=100, database=None)
HEADINGS = ("name", "people")


def table_of(folder, content, **options):
    path = folder / "table.csv"
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_table(path, HEADINGS, **options)


def workbook(path, **sheets):
    book = openpyxl.Workbook(write_only=True)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return path


@SEEDED
@given(
    rows=st.lists(
        st.tuples(st.text('ab高田町,;"\n ', min_size=1).filter(str.strip), st.integers(0, 10**9)), min_size=1
    ),
    separator=st.sampled_from(",;\t|"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp932"]),
    newline=st.sampled_from(["\n", "\r\n", "\r"]),
    top=st.sampled_from([[], [["Census, 2020"], []], [[], ["Census", ""], ["", ""]]]),
    comma=st.booleans(),
)
def test_what_a_csv_writer_saves_is_read_back(
    tmp_path_factory, rows, separator, encoding, newline, top, comma
):
    marks = str.maketrans(",.", ".," if comma else ",.")
    text = io.StringIO()
    writer = csv.writer(text, delimiter=separator, lineterminator=newline, quoting=csv.QUOTE_ALL)
    writer.writerows(
        [*top, ["Name", "People（人数）"], *((a, f"{b / 100:,.2f}".translate(marks)) for a, b in rows)]
    )
    table = table_of(tmp_path_factory.getbasetemp(), text.getvalue().encode(encoding))
    assert table.texts(table.column("name")) == [name.strip() for name, _ in rows]
    assert table.numbers(table.column("people")).tolist() == [cents / 100 for _, cents in rows]
    assert table.rows[0] == len(top) + 2


@SEEDED
@given(st.binary(max_size=60) | st.text(',;"\r\n\t1.a\0', max_size=40).map(str.encode))
def test_any_bytes_give_a_table_or_a_plain_message(tmp_path_factory, content):
    try:
        table = table_of(tmp_path_factory.getbasetemp(), content)
        assert (table.numbers(0, blank=0) >= 0).all()
    except InputError as error:
        assert "table.csv" in str(error)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Mühle", "latin-1"),
        ("Cœur d’Été", "cp1252"),
        ("Ålesund", "latin-1"),
        ("髙田①", "cp932"),
        ("ﾀｶﾀ 駅前", "cp932"),
    ],
)
def test_code_pages_are_told_apart(tmp_path, name, encoding):
    assert table_of(tmp_path, f"name,people\n{name},1\n".encode(encoding)).texts(0) == [name]


@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        ("Порт Рынок", "cp1251"),
        ("항구 시청 병원", "cp949"),
        ("駅前 役場 病院 東 山", "gbk"),
        ("高田 気仙", "euc-jp"),
    ],
)
def test_an_unusual_code_page_is_warned_of_and_can_follow_the_path(tmp_path, names, encoding):
    log = Log()
    table_of(tmp_path, f"name,people\n{names},1\n".encode(encoding), monitor=log)
    assert "is read as text in cp1252" in log.warnings[0]
    assert read_table(f"{tmp_path}/table.csv|encoding={encoding}").texts(0) == [names]


def test_one_name_among_many_figures_shows_its_encoding(tmp_path):
    content = "name,people\n" + "a,1\n" * 100_000 + "市民病院前,2\n"
    assert table_of(tmp_path, content.encode("cp932")).texts(0)[-1] == "市民病院前"


def test_another_encoding_can_be_named(tmp_path):
    content = "name,people\n高田,1\n".encode("euc-jp")
    assert table_of(tmp_path, content, columns=Columns(demand_encoding="euc-jp")).texts(0) == ["高田"]
    with pytest.raises(InputError, match="klingon is not an encoding"):
        table_of(tmp_path, content, columns=Columns(demand_encoding="klingon"))


@pytest.mark.parametrize(
    ("text", "number"),
    [
        ("１，２３４．５", 1234.5),
        ("1\u202f234", 1234),
        ("1'234", 1234),
        ("－", 0),
        ("1e-07", 1e-7),
        ("▲3", -3),
    ],
)
def test_spellings_of_numbers(text, number):
    assert read_number(text, "point") == number


@pytest.mark.parametrize("text", ["nan", "inf", "1e999", "1_000", "1,23", "0,123", "12 3", "X", "5%"])
def test_what_is_no_number(text):
    assert math.isnan(read_number(text, "point"))


def test_a_mark_that_could_be_either_is_never_guessed_silently(tmp_path):
    either = "name;people\na;7\nb;1.234\n"
    with pytest.raises(InputError, match=r"row 3: 1\.234 may have .*--decimal"):
        table_of(tmp_path, either, columns=Columns()).numbers(1)
    assert table_of(tmp_path, either, columns=Columns(decimal="comma")).numbers(1)[1] == 1234
    assert table_of(tmp_path, either, columns=Columns(decimal="point")).numbers(1)[1] == 1.234
    assert table_of(tmp_path, either + "c;0,5\n").numbers(1)[1] == 1234
    log = Log()
    assert table_of(tmp_path, 'name,people\na,"1,234"\n', monitor=log).numbers(1)[0] == 1234
    assert "1,234 is read as 1234" in log.warnings[0]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("Title\n\nname,people\na,1\nb,-2\n", "row 5: -2 under people is negative"),
        ("name,people\na,#N/A\n", "row 2: #N/A under people is not a number"),
        ("name,people\na,1\nb,1,500\n", "row 3 has more cells than the header"),
        ('name,people\na,1\n"b,2\nc,3\n', "row 3: a quotation mark is never closed"),
        ("name,people (2020),people (2030)\na,1,2\n", "several columns that could be people"),
        ("name,size\na,1\n", "no column people. Its columns are name, size"),
        ("name,people\nまち,1\n".encode() + b"\x81,2\n", "is not text in"),
        (" \n,\n", "is empty"),
        (b"PK\x03\x04 cut short", "is damaged"),
    ],
)
def test_faults_are_named_with_their_row(tmp_path, content, message):
    with pytest.raises(InputError, match=message):
        table = table_of(tmp_path, content)
        table.numbers(table.column("people"))


@pytest.mark.parametrize(
    "content",
    ["sep=;\nname;people\na;2\n", "name   people\n a  2\n", ",name,people,\n,a,2,\n,name,people,\n"],
)
def test_layouts_of_text(tmp_path, content):
    table = table_of(tmp_path, content)
    assert (table.header, table.texts(0), table.texts(1)) == (("name", "people"), ["a"], ["2"])


def test_a_title_is_kept_and_a_header_may_go_on_in_a_second_row(tmp_path):
    table = table_of(tmp_path, "Riders 2025\nname,people,\n,on,off\na,1,2\n")
    assert (table.title, table.texts(2)) == (("Riders 2025",), ["off", "2"])


def test_the_sheet_with_the_known_header_is_read(tmp_path):
    rows = [["Census"], [], [None, "Name", "People"], [None, 3.0, 1.234]]
    path = workbook(tmp_path / "a.xlsx", notes=[["Made", "by"], ["the", "town"]], data=rows)
    table = read_table(path, HEADINGS)
    assert (table.texts(0), table.numbers(1).tolist(), table.rows.tolist()) == (["3"], [1.234], [4])


def test_a_formula_that_was_never_worked_out_is_named(tmp_path):
    path, log = workbook(tmp_path / "a.xlsx", data=[HEADINGS, ["a", 1], ["b", "=B2*2"]]), Log()
    read_table(path, HEADINGS, monitor=log)
    assert ["count as empty: B3." in warning for warning in log.warnings] == [True]


def test_an_error_in_a_workbook_is_no_empty_cell(tmp_path):
    with pytest.raises(InputError, match="row 2: #N/A under people"):
        read_table(workbook(tmp_path / "a.xlsx", data=[HEADINGS, ["a", "#N/A"]]), HEADINGS).numbers(1)


def test_one_of_several_like_sheets_must_be_named(tmp_path):
    path = workbook(tmp_path / "a.xlsx", weekday=[HEADINGS, ["a", 1]], sunday=[HEADINGS, ["a", 2]])
    with pytest.raises(InputError, match=r"several tables.*layername=sunday"):
        read_table(path, HEADINGS)
    assert read_table(f"{path}|layername=sunday", HEADINGS).texts(1) == ["2"]


@pytest.mark.parametrize("suffix", [".gpkg", ".geojson", ".shp", ".ods"])
def test_layers_are_tables(tmp_path, suffix):
    frame = pd.DataFrame({"name": ["高田", "02"], "people": [1.234, None]})
    if suffix in (".geojson", ".shp"):
        frame = gpd.GeoDataFrame(frame, geometry=shapely.points([(0, 0), (1, 1)]), crs=4326)
    path = tmp_path / f"layer{suffix}"
    pyogrio.write_dataframe(frame, path, encoding="cp932" if suffix == ".shp" else None)
    path.with_suffix(".cpg").unlink(missing_ok=True)
    table = read_table(path, HEADINGS)
    assert (table.texts(0), table.numbers(1, blank=0).tolist()) == (["高田", "02"], [1.234, 0])
    if suffix != ".ods":
        assert read_table(f"{path}|subset=people > 1", HEADINGS).texts(0) == ["高田"]


def test_tables_past_the_limits_are_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(table_sources, "MAX_ROWS", 3)
    assert len(table_of(tmp_path, "name,people\n" + "a,1\n" * 3).rows) == 3
    with pytest.raises(InputError, match="may have 3 rows"):
        table_of(tmp_path, "name,people\n" + "a,1\n" * 4)
    with pytest.raises(InputError, match="may have 3 rows"):
        read_table(workbook(tmp_path / "a.xlsx", data=[["a", 1]] * 5))
    monkeypatch.setattr(table_sources, "MAX_MB", 1)
    with zipfile.ZipFile(tmp_path / "b.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 2_000_000)
    with pytest.raises(InputError, match="1 MB"):
        read_table(tmp_path / "b.xlsx")


def test_reading_can_be_cancelled(tmp_path):
    class Stopped(Monitor):
        def cancelled(self):
            return True

    with pytest.raises(Cancelled):
        table_of(tmp_path, "name,people\na,1\n", monitor=Stopped())
