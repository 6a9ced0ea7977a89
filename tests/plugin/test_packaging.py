"""The plugin's zip, and what it does in a clean profile of qgis_process."""

import configparser
import json
import os
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest
from qgis.core import QgsVectorLayer

import busweb
from busweb.plugin.install.finding import solver_python

ROOT = Path(busweb.__file__).parent
REQUIRED = (
    "name",
    "description",
    "about",
    "version",
    "qgisMinimumVersion",
    "author",
    "email",
    "repository",
    "tracker",
)


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    command = [
        ROOT / "scripts/package",
        "--out",
        tmp_path_factory.mktemp("dist"),
        "--repository",
        "https://a.test/b/",
    ]
    return Path(subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip())


def qgis_process(profiles, *arguments, **variables):
    # Debian 12's wrapper script is broken.
    wrapper = shutil.which("qgis_process")
    program = shutil.which(f"{wrapper}.bin") or wrapper
    kept = {name: text for name, text in os.environ.items() if name != "BUSWEB_PYTHON"}
    kept |= {
        "QGIS_CUSTOM_CONFIG_PATH": str(profiles),
        "QT_QPA_PLATFORM": "offscreen",
        "PATH": "/usr/bin:/bin",
    }
    kept |= {"LC_ALL": "C.UTF-8", **variables}
    return subprocess.run([program, *arguments], capture_output=True, text=True, env=kept, cwd=profiles)


def profile_for(folder):
    """The plugins folder of a new profile in which busweb is enabled."""
    profile = folder / "profiles" / "default"
    for major in (3, 4):
        (profile / "QGIS").mkdir(parents=True, exist_ok=True)
        (profile / "QGIS" / f"QGIS{major}.ini").write_text("[PythonPlugins]\nbusweb=true\n")
    (profile / "python" / "plugins").mkdir(parents=True)
    return profile / "python" / "plugins"


def test_the_zip_keeps_the_plugin_repositorys_rules(archive):
    with zipfile.ZipFile(archive) as opened:
        names = opened.namelist()
        metadata = configparser.ConfigParser()
        metadata.read_string(opened.read("busweb/metadata.txt").decode())
    general = metadata["general"]
    assert all(general[key] for key in REQUIRED)
    assert (general["version"], general["tracker"]) == (busweb.__version__, "https://a.test/b/issues")
    assert {
        f"busweb/{name}" for name in ("__init__.py", "LICENSE", "requirements.txt", general["icon"])
    } <= set(names)
    assert all(
        name.startswith("busweb/") and "/." not in name and "__pycache__" not in name for name in names
    )
    assert archive.stat().st_size < 25_000_000


def test_from_the_zip_the_plugin_loads_without_the_solvers_packages(archive, tmp_path):
    with zipfile.ZipFile(archive) as opened:
        opened.extractall(profile_for(tmp_path / "市役所 QGIS"))
    done = qgis_process(tmp_path / "市役所 QGIS", "run", "busweb:checkinstallation", "--json")
    results = json.loads(done.stdout)["results"]
    assert results["READY"] is False and "busweb:setup" in results["FAULTS"]


def test_the_model_runs_the_samples_zones_roads_and_od_through_qgis_process(plugin, sample, tmp_path):
    # A link to the checkout shares its compiled kernels.
    (profile_for(tmp_path) / "busweb").symlink_to(ROOT)
    town = sample / "town.gpkg"
    parameters = {
        "ZONES": f"{town}|layername=areas",
        "ROADS": f"{town}|layername=roads",
        "DEMAND": sample / "od.csv",
        "TIME_LIMIT_S": 2,
        "plan:Folder": tmp_path / "計画",
        "plan:Routes": tmp_path / "routes.gpkg",
    }
    model = ROOT / "resources/models/web_demand_plan.model3"
    given = [f"{name}={value}" for name, value in parameters.items()]
    done = qgis_process(tmp_path, "run", model, "--", *given, BUSWEB_PYTHON=str(solver_python().path))
    assert done.returncode == 0, done.stderr
    content = json.loads((tmp_path / "計画" / "plan.json").read_bytes())
    assert (content["settings"]["model"], content["summary"]["estimated"]) == ("service", False)
    routes = QgsVectorLayer(str(tmp_path / "routes.gpkg"))
    assert routes.featureCount() == len(content["routes"]) and routes.renderer().type() != "singleSymbol"
