"""From the installed zip to the PDF and the feed, by clicks in QGIS's own window."""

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

ROOT = Path(busweb.__file__).parent
PROFILE = """\
[PythonPlugins]
busweb=true
[locale]
overrideFlag=true
userLocale=en
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
"""


def install(home):
    profile = home / "profiles" / "default"
    (profile / "QGIS").mkdir(parents=True)
    for major in (3, 4):
        (profile / "QGIS" / f"QGIS{major}.ini").write_text(PROFILE)
    packed = subprocess.run(
        [ROOT / "scripts/package", "--out", home], capture_output=True, text=True, check=True
    )
    shutil.unpack_archive(packed.stdout.strip(), plugins := profile / "python" / "plugins")
    # The checkout's compiled kernels spare the copy a minute. numba files them by their source folder's path.
    for folder in {source.parent.relative_to(ROOT) for source in ROOT.glob("solver/**/*.py")}:
        old, new = (
            f"{folder.name}_{hashlib.sha1(str(root.resolve() / folder).encode()).hexdigest()}"
            for root in (ROOT, plugins / "busweb")
        )
        for kernels in ROOT.glob(f"__pycache__/kernels/*/{old}"):
            shutil.copytree(kernels, plugins / "busweb" / kernels.relative_to(ROOT).with_name(new))
    return plugins


@pytest.mark.skipif(not shutil.which("qgis"), reason="needs QGIS's desktop program")
def test_every_way_out_of_the_panel_and_the_menu_leads_to_its_result(tmp_path):
    plugins = install(tmp_path)
    variables = {"HOME": str(tmp_path), "BUSWEB_PYTHON": str(solver_python().path), "PATH": "/usr/bin:/bin"}
    kept = {name: text for name, text in os.environ.items() if name != "PYTHONPATH" and "QGIS" not in name}
    tour = Path(__file__).with_name("desktop_tour.py")
    command = [
        shutil.which("qgis"),
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        tmp_path,
        "--code",
        tour,
    ]
    subprocess.run(command, env={**kept, **variables}, cwd=tmp_path, check=True, timeout=300)

    seen = json.loads((tmp_path / "seen.json").read_text())
    assert not seen["errors"], seen["errors"][0]
    assert Path(seen["plugin"]).is_relative_to(plugins)
    folder = Path(seen["folder"])
    opened = (".", "timetable/timetable.html", "timetable", "report.pdf", "compare/compare.html")
    assert list(map(Path, seen["opened"])) == [folder / name for name in opened]
    assert all((folder / name).exists() for name in opened)
    assert (folder / "report.pdf").read_bytes().startswith(b"%PDF") and seen["layouts"] == 1
    with zipfile.ZipFile(folder / "timetable_2" / "gtfs.zip") as feed:
        routes = feed.read("routes.txt").decode().splitlines()[1:]
    assert len(routes) == len(json.loads((folder / "plan.json").read_bytes())["routes"])
    assert seen["ticked"] == ["Today → Plan 1", "Sample town (synthetic)"]
    assert seen["checked"] == "Nothing is wrong: the solver is ready."
    assert seen["windows"] == [
        "busweb:timetable",
        "busweb:planfromlayers",
        "Web, demand and plan",
        "SetupDialog",
    ]
