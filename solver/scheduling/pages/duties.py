"""The vehicles' duties: a chart of the whole fleet's day, and a sheet for each driver."""

from __future__ import annotations

import math
from collections.abc import Sequence
from html import escape
from itertools import groupby

from ...base.i18n import phrase, tr
from ...options.clock import shown
from ..model import Activity, Timetable, VehicleDay
from ..notes import plan_notes
from ..publication import Publication
from ..tables import totals
from .parts import Places, badge, cells, document, paint, section, subtitle

_ACTIVITIES = {"empty": phrase("Empty running"), "break": phrase("Break")}


def duty_pages(timetable: Timetable, places: Places, publication: Publication) -> str:
    notes = [tr("Runs from and to the depot are not included."), *plan_notes(timetable.plan)]
    key = "".join(f'<i class="{kind}"></i>{escape(tr(name))}' for kind, name in _ACTIVITIES.items())
    sections = []
    for days, group in groupby(timetable.duties, lambda duty: duty.days):
        duties, when = list(group), subtitle(days, publication)
        overview = f'{_chart(duties, *timetable.day)}<p class="key">{key}</p>{_summary(duties)}'
        sections.append(section(escape(tr("Vehicle duties")), when, overview, notes))
        sections += [
            section(escape(tr("Vehicle {number}", number=vehicle)), when, _duty(activities, places), notes)
            for vehicle, _, activities in duties
        ]
    return document(tr("Vehicle duties"), sections)


def _chart(duties: Sequence[VehicleDay], opens: int, closes: int) -> str:
    start = 60 * (min(opens, *(duty.activities[0].start for duty in duties)) // 60)
    end = 60 * math.ceil(max(closes, *(duty.activities[-1].end for duty in duties)) / 60)

    def at(first: int, last: int) -> str:
        return f"left:{(first - start) / (end - start):.3%};width:{(last - first) / (end - start):.3%}"

    def bar(activity: Activity) -> str:
        line = activity.trip.line if activity.trip else None
        # A name that would be cut to a stump says less than the colour does.
        fits = line and (activity.end - activity.start) / (end - start) > 0.012 * len(line.name)
        colours, name = (paint(line), escape(line.name) if fits else "") if line else ("", "")
        return f'<i class="{activity.kind}" style="{at(activity.start, activity.end)};{colours}">{name}</i>'

    hours = range(start, end, 60)
    scale = "".join(f'<i class="hour" style="{at(hour, hour + 60)}">{hour // 60}</i>' for hour in hours)
    rules = "".join(f'<i class="hour" style="{at(hour, hour + 60)}"></i>' for hour in hours)
    rows = [("", scale)] + [
        (
            tr("Vehicle {number}", number=number),
            rules + "".join(bar(one) for one in duty if one.kind != "layover"),
        )
        for number, _, duty in duties
    ]
    return "".join(f'<div class="lane"><b>{escape(name)}</b><div>{bars}</div></div>\n' for name, bars in rows)


def _summary(duties: Sequence[VehicleDay]) -> str:
    header = (
        tr("Vehicle"),
        tr("Starts at"),
        tr("Ends at"),
        tr("Trips run"),
        tr("In service (km)"),
        tr("Empty (km)"),
        tr("Empty (min)"),
    )
    rows = []
    for number, _, duty in duties:
        sums = totals((1, activity) for activity in duty)
        figures = (sums.trips, f"{sums.service_km:.1f}", f"{sums.empty_km:.1f}", sums.empty_min)
        lines = dict.fromkeys(activity.trip.line for activity in duty if activity.trip)
        texts = cells("td", (number, shown(duty[0].start), shown(duty[-1].end), *figures))
        rows.append(f'<tr>{texts}<td class="text">{"".join(map(badge, lines))}</td></tr>\n')
    head = f'{cells("th", header)}<th class="text">{escape(tr("Routes"))}</th>'
    return f'<table class="list"><thead><tr>{head}</tr></thead><tbody>{"".join(rows)}</tbody></table>'


def _duty(duty: Sequence[Activity], places: Places) -> str:
    rows = []
    for activity in duty:
        if activity.kind == "layover":
            continue
        what = badge(activity.trip.line) if activity.trip else escape(tr(_ACTIVITIES[activity.kind]))
        ends = (
            places[activity.origin].name,
            "" if activity.kind == "break" else places[activity.destination].name,
        )
        times = cells("td", (shown(activity.start), shown(activity.end)))
        rows.append(f'<tr class="{activity.kind}-row">{times}<td>{what}</td>{cells("td", ends)}</tr>\n')
    head = cells("th", (tr("Starts at"), tr("Ends at"), tr("Route"), tr("From stop"), tr("To stop")))
    return f'<table class="list text"><thead><tr>{head}</tr></thead><tbody>{"".join(rows)}</tbody></table>'
