"""The plugin, loaded into a real QGIS, and ways to run its algorithms."""

from contextlib import nullcontext

import pytest
from qgis.core import QgsProcessingFeedback, QgsProject

import busweb
from busweb.plugin import worker
from busweb.solver.i18n import set_language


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

    def run(algorithm, load=False, **parameters):
        runner = processing.runAndLoadResults if load else processing.run
        return runner(f"busweb:{algorithm}", parameters, feedback=log)

    return run
