"""Which options the page of settings has, where each stands, and when it applies."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

from ...solver.base.i18n import phrase, tr
from ...solver.commands import demand, web
from ...solver.options.declare import options_of, without_prefilled
from ...solver.options.models import Model
from ...solver.options.settings import Settings, from_stored
from .layer_choice import FILE_ONLY, Filter

FIRST_MODEL = "service"
"""That of a new project. The algorithms and the command line keep the first release's."""
SETTINGS = options_of(Settings)
OPTIONS = {
    key: option
    for key, option in {**web.COMMAND.options, **demand.COMMAND.options, **SETTINGS}.items()
    if key not in ("out", "web", "gravity", "pinned")
}
DEPENDENT = tuple(key for key, option in OPTIONS.items() if option.depends_on)
_CHOICES = {
    "feed": (FILE_ONLY, phrase("Choose a file")),
    "residents": (Filter.VectorLayer, phrase("Choose a layer or file")),
    "zones": (Filter.PolygonLayer, phrase("Choose a layer")),
    "roads": (Filter.LineLayer, phrase("None")),
    "demand": (Filter.VectorLayer, phrase("Estimate it")),
    "current": (Filter.LineLayer, phrase("None")),
    "centroids": (Filter.PointLayer, phrase("None")),
    "closed": (Filter.HasGeometry, phrase("None")),
}
LAYERS = {
    key: _CHOICES.get(key, (Filter.VectorLayer, phrase("None")))
    for key, option in OPTIONS.items()
    if option.kind in ("file", "routes")
}
"""The layers that each may be, and what its list says while it is none."""
FIELDS = {
    "zones": ("zone_id", "zone_name", "population", "attraction"),
    "roads": ("road_class", "road_speed", "road_level"),
    "demand": ("origin", "destination", "trips"),
}
ZONE_LISTS = ("starts", "ends", "optional", "hubs", "interchanges", "centre")

_OF_ZONES = ("zones", *FIELDS["zones"][:3], "merge_to", "roads", "demand", *FIELDS["demand"], "current")
_OF_STOPS = ("feed", "residents", "places", "stops", "choose_stops")
STOP_SOURCES = frozenset({"feed", "stops", "choose_stops"})
"""Any of these makes a web of stops, in place of one of zones."""
_LIMITS = ("min_km", "max_km", "capacity", "max_changes", "objective", "time_limit_s")
_FIRST_OF_MORE = ("coverage", "walk_m", "centre", "hubs", "max_changes", "keep", "cost_km", "cost_hour")
_NEEDS = {
    **{field: layer for layer, fields in FIELDS.items() for field in fields},
    **dict.fromkeys(options_of(web.RoadOptions).keys() - {"detour", "snap_m"}, "roads"),
    **dict.fromkeys(options_of(demand.Columns), "demand"),
    **dict.fromkeys(("stop_reach_m", "max_new_stops"), "choose_stops"),
    **dict.fromkeys(("counts", *options_of(demand.Counting)), "feed"),
    "residents_field": "residents",
}
_UNSET = {"merge_to": phrase("Do not merge"), "threads": phrase("All")}


def sections(model: Model) -> list[list[str]]:
    """The keys of the model, the town, the fleet, and the three folded sections. Each is in one only."""
    town, fleet = (_OF_STOPS[:3], ("hours", "km")) if model.timetabled else (_OF_ZONES, _LIMITS)
    wanted = [
        ("model",),
        town,
        ("vehicles", *fleet),
        ("zones", *FIELDS["zones"], "roads", "choose_stops", "stops", "current", *web.COMMAND.options),
        ("yearly_riders", "counts", "counted_days", *demand.COMMAND.options),
        (*_FIRST_OF_MORE, "currency", "time_limit_s", *SETTINGS),
    ]
    left = dict(OPTIONS)
    return [[key for key in keys if left.pop(key, None)] for keys in wanted]


def chosen_in(state: Mapping[str, Any]) -> list[str]:
    """The keys of the inputs that a state of the form gives."""
    return [key for key in (*LAYERS, "choose_stops") if state[key]]


def applies(key: str, model: Model, chosen: Collection[str]) -> bool:
    """Whether an option bears on a plan, given the inputs that are `chosen`."""

    def used(layer: str) -> bool:
        return layer in chosen and applies(layer, model, chosen)

    if key in _OF_STOPS:
        return model.timetabled
    if key in _NEEDS:
        return used(_NEEDS[key])
    if key in options_of(demand.Gravity):
        return not used("demand")
    if key in ("merge_to", "centroids"):
        return not any(map(used, STOP_SOURCES))
    if key == "current":
        return not used("feed")
    if key in ("max_changes", "keep"):
        return used("current") or used("feed")
    return len(offered(key, model)) > 1 if key in ("objective", "method") else model.applies(key)


def offered(key: str, model: Model) -> Collection[str]:
    """The choices that a model has for `objective` or `method`."""
    return model.objectives if key == "objective" else model.searches


def unset_text(key: str, settings: Settings, has_today: bool) -> str:
    """What an empty editor stands for, given the `settings` that it depends on; for most, no limit."""
    model = settings.model_record
    if key in _UNSET:
        return tr(_UNSET[key])
    if key in DEPENDENT and (usual := settings.usual(key)) is not None:
        option = OPTIONS[key]
        text = tr(option.choices[usual]) if option.choices else f"{usual:g} {tr(option.unit)}".strip()
        return tr("Automatic ({value})", value=text)
    if OPTIONS[key].depends_on == "currency":
        return tr("No price")
    if model.timetabled and key in ("vehicles", "hours", "km", "coverage") and has_today:
        return tr("As today")
    automatic = ("vehicles", "hub_routes", *(("hours", "coverage", "max_min") if model.timetabled else ()))
    return tr("Automatic") if key in automatic or key not in SETTINGS else tr("No limit")


def defaults(model: str) -> dict[str, Any]:
    """What each option that is left alone amounts to, for the model of this name."""
    return {key: option.default for key, option in OPTIONS.items()} | Settings(model=model).filled().stored()


def restored(state: Mapping[str, Any]) -> dict[str, Any]:
    """A value for every editor, from a state of this release or an earlier one."""
    usual = defaults(state.get("model", FIRST_MODEL))
    chosen = without_prefilled(state, {key: usual[key] for key in DEPENDENT})
    return from_stored({key: value for key, value in usual.items() if key not in DEPENDENT} | chosen)
