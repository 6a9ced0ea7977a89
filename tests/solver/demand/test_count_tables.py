"""Synthetic tables of counts, laid out as towns and operators keep them, on the valley's feed.

June 2025 has 21 working days. The east route has six trips on those and on Saturdays, and two on Sundays.
"""

import datetime

import numpy as np
import openpyxl
import pandas as pd
import pytest
from feeds import write_feed
from towns import Log
from valley import STOPS, TRIPS, runs, write_valley

from busweb.solver import build_web
from busweb.solver.base.errors import InputError
from busweb.solver.files.counts_file import read_counts, trip_boardings, yearly_counts
from busweb.solver.files.web_file import read_web
from busweb.solver.options.demand import Counting
from busweb.solver.problem.kept import running_routes
from busweb.solver.timetable.gtfs.reading import read_timetable
from busweb.solver.web.locating import FlatWeb

MOBILYS = "date,agency_id,route_id,trip_id,stop_id,stop_sequence,count_geton,count_getoff"
JUNE = [f"{day:%Y%m%d}" for day in pd.bdate_range("2025-06-02", periods=20)]
RIDE = "total_boardings,avg_boardings,ridership_start_date,ridership_end_date,route_id,stop_id"
EAST_YEAR = 248 + 52 + 13 + 52 / 3
"""Days with the weekday buses; Saturdays, and holidays with their buses; Sundays."""


class Valley:
    def __init__(self, folder):
        write_valley(folder)
        self.folder, self.feed = folder, read_timetable(folder / "today.zip")
        build_web(out=folder / "web.gpkg", feed=folder / "today.zip", residents=folder / "residents.csv")
        self.web = read_web(folder / "web.gpkg")

    def file(self, lines):
        (self.folder / "counts.csv").write_text("\n".join(lines), encoding="utf-8")
        return self.folder / "counts.csv"

    def read(self, *lines, source=None, feed=None, **options):
        self.log, feed = Log(), feed or self.feed
        routes = running_routes(feed, FlatWeb(self.web))
        return read_counts(source or self.file(lines), feed, routes, self.web, Counting(**options), self.log)

    def trips(self, *lines):
        return trip_boardings(self.file(lines), self.feed, self.web, Counting(), Log())

    def other_feed(self, trips, calendar, zone="Asia/Tokyo"):
        agency = ["agency_name,agency_url,agency_timezone", f"Bus,https://a.org,{zone}"]
        return read_timetable(write_feed(self.folder / "other", STOPS, trips, calendar, agency=agency))


@pytest.fixture(scope="module")
def valley(tmp_path_factory):
    return Valley(tmp_path_factory.mktemp("valley"))


