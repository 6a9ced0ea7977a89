"""What a study adds to a report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from ..files.plan_layers import Styled
from .document import Section, Table


class Chapter(NamedTuple):
    section: Section
    layers: Mapping[str, tuple[str, Styled]]
    """The layers of its maps by name, each with its title."""
    tables: Sequence[Table]
    """Its sheets in the workbook."""
