"""The four studies with the service model, on a ring of six stops with a spur of two."""

from dataclasses import replace
from datetime import date

import geopandas as gpd
import numpy as np
import pytest
import shapely
from towns import Log, web_of

from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.commands.changes import weigh_changes
from busweb.solver.commands.report import make_report
from busweb.solver.commands.restructure import restructure
from busweb.solver.commands.saving import save_with_timetable
from busweb.solver.commands.stress import stress
from busweb.solver.commands.sweep import sweep
from busweb.solver.demand.gravity import gravity
from busweb.solver.files.plan_file import read_plan
from busweb.solver.models.score import given_plan
from busweb.solver.options.report import ReportOptions
from busweb.solver.options.settings import Settings
from busweb.solver.options.studies import Fleets, Period, Stress
from busweb.solver.problem.kept import running_routes
from busweb.solver.problem.poles import ZoneStops
from busweb.solver.problem.problem import Problem
from busweb.solver.report.document import read_document
from busweb.solver.scheduling.stored import read_timed_plan
from busweb.solver.studies.compare import no_worse, scaled, varied
from busweb.solver.studies.damage import cut_off, moved, without_links
from busweb.solver.studies.losses import chains, link_losses
from busweb.solver.studies.periods import Town, plan_periods
from busweb.solver.studies.population import with_population
from busweb.solver.timetable.days import calendar_of, days_from
from busweb.solver.timetable.gtfs.blank import blank_timetable
from busweb.solver.timetable.gtfs.writing import feed_of
from busweb.solver.timetable.model import FeedRoute, Trip
from busweb.solver.web.locating import FlatWeb
from busweb.solver.web.model import Settlements, Sites
from busweb.solver.web.people import with_people

POINTS = [(0, 0), (2e3, 0), (4e3, 0), (4e3, 2e3), (2e3, 2e3), (0, 2e3), (6e3, 0), (8e3, 0)]
LINKS = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (0, 5), (2, 6), (6, 7)]
_STOPS = replace(web_of(LINKS, [2] * 8, POINTS), time_min=np.full(8, 5.0))
_HALVES = Settlements(("w", "e"), ("West", "East"), shapely.box([-1e3, 3e3], -1e3, [3e3, 9e3], 3e3))
WEB = with_people(
    replace(_STOPS, areas=_HALVES),
    Sites(shapely.points(POINTS), np.full(8, 500.0), ("",) * 8),
    Sites(shapely.points(POINTS[:1]), np.ones(1), ("Station",)),
)


def todays(ring_hours, spur_hours):
    """The routes of a feed, at five minutes a link, on the working days of twelve weeks."""
    stops, trips = ZoneStops(WEB, None), []
    ways = {"Ring": ((0, 1, 2, 3, 4, 5, 0), ring_hours), "Spur": ((0, 1, 2, 6, 7, 6, 2, 1, 0), spur_hours)}
    for name, (zones, hours) in ways.items():
        clock = [5.0 * call for call in range(len(zones))]
        pattern = stops.pattern(zones, clock, clock)
        trips += [Trip(f"{name}{at}", name, "s", pattern, 60.0 * at, source_id=f"{name}{at}") for at in hours]
    dates = frozenset(day for day in days_from(date(2025, 4, 7), date(2025, 6, 29)) if day.weekday() < 5)
    routes = tuple(FeedRoute(name, (name,), ("", name)) for name in ways)
    timetable = blank_timetable("Asia/Tokyo", False).edited(
        trips, routes=routes, calendar=calendar_of({"s": dates}, {"s": len(trips)})
    )
    timetable = replace(timetable, feed=feed_of(timetable), original=None)
    return tuple(route.converted(WEB.ids_of) for route in running_routes(timetable, FlatWeb(WEB)))


def calls(trips):
    return {(trip.trip_id, trip.start_min, trip.pattern.depart_min) for trip in trips}


TODAY = todays((7, 9, 11, 13, 15, 17), (8, 12, 16))
TOWN = Problem(WEB, gravity(WEB), Settings(model="service", current=TODAY, threads=1, time_limit_s=15))
HOURS, KM = 5, 120


@pytest.fixture
def check_row(plan_json):
    """check_row(study, row): the row, plan.json and the folder's own timetable agree. Returns the plan."""

    def check(study, row):
        folder = study / row["plan"]
        summary, plan = plan_json(folder)["summary"], read_timed_plan(folder, SILENT)
        assert (folder / "timetable/gtfs.zip").exists()
        for figures in ((summary["riders"], summary["cost"]), (plan.outcome.riders, plan.cost)):
            assert (float(row["riders"]), float(row["daily_cost"])) == pytest.approx(figures, rel=1e-4)
        return plan

    return check


