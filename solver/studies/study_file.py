"""study.toml: a town, the settings, and the periods in order. Its paths are relative to its own folder."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import tomli_w

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT
from ..io.geopackage import check_format
from ..io.tables import read_table
from ..io.text import decode
from ..options.columns import Columns
from ..options.declare import Option, Options, Source, options_of, without_prefilled
from ..options.demand import Gravity
from ..options.settings import Settings
from ..options.sites import SiteOptions
from ..options.studies import DEMAND, EFFORT, PERIODS, STUDY, WEB, Period
from ..options.web import LAYERS, STOP_LAYERS, RoadOptions, ZoneOptions

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

FORMAT = 2
"""In format 1, which is also that of a file that names none, the model is direct unless it is named."""
Values = dict[str, Any]
_TOWN = {
    "web": WEB,
    "demand": DEMAND,
    **{layer.key: layer for layer in (*LAYERS, *STOP_LAYERS) if layer.key != "closed"},
    **options_of(ZoneOptions),
    **options_of(RoadOptions),
    **options_of(SiteOptions),
    **options_of(Columns),
    **options_of(Gravity),
}


@dataclass(frozen=True)
class Study:
    """`town` and `settings` hold only what is set, by the keys of the options. Paths are absolute."""

    town: Values
    settings: Values
    periods: tuple[Period, ...]
    effort: str = EFFORT.default


def assembled_study(
    path: Source | None,
    files: Mapping[str, Source | None],
    town_options: Iterable[Options],
    settings: Settings,
    periods: Source | None,
    effort: str | None = None,
) -> Study:
    """The study in a file, if there is one, with whatever else was given in place of its own."""
    study = read_study(path) if path else Study({}, {}, ())
    town = {key: value for key, value in files.items() if value}
    for group in town_options:
        town.update(group.given)
    # A copy made by `dataclasses.replace` is given every value of its original.
    fixed = {key: value for key, value in Settings().stored().items() if value is not None and key != "model"}
    given = without_prefilled(settings.given, fixed)
    study = Study(
        {**study.town, **_read(town, _TOWN, Path.cwd())},
        {**study.settings, **_read(given, options_of(Settings), Path.cwd())},
        read_periods(periods) if periods else study.periods,
        EFFORT.read(effort) if effort else study.effort,
    )
    if not study.periods or not ({"web", "zones", "feed", "stops", "residents"} & set(study.town)):
        raise InputError(
            tr(
                "A study needs a web and at least one period. Give {study} that has them, or {web} and "
                "{periods}.",
                study=STUDY.title,
                web=WEB.title,
                periods=PERIODS.title,
            )
        )
    return study


def read_study(source: Source) -> Study:
    path = Path(source)
    content = _parsed(path)
    check_format(path, version := content.get("format", 1), FORMAT)
    folder = path.resolve().parent
    with naming(str(path)):
        _check_keys(content, ("format", "effort", "town", "settings", "period"))
        effort = replace(EFFORT, flag="effort").read(content.get("effort", EFFORT.default))
        periods = content.get("period", [])
        if not isinstance(periods, list):
            raise InputError(tr("Each period starts with [[period]], in double brackets."))
    with naming(f"{path}, [town]"):
        town = _read(content.get("town", {}), _TOWN, folder)
    with naming(f"{path}, [settings]"):
        settings = _read(content.get("settings", {}), options_of(Settings), folder)
    if version == 1:
        settings = {"model": "direct", **settings}
    return Study(town, settings, _periods(periods, path, folder), effort)


def read_periods(source: Source) -> tuple[Period, ...]:
    """Periods from a table whose columns are the keys of a [[period]]."""
    table = read_table(source, options_of(Period))
    columns = {heading: table.texts(column) for column, heading in enumerate(table.header)}
    rows = [
        {key: cells[row] for key, cells in columns.items() if cells[row]} for row in range(len(table.rows))
    ]
    return _periods(rows, tr("Periods"), Path(source).resolve().parent)


def study_text(study: Study, folder: Path) -> str:
    """The file's content, for a file in `folder`."""
    head = {
        "format": FORMAT,
        "effort": study.effort,
        "town": _stored(study.town, _TOWN, folder),
        "settings": _stored(study.settings, options_of(Settings), folder),
    }
    tables = (
        f"\n[[period]]\n{tomli_w.dumps(_stored(one.given, options_of(Period), folder))}"
        for one in study.periods
    )
    return tomli_w.dumps(head) + "".join(tables)


@contextmanager
def naming(place: str) -> Iterator[None]:
    """Say where in the study a wrong input is."""
    try:
        yield
    except InputError as error:
        raise InputError(tr("{place}: {reason}", place=place, reason=error)) from error


def _parsed(path: Path) -> Values:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(tr("There is no file {path}.", path=path)) from error
    try:
        return tomllib.loads(decode(data, str(path), None, SILENT))
    except tomllib.TOMLDecodeError as error:
        raise InputError(
            tr(
                "{path} cannot be read as a study: {reason}. Text needs quotation marks, and paths need / "
                "in place of \\.",
                path=path,
                reason=error,
            )
        ) from error


def _periods(rows: list[Any], source: object, folder: Path) -> tuple[Period, ...]:
    periods = []
    for number, row in enumerate(rows, 1):
        with naming(tr("{path}, period {number}", path=source, number=number)):
            periods.append(Period(**{"name": str(number), **_read(row, options_of(Period), folder)}))
    return tuple(periods)


def _check_keys(values: Any, known: Iterable[str]) -> None:
    if not isinstance(values, Mapping):
        raise InputError(tr("This must be a section with one key = value to a line."))
    if unknown := [key for key in values if key not in known]:
        raise InputError(
            tr(
                "There is no key {unknown}. The keys are {known}.",
                unknown=listed(unknown),
                known=listed(known, 50),
            )
        )


def _read(values: Any, options: Mapping[str, Option], folder: Path) -> Values:
    """Checked values, with their paths made absolute."""
    _check_keys(values, options)
    found = {}
    for key, given in values.items():
        option = replace(options[key], flag=key)
        value = option.read(given)
        if _is_path(option, value):
            file, bar, layer = value.partition("|")
            value = os.path.abspath(folder / file.replace("\\", "/")) + bar + layer  # noqa: PTH100 - links stay
        found[key] = value
    return found


def _stored(values: Values, options: Mapping[str, Option], folder: Path) -> Values:
    """TOML has no null, so what is unset is left out."""
    found = {}
    for key, value in values.items():
        if _is_path(options[key], value):
            file, bar, layer = value.partition("|")
            value = _relative(file, folder) + bar + layer
        if value is not None:
            found[key] = value
    return found


def _relative(file: str, folder: Path) -> str:
    try:
        return Path(os.path.relpath(file, folder)).as_posix()
    except ValueError:
        return Path(file).as_posix()  # On another drive of Windows.


def _is_path(option: Option, value: Any) -> bool:
    return (
        option.kind in ("file", "routes")
        and isinstance(value, str)
        and (option.key, value) != ("stops", "auto")
    )
