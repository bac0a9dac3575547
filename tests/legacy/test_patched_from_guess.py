from dataclasses import replace

import numpy as np
import pytest

from legacy.rough_guesses import CASES, joined, least_burn_time, with_legs
from orbpack.legacy.methods.modified_patched import solve_from_guess
from orbpack.legacy.methods.sampling import itinerary_of
from orbpack.numerics.errors import NumericalError
from orbpack.propagation.compiled import checked
from support import solved


def converged(guess, tolerance=1e-9):
    return checked(solve_from_guess(guess, tolerance)[0])


@pytest.mark.parametrize(
    ("name", "seed"), [*((name, 0) for name in CASES), *(("tutorial", n) for n in range(1, 6))]
)
def test_joined_shots_converge_to_the_optimum(name, seed):
    transfer = converged(joined(name, seed))
    assert transfer.status == "extremal"
    assert transfer.burn_time == pytest.approx(least_burn_time(name), rel=1e-10)


def test_a_solution_is_its_own_guess_whatever_the_scale_of_each_burns_costates():
    guess, seen = itinerary_of(solved("tutorial-3d")), []
    legs = (replace(leg, costates=leg.costates * 3**n) for n, leg in enumerate(guess.legs))
    solve_from_guess(replace(guess, legs=tuple(legs)), 1e-9, seen.append)
    assert seen[0].norm < 1e-6
    assert [each.number for each in seen] == list(range(1, len(seen) + 1))


def test_a_rough_guess_converges_in_three_dimensions():
    guess, random = itinerary_of(solved("tutorial-3d")), np.random.default_rng(0)
    legs = (
        replace(leg, duration=0.8 * leg.duration, costates=leg.costates * random.normal(1, 0.2, 7))
        for leg in guess.legs
    )
    transfer = converged(replace(guess, legs=tuple(legs)))
    assert transfer.final_mass == pytest.approx(3.7770353149, abs=1e-9)


def test_a_guess_with_no_steering_thrusts_along_the_path():
    transfer = converged(with_legs(joined("descent"), costates=np.zeros((4, 7))))
    assert transfer.burn_time == pytest.approx(least_burn_time("descent"))


def test_a_loose_tolerance_still_passes_the_checks_and_one_out_of_reach_is_noted():
    assert converged(joined("tutorial"), 1e-2).status == "extremal"
    (note,) = converged(joined("tutorial"), 1e-20).notes
    assert "above the tolerance of 1e-20" in note


def test_a_burn_that_vanishes_is_noted():
    optimum = solved("case-e-3-burns")
    guess = itinerary_of(optimum)
    first, states = guess.legs[0], guess.legs[0].states.copy()
    states[0, :3] = 1, 0, 0  # a push on the initial orbit where none is wanted
    idle = replace(first, final=first.initial, duration=0.01, states=states, costates=0 * states)
    transfer = converged(replace(guess, legs=(idle, *guess.legs)))
    assert transfer.final_mass == pytest.approx(optimum.final_mass)
    assert transfer.notes == ("Of the guess's 4 burns, 1 shrank to nothing.",)


def test_a_guess_that_burns_the_whole_mass_says_so():
    with pytest.raises(NumericalError, match="burn 1 of the guess uses up the whole mass"):
        converged(with_legs(joined("tutorial"), duration=20.0))
