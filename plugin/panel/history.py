"""Undo and redo, of any value that is never altered in place."""

from __future__ import annotations

from collections.abc import Callable
from typing import Generic, TypeVar

_Value = TypeVar("_Value")


class History(Generic[_Value]):
    def __init__(self, first: _Value, work: Callable[[_Value], object]) -> None:
        """A change that leaves the `work` as it is, such as choosing another route, is no step of its own."""
        self._work = work
        self.restart(first)

    def restart(self, first: _Value) -> None:
        self.now = first
        self.past: list[_Value] = []
        self.future: list[_Value] = []

    def change(self, value: _Value) -> None:
        if self._work(value) != self._work(self.now):
            self.past.append(self.now)
            self.future.clear()
        self.now = value

    def undo(self) -> None:
        if self.past:
            self.future.append(self.now)
            self.now = self.past.pop()

    def redo(self) -> None:
        if self.future:
            self.past.append(self.now)
            self.now = self.future.pop()
