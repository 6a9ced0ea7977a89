"""Propose a change to a plan: new shapes for one or two routes, and the runs that go with them."""

from __future__ import annotations

from ...base.arrays import Ints
from ...candidates.model import Routes
from ...candidates.plain import is_circuit, opened
from ...kernels.annealing import append, below, copy_stops, inlined, kernel, reverse, uniform
from .chain import EVEN_DAYS, HOURS, KM, NEW, ODD_DAYS, SOME_DAY, Chain, Goal, Rows, set_runs, write_walk
from .coverage import EVERY_DAY
from .ends import Catchments
from .walks import Streets, closest_call, divert, drive, rejoin, run_on, stretch, take_in, vary

MOST_CHANGES = 12


@inlined
def change(near: Catchments, goal: Goal, chain: Chain, undo: Ints, row: int, runs: int, days: int) -> None:
    """Set a row's runs, and note what they were. `undo[0, 0]` counts the notes that follow it."""
    undo[0, 0] += 1
    undo[undo[0, 0], 0], undo[undo[0, 0], 1], undo[undo[0, 0], 2] = (
        row,
        chain.rows.runs[row],
        chain.rows.days[row],
    )
    set_runs(near, goal, chain, row, runs, days)


@kernel
def _any_row(rows: Rows, first: int, stream: Ints) -> int:
    """A random row of the plan from `first` on; -1 if there is none."""
    count = 0
    for row in range(first, len(rows.runs)):
        count += rows.runs[row] > 0
    place = below(stream, count)
    for row in range(first, len(rows.runs)):
        place -= rows.runs[row] > 0
        if place < 0:
            return row
    return -1


@kernel
def _add(
    streets: Streets,
    near: Catchments,
    goal: Goal,
    chain: Chain,
    undo: Ints,
    stops: Ints,
    size: int,
    like: int,
) -> bool:
    """Add a walk with the days of the row `like`, and with its runs or its hours; with -1, with few runs."""
    rows, stream, row = chain.rows, chain.stream, goal.given
    # Walks are added before any is taken out, so no row is written over that the move may have to restore.
    while rows.runs[row]:
        row += 1
    if not write_walk(streets, goal, chain, row, stops, size, like < 0 or uniform(stream) < 0.5):
        return False
    if like >= 0 and _is_row(rows, like, rows.stops[row], rows.size[row]):
        return False
    runs, days = goal.min_runs + int(4 * uniform(stream) ** 2), EVERY_DAY
    if like >= 0:
        runs, days = rows.runs[like], rows.days[like]
        if uniform(stream) < 0.4:
            runs = int(runs * rows.spends[like, 0] / rows.spends[row, 0] + uniform(stream))
    elif goal.part_weeks and uniform(stream) < 0.5:
        days = ODD_DAYS if uniform(stream) < 0.5 else EVEN_DAYS
    change(near, goal, chain, undo, row, max(goal.min_runs, runs), days)
    return True


@kernel
def _wanted_zone(streets: Streets, near: Catchments, goal: Goal, chain: Chain) -> int:
    """Of a few random zones, one at a door or near residents that have no bus; or a required place."""
    stream, zone = chain.stream, 0
    if len(goal.required) and uniform(stream) < 0.3:
        return goal.required[below(stream, len(goal.required)), 0]
    for _ in range(8 if uniform(stream) < 0.7 else 1):
        zone = streets.served[below(stream, len(streets.served))]
        for door in goal.doors.resident[goal.doors.first[zone] : goal.doors.first[zone + 1]]:
            if not chain.at_door[door]:
                return zone
        for resident in near.resident[near.first[zone] : near.first[zone + 1]]:
            if not chain.near[resident, SOME_DAY]:
                return zone
    return zone


@kernel
def _open(rows: Rows, row: int, out: Ints, stream: Ints) -> tuple[int, bool]:
    """Write a row's open form, round its loop either way. Return its size, and whether it has a loop."""
    size = copy_stops(rows.stops[row], rows.size[row], out)
    if is_circuit(out, size) and uniform(stream) < 0.5:
        reverse(out, size)
    return opened(out, size), is_circuit(out, size)


@kernel
def _reshape(streets: Streets, near: Catchments, goal: Goal, pool: Routes, chain: Chain, undo: Ints) -> bool:
    """Change, replace, add or drop one route."""
    rows, stream, out, old = chain.rows, chain.stream, chain.scratch[0], chain.scratch[1]
    row, choice = _any_row(rows, goal.given, stream), uniform(stream)
    if row >= 0 and choice < 0.88:
        size, loop = _open(rows, row, old, stream)
        if choice < 0.72:
            size = vary(streets, old, size, loop, out, stream)
        else:
            size = take_in(streets, old, size, loop, _wanted_zone(streets, near, goal, chain), out, stream)
    elif row >= 0 and choice < 0.9:
        change(near, goal, chain, undo, row, 0, EVERY_DAY)
        return True
    else:
        row = row if uniform(stream) < 0.6 else -1
        if len(pool.sizes) and uniform(stream) < 0.7:
            drawn = below(stream, len(pool.sizes))
            size = copy_stops(pool.stops[drawn], pool.sizes[drawn], out)
        else:
            out[0] = streets.form.interchanges[below(stream, len(streets.form.interchanges))]
            size = drive(streets, True, out, 1, _wanted_zone(streets, near, goal, chain), False)
            size = run_on(streets, out, size)
    if not _add(streets, near, goal, chain, undo, out, size, row):
        return False
    if row >= 0:
        change(near, goal, chain, undo, row, 0, EVERY_DAY)
    return True


