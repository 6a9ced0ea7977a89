"""What each home is guaranteed. The town's outings are few, so many more are guarded beside them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..journeys.harm import CUT_EASE, CUT_SHARE, margins, noticed
from ..journeys.outings import Outing
from ..journeys.router import Lived, Router
from ..journeys.town import Town
from ..timetable.days import DayKind
from ..timetable.model import Timetable
from .goal import Floors

_EDGES = (Outing("", 270, 390, 900, 1200, 0.0), Outing("", 420, 720, 1230, 1440, 0.0))
"""The first buses and the last are protected in full."""
_HOURS = (
    *(Outing("", at, at + 60, at + 120, at + 360, 0.0) for at in range(7 * 60, 17 * 60, 60)),
    *(Outing("", max(420, at - 300), at - 60, at, at + 60, 0.0) for at in range(10 * 60, 20 * 60, 60)),
)
"""Each hour of arriving, and of leaving, with the other way at any likely time. Harm there has a price."""
_STRANDED = 0.6
"""Of the loss that cuts off. An outing between two that are guarded may lose at both its ends."""
_CARE = 0.85
"""Of what would be noticed, the share that may be taken: a mean over days can cross the line sooner."""


def guarded(town: Town) -> Town:
    return replace(town, travel=town.travel._replace(outings=(*town.travel.outings, *_EDGES, *_HOURS)))


def lived_today(router: Router, today: Timetable, kinds: Sequence[DayKind]) -> list[Lived]:
    return [router.lived(router.day(router.runs(kind, today))) for kind in kinds]


def floors_of(
    router: Router, lived: Sequence[Lived], harmless: bool, kinds: Sequence[DayKind] = ()
) -> Floors:
    """Of a guarded town. Where harm cannot be avoided, only the town's own outings count as such.

    On these `kinds` of day, each stop of the router's timetable must keep a bus.
    """
    was, outings = np.array([margins(one) for one in lived]), len(router.town.travel.outings)
    risk, cut = was - _CARE * noticed(was), was - np.maximum(CUT_SHARE * was, CUT_EASE)
    worse, cut[..., outings:] = risk.copy(), -1
    priced = slice(outings - len(_HOURS) - len(_EDGES) * (not harmless), outings)
    worse[..., priced], cut[..., priced] = -1, (was - _STRANDED * (was - cut))[..., priced]
    side, homes = router.network.sides[0], router.town.homes.weight
    served = np.zeros((len(lived), len(side.first_change) - 1), bool)
    for row, kind in zip(served, kinds):
        driven = np.isin(np.arange(len(router.patterns)), list(map(router.number, router.timetable.on(kind))))
        row[side.node[np.repeat(driven, np.diff(side.first)) & (side.boards | side.alights)]] = True
    floors = np.array([worse, cut, risk], np.float32)
    return Floors(floors[0], floors[1], floors[2], homes / homes.sum() + 1e-4, served)
