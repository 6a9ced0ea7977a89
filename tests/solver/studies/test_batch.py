import os
import socket
import subprocess
import sys
import threading
from dataclasses import replace

import psutil
import pytest
from towns import Log, best_direct, random_problem

from busweb.solver.base.errors import Cancelled, InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.options.studies import Stress
from busweb.solver.problem.problem import Problem
from busweb.solver.problem.route import Route
from busweb.solver.studies.batch import cluster, cores
from busweb.solver.studies.batch.job import job_for
from busweb.solver.studies.batch.runner import NoPlan, open_batch
from busweb.solver.studies.compare import varied
from busweb.solver.studies.draws import drawn_plan

TASKS = [(random_problem(seed, vehicles=3), ()) for seed in range(6)]


def routes_of(plans):
    return [plan.routes for plan in plans]


@pytest.fixture(scope="module")
def expected(tmp_path_factory):
    with open_batch(tmp_path_factory.mktemp("one-core"), 1, None, SILENT) as batch:
        return routes_of(batch.solve(TASKS, SILENT))


class CancelAfter(Log):
    def __init__(self, count):
        super().__init__()
        self.count = count

    def cancelled(self):
        return len(self.fractions) >= self.count


def test_answers_come_in_order_and_an_impossible_task_does_not_end_the_batch(batch):
    impossible = random_problem(0, vehicles=1, max_stops=2)
    first, none, last = batch.solve([TASKS[0], (impossible, ()), TASKS[1]], SILENT)
    assert isinstance(none, NoPlan) and none.proved
    assert first.outcome.objective == pytest.approx(best_direct(TASKS[0][0]))
    assert last.outcome.objective == pytest.approx(best_direct(TASKS[1][0]))


def test_an_interrupted_batch_resumes_and_redoes_a_damaged_run(tmp_path, expected):
    monitor = CancelAfter(3)
    with pytest.raises(Cancelled), open_batch(tmp_path, 1, None, monitor) as batch:
        batch.solve(TASKS, monitor)
    kept = sorted((tmp_path / "runs").glob("*.json"))
    assert len(kept) == 3
    kept[0].write_text('{"format": 1, "rou')
    with open_batch(tmp_path, 1, None, SILENT) as batch:
        assert routes_of(batch.solve(TASKS, SILENT)) == expected
    assert batch.resumed == 2


def test_every_input_but_the_threads_changes_the_key(batch):
    problem = TASKS[0][0]
    plan = batch.solve_one(problem)
    drawn = drawn_plan(plan, Stress(), 0).problem
    other_times = Problem(drawn.web, problem.demand, problem.settings)
    other_demand = Problem(problem.web, drawn.demand, problem.settings)
    jobs = [job_for(one) for one in (problem, other_times, other_demand, varied(problem, capacity=6))]
    jobs += [job_for(problem, (plan.routes,)), job_for(problem, brisk=True)]
    for route in (Route("ab", runs=2), Route("ab", runs=3), Route("ab", runs=3, days=(1, 3))):
        jobs += [job_for(varied(problem, current=[route])), job_for(problem, ((route,),))]
    assert len({job.key for job in jobs}) == len(jobs)
    assert job_for(varied(problem, threads=7)).key == jobs[0].key


@pytest.fixture
def children_work(monkeypatch):
    """Only the children take jobs, until the event is set."""
    joined, work_here = threading.Event(), cores.Cores._work_here
    monkeypatch.setattr(cores.Cores, "_work_here", lambda self: joined.wait() and work_here(self))
    yield joined
    joined.set()


def test_a_child_gives_the_same_answers_and_its_death_loses_nothing(tmp_path, expected, children_work):
    before = set(psutil.Process().children())

    class KillChild(Log):
        def progress(self, fraction, text=""):
            if fraction == 0.5:
                (child,) = [
                    one for one in set(psutil.Process().children()) - before if "batch" in str(one.cmdline())
                ]
                child.kill()
                children_work.set()

    with open_batch(tmp_path, 2, None, SILENT) as batch:
        assert routes_of(batch.solve(TASKS, KillChild())) == expected
    assert children_work.is_set()


