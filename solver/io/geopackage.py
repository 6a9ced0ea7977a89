"""Write GeoPackages that carry their format version and open styled in QGIS."""

from __future__ import annotations

import hashlib
import re
import sqlite3
import warnings
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

import geopandas as gpd
import numpy as np
import pandas as pd
import pyogrio
import shapely
from pyogrio.errors import DataLayerError, DataSourceError

from ..base.errors import InputError
from ..base.i18n import tr

_STYLE_COLUMNS = (
    "f_table_catalog",
    "f_table_schema",
    "f_table_name",
    "f_geometry_column",
    "styleName",
    "styleQML",
    "styleSLD",
    "useAsDefault",
    "description",
    "owner",
    "ui",
    "update_time",
)
# QGIS opens the newest default style, which should be one that the user saves later.
_LONG_AGO = pd.Timestamp("2000-01-01")
_DISK_FAULT = re.compile(r"disk|sqlite3_|no such table|transaction", re.IGNORECASE)


def write_geopackage(
    path: Path,
    layers: Mapping[str, pd.DataFrame],
    styles: Mapping[str, str],
    facts: Mapping[str, object],
    geometry_types: Mapping[str, str] | None = None,
) -> None:
    """Write a new file: layers or plain tables, a QML style for some, and `facts`, among them `format`.

    `path` is one that `atomic` gave. `geometry_types` names the type of layers that may be empty.
    """
    tables = dict(layers)
    tables["layer_styles"] = pd.DataFrame(
        [("", "", name, "geom", name, qml, "", True, "", "", "", _LONG_AGO) for name, qml in styles.items()],
        columns=_STYLE_COLUMNS,
    )
    try:
        with warnings.catch_warnings():
            warnings.filterwarnings("ignore", "'crs' was not provided")
            warnings.filterwarnings("ignore", "(?s).*(sqlite|disk|rtree)", RuntimeWarning)
            for name, table in tables.items():
                # The GDAL of QGIS 3.22 warns of any GeoPackage version above 1.3.
                pyogrio.write_dataframe(
                    table,
                    path,
                    layer=name,
                    driver="GPKG",
                    dataset_options={"VERSION": "1.2"},
                    geometry_type=(geometry_types or {}).get(name),
                )
    except (DataSourceError, DataLayerError) as error:
        # GDAL quotes the SQL that failed, which may be long after the write that did.
        raise (_disk_fault() if _DISK_FAULT.search(str(error)) else OSError(str(error))) from error
    with closing(sqlite3.connect(path)) as database, database:
        _check_whole(database, tables)
        database.execute("create table busweb (key text primary key, value text)")
        database.executemany("insert into busweb values (?, ?)", [(k, str(v)) for k, v in facts.items()])


def _check_whole(database: sqlite3.Connection, tables: Mapping[str, pd.DataFrame]) -> None:
    """GDAL writes a layer's last rows and its index on closing it, and reports no failure then."""
    written = {name for (name,) in database.execute("select name from sqlite_master")}
    for name, table in tables.items():
        counts = {name: len(table)}
        if isinstance(table, gpd.GeoDataFrame):
            placed = np.isfinite(shapely.bounds(table.geometry.to_numpy())).all(axis=1)
            counts[f"rtree_{name}_geom_rowid"] = int(placed.sum())
        for stored, count in counts.items():
            query = 'select count(*) from "{}"'.format(stored.replace('"', '""'))  # nosec B608
            if count and (stored not in written or database.execute(query).fetchone()[0] < count):
                raise _disk_fault()


def _disk_fault() -> OSError:
    return OSError(tr("the disk is full, or has failed"))


def digests(path: Path) -> tuple[bytes, ...]:
    """These change with a file's content. Edits that QGIS has saved may still be in SQLite's log."""
    files = (file for file in (path, Path(f"{path}-wal")) if file.is_file())
    return tuple(hashlib.sha256(file.read_bytes()).digest() for file in files)


def read_facts(path: Path, newest: int) -> dict[str, str]:
    """The facts stored with a GeoPackage, or none if another program made it. Refuses a newer format."""
    try:
        with closing(sqlite3.connect(path)) as database:
            stored = database.execute("select 1 from sqlite_master where name = 'busweb'").fetchone()
            facts = dict(database.execute("select key, value from busweb")) if stored else {}
    except sqlite3.DatabaseError as error:
        raise InputError(tr("{path} is not a GeoPackage, or it is damaged.", path=path)) from error
    check_format(path, facts.get("format", 1), newest)
    return facts


def check_format(path: Path, found: object, newest: int) -> None:
    """Refuse a file that a later release wrote."""
    if str(found) not in {str(version) for version in range(1, newest + 1)}:
        raise InputError(
            tr(
                "{path} has format {found}, and this busweb reads formats up to {newest}. Update busweb to "
                "open it.",
                path=path,
                found=found,
                newest=newest,
            )
        )
