"""Synthetic counts are made from a known demand, which the scaling must recover."""

import zipfile
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from towns import Log

from busweb.solver import build_web, make_demand
from busweb.solver.base.errors import InputError
from busweb.solver.base.monitor import SILENT
from busweb.solver.demand.gravity import gravity
from busweb.solver.files.counts_file import read_counts
from busweb.solver.files.demand_file import read_demand
from busweb.solver.files.routes_file import read_routes
from busweb.solver.files.web_file import read_web
from busweb.solver.models.score import given_plan
from busweb.solver.options.demand import Counting, Gravity
from busweb.solver.options.settings import Settings
from busweb.solver.problem.problem import Problem
from busweb.solver.scheduling.timed import ridden
from busweb.solver.timetable.gtfs.reading import read_timetable


class Town:
    def __init__(self, sample, folder):
        self.today, self.path = sample / "today.zip", folder / "web.gpkg"
        build_web(out=self.path, feed=self.today, residents=sample / "mesh.csv", places=sample / "places.csv")
        self.web, self.feed = read_web(self.path), read_timetable(self.today)
        self.routes = read_routes(self.today, self.web, timetabled=True)
        self.truth = gravity(self.web, Gravity(trips_per_person=0.13))
        routes = [route.converted(lambda ids: self.web.zones_named(ids, "")) for route in self.routes]
        plan = given_plan(Problem(self.web, self.truth, Settings(model="service")), routes)
        self.outcome = ridden(plan, self.feed)

    def scale(self, folder, **more):
        result = make_demand(self.path, out=folder / "demand.csv", gravity=True, current=self.today, **more)
        return result, read_demand(result["out"], self.web)

    def read(self, folder, *lines):
        (folder / "counts.csv").write_text("\n".join(lines), encoding="cp932")
        return read_counts(folder / "counts.csv", self.feed, self.routes, self.web, Counting(), SILENT)


@pytest.fixture(scope="module")
def town(sample, tmp_path_factory):
    return Town(sample, tmp_path_factory.mktemp("town"))


def test_a_yearly_total_recovers_the_demand(town, tmp_path):
    yearly = 245 * town.outcome.route_riders.sum()
    result, demand = town.scale(tmp_path, counting=Counting(yearly_riders=yearly, counted_days=245))
    assert result["factor"] == pytest.approx(0.13 / 0.05, rel=1e-5)
    assert demand.trips == pytest.approx(town.truth.trips, rel=1e-5)
    assert demand.counted and demand.estimated and demand.fit is None


def test_noisy_counts_of_some_routes_in_the_mobilys_layout_recover_the_demand(town, tmp_path):
    with zipfile.ZipFile(town.today) as feed:
        route_ids = pd.read_csv(feed.open("routes.txt")).set_index("route_long_name").route_id
    pole, rng = dict(zip(town.web.poles.zone, town.web.poles.stop_ids)), np.random.default_rng(0)
    rows = [
        (
            f"{day:%Y%m%d}",
            "aonagi",
            route_ids[route.name],
            "t",
            pole[zone],
            zone,
            rng.poisson(riders[zone]),
            0,
        )
        for day in pd.bdate_range("2026-06-01", periods=60)
        for route, riders in zip(town.routes[:5], town.outcome.boardings)
        for zone in np.flatnonzero(riders)
    ]
    header = [
        "date",
        "agency_id",
        "route_id",
        "trip_id",
        "stop_id",
        "stop_sequence",
        "count_geton",
        "count_getoff",
    ]
    pd.DataFrame(rows, columns=header).to_csv(tmp_path / "counts.csv", index=False)
    log = Log()
    result, demand = town.scale(tmp_path, counts=tmp_path / "counts.csv", monitor=log)
    assert result["factor"] == pytest.approx(0.13 / 0.05, rel=0.02)
    assert result["misplaced_by_route"] < 0.02 and result["misplaced_by_stop"] < 0.05
    assert [row.modelled for row in demand.fit.routes] == pytest.approx(
        town.outcome.route_riders[:5], rel=0.02
    )
    assert len(log.warnings) == 1 and town.routes[7].name in log.warnings[0]


def test_a_bad_fit_is_shown_as_bad(town, tmp_path):
    (tmp_path / "counts.csv").write_text("route,riders a day\nTown Loop,0\nOrchard Line,100\nTotal,100")
    log = Log()
    result, demand = town.scale(tmp_path, counts=tmp_path / "counts.csv", monitor=log)
    assert [(row.name, row.counted) for row in demand.fit.routes] == [("Town Loop", 0), ("Orchard Line", 100)]
    assert sum(row.modelled for row in demand.fit.routes) == pytest.approx(100, abs=0.01)
    assert result["misplaced_by_route"] > 0.5 and "wrong place" in log.warnings[-1]


def test_routes_are_known_in_any_width_and_without_leading_zeros(town, tmp_path):
    for route in ("Ｔｏｗｎ　Ｌｏｏｐ", "01"):
        assert town.read(tmp_path, "路線名,1日平均乗車人数", f"{route},20").total == 20


def test_a_demand_that_was_scaled_without_a_clock_does_not_pass_for_counted(town, tmp_path):
    log, pair = Log(), ",".join(town.web.zone_ids[:2])
    (tmp_path / "old.csv").write_text(f"from,to,demand,source\n{pair},5,estimated and scaled to counts")
    demand = read_demand(tmp_path / "old.csv", town.web, monitor=log)
    assert demand.estimated and not demand.counted and "earlier release" in log.warnings[0]


def test_counts_need_todays_feed(town, tmp_path):
    with pytest.raises(InputError, match="--current"):
        make_demand(
            town.path, out=tmp_path / "d.csv", gravity=True, counting=replace(Counting(), yearly_riders=9)
        )
