import numpy as np
import pytest
import sympy

from codegen import forces, hamiltonians
from orbpack.control.elements import PLACE, PLACE_COSTATE, place_of, states_and_jacobians
from orbpack.model.scaling import Dynamics
from orbpack.shooting import arcs as flying
from orbpack_kernels.cartesian import fly_arc, linearised_rates
from orbpack_kernels.equinoctial import fly_burns
from support import central_differences

ARC = np.array([1.2, 0.1, -0.2, 0.3, 0.1, 0.7, 0.1, 0, 0.3, 0.2, -0.1, 0.4, 0.1, 0.02, -1, 0, 0.2])
INERTIA, EXHAUST = 6.0, 0.8


def cartesian_point(arc):
    (state,), (jacobian,) = states_and_jacobians(arc[None, PLACE])
    mass = np.exp(-arc[6] / EXHAUST)
    costate = np.linalg.solve(jacobian, arc[PLACE_COSTATE])
    return np.array([*state, mass, *costate, -arc[14] * EXHAUST / mass])


def fly(arc, inertia=INERTIA):
    ends, blocks, _, _ = fly_burns(arc[None], inertia, EXHAUST, 1e-13, 1, True)
    return ends[0], blocks[0]


def test_elements_survive_a_round_trip():
    state = cartesian_point(ARC)
    assert place_of(state[:3], state[3:6]) == pytest.approx(ARC[PLACE], abs=1e-14)


def test_burn_in_elements_matches_the_cartesian_burn():
    arc = ARC.copy()
    arc[14] -= fly(arc)[0][16]  # the two forms agree where the Hamiltonian is zero
    end, _ = fly(arc)
    parameters = Dynamics(1 / INERTIA, 1 / EXHAUST).parameters
    duration = (cartesian_point(arc)[6] - cartesian_point(end)[6]) * EXHAUST * INERTIA
    flown = fly_arc(cartesian_point(arc), duration, parameters, 1e-13)[1]
    assert cartesian_point(end) == pytest.approx(flown, abs=1e-11)


def test_zero_inertia_is_an_impulse_along_the_primer():
    before, after = cartesian_point(ARC), cartesian_point(fly(ARC, 0.0)[0])
    direction = before[10:13] / np.linalg.norm(before[10:13])
    assert after[:6] == pytest.approx([*before[:3], *(before[3:6] + 0.2 * direction)], abs=1e-12)


@pytest.mark.parametrize("largest", range(8, 14))
def test_sensitivities_and_rates_match_differences(largest):
    start = ARC.copy()
    start[largest] = 0.6  # that costate's column comes from a symmetry
    expected = central_differences(lambda arc: fly(arc)[0][:16], start)
    block = fly(start)[1]
    assert block[:16] == pytest.approx(expected[:, :16], abs=1e-7)
    assert block[17] == pytest.approx(expected[:, 16], abs=1e-7)


def test_the_route_for_reversals_gives_the_same_end_and_sensitivities():
    end, block = flying._fly_cartesian(ARC, INERTIA, EXHAUST, 1e-13)
    assert end == pytest.approx(fly(ARC)[0], abs=1e-11)
    assert block == pytest.approx(fly(ARC)[1], abs=1e-9)


def test_an_impulse_through_zero_angular_momentum_reverses_the_orbit():
    arc = np.array([1.0, 0, 0, -1, 0, 0, 0, 0, -0.5, 0, 0, 0, 0, 0, -1, 0, 2])
    (end,), _ = flying.fly_arcs(arc[None], 0.0, EXHAUST, 1e-13, 1)
    assert end[:5] == pytest.approx([1, 0, 0, 1, 0], abs=1e-12)


def test_the_compiled_equations_are_those_of_the_generators_hamiltonian():
    system = hamiltonians.equinoctial()
    gradient = [system.hamiltonian.diff(variable) for variable in system.variables]
    evaluate = sympy.lambdify([*system.variables, *system.parameters], gradient, cse=True)
    slopes = np.array(evaluate(*ARC[:16], INERTIA, 1 / EXHAUST))
    assert fly(ARC)[1][16] == pytest.approx([*slopes[8:], *-slopes[:8]], abs=1e-13)


def test_a_force_enters_the_equinoctial_hamiltonian_as_it_does_the_cartesian():
    system = hamiltonians.equinoctial(forces.perturbations)
    dynamics = Dynamics(1 / INERTIA, 1 / EXHAUST, 0.05, 1.0, 3.0, 0.02)
    evaluate = sympy.lambdify([*system.variables, *system.parameters], system.hamiltonian, cse=True)
    point = cartesian_point(ARC)
    in_time = linearised_rates(point, dynamics.parameters)[0]
    per_delta_v = evaluate(*ARC[:16], INERTIA, *dynamics.parameters[1:])
    assert per_delta_v == pytest.approx(in_time * INERTIA * point[6], abs=1e-13)
