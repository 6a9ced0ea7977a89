"""Spare a process of our own most of the time that Python spends looking for garbage."""

import atexit
import gc


def collect_seldom() -> None:
    """The libraries make half a million lasting objects, which would be gone through again and again."""
    gc.set_threshold(1_000_000, 20, 20)
    atexit.register(gc.freeze)
