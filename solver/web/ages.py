"""Tell from a table of ages how much the residents of each home depend on the bus."""

from __future__ import annotations

import math
import re
import unicodedata
from dataclasses import replace

import geopandas as gpd
import numpy as np
import shapely

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.table_numbers import is_withheld
from ..io.tables import Table, fold
from ..options.declare import Source
from .census import population_column, read_census
from .coordinates import placed, projected, working_crs

FROM_75 = 3.0
FROM_65_TO_74 = 2.0
FROM_15_TO_19 = 2.0
"""What a resident of these ages counts for. Anyone else counts for 1."""
_NEAR_M = 500.0
_BAND = re.compile(
    r"(?<!\d)(\d{1,3})(?:歳?(?:to|[~〜_-])(\d{1,2})(?!\d)|[ _]?(?:歳以上|\+|plus|(?:and.?)?over))"
)
_OPEN_BAND = re.compile(r"over[ _]?(\d\d)(?!\d)()")
_NOT_EVERYONE = re.compile(
    r"男(?!女)|(?<!男)女|世帯|外国|率|割合|%|male|(?<![a-z])(wo)?men|share|rate|percent"
)

_Bands = dict[tuple[int, float], int]
"""The column of each band of ages, by its first age and the first above it."""


def emphasis_of(source: Source, homes: Floats, monitor: Monitor) -> Floats:
    """What one resident counts for at each longitude and latitude; the town's mean where ages are unknown."""
    role = tr("Ages")
    points = gpd.GeoSeries(shapely.points(homes), crs=4326)
    crs = working_crs(points, role, SILENT)
    town = projected(points, crs, role)
    parts = read_census(source, role, monitor)
    people, counted = np.concatenate([_counted(rows.table) for rows in parts], axis=1)
    frames = [gpd.GeoDataFrame(geometry=rows.shapes) for rows in parts]
    cells = np.concatenate([placed(frame, role, crs, town, None, monitor) for frame in frames])
    home, cell = shapely.STRtree(cells).query_nearest(town, _NEAR_M, all_matches=False)
    known = (people[cell] > 0) & ~np.isnan(counted[cell])
    home, cell = home[known], cell[known]
    if not len(home):
        raise InputError(
            tr(
                "{role}: {path} gives no ages where the residents live. Is it this town's?",
                role=role,
                path=source,
            )
        )
    used = np.unique(cell)
    emphasis = np.full(len(town), counted[used].sum() / people[used].sum())
    emphasis[home] = counted[cell] / people[cell]
    monitor.info(
        tr(
            "Ages are known at {known:,} of the residents' {count:,} points. The rest get the town's mean.",
            known=len(home),
            count=len(town),
        )
    )
    return np.minimum(emphasis, FROM_75)


def _counted(table: Table) -> Floats:
    """Each row's people of known age, and what they count for together. NaN where that is withheld."""
    table, bands = replace(table, monitor=SILENT), _bands(table)
    teens, old, oldest, everyone = (
        _aged(table, bands, *ages) for ages in ((15, 20), (65, math.inf), (75, math.inf), (0, math.inf))
    )
    if teens is None and old is None and oldest is None:
        raise InputError(
            tr(
                "{table} has no column of people by age, such as 65plus, 75plus or 15to19. Its columns are "
                "{header}.",
                table=table.name,
                header=listed(filter(None, table.header), 20),
            )
        )
    # The census adds a secret cell's ages to another's, whose own population then is too small a total.
    if everyone is None:
        stated = [at for at, heading in enumerate(table.header) if fold(heading).endswith("ageknown")]
        everyone = table.counts(stated[0] if stated else population_column(table, None))
    none = np.zeros(len(everyone))
    teens, oldest = (none if one is None else one for one in (teens, oldest))
    younger_old = none if old is None else old - oldest
    extra = (FROM_75 - 1) * oldest + (FROM_65_TO_74 - 1) * younger_old + (FROM_15_TO_19 - 1) * teens
    return np.array([everyone, everyone + extra])


def _bands(table: Table) -> _Bands:
    bands: _Bands = {}
    for column, heading in enumerate(table.header):
        text = unicodedata.normalize("NFKC", heading).lower().replace("15歳未満", "0~14")
        if (ages := _BAND.search(text) or _OPEN_BAND.search(text)) and not _NOT_EVERYONE.search(text):
            band = int(ages[1]), int(ages[2]) + 1 if ages[2] else math.inf
            if band[0] < band[1]:
                bands.setdefault(band, column)
    return bands


def _aged(table: Table, bands: _Bands, start: float, end: float) -> Floats | None:
    """The people from one age until another, from the widest bands that fit; None if none do."""
    if start == end:
        return np.zeros(len(table.rows))
    for (first, until), column in sorted(bands.items(), reverse=True):
        if first == start and until <= end and (rest := _aged(table, bands, until, end)) is not None:
            withheld = np.array([is_withheld(text) for text in table.texts(column)], bool)
            return np.where(withheld, np.nan, table.counts(column)) + rest
    return None
