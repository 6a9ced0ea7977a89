"""Write docs/reference.md from the declared options, and docs/figures.md from the benchmarks' results.

Run it as `python -m scripts.make_docs`.
"""

from __future__ import annotations

import json
from collections.abc import Iterable

from benchmarks.harness import ROOT
from benchmarks.tables import RESULTS, markdown
from busweb.solver.commands.registry import all_commands
from busweb.solver.options.columns import Columns
from busweb.solver.options.declare import Command, Option, options_of
from busweb.solver.options.settings import Settings

_SHARED_GROUPS = {Settings: "Settings", Columns: "Reading an OD table"}
_REFERENCE = """\
# Reference

Every option of every command, written by `python -m scripts.make_docs` from their declarations.

An option's key names it everywhere: in upper case it is the Processing parameter, and as it stands it is the
argument in Python and, for a setting, the key in `plan.json`. A number without a default means no limit, and
`none` lifts a limit that has one (`--max-km none`). One layer of a file with several is named as in QGIS:
`"town.gpkg|layername=roads"`. Every command takes `--language en|ja`, and otherwise follows the system.
With no `--model`, a setting that [only the direct model has](qgis.md) chooses that model, with a warning.

| exit status | meaning |
| --- | --- |
| 0 | done; after Ctrl-C in a search, the best plan so far is written and marked `cancelled` |
| 2 | the input is wrong, a result cannot be written, or there is no plan: one message on standard error |
| 130 | stopped before there was anything to keep |

In Python, each command is a function of `busweb.solver`, and the names in its `__all__` are the whole public
interface. A function returns a dictionary of paths and figures, and raises a `BuswebError` where the command
would exit with 2. Pass a subclass of `Monitor` as `monitor` to hear progress and warnings, or to cancel.

```python
from busweb.solver import Settings, make_plan

result = make_plan("web.gpkg", "demand.csv", "plan", settings=Settings(vehicles=4, hours=30))
print(result["routes"], result["summary"]["riders"])
```

| function | keys of its result |
| --- | --- |
| `build_web` | `web`, `zones`, `links`, `straight_links`, `length_km` |
| `make_demand` | see [demand](demand.md) |
| `count_candidates` | `count`, the drawn `routes`, `out` |
| `make_plan`, `evaluate` | those of [plan.json](outputs.md#planjson-format-1), and `folder` |
| `weigh_changes`, `restructure`, `sweep`, `stress` | see [studies](studies.md) |
| `make_revision` | see [revising](revise.md) |
| `make_timetable` | see [timetables](timetable.md) |
| `make_duties` | see [vehicles and drivers](duties.md) |
| `compare` | see [comparing services](compare.md) |
| `make_report` | `pdf`, `workbook`, `project`, `files`, `pages` |
"""
_FIGURES = """\
# Figures

Every measured figure, with its method and the command that measures it. `python -m scripts.make_docs` writes
this page from `benchmarks/results/`. The benchmarks read real inputs, a town generator and a plan
checker from a `shared` folder beside the checkout. Times are wall-clock, with the kernels already compiled.
The machines are virtual, so times and their ratios vary from run to run, some by a fifth or more.
An Intel Xeon at 2.0 to 2.5 GHz takes up to three times as long as the EPYC.
"""


def reference() -> str:
    parts = [_REFERENCE, *map(_command, all_commands().values())]
    parts += [
        f"## {title}\n\n{_table(options_of(group).values())}\n" for group, title in _SHARED_GROUPS.items()
    ]
    return "\n".join(parts)


def figures() -> str:
    tables = [json.loads(path.read_text(encoding="utf-8")) for path in sorted(RESULTS.glob("*.json"))]
    parts = [
        "## {title}\n\n{method}\n\n`{command}`, on {machine}\n\n{}\n".format(markdown(one["rows"]), **one)
        for one in tables
    ]
    return "\n".join([_FIGURES, *parts])


def _command(command: Command) -> str:
    own = [*command.inputs]
    arguments = [option.key for option in command.inputs]
    shared = []
    for name, group in command.groups.items():
        arguments.append(f"{name}={group.__name__}(...)")
        if title := _SHARED_GROUPS.get(group):
            shared.append(f"[{title}](#{title.lower().replace(' ', '-')})")
        else:
            own += options_of(group).values()
    also = f" It also takes the options under {' and '.join(shared)}." if shared else ""
    call = f"`{command.function.__name__}`, with {', '.join(f'`{argument}`' for argument in arguments)}"
    return f"## busweb {command.name}\n\n{command.summary}{also}\n\nIn Python: {call}.\n\n{_table(own)}\n"


def _table(options: Iterable[Option]) -> str:
    return markdown(
        [
            {
                "flag": "`" + f"{option.flag} {option.placeholder}".strip().replace("|", "\\|") + "`",
                "key": f"`{option.key}`",
                "default": _default(option),
                "meaning": f"**{option.label}.** {option.help}".replace("|", "\\|"),
            }
            for option in options
        ]
    )


def _default(option: Option) -> str:
    if option.required:
        return "required"
    if option.default is None:
        by_model = option.shown_default if option.depends_on == "model" else ""
        return ", ".join(filter(None, (by_model, option.unit and f"in {option.unit}")))
    return f"{option.shown_default} {option.unit}".strip()


if __name__ == "__main__":
    (ROOT / "docs/reference.md").write_text(reference(), encoding="utf-8")
    (ROOT / "docs/figures.md").write_text(figures(), encoding="utf-8")
