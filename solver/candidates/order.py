"""Order the links so that the frontier stays narrow, which decides how large a ZDD gets on the way."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ..problem.problem import Rules

GROWTH = 5.0
"""About how many times more states the search holds for each further zone on the frontier."""


class Order(NamedTuple):
    links: list[int]
    effort: float
    """The sum over the zones of GROWTH to the power of the frontier's width."""


class _Sweep(NamedTuple):
    effort: float
    zones: tuple[int, ...]
    frontier: tuple[int, ...]
    ahead: int
    """The zones not yet taken that touch one that is, as a set of bits."""


def narrow_order(rules: Rules, zones: Iterable[int], beam: int) -> Order:
    """The usable links among some zones, in the best order that a beam search over the zones finds."""
    inside = set(zones)
    around = {
        zone: sum(
            1 << other
            for other in rules.neighbour[rules.first[zone] : rules.first[zone + 1]].tolist()
            if other in inside
        )
        for zone in sorted(inside)
    }
    everything = sum(1 << zone for zone, others in around.items() if others)
    sweeps = {0: _Sweep(0.0, (), (), 0)}
    for _ in range(everything.bit_count()):
        sweeps = _advance(sweeps, around, everything, beam)
    best = sweeps[everything]
    place = {zone: number for number, zone in enumerate(best.zones)}
    links = [
        int(rules.link_between[earlier, zone])
        for zone in best.zones
        for earlier in sorted(_members(around[zone]), key=place.__getitem__)
        if place[earlier] < place[zone]
    ]
    return Order(links, best.effort)


def _advance(
    sweeps: dict[int, _Sweep], around: dict[int, int], everything: int, beam: int
) -> dict[int, _Sweep]:
    """Take one more zone in every way, and keep the sweeps whose cut looks narrowest from both sides."""
    longer: dict[int, _Sweep] = {}
    for taken, sweep in sweeps.items():
        for zone in _members(sweep.ahead or everything & ~taken):
            now = taken | 1 << zone
            frontier = tuple(one for one in (*sweep.frontier, zone) if around[one] & ~now)
            effort = sweep.effort + GROWTH ** min(len(frontier), 100)
            if now not in longer or effort < longer[now].effort:
                longer[now] = _Sweep(
                    effort, (*sweep.zones, zone), frontier, (sweep.ahead | around[zone]) & ~now
                )

    def promise(item: tuple[int, _Sweep]) -> float:
        sweep = item[1]
        return sweep.effort + 4 * GROWTH ** min((len(sweep.frontier) + sweep.ahead.bit_count()) / 2, 100)

    return dict(sorted(longer.items(), key=promise)[:beam])


def _members(bits: int) -> Iterator[int]:
    while bits:
        lowest = bits & -bits
        yield lowest.bit_length() - 1
        bits ^= lowest
