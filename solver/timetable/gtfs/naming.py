"""Join the route ids that riders know as one route. GTFS-JP often has one for each way and variant."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from ...kernels.graphs import parts_of
from ..model import FeedRoute, Stop, metres_between

_SAME_STOP_M = 150
_REMARK = re.compile(r"[(（\[［].*?[)）\]］]")
_COLOUR = re.compile("[0-9A-Fa-f]{6}")
_TITLE = re.compile(r"【(.+?)】")


class RouteRow(NamedTuple):
    """A row of routes.txt."""

    route_id: str
    agency: str = ""
    parent: str = ""
    short_name: str = ""
    long_name: str = ""
    colour: str = ""
    plan_routes: tuple[int, ...] = ()

    @property
    def name(self) -> str:
        return self.short_name or self.long_name or self.route_id


def joined_routes(
    rows: Sequence[RouteRow], stops: Mapping[str, set[Stop]], variants: bool
) -> tuple[FeedRoute, ...]:
    """Rows are one route if they have one parent, or one name and mostly the same `stops`.

    With `variants`, names count without their remarks in brackets: "Hill (morning)" is part of "Hill".
    """
    alike: dict[tuple[object, ...], list[int]] = defaultdict(list)
    for number, row in enumerate(rows):
        names = (row.name, row.long_name)
        key = (row.parent,) if row.parent else tuple(map(_stem, names)) if variants else names
        alike[(row.plan_routes,) if row.plan_routes else (row.agency, *key)].append(number)
    called = [stops[row.route_id] for row in rows]
    pairs = [
        (first, second)
        for group in alike.values()
        for place, first in enumerate(group)
        for second in group[:place]
        if rows[first].parent
        or rows[first].plan_routes
        or _overlap(*sorted((called[first], called[second]), key=len))
    ]
    members = defaultdict(list)
    for row, part in zip(rows, parts_of(len(rows), np.array(pairs, int).reshape(-1, 2))):
        members[part].append(row)
    return tuple(
        FeedRoute(
            _common_name(own) if variants else own[0].name,
            tuple(row.route_id for row in own),
            tuple(name for row in own for name in (row.short_name, row.long_name)),
            own[0].plan_routes,
            next((f"#{row.colour.lower()}" for row in own if _COLOUR.fullmatch(row.colour)), ""),
        )
        for own in members.values()
    )


def _stem(name: str) -> str:
    title = _TITLE.match(name)
    return title[1] if title else _REMARK.sub("", name).strip() or name


def _common_name(rows: Sequence[RouteRow]) -> str:
    """What the names share, which a parent id often spells out."""
    names = [
        " ".join(dict.fromkeys(filter(None, (row.short_name, row.long_name)))) or row.name for row in rows
    ]
    if rows[0].plan_routes and not rows[1:]:
        return rows[0].name
    if len(set(names)) == 1 and not _TITLE.match(names[0]):
        return names[0]
    stems, parent = {_stem(name) for name in names}, rows[0].parent
    return parent if len(stems) > 1 and parent and parent in names[0] else _stem(names[0])


def _overlap(fewer: set[Stop], more: set[Stop]) -> bool:
    """Whether most of the `fewer` stops are among the others, or across the road from one."""
    names = {stop.name for stop in more}
    shared = sum(
        stop.name in names or any(metres_between(stop, other) <= _SAME_STOP_M for other in more)
        for stop in fewer
    )
    return 2 * shared > len(fewer)
