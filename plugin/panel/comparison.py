"""The lines of the table that compares runs: what each achieves, and the settings in which they differ."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import QgsProject

from ...solver.base.i18n import phrase, tr
from ...solver.options.models import COVERAGE, Figure
from ..toolbox.parameters import label
from .form_rows import OPTIONS, applies, chosen_in, defaults
from .runs import Run
from .scores import shown


class Line(NamedTuple):
    heading: str
    texts: Sequence[str]
    """One for each run."""
    today: str = ""
    best: str | None = None
    setting: bool = False


_COUNTS: tuple[tuple[str, int, Callable[[Run], float | None]], ...] = (
    (phrase("People served"), 0, lambda run: run.scores.population_served),
    (phrase("People cut off"), 0, lambda run: run.scores.population_cut_off or None),
    (phrase("Routes"), 0, lambda run: len(run.scores.routes)),
    (phrase("Routes changed"), 0, lambda run: run.scores.routes_changed),
    (phrase("Pinned routes"), 0, lambda run: run.pinned or None),
    (phrase("Problems"), 0, lambda run: len(run.scores.problems)),
    (phrase("Room to improve, %"), 1, lambda run: run.gap and 100 * run.gap),
)


def lines_of(runs: Sequence[Run], today: Run | None) -> list[Line]:
    """The column of today is what the run `today` found."""
    figures = dict.fromkeys(figure for run in runs for figure in run.scores.model.figures)
    lines = [_figure_line(figure, runs, today) for figure in sorted(figures, key=lambda one: one != COVERAGE)]
    for heading, decimals, count in _COUNTS:
        if any(count(run) is not None for run in runs):
            figure = Figure("", heading, decimals, True)
            lines.append(Line(tr(heading), [shown(figure, count(run)) for run in runs]))
    for key, option in OPTIONS.items():
        texts = [_setting(run, key) for run in runs]
        if len(set(texts) - {None}) > 1:
            lines.append(Line(label(option), [text or "–" for text in texts], setting=True))
    return lines


def _figure_line(figure: Figure, runs: Sequence[Run], today: Run | None) -> Line:
    values = [run.scores.figures.get(figure.key) for run in runs]
    texts, known = [shown(figure, value) for value in values], [one for one in values if one is not None]
    # Each model counts riders in its own way, so none's figures are better than another's.
    alike = len({(id(run.scores.model), run.scores.outdated) for run in runs}) == 1
    best = (
        shown(figure, (max if figure.maximises else min)(known))
        if alike and known and len(set(texts)) > 1
        else None
    )
    todays = alike and today and today.scores.today
    marked = max(runs, key=lambda run: run.scores.estimated)
    return Line(
        marked.scores.heading(figure), texts, shown(figure, todays[figure.key]) if todays else "", best
    )


def _setting(run: Run, key: str) -> str | None:
    """None where it had no bearing on the run."""
    form = {**defaults(run.record.form["model"]), **run.record.form}
    value: Any = form[key]
    if not applies(key, run.scores.model, chosen_in(form)):
        return None
    if isinstance(value, dict):
        layer = QgsProject.instance().mapLayer(value.get("layer", ""))
        return layer.name() if layer is not None else Path(value.get("file", "")).name or tr("Removed layer")
    if isinstance(value, bool):
        return tr("Yes") if value else tr("No")
    if isinstance(value, float):
        return f"{value:g}"
    if value in OPTIONS[key].choices:
        return tr(OPTIONS[key].choices[value])
    return tr("Unset") if value is None else str(value)
