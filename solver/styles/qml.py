"""A layer's style as plain values, and the QML that QGIS 3.22 and later read."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal
from xml.etree.ElementTree import Element, SubElement, tostring  # nosec B405

from ..base.text import xml_text
from .symbols import INK, WHITE, Symbol, rgba

_PLACEMENTS = {"around": 0, "over": 1, "along": 2, "level": 4}


@dataclass(frozen=True)
class Entry:
    """One line of a legend: the features for which the expression `where` holds, and their symbol."""

    label: str
    symbol: Symbol
    where: str = ""


@dataclass(frozen=True)
class Legend:
    """What is drawn, under a heading. Features with a smaller value of the expression `order` lie lower."""

    entries: Sequence[Entry]
    heading: str = ""
    order: str = ""


@dataclass(frozen=True)
class Label:
    """Text beside features. `text`, `where`, `at`, `rank` and the `_by` fields are expressions.

    `around` and `over` suit points, `along` and `level` lines, and `level` polygons. Labels that would
    collide give way by `priority` (0 to 10). With `badge_by`, the text stands on a plate of that colour.
    """

    text: str
    placement: Literal["around", "over", "along", "level"] = "around"
    size_pt: float = 8.0
    colour: str = INK
    bold: bool = False
    where: str = ""
    priority: int = 5
    distance_mm: float = 0.8
    distance_by: str = ""
    colour_by: str = ""
    badge_by: str = ""
    at: str = ""
    """Label this geometry instead of the feature's: points if placed `around` or `over`, or else lines."""
    shortest_mm: float = 0.0
    """Features smaller than this on the page get no label."""


def kept_clear(where: str = "") -> Label:
    """No label: other labels keep off these features where they can."""
    return Label("", "level", where=where)


def column(name: str) -> str:
    """A field in an expression."""
    return '"' + name.replace('"', '""') + '"'


def literal(value: str | float) -> str:
    """A value in an expression; text stays text, whatever it holds."""
    if isinstance(value, str):
        return "'" + value.replace("\\", "\\\\").replace("'", "''") + "'"
    return f"{value:.12g}"


def style(legend: Legend, *labels: Label, aliases: Mapping[str, str] | None = None) -> str:
    """The QML of a layer. `aliases` are the names under which its fields are shown."""
    # Simplifying on the fly would renumber the vertices that the routes' offsets refer to.
    root = _add(None, "qgis", version="3.22.0", labelsEnabled=int(bool(labels)), simplifyDrawingHints=0)
    root.set("styleCategories", "Symbology|Labeling|Fields|Rendering")
    _renderer(root, legend)
    if labels:
        rules = _add(_add(root, "labeling", type="rule-based"), "rules", key="labels")
        for number, label in enumerate(labels):
            _label(_add(rules, "rule", key=f"label{number}", filter=label.where), label)
    shown = _add(root, "aliases")
    for name, alias in (aliases or {}).items():
        _add(shown, "alias", field=name, name=alias)
    return "<!DOCTYPE qgis>\n" + tostring(root, encoding="unicode")


def _add(parent: Element | None, tag: str, /, **attributes: object) -> Element:
    texts = {key: xml_text(str(value)) for key, value in attributes.items()}
    return Element(tag, texts) if parent is None else SubElement(parent, tag, texts)


def _renderer(root: Element, legend: Legend) -> None:
    renderer = _add(root, "renderer-v2", type="RuleRenderer", enableorderby=int(bool(legend.order)))
    rules, symbols = _add(renderer, "rules", key="root"), _add(renderer, "symbols")
    if legend.heading:
        rules = _add(rules, "rule", key="heading", label=_inert(legend.heading))
    for number, entry in enumerate(legend.entries):
        _add(
            rules, "rule", key=f"entry{number}", symbol=number, label=_inert(entry.label), filter=entry.where
        )
        _symbol(symbols, str(number), entry.symbol)
    if legend.order:
        _add(_add(renderer, "orderby"), "orderByClause", asc=1, nullsFirst=1).text = xml_text(legend.order)


