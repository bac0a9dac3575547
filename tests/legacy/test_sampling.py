from dataclasses import replace

import numpy as np
import pytest

from formats.legacy_files import SAMPLES, assert_same
from orbpack.control.dynamics import Dynamics
from orbpack.legacy.formats.mbcm_guess import read_mbcm_guess
from orbpack.legacy.formats.patched import read_patched
from orbpack.legacy.methods.sampling import (
    estimated_costates,
    itinerary_of,
    mesh_of,
    node_gap,
    propagate_by_switching,
    transfer_of,
)
from orbpack.legacy.multipliers import (
    constants_jacobian,
    costates_from,
    multipliers_from,
    orbit_constants,
    orbit_from_constants,
    state_constants,
)
from orbpack.model import Orbit
from orbpack.model.orbit import state_towards
from orbpack.physics.scale import Scale
from orbpack.propagation.compiled import checked

MU, ORBIT = 398600.0, Orbit(9000.0, 0.2, 130.0, 40.0, 250.0)
STATE = state_towards(ORBIT, np.array([1.0, 2.0, 3.0]), MU)


@pytest.fixture(scope="module")
def six_burns():
    return transfer_of(read_patched(SAMPLES / "six-burn/MPM3D.GUESS").itinerary, "sample")


@pytest.fixture(scope="module")
def descent():
    return read_mbcm_guess(SAMPLES / "descent/MBCM3D.GUESS").mesh


def differences(function, point, step):
    steps = step * np.eye(len(point))
    return np.transpose([function(point + h) - function(point - h) for h in steps]) / (2 * step)


def test_the_constants_of_a_state_are_its_orbits():
    assert state_constants(STATE, MU) == pytest.approx(orbit_constants(ORBIT, MU))
    assert_same(orbit_from_constants(orbit_constants(ORBIT, MU), MU), ORBIT)


def test_the_constants_jacobian_matches_finite_differences():
    expected = differences(lambda state: state_constants(state, MU), STATE, 1e-3)
    assert constants_jacobian(STATE, MU) == pytest.approx(expected, rel=1e-6, abs=1e-6)


@pytest.mark.parametrize("multipliers", [[1, -2, 3, 0.4, 0.5], [3, 0.4, 0.5]])
def test_multipliers_are_recovered_from_their_costates(multipliers):
    costates = costates_from(np.array(multipliers), STATE, MU)
    found = multipliers_from(costates, STATE, MU, planar=len(multipliers) == 3)
    assert found == pytest.approx(multipliers)


def test_the_six_burn_itinerary_is_the_manuals_extremal(six_burns):
    assert checked(six_burns).status == "extremal"
    assert six_burns.final_mass == pytest.approx(3.7770353149, abs=1e-10)


@pytest.mark.parametrize(
    "sample", [itinerary_of, mesh_of, lambda transfer: mesh_of(transfer, 2, switch_nodes=True)]
)
def test_a_sampled_transfer_comes_back_the_same(six_burns, sample):
    assert node_gap(sample(six_burns)) < 1e-10
    assert_same(transfer_of(sample(six_burns), "sample").burns, six_burns.burns, 1e-9)


def test_a_mesh_has_nodes_on_the_switches_only_if_asked(six_burns):
    plain, marked = mesh_of(six_burns), mesh_of(six_burns, switch_nodes=True)
    assert not set(plain.switches) & set(plain.times)
    assert set(marked.switches) <= set(marked.times)


def test_legs_with_costates_of_any_scale_are_patched_together(six_burns):
    itinerary = itinerary_of(six_burns)
    legs = (replace(leg, costates=k * leg.costates) for k, leg in enumerate(itinerary.legs, 2))
    found = transfer_of(replace(itinerary, legs=tuple(legs)), "sample")
    assert_same(found.burns, six_burns.burns, 1e-9)


def test_costates_estimated_from_directions_steer_the_same_way(six_burns):
    leg = itinerary_of(six_burns).legs[2]
    directions = leg.costates[:, 3:6] / np.linalg.norm(leg.costates[:, 3:6], axis=1)[:, None]
    direct = replace(leg, costates=None, directions=directions)
    primers = estimated_costates(direct, six_burns.problem)[:, 3:6]
    assert primers / np.linalg.norm(primers, axis=1)[:, None] == pytest.approx(directions, abs=0.01)


def test_the_switching_law_alone_gives_the_manuals_descent(descent):
    transfer = checked(transfer_of(descent, "sample"))
    assert (transfer.status, len(transfer.burns)) == ("extremal", 2)
    assert transfer.final_mass == pytest.approx(1.2142732916, abs=1e-8)


def test_an_arcs_transition_matrix_matches_finite_differences(descent):
    scale = Scale.of(descent.problem)
    dynamics, point = Dynamics.of(descent.problem, scale), descent.points[0] / scale.point
    expected = differences(lambda y: propagate_by_switching(y, 1.0, dynamics)[-1].last, point, 1e-7)
    assert propagate_by_switching(point, 1.0, dynamics)[0].transition == pytest.approx(
        expected, abs=1e-5
    )
