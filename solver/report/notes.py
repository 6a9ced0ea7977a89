"""What a reader must know about a plan, on whatever is made from it."""

from __future__ import annotations

from ..base.i18n import tr
from ..models.service.score import is_sketch
from ..problem.plan import Plan


def sketch_notes(plan: Plan) -> list[str]:
    note = tr("This plan is a sketch: some of its links are straight lines that follow no road.")
    return [note] if is_sketch(plan) else []


def plan_notes(plan: Plan) -> list[str]:
    note = tr("The routes and their numbers of trips rest on estimated demand.")
    return sketch_notes(plan) + ([note] if plan.problem.demand.estimated else [])
