import json
import signal
import subprocess
import sys

import pytest
from towns import all_routes, random_problem

from busweb.solver.base.i18n import set_language
from busweb.solver.cli import main
from busweb.solver.commands.registry import all_commands
from busweb.solver.files.demand_file import write_demand
from busweb.solver.files.plan_file import read_plan
from busweb.solver.files.web_file import write_web
from busweb.solver.io.ownership import record

PROBLEM = random_problem(0, zones=7)


@pytest.fixture
def busweb(tmp_path, capsys, monkeypatch):
    """Run a command line in a folder that has web.gpkg and demand.csv; give its status, output and log."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    write_web(PROBLEM.web, tmp_path / "web.gpkg")
    write_demand(PROBLEM.demand, PROBLEM.web, tmp_path / "demand.csv")

    def run(line):
        try:
            status = main(line.split())
        except SystemExit as stop:
            status = stop.code
        return (status, *capsys.readouterr())

    yield run
    set_language("en")


PLAN = "plan --model direct --web web.gpkg --demand demand.csv --vehicles 3 --out plan"


def test_the_count_is_the_last_line(busweb):
    status, output, _ = busweb("candidates --model direct --web web.gpkg --min-km 2 --max-km 14 --draw 2")
    assert status == 0 and output.splitlines()[2:] == [str(len(all_routes(PROBLEM)))]


def test_a_plan_is_complete_in_its_folder_and_scores_the_same_again(busweb, tmp_path, check_plan):
    assert busweb(PLAN)[0] == 0
    figures = check_plan("plan", "web.gpkg", "demand.csv")
    assert (
        busweb(
            "evaluate --model direct --web web.gpkg --demand demand.csv --routes plan/plan.json --out again"
        )[0]
        == 0
    )
    assert check_plan("again") == pytest.approx(figures)
    (tmp_path / "web.gpkg").unlink()
    (tmp_path / "plan").rename("moved")
    assert read_plan("moved").outcome.objective == pytest.approx(figures["objective"])
    assert (tmp_path / "moved/convergence.csv").read_text().startswith("seconds,objective,bound\n")


@pytest.mark.parametrize(
    ("flags", "model", "warning"),
    [
        ("--max-km 40", "service", ""),
        ("--capacity 5", "direct", "The direct model is used because of"),
        ("--method paper", "direct", "(--method)"),
        ("--objective efficiency", "direct", "(--objective)"),
        ("--model direct --capacity 9", "direct", ""),
        ("--model service --capacity 9", "service", "The service model does not use"),
    ],
)
def test_the_model_is_service_unless_a_setting_is_only_directs(busweb, tmp_path, flags, model, warning):
    (tmp_path / "mine.json").write_text('{"routes": [["00", "01"]]}')
    status, _, log = busweb(f"evaluate --web web.gpkg --demand demand.csv --routes mine.json {flags} --out o")
    assert status == 0 and read_plan("o").problem.settings.model == model
    assert warning in log and ("(--model)" in log) == bool(warning)


def test_broken_limits_of_given_routes_are_warnings(busweb, tmp_path):
    (tmp_path / "mine.json").write_text('{"routes": [["00", "01"]]}')
    status, _, log = busweb(
        "evaluate --model direct --web web.gpkg --demand demand.csv --routes mine.json --min-km 6 --out mine"
    )
    assert status == 0 and "Warning: Route 1: it is" in log and "Warning: No route serves" in log
    status, _, log = busweb(PLAN + " --current mine.json")
    assert status == 0 and "Today's routes" in log


@pytest.mark.parametrize(
    ("flags", "words"),
    [
        ("--vehicles 0", '"Vehicles" (--vehicles) must be at least 1'),
        ("--vehicles two", "must be a number"),
        ("--speed nan", "must be a number"),
        ("--min-km 40", "more than"),
        ("--objective trip-time", "efficiency, riders"),
        ("--max-changes 1", "--current"),
        ("--optional 99", "99"),
        ("--demand missing.csv", "missing.csv"),
        ("--out web.gpkg", "web.gpkg"),
        ("--vehicle 3", "--vehicle"),
        ("--min-km 0 --max-km 0.5", "No route can serve"),
        ("--vehicles 0 --language ja", "車両"),
    ],
)
def test_wrong_input_is_one_line_and_leaves_the_old_plan(busweb, tmp_path, flags, words):
    (tmp_path / "plan").mkdir()
    (tmp_path / "plan/plan.json").write_text("old")
    record(tmp_path / "plan", {"plan.json": tmp_path / "plan/plan.json"})
    status, output, log = busweb(f"{PLAN} {flags}")
    assert (status, output) == (2, "") and words in log.splitlines()[-1]
    assert (tmp_path / "plan/plan.json").read_text() == "old"


def test_a_folder_of_the_users_own_inputs_is_not_written_over(busweb, tmp_path):
    (tmp_path / "plan/inputs").mkdir(parents=True)
    (tmp_path / "plan/inputs/demand.csv").write_text("mine")
    assert busweb(PLAN)[0] == 2
    assert (tmp_path / "plan/inputs/demand.csv").read_text() == "mine"


@pytest.mark.parametrize("language", ["en", "ja"])
def test_every_command_has_help_for_every_flag(busweb, language):
    for name, command in all_commands().items():
        status, output, _ = busweb(f"{name} --language {language} --help")
        assert status == 0 and all(option.flag in output for option in command.options.values())


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot send Ctrl-C to one process")
def test_ctrl_c_keeps_the_best_plan_so_far(make_town, check_plan, tmp_path):
    town = make_town(100)
    flags = ["--model", "direct", "--web", town, "--demand", town / "demand.csv", "--vehicles", "25"]
    flags += ["--time-limit", "600", "--out", tmp_path]
    command = [sys.executable, "-m", "busweb.solver", "plan", "--language", "en", *flags]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True) as process:
        next(line for line in process.stderr if "Improving the plan" in line)
        process.send_signal(signal.SIGINT)
        process.stderr.read()
    assert process.returncode == 0
    assert json.loads((tmp_path / "plan.json").read_text())["summary"]["stopped"] == "cancelled"
    check_plan(tmp_path)


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces a cap on the address space.")
@pytest.mark.parametrize(("command", "cap_mb"), [("plan", 700), ("demand", 260)])
def test_a_memory_cap_gives_a_plain_message(tmp_path, command, cap_mb):
    (tmp_path / "links.csv").write_text("from,to,km\n1,2,6\n")
    (tmp_path / "od.csv").write_text("from,to,trips\n1,2,5\n")
    capped = (
        f"import resource, sys; resource.setrlimit(resource.RLIMIT_AS, ({cap_mb} << 20,) * 2); "
        "from busweb.solver.cli import main; sys.exit(main())"
    )
    arguments = [command, "--web", ".", "--demand", "od.csv", "--out", "out", "--language", "en"]
    done = subprocess.run(
        [sys.executable, "-c", capped, *arguments], cwd=tmp_path, capture_output=True, text=True, timeout=120
    )
    assert done.returncode == 1 and f"only {cap_mb} MB" in done.stderr and "Traceback" not in done.stderr


def test_help_loads_no_large_library():
    command = [sys.executable, "-X", "importtime", "-m", "busweb.solver", "--help"]
    imports = subprocess.run(command, capture_output=True, text=True, check=True).stderr
    assert "argparse" in imports and "numpy" not in imports
