"""Scripts written against a release, and files stored by one, keep working."""

import dataclasses
import inspect
import json
import shutil

import geopandas as gpd
import pytest
from promises import RELEASED, assert_kept

import busweb.solver
from busweb.solver.base.errors import InputError
from busweb.solver.commands.registry import all_commands
from busweb.solver.files.plan_file import plan_content, read_plan


def signature_lines(name, function):
    for place, parameter in enumerate(inspect.signature(function).parameters.values()):
        if parameter.name.startswith("_"):
            continue
        position = "keyword" if parameter.kind is parameter.KEYWORD_ONLY else place
        need = "required" if parameter.default is parameter.empty else "optional"
        yield f"{name}({parameter.name}) {position} {need}"


def library_lines():
    for name in busweb.solver.__all__:
        public = getattr(busweb.solver, name)
        yield name
        if inspect.isfunction(public) or dataclasses.is_dataclass(public):
            yield from signature_lines(name, public)
    for name, method in inspect.getmembers(busweb.solver.Monitor, inspect.isfunction):
        yield from signature_lines(f"Monitor.{name}", method)


def flag_lines():
    for name, command in all_commands().items():
        for option in command.options.values():
            default = "required" if option.required else option.shown_default
            yield f"{name} {option.flag} {option.kind} {default}"
            yield from (f"{name} {option.flag} {choice}" for choice in option.choices)


def test_the_library_is_as_released():
    assert_kept("library.txt", list(library_lines()))


def test_the_flags_are_as_released():
    assert_kept("flags.txt", list(flag_lines()))


@pytest.fixture
def stored(tmp_path):
    """A synthetic plan as format 1 wrote it."""
    return shutil.copytree(RELEASED / "plan-format-1", tmp_path / "plan")


def test_a_plan_of_format_1_opens_whole(stored):
    written, now = (
        json.loads((stored / "plan.json").read_text()),
        json.loads(json.dumps(plan_content(read_plan(stored)))),
    )
    assert now["routes"] == written["routes"] and written["settings"].items() <= now["settings"].items()
    for key in ("objective", "riders", "route_min", "bound", "stopped", "estimated"):
        assert now["summary"][key] == pytest.approx(written["summary"][key])
    assert gpd.read_file(stored / "plan.gpkg", layer="routes")["riders"].sum() == pytest.approx(
        now["summary"]["riders"]
    )


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"format": 2}, r"plan\.json has format 2.*Update busweb"),
        ({"routes": [["00", "00"]]}, "cannot be read as a plan"),
        ({"settings": None}, "cannot be read as a plan"),
    ],
)
def test_a_newer_or_damaged_plan_is_refused_by_name(stored, change, message):
    (stored / "plan.json").write_text(
        json.dumps({**json.loads((stored / "plan.json").read_text()), **change})
    )
    with pytest.raises(InputError, match=message):
        read_plan(stored)
