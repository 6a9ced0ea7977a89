"""The primitives of simulated annealing: random numbers, the Metropolis rule, cooling, and arrays of stops.

Each chain carries its own SplitMix64 stream of random numbers, so threads cannot affect its result.
A route is the first `size` entries of an array of zones; what lies behind them means nothing.
"""

from __future__ import annotations

import math

import numpy as np
import psutil

from ..base.arrays import Ints
from .compiling import allocating as allocating
from .compiling import inlined as inlined
from .compiling import kernel as kernel


def random_stream(*seeds: int) -> Ints:
    """The state of a new stream: one seed as it is, or a hash of several. No seed may be negative."""
    state: Ints = np.array(seeds[:1], np.uint64)
    for seed in seeds[1:]:
        state = np.random.SeedSequence([int(state[0]), seed]).generate_state(1, np.uint64)
    return state


@inlined
def _next_bits(stream: Ints) -> int:
    stream[0] += np.uint64(0x9E3779B97F4A7C15)
    bits = stream[0]
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    # SplitMix64's last shift is left out: it changes nothing in the first 31 binary places.
    return (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)


@inlined
def uniform(stream: Ints) -> float:
    """The stream's next number in [0, 1)."""
    return np.int64(_next_bits(stream) >> np.uint64(11)) * 2.0**-53


@inlined
def below(stream: Ints, count: int) -> int:
    """A whole number from 0 to `count - 1`, for a count of 31 bits at most; 0 if `count` is 0."""
    return int(np.int64((_next_bits(stream) >> np.uint64(32)) * np.uint64(count) >> np.uint64(32)))


@inlined
def tolerance(stream: Ints, temperature: float) -> float:
    """The greatest loss that the next trial may bring. Drawn first, it lets an estimate turn a trial down."""
    return -temperature * math.log(uniform(stream))


@inlined
def accepts(stream: Ints, loss: float, temperature: float) -> bool:
    """The Metropolis rule: a gain is always taken, a loss with probability exp(-loss / temperature)."""
    return loss <= tolerance(stream, temperature)


@inlined
def temperature_at(first: float, last: float, share_done: float) -> float:
    """Geometric cooling between two positive temperatures."""
    return first * (last / first) ** share_done


@inlined
def place_of(stops: Ints, size: int, zone: int) -> int:
    """Where a zone first is among the stops, or -1."""
    for at in range(size):
        if stops[at] == zone:
            return at
    return -1


@inlined
def copy_stops(stops: Ints, size: int, out: Ints) -> int:
    """Copy the stops to the front of `out`; give their number."""
    for at in range(size):
        out[at] = stops[at]
    return size


@inlined
def append(out: Ints, filled: int, stops: Ints, first: int, last: int) -> int:
    """Copy the stops from `first` to `last`, in either direction, behind `out[:filled]`; give its size."""
    step = 1 if last >= first else -1
    for at in range(abs(last - first) + 1):
        out[filled + at] = stops[first + step * at]
    return filled + abs(last - first) + 1


@inlined
def reverse(stops: Ints, size: int) -> None:
    for at in range(size // 2):
        back = np.uint32(size - 1 - at)  # Unsigned, to spare numba's test for a negative index.
        stops[at], stops[back] = stops[back], stops[at]


def usable_threads(wanted: int | None) -> int:
    process = psutil.Process()
    cores = len(process.cpu_affinity()) if hasattr(process, "cpu_affinity") else psutil.cpu_count()
    return min(wanted or cores, cores) or 1
