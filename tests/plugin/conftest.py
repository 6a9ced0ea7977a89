"""The plugin, loaded into a real QGIS, and ways to run its algorithms."""

import gc
import time
from contextlib import nullcontext

import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProcessingFeedback, QgsProject, QgsRectangle, QgsVectorLayer
from qgis.PyQt import sip
from qgis.PyQt.QtCore import QCoreApplication

import busweb
from busweb.plugin import worker
from busweb.solver.base.i18n import set_language


class Log(QgsProcessingFeedback):
    """Keeps what an algorithm says."""

    def __init__(self):
        super().__init__()
        self.infos, self.warnings, self.percents = [], [], []
        self.progressChanged.connect(self.percents.append)

    def pushInfo(self, text):
        self.infos.append(text)

    def pushWarning(self, text):
        self.warnings.append(text)


@pytest.fixture(scope="session", autouse=True)
def _no_layer_outlives_qgis(qgis_app):
    """QGIS keeps an algorithm's traceback, and so a test's layers, which would crash Python as it ends."""
    yield
    for held in gc.get_objects():
        if type(held) is QgsVectorLayer and not sip.isdeleted(held) and sip.ispyowned(held):
            sip.delete(held)


@pytest.fixture(scope="session")
def plugin(qgis_processing, qgis_iface):
    loaded = busweb.classFactory(qgis_iface)
    set_language("en")
    loaded.initProcessing()
    yield loaded
    loaded.unload()


@pytest.fixture(scope="session")
def warm_worker():
    """One solver process for all tests, which spares each of them its imports."""
    with worker.Worker() as shared:
        yield shared


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def log():
    return Log()


@pytest.fixture
def run(plugin, warm_worker, project, log, monkeypatch):
    """`run("plan", WEB=...)` is `processing.run`; with `load=True`, `processing.runAndLoadResults`."""
    import processing

    monkeypatch.setattr(worker, "Worker", lambda: nullcontext(warm_worker))
    # pytest-qgis's interface has a mock for a Layers panel, which QGIS 3.44 hands on to C++.
    monkeypatch.setattr("processing.gui.Postprocessing.iface", None, raising=False)

    def run(algorithm, load=False, **parameters):
        runner = processing.runAndLoadResults if load else processing.run
        return runner(f"busweb:{algorithm}", parameters, feedback=log)

    return run


@pytest.fixture(scope="session")
def wait_for():
    """wait_for(condition): run Qt's events until it holds."""

    def wait(condition, seconds=300):
        deadline = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < deadline, "it never happened"
            QCoreApplication.processEvents()
            time.sleep(0.01)

    return wait


@pytest.fixture
def squares(project):
    """A memory layer of zones 01 to 06: two rows of three squares, 3 km wide."""
    layer = QgsVectorLayer(
        "Polygon?crs=EPSG:6678&field=code:string&field=people:integer", "地区 <1>", "memory"
    )
    for number in range(6):
        north, east = (3000 * place for place in divmod(number, 3))
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromRect(QgsRectangle(east, north, east + 3000, north + 3000)))
        feature.setAttributes([f"{number + 1:02}", 500 + 100 * number])
        layer.dataProvider().addFeature(feature)
    return project.addMapLayer(layer)


@pytest.fixture
def village(run, squares, tmp_path):
    """The parameters WEB and DEMAND of the six squares, as files, and the direct MODEL."""
    web = run("buildweb", ZONES=squares, ZONE_ID="code", POPULATION="people", OUT=tmp_path / "web.gpkg")[
        "OUT"
    ]
    return {
        "MODEL": "direct",
        "WEB": web,
        "DEMAND": run("demand", WEB=web, GRAVITY=True, OUT=tmp_path / "demand.csv")["OUT"],
    }
