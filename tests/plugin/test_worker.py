"""The solver's process: what reaches it, and how it is cancelled or dies. Small scripts play the faults."""

import sys
import threading
from pathlib import Path

import pytest

from busweb.plugin import worker
from busweb.plugin.install.pythons import Python
from busweb.plugin.tasks import Task
from busweb.solver.base.errors import Cancelled, InputError
from busweb.solver.base.monitor import Monitor

PLAYER = """
import json, os, signal, subprocess, sys, time
def say(event, **fields):
    print(json.dumps({"event": event, **fields}), flush=True)
def family():
    child = subprocess.Popen([sys.executable, "-c", "import time; time.sleep(60)"])
    say("info", text=f"{os.getpid()} {child.pid}")
for line in sys.stdin:
    command = json.loads(line).get("command")
    if command == "variables":
        print("a library's chatter {")
        say("result", result=dict(os.environ))
    elif command == "search":
        say("info", text=str(os.getpid()))
        say("result", result=json.loads(sys.stdin.readline()))
    elif command == "deaf":
        family()
        time.sleep(60)
    elif command == "killed":
        family()
        os.kill(os.getpid(), signal.SIGKILL)
    elif command == "crash":
        sys.exit("last words")
"""


class Listener(Monitor):
    """Hears process ids, and may cancel once it has."""

    def __init__(self, cancels=False):
        self.pids, self._cancels = [], cancels

    def info(self, text):
        self.pids += text.split()

    def cancelled(self):
        return self._cancels and bool(self.pids)

    def all_gone(self):
        assert self.pids
        return not any(alive(pid) for pid in self.pids)


def alive(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(") ")[2][0] != "Z"
    except OSError:
        return False


@pytest.fixture
def player(tmp_path, monkeypatch):
    script = tmp_path / "player.py"
    script.write_text(PLAYER)
    monkeypatch.setattr(worker, "SCRIPT", script)
    monkeypatch.setattr(worker, "GRACE_S", 0.3)
    with worker.Worker(Python(Path(sys.executable))) as played:
        yield played


def test_qgis_libraries_do_not_leak_into_the_solver(player, monkeypatch):
    leaks = [
        "PYTHONHOME",
        "PYTHONPATH",
        "PYTHONEXECUTABLE",
        "PROJ_LIB",
        "PROJ_DATA",
        "GDAL_DATA",
        "GDAL_DRIVER_PATH",
    ]
    for name in [*leaks, "PROJECT"]:
        monkeypatch.setenv(name, "/qgis")
    seen = player.run("variables", {})
    assert not set(leaks) & set(seen)
    assert seen["PROJECT"] == "/qgis"


def test_the_solvers_temporary_files_go_with_it(player):
    scratch = Path(player.run("variables", {})["TMPDIR"])
    (scratch / "half-written").touch()
    player.close()
    assert not scratch.exists()


def test_cancel_asks_first_and_keeps_the_answer(player, monkeypatch):
    monkeypatch.setattr(worker, "GRACE_S", -1)
    with worker.Worker(Python(Path(sys.executable)), grace_s=60) as patient:
        assert patient.run("search", {}, Listener(cancels=True)) == {"stop": True}


def test_cancel_ends_a_solver_that_does_not_listen_and_its_children(player, wait_for):
    listener = Listener(cancels=True)
    with pytest.raises(Cancelled):
        player.run("deaf", {}, listener)
    wait_for(listener.all_gone, 10)
    assert player.run("variables", {})


def test_closing_from_another_thread_cancels(player, wait_for):
    listener = Listener()
    listener.info = lambda text: (
        listener.pids.extend(text.split()),
        threading.Thread(target=player.close).start(),
    )
    with pytest.raises(Cancelled):
        player.run("deaf", {}, listener)
    wait_for(listener.all_gone, 10)


def test_a_killed_solver_is_put_down_to_memory_and_leaves_no_child(player, wait_for):
    listener = Listener()
    with pytest.raises(worker.WorkerError, match="memory ran out"):
        player.run("killed", {}, listener)
    wait_for(listener.all_gone, 10)


def test_a_crash_is_one_message_and_the_next_command_runs(player):
    with pytest.raises(worker.WorkerError, match="stopped unexpectedly, with status 1") as raised:
        player.run("crash", {})
    assert raised.value.details == "last words"
    assert player.run("variables", {})


def test_a_python_that_is_not_there_is_named(tmp_path):
    with pytest.raises(worker.WorkerError, match="nowhere, could not be started"):
        worker.Worker(Python(tmp_path / "nowhere")).run("plan", {})


def test_a_task_hands_the_solvers_own_error_to_the_main_thread(warm_worker, wait_for, tmp_path):
    heard = []
    task = Task(
        "count", lambda monitor: warm_worker.run("candidates", {"web": str(tmp_path / "無い.gpkg")}, monitor)
    )
    task.failed.connect(lambda error: heard.append((error, threading.current_thread())))
    task.start()
    wait_for(lambda: heard)
    ((error, thread),) = heard
    assert isinstance(error, InputError) and "無い.gpkg" in str(error)
    assert thread is threading.main_thread()
