"""Before the disaster: what the loss of each link, or of each hazard area, would cost a plan."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..base.arrays import Bools
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ..problem.plan import Plan
from ..web.model import Stops, Web
from ..web.relink import relink
from .batch.runner import Batch, Inquiry
from .compare import following, scaled
from .damage import altered_links, cut_off, links_used, without_links
from .hazards import Hazard
from .replan import Replanned, replan


class Chain(NamedTuple):
    """A stretch of the web that is tested once, by the loss of one of its links."""

    zones: Stops
    link: int


@dataclass(frozen=True, eq=False)
class Loss:
    """One failure, and the plan's answer to it."""

    web: Web
    cut_off: Bools
    replanned: Replanned | None
    """None where no route is touched, so that the plan is its own stand-by."""

    def plans(self, plan: Plan) -> tuple[Plan, Plan | None]:
        """If the routes stay, and after planning again: None where no plan was found."""
        return (self.replanned.kept, self.standby) if self.replanned else (plan, plan)

    @property
    def standby(self) -> Plan | None:
        return self.replanned.plan if self.replanned and isinstance(self.replanned.plan, Plan) else None

    def scaled(self, factor: float) -> Loss:
        if not (again := self.replanned):
            return self
        plan = scaled(self.standby, factor) if self.standby else again.plan
        return replace(self, replanned=replace(again, kept=scaled(again.kept, factor), plan=plan))


def chains(plan: Plan) -> list[Chain]:
    """Each link of a web of zones. On a stop web, each run of links from one junction or end to the next.

    Whichever of its links fails, no bus gets through, so the one that fails is the busiest.
    """
    problem, web = plan.problem, plan.problem.web
    if web.residents is None:
        return [Chain(tuple(ends), link) for link, ends in enumerate(web.links.tolist())]
    passed = np.bincount(web.links.ravel(), minlength=web.zone_count) == 2
    passed[list(problem.interchanges if problem.model.timetabled else ())] = False
    loads, used = plan.outcome.loads.sum(axis=(0, 2)), links_used(web, plan.routes)
    found, seen = [], np.zeros(len(web.links), bool)
    for link, zones in enumerate(web.links.tolist()):
        if seen[link]:
            continue
        for _ in range(2):
            while passed[zones[-1]] and zones[-1] != zones[0]:
                zones += set(np.flatnonzero(web.link_between[zones[-1]] >= 0).tolist()) - {zones[-2]}
            zones.reverse()
        links = web.links_of(zones).tolist()
        seen[links] = True
        found.append(Chain(tuple(zones), max(links, key=lambda one: (round(loads[one], 6), used[one]))))
    return found


def link_losses(
    plan: Plan, links: Iterable[int], max_changes: int | None, batch: Batch, monitor: Monitor
) -> list[Loss]:
    monitor.progress(0, tr("Planning again for the loss of each link"))
    damaged = (without_links(plan.problem.web, [link]) for link in links)
    return batch.follow([_loss(plan, web, max_changes) for web in damaged], monitor)


def hazard_losses(
    plan: Plan, hazards: Sequence[Hazard], max_changes: int | None, batch: Batch, monitor: Monitor
) -> list[Loss]:
    """A hazard closes road, so links are derived again: some vanish, and some take a longer way round."""
    damaged = []
    for number, hazard in enumerate(hazards):
        stop_if_cancelled(monitor)
        monitor.progress(0.3 * number / len(hazards), tr("Closing the roads in {name}", name=hazard.name))
        damaged.append(replace(relink(plan.problem.web, closed=hazard.shapes, monitor=SILENT), roads=None))
    return batch.follow([_loss(plan, web, max_changes) for web in damaged], Stage(monitor, 0.3, 1))


def _loss(plan: Plan, web: Web, max_changes: int | None) -> Inquiry[Loss]:
    before = plan.problem.web
    town = replace(following(plan.problem, plan, max_changes=max_changes), web=web)
    touched = np.logical_or(*altered_links(before, web)) & links_used(before, plan.routes)
    replanned = (yield from replan(town, before)) if touched.any() else None
    return Loss(web, cut_off(town, before), replanned)