@inlined
def _is_row(rows: Rows, row: int, stops: Ints, size: int) -> bool:
    at = 0
    while size == rows.size[row] and at < size and stops[at] == rows.stops[row, at]:
        at += 1
    return at == size


@kernel
def _recombine(streets: Streets, near: Catchments, goal: Goal, chain: Chain, undo: Ints) -> bool:
    """Hand a stretch to another route, exchange the ends of two, join two in a loop, or split one."""
    rows, stream = chain.rows, chain.stream
    row, other = _any_row(rows, goal.given, stream), _any_row(rows, goal.given, stream)
    if row < 0:
        return False
    out, second, one, two = chain.scratch[0], chain.scratch[1], chain.scratch[2], chain.scratch[3]
    one_size, one_loop = _open(rows, row, one, stream)
    two_size, two_loop = _open(rows, other, two, stream)
    choice, cut = uniform(stream), below(stream, one_size)
    size, meet = append(out, 0, one, 0, cut), closest_call(streets, two, two_size, one[cut], stream)
    if row == other:
        size, second[0] = run_on(streets, out, size), out[0]
        ends = (one_size - 1, cut) if one_loop else (cut, one_size - 1)
        second_size = run_on(streets, second, rejoin(streets, True, second, 1, one, ends[0], ends[1]))
    elif choice < 0.5:
        first, last = stretch(one, one_size, stream)
        size = divert(streets, one, one_size, one_loop, first, last, -1, out)
        zone = one[last if last == one_size - 1 else (first + last + below(stream, 2)) // 2]
        second_size = take_in(streets, two, two_size, two_loop, zone, second, stream)
    elif choice < 0.85:
        size = rejoin(streets, False, out, size, two, meet, two_size - 1)
        second_size = rejoin(streets, False, second, append(second, 0, two, 0, meet), one, cut, one_size - 1)
        second_size *= uniform(stream) < 0.8
    else:
        size, second_size = rejoin(streets, False, out, size, two, meet if two_loop else two_size - 1, 0), 0
    for stops, count, like in ((out, size, row), (second, second_size, other)):
        if count > 1 and not _add(streets, near, goal, chain, undo, stops, count, like):
            return False
    change(near, goal, chain, undo, row, 0, EVERY_DAY)
    change(near, goal, chain, undo, other, 0, EVERY_DAY)
    return True


@kernel
def _step_runs(near: Catchments, goal: Goal, chain: Chain, undo: Ints, step: int) -> None:
    """Give a random route one run more or less, if it may have that."""
    rows = chain.rows
    row = _any_row(rows, 0, chain.stream)
    if row >= 0 and not rows.fixed_runs[row] and rows.runs[row] + step >= goal.min_runs:
        change(near, goal, chain, undo, row, rows.runs[row] + step, rows.days[row])


@inlined
def overspent(goal: Goal, chain: Chain) -> bool:
    over = chain.totals[HOURS] > goal.budget[HOURS]
    for kind in range(KM, len(goal.budget)):
        over |= chain.totals[kind] > goal.budget[kind]
    return over


@kernel
def propose(streets: Streets, near: Catchments, goal: Goal, pool: Routes, chain: Chain, undo: Ints) -> bool:
    """Make a random move, but for the supply. Whether it succeeds or not, `undo` has what it changed."""
    rows, stream = chain.rows, chain.stream
    undo[0, 0], choice = 0, uniform(stream)
    if choice < 0.62:
        made = _reshape(streets, near, goal, pool, chain, undo)
    elif choice < 0.88:
        made = _recombine(streets, near, goal, chain, undo)
    elif choice < 0.92 and goal.given > goal.held:
        row = goal.held + below(stream, goal.given - goal.held)
        runs = 0 if rows.runs[row] else rows.fixed_runs[row] or goal.min_runs + below(stream, 4)
        change(near, goal, chain, undo, row, runs, rows.days[row])
        # One of today's routes rarely goes unless a new one takes over its stops.
        made = runs > 0 or uniform(stream) < 0.3 or _take_over(streets, near, goal, chain, undo, row)
    elif choice > 0.97 and goal.part_weeks and chain.totals[NEW]:
        row = _any_row(rows, goal.given, stream)
        days = (EVERY_DAY, ODD_DAYS, EVEN_DAYS)[below(stream, 3)]
        change(near, goal, chain, undo, row, max(goal.min_runs, rows.runs[row] + below(stream, 3) - 1), days)
        made = True
    else:
        _step_runs(near, goal, chain, undo, -1 if uniform(stream) < 0.6 else 1)
        made = True
    # Runs come whole, so a change of shape often pays only once the hours are shared out again.
    if made and uniform(stream) < (0.3 if choice < 0.88 else 0.8):
        for _ in range(1 + below(stream, 4)):
            _step_runs(near, goal, chain, undo, -1 if overspent(goal, chain) else 1)
    return made and undo[0, 0] > 0


@kernel
def _take_over(streets: Streets, near: Catchments, goal: Goal, chain: Chain, undo: Ints, row: int) -> bool:
    """Add the plain route that the start of a given one comes to, from the centre."""
    rows, out = chain.rows, chain.scratch[0]
    out[0], size = streets.form.interchanges[0], 1
    for zone in rows.zones[row, : 1 + below(chain.stream, rows.zone_count[row])]:
        if size < rows.stops.shape[1]:
            size = drive(streets, False, out, size, zone, False)
    return _add(streets, near, goal, chain, undo, out, run_on(streets, out, size), -1)
