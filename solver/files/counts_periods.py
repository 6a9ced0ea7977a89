"""The period that each figure of a table of counts covers, from its row, its heading or the title."""

from __future__ import annotations

import re
from collections.abc import Mapping
from datetime import date

import pandas as pd

from ..base.errors import InputError
from ..base.i18n import tr
from ..base.monitor import Monitor
from ..demand.counted_days import ANY_WORKING_DAY, CountedDays, Period
from ..io.table_numbers import read_number
from ..io.units import stated_days
from ..options.clock import ORDERS, days_meant, doubtful_day
from ..options.demand import Counting
from ..timetable.days import DAY
from .counts_columns import MEAN, plain
from .counts_dates import Span, around, span_in_title, span_of, weekdays_of
from .counts_table import WHEN, Figures, check_filled

_DATED = ("year", "month", "date", "top")
_NEAR_YEARS = 5
_MONTH_DAYS = 365 / 12


def periods_of(figures: Figures, days: CountedDays, options: Counting, monitor: Monitor) -> pd.Series:
    """One for each row. It is None for what is over a year older than the latest month or year."""
    whens = figures.rows[WHEN].drop_duplicates()
    title, whole = span_in_title(figures.table.title)
    try:
        spans = _spans(figures, whens, title or days.year[:2])
    except InputError:
        if not options.counted_days:
            raise
        spans = {}
    stated = _stated(figures, spans, options)
    if not (options.counted_days or spans or stated or whole or (whens["days"] != "").all()):
        raise no_period(figures, options)
    usual = title if title and whole else (days.week if stated == 7 else days.year)[:2]
    found: dict[tuple[str, ...], Period | None] = {}
    for when in whens.itertuples(index=False):
        first, last = spans.get(when, usual)
        if first == last and stated and stated > 1:
            first, last = around(first, stated)
        part = stated / ((last - first).days + 1) if stated else 1.0
        if first == last:
            found[when] = Period(first, last, ANY_WORKING_DAY)
        elif stated == 1:
            found[when] = Period(first, last, _weekdays(figures, when.kind) or ANY_WORKING_DAY, days=1.0)
        elif part < 0.9:
            found[when] = Period(first, last, _weekdays(figures, when.kind), part=part)
        else:
            found[when] = Period(
                first, last, _weekdays(figures, when.kind), _running_days(figures, when.days)
            )
    if spans:
        found = _latest_year(found, figures, options, monitor)
    if not options.counted_days:
        monitor.info(_reading([one for one in found.values() if one], stated, dated=bool(spans or whole)))
    periods = [found[when] for when in zip(*(figures.rows[key].tolist() for key in WHEN))]
    return pd.Series(periods, figures.rows.index, object)


def _stated(figures: Figures, spans: Mapping[tuple, Span], options: Counting) -> float | None:
    """The days that each figure is for, as its heading or else the title says."""
    stated, title = stated_days(figures.unit), plain(" ".join(figures.table.title))
    # A yearly report has a row for each month, and a daily report may have a month's totals.
    if not stated and (MEAN.search(title) if stated_days(title) == 1 else not spans):
        stated = stated_days(title)
    if (stated or 1) < 1 or (not stated and MEAN.search(figures.unit)):
        if not options.counted_days:
            raise no_period(figures, options)
        return None
    # A spreadsheet turns 2026/4 into the first of April.
    dates = {first for first, last in spans.values() if first == last}
    monthly = dates and any(all((day + shift).day == 1 for day in dates) for shift in (0 * DAY, DAY))
    if monthly and (options.counted_days or 0) > len(dates):
        return _MONTH_DAYS
    if monthly and len(dates) > 1 and not (stated or options.counted_days):
        raise InputError(
            tr(
                "{table} has one date for each month, so it does not show how many days its counts cover. "
                'Head the column "monthly boardings", "yearly boardings" or "boardings a day".',
                table=figures.table.name,
            )
        )
    return stated


def no_period(figures: Figures, options: Counting) -> InputError:
    return InputError(
        tr(
            "{table} does not show how many days its counts cover. Set {option}: 1 for a day, or 245 for the "
            "working days of a year.",
            table=figures.table.name,
            option=options.title("counted_days"),
        )
    )


