"""Outings: when people want to be at a place, and when to leave it. They are assumptions, not a survey."""

from __future__ import annotations

from typing import NamedTuple

from ..base.errors import InputError
from ..base.i18n import phrase, tr
from ..base.monitor import Monitor
from ..io.tables import read_table
from ..options.clock import read_time
from ..options.declare import Source

STEP_MIN = 10
"""A wish is taken this often through a span."""
_SPANS = ("arrive_from", "arrive_to", "leave_from", "leave_to")


class Outing(NamedTuple):
    name: str
    arrive_from: int
    arrive_to: int
    leave_from: int
    leave_to: int
    weight: float
    """Its share in the town's ease. With 0 it is only protected."""

    @property
    def wishes(self) -> tuple[range, range]:
        """The minutes at which to arrive, and those at which to leave."""
        arrivals = range(self.arrive_from, self.arrive_to + 1, STEP_MIN)
        return arrivals, range(self.leave_from, self.leave_to + 1, STEP_MIN)


_USUAL = (
    (phrase("early train"), "6:00 7:20 17:00 20:00", 0),
    (phrase("school"), "7:20 8:20 15:30 17:30", 1),
    (phrase("work"), "7:30 9:00 17:00 19:00", 1),
    (phrase("clinic"), "8:30 10:00 10:00 12:30", 1),
    (phrase("late morning"), "9:40 11:30 11:30 14:00", 1),
    (phrase("midday"), "11:30 14:00 13:30 16:00", 1),
    (phrase("afternoon"), "14:00 16:30 16:00 18:30", 1),
    (phrase("evening"), "16:00 18:30 19:00 21:30", 0),
)


def usual_outings() -> tuple[Outing, ...]:
    return tuple(
        Outing._make((tr(name), *(read_time(time, name) for time in times.split()), weight))
        for name, times, weight in _USUAL
    )


def read_outings(source: Source | None, monitor: Monitor) -> tuple[Outing, ...]:
    """Without a file, the usual ones. Without weights, all count alike."""
    if not source:
        return usual_outings()
    table = read_table(source, ("name", *_SPANS, "weight"), monitor)
    names, *spans = (table.texts(table.column(heading)) for heading in ("name", *_SPANS))
    weight = table.find("weight")
    weights = [1.0] * len(names) if weight is None else table.numbers(weight, blank=1.0).tolist()
    outings = []
    for row, (name, *times) in enumerate(zip(names, *spans)):
        minutes = [read_time(time, f"{table.place(row)}, {key}") for key, time in zip(_SPANS, times)]
        if minutes[0] > minutes[1] or minutes[2] > minutes[3]:
            raise InputError(
                tr("{place}: a span of times ends before it begins. Correct it.", place=table.place(row))
            )
        outings.append(Outing._make((name or str(row + 1), *minutes, weights[row])))
    if not any(weights):
        raise InputError(tr("{path} needs an outing with a weight above 0.", path=table.name))
    return tuple(outings)
