"""What a resident counts for, by the ages of the place where they live."""

import numpy as np
import pandas as pd
import pytest

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.web.ages import emphasis_of

HOMES = np.array([(137.5531, 36.8938), (137.5594, 36.8938), (137.5531, 36.8979), (137.7, 36.8)])
"""In the cells 553724741, 553724742 and 553724743, and far from all."""
BY_CELL = [
    "KEY_CODE,population,cell_population,cell_age_known,cell_65plus,cell_75plus,cell_15to19",
    "553724741,4,12,10,5,2,1",
    "553724742,30,30,30,0,0,0",
    "553724743,3,3,,,,",
]
ESTAT = [
    "KEY_CODE,HTKSYORI," + ",".join(f"T00119200{number}" for number in range(1, 9)),
    ",,人口（総数）,０～１４歳人口　総数,１５～１９歳人口　総数,２０～６４歳人口　総数,６５歳以上人口　男,"
    "６５～７４歳人口　総数,７５歳以上人口　総数,６５歳以上世帯員のいる一般世帯数",
    "553724741,1,7,1,1,3,4,3,2,4",
    "553724742,0,30,10,0,20,0,0,0,0",
    "553724743,2,3,*,*,*,*,*,*,*",
]
POINTS = [
    "lon,lat,population,age 65+,over75,15-19",
    "137.5531,36.8938,10,5,2,1",
    "137.5594,36.8938,30,0,0,0",
    "137.5531,36.8979,3,x,x,x",
]


def emphasis(folder, lines, homes=HOMES):
    (folder / "ages.csv").write_text("\n".join(lines), encoding="utf-8")
    return emphasis_of(folder / "ages.csv", homes, SILENT)


@pytest.mark.parametrize("lines", [BY_CELL, ESTAT, POINTS])
def test_the_old_and_teenagers_count_more_and_unknown_ages_get_the_mean(tmp_path, lines):
    first = 2 * 3 + 3 * 2 + 1 * 2 + 4
    assert emphasis(tmp_path, lines) == pytest.approx([first / 10, 1, (first + 30) / 40, (first + 30) / 40])


def test_a_table_without_ages_or_of_another_town_is_refused(tmp_path):
    with pytest.raises(InputError, match="no column of people by age"):
        emphasis(tmp_path, ["KEY_CODE,population", "553724741,4"])
    with pytest.raises(InputError, match="this town's"):
        emphasis(tmp_path, BY_CELL, HOMES + 1)


def test_a_real_town_has_older_and_younger_places(shared):
    town = shared / "data/towns/asahi"
    homes = pd.read_csv(town / "residents.csv")
    found = emphasis_of(town / "ages.csv", homes[["lon", "lat"]].to_numpy(), SILENT)
    assert 1 <= found.min() < 1.5 < np.average(found, weights=homes["population"]) < 2 < found.max() <= 3