def _inert(label: str) -> str:
    """A print layout's legend runs what stands between [% and %]; an unseen joiner keeps it text."""
    return label.replace("[%", "[\u2060%")


def _symbol(parent: Element, name: str, symbol: Symbol) -> None:
    element = _add(parent, "symbol", name=name, type=symbol[0].kind, alpha=1, clip_to_extent=1)
    for number, part in enumerate(symbol):
        layer = _add(element, "layer", enabled=1, locked=0, **{"class": part.qgis_class})
        _options(layer, part.properties)
        _overrides(_add(layer, "data_defined_properties"), part.by_feature)
        if part.inner:
            _symbol(layer, f"@{name}@{number}", part.inner)


def _options(parent: Element, values: Mapping[str, object], **name: str) -> None:
    group = _add(parent, "Option", type="Map", **name)
    for key, value in values.items():
        if isinstance(value, Mapping):
            _options(group, value, name=key)
        else:
            _add(group, "Option", name=key, type="QString", value=value)


def _overrides(parent: Element, expressions: Mapping[str, str]) -> None:
    active = {
        key: {"active": "true", "type": 3, "expression": text} for key, text in expressions.items() if text
    }
    _options(parent, {"name": "", "type": "collection", "properties": active})


def _label(rule: Element, label: Label) -> None:
    settings = _add(rule, "settings")
    text = _add(
        settings,
        "text-style",
        # QGIS keeps labels apart by their text, so a plate is widened with spaces, not with a margin.
        fieldName=f"char(8194) || ({label.text}) || char(8194)" if label.badge_by else label.text,
        isExpression=1,
        fontSize=label.size_pt,
        fontSizeUnit="Point",
        fontWeight=75 if label.bold else 50,
        namedStyle="Bold" if label.bold else "",
        forcedBold=int(label.bold),
        textColor=rgba(label.colour),
        textOpacity=1,
        multilineHeight=1,
        allowHtml=0,
    )
    _backing(text, badge=bool(label.badge_by))
    _add(settings, "text-format", multilineAlign=1)
    _add(
        settings,
        "placement",
        placement=_PLACEMENTS[label.placement],
        placementFlags=9,
        priority=label.priority,
        dist=label.distance_mm if label.placement == "around" else 0,
        distUnits="MM",
        quadOffset=4,
        centroidInside=1,
        geometryGeneratorEnabled=int(bool(label.at)),
        geometryGenerator=label.at,
        geometryGeneratorType="PointGeometry" if label.placement in ("around", "over") else "LineGeometry",
    )
    _add(
        settings,
        "rendering",
        drawLabels=int(bool(label.text)),
        obstacle=int(not label.text),
        obstacleFactor=0.35,
        labelPerPart=int(bool(label.at)),
        minFeatureSize=label.shortest_mm,
    )
    overrides = {
        "Color": label.colour_by,
        "ShapeFillColor": label.badge_by,
        "LabelDistance": label.distance_by,
    }
    _overrides(_add(settings, "dd_properties"), overrides)


def _backing(text: Element, badge: bool) -> None:
    """A white halo, or a rounded plate."""
    _add(
        text,
        "text-buffer",
        bufferDraw=int(not badge),
        bufferSize=1.0,
        bufferSizeUnits="MM",
        bufferColor=rgba(WHITE),
        bufferOpacity=0.9,
        bufferJoinStyle=128,
    )
    _add(
        text,
        "background",
        shapeDraw=int(badge),
        shapeType=0,
        shapeSizeType=0,
        shapeSizeX=0,
        shapeSizeY=0,
        shapeSizeUnit="MM",
        shapeRadiiX=1,
        shapeRadiiY=1,
        shapeRadiiUnit="MM",
        shapeFillColor=rgba(INK),
        shapeBorderColor=rgba(WHITE),
        shapeBorderWidth=0.25,
        shapeBorderWidthUnit="MM",
        shapeOpacity=1,
    )
