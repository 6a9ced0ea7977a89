"""Revise the synthetic sample town's buses, and design them anew, through the Processing provider."""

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


def revise_sample(folder: Path) -> None:
    import processing

    from busweb.plugin.wording import in_language
    from busweb.solver.base.i18n import RESOURCES

    files = {"FEED": "today.zip", "RESIDENTS": "mesh.csv", "PLACES": "places.csv"}
    parameters = {name: str(in_language(RESOURCES / "sample" / file)) for name, file in files.items()}
    out, pdf = str(folder / "revision"), str(folder / "revision.pdf")
    processing.run("busweb:revise", {**parameters, **_zones(folder), "OUT": out}, feedback=Console())
    processing.run("busweb:report", {"PLAN": out, "OUT": pdf}, feedback=Console())
    print(pdf, folder / "revision" / "notice.html", sep="\n")


def design_sample(folder: Path) -> None:
    import processing

    from busweb.plugin.report.poster import write_map
    from busweb.solver.base.i18n import RESOURCES, tr

    town, project, picture = folder / "town.gpkg", folder / "demo.qgz", folder / "map.png"
    layers = {"ROADS": f"{town}|layername=roads", "DEMAND": str(RESOURCES / "sample" / "od.csv")}
    parameters = {**_zones(folder), **layers, "OUT": str(folder / "plan")}
    processing.run("busweb:planfromlayers", parameters, feedback=Console())
    write_map(
        folder / "plan",
        project,
        picture,
        background=[f"{town}|layername={name}" for name in SCENERY],
        credits=tr("Aonagi is a synthetic town: every shape, name and figure is invented."),
    )
    print(project, picture, folder / "plan" / "timetable" / "timetable.html", sep="\n")


def _zones(folder: Path) -> dict[str, str]:
    """The project draws from a copy of the town, so that the folder is complete in itself."""
    from busweb.solver.base.i18n import RESOURCES, language

    folder.mkdir(parents=True, exist_ok=True)
    town = shutil.copyfile(RESOURCES / "sample" / "town.gpkg", folder / "town.gpkg")
    return {"ZONES": f"{town}|layername=areas", "ZONE_NAME": "name_ja" if language() == "ja" else "name"}


def main() -> int:
    with tempfile.TemporaryDirectory() as profile:
        os.environ.setdefault("XDG_RUNTIME_DIR", profile)
        application = QgsApplication([], True, profile)
        application.initQgis()
        sys.path.append(str(Path(application.pkgDataPath(), "python", "plugins")))
        plugin = busweb.classFactory(None)
        plugin.initProcessing()
        try:
            for job in (revise_sample, design_sample):
                job(Path(sys.argv[1]).absolute())
        except QgsProcessingException as error:
            print(error, file=sys.stderr)
            return 2
        finally:
            plugin.unload()
            application.exitQgis()
    return 0


if __name__ == "__main__":
    sys.exit(main())
