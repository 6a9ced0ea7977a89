"""A dialog asks for a dozen things at most, until Advanced Parameters is opened."""

import pytest
from qgis.core import QgsApplication, QgsProcessingModelAlgorithm
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QGroupBox

from busweb.plugin.provider import ALGORITHMS
from busweb.solver.base.i18n import RESOURCES


@pytest.fixture
def dialog_of(plugin, monkeypatch):
    import processing

    # pytest-qgis's interface has a mock for a browser, which the panel hands on to C++.
    monkeypatch.setattr("processing.gui.ParametersPanel.iface", None)
    dialogs = []
    yield lambda algorithm: dialogs.append(processing.createAlgorithmDialog(algorithm)) or dialogs[-1]
    for dialog in dialogs:
        sip.delete(dialog)


def in_view(dialog):
    panel = dialog.mainWidget()
    advanced = panel.findChild(QGroupBox, "grpAdvanced")
    return [name for name, one in panel.wrappers.items() if not advanced.isAncestorOf(one.wrappedWidget())]


@pytest.mark.parametrize("name", [algorithm.ID for algorithm in ALGORITHMS])
def test_a_dialog_shows_a_dozen_parameters_at_most_and_all_that_must_be_given(dialog_of, name):
    dialog = dialog_of(f"busweb:{name}")
    needed = [
        one for one in dialog.algorithm().parameterDefinitions() if not one.checkValueIsAcceptable(None)
    ]
    shown = in_view(dialog)
    assert len(shown) <= 12 and {one.name() for one in needed} <= set(shown)


def test_so_does_the_example_model(dialog_of):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(RESOURCES / "models" / "web_demand_plan.model3"))
    model.setProvider(QgsApplication.processingRegistry().providerById("busweb"))
    shown = in_view(dialog_of(model))
    assert len(shown) <= 12 and {"ZONES", "ROADS", "DEMAND", "AS_IN_PAPER"} <= set(shown)


def test_layers_load_although_their_outputs_are_out_of_view(dialog_of, squares):
    dialog = dialog_of("busweb:planfromlayers")
    dialog.setParameters({"ZONES": squares.id()})
    assert dialog.createProcessingParameters()["OUT_ROUTES"].destinationProject is not None
    assert "AS_IN_PAPER" in in_view(dialog) and "OUT_ROUTES" not in in_view(dialog)
