"""The zonal harmonics, against their potential and Betts's transfer."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.special import eval_legendre

import orbpack
from orbpack import Body, Forces, InputError, Orbit, Problem, Spacecraft
from orbpack.control.problem import ControlProblem
from orbpack.numerics.budget import Budget
from orbpack.physics.forces import forces_of
from orbpack.physics.scale import Scale
from orbpack.physics.symbols import State
from orbpack.verify.forces import ACCELERATIONS
from orbpack.verify.verification import verify
from support import central_differences, solved

HARMONICS = {2: 1e-3, 3: -2e-3, 4: 3e-3, 5: 4e-3, 6: -5e-3}
LUMPY = Body(3.0, 0.9, **{f"j{n}": value for n, value in HARMONICS.items()})


def equatorial(zonals, body=LUMPY):
    craft = Spacecraft(1.0, 1.0, 5.0)
    return Problem(body, craft, Orbit(1.5), Orbit(2.0), 3, forces=Forces(zonals=zonals))


@pytest.mark.parametrize("degree", range(2, 7))
def test_the_solver_and_the_checks_both_have_the_potentials_gradient(degree):
    def potential(position):
        r = np.linalg.norm(position)
        terms = (
            HARMONICS[n] * (LUMPY.radius / r) ** n * eval_legendre(n, position[2] / r)
            for n in range(2, degree + 1)
        )
        return -LUMPY.mu / r * sum(terms)

    problem, position = equatorial(degree), np.array([0.7, -0.5, 0.8])
    expected, scale = central_differences(potential, position), Scale.of(problem)
    state = State(position / scale.length, np.zeros(3), 1.0)
    scaled = sum(force.acceleration(0.0, state) for force in forces_of(problem))
    assert scaled * scale.speed / scale.time == pytest.approx(expected, rel=1e-8)
    checked = filter(None, (kind.of(problem) for kind in ACCELERATIONS))
    total = sum(np.array(force.at(0.0, position, (0, 0, 0), 1.0)) for force in checked)
    assert total == pytest.approx(expected, rel=1e-8)


def test_betts_transfer_is_as_fast_as_assets():
    transfer = verify(solved("betts"))
    assert transfer.status == "extremal"
    assert 78863.8 < transfer.transfer_time <= 78863.89
    assert transfer.final_mass == pytest.approx(0.1001153, abs=1e-7)


def test_degree_two_is_j2():
    zonal = orbpack.solve(equatorial(2))
    oblate = orbpack.solve(replace(zonal.problem, forces=Forces(j2=True)))
    assert zonal.burns == oblate.burns != ()


def test_only_an_odd_harmonic_takes_an_equatorial_transfer_out_of_its_plane():
    even = equatorial(6, replace(LUMPY, j3=0.0, j5=0.0))
    assert ControlProblem.of(even, Budget()).planar
    transfer = verify(orbpack.solve(equatorial(3)))
    assert transfer.status != "failed"
    assert abs(transfer.burns[-1].state[2]) + abs(transfer.burns[-1].state[5]) > 1e-5


def test_earth_has_its_own_harmonics_and_another_body_must_give_them():
    assert Body.named("earth").zonal(3) == pytest.approx(-2.5327e-6, rel=1e-4)
    craft, orbits = Spacecraft(1.0, 1.0, 5.0), (Orbit(5000), Orbit(6000))
    with pytest.raises(InputError, match=r"forces\.zonals: needs the body's j3, j4\."):
        Problem(Body.named("mars"), craft, *orbits, forces=Forces(zonals=4))


@pytest.mark.parametrize("degree", [0, 1, 7, 2.5, True])
def test_a_degree_outside_2_to_6_is_refused(degree):
    with pytest.raises(InputError, match="a whole number from 2 to 6"):
        Forces(zonals=degree)
