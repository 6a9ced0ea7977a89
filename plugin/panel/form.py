"""The page of layers and settings. Its rows follow from the options of web, demand and plan."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...solver.base.errors import InputError
from ...solver.base.i18n import listed, phrase, tr
from ...solver.commands import demand, web
from ...solver.options.declare import BY_MODEL, group_from, options_of
from ...solver.options.models import MODELS
from ...solver.options.settings import Settings
from .editors import ZoneList, editor
from .layer_choice import Filter, Given, LayerChoice
from .widgets import CAUTION, Notice, Rows, button, column, holder, label, scrolling

SETTINGS = options_of(Settings)
OPTIONS = {
    key: option
    for key, option in {**web.COMMAND.options, **demand.COMMAND.options, **SETTINGS}.items()
    if key not in ("out", "web", "gravity", "pinned")
}
LAYERS = {
    "zones": (Filter.PolygonLayer, phrase("Choose a layer")),
    "roads": (Filter.LineLayer, phrase("Straight lines")),
    "demand": (Filter.VectorLayer, phrase("Estimate it")),
    "current": (Filter.LineLayer, phrase("None")),
    "centroids": (Filter.PointLayer, phrase("None")),
    "closed": (Filter.HasGeometry, phrase("None")),
}
FIELDS = {
    "zones": ("zone_id", "zone_name", "population", "attraction"),
    "roads": ("road_class", "road_speed"),
    "demand": ("origin", "destination", "trips"),
}
_TOWN = ("zones", *FIELDS["zones"][:3], "merge_to", "roads", "demand", *FIELDS["demand"], "current")
_FLEET = ("vehicles", "capacity", "min_km", "max_km", "max_changes", "model", "objective", "time_limit_s")
_ZONE_LISTS = ("starts", "ends", "optional", "hubs")
_UNSET = {"merge_to": phrase("Do not merge"), "threads": phrase("All"), "hub_routes": phrase("All")}
_NEEDS = {
    **{field: layer for layer, fields in FIELDS.items() for field in fields},
    **dict.fromkeys(options_of(demand.Columns), "demand"),
    **dict.fromkeys(("max_changes", "keep"), "current"),
}
_ONLY_IN = {
    **dict.fromkeys(("capacity", "mode_choice", "t_max_min", "logit_slope", "method"), "direct"),
    **dict.fromkeys(("transfer_min", "route_choice", "route_choice_scale"), "transfers"),
}


@dataclass(frozen=True)
class Order:
    """What the form asks for, in a shape that a background task may use."""

    layers: Mapping[str, Given]
    values: Mapping[str, Any]


class Form(QWidget):
    changed = pyqtSignal(str)
    """The key of the option that changed."""
    sample_wanted = pyqtSignal()

    def __init__(self) -> None:
        super().__init__()
        self.editors: dict[str, Any] = {}
        self._labels: dict[str, QLabel] = {}
        self._model = SETTINGS["model"].default
        self.sample_button = button(tr("Open the sample town"), self.sample_wanted.emit)
        invitation = tr("Choose your town's zones and press Plan, or try a synthetic town first.")
        self._welcome = holder(column(label(invitation), self.sample_button))
        self.doubt, self.losses = Notice(), Notice()
        self._area = scrolling(
            column(
                self._welcome,
                self.losses,
                label(tr("Town"), bold=True),
                self._rows(_TOWN),
                self.doubt,
                label(tr("Fleet and limits"), bold=True),
                self._rows(_FLEET),
                self._folded(tr("More about zones and roads"), list(web.COMMAND.options)),
                self._folded(tr("More about demand"), list(demand.COMMAND.options)),
                self._folded(tr("More limits, costs and search"), list(SETTINGS)),
                None,
                margin=8,
            )
        )
        self.setLayout(column(self._area))
        self.editors["objective"].offer(MODELS[self._model].objectives)
        self.restore({})

    def state(self) -> dict[str, Any]:
        """Every editor's value, as plain JSON."""
        return {key: one.get() for key, one in self.editors.items()}

    def restore(self, state: Mapping[str, Any]) -> None:
        """What `state` lacks goes back to its default."""
        defaults = _model_defaults(state.get("model", SETTINGS["model"].default))
        # A layer resets its fields, and the model its limits, so these go first.
        for key in dict.fromkeys((*LAYERS, "model", *OPTIONS)):
            default = OPTIONS[key].default
            self.editors[key].put(state.get(key, defaults.get(key, default)))
        self._show_relevant()

    def order(self) -> Order:
        """Raises an InputError if a setting is wrong, before anything slow is begun."""
        layers = {key: given for key in LAYERS if (given := self.editors[key].given()) is not None}
        if "zones" not in layers:
            raise InputError(tr("{option} needs a value.", option=OPTIONS["zones"].title))
        values = self.values()
        group_from(Settings, {**values, "current": "today" if "current" in layers else None})
        return Order(layers, values)

    def values(self) -> dict[str, Any]:
        """The plain options that apply."""
        return {
            key: one.get() for key, one in self.editors.items() if key not in LAYERS and self._applies(key)
        }

    def show_fields(self, layer: str, names: Sequence[str], guesses: Mapping[str, str]) -> None:
        for key in FIELDS[layer]:
            if self.editors[key].get() is None and key in guesses:
                automatic = tr("{field} (guessed)", field=guesses[key])
            else:
                automatic = tr("None") if key in ("attraction", "road_speed") else tr("Automatic")
            self.editors[key].offer(names, automatic)

    def offer_zones(self, names: Mapping[str, str]) -> None:
        """The name of each zone id, for the options that list zones."""
        for key in _ZONE_LISTS:
            self.editors[key].offer(names)

    def set_editable(self, editable: bool) -> None:
        """The page can still be scrolled and read."""
        self._area.widget().setEnabled(editable)

    def reveal(self, key: str) -> None:
        """Unfold, scroll to and focus the editor of an option."""
        widget = self.editors[key]
        if isinstance(box := widget.parentWidget().parentWidget(), QgsCollapsibleGroupBoxBasic):
            box.setCollapsed(False)
            self._area.widget().adjustSize()
        self._area.ensureWidgetVisible(widget)
        widget.setFocus()

    def _rows(self, keys: Sequence[str]) -> Rows:
        rows = Rows()
        for key in keys:
            option = OPTIONS[key]
            if key in LAYERS:
                made = LayerChoice(LAYERS[key][0], tr(LAYERS[key][1]))
            elif key in _ZONE_LISTS:
                made = ZoneList(option)
            else:
                made = editor(option, tr(_UNSET[key]) if key in _UNSET else "")
            made.changed.connect(lambda key=key: self._edited(key))
            self.editors[key] = made
            indented = key in _TOWN and option.kind == "field"
            self._labels[key] = rows.add(tr(option.label), tr(option.help), made, indented)
        return rows

    def _folded(self, title: str, keys: Sequence[str]) -> QgsCollapsibleGroupBoxBasic:
        box = QgsCollapsibleGroupBoxBasic(title)
        rows = self._rows([key for key in keys if key in OPTIONS and key not in self.editors])
        # Unfolding shows each child of the box, so the rows that may be hidden are one level down.
        box.setLayout(column(holder(rows), margin=4))
        box.setCollapsed(True)
        return box

    def _edited(self, key: str) -> None:
        if key in FIELDS:
            for field in FIELDS[key]:
                self.editors[field].put(None)
            self.show_fields(key, self.editors[key].field_names(), {})
        if key in ("zones", "merge_to"):
            self.offer_zones({})
        if key == "model":
            self._follow_model()
        if key in (*LAYERS, "model"):
            self._show_relevant()
        self.changed.emit(key)

    def _follow_model(self) -> None:
        """Limits that are still at the old model's defaults take the new one's."""
        before, self._model = _model_defaults(self._model), self.editors["model"].get()
        self.editors["objective"].offer(MODELS[self._model].objectives)
        for key, default in _model_defaults(self._model).items():
            if key == "objective" or self.editors[key].get() == before[key]:
                self.editors[key].put(default)

    def _applies(self, key: str) -> bool:
        if key in options_of(demand.Gravity):
            return self.editors["demand"].get() is None
        if key in _NEEDS:
            return self.editors[_NEEDS[key]].get() is not None
        return _ONLY_IN.get(key, self._model) == self._model

    def _show_relevant(self) -> None:
        self._welcome.setVisible(self.editors["zones"].get() is None)
        for key, widget in self.editors.items():
            widget.setVisible(self._applies(key))
            self._labels[key].setVisible(self._applies(key))
        lost = listed(tr(OPTIONS[key].label) for key in LAYERS if self.editors[key].lost)
        self.losses.say(lost and tr("These layers have left the project: {inputs}.", inputs=lost), CAUTION)


def _model_defaults(model: str) -> dict[str, Any]:
    settings = Settings(model=model)
    return {
        key: getattr(settings, key)
        for key, one in SETTINGS.items()
        if one.by_model or one.default is BY_MODEL
    }
