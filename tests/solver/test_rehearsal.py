import numba
import psutil
import pytest

from busweb.solver import rehearsal
from busweb.solver.base.child import start_child
from busweb.solver.options.models import MODELS


@pytest.mark.parametrize("model", MODELS)
def test_each_model_is_rehearsed_to_the_end(model):
    child = start_child(rehearsal.rehearse, model)
    child.communicate()
    assert child.returncode == 0


@pytest.mark.parametrize("threads", [2, 1])
def test_a_child_helps_only_while_something_is_compiled_and_a_core_is_spare(threads):
    problem, own = rehearsal.toy_problem(threads=threads), psutil.Process()
    before = set(own.children())
    with rehearsal.compiling_ahead(problem):
        assert set(own.children()) == before
        for added in (1, 2):
            assert numba.njit(lambda one, other: one + other)(1, added) == 1 + added
        assert len(set(own.children()) - before) == (problem.threads > 1)
    assert set(own.children()) == before