TWENTY_A_DAY = {
    "subtotals": "調査日,路線,便,乗車人数;2025/6/3,north,1便,12;2025/6/3,north,2便,8;2025/6/3,north,計,20",
    "subtotal by fare": "路線,券種,1日平均乗車人数;north,現金,12;north,定期,8;north,合計,20",
    "unnamed subtotal": "route,stop,riders a day;north,Town,12;north,Hill,8;north,,20;,,20",
    "only a subtotal": "route,stop,riders a day;north,total,20",
    "a remark is no total": "路線,便,1日平均乗車人数,備考;north,1便,12,推計;north,2便,8,",
    "a mean at the foot": "date,route,riders;20250603,north,30;20250604,north,10;平均,north,20",
    "kinds of day": "路線,区分,1日平均乗車人数;north,平日,20;east,土日祝,9;north,全日,14",
    "Chicago's kinds": "route,daytype,avg weekday rides;north,W,20;east,A,9;east,U,4",
    "days of the week": "路線,曜日,1日平均乗車人数;north,月,30;north,火曜日,10;east,土,50",
    "kinds across": "路線,平日1日平均,土曜1日平均,日祝1日平均;east,20,9,4",
    "kinds in a month": "年月,路線,曜日区分,乗車人数;2025年6月,east,平日,420;2025年6月,east,休日,99",
    "holidays": "date,route,riders;2025-05-05,east,3;2025-05-06,east,0;2025-05-07,east,20",
    "a holiday of another year": "date,route,riders;2023-05-03,east,3;2023-05-08,east,20",
    "suspended": "日付,路線,乗車人数;2025/6/3,north,20人;2025/6/4,north,運休",
    "eras": "日付,路線,乗車人数;令和7年6月3日(火),north,30;R7.6.4,north,10;Ｒ7/6/7,east,9",
    "month first": "date,route,riders;6/3/2025,north,30;6/13/2025,north,10;6/7/2025,east,9",
    "day first": "date,route,riders;3.6.2025,north,30;13.6.2025,north,10;7.6.2025,east,9",
    "short years": "date,route,riders;25/6/3,north,30;25/6/13,north,10;25/6/7,east,9",
    "no year": "日付,路線,乗車人数;6月3日,north,20;6月7日,east,9",
    "date in parts": "年,月,日,路線,乗車人数;2025,6,3,north,20;2025,6,7,east,9",
    "months": "年月,路線,利用者数;202505,north,400;202506,north,420",
    "months dated": "date,route,monthly boardings;2025-05-01,north,400;2025-06-01,north,420",
    "months dated at their ends": "date,route,monthly boardings;2025-05-31,north,400;2025-06-30,north,420",
    "fiscal year and month": "年度,月,路線,利用者数;R6,1,north,420;R7,6,north,420",
    "months under any heading": "対象,路線,利用者数;令和7年5月,north,400;令和7年6月,north,420",
    "months across": "（令和7年度）;路線,5月,6月,7月,8月,合計;north,400,420,0,,820;計,400,420,0,,820",
    "items under months": "路線,項目,May,June;north,利用者数,400,420;north,運行日数,20,21",
    "days across": "2025年6月 運行日報;路線,2日,3日,7日,計;east,30,10,9,49",
    "years": "年度,路線,年間利用者数;令和5年度,north,9000;令和7年度,north,4960",
    "years across": "路線,R5年度,R7年度,前年比;north,9000,4960,55%",
    "year in the title": "令和7年度 路線別利用者数;路線,利用者数;north,4960",
    "year in the heading": "路線,利用者数（2025年度）;north,4960",
    "a year": "route,riders a year;north,4960",
    "a week": "route,riders per week;east,126.6667",
    "range in the title": "期間 2025/6/2～6/6,;路線,乗車人数;north,100",
    "survey in the title": "乗降調査（令和7年6月3日）;路線,乗車,降車,合計;north,20,20,40",
    "days that ran": "路線,運行日数,利用者数,1便あたり利用者数;north,200,4000,3.3",
    "yearly beside daily": "路線,年間利用者数,1日平均利用者数;north,4000,20",
    "one day in brackets": "路線,乗車人数（1日）;north,20",
    "means of kinds": "路線,区分,1日の乗車人数;east,平日平均,20;east,土曜平均,9",
    "weekday settles the year": "日付,路線,乗車人数;6/7(金),east,20;6/8(土),east,9",
    "weekday beside the date": "日付,曜日,路線,乗車人数;6月7日,金,east,20;6月9日,日,east,9",
    "months that a spreadsheet dated": "年月,路線,利用者数;2025/5/1,north,400;2025/6/1,north,420",
    "weeks": "week,route,riders;2025-06-02,north,100",
    "years under any heading": "yr,route,riders;2024,north,9000;2025,north,4920",
    "a year's days beside months": "路線,5月,6月,運行日数;north,400,420,41",
    "own codes beside names": "route_id,route_name,riders a day;R7,north,12;R8,east,8",
    "ways on their own days": "日付,路線,方向,乗車人数;2025/6/3,north,上り,12;2025/6/4,north,下り,8",
    "unknown figure": "date,route,riders;20250603,north,20;20250604,north,n/a",
    "grand total under the date": "調査日,路線,乗車人数;R7年6月3日 火,north,20;総計,,20",
    "total in other words": "route,trip,riders a day;north,am,12;north,pm,8;north,All trips,20",
    "Chicago's months": "route,month_beginning,avg_weekday_rides,avg_sunday_holiday_rides,monthtotal;"
    "east,05/01/2025,30,2,700;east,06/01/2025,10,2,300",
    "fares across": "日付,路線,大人,小人,合計;2025/6/3,north,15,5,20",
    "routes across": "日付,north,east,計;2025/6/3,12,18,30;2025/6/4,8,2,10",
    "trips across": "1日平均;停留所,1便,2便,計;Town,5,,5;Hill,7,8,15",
    "two header rows": "1日平均;停留所,1便,,2便,;,乗車,降車,乗車,降車;Town,5,0,0,8;Hill,7,3,8,0",
    "on and off in rows": "日付,停留所,区分,人数;2025/6/3,Town,乗車,20;2025/6/3,Town,降車,17",
    "labels written once": "日付,路線,停留所,乗車人数;2025/6/3,north,Town,8;,,Hill,4;,east,Town,5;,〃,Mill,3",
    "directions": "路線,1日平均乗車人数;north（上り）,12;north（下り）,8",
    "routes on their own days": "date,route,riders;20250603,north,3;20250604,east,17",
    "trips on their own days": "date,route,trip,riders;20250603,north,am,12;20250604,north,pm,8",
    "stops on their own days": "date,stop,riders;20250603,Hill,5;20250603,Farm,3;20250604,Mill,12",
    "an empty stop has no row": "date,stop,riders;20250603,Hill,18;20250603,Farm,4;20250604,Hill,18",
    "GTFS-ride's totals": f"{RIDE};420,1,20250601,20250630,north,;99,1,20250601,20250630,,",
    "GTFS-ride's days": f"{RIDE},monday,tuesday,wednesday,thursday,friday,saturday,sunday;"
    "420,1,20250601,20250630,east,,1,1,1,1,1,0,0;70,1,20250601,20250630,east,,0,0,0,0,0,1,1",
    "GTFS-ride's calls": "trip_id,stop_id,record_use,boardings,bike_boardings,service_date;"
    "t10,T,0,12,1,20250603;t10,I,1,,,20250603;t11,A,0,8,0,20250604;"
    + ";".join(f"t{n},I,0,0,0,20250604" for n in range(12, 16)),
}


