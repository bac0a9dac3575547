"""The multi-arc method's flights, against the Cartesian kernel and finite differences."""

import numpy as np
import pytest

from orbpack.control.elements import PLACE, SPENT, TIME, states_and_jacobians
from orbpack.control.problem import ControlProblem
from orbpack.numerics.budget import Budget
from orbpack.shooting.multi_arc.editing import levelled
from orbpack.shooting.multi_arc.path import (
    AVERAGED,
    BURN,
    COAST,
    LENGTH,
    SMOOTHED,
    SWITCHED,
    MultiArcPath,
)
from orbpack_kernels import longitude
from orbpack_kernels.cartesian import propagate_arc
from support import central_differences, posed, with_engine

ARC = np.array(
    [1.2, 0.1, -0.2, 0.3, 0.1, 0.7, 0.1, 0, 0.3, 0.2, -0.1, 0.4, 0.1, 0.02, -1, -0.01, 5]
)


def path_in(config, mode, **changes):
    problem = with_engine(posed(config), thrust=3e-3)
    control = ControlProblem.of(problem, Budget())
    path = MultiArcPath(control, ARC[None].copy(), np.array([mode], np.int8), np.zeros((2, 6)))
    path = path.under(**changes)
    for _ in range(12):  # the two forms agree where the Hamiltonian is zero
        path = levelled(path)
    return path


@pytest.mark.parametrize("mode", [COAST, BURN])
@pytest.mark.parametrize("config", ["case-e-3-burns", "case-e-j2-drag"])
def test_an_arc_matches_the_cartesian_flight(config, mode):
    path = path_in(config, mode)
    dynamics = path.control.dynamics

    def cartesian(arc):
        (state,), (jacobian,) = states_and_jacobians(arc[None, PLACE])
        mass = np.exp(-arc[SPENT] * dynamics.inverse_exhaust)
        costates = np.linalg.solve(jacobian, arc[8:14])
        return np.array([*state, mass, *costates, -arc[14] / dynamics.inverse_exhaust / mass])

    parameters = (dynamics if mode == BURN else dynamics.coasting).parameters
    propagated = propagate_arc(cartesian(path.arcs[0]), path.arrival[TIME], parameters, 1e-13)[1]
    assert cartesian(path.arrival) == pytest.approx(propagated, abs=1e-9)


@pytest.mark.parametrize("mode", [COAST, BURN, SMOOTHED, AVERAGED, SWITCHED])
@pytest.mark.parametrize("config", ["case-e-3-burns", "case-e-j2-drag", "gto-geo-eclipses"])
def test_sensitivities_match_finite_differences(config, mode):
    smooth = mode in (SMOOTHED, AVERAGED)
    path = path_in(config, mode, throttle_smoothing=0.3, shadow_smoothing=0.2 * smooth)
    path.arcs[0, LENGTH] = 9

    def flight(arc):
        return longitude.propagate(
            arc[None], path.modes, path.control.parameters, 1e-13, 1, 1, True
        )

    differences = central_differences(lambda arc: flight(arc)[0][0], path.arcs[0], 1e-5)
    block = flight(path.arcs[0])[1][0]
    assert block[:LENGTH] == pytest.approx(differences[:LENGTH, :LENGTH], rel=1e-5, abs=1e-5)
