"""Route colours that stay apart for colour-blind readers."""

from __future__ import annotations

import math
from functools import cache
from itertools import product

from .symbols import INK, WHITE

# From the schemes of Okabe and Ito and of Paul Tol, ordered so that neighbours differ in lightness too.
_FIRST = ("#0072b2", "#e69f00", "#882255", "#009e73", "#56b4e9", "#d55e00", "#332288", "#cc79a7")
_MOST = 64
# Linear RGB as seen normally, and with protanopia, deuteranopia and tritanopia (Machado et al., 2009).
_VISIONS = (
    ((1.0, 0.0, 0.0), (0.0, 1.0, 0.0), (0.0, 0.0, 1.0)),
    ((0.152, 1.053, -0.205), (0.115, 0.786, 0.099), (-0.004, -0.048, 1.052)),
    ((0.367, 0.861, -0.228), (0.280, 0.673, 0.047), (-0.012, 0.043, 0.969)),
    ((1.256, -0.077, -0.179), (-0.078, 0.931, 0.148), (0.005, 0.691, 0.304)),
)
_XYZ_OVER_WHITE = ((0.434, 0.376, 0.190), (0.213, 0.715, 0.072), (0.018, 0.109, 0.873))

Triple = tuple[float, ...]


def route_colours(count: int) -> list[str]:
    """A `#rrggbb` for each route. A route's colour does not depend on `count`; they repeat after 64."""
    palette = _FIRST if count <= len(_FIRST) else _palette()
    return [palette[route % len(palette)] for route in range(count)]


def ink_on(colour: str) -> str:
    """The colour of text that can be read on `colour`."""
    return INK if _lab(_linear(colour))[0] > 60 else WHITE


@cache
def _palette() -> tuple[str, ...]:
    """Each further colour is the one farthest from all before it, for the reader who sees it nearest."""
    grid = ("#" + bytes(rgb).hex() for rgb in product(range(17, 256, 34), repeat=3))
    seen = {colour: looks for colour in grid if _fits_a_map(looks := _looks(colour))}
    nearest = dict.fromkeys(seen, math.inf)
    palette = list(_FIRST)
    for number in range(_MOST - 1):
        last = _looks(palette[number])
        for colour, looks in seen.items():
            nearest[colour] = min(nearest[colour], _apart(looks, last))
        if number + 1 == len(palette):
            palette.append(max(nearest, key=nearest.__getitem__))
    return tuple(palette)


def _fits_a_map(looks: list[Triple]) -> bool:
    """Neither too pale for a thin line, nor black, grey or garish."""
    lightness, *hue = looks[0]
    return 22 < lightness < 76 and 18 < math.hypot(*hue) < 72


def _apart(looks: list[Triple], others: list[Triple]) -> float:
    """Normal vision is asked for more, or the palette would be all blues and yellows."""
    normal, *deficient = map(math.dist, looks, others)
    return min(0.4 * normal, *deficient)


def _looks(colour: str) -> list[Triple]:
    return [_lab(_times(vision, _linear(colour))) for vision in _VISIONS]


def _linear(colour: str) -> Triple:
    shares = (channel / 255 for channel in bytes.fromhex(colour[1:7]))
    return tuple(share / 12.92 if share <= 0.04045 else ((share + 0.055) / 1.055) ** 2.4 for share in shares)


def _lab(linear: Triple) -> Triple:
    xyz = _times(_XYZ_OVER_WHITE, linear)
    x, y, z = (share ** (1 / 3) if share > 0.008856 else 7.787 * share + 16 / 116 for share in xyz)
    return 116 * y - 16, 500 * (x - y), 200 * (y - z)


def _times(matrix: tuple[Triple, ...], vector: Triple) -> Triple:
    return tuple(min(1.0, max(0.0, sum(a * b for a, b in zip(row, vector)))) for row in matrix)
