"""Charts in one style, as image files."""

from __future__ import annotations

import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import matplotlib
from matplotlib import font_manager
from matplotlib.figure import Figure

from ..base.i18n import language, tr

BLUE, ORANGE, GREEN, GREY = "#0072b2", "#d55e00", "#009e73", "#666666"
_JAPANESE_FONTS = (
    "Noto Sans CJK JP",
    "Noto Sans JP",
    "Yu Gothic",
    "Meiryo",
    "Hiragino Sans",
    "IPAexGothic",
    "MS Gothic",
)


@contextmanager
def chart(
    path: Path,
    title: str,
    *,
    estimated: bool = False,
    rows: int = 1,
    columns: int = 1,
    size_in: tuple[float, float] = (7.0, 4.0),
) -> Iterator[Any]:
    """Give matplotlib axes, an array of them for several `rows` or `columns`, and save the figure after."""
    with matplotlib.rc_context(_style()), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing")
        figure = Figure(figsize=size_in, dpi=150, layout="constrained")
        figure.suptitle(title, x=0.01, horizontalalignment="left", fontsize=12)
        if estimated:
            figure.supxlabel(
                tr("Demand is estimated."), x=0.99, horizontalalignment="right", fontsize=8, color=GREY
            )
        yield figure.subplots(rows, columns)
        figure.savefig(path)


def _style() -> dict[str, Any]:
    installed = {font.name for font in font_manager.fontManager.ttflist}
    japanese = [name for name in _JAPANESE_FONTS if name in installed][:1]
    return {
        "font.family": [*japanese, "DejaVu Sans"] if language() == "ja" else ["DejaVu Sans", *japanese],
        "font.size": 9.5,
        # A dollar sign in a place name is not mathematics.
        "text.parse_math": False,
        "axes.prop_cycle": matplotlib.cycler(color=[BLUE, ORANGE, GREEN, "#cc79a7", "#e69f00", "#56b4e9"]),
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.grid": True,
        "axes.axisbelow": True,
        "axes.formatter.useoffset": False,
        "grid.color": "#e4e4e4",
        "legend.frameon": False,
    }
