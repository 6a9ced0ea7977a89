"""Setting up, with the real venv and pip."""

import base64
import threading
from http.server import BaseHTTPRequestHandler, HTTPServer
from pathlib import Path

import pytest
from qgis.core import QgsNetworkAccessManager, QgsSettings

from busweb.plugin.install import setup
from busweb.plugin.install.choices import Choices
from busweb.plugin.install.choosing import choose_python
from busweb.plugin.install.dialog import SetupDialog
from busweb.plugin.install.finding import is_set_up, solver_python
from busweb.plugin.install.running import SetupError, run_python
from busweb.plugin.install.setup import set_up
from busweb.solver.base.errors import BuswebError, Cancelled
from busweb.solver.base.monitor import SILENT, Monitor


class CancelsPip(Monitor):
    asked = False

    def progress(self, fraction, text=""):
        self.asked = self.asked or text == "Collecting the packages"

    def cancelled(self):
        return self.asked


def test_the_dialog_fails_clearly_then_retries_offline_and_cancel_loses_nothing(
    bare, wheels, wait_for, tmp_path
):
    dialog = SetupDialog()
    dialog.wheels.setFilePath(str(tmp_path))
    dialog.start_button.click()
    assert dialog.cancel_button.isEnabled() and not dialog.start_button.isEnabled()
    wait_for(lambda: dialog.task is None)
    assert "holds no wheels" in dialog.status.text() and not is_set_up()
    assert dialog.start_button.text() == "Try again"

    dialog.wheels.setFilePath(str(wheels))
    dialog.start_button.click()
    wait_for(lambda: dialog.task is None)
    assert (dialog.status.text(), dialog.bar.value()) == ("The solver is ready.", 100)
    python = solver_python()
    script = "import importlib.util as u, tiny_bus; print(tiny_bus.__file__); print(u.find_spec('qgis'))"
    place, qgis = run_python(python, ["-c", script], SILENT)
    assert bare in Path(place).parents and qgis == "None"

    with pytest.raises(Cancelled):
        set_up(Choices(wheels), CancelsPip())
    assert solver_python() == python
    wait_for(lambda: len(list(bare.glob("env-*"))) == 1)


@pytest.fixture
def proxy(wheels):
    """A proxy on this computer, set in QGIS, that answers for an index itself. Gives the logins it saw."""
    (wheel,) = wheels.iterdir()
    logins = []

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            logins.append(base64.b64decode(self.headers["Proxy-Authorization"].split()[1]).decode())
            body = (
                wheel.read_bytes() if self.path.endswith(".whl") else f'<a href="{wheel.name}">x</a>'.encode()
            )
            self.send_response(200)
            self.send_header("Content-Type", "text/html")
            self.end_headers()
            self.wfile.write(body)

    server = HTTPServer(("127.0.0.1", 0), Handler)
    threading.Thread(target=server.serve_forever, daemon=True).start()
    chosen = {"Enabled": True, "Type": "HttpProxy", "Host": "127.0.0.1", "Port": str(server.server_port)}
    for key, value in {**chosen, "User": "town\\hall", "Password": "p@ss:/word"}.items():
        QgsSettings().setValue(f"proxy/proxy{key}", value)
    QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
    yield logins, f"http://127.0.0.1:{server.server_port}/simple"
    QgsSettings().remove("proxy")
    QgsNetworkAccessManager.instance().setupDefaultProxyAndCache()
    server.shutdown()
    server.server_close()


def test_the_algorithm_downloads_through_the_proxy_of_qgis(run, bare, proxy, monkeypatch, log):
    logins, index = proxy
    monkeypatch.setenv("PIP_INDEX_URL", index)
    base = choose_python(Choices(), SILENT).python.path
    assert run("setup", PYTHON=str(base))["SOLVER_PYTHON"] == str(solver_python().path)
    assert set(logins) == {"town\\hall:p@ss:/word"}
    assert "tiny-bus" in log.infos


def test_a_file_that_is_not_the_locked_one_is_refused(bare, wheels):
    with next(wheels.iterdir()).open("ab") as wheel:
        wheel.write(b" ")
    with pytest.raises(SetupError, match="damaged or is not the original"):
        set_up(Choices(wheels), SILENT)
    assert not is_set_up()


def test_the_last_environment_stays_until_the_new_one_has_planned(bare, wheels, monkeypatch):
    def fail(*_):
        raise BuswebError("no plan")

    python = set_up(Choices(wheels), SILENT)
    monkeypatch.setattr(setup, "warm_up", fail)
    with pytest.raises(BuswebError, match="no plan"):
        set_up(Choices(wheels), SILENT)
    assert solver_python() == python and run_python(python, ["-c", "import tiny_bus"], SILENT) == []
