import itertools

import numpy as np
import pytest
import shapely
from drawn import layer, squares

from busweb.solver.base.errors import InputError


def grid(side, **fields):
    ids = [f"a{number}" for number in range(side * side)]
    return squares(*itertools.product(range(0, 1000 * side, 1000), repeat=2), **{"zone_id": ids, **fields})


def test_even_grid_becomes_four_equal_squares(desk):
    web = desk.web(grid(6, pop=[10] * 36), merge_to=4)
    assert web.zone_ids == ("01", "02", "03", "04") and web.population.tolist() == [90] * 4
    assert shapely.length(web.shapes.zones) == pytest.approx([12_000] * 4)
    assert (np.diff(shapely.get_y(web.shapes.nodes)) <= 0).all()


@pytest.mark.parametrize("seed", range(4))
def test_zones_are_contiguous_balanced_and_hold_every_area(desk, seed):
    rng, town = np.random.default_rng(seed), shapely.box(0, 0, 9000, 6000)
    cells = shapely.voronoi_polygons(
        shapely.multipoints(rng.uniform(0, 1, (120, 2)) * (9000, 6000)), extend_to=town
    )
    people = rng.lognormal(4, 0.8, 120).round() * (rng.random(120) > 0.2)
    areas = layer(list(shapely.get_parts(cells) & town), id=[f"a{n}" for n in range(120)], pop=people)
    web = desk.web(areas, merge_to=10)
    zones = areas.assign(zone=areas["id"].map(web.members)).dissolve("zone", {"pop": "sum"})
    assert tuple(zones.index) == web.zone_ids and zones["pop"].tolist() == web.population.tolist()
    assert (zones.buffer(0.01).geom_type == "Polygon").all()
    assert web.population.sum() == people.sum() and web.population.std() < 0.12 * web.population.mean()
    assert (zones.area / zones.convex_hull.area).mean() > 0.75
    assert shapely.intersects(web.shapes.zones, web.shapes.nodes).all()


def test_node_is_weighted_and_name_is_the_most_populous(desk):
    areas = squares(
        *((x, 0) for x in range(0, 4000, 1000)), pop=[30, 10, 10, 30], name=["東", "西", "北", "東"]
    )
    web = desk.web(areas, merge_to=2)
    assert sorted(shapely.get_x(web.shapes.nodes)) == [250, 2750]
    assert web.names == ("東 (1)", "東 (2)") and web.area_names["B"] == "西"


def test_zone_ids_differ_from_area_ids(desk):
    assert desk.web(grid(2, zone_id=[1, 2, 3, 4]), merge_to=2).zone_ids == ("Z01", "Z02")
    assert "no population" in desk.log.warnings


def test_inhabited_island_is_a_zone_and_an_empty_one_is_not(desk):
    areas = squares((0, 0), (1000, 0), (2000, 0), (3000, 0), (0, 4000), (3000, 2500), pop=[9, 9, 9, 9, 1, 0])
    members = desk.web(areas, merge_to=3, off_road="straight").members
    assert members["F"] == members["D"] == members["C"] != members["B"] == members["A"] != members["E"]


@pytest.mark.parametrize(
    ("count", "message"), [(4, "3 areas cannot be merged to 4"), (2, "3 separate pieces")]
)
def test_impossible_counts(desk, count, message):
    with pytest.raises(InputError, match=message):
        desk.web(squares((0, 0), (3000, 0), (6000, 0)), merge_to=count)


def test_road_in_a_detached_piece_does_not_reach_a_merged_zone(desk):
    areas = squares(*((x, 0) for x in range(0, 6000, 1000)), pop=[9] * 6)
    areas.loc[5, "geometry"] = areas.geometry[5] | shapely.box(-1000, -100, -800, 100)
    with pytest.raises(InputError, match="do not reach these zones"):
        desk.web(areas, layer([[(-900, 0), (2000, 0)]]), merge_to=3)
