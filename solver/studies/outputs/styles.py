"""The styles of the studies' layers. Better is blue and worse is orange, and dashes repeat the colours."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...base.i18n import tr
from ...options.models import Model
from ...styles.legends import categories, marked
from ...styles.plan import HAS_ROOM, NAME
from ...styles.qml import Entry, Label, Legend, column, literal, style
from ...styles.symbols import ALERT, GREY, INK, PALE, WHITE, Symbol, fill, hatch, line, marker
from .rows import LossRow

BETTER, WORSE, DOUBT = "#0072b2", "#d55e00", "#e69f00"
SURE_SHARE, RARE_SHARE = 0.8, 0.2
_IDLE = line(PALE, 0.25, dash_mm=(0.8, 0.8))
_WIDEST_MM = 3.2


def place_style(stops: bool) -> str:
    """Stops are many, so each is named only at scales that give it room."""
    entry = Entry(tr("Stop") if stops else tr("Zone"), marker(WHITE, 0.9 if stops else 1.7, outline=INK))
    return style(Legend([entry]), Label(NAME, size_pt=7, where=HAS_ROOM if stops else "", priority=4))


def outline_style() -> str:
    return style(Legend([Entry(tr("Zone boundary"), fill("#f5f4f0", "#d5d3cc", 0.15))]))


def link_change_style(heading: str, closures: bool = True) -> str:
    kinds = {
        "gained": (tr("Gains a bus"), line(BETTER, 1.5)),
        "kept": (tr("Keeps its bus"), line(GREY, 0.8)),
        "lost": (tr("Loses its bus"), line(WORSE, 1.2, dash_mm=(2, 1.2), cap="flat")),
        "closed": (tr("Loses its bus: the way is closed"), line(INK, 1.2, dash_mm=(0.6, 0.8), cap="flat")),
        "unused": (tr("No route"), _IDLE),
    }
    if not closures:
        del kinds["closed"]
    return style(_kinds("change", kinds, heading))


def route_change_style(heading: str) -> str:
    kinds = {
        "new": (tr("New route"), line("#7cc4ee", 2.0)),
        "dropped": (tr("Route that goes"), line(WORSE, 0.6, dash_mm=(2, 1.2), cap="flat")),
        "kept": (tr("Route that stays"), line(GREY, 0.5)),
    }
    legend = _kinds(
        "change", kinds, heading, order="""array_find(array('new', 'kept', 'dropped'), "change")"""
    )
    names = [
        Label('"name"', "level", 7.5, colour, bold=True, where=f'"change" = {literal(kind)}', priority=3)
        for kind, colour in (("new", BETTER), ("dropped", WORSE))
    ]
    return style(legend, *names)


def load_change_style(top: float, estimated: bool) -> str:
    """`top` is the largest change, up or down."""
    width = _width('abs("load_change")', top)
    entries = [
        Entry(tr("More riders"), line(BETTER, 2, width_by=width), '"load_change" >= 0.05'),
        Entry(tr("Fewer riders"), line(WORSE, 2, width_by=width), '"load_change" <= -0.05'),
        Entry(tr("No change"), line(PALE, 0.25), 'abs("load_change") < 0.05'),
    ]
    heading = marked(tr("Change in riders a day"), estimated)
    text = f"""if("load_change" > 0, '+', '−') || {_number('abs("load_change")')}"""
    return style(
        Legend(entries, heading, 'if(abs("load_change") < 0.05, NULL, -abs("load_change"))'),
        _figures(text, 'abs("load_change") >= 0.05'),
    )


def zone_change_style(model: Model, estimated: bool, point_mm: float) -> str:
    """`point_mm` is 0 for polygons."""
    timed = model.connects_all

    def shade(colour: str) -> Symbol:
        return marker(colour, point_mm, outline=GREY) if point_mm else fill(colour, "#9aa7b3", 0.12)

    gone = marker(ALERT, point_mm) if point_mm else shade("#f6d5c3") + hatch(ALERT)
    kinds = {
        "wins": (tr("Quicker trips") if timed else tr("More of its trips by bus"), shade("#c6dff0")),
        "same": (tr("About the same"), shade("#f5f4f0")),
        "loses": (tr("Slower trips") if timed else tr("Fewer of its trips by bus"), shade("#fbdcc4")),
        "unserved": (tr("Loses its bus"), gone),
    }
    return style(_kinds("change", kinds, marked(tr("Zones that win and lose"), estimated)))


def link_loss_style(rows: Sequence[LossRow], model: Model) -> str:
    """Width shows riders lost or, where everyone rides, the riders who cross the link."""
    timed, estimated = model.connects_all, rows[0].estimated
    key = "load" if timed else "riders_lost_stay"
    field = column(key)
    width = _width(field, max(getattr(row, key) for row in rows))
    kinds = {
        "cut-off": (tr("Zones are cut off"), line("#7a0c14", 2, width_by=width)),
        "unserved": (
            tr("New routes reach fewer residents")
            if model.timetabled
            else tr("New routes cannot serve every zone"),
            line("#cc79a7", 2, width_by=width),
        ),
        "lasting": (
            tr("Even new routes leave trips slower") if timed else tr("Most stay lost, even with new routes"),
            line(DOUBT, 2, width_by=width),
        ),
        "repairable": (
            tr("New routes keep trips about as quick") if timed else tr("New routes win most of them back"),
            line(BETTER, 2, width_by=width),
        ),
        "unused": (tr("No route"), _IDLE),
    }
    heading = (
        tr("If a link fails: riders affected a day") if timed else tr("If a link fails: riders lost a day")
    )
    legend = _kinds(
        "result", kinds, marked(heading, estimated), order=f"""if("result" = 'unused', NULL, -{field})"""
    )
    return style(legend, _figures(_number(field), f"{field} >= 0.05"))


def hazard_style(estimated: bool) -> str:
    area = fill("#b3261e18", ALERT, 0.3) + hatch("#d9938c", 2.0)
    lost = literal(tr("Riders lost a day: {stay}, or {replan} with new routes", stay="%1", replan="%2"))
    figures = ", ".join(
        f"coalesce({_number(column(name))}, '?')" for name in ("riders_lost_stay", "riders_lost_replan")
    )
    text = f'"name" || char(10) || format({lost}, {figures})'
    legend = Legend([Entry(marked(tr("Hazard area"), estimated), area)])
    return style(legend, Label(text, "level", 8, ALERT, bold=True, priority=9))


def certainty_style(estimated: bool) -> str:
    sure, rare = literal(SURE_SHARE), literal(RARE_SHARE)
    entries = [
        Entry(tr("Sure: in {share:.0%} or more", share=SURE_SHARE), line(BETTER, 1.8), f'"share" >= {sure}'),
        Entry(tr("Toss-up, in this plan"), line(DOUBT, 1.3), f'"share" < {sure} AND "in_plan"'),
        Entry(
            tr("Toss-up, not in this plan"),
            line(DOUBT, 1.1, dash_mm=(1.8, 1.1), cap="flat"),
            f'"share" >= {rare} AND "share" < {sure} AND NOT "in_plan"',
        ),
        Entry(
            tr("Seldom: in under {share:.0%}", share=RARE_SHARE), _IDLE, f'"share" < {rare} AND NOT "in_plan"'
        ),
    ]
    heading = marked(tr("How often a link is in the best plan"), estimated)
    shown = f'"share" < {sure} AND ("in_plan" OR "share" >= {rare})'
    return style(Legend(entries, heading, '"share"'), _figures("""round(100 * "share") || '%'""", shown))


def fleet_link_style(estimated: bool) -> str:
    entries = [
        Entry(tr("With every fleet"), line(BETTER, 1.8), '"share" = 1'),
        Entry(tr("With these numbers of vehicles only"), line(DOUBT, 1.0), '"share" > 0 AND "share" < 1'),
        Entry(tr("No route"), _IDLE, '"share" = 0'),
    ]
    legend = Legend(entries, marked(tr("Links that have a bus"), estimated), '"share"')
    return style(legend, _figures('"fleets"', '"share" > 0 AND "share" < 1'))


def _kinds(field: str, kinds: dict[str, tuple[str, Symbol]], heading: str, order: str = "") -> Legend:
    """Unless an `order` is given, the kinds are drawn as they are listed: the first on top."""
    listed = f"-array_find(array({', '.join(map(literal, kinds))}), {column(field)})"
    return replace(categories(field, kinds, heading), order=order or listed)


def _width(value: str, top: float) -> str:
    return f"max(0.5, {value} * {literal(_WIDEST_MM / top if top > 0 else 0)})"


def _number(value: str) -> str:
    return f"format_number({value}, if(abs({value}) < 10, 1, 0))"


def _figures(text: str, where: str) -> Label:
    return Label(text, "level", 7.5, INK, bold=True, where=where, priority=3, shortest_mm=5)
