"""The two methods of the Patched Method's inner loop, each as a check on the other."""

from dataclasses import replace

import numpy as np
import pytest

from legacy.rough_guesses import joined
from orbpack.control.dynamics import Dynamics
from orbpack.control.problem import ControlProblem
from orbpack.legacy.methods.patched import Controls
from orbpack.legacy.methods.patched.collocation import (
    Programme,
    collocate,
    spare_thrust,
    spare_thrust_jacobian,
)
from orbpack.legacy.methods.patched.inner import InnerLoop
from orbpack.legacy.methods.patched.legs import nodes_of, orbits_of
from orbpack.legacy.methods.patched.one_burn import OneBurn, multipliers
from orbpack.legacy.methods.patched.shooting import linearise, moved, shoot
from support import central_differences


def one_burn(name="tutorial", index=1):
    guess = joined(name)
    control = ControlProblem.in_free_time(guess.problem)
    orbits, dynamics = orbits_of(guess, control), Dynamics.of(guess.problem, control.scale)
    return OneBurn(*orbits[index : index + 2], 1.0, dynamics), nodes_of(guess.legs[index], control)


def attempts(burn, guess, controls):
    tried = []
    inner = InnerLoop(burn, controls, lambda *attempt: tried.append(attempt))
    return inner.solve(guess), [(method, size, bool(found)) for method, size, found in tried]


def test_collocation_jacobians_match_finite_differences():
    burn, guess = one_burn()
    programme, point = Programme.around(burn, guess.regridded(3))
    pairs = (programme.values, programme.jacobian), (spare_thrust, spare_thrust_jacobian)
    for values, jacobian in pairs:
        assert jacobian(point) == pytest.approx(central_differences(values, point), abs=1e-7)


def test_shooting_jacobian_matches_finite_differences():
    burn, guess = one_burn()
    jacobian = linearise(burn, guess, guess.units, 1e-11).jacobian

    def residual(step):
        return linearise(burn, moved(guess, step, guess.units), guess.units, 1e-11).residual

    differences = central_differences(residual, np.zeros(len(jacobian)), 1e-5)
    assert jacobian == pytest.approx(differences, abs=1e-6)


@pytest.mark.parametrize(("name", "index"), [("tutorial", 0), ("tutorial", 3), ("descent", 1)])
def test_collocation_finds_the_length_and_multipliers_of_shooting(name, index):
    burn, guess = one_burn(name, index)
    direct = collocate(burn, guess, Controls(collocation_tolerance=1e-9))
    indirect = shoot(burn, direct, 1e-10, 15)
    assert direct.duration == pytest.approx(indirect.duration, rel=1e-3)
    estimate, exact = (multipliers(nodes.points[0]) for nodes in (direct, indirect))
    assert np.linalg.norm(estimate - exact) < 0.03 * np.linalg.norm(exact)


def test_the_method_asked_for_goes_first_and_shooting_finishes():
    burn, guess = one_burn()
    assert attempts(burn, guess, Controls())[1] == [("shooting", 0, True)]
    tried = attempts(burn, replace(guess, method="collocation"), Controls())[1]
    assert tried == [("collocation", 0, True), ("shooting", 0, True)]


def test_shooting_is_perturbed_ever_more_and_then_hands_over_to_collocation():
    burn, guess = one_burn()
    points = guess.points.copy()
    points[:, 7:13] *= -1  # thrust the wrong way
    found, tried = attempts(burn, replace(guess, points=points), Controls(shooting_iterations=6))
    methods, sizes, _ = zip(*tried, strict=True)
    assert methods[:5] == (*["shooting"] * 4, "collocation")
    assert (np.diff(np.abs(sizes[:4])) > 0).all()
    assert found.duration == pytest.approx(shoot(burn, guess, 1e-10, 15).duration)


def test_orbits_that_do_not_meet_are_joined_by_a_burn_that_turns_round():
    burn, guess = one_burn()
    nested = replace(burn, final=burn.initial * [1.02, 1, 1])
    found, _ = attempts(nested, replace(guess, method="collocation"), Controls())
    first, last = found.points[[0, -1], 10:12]
    assert first @ last < 0


@pytest.mark.parametrize("limit", [{"collocation_calls": 0}, {"collocation_iterations": 2}])
def test_collocation_keeps_to_its_limits(limit):
    assert collocate(*one_burn(), Controls(**limit)) is None


def test_shooting_keeps_to_its_limit():
    assert shoot(*one_burn(), 1e-10, 1) is None