def test_trips_are_parted_at_a_lost_link_and_delayed_by_a_slower_one():
    slower = replace(WEB, time_min=np.array([8.0, *[5] * 7]))
    ring, spur = moved(TOWN.today, TOWN, replace(TOWN, web=without_links(slower, [2])))
    out, home = ring.kept.trips[:2]
    assert [one.zones for one in ring.variants] == [(0, 1, 2), (3, 4, 5, 0)]
    assert (out.start_min, out.pattern.arrive_min) == (420, (0, 8, 13))
    assert (home.start_min, home.pattern.depart_min) == (435, (0, 5, 10, 15))
    assert ring.name == "Ring" and spur.kept.trips[0].pattern.minutes == 46
    assert moved(TOWN.today, TOWN, TOWN) == TOWN.today


def test_a_one_way_ring_is_cut_off_by_the_loss_of_any_link():
    one_way = replace(WEB, one_way=np.array([0, 0, 1, 1, 1, -1, 0, 0]))
    assert np.flatnonzero(cut_off(replace(TOWN, web=without_links(one_way, [3])), one_way)).tolist() == [
        3,
        4,
        5,
    ]


def test_a_chain_of_links_is_lost_once_at_its_busiest():
    found = chains(given_plan(TOWN, TOWN.today))
    assert sorted(sorted(chain.zones) for chain in found) == [[0, 1, 2], [0, 2, 3, 4, 5], [2, 6, 7]]
    # Whoever rides into the far side of the ring rides out of it again, so its two ends are equally busy.
    assert [LINKS[chain.link] for chain in found] in ([(0, 1), end, (2, 6)] for end in ((0, 5), (2, 3)))


def test_a_set_coverage_gives_way_where_a_loss_puts_it_out_of_reach(batch):
    plan = batch.solve_one(varied(TOWN, coverage=1))
    (loss,) = link_losses(plan, [6], None, batch, SILENT)
    assert loss.standby.outcome.coverage == 0.75 and "This one reaches 75%" in loss.standby.warnings[-1]


def test_a_centre_that_is_cut_off_moves_to_the_nearest_stop(batch):
    plan = batch.solve_one(varied(TOWN, centre="07"))
    (loss,) = link_losses(plan, [7], None, batch, SILENT)
    assert loss.standby.problem.centre == 6 and "the routes meet at 06" in loss.standby.warnings[-1]


@pytest.mark.slow
def test_stress_keeps_to_todays_budget_and_no_trip_crosses_a_lost_link(tmp_path, rows_of):
    today = given_plan(varied(TOWN, current=None), TOWN.today)
    riders = save_with_timetable(today, tmp_path / "today", SILENT)["summary"]["riders"]
    out = tmp_path / "out"
    stress(tmp_path / "today", out, tests=Stress(draws=2, alternatives=1, max_changes=1, threads=1))
    rows = rows_of(out / "link_loss.csv")
    assert len(rows) == len(gpd.read_file(out / "stress.gpkg", layer="link_loss")) == 3
    for row in rows:
        standby = read_plan(out / row["plan"])
        ways = [one.zones for route in standby.routes for one in route.variants] + list(standby.routes)
        assert all(standby.problem.web.links_of(way).min() >= 0 for way in ways)
        assert standby.vehicle_hours <= HOURS + 1e-6 and standby.problem.settings.hours == pytest.approx(
            HOURS
        )
        assert float(row["riders_lost_stay"]) > 0
        left = standby.outcome.riders * riders / today.outcome.riders
        assert riders - float(row["riders_lost_replan"]) == pytest.approx(left, rel=1e-4)
    assert len({row["vehicle_hours"] for row in rows_of(out / "demand_draws.csv")}) == 2, "trips are delayed"
    make_report(tmp_path / "today", tmp_path / "r.pdf", options=ReportOptions(pdf=False, stress=out))
    assert f"carries its {riders:,.0f} a day" in repr(read_document(tmp_path / "r_files"))


@pytest.mark.slow
def test_each_period_has_its_timetable_which_goes_with_its_plan(tmp_path, town_files, rows_of, check_row):
    web, demand = town_files(TOWN)
    now, cut = '[[period]]\nname = "Now"\n', '[[period]]\nname = "Cut"\nclosed_links = "02:03"\n'
    for periods in (now + cut, now):
        (tmp_path / "study.toml").write_text(f"format = 1\n{periods}")
        restructure(
            tmp_path / "study.toml", tmp_path / "out", web, demand, effort="brisk", settings=TOWN.settings
        )
        rows = rows_of(tmp_path / "out/periods.csv")
        assert (
            len(list(tmp_path.glob("out/plans/*/timetable/timetable.html")))
            == len(rows)
            == periods.count("name")
        )
        plan = check_row(tmp_path / "out", rows[-1])
        assert float(rows[-1]["kept_riders"]) == pytest.approx(plan.today.outcome.riders, rel=1e-4)


