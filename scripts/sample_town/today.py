"""Today's routes: spokes from the station that reach everyone, drawn with no regard to demand."""

from __future__ import annotations

from pathlib import Path

import networkx as nx
import numpy as np
import shapely

from busweb.solver.base.monitor import SILENT
from busweb.solver.options.web import RoadOptions, ZoneOptions
from busweb.solver.web.build import web_from_layers

ZONES, ROUTES, MOST_LINKS, MOST_DETOUR = 25, 6, 7, 1.7


def routes_today(town: Path, station: shapely.Point) -> dict[str, shapely.LineString]:
    """Each route in turn is the fairly straight one that passes most zones that have no bus yet."""
    layers = f"{town}|layername=areas", f"{town}|layername=roads"
    web = web_from_layers(*layers, None, None, ZoneOptions(merge_to=ZONES), RoadOptions(), SILENT)
    graph = nx.Graph([(*ends, {"km": km}) for ends, km in zip(web.links.tolist(), web.length_km)])
    hub = int(np.argmin(shapely.distance(web.shapes.nodes, station)))
    least_km = nx.single_source_dijkstra_path_length(graph, hub, weight="km")
    paths = nx.all_simple_paths(graph, hub, set(graph) - {hub}, cutoff=MOST_LINKS)
    lengths = {tuple(path): nx.path_weight(graph, path, "km") for path in paths}
    spokes = {path: km for path, km in lengths.items() if 5 <= km <= MOST_DETOUR * least_km[path[-1]]}
    unserved, routes = set(graph), {}
    for _ in range(ROUTES):
        # Remote zones count for more, or the last routes would have too many of them left.
        route = max(
            spokes, key=lambda one: sum(1 + least_km[zone] for zone in unserved & set(one)) - spokes[one] / 10
        )
        unserved -= set(route)
        routes[f"{web.names[route[-1]]} Line"] = web.line_of(route)
        spokes = {path: km for path, km in spokes.items() if path[-1] != route[-1]}
    if unserved:
        raise RuntimeError(f"Today's routes miss the zones {web.ids_of(unserved)}.")
    return routes
