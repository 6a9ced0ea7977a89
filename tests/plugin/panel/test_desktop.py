"""From the zip to the PDF and the feed, and back after a restart, by clicks in QGIS's own window.

With BUSWEB_TEST_SET_UP=1 the tour also sets up the solver, which downloads its packages and takes minutes.
"""

import csv
import hashlib
import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

import busweb
from busweb.plugin.install.finding import solver_python

pytestmark = pytest.mark.skipif(not shutil.which("qgis"), reason="needs QGIS's desktop program")

ROOT = Path(busweb.__file__).parent
PROFILE = """\
[locale]
overrideFlag=true
userLocale=en
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
[plugin-manager]
automatically-check-for-updates=false
"""


def tour(home, name):
    """What the tour saw. A QGIS that crashes, even as it quits, fails the test."""
    own = ("PYTHONPATH", "BUSWEB_PYTHON", "QGIS_CUSTOM_CONFIG_PATH")
    variables = {key: text for key, text in os.environ.items() if key not in own}
    # QGIS takes every layer under TMPDIR for a scratch layer, and would ask about it on leaving.
    (scratch := home / f"tmp-{name}").mkdir()
    variables |= {"HOME": str(home), "TMPDIR": str(scratch), "PATH": "/usr/bin:/bin", "BUSWEB_TOUR": name}
    if not os.environ.get("BUSWEB_TEST_SET_UP"):
        variables["BUSWEB_PYTHON"] = str(solver_python().path)
    code = Path(__file__).with_name("desktop_tour.py")
    command = [shutil.which("qgis"), "--nologo", "--noversioncheck", "--profiles-path", home, "--code", code]
    subprocess.run(command, env=variables, cwd=home, check=True, timeout=960)
    seen = json.loads((home / "seen.json").read_text())
    assert not seen["errors"], seen["errors"][0]
    return seen


@pytest.fixture(scope="module")
def home(tmp_path_factory):
    """A new user's, with the zip."""
    home = tmp_path_factory.mktemp("home")
    (settings := home / "profiles" / "default" / "QGIS").mkdir(parents=True)
    # Python would remember that the folder was missing, and import an installed checkout in the zip's place.
    (settings.parent / "python" / "plugins").mkdir(parents=True)
    for major in (3, 4):
        (settings / f"QGIS{major}.ini").write_text(PROFILE)
    packed = subprocess.check_output([ROOT / "scripts/package", "--out", home], text=True)
    if not os.environ.get("BUSWEB_TEST_SET_UP"):
        # The checkout's compiled kernels spare the copy a minute.
        # numba files them by their source folder's path.
        roots = ROOT, settings.parent / "python" / "plugins" / "busweb"
        with zipfile.ZipFile(packed.strip(), "a") as archive:
            for folder in {source.parent.relative_to(ROOT) for source in ROOT.glob("solver/**/*.py")}:
                paths = (str(root.resolve() / folder).encode() for root in roots)
                old, new = (f"{folder.name}_{hashlib.sha1(path).hexdigest()}" for path in paths)
                for kernel in ROOT.glob(f"__pycache__/kernels/*/{old}/*"):
                    archive.write(
                        kernel, "busweb" / kernel.parent.relative_to(ROOT).with_name(new) / kernel.name
                    )
    return home


@pytest.fixture(scope="module")
def first(home):
    return tour(home, "first")


@pytest.fixture(scope="module")
def again(home, first):
    return tour(home, "again")


def test_every_way_out_of_the_panel_and_the_menu_leads_to_its_result(home, first):
    assert Path(first["plugin"]).is_relative_to(home) and first["set up"] == "The solver is ready."
    folder = Path(first["folder"])
    opened = (".", "timetable/timetable.html", "timetable", "report.pdf", "compare/compare.html")
    assert list(map(Path, first["opened"][1:])) == [*(folder / name for name in opened), home / "offered.pdf"]
    assert all((folder / name).exists() for name in opened)
    assert (folder / "report.pdf").read_bytes().startswith(b"%PDF") and first["layouts"] == 1
    with zipfile.ZipFile(folder / "timetable" / "gtfs.zip") as feed:
        routes = feed.read("routes.txt").decode().splitlines()[1:]
        assert b"Aonagi Bus" in feed.read("agency.txt")
    assert len(routes) == len(json.loads((folder / "plan.json").read_bytes())["routes"])
    compared = (folder / "compare/compare.html").read_text("utf-8")
    assert ">Plan 1<" in compared and ">today.zip<" not in compared and ">run1<" not in compared
    assert first["ticked"] == ["Today → Plan 1", "Sample town (synthetic)"]
    assert first["checked"] == "Nothing is wrong: the solver is ready."
    assert first["windows"] == ["busweb:timetable", "busweb:planfromlayers", "model:Web, demand and plan"]
    assert first["models"] == first["windows"][-1:]


