"""Declare an option once; flags, dialogs, stored settings and the reference all follow from it."""

from __future__ import annotations

import dataclasses
import math
import os
import sys
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cache
from typing import Any, Literal, TypeVar, Union

from ..base.errors import InputError
from ..base.i18n import Message, listed, tr

Source = Union[str, "os.PathLike[str]"]
"""A path. One layer of a file with several is named as in QGIS: `town.gpkg|layername=roads`."""

Kind = Literal[
    "int", "float", "bool", "text", "choice", "field", "list", "links", "routes", "file", "files", "folder"
]
"""`field` names a column; `list` is comma-separated text, and `files` such a list of paths; `links` is
`A:B,C:D`; `routes` is a file of routes, or the routes themselves as lists of zone ids."""

BY_MODEL = "by model"
"""How a default is shown where only the models have one."""
_MORE_THAN_ANYONE_TYPES = 20

Group = TypeVar("Group", bound="Options")


@dataclass(frozen=True)
class Option:
    """One input of a command. Unless it is required it may be unset, which is None."""

    key: str
    kind: Kind
    label: str
    help: str
    default: Any = None
    flag: str = ""
    unit: str = ""
    minimum: float | None = None
    maximum: float | None = None
    choices: Mapping[str, str] = dataclasses.field(default_factory=dict)
    advanced: bool = False
    required: bool = False
    depends_on: Literal["", "model", "currency", "plan", "study"] = ""
    """What decides an unset value before `default` does. Such a value stays None until that is known."""
    no_limit: float | None = None
    """What `none` is read as, for a limit that leaving unset does not lift."""

    def __post_init__(self) -> None:
        if self.key and not self.flag:
            object.__setattr__(self, "flag", "--" + self.key.replace("_", "-"))

    @property
    def title(self) -> str:
        """The name in a message, by which both a dialog's and a command line's user can find it."""
        return Message.about(self.key, tr('"{label}" ({flag})', label=tr(self.label), flag=self.flag))

    @property
    def placeholder(self) -> str:
        """What stands for the value in help and in the reference."""
        names = {
            "int": "N",
            "float": "X",
            "list": "A,B",
            "links": "A:B,C:D",
            "routes": "FILE",
            "files": "FILE,FILE",
            "bool": "",
        }
        return "|".join(self.choices) or names.get(self.kind, self.kind.upper())

    @property
    def shown_default(self) -> str:
        """The default as it would be typed."""
        if self.default is None and self.depends_on == "model":
            return BY_MODEL
        if isinstance(self.default, tuple):
            return ",".join(self.default)
        return f"{self.default:g}" if isinstance(self.default, float) else str(self.default)

    def read(self, value: Any) -> Any:
        """The value in its proper type, from that type or from text; an InputError if it is out of range."""
        numeric = self.kind in ("int", "float")
        lifted = numeric and isinstance(value, str) and value.lower() == "none"
        if value is None or value == "" or lifted:
            if self.required or (lifted and self.default is not None and not self.depends_on):
                raise InputError(tr("{option} needs a value.", option=self.title))
            return self.no_limit if lifted else None if self.depends_on else self.default
        if numeric:
            return self._number(value)
        if self.kind == "bool":
            return self._choice(str(value).lower(), ("true", "false")) == "true"
        if self.kind == "choice":
            return self._choice(value, tuple(self.choices))
        if self.kind in ("list", "files"):
            return _items(self._many(value)) or None
        if self.kind == "links":
            return tuple(map(self._link, _items(value) if isinstance(value, str) else self._many(value)))
        if self.kind == "routes" and not isinstance(value, (str, os.PathLike)):
            return tuple(map(self._route, self._many(value)))
        return str(value)

    def _many(self, value: Any) -> Any:
        if not isinstance(value, Iterable):
            raise InputError(
                tr("{option} takes a list, or text with commas, not {value}.", option=self.title, value=value)
            )
        return value

    def _route(self, route: Any) -> Any:
        """A route that has a name or runs stays as it is: a `Route`, or its JSON object."""
        whole = isinstance(route, Mapping) or (hasattr(route, "runs") and isinstance(route[0], str))
        return route if whole else _items(self._many(route))

    def _number(self, value: Any) -> float:
        try:
            number = float(unicodedata.normalize("NFKC", str(value)))
        except ValueError:
            number = math.nan
        names = {"option": self.title, "value": value}
        if not math.isfinite(number):
            raise InputError(tr("{option} must be a number, not {value}.", **names))
        if self.kind == "int" and not number.is_integer():
            raise InputError(tr("{option} must be a whole number, not {value}.", **names))
        if self.minimum is not None and number < self.minimum:
            raise InputError(tr("{option} must be at least {low}, not {value}.", low=self.minimum, **names))
        if self.maximum is not None and number > self.maximum:
            raise InputError(tr("{option} must be at most {high}, not {value}.", high=self.maximum, **names))
        return int(number) if self.kind == "int" else number

    def _choice(self, value: Any, choices: tuple[str, ...]) -> str:
        if value not in choices:
            names = {"option": self.title, "choices": listed(choices), "value": value}
            raise InputError(tr("{option} must be one of {choices}, not {value}.", **names))
        return str(value)

    def _link(self, item: Any) -> tuple[str, ...]:
        ends = _items(item.split(":") if isinstance(item, str) else self._many(item))
        if len(ends) != 2:
            raise InputError(
                tr(
                    "{option} takes links as two zone ids with a colon between, such as 03:07, not {value}.",
                    option=self.title,
                    value=item,
                )
            )
        return ends


