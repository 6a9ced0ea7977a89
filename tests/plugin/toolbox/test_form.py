"""The panel's form keeps what is unset apart from what was typed, also in entries of earlier releases."""

import pytest

from busweb.plugin.panel.form import Form
from busweb.plugin.panel.form_rows import DEPENDENT, defaults


@pytest.fixture
def form(plugin):
    return Form()


def test_a_typed_value_outlives_a_change_of_model_even_if_it_is_the_default(form):
    form.restore({"model": "direct"})
    assert form.editors["vehicles"].text() == "Automatic (6)"
    form.editors["vehicles"].put(6)
    form.restore(form.state())
    form.editors["model"].put("service")
    assert {key: value for key, value in form.values().items() if key in DEPENDENT} == {"vehicles": 6}


def test_an_entry_with_every_default_filled_in_keeps_its_meaning(form):
    form.restore({**defaults("direct"), "max_km": None, "dwell_s": 20.0, "currency": "USD"})
    assert {key: value for key, value in form.values().items() if key in DEPENDENT} == {
        "max_km": 0,
        "dwell_s": 20,
    }
