"""Load the code that a model's record names. Its kernels load on import, so a run loads only its own."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any, Protocol, cast

from ..problem.plan import Outcome, Plan, Stopped
from ..problem.problem import Problem

if TYPE_CHECKING:
    from ..candidates.source import CandidateSource
    from ..problem.run import Run


class Scoring(Protocol):
    """What a model's `score` module offers."""

    def assign(self, problem: Problem, routes: Sequence[Sequence[int]]) -> Outcome:
        """What the routes achieve. They must be drivable, and may break any limit."""

    def violations(
        self, problem: Problem, routes: Sequence[Sequence[int]], outcome: Outcome, excusing: bool
    ) -> list[str]:
        """Each limit that the plan breaks, as a sentence."""

    def check_obstacles(self, problem: Problem) -> None:
        """Raise NoPlanExists where that can be told without a search."""

    def sentences(self, plan: Plan) -> list[str]:
        """What the plan achieves."""


def scoring(problem: Problem) -> Scoring:
    return cast(Scoring, import_module(f".{problem.model.score}", __package__))


def search_method(problem: Problem) -> Callable[[Run, CandidateSource, Sequence[Any]], Stopped]:
    """The search, which is given plans to start from, and offers the run what it finds."""
    return import_module(f".{problem.model.searches[problem.settings.method]}", __package__).search
