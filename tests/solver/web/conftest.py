import pytest
from drawn import Desk


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)
