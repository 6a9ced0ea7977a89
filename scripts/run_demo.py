"""Plan the synthetic sample town through the Processing provider, for scripts/demo."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

import busweb

SCENERY = ("roads", "river", "sea")


class Console(QgsProcessingFeedback):
    def setProgressText(self, text: str) -> None:
        print(f"{self.progress():3.0f}% {text}", file=sys.stderr)

    def pushInfo(self, text: str) -> None:
        if not text.startswith("Results: "):
            print(f"     {text}", file=sys.stderr)

    def pushWarning(self, text: str) -> None:
        self.pushInfo(text)


def plan_sample(folder: Path) -> None:
    import processing

    from busweb.plugin.report.poster import write_map
    from busweb.plugin.wording import in_language
    from busweb.solver.base.i18n import RESOURCES, language, tr

    # The project draws from a copy of the town, so that the folder is complete in itself.
    folder.mkdir(parents=True, exist_ok=True)
    town = shutil.copyfile(RESOURCES / "sample" / "town.gpkg", folder / "town.gpkg")
    files = {"FEED": "today.zip", "RESIDENTS": "mesh.csv", "PLACES": "places.csv"}
    parameters = {
        **{name: str(in_language(RESOURCES / "sample" / file)) for name, file in files.items()},
        "ZONES": f"{town}|layername=areas",
        "ZONE_NAME": "name_ja" if language() == "ja" else "name",
        "ROADS": f"{town}|layername=roads",
        "OUT": str(folder / "plan"),
    }
    processing.run("busweb:planfromlayers", parameters, feedback=Console())
    project, picture = folder / "demo.qgz", folder / "map.png"
    write_map(
        folder / "plan",
        project,
        picture,
        background=[f"{town}|layername={name}" for name in SCENERY],
        credits=tr("Aonagi is a synthetic town: every shape, name and figure is invented."),
    )
    print(project, picture, folder / "plan" / "timetable" / "timetable.html", sep="\n")


def main() -> int:
    with tempfile.TemporaryDirectory() as profile:
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        application = QgsApplication([], True, profile)
        application.initQgis()
        sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
        plugin = busweb.classFactory(None)
        plugin.initProcessing()
        try:
            plan_sample(Path(sys.argv[1]).absolute())
        except QgsProcessingException as error:
            print(error, file=sys.stderr)
            return 2
        finally:
            plugin.unload()
            application.exitQgis()
    return 0


if __name__ == "__main__":
    sys.exit(main())
