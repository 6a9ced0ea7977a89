"""Mode choice: the share of travellers who take a ride, by how long it is.

Any curve that never rises will do. Add it to `share`, to `KINDS` and to the setting's choices.
"""

from __future__ import annotations

import math
from typing import NamedTuple

from ...kernels.compiling import inlined
from ...options.settings import Settings

KINDS = {"linear": 0, "logit": 1}


class Curve(NamedTuple):
    kind: int
    t_max_min: float
    slope: float


def curve_of(settings: Settings) -> Curve:
    return Curve(KINDS[settings.mode_choice], settings.t_max_min, settings.logit_slope)


@inlined
def share(curve: Curve, ride_min: float) -> float:
    if curve.kind == 0:
        return max(0.0, 1.0 - ride_min / curve.t_max_min)
    return 1.0 / (1.0 + math.exp(min(700.0, curve.slope * (ride_min - curve.t_max_min / 2))))
