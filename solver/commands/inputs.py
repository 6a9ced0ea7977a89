"""The inputs that several commands take, and how every command keeps its own from harm."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping
from functools import wraps
from inspect import signature
from pathlib import Path
from typing import Any, TypeVar

from ..base.i18n import phrase
from ..options.declare import Option, Options, options_of

WEB = Option(
    "web",
    "file",
    phrase("Spider web"),
    phrase("A web.gpkg, or a folder with links.csv and optionally nodes.csv."),
    required=True,
)
DEMAND = Option(
    "demand",
    "file",
    phrase("Demand"),
    phrase("Trips a day between zones: a demand.csv, or an OD table by zone or small area."),
    required=True,
)
PLAN = Option("plan", "folder", phrase("Plan"), phrase("The folder of a plan."), required=True)
OUT_FOLDER = Option(
    "out", "folder", phrase("Output folder"), phrase("The folder that the results go to."), required=True
)
_PATHS = ("file", "folder", "routes")
_Function = TypeVar("_Function", bound=Callable[..., Any])


def keeps_inputs(**copies: str) -> Callable[[_Function], _Function]:
    """For a command's function: no result may replace a file that an argument other than `out` names.

    `copies` says where in `out` the result has a copy of an argument. If that copy is given, it stays.
    """

    def decorate(function: Any) -> Any:
        @wraps(function)
        def keeping(*ordered: Any, **named: Any) -> Any:
            from ..io.atomic import minding

            values = dict(signature(function).bind(*ordered, **named).arguments)
            out = Path(values.pop("out", None) or "")
            for group in [value for value in values.values() if isinstance(value, Options)]:
                values.update(
                    {key: getattr(group, key) for key, one in options_of(group).items() if one.kind in _PATHS}
                )
            files = input_files(values)
            spared = [files[key] for key, name in copies.items() if files.get(key) == (out / name).resolve()]
            with minding(files.values(), spared):
                return function(*ordered, **named)

        return keeping

    return decorate


def input_files(values: Mapping[str, Any]) -> dict[str, Path]:
    """The file of each value that may be a path. Of a folder, it is the one that would make it a plan."""
    from ..io.layers import split_source

    paths = {
        key: split_source(value)[0]
        for key, value in values.items()
        if value and isinstance(value, (str, os.PathLike))
    }
    return {key: (path / "plan.json" if path.is_dir() else path).resolve() for key, path in paths.items()}
