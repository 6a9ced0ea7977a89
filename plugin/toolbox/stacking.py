"""Load the layers of one run as one group, in drawing order: routes over link loads over zones."""

from __future__ import annotations

from collections.abc import Collection, Sequence

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
    QgsWkbTypes,
)

from ..styles import mark_as_result, show_alone

_HIDING = (QgsWkbTypes.GeometryType.LineGeometry, QgsWkbTypes.GeometryType.PolygonGeometry)
# QGIS owns a post-processor, but only Python's reference keeps its methods alive.
_waiting: set[_Stacker] = set()


def stack(
    title: str, destinations: Sequence[str], context: QgsProcessingContext, hidden: Collection[str] = ()
) -> None:
    """Arrange those of the destinations, top first, that are to be loaded. The `hidden` ones are unticked."""
    loading = [one for one in destinations if context.willLoadLayerOnCompletion(one)]
    if len(loading) < 2:
        return
    layers = (QgsProcessingUtils.mapLayerFromString(one, context) for one in loading)
    # A timetable's stops are to be seen on their plan, which only lines or areas would hide.
    group = _Group(title, any(layer is not None and layer.geometryType() in _HIDING for layer in layers))
    for rank, destination in enumerate(loading):
        details = context.layerToLoadOnCompletionDetails(destination)
        stacker = _Stacker(group, rank, destination not in hidden, details.project)
        _waiting.add(stacker)
        details.setPostProcessor(stacker)


class _Group:
    def __init__(self, title: str, alone: bool) -> None:
        self._title, self._alone = title, alone
        self._node: QgsLayerTreeGroup | None = None
        self._ranks: dict[str, int] = {}

    def add(self, layer: QgsMapLayer, rank: int, shown: bool, project: QgsProject) -> None:
        root = project.layerTreeRoot()
        loose = root.findLayer(layer.id())
        if loose is None:
            return
        if self._node is None:
            self._node = root.insertGroup(0, _unused(self._title, root))
            (show_alone if self._alone else mark_as_result)(self._node)
        # QGIS may have put the loose node in this very group, so count the nodes that are there.
        ranks = [self._ranks.get(node.layerId(), -1) for node in self._node.findLayers()]
        place = next((place for place, other in enumerate(ranks) if other > rank), len(ranks))
        self._node.insertLayer(place, layer).setItemVisibilityChecked(shown)
        self._ranks[layer.id()] = rank
        loose.parent().removeChildNode(loose)


class _Stacker(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: _Group, rank: int, shown: bool, project: QgsProject) -> None:
        super().__init__()
        self._group, self._rank, self._shown, self._project = group, rank, shown, project

    def postProcessLayer(
        self, layer: QgsMapLayer, _context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> None:
        self._group.add(layer, self._rank, self._shown, self._project)
        _waiting.discard(self)


def _unused(title: str, root: QgsLayerTreeGroup) -> str:
    name, number = title, 1
    while root.findGroup(name) is not None:
        number += 1
        name = f"{title} {number}"
    return name