def _spans(figures: Figures, whens: pd.DataFrame, usual: Span) -> dict[tuple, Span]:
    """A day is read within its month, and a month within its year. Empty if the table has no dates."""
    roles = [role for role in (*_DATED, "end") if (whens[role] != "").any()]
    order = _order(figures, [(role, text) for role in roles for text in set(whens[role])], usual[0])
    found = {}
    for when in whens.itertuples(index=False) if roles else ():
        span = usual
        for role in roles:
            if not (text := getattr(when, role)):
                if role in (roles[0], "date"):
                    check_filled(figures, role)
                continue
            own = span_of(_spelled_out(text, role, figures, when.kind), span, order)
            if not own or (role == "end" and own[1] < span[0]):
                raise InputError(
                    tr(
                        "{place}: {value} under {column} is not a date, a month or a year, such as "
                        "2026-04-01, 2026-04 or 2026. Correct it.",
                        place=figures.place(role, text),
                        value=text,
                        column=figures.heading(role),
                    )
                )
            days = {"year": 365, "month": _MONTH_DAYS}.get(role, 7 * ("week" in plain(figures.heading(role))))
            own = around(own[0], days) if days and own[0] == own[1] else own
            span = (span[0], own[1]) if role == "end" else own
        found[when] = span
    return found


def _spelled_out(text: str, role: str, figures: Figures, kind: str) -> str:
    """A bare number is a month, a day or a fiscal year by its heading. In Japanese, 6/9 is in June."""
    text = plain(text)
    if role == "year" and re.search("年度|fiscal|fy", plain(figures.heading(role))):
        return re.sub(r"^(?!fy)(\D*\d+)年?$", r"\1年度", text)
    if re.fullmatch(r"\d\d?", text):
        return text + {"month": "月", "date": "日"}.get(role, "")
    if re.fullmatch(r"\d\d?/\d\d?", text) and "".join(figures.table.header).isascii():
        return ""
    return f"{text}({kind[0]})" if role == "date" and re.fullmatch("[月火水木金土日](曜日?)?", kind) else text


def _order(figures: Figures, texts: list[tuple[str, str]], near: date) -> str:
    """Of day, month and year: one 13 settles it for the whole table."""
    readings = {cell: days for cell in sorted(texts) if (days := days_meant(cell[1]))}
    orders = [order for order in ORDERS if all(order in days for days in readings.values())]
    recent = [
        order
        for order in orders
        if all(abs(days[order].year - near.year) <= _NEAR_YEARS for days in readings.values())
    ]
    orders = recent or orders or list(ORDERS)
    months = [days for (role, _), days in readings.items() if role == "month"]
    orders = [one for one in orders if all(one in days and days[one].day == 1 for days in months)] or orders
    for (role, text), days in readings.items():
        if len(meant := sorted({days[order] for order in orders if order in days})) > 1:
            raise InputError(doubtful_day(figures.place(role, text), text, meant))
    return orders[0]


def _weekdays(figures: Figures, text: str) -> tuple[int, ...]:
    weekdays = weekdays_of(text) if text else ()
    if weekdays is None:
        raise InputError(
            tr(
                "{place}: {value} under {column} is not a kind of day, such as weekday, Saturday or holiday. "
                "Keep only the rows of ordinary working days, and delete that column.",
                place=figures.place("kind", text),
                value=text,
                column=figures.heading("kind"),
            )
        )
    return weekdays


def _running_days(figures: Figures, text: str) -> float:
    days = read_number(text.removesuffix("日"), "point") if text else 0.0
    if not days >= 0:
        names = {"place": figures.place("days", text), "value": text, "column": figures.heading("days")}
        raise InputError(tr("{place}: {value} under {column} is not a number. Correct it.", **names))
    return days


def _latest_year(
    periods: Mapping[tuple[str, ...], Period | None], figures: Figures, options: Counting, monitor: Monitor
) -> dict[tuple[str, ...], Period | None]:
    """A month or a year in which nobody rode at all has not been entered yet."""
    ridden = set(figures.rows[WHEN][figures.rows["riders"] > 0].itertuples(index=False, name=None))
    entered = {period[:2] for when, period in periods.items() if period and when in ridden}
    start = max((last for _, last in entered), default=date.max) - 365 * DAY
    if old := [last for first, last in entered if first < last <= start]:
        names = {"table": figures.table.name, "day": max(old), "option": options.title("counted_days")}
        if options.counted_days:
            raise InputError(
                tr("{table} covers several years. Keep only one of them, or leave {option} unset.", **names)
            )
        monitor.info(tr("{table}: only the latest year is used, which begins after {day}.", **names))
    return {
        when: one if one and (one.first == one.last or (one[:2] in entered and one.last > start)) else None
        for when, one in periods.items()
    }


def _reading(periods: list[Period], stated: float | None, dated: bool) -> str:
    if stated == 1:
        return tr("Each figure is read as the boardings of one day on which its buses run.")
    if dated and periods:
        return tr(
            "The figures are read as the boardings of their dates, from {first} to {last}.",
            first=min(period.first for period in periods),
            last=max(period.last for period in periods),
        )
    if not stated:
        return tr("Each figure is read as the total of the number of days that its row gives.")
    return tr("Each figure is read as the total of {days:.3g} days of the calendar.", days=stated)
