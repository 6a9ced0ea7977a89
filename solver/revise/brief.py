"""What a revision starts from, and what it must respect."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..base.arrays import Floats
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..options.revise import Revising
from ..scheduling.appointments import Appointment
from ..timetable.model import Edit, Timetable, Trip
from ..timetable.schools import school_trips, trips_by_a_school
from ..web.model import Stops
from .edits import applied
from .naming import label, route_labels
from .redrawing import planned_ways
from .today import Today

WELL_USED_LEEWAY_MIN, WELL_USED_RIDERS, _WELL_USED_OF_MEAN = 10.0, 10.0, 1.5
_NONE = ("none", "なし")


@dataclass(frozen=True, eq=False)
class Brief:
    today: Today
    options: Revising
    edits: tuple[Edit, ...] = ()
    """The planner's own. They are made first, and their trips are locked."""
    boardings: Mapping[str, float] = field(default_factory=dict)
    """As they were counted, by trip id."""
    appointments: tuple[Appointment, ...] = ()
    """Whichever route keeps one today must go on keeping it."""
    emphasis: Floats | None = None
    """What each of a home's people counts for in the town's ease, if not 1."""

    @cached_property
    def start(self) -> Timetable:
        return applied(self.today, self.edits)

    @cached_property
    def planned_ways(self) -> list[Stops]:
        return planned_ways(self.today, self.options)

    @cached_property
    def locked(self) -> set[str]:
        """Trip ids."""
        wanted = [one for one in self.options.lock or () if label(one) not in _NONE]
        timetable = self.today.timetable
        schools = () if self._frees_schools else school_trips(timetable)
        own = (trip for edit in (*self.edits, *self.start.edits) for trip in edit if trip)
        flexible = (trip for trip in timetable.trips if trip.source_id in timetable.flexible)
        return {trip.trip_id for trip in (*schools, *flexible, *own, *self._named(wanted))}

    @cached_property
    def well_used(self) -> set[str]:
        """The ids of the trips that may neither go, nor change their way, nor move far.

        Unless the school trips are freed, one that goes out of its route's way to a school is among them.
        """
        mean = np.mean([*self.boardings.values()] or 0.0)
        least = max(1.0, min(WELL_USED_RIDERS, _WELL_USED_OF_MEAN * float(mean)))
        counted = {trip_id for trip_id, riders in self.boardings.items() if riders >= least}
        return counted if self._frees_schools else counted | set(trips_by_a_school(self.today.timetable))

    @cached_property
    def _frees_schools(self) -> bool:
        return any(label(one) in _NONE for one in self.options.lock or ())

    def _named(self, names: Collection[str]) -> Iterator[Trip]:
        timetable = self.today.timetable
        for name in names:
            own = [
                trip
                for trip in timetable.trips
                if label(name) in (label(trip.trip_id), label(trip.source_id), *route_labels(timetable, trip))
            ]
            if not own:
                raise InputError(
                    tr(
                        "{option}: the feed has no route or trip {name}. Its routes are {routes}.",
                        option=self.options.title("lock"),
                        name=name,
                        routes=listed((route.name for route in timetable.routes), 20),
                    )
                )
            yield from own
