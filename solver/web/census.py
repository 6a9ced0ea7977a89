"""Read the files that count people by place: census tables as e-Stat publishes them, layers and points."""

from __future__ import annotations

import re
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import geopandas as gpd
import numpy as np
import shapely

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import Monitor
from ..io.archives import unpacked
from ..io.layers import split_source
from ..io.tables import Table, fold, is_total, read_table
from ..options.declare import Source
from ..options.sites import SiteOptions
from .mesh import CODE_HEADINGS, mesh_cells
from .point_rows import AXES, TABLE_SUFFIXES, PointRows, is_table, read_point_rows, table_rows

_POPULATION = (
    "population",
    "人口総数",
    "総人口",
    "人口",
    "jinko",
    "pop",
    "residents",
    "people",
    "inhabitants",
)
_OTHER_POPULATION = (r"(tot(al)?)?(population|pop|人口|ptn)\d{0,4}", r".*t\d{6}001", r"人数|居住者数|住民数")
"""Patterns of folded headings. The first item of each of e-Stat's mesh tables is the whole population."""


def read_census(source: Source, role: str, monitor: Monitor) -> list[PointRows]:
    """e-Stat gives a zip for each square of 80 km, so a town on the edge of one needs a folder of two."""
    path, known = split_source(source)[0], (*CODE_HEADINGS, *_POPULATION, *AXES)
    with ExitStack() as stack:
        tables = [read_table(source, known, monitor)] if is_table(source) else []
        for file in [] if tables else _tables_in(path, stack):
            tables.append(replace(read_table(file, known, monitor), name=f"{path}/{file.name}"))
    if not tables:
        return [read_point_rows(source, role, (), monitor)]
    parts = [_table_rows(table) for table in tables]
    cells = [shape.wkb for part in parts for shape in part.shapes if shapely.get_dimensions(shape) == 2]
    if twice := len(cells) - len(set(cells)):
        raise InputError(
            tr(
                "{role}: {path} lists {count:,} mesh cells more than once. Keep one row for each cell, of "
                "one year.",
                role=role,
                path=path,
                count=twice,
            )
        )
    return parts


def _tables_in(path: Path, stack: ExitStack) -> list[Path]:
    """The tables in a folder or zip; none if it holds a layer."""
    if path.suffix.lower() == ".zip" and path.is_file():
        path = stack.enter_context(unpacked(path))
    files = sorted(path.rglob("*")) if path.is_dir() else []
    if any(file.suffix.lower() in (".shp", ".gpkg", ".geojson") for file in files):
        return []
    tables = [file for file in files if file.suffix.lower() in TABLE_SUFFIXES]
    packed = [table for file in files if file.suffix.lower() == ".zip" for table in _tables_in(file, stack)]
    return list({file.name: file for file in packed + tables}.values())


def _table_rows(table: Table) -> PointRows:
    if table.find(*AXES, "wkt") is not None:
        return table_rows(table)
    if (column := table.find(*CODE_HEADINGS)) is None:
        raise InputError(
            tr(
                "{table} has neither lon and lat nor a column of mesh codes, such as KEY_CODE. Its columns "
                "are {header}.",
                table=table.name,
                header=listed(filter(None, table.header), 20),
            )
        )
    table = _with_labels(table, column).keep(_under_labels(table, column))
    table = table.keep([not is_total(code) for code in table.texts(column)])
    return PointRows(table, gpd.GeoSeries(mesh_cells(table, column), crs=4326))


def _under_labels(table: Table, codes: int) -> Bools:
    """All rows but e-Stat's second header, which has no mesh code and no number."""
    rows = np.ones(len(table.rows), bool)
    if len(rows) and not table.cells[0, codes]:
        rows[0] = any(re.fullmatch(r"[\d.,]+", word) for word in table.words[table.cells[0]])
    return rows


def _with_labels(table: Table, codes: int) -> Table:
    """With both of a column's headings, as in `T001141001 (人口 総数)`, so that either finds it."""
    if _under_labels(table, codes).all():
        return table
    labels = table.words[table.cells[0]]
    headings = [f"{label} ({code})" if label else code for code, label in zip(table.header, labels)]
    cells = len(table.values) + np.arange(len(headings))
    return replace(table, values=[*table.values, *headings], heading_cells=cells)


def population_column(table: Table, field: str | None) -> int:
    """A heading is matched whole, or by either part of `label (code)`."""
    forms = [{fold(part) for part in (one, *one.rsplit(" (", 1))} for one in table.header]
    for pattern in [re.escape(fold(field))] if field else (*_POPULATION, *_OTHER_POPULATION):
        found = [at for at, known in enumerate(forms) if any(re.fullmatch(pattern, one) for one in known)]
        if len(found) == 1:
            return found[0]
        if found:
            break
    if not found and not field and (column := table.find(*_POPULATION)) is not None:
        return column
    raise InputError(
        tr(
            "{table}: it is not clear which column counts the residents: {header}. Set {option}.",
            option=SiteOptions().title("residents_field"),
            table=table.name,
            header=listed([table.header[at] for at in found] or filter(None, table.header), 20),
        )
    )
