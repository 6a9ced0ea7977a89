"""Write GeoPackages that carry their format version and open styled in QGIS."""

from __future__ import annotations

import sqlite3
import warnings
from collections.abc import Mapping
from contextlib import closing
from pathlib import Path

import pandas as pd
import pyogrio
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
        raise OSError(str(error)) from error
    with closing(sqlite3.connect(path)) as database, database:
        database.execute("create table busweb (key text primary key, value text)")
        database.executemany("insert into busweb values (?, ?)", [(k, str(v)) for k, v in facts.items()])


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
