"""Read the files that count people by place: census tables as e-Stat publishes them, layers and points."""

from __future__ import annotations

import re
from contextlib import ExitStack, suppress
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
from ..io.point_table import with_axes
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
    "popt",
    "residents",
    "people",
    "inhabitants",
)
_OTHER_POPULATION = (r"(tot(al)?)?(population|pop|人口|ptn)\d{0,4}", r"人数|居住者数|住民数|総数年齢不詳含む")
"""Patterns of folded headings."""
_CENSUS_TOTAL = re.compile(r"[a-z\d]*t(000(608|609|846|847|848|876)|001(081|10[0-2]|14[0-2]))001")
"""The first item of the census's main tables of 2010 to 2020. Other tables begin with firms or households."""
_LAYER_SUFFIXES = (".shp", ".gpkg", ".geojson")


def read_census(source: Source, role: str, monitor: Monitor) -> list[PointRows]:
    """e-Stat gives a zip for each square of 80 km, so a town on the edge of one needs a folder of two."""
    path, known = split_source(source)[0], (*CODE_HEADINGS, *_POPULATION, *AXES)
    tables = [read_table(source, known, monitor)] if is_table(source) else _tables_in(path, known, monitor)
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


def _tables_in(path: Path, known: tuple[str, ...], monitor: Monitor) -> list[Table]:
    """The tables in a folder or zip. Beside a layer, only those by mesh cell, whose outlines it will be."""
    tables = []
    with ExitStack() as stack:
        files = _files_in(path, stack)
        has_layer = any(file.suffix.lower() in _LAYER_SUFFIXES for file in files)
        for file in {one.name: one for one in files if one.suffix.lower() in TABLE_SUFFIXES}.values():
            # A layer comes with notes, which need not be tables at all.
            with suppress(*[InputError] * (has_layer and not file.name.startswith("tbl"))):
                table = replace(read_table(file, known, monitor), name=f"{path}/{file.name}")
                if not has_layer or (table.find(*CODE_HEADINGS) is not None and table.find("hyosyo") is None):
                    tables.append(table)
    return tables


def _files_in(path: Path, stack: ExitStack) -> list[Path]:
    if path.suffix.lower() == ".zip" and path.is_file():
        path = stack.enter_context(unpacked(path))
    files = sorted(path.rglob("*")) if path.is_dir() else []
    return [one for file in files if file.suffix.lower() == ".zip" for one in _files_in(file, stack)] + files


def _table_rows(table: Table) -> PointRows:
    if (column := table.find(*CODE_HEADINGS)) is not None:
        table = _with_labels(table, column)
    if (table := with_axes(table)).find(*AXES, "wkt") is not None:
        return table_rows(table)
    if table.find("hyosyo") is not None:
        raise InputError(
            tr(
                "{table} counts people by small area, and does not say where those lie. Give e-Stat's "
                "boundaries of the small areas, which hold their populations, or its table by mesh cell.",
                table=table.name,
            )
        )
    if column is None:
        raise InputError(
            tr(
                "{table} has neither lon and lat nor a column of mesh codes, such as KEY_CODE. Its columns "
                "are {header}.",
                table=table.name,
                header=listed(filter(None, table.header), 20),
            )
        )
    table = table.keep([not is_total(code) for code in table.texts(column)])
    return PointRows(table, gpd.GeoSeries(mesh_cells(table, column), crs=4326))


def _with_labels(table: Table, codes: int) -> Table:
    """With e-Stat's second header joined to its first, as in `人口（総数） (T001141001)`."""
    if (again := table.cells[:, codes] == table.heading_cells[codes]).any():
        raise InputError(
            tr(
                "{place} is the header of another table, with other columns. Keep the tables of one survey "
                "and one year.",
                place=table.place(int(again.argmax())),
            )
        )
    if not len(table.rows) or table.cells[0, codes]:
        return table
    labels = table.words[table.cells[0]]
    if any(re.fullmatch(r"[\d.,]+", label) for label in labels):
        return table
    headings = [f"{label} ({code})" if label else code for code, label in zip(table.header, labels)]
    cells = len(table.values) + np.arange(len(headings))
    # Files that were joined end to end repeat the labels.
    table = table.keep((table.cells != table.cells[0]).any(axis=1))
    return replace(table, values=[*table.values, *headings], heading_cells=cells)


def population_column(table: Table, field: str | None) -> int:
    """A heading is matched whole, or by either part of `label (code)`."""
    forms = [{fold(part) for part in (one, *one.rsplit(" (", 1))} for one in table.header]
    asked = [re.escape(fold(field)) + ending for ending in ("", "総数")] if field else None
    for pattern in asked or (*_POPULATION, *_OTHER_POPULATION):
        if found := [
            at for at, known in enumerate(forms) if any(re.fullmatch(pattern, one) for one in known)
        ]:
            break
    if not found and field:
        return table.column(field)
    found = found or [at for at, heading in enumerate(table.header) if _CENSUS_TOTAL.fullmatch(fold(heading))]
    if len(found) == 1:
        return found[0]
    if not found and (column := table.find(*_POPULATION)) is not None:
        return column
    if all(re.fullmatch(r"keycode|mesh\did|objid|fid", fold(heading)) for heading in table.header):
        raise InputError(
            tr(
                "{table} has only the outlines of the cells. Give e-Stat's table of their people instead, "
                "whose name begins with tblT.",
                table=table.name,
            )
        )
    raise InputError(
        tr(
            "{table}: it is not clear which column counts the residents: {header}. Set {option}.",
            option=SiteOptions().title("residents_field"),
            table=table.name,
            header=listed([table.header[at] for at in found] or filter(None, table.header), 20),
        )
    )
