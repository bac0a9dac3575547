"""Orbits that differ by less than J2 swings their osculating elements."""

import math
from dataclasses import replace

import pytest

import orbpack
from campaign_problems import campaign_problem
from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.control.problem import ControlProblem
from orbpack.numerics.budget import Budget
from orbpack.search.solving import solve_with
from orbpack.shooting.multi_arc.linearised import best_stretches
from orbpack.verify.verification import verify


def nudge(final, **more):
    spacecraft, j2 = Spacecraft(1, 0.1, 1), Forces(j2=True)
    start = replace(final, a=1)
    return Problem(Body(1, 0.7, 1.08e-3), spacecraft, start, final, 4, forces=j2, **more)


def stretches(problem):
    return best_stretches(ControlProblem.of(problem, Budget(math.inf)), 3)


def test_without_j2_the_best_stretch_costs_what_hohmann_does():
    problem = replace(nudge(Orbit(1 + 1e-5)), forces=Forces())
    assert stretches(problem)[0].delta_v == pytest.approx(1e-5 / 2, rel=1e-3)


def test_a_stretch_starts_and_ends_at_the_fixed_points():
    problem = nudge(Orbit(1 + 1e-5, 0.2, 50, true_anomaly=130))
    problem = replace(problem, initial=replace(problem.initial, true_anomaly=40))
    (stretch,) = stretches(problem)
    assert (stretch.start, stretch.span) == pytest.approx((math.radians(40), math.pi / 2))


@pytest.mark.parametrize("seed", [300044, 300308, 404635, 406499, 409062])
def test_a_change_far_below_the_swing_is_solved(seed):
    assert verify(orbpack.solve(campaign_problem(seed)[1])).status == "extremal"


def test_no_fixed_departure_point_beats_the_free_one():
    problem = nudge(Orbit(1 + 1e-5, 0.2, 98, 10, 20))
    free = orbpack.solve(problem).delta_v
    for anomaly in range(0, 360, 60):
        fixed = replace(problem, initial=replace(problem.initial, true_anomaly=anomaly))
        assert orbpack.solve(fixed).delta_v > free * (1 - 1e-6)


def test_running_out_of_time_before_a_wait_is_searched_gives_the_reason():
    budget, problem = Budget(math.inf), nudge(Orbit(1 + 1e-5, 0.1, 30), time=300)
    transfer = solve_with(budget, problem, progress=lambda _: setattr(budget, "until", 0))
    assert transfer.status == "failed"
    assert "time limit" in transfer.reason
