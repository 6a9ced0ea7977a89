"""A feed is written back whole, and any edits read back as they were made."""

import csv
import io
import random
import re
import shutil
import zipfile
from dataclasses import replace
from datetime import date
from itertools import combinations, product

import gtfs_guru
import pytest
import shapely
from feeds import lon_lat
from towns import Log

from busweb.solver.timetable.days import days_from
from busweb.solver.timetable.gtfs.reading import read_timetable
from busweb.solver.timetable.gtfs.writing import feed_of
from busweb.solver.timetable.model import FeedRoute, Pattern, Stop, Trip, unused_id

NAMES = dict(zip("ABCDEF", ("駅前", "役場", "病院", "学校", "温泉", "山の上")))
TRIPS = {
    "east": ("e", "ABCD", 7),
    "west": ("e", "DCBA", 8),
    "loop": ("n", "AEFA", 9),
    "shuttle": ("n", "AEF", 10),
    "twice": ("n", "FEA", 12),
    "late": ("e", "ABC", 23),
}


def published(fares="zones", agencies=2, faults=False):
    """A feed's files, with most of what real ones have. With `faults`, also what a validator refuses."""
    calls = [
        f"{trip},{time},{time},{stop},{10 * call},,,,{'2' if trip == 'loop' else ''},,,{NAMES[stops[-1]]}"
        for trip, (_, stops, hour) in TRIPS.items()
        for call, stop in enumerate(stops)
        for minutes in [60 * hour + 50 + 6 * call]
        for time in [f"{minutes // 60 % (24 if faults else 48):02}:{minutes % 60:02}:00"]
    ]
    rides = [(one, a, b) for one, stops in (("e", "ABCD"), ("n", "AEF")) for a in stops for b in stops]
    rules = {
        "flat": [],
        "routes": ["low,e,,", "high,n,,", "high,taxi,,"],
        "zones": [f"{'high' if 'A' in (a, b) else 'low'},{one},{a},{b}" for one, a, b in rides]
        + ["high,taxi,,"],
    }[fares]
    tables = {
        "agency": ["agency_id,agency_name,agency_url,agency_timezone"]
        + [f"a{n},町営バス{n},https://example.com,Asia/Tokyo" for n in range(agencies)],
        "stops": ["stop_id,stop_name,stop_lon,stop_lat,zone_id,own_note"]
        + [
            '{},{},{:.7f},{:.7f},{},"a, b"'.format(one, name, *lon_lat(700 * n, 300 * (n % 2)), one)
            for n, (one, name) in enumerate(NAMES.items())
        ],
        "routes": [
            "route_id,agency_id,route_long_name,route_type,route_color,continuous_pickup",
            *("e,a0,東線,3,008000,", f"n,a{agencies - 1},北線,3,FF0000,0", "taxi,a0,乗合タクシー,3,,"),
        ],
        "trips": ["route_id,service_id,trip_id,trip_headsign,shape_id"]
        + [f"{route},平日,{trip},{NAMES[stops[-1]]},{route}" for trip, (route, stops, _) in TRIPS.items()]
        + ["taxi,平日,flex,,", "taxi,休日,area,,"]
        + ["n,休日,twice,駅前,n"] * faults,
        "stop_times": [
            "trip_id,arrival_time,departure_time,stop_id,stop_sequence,location_group_id,"
            "start_pickup_drop_off_window,end_pickup_drop_off_window,pickup_type,drop_off_type,timepoint,"
            "stop_headsign",
            *calls,
            *("flex,13:00:00,13:00:00,A,1,,,,,,,", "flex,,,,2,g,13:00:00,13:20:00,2,2,,"),
            *("flex,13:20:00,13:20:00,D,3,,,,,,,", "flex,13:30:00,13:30:00,F,4,,,,,,,"),
            *("area,,,,1,g,09:00:00,17:00:00,2,1,,", "area,,,,2,g,09:00:00,17:00:00,1,2,,"),
        ],
        "location_groups": ["location_group_id", "g"],
        "location_group_stops": ["location_group_id,stop_id", "g,B", "g,C"],
        "frequencies": ["trip_id,start_time,end_time,headway_secs", "shuttle,10:00:00,11:00:00,1200"],
        "calendar": [
            "service_id,monday,tuesday,wednesday,thursday,friday,saturday,sunday,start_date,end_date",
            *("平日,1,1,1,1,1,0,0,20250401,20250630", "休日,0,0,0,0,0,1,1,20250401,20250630"),
        ],
        "calendar_dates": ["service_id,date,exception_type", "平日,20250505,2", "休日,20250505,1"],
        "shapes": ["shape_id,shape_pt_lon,shape_pt_lat,shape_pt_sequence"]
        + ["{},{:.6f},{:.6f},{}".format(one, *lon_lat(3500 * n, 0), n) for one in "en" for n in (0, 1)],
        "fare_attributes": [
            "fare_id,price,currency_type,payment_method,transfers,agency_id",
            "low,100,JPY,0,0,a0",
        ]
        + ["high,1200,JPY,0,0,a0"] * bool(rules),
        "fare_rules": ["fare_id,route_id,origin_id,destination_id", *rules],
        "transfers": [
            "from_stop_id,to_stop_id,from_route_id,to_route_id,from_trip_id,to_trip_id,transfer_type,"
            "min_transfer_time",
            *("A,A,e,n,,,2,180", "D,D,,,east,west,4,", "B,E,e,,west,shuttle,1,", "A,A,,,,,2,240"),
        ],
        "translations": [
            "table_name,field_name,language,translation,record_id,record_sub_id",
            *("stops,stop_name,ja-Hrkt,えきまえ,A,", "routes,route_long_name,en,North,n,"),
            *("trips,trip_headsign,en,School,east,", "stop_times,stop_headsign,en,Station,west,20"),
        ],
        "attributions": ["organization_name,route_id,trip_id,is_operator", "甲交通,n,,1", "乙交通,,late,1"],
        "feed_info": [
            "feed_publisher_name,feed_publisher_url,feed_lang,feed_start_date,feed_end_date",
            "町,https://example.com,ja,20250401,20250630",
        ],
        "trip_notes": ["trip_id,note", "east,表示", "west,注意"],
    }
    return {f"{name}.txt": "\n".join(lines) + "\n" for name, lines in tables.items()}


