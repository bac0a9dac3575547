import math
from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest

import orbpack
from campaign_problems import campaign_problem
from legacy.shooting_cases import J2, J2_AND_DRAG
from orbpack import Orbit
from orbpack.guidance.variation import second_order
from orbpack.guidance.variation.extremal import step_from
from orbpack.model.orbit import anomaly_towards
from orbpack.propagation.compiled import checked
from support import failed_checks, problem, rocket, solved
from verify.extremals import World, end_point, reposed
from verify.neighbours import GOAL, Neighbours, arriving, from_apoapsis, reshot


@pytest.mark.parametrize(
    ("config", "symmetries"),
    [("tutorial", 1), ("case-b-5-burns", 0), ("case-d-2-burns", 0), ("case-c-27-burns", 0)],
)
def test_the_reference_cases_are_local_maxima(config, symmetries):
    result = second_order(solved(config))
    assert (result.verdict, result.conjugate_point) == ("maximum", None)
    assert result.symmetries == symmetries
    assert 0.01 < result.margin < 1


def test_the_margin_does_not_depend_on_units():
    assert second_order(solved("tutorial-km")).margin == second_order(solved("tutorial")).margin


def test_an_extremal_from_apoapsis_is_a_saddle_that_a_nearby_transfer_beats():
    saddle, nearby = from_apoapsis()
    assert saddle.status == "extremal"
    assert nearby.status == "feasible"
    assert nearby.final_mass > saddle.final_mass + 1e-7
    result = second_order(saddle)
    assert (result.verdict, result.conjugate_point) == ("saddle", 0.0)
    assert "departure" in result.detail
    # The worth of the departure's place is nearly a cosine, which curves alike at both extremes.
    best = second_order(orbpack.solve(saddle.problem))
    assert best.verdict == "maximum"
    assert result.margin == pytest.approx(-best.margin, rel=0.2)


def test_a_fixed_departure_takes_the_saddle_away():
    saddle, _ = from_apoapsis()
    orbit = saddle.problem.initial
    anomaly = anomaly_towards(orbit, np.array(saddle.burns[0].state[:3]))
    fixed = checked(reposed(saddle, initial=replace(orbit, true_anomaly=anomaly)))
    assert second_order(fixed).verdict == "maximum"


def test_a_conjugate_point_is_where_the_shooting_jacobian_is_singular():
    transfer = arriving(40.0, 2, 0.0, thrust=0.01, least_time=True)
    result = second_order(transfer)
    assert (transfer.status, result.verdict) == ("extremal", "saddle")
    assert "within burn 1" in result.detail
    assert result.margin < 0
    before, after = (
        np.linalg.det(Neighbours(transfer, result.conjugate_point + shift).nominal_jacobian)
        for shift in (-0.01, 0.01)
    )
    assert before * after < 0


@pytest.mark.parametrize(
    ("config", "changes", "symmetries"),
    [
        ("case-d-2-burns", {"time": 16.5}, 0),
        ("case-d-2-burns", {"time": 25.0}, 0),
        ("case-e-3-burns", {"time": 28.75, "forces": J2_AND_DRAG}, 0),
        ("tutorial", {"forces": J2}, 1),
    ],
)
def test_fixed_time_and_forces(config, changes, symmetries):
    result = second_order(reshot(config, **changes), measure=False)
    assert (result.verdict, result.symmetries, result.margin) == ("maximum", symmetries, None)


def test_a_deadline_is_a_constraint_only_if_it_presses():
    free, pressed = solved("case-d-2-burns"), reshot("case-d-2-burns", time=16.5)
    assert second_order(checked(reposed(free, max_time=30.0))) == second_order(free)
    deadline = checked(reposed(pressed, time=None, max_time=16.5))
    assert second_order(deadline) == second_order(pressed)


@pytest.mark.parametrize("seed", [2135, 2175])
def test_a_deadline_of_small_price_is_still_a_constraint(seed):
    # Both leave from the periapsis of a long ellipse, and would be saddles in free time.
    transfer = orbpack.solve(campaign_problem(seed)[1])
    assert second_order(transfer, measure=False).verdict == "maximum"


