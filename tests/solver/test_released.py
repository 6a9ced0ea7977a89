"""Scripts that follow a release's docs, and files stored by one, keep working."""

import inspect
import json
import re
import shutil

import geopandas as gpd
import pytest
from promises import RELEASED

import busweb.solver
from busweb.solver.base.errors import InputError
from busweb.solver.files.plan_file import plan_content, read_plan


def promised(reference):
    """Each command's flags, with their keys, defaults and choices, and its function's arguments."""
    sections = dict(re.findall(r"^## (.*)\n((?:(?!## ).*\n)*)", reference.read_text(encoding="utf-8"), re.M))
    for command, text in sections.items():
        if call := re.search(r"^In Python: (.*)", text, re.M):
            function, *arguments = re.findall(r"`(.*?)`", call[1])
            yield from ((function, argument) for argument in arguments)
            text += "".join(sections[shared] for shared in re.findall(r"\[([^]]*)\]\(#", text))
            for flag, values, key, default in re.findall(
                r"^\| `(\S+) ?(.*?)` \| (\S+) \| (.*?) \|", text, re.M
            ):
                yield command, flag, key
                yield from ((command, flag, choice) for choice in values.split("\\|") if "|" in values)
                if default != "required":
                    yield command, flag, "default", default


def test_all_that_the_released_reference_shows_still_holds():
    released = set(promised(RELEASED / "reference.md"))
    assert {("make_plan", "settings=Settings(...)"), ("busweb plan", "--model", "direct")} <= released
    broken = released - set(promised(RELEASED.parents[1] / "docs/reference.md"))
    assert {promise[1:] for promise in broken} <= {
        ("--model", "default", "direct"),
        ("--days-a-year", "default", "245"),
    }


def test_the_library_has_what_the_released_reference_shows():
    for function, argument in (one for one in promised(RELEASED / "reference.md") if len(one) == 2):
        name, _, group = argument.removesuffix("(...)").partition("=")
        assert name in inspect.signature(getattr(busweb.solver, function)).parameters
        assert {function, group or function} <= set(busweb.solver.__all__)
    assert list(inspect.signature(busweb.solver.make_plan).parameters)[:3] == ["web", "demand", "out"]
    errors = {"BuswebError", "Cancelled", "InputError", "NoPlanExists", "NoPlanFound", "OutputError"}
    assert {*errors, "Monitor", "set_language"} <= set(busweb.solver.__all__)
    assert {"progress", "warn", "cancelled"} <= set(vars(busweb.solver.Monitor))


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
