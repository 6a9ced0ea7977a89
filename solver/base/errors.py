"""The errors that a user can put right. Each carries one plain, translated message."""

from __future__ import annotations


class BuswebError(Exception):
    """The base of every error that is shown to the user without a traceback."""

    @property
    def option(self) -> str | None:
        """The key of the option that the message is about, if it names one."""
        return getattr(self.args[0], "option", None) if self.args else None


class InputError(BuswebError):
    """A file, field, zone or setting is wrong."""


class OutputError(BuswebError):
    """A result could not be written. Earlier results are as they were."""


class NoPlanExists(BuswebError):
    """It is proved that no plan meets the limits."""


class NoPlanFound(BuswebError):
    """The search ended without a valid plan, although one may exist."""


class Cancelled(BuswebError):
    """The user stopped a run before it had anything to keep."""
