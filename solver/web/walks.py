"""Read a walk that loops or doubles back as a simple path, and say how."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from heapq import nlargest

from ..base.i18n import listed, tr
from .model import Stops, Web

_PATHS_KEPT = 300


@dataclass(frozen=True)
class Reading:
    route: Stops
    """Empty where the route matches nothing on the web."""
    notes: tuple[str, ...] = ()
    """A sentence for each way in which the path differs from what was given."""


def read_walk(web: Web, walk: Sequence[int], notes: Sequence[str] = ()) -> Reading:
    """The simple path that keeps most of a walk's zones, in the walk's order."""
    route = longest_path(web, walk)
    if len(route) < 2:
        alone = tr("It stays within zone {zone}.", zone=web.label(walk[0]))
        return Reading((), (*notes, alone) if len(set(walk)) == 1 else tuple(notes))
    found = [*notes, *_repeats(web, walk)]
    driven = {frozenset(step) for step in zip(walk, walk[1:])}
    for step in zip(route, route[1:]):
        if frozenset(step) not in driven:
            first, second = map(web.label, step)
            found.append(
                tr("It is read as going straight from {first} to {second}.", first=first, second=second)
            )
    if lost := [web.label(zone) for zone in dict.fromkeys(walk) if zone not in route]:
        found.append(tr("These zones are left out of it: {zones}.", zones=listed(lost)))
    return Reading(route, tuple(found))


def longest_path(web: Web, walk: Sequence[int]) -> Stops:
    """The longest subsequence that is a simple path; of equals, the one most on links that were driven."""
    driven = {*zip(walk, walk[1:]), *zip(walk[1:], walk)}
    shortcuts: dict[Stops, int] = {}

    def merit(path: Stops) -> tuple[int, int]:
        return len(path), -shortcuts[path]

    for zone in walk:
        shortcuts.setdefault((zone,), 0)
        for path, count in list(shortcuts.items()):
            if web.link_between[path[-1], zone] >= 0 and zone not in path:
                shortcuts.setdefault((*path, zone), count + ((path[-1], zone) not in driven))
        if len(shortcuts) > 4 * _PATHS_KEPT:
            # Some are kept for every end, since a short path may be the only one that can go on.
            ends = {path[-1] for path in shortcuts}
            kept = [
                path
                for end in ends
                for path in nlargest(
                    _PATHS_KEPT // len(ends) + 1, (p for p in shortcuts if p[-1] == end), merit
                )
            ]
            shortcuts = {path: shortcuts[path] for path in kept}
    return max(shortcuts, key=merit)


def _repeats(web: Web, walk: Sequence[int]) -> list[str]:
    """A sentence for each loop and each turn back."""
    found, trail, reversing = [], list(walk[:1]), False
    for zone in walk[1:]:
        if zone not in trail:
            trail.append(zone)
            reversing = False
            continue
        loop = trail[trail.index(zone) :]
        if len(loop) > 2:
            zones = listed(map(web.label, loop))
            found.append(tr("It runs a loop through {zones}, which is opened.", zones=zones))
        elif not reversing:
            found.append(
                tr("It turns back at {zone}; the way back is not counted.", zone=web.label(loop[-1]))
            )
        del trail[trail.index(zone) + 1 :]
        reversing = True
    return list(dict.fromkeys(found))
