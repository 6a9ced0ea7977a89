"""Give new stops names that a resident would know."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
import shapely
from scipy.spatial import KDTree

from ..base.arrays import Floats
from ..base.i18n import phrase, tr
from .model import Settlements, Sites

_SIDES = (phrase("{name} East"), phrase("{name} North"), phrase("{name} West"), phrase("{name} South"))
_JAPANESE = re.compile("[\u3040-\u9fff]")
_BEARINGS = (
    phrase("{km:.1f} km east of {name}"),
    phrase("{km:.1f} km north of {name}"),
    phrase("{km:.1f} km west of {name}"),
    phrase("{km:.1f} km south of {name}"),
)


def name_stops(
    stops_m: Floats, given: Sequence[str], areas: Settlements | None, landmarks: Sites
) -> tuple[str, ...]:
    """`given` names stay. An empty one becomes the small area's, or else the way from the nearest landmark.

    Stops that would share a name are told apart by their side of the others, and then by number.
    """
    names, nameless = list(given), [stop for stop, name in enumerate(given) if not name]
    groups = defaultdict(list)
    for stop, name in zip(nameless, _surroundings(stops_m[nameless], areas, landmarks)):
        groups[name].append(stop)
    for name, stops in groups.items():
        middle = stops_m[stops].mean(axis=0)
        central = min(stops, key=lambda stop: np.hypot(*(stops_m[stop] - middle)))
        for stop in stops:
            plain = stop == central and name not in given
            names[stop] = name if plain else _on_side(name, _quarter(stops_m[stop] - middle))
    used = Counter(given)
    for stop in nameless:
        used[names[stop]] += 1
        if (number := used[names[stop]]) > 1:
            names[stop] = names[stop] + ("" if _JAPANESE.search(names[stop]) else " ") + str(number)
    return tuple(names)


def _surroundings(stops_m: Floats, areas: Settlements | None, landmarks: Sites) -> list[str]:
    if areas is not None and any(areas.names):
        named = np.flatnonzero([bool(name) for name in areas.names])
        nearest = named[shapely.STRtree(areas.shapes[named]).nearest(shapely.points(stops_m))]
        # Nobody says the 大字 that the census puts before a village's name.
        return [areas.names[area].removeprefix("大字") for area in nearest]
    if not len(landmarks.points):
        return [tr("Stop {number}", number=stop + 1) for stop in range(len(stops_m))]
    marks_m = shapely.get_coordinates(landmarks.points)
    return [
        tr(_BEARINGS[_quarter(xy - marks_m[mark])], km=metres / 1000, name=landmarks.names[mark])
        for xy, metres, mark in zip(stops_m, *KDTree(marks_m).query(stops_m))
    ]


def _on_side(name: str, quarter: int) -> str:
    """A Japanese name stays Japanese, whatever the language of the messages."""
    return name + "東北西南"[quarter] if _JAPANESE.search(name) else tr(_SIDES[quarter], name=name)


def _quarter(step: Floats) -> int:
    return round(2 * np.arctan2(step[1], step[0]) / np.pi) % 4
