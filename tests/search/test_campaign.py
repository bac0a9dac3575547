"""The campaign's problems that each showed a fault in the method, and a sample of the rest."""

from dataclasses import replace

import numpy as np
import pytest

import orbpack
from campaign import SOLVED, outcome
from campaign_problems import campaign_problem
from orbpack import Body, Orbit, Problem, Spacecraft

HARD = {
    607: "a coast vanishes while the arcs are joined",
    639: "a burn brakes so hard that its angle is far from the local rate's",
    819: "a long burn passes a low periapsis",
    1004: "an end coast saves too little to show in the cost",
    1686: "a burn uses most of the mass that is left",
    1864: "a gain that is only noise comes before a real one",
}


@pytest.mark.parametrize("seed", [*HARD, *range(20, 40)])
def test_the_problem_is_solved(seed):
    transfer = orbpack.solve(campaign_problem(seed)[1])
    assert outcome(transfer) in (SOLVED if seed in HARD else (*SOLVED, "bounded"))


@pytest.mark.parametrize(("seed", "mass"), [(100122, 0.89578264), (200070, 0.06837119)])
def test_a_change_in_revolutions_that_promises_little_is_still_tried(seed, mass):
    # The masses are those of a search with fifty times the effort.
    assert orbpack.solve(campaign_problem(seed)[1]).final_mass > mass


def test_under_j2_one_burn_more_does_not_lose_to_a_slide_to_the_maximum_radius():
    problem = campaign_problem(100172)[1]
    fewer, more = (orbpack.solve(replace(problem, burns=burns)) for burns in (18, 19))
    assert outcome(fewer) in SOLVED
    assert more.final_mass > fewer.final_mass


def test_with_few_burns_of_many_revolutions_more_thrust_keeps_more_mass():
    def mass(newtons):
        spacecraft = Spacecraft(20980, newtons / 1000, 4.413)
        orbits = Orbit(6600, 0, 28.5), Orbit(42241)
        return orbpack.solve(Problem(Body.named("earth"), spacecraft, *orbits, 3)).final_mass

    assert (np.diff([mass(newtons) for newtons in np.geomspace(400, 2400, 10)]) > 0).all()
