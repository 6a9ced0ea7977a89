import itertools

import numpy as np
import pytest

from busweb.solver.styles.colours import ink_on, route_colours

# Viénot, Brettel and Mollon's simulation, which is not the one that chose the colours.
DICHROMATS = {
    "protanope": [[0.11238, 0.88762, 0], [0.11238, 0.88762, 0], [0.00401, -0.00401, 1]],
    "deuteranope": [[0.29275, 0.70725, 0], [0.29275, 0.70725, 0], [-0.02234, 0.02234, 1]],
}


def linear(colour):
    return (np.array(list(bytes.fromhex(colour[1:]))) / 255) ** 2.2


def test_a_route_keeps_its_colour_however_many_there_are():
    assert len(set(route_colours(60))) == 60
    assert route_colours(1000)[:6] == route_colours(6)
    assert route_colours(0) == []


@pytest.mark.parametrize("vision", DICHROMATS)
def test_six_routes_stay_apart_for_the_colour_blind(vision):
    seen = [
        255 * np.clip(DICHROMATS[vision] @ linear(colour), 0, 1) ** (1 / 2.2) for colour in route_colours(6)
    ]
    assert min(np.linalg.norm(one - other) for one, other in itertools.combinations(seen, 2)) > 40


def test_every_badge_has_the_contrast_that_bold_text_needs():
    for colour in route_colours(64):
        dark, light = sorted(
            linear(one) @ (0.2126, 0.7152, 0.0722) + 0.05 for one in (colour, ink_on(colour))
        )
        assert light / dark >= 3