def option(default: Any, kind: Kind, label: str, help: str, **details: Any) -> Any:
    """Declare a field of a group of options. `details` are further fields of `Option`."""
    return like(Option("", kind, label, help, default, **details))


def like(other: Option, **changes: Any) -> Any:
    """Declare a field that is another group's option, but for these changes."""
    # Keyword-only fields let later releases add settings anywhere; Python 3.9 only reads the declarations.
    keyword_only: dict[str, Any] = {"kw_only": True} if sys.version_info >= (3, 10) else {}
    declared = dataclasses.replace(other, **changes)
    return dataclasses.field(default=None, metadata={"option": declared}, **keyword_only)


def options_of(group: Any) -> dict[str, Option]:
    """The declarations of a group of options, by key."""
    return dict(_declared(group if isinstance(group, type) else type(group)))


@cache
def _declared(group: Any) -> dict[str, Option]:
    return {
        field.name: dataclasses.replace(field.metadata["option"], key=field.name)
        for field in dataclasses.fields(group)
    }


@dataclass(frozen=True)
class Options:
    """The base of a group of options: each value is read and checked as the group is made.

    An unset one takes its default, unless it depends on something else: that stays None until `filled`.
    """

    def __post_init__(self) -> None:
        given = [key for key in options_of(self) if getattr(self, key) not in (None, "")]
        object.__setattr__(self, "_given", given)
        for key, declared in options_of(self).items():
            object.__setattr__(self, key, declared.read(getattr(self, key)))

    @property
    def given(self) -> dict[str, Any]:
        """The values that were set, whether or not they equal their defaults."""
        return {key: getattr(self, key) for key in vars(self)["_given"]}

    def usual(self, key: str) -> Any:
        """What stands in for an unset value."""
        return options_of(self)[key].default

    def filled(self: Group) -> Group:
        """The group as it is used, with the usual value of each option that is still unset."""
        unset = (
            key for key, one in options_of(self).items() if one.depends_on and getattr(self, key) is None
        )
        found = {key: value for key in unset if (value := self.usual(key)) is not None}
        return dataclasses.replace(self, **found) if found else self

    def title(self, key: str) -> str:
        """How a message names one of these options."""
        return options_of(self)[key].title


def group_from(group: type[Group], values: Mapping[str, Any]) -> Group:
    """Make a group from those of `values` that are its own."""
    return group(**{key: values[key] for key in options_of(group) if key in values})


def without_prefilled(values: Mapping[str, Any], defaults: Mapping[str, Any]) -> dict[str, Any]:
    """The values that somebody chose, of those that a program may have filled in with their `defaults`.

    The dialogs of earlier releases stored a value for every option, and there a default meant unset.
    """
    if len(defaults.keys() & values.keys()) < min(len(defaults), _MORE_THAN_ANYONE_TYPES):
        return dict(values)
    return {key: value for key, value in values.items() if key not in defaults or value != defaults[key]}


@dataclass(frozen=True)
class Command:
    """A function of the library, with what the command line and the worker need in order to call it.

    `inputs` go to the function as keyword arguments, and each of `groups` as one object under its name.
    The function returns plain JSON values, of which `show` makes the text for standard output.
    """

    name: str
    summary: str
    function: Callable[..., dict[str, Any]]
    inputs: tuple[Option, ...]
    groups: Mapping[str, type] = dataclasses.field(default_factory=dict)
    show: Callable[[dict[str, Any]], str] | None = None
    main: tuple[str, ...] = ()
    """If given, the keys of the few options that are not advanced, in their order."""
    without: tuple[str, ...] = ()
    """The keys of those of its groups' options that mean nothing here."""

    @property
    def options(self) -> dict[str, Option]:
        """Every input and option, by key."""
        found = {declared.key: declared for declared in self.inputs}
        for group in self.groups.values():
            found.update(options_of(group))
        keys = dict.fromkeys(key for key in (*self.main, *found) if key not in self.without)
        return {
            key: dataclasses.replace(found[key], advanced=key not in self.main) if self.main else found[key]
            for key in keys
        }

    def run(self, values: Mapping[str, Any], monitor: Any) -> dict[str, Any]:
        """Call the function with flat `values` by key; what is missing takes its default."""
        if unknown := set(values) - set(self.options):
            raise InputError(tr("{command} has no option {keys}.", command=self.name, keys=listed(unknown)))
        arguments = {one.key: one.read(values.get(one.key)) for one in self.inputs}
        arguments.update({name: group_from(group, values) for name, group in self.groups.items()})
        return self.function(**arguments, monitor=monitor)


def _items(value: Any) -> tuple[str, ...]:
    parts = value.replace("、", ",").replace("，", ",").split(",") if isinstance(value, str) else value
    return tuple(text for part in parts if (text := str(part).strip()))
