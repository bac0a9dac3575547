"""The averaged Hamiltonian, against the secular theory of J2 and against finite differences."""

import math
from dataclasses import replace
from datetime import datetime

import numpy as np
import pytest

from orbpack import Body, Forces, Orbit, Problem, Spacecraft
from orbpack.control.elements import COLUMNS, COSTATE, LONGITUDE, SPENT, TIME, H, K, P
from orbpack.control.problem import ControlProblem
from orbpack.numerics.budget import Budget
from orbpack.shooting.multi_arc.flights import AVERAGED, LENGTH, Flights
from orbpack_kernels.averaging import averages

EARTH = Body.named("earth")
POINT = [1.0, 0.03, -0.02, 0.4, 0.1, 0.0, 0.0, 5.0, 0.5, 0.2, -0.1, 0.3, 0.2, 0.0, -1.0, -1e-4, 40]


def control(eclipse):
    forces, epoch = Forces(j2=True, eclipse=eclipse), datetime(2030, 3, 21)
    orbits = Orbit(7000, 0, 45), Orbit(7200, 0, 45)
    problem = Problem(EARTH, Spacecraft(300, 3e-4, 15), *orbits, forces=forces, epoch=epoch)
    posed = ControlProblem.of(problem, Budget())
    return replace(posed, throttle_smoothing=0.3, shadow_smoothing=0.05)


def test_the_node_drifts_as_the_secular_theory_says():
    posed, point = control(False), np.array([POINT])
    rates = averages(point, posed.at_thrust(0.0).parameters)[0]
    h, k = point[0, [H, K]]
    drift = (h * rates[K] - k * rates[H]) / (h**2 + k**2)
    cosine = math.cos(2 * math.atan(math.hypot(h, k)))
    p = point[0, P] * posed.scale.length
    assert drift == pytest.approx(-1.5 * EARTH.j2 * (EARTH.radius / p) ** 2 * cosine, rel=1e-7)
    assert rates[P] == pytest.approx(0, abs=1e-12)


@pytest.mark.parametrize("eclipse", [False, True])
def test_the_rates_are_the_flow_of_the_averaged_hamiltonian(eclipse):
    parameters, steps = control(eclipse).parameters, 1e-5 * np.eye(LENGTH, COLUMNS)
    ahead, behind = (averages(POINT + sign * steps, parameters)[:, LENGTH] for sign in (1, -1))
    gradient = (ahead - behind) / 2e-5
    flow = np.concatenate([gradient[COSTATE:], -gradient[:COSTATE]])
    assert averages(np.array([POINT]), parameters)[0, :LENGTH] == pytest.approx(flow, abs=2e-10)


def test_the_shadow_takes_its_share_of_the_thrust():
    point = np.array([POINT])
    point[0, [1, 2, 9, 10, 11, 12]] = 0
    lit, shaded = (averages(point, control(each).parameters)[0, SPENT] for each in (False, True))
    assert 0.6 < shaded / lit < 0.8


def test_an_averaged_arcs_derivatives_agree_with_differences():
    posed, steps = control(True), 1e-6 * np.eye(LENGTH, COLUMNS)

    def flown(arcs, blocks=None):
        return Flights(posed, arcs, np.full(len(arcs), AVERAGED, np.int8), 1e-11, 1.0).ends(blocks)[
            0
        ]

    blocks = np.empty((1, LENGTH + 2, LENGTH))
    flown(np.array([POINT]), blocks)
    differences = (flown(POINT + steps) - flown(POINT - steps))[:, :LENGTH].T / 2e-6
    rows = [n for n in range(LENGTH) if n not in (LONGITUDE, TIME)]
    assert blocks[0, rows] == pytest.approx(differences[rows], abs=2e-8)
