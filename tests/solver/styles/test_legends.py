from xml.etree import ElementTree

from hypothesis import given, settings
from hypothesis import strategies as st

from busweb.solver.styles.legends import breadth, round_steps, shortened, single
from busweb.solver.styles.qml import style
from busweb.solver.styles.symbols import INK, line

QUICK = settings(derandomize=True, deadline=None, max_examples=100)


@QUICK
@given(st.floats(1e-6, 1e9), st.integers(1, 6))
def test_round_steps_just_reach_the_top(top, most):
    steps = round_steps(top, most)
    assert len(steps) <= most
    assert steps[-1] >= top * (1 - 1e-8) and all(step < top for step in steps[:-1])
    assert f"{steps[0]:.3e}"[:4] in ("1.00", "2.00", "2.50", "5.00")


def test_a_layer_of_zeros_still_has_a_legend():
    assert round_steps(0) == round_steps(float("nan")) == [1.0]


@QUICK
@given(st.text("ab 町字", max_size=40))
def test_a_name_is_cut_only_if_it_is_too_broad(name):
    cut = shortened(name, 20)
    assert breadth(cut) <= 20 and name.startswith(cut.removesuffix("…"))
    assert (cut == name) == (len(name) + sum(letter in "町字" for letter in name) <= 20)


def test_any_label_makes_well_formed_qml():
    qml = style(single('<b>"A" & \x07B', line(INK, 1)))
    assert ElementTree.fromstring(qml).find(".//rule").get("label") == '<b>"A" &  B'