@pytest.mark.parametrize("layout", TWENTY_A_DAY)
def test_each_layout_gives_the_riders_of_a_working_day(valley, layout):
    assert valley.read(*TWENTY_A_DAY[layout].split(";")).total == pytest.approx(20, rel=1e-5)


@pytest.mark.parametrize(
    ("table", "said"),
    [
        ("route,riders;north,4900", "how many days"),
        ("令和7年度 乗降調査;路線,乗車人数;north,40", "how many days"),
        ("令和7年度;路線,乗車人数;north,20", "how many days"),
        ("令和7年6月3日現在;路線,乗車人数;north,400", "how many days"),
        ("年月,路線,平均乗車人数;2025/6,north,20", "how many days"),
        ("date,route,riders;2025-04-01,north,4900", "how many days"),
        ("date,route,riders;2025-04-01,north,400;2025-05-01,north,400", "one date for each month"),
        ("date,route,riders;4/5/2025,north,40", "row 2: 4/5/2025 could be any of 2025-04-05, 2025-05-04"),
        ("時期,路線,1日平均乗車人数;夏,north,40;冬,north,20", "夏 under 時期 is not a date"),
        ("route,day_type,riders a day;north,term,20;north,break,9", "term under day_type is not a kind"),
        ("route,riders a day;north,20;north,22", "repeat an earlier one: 3"),
        ("stop,riders a day;Town,5;Hill,2;Town,5;Hill,2", "repeat an earlier one: 4, 5"),
        ("停留所,乗降客数（1日）;Town,5", "those who got on"),
        ("route,stop,riders a day;north,Town,5;north,Hill,1;,Farm,2", "row 4 has nothing under route"),
        ("date,route,riders;6/3,north,5", "6/3 under date is not a date"),
        ("路線,区分,1日平均乗車人数;north,平日,20;north,学休日,9", "学休日 under 区分 is not a kind"),
        ("trip_id,riders a day;t10,5", "only 17% of the trips of north"),
        ("stop,ons,day_type,period;Hill,20,Weekday,2025-06", "how many days"),
        ("route,riders a day;north,", "counts no riders"),
        ("route,riders a day", "is empty"),
        ("route,riders a day;Ferry,5", "counts no riders"),
        ("date,route,riders;20250607,east,5", "counts no riders"),
        (
            "date,stop,riders;20250603,Town,9;20250603,Hill,15;20250604,Town,9;20250604,Mill,15",
            "counted on different days, so the counts of Town",
        ),
        (f"{MOBILYS};20250603,v,north,t10,T,1,2,0;20250625,v,north,t10,T,1,2,0", "no row for north"),
    ],
)
def test_counts_that_could_be_misread_are_refused(valley, table, said):
    with pytest.raises(InputError, match=said):
        valley.read(*table.split(";"))


def test_days_without_a_row_in_a_log_had_no_riders(valley):
    east = [f"{day},v,east,t0,T,1,30,0" for day in JUNE]
    counts = valley.read(MOBILYS, *east, "20250604,v,north,t10,T,1,2,0", "20250618,v,north,t12,T,1,2,0")
    assert counts.by_route[:2] == pytest.approx([30, 0.2])
    assert counts.by_trip == pytest.approx({"t0": 30, "t10": 0.1, "t12": 0.1})
    assert "north: 4 boardings ÷ 20 working days = 0.2 a day." in valley.log.infos
    with pytest.raises(InputError, match="no row for north"):
        valley.read(MOBILYS, *east, "20250604,v,north,t10,T,1,25,0")


