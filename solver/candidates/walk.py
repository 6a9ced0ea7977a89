"""Count and draw routes by depth-first search and reservoir sampling, where their ZDD does not fit."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools, Floats, Ints
from ..kernels.compiling import allocating
from ..problem.paths import joins_terminals
from ..problem.problem import Rules
from ..problem.run import Run
from .build import Through
from .model import Routes

_STEPS_BETWEEN_LOOKS = 10_000_000


class _Walk(NamedTuple):
    """A depth-first walk that can pause. Arrays but `visited` are by depth."""

    stops: Ints
    next_place: Ints
    km: Floats
    minutes: Floats
    passed: Ints
    visited: Bools
    depth_and_count: Ints


def walk_routes(run: Run, through: Through, draws: int) -> tuple[int, Routes] | None:
    """The number of routes and a uniform sample of them without repeats; None if the run ends first."""
    rules = run.problem.rules
    zones = len(rules.starts)
    wanted_zones, wanted_links = rules.on_every_route.copy(), np.zeros(len(rules.link_km), bool)
    wanted_zones[list(through.zones)] = wanted_links[list(through.links)] = True
    walk = _Walk(
        np.zeros(zones, np.int32),
        np.zeros(zones, np.int32),
        np.zeros(zones),
        np.zeros(zones),
        np.zeros(zones, np.int32),
        np.zeros(zones, bool),
        np.zeros(2, np.int64),
    )
    sample = Routes(np.full((draws, zones), -1, np.int32), np.zeros(draws, np.int32))
    rng = np.random.default_rng(run.problem.settings.seed)
    for zone in np.flatnonzero(rules.starts | rules.ends):
        walk.stops[0], walk.next_place[0], walk.passed[0] = zone, rules.first[zone], wanted_zones[zone]
        walk.visited[zone], walk.depth_and_count[0] = True, 0
        while walk.depth_and_count[0] >= 0:
            if run.over():
                return None
            _continue_walk(rules, walk, wanted_zones, wanted_links, rng, *sample)
        run.monitor.progress(zone / zones)
    count = int(walk.depth_and_count[1])
    return count, Routes(sample.stops[:count], sample.sizes[:count])


@allocating
def _continue_walk(
    rules: Rules,
    walk: _Walk,
    wanted_zones: Bools,
    wanted_links: Bools,
    rng: np.random.Generator,
    stops: Ints,
    sizes: Ints,
) -> None:
    """Count the routes from `walk.stops[0]` to a higher zone, and keep a reservoir sample of them."""
    depth, count, start = walk.depth_and_count[0], walk.depth_and_count[1], walk.stops[0]
    wanted = wanted_zones.sum() + wanted_links.sum()
    for _ in range(_STEPS_BETWEEN_LOOKS):
        place = walk.next_place[depth]
        if place == rules.first[walk.stops[depth] + 1] or depth + 1 == rules.max_stops:
            walk.visited[walk.stops[depth]] = False
            depth -= 1
            if depth < 0:
                break
            continue
        walk.next_place[depth] += 1
        zone, link = rules.neighbour[place], rules.neighbour_link[place]
        km = walk.km[depth] + rules.link_km[link]
        minutes = walk.minutes[depth] + rules.link_min[link] + rules.dwell_min
        if walk.visited[zone] or km > rules.max_km or minutes - rules.dwell_min > rules.max_min:
            continue
        passed = walk.passed[depth] + wanted_zones[zone] + wanted_links[link]
        depth += 1
        walk.stops[depth], walk.next_place[depth], walk.visited[zone] = zone, rules.first[zone], True
        walk.km[depth], walk.minutes[depth], walk.passed[depth] = km, minutes, passed
        long_enough = km >= rules.min_km and depth + 1 >= rules.min_stops
        if zone > start and long_enough and passed == wanted and joins_terminals(rules, start, zone):
            count += 1
            slot = count - 1 if count <= len(sizes) else int(rng.random() * count)
            if slot < len(sizes):
                sizes[slot] = depth + 1
                for step in range(depth + 1):
                    stops[slot, step] = walk.stops[step]
    walk.depth_and_count[0], walk.depth_and_count[1] = depth, count