def saved(folder, files):
    folder.mkdir(parents=True)
    for name, content in files.items():
        (folder / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return folder


def zipped(folder):
    return shutil.make_archive(folder, "zip", folder)


def members(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def written(timetable, path):
    feed_of(timetable).write(path)
    return members(path)


def rows(files, table):
    return list(csv.DictReader(io.StringIO(files.get(f"{table}.txt", b"").decode("utf-8-sig"), newline="")))


def errors(path):
    return {notice.code for notice in gtfs_guru.validate(str(path)).errors()}


@pytest.mark.parametrize("faults", [False, True])
def test_an_unedited_feed_keeps_every_byte(tmp_path, faults):
    files = published(faults=faults) | {"logo.png": b"\x89PNG\0\xff", "memo.txt": "メモ".encode("cp932")}
    files["stops.txt"] = (
        "\ufeff" + files["stops.txt"].replace("\n", "\r\n").replace("役場", '"役場 "') + "\r\n"
    )
    files["stops.txt"] = files["stops.txt"].replace("own_note", "Own Note")
    path = zipped(saved(tmp_path / "feed", files))
    read = read_timetable(path)
    assert written(read.edited(read.trips), tmp_path / "out.zip") == members(path)
    assert bool(errors(path)) == faults


@pytest.mark.slow
def test_real_feeds_keep_every_byte(shared, tmp_path):
    paths = [*shared.glob("data/towns/*/*.zip"), *shared.glob("data/flex/*.zip")]
    assert paths
    for path in paths:
        read = read_timetable(path)
        assert written(read.edited(read.trips), tmp_path / "out.zip") == members(path), path


def cells(change, **dialect):
    def save(text):
        out = io.StringIO()
        csv.writer(out, **dialect).writerows(list(map(change, row)) for row in csv.reader(text.splitlines()))
        return out.getvalue()

    return save


def as_excel(cell):
    cell = re.sub(r"^0?(\d+:\d\d):00$", r"\1", cell)
    return {"008000": "8000", "1200": "1,200"}.get(cell) or re.sub(r"^(2025)0(\d)0?(\d+)$", r"\1/\2/\3", cell)


SAVED = {
    "shift_jis": lambda text: text.encode("cp932"),
    "utf-16 with tabs": lambda text: cells(str, delimiter="\t")(text).encode("utf-16"),
    "semicolons": cells(lambda cell: re.sub(r"^(\d+)\.(\d+)$", r"\1,\2", cell), delimiter=";"),
    "excel": cells(as_excel),
    "spaces": cells(lambda cell: f" {cell} "),
    "blank lines": lambda text: "\n" + text.replace("\n", "\n\n"),
    "blank rows": lambda text: text + "," * text.split("\n")[0].count(",") + "\n",
    "blank column": lambda text: text.replace("\n", ",\n"),
    "short rows": lambda text: re.sub(",+\n", "\n", text),
    "quoted": cells(str, quoting=csv.QUOTE_ALL),
    "repeated header": lambda text: text + text.split("\n")[0],
    "headings in words": lambda text: re.sub("^.*", lambda line: line[0].replace("_", " ").title(), text),
    "title": lambda text: "町営バス 令和7年度\n" + text,
}


@pytest.mark.parametrize("way", [*SAVED, "csv", "nested"])
def test_a_feed_as_people_save_it_is_written_as_plain_gtfs(tmp_path, way):
    clean = published()
    # Nothing shows where the header of a table of one column is, or how a table of one's own is meant.
    plain = {name: clean[name] for name in ("trip_notes.txt", "location_groups.txt")}
    files = (
        {name: SAVED.get(way, str)(text) for name, text in clean.items()} | plain | {"pathways.txt": "\r\n"}
    )
    if way == "csv":
        files = {
            name if name in plain else name.replace(".txt", ".csv"): text for name, text in files.items()
        }
    source = saved(tmp_path / "portal" / "feed", files)
    if way == "nested":
        zipped(source)
        shutil.rmtree(source)
        source = zipped(tmp_path / "portal")
    found = written(read_timetable(source), tmp_path / "out.zip")
    assert found.keys() == clean.keys()
    for name, text in clean.items():
        assert list(csv.reader(found[name].decode().splitlines())) == list(csv.reader(text.splitlines())), (
            name
        )


def test_other_files_in_the_folder_are_not_published(tmp_path):
    own = {
        "memo.txt": "Ask about route_id 3",
        "drivers.txt": "name,phone\n甲,1",
        "areas.csv": "zone,people\n1,9",
    }
    own |= {"budget.xlsx": b"PK", "od.csv": "stop_id,trips\nA,1", ".DS_Store": b"\0"}
    log, folder = Log(), saved(tmp_path / "feed", published() | own)
    assert feed_of(read_timetable(folder, log)).files.keys() == published().keys()
    assert "will not be published with it: drivers.txt, memo.txt" in " ".join(log.infos)
    assert ".DS_Store" not in feed_of(read_timetable(zipped(folder))).files


def test_a_move_changes_only_its_own_times_and_the_version(tmp_path):
    path = zipped(saved(tmp_path / "feed", published()))
    read, before = read_timetable(path), members(path)
    moved = (one._replace(start_min=790) if one.trip_id == "flex" else one for one in read.trips)
    after = written(read.edited(moved), tmp_path / "out.zip")
    assert {name for name in after if after[name] != before[name]} == {"stop_times.txt", "feed_info.txt"}
    later = {b"13:30": b"13:40", b"13:20": b"13:30", b"13:00": b"13:10"}
    assert after["stop_times.txt"] == re.sub(
        rb"13:[023]0", lambda time: later[time[0]], before["stop_times.txt"]
    )


def test_what_was_said_of_a_trip_outlasts_its_edit_while_it_is_true(tmp_path):
    files = published() | {"trip_notes.txt": "trip_id,note\nlate,表示\nwest,注意\n".encode("cp932")}
    read = read_timetable(zipped(saved(tmp_path / "feed", files)))
    trips = {trip.trip_id: trip for trip in read.trips if trip.trip_id not in ("late", "shuttle_1020")}
    for name, calls in (("flex", [0, 1]), ("east", [0, 1, 2])):
        trips[name] = trips[name]._replace(pattern=only(trips[name].pattern, calls), headsign="病院")
    after = written(read.edited(trips.values()), tmp_path / "out.zip")
    flex = [row["location_group_id"] for row in rows(after, "stop_times") if row["trip_id"] == "flex"]
    assert flex == ["", "g", ""]
    assert [row["to_trip_id"] for row in rows(after, "transfers")] == ["", "shuttle_1000", "shuttle_1040", ""]
    assert [row["translation"] for row in rows(after, "translations")] == ["えきまえ", "North", "Station"]
    assert after["trip_notes.txt"] == "trip_id,note\nwest,注意\n".encode("cp932")


def test_a_trip_keeps_its_block_unless_it_is_moved_onto_another(tmp_path):
    read = read_timetable(saved(tmp_path / "feed", published()))
    east, west, loop, *rest = read.trips
    trips = [one._replace(block_id="1") for one in (east, west, loop)]
    written(read.edited((*trips, *rest)), tmp_path / "blocks.zip")
    read = read_timetable(tmp_path / "blocks.zip")
    starts = {"east": west.start_min - 5, "loop": west.end_min}
    moved = (one._replace(start_min=starts.get(one.trip_id, one.start_min)) for one in read.trips)
    after = written(read.edited(moved), tmp_path / "out.zip")
    assert [row["block_id"] for row in rows(after, "trips")[:3]] == ["", "1", "1"]


def test_a_first_reading_brings_the_publisher_that_translations_need(tmp_path):
    files = {
        name: text for name, text in published().items() if name not in ("translations.txt", "feed_info.txt")
    }
    read = read_timetable(saved(tmp_path / "feed", files))
    pattern = read.trips[0].pattern
    stops = (Stop("new", "新町", *lon_lat(0, 900), reading="しんまち"), *pattern.stops[1:])
    added = read.trips[0]._replace(trip_id="added", pattern=pattern._replace(stops=stops))
    written(read.edited((*read.trips, added)), tmp_path / "out.zip")
    assert not errors(tmp_path / "out.zip")
    assert read_timetable(tmp_path / "out.zip").trips[-1].pattern.stops[0].reading == "しんまち"


def only(pattern, calls):
    """The pattern with some of its calls."""
    stops, arrive, depart, *rules = (tuple(own[call] for call in calls) if own else () for own in pattern[:6])
    arrive, depart = (tuple(minute - depart[0] for minute in own) for own in (arrive, depart))
    on_request = rules[2] if any(map(any, rules[2][:-1])) else ()
    return Pattern(stops, arrive, depart, *rules[:2], on_request, pattern.shape_id)


def edited_at_random(read, rng):
    trips, routes, shapes = list(read.trips), list(read.routes), dict(read.shapes)
    dates = dict(read.calendar.dates)
    for step in range(rng.randint(1, 6)):
        place = rng.randrange(len(trips))
        trip, kind = (
            trips[place],
            rng.choice(["move", "copy", "drop", "close", "stops", "route", "add", "days"]),
        )
        new_id = unused_id(trip.trip_id, {one.trip_id for one in (*trips, *read.trips)})
        moved = trip._replace(start_min=trip.start_min + rng.choice([-45, -5, 0.5, 20, 70]))
        if kind == "move":
            trips[place] = moved
        elif kind == "copy":
            trips.append(moved._replace(trip_id=new_id, block_id=""))
        elif kind == "drop" and trips[1:]:
            del trips[place]
        elif kind == "close":
            trips = [one for one in trips if one.route_id != trip.route_id] or trips
        elif kind == "stops":
            count = len(trip.pattern.stops)
            calls = sorted(rng.sample(range(count), max(2, count - 1)))
            trips[place] = trip._replace(
                pattern=only(trip.pattern, calls), source_id=rng.choice([trip.source_id, ""])
            )
        elif kind == "route" and trip.pattern.shape_id and not trip.pattern.on_request:
            trips[place] = trip._replace(
                route_id=rng.choice([one for one in read.trips if one.pattern.shape_id]).route_id
            )
        elif kind == "days":
            dates[f"s{step}"] = frozenset(
                rng.sample(list(days_from(date(2025, 4, 1), date(2025, 6, 30))), 50)
            )
            trips[place] = trip._replace(service_id=f"s{step}")
        elif kind == "add":
            lon, lat = read.stops[0][2:4]
            new = Stop(f"new{step}", "新町, 東", round(lon + step / 1000, 6), round(lat + 0.004, 6))
            stops = (*rng.sample(read.stops, 2), new)
            shapes[f"line{step}"] = shapely.LineString([stop[2:4] for stop in stops])
            pattern = Pattern(stops, (0, 30, 61), (0, 31.5, 61), (0, 0, 1), (1, 0, 0), shape_id=f"line{step}")
            routes.append(FeedRoute(f"新{step}", (f"out{step}", f"in{step}"), colour="#102030"))
            route_id = rng.choice([*routes[-1].route_ids, *[trip.route_id] * (trip.route_id != "taxi")])
            trips.append(
                Trip(new_id, route_id, trip.service_id, pattern, rng.choice([400, 1430]), "", "新町")
            )
    calendar = replace(read.calendar, dates=dates)
    return read.edited(trips, routes=tuple(routes), shapes=shapes, calendar=calendar)


def as_ridden(timetable):
    """All of each trip but its id and its block, which it need not keep."""
    return sorted(
        (
            (*trip[1:3], *trip[6:8], trip.pattern.stops, *trip.pattern[3:5], trip.pattern.on_request[:-1]),
            (trip.pattern.shape_id, sorted(timetable.calendar.dates.get(trip.service_id, ()))),
            [round(60 * (trip.start_min + minutes)) for own in trip.pattern[1:3] for minutes in own],
        )
        for trip in timetable.trips
    )


def dangling(files):
    """The ids that some file names, and that their own lacks."""
    homes = {
        "trip": "trips",
        "route": "routes",
        "stop": "stops",
        "shape": "shapes",
        "fare": "fare_attributes",
    }
    known = {
        f"{thing}_id": {row[f"{thing}_id"] for row in rows(files, home)} for thing, home in homes.items()
    }
    known["origin_id"] = known["destination_id"] = {row.get("zone_id") for row in rows(files, "stops")}
    lost = {
        (name, cell)
        for name in files
        for row in rows(files, name.removesuffix(".txt"))
        for key, cell in row.items()
        if cell and cell not in known.get(key.removeprefix("from_").removeprefix("to_"), [cell])
    }
    records = {(home, one, "") for thing, home in homes.items() for one in known[f"{thing}_id"]}
    records |= {("stop_times", row["trip_id"], row["stop_sequence"]) for row in rows(files, "stop_times")}
    said = [row for row in rows(files, "translations") if row.get("record_id")]
    return lost | {(row["table_name"], row["record_id"], row["record_sub_id"]) for row in said} - records


def unpriced(files, timetable):
    rules = {(row["route_id"], row["origin_id"], row["destination_id"]) for row in rows(files, "fare_rules")}
    zone = {row["stop_id"]: row.get("zone_id") for row in rows(files, "stops")}
    if not rules and len(rows(files, "fare_attributes")) == 1:
        return set()
    rides = {
        (route_id, zone[a.stop_id], zone[b.stop_id])
        for route_id, pattern in {(trip.route_id, trip.pattern) for trip in timetable.trips}
        for (a, on, _), (b, _, off) in combinations(zip(pattern.stops, pattern.boards, pattern.alights), 2)
        if on and off
    }
    return {ride for ride in rides if rules.isdisjoint(product(*((one, "") for one in ride)))}


def check_edits(path, seeds, out):
    read, before, known_errors = read_timetable(path), members(path), errors(path)
    for seed in seeds:
        edited = edited_at_random(read, random.Random(seed))
        after, again = written(edited, out), read_timetable(out)
        assert as_ridden(again) == as_ridden(edited), seed
        assert again.unjudged == read.unjudged
        touched = {edit.before.source_id for edit in edited.edits if edit.before}
        for table in ("trips", "stop_times"):
            lines = zip(before[f"{table}.txt"].splitlines()[1:], rows(before, table))
            kept = [line for line, row in lines if row["trip_id"] not in touched]
            added = len(rows(after, table)[0]) - len(rows(before, table)[0])
            assert {line + b"," * added for line in kept} <= set(after[f"{table}.txt"].splitlines()), seed
        assert dangling(after) <= dangling(before), seed
        assert unpriced(after, again) <= unpriced(before, read), seed
        assert errors(out) <= known_errors, seed


@pytest.mark.parametrize(
    ("fares", "agencies", "faults"),
    [("zones", 2, False), ("routes", 1, False), ("flat", 2, False), ("zones", 1, True)],
)
def test_any_edits_read_back_and_leave_a_valid_feed(tmp_path, fares, agencies, faults):
    path = zipped(saved(tmp_path / "feed", published(fares, agencies, faults)))
    first = random.Random(f"{fares}{faults}").randrange(10_000)
    check_edits(path, range(first, first + 15), tmp_path / "out.zip")


@pytest.mark.parametrize("feed", ["towns/oyabe/today.zip", "flex/hermann.zip"])
def test_any_edits_of_real_feeds(shared, tmp_path, feed):
    check_edits(shared / "data" / feed, range(3), tmp_path / "out.zip")
