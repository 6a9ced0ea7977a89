"""The cells of Japan's grid square statistics (JIS X 0410), from 1 km down to 100 m."""

from __future__ import annotations

import re
import unicodedata

import numpy as np
import shapely

from ..base.arrays import Geometries
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..io.tables import Table

CODE_HEADINGS = (
    "key_code",
    *(f"mesh{ending}" for ending in ("_code", "_id", "")),
    *(f"{start}メッシュコード" for start in ("", "地域", "基準", "基準地域", "3次", "4次", "5次", "6次")),
    *(
        f"{size}メッシュ{ending}"
        for size in ("1km", "500m", "250m", "125m", "100m")
        for ending in ("コード", "")
    ),
    "メッシュ",
    "メッシュ番号",
)
_KILOMETRE = r"[3-6]\d[2-5]\d[0-7]{2}\d\d"
_QUARTERED, _IN_TENTHS = re.compile(_KILOMETRE + "[1-4]{0,3}"), re.compile(_KILOMETRE + r"\d\d")


def mesh_codes(table: Table, column: int) -> list[str]:
    """Without the hyphens of 5339-45-26 or the .0 that a spreadsheet adds."""
    texts = (unicodedata.normalize("NFKC", text) for text in table.texts(column))
    return [re.sub(r"[-−\s']|\.0+$", "", text) for text in texts]


def mesh_cells(table: Table, column: int) -> Geometries:
    """The square of each row's code, in longitude and latitude."""
    codes = mesh_codes(table, column)
    # Cells of 250 m and of 100 m both have ten digits, but 84 in 100 of the latter end as no quarter does.
    in_tenths = 3 * sum(
        bool(_IN_TENTHS.fullmatch(one)) and not _QUARTERED.fullmatch(one) for one in codes
    ) > len(codes)
    for row, code in enumerate(codes):
        if not (_IN_TENTHS if in_tenths else _QUARTERED).fullmatch(code):
            raise InputError(
                tr(
                    "{place}: {code} is not a mesh code. Cells of 1 km, 500 m, 250 m, 125 m or 100 m are "
                    "read, of one kind in a table. If a spreadsheet has rounded the codes, use the file as "
                    "it was downloaded.",
                    place=table.place(row),
                    code=table.texts(column)[row] or '""',
                )
            )
    known = set(codes)
    if nested := sorted(code for code in known if any(code[:end] in known for end in range(8, len(code)))):
        raise InputError(
            tr(
                "{table} has mesh cells that lie inside others, so that their people would count twice: "
                "{codes}. Keep cells of one size.",
                table=table.name,
                codes=listed(nested),
            )
        )
    return shapely.box(*np.array([_bounds(code, in_tenths) for code in codes]).reshape(-1, 4).T)


def _bounds(code: str, in_tenths: bool) -> tuple[float, float, float, float]:
    """A cell of 1 km is 45 seconds wide and 30 high; further digits pick its quarters, or tenths."""
    north = 80 * int(code[:2]) + 10 * int(code[4]) + int(code[6])
    east = 80 * (100 + int(code[2:4])) + 10 * int(code[5]) + int(code[7])
    x, y, size = float(east), float(north), 1.0
    if in_tenths:
        x, y, size = x + int(code[9]) / 10, y + int(code[8]) / 10, 0.1
    for digit in "" if in_tenths else code[8:]:
        size /= 2
        upper, right = divmod(int(digit) - 1, 2)
        x, y = x + right * size, y + upper * size
    return x / 80, y / 120, (x + size) / 80, (y + size) / 120
