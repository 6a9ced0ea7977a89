"""How a run reports to whoever started it, and learns that it should stop."""

from __future__ import annotations

from collections.abc import Sequence

from .errors import Cancelled
from .i18n import tr


class Monitor:
    """Hears nothing and never stops a run. Subclass it to show progress or to cancel."""

    def progress(self, fraction: float, text: str = "") -> None:
        """The run is `fraction` (0 to 1) done; `text`, if any, names the step that has begun."""

    def info(self, text: str) -> None:
        """One sentence for the log."""

    def warn(self, text: str) -> None:
        """One sentence that the user must not miss."""

    def best(
        self, routes: Sequence[Sequence[str]], objective: float, bound: float | None, seconds: float
    ) -> None:
        """The search has a better plan, or a better bound."""

    def cancelled(self) -> bool:
        """Whether the user has asked to stop. A search then ends with its best plan so far."""
        return False


SILENT = Monitor()


class Stage(Monitor):
    """One step of a longer run: its progress from 0 to 1 fills `start` to `end` of the whole."""

    def __init__(self, whole: Monitor, start: float, end: float) -> None:
        self._whole, self._start, self._end = whole, start, end

    def progress(self, fraction: float, text: str = "") -> None:
        self._whole.progress(self._start + fraction * (self._end - self._start), text)

    def info(self, text: str) -> None:
        self._whole.info(text)

    def warn(self, text: str) -> None:
        self._whole.warn(text)

    def best(
        self, routes: Sequence[Sequence[str]], objective: float, bound: float | None, seconds: float
    ) -> None:
        self._whole.best(routes, objective, bound, seconds)

    def cancelled(self) -> bool:
        return self._whole.cancelled()


class Recorder(Stage):
    """Keeps what a step says, so that it can be said again whenever the step's result is used."""

    def __init__(self, whole: Monitor) -> None:
        super().__init__(whole, 0, 1)
        self._said: list[tuple[bool, str]] = []

    def info(self, text: str) -> None:
        self._said.append((False, text))

    def warn(self, text: str) -> None:
        self._said.append((True, text))

    def repeat_to(self, monitor: Monitor) -> None:
        for warning, text in self._said:
            (monitor.warn if warning else monitor.info)(text)


def stop_if_cancelled(monitor: Monitor) -> None:
    """For steps that have nothing worth keeping until they end."""
    if monitor.cancelled():
        raise Cancelled(tr("Cancelled."))
