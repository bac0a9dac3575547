import math
from dataclasses import replace
from itertools import pairwise

import numpy as np
import pytest

from orbpack import InputError, Orbit, solve
from orbpack.search import solving
from orbpack.verify.verification import verify
from support import failed_checks, problem, solved

GTO = (3.7, 6.4 / 3.7 - 1)
# Each with the most by which its delta-v may exceed the impulsive value.
GEOMETRIES = {
    "lowering": (problem((6.4, 0, 28.5), (1,), 5), 1.02),
    "apse rotation": (problem((2, 0.5), (2, 0.5, 0, 0, 120), 4), 1.01),
    "apse reversal": (problem((2, 0.3), (2, 0.3, 0, 0, 180), 3), 1.01),
    "intersecting": (problem((1,), (1.2, 0.4), 3), 1.02),
    "all at periapsis": (problem((1,), (3, 2 / 3), 6), 1.01),
    "all at apoapsis": (problem((*GTO, 28), (6.4,), 4, thrust=0.01), 1.01),
    "touching but for rounding": (problem((3.713949, 0.72266), (6.4,), 3), 1.001),
    "touching but for a tilt": (problem((1, 0.73), (0.854430379747, 0.684, 1e-7), 19, 10), 1.001),
    "pure plane change": (problem((1,), (1, 0, 10), 4), 1.02),
    "large plane change": (problem((1,), (1.5, 0, 55), 6, thrust=0.3), 1.02),
    "polar to retrograde": (problem((1, 0.1, 90, 40, 10), (2, 0.2, 130, 60, 0), 5), 1.05),
    "opposite sense": (problem((1,), (2, 0.3, 180), 8), 1.02),
    "only a saddle in reach": (problem((1,), (0.044, 0.961, 107, 52.9, 90), 3, 2e5, 40), 1.001),
    "station keeping": (problem((1, 1e-4), (1 + 1e-5, 2e-4, 0.01, 50, 20), 2, 1e-3), 1.01),
    "a billionth apart": (problem((1,), (1 + 1e-9,), 2), 1.001),
    "nearly impulsive": (problem((1, 0.1, 28.5), (6.4, 0.3, 0, 0, 40), 6, thrust=1e6), 1 + 1e-9),
    "long ellipse": (problem((1,), (100, 0.99), 5), 1.02),
    "burns of several revolutions": (problem((1, 0, 10), (3,), 5, 1e-3, 2), 1.15),
    "one burn at an apse": (problem((*GTO, 28), (6.4,), 1, thrust=0.05), 1.01),
    "one burn found from a lower thrust": (
        problem((1.0, 0.82, 0.0, 0.0, 193.95), (1.91, 0.0, 0.0, 130.71, 271.41), 1, 0.895, 2.24),
        1.6,
    ),
    "one burn between circles": (problem((1,), (1.05,), 1, thrust=0.01), 1.7),
}


@pytest.mark.parametrize("name", GEOMETRIES)
def test_geometry_is_solved_near_its_impulsive_value_and_scipy_agrees(name):
    posed, excess = GEOMETRIES[name]
    transfer = solve(posed)
    assert transfer.status != "failed"
    assert verify(transfer).status == transfer.status
    assert len(transfer.burns) == posed.burns
    assert 1 - 1e-5 < transfer.delta_v / transfer.impulsive_delta_v < excess


def test_one_burn_case_of_the_report_keeps_its_published_mass_and_time():
    transfer = solve(problem((1.038,), (1.069, 0.02633, 0, 0, -50), 1, 0.01438 / 1.6, 0.3861))
    assert 1.6 * transfer.final_mass == pytest.approx(1.542, abs=5e-4)
    assert transfer.transfer_time == pytest.approx(1.553, abs=5e-3)


def test_high_thrust_tends_to_hohmanns_transfer():
    transfer = solve(problem((1,), (2,), 2, thrust=1e3))
    assert transfer.delta_v == pytest.approx(0.2844570504, abs=1e-8)
    assert transfer.transfer_time == pytest.approx(math.pi * 1.5**1.5, abs=1e-3)
    assert transfer.burns[0].state[:3] == pytest.approx([1, 0, 0], abs=1e-6)


def test_each_further_burn_saves_propellant():
    posed = problem((1.2, 0.15, 10, 20, 30), (2.5, 0.4, 35, 60, 100), 2, thrust=0.05)
    masses = [solve(replace(posed, burns=n)).final_mass for n in range(2, 9)]
    assert all(later > earlier for earlier, later in pairwise(masses))


@pytest.mark.parametrize("config", ["tutorial", "case-c-19-burns", "case-e-3-burns"])
def test_without_a_count_it_takes_the_fewest_burns_within_one_percent(config):
    posed = replace(solved(config).problem, burns=None)
    transfer = solve(posed)
    fewer = solve(replace(posed, burns=len(transfer.burns) - 1))
    assert transfer.delta_v <= 1.01 * transfer.impulsive_delta_v < fewer.delta_v


def test_without_a_count_one_burn_is_enough_between_touching_orbits():
    assert len(solve(problem(GTO, (6.4,), None)).burns) == 1


