"""The spider web: one node for each zone, one undirected link for each pair of neighbours."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

from ..base.arrays import Bools, Floats, Geometries, Ints
from ..base.errors import InputError
from ..base.i18n import listed, tr

Stops = tuple[int, ...]
"""The zones that a route stops at, in order, as indices into `Web.zone_ids`."""


@dataclass(frozen=True, eq=False)
class Shapes:
    """Where a web lies. `crs` is None where the coordinates only serve to draw a diagram."""

    crs: str | None
    nodes: Geometries
    links: Geometries
    """Each line runs from the link's first zone to its second."""
    zones: Geometries | None = None
    links_back: Geometries | None = None
    """The line from a link's second zone to its first, where one-way streets make that another; else None."""


@dataclass(frozen=True, eq=False)
class Roads:
    """The usable roads that a web's links follow, as stretches from junction to junction."""

    lines: Geometries
    ends: Ints
    """Shape (stretches, 2): the junctions at which each line begins and ends."""
    speed_kmh: Floats
    """NaN throughout where the roads have no speeds of their own."""
    zone_junction: Ints
    """The junction that is each zone's node, or -1 for a zone that is off the roads."""
    one_way: Ints | None = None
    """For each stretch: 1 if a bus may drive it only from its first junction, -1 only from its second,
    else 0. None where all are two-way."""

    def only(self, kept: Bools) -> Roads:
        one_way = None if self.one_way is None else self.one_way[kept]
        return Roads(self.lines[kept], self.ends[kept], self.speed_kmh[kept], self.zone_junction, one_way)


@dataclass(frozen=True, eq=False)
class Sites:
    """Points that people walk from or to: where residents live, or the places that they go to."""

    points: Geometries
    """In the web's coordinate system."""
    weight: Floats
    """The people who live at each, or how strongly each place draws trips."""
    names: tuple[str, ...]
    """A place's name, or the settlement that residents live in; empty where that is not known."""


@dataclass(frozen=True, eq=False)
class Poles:
    """The stops of today's feed that were joined into zones. A zone has one for each side of the road."""

    zone: Ints
    stop_ids: tuple[str, ...]
    names: tuple[str, ...]
    readings: tuple[str, ...]
    """In kana; empty where the feed has none."""
    points: Geometries
    towards: tuple[Stops, ...]
    """The zones that today's buses leave each pole for."""


@dataclass(frozen=True, eq=False)
class Settlements:
    """The small areas behind a stop web, which name where people live."""

    ids: tuple[str, ...]
    names: tuple[str, ...]
    shapes: Geometries


@dataclass(frozen=True, eq=False)
class Web:
    """Zones and links. Arrays are by zone index or by link index, and hold NaN for what is unknown."""

    zone_ids: tuple[str, ...]
    names: tuple[str, ...]
    population: Floats
    links: Ints
    """Shape (links, 2): the two zones of each link."""
    length_km: Floats
    time_min: Floats
    """A link's own travel time; NaN where it follows from length and speed."""
    straight: Bools
    """Links that follow no road."""
    shapes: Shapes
    members: Mapping[str, str] = field(default_factory=dict)
    """The zone id of each small area's id."""
    area_names: Mapping[str, str] = field(default_factory=dict)
    """The name of each small area's id, where it has one."""
    attraction: Floats | None = None
    """How strongly each zone draws trips, for the gravity model."""
    roads: Roads | None = None
    """Kept so that the links can be derived again after a closure."""
    residents: Sites | None = None
    """Only a stop web has them. Its zones are stops, and its links' own times hold the dwells."""
    places: Sites | None = None
    poles: Poles | None = None
    areas: Settlements | None = None
    one_way: Ints | None = None
    """For each link: 1 if it may be driven only from its first zone, -1 only from its second, else 0."""
    turning: Bools | None = None
    """The zones where a bus can turn round. None where it can in all."""

    @property
    def zone_count(self) -> int:
        return len(self.zone_ids)

    @cached_property
    def index(self) -> dict[str, int]:
        """The index of each zone id."""
        return {zone_id: zone for zone, zone_id in enumerate(self.zone_ids)}

    @property
    def directions(self) -> Ints:
        """`one_way`, with 0 for every link where the web has none."""
        return np.zeros(len(self.links), int) if self.one_way is None else self.one_way

    @property
    def open_ways(self) -> Bools:
        """Whether a bus may drive each link from its first zone; and then each from its second."""
        return np.concatenate((self.directions >= 0, self.directions <= 0))

    @cached_property
    def link_between(self) -> Ints:
        """Shape (zones, zones): the index of the link between two zones, or -1."""
        table = np.full((self.zone_count, self.zone_count), -1, np.int32)
        first, second = self.links.T
        table[first, second] = table[second, first] = np.arange(len(self.links))
        return table

    def zones_named(self, zone_ids: Iterable[str], where: str) -> Stops:
        """The indices of zone ids; `where` names the option or file that they came from."""
        zone_ids = list(zone_ids)
        if unknown := [zone_id for zone_id in zone_ids if zone_id not in self.index]:
            raise InputError(
                tr(
                    "{where} names zones that are not in the web: {unknown}. Its zone ids are {known}.",
                    where=where,
                    unknown=listed(unknown),
                    known=listed(self.zone_ids),
                )
            )
        return tuple(self.index[zone_id] for zone_id in zone_ids)

    def zone_called(self, text: str, where: str) -> int:
        """The zone with this id, or else the only one with this name."""
        named = [zone for zone, name in enumerate(self.names) if name == text and text not in self.index]
        if len(named) > 1:
            raise InputError(
                tr(
                    "{where} names {name}, but several zones are called that: {zones}. Give its id.",
                    where=where,
                    name=text,
                    zones=listed(self.ids_of(named)),
                )
            )
        return named[0] if named else self.zones_named([text], where)[0]

    def links_named(self, pairs: Iterable[Sequence[str]], where: str) -> tuple[int, ...]:
        """The indices of links that are each given as two zone ids."""
        links = []
        for first, second in pairs:
            links.append(int(self.link_between[self.zones_named((first, second), where)]))
            if links[-1] < 0:
                raise InputError(
                    tr(
                        "{where} names {first}:{second}, but the web has no link between those zones.",
                        where=where,
                        first=first,
                        second=second,
                    )
                )
        return tuple(links)

    def ids_of(self, zones: Iterable[int]) -> tuple[str, ...]:
        return tuple(self.zone_ids[zone] for zone in zones)

    def label(self, zone: int) -> str:
        """How a message names a zone."""
        zone_id, name = self.zone_ids[zone], self.names[zone]
        return f"{zone_id} ({name})" if name and name != zone_id else zone_id

    def links_of(self, route: Sequence[int]) -> Ints:
        """The link under each step of a route; -1 where its zones are not linked."""
        stops = np.asarray(route, np.intp)
        return self.link_between[stops[:-1], stops[1:]]

    def line_from(self, zone: int, link: int) -> shapely.LineString:
        """A link's line as a bus drives it from one of its zones."""
        line, back = self.shapes.links[link], self.shapes.links_back
        return line if self.links[link, 0] == zone else (back is not None and back[link]) or line.reverse()

    def line_of(self, route: Sequence[int]) -> shapely.LineString:
        """A route's line along its links, from its first stop to its last."""
        pieces = []
        for zone, link in zip(route, self.links_of(route)):
            pieces.append(shapely.get_coordinates(self.line_from(zone, link)))
        return shapely.remove_repeated_points(shapely.LineString(np.concatenate(pieces)))
