import json
import zipfile

import pytest
import shapely
from drawn import Desk, layer, squares
from hypothesis import given, settings
from hypothesis import strategies as st

from busweb.solver.base.errors import InputError
from busweb.solver.io import archives
from busweb.solver.io.layers import LINES, POLYGONS, read_layer

ZONES, ROADS = squares((0, 0), (1000, 0)), layer([[(0, 0), (1000, 0)]])
WORDS = {
    "cp932": ["高田町", "髙田", "気仙町字愛宕下", "ｹｾﾝ", "一丁目", "表"],
    "cp1252": ["Zürich", "Créteil", "São João", "Île", "Åre"],
    "utf-8": ["高田町", "Zürich", "Łódź", "𠮷田"],
}


@pytest.fixture(scope="module")
def desk(tmp_path_factory):
    return Desk(tmp_path_factory.mktemp("layers"))


@pytest.fixture(scope="module")
def town(desk):
    path = desk.folder / "陸前 高田.gpkg"
    for name, frame in (("zones", ZONES), ("roads", ROADS), ("paths", ROADS)):
        frame.to_file(path, layer=name)
    return path


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.data(), st.sampled_from(list(WORDS)), st.booleans())
def test_shapefile_text_survives_with_or_without_cpg(desk, data, encoding, has_cpg):
    names = data.draw(st.lists(st.sampled_from(WORDS[encoding]), min_size=2, max_size=2, unique=True))
    path = desk.save(ZONES.assign(name=names), ".shp", encoding=encoding)
    if not has_cpg:
        path.with_suffix(".cpg").unlink()
    assert read_layer(path, "Zones")["name"].tolist() == names


@pytest.mark.parametrize("cpg", ["ANSI 1252", "ISO-8859-1", "UTF-8", "System"])
@pytest.mark.parametrize(
    ("encoding", "names"),
    [("utf-8", ["Château", "Forêt"]), ("cp932", ["高田町", "気仙町"]), ("cp1252", ["Côte", "Pré"])],
)
def test_a_wrong_cpg_is_overruled(desk, cpg, encoding, names):
    path = desk.save(ZONES.assign(name=names), ".shp", encoding=encoding)
    path.with_suffix(".cpg").write_text(cpg)
    assert read_layer(path, "Zones")["name"].tolist() == names


@pytest.mark.parametrize("suffix", [".shp", ".geojson"])
def test_a_layer_can_name_its_encoding(desk, suffix):
    path = desk.save(
        ZONES.assign(name=["火车站", "医院"]), suffix, encoding="gbk" if suffix == ".shp" else None
    )
    if suffix == ".geojson":
        path.write_bytes(path.read_text("utf-8").encode("gbk"))
    path.with_suffix(".cpg").write_text("1252")
    assert read_layer(f"{path}|encoding=GBK", "Zones")["name"].tolist() == ["火车站", "医院"]


def test_a_character_cut_by_its_field_spoils_no_other_name(desk):
    names = ["町立病院", "東村診療所"]
    frame = ZONES.assign(name=names, subjects=["x" * 253, "歯科"])
    table = (path := desk.save(frame, ".shp", encoding="cp932")).with_suffix(".dbf")
    table.write_bytes(table.read_bytes().replace(b"x" * 253, ("内科" * 99).encode("cp932")[:253]))
    path.with_suffix(".cpg").unlink()
    assert read_layer(path, "Zones")["name"].tolist() == names


def test_cpg_of_another_script_is_believed(desk):
    path = desk.save(ZONES.assign(name=["Москва", "Тверь"]), ".shp", encoding="cp1251")
    assert read_layer(path, "Zones")["name"].tolist() == ["Москва", "Тверь"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp932"])
def test_geojson_in_other_encodings(desk, encoding):
    point = {"type": "Point", "coordinates": [141, 39]}
    feature = {"type": "Feature", "properties": {"名称": "高田町"}, "geometry": point}
    (path := desk.folder / "a.geojson").write_text(json.dumps(feature, ensure_ascii=False), encoding)
    frame = read_layer(path, "Centroids")
    assert (frame["名称"][0], frame.geometry[0]) == ("高田町", shapely.Point(141, 39))


def test_curves_become_lines(desk):
    (path := desk.folder / "arc.csv").write_text('id,WKT\n1,"CIRCULARSTRING (0 0,100 100,200 0)"\n')
    assert read_layer(path, "Roads").length[0] == pytest.approx(314.16, rel=1e-3)


def test_layer_is_chosen_by_name_number_or_shape(town):
    assert len(read_layer(town, "Zones", POLYGONS)) == 2
    assert (
        len(read_layer(f"{town}|layername=roads", "Roads"))
        == len(read_layer(f"{town}|layerid=1", "Roads"))
        == 1
    )
    assert read_layer(f"{town}|layername=zones|subset=zone_id || '' = 'B'", "Zones")["zone_id"].tolist() == [
        "B"
    ]


@pytest.mark.parametrize(
    ("tail", "options", "message"),
    [
        ("", {"dimension": LINES}, r"several layers.*\|layername=roads"),
        ("|layername=rail", {}, "no layer rail. It has zones, roads, paths"),
        ("|layername=zones", {"max_features": 1}, "2 features, and the limit is 1"),
        (".missing", {}, "no file"),
    ],
)
def test_wrong_sources(town, tail, options, message):
    with pytest.raises(InputError, match=message):
        read_layer(f"{town}{tail}", "Roads", **options)


@pytest.mark.parametrize("name", ["bad.gpkg", "bad.shp", "bad.geojson", "bad.zip"])
def test_damaged_file_is_named(desk, name):
    (desk.folder / name).write_bytes(b"PK nothing")
    with pytest.raises(InputError, match=name):
        read_layer(desk.folder / name, "Zones")


def test_zip_with_folders_and_several_shapefiles(desk, monkeypatch):
    with zipfile.ZipFile(path := desk.folder / "both.zip", "w") as archive:
        for name, frame in (("小地域", ZONES), ("道路", ROADS)):
            for file in desk.folder.glob(desk.save(frame, ".shp").stem + ".*"):
                archive.write(file, f"町/{name}{file.suffix}")
        archive.writestr("__MACOSX/町/._道路.shp", "resource fork")
    assert len(read_layer(path, "Zones", POLYGONS)) == 2
    assert len(read_layer(f"/vsizip/{path}/町/道路.shp", "Roads")) == 1
    monkeypatch.setattr(archives, "MAX_UNPACKED_MB", 0)
    with pytest.raises(InputError, match="the limit is 0 MB"):
        read_layer(path, "Zones")


def test_zip_members_stay_inside_their_folder_and_keep_japanese_names(desk):
    with zipfile.ZipFile(path := desk.folder / "names.zip", "w") as archive:
        archive.writestr("../up.txt", "")
        archive.writestr("ABCD.txt", "")
    path.write_bytes(path.read_bytes().replace(b"ABCD", "道路".encode("cp932")))
    with archives.unpacked(path) as folder:
        assert sorted(file.name for file in folder.iterdir()) == ["up.txt", "道路.txt"]
