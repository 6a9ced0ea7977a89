"""The styles of a spider web's layers."""

from __future__ import annotations

from ..base.i18n import tr
from .legends import single
from .plan import NAME
from .qml import Entry, Label, Legend, style
from .symbols import ALERT, INK, fill, line, marker


def web_styles(straight_field: str = "straight") -> dict[str, str]:
    """The QML of `nodes`, `links` and `zones`. Links for which the field holds follow no road."""
    straight = f'coalesce(try("{straight_field}"), false)'
    links = [
        Entry(tr("Link"), line("#3d5a73", 0.5), f"NOT {straight}"),
        Entry(tr("Straight link, along no road"), line(ALERT, 0.35, dash_mm=(1.6, 1.0)), straight),
    ]
    return {
        "nodes": style(single(tr("Node"), marker(INK, 2.2)), Label(NAME, size_pt=7.5, distance_mm=1.5)),
        "links": style(Legend(links)),
        "zones": style(single(tr("Zone"), fill("#eef1ecc0", "#9aa7b3", 0.15))),
    }
