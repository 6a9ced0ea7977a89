import dataclasses

import numpy as np
import pytest
from towns import web_of

from busweb.solver.demand.model import Demand
from busweb.solver.models.score import given_plan
from busweb.solver.models.summary import certainty, sentences, summarise, summary_json
from busweb.solver.options.settings import Settings
from busweb.solver.problem.plan import Search
from busweb.solver.problem.problem import Problem

PROBLEM = Problem(
    web_of([(zone, zone + 1) for zone in range(6)], [6] * 6), Demand(1 - np.eye(7)), Settings(model="direct")
)


def test_a_gap_is_never_rounded_down():
    assert certainty(Search("converged", 1, 1, 0.00201)) == [
        "No plan within these limits is more than 0.3% better."
    ]
    assert "no proof" in certainty(Search("time-limit", 1))[1]


def test_routes_that_meet_no_other_are_pointed_out():
    plan = given_plan(PROBLEM, [(3, 4), (5, 6), (2, 3), (0, 1, 2)])
    plan = dataclasses.replace(plan, search=Search("proved", 1))
    assert "main network: 2." in " ".join(sentences(plan, summarise(plan)))
    assert summarise(plan).population_cut_off == PROBLEM.web.population[5:].sum() > 0


def test_the_gain_over_today_is_a_share_of_todays_objective():
    """One 12 min route carries 2 x 0.8 riders; two of them carry twice as many."""
    problem = dataclasses.replace(
        PROBLEM, settings=Settings(model="direct", objective="riders", current=[["00", "01"]])
    )
    plan = given_plan(problem, [(1, 0), (2, 3)])
    today = summary_json(plan, summarise(plan))["today"]
    assert (today["riders"], today["gain"], today["changes"]) == pytest.approx((1.6, 1.0, 1))
