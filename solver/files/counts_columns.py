"""Which columns of a table of counts hold boardings, and what the others say of them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Mapping
from dataclasses import replace
from datetime import date
from typing import NamedTuple

import numpy as np

from ..base.errors import InputError
from ..base.i18n import listed, tr
from ..io.tables import Table, fold, is_total
from ..io.units import stated_days
from .counts_dates import span_of, weekdays_of
from .counts_names import NUMBERED_TRIP, Names

ROLES = {
    "route": "route_id route route_name route_short_name route_long_name route_no route_number line "
    "line_name 路線id 路線 路線名 路線名称 系統 系統名 系統番号 路線番号 コース コース名 ルート ルート名",
    "stop": "stop_id stopid_geton stop stop_name bus_stop station station_name 停留所id 停留所 停留所名 "
    "停留所名称 バス停 バス停名 バス停名称 乗車停留所 乗車停留所名 乗車バス停",
    "trip": "trip_id trip trip_short_name trip_no 便 便名 便番号 便no",
    "time": "start_time departure departure_time 始発時刻 発時刻 出発時刻 発車時刻",
    "way": "direction_id direction time_band 方向 方面 上下 上下区分 往復 往復区分 時間帯",
    "service": "service_id",
    "year": "year fiscal_year fy 年度 年 年次 調査年度 調査年",
    "month": "month year_month month_beginning 年月 月 月度 月別 対象月 利用月 調査月",
    "date": "date service_date survey_date ridership_start_date start_date 日付 年月日 月日 調査日 乗車日 "
    "利用日 運行日 開始日 日 day week week_beginning period quarter season 期間 時期 季節 四半期 調査回",
    "end": "ridership_end_date end_date 終了日",
    "kind": "day_type day_of_week type_of_day 曜日区分 曜日 平休区分 平休 平休別 日種 運行曜日",
    "days": "days days_operated operating_days service_days 運行日数 日数 調査日数",
}
"""The headings of each thing that a column may say, the likeliest first."""
HEADINGS = (
    *" ".join(ROLES.values()).split(),
    *[
        "count_geton",
        "boardings",
        "riders",
        "passengers",
        "ridership",
        "count",
        "乗車人数",
        "乗車人員",
        "利用者数",
    ],
)
BOARDINGS = re.compile(
    r"乗車(人数|人員|者数?|客数?|数|$)|(利用|乗)[者客](人?数)?|利用人?[数員]|輸送人[員数]|人数"
    r"|boardings?|ridership|riders?|rides|passengers?|count.?geton|^(count|ons?|pax)$"
)
ALIGHTINGS = re.compile("降車|alight|getoff|^offs?$")
NOT_BOARDINGS = re.compile(
    rf"{ALIGHTINGS.pattern}|乗降|車内|通過|便(平均|[当あ]た?り)|/便|前年|累計|比|率|割合|収入|運賃|便数|日数|うち|再掲|%"
    r"|bike|ramp|load|stdev|per.?(trip|hour|km|mile)"
    r"|(\b|_)(id|code|type|date|time|km|miles)$"
)
MEAN = re.compile("平均|average|avg|mean")
_FILLER = re.compile(
    rf"\(人.*?\)|((?<!\d)[1一]|(?<![平休祝曜\d]))日(平均|[当あ]たり)|{BOARDINGS.pattern}|年間|月間|平均"
    r"|合?計|total|average|avg|mean|daily|monthly|yearly|annual|[()_]"
)
_MOST_KINDS = 40
_A_MONTH = date(2024, 1, 1), date(2024, 1, 31)


class Layout(NamedTuple):
    roles: Mapping[str, int]
    """The column of each of the `ROLES` that the table has."""
    figures: Mapping[int, str]
    """The columns of boardings, each with the label in its heading."""
    across: str
    """What those labels are: a role, `top` for a date, a month or a year, or nothing."""


def plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).lower().strip()


def with_one_header(table: Table) -> Table:
    """Joins a header of two rows, in which each trip or month stands over its 乗車 and 降車."""
    below = table.words[table.cells[0]].tolist() if len(table.rows) else []
    if not any(BOARDINGS.search(plain(text)) for text in below) or any(
        fold(text).isdigit() for text in below
    ):
        return table
    above = table.words[table.heading_cells[np.maximum.accumulate(_filled(table.header))]]
    joined = [top if top == text else f"{top} {text}".strip() for top, text in zip(above, below)]
    cells = len(table.values) + np.arange(len(joined))
    table = replace(table, values=[*table.values, *joined], heading_cells=cells)
    return table.keep(np.arange(len(table.rows)) > 0)


def layout_of(table: Table, names: Names) -> Layout:
    used = [at for at in range(len(table.header)) if table.cells[:, at].any()]
    roles: dict[str, int] = {}
    known: dict[str, Callable[[str], object]] = {"route": names.routes_named, "stop": names.zones_named}
    for role, headings in ROLES.items():
        found = [at for name in headings.split() if (at := table.find(name)) is not None and at in used]
        if role in known:
            # An operator's own codes may stand beside the names that the feed knows.
            found.sort(key=lambda at: not any(map(known[role], set(table.texts(at)))))
        if found:
            roles[role] = found[0]
    keys = [roles[role] for role in ("route", "stop", "trip") if role in roles]
    free = [at for at in used if at not in keys and not NOT_BOARDINGS.search(plain(table.header[at]))]
    empty = [at for at in range(len(table.header)) if at not in used]
    figures, across = _figures(table, free or empty, roles, names)
    roles = {role: at for role, at in roles.items() if at not in figures}
    if across in ("top", "kind") and len(figures) > 1:
        roles.pop("days", None)
    for at in used:
        is_open = at not in figures and (at not in roles.values() or at == roles.get("date"))
        if is_open and (role := _role_by_content(table, at, keys)) and role not in roles:
            roles = {role: at} | {key: column for key, column in roles.items() if column != at}
    if not {"route", "stop", "trip"} & {*roles, across}:
        raise InputError(
            tr(
                "{table} has no column route_id, route, stop_id or stop. Its columns are {header}.",
                table=table.name,
                header=listed(filter(None, table.header), 20),
            )
        )
    return Layout(roles, figures, across)


def _role_by_content(table: Table, column: int, keys: list[int]) -> str:
    """運行日 may hold dates or days of the week, and 区分 anything."""
    texts = {text for text in set(table.texts(column)) if not is_total(text)}
    if len(texts) > _MOST_KINDS or not texts - {""}:
        return ""
    kinds = {text for text in texts if weekdays_of(text) is not None and text.lower() not in "wau"}
    if kinds and ("" not in texts or kinds == texts - {""}):
        return "kind"
    if all(re.fullmatch(r"20[12]\d", text) if text.isdigit() else _is_period(text) for text in texts - {""}):
        # A route's code, such as R7, is no year.
        sizes = {len(np.unique(table.cells[:, own], axis=0)) for own in ([*keys, column], keys or [column])}
        return "date" if len(sizes) > 1 or not keys else ""
    return ""


def _figures(
    table: Table, free: list[int], roles: Mapping[str, int], names: Names
) -> tuple[dict[int, str], str]:
    headings = {at: plain(table.header[at]) for at in free}
    labels = {at: _FILLER.sub(" ", heading).strip() for at, heading in headings.items()}
    if sum(label.isdigit() and int(label) <= 31 for label in labels.values()) >= 15:
        labels = {at: f"{label}日" if label.isdigit() else label for at, label in labels.items()}
    elif "2日" not in labels.values():
        labels = {at: re.sub("^1日の?$", "", label) for at, label in labels.items()}
    tests: dict[str, Callable[[str], object]] = {
        "route": lambda text: not text.isdigit() and names.routes_named(text),
        "stop": lambda text: not text.isdigit() and names.zones_named(text),
        "trip": lambda text: NUMBERED_TRIP.match(text) or re.match(r"\d\d?:\d\d(:00)?発?$", text),
        "top": _is_period,
        "kind": lambda text: weekdays_of(text) is not None and text not in "wau",
    }
    tests = {role: test for role, test in tests.items() if role not in roles}
    others = [at for at in free if at not in roles.values()]
    for role, test in tests.items():
        found = [at for at in free if test(labels[at])]
        if role in ("route", "stop", "trip") and found[1:]:
            # One that the feed does not know has riders too.
            found = [at for at in others if at >= found[0] and labels[at] and _has_numbers(table, at)]
        if found[1:] and set(found) & set(others) and len({labels[at] for at in found}) == len(found):
            return {at: labels[at] if role in ("top", "kind") else _name(table, at) for at in found}, role
    named = [at for at in others if BOARDINGS.search(headings[at])]
    likely = [at for at in others if is_total(headings[at]) or stated_days(headings[at])]
    found = named + [at for at in likely if at not in named]
    found = found or [at for at in others if _is_period(labels[at]) or weekdays_of(labels[at]) is not None]
    preferences: tuple[Callable[[int], object], ...] = (
        lambda at: not labels[at],
        lambda at: at in named,
        lambda at: stated_days(headings[at]) == 1,
        lambda at: re.search("total|計", headings[at]),
        lambda at: stated_days(headings[at]),
    )
    for prefers in preferences:
        found = list(filter(prefers, found)) or found
    if len(found) != 1:
        raise InputError(
            tr(
                "{table} needs one column of those who got on, such as boardings or count_geton. Its columns "
                "are {header}.",
                table=table.name,
                header=listed(filter(None, table.header), 20),
            )
        )
    label = labels[found[0]]
    return {found[0]: label}, next(
        (role for role in ("top", "kind") if role in tests and tests[role](label)), ""
    )


def _name(table: Table, column: int) -> str:
    return re.sub(r"\s+乗車\S*$", "", table.header[column])


def _is_period(text: str) -> bool:
    return any(span_of(text, _A_MONTH, order) for order in ("mdy", "dmy"))


def _has_numbers(table: Table, column: int) -> bool:
    return any(fold(text).isdigit() for text in set(table.texts(column)))


def _filled(texts: tuple[str, ...]) -> list[int]:
    return [at if text else 0 for at, text in enumerate(texts)]
