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
from busweb.solver.options.compare import CompareOptions, Yardsticks
from busweb.solver.options.declare import Command, Option, options_of
from busweb.solver.options.demand import Counting, Gravity
from busweb.solver.options.settings import Settings
from busweb.solver.options.sites import SiteOptions
from busweb.solver.options.timetable import Wishes
from busweb.solver.options.web import RoadOptions, ZoneOptions

_SHARED_GROUPS = {
    Yardsticks: "Judging a service",
    CompareOptions: "Comparing",
    Wishes: "Wished times",
    Settings: "Settings",
    Columns: "Reading an OD table",
    Gravity: "Estimating demand",
    Counting: "Counts",
    ZoneOptions: "Zones",
    RoadOptions: "Roads",
    SiteOptions: "New stops",
}
"""The groups that several commands take, each printed once. A group comes after those that it extends."""

_TOPICS = {
    "Revising": ("revise-towns", "revise", "editor"),
    "Designing anew": ("service-towns", "service", "new-stops"),
    "Today's service, and publishing": ("duties", "compare", "timetable", "report"),
    "Inputs and waits": ("web", "demand", "router", "wait"),
    "The direct and transfers models": ("",),
}
"""The figures' headings, with the beginnings of their results' names. The last takes all that are left."""

_REFERENCE = """\
# Reference

Every command and option, then [Processing's names](#processing), [your own tables](#tables-that-you-write),
[the fields that are read](#fields-that-are-read) and [the results](#result-files).
`python -m scripts.make_docs` writes this page.

An option's key names it everywhere: in upper case it is the Processing parameter, and as it stands it is the
argument in Python and, for a setting, the key in `plan.json`. A number without a default means no limit, and
`none` lifts a limit that has one (`--max-km none`). One layer of a file with several is named as in QGIS:
`"town.gpkg|layername=roads"`. Every command takes `--language en|ja`, and otherwise follows the system.
With no `--model`, a setting that the service model lacks chooses [the direct model](direct.md), with a
warning: `capacity`, `mode_choice`, `t_max_min`, `logit_slope`, `optional`, `budget_min`, `round_trips`, the
method `paper` or the objective `efficiency`.

| exit status | meaning |
| --- | --- |
| 0 | done; after Ctrl-C in a search, the best plan so far is written and marked `cancelled` |
| 2 | the input is wrong, a result cannot be written, or there is no plan: one message on standard error |
| 130 | stopped before there was anything to keep |

In Python, each command is a function of `busweb.solver`, whose `__all__` is the whole public
interface. A function returns a dictionary of paths and figures, and raises a `BuswebError` where the command
would exit with 2. Pass a subclass of `Monitor` as `monitor` to hear progress and warnings, or to cancel.

```python
from busweb.solver import Settings, make_plan

result = make_plan("web.gpkg", "demand.csv", "plan", settings=Settings(vehicles=4, hours=30))
print(result["routes"], result["summary"]["riders"])
```
"""
_FIGURES = """\
# Figures

Each figure comes with its method and its command. `python -m scripts.make_docs` writes this page from
`benchmarks/results/`. The real inputs and the independent judges are in a `shared` folder beside the
checkout. Times are wall-clock after compiling, on virtual machines, and vary by a fifth or more.
"""


def reference() -> str:
    parts = [_REFERENCE, *map(_command, all_commands().values())]
    parts += [f"## {title}\n\n{_table(_own_options(group))}\n" for group, title in _SHARED_GROUPS.items()]
    return "\n".join([*parts, (ROOT / "scripts/reference_formats.md").read_text(encoding="utf-8")])


def figures() -> str:
    parts, left = [_FIGURES], sorted(path.stem for path in RESULTS.glob("*.json"))
    for topic, beginnings in _TOPICS.items():
        names = dict.fromkeys(name for start in beginnings for name in left if name.startswith(start))
        left = [name for name in left if name not in names]
        parts += [f"## {topic}\n", *map(_result, names)]
    return "\n".join(parts)


def _result(name: str) -> str:
    one = json.loads((RESULTS / f"{name}.json").read_text(encoding="utf-8"))
    return "### {title}\n\n{method}\n\n`{command}`, on {machine}\n\n{}\n".format(markdown(one["rows"]), **one)


def _own_options(group: type) -> list[Option]:
    """Without those of a shared group that it extends."""
    bases = [options_of(base) for base in _SHARED_GROUPS if base is not group and issubclass(group, base)]
    return [one for key, one in options_of(group).items() if all(base.get(key) != one for base in bases)]


def _command(command: Command) -> str:
    own = [*command.inputs]
    arguments = [option.key for option in command.inputs]
    shared = []
    for name, group in command.groups.items():
        arguments.append(f"{name}={group.__name__}(...)")
        shared += [title for base, title in _SHARED_GROUPS.items() if issubclass(group, base)]
        if group not in _SHARED_GROUPS:
            own += _own_options(group)
    links = ", ".join(f"[{title}](#{title.lower().replace(' ', '-')})" for title in shared)
    also = f" It also takes the options under {links}." if shared else ""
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
