"""Parameters follow from the options' declarations."""

import json
from pathlib import Path

import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingParameterDefinition,
    QgsProperty,
)

from busweb.solver.options.declare import group_from
from busweb.solver.options.settings import Settings

ROUTES = [["01", "02", "03"], ["04", "05", "06"], ["01", "04"]]


def algorithm(name):
    return QgsApplication.processingRegistry().createAlgorithmById(f"busweb:{name}")


def test_every_algorithm_and_input_has_help_and_every_name_is_its_own(plugin):
    for one in QgsApplication.processingRegistry().providerById("busweb").algorithms():
        assert one.shortHelpString() and one.group()
        assert all(given.help() for given in one.parameterDefinitions() if not given.isDestination())
        inputs = {given.name() for given in one.parameterDefinitions() if not given.isDestination()}
        assert not inputs & {output.name() for output in one.outputDefinitions()}


def test_unit_range_default_and_advanced_come_from_the_declaration(plugin):
    plan = algorithm("plan")
    layover = plan.parameterDefinition("LAYOVER_MIN")
    assert (layover.description(), layover.minimum(), layover.defaultValue()) == ("Layover (min)", 0, 5)
    assert layover.flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
    assert (
        not plan.parameterDefinition("VEHICLES").flags() & QgsProcessingParameterDefinition.Flag.FlagAdvanced
    )
    assert plan.parameterDefinition("TRIPS").parentLayerParameterName() == "DEMAND"


def test_a_dialog_leaves_to_the_model_what_depends_on_it(plugin):
    plan = algorithm("plan")
    shown = {one.name(): one.defaultValueForGui() for one in plan.parameterDefinitions()}
    values = plan._plain_values(shown, QgsProcessingContext())
    settings = group_from(Settings, values)
    assert settings == Settings(model="service") and settings.vehicles is None


@pytest.mark.parametrize(
    ("name", "usual", "changed"),
    [
        ("timetable", {"day_start": "07:00"}, {"break_min": 45}),
        ("restructure", {"speed_kmh": 30}, {"seed": 4}),
    ],
)
def test_a_value_that_equals_its_default_is_set_unless_an_earlier_dialog_filled_it_in(
    plugin, name, usual, changed
):
    one = algorithm(name)

    def passed(shown, typed):
        parameters = {**shown, **{key.upper(): value for key, value in typed.items()}}
        values = one._plain_values(parameters, QgsProcessingContext())
        return {key: value for key, value in values.items() if one.options()[key].depends_on}

    assert (
        passed({each.name(): each.defaultValueForGui() for each in one.parameterDefinitions()}, usual)
        == usual
    )
    earlier = {
        key.upper(): each.default
        for key, each in one.options().items()
        if each.depends_on in ("plan", "study")
    }
    assert passed({**earlier, "MODEL": 0, "STUDY": "study.toml"}, changed) == changed


@pytest.mark.parametrize(("study", "place", "model"), [("", 0, "direct"), ("a.toml", 2, "service")])
def test_a_saved_step_across_periods_keeps_its_model(plugin, study, place, model):
    one = algorithm("restructure")
    saved = {key.upper(): each.default for key, each in one.options().items()}
    values = one._plain_values({**saved, "STUDY": study, "MODEL": place}, QgsProcessingContext())
    assert values["model"] == model


@pytest.mark.parametrize(
    ("given", "model", "method"),
    [
        ({}, "service", "auto"),
        ({"CAPACITY": 9}, "direct", "auto"),
        ({"MODEL": 2, "CAPACITY": 5, "METHOD": 0, "AS_IN_PAPER": True}, "direct", "paper"),
    ],
)
def test_the_model_of_a_script_or_a_dialog(plugin, given, model, method):
    settings = group_from(Settings, algorithm("plan")._plain_values(given, QgsProcessingContext()))
    assert (settings.model, settings.method) == (model, method)


@pytest.mark.parametrize(
    ("given", "stored"),
    [
        ({}, {"model": "direct", "min_km": 5, "max_km": 30, "max_min": None, "optional": None}),
        ({"MODEL": 1}, {"model": "transfers", "objective": "trip-time", "max_km": None}),
        (
            {"OBJECTIVE": "riders", "MIN_KM": 0, "DWELL_S": 0},
            {"objective": "riders", "min_km": None, "dwell_s": 0},
        ),
        ({"OPTIONAL": ["01", "02"], "STARTS": "03, 04"}, {"optional": ["01", "02"], "starts": ["03", "04"]}),
        (
            {"CAPACITY": QgsProperty.fromExpression("2 + 0.25"), "EXCUSE": "true"},
            {"capacity": 2.25, "excuse": True},
        ),
    ],
)
def test_values_reach_the_solver(run, village, given, stored):
    made = run("evaluate", **village | given, ROUTES=ROUTES)
    settings = json.loads(Path(made["PLAN_JSON"]).read_text())["settings"]
    assert {key: settings[key] for key in stored} == stored


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"VEHICLES": 0}, "at least 1"),
        ({"VEHICLES": 2.5}, "whole number"),
        ({"MODEL": 7}, "direct, transfers"),
    ],
)
def test_a_wrong_value_is_refused_with_its_reason(run, squares, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("planfromlayers", ZONES=squares, **given)


def test_the_next_dialog_offers_the_latest_web_and_demand(run, squares):
    for _ in range(2):
        layers = dict.fromkeys(("OUT_LINKS", "OUT_NODES"), "TEMPORARY_OUTPUT")
        web = run("buildweb", load=True, ZONES=squares, ZONE_ID="code", POPULATION="people", **layers)
    demand = run("demand", load=True, WEB=web["OUT_LINKS"], GRAVITY=True, OUT_DEMAND="TEMPORARY_OUTPUT")
    plan = algorithm("plan")
    assert plan.parameterDefinition("WEB").defaultValueForGui() == web["OUT_LINKS"]
    assert plan.parameterDefinition("DEMAND").defaultValueForGui() == demand["OUT_DEMAND"]
    assert not plan.parameterDefinition("WEB").defaultValue()
