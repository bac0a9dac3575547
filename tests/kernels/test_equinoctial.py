import numpy as np
import pytest
import sympy

from codegen import hamiltonians
from orbpack.control.elements import PLACE, PLACE_COSTATE, place_of, states_and_jacobians
from orbpack.control.problem import ControlProblem
from orbpack.shooting.patched import arcs as patched_arcs
from orbpack_kernels.cartesian import propagate_arc
from orbpack_kernels.equinoctial import propagate_burns
from support import central_differences, problem, rocket

ARC = np.array([1.2, 0.1, -0.2, 0.3, 0.1, 0.7, 0.1, 0, 0.3, 0.2, -0.1, 0.4, 0.1, 0.02, -1, 0, 0.2])
INERTIA, EXHAUST = 6.0, 0.8


def cartesian_point(arc):
    (state,), (jacobian,) = states_and_jacobians(arc[None, PLACE])
    mass = np.exp(-arc[6] / EXHAUST)
    costate = np.linalg.solve(jacobian, arc[PLACE_COSTATE])
    return np.array([*state, mass, *costate, -arc[14] * EXHAUST / mass])


def propagate(arc, inertia=INERTIA):
    ends, blocks, _, _ = propagate_burns(arc[None], inertia, 1 / EXHAUST, 1e-13, 1, True)
    return ends[0], blocks[0]


def test_elements_survive_a_round_trip():
    state = cartesian_point(ARC)
    assert place_of(state[:3], state[3:6]) == pytest.approx(ARC[PLACE], abs=1e-14)


def test_burn_in_elements_matches_the_cartesian_burn():
    arc = ARC.copy()
    arc[14] -= propagate(arc)[0][16]  # the two forms agree where the Hamiltonian is zero
    end, _ = propagate(arc)
    parameters = rocket(1 / INERTIA, 1 / EXHAUST).parameters
    duration = (cartesian_point(arc)[6] - cartesian_point(end)[6]) * EXHAUST * INERTIA
    propagated = propagate_arc(cartesian_point(arc), duration, parameters, 1e-13)[1]
    assert cartesian_point(end) == pytest.approx(propagated, abs=1e-11)


def test_zero_inertia_is_an_impulse_along_the_primer():
    before, after = cartesian_point(ARC), cartesian_point(propagate(ARC, 0.0)[0])
    direction = before[10:13] / np.linalg.norm(before[10:13])
    assert after[:6] == pytest.approx([*before[:3], *(before[3:6] + 0.2 * direction)], abs=1e-12)


@pytest.mark.parametrize("largest", range(8, 14))
def test_sensitivities_and_rates_match_differences(largest):
    start = ARC.copy()
    start[largest] = 0.6  # that costate's column comes from a symmetry
    expected = central_differences(lambda arc: propagate(arc)[0][:16], start)
    block = propagate(start)[1]
    assert block[:16] == pytest.approx(expected[:, :16], abs=1e-7)
    assert block[17] == pytest.approx(expected[:, 16], abs=1e-7)


def test_the_route_for_reversals_gives_the_same_end_and_sensitivities():
    end, block = patched_arcs._in_cartesian(ARC, INERTIA, 1 / EXHAUST, 1e-13)
    assert end == pytest.approx(propagate(ARC)[0], abs=1e-11)
    assert block == pytest.approx(propagate(ARC)[1], abs=1e-9)


def test_an_impulse_through_zero_angular_momentum_reverses_the_orbit():
    arc = np.array([1.0, 0, 0, -1, 0, 0, 0, 0, -0.5, 0, 0, 0, 0, 0, -1, 0, 2])
    control = ControlProblem.in_free_time(problem((1,), (1, 0, 180), 1, np.inf, EXHAUST))
    (end,) = patched_arcs.ends_of(control, arc[None], 1e-13)
    assert end[:5] == pytest.approx([1, 0, 0, 1, 0], abs=1e-12)


def test_the_compiled_equations_are_those_of_the_generators_hamiltonian():
    system = hamiltonians.equinoctial()
    gradient = [system.hamiltonian.diff(variable) for variable in system.variables]
    evaluate = sympy.lambdify([*system.variables, *system.constants], gradient, cse=True)
    slopes = np.array(evaluate(*ARC[:16], INERTIA, 1 / EXHAUST))
    assert propagate(ARC)[1][16] == pytest.approx([*slopes[8:], *-slopes[:8]], abs=1e-13)
