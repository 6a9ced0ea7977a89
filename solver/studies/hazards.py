"""Read a layer of hazard areas as the events that a stress test tries."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..base.arrays import Geometries
from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..base.monitor import SILENT, Monitor
from ..io.fields import id_text
from ..io.layers import POLYGONS, read_layer
from ..options.declare import Source
from ..options.studies import Stress
from ..web.model import Web

MOST_HAZARDS = 200


@dataclass(frozen=True, eq=False)
class Hazard:
    name: str
    shapes: Geometries
    """In the web's coordinate system."""


def read_hazards(source: Source, web: Web, options: Stress, monitor: Monitor = SILENT) -> list[Hazard]:
    role = tr("Hazard areas")
    frame = read_layer(source, role, POLYGONS, monitor=monitor)
    frame = frame[~(frame.geometry.isna() | frame.geometry.is_empty)]
    if frame.empty:
        raise InputError(tr("{role}: {path} has no shapes.", role=role, path=source))
    if web.shapes.crs is None or frame.crs is None:
        raise InputError(
            tr(
                "{path} cannot be laid over the web, because one of the two has no coordinate system.",
                path=source,
            )
        )
    shapes = np.asarray(frame.geometry.to_crs(web.shapes.crs).make_valid())
    places = defaultdict(list)
    for place, name in enumerate(_names(frame, source, options)):
        places[name].append(place)
    if len(places) > MOST_HAZARDS:
        raise InputError(
            tr(
                "{path} makes {count} separate hazards, and the limit is {most}. Group them with {field}, "
                "or turn on {together}.",
                path=source,
                count=len(places),
                most=MOST_HAZARDS,
                field=options.title("hazard_name"),
                together=options.title("hazards_together"),
            )
        )
    return [Hazard(name, shapes[found]) for name, found in places.items()]


def _names(frame: Any, source: Source, options: Stress) -> list[str]:
    """The event of each feature. Without a field to group by, `name` only labels them."""
    if options.hazards_together:
        return [tr("All hazard areas")] * len(frame)
    fields = {str(field).lower(): field for field in frame.columns if field != frame.geometry.name}
    if options.hazard_name and options.hazard_name.lower() not in fields:
        raise InputError(
            tr(
                "{path} has no field {name}. Its fields are {fields}.",
                path=source,
                name=options.hazard_name,
                fields=listed(fields.values()),
            )
        )
    field = fields.get((options.hazard_name or "name").lower())
    names = [id_text(value) for value in frame[field]] if field else [""] * len(frame)
    if not options.hazard_name and len(set(names)) < len(names):
        names = [name and f"{name} {number}" for number, name in enumerate(names, 1)]
    return [name or tr("Hazard {number}", number=number) for number, name in enumerate(names, 1)]
