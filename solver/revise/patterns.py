"""Draw a trip's pattern anew through other stops. What it shares with the old one stays as it is."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from difflib import SequenceMatcher
from functools import cached_property
from itertools import pairwise

import numpy as np
import shapely
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from ..base.arrays import Floats, Ints
from ..operation.ways import DETOUR
from ..problem.poles import ZoneStops, degrees_in
from ..timetable.gtfs.writing import DECIMALS
from ..timetable.model import BY_PHONE, NOBODY, Pattern, Stop, Timetable, degrees_of, metres_between
from ..web.locating import OUTSIDE
from ..web.model import Stops, Web

_LEISURE = 1.01
"""A search would otherwise pick the hops that happen to be timed too tightly."""
_SPEED_KMH = 25.0
"""Of a link that no bus drives yet, its stops included."""

Call = int | Stop
"""A zone, at whichever of its poles fits the way; or that very stop."""


class Drawing:
    def __init__(self, web: Web, timetable: Timetable) -> None:
        self.web, self.stops = web, ZoneStops(web, timetable)
        self._zones = {stop.stop_id: zone for stop, zone in self.stops.zone_of.items()}
        self._hop_lines: dict[tuple[int, int], Floats] = {}
        self._link_min = np.where(np.isnan(web.time_min), 60 * web.length_km / _SPEED_KMH, web.time_min)

    @cached_property
    def _quickest(self) -> tuple[Floats, Ints]:
        web = self.web
        allowed = web.open_ways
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
        zones = np.array([self.stops.zone_of.get(stop, OUTSIDE) for stop in pattern.stops])
        linked = (
            OUTSIDE not in zones and ((self.web.links_of(zones.tolist()) >= 0) | (np.diff(zones) == 0)).all()
        )
        return tuple(zones.tolist()) if linked and not pattern.on_request else None

    def can_turn(self, zone: int) -> bool:
        return self.web.turning is None or bool(self.web.turning[zone])

    def is_plain(self, zones: Stops, before: Stops) -> bool:
        """Whether it doubles back only where a bus can turn, and repeats no link that it did not."""
        turns = {zone for a, zone, b in zip(zones, zones[1:], zones[2:]) if a == b}
        twice = (
            Counter(pairwise(zones))
            - Counter(pairwise(before))
            - Counter(set(pairwise(zones)) - set(pairwise(before)))
        )
        return all(map(self.can_turn, turns)) and not twice

    def redrawn(self, old: Pattern, calls: Sequence[Call]) -> Pattern | None:
        """None if a bus cannot go from each to the next. A new hop takes the web's time, to the minute."""
        keys = list(map(self.key, calls))
        matcher = SequenceMatcher(None, list(map(self.key, old.stops)), keys, autojunk=False)
        same = {new + n: call + n for call, new, size in matcher.get_matching_blocks() for n in range(size)}
        stops = list(self.stops.along([key if isinstance(key, int) else 0 for key in keys]))
        usual, arrive, depart, owed = BY_PHONE if old.stops and old.booked else 0, [0.0], [0.0], 0.0
        pickup, drop_off, hails = [usual] * len(keys), [0] * len(keys), [(False, False)] * len(keys)
        for call, given in enumerate(calls):
            was, before, after = same.get(call), same.get(call - 1), same.get(call + 1)
            if isinstance(given, Stop):
                stops[call] = given
            elif was is not None and (after == was + 1 or (call + 1 == len(keys) and before == was - 1)):
                stops[call] = old.stops[was]
            if was is not None:
                pickup[call] = old.pickup[was] if was + 1 < len(old.stops) else usual
                drop_off[call] = old.drop_off[was] if was else 0
            if not call:
                continue
            if was is not None and before == was - 1:
                hop = old.arrive_min[was] - old.depart_min[before]
                hails[call - 1] = old.on_request[before] if old.on_request else hails[call]
            elif np.isinf(exact := self._hop_min(keys[call - 1], keys[call], *stops[call - 1 : call + 1])):
                return None
            else:
                # Rounded up, and made good on the next new hop.
                hop = float(np.ceil(_LEISURE * exact + owed - 0.1))
                owed += _LEISURE * exact - hop
            arrive.append(depart[-1] + max(hop, 0.0))
            waits = was is not None and 0 < was < len(old.stops) - 1 and call + 1 < len(keys)
            depart.append(arrive[-1] + (old.depart_min[was] - old.arrive_min[was] if waits and was else 0))
        pickup[-1] = drop_off[0] = NOBODY
        columns = stops, arrive, depart, pickup, drop_off, hails if np.any(hails) else ()
        return Pattern._make((*map(tuple, columns), "", ())) if arrive[-1] else None

    def line(self, pattern: Pattern) -> shapely.LineString:
        """In degrees, from its first pole to its last."""
        ends = degrees_of((pattern.stops[0], pattern.stops[-1])).round(DECIMALS)
        points = np.concatenate((ends[:1], self.points(pattern), ends[1:]))
        return shapely.remove_repeated_points(shapely.LineString(points))

    def points(self, pattern: Pattern) -> Floats:
        """In degrees: along the web's links, and straight to a stop that is not in the web, or has moved."""
        parts = []
        for hop in pairwise(pattern.stops):
            start, end = map(self.stops.zone_of.get, hop)
            if start is None or end is None or np.isinf(self.minutes[start, end]):
                parts.append(degrees_of(hop))
            elif start != end:
                if (start, end) not in self._hop_lines:
                    line = self.web.line_of(self.way(start, end))
                    self._hop_lines[start, end] = degrees_in(self.web, np.array([line]))
                parts.append(self._hop_lines[start, end])
        points = np.concatenate(parts or [degrees_of(pattern.stops)]).round(DECIMALS)
        return points[np.append(True, np.diff(points, axis=0).any(axis=1))]

    def key(self, call: Call) -> Call:
        """The zone of a stop that the web has, even if it has moved."""
        return self._zones.get(call.stop_id, call) if isinstance(call, Stop) else int(call)

    def minutes_between(self, *hop: Stop) -> float:
        return self._hop_min(self.key(hop[0]), self.key(hop[1]), *hop)

    def _hop_min(self, start: Call, end: Call, *stops: Stop) -> float:
        if isinstance(start, int) and isinstance(end, int):
            return float(self.minutes[start, end])
        return 60 * DETOUR * metres_between(*stops) / 1000 / _SPEED_KMH