def test_a_quiet_trip_of_a_daily_log_was_empty_on_the_days_that_lack_it(valley):
    east = [f"{day},east,am,30" for day in JUNE]
    north = [f"{day},north,{'am' if n < 10 else 'noon' if n < 16 else 'pm'},2" for n, day in enumerate(JUNE)]
    assert valley.read("date,route,trip,riders", *east, *north).by_route[:2] == pytest.approx([30, 2])
    with pytest.raises(InputError, match="no row for north"):
        valley.read("date,route,trip,riders", *north)


def test_a_busy_route_was_not_empty_on_the_days_that_lack_it(valley):
    east = [f"{day},east,30" for day in JUNE]
    assert valley.read("date,route,riders", *east, "20250604,north,25").by_route[:2] == pytest.approx(
        [30, 25]
    )


def test_the_days_that_are_set_replace_the_calendars(valley):
    rows = ("date,route,riders", "20250603,east,40", "20250607,east,9")
    assert valley.read(*rows, counted_days=20).total == pytest.approx(2)
    months = ("date,route,riders", "2025-05-01,east,400", "2025-06-01,east,420")
    assert valley.read(*months, counted_days=41).total == pytest.approx(20)
    means = ("month,route,mean riders", "2025-05,east,30", "2025-06,east,10")
    assert valley.read(*means, counted_days=1).total == pytest.approx(20)
    with pytest.raises(InputError, match="several years"):
        valley.read("year,route,riders", "2024,east,40", "2025,east,9", counted_days=245)


def test_a_row_without_a_count_is_warned_of(valley):
    assert valley.read("stop,riders a day", "Town,", "Hill,4", "Total,4").total == 4
    assert [text.rpartition(": ")[2] for text in valley.log.warnings] == ["2."]


def test_each_route_has_its_own_year(valley):
    counts = valley.read("route,riders a year", "east,1000", "north,1000")
    assert counts.by_route[:2] == pytest.approx([1000 / EAST_YEAR, 1000 / 248])


def test_a_feed_without_holidays_has_the_countrys(valley):
    feed = valley.other_feed(runs("north", "TIA", (8,)), ["weekday,1,1,1,1,1,0,0,20250401,20250930"])
    assert yearly_counts(feed, Counting(yearly_riders=2460), Log()).total == pytest.approx(10)


def test_days_on_which_a_route_does_not_run_count_as_empty(valley):
    feed = valley.other_feed(runs("north", "TIA", (8,)), ["weekday,1,0,1,0,0,0,0,20250401,20260331"])
    for rows in (("date,route,riders", "20250602,north,50"), ("route,riders a day", "north,50")):
        assert valley.read(*rows, feed=feed).total == pytest.approx(20)


def test_a_workbook_with_merged_cells_and_dates(valley, tmp_path):
    book = openpyxl.Workbook()
    day = datetime.date(2025, 6, 3)
    for row in (["日付", "路線", "停留所", "乗車人数"], [day, "north", "Town", 5], [None, None, "Hill", 7]):
        book.active.append(row)
    book.active.merge_cells("A2:A3")
    book.active.merge_cells("B2:B3")
    book.save(tmp_path / "counts.xlsx")
    counts = valley.read(source=tmp_path / "counts.xlsx")
    assert np.nan_to_num(counts.by_route).tolist() == [0, 12, 0] and sorted(counts.by_zone)[-2:] == [5, 7]


def test_trips_are_known_by_departure_or_by_a_number_that_is_beyond_doubt(valley):
    rows = ["north,8:00,1", "north,13:00:00,2", "north,17時00分,3", "north,13:20発,4"]
    assert valley.read("route,trip,riders a day", *rows).by_trip == {"t10": 1, "t12": 2, "t14": 3, "t13": 4}
    assert not valley.read("route,trip,riders a day", *rows[:3]).by_trip
    rows = [f"north,第{n}便,{n}" for n in range(1, 7)]
    assert valley.read("route,trip,riders a day", *rows).by_trip == {f"t{9 + n}": n for n in range(1, 7)}
    runs_only = valley.read("route,trip,riders a day", *rows[:3])
    assert not runs_only.by_trip and runs_only.total == 6


def test_trips_that_were_not_counted_are_as_full_as_the_others(valley):
    trips, total = valley.trips("trip_id,riders a day", "t10,8", "t11,0")
    assert total == 24 and trips == {"t10": 8, "t11": 0} | {f"t{n}": 4 for n in range(12, 16)}


def test_counts_by_route_or_stop_are_shared_among_the_trips(valley):
    assert valley.trips("route,riders a day", "north,12") == ({f"t{n}": 2 for n in range(10, 16)}, 12)
    from_the_farm = [f"t{n}" for n, (_, _, calls) in enumerate(TRIPS) if calls[0] == "A"]
    assert valley.trips("stop,riders a day", "Farm,8") == (dict.fromkeys(from_the_farm, 2), 8)
