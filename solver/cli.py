"""The `busweb` command. Its flags follow from the commands' declarations."""

from __future__ import annotations

import argparse
import io
import locale
import math
import os
import re
import signal
import sys
import time
from collections.abc import Sequence
from typing import Any, NoReturn

from .. import __version__
from .base.collector import collect_seldom
from .base.errors import BuswebError, Cancelled
from .base.i18n import LANGUAGES, set_language, tr
from .base.monitor import Monitor
from .commands.registry import all_commands
from .options.declare import Command, Option

INPUT_IS_WRONG, INTERRUPTED = 2, 130
_SECONDS_BETWEEN_LINES = 2.0
_LEAST_ADDRESS_SPACE_MB = 850
"""What the libraries and their threads reserve. With less they abort or hang, and nothing can catch it."""
_NO_ROOM = re.compile(
    r"failed to map segment|cannot allocate|load shared object|start new thread|bad_alloc", re.IGNORECASE
)


class _Terminal(Monitor):
    """Progress on standard error. The first Ctrl-C stops the run gently, the second at once."""

    def __init__(self) -> None:
        self._interrupted = False
        self._last_line = time.monotonic()

    def progress(self, fraction: float, text: str = "") -> None:
        if text:
            self.info(f"[{fraction:4.0%}] {text}")

    def info(self, text: str) -> None:
        print(text, file=sys.stderr, flush=True)

    def warn(self, text: str) -> None:
        self.info(tr("Warning: {text}", text=text))

    def best(
        self, routes: Sequence[Sequence[str]], objective: float, bound: float | None, seconds: float
    ) -> None:
        if time.monotonic() - self._last_line > _SECONDS_BETWEEN_LINES:
            self._last_line = time.monotonic()
            self.info(
                tr(
                    "Best objective after {seconds:.0f} s: {objective:.6g}",
                    seconds=seconds,
                    objective=objective,
                )
            )

    def cancelled(self) -> bool:
        return self._interrupted

    def interrupt(self, *_: object) -> None:
        if self._interrupted:
            raise KeyboardInterrupt
        self._interrupted = True


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        hint = tr("Run `{command} --help` for the options.", command=self.prog)
        self.exit(INPUT_IS_WRONG, f"{self.prog}: {message}. {hint}\n")


def main(arguments: Sequence[str] | None = None) -> int:
    """Run one command, and return the exit status."""
    collect_seldom()
    arguments = sys.argv[1:] if arguments is None else list(arguments)
    for stream in (sys.stdout, sys.stderr):
        # A Windows code page cannot hold every place name.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    set_language(_language(arguments))
    commands = all_commands()
    values = vars(_parser(commands, arguments).parse_args(arguments))
    command = commands[values.pop("command")]
    if "language" not in command.options:
        values.pop("language", None)
    return _run(command, values)


def _run(command: Command, values: dict[str, Any]) -> int:
    terminal = _Terminal()
    handlers = {
        number: signal.signal(number, terminal.interrupt) for number in (signal.SIGINT, signal.SIGTERM)
    }
    cap_mb = _memory_cap_mb()
    try:
        if cap_mb < _LEAST_ADDRESS_SPACE_MB:
            raise MemoryError
        result = command.run(values, terminal)
    except (Cancelled, KeyboardInterrupt):
        terminal.info(tr("Cancelled."))
        return INTERRUPTED
    except BuswebError as error:
        terminal.info(f"busweb: {error}")
        return INPUT_IS_WRONG
    except (MemoryError, ImportError, OSError, RuntimeError) as error:
        # Under a cap, a library or a thread that finds no room fails with an error of its own.
        if not isinstance(error, MemoryError) and not (cap_mb < math.inf and _NO_ROOM.search(str(error))):
            raise
        terminal.info(f"busweb: {_out_of_memory(cap_mb)}")
        return 1
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
    if command.show:
        print(command.show(result))
    return 0


def _memory_cap_mb() -> float:
    """The cap that `ulimit -v`, `ulimit -d` or a batch system has put on this process, if any."""
    if sys.platform == "win32":
        return math.inf
    import resource

    caps = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
    return min((cap / 2**20 for cap in caps if cap != resource.RLIM_INFINITY), default=math.inf)


def _out_of_memory(cap_mb: float) -> str:
    if cap_mb == math.inf:
        return tr("The computer ran out of memory. Merge to fewer zones, or tighten the limits.")
    return tr(
        "This process may use only {cap:,.0f} MB of memory, which is too little. Raise the cap (ulimit) to "
        "{enough:,.0f} MB or more.",
        cap=cap_mb,
        enough=max(2000, 2 * cap_mb),
    )


def _language(arguments: Sequence[str]) -> str:
    """The language is needed before the real parser, whose help it translates."""
    early = _Parser(prog="busweb", add_help=False, allow_abbrev=False)
    early.add_argument("--language")
    system = os.environ.get("LC_ALL") or os.environ.get("LANG") or locale.getlocale()[0] or ""
    return early.parse_known_args(arguments)[0].language or system


def _parser(commands: dict[str, Command], arguments: Sequence[str]) -> argparse.ArgumentParser:
    parser = _Parser(prog="busweb", description=tr("Plan a small town's buses."), allow_abbrev=False)
    parser.add_argument("--version", action="version", version=f"busweb {__version__}")
    choices = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for command in commands.values():
        # An abbreviated flag would stop working on the day that a similar one is added.
        own = choices.add_parser(
            command.name,
            help=tr(command.summary),
            description=tr(command.summary),
            allow_abbrev=False,
            argument_default=argparse.SUPPRESS,
        )
        if command.name not in arguments:
            continue
        advanced = own.add_argument_group(tr("advanced options"))
        for option in command.options.values():
            (advanced if option.advanced else own).add_argument(option.flag, **_argument(option))
        if "language" not in command.options:
            own.add_argument(
                "--language", choices=LANGUAGES, help=tr("The language of messages and outputs.")
            )
    return parser


def _argument(option: Option) -> dict[str, Any]:
    notes = [tr(option.unit)] if option.unit else []
    if option.kind != "bool" and option.default is not None:
        notes.append(tr("default: {value}", value=option.shown_default))
    text = f"{tr(option.label)}. {tr(option.help)}" + (f" ({'; '.join(notes)})" if notes else "")
    argument: dict[str, Any] = {
        "dest": option.key,
        "required": option.required,
        "help": text.replace("%", "%%"),
    }
    if option.kind == "bool":
        return {**argument, "action": argparse.BooleanOptionalAction if option.default else "store_true"}
    return {**argument, "metavar": option.placeholder}