def test_cancel_leaves_no_process_and_keeps_no_half_answer(tmp_path):
    long = [(random_problem(seed, zones=60, extra_links=60, vehicles=20, max_km=30), ()) for seed in range(3)]
    before, seen = set(psutil.Process().children(recursive=True)), set()

    class CancelOnceStarted(Log):
        def cancelled(self):
            seen.update(set(psutil.Process().children(recursive=True)) - before)
            return bool(seen)

    monitor = CancelOnceStarted()
    with pytest.raises(Cancelled), open_batch(tmp_path, 2, None, monitor) as batch:
        batch.solve(long, monitor)
    assert seen and not psutil.wait_procs(seen, timeout=5)[1]
    assert not list(tmp_path.glob("runs/*.json"))


def test_runs_cut_by_the_time_limit_are_owned_up_to(tmp_path):
    log, problem = Log(), TASKS[0][0]
    with open_batch(tmp_path, 1, None, log) as batch:
        plan = batch.solve_one(problem)
        batch.solve_one(varied(problem, time_limit_s=0.01), plan.routes)
    assert "1 of 2 runs ended at the time limit" in log.warnings[0]


def test_a_long_study_says_how_long_it_will_take_and_a_short_one_does_not(tmp_path, monkeypatch):
    def perform(job, monitor):
        return replace(done(job, monitor), seconds=6.0)

    done, log = cores.perform, Log()
    monkeypatch.setattr(cores, "perform", perform)
    with open_batch(tmp_path, 1, None, log) as batch:
        batch.expect(5)
        batch.solve(TASKS[:1], SILENT)
        assert not log.infos
        batch.expect(101)
        batch.solve(TASKS[1:3], SILENT)
    (said,) = log.infos
    assert "100 searches are left, which will take about 10 min" in said


def test_a_cluster_gives_the_same_answers_although_a_worker_is_lost(tmp_path, expected):
    distributed = pytest.importorskip("distributed")
    with distributed.LocalCluster(
        n_workers=0, processes=False, protocol="tcp", host="127.0.0.1", dashboard_address="127.0.0.1:0"
    ) as local:
        command = [sys.executable, "-m", "distributed.cli.dask_worker", local.scheduler_address]
        command += [
            "--nthreads=1",
            "--no-nanny",
            "--no-dashboard",
            "--host=127.0.0.1",
            "--dashboard-address=127.0.0.1:0",
        ]
        # Each worker has a folder of its own, and is never told of the batch's.
        folders = [tmp_path / name for name in ("first", "second")]
        workers = [
            subprocess.Popen(
                command,
                cwd=folder,
                stderr=subprocess.DEVNULL,
                env={**os.environ, "DASK_TEMPORARY_DIRECTORY": str(folder)},
            )
            for folder in folders
            if not folder.mkdir()
        ]
        interrupted = []

        class KillBusyWorker(Log):
            def progress(self, fraction, text=""):
                for state in list(local.scheduler.workers.values()):
                    if state.processing and not interrupted:
                        interrupted.append(state.pid)
                        next(worker for worker in workers if worker.pid == state.pid).kill()

        try:
            local.wait_for_workers(2, timeout=120)
            with open_batch(tmp_path / "out", 1, local.scheduler_address, SILENT) as batch:
                assert routes_of(batch.solve(TASKS, KillBusyWorker())) == expected
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()
    assert interrupted
    assert len(list(tmp_path.glob("out/runs/*.json"))) == len(TASKS)


def test_a_scheduler_without_dask_says_what_to_install(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    with (
        pytest.raises(InputError, match=r"dask\[distributed\]"),
        open_batch(tmp_path, 1, "tcp://127.0.0.1:1", SILENT),
    ):
        pass


def test_the_advice_needs_no_pip_where_there_is_none(monkeypatch):
    monkeypatch.setitem(sys.modules, "pip", None)
    monkeypatch.setenv("PATH", "")
    assert "-m ensurepip and then" in cluster.install_command()
    monkeypatch.setitem(sys.modules, "ensurepip", None)
    assert f'--python "{sys.executable}"' in cluster.install_command()


def test_a_scheduler_that_does_not_answer_is_named(tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(cluster, "CONNECT_S", 0.3)
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{held.getsockname()[1]}"
        with pytest.raises(InputError, match=address), open_batch(tmp_path, 1, address, SILENT):
            pass
