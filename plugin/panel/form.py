"""The page of layers and settings. Its rows follow from the options of web, demand and plan."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from qgis.gui import QgsCollapsibleGroupBoxBasic
from qgis.PyQt.QtCore import pyqtSignal
from qgis.PyQt.QtWidgets import QLabel, QWidget

from ...solver.base.errors import InputError
from ...solver.base.i18n import listed, tr
from ...solver.options.declare import group_from
from ...solver.options.models import MODELS, Model
from ...solver.options.settings import Settings
from .editors import Number, ZoneList, editor
from .form_rows import (
    DEPENDENT,
    FIELDS,
    FIRST_MODEL,
    LAYERS,
    OPTIONS,
    STOP_SOURCES,
    ZONE_LISTS,
    applies,
    chosen_in,
    offered,
    restored,
    sections,
    unset_text,
)
from .layer_choice import Given, LayerChoice
from .widgets import CAUTION, Notice, Rows, button, captioned, column, folded, holder, label, scrolling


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
        self._model = FIRST_MODEL
        self.sample_button = button(tr("Open the sample town"), self.sample_wanted.emit)
        self._invitation, self.doubt, self.losses = label(), Notice(), Notice()
        self._welcome = holder(column(self._invitation, self.sample_button))
        # Unfolding shows each child of a box, so the rows that may be hidden are one level down.
        self._sections = [holder(Rows(label_share=1)), *(holder(Rows()) for _ in sections(self.model)[1:])]
        model, town, fleet, *more = self._sections
        titles = (tr("More about the town"), tr("More about demand"), tr("More limits, costs and search"))
        self._design = folded(tr("Model and fleet of a new design"), holder(column(model, fleet)))
        boxes = list(map(folded, titles, more))
        self._area = scrolling(
            column(
                self._welcome,
                self.losses,
                label(tr("Town"), bold=True),
                town,
                self.doubt,
                boxes[0],
                self._design,
                *boxes[1:],
                None,
                margin=8,
            )
        )
        self.setLayout(column(self._area))
        for key in OPTIONS:
            self._make_editor(key)
        self._arrange()
        self.restore({})

    @property
    def model(self) -> Model:
        return MODELS[self._model]

    def state(self) -> dict[str, Any]:
        """Every editor's value, as plain JSON. Null would lift a limit, so one that is unset is left out."""
        values = {key: one.get() for key, one in self.editors.items()}
        return {key: value for key, value in values.items() if value is not None or key not in DEPENDENT}

    def restore(self, state: Mapping[str, Any]) -> None:
        """What `state` lacks goes back to its default."""
        whole = restored(state)
        # A layer resets its fields, and the model its choices, so these go first.
        for key in dict.fromkeys((*LAYERS, "model", *OPTIONS)):
            self.editors[key].put(whole.get(key))
        self._design.setCollapsed(self.model.timetabled)
        self._show_relevant()

    def order(self) -> Order:
        """Raises an InputError if a setting is wrong, before anything slow is begun."""
        used = self.used()
        if not used & {"zones", *STOP_SOURCES}:
            raise InputError(self._what_to_choose())
        layers = {key: self.editors[key].given() for key in LAYERS if key in used}
        if "feed" in layers:
            layers["current"] = layers["feed"]
        values = self.values()
        group_from(Settings, {**values, "current": "today" if "current" in layers else None})
        return Order(layers, values)

    def values(self) -> dict[str, Any]:
        """The plain options that apply."""
        applying = self._applying()
        return {key: value for key, value in self.state().items() if key in applying and key not in LAYERS}

    def show_fields(self, layer: str, names: Sequence[str], guesses: Mapping[str, str]) -> None:
        for key in FIELDS[layer]:
            if self.editors[key].get() is None and key in guesses:
                automatic = tr("{field} (guessed)", field=guesses[key])
            else:
                automatic = tr("None") if key in ("attraction", "road_speed") else tr("Automatic")
            self.editors[key].offer(names, automatic)

    def offer_zones(self, names: Mapping[str, str]) -> None:
        """The name of each zone id, for the options that list zones."""
        for key in ZONE_LISTS:
            self.editors[key].offer(names)

    def set_editable(self, editable: bool) -> None:
        """The page can still be scrolled and read."""
        self._area.widget().setEnabled(editable)

    def reveal(self, key: str) -> None:
        """Unfold, scroll to and focus the editor of an option."""
        widget = self.editors[key]
        for box in self.findChildren(QgsCollapsibleGroupBoxBasic):
            if box.isAncestorOf(widget):
                box.setCollapsed(False)
                self._area.widget().adjustSize()
        self._area.ensureWidgetVisible(widget)
        widget.setFocus()

    def _make_editor(self, key: str) -> None:
        option = OPTIONS[key]
        if key in LAYERS:
            made = LayerChoice(LAYERS[key][0], tr(LAYERS[key][1]))
        else:
            made = ZoneList(option) if key in ZONE_LISTS else editor(option)
        made.changed.connect(lambda: self._edited(key))
        self.editors[key] = made
        self._labels[key] = captioned(tr(option.label), tr(option.help), made, option.kind == "field")

    def _arrange(self) -> None:
        """Put each row where the model wants it, and offer only the model's choices."""
        before = self.sample_button
        placed = list(zip(self._sections, sections(self.model)))
        for section, keys in (placed[place] for place in (1, 3, 0, 2, 4, 5)):
            for key in keys:
                section.layout().add(self._labels[key], self.editors[key])
                QWidget.setTabOrder(before, before := self.editors[key])
        for key in ("objective", "method"):
            self.editors[key].offer(offered(key, self.model))
        if not self.model.timetabled:
            self._design.setCollapsed(False)
        self._invitation.setText(
            tr("Choose three files, and then one of the two jobs below. Or try a synthetic town first.")
            if self.model.timetabled
            else tr("Choose your town's zones and press Plan, or try a synthetic town first.")
        )

    def _edited(self, key: str) -> None:
        if key in FIELDS:
            for field in FIELDS[key]:
                self.editors[field].put(None)
            self.show_fields(key, self.editors[key].field_names(), {})
        if key in ("zones", "merge_to", "model", *STOP_SOURCES):
            self.offer_zones({})
        if key == "model":
            self._model = self.editors["model"].get()
            self._arrange()
        if key in (*LAYERS, "choose_stops", "model", "currency"):
            self._show_relevant()
        self.changed.emit(key)

    def _what_to_choose(self) -> str:
        if not self.model.timetabled:
            return tr("{option} needs a value.", option=OPTIONS["zones"].title)
        return tr(
            'Choose {feed}. A town that has none can tick {choose} under "{section}".',
            feed=OPTIONS["feed"].title,
            choose=OPTIONS["choose_stops"].title,
            section=tr("More about the town"),
        )

    def _applying(self) -> set[str]:
        chosen = chosen_in(self.state())
        return {key for key in OPTIONS if applies(key, self.model, chosen)}

    def used(self) -> set[str]:
        """The keys of the inputs that are given, and bear on the model."""
        return self._applying().intersection(chosen_in(self.state()))

    def _show_relevant(self) -> None:
        applying, used = self._applying(), self.used()
        self._welcome.setVisible(not used)
        basis = Settings(model=self._model, currency=self.editors["currency"].get())
        for key, widget in self.editors.items():
            for part in (widget, self._labels[key]):
                part.setVisible(key in applying)
            if isinstance(widget, Number) or key in DEPENDENT:
                widget.call_unset(unset_text(key, basis, bool(used & {"feed", "current"})))
        lost = listed(tr(OPTIONS[key].label) for key in LAYERS if self.editors[key].lost)
        self.losses.say(lost and tr("These layers have left the project: {inputs}.", inputs=lost), CAUTION)
