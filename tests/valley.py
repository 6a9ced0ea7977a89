"""A synthetic valley whose feed has all that a plan must keep, and plain ways to look into a feed."""

import csv
import io
import shutil
import zipfile
from collections import defaultdict
from datetime import date

from feeds import lon_lat, write_feed

#  Farm
#  Hill
#  Town - Mill - Ford - Head
STOPS = {
    "T": ("Town", 0, 0),
    "M": ("Mill", 2000, 0),
    "F": ("Ford", 4000, 0),
    "H": ("Head", 6000, 0),
    "I": ("Hill", 0, 2000),
    "A": ("Farm", 0, 4000),
}
CALENDAR = (
    "weekday,1,1,1,1,1,0,0,20250401,20260331",
    "saturday,0,0,0,0,0,1,0,20250401,20260331",
    "daily,1,1,1,1,1,1,1,20250401,20260331",
)
HOLIDAYS = (
    *(date(2025, *day) for day in ((5, 5), (7, 21), (4, 29), (5, 6), (8, 11), (9, 15), (9, 23), (10, 13))),
    *(date(2025, 11, 3), date(2025, 11, 24), date(2026, 1, 12), date(2026, 2, 11), date(2026, 2, 23)),
)
_DAYS = ("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday")


def trip(route, stops, start_min, service="weekday", rules=""):
    """It takes five minutes from stop to stop."""
    times = ("{}:{:02}".format(*divmod(start_min + 5 * call, 60)) for call in range(len(stops)))
    return route, service, ", ".join(f"{stop} {time} {rules}" for stop, time in zip(stops, times))


def runs(route, stops, hours, service="weekday"):
    """Out on the hour, and back at twenty past."""
    ways = ((stops, 0), (stops[::-1], 20))
    return [trip(route, way, 60 * hour + minute, service) for hour in hours for way, minute in ways]


TRIPS = [
    *runs("east", "TMFH", (7, 12)),
    *runs("east", "TMFH", (16,), "daily"),
    *runs("east", "TMFH", (8, 12), "saturday"),
    *runs("north", "TIA", (8, 13, 17)),
    trip("taxi", "AIT", 10 * 60, rules="20"),
]


def valley_feed(folder, trips=TRIPS):
    """As a zip. On its holidays, Saturday's buses run."""
    changes = (("weekday", 2), ("saturday", 1))
    write_feed(
        folder,
        STOPS,
        trips,
        CALENDAR,
        agency=["agency_id,agency_name,agency_url,agency_timezone", "v,Valley Bus,https://a.org,Asia/Tokyo"],
        calendar_dates=[
            "service_id,date,exception_type",
            *(f"{service},{day:%Y%m%d},{kind}" for day in HOLIDAYS for service, kind in changes),
        ],
        fare_attributes=["fare_id,price,currency_type,payment_method,transfers", "bus,200,JPY,0,0"],
        fare_rules=["fare_id,route_id", *{f"bus,{route}": 0 for route, *_ in trips}],
        translations=["table_name,field_name,language,translation,record_id", "stops,stop_name,ja,町,T"],
        feed_info=["feed_publisher_name,feed_publisher_url,feed_lang", "Valley Bus,https://a.org,en"],
        office_jp=["office_id,office_name", "1,Depot"],
    )
    shapeless = (line.rpartition(",")[0] for line in (folder / "trips.txt").read_text().splitlines())
    (folder / "trips.txt").write_text("\n".join(shapeless))
    return shutil.make_archive(folder, "zip", folder)


def write_valley(folder):
    """today.zip, residents.csv and places.csv. People live by each stop, and go to a clinic in Town."""
    valley_feed(folder / "today")
    homes = ("{},{},100".format(*lon_lat(east, north + 60)) for _, east, north in STOPS.values())
    (folder / "residents.csv").write_text("\n".join(["lon,lat,population", *homes]))
    (folder / "places.csv").write_text("name,lon,lat,weight\nClinic,{},{},1".format(*lon_lat(60, 0)))


class Zip:
    """A feed, read without the solver."""

    def __init__(self, path):
        with zipfile.ZipFile(path) as feed:
            self.files = {name.removesuffix(".txt"): feed.read(name) for name in feed.namelist()}
        self.calls, self.trips = defaultdict(list), self.rows("trips")
        for row in sorted(self.rows("stop_times"), key=lambda row: int(row["stop_sequence"])):
            self.calls[row["trip_id"]].append(row)

    def rows(self, table):
        return list(csv.DictReader(io.StringIO(self.files.get(table, b"").decode("utf-8-sig"), newline="")))

    def on(self, day):
        """The rows of the trips that run on a date."""
        text = f"{day:%Y%m%d}"
        running = {
            row["service_id"]: row["start_date"] <= text <= row["end_date"]
            and row[_DAYS[day.weekday()]] == "1"
            for row in self.rows("calendar")
        }
        for row in self.rows("calendar_dates"):
            if row["date"] == text:
                running[row["service_id"]] = row["exception_type"] == "1"
        return [row for row in self.trips if running.get(row["service_id"])]

    def ids_on(self, day):
        return {row["trip_id"] for row in self.on(day)}

    def times(self, trips):
        """Each trip's stops and departures, whatever its id."""
        calls = (self.calls[row["trip_id"]] for row in trips)
        return sorted([(one["stop_id"], one["departure_time"].zfill(8)) for one in own] for own in calls)
