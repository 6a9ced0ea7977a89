"""The styles of a spider web's layers."""

from __future__ import annotations

from ..base.i18n import tr
from .legends import single
from .plan import NAME
from .qml import Entry, Label, Legend, style
from .symbols import ALERT, GREY, INK, fill, line, marker


def web_styles(straight_field: str = "straight") -> dict[str, str]:
    """The QML of each layer. Links for which the field holds follow no road."""
    straight = f'coalesce(try("{straight_field}"), false)'
    links = [
        Entry(tr("Link"), line("#3d5a73", 0.5), f"NOT {straight}"),
        Entry(tr("Straight link, along no road"), line(ALERT, 0.35, dash_mm=(1.6, 1.0)), straight),
    ]
    people = 'min(8, 0.6 + 0.22 * sqrt("population"))'
    return {
        "nodes": style(single(tr("Node"), marker(INK, 2.2)), Label(NAME, size_pt=7.5, distance_mm=1.5)),
        "links": style(Legend(links)),
        "zones": style(single(tr("Zone"), fill("#eef1ecc0", "#9aa7b3", 0.15))),
        "areas": style(single(tr("Small area"), fill("#eef1ecc0", "#c5cad1", 0.1))),
        "poles": style(single(tr("Pole"), marker(GREY, 1.0, outline_mm=0.1))),
        "residents": style(single(tr("Residents"), marker("#d9a44190", 2, outline_mm=0, size_by=people))),
        "places": style(
            single(tr("Place"), marker("#1f7a5a", 3.6, shape="diamond")),
            Label(NAME, size_pt=9, colour="#14523c", bold=True, priority=9, distance_mm=2.2),
        ),
    }