def test_where_the_limit_on_burns_binds_the_verdict_is_for_those_burns():
    transfer = solved("case-f-2-burns")
    result = second_order(transfer, measure=False)
    assert (failed_checks(transfer), result.verdict) == ({"switching_law"}, "maximum")
    assert "same burns" in result.detail


@pytest.mark.parametrize("plane", [(0, 0), (37, 110), (90, 10), (180, 0)])
def test_the_symmetry_of_circles_is_found_in_any_plane(plane):
    result = second_order(orbpack.solve(problem((1, 0, *plane), (3, 0, *plane), 3)), measure=False)
    assert (result.verdict, result.symmetries) == ("maximum", 1)


def test_a_free_plane_adds_symmetries():
    transfer, free = solved("case-a-2-burns"), {"i", "raan"}
    ends = {end: replace(getattr(transfer.problem, end), free=free) for end in ("initial", "final")}
    result = second_order(checked(reposed(transfer, **ends)), measure=False)
    assert (result.verdict, result.symmetries) == ("maximum", 3)


def test_a_coast_from_a_fixed_point_of_a_circle_is_a_symmetry():
    transfer = solved("case-a-2-burns")
    first = transfer.burns[0]
    start = step_from(np.array(first.state + first.costate), 0.0, -1.0, rocket(0.0, 1.0)).end
    later = replace(
        reposed(transfer, initial=Orbit(1.0, true_anomaly=anomaly_towards(Orbit(1.0), start[:3]))),
        burns=tuple(replace(burn, start=burn.start + 1) for burn in transfer.burns),
        departure=tuple(start),
    )
    assert second_order(checked(later)) == second_order(transfer)


def test_orbits_that_are_nearly_circles_or_nearly_equal_are_inconclusive():
    round_ = second_order(orbpack.solve(problem((1, 1e-6), (2, 0), 2, thrust=0.2)))
    assert (round_.verdict, round_.margin) == ("inconclusive", None)
    assert "margin" in round_.detail
    near = orbpack.solve(problem((1, 0.1), (1.000002, 0.1, 1e-4, 30, -30), 8, thrust=1e-4))
    assert "rounding" in second_order(near).detail


def test_a_departure_that_rounding_hides_is_neither_a_maximum_nor_a_saddle():
    near = orbpack.solve(problem((1, 1e-9), (0.999987, 3.8e-6), 2, thrust=1e-5))
    result = second_order(near)
    assert (near.status, result.verdict) == ("extremal", "inconclusive")
    assert "rounding" in result.detail


def uncovered():
    tutorial, shaded = solved("tutorial"), World(epoch=datetime(2030, 3, 1))
    yield "not converged", replace(tutorial, status="failed", reason="it stalled")
    yield "no burn", orbpack.solve(problem((1, 0), (1, 0), 2))
    yield "at most 2,000", replace(tutorial, burns=tutorial.burns[:1] * 2001)
    yield "tabulated", replace(tutorial, steering="table")
    yield "impulses", replace(tutorial, burns=tuple(replace(b, duration=0) for b in tutorial.burns))
    yield "eclipses", checked(shaded.transfer(shaded.propagate(end_point(GOAL, 40, []), 2.0, 0)))
    yield (
        "maximum or the minimum radius",
        orbpack.solve(problem((1, 0), (1, 0, 120), 3, thrust=1.0)),
    )
    yield "not the best", from_apoapsis()[1]


def test_what_is_not_covered_is_inconclusive_with_the_reason():
    for words, transfer in uncovered():
        result = second_order(transfer)
        assert (result.verdict, result.margin) == ("inconclusive", None)
        assert words in result.detail


def test_constant_acceleration_in_least_time():
    transfer = arriving(3.0, 1, 0.0, exhaust=math.inf, least_time=True)
    assert second_order(transfer).verdict == "maximum"
