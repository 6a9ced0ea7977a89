"""Before the disaster: what the loss of each link, or of each hazard area, would cost a plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..base.arrays import Bools, Geometries
from ..base.i18n import tr
from ..base.monitor import SILENT, Monitor, Stage, stop_if_cancelled
from ..problem.plan import Outcome, Plan
from ..problem.problem import Problem
from ..web.links import links_of, with_links
from ..web.model import Web
from ..web.relink import relink
from .batch.runner import Batch, Inquiry
from .compare import varied
from .damage import cut_off, links_used
from .replan import Replanned, replan


@dataclass(frozen=True, eq=False)
class Hazard:
    name: str
    shapes: Geometries
    """In the web's coordinate system."""


@dataclass(frozen=True, eq=False)
class Loss:
    """One failure, and the plan's answer to it."""

    web: Web
    cut_off: Bools
    replanned: Replanned | None
    """None where no route is touched, so that the plan is its own stand-by."""

    def outcomes(self, plan: Plan) -> tuple[Outcome, Outcome | None]:
        """If the routes stay, and after planning again: None where no plan was found."""
        if self.replanned is None:
            return plan.outcome, plan.outcome
        return self.replanned.kept, self.standby.outcome if self.standby else None

    @property
    def standby(self) -> Plan | None:
        return self.replanned.plan if self.replanned and isinstance(self.replanned.plan, Plan) else None


def link_losses(plan: Plan, max_changes: int | None, batch: Batch, monitor: Monitor) -> list[Loss]:
    """One for each link of the web, in its order."""
    web = plan.problem.web
    monitor.progress(0, tr("Planning again for the loss of each link"))
    damaged = [without_links(web, [link]) for link in range(len(web.links))]
    return batch.follow([_loss(plan, one, max_changes) for one in damaged], monitor)


def hazard_losses(
    plan: Plan, hazards: Sequence[Hazard], max_changes: int | None, batch: Batch, monitor: Monitor
) -> list[Loss]:
    """A hazard closes road, so links are derived again: some vanish, and some take a longer way round."""
    damaged = []
    for number, hazard in enumerate(hazards):
        stop_if_cancelled(monitor)
        monitor.progress(0.3 * number / len(hazards), tr("Closing the roads in {name}", name=hazard.name))
        damaged.append(replace(relink(plan.problem.web, closed=hazard.shapes, monitor=SILENT), roads=None))
    return batch.follow([_loss(plan, one, max_changes) for one in damaged], Stage(monitor, 0.3, 1))


def without_links(web: Web, links: Sequence[int]) -> Web:
    """The web drops its roads as well, or deriving its links again would bring these back."""
    return with_links(web, links_of(web).only(np.setdiff1d(np.arange(len(web.links)), links)), None)


def altered_links(before: Web, after: Web) -> tuple[Bools, Bools]:
    """Which links of `before` are gone, and which have another length or time."""
    now = after.link_between[tuple(before.links.T)]
    same = np.ones(len(now), bool)
    for old, new in ((before.length_km, after.length_km), (before.time_min, after.time_min)):
        same &= np.isclose(old, np.append(new, np.nan)[now], rtol=1e-4, equal_nan=True)
    return now < 0, (now >= 0) & ~same


def _loss(plan: Plan, web: Web, max_changes: int | None) -> Inquiry[Loss]:
    before = plan.problem
    pins = tuple(map(before.web.ids_of, before.pinned)) or None
    settings = varied(
        before, current=plan.route_ids, keep=None, pinned=pins, max_changes=max_changes
    ).settings
    town = Problem(web, before.demand, settings)
    touched = np.logical_or(*altered_links(before.web, web)) & links_used(before.web, plan.routes)
    replanned = (yield from replan(town, before.web)) if touched.any() else None
    return Loss(web, cut_off(town, before.web), replanned)
