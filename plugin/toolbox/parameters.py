"""An option of the solver as a Processing parameter, and that parameter's value as the option's."""

from __future__ import annotations

import os
from collections.abc import Mapping
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProcessingParameterField,
    QgsProcessingParameterFile,
    QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber,
    QgsProcessingParameters,
    QgsProcessingParameterString,
)

from ...solver.base.i18n import phrase, tr
from ...solver.options.declare import Option

# A saved model that lacks a parameter is valid only if that is optional, even where it has a default. No
# model lacks these, so they are spared QGIS's mark of "[optional]". A new setting must never join them.
_ALWAYS_SAVED = ("model", "capacity", "speed_kmh", "time_limit_s", "off_road", "paper", "effort")
_UNSET = {
    "plan": phrase("Unset, it is as in a service plan, or else {value}."),
    "study": phrase("Unset, it is as in the study file, or else {value}."),
}


def label(option: Option) -> str:
    if option.unit:
        return tr("{label} ({unit})", label=tr(option.label), unit=tr(option.unit))
    return tr(option.label)


def _default(option: Option) -> Any:
    """A dialog must leave unset what depends on something else. A tick box cannot."""
    return None if option.depends_on and option.kind != "bool" else option.default


def _title(option: Option) -> str:
    """The dialog shows "Not set", which would otherwise be taken for no limit."""
    if option.depends_on != "model" or option.kind == "choice":
        return label(option)
    return tr("{label}; unset, the model's own", label=label(option))


def parameter(option: Option, layer: str = "") -> QgsProcessingParameterDefinition:
    """The parameter for a plain value. `layer` names the parameter whose columns a `field` chooses from."""
    name, title = option.key.upper(), _title(option)
    default = _default(option)
    optional = bool(option.depends_on) or not (option.required or option.key in _ALWAYS_SAVED)
    if option.kind in ("int", "float"):
        return _number(option, default, optional)
    if option.kind == "bool":
        return QgsProcessingParameterBoolean(name, title, bool(default), optional)
    if option.kind == "choice":
        index = None if default is None else list(option.choices).index(default)
        choices = [tr(choice) for choice in option.choices.values()]
        return QgsProcessingParameterEnum(name, title, choices, defaultValue=index, optional=optional)
    if option.kind == "field" and layer:
        return QgsProcessingParameterField(name, title, default, layer, optional=optional)
    if option.kind in ("file", "folder"):
        behaviours = QgsProcessingParameterFile.Behavior
        behaviour = behaviours.Folder if option.kind == "folder" else behaviours.File
        # QGIS's own filter, *.*, refuses a file with no extension, such as a Python.
        return QgsProcessingParameterFile(
            name, title, behaviour, optional=optional, fileFilter=tr("All files (*)")
        )
    if option.kind == "files":
        return QgsProcessingParameterMultipleLayers(
            name, title, QgsProcessing.SourceType.TypeFile, optional=True
        )
    text = ",".join(default) if isinstance(default, tuple) else default
    return QgsProcessingParameterString(name, title, text, optional=optional)


def described(
    definition: QgsProcessingParameterDefinition, option: Option
) -> QgsProcessingParameterDefinition:
    """Give a parameter its option's help, and its place under Advanced."""
    usual = tr(option.choices[option.default]) if option.default in option.choices else option.shown_default
    notes = (
        [tr(_UNSET[option.depends_on], value=usual)]
        if option.depends_on in _UNSET and option.kind != "bool"
        else []
    )
    definition.setHelp(" ".join([tr(option.help), *notes]))
    if option.advanced:
        definition.setFlags(definition.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
    return definition


def value(
    option: Option,
    definition: QgsProcessingParameterDefinition,
    parameters: Mapping[str, Any],
    context: QgsProcessingContext,
) -> Any:
    """The checked value of a plain parameter. Scripts may give a choice by its key, and a list as a list."""
    given = parameters.get(definition.name())
    if isinstance(given, (list, tuple)):
        return option.read(given)
    if option.kind == "files" and given and not isinstance(given, (str, os.PathLike)):
        return option.read(QgsProcessingParameters.parameterAsFileList(definition, given, context))
    if isinstance(given, os.PathLike):
        return os.fspath(given)
    text = QgsProcessingParameters.parameterAsString(definition, given, context)
    if option.kind == "bool":
        return QgsProcessingParameters.parameterAsBoolean(definition, given, context)
    if not text and not option.required:
        return _default(option)
    if option.kind == "choice" and text not in option.choices:
        text = {str(index): key for index, key in enumerate(option.choices)}.get(text, text)
    return option.read(text)


def _number(option: Option, default: float | None, optional: bool) -> QgsProcessingParameterNumber:
    types = QgsProcessingParameterNumber.Type
    whole = option.kind == "int"
    number = QgsProcessingParameterNumber(
        option.key.upper(), _title(option), types.Integer if whole else types.Double, default, optional
    )
    if option.minimum is not None:
        number.setMinimum(option.minimum)
    if option.maximum is not None:
        number.setMaximum(option.maximum)
    if not whole:
        # Enough places to show the default and the lowest value; QGIS would show six.
        places = [
            len(f"{known:f}".rstrip("0").partition(".")[2])
            for known in (option.default, option.minimum)
            if known
        ]
        number.setMetadata({"widget_wrapper": {"decimals": max([2, *places])}})
    return number
