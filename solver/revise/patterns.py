"""Draw a trip's pattern anew through other stops. What it shares with the old one stays as it is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cached_property
from itertools import pairwise

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Floats, Ints
from ..operation.ways import Ways
from ..problem.poles import ZoneStops
from ..timetable.model import NOBODY, Pattern, Timetable
from ..web.locating import OUTSIDE
from ..web.model import Stops, Web

_SPEED_KMH = 25.0
"""Of a link that no bus drives yet, its stops included."""


class Drawing:
    def __init__(self, web: Web, timetable: Timetable, ways: Ways) -> None:
        self.web, self.ways, self.stops = web, ways, ZoneStops(web, timetable)
        self._link_min = np.where(np.isnan(web.time_min), 60 * web.length_km / _SPEED_KMH, web.time_min)

    @cached_property
    def _quickest(self) -> tuple[Floats, Ints]:
        web = self.web
        one_way = np.zeros(len(web.links)) if web.one_way is None else web.one_way
        allowed = np.concatenate((one_way >= 0, one_way <= 0))
        ends = np.concatenate((web.links, web.links[:, ::-1]))[allowed]
        arcs = csr_matrix(
            (np.tile(np.maximum(self._link_min, 1e-6), 2)[allowed], tuple(ends.T)), (web.zone_count,) * 2
        )
        return dijkstra(arcs, return_predecessors=True)

    @property
    def minutes(self) -> Floats:
        """From each zone to each."""
        return self._quickest[0]

    def way(self, origin: int, destination: int) -> Stops:
        """The quickest, with both ends. There must be one."""
        found = [destination]
        while found[-1] != origin:
            found.append(int(self._quickest[1][origin, found[-1]]))
        return tuple(found[::-1])

    def zones_of(self, pattern: Pattern) -> Stops | None:
        """One for each call. None unless a bus goes from each to the next along a link."""
        zones = self.ways.zones_of(pattern.stops)
        linked = OUTSIDE not in zones and ((self.web.links_of(zones) >= 0) | (np.diff(zones) == 0)).all()
        return tuple(zones.tolist()) if linked and not pattern.on_request else None

    def can_turn(self, zone: int) -> bool:
        return self.web.turning is None or bool(self.web.turning[zone])

    def is_plain(self, zones: Stops, before: Stops) -> bool:
        """Whether it doubles back only where a bus can turn, and drives no link one way more often than twice."""
        turns = {zone for a, zone, b in zip(zones, zones[1:], zones[2:]) if a == b}
        twice = (
            Counter(pairwise(zones))
            - Counter(pairwise(before))
            - Counter(set(pairwise(zones)) - set(pairwise(before)))
        )
        return all(map(self.can_turn, turns)) and not twice

    def redrawn(self, old: Pattern, zones: Sequence[int]) -> Pattern | None:
        """None if a bus cannot go from each zone to the next. A new hop takes the web's time, to the minute."""
        old_zones = self.ways.zones_of(old.stops).tolist()
        blocks = SequenceMatcher(None, old_zones, zones, autojunk=False).get_matching_blocks()
        same = {new + step: call + step for call, new, size in blocks for step in range(size)}
        stops, arrive, depart, owed = list(self.stops.along(zones)), [0.0], [0.0], 0.0
        pickup, drop_off = [0] * len(zones), [0] * len(zones)
        for call in range(len(zones)):
            was, before, after = same.get(call), same.get(call - 1), same.get(call + 1)
            if was is not None and (after == was + 1 or (call + 1 == len(zones) and before == was - 1)):
                stops[call] = old.stops[was]
            if was is not None:
                pickup[call] = old.pickup[was] if was + 1 < len(old.stops) else 0
                drop_off[call] = old.drop_off[was] if was else 0
            if not call:
                continue
            if was is not None and before == was - 1:
                hop = old.arrive_min[was] - old.depart_min[before]
            elif np.isinf(exact := self.minutes[zones[call - 1], zones[call]]):
                return None
            else:
                # Rounded up, and made good on the next new hop.
                hop = float(np.ceil(exact + owed - 0.25))
                owed += exact - hop
            arrive.append(depart[-1] + max(hop, 0.0))
            waits = was is not None and 0 < was < len(old.stops) - 1 and call + 1 < len(zones)
            depart.append(arrive[-1] + (old.depart_min[was] - old.arrive_min[was] if waits and was else 0))
        pickup[-1] = drop_off[0] = NOBODY
        return (
            Pattern(tuple(stops), tuple(arrive), tuple(depart), tuple(pickup), tuple(drop_off))
            if arrive[-1]
            else None
        )
