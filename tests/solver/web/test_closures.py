"""Closures when a web is built, and links derived again from a stored web."""

import pytest
import shapely
from drawn import layer, link_km, squares

from busweb.solver.base.errors import InputError
from busweb.solver.files.web_file import read_web, write_web
from busweb.solver.web.relink import cut_off, relink

# A river runs north at x = 500. A and B share a bridge; C lies on B's bank, by the second bridge.
ZONES = squares((0, 0), (1000, 0), (1000, 1000))
BRIDGE = [(400, 0), (600, 0)]
ROADS = layer(
    [
        [(0, 0), (400, 0)],
        BRIDGE,
        [(600, 0), (1000, 0), (1000, 1000)],
        [(400, -200), (400, 0), (400, 1000), (1000, 1000)],
    ]
)
OPEN, CLOSED = {"AB": 1, "BC": 1, "AC": 2}, {"BC": 1, "AC": 2}
CLOSURES = {
    "point": shapely.Point(500, 20),
    "copy": shapely.LineString(BRIDGE),
    "barrier": shapely.LineString([(500, -30), (510, 30)]),
    "polygon": shapely.box(400, -100, 550, 100),
}


def stored(desk, web):
    write_web(web, desk.folder / "web.gpkg")
    return read_web(desk.folder / "web.gpkg")


@pytest.mark.parametrize("shape", CLOSURES.values(), ids=CLOSURES)
def test_closure_takes_the_bridge_and_spares_the_riverside_road(desk, shape):
    web, closed = desk.web(ZONES, ROADS), desk.save(layer([shape]))
    assert link_km(web) == OPEN
    for after in (desk.web(ZONES, ROADS, closed=closed), relink(stored(desk, web), closed=closed)):
        assert link_km(after) == CLOSED
        assert shapely.equals(after.shapes.nodes, web.shapes.nodes).all()


def test_link_may_get_longer_or_appear(desk):
    zones = squares((0, 0), (1000, 0), (2000, 0))
    roads = layer(
        [
            [(0, 0), (2000, 0)],
            [(0, 0), (0, -900), (900, -900), (900, 0)],
            [(900, -900), (2000, -900), (2000, 0)],
        ]
    )
    web = desk.web(zones, roads)
    assert link_km(web) == {"AB": 1, "BC": 1}
    assert link_km(relink(web, closed=[shapely.Point(400, 0)])) == {"AB": 2.8, "BC": 1}
    assert link_km(relink(web, closed=[shapely.Point(900, -400)]))["AC"] == 3.8


def test_long_barrier_closes_what_it_crosses_though_it_follows_a_road_for_a_while(desk):
    barrier = shapely.LineString([(500, 1200), (500, 0), (550, 0), (550, -400)])
    after = relink(desk.web(ZONES, ROADS), closed=[barrier])
    assert link_km(after) == {"BC": 1} and cut_off(after).tolist() == [0]


def test_zone_cut_off_by_a_closure_is_named_when_building(desk):
    with pytest.raises(InputError, match=r"With the closures, these zones are cut off from the rest: A\."):
        desk.web(ZONES, ROADS, closed=layer([shapely.Point(0, 0).buffer(50)]))


def test_closing_everything_leaves_a_web_that_can_be_stored(desk):
    after = relink(desk.web(ZONES, ROADS), closed=[shapely.box(-9e3, -9e3, 9e3, 9e3)])
    again = stored(desk, after)
    assert again.links.shape == (0, 2) and len(cut_off(again)) == 2


def test_closure_that_misses_is_reported(desk):
    assert link_km(desk.web(ZONES, ROADS, closed=layer([shapely.Point(700, 500)]))) == OPEN
    assert "1 of 1 closures" in desk.log.warnings


def test_without_roads_the_touched_links_go(desk):
    zones, flood = squares((0, 0), (1000, 0), (0, 1000), (1000, 1000)), layer([CLOSURES["polygon"]])
    assert set(link_km(desk.web(zones, closed=flood))) == {"AC", "BD", "CD"}
    assert set(link_km(relink(desk.web(zones), closed=desk.save(flood.to_crs(4326))))) == {"AC", "BD", "CD"}


def test_closure_on_a_web_in_degrees(desk):
    (desk.folder / "links.csv").write_text("from,to,length_km\n1,2,1\n2,3,1\n")
    (desk.folder / "nodes.csv").write_text("id,lat,lon\n1,39,141\n2,39,141.01\n3,39,141.02\n")
    assert link_km(relink(read_web(desk.folder), closed=[shapely.Point(141.015, 39.0001)])) == {"12": 1}


def test_other_roads_keep_the_nodes_where_they_were(desk):
    web = desk.web(ZONES, ROADS)
    assert link_km(relink(web, desk.save(ROADS))) == OPEN
    after = relink(web, desk.save(layer([[(0, -200), (1000, -200)]])), monitor=desk.log)
    assert link_km(after) == {"AB": 1.4} and cut_off(after).tolist() == [2]
    assert after.shapes.links[0].coords[0] == (0, 0) and "straight line: A, B" in desk.log.warnings


def test_straight_link_lasts_until_a_road_replaces_it(desk):
    web = desk.web(ZONES, ROADS[:2], off_road="straight")
    assert link_km(relink(web, closed=[shapely.Point(200, 0)])).keys() == {"BC"}
    assert not relink(
        web, desk.save(layer([[(0, 0), (600, 0)], [(0, 0), (0, 1000), (1000, 1000)]]))
    ).straight.any()