def test_the_report_has_the_times_of_the_timetable_that_was_written_last(first):
    folder = Path(first["folder"])
    routes = list(csv.DictReader((folder / "timetable/frequencies.csv").read_text("utf-8-sig").splitlines()))
    report = json.dumps(json.loads((folder / "report_files/report.json").read_bytes()), ensure_ascii=False)
    assert min(route["first"] for route in routes) >= "07:41"
    assert all(f"{route['first']}–{route['last']}" in report for route in routes)


def test_no_result_is_named_as_the_users_layers_are(first):
    own = ["Hills", "River", "Roads", "Sea", "Small areas", "Today's routes"]
    assert sorted(name for name in first["layers"] if "(" not in name) == own


def test_todays_service_is_seen_first(first):
    today = first["editor"]["today"]
    assert first["today's routes"] > 1 and today["legend"][0] == "Ease: 0–5%" and today["shades"][1:]
    eases = [int(row[2].rstrip("%")) for row in first["worst served"]]
    assert eases == sorted(eases) and eases[0] < eases[-1]


def test_a_trip_is_typed_copied_dropped_and_dragged_and_no_other_moves(first):
    def minutes(step):
        row = first["editor"][step]["grid"][0]
        return [60 * int(text[:2]) + int(text[3:]) for text in row if text]

    steps, (one, two, *others) = first["editor"], minutes("today")
    assert minutes("typed") == [one + 45, two, *others] and steps["typed"]["verdict"].startswith(
        "Worse off: "
    )
    assert steps["typed"]["legend"][0] == "Lose their stop" and 2 in steps["typed"]["shades"]
    assert minutes("added and dropped")[-2:] == [19 * 60, 20 * 60]
    assert [text.split()[0] for text in steps["added and dropped"]["changes"]] == [
        "Move",
        "Add",
        "Add",
        "Drop",
    ]
    assert steps["undone"] == steps["typed"]
    assert (
        minutes("dragged") == [one + 45, two + 20, *others] and "Keep the" in steps["dragged"]["changes"][1]
    )


def test_the_map_tells_of_a_stop_a_home_and_a_pin(first):
    (stop, *buses), (home, *journeys), (pin, *reached) = (
        first["editor"][one]["point"] for one in ("stop", "home", "pin")
    )
    assert stop.startswith("Departures from") and any(before != after for _, before, after in buses)
    assert home.startswith("A home in") and any(before != after for _, before, after in journeys)
    assert (
        pin.endswith("at 09:00")
        and reached[-1][1] != "0"
        and first["editor"]["pin"]["legend"][0] == "Within 30 min"
    )


def test_repair_lessens_the_harm_and_the_figures_follow_the_ticks_of_suggestions(first):
    steps = first["editor"]
    before, after = (int(steps[one]["tiles"]["worse"].replace(",", "")) for one in ("dragged", "repaired"))
    assert after < before and steps["repaired"]["changes"][:3] == steps["dragged"]["changes"]
    today, suggested, unticked = (
        float(steps[one]["tiles"]["ease"][:-1]) for one in ("today", "suggested", "unticked")
    )
    assert today <= unticked < suggested and steps["suggested"]["tiles"]["worse"] == "0"


def test_what_was_drawn_is_published_beside_the_other_scenarios_and_is_there_after_a_restart(first, again):
    pdf, names = Path(first["opened"][0]), ["Scenario 1", "Scenario 2", "Hill <b>bus"]
    assert first["side by side"] == ["", "Today", *names] and pdf.read_bytes().startswith(b"%PDF")
    assert all(name in (pdf.parent / "report_files/report.json").read_text("utf-8") for name in names)
    with zipfile.ZipFile(pdf.with_name("gtfs.zip")) as feed:
        assert b"Farm bus" in feed.read("routes.txt") and b"Pass" in feed.read("stops.txt")
    assert "Far Farm" in pdf.with_name("timetable.html").read_text("utf-8")
    ways = first["editor"]["ways"]
    assert all(words in " ".join(ways["changes"]) for words in ("leave out", "Move the stop", "on Farm bus"))
    assert "no bus can drive two" in ways["clashes"] or "with lawful breaks" in ways["clashes"]
    assert all(again["editor"]["ways"][key] == ways[key] for key in ("tiles", "changes", "verdict"))


def test_a_plan_opens_as_a_scenario_with_the_same_losers(first):
    assert first["plan's problems"].startswith(f"{first['editor']['plan']['tiles']['worse']} people")


@pytest.mark.parametrize("page", ["form", "result", "altered", "compare"])
def test_a_project_saved_from_any_page_reopens_with_its_plan_and_saves_again(again, page):
    shown = again["maps"][page]
    assert shown["runs"] == 1 and ("Plan 1" in shown["scenarios"]) == (page == "altered")
    assert {"Routes (Plan 1)", "Roads"} <= set(shown["drawn"]) and "Routes" not in shown["drawn"]


def test_a_reload_leaves_no_window_and_gives_the_map_back_to_the_plan(again):
    assert not again["windows"] and again["ticked"] == ["Plan 1", "Sample town (synthetic)"]