def test_a_plan_for_tighter_limits_stays_if_its_timetable_carries_more(batch):
    today = batch.timed(given_plan(TOWN, TOWN.today))
    larger = replace(today, problem=varied(today.problem, vehicles=2))
    assert no_worse(better := scaled(larger, 1.1), today) is better
    stays = no_worse(scaled(larger, 0.9), today)
    assert (stays.outcome, stays.problem) == (today.outcome, larger.problem)


def test_todays_routes_stay_where_a_change_gains_nothing(batch):
    plan = batch.solve_one(varied(TOWN, max_changes=2))
    assert [route.name for route in plan.routes] == ["Ring", "Spur"]


@pytest.mark.slow
def test_the_routes_that_do_not_change_keep_todays_trips(tmp_path, town_files, rows_of, check_row):
    today = todays((7, 17), (8, 9, 11, 12, 14, 16))
    town = varied(TOWN, current=today)
    weigh_changes(*town_files(town), tmp_path / "out", effort="brisk", settings=town.settings)
    rows = rows_of(tmp_path / "out/gains.csv")
    gains = [float(row["gain"]) for row in rows]
    assert gains == sorted(gains) and gains[0] == 0 < gains[-1]
    for limit, row in enumerate(rows):
        plan = check_row(tmp_path / "out", row)
        assert float(row["riders"]) / float(rows[0]["riders"]) - 1 == pytest.approx(gains[limit], abs=1e-4)
        kept = [route for route in today if calls(route.kept.trips) <= calls(plan.timetable.trips)]
        assert len(kept) >= 2 - limit and len(plan.routes) - len(kept) <= limit
        assert plan.vehicle_hours <= HOURS + 1e-6 and plan.vehicle_km <= KM + 1e-6


@pytest.mark.slow
def test_a_sweep_frees_the_hours_for_each_fleet_and_budgets_them_on_the_front(
    tmp_path, town_files, rows_of, check_row
):
    fleets, out = Fleets(from_vehicles=1, to_vehicles=2, front_points=3), tmp_path / "out"
    result = sweep(*town_files(TOWN), out, effort="brisk", fleets=fleets, settings=TOWN.settings)
    one, two = (float(row["vehicle_hours"]) for row in rows_of(out / "sweep.csv"))
    assert HOURS < one < two and result["fewest_vehicles"] == 1
    front = rows_of(out / "front.csv")
    riders = [float(row["riders"]) for row in front]
    assert len(front) == 3 and riders == sorted(riders)
    budgets = [check_row(out, row).problem.settings.hours for row in front]
    assert pytest.approx(HOURS) in budgets


@pytest.mark.parametrize("current", [TODAY, None])
def test_periods_keep_their_budget_in_proportion_to_the_fleet(batch, current):
    towns = [
        Town(Period(name="now"), WEB, TOWN.demand),
        Town(Period(name="cut", max_changes=0), without_links(WEB, [0]), TOWN.demand),
        Town(Period(name="more", vehicles=2), WEB, TOWN.demand),
    ]
    now, cut, more = plan_periods(varied(TOWN, current=current, vehicles=1), towns, batch, Log())
    hours = HOURS if current else now.plan.vehicle_hours
    assert [one.plan.problem.settings.hours for one in (cut, more)] == pytest.approx([hours, 2 * hours])
    assert cut.replanned.cut_routes and cut.plan.outcome.coverage == 1
    assert cut.replanned.kept.outcome.riders < cut.plan.outcome.riders < more.plan.outcome.riders


def test_a_population_table_scales_the_residents_of_each_small_area(tmp_path):
    (tmp_path / "people.csv").write_text("name,2045\nEast,1000\n")
    log = Log()
    later = with_population(WEB, Period(name="2045", population=str(tmp_path / "people.csv")), log)
    assert (
        later.residents.weight.tolist()
        == later.population.tolist()
        == [500, 500, 250, 250, 500, 500, 250, 250]
    )
    assert "West" in log.warnings[0]


def test_points_take_the_place_of_the_residents_and_other_keys_are_refused(tmp_path):
    point = gpd.GeoSeries(WEB.shapes.nodes, crs=WEB.shapes.crs).to_crs(4326)[7]
    table = tmp_path / "people.csv"
    table.write_text(f"lon,lat,2030,2045\n{point.x},{point.y},90,70\n")
    period = Period(name="2045", population=str(table))
    assert with_population(WEB, period, SILENT).population.tolist() == [0] * 7 + [70]
    table.write_text("name,2045\nNorth,70\n")
    with pytest.raises(InputError, match="by the small areas that the web was built with"):
        with_population(WEB, period, SILENT)
