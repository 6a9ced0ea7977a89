"""The best few routes in the place of one of a run's: as a layer, and to try in the editor."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProject
from qgis.PyQt.QtWidgets import QMenu, QPushButton

from ...solver.base.i18n import tr
from ...solver.commands import candidates
from ..algorithms.candidates import CountCandidates
from ..styles import add_results
from .backend import Backend
from .deliver import OptionsDialog
from .footer import Footer
from .runs import Run, unused
from .widgets import pop_up

_ASKED = ("instead_of", "through", "avoid", "through_links", "avoid_links")


def ask_for_alternatives(
    run: Run,
    route: int,
    backend: Backend,
    footer: Footer,
    anchor: QPushButton,
    edit: Callable[[str, Path], None],
) -> None:
    """`edit` opens a feed, under a name, in the editor."""
    about = tr("The five best routes in the place of one. Stops may be given by their names.")
    options = [candidates.COMMAND.options[key] for key in _ASKED]
    dialog = OptionsDialog(anchor.text().rstrip("…"), about, options, footer)
    dialog.editors["instead_of"].put(route + 1)

    def find() -> None:
        values = {
            **dialog.values(),
            "plan": str(run.folder),
            "out": str(unused(run.folder / "alternatives.gpkg")),
        }
        footer.start(
            dialog.windowTitle(),
            partial(backend.run, "candidates", values),
            partial(show, values),
            footer.complain,
        )

    def show(values: dict[str, Any], result: dict[str, Any]) -> None:
        title = tr("{run}: in place of route {number}", run=run.title, number=values["instead_of"])
        layer = CountCandidates.LAYERS[0].opened(Path(values["out"]))
        if layer is not None and result["alternatives"]:
            add_results(QgsProject.instance(), title, [layer])
        footer.say(" ".join([tr("Routes tried: {count:,}.", count=result["count"]), *footer.warnings]))
        menu = anchor.findChild(QMenu) or QMenu(anchor)
        menu.clear()
        for rank, one in enumerate(result["alternatives"], 1):
            text = tr("Open {rank} in the editor ({change:+.1f} riders a day)", rank=rank, change=one["gain"])
            menu.addAction(text, partial(take, {**values, "route": one["route"]}, f"{title} ({rank})"))
        if menu.actions():
            pop_up(menu, anchor)

    def take(values: dict[str, Any], name: str) -> None:
        values = {**values, "out": str(unused(run.folder / "alternative"))}
        footer.start(
            tr("Scheduling the trips"),
            partial(backend.run, "alternative", values),
            lambda result: edit(name, Path(result["folder"], "timetable", "gtfs.zip")),
            footer.complain,
        )

    dialog.accepted.connect(find)
    dialog.open()
