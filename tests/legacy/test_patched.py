from dataclasses import replace

import numpy as np
import pytest

from legacy.rough_guesses import CASES, joined, least_burn_time, with_legs
from orbpack import InputError
from orbpack.control.dynamics import Dynamics
from orbpack.control.problem import ControlProblem
from orbpack.legacy.methods.patched import Controls, Iteration, optimise_orbits
from orbpack.legacy.methods.patched.inner import InnerLoop
from orbpack.legacy.methods.patched.iterates import Patcher
from orbpack.legacy.methods.patched.legs import nodes_of, orbits_of
from orbpack.legacy.methods.sampling import itinerary_of, transfer_of
from orbpack.numerics.errors import NumericalError
from orbpack.propagation.compiled import checked
from support import central_differences, solved


def optimised(guess, **controls):
    events = []
    ending = optimise_orbits(guess, Controls(**controls), events.append)
    return ending, [event for event in events if isinstance(event, Iteration)]


def judged(ending):
    return checked(transfer_of(ending.best.itinerary(), "patched"))


@pytest.mark.parametrize("name", ["tutorial", "descent"])
def test_gradient_matches_finite_differences(name):
    guess = joined(name)
    control = ControlProblem.in_free_time(guess.problem)
    patcher = Patcher(Dynamics.of(guess.problem, control.scale), Controls(), lambda _: None)
    guesses = [nodes_of(leg, control) for leg in guess.legs]
    iterate = patcher.patch(orbits_of(guess, control), guesses, InnerLoop.solve)
    differences = central_differences(
        lambda x: patcher.moved(x, iterate, False).cost, iterate.variables
    )
    assert iterate.gradient == pytest.approx(differences, abs=1e-4 * np.abs(differences).max())


@pytest.mark.parametrize(("name", "seed"), [*((name, 0) for name in CASES), ("tutorial", 1)])
def test_joined_shots_lead_to_the_least_burn_time(name, seed):
    ending, iterations = optimised(joined(name, seed))
    assert ending.cause in ("gradient", "cost")
    assert judged(ending).burn_time == pytest.approx(least_burn_time(name), rel=1e-8)
    assert judged(ending).status != "failed"
    assert min(each.saving for each in iterations) > -1e-9 * least_burn_time(name)
    assert iterations[-1].evaluations < 120


def test_first_transfer_of_the_tutorial_matches_the_manual_and_is_only_feasible():
    ending, iterations = optimised(joined("tutorial"), outer_iterations=0)
    assert (ending.cause, len(iterations)) == ("iterations", 1)
    assert ending.best.burn_time == pytest.approx(6.6455, abs=1e-4)
    assert judged(ending).status == "feasible"


@pytest.mark.parametrize("name", ["tutorial", "descent"])
def test_strict_tolerances_give_an_extremal(name):
    ending, _ = optimised(joined(name), gradient_tolerance=1e-7, cost_tolerance=1e-14)
    assert judged(ending).status == "extremal"


def test_each_criterion_stops_the_loop():
    ending, iterations = optimised(joined("descent"), gradient_tolerance=0.5)
    assert ending.cause == "gradient"
    assert [each.reached.gradient <= 0.5 for each in iterations[-2:]] == [False, True]
    ending, iterations = optimised(joined("descent"), gradient_tolerance=0, cost_tolerance=1e-4)
    assert ending.cause == "cost"
    assert iterations[-1].saving <= 1e-4


def test_a_guess_with_no_steering_thrusts_along_the_path():
    guess = with_legs(joined("descent"), costates=np.zeros((4, 7)))
    ending, _ = optimised(guess, outer_iterations=0)
    assert ending.best.burn_time == pytest.approx(13.77597, abs=1e-5)


def test_a_burn_that_vanishes_is_dropped_and_the_descent_goes_on():
    ending, _ = optimised(joined("descent", detour=((3.86, 0.027),)))
    assert len(judged(ending).burns) == 3
    assert ending.best.burn_time == pytest.approx(least_burn_time("descent"))


def test_a_burn_that_nothing_solves_is_named():
    with pytest.raises(NumericalError, match="solved burn 1"):
        optimised(joined("descent"), shooting_iterations=1, collocation_iterations=1)


def test_one_burn_needs_no_outer_loop():
    guess = joined("tutorial")
    leg = guess.legs[0]
    single = replace(guess, problem=replace(guess.problem, final=leg.final, burns=1), legs=(leg,))
    ending, iterations = optimised(single)
    assert (ending.cause, len(iterations), judged(ending).status) == ("gradient", 1, "extremal")


def test_orbits_in_two_planes_are_refused():
    with pytest.raises(InputError, match="one plane"):
        optimised(itinerary_of(solved("tutorial-3d")))