@pytest.mark.parametrize("burns", [None, 3])
def test_hopelessly_low_thrust_fails_at_once(burns):
    transfer = solve(problem((1,), (6.4,), burns, thrust=1e-6))
    assert transfer.status == "failed"
    assert "thrust is too low" in transfer.reason
    assert math.isnan(transfer.final_mass)


def test_the_limit_on_work_ends_a_search_and_is_named(monkeypatch):
    monkeypatch.setattr(solving, "MOST_WORK", 12)
    transfer = solve(solved("tutorial").problem)
    assert transfer.status == "failed"
    assert "limit on work" in transfer.reason


@pytest.mark.parametrize("same", [(2, 0, 0, 0, 0), (2, 0, 0, 70, 10), (2, 0, 1e-13)])
def test_equal_orbits_need_no_burn(same):
    transfer = solve(problem((2,), same, 3))
    assert (transfer.status, transfer.burns, transfer.final_mass) == ("extremal", (), 1)
    assert transfer.impulsive_delta_v == 0


def test_too_little_propellant_fails_with_the_shortfall():
    posed = solved("tutorial").problem
    transfer = solve(replace(posed, spacecraft=replace(posed.spacecraft, dry_mass=5)))
    assert transfer.status == "failed"
    assert "needs 5.93161 of propellant and there is 5, 0.931612 short" in transfer.reason
    assert ";" not in transfer.reason


def test_propellant_that_only_more_burns_would_stretch_gets_them_or_says_so():
    posed = solved("tutorial").problem
    posed = replace(posed, spacecraft=replace(posed.spacecraft, dry_mass=4.1))
    assert solve(posed).reason.endswith("short; there is a transfer if the key burns is left out")
    transfer = solve(replace(posed, burns=None))
    assert transfer.final_mass > 4.1
    assert solve(replace(posed, burns=len(transfer.burns) - 1)).status == "failed"


def test_a_binding_limit_on_burns_is_feasible_and_says_where_another_would_help():
    transfer = solve(replace(solved("case-c-19-burns").problem, burns=4))
    assert transfer.status == "feasible"
    (check,) = (check for check in transfer.checks if not check.passed)
    assert check.name == "switching_law"
    assert "another burn would help" in check.detail


def test_a_large_radius_ratio_stays_with_hohmann_and_mentions_a_deadline():
    transfer = solve(problem((1,), (20,), 4))
    assert transfer.status == "extremal"
    assert np.linalg.norm(transfer.trajectory.position, axis=1).max() < 20.01
    assert "a deadline would allow a trade" in " ".join(transfer.notes)


def test_a_right_angle_turn_goes_out_to_the_maximum_radius_and_says_so():
    transfer = solve(problem((1,), (1, 0, 90), 5, thrust=0.5))
    assert transfer.status == verify(transfer).status == "feasible"
    assert 2 * (math.sqrt(2) - 1) < transfer.delta_v < 0.87
    assert 25 < np.linalg.norm(transfer.trajectory.position, axis=1).max() < 30
    assert "apoapsis is held" in " ".join(transfer.notes)


def test_the_slow_route_is_taken_when_only_it_has_the_propellant():
    posed = problem((1,), (50,), 4, thrust=1.0)
    direct = solve(posed)
    lean = replace(posed.spacecraft, dry_mass=direct.final_mass * 1.005)
    transfer = solve(replace(posed, spacecraft=lean))
    assert transfer.status == "feasible"
    assert transfer.transfer_time > 10 * direct.transfer_time


@pytest.mark.parametrize("thrust", [0.04, 5.0])
def test_a_plane_change_in_low_orbit_keeps_clear_of_the_body(thrust):
    free = solve(problem((1,), (1.07, 0, 30), 22, thrust, 0.55))
    transfer = solve(problem((1,), (1.07, 0, 30), 22, thrust, 0.55, radius=0.97))
    assert np.linalg.norm(free.trajectory.position, axis=1).min() < 0.97
    assert np.linalg.norm(transfer.trajectory.position, axis=1).min() > 0.97
    assert failed_checks(verify(transfer)) <= {"switching_law", "costates"}
    assert free.delta_v < transfer.delta_v < 1.01 * free.delta_v


def test_a_guess_from_a_nearby_problem_converges():
    lines, guess = [], solved("case-b-5-burns")
    transfer = solve(solved("tutorial").problem, guess=guess, progress=lines.append)
    assert any(line.startswith("the guess converged") for line in lines)
    assert transfer.final_mass == pytest.approx(4.0683878050, abs=1e-8)


def test_a_guess_in_a_frame_of_no_use_does_no_harm():
    upside_down = replace(
        solved("tutorial").problem, initial=Orbit(1, 0, 180), final=Orbit(6.4, 0, 180)
    )
    transfer = solve(upside_down, guess=solved("tutorial"))
    assert transfer.final_mass == pytest.approx(4.0683878050, abs=1e-8)


def test_a_guess_with_too_many_burns_is_refused():
    with pytest.raises(InputError, match="5 burns and the problem allows 2"):
        solve(solved("case-a-2-burns").problem, guess=solved("tutorial"))
